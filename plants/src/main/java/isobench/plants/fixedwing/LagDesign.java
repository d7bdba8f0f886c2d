package isobench.plants.fixedwing;

import isobench.plants.LoopMargin;
import isobench.plants.fixedwing.PolePlacement.Pace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Designs the book's loops for servos that lag and instruments that are late. It closes them one by
 * one, from the inside out, each at the quickest pace that leaves its margins on the whole nominal
 * aircraft. A loop whose pace the user has set is left as it is.
 */
final class LagDesign {
  /** A little over what is promised, which the loops that close later may use up. */
  private static final double PHASE_MARGIN = LoopMargin.WANTED + 5 * Math.PI / 180;

  private static final double GAIN_MARGIN = 2;

  /** The share of its margins that a loop must keep when another closes round it. */
  private static final double KEPT = 0.92;

  private static final double SLOWING = 0.85;
  private static final double SLOWEST = 0.02;
  private static final double[] RATE_DAMPINGS = {0.1, 0.3, 0.55, 0.85, 1.25};
  private static final double[] INTEGRAL_DAMPINGS = {1, 1.6};

  /** A campaign reads its scenario for each run, and most often with the same nominal aircraft. */
  private static volatile @Nullable Designed latest;

  private record Designed(Aircraft aircraft, PolePlacement book, AutopilotGains gains) {}

  private final PolePlacement book;
  private final Function<AutopilotGains, List<LoopMargin>> marginsUnder;
  private final Map<Integer, Pace> paces = new HashMap<>();

  /** The room that each closed loop was given, by its name; 1 unless that was out of reach. */
  private final Map<String, Double> given = new HashMap<>();

  private LagDesign(PolePlacement book, Function<AutopilotGains, List<LoopMargin>> marginsUnder) {
    this.book = book;
    this.marginsUnder = marginsUnder;
  }

  /** Where no pace gives a loop its margins, it gets the one that comes nearest. */
  static AutopilotGains of(
      Aircraft aircraft,
      PolePlacement book,
      Function<AutopilotGains, List<LoopMargin>> marginsUnder) {
    Designed known = latest;
    if (known == null || !known.aircraft.equals(aircraft) || !known.book.equals(book)) {
      known = new Designed(aircraft, book, new LagDesign(book, marginsUnder).design());
      latest = known;
    }
    return known.gains;
  }

  private AutopilotGains design() {
    paces.put(BookAutopilot.ROLL, Pace.FULL);
    // Until its turn it only has to be closed, so that its modes are not laid to the roll loop.
    paces.put(BookAutopilot.PITCH, new Pace(0.5, 0.5));
    paces.put(BookAutopilot.YAW, Pace.OPEN);
    paces.put(BookAutopilot.AIRSPEED, Pace.OPEN);
    paces.put(BookAutopilot.ALTITUDE, Pace.OPEN);
    paces.keySet().removeAll(book.fixed());
    close(BookAutopilot.ROLL, RATE_DAMPINGS);
    if (book.yawDamper() != 0) {
      close(BookAutopilot.YAW, 1);
    }
    close(BookAutopilot.PITCH, RATE_DAMPINGS);
    close(BookAutopilot.AIRSPEED, INTEGRAL_DAMPINGS);
    close(BookAutopilot.ALTITUDE, INTEGRAL_DAMPINGS);
    return book.gains(paces);
  }

  private void close(int loop, double... dampings) {
    if (!paces.containsKey(loop)) {
      return;
    }
    String name = BookAutopilot.LOOPS.get(loop);
    Pace best = Pace.FULL;
    double bestRoom = Double.NEGATIVE_INFINITY;
    for (double frequency = 1; frequency > SLOWEST && bestRoom < 1; frequency *= SLOWING) {
      for (double damping : dampings) {
        if (frequency * damping > 1) {
          continue; // No gain goes above the book's, which would only add noise.
        }
        var pace = new Pace(frequency, damping);
        paces.put(loop, pace);
        double room = room(name, marginsUnder.apply(book.gains(paces)));
        if (room > bestRoom) {
          best = pace;
          bestRoom = room;
        }
      }
    }
    paces.put(loop, best);
    if (bestRoom > 0) {
      given.put(name, Math.min(1, bestRoom));
    }
  }

  /** The least share of its due that this loop has, or any that was closed before it. */
  private double room(String closing, List<LoopMargin> margins) {
    double least = Double.POSITIVE_INFINITY;
    for (LoopMargin margin : margins) {
      double due =
          margin.loop().equals(closing) ? 1 : KEPT * given.getOrDefault(margin.loop(), 0.0);
      double room =
          Math.min(
                  margin.phaseMargin() / PHASE_MARGIN,
                  (margin.gainMargin() - 1) / (GAIN_MARGIN - 1))
              - margin.growth();
      least = due > 0 ? Math.min(least, room / due) : least;
    }
    return least;
  }
}
