package isobench.bench.study.preflight;

import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.PreflightKey;
import isobench.bench.scenario.PreflightSettings;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.preflight.CheckFlights.Flown;
import isobench.bench.study.stability.JudgedFlight;
import isobench.bench.study.stability.Stability;
import isobench.bench.study.stability.SteadyWindow;
import isobench.plants.Dimension;
import isobench.plants.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Whether the loop comes back from an outage at the start of its steady window. Its limits are
 * lifted until it should have, and hold again from then on. Those of its envelope hold throughout.
 */
final class RecoveryCheck {
  /** Twice the default failsafe's patience, so that the failsafe is tried too. */
  private static final int OUTAGE_SAMPLES = 10;

  private static final double SHORTEST_OUTAGE = 2; // s

  /** Where no error is required, the flight counts as back at this many times its usual largest. */
  private static final double USUAL_ERRORS = 2;

  /** Or, with no bound on the distance either, at this share of that at which it would be lost. */
  private static final double SHARE_OF_LOST = 0.1;

  private final Stage stage;
  private final Trials trials;
  private final Scenario trial;
  private final Window steady;
  private final long lengthNs;
  private final long backNs;

  RecoveryCheck(Stage stage, Trials trials) {
    this.stage = stage;
    this.trials = trials;
    trial = trials.scenario();
    steady = SteadyWindow.of(trial);
    PreflightSettings settings = trials.settings();
    double standard = Math.max(SHORTEST_OUTAGE, OUTAGE_SAMPLES * trial.period());
    PreflightKey length = stage == Stage.BLACKOUT ? PreflightKey.BLACKOUT : PreflightKey.DROPOUT;
    lengthNs = stage == Stage.RESTART ? 0 : Math.round(1e9 * settings.number(length, standard));
    long overNs = steady.fromNs() + lengthNs;
    double half = Math.max(0, seconds(steady.untilNs() - 1 - overNs) / 2);
    backNs = overNs + Math.round(1e9 * settings.number(PreflightKey.RECOVER_WITHIN, half));
  }

  /** Flies it. The scenario's own flight says what error is usual. */
  StageResult run(JudgedFlight own) {
    var afterwards = new Window(backNs, steady.untilNs());
    if (SteadyWindow.warning(trial, afterwards, Stability.of(trial, trials.route())).isPresent()) {
      return StageResult.notRun(
          stage,
          "the steady window of %s is too short for %s, a recovery and one swing after it; raise the duration"
              .formatted(Words.time(steady.untilNs() - 1 - steady.fromNs()), outage()));
    }
    double settled = settledError(own);
    Flown flown = trials.flights().fly(stage.label, Scenario.of(withLimits(withOutage(), settled)));
    Result result = flown.result();
    if (stage == Stage.RESTART && result.outcome().traffic().restarts() == 0 && result.passed()) {
      return StageResult.notRun(stage, "the controller flew on after Stop, so it never restarted");
    }
    Check recovery =
        result.checks().stream()
            .filter(check -> check.requirement().figure().equals(Figure.RECOVERY))
            .findFirst()
            .orElseThrow();
    String how =
        flown.judged().lost().isPresent() || (recovery.passed() && flown.failure().isPresent())
            ? flown.inWords()
            : inWords(recovery);
    boolean never = flown.judged().lost().isPresent() || Double.isInfinite(recovery.value());
    String detail =
        "%s %s at %s%s %s"
            .formatted(
                never ? "it never recovers from" : "after",
                outage(),
                Words.time(steady.fromNs()),
                never ? ":" : ",",
                how);
    return flown.as(stage, detail);
  }

  private String outage() {
    return "a " + stage.label + (lengthNs > 0 ? " of " + Words.time(lengthNs) : "");
  }

  private static String inWords(Check recovery) {
    String bound = Words.number(recovery.requirement().settledError());
    if (recovery.value() == 0) {
      return "the error stays within " + bound;
    } else if (Double.isInfinite(recovery.value())) {
      return "the error is still above " + bound + " at the end";
    }
    return "the error is back within %s in %s, where %s is allowed"
        .formatted(
            bound,
            recovery.measured(),
            Words.quantity(recovery.requirement().bound(), Dimension.TIME));
  }

