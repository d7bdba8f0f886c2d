package isobench.plants.sensor;

import isobench.plants.Maths;
import isobench.plants.NormalDraws;
import isobench.plants.RandomStreams;
import java.util.List;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.FastMath;

/** Turns the field's true value into a reading, once a sample period. */
public final class Sensor {
  private final Stage[] stages;

  /** A sensor whose flaws act one after another. */
  public Sensor(List<SensorFlaws> flaws, long periodNs, long seed) {
    stages = flaws.stream().map(each -> new Stage(each, periodNs, seed)).toArray(Stage[]::new);
  }

  /** The reading, or NaN in a dropout. */
  public double read(double trueValue, long timeNs) {
    double reading = trueValue;
    for (Stage stage : stages) {
      reading = stage.spoil(reading, timeNs);
    }
    return reading;
  }

  private static final class Stage {
    private final SensorFlaws flaws;
    private final NormalDraws noise;
    private final NormalDraws proportionalNoise;
    private final RandomGenerator spikes;
    private final RandomGenerator dropouts;
    private final double[] history;
    private final double keptRising;
    private final double keptFalling;
    private long taken;
    private double lagged = Double.NaN;
    private double stuckAt = Double.NaN;

    Stage(SensorFlaws flaws, long periodNs, long seed) {
      this.flaws = flaws;
      noise = new NormalDraws(RandomStreams.of(seed, flaws.name() + " noise"));
      proportionalNoise = new NormalDraws(RandomStreams.of(seed, flaws.name() + " noise share"));
      spikes = RandomStreams.of(seed, flaws.name() + " spikes");
      dropouts = RandomStreams.of(seed, flaws.name() + " dropouts");
      history = new double[Math.toIntExact((flaws.delayNs() + periodNs / 2) / periodNs + 1)];
      keptRising = kept(flaws.response().rise(), periodNs);
      keptFalling = kept(flaws.response().fall(), periodNs);
    }

    private static double kept(double timeConstant, long periodNs) {
      return timeConstant > 0 ? FastMath.exp(-((double) periodNs / 1e9) / timeConstant) : 0;
    }

    double spoil(double input, long timeNs) {
      double delayed = delay(input);
      if (!flaws.window().contains(timeNs)) {
        return input;
      }
      double reading = flaws.response().scale() * lag(delayed) + flaws.bias();
      reading += flaws.drift() * (double) (timeNs - flaws.window().fromNs()) / 1e9;
      reading = addNoise(reading);
      if (flaws.quantum() > 0) {
        reading = flaws.quantum() * Math.rint(reading / flaws.quantum());
      }
      reading = Maths.clamp(reading, flaws.range().lowest(), flaws.range().highest());
      if (flaws.stuck()) {
        stuckAt = Double.isNaN(stuckAt) ? reading : stuckAt;
        reading = stuckAt;
      }
      return flaws.dropout() > 0 && dropouts.nextDouble() < flaws.dropout() ? Double.NaN : reading;
    }

    private double addNoise(double clean) {
      Noise added = flaws.added();
      double reading = clean;
      if (added.deviation() > 0) {
        reading += added.deviation() * noise.next();
      }
      if (added.share() > 0) {
        reading += added.share() * clean * proportionalNoise.next();
      }
      if (added.spikeShare() > 0 && spikes.nextDouble() < added.spikeShare()) {
        reading += spikes.nextBoolean() ? added.spikeSize() : -added.spikeSize();
      }
      return reading;
    }

    /** Until the delay has passed, the first reading repeats. */
    private double delay(double input) {
      history[(int) (taken++ % history.length)] = input;
      return history[taken < history.length ? 0 : (int) (taken % history.length)];
    }

    /** A dropout upstream passes through, and leaves the lag's memory alone. */
    private double lag(double input) {
      if (keptRising + keptFalling == 0 || Double.isNaN(input)) {
        return input;
      }
      double kept = input > lagged ? keptRising : keptFalling;
      lagged = Double.isNaN(lagged) ? input : kept * lagged + (1 - kept) * input;
      return lagged;
    }
  }
}
