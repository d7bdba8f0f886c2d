package isobench.bench.scenario;

import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.SPEED;

import isobench.bench.scenario.document.Section;
import isobench.plants.Range;
import isobench.plants.field.CircularField;
import isobench.plants.field.DriftingField;
import isobench.plants.field.Field;
import isobench.plants.field.GaussianField;
import isobench.plants.field.Isoline;
import isobench.plants.field.PlumeField;
import isobench.plants.field.RangeField;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Reads {@code field} and {@code plant.start}. */
final class SiteReader {
  private static final List<String> TYPES =
      List.of("circular", "gaussians", "range", "plume", "file");
  private static final Range DRIFTS = Range.between(-1e3, 1e3); // m/s
  private static final Range PEAKS = Range.between(-1e30, 1e30);

  private SiteReader() {}

  static Site read(Section root) {
    Section field = root.section("field");
    String type = field.choice("type", TYPES);
    var start = new StartReader(root);
    Site still = type.equals("file") ? MapSite.read(root, start) : byFormula(type, root, start);
    double east = field.section("drift").number("east", SPEED, DRIFTS, 0);
    double north = field.section("drift").number("north", SPEED, DRIFTS, 0);
    return new Site(
        east == 0 && north == 0 ? still.field() : new DriftingField(still.field(), east, north),
        still.description(),
        field.optionalText("units").orElse(still.units()),
        still.geography(),
        still.checksum(),
        still.x(),
        still.y(),
        still.heading(),
        still.warnings(),
        AirReader.read(root, type.equals("plume")),
        still.misreading());
  }

  private static Site byFormula(String type, Section root, StartReader start) {
    Section field = root.section("field");
    Field formula = type.equals("plume") ? AirReader.plume(root) : formula(type, field);
    String description = type + " field";
    if (!start.isOnIsoline()) {
      return new Site(
          formula, description, "", null, "", start.x(), start.y(), start.heading(), List.of());
    }
    List<Section> centred = type.equals("gaussians") ? field.sections("bumps") : List.of(field);
    Stream<double[]> summits =
        formula instanceof PlumeField plume
            ? Stream.of(plume.peak())
            : centred.stream().map(each -> place(each, "center"));
    Isoline longest =
        summits
            .flatMap(at -> Isoline.trace(formula, start.level(), at[0], at[1], 0).stream())
            .filter(Isoline::closed)
            .max(Comparator.comparingDouble(Isoline::length))
            .orElseThrow(() -> start.noIsoline(""));
    return new Site(
        formula,
        description,
        "",
        null,
        "",
        longest.x(0),
        longest.y(0),
        start.along(longest),
        List.of());
  }

  private static Field formula(String type, Section field) {
    if (type.equals("gaussians")) {
      List<Section> bumps = field.sections("bumps");
      if (bumps.isEmpty()) {
        throw field.error("bumps", "must list at least one {peak, center, spread}");
      }
      return new GaussianField(bumps.stream().map(SiteReader::bump).toList());
    }
    double[] center = place(field, "center");
    return type.equals("circular")
        ? new CircularField(
            field.number("peak", NUMBER, PEAKS),
            field.number("decay", NUMBER, Range.POSITIVE),
            center[0],
            center[1])
        : new RangeField(
            field.number("peak", NUMBER, PEAKS, 0),
            field.number("slope", NUMBER, Range.positiveUpTo(1e20), 1),
            center[0],
            center[1]);
  }

  private static GaussianField.Bump bump(Section bump) {
    double[] center = place(bump, "center");
    return new GaussianField.Bump(
        bump.number("peak", NUMBER, PEAKS),
        center[0],
        center[1],
        bump.number("spread", NUMBER, Range.POSITIVE));
  }

  /** The origin, if it is not given. */
  static double[] place(Section section, String key) {
    return section.has(key) ? section.numbers(key, LENGTH, StartReader.PLACES, 2) : new double[2];
  }
}
