package isobench.bench.study.campaign;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.util.FastMath;

/** The values that a key takes, as a quantile function, which any way of sampling can feed. */
sealed interface Spread extends Serializable {
  /** A drawn value is rounded to about a millionth of its spread, which keeps runs.csv short. */
  int DIGITS = 6;

  /** The value below which {@code share} of all values lie. */
  Value at(double share);

  /**
   * Values that are written out, each as likely as the next.
   *
   * @param values in the order written
   * @param crossed whether every combination with other such keys is flown in turn, and not drawn
   */
  record Listed(List<Value> values, boolean crossed) implements Spread {
    @Override
    public Value at(double share) {
      return values.get(index(share));
    }

    int index(double share) {
      return (int) (share * values.size());
    }

    double share(int index) {
      return (index + 0.5) / values.size();
    }
  }

  /** Every value between the ends is as likely as the next. */
  record Uniform(double lowest, double highest) implements Spread {
    @Override
    public Value at(double share) {
      double width = highest - lowest;
      return rounded(lowest + share * width, width, lowest, highest);
    }
  }

  /** Every factor of ten between the ends is as likely as the next. */
  record LogUniform(double lowest, double highest) implements Spread {
    @Override
    public Value at(double share) {
      double logWidth = FastMath.log(highest) - FastMath.log(lowest);
      double value = FastMath.exp(FastMath.log(lowest) + share * logWidth);
      return rounded(value, Math.min(value, highest - lowest), lowest, highest);
    }
  }

  /** A normal distribution, truncated to two ends, which may be infinite. */
  record Normal(double mean, double deviation, double lowest, double highest) implements Spread {
    private static final NormalDistribution STANDARD = new NormalDistribution();

    @Override
    public Value at(double share) {
      double below = shareBelow(lowest) + share * shareKept();
      double inside = Math.max(Math.ulp(1.0), Math.min(1 - Math.ulp(1.0), below));
      double value = mean + deviation * STANDARD.inverseCumulativeProbability(inside);
      return rounded(value, Math.min(deviation, highest - lowest), lowest, highest);
    }

    /** How much of the whole distribution lies between the ends. */
    double shareKept() {
      return shareBelow(highest) - shareBelow(lowest);
    }

    private double shareBelow(double value) {
      return STANDARD.cumulativeProbability((value - mean) / deviation);
    }
  }

  private static Value rounded(double value, double spread, double lowest, double highest) {
    double within = Math.max(lowest, Math.min(highest, value));
    Value near = Value.of(decimal(within, spread, DIGITS));
    return near.number() >= lowest && near.number() <= highest
        ? near
        : Value.of(Value.exactly(within));
  }

  /** A number to so many digits of {@code spread}, however far from 0 it lies. */
  static String decimal(double value, double spread, int digits) {
    BigDecimal size = new BigDecimal(spread).round(MathContext.DECIMAL32);
    int decimals = digits - (size.precision() - size.scale() - 1);
    BigDecimal rounded =
        new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 20 ? rounded.toPlainString() : rounded.toString();
  }
}