  /** The steady window's bound on the error, or else one that a sound flight is well within. */
  private double settledError(JudgedFlight own) {
    OptionalDouble distance = steadyBound(Figure.MAX_DISTANCE);
    double ofDistance =
        distance.isPresent()
            ? distance.getAsDouble() * trials.route().isoline().maxGradient()
            : SHARE_OF_LOST * own.allowed() * trials.route().meanGradient();
    double usual = own.result().figure(Figure.MAX_ABS_ERROR);
    return steadyBound(Figure.MAX_ABS_ERROR).orElse(Math.max(USUAL_ERRORS * usual, ofDistance));
  }

  private OptionalDouble steadyBound(Figure figure) {
    return trial.requirements().all().stream()
        .filter(it -> it.figure().equals(figure) && it.window().contains(steady.untilNs() - 1))
        .mapToDouble(Requirement::bound)
        .min();
  }

  /** The scenario's own faults that come and go are left out, since they would mask a recovery. */
  private Document withOutage() {
    List<String> own = trial.document().itemsAsYaml("faults");
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      if (trial.faults().schedule().get(i).window().equals(Window.ALWAYS)) {
        faults.add(own.get(i));
      }
    }
    String what =
        switch (stage) {
          case BLACKOUT -> "link: {samples: {blackout: true}, commands: {blackout: true}}";
          case DROPOUT -> "sensor: {dropout: 100%}";
          default -> "controller: {restart: true}";
        };
    faults.add(
        "{name: %s, at: %s, for: %s, %s}"
            .formatted(faultName(), seconds(steady.fromNs()), seconds(lengthNs), what));
    if (steady.untilNs() <= trial.durationNs()) {
      // A recovery is watched until the next fault, and nothing is asked past the steady window.
      faults.add(
          "{name: end of the steady window, at: %s, for: 0, link: {delay: 0}}"
              .formatted(seconds(steady.untilNs())));
    }
    return trial.document().with("faults", faults.toString());
  }

  private String faultName() {
    return "preflight " + stage.label;
  }

  private Document withLimits(Document outage, double settled) {
    Document document = outage.with("require.direction", "").with("require.after", seconds(backNs));
    Map<Window, Map<String, Double>> windows = new LinkedHashMap<>();
    for (Requirement required : trial.requirements().all()) {
      Figure figure = required.figure();
      if (!Figure.WINDOWED.contains(figure)) {
        continue;
      } else if (!Figure.ENVELOPE.contains(figure)) {
        // A key of the envelope has to stay, to keep its default from coming back.
        document = document.with("require." + figure.key(), "");
      }
      for (Window part : partsHeld(required)) {
        windows
            .computeIfAbsent(part, unused -> new LinkedHashMap<>())
            .merge(figure.key(), required.bound(), figure.isFloor() ? Math::max : Math::min);
      }
    }
    String recovery =
        "[{fault: %s, within: %s, max_abs_error: %s}]"
            .formatted(faultName(), seconds(backNs - steady.fromNs() - lengthNs), settled);
    List<String> listed =
        windows.entrySet().stream().map(it -> yaml(it.getKey(), it.getValue())).toList();
    return document.with("require.windows", listed.toString()).with("require.recovery", recovery);
  }

  /** The parts of a requirement's window that hold a sample, and lie outside the recovery. */
  private List<Window> partsHeld(Requirement required) {
    Window whole = required.window();
    if (Figure.ENVELOPE.contains(required.figure())
        && !required.figure().equals(Figure.SATURATION)) {
      return List.of(whole);
    }
    return Stream.of(
            new Window(whole.fromNs(), Math.min(whole.untilNs(), steady.fromNs())),
            new Window(Math.max(whole.fromNs(), backNs), whole.untilNs()))
        .filter(
            it -> Math.min(it.untilNs(), trial.durationNs()) - it.fromNs() >= 2 * trial.periodNs())
        .toList();
  }

  private static String yaml(Window window, Map<String, Double> bounds) {
    StringJoiner keys = new StringJoiner(", ", "{", "}").add("after: " + seconds(window.fromNs()));
    if (window.untilNs() != Window.NEVER) {
      keys.add("until: " + seconds(window.untilNs()));
    }
    bounds.forEach((key, bound) -> keys.add(key + ": " + bound));
    return keys.toString();
  }

  private static double seconds(long nanoseconds) {
    return (double) nanoseconds / 1e9;
  }
}
