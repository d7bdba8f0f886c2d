package isobench.bench.study.run;

import isobench.bench.flight.Cores;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.report.Series;
import isobench.bench.scenario.DefaultEnvelope;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Vehicle;
import isobench.bench.study.stability.Stability;
import isobench.bench.study.stability.SteadyWindow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the user should know of a run besides its verdict, a line each. */
final class RunNotes {
  private static final double OFTEN = 0.1; // a share of the steady window

  private RunNotes() {}

  static List<String> of(Result result, Series path, Optional<Stability> stability) {
    Scenario scenario = result.scenario();
    List<String> notes = new ArrayList<>(scenario.site().warnings());
    scenario.site().distortionWarning(path.x(), path.y()).ifPresent(notes::add);
    if (scenario.vehicle().ignoresWind()) {
      notes.add(Vehicle.FEELS_NO_WIND);
    }
    DefaultEnvelope.note(scenario).ifPresent(notes::add);
    scenario.vehicle().model().doubts().forEach(doubt -> notes.add("warning: " + doubt));
    result
        .outcome()
        .firstRejected()
        .ifPresent(
            first ->
                notes.add(
                    "the first frame that was rejected came from %s, and was %s"
                        .formatted(
                            scenario.connection().where().isRemote()
                                ? scenario.connection().where()
                                : "the controller",
                            first)));
    if (result.passed() && result.figure(Figure.SATURATION) > OFTEN) {
      notes.add(
          "warning: a surface or rotor was on a stop for %s of the time; bound that with require.max_saturation"
              .formatted(result.shown(Figure.SATURATION)));
    }
    Optional.ofNullable(result.grants().get(Cores.REQUEST)).ifPresent(notes::add);
    result.benchAtFault().ifPresent(notes::add);
    stability.flatMap(Stability::warning).ifPresent(notes::add);
    SteadyWindow.warning(scenario, scenario.requirements().steady(), stability)
        .ifPresent(notes::add);
    stability.flatMap(loop -> loop.latencyLine(result)).ifPresent(notes::add);
    return notes;
  }
}
