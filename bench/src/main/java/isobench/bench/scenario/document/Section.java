package isobench.bench.scenario.document;

import isobench.bench.scenario.text.FileErrors;
import isobench.bench.scenario.text.Suggestions;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.Range;
import isobench.plants.Settings;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Typed access to one table of a {@link Document}. It notes each key that is asked for, so the
 * reader's own code is the list of known keys. Every error names the file, the line and the key.
 */
public final class Section implements Settings {
  /** The longest time that may be given: 100 days, in which nanoseconds still fit a double. */
  public static final double LONGEST_TIME = 8.64e6;

  /** A key this near to a missing one is taken for a misspelling of it. */
  private static final double MISSPELT = 0.4;

  private final Node.Table table;
  private final String prefix;
  private final Reading reading;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Map<String, Section> opened = new HashMap<>();

  Section(Node.Table table, String prefix, Reading reading) {
    this.table = table;
    this.prefix = prefix;
    this.reading = reading;
    reading.sections.add(this);
  }

  /** Whether the key is given, with a value. */
  public boolean has(String key) {
    return find(key) != null;
  }

  /** Whether the key holds keys of its own. */
  public boolean hasSection(String key) {
    return find(key) instanceof Node.Table;
  }

  public boolean hasList(String key) {
    return find(key) instanceof Node.Items;
  }

  /** The keys that are given, for a section whose keys the user chooses. */
  public List<String> keys() {
    return table.entries().keySet().stream().filter(this::has).toList();
  }

  /** The keys that are written, those that a null removes included. */
  public List<String> named() {
    return List.copyOf(table.entries().keySet());
  }

