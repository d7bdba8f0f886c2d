package isobench.bench.scenario;

import isobench.plants.Maths;
import isobench.plants.field.Air;
import isobench.plants.sensor.SensorFlaws;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How far and how late a scenario's readings are at its level, from all that lasts the whole
 * flight. Errors are in the field's unit, and random ones are standard deviations.
 */
public final class Sensing {
  private final Scenario scenario;
  private final List<SensorFlaws> flaws;
  private final Air air;
  private final double level;

  public Sensing(Scenario scenario) {
    this.scenario = scenario;
    flaws = scenario.faults().standing().sensor();
    air = scenario.site().air();
    level = scenario.setup().level();
  }

  /** What is new in each reading: noise, spikes and rounding. A filter can average it away. */
  public double white() {
    return Math.sqrt(sum(it -> it.added().variance(level) + it.quantum() * it.quantum() / 12));
  }

  /** What turbulence and meander add, where the field has this slope (per metre). */
  public double correlated(double gradient) {
    return Maths.length(turbulent(), meandering(gradient));
  }

  /** For how long (s) the vehicle meets the same {@link #correlated} error; 0 if there is none. */
  public double correlationTime(double gradient) {
    Air.Turbulence eddies = air.turbulence();
    double crossing =
        1 / Maths.length(scenario.setup().speed() / eddies.length(), 1 / eddies.time());
    double turbulent = turbulent() * turbulent();
    double meandering = meandering(gradient) * meandering(gradient);
    double both = turbulent + meandering;
    return both > 0 ? (turbulent * crossing + meandering * air.meander().time()) / both : 0;
  }

  /** The true value less the level, where the sensor reads the level: scale, bias and drift. */
  public double offset(double seconds) {
    double value = level;
    for (int i = flaws.size() - 1; i >= 0; i--) {
      SensorFlaws each = flaws.get(i);
      value = (value - each.bias() - each.drift() * seconds) / each.response().scale();
    }
    return value - level;
  }

  /** What the sensor multiplies the field's slope by, and so the loop's gain. */
  public double scale() {
    return flaws.stream().mapToDouble(it -> it.response().scale()).reduce(1, (a, b) -> a * b);
  }

  /** The sensor's delay and time constant together (s), with the mean of rise and fall. */
  public double lag() {
    return sum(it -> it.lag() + (double) it.delayNs() / 1e9);
  }

  /** Whether the level is at or beyond an end of the sensor's range. */
  public boolean saturates() {
    return flaws.stream()
        .anyMatch(it -> level <= it.range().lowest() || level >= it.range().highest());
  }

  /** Whether every reading that comes is the field's value at that instant, air apart. */
  public boolean isPerfect() {
    return white() == 0 && lag() == 0 && offset(0) == 0 && offset(1) == 0 && scale() == 1;
  }

  private double turbulent() {
    return air.turbulence().intensity() * Math.abs(level);
  }

  private double meandering(double gradient) {
    return air.meander().size() * gradient * scale();
  }

  private double sum(ToDoubleFunction<SensorFlaws> part) {
    return flaws.stream().mapToDouble(part).sum();
  }
}
