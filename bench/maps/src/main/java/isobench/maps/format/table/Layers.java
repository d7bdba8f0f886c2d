package isobench.maps.format.table;

import isobench.maps.format.Dates;
import isobench.maps.format.Names;
import isobench.maps.format.table.Rows.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Notices rows that cover the same ground at several heights or dates. Since their places differ a
 * little, they would otherwise pass for one surface.
 */
final class Layers {
  private static final Pattern HEIGHT_OR_DATE =
      Pattern.compile(
          "(.*[^a-z])?(z|zflag|alt|altitude|height|hgt|agl|depth|level|layer|höhe|date|datum|datetime|time|timestamp|day)([^a-z].*)?|高度|日期");

  private static final int MAX_KEPT = 2000;
  private static final int BINS = 64;
  private static final int LEAST_ROWS = 6;

  /** A bin with a smaller share of the rows is only passed through, as on a climb. */
  private static final double LEAST_IN_BIN = 0.01;

  /** The share of the rows that must lie in layers, and on ground that another layer covers. */
  private static final double MOST = 0.7;

  private record Placed(Row row, double x, double y) {}

  private record Reading(Label label, double x, double y) {}

  private final List<Placed> kept = new ArrayList<>();
  private final Random draw = new Random(1);
  private int offered;

  /** Keeps a fair sample of the rows. */
  void offer(Row row, double x, double y) {
    int slot = ++offered <= MAX_KEPT ? kept.size() : draw.nextInt(offered);
    if (slot == kept.size() && slot < MAX_KEPT) {
      kept.add(new Placed(row, x, y));
    } else if (slot < MAX_KEPT) {
      kept.set(slot, new Placed(row, x, y));
    }
  }

  /** In words, with the way to pick one, if any column parts the rows into layers. */
  Optional<String> find(Columns columns) {
    Header header = columns.header();
    for (int column = 0; column < header.names().size(); column++) {
      String name = header.name(column);
      if (column != columns.value() && HEIGHT_OR_DATE.matcher(Names.fold(name)).matches()) {
        List<Reading> readings = readings(column);
        List<List<Reading>> layers = layers(readings);
        if (areDistinct(layers, readings.size()) && overlap(layers)) {
          return Optional.of(
              "its rows lie in %s layers of %s over the same ground; pick one, as with --index '%s=%s' (field.index in a scenario)"
                  .formatted(
                      layers.size(),
                      Names.quote(name),
                      Names.withoutUnit(name),
                      span(layers.get(0))));
        }
      }
    }
    return Optional.empty();
  }

  /** In the order of the column. */
  private List<Reading> readings(int column) {
    boolean dayFirst =
        Dates.areDayFirst(
            kept.stream().map(each -> each.row.cell(column)).collect(Collectors.toSet()));
    Map<String, Label> labels = new HashMap<>();
    return kept.stream()
        .map(
            each ->
                new Reading(
                    labels.computeIfAbsent(each.row.cell(column), text -> Label.of(text, dayFirst)),
                    each.x,
                    each.y))
        .filter(reading -> Double.isFinite(reading.label.position()))
        .sorted(Comparator.comparingDouble(reading -> reading.label.position()))
        .toList();
  }

  /** The runs of well-filled bins in a histogram; none if those fill much of it. */
  private static List<List<Reading>> layers(List<Reading> sorted) {
    List<List<Reading>> layers = new ArrayList<>();
    if (sorted.size() < 2 * LEAST_ROWS) {
      return layers;
    }
    double first = sorted.get(sorted.size() / 50).label.position();
    double width =
        (sorted.get(sorted.size() - 1 - sorted.size() / 50).label.position() - first) / BINS;
    var bins = new TreeMap<Long, List<Reading>>();
    sorted.forEach(
        each ->
            bins.computeIfAbsent(
                    Math.round((each.label.position() - first) / width), bin -> new ArrayList<>())
                .add(each));
    bins.values().removeIf(bin -> bin.size() < LEAST_IN_BIN * sorted.size());
    bins.forEach(
        (bin, rows) -> {
          if (!bins.containsKey(bin - 1)) {
            layers.add(new ArrayList<>());
          }
          layers.get(layers.size() - 1).addAll(rows);
        });
    int largest = layers.stream().mapToInt(List::size).max().orElse(0);
    layers.removeIf(layer -> layer.size() < Math.max(LEAST_ROWS, largest / 3));
    return 2 * bins.size() > BINS ? List.of() : layers;
  }

  private static boolean areDistinct(List<List<Reading>> layers, int rows) {
    return layers.size() > 1 && layers.stream().mapToInt(List::size).sum() >= MOST * rows;
  }

  /** Cuts the ground into squares of about four rows a layer, and sees how many hold two layers. */
  private static boolean overlap(List<List<Reading>> layers) {
    List<Reading> all = layers.stream().flatMap(List::stream).toList();
    double side = Math.ceil(Math.sqrt(all.size() / 4.0 / layers.size()));
    // By rank, so that one stray place squeezes no others together.
    double[] xs = all.stream().mapToDouble(Reading::x).sorted().toArray();
    double[] ys = all.stream().mapToDouble(Reading::y).sorted().toArray();
    Map<Integer, List<Integer>> squares = new HashMap<>();
    for (int layer = 0; layer < layers.size(); layer++) {
      for (Reading each : layers.get(layer)) {
        int column = (int) (side * Arrays.binarySearch(xs, each.x) / xs.length);
        int row = (int) (side * Arrays.binarySearch(ys, each.y) / ys.length);
        squares.computeIfAbsent(row * (int) side + column, square -> new ArrayList<>()).add(layer);
      }
    }
    return squares.values().stream()
            .filter(rows -> Set.copyOf(rows).size() > 1)
            .mapToInt(List::size)
            .sum()
        >= MOST * all.size();
  }

  private static String span(List<Reading> layer) {
    String first = layer.get(0).label.asIndex();
    String last = layer.get(layer.size() - 1).label.asIndex();
    return first.equals(last) ? first : first + ".." + last;
  }
}
