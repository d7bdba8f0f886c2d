package isobench.bench.study.stability;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Draws hard scenarios on circular fields, where the distance from the isoline is known exactly,
 * and judges each flight from its own rows by the definition in docs/analysis.md.
 */
class HardScenariosTest {
  private static final int DRAWS_OF_EACH_KIND = Integer.getInteger("isobench.draws", 6);

  private static final long SEED = Long.getLong("isobench.seed", 12);

  private enum Kind {
    LOSS,
    BURSTS,
    DROPOUTS,
    FAILSAFE,
    NOISE,
    WIND,
    MOVING_FIELD,
    WAY_IN,
    SLOW_SENSOR,
    REAL_PARTS,
    DAMAGE
  }

  private enum Fate {
    LOST,
    GOOD,
    /** It holds the line, but misses a requirement, touches its limit or strays more and more. */
    NEITHER
  }

  /** The `fixed-wing` example's circle: 150·exp(−r/1000) = 35. */
  private static final double RADIUS = 1000 * Math.log(150.0 / 35);

  private static final double GRADIENT = 0.035;
  private static final double BANK_LIMIT = Math.toRadians(30);
  private static final double TURN_LIMIT = 0.2; // rad/s, of the Dubins vehicle
  private static final double ALTITUDE = 1000; // m, where a dead engine does not reach the ground
  private static final int DURATION = 700;

  @Test
  void analyzeClearsNoLostFlightAndCondemnsNoGoodOne() {
    Random random = new Random(SEED);
    Map<Fate, Set<Kind>> seen = new EnumMap<>(Fate.class);
    for (Kind kind : Kind.values()) {
      for (int i = 0; i < DRAWS_OF_EACH_KIND; i++) {
        // Each draw has its own band of severity, so that every kind spans the mild and the
        // hopeless.
        Draw draw = new Draw(kind, (i + random.nextDouble()) / DRAWS_OF_EACH_KIND, random);
        Scenario scenario = Scenario.load("fixed-wing", draw.settings.toArray(String[]::new));
        Route route = Route.of(scenario).orElseThrow();
        var judge = new LostFlightJudge(scenario, route);
        var witness = new Witness(draw);
        Result result = new Flight(scenario).observer(judge).observer(witness).fly();
        Fate fate = witness.fateOf(result);
        seen.computeIfAbsent(fate, it -> new HashSet<>()).add(kind);
        if (fate != Fate.NEITHER) {
          Analysis analysis = new Analysis(judge.verdict(result), route, 1);
          assertThat(analysis.passed())
              .as("%s: %s", draw.settings, analysis.reason())
              .isEqualTo(fate == Fate.GOOD);
        }
      }
    }
    assertThat(seen.get(Fate.LOST)).containsExactlyInAnyOrder(Kind.values());
    assertThat(seen.get(Fate.GOOD)).containsExactlyInAnyOrder(Kind.values());
  }

  private static final class Draw {
    final List<String> settings = new ArrayList<>();
    final boolean banks;
    boolean damaged; // late, so that its distance grows even in a sound loop
    double noise;
    double drift; // m/s, east

