package isobench.bench.study.paper;

import isobench.bench.output.report.Series;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One figure of each of several flights. A NaN among them makes every comparison false. */
final class Measures {
  private final double[] values;

  private Measures(double[] values) {
    this.values = values;
  }

  static <T> Measures of(List<T> cases, ToDoubleFunction<T> figure) {
    return new Measures(cases.stream().mapToDouble(figure).toArray());
  }

  static Measures steady(List<PaperFlight> flights, Figure figure) {
    return of(flights, flight -> flight.steady(figure));
  }

  double largest() {
    return Arrays.stream(values).max().orElse(Double.NaN);
  }

  double least() {
    return Arrays.stream(values).min().orElse(Double.NaN);
  }

  /** Whether each is less than the one before. */
  boolean fall() {
    return IntStream.range(1, values.length).allMatch(i -> values[i] < values[i - 1]);
  }

  /** Each as a share of its counterpart. */
  Measures over(Measures other) {
    return new Measures(
        IntStream.range(0, values.length).mapToDouble(i -> values[i] / other.values[i]).toArray());
  }

  /** Whether each is within a share of its counterpart. */
  boolean match(Measures other, double share) {
    return over(other).least() > 1 - share && over(other).largest() < 1 + share;
  }

  /** For a plot, over the numbers that tell the cases apart. */
  Series against(List<? extends Number> cases) {
    return new Series(cases.stream().mapToDouble(Number::doubleValue).toArray(), values);
  }

  /** A number for a table, where the digits of mere rounding error would be noise. */
  static String shown(double value, int digits) {
    return value > 0 && value < 1e-10 ? "<1e-10" : Words.number(value, digits);
  }

  @Override
  public String toString() {
    return Arrays.stream(values)
        .mapToObj(value -> shown(value, 3))
        .collect(Collectors.joining(", "));
  }
}
