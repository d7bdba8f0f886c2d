package isobench.bench.output.report;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.text.Words;

/** What one direction of a plot shows. Left alone, it is linear and fits the data. */
public final class Axis {
  private enum Scale {
    LINEAR,
    LOG,
    PERCENTILE
  }

  private final String label;
  private final String unit;
  private final Scale scale;
  private final double low;
  private final double high;

  private Axis(String label, String unit, Scale scale, double low, double high) {
    this.label = label;
    this.unit = unit;
    this.scale = scale;
    this.low = low;
    this.high = high;
  }

  /** An axis; the unit is empty for a pure number. */
  public static Axis of(String label, String unit) {
    return new Axis(label, unit, Scale.LINEAR, Double.NaN, Double.NaN);
  }

  /** Takes 1 / (1 − share) and shows it as a percentile, so that each further nine gets room. */
  static Axis percentiles() {
    return new Axis("percentile", "%", Scale.PERCENTILE, 1, Double.NaN);
  }

  /** Logarithmic. Values that are not positive are left out. */
  public Axis log() {
    return new Axis(label, unit, Scale.LOG, low, high);
  }

  /** With fixed ends; one that is NaN still fits the data. */
  public Axis range(double newLow, double newHigh) {
    return new Axis(label, unit, scale, newLow, newHigh);
  }

  Json json() {
    return new Json()
        .put("label", label)
        .put("unit", unit)
        .put("scale", Words.spelling(scale))
        .put("low", low)
        .put("high", high);
  }
}
