package isobench.bench.cli;

import isobench.bench.flight.Flight;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.output.live.LiveView;
import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.study.run.RecordedRun;
import isobench.bench.study.run.RunExtension;
import isobench.bench.study.run.RunRecorder;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Fly one closed loop, judge it, and write its trace, log and report.",
    footer = {
      "%nExamples:",
      "  isobench run pm25 --controller spawn",
      "  isobench run crazyflie --clock realtime --set link.delay=20ms",
      "  isobench run pm25 --live --set realtime.speed=200"
    })
final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private ScenarioArgument argument = new ScenarioArgument();
  @Mixin private ControllerOptions controller = new ControllerOptions();

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: out/NAME).")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the summary as JSON.")
  private boolean json;

  @Option(
      names = "--live",
      description =
          "Serve a page that shows the flight as it goes. Real time, unless --clock says.")
  private boolean live;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Where to serve that page (default: loopback, any free port). Implies --live.")
  private @Nullable String listen;

  @Option(
      names = "--gcs",
      paramLabel = "udp://HOST:PORT",
      description = "Let a ground station that listens there watch ArduPlane.")
  private @Nullable String station;

  @Override
  public Integer call() {
    boolean watched = live || listen != null;
    Document document = argument.document();
    if (watched && !setsClock()) {
      document = document.withText("clock", "realtime");
    }
    if (station != null) {
      document = document.withText("plant.autopilot.gcs", station);
    }
    Scenario scenario = Scenario.of(controller.applyTo(document));
    Flight flight = new Flight(scenario);
    if (!watched) {
      return RunOutput.fly(flight, json, () -> record(flight));
    }
    try (LiveView view = LiveView.open(scenario, Addresses.parse(listen != null ? listen : "0"))) {
      System.err.println("live view at " + view.url());
      flight.observer(view.observer());
      return RunOutput.fly(
          flight,
          json,
          () -> {
            RecordedRun run = record(flight);
            view.conclude(run.result());
            return run;
          });
    }
  }

  /** Whether {@code --set} names the clock, which is as good as {@code --clock}. */
  private boolean setsClock() {
    return spec.findOption("--set").stringValues().stream()
        .anyMatch(set -> set.startsWith("clock="));
  }

  private RecordedRun record(Flight flight) {
    Path folder = out != null ? out : OutputFolder.defaultFor(flight.scenario().name());
    return RunRecorder.fly(
        flight,
        folder,
        TypedCommand.command(spec),
        new RunExtension() {
          @Override
          public void forewarn(String warning) {
            System.err.println(warning);
          }
        });
  }
}
