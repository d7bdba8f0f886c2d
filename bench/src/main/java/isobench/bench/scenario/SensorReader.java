package isobench.bench.scenario;

import static isobench.plants.Dimension.FREQUENCY;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.SHARE;
import static isobench.plants.Dimension.TIME;

import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.control.Sample;
import isobench.plants.Range;
import isobench.plants.Window;
import isobench.plants.sensor.Noise;
import isobench.plants.sensor.Response;
import isobench.plants.sensor.SensorFlaws;
import isobench.plants.sensor.SensorModel;

/** Reads {@code sensor}, and the same keys in an entry of {@code faults}. */
final class SensorReader {
  private static final Range RATES = Range.between(0.001, 20_000); // Hz
  private static final Range LAGS = Range.between(0, Section.LONGEST_TIME);
  private static final Range SHARES = Range.between(0, 1);
  private static final Range SCALES = Range.positiveUpTo(1000);
  private static final Range SIZES = Range.between(0, Sample.LARGEST_READING);
  private static final Range OFFSETS =
      Range.between(-Sample.LARGEST_READING, Sample.LARGEST_READING);

  private SensorReader() {}

  static long periodNs(Section sensor) {
    return Math.round(1e9 / sensor.number("rate", FREQUENCY, RATES, model(sensor).rate()));
  }

  /** The flaws that last the whole flight, which may be those of a named model. */
  static SensorFlaws standing(Section sensor) {
    return read(sensor, model(sensor), "sensor", Window.ALWAYS);
  }

  static SensorFlaws scheduled(Section sensor, String name, Window window) {
    return read(sensor, SensorModel.PERFECT, name, window);
  }

  private static SensorModel model(Section sensor) {
    String name = sensor.has("model") ? sensor.choice("model", SensorModel.NAMES) : "";
    return SensorModel.NAMED.getOrDefault(name, SensorModel.PERFECT);
  }

  private static SensorFlaws read(Section sensor, SensorModel model, String name, Window window) {
    return new SensorFlaws(
        name,
        window,
        new Response(
            sensor.timeNs("delay", FaultReader.LONGEST_DELAY, 0),
            lag(sensor, "rise", model.rise()),
            lag(sensor, "fall", model.fall()),
            sensor.number("scale", SHARE, SCALES, 1)),
        sensor.number("bias", NUMBER, OFFSETS, 0),
        sensor.number("drift", NUMBER, OFFSETS, 0),
        noise(sensor, model),
        sensor.number("quantum", NUMBER, SIZES, model.quantum()),
        range(sensor.section("range")),
        sensor.flag("stuck"),
        sensor.number("dropout", SHARE, SHARES, 0));
  }

  private static double lag(Section sensor, String way, double ofModel) {
    if (!sensor.hasSection("lag")) {
      return sensor.number("lag", TIME, LAGS, ofModel);
    }
    // With no model to supply it, a way that was left out would silently have no lag at all.
    Section lag = sensor.section("lag");
    return ofModel > 0 ? lag.number(way, TIME, LAGS, ofModel) : lag.number(way, TIME, LAGS);
  }

  private static Noise noise(Section sensor, SensorModel model) {
    Section spikes = sensor.section("spikes");
    boolean spiky = sensor.has("spikes");
    return new Noise(
        sensor.number("noise", NUMBER, SIZES, 0),
        sensor.number("noise_share", SHARE, SHARES, model.noiseShare()),
        spiky ? spikes.number("share", SHARE, SHARES) : 0,
        spiky ? spikes.number("size", NUMBER, SIZES) : 0);
  }

  private static Range range(Section range) {
    double lowest = range.number("min", NUMBER, OFFSETS, Range.ANY.lowest());
    double highest = range.number("max", NUMBER, OFFSETS, Range.ANY.highest());
    if (highest <= lowest) {
      throw range.error("max", "must be above min, which is " + Words.number(lowest, 6));
    }
    return Range.between(lowest, highest);
  }
}
