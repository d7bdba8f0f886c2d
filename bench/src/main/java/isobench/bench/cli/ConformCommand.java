package isobench.bench.cli;

import isobench.bench.flight.connect.Connector;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Connection;
import isobench.bench.scenario.Where;
import isobench.bench.scenario.document.Quantities;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.conform.Conformance;
import isobench.bench.study.conform.ConformanceFinding;
import isobench.bench.study.conform.ConformanceFinding.Outcome;
import isobench.control.PiLikeLaw;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.Range;
import isobench.wire.Transport;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "conform",
    description = "Check that a controller speaks the protocol and computes the law.",
    footer = {
      "%nExamples:",
      "  isobench conform spawn",
      "  isobench conform serial:/dev/ttyUSB0 --baud 115200",
      "  isobench conform udp://127.0.0.1:9000 --protocol-only"
    })
final class ConformCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "WHERE",
      description = "in-process, spawn, udp://HOST:PORT or serial:DEVICE.")
  private String where = "";

  @Option(names = "--protocol-only", description = "Leave the law unchecked, to suit your own.")
  private boolean protocolOnly;

  @Option(names = "--law", paramLabel = "NAME", description = "With that, the law to ask for.")
  private String law = PiLikeLaw.NAME;

  @Option(names = "--parameter", paramLabel = "NAME=X", description = "A parameter of that law.")
  private Map<String, Double> parameters = new LinkedHashMap<>();

  @Mixin private PluginOptions plugin = new PluginOptions();

  @Option(names = "--baud", paramLabel = "N", description = "Of a serial line (default: 115200).")
  private int baud = Connection.USUAL_BAUD;

  @Option(names = "--timeout", paramLabel = "TIME", description = "For an answer (default: 5s).")
  private String timeout = "5s";

  @Option(names = "--json", description = "Print the findings as JSON.")
  private boolean json;

  private final List<ConformanceFinding> findings = new ArrayList<>();

  @Override
  public Integer call() {
    if (!protocolOnly && !(law.equals(PiLikeLaw.NAME) && parameters.isEmpty())) {
      throw new BadInput("--law and --parameter go with --protocol-only");
    }
    Duration patience = patience();
    if (baud <= 0) {
      throw new BadInput("a baud rate must be above 0, not " + baud);
    }
    var connection =
        new Connection(Where.parse(where), plugin.jar, plugin.className, patience.toNanos(), baud);
    try (CtrlC unused = new CtrlC();
        Transport transport = new Connector(connection, null).connect(false)) {
      var conformance = new Conformance(transport, patience, this::show);
      if (protocolOnly) {
        conformance.checkProtocol(law, parameters);
      } else {
        conformance.checkLaw();
      }
    }
    boolean passed = count(Outcome.FAIL) == 0;
    StandardOutput.stream().print(json ? asJson(passed) : verdict(passed));
    return passed ? Status.PASSED : Status.FAILED;
  }

  private Duration patience() {
    double seconds =
        Quantities.ofOption("--timeout", timeout, Dimension.TIME, Range.between(0.01, 86_400));
    return Duration.ofNanos(Math.round(1e9 * seconds));
  }

  private void show(ConformanceFinding finding) {
    findings.add(finding);
    if (!json) {
      StandardOutput.stream().println(finding.line());
    }
  }

  private long count(Outcome outcome) {
    return findings.stream().filter(finding -> finding.outcome() == outcome).count();
  }

  private String verdict(boolean passed) {
    return "%s  %s passed, %s failed, %s declined%n"
        .formatted(
            passed ? "PASS" : "FAIL",
            count(Outcome.PASS),
            count(Outcome.FAIL),
            count(Outcome.DECLINED));
  }

  private String asJson(boolean passed) {
    Json result = new Json().put("verdict", passed ? "pass" : "fail");
    for (ConformanceFinding finding : findings) {
      String row = "checks." + finding.check();
      result.put(row + ".outcome", Words.spelling(finding.outcome()));
      result.put(row + ".detail", finding.detail());
    }
    return result.pretty();
  }
}
