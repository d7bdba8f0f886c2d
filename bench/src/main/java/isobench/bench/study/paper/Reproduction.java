package isobench.bench.study.paper;

import isobench.bench.output.report.Page;
import isobench.bench.output.report.Table;
import isobench.bench.output.report.Tone;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The paper's experiments, flown, with every claim judged. */
public final class Reproduction {
  private record Step(String part, Function<ExperimentRunner, Experiment> experiment) {}

  private final ExperimentRunner runner;
  private final List<Experiment> experiments = new ArrayList<>();
  private final List<Claim> claims = new ArrayList<>();

  private Reproduction(ExperimentRunner runner) {
    this.runner = runner;
  }

  /**
   * Flies the paper.
   *
   * @param parts which to fly, such as "7.1" or "theory"; all if there are none
   * @param onMap a lap of the user's map, to be tuned for 7.4; null for the synthetic map
   * @param changes what the user changes in every flight
   * @param progress is told of each part as it begins, with the share that is done
   */
  public static Reproduction fly(
      List<String> parts,
      @Nullable Document onMap,
      UnaryOperator<Document> changes,
      int threads,
      ObjDoubleConsumer<String> progress) {
    requireKnown(parts);
    List<Step> steps =
        steps(onMap).stream()
            .filter(step -> parts.isEmpty() || parts.contains(step.part()))
            .toList();
    Reproduction done = new Reproduction(new ExperimentRunner(threads, changes));
    for (Step step : steps) {
      progress.accept(step.part(), (double) done.experiments.size() / steps.size());
      Experiment experiment = step.experiment().apply(done.runner);
      done.experiments.add(experiment);
      done.claims.addAll(experiment.claims());
    }
    return done;
  }

  private static List<Step> steps(@Nullable Document onMap) {
    return List.of(
        new Step("theory", ConeTheory::new),
        new Step("theory", SmoothTheory::new),
        new Step("theory", IntegratorLemmas::new),
        new Step("7.1", CircularExperiment::new),
        new Step("7.2", RangeExperiment::new),
        new Step("7.2", RangeUnderStress::new),
        new Step("7.3", SmoothExperiment::new),
        new Step("7.3", QuadrotorExperiment::new),
        new Step(
            "7.4",
            onMap == null
                ? MapExperiment::onSyntheticMap
                : runner -> MapExperiment.onMapOf(runner, onMap)));
  }

  /** Refuses a name that is no part of the paper. */
  public static void requireKnown(List<String> parts) {
    List<String> known = steps(null).stream().map(Step::part).distinct().toList();
    for (String part : parts) {
      if (!known.contains(part)) {
        throw new BadInput(
            "--only: " + Words.quoted(part) + " is not one of " + String.join(", ", known));
      }
    }
  }

  /** The theory's claims, then the experiments'. */
  public List<Claim> claims() {
    return List.copyOf(claims);
  }

  /** Whether every claim that should hold does. */
  public boolean passed() {
    return claims.stream().noneMatch(Claim::failed);
  }

  /** The reason for the verdict, in one line. */
  public String reason() {
    long holding = claims.stream().filter(Claim::holds).count();
    long failing = claims.stream().filter(Claim::failed).count();
    return "claims that hold: %s; that fail: %s; that are known not to hold here: %s (%s flights)"
        .formatted(holding, failing, claims.size() - holding - failing, runner.flights());
  }

  /** What the reader must know of the flights themselves. */
  public List<String> warnings() {
    return runner.warnings();
  }

  public Json json() {
    List<Json> rows = new ArrayList<>();
    for (Claim claim : claims) {
      rows.add(
          new Json()
              .put("source", claim.source())
              .put("statement", claim.statement())
              .put("measured", claim.measured())
              .put("holds", claim.holds())
              .put("should_hold", claim.expected()));
    }
    return new Json()
        .put("verdict", passed() ? "pass" : "fail")
        .put("flights", runner.flights())
        .put("broken_flights", runner.brokenFlights())
        .put("claims", rows);
  }

  /** The whole report, with the command that made it. */
  public String html(String command) {
    Table table = new Table("Outcome", "Source", "Claim", "Measured");
    for (Claim claim : claims) {
      table.row(claim.tone(), claim.outcome(), claim.source(), claim.statement(), claim.measured());
    }
    Page page =
        new Page("The paper, reproduced")
            .verdict(passed() ? Tone.GOOD : Tone.BAD, passed() ? "PASS" : "FAIL", reason())
            .paragraph(
                "F. Dong and K. You, “The Isoline Tracking in Unknown Scalar Fields with"
                    + " Concentration Feedback”, arXiv:2007.07733. Every figure here is flown"
                    + " through the bench's sampled loop. The paper states its results in words and"
                    + " pictures, so the tolerances are the bench's own.")
            .command(command);
    warnings().forEach(page::note);
    page.heading("Claims").table(table);
    experiments.forEach(experiment -> experiment.draw(page));
    return page.html();
  }
}
