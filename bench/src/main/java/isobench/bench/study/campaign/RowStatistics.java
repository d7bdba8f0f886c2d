package isobench.bench.study.campaign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a report needs of the rows, in memory that does not grow with their number. */
final class RowStatistics {
  private static final int MOST_WORST = 10;
  private static final int MOST_CAUSES = 50;

  /** Of runs that broke, the sooner is the worse. */
  private static final Comparator<RunRow> WORST_FIRST =
      Comparator.comparingDouble((RunRow row) -> -row.severity())
          .thenComparingDouble(row -> row.figure("plant_time"))
          .thenComparingInt(RunRow::run);

  /** Failures of one kind, with the first and the worst of them. */
  record Cause(RunRow first, RunRow worst, int runs) {
    Cause and(Cause later) {
      boolean worse = WORST_FIRST.compare(later.worst, worst) < 0;
      return new Cause(first, worse ? later.worst : worst, runs + later.runs);
    }
  }

  final List<KeyAxis> axes;
  final PassMap map;

  private final Runs runs;
  private final Map<RunRow.Ending, Integer> endings = new EnumMap<>(RunRow.Ending.class);
  private final List<RunRow> worst = new ArrayList<>();
  private final Map<String, Cause> causes = new LinkedHashMap<>();
  private final List<Influence> influences = new ArrayList<>();
  private int rows;

  RowStatistics(Campaign campaign) {
    runs = campaign.runs;
    axes = runs.variations().stream().map(each -> new KeyAxis(each, campaign.size())).toList();
    map = new PassMap(axes, campaign.size());
    List<Influence> balanced = new ArrayList<>();
    for (int key = 0; key < axes.size(); key++) {
      Variation variation = runs.variations().get(key);
      Influence influence = new Influence(variation.key(), axes.get(key));
      influences.add(influence);
      if (variation.crossings() > 1 || campaign.plan.method == Sampler.Method.SOBOL) {
        balanced.add(influence);
        influence.balanceWith(balanced);
      }
    }
  }

  void add(RunRow row) {
    rows++;
    endings.merge(row.ending(), 1, Integer::sum);
    double[] shares = runs.shares(row.run());
    double[] places = new double[shares.length];
    int[] bins = new int[shares.length];
    double severity = row.severity();
    for (int key = 0; key < shares.length; key++) {
      places[key] = axes.get(key).place(shares[key], row.value(key));
      bins[key] = axes.get(key).bin(places[key]);
      influences.get(key).add(bins[key], row.passed(), severity);
    }
    map.add(row, places, bins);
    if (!row.passed()) {
      addCause(row);
    }
    // A refused run has no flight to look at.
    if (row.ending() != RunRow.Ending.REFUSED
        && (worst.size() < MOST_WORST || WORST_FIRST.compare(row, worst.get(MOST_WORST - 1)) < 0)) {
      worst.add(row);
      worst.sort(WORST_FIRST);
      worst.subList(Math.min(worst.size(), MOST_WORST), worst.size()).clear();
    }
  }

  private void addCause(RunRow row) {
    String kind = row.cause();
    if (causes.size() < MOST_CAUSES || causes.containsKey(kind)) {
      causes.merge(kind, new Cause(row, row, 1), Cause::and);
    }
  }

  int rows() {
    return rows;
  }

  int count(RunRow.Ending ending) {
    return endings.getOrDefault(ending, 0);
  }

  PassRate rate() {
    return new PassRate(count(RunRow.Ending.PASSED), rows);
  }

  List<RunRow> worst() {
    return worst;
  }

  /** The commonest first. */
  List<Cause> causes() {
    return causes.values().stream().sorted(Comparator.comparingInt(each -> -each.runs)).toList();
  }

  /** The greatest first. */
  List<Influence> influences() {
    return influences.stream().sorted(Comparator.comparingDouble(each -> -each.share())).toList();
  }
}
