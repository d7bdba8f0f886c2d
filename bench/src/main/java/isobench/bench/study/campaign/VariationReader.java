package isobench.bench.study.campaign;

import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.Quantities;
import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import isobench.plants.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads one entry of a campaign's {@code vary}. */
final class VariationReader {
  private static final List<String> FORMS =
      List.of("list", "grid", "choice", "uniform", "normal", "log_uniform", "log-uniform");
  private static final int MOST_VALUES = 1000;
  private static final int GRID_DIGITS = 12;
  private static final Range NUMBERS = Range.between(-1e100, 1e100);

  /** Further out in a tail than this, a double can no longer tell one quantile from the next. */
  private static final double LEAST_SHARE_KEPT = 1e-9;

  private Dimension dimension = Dimension.NUMBER;

  private VariationReader() {}

  static Variation read(Section vary, String key) {
    VariationReader reader = new VariationReader();
    Spread spread = vary.hasList(key) ? reader.listed(vary, key, true) : reader.named(vary, key);
    return new Variation(key, reader.dimension, reader.dimension != Dimension.NUMBER, spread);
  }

  private Spread named(Section vary, String key) {
    if (!vary.hasSection(key)) {
      throw vary.error(key, "say how it varies, as in [1, 2, 5] or {uniform: [1, 5]}");
    }
    Section entry = vary.section(key);
    List<String> given = FORMS.stream().filter(entry::has).toList();
    if (given.size() != 1) {
      throw vary.error(
          key,
          "needs exactly one of list, grid, choice, uniform, normal and log_uniform, but has "
              + Words.quoted(String.join(", ", entry.keys()))
              + "; a nested key is written with dots, as in link.delay");
    }
    String form = given.get(0);
    return switch (form) {
      case "list", "choice" -> listed(entry, form, form.equals("list"));
      case "grid" -> grid(entry);
      case "normal" -> normal(entry);
      default -> between(entry, form);
    };
  }

  private Spread listed(Section section, String key, boolean crossed) {
    List<String> items = section.itemsAsYaml(key);
    if (items.isEmpty() || items.size() > MOST_VALUES) {
      throw section.error(key, "must list from 1 to " + MOST_VALUES + " values");
    }
    List<Value> values = items.stream().map(this::value).toList();
    for (Value value : values) {
      Dimension own = Quantities.dimensionOf(value.yaml());
      if (own != Dimension.NUMBER && own != dimension) {
        throw section.error(
            key, Words.quoted(value.yaml()) + " has another kind of unit than the rest");
      }
    }
    return new Spread.Listed(values, crossed);
  }

  private Value value(String yaml) {
    String text = textOf(yaml);
    Dimension unit = Quantities.dimensionOf(text);
    try {
      double number = Quantities.parse(text, unit, Range.ANY);
      dimension = dimension == Dimension.NUMBER ? unit : dimension;
      // A bare number keeps its digits, since a seed may have more than a double does.
      String shown =
          unit == Dimension.NUMBER ? text.strip().replace('−', '-') : Value.exactly(number);
      return new Value(text, shown, number, Map.of());
    } catch (IllegalArgumentException noNumber) {
      return new Value(yaml, text, Double.NaN, Map.of());
    }
  }

  /** A single value without its quotes; anything else as it is. */
  private static String textOf(String yaml) {
    return yaml.startsWith("\"")
        ? Document.parse("item: " + yaml, "", Path.of("")).topLevel("item").orElse("")
        : yaml;
  }

  private Spread grid(Section entry) {
    double[] given = numbers(entry, "grid", "[first, last, count]", 3);
    double count = given[2];
    if (count != Math.rint(count) || count < 2 || count > MOST_VALUES || given[0] == given[1]) {
      throw entry.error(
          "grid",
          "must be [first, last, count]: two ends, and from 2 to " + MOST_VALUES + " points");
    }
    double width = given[1] - given[0];
    List<Value> points = new ArrayList<>(List.of(Value.of(Value.exactly(given[0]))));
    for (int point = 1; point < count - 1; point++) {
      double value = given[0] + width * point / (count - 1);
      points.add(Value.of(Spread.decimal(value, Math.abs(width), GRID_DIGITS)));
    }
    points.add(Value.of(Value.exactly(given[1])));
    return new Spread.Listed(List.copyOf(points), true);
  }

  private Spread between(Section entry, String form) {
    double[] ends = ends(entry, form);
    if (!form.equals("uniform") && ends[0] <= 0) {
      throw entry.error(form, "both ends must be above 0");
    }
    return ends[0] == ends[1]
        ? only(ends[0])
        : form.equals("uniform")
            ? new Spread.Uniform(ends[0], ends[1])
            : new Spread.LogUniform(ends[0], ends[1]);
  }

  private Spread normal(Section entry) {
    double[] given = numbers(entry, "normal", "[mean, standard deviation]", 2);
    if (given[1] <= 0) {
      throw entry.error("normal", "the standard deviation must be above 0");
    }
    double[] ends =
        entry.has("within")
            ? ends(entry, "within")
            : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    Spread.Normal normal = new Spread.Normal(given[0], given[1], ends[0], ends[1]);
    if (normal.shareKept() < LEAST_SHARE_KEPT) {
      throw entry.error("within", "leaves next to nothing of the distribution");
    }
    return normal;
  }

  private static Spread only(double value) {
    return new Spread.Listed(List.of(Value.of(Value.exactly(value))), true);
  }

  private double[] ends(Section entry, String key) {
    double[] ends = numbers(entry, key, "[lowest, highest]", 2);
    if (ends[0] > ends[1]) {
      throw entry.error(key, "must be [lowest, highest], in that order");
    }
    return ends;
  }

  private double[] numbers(Section entry, String key, String shape, int count) {
    if (!entry.hasList(key) || entry.itemsAsYaml(key).size() != count) {
      throw entry.error(key, "must be " + shape);
    }
    for (String item : entry.itemsAsYaml(key)) {
      dimension = dimension == Dimension.NUMBER ? Quantities.dimensionOf(textOf(item)) : dimension;
    }
    return entry.numbers(key, dimension, NUMBERS, count);
  }
}
