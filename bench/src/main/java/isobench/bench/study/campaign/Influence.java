package isobench.bench.study.campaign;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * How much one key matters: the share of the variance in the runs' severity that its bins explain.
 * That is the correlation ratio, an estimate of Sobol's first-order index, and unlike a correlation
 * it also finds a key that is bad at both ends.
 */
final class Influence {
  private final String key;
  private final KeyAxis axis;
  private final int[] runs;
  private final int[] passed;
  private final double[] sums;
  private double sumOfSquares;
  private List<Influence> balanced = List.of(this);

  Influence(String key, KeyAxis axis) {
    this.key = key;
    this.axis = axis;
    runs = new int[axis.bins()];
    passed = new int[axis.bins()];
    sums = new double[axis.bins()];
  }

  void add(int bin, boolean pass, double severity) {
    runs[bin]++;
    passed[bin] += pass ? 1 : 0;
    sums[bin] += severity;
    sumOfSquares += severity * severity;
  }

  String key() {
    return key;
  }

  /** Says that this key and these were sampled evenly against each other, and not at random. */
  void balanceWith(List<Influence> keys) {
    balanced = keys;
  }

  /**
   * From 0 to 1, less what so many bins would explain by chance. As in an analysis of variance,
   * what a balanced key explains is the same in every bin of another, and so is no part of chance.
   */
  double share() {
    double unexplained = 1 - balanced.stream().mapToDouble(Influence::rawShare).sum();
    long spare =
        IntStream.of(runs).sum() - 1 - balanced.stream().mapToLong(Influence::freedom).sum();
    double chance = spare > 0 ? Math.max(0, unexplained) * (double) freedom() / (double) spare : 0;
    return Math.max(0, Math.min(1, rawShare() - chance));
  }

  private long freedom() {
    return usedBins().count() - 1;
  }

  private double rawShare() {
    double sum = DoubleStream.of(sums).sum();
    double ofMean = sum * sum / IntStream.of(runs).sum();
    double ofBins = usedBins().mapToDouble(bin -> sums[bin] * sums[bin] / runs[bin]).sum();
    double total = sumOfSquares - ofMean;
    return total > 1e-12 * sumOfSquares ? (ofBins - ofMean) / total : 0;
  }

  /** The values at which runs did worst, with their pass rate. */
  String worst() {
    return extreme(1);
  }

  /** The values at which runs did best, with their pass rate. */
  String best() {
    return extreme(-1);
  }

  private String extreme(int sign) {
    return usedBins()
        .reduce((a, b) -> sign * (sums[b] / runs[b] - sums[a] / runs[a]) > 0 ? b : a)
        .stream()
        .mapToObj(bin -> "%s (%s of %s pass)".formatted(axis.inWords(bin), passed[bin], runs[bin]))
        .findFirst()
        .orElse("");
  }

  private IntStream usedBins() {
    return IntStream.range(0, runs.length).filter(bin -> runs[bin] > 0);
  }
}
