package isobench.bench.study.conform;

import isobench.control.Command;
import java.util.List;
import java.util.Locale;

/**
 * How far one flight's commands lie from another's.
 *
 * @param at where in the flight it is
 * @param peak the largest component of the expected commands
 */
record Deviation(double largest, int at, double peak) {
  static Deviation between(List<Command> expected, List<Command> got) {
    double largest = 0;
    int at = 0;
    double peak = 0;
    for (int i = 0; i < expected.size(); i++) {
      Command want = expected.get(i);
      double miss =
          Math.max(Math.abs(got.get(i).x() - want.x()), Math.abs(got.get(i).y() - want.y()));
      peak = Math.max(peak, Math.max(Math.abs(want.x()), Math.abs(want.y())));
      if (miss > largest) {
        largest = miss;
        at = i;
      }
    }
    return new Deviation(largest, at, peak);
  }

  static String describe(Command command) {
    return switch (command.kind()) {
      case TURN_RATE -> String.format(Locale.ROOT, "%.7g", command.turnRate());
      case VELOCITY, ACCELERATION ->
          String.format(Locale.ROOT, "(%.7g, %.7g)", command.x(), command.y());
    };
  }
}
