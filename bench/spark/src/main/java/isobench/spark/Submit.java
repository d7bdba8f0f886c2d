package isobench.spark;

import isobench.bench.cli.Main;
import java.util.stream.Stream;

/**
 * What spark-submit starts: {@code isobench campaign}, which finds {@link SparkDispatcher} in this
 * jar.
 */
public final class Submit {
  private Submit() {}

  /** Takes the arguments of {@code isobench campaign}, and exits with its status. */
  public static void main(String[] args) {
    Main.main(Stream.concat(Stream.of("campaign"), Stream.of(args)).toArray(String[]::new));
  }
}
