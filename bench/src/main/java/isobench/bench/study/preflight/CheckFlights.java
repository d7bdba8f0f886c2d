package isobench.bench.study.preflight;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.report.Tone;
import isobench.bench.output.report.Track;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.preflight.StageResult.FailedFlight;
import isobench.bench.study.run.AutopilotJournal;
import isobench.bench.study.run.RunExtension;
import isobench.bench.study.run.RunRecorder;
import isobench.bench.study.stability.JudgedFlight;
import isobench.bench.study.stability.LostFlightJudge;
import isobench.bench.study.stability.Route;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import java.util.Comparator;
import java.util.Optional;

/** Flies a preflight's flights, judges each as {@code analyze} would, and keeps their records. */
final class CheckFlights {
  /** A flight, with its entry among the failures if it has one. */
  record Flown(JudgedFlight judged, Optional<FailedFlight> failure) {
    Result result() {
      return judged.result();
    }

    /** As a check that passes if this flight does. */
    StageResult as(Stage stage, String detail) {
      return StageResult.of(stage, failure.isEmpty(), detail)
          .withFailures(failure.stream().toList());
    }

    /** Why it failed, or else what it had to spare. */
    String inWords() {
      return failure.map(FailedFlight::reason).orElseGet(() -> spare(result()));
    }
  }

  private final PreflightFolder folder;
  private final Route route;

  /** The route stands in for that of a flight which starts too far out to find its own. */
  CheckFlights(PreflightFolder folder, Route route) {
    this.folder = folder;
    this.route = route;
  }

  /** Flies as {@code run} does, with all its files in a folder of that name. */
  Flown record(Stage stage, String subfolder, Flight flight, String command) {
    var judge = new LostFlightJudge(flight.scenario(), route);
    var lostAware =
        new RunExtension() {
          private Optional<JudgedFlight> judged = Optional.empty();

          @Override
          public Result judge(Result flown) {
            judged = Optional.of(judge.verdict(flown));
            return flown;
          }

          @Override
          public void illustrate(RunReport report) {
            headline(report, judged.orElseThrow());
          }
        };
    RunRecorder.fly(flight.observer(judge), folder.file(subfolder), command, lostAware);
    JudgedFlight judged = ofTheLoop(lostAware.judged.orElseThrow());
    Optional<String> report = Optional.of(PreflightFolder.reportIn(subfolder));
    return new Flown(
        judged, trouble(judged).map(why -> new FailedFlight(stage.label, why, report)));
  }

  /**
   * Flies on the calling thread, and saves the report if it fails. The report is of this very
   * flight, since a user's controller or autopilot may never fly the same one again.
   */
  Flown fly(String name, Scenario scenario) {
    var judge = new LostFlightJudge(scenario, routeOf(scenario));
    var track = new Track();
    var journal = new AutopilotJournal(scenario);
    Result result =
        new Flight(scenario)
            .observer(judge)
            .observer(track)
            .observer(journal)
            .measuringDistance()
            .fly();
    JudgedFlight judged = ofTheLoop(judge.verdict(result));
    Optional<String> trouble = trouble(judged);
    if (trouble.isEmpty()) {
      return new Flown(judged, Optional.empty());
    }
    RunReport report = headline(RunRecorder.report(result, track, journal), judged);
    String path = folder.saveFailed(name.replace(' ', '-'), scenario, report);
    return new Flown(judged, Optional.of(new FailedFlight(name, trouble.get(), Optional.of(path))));
  }

  /** Whether a scenario is accepted, and its flight passes. Nothing is kept of it. */
  boolean passes(Document document) {
    try {
      Scenario scenario = Scenario.of(document);
      return ofTheLoop(JudgedFlight.fly(scenario, routeOf(scenario))).trouble().isEmpty();
    } catch (BadInput refused) {
      return false;
    }
  }

  private Route routeOf(Scenario scenario) {
    return Route.of(scenario).orElse(route);
  }

  /** Throws a break that says nothing of the loop, such as Ctrl-C, a full disk or no controller. */
  private static JudgedFlight ofTheLoop(JudgedFlight judged) {
    Outcome outcome = judged.result().outcome();
    for (RunBroke failure : outcome.failure().stream().toList()) {
      RunBroke.Kind kind = failure.kind();
      boolean ofTheVehicle = kind == RunBroke.Kind.CRASH || kind == RunBroke.Kind.OFF_THE_MAP;
      boolean neverBegan = outcome.samples() == 0 && !ofTheVehicle;
      if (neverBegan
          || outcome.lostItsAutopilot()
          || kind == RunBroke.Kind.INTERRUPTED
          || kind == RunBroke.Kind.BENCH) {
        throw failure;
      }
    }
    return judged;
  }

  private static Optional<String> trouble(JudgedFlight judged) {
    Optional<String> excuse = judged.result().benchAtFault();
    return judged.trouble().map(why -> why + excuse.map(it -> "; " + it).orElse(""));
  }

  private static RunReport headline(RunReport report, JudgedFlight judged) {
    return judged
        .lost()
        .filter(why -> judged.result().outcome().broke().isEmpty())
        .map(why -> report.verdict(Tone.BAD, "LOST", why))
        .orElse(report);
  }

  private static String spare(Result result) {
    return result.checks().stream()
        .min(Comparator.comparingDouble(Check::headroom))
        .map(
            tightest ->
                "%s to spare on the %s, which is %s"
                    .formatted(
                        Words.quantity(tightest.headroom(), Dimension.SHARE),
                        tightest.requirement().name(),
                        tightest.measured()))
        .orElseGet(result::reason);
  }
}
