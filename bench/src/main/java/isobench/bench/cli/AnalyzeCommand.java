package isobench.bench.cli;

import isobench.bench.flight.Batch;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.Analysis;
import isobench.bench.study.stability.Route;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "analyze",
    description = "Predict and fly the loop, give its trim and stability, and say what to change.",
    footer = {
      "%nExits 1 if the flight is lost, the loop is unstable, or the vehicle cannot follow the line.",
      "%nExamples:",
      "  isobench analyze pm25",
      "  isobench analyze fixed-wing --set controller.gains.c1=10"
    })
final class AnalyzeCommand implements Callable<Integer> {
  @Mixin private ScenarioArgument argument = new ScenarioArgument();
  @Mixin private AnalysisOutput output = new AnalysisOutput();

  @Override
  public Integer call() {
    Scenario scenario = Scenario.of(argument.document());
    return Route.of(scenario)
        .map(route -> new Analysis(scenario, route, Batch.defaultThreads()))
        .map(analysis -> output.print(analysis.passed(), analysis.lines(), analysis.json()))
        .orElseGet(() -> output.printNoRoute(scenario));
  }
}
