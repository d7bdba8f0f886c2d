package isobench.bench.cli;

import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.Margin;
import isobench.bench.study.stability.Route;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "margin",
    description = "Say how much more round-trip delay the loop bears, predicted and measured.",
    footer = {
      "%nExits 1 if the smallest of its three figures is used up already.",
      "%nExamples:",
      "  isobench margin fixed-wing",
      "  isobench margin circle --set sensor.rate=50Hz --json"
    })
final class MarginCommand implements Callable<Integer> {
  private static final double USUAL_TRIALS = 18;

  @Mixin private ScenarioArgument argument = new ScenarioArgument();
  @Mixin private Jobs jobs = new Jobs();
  @Mixin private AnalysisOutput output = new AnalysisOutput();

  @Override
  public Integer call() {
    Scenario scenario = Scenario.of(argument.document());
    Optional<Route> route = Route.of(scenario);
    if (route.isEmpty()) {
      return output.printNoRoute(scenario);
    }
    Margin margin;
    try (Progress progress = new Progress()) {
      AtomicInteger trials = new AtomicInteger();
      margin =
          Margin.of(
              scenario,
              route.get(),
              jobs.threads(),
              words -> progress.show(trials.getAndIncrement() / USUAL_TRIALS, () -> words));
    }
    return output.print(margin.stable(), margin.lines(), margin.json());
  }
}
