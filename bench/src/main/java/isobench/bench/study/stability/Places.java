package isobench.bench.study.stability;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.field.Geography;

/** Names a spot so that a user can find it on the map. */
final class Places {
  private Places() {}

  static String words(Scenario scenario, Spot spot) {
    Geography geography = scenario.site().geography();
    if (geography == null) {
      return "x " + metres(spot.x()) + ", y " + metres(spot.y());
    }
    double[] lonLat = lonLat(geography, spot);
    return "lon " + Words.number(lonLat[0], 7) + ", lat " + Words.number(lonLat[1], 7);
  }

  private static String metres(double value) {
    return Words.number(Math.rint(1e3 * value) / 1e3);
  }

  static Json json(Scenario scenario, Spot spot) {
    Json json = new Json().put("x", spot.x()).put("y", spot.y());
    Geography geography = scenario.site().geography();
    if (geography != null) {
      double[] lonLat = lonLat(geography, spot);
      json.put("lon", lonLat[0]).put("lat", lonLat[1]);
    }
    return json.put("gradient", spot.gradient()).put("curvature", spot.curvature());
  }

  private static double[] lonLat(Geography geography, Spot spot) {
    double[] lonLat = new double[2];
    geography.toLonLat(spot.x(), spot.y(), lonLat);
    return lonLat;
  }
}
