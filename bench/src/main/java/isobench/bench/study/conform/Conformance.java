package isobench.bench.study.conform;

import isobench.bench.study.conform.ConformanceFinding.Outcome;
import isobench.control.CommandKind;
import isobench.control.PiLikeLaw;
import isobench.control.Setup;
import isobench.v1.Sample;
import isobench.wire.LinkFailure;
import isobench.wire.Transport;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;

/** Checks that a controller speaks the protocol and computes the law. */
public final class Conformance {
  private final Transport transport;
  private final FramePlayer player;
  private final Consumer<ConformanceFinding> findings;

  /**
   * A check of the controller beyond {@code transport}.
   *
   * @param timeout how long it may take over any one answer
   * @param findings given each finding as it is made
   */
  public Conformance(Transport transport, Duration timeout, Consumer<ConformanceFinding> findings) {
    this.transport = transport;
    this.findings = findings;
    player = new FramePlayer(transport, timeout);
  }

  /**
   * Checks the protocol and the paper's law.
   *
   * @throws LinkFailure if nothing answers at all
   */
  public void checkLaw() {
    handshake(PiLikeLaw.NAME, Map.of())
        .ifPresent(
            setup -> {
              new ProtocolChecks(player, setup).run(findings);
              new LawChecks(player, setup.kind()).run(findings);
              finish();
            });
  }

  /**
   * Checks the protocol alone, asking for a law by name.
   *
   * @throws LinkFailure if nothing answers at all
   */
  public void checkProtocol(String law, Map<String, Double> parameters) {
    handshake(law, parameters)
        .ifPresent(
            setup -> {
              new ProtocolChecks(player, setup).run(findings);
              answersAll("dropouts", setup, Script.withDropouts(setup.kind()));
              answersAll("long time stamps", setup, Script.withLongStamps(setup.kind()));
              finish();
            });
  }

  /** Gives a set-up with the first kind of command that the controller takes. */
  private Optional<Setup> handshake(String law, Map<String, Double> parameters) {
    String detail = "";
    for (CommandKind kind : CommandKind.values()) {
      Setup setup = Script.setup(kind, law, parameters);
      ConformanceFinding finding = ConformanceFinding.of("handshake", () -> offerTwice(setup));
      if (!player.hasHeard()) {
        throw new LinkFailure("no controller answered at " + transport + player.heardInstead());
      }
      if (finding.outcome() != Outcome.DECLINED) {
        findings.accept(finding);
        return finding.outcome() == Outcome.PASS ? Optional.of(setup) : Optional.empty();
      }
      detail = finding.detail();
    }
    findings.accept(
        new ConformanceFinding("handshake", Outcome.FAIL, "every set-up was refused: " + detail));
    return Optional.empty();
  }

  private String offerTwice(Setup setup) {
    player.begin(setup);
    player.offer(setup);
    return "Ready for Setup and for its repeat";
  }

  private void answersAll(String check, Setup setup, List<Sample> samples) {
    findings.accept(
        ConformanceFinding.of(
            check, () -> player.fly(setup, samples).size() + " samples answered"));
  }

  private void finish() {
    player.stop();
    Histogram timesNs = player.roundTripsNs();
    if (timesNs.getTotalCount() > 0) {
      String detail =
          String.format(
              Locale.ROOT,
              "median %.3f ms, p99 %.3f ms, longest %.3f ms, of %d",
              (double) timesNs.getValueAtPercentile(50) / 1e6,
              (double) timesNs.getValueAtPercentile(99) / 1e6,
              (double) timesNs.getMaxValue() / 1e6,
              timesNs.getTotalCount());
      findings.accept(new ConformanceFinding("round trip", Outcome.MEASURED, detail));
    }
  }
}
