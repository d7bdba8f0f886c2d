package isobench.bench.study.conform;

import static isobench.control.CommandKind.ACCELERATION;
import static isobench.control.CommandKind.TURN_RATE;
import static isobench.control.CommandKind.VELOCITY;
import static isobench.control.Direction.CLOCKWISE;
import static isobench.control.Direction.COUNTER_CLOCKWISE;
import static isobench.control.RateFilter.FIRST_ORDER;
import static isobench.control.RateFilter.NONE;
import static isobench.control.RateFilter.SUPER_TWISTING;
import static isobench.control.RateFilter.WASHOUT;

import isobench.bench.study.conform.ConformanceFinding.Outcome;
import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.control.Controller;
import isobench.control.Options;
import isobench.control.PiLikeLaw;
import isobench.control.Setup;
import isobench.v1.Sample;
import isobench.wire.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Holds a controller to the Java law: each output, awkward samples, and each option. */
final class LawChecks {
  /** Of a flight's largest command: well above single precision, and below any gain 1% out. */
  private static final double TOLERANCE = 1e-4;

  private record Case(
      String name, CommandKind kind, Options options, Function<CommandKind, List<Sample>> script) {}

  private final FramePlayer player;
  private final CommandKind usual;

  /** Checks that suit any kind of command use {@code usual}. */
  LawChecks(FramePlayer player, CommandKind usual) {
    this.player = player;
    this.usual = usual;
  }

  void run(Consumer<ConformanceFinding> findings) {
    findings.accept(unknownLaw());
    for (Case each : cases()) {
      findings.accept(ConformanceFinding.of(each.name(), () -> compare(each)));
    }
  }

  private List<Case> cases() {
    Options plain = Options.PLAIN;
    return List.of(
        new Case("turn rate", TURN_RATE, plain, Script::plain),
        new Case("velocity", VELOCITY, plain, Script::plain),
        new Case("acceleration", ACCELERATION, plain, Script::plain),
        new Case("dropouts", usual, plain, Script::withDropouts),
        new Case("long time stamps", usual, plain, Script::withLongStamps),
        new Case("time running backwards", usual, plain, Script::withTimeRunningBackwards),
        new Case("absurd readings", usual, plain, Script::withAbsurdReadings),
        option("first-order filter", usual, plain.withFilter(FIRST_ORDER, 0.2)),
        option("washout filter", usual, plain.withFilter(WASHOUT, 5)),
        option("super-twisting filter", usual, plain.withFilter(SUPER_TWISTING, 0.7)),
        option("turn-rate limit", usual, plain.withTurnRateLimit(1.5)),
        option("counter-clockwise", usual, new Options(NONE, 0, 0, COUNTER_CLOCKWISE, false, 0, 0)),
        option("logarithm", usual, new Options(NONE, 0, 0, CLOCKWISE, true, 0, 0)),
        option("boundary layer", ACCELERATION, new Options(NONE, 0, 0, CLOCKWISE, false, 0.06, 0)),
        option(
            "drag feed-forward", ACCELERATION, new Options(NONE, 0, 0, CLOCKWISE, false, 0, 0.4)));
  }

  private static Case option(String name, CommandKind kind, Options options) {
    return new Case(name, kind, options, Script::withDropouts);
  }

  private ConformanceFinding unknownLaw() {
    ConformanceFinding offered =
        ConformanceFinding.of(
            "unknown law",
            () -> {
              player.begin(Script.setup(usual, "no-such-law", Map.of()));
              throw ConformanceFinding.failure(
                  "it must refuse a law that it does not know, in Ready");
            });
    return offered.outcome() == Outcome.DECLINED
        ? new ConformanceFinding(offered.check(), Outcome.PASS, "refused")
        : offered;
  }

  private String compare(Case flight) {
    Setup plain = Script.setup(flight.kind(), PiLikeLaw.NAME, Map.of());
    Setup setup = plain.with(plain.gains(), flight.options());
    List<Sample> samples = flight.script().apply(flight.kind());
    List<Command> expected = javaLaw(setup, samples);
    List<Command> got = player.fly(setup, samples);
    Deviation deviation = Deviation.between(expected, got);
    double allowed = TOLERANCE * deviation.peak();
    String figures =
        String.format(
            Locale.ROOT,
            "largest deviation %.1e %s, allowed %.1e",
            deviation.largest(),
            unit(flight.kind()),
            allowed);
    if (deviation.largest() > allowed) {
      int at = deviation.at();
      throw ConformanceFinding.failure(
          "%s: sample %s got %s, not %s"
              .formatted(
                  figures,
                  samples.get(at).getSeq(),
                  Deviation.describe(got.get(at)),
                  Deviation.describe(expected.get(at))));
    }
    return figures;
  }

  private static List<Command> javaLaw(Setup setup, List<Sample> samples) {
    Controller law = new PiLikeLaw(setup);
    var sample = new isobench.control.Sample();
    List<Command> commands = new ArrayList<>();
    for (Sample sent : samples) {
      var command = new Command();
      law.step(Messages.read(sent, sample), command);
      commands.add(command);
    }
    return commands;
  }

  private static String unit(CommandKind kind) {
    return switch (kind) {
      case TURN_RATE -> "rad/s";
      case VELOCITY -> "m/s";
      case ACCELERATION -> "m/s^2";
    };
  }
}
