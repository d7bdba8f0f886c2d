package isobench.bench.scenario;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.SHARE;
import static isobench.plants.Dimension.SPEED;
import static isobench.plants.Dimension.TIME;

import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import isobench.plants.Range;
import java.util.OptionalDouble;

/** The numbers under {@code preflight}, each of which takes the place of a standard one. */
public enum PreflightKey {
  PASS_RATE("pass_rate", SHARE, 1),
  DELAY_MARGIN("delay_margin", TIME, FaultReader.LONGEST_DELAY),
  BLACKOUT("blackout", TIME, Section.LONGEST_TIME),
  DROPOUT("dropout", TIME, Section.LONGEST_TIME),
  RECOVER_WITHIN("recover_within", TIME, Section.LONGEST_TIME),
  WIND("scatter.wind", SPEED, 200),
  GUSTS("scatter.gusts", SPEED, 50),
  MASS("scatter.mass", SHARE, 0.9),
  AERODYNAMICS("scatter.aerodynamics", SHARE, 0.9),
  START("scatter.start", LENGTH, 1e6),
  HEADING("scatter.heading", ANGLE, Math.PI),
  LOSS("scatter.loss", SHARE, 1),
  SENSOR_SCALE("scatter.sensor_scale", SHARE, 0.9),
  SENSOR_LAG("scatter.sensor_lag", SHARE, 0.9);

  private static final String SCATTER = "scatter.";

  private final String path;
  private final Dimension dimension;
  private final double most;

  PreflightKey(String path, Dimension dimension, double most) {
    this.path = path;
    this.dimension = dimension;
    this.most = most;
  }

  /** Such as preflight.scatter.wind. */
  public String dotted() {
    return "preflight." + path;
  }

  /** One of its values with its unit. */
  public String shown(double value) {
    return Words.quantity(value, dimension);
  }

  OptionalDouble read(Section preflight, double period) {
    Section holder = path.startsWith(SCATTER) ? preflight.section("scatter") : preflight;
    String key = path.replace(SCATTER, "");
    // An outage that fell between two samples, or a pass rate of 0, would be a check that cannot
    // fail.
    Range range =
        switch (this) {
          case BLACKOUT, DROPOUT -> Range.between(period, most);
          case PASS_RATE -> Range.positiveUpTo(most);
          default -> Range.between(0, most);
        };
    return holder.has(key)
        ? OptionalDouble.of(holder.number(key, dimension, range))
        : OptionalDouble.empty();
  }
}
