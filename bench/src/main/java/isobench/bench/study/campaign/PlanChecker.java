package isobench.bench.study.campaign;

import isobench.bench.flight.connect.Plugins;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.RandomStreams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hipparchus.random.RandomGenerator;

/**
 * Tells a wrong campaign from an unlucky draw, before any flight. The scenario must accept some
 * combination of the values, and each listed name or file in some combination. A misspelt key or a
 * wrong unit spoils them all, and so is found without a second list of the keys.
 */
final class PlanChecker {
  private static final int TRIES = 100;
  private static final int NONE = -1;

  private record Accepted(List<Double> shares, Scenario scenario) {}

  private final Document scenario;
  private final List<Variation> variations;
  private final Map<String, String> files = new TreeMap<>();

  private PlanChecker(Document scenario, List<Variation> variations) {
    this.scenario = scenario;
    this.variations = variations;
  }

  /** The plan, with every file that it needs found. */
  static Plan plan(
      Document scenario, List<Variation> variations, long seed, Sampler.Method method) {
    PlanChecker checker = new PlanChecker(scenario, variations);
    Accepted middle = checker.search(NONE, 0);
    Document accepted = middle.scenario().document();
    List<Variation> checked = new ArrayList<>();
    for (int i = 0; i < variations.size(); i++) {
      checked.add(withDimension(checker.withFiles(i), middle.shares().get(i), accepted));
    }
    Document pathless = scenario;
    for (String key : checker.files.keySet()) {
      pathless = pathless.with(key, "");
    }
    return new Plan(
        pathless.with("name", "").with("seed", 0).toYaml(),
        checker.files,
        seed,
        method,
        List.copyOf(checked),
        middle.shares());
  }

  private Variation withFiles(int varied) {
    Variation variation = variations.get(varied);
    List<Value> values = new ArrayList<>(variation.listed());
    for (int item = 0; item < values.size(); item++) {
      if (variation.spread() instanceof Spread.Listed list && !values.get(item).isNumber()) {
        Scenario accepted = search(varied, list.share(item)).scenario();
        values.set(item, values.get(item).withFiles(filesOf(accepted, variation::overlaps)));
      }
    }
    return variation.withListed(values);
  }

  /** Finds what bare numbers measure from the unit that the scenario takes, for the report. */
  private static Variation withDimension(Variation variation, double share, Document accepted) {
    Value value = variation.spread().at(share);
    String key = variation.key();
    // A bare longitude or latitude is in degrees, and is the one number that is not SI.
    if (variation.hasUnit() || !value.isNumber() || key.endsWith(".lon") || key.endsWith(".lat")) {
      return variation;
    }
    Dimension found =
        EnumSet.complementOf(EnumSet.of(Dimension.NUMBER)).stream()
            .filter(
                each ->
                    isGood(
                        new Variation(key, each, true, variation.spread())
                            .applyTo(accepted, value)))
            .findFirst()
            .orElse(Dimension.NUMBER);
    return new Variation(key, found, false, variation.spread());
  }

  private static boolean isGood(Document scenario) {
    try {
      Scenario.of(scenario);
      return true;
    } catch (BadInput refused) {
      return false;
    }
  }

  /** Tries the medians and then random values, with one key held at a share. */
  private Accepted search(int held, double heldShare) {
    RandomGenerator random = RandomStreams.of(0, "rehearsal");
    double[] shares = new double[variations.size()];
    Arrays.fill(shares, 0.5);
    List<BadInput> refusals = new ArrayList<>();
    while (refusals.size() < TRIES) {
      if (held != NONE) {
        shares[held] = heldShare;
      }
      try {
        return new Accepted(Arrays.stream(shares).boxed().toList(), read(shares));
      } catch (BadInput refusal) {
        refusals.add(refusal);
      }
      if (!canChange(held)) {
        break;
      }
      Arrays.setAll(shares, unused -> random.nextDouble());
    }
    throw commonest(refusals);
  }

  private boolean canChange(int held) {
    return variations.size() > (held == NONE ? 0 : 1);
  }

  /** An unlucky value may hide the real fault in some tries, but its message changes each time. */
  private static BadInput commonest(List<BadInput> refusals) {
    List<String> messages =
        refusals.stream().map(each -> String.valueOf(each.getMessage())).toList();
    return Collections.max(
        refusals,
        Comparator.comparingInt(each -> Collections.frequency(messages, each.getMessage())));
  }

  private Scenario read(double[] shares) {
    Document document = scenario;
    for (int i = 0; i < shares.length; i++) {
      document = variations.get(i).applyTo(document, variations.get(i).spread().at(shares[i]));
    }
    Scenario accepted = Scenario.of(document);
    if (!accepted.connection().where().isRemote()) {
      Plugins.load(accepted.connection().jar(), accepted.connection().className());
    }
    files.putAll(filesOf(accepted, key -> variations.stream().noneMatch(v -> v.overlaps(key))));
    return accepted;
  }

  private static Map<String, String> filesOf(Scenario accepted, Predicate<String> wanted) {
    Map<String, String> found = new TreeMap<>();
    accepted.files().forEach((key, file) -> found.put(key, file.toAbsolutePath().toString()));
    found.keySet().removeIf(wanted.negate());
    return found;
  }
}
