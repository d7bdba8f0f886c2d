package isobench.bench.study.stability;

import static isobench.plants.Dimension.LENGTH;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Sensing;
import isobench.bench.scenario.text.Words;
import isobench.plants.Maths;

/**
 * How near a sensor can hold an isoline at best: the reading's error over the gradient. That error
 * is one deviation of its noise, rounding, turbulence and meander, and all of its offset.
 *
 * @param error of a reading on the line's mean slope, in the field's units
 * @param typical metres, on that slope
 * @param flattest metres, where the field is flattest, which bounds the largest distance of a lap
 */
public record SensorReach(double error, double typical, double flattest) {
  /** A flatter spot is a saddle's, and is passed before the vehicle can stray so far. */
  private static final double FLATTEST_SHARE = 0.1; // of the mean gradient

  public static SensorReach of(Scenario scenario, Route route) {
    double mean = route.meanGradient();
    double least = Math.max(route.isoline().minGradient(), FLATTEST_SHARE * mean);
    double error = errorOn(scenario, mean);
    return new SensorReach(error, error / mean, errorOn(scenario, least) / least);
  }

  private static double errorOn(Scenario scenario, double gradient) {
    var sensing = new Sensing(scenario);
    double offset =
        Math.max(Math.abs(sensing.offset(0)), Math.abs(sensing.offset(scenario.duration())));
    return Maths.length(sensing.white(), sensing.correlated(gradient)) / sensing.scale() + offset;
  }

  public String inWords() {
    if (error == 0) {
      return "its readings have no error, which no real sensor's do";
    }
    String best = Words.quantity(flattest, LENGTH);
    String usual = Words.quantity(typical, LENGTH);
    return "an error of %s in the reading holds this isoline within %s at best%s"
        .formatted(
            Words.number(error),
            best,
            best.equals(usual) ? "" : ", and " + usual + " on its mean slope");
  }
}
