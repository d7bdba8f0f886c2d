package isobench.bench.scenario.document;

import isobench.bench.scenario.text.FileErrors;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A YAML file of keys and values, such as a scenario, a campaign or a baseline. It is immutable,
 * and each value remembers its file and line. Keys are dotted paths, in which a number picks an
 * item of a list, from 0.
 */
public final class Document {
  /** Follows the file's name where a value was set afterwards. */
  static final String SET_MARK = " (--set)";

  private static final Pattern DOT = Pattern.compile("\\.");
  private static final Pattern FOLDER_AND_ENDING = Pattern.compile(".*[/\\\\]|\\.ya?ml$");
  private static final Pattern INDEX = Pattern.compile("\\d{1,6}");

  private final Node.Table root;

  private Document(Node.Table root) {
    this.root = root;
  }

  public static Document read(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    return parse(YamlFile.read(file), file.toString(), folder == null ? file : folder);
  }

  /** Reads a file found from {@code folder}, or else the built-in document of that name. */
  public static Optional<Document> find(String name, Path folder) {
    try {
      Path file = folder.resolve(name);
      if (Files.exists(file) && !Files.isDirectory(file)) {
        return Optional.of(read(file));
      }
    } catch (InvalidPathException invalid) {
      throw new BadInput(FileErrors.noPath(name, invalid), invalid);
    }
    return BuiltIn.text(name + ".yaml")
        .map(text -> parse(text, name, Path.of("").toAbsolutePath()));
  }

  /** Parses text that messages call {@code label}, and whose paths start from {@code folder}. */
  public static Document parse(String yaml, String label, Path folder) {
    Node node = YamlReader.read(yaml, line -> label + ":" + line, folder);
    if (!(node instanceof Node.Table table)) {
      String found = node.isBlank() ? "it is empty" : "it holds no keys";
      throw new BadInput(label + ": " + found + "; write lines such as 'duration: 300'");
    }
    return new Document(new Node.Table(table.entries(), new Place(label, folder)));
  }

  /** Applies each KEY=VALUE in turn, as the command line does. */
  public Document with(List<String> assignments) {
    Document changed = this;
    for (String assignment : assignments) {
      changed = changed.with(assignment);
    }
    return changed;
  }

  public Document set(String... assignments) {
    return with(List.of(assignments));
  }

