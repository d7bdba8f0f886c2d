package isobench.bench.cli;

import isobench.bench.scenario.document.Quantities;
import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.plants.Dimension;
import isobench.plants.Range;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle how a map is read. Each has a key of the same name in a scenario. */
final class MapReading {
  private final Map<Choice, String> choices = new EnumMap<>(Choice.class);

  @Option(
      names = "--index",
      paramLabel = "DIM=N",
      description =
          "The time or level to take: its number from 0, its date, or a span such as 0.9..1.1.")
  private Map<String, String> index = new LinkedHashMap<>();

  @Option(
      names = "--smoothing",
      paramLabel = "LENGTH",
      description = "Blur by a Gaussian of this standard deviation; 0 keeps the exact fit.")
  private @Nullable String smoothing;

  @Option(
      names = "--max-gap",
      paramLabel = "LENGTH",
      description = "There is no data farther than this from a scattered point.")
  private String maxGap = "0";

  @Option(
      names = "--value",
      paramLabel = "NAME",
      description = "The column, variable or band, or the start of its name.")
  void value(String name) {
    choices.put(Choice.VALUE, name);
  }

  @Option(
      names = "--member",
      paramLabel = "NAME",
      description = "The file to take from a ZIP archive.")
  void member(String name) {
    choices.put(Choice.MEMBER, name);
  }

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet to take from a workbook.")
  void sheet(String name) {
    choices.put(Choice.SHEET, name);
  }

  @Option(
      names = "--x-column",
      paramLabel = "NAME",
      description = "A table's column of x or longitude, by name or from 1.")
  void xColumn(String name) {
    choices.put(Choice.X_COLUMN, name);
  }

  @Option(names = "--y-column", paramLabel = "NAME", description = "Its column of y or latitude.")
  void yColumn(String name) {
    choices.put(Choice.Y_COLUMN, name);
  }

  @Option(
      names = "--crs",
      paramLabel = "SYSTEM",
      description = "lonlat, metres, km, feet, EPSG:n, PROJ text or WKT.")
  void crs(String system) {
    choices.put(Choice.CRS, system);
  }

  @Option(
      names = "--missing",
      paramLabel = "MARK",
      description = "What else marks a missing value; or none, if every number is data.")
  void missing(String mark) {
    choices.put(Choice.MISSING, mark);
  }

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "A table's separator: one character, tab or space.")
  void separator(String separator) {
    choices.put(Choice.SEPARATOR, separator);
  }

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "Its decimal mark: point or comma.")
  void decimal(String mark) {
    choices.put(Choice.DECIMAL, mark);
  }

  @Option(names = "--encoding", paramLabel = "NAME", description = "Its code page, such as GBK.")
  void encoding(String name) {
    choices.put(Choice.ENCODING, name);
  }

  @Option(
      names = "--repeats",
      paramLabel = "mean",
      description = "Average the values of a place that it lists more than once.")
  void repeats(String rule) {
    choices.put(Choice.REPEATS, rule);
  }

  /** While browsing, a map of several variables shows its first. */
  MapOptions options(boolean browsing) {
    return new MapOptions(
        choices,
        index,
        smoothing == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(length("--smoothing", smoothing)),
        length("--max-gap", maxGap),
        0,
        browsing);
  }

  private static double length(String option, String text) {
    return Quantities.ofOption(option, text, Dimension.LENGTH, Range.between(0, 1e7));
  }
}
