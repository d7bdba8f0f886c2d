package isobench.plants.dynamics;

import java.util.List;

/**
 * The points at which inner loops are cut to find their margins. At each a {@link Linearisation}
 * adds a small signal, and reads what the loop sends back. In flight nothing is added.
 */
public final class LoopBreaks {
  final List<String> names;
  final double[] added;
  final double[] returned;

  /** One point for each loop, by its name. */
  public LoopBreaks(List<String> names) {
    this.names = names;
    added = new double[names.size()];
    returned = new double[names.size()];
  }

  /** What goes on from a loop's point, when its controller gives {@code signal}. */
  public double pass(int loop, double signal) {
    returned[loop] = signal;
    return added[loop] == 0 ? signal : signal + added[loop];
  }
}
