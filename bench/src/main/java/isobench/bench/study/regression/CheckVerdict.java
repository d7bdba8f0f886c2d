package isobench.bench.study.regression;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.report.Tone;
import isobench.bench.output.text.Json;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.regression.CheckFinding.BaselineState;
import isobench.bench.study.regression.CheckFinding.Standing;
import isobench.bench.study.run.RunExtension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Holds one flight to its requirements, its expectation and its baseline. */
final class CheckVerdict implements RunExtension {
  @Nullable Comparison comparison;
  Standing standing = Standing.PASS;
  BaselineState state = BaselineState.UNUSED;
  String reason = "";

  private final Scenario scenario;
  private final CheckOptions options;
  private final Optional<Baseline> old;
  private final Checkpoints atOldTimes;

  CheckVerdict(
      Scenario scenario, CheckOptions options, Optional<Baseline> old, Checkpoints atOldTimes) {
    this.scenario = scenario;
    this.options = options;
    this.old = old;
    this.atOldTimes = atOldTimes;
  }

  /** An unstable flight may well end early; a dead controller is never the failure expected. */
  private boolean isTheVehiclesDoing(RunBroke failure) {
    return switch (failure.kind()) {
      case CRASH, OFF_THE_MAP -> true;
      case FAILSAFE -> Baseline.isRepeatable(scenario);
      default -> false;
    };
  }

  @Override
  public Result judge(Result flown) {
    boolean expectFailure = scenario.requirements().expectFailure();
    boolean broke = flown.outcome().broke().isPresent();
    boolean vehicleEndedIt = flown.outcome().failure().filter(this::isTheVehiclesDoing).isPresent();
    reason = flown.reason();
    if (broke && !(expectFailure && vehicleEndedIt && flown.outcome().samples() > 0)) {
      standing = Standing.BROKE;
    } else if (flown.passed() == expectFailure) {
      standing = Standing.FAIL;
      reason = expectFailure ? "it was expected to fail, but " + reason : reason;
    } else if (expectFailure) {
      reason = "it failed as expected: " + reason;
    }
    if (standing != Standing.BROKE || vehicleEndedIt) {
      old.ifPresent(
          baseline ->
              comparison =
                  new Comparison(baseline, flown, atOldTimes.taken(), tolerance(baseline)));
      judgeBaseline();
    }
    return flown;
  }

  private void judgeBaseline() {
    if (options.record()) {
      state = standing == Standing.PASS ? BaselineState.RECORDED : BaselineState.UNUSED;
    } else if (comparison == null) {
      state = BaselineState.MISSING;
      failIf(options.strict(), "it has no baseline");
    } else if (comparison.moved().isEmpty()) {
      state = BaselineState.MATCHED;
    } else {
      state = BaselineState.MOVED;
      failIf(true, "against its baseline, " + comparison.moved().get(0).sentence());
    }
  }

  private void failIf(boolean failed, String why) {
    if (failed && standing == Standing.PASS) {
      standing = Standing.FAIL;
      reason = why;
    }
  }

  private double tolerance(Baseline baseline) {
    boolean newlyTimed = baseline.repeatable() && !Baseline.isRepeatable(scenario);
    double least = newlyTimed ? Baseline.WALL_CLOCK_TOLERANCE : 0;
    return options.tolerance().orElse(Math.max(least, baseline.tolerance()));
  }

  @Override
  public List<String> notes() {
    if (comparison == null) {
      return List.of();
    }
    List<String> notes = new ArrayList<>();
    comparison.edits().forEach(edit -> notes.add("edited since the baseline, " + edit));
    String misreading = scenario.site().misreading();
    if (!comparison.moved().isEmpty()
        && old.orElseThrow().version().equals(Version.FIRST)
        && !misreading.isEmpty()) {
      notes.add("the cause: " + misreading);
    }
    return notes;
  }

  @Override
  public void summarise(Json summary) {
    summary.put("check.result", Words.spelling(standing)).put("check.reason", reason);
    summary.put("check.baseline", Words.spelling(state));
    if (comparison != null) {
      summary
          .put("check.tolerance", comparison.tolerance())
          .put("check.tolerance_used", comparison.used())
          .put("check.moved", comparison.moved().stream().map(Shift::json).toList());
    }
  }

  @Override
  public void illustrate(RunReport report) {
    report.verdict(standing == Standing.PASS ? Tone.GOOD : Tone.BAD, standing.name(), reason);
    if (comparison != null) {
      report.overlay(comparison.overlay()).table(comparison.table());
    }
  }
}
