package isobench.bench.flight.verdict;

import isobench.bench.scenario.Figure;
import isobench.plants.Truth;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gathers the extremes of height, airspeed and alpha over some rows, and the time on a stop. */
final class EnvelopeMeter {
  private double altitudeError = Double.NaN;
  private double lowestAirspeed = Double.NaN;
  private double highestAirspeed = Double.NaN;
  private double alpha = Double.NaN;
  private double periodsOnAStop;
  private long periods = -1;

  void add(Truth truth) {
    if (++periods == 0) {
      // What happened before the first row lies outside the window.
      altitudeError = truth.altitudeError;
      lowestAirspeed = truth.airspeed;
      highestAirspeed = truth.airspeed;
      alpha = Math.abs(truth.alpha);
      return;
    }
    altitudeError = Math.max(altitudeError, truth.crestAltitudeError);
    lowestAirspeed = Math.min(lowestAirspeed, truth.troughAirspeed);
    highestAirspeed = Math.max(highestAirspeed, truth.crestAirspeed);
    alpha = Math.max(alpha, truth.crestAlpha);
    periodsOnAStop += truth.saturation;
  }

  /** Those that the vehicle has. */
  Map<Figure, Double> figures() {
    Map<Figure, Double> figures = new LinkedHashMap<>();
    figures.put(Figure.ALTITUDE_ERROR, altitudeError);
    figures.put(Figure.MIN_AIRSPEED, lowestAirspeed);
    figures.put(Figure.MAX_AIRSPEED, highestAirspeed);
    figures.put(Figure.MAX_ALPHA, alpha);
    figures.put(Figure.SATURATION, periods > 0 ? periodsOnAStop / (double) periods : Double.NaN);
    figures.values().removeIf(value -> value.isNaN());
    return figures;
  }
}
