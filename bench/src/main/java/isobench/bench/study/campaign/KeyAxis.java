package isobench.bench.study.campaign;

import isobench.bench.output.text.Json;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** Lays a varied key's values along an axis, and cuts it into bins. Names count 0, 1, 2 and on. */
final class KeyAxis {
  private static final int MOST_BINS = 24;

  /** A cell of the map should hold about this many runs. */
  private static final double RUNS_PER_CELL = 8;

  /** Listed numbers whose ends are this many times apart are easier to read on a log axis. */
  private static final double WIDE = 30;

  private final Variation variation;
  private final boolean named;
  private final boolean logarithmic;
  private final double lowest;
  private final double highest;
  private final double[] edges;

  KeyAxis(Variation variation, int runs) {
    this.variation = variation;
    List<Value> listed = variation.listed();
    named = !listed.stream().allMatch(Value::isNumber);
    double[] levels =
        IntStream.range(0, listed.size())
            .mapToDouble(i -> named ? i : listed.get(i).number())
            .sorted()
            .distinct()
            .toArray();
    // A normal distribution has no ends, so stop where hardly any run is left.
    double tail = variation.spread() instanceof Spread.Normal ? 0.25 / runs : 0;
    lowest = listed.isEmpty() ? variation.spread().at(tail).number() : levels[0];
    highest =
        listed.isEmpty() ? variation.spread().at(1 - tail).number() : levels[levels.length - 1];
    logarithmic =
        variation.spread() instanceof Spread.LogUniform
            || (lowest > 0 && highest > WIDE * lowest && isUneven(levels));
    int bins = (int) Math.max(2, Math.min(MOST_BINS, Math.round(Math.sqrt(runs / RUNS_PER_CELL))));
    edges =
        levels.length > 0 && levels.length <= 2 * MOST_BINS
            ? around(levels)
            : IntStream.rangeClosed(0, bins).mapToDouble(i -> at((double) i / bins)).toArray();
  }

  private static boolean isUneven(double[] levels) {
    int last = levels.length - 1;
    return last > 1 && levels[last] - levels[last - 1] > 2 * (levels[1] - levels[0]);
  }

  /** Edges halfway between the levels, and as far again beyond the ends. */
  private double[] around(double[] levels) {
    int last = levels.length - 1;
    if (last == 0) {
      return new double[] {levels[0] - 0.5, levels[0] + 0.5};
    }
    double[] halfway = new double[levels.length + 1];
    for (int i = 0; i < halfway.length; i++) {
      int below = Math.max(0, Math.min(last - 1, i - 1));
      halfway[i] = between(levels[below], levels[below + 1], i - below - 0.5);
    }
    return halfway;
  }

  private double between(double from, double to, double share) {
    return logarithmic ? from * FastMath.pow(to / from, share) : from + share * (to - from);
  }

  /** The place that lies a share of the way from the lowest value to the highest. */
  double at(double share) {
    return between(lowest, highest, share);
  }

  /** Whether there are values between its values. */
  boolean isContinuous() {
    return !named && highest > lowest;
  }

  /** The place of a run's value, given its quantile too. */
  double place(double share, Value value) {
    return named && variation.spread() instanceof Spread.Listed list
        ? list.index(share)
        : value.number();
  }

  int bins() {
    return edges.length - 1;
  }

  int bin(double place) {
    int found = Arrays.binarySearch(edges, place);
    return Math.max(0, Math.min(bins() - 1, found >= 0 ? found : -found - 2));
  }

  /** The values of a bin, such as "150 ms to 200 ms" or "light". */
  String inWords(int bin) {
    List<String> inside =
        IntStream.range(0, variation.listed().size())
            .filter(i -> bin(named ? i : variation.listed().get(i).number()) == bin)
            .mapToObj(i -> variation.inWords(variation.listed().get(i)))
            .distinct()
            .toList();
    if (inside.size() == 1 || (named && !inside.isEmpty())) {
      return String.join(", ", inside);
    }
    return words(edges[bin]) + " to " + words(edges[bin + 1]);
  }

  private String words(double number) {
    return variation.inWords(Value.of(Value.exactly(number)));
  }

  /** For the page's script, which multiplies each place by the factor to have it in the unit. */
  Json json() {
    Json json =
        new Json()
            .put("label", variation.key())
            .put("scale", logarithmic ? "log" : "linear")
            .put("edges", edges)
            .put("names", named ? variation.listed().stream().map(Value::text).toList() : null);
    return switch (variation.dimension()) {
      case ANGLE -> json.put("unit", "deg").put("factor", Math.toDegrees(1));
      case SHARE -> json.put("unit", "%").put("factor", 100);
      case TIME -> json.put("unit", highest < 1 ? "ms" : "s").put("factor", highest < 1 ? 1e3 : 1);
      default -> json.put("unit", Variation.siUnit(variation.dimension())).put("factor", 1);
    };
  }
}
