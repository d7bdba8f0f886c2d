package isobench.bench.scenario;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;

import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.control.Direction;
import isobench.plants.BadInput;
import isobench.plants.Range;
import isobench.plants.field.Isoline;

/** Reads {@code plant.start}, which is a place and a heading, or the word on-isoline. */
final class StartReader {
  static final Range PLACES = Range.between(-1e8, 1e8);

  private static final String KEY = "start";
  private static final String ON_ISOLINE = "on-isoline";

  private final Section plant;
  private final Section controller;

  StartReader(Section root) {
    plant = root.section("plant");
    controller = root.section("controller");
  }

  boolean isOnIsoline() {
    if (!plant.has(KEY) || plant.hasSection(KEY)) {
      return false;
    } else if (plant.hasList(KEY) || !plant.text(KEY).equalsIgnoreCase(ON_ISOLINE)) {
      throw error("must be " + ON_ISOLINE + ", or a place such as {x: 0, y: 0, heading: 90deg}");
    }
    return true;
  }

  /** Whether the place is given as lon and lat, and not as x and y. */
  boolean isLonLat() {
    Section start = plant.section(KEY);
    boolean lonLat = start.has("lon") || start.has("lat");
    if (lonLat && (start.has("x") || start.has("y"))) {
      throw error("must have either x and y, or lon and lat");
    }
    return lonLat;
  }

  double x() {
    if (isLonLat()) {
      throw error(
          "has lon and lat, but the field is not tied to the Earth; give x and y, or for a map say what its coordinates are in field.crs");
    }
    return plant.section(KEY).number("x", LENGTH, PLACES);
  }

  double y() {
    return plant.section(KEY).number("y", LENGTH, PLACES);
  }

  /** Always in degrees, unlike a heading. */
  double longitude() {
    return degrees("lon", 360);
  }

  double latitude() {
    return degrees("lat", 90);
  }

  double heading() {
    return plant.section(KEY).number("heading", ANGLE, Range.between(-1e3, 1e3), 0);
  }

  double level() {
    return controller.number("level", NUMBER, Range.ANY);
  }

  /** The heading at a line's first vertex, in the direction that the controller is to fly. */
  double along(Isoline line) {
    boolean usual = controller.choice("direction", Direction.CLOCKWISE) == Direction.CLOCKWISE;
    return usual ? line.heading(0) : line.heading(0) - Math.copySign(Math.PI, line.heading(0));
  }

  BadInput noIsoline(String advice) {
    return error(
        "the field has no closed isoline at level %s%s; choose another controller.level, or give a place"
            .formatted(Words.number(level(), 6), advice));
  }

  BadInput error(String cause) {
    return plant.error(KEY, cause);
  }

  private double degrees(String key, double most) {
    Section start = plant.section(KEY);
    boolean hasUnit = start.has(key) && start.text(key).matches(".*(deg|°|rad)\\s*");
    return hasUnit
        ? Math.toDegrees(
            start.number(key, ANGLE, Range.between(-Math.toRadians(most), Math.toRadians(most))))
        : start.number(key, NUMBER, Range.between(-most, most));
  }
}