  @Override
  public List<String> given() {
    return table.entries().entrySet().stream()
        .filter(entry -> !entry.getValue().isBlank())
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public Section section(String key) {
    return opened.computeIfAbsent(key, name -> open(name, find(name)));
  }

  /** The sections listed under a key; none if it is not given. */
  public List<Section> sections(String key) {
    List<Section> sections = new ArrayList<>();
    for (Node item : has(key) ? items(key) : List.<Node>of()) {
      String name = key + "." + sections.size();
      sections.add(opened.computeIfAbsent(name, unused -> open(name, item)));
    }
    return sections;
  }

  private Section open(String key, @Nullable Node node) {
    if (node != null && !(node instanceof Node.Table)) {
      throw error(node, key, "must hold keys and values, as in {key: value}");
    }
    Node.Table inner = node == null ? new Node.Table(Map.of(), table.place()) : (Node.Table) node;
    return new Section(inner, prefix + key + ".", reading);
  }

  /** A number that must be given, in SI units. */
  public double number(String key, Dimension dimension, Range range) {
    double given = number(require(key), key, dimension, range);
    reading.numbers.put(prefix + key, given);
    return given;
  }

  @Override
  public double number(String key, Dimension dimension, Range range, double fallback) {
    if (has(key)) {
      return number(key, dimension, range);
    }
    reading.numbers.put(prefix + key, fallback);
    reading.defaults.put(prefix + key, fallback);
    return fallback;
  }

  private double number(Node node, String key, Dimension dimension, Range range) {
    try {
      return Quantities.parse(scalar(node, key), dimension, range);
    } catch (IllegalArgumentException wrong) {
      throw error(node, key, String.valueOf(wrong.getMessage()));
    }
  }

  /** A list of exactly {@code count} numbers, which must be given. */
  public double[] numbers(String key, Dimension dimension, Range range, int count) {
    List<Node> items = items(key);
    if (items.size() != count) {
      throw error(key, "must be a list of " + count + " numbers, not " + items.size());
    }
    return items.stream().mapToDouble(item -> number(item, key, dimension, range)).toArray();
  }

  /** A time of at most {@code longest} seconds, in nanoseconds. */
  public long timeNs(String key, double longest, long fallbackNs) {
    return has(key)
        ? Math.round(1e9 * number(key, Dimension.TIME, Range.between(0, longest)))
        : fallbackNs;
  }

  /** A whole number within bounds, both included. */
  public long integer(String key, long lowest, long highest, long fallback) {
    if (!has(key)) {
      return fallback;
    }
    String text = text(key);
    String wanted =
        Words.quoted(text) + " must be a whole number from " + lowest + " to " + highest;
    try {
      long value = new BigDecimal(text.length() > 64 ? "" : text).longValueExact();
      if (value < lowest || value > highest) {
        throw error(key, wanted);
      }
      return value;
    } catch (NumberFormatException | ArithmeticException notWhole) {
      throw error(key, wanted);
    }
  }

  /** True or false; false if it is not given. */
  public boolean flag(String key) {
    return has(key) && choice(key, List.of("true", "false")).equals("true");
  }

  /** Text that must be given. */
  public String text(String key) {
    return scalar(require(key), key);
  }

  public Optional<String> optionalText(String key) {
    return has(key) ? Optional.of(text(key)) : Optional.empty();
  }

  /** The items of a list that must be given, each as one line of YAML. */
  public List<String> itemsAsYaml(String key) {
    return items(key).stream().map(YamlWriter::inline).toList();
  }

  /** One of several names, in any letter case, which must be given. */
  public String choice(String key, List<String> names) {
    String text = text(key);
    return names.stream()
        .filter(text::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () -> error(key, Words.quoted(text) + " is not one of " + String.join(", ", names)));
  }

  /** A constant of an enum, spelt as {@link Words#spelling} has it. */
  @Override
  public <E extends Enum<E>> E choice(String key, E fallback) {
    E[] constants = fallback.getDeclaringClass().getEnumConstants();
    List<String> names = Arrays.stream(constants).map(Words::spelling).toList();
    if (has(key)) {
      return constants[names.indexOf(choice(key, names))];
    }
    reading.defaults.put(prefix + key, Words.spelling(fallback));
    return fallback;
  }

  /** A file that must be given and exist, found from the file in which the key was written. */
  public Path file(String key) {
    String text = text(key);
    if (text.startsWith(BuiltIn.PREFIX)) {
      return BuiltIn.file(text).orElseThrow(() -> error(key, "no such built-in file: " + text));
    }
    try {
      Path file = require(key).place().folder().resolve(text).normalize();
      if (!Files.exists(file) && require(key).place().label().endsWith(Document.SET_MARK)) {
        // Typed in a shell, a path may well have been completed from the working folder.
        file = Files.exists(Path.of(text)) ? Path.of(text).toAbsolutePath().normalize() : file;
      }
      if (!Files.exists(file)) {
        throw error(key, "there is no file " + Words.printable(file.toString()));
      }
      reading.files.put(prefix + key, file);
      return file;
    } catch (InvalidPathException invalid) {
      throw error(key, FileErrors.noPath(text, invalid));
    }
  }

  /** The user's files that the whole document has named so far, by dotted key. */
  public Map<String, Path> files() {
    return Collections.unmodifiableMap(reading.files);
  }

  /**
   * The numbers and choices that have been left to their defaults so far, as YAML by dotted key.
   */
  public Map<String, String> defaultsTaken() {
    Map<String, String> taken = new LinkedHashMap<>();
    reading.defaults.forEach(
        (key, value) -> taken.put(key, value.toString().replaceFirst("\\.0$", "")));
    return taken;
  }

  /** The numbers that have been read so far, given or left to their defaults, by dotted key. */
  public Map<String, Double> numbersTaken() {
    return Collections.unmodifiableMap(reading.numbers);
  }

  /** Every dotted key that has been asked of the whole document so far, given or not. */
  public Set<String> knownKeys() {
    Set<String> known = new TreeSet<>();
    reading.sections.forEach(each -> each.asked.forEach(key -> known.add(each.prefix + key)));
    return known;
  }

  @Override
  public BadInput error(String key, String cause) {
    return error(table.entries().getOrDefault(key, table), key, cause);
  }

  private BadInput error(Node node, String key, String cause) {
    Optional<String> odd =
        node instanceof Node.Scalar value ? OddSpaces.in(value.text()) : Optional.empty();
    return new DocumentError(
        node.place().label(), prefix + key, cause + odd.map("; its value "::concat).orElse(""));
  }

  private @Nullable Node find(String key) {
    asked.add(key);
    Node node = table.entries().get(key);
    return node == null || node.isBlank() ? null : node;
  }

  private Node require(String key) {
    Node node = find(key);
    if (node != null) {
      return node;
    }
    // The likeliest cause is a misspelling, of this key or of a section that should hold it.
    for (Section section : reading.sections) {
      for (String given : section.unknownKeys()) {
        Suggestions.nearest(given, section.asked)
            .filter(near -> Suggestions.remoteness(given, near) <= MISSPELT)
            .filter(near -> (prefix + key + ".").startsWith(section.prefix + near + "."))
            .ifPresent(near -> section.refuse(given));
      }
    }
    throw error(key, "must be given");
  }

  private String scalar(Node node, String key) {
    if (node instanceof Node.Scalar scalar) {
      return scalar.text();
    }
    throw error(node, key, "must be a single value, not " + Words.quoted(YamlWriter.inline(node)));
  }

  private List<Node> items(String key) {
    if (require(key) instanceof Node.Items list) {
      return list.items();
    }
    throw error(key, "must be a list, as in [first, second]");
  }

  private List<String> unknownKeys() {
    return table.entries().entrySet().stream()
        .filter(entry -> !asked.contains(entry.getKey()) && !entry.getValue().isRemoval())
        .map(Map.Entry::getKey)
        .toList();
  }

  void refuseUnknownKeys() {
    unknownKeys().forEach(this::refuse);
  }

  private void refuse(String key) {
    String remedy =
        Suggestions.nearest(key, asked)
            .map(near -> "the nearest known one is '" + near + "'")
            .orElse("none belongs here");
    if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
      remedy += "; if this follows a decimal comma, write a point instead";
    }
    throw error(key, "unknown key; " + remedy);
  }
}
