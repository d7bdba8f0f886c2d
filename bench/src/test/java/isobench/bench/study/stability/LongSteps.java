package isobench.bench.study.stability;

import java.util.List;
import java.util.stream.Stream;

/**
 * A fixed-wing that flies in a quarter of the steps, for tests that are not about its inner loops.
 * Those keep 40° of phase margin, and the example's delay margin changes by 1%.
 */
final class LongSteps {
  static final List<String> FIXED_WING =
      List.of("plant.parameters.inner_loop_rate=25Hz", "plant.step=40ms");

  private LongSteps() {}

  /** The assignments, and then these. */
  static String[] after(String... assignments) {
    return Stream.concat(Stream.of(assignments), FIXED_WING.stream()).toArray(String[]::new);
  }
}
