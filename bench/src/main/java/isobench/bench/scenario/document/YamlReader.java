package isobench.bench.scenario.document;

import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses YAML into nodes, within limits. Tags are ignored, so no text ever names a class. */
final class YamlReader {
  static final int DEEPEST = 16;
  static final int MOST_VALUES = 100_000;

  /** What an anchor stands for, with the values and the depth that each use of it adds. */
  private record Anchored(Node node, int values, int depth) {}

  private final Iterator<Event> events;
  private final IntFunction<String> labelOfLine;
  private final Path folder;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepestSeen;

  private YamlReader(String text, IntFunction<String> labelOfLine, Path folder) {
    events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
    this.labelOfLine = labelOfLine;
    this.folder = folder;
  }

  /** The one document in {@code text}; blank if there is none. Lines count from 1. */
  static Node read(String text, IntFunction<String> labelOfLine, Path folder) {
    try {
      return new YamlReader(text, labelOfLine, folder).document();
    } catch (MarkedYamlEngineException broken) {
      // The parser may stumble a line or two after the space that misled it.
      List<String> lines = text.lines().toList();
      int stumbled = line(broken.getProblemMark());
      for (int line = Math.max(1, stumbled - 2); line <= Math.min(lines.size(), stumbled); line++) {
        Optional<String> odd = OddSpaces.in(lines.get(line - 1).replaceFirst("(^| )#.*", ""));
        if (odd.isPresent()) {
          throw new DocumentError(labelOfLine.apply(line), "", odd.get());
        }
      }
      String where = labelOfLine.apply(stumbled);
      throw new DocumentError(where, "", "not valid YAML: " + broken.getProblem());
    } catch (ReaderException broken) {
      int end = Math.min(broken.getPosition(), text.length());
      int line = 1 + (int) text.chars().limit(end).filter(c -> c == '\n').count();
      throw new BadInput(labelOfLine.apply(line) + ": holds a control character", broken);
    } catch (YamlEngineException broken) {
      throw new BadInput(labelOfLine.apply(1) + ": not valid YAML: " + broken.getMessage(), broken);
    }
  }

  private Node document() {
    Node root = new Node.Scalar("", false, new Place(labelOfLine.apply(1), folder));
    while (events.hasNext()) {
      if (events.next() instanceof DocumentStartEvent) {
        Event first = events.next();
        Node next = node(first, place(first), 1);
        if (!root.isBlank() && !next.isBlank()) {
          throw error(next.place(), "a second document begins here; keep one to a file");
        }
        root = root.isBlank() ? next : root;
      }
    }
    return root;
  }

  private Node node(Event event, Place place, int depth) {
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw error(place, "no finished anchor is named " + Words.quoted(alias.getAlias() + ""));
      }
      count(anchored.values(), depth + anchored.depth(), place);
      return anchored.node();
    }
    int valuesBefore = values;
    int deepestOutside = deepestSeen;
    deepestSeen = 0;
    count(1, depth, place);
    Node node;
    if (event instanceof ScalarEvent scalar) {
      if (depth == 1 ? scalar.getValue().contains(":") : !place(event).equals(place)) {
        // Text on a line of its own, which was meant for a key or an item.
        refuseOddSpace(scalar);
      }
      node = new Node.Scalar(scalar.getValue(), !scalar.isPlain(), place);
    } else {
      node = event instanceof MappingStartEvent ? table(place, depth) : items(place, depth);
    }
    Anchored whole = new Anchored(node, values - valuesBefore, deepestSeen - depth);
    ((NodeEvent) event).getAnchor().ifPresent(name -> anchors.put(name.getValue(), whole));
    deepestSeen = Math.max(deepestSeen, deepestOutside);
    return node;
  }

  private void count(int more, int depth, Place place) {
    values += more;
    deepestSeen = Math.max(deepestSeen, depth);
    if (depth > DEEPEST) {
      throw error(place, "nested too deeply; the limit is " + DEEPEST + " levels");
    }
    if (values > MOST_VALUES) {
      throw error(place, "too many values, aliases included; the limit is " + MOST_VALUES);
    }
  }

  private Node table(Place place, int depth) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Event event = events.next(); !isEnd(event); event = events.next()) {
      Place keyPlace = place(event);
      if (!(event instanceof ScalarEvent key)) {
        throw error(keyPlace, "a key must be a plain name");
      }
      refuseOddSpace(key);
      Node earlier = entries.put(key.getValue(), node(events.next(), keyPlace, depth + 1));
      if (earlier != null) {
        String twice = Words.quoted(key.getValue()) + " is given twice, first at ";
        throw error(keyPlace, twice + earlier.place().label());
      }
    }
    return new Node.Table(entries, place);
  }

  private Node items(Place place, int depth) {
    List<Node> items = new ArrayList<>();
    for (Event event = events.next(); !isEnd(event); event = events.next()) {
      items.add(node(event, place(event), depth + 1));
    }
    return new Node.Items(items, place);
  }

  private void refuseOddSpace(ScalarEvent scalar) {
    Optional<String> odd = OddSpaces.inLayout(scalar.getValue());
    if (scalar.isPlain() && odd.isPresent()) {
      throw error(place(scalar), odd.get());
    }
  }

  private static boolean isEnd(Event event) {
    return event instanceof CollectionEndEvent;
  }

  private Place place(Event event) {
    return new Place(labelOfLine.apply(line(event.getStartMark())), folder);
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  private static BadInput error(Place place, String cause) {
    return new DocumentError(place.label(), "", cause);
  }
}