    Draw(Kind kind, double severity, Random random) {
      banks =
          Set.of(Kind.WIND, Kind.REAL_PARTS, Kind.DAMAGE).contains(kind) || random.nextInt(3) == 0;
      set("duration", DURATION);
      set("seed", random.nextInt(1000));
      set("require", "{after: 350, max_distance: 100m, max_command_swing: 0.15}");
      if (!banks) {
        set(
            "plant",
            "{type: dubins, speed: 30, step: 0.5, start: {x: 1600, y: 0, heading: -90deg}}");
        set("plant.turn_rate_limit", TURN_LIMIT);
      } else if (kind != Kind.REAL_PARTS) {
        settings.addAll(LongSteps.FIXED_WING);
      }
      set("link.delay", (0.5 + random.nextDouble()) * severity);
      switch (kind) {
        case LOSS -> set(random.nextBoolean() ? "link.loss" : "link.samples.loss", 0.95 * severity);
        case BURSTS ->
            set(
                "link.bursts",
                "{start: %s, length: %s}".formatted(0.2 * severity * severity, 1 + 12 * severity));
        case DROPOUTS -> set("sensor.dropout", 0.95 * severity);
        case FAILSAFE -> {
          set("failsafe.action", random.nextInt(3) == 0 ? "end" : "straight");
          set(
              "faults",
              "[{at: 340, for: %s, link: {blackout: true}}]"
                  .formatted(60 * severity * severity * severity));
        }
        case NOISE -> {
          noise = severity * severity * severity;
          set("sensor.noise", noise);
        }
        case WIND -> {
          set("wind.east", 33 * severity);
          set("wind.gusts", random.nextBoolean() ? "low-light" : "none");
        }
        case MOVING_FIELD -> {
          drift = 50 * severity;
          set("field.drift.east", drift);
        }
        case WAY_IN ->
            set(
                "plant.start",
                "{x: %s, y: 0, heading: %s}"
                    .formatted(RADIUS + 4000 * severity * severity, -1 - 2 * random.nextDouble()));
        case SLOW_SENSOR -> set("sensor.lag", 15 * severity * severity);
        case REAL_PARTS -> {
          set("plant.servos", "{lag: %s, delay: %s}".formatted(0.3 * severity, 0.2 * severity));
          set("plant.instruments.delay", 0.3 * severity);
          set("plant.actual.mass", 11 * (1 + 0.2 * severity));
          set("plant.actual.roll_moment_aileron", 0.17 * (1 - 0.9 * severity));
        }
        case DAMAGE -> {
          damaged = true;
          set("plant.altitude", ALTITUDE);
          set(
              "faults",
              "[{at: %s, vehicle: {part: throttle, stuck_at: 0}}]"
                  .formatted(DURATION - 120 * severity * severity));
        }
      }
    }

    private void set(String key, Object value) {
      settings.add(key + "=" + value);
    }
  }

  private static final class Witness implements FlightObserver {
    final Draw draw;
    double farthest;
    double farthestEarly; // in the window's first half
    int visits; // to the limit, each from the gentle half of the range or from the other side
    int lateVisits;
    double side;
    double firstAltitude = Double.NaN;
    boolean leftEnvelope; // 50 m of height, or 40% of 30 m/s

    Witness(Draw draw) {
      this.draw = draw;
    }

    @Override
    public void sampled(Row row) {
      firstAltitude = row.seq == 0 ? row.truth.altitude : firstAltitude;
      leftEnvelope |=
          draw.banks
              && (Math.abs(row.truth.altitude - firstAltitude) > 50
                  || Math.abs(row.truth.airspeed - 30) > 12);
      if (row.seconds() < DURATION / 2.0) {
        return;
      }
      double radius = Math.hypot(row.truth.x - draw.drift * row.seconds(), row.truth.y);
      farthest = Math.max(farthest, Math.abs(radius - RADIUS));
      boolean late = row.seconds() > 0.75 * DURATION;
      farthestEarly = late ? farthestEarly : farthest;
      double share = draw.banks ? row.truth.roll / BANK_LIMIT : row.turnRate / TURN_LIMIT;
      if (Math.abs(share) >= 0.99 && Math.signum(share) != side) {
        side = Math.signum(share);
        visits++;
        lateVisits += late ? 1 : 0;
      } else if (Math.abs(share) < 0.3) {
        side = 0;
      }
    }

    Fate fateOf(Result result) {
      double allowed = Math.max(RADIUS / 10, 3 * draw.noise / GRADIENT);
      if (result.outcome().broke().isPresent()
          || leftEnvelope
          || farthest > allowed
          || (visits >= 4 && lateVisits > 0)) {
        return Fate.LOST;
      }
      boolean grows =
          !draw.damaged && farthest > (result.scenario().isRandom() ? 1.5 : 1) * farthestEarly;
      return result.passed() && visits == 0 && !grows ? Fate.GOOD : Fate.NEITHER;
    }
  }
}
