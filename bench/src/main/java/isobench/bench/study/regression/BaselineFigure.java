package isobench.bench.study.regression;

import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.plants.Dimension;
import java.util.Locale;

/**
 * The figures that a baseline keeps. Their names are its keys, and must never change. Laps are left
 * out: they depend on how finely a release traces the isoline, and the path says more.
 */
enum BaselineFigure {
  FLOWN(new Figure("flown", "time flown", Dimension.TIME), Scale.TIME),
  MAX_ABS_ERROR(Figure.MAX_ABS_ERROR, Scale.ERROR),
  RMS_ERROR(Figure.RMS_ERROR, Scale.ERROR),
  MAX_DISTANCE(Figure.MAX_DISTANCE, Scale.POSITION),
  MAX_BANK(Figure.MAX_BANK, Scale.ANGLE),
  MAX_TILT(Figure.MAX_TILT, Scale.ANGLE),
  MIN_SPEED(Figure.MIN_SPEED, Scale.SPEED),
  MAX_SPEED(Figure.MAX_SPEED, Scale.SPEED),
  COMMAND_SWING(Figure.COMMAND_SWING, Scale.TURN_RATE),
  LOST(Figure.LOST, Scale.COUNT),
  FAILSAFES(Figure.FAILSAFES, Scale.COUNT);

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and an enum.
  final Figure figure;

  final Scale scale;

  BaselineFigure(Figure figure, Scale scale) {
    this.figure = figure;
    this.scale = scale;
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it covers the scenario's steady window, and not the whole flight. */
  boolean isSteady() {
    return Figure.WINDOWED.contains(figure);
  }

  /** NaN if it was not measured. */
  double of(Result result) {
    return this == FLOWN ? (double) result.outcome().flownNs() / 1e9 : result.figure(figure);
  }
}
