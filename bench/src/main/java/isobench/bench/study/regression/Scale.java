package isobench.bench.study.regression;

import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.util.Locale;

/** A kind of value. A baseline states how large each kind was, and its tolerance is a share. */
enum Scale {
  /** The width of the path. */
  POSITION(Dimension.LENGTH),
  ALTITUDE(Dimension.LENGTH),
  ERROR(Dimension.NUMBER),
  TURN_RATE(Dimension.TURN_RATE),
  ANGLE(Dimension.ANGLE),
  SPEED(Dimension.SPEED),
  TIME(Dimension.TIME),
  /** It has no scale, and must be the same. */
  COUNT(Dimension.NUMBER);

  final Dimension dimension;

  Scale(Dimension dimension) {
    this.dimension = dimension;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String shown(double value) {
    return Words.measured(value, dimension);
  }
}
