package isobench.bench.study.stability;

import isobench.bench.flight.ardupilot.ArduPlaneFlight;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.PlantSource;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ardupilot.ArduPlaneModel;
import isobench.control.Command;
import isobench.plants.Launch;
import isobench.plants.Maths;
import isobench.plants.Plant;
import isobench.plants.Truth;
import isobench.plants.fixedwing.Handling;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hipparchus.util.FastMath;

/**
 * ArduPlane's answer to a step in the commanded turn rate, flown in still air. One flight turns
 * left and one right, and half their difference is free of trim errors and of most sensor noise.
 */
final class FlownStep implements TurnAnswer {
  private static final long STRAIGHT_NS = 10_000_000_000L;
  private static final long TURNING_NS = 30_000_000_000L;

  /** The turn rate is taken to be steady over this last stretch, and is averaged there. */
  private static final long STEADY_NS = 10_000_000_000L;

  /** Of the bank limit. Far less would be lost in the servo pulses' whole microseconds. */
  private static final double BANK_SHARE = 0.25;

  /** More swing than this in roll or pitch, from crest to trough, is no steady turn (rad). */
  private static final double STEADY_SWING = Math.toRadians(5);

  private static final int REMEMBERED = 16;

  /** An analysis asks again for each scenario that it derives. */
  private static final Map<ArduPlaneModel, FlownStep> LATEST = new LinkedHashMap<>();

  private final double period;

  /** The turn rate over each period, as a share of the step. The last holds for ever. */
  private final double[] shares;

  private final boolean settles;

  private FlownStep(double period, double[] shares, boolean settles) {
    this.period = period;
    this.shares = shares;
    this.settles = settles;
  }

  /** For a scenario that ArduPlane flies. Throws {@link RunBroke} if it does not. */
  static FlownStep of(Scenario scenario) {
    ArduPlaneModel model = scenario.vehicle().arduPlane().orElseThrow().quiet();
    synchronized (LATEST) {
      FlownStep step = LATEST.computeIfAbsent(model, FlownStep::fly);
      if (LATEST.size() > REMEMBERED) {
        LATEST.remove(LATEST.keySet().iterator().next());
      }
      return step;
    }
  }

  private static FlownStep fly(ArduPlaneModel model) {
    Handling handling = model.aircraft().handling();
    double rate =
        model.gravity() * FastMath.tan(BANK_SHARE * model.attitudeLimit()) / handling.airspeed();
    Turn left = new Turn(model, handling, rate);
    Turn right = new Turn(model, handling, -rate);
    double[] all = new double[left.rates.length];
    Arrays.setAll(all, tick -> (left.rates[tick] - right.rates[tick]) / (2 * rate));
    int steadyFrom = all.length - (int) (STEADY_NS / handling.periodNs());
    double[] shares = Arrays.copyOf(all, steadyFrom + 1);
    shares[steadyFrom] = Arrays.stream(all, steadyFrom, all.length).average().orElse(0);
    return new FlownStep((double) handling.periodNs() / 1e9, shares, left.steady && right.steady);
  }

  @Override
  public double period() {
    return period;
  }

  /** The transform of the impulse response, which is the step's change from period to period. */
  @Override
  public Phasor at(double angle) {
    double real = 0;
    double imaginary = 0;
    for (int tick = 0; tick < shares.length; tick++) {
      double change = shares[tick] - (tick == 0 ? 0 : shares[tick - 1]);
      real += change * FastMath.cos(angle * tick);
      imaginary -= change * FastMath.sin(angle * tick);
    }
    return Phasor.of(real, imaginary);
  }

  @Override
  public boolean settles() {
    return settles;
  }

  /** One flight: straight, and then turning. */
  private static final class Turn {
    /** Of the course, over each period from the step on (rad/s). */
    final double[] rates;

    final boolean steady;

    Turn(ArduPlaneModel model, Handling handling, double rate) {
      long periodNs = handling.periodNs();
      rates = new double[(int) (TURNING_NS / periodNs)];
      var roll = new DoubleSummaryStatistics();
      var pitch = new DoubleSummaryStatistics();
      Truth truth = new Truth();
      Launch east = new Launch(0, 0, 0, handling.airspeed());
      try (PlantSource source = new ArduPlaneFlight(model, east, null, new FlightObserver() {})) {
        Plant plant = source.create(new FlightObserver() {});
        long timeNs = periodNs * (STRAIGHT_NS / periodNs);
        plant.advanceTo(timeNs);
        plant.command(new Command().setTurnRate(rate));
        double course = course(plant, truth);
        for (int tick = 0; tick < rates.length; tick++) {
          RunBroke.ifInterrupted();
          timeNs += periodNs;
          plant.advanceTo(timeNs);
          double next = course(plant, truth);
          rates[tick] = Maths.wrap(next - course, 2 * Math.PI) * 1e9 / (double) periodNs;
          course = next;
          if (tick * periodNs >= TURNING_NS - STEADY_NS) {
            roll.accept(truth.roll);
            pitch.accept(truth.pitch);
          }
        }
        steady = plant.failure() == null && Math.max(swing(roll), swing(pitch)) < STEADY_SWING;
      }
    }

    private static double course(Plant plant, Truth truth) {
      plant.observe(truth);
      return Maths.atan2(truth.velocityY, truth.velocityX);
    }

    private static double swing(DoubleSummaryStatistics angle) {
      return angle.getMax() - angle.getMin();
    }
  }
}
