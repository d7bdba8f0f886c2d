package isobench.bench.study.regression;

import static isobench.plants.Dimension.NUMBER;

import isobench.bench.output.files.OutputFile;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.FlatKeys;
import isobench.bench.scenario.document.Quantities;
import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import isobench.plants.Range;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A baseline as YAML, in format 1, beside its scenario. */
final class BaselineFile {
  /** From the file's own precision up to everything. */
  static final Range TOLERANCES = Range.between(1e-6, 1);

  private static final String FORMAT = "1";
  private static final String SUFFIX = ".baseline";
  private static final Pattern ENDING = Pattern.compile("(?i)\\.ya?ml$");
  private static final int COLUMNS = 7;

  /** Values are rounded to this many digits of their scale, so rounding seldom shows in a diff. */
  private static final int DIGITS = 8;

  private static final int FEWEST_DIGITS = 3;

  private BaselineFile() {}

  /** circle.yaml has circle.baseline.yaml. */
  static Path beside(Path scenario) {
    String name = scenario.getFileName().toString();
    Matcher ending = ENDING.matcher(name);
    return scenario.resolveSibling(
        ending.find() ? ending.replaceFirst(SUFFIX + "$0") : name + SUFFIX + ".yaml");
  }

  static boolean isYaml(Path file) {
    return ENDING.matcher(file.toString()).find();
  }

  static boolean isBaseline(Path file) {
    return stem(file).endsWith(SUFFIX);
  }

  static String stem(Path file) {
    return ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst("");
  }

  static Baseline read(Path file) {
    return Document.read(file).read(BaselineFile::read);
  }

  private static Baseline read(Section root) {
    String version = root.optionalText("recorded_with").orElse("a later isobench");
    if (!root.text("format").equals(FORMAT)) {
      throw root.error("format", "this isobench reads format " + FORMAT + "; use " + version);
    }
    Map<Scale, Double> scales = new EnumMap<>(Scale.class);
    for (Scale scale : EnumSet.complementOf(EnumSet.of(Scale.COUNT))) {
      scales.put(
          scale, root.section("scales").number(scale.key(), scale.dimension, Range.POSITIVE));
    }
    Map<BaselineFigure, Double> figures = new EnumMap<>(BaselineFigure.class);
    for (BaselineFigure kept : BaselineFigure.values()) {
      if (root.section("figures").has(kept.key())) {
        figures.put(kept, root.section("figures").number(kept.key(), NUMBER, Range.ANY));
      }
    }
    List<Checkpoint> path = path(root.section("path"));
    if (path.isEmpty()) {
      throw root.error("path", "must be given");
    }
    Map<String, String> scenario = new LinkedHashMap<>();
    Section keys = root.section("scenario");
    keys.keys().forEach(key -> scenario.put(key, keys.text(key)));
    double tolerance = root.number("tolerance", Dimension.SHARE, TOLERANCES);
    return new Baseline(
        tolerance,
        root.flag("lockstep"),
        scales,
        figures,
        path,
        scenario,
        version.replaceFirst("^isobench ", ""));
  }

  private static List<Checkpoint> path(Section section) {
    List<Checkpoint> path = new ArrayList<>();
    for (String key : section.keys()) {
      long timeNs;
      try {
        Range times = Range.between(0, Section.LONGEST_TIME);
        timeNs = Math.round(1e9 * Quantities.parse(key, Dimension.TIME, times));
      } catch (IllegalArgumentException wrong) {
        throw section.error(key, String.valueOf(wrong.getMessage()));
      }
      if (!path.isEmpty() && timeNs <= path.get(path.size() - 1).timeNs()) {
        throw section.error(key, "must be later than the time before it");
      }
      double[] row = section.numbers(key, NUMBER, Range.ANY, COLUMNS);
      path.add(new Checkpoint(timeNs, row[0], row[1], row[2], row[3], row[4], row[5], row[6]));
    }
    return path;
  }

  static void write(Baseline baseline, Path file) {
    OutputFile.replace(file, text(baseline));
  }

  private static String text(Baseline baseline) {
    List<String> lines = new ArrayList<>();
    lines.add("# Written by 'isobench check --record', which keeps a tolerance that you edit.");
    lines.add("format: " + FORMAT);
    lines.add("recorded_with: isobench " + baseline.version());
    lines.add("lockstep: " + baseline.repeatable());
    lines.add("tolerance: " + Words.number(100 * baseline.tolerance(), 6) + "% # of each scale");
    lines.add("scales: # SI, like all below");
    baseline
        .scales()
        .forEach((k, size) -> lines.add("  " + k.key() + ": " + Words.number(size, 3)));
    lines.add("figures:");
    baseline
        .figures()
        .forEach((k, value) -> lines.add("  " + k.key() + ": " + cell(baseline, k.scale, value)));
    lines.add("path: # t: [x, y, altitude, error, and since the row before: peak error,");
    lines.add("      #     rms turn rate, rms tilt]");
    baseline.path().forEach(point -> lines.add("  " + row(baseline, point)));
    lines.add("scenario: # as it was flown, to name later edits");
    baseline.scenario().forEach((key, value) -> lines.add("  " + FlatKeys.line(key, value)));
    return String.join("\n", lines) + "\n";
  }

  private static String row(Baseline baseline, Checkpoint point) {
    List<String> cells =
        List.of(
            cell(baseline, Scale.POSITION, point.x()),
            cell(baseline, Scale.POSITION, point.y()),
            cell(baseline, Scale.ALTITUDE, point.altitude()),
            cell(baseline, Scale.ERROR, point.error()),
            cell(baseline, Scale.ERROR, point.peakError()),
            cell(baseline, Scale.TURN_RATE, point.rmsTurnRate()),
            cell(baseline, Scale.ANGLE, point.rmsTilt()));
    return BigDecimal.valueOf(point.timeNs(), 9).stripTrailingZeros().toPlainString()
        + ": "
        + cells;
  }

  private static String cell(Baseline baseline, Scale scale, double value) {
    int digits = DIGITS + magnitude(value) - magnitude(baseline.size(scale));
    return Words.number(value, Math.max(FEWEST_DIGITS, digits));
  }

  private static int magnitude(double value) {
    BigDecimal exact = new BigDecimal(value);
    return exact.precision() - exact.scale();
  }
}
