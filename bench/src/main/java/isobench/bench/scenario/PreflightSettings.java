package isobench.bench.scenario;

import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.Section;
import isobench.plants.Window;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A scenario's {@code preflight} section. Every command checks it, and only that one heeds it.
 *
 * @param runs of the campaign
 * @param varied the keys under {@code vary}, whose values the campaign reads
 * @param limits the keys under {@code require}
 */
public record PreflightSettings(
    int runs, Map<PreflightKey, Double> given, List<String> varied, List<String> limits) {
  /** A power of two, as Sobol points want, of which three may fail at the standard pass rate. */
  public static final int STANDARD_RUNS = 64;

  /** Each failing run leaves a report of half a megabyte. */
  private static final int MOST_RUNS = 10_000;

  public static PreflightSettings of(Scenario scenario) {
    Document section = scenario.document().section("preflight");
    return section.read(preflight -> read(preflight, scenario));
  }

  static PreflightSettings read(Section preflight, Scenario scenario) {
    Map<PreflightKey, Double> given = new EnumMap<>(PreflightKey.class);
    for (PreflightKey key : PreflightKey.values()) {
      key.read(preflight, scenario.period()).ifPresent(it -> given.put(key, it));
    }
    List<String> limits = List.of();
    if (preflight.has("require")) {
      Section require = preflight.section("require");
      // Only a preflight holds these to the duration, which other commands may cut short.
      Requirements.read(require, false, Window.NEVER, scenario.faults(), scenario.vehicle());
      limits = require.named();
    }
    return new PreflightSettings(
        (int) preflight.integer("runs", 1, MOST_RUNS, STANDARD_RUNS),
        given,
        preflight.section("vary").keys(),
        limits);
  }

  /** A line for whoever reads the verdict, if it was not reached by the standard checks. */
  public Optional<String> inWords() {
    List<String> changes = new ArrayList<>();
    if (runs != STANDARD_RUNS) {
      changes.add("preflight.runs is " + runs);
    }
    given.forEach((key, value) -> changes.add(key.dotted() + " is " + key.shown(value)));
    if (!limits.isEmpty()) {
      changes.add("preflight.require changes " + String.join(", ", limits));
    }
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of("these are not the standard checks: " + String.join("; ", changes));
  }

  /** The scenario's own number, or else the standard one. */
  public double number(PreflightKey key, double standard) {
    return given.getOrDefault(key, standard);
  }
}
