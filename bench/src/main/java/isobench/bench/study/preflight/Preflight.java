package isobench.bench.study.preflight;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.files.OutputFile;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.PreflightSettings;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Vehicle;
import isobench.bench.scenario.document.DocumentError;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.preflight.CheckFlights.Flown;
import isobench.bench.study.run.FlightProgress;
import isobench.bench.study.run.ProgressListener;
import isobench.bench.study.stability.Analysis;
import isobench.bench.study.stability.JudgedFlight;
import isobench.bench.study.stability.Route;
import isobench.plants.BadInput;
import isobench.wire.LinkFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Every check before a flight, with one answer. An object makes them once. */
public final class Preflight {
  /** About so many delays are tried in the search for a margin. */
  private static final double USUAL_DELAYS = 24;

  private final Scenario scenario;
  private final PreflightSettings settings;
  private final Optional<Route> route;
  private final int threads;
  private final ProgressListener watcher;
  private final List<Stage> stages;
  private final Map<Stage, StageResult> results = new EnumMap<>(Stage.class);
  private final Map<Stage, Double> seconds = new EnumMap<>(Stage.class);
  private final List<String> notes = new ArrayList<>();
  private Scenario trial;
  private Optional<CampaignCheck> campaign;
  private Optional<JudgedFlight> own = Optional.empty();

  /** Checks the input, and flies nothing yet. */
  public Preflight(Scenario scenario, int threads, ProgressListener watcher) {
    this.scenario = scenario;
    this.threads = scenario.connection().where().flightsAtOnce(threads);
    this.watcher = watcher;
    stages = Stage.of(scenario);
    settings = PreflightSettings.of(scenario);
    trial = TrialScenario.of(scenario);
    route = Route.of(scenario);
    campaign = route.map(it -> new CampaignCheck(scenario, trial, it, settings));
  }

  /**
   * Makes the checks. However that ends, the folder's page and summary tell of those that are done.
   *
   * @param command the shell command that repeats it, for the pages
   */
  public Clearance fly(Path out, String command) {
    try (PreflightFolder folder = new PreflightFolder(out)) {
      Optional<String> stopped = Optional.empty();
      String whyNot = "";
      try {
        whyNot = route.isPresent() ? checkAll(folder, route.get(), command) : noRoute();
        RunBroke.ifInterrupted();
      } catch (RunBroke | LinkFailure stop) {
        stopped = Optional.of(String.valueOf(RunBroke.of(stop).getMessage()));
        whyNot = "the preflight was stopped";
        // An interrupt has done its work, and would now only spoil the page.
        Thread.interrupted();
      }
      Clearance clearance = clearance(whyNot, stopped, out);
      OutputFile.write(folder.file(PreflightFolder.PAGE), PreflightPage.html(clearance, command));
      OutputFile.write(folder.file(PreflightFolder.SUMMARY), clearance.json().pretty());
      return clearance;
    }
  }

  private String noRoute() {
    results.put(
        Stage.ANALYSIS,
        StageResult.of(Stage.ANALYSIS, false, "unflyable: " + Route.whyNone(scenario)));
    return "there is no isoline to follow";
  }

  /** Gives the reason for any check that it leaves out. */
  private String checkAll(PreflightFolder folder, Route line, String command) {
    var flights = new CheckFlights(folder, line);
    String report = PreflightFolder.reportIn(PreflightFolder.FLIGHT);
    results.put(
        Stage.FLIGHT,
        StageResult.notRun(Stage.FLIGHT, "it was stopped short of its end").withReport(report));
    Flown flown =
        flights.record(
            Stage.FLIGHT, PreflightFolder.FLIGHT, watched(Stage.FLIGHT, scenario), command);
    own = Optional.of(flown.judged());
    seconds.put(Stage.FLIGHT, (double) flown.result().outcome().wallNs() / 1e9);
    results.put(Stage.FLIGHT, flown.as(Stage.FLIGHT, flown.inWords()).withReport(report));
    check(Stage.ANALYSIS, () -> analyse(flown.judged(), line));
    check(Stage.CONFORMANCE, () -> LinkChecks.conformance(scenario));
    if (flown.judged().lost().isPresent()) {
      return "the scenario's own flight is lost";
    }
    check(Stage.TIMED_FLIGHT, () -> timeTheLink(flown, flights, line, command));
    var trials = new Trials(trial, line, settings, flights, threads);
    var tried = new AtomicInteger();
    Consumer<String> delays =
        words ->
            during(Stage.DELAY_MARGIN)
                .advanced(tried.getAndIncrement() / USUAL_DELAYS, () -> words);
    check(Stage.DELAY_MARGIN, () -> DelayCheck.of(trials, flown.judged().chatters(), delays));
    for (Stage outage : List.of(Stage.BLACKOUT, Stage.DROPOUT, Stage.RESTART)) {
      check(outage, () -> new RecoveryCheck(outage, trials).run(flown.judged()));
    }
    check(
        Stage.CAMPAIGN,
        () ->
            campaign
                .orElseThrow()
                .run(
                    trials,
                    folder,
                    during(Stage.CAMPAIGN),
                    soFar -> results.put(Stage.CAMPAIGN, soFar)));
    return "";
  }