  private Document with(String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 1) {
      String wanted = ": write KEY=VALUE, as in link.delay=50ms";
      throw new BadInput("--set " + Words.quoted(assignment) + wanted);
    }
    return with(assignment.substring(0, equals).strip(), assignment.substring(equals + 1));
  }

  /** Sets a key to a YAML value; an empty value or null removes it. */
  public Document with(String key, String yaml) {
    return with(
        key, YamlReader.read(yaml.isBlank() ? "null" : yaml, line -> setPlace().label(), folder()));
  }

  /** Sets a key to a section, whose values keep their files and lines. */
  public Document with(String key, Document section) {
    return with(key, section.root);
  }

  /** Sets a key to a number, exactly. */
  public Document with(String key, double number) {
    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
    String text = whole ? Long.toString((long) number) : Double.toString(number);
    return with(key, new Node.Scalar(text, false, setPlace()));
  }

  private Document with(String key, Node value) {
    List<String> path = List.of(DOT.split(key, -1));
    if (path.size() > YamlReader.DEEPEST) {
      throw new DocumentError(setPlace().label(), "", "the key is nested too deeply");
    }
    return new Document((Node.Table) replace(root, path, value));
  }

  /** Sets a key to text, which stays text whatever it holds. */
  public Document withText(String key, String text) {
    return with(key, new Node.Scalar(text, true, setPlace()));
  }

  private Place setPlace() {
    return new Place(root.place().label() + SET_MARK, root.place().folder());
  }

  private static Node replace(@Nullable Node node, List<String> path, Node value) {
    if (path.isEmpty()) {
      return value;
    }
    String key = path.get(0);
    List<String> rest = path.subList(1, path.size());
    if (node instanceof Node.Items list) {
      List<Node> items = new ArrayList<>(list.items());
      int index = INDEX.matcher(key).matches() ? Integer.parseInt(key) : items.size();
      if (index >= items.size()) {
        String count = " is no item of a list of " + items.size() + "; items count from 0";
        throw new DocumentError(value.place().label(), "", Words.quoted(key) + count);
      }
      items.set(index, replace(items.get(index), rest, value));
      return new Node.Items(items, list.place());
    }
    Node.Table table = node instanceof Node.Table it ? it : new Node.Table(Map.of(), value.place());
    Map<String, Node> entries = new LinkedHashMap<>(table.entries());
    entries.put(key, replace(entries.get(key), rest, value));
    return new Node.Table(entries, table.place());
  }

  /**
   * This document laid over another. Sections merge key by key, unless their {@code type} differs;
   * lists and single values replace.
   */
  public Document over(Document base) {
    return new Document((Node.Table) merge(base.root, root));
  }

  private static Node merge(Node under, Node over) {
    if (!(under instanceof Node.Table base && over instanceof Node.Table own)) {
      return over;
    }
    if (base.entries().get("type") instanceof Node.Scalar baseType
        && own.entries().get("type") instanceof Node.Scalar ownType
        && !baseType.text().equals(OddSpaces.without(ownType.text()))) {
      return over;
    }
    Map<String, Node> entries = new LinkedHashMap<>(base.entries());
    own.entries().forEach((key, value) -> entries.merge(key, value, Document::merge));
    return new Node.Table(entries, own.place());
  }

  /** The text of a single value at the top level, if it is given. */
  public Optional<String> topLevel(String key) {
    return new Section(root, "", new Reading()).optionalText(key);
  }

  /** The text of a single value at a dotted key, if it is given. */
  public Optional<String> text(String key) {
    return at(key) instanceof Node.Scalar value && !value.isBlank()
        ? Optional.of(value.text())
        : Optional.empty();
  }

  /** The section at a dotted key as a document of its own, which is empty if there is none. */
  public Document section(String key) {
    return new Document(
        at(key) instanceof Node.Table table ? table : new Node.Table(Map.of(), root.place()));
  }

  /** Whether it has no key with a value. */
  public boolean isEmpty() {
    return root.entries().values().stream().allMatch(Node::isBlank);
  }

  /** The items of the list at a dotted key, each as one line of YAML; none if there is no list. */
  public List<String> itemsAsYaml(String key) {
    return at(key) instanceof Node.Items list
        ? list.items().stream().map(YamlWriter::inline).toList()
        : List.of();
  }

  private @Nullable Node at(String key) {
    Node node = root;
    for (String name : DOT.split(key, -1)) {
      node = node instanceof Node.Table table ? table.entries().get(name) : null;
    }
    return node;
  }

  /** Hands the top level to {@code reader}, then refuses any key that it did not ask for. */
  public <T> T read(Function<Section, T> reader) {
    Reading reading = new Reading();
    T result = reader.apply(new Section(root, "", reading));
    reading.sections.forEach(Section::refuseUnknownKeys);
    return result;
  }

  /** The file's name as the user gave it. */
  public String label() {
    return root.place().label();
  }

  /** That name with no folder and no ending. */
  public String stem() {
    return FOLDER_AND_ENDING.matcher(label()).replaceAll("");
  }

  /** The folder that its relative paths start from. */
  public Path folder() {
    return root.place().folder();
  }

  /** As YAML that reads back the same. Comments are not kept. */
  public String toYaml() {
    return YamlWriter.write(root);
  }

  /** Whether a dotted key, with no index in it, has a value. */
  public boolean has(String key) {
    Node node = at(key);
    return node != null && !node.isBlank();
  }
}
