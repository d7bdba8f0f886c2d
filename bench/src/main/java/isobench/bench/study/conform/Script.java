package isobench.bench.study.conform;

import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.control.Setup;
import isobench.v1.Sample;
import isobench.v1.Vector;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The set-up and the samples that the checks send. Every reading is exact in single precision, and
 * none leaves the law on the edge of a sign or a limit, where rounding alone could flip it.
 */
final class Script {
  static final long PERIOD_NS = 80_000_000;

  private static final int LENGTH = 60;
  private static final double LEVEL = 20;
  private static final double SPEED = 0.5;

  /** All unlike and none 1, so that a swapped or forgotten gain shows. */
  private static final Gains GAINS = new Gains(2, 0.5, 0.3, 0.8, 0.25);

  private static final long TEN_YEARS_NS = 315_576_000_000_000_000L;

  private Script() {}

  static Setup setup(CommandKind kind, String law, Map<String, Double> parameters) {
    return new Setup(kind, LEVEL, SPEED, PERIOD_NS, 0.7, GAINS, Options.PLAIN, law, parameters);
  }

  /** Readings that swing about the level, at uneven times, from a vehicle now slow and now fast. */
  static List<Sample> plain(CommandKind kind) {
    return IntStream.range(0, LENGTH).mapToObj(seq -> sample(seq, kind)).toList();
  }

  /** With no reading at the start, once in passing, and for ten samples together. */
  static List<Sample> withDropouts(CommandKind kind) {
    return edited(
        kind,
        sample -> {
          long seq = sample.getSeq();
          return seq == 0 || seq == 12 || (seq >= 30 && seq < 40) ? sample.clearValue() : sample;
        });
  }

  /** With some stamps the same as the one before, and some earlier. */
  static List<Sample> withTimeRunningBackwards(CommandKind kind) {
    return edited(
        kind,
        sample ->
            sample.getSeq() % 5 == 4
                ? sample.setTimeNs(timeNs(sample.getSeq() - 1 - sample.getSeq() % 2))
                : sample);
  }

  /** Ten years into a flight, with sequence numbers that cross 32 bits. */
  static List<Sample> withLongStamps(CommandKind kind) {
    return edited(
        kind,
        sample ->
            sample
                .setSeq(sample.getSeq() + (1L << 32) - LENGTH / 2)
                .setTimeNs(sample.getTimeNs() + TEN_YEARS_NS));
  }

  static List<Sample> withAbsurdReadings(CommandKind kind) {
    double[] absurd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 1e308};
    return edited(
        kind,
        sample ->
            sample.getSeq() % 7 == 6 ? sample.setValue(absurd[(int) sample.getSeq() % 4]) : sample);
  }

  private static List<Sample> edited(CommandKind kind, UnaryOperator<Sample.Builder> edit) {
    return plain(kind).stream().map(sample -> edit.apply(sample.toBuilder()).build()).toList();
  }

  private static long timeNs(long seq) {
    return seq * PERIOD_NS + seq % 3 * PERIOD_NS / 8;
  }

  private static Sample sample(int seq, CommandKind kind) {
    double t = (double) timeNs(seq) / 1e9;
    double value = LEVEL + 1.5 * StrictMath.sin(0.9 * t + 0.4) + 0.3 * StrictMath.sin(2.3 * t);
    var sample = Sample.newBuilder().setSeq(seq).setTimeNs(timeNs(seq)).setValue((float) value);
    if (kind == CommandKind.ACCELERATION) {
      double speed = SPEED + (seq % 2 == 0 ? -0.09 : 0.04);
      double course = 0.3 + 1.2 * t;
      sample.setVelocity(
          Vector.newBuilder()
              .setX((float) (speed * StrictMath.cos(course)))
              .setY((float) (speed * StrictMath.sin(course))));
    }
    return sample.build();
  }
}