  /** Makes a check if it applies. What it finds under an interrupt is only a symptom of that. */
  private void check(Stage stage, Supplier<StageResult> check) {
    if (!stages.contains(stage)) {
      return;
    }
    during(stage).advanced(0, () -> "begun");
    RunBroke.ifInterrupted();
    long startNs = System.nanoTime();
    StageResult result;
    try {
      result = check.get();
    } catch (BadInput refused) {
      result =
          StageResult.notRun(
              stage,
              refused instanceof DocumentError at
                  ? at.placeless()
                  : String.valueOf(refused.getMessage()));
    }
    RunBroke.ifInterrupted();
    results.put(stage, result);
    seconds.put(stage, (double) (System.nanoTime() - startNs) / 1e9);
  }

  private Flight watched(Stage stage, Scenario flown) {
    return new Flight(flown).observer(new FlightProgress(flown, during(stage)));
  }

  private StageResult analyse(JudgedFlight flight, Route line) {
    var analysis = new Analysis(flight, line, threads);
    notes.addAll(analysis.warnings());
    String detail = Words.spelling(analysis.verdict()) + ": " + analysis.reason();
    return StageResult.of(
            Stage.ANALYSIS,
            analysis.passed(),
            detail + (analysis.sensor().error() > 0 ? "; " + analysis.sensor().inWords() : ""))
        .withAccount(analysis.lines());
  }

  /** The later checks fly in lockstep, so they are given the round trip that is measured here. */
  private StageResult timeTheLink(Flown first, CheckFlights flights, Route line, String command) {
    Flown timed = first;
    String subfolder = PreflightFolder.FLIGHT;
    if (scenario.pacing().clock() == Pacing.Clock.LOCKSTEP) {
      Scenario charged = Scenario.of(scenario.document().with("clock", "lockstep-timed"));
      subfolder = PreflightFolder.TIMED;
      timed =
          flights.record(
              Stage.TIMED_FLIGHT, subfolder, watched(Stage.TIMED_FLIGHT, charged), command);
    }
    trial = Scenario.of(TrialScenario.delayed(trial, LinkChecks.roundTrip(timed.result())));
    campaign = Optional.of(new CampaignCheck(scenario, trial, line, settings));
    return LinkChecks.timed(timed).withReport(PreflightFolder.reportIn(subfolder));
  }

  /** Turns the progress of one check into that of them all. */
  private ProgressListener during(Stage stage) {
    double before = stages.stream().takeWhile(it -> it != stage).mapToInt(it -> it.weight).sum();
    double all = stages.stream().mapToInt(it -> it.weight).sum();
    return (share, words) ->
        watcher.advanced(
            (before + stage.weight * Math.min(1, share)) / all,
            () -> stage.label + ": " + words.get());
  }

  private Clearance clearance(String whyNot, Optional<String> stopped, Path out) {
    List<StageResult> checks =
        stages.stream()
            .map(it -> results.getOrDefault(it, StageResult.notRun(it, whyNot)))
            .toList();
    notes.addAll(scenario.site().warnings());
    if (scenario.vehicle().ignoresWind()) {
      notes.add(Vehicle.FEELS_NO_WIND);
    }
    settings.inWords().ifPresent(notes::add);
    Optional<Scatter> scatter = campaign.map(it -> it.scatter);
    return new Clearance(
        scenario,
        checks,
        seconds,
        stopped,
        scatter.map(Scatter::inWords).orElse(""),
        NotTested.of(scenario, own, scatter.map(Scatter::leftOut).orElse(List.of())),
        notes,
        out);
  }
}
