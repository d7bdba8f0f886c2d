package isobench.bench.study.stability;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.TURN_RATE;

import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.Lean;
import isobench.plants.PlantModel;
import isobench.plants.Window;
import java.util.Optional;

/**
 * Counts a flight's swings to the limit of its turn: the bank or tilt of a vehicle that leans, and
 * otherwise the turn rate. A lower limit in the controller takes the plant's place.
 */
final class LimitSwings {
  // Shares of the limit.
  private static final double REACHED = 0.95;
  private static final double LEFT = 0.5;

  /** Two whole periods from side to side. Fewer may be one recovery from a fault. */
  private static final int KEEPS_SWINGING = 4;

  private final Lean lean; // NONE where the turn rate is watched
  private final double limit;
  private final long middleNs;

  private double side; // of the limit that it is at; 0 if it has left it
  private int swings;
  private long lastNs;

  LimitSwings(Scenario scenario, Window window) {
    PlantModel model = scenario.vehicle().model();
    double greatest = Turning.greatestRate(scenario);
    lean = greatest < REACHED * model.greatestTurnRate() ? Lean.NONE : model.lean();
    limit = lean == Lean.NONE ? greatest : model.attitudeLimit();
    middleNs = window.fromNs() + (window.untilNs() - window.fromNs()) / 2;
  }

  void add(Row row) {
    double now =
        switch (lean) {
          case NONE -> row.turnRate;
          case BANK -> row.truth.roll;
          case TILT -> Math.copySign(row.truth.tilt, row.turnRate);
        };
    if (side * now < LEFT * limit) {
      side = 0;
    }
    if (side == 0 && Math.abs(now) >= REACHED * limit) {
      side = Math.signum(now);
      swings++;
      lastNs = row.timeNs;
    }
  }

  /** Swings that end in the window's first half have died away. */
  Optional<String> trouble() {
    if (swings < KEEPS_SWINGING || lastNs < middleNs) {
      return Optional.empty();
    }
    return Optional.of(
        "it keeps swinging to its %s limit of %s, %s times"
            .formatted(
                lean == Lean.NONE ? "turn" : Words.spelling(lean),
                Words.quantity(limit, lean == Lean.NONE ? TURN_RATE : ANGLE),
                swings));
  }
}
