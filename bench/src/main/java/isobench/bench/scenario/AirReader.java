package isobench.bench.scenario;

import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.SHARE;
import static isobench.plants.Dimension.TIME;

import isobench.bench.scenario.document.Section;
import isobench.plants.Maths;
import isobench.plants.Range;
import isobench.plants.Truth;
import isobench.plants.field.Air;
import isobench.plants.field.PlumeField;
import isobench.plants.field.StabilityClass;
import java.util.List;
import java.util.stream.Stream;

/** Reads what the air does to a field: {@code turbulence}, {@code meander} and the plume. */
final class AirReader {
  private static final Range HEIGHTS = Range.between(0, 1e5); // m
  private static final Range LENGTHS = Range.between(1e-3, 1e7); // m
  private static final Range TIMES = Range.between(1e-3, Section.LONGEST_TIME);
  private static final Range AMOUNTS = Range.between(0, 1e30);
  private static final double LEAST_WIND = 0.01; // m/s

  private AirReader() {}

  static Air read(Section root, boolean plume) {
    Section field = root.section("field");
    SteadyWind wind = wind(root, plume);
    return new Air(
        field.has("turbulence") ? turbulence(field.section("turbulence")) : Air.Turbulence.NONE,
        field.has("meander") ? meander(field.section("meander")) : Air.Meander.NONE,
        wind.east(),
        wind.north());
  }

  static PlumeField plume(Section root) {
    Section field = root.section("field");
    List<String> classes = Stream.of(StabilityClass.values()).map(Enum::name).toList();
    StabilityClass stability = StabilityClass.valueOf(field.choice("stability", classes));
    SteadyWind wind = wind(root, true);
    if (Maths.length(wind.east(), wind.north()) < LEAST_WIND) {
      throw field.error(
          "wind",
          "a plume needs a wind to carry it; add wind: {east: 5, north: 0}, to the field or to the scenario");
    }
    double[] at = SiteReader.place(field, "source");
    return new PlumeField(
        new PlumeField.Source(
            at[0],
            at[1],
            field.number("height", LENGTH, HEIGHTS),
            field.number("rate", NUMBER, Range.positiveUpTo(AMOUNTS.highest()))),
        stability,
        wind.east(),
        wind.north(),
        field.has("slice") ? field.number("slice", LENGTH, HEIGHTS) : altitude(root),
        field.number("background", NUMBER, AMOUNTS, 0));
  }

  private static SteadyWind wind(Section root, boolean plume) {
    Section field = root.section("field");
    return SteadyWind.read((plume && field.has("wind") ? field : root).section("wind"));
  }

  /** Each plant has a default of its own, so it is asked. */
  private static double altitude(Section root) {
    Vehicle vehicle = Vehicle.readAnywhere(root);
    Truth truth = new Truth();
    vehicle.model().create(vehicle.launch()).observe(truth);
    return truth.altitude;
  }

  private static Air.Turbulence turbulence(Section section) {
    return new Air.Turbulence(
        section.number("intensity", SHARE, Range.between(0, 3)),
        section.number("length", LENGTH, LENGTHS),
        section.number("time", TIME, TIMES));
  }

  private static Air.Meander meander(Section section) {
    return new Air.Meander(
        section.number("size", LENGTH, Range.between(0, LENGTHS.highest())),
        section.number("time", TIME, TIMES));
  }
}
