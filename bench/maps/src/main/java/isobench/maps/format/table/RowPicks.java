package isobench.maps.format.table;

import isobench.maps.format.Correction;
import isobench.maps.format.Dates;
import isobench.maps.format.Decimal;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.WantedStep;
import isobench.maps.format.table.Rows.Row;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Picks one date or level out of a long table: the rows with a column's nth value, or a given one.
 */
final class RowPicks {
  private RowPicks() {}

  /** The test for the wanted rows. Adds each pick, in words, to the list. */
  static Predicate<Row> of(Columns columns, MapOptions options, List<String> picks, Remarks remarks)
      throws IOException {
    Predicate<Row> wanted = row -> true;
    for (Map.Entry<String, String> pick : options.index().entrySet()) {
      int column = Names.find(columns.header().names(), pick.getKey(), "column");
      Set<String> taken =
          taken(
              columns.header().name(column),
              labels(columns, column),
              pick.getValue(),
              picks,
              remarks);
      wanted = wanted.and(row -> taken.contains(row.cell(column)));
    }
    return wanted;
  }

  private static Set<String> taken(
      String name, Set<String> labels, String given, List<String> picks, Remarks remarks) {
    boolean dayFirst = Dates.areDayFirst(labels);
    List<Label> sorted = Label.sorted(labels, dayFirst);
    var wanted = new WantedStep(given, dayFirst);
    OptionalInt number = wanted.number(sorted.size());
    int[] steps = steps(sorted, wanted, given);
    if (steps.length == 0) {
      throw sorted.isEmpty()
          ? Rows.noData()
          : wanted.notAmong(
              name, sorted.size(), sorted.get(0).text(), sorted.get(sorted.size() - 1).text());
    }
    Set<String> taken = texts(sorted, steps);
    boolean inDoubt = !dayFirst && Dates.areEitherWay(labels) && !labels.contains(given);
    if (inDoubt
        && !taken.equals(
            texts(Label.sorted(labels, true), steps(Label.sorted(labels, true), wanted, given)))) {
      remarks.warn(
          "the dates in %s were read as month/day/year; if the day comes first, give the date as the file spells it"
              .formatted(Names.quote(name)));
    }
    if (number.isPresent() && !taken.contains(sortedAsText(labels).get(number.getAsInt()))) {
      remarks.note(Correction.LABEL_ORDER);
    }
    int last = steps[steps.length - 1];
    String first = Names.printable(sorted.get(steps[0]).text());
    picks.add(
        steps.length == 1
            ? "%s %s of %s: %s".formatted(name, last, sorted.size(), first)
            : "%s %s to %s of %s: %s to %s"
                .formatted(
                    name,
                    steps[0],
                    last,
                    sorted.size(),
                    first,
                    Names.printable(sorted.get(last).text())));
    return taken;
  }

  private static int[] steps(List<Label> sorted, WantedStep wanted, String given) {
    OptionalInt number = wanted.number(sorted.size());
    return number.isPresent()
        ? number.stream().toArray()
        : IntStream.range(0, sorted.size())
            .filter(i -> sorted.get(i).is(wanted) || sorted.get(i).text().equals(given))
            .toArray();
  }

  private static Set<String> texts(List<Label> sorted, int[] steps) {
    return Arrays.stream(steps).mapToObj(i -> sorted.get(i).text()).collect(Collectors.toSet());
  }

  /** The order of release 1.0.0, to tell whether a flight of that release took other rows. */
  private static List<String> sortedAsText(Set<String> labels) {
    return labels.stream()
        .sorted(Comparator.<String>comparingDouble(Decimal::parse).thenComparing(label -> label))
        .toList();
  }

  private static Set<String> labels(Columns columns, int column) throws IOException {
    Set<String> labels = new HashSet<>();
    columns.forEachRow(
        row -> ColumnFormat.isNumber(row.cell(columns.header().x())),
        row -> labels.add(row.cell(column)));
    return labels;
  }
}
