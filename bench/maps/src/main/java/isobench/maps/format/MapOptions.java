package isobench.maps.format;

import isobench.maps.geo.CoordinateSystem;
import isobench.plants.BadInput;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * How to read a map file and lay a surface through it.
 *
 * @param index the step to take along each named dimension: its number from 0, its date or its
 *     value
 * @param smoothing the standard deviation of a Gaussian blur (m); 0 for the exact fit; empty to
 *     choose
 * @param maxGap how far from any scattered point there is still data (m); 0 to choose
 * @param span the seconds of the file's time to blend over, from the chosen step; 0 for a still map
 * @param browsing whether to take the first of several possible values, with a warning
 */
public record MapOptions(
    Map<Choice, String> choices,
    Map<String, String> index,
    OptionalDouble smoothing,
    double maxGap,
    double span,
    boolean browsing) {
  public static final MapOptions DEFAULT =
      new MapOptions(Map.of(), Map.of(), OptionalDouble.empty(), 0, 0, false);

  /** Both ways to pick a step, for a message. */
  public static final String INDEX_HINT = "--index NAME=N (field.index in a scenario)";

  public MapOptions {
    choices = Map.copyOf(choices);
    index = Collections.unmodifiableMap(new TreeMap<>(index));
  }

  public MapOptions with(Choice choice, String answer) {
    var all = new EnumMap<Choice, String>(Choice.class);
    all.putAll(choices);
    all.put(choice, answer);
    return new MapOptions(all, index, smoothing, maxGap, span, browsing);
  }

  public MapOptions without(Choice choice) {
    var rest = new HashMap<>(choices);
    rest.remove(choice);
    return new MapOptions(rest, index, smoothing, maxGap, span, browsing);
  }

  public Optional<String> get(Choice choice) {
    return Optional.ofNullable(choices.get(choice));
  }

  /** The coordinate system that the user gave. */
  public Optional<CoordinateSystem> crs() {
    return get(Choice.CRS).map(CoordinateSystem::parse);
  }

  /** The number that the user gave for a missing value, or NaN. */
  public double missingNumber() {
    return Decimal.parse(get(Choice.MISSING).orElse(""));
  }

  /** Whether the user wants no number taken for a missing value. */
  public boolean keepsEveryNumber() {
    return get(Choice.MISSING).filter("none"::equalsIgnoreCase).isPresent();
  }

  /** For a format that has neither times nor levels. */
  public void requireNoIndex() {
    if (!index.isEmpty()) {
      throw new BadInput("it has no dimension '" + index.keySet().iterator().next() + "' to index");
    }
  }
}
