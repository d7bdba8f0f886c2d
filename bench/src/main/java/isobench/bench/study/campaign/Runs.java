package isobench.bench.study.campaign;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.DocumentError;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The runs of a plan. Any thread may fly any of them. */
public final class Runs {
  private static final String LABEL = "scenario";

  private final Plan plan;
  private final BiFunction<Integer, Scenario, Result> flier;
  private final Document base;
  private final Sampler sampler;

  public Runs(Plan plan) {
    this(plan, (run, scenario) -> new Flight(scenario).fly());
  }

  /** Runs whose scenarios the caller flies, given each one's number, to watch them as they go. */
  public Runs(Plan plan, BiFunction<Integer, Scenario, Result> flier) {
    this.plan = plan;
    this.flier = flier;
    base = Value.withPaths(Document.parse(plan.scenarioYaml, LABEL, Path.of("")), plan.files);
    sampler = new Sampler(plan.seed, plan.method, plan.variations);
  }

  /**
   * Flies one run. Whatever goes wrong with the run itself is a failed row.
   *
   * @throws RunBroke if a controller outside the bench is gone, which would fail every run to come
   */
  public RunRow fly(int run) {
    List<Value> values = values(shares(run));
    long seed = sampler.seedOf(run);
    Result result;
    try {
      result = flier.apply(run, Scenario.of(document(values, seed)));
    } catch (RunBroke notOfThisRun) {
      throw notOfThisRun;
    } catch (BadInput refusal) {
      return RunRow.unflown(
          run,
          values,
          seed,
          RunRow.Ending.REFUSED,
          refusal instanceof DocumentError at ? at.key() : "",
          placeless(refusal));
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError crash) {
      return RunRow.unflown(
          run, values, seed, RunRow.Ending.BROKE, "exception", "crashed: " + crash);
    }

    if (result.outcome().broke().isPresent()
        && !result.scenario().connection().where().isInProcess()
        && !Thread.currentThread().isInterrupted()) {
      requireController();
    }
    return RunRow.of(run, values, result);
  }

  /** Asks for a single command. */
  private void requireController() {
    Document instant = nominal().with(List.of("require=", "preflight=", "faults=", "duration=1ns"));
    Result result = new Flight(Scenario.of(instant.withText("clock", "lockstep"))).fly();
    if (result.outcome().broke().isPresent()) {
      throw result.outcome().failure().orElseThrow();
    }
  }

  /** A row must read the same on every machine, wherever the files are. */
  private String placeless(BadInput refusal) {
    String cause =
        refusal instanceof DocumentError at ? at.placeless() : String.valueOf(refusal.getMessage());
    for (Path file : plan.files()) {
      cause = cause.replace(file.toString(), String.valueOf(file.getFileName()));
    }
    return cause;
  }

  List<Variation> variations() {
    return plan.variations;
  }

  double[] shares(int run) {
    return sampler.shares(run);
  }

  double[] nominalShares() {
    return plan.nominal.stream().mapToDouble(Double::doubleValue).toArray();
  }

  List<Value> values(double[] shares) {
    return IntStream.range(0, shares.length)
        .mapToObj(i -> plan.variations.get(i).spread().at(shares[i]))
        .toList();
  }

  /** The scenario of one run. */
  Document document(int run) {
    return document(values(shares(run)), sampler.seedOf(run));
  }

  /** The scenario with every varied key near its middle. */
  Document nominal() {
    return document(values(nominalShares()), plan.seed);
  }

  Document document(List<Value> values, long seed) {
    return varied(base, values, seed, key -> true);
  }

  /** Another scenario with a run's seed, and its values of some of the varied keys. */
  Document varied(Document scenario, int run, Predicate<String> keys) {
    return varied(scenario, values(shares(run)), sampler.seedOf(run), keys);
  }

  private Document varied(
      Document scenario, List<Value> values, long seed, Predicate<String> keys) {
    Document document = scenario.withText("seed", Long.toString(seed));
    for (int i = 0; i < values.size(); i++) {
      Variation variation = plan.variations.get(i);
      if (keys.test(variation.key())) {
        document = variation.applyTo(document, values.get(i));
      }
    }
    return document;
  }
}
