package isobench.maps.surface;

import java.util.function.IntToDoubleFunction;

/** What a map holds at one time: values with their places. */
public interface Samples {
  /** The layout in a few words, such as "grid of 480 × 241 cells". */
  String layout();

  /** How many places there are, with a value or without. */
  long count();

  /** The box round the places themselves, which for a grid are the centres of its cells. */
  Box bounds();

  /** Counts the values, in one pass over them. */
  Tally tally();

  /** The surface through the values. */
  Surface surface(Fit fit);

  /** How many values there are, and their range. */
  record Tally(long present, long missing, double min, double max) {
    static Tally of(int count, IntToDoubleFunction values) {
      long present = 0;
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < count; i++) {
        double value = values.applyAsDouble(i);
        if (!Double.isNaN(value)) {
          present++;
          min = Math.min(min, value);
          max = Math.max(max, value);
        }
      }
      return new Tally(present, count - present, min, max);
    }
  }
}
