package isobench.maps.format.table;

import isobench.maps.format.Choice;
import isobench.maps.format.Remarks;
import java.util.TreeSet;

/** Finds the numbers, such as −999, that tables write for a missing value without saying so. */
final class Sentinels {
  private static final double[] USUAL = {
    999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999, 32767, 32768
  };

  /** Fill values such as 1e20, 9.97e36 and −3.4e38. */
  private static final double HUGE = 1e19;

  private Sentinels() {}

  /** Blanks those that lie far outside the other values, or below zero when no other does. */
  static void blank(double[] values, int count, Remarks remarks) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      if (!Double.isNaN(values[i]) && !isUsual(values[i])) {
        min = Math.min(min, values[i]);
        max = Math.max(max, values[i]);
      }
    }
    double range = max - min;
    var found = new TreeSet<Double>();
    for (int i = 0; i < count && range >= 0; i++) {
      double value = values[i];
      if (value > max + 3 * range || value < min - 3 * range || (value < 0 && min >= 0)) {
        found.add(value);
        values[i] = Double.NaN;
      }
    }
    if (!found.isEmpty()) {
      remarks.warn(
          "took %s for missing values; if they are data, set %s to none"
              .formatted(found.stream().limit(5).toList(), Choice.MISSING.hint()));
    }
  }

  static boolean isUsual(double value) {
    for (double usual : USUAL) {
      if (Math.abs(value) == usual) {
        return true;
      }
    }
    return value == -99 || value == -99.9 || value == -99.99 || Math.abs(value) >= HUGE;
  }
}
