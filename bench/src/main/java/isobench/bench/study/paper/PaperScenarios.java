package isobench.bench.study.paper;

import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import java.util.List;

/** The set-ups of the paper's section 7, each a built-in example with some keys changed. */
final class PaperScenarios {
  /** Of every vehicle but the fixed-wing (m/s). */
  static final double SPEED = 0.5;

  /** Of the isoline of section 7.1 (m), where 30·exp(−0.1·r) is 20. */
  static final double RADIUS = 10 * StrictMath.log(1.5);

  /** The eight starts of section 7.1: four outside the isoline, then four inside. */
  static final List<String> STARTS =
      List.of(
          start(15, -5, 108),
          start(15, 15, 180),
          start(-5, 15, 90),
          start(-5, -5, 0),
          start(6, 5, 0),
          start(5, 6, 90),
          start(4, 5, 180),
          start(5, 4, -90));

  /** The proportional gains that sections 7.1 and 7.3 compare. */
  static final List<Integer> C1_VALUES = List.of(1, 5, 10, 30, 50);

  static final List<String> C1_NAMES = C1_VALUES.stream().map(c1 -> "c1 = " + c1).toList();

  private PaperScenarios() {}

  /** The assignment of a start, in metres and degrees. */
  static String start(int x, int y, int heading) {
    return "plant.start={x: " + x + ", y: " + y + ", heading: " + heading + "deg}";
  }

  /** Section 7.1: the Dubins vehicle on the exponential field, under the PI-like law. */
  static Document circle() {
    return ScenarioFiles.open("circle").set("require={after: 200}");
  }

  /** Section 7.3: the Dubins vehicle on three Gaussians, under the P-like law. */
  static Document gaussians() {
    return ScenarioFiles.open("single-integrator")
        .set("plant.type=dubins", "sensor.rate=100", "duration=1000", "require={after: 200}");
  }

  /** Section 7.3: the Crazyflie on the same field. */
  static Document crazyflie() {
    return ScenarioFiles.open("crazyflie").set("duration=1000", "require={after: 200}");
  }
}
