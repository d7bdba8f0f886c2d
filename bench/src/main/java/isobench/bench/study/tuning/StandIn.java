package isobench.bench.study.tuning;

import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirements;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Route;
import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.plants.Launch;
import isobench.plants.Lean;
import isobench.plants.Maths;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Truth;
import isobench.plants.TurnResponse;
import isobench.plants.field.Field;
import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * A point that takes a plant's place in the wide search, at one step to a sample. It has the
 * plant's turn limit, lag and lean, and drifts with a steady wind if the plant does.
 */
final class StandIn implements PlantModel {
  private static final long LONGEST_STEP_NS = 1_000_000_000;

  /** What a stand-in can be held to. */
  private static final List<Figure> SHOWN =
      List.of(
          Figure.MAX_ABS_ERROR,
          Figure.RMS_ERROR,
          Figure.MAX_DISTANCE,
          Figure.RMS_DISTANCE,
          Figure.MAX_BANK,
          Figure.MAX_TILT,
          Figure.COMMAND_SWING,
          Figure.CLOCKWISE,
          Figure.COUNTER_CLOCKWISE,
          Figure.LAPS,
          Figure.RECOVERY);

  private final Scenario scenario;
  private final PlantModel plant;
  private final Field field;
  private final LinearLoop loop;

  // Gusts and the inner loops' overshoot make the plant lean so many times as far as its turn
  // takes.
  private final double bankFactor;
  private final double tiltFactor;

  StandIn(Scenario scenario, Route route, LinearLoop loop) {
    this(scenario, TabulatedField.of(scenario, route), loop, 1, 1);
  }

  private StandIn(
      Scenario scenario, Field field, LinearLoop loop, double bankFactor, double tiltFactor) {
    this.scenario = scenario;
    this.field = field;
    this.loop = loop;
    this.bankFactor = bankFactor;
    this.tiltFactor = tiltFactor;
    plant = scenario.vehicle().model();
  }

  /** One that leans as the plant did, given how each flew the same design. */
  StandIn matching(Search.Score ofPlant, Search.Score own) {
    return new StandIn(
        scenario,
        field,
        loop,
        factor(ofPlant.bank(), own.bank()),
        factor(ofPlant.tilt(), own.tilt()));
  }

  /** Beyond these bounds the lean is not the turn's doing, or a flight was lost. */
  private static double factor(double ofPlant, double own) {
    double ratio = ofPlant / own;
    return Double.isNaN(ratio) ? 1 : Maths.clamp(ratio, 0.5, 2);
  }

  /** The flight with this in the plant's place. */
  Scenario flying(Scenario flight) {
    Requirements required = flight.requirements();
    return new Variant(flight)
        .flownBy(this)
        .over(field)
        .requiring(
            required.steady(),
            required.all().stream().filter(it -> SHOWN.contains(it.figure())).toList())
        .scenario();
  }

  @Override
  public CommandKind commandKind() {
    return CommandKind.TURN_RATE;
  }

  @Override
  public Plant create(Launch launch) {
    return new LaggingPoint(launch);
  }

  @Override
  public TurnResponse turnResponse() {
    return plant.turnResponse();
  }

  @Override
  public double greatestTurnRate() {
    return plant.greatestTurnRate();
  }

  private final class LaggingPoint extends Plant {
    private final double lag = loop.innerLag(); // s
    private final double steadyShare = loop.steadyShare();
    private final double greatestTurnRate = plant.greatestTurnRate(); // rad/s
    private final double speed; // through the air
    private final double windEast;
    private final double windNorth;
    private final double gravity =
        plant.lean() == Lean.NONE ? Double.POSITIVE_INFINITY : plant.gravity();
    private double x;
    private double y;
    private double noseEast;
    private double noseNorth;
    private double commanded; // rad/s, of the course
    private double turnRate; // rad/s, of the nose, were the whole command made good

    LaggingPoint(Launch launch) {
      super(Math.min(LONGEST_STEP_NS, scenario.periodNs()));
      boolean drifts = Route.drifts(scenario);
      speed = launch.speed();
      windEast = drifts ? launch.windEast() : 0;
      windNorth = drifts ? launch.windNorth() : 0;
      x = launch.x();
      y = launch.y();
      noseEast = FastMath.cos(launch.heading());
      noseNorth = FastMath.sin(launch.heading());
    }

    @Override
    public void command(Command command) {
      commanded = command.turnRate();
    }

    @Override
    public void observe(Truth truth) {
      truth.x = x;
      truth.y = y;
      truth.velocityX = speed * noseEast + windEast;
      truth.velocityY = speed * noseNorth + windNorth;
      double lean = Maths.atan2(-speed * turnRate / gravity, 1);
      truth.roll = bankFactor * lean;
      truth.tilt = tiltFactor * Math.abs(lean);
    }

    @Override
    protected void integrate(double seconds) {
      double groundSpeed = Maths.length(speed * noseEast + windEast, speed * noseNorth + windNorth);
      double goal = Maths.clamp(commanded * groundSpeed / speed, greatestTurnRate);
      double kept = lag > 0 ? FastMath.exp(-seconds / lag) : 0;
      double behind = (turnRate - goal) * lag; // rad, once the lag has run out
      double turned = steadyShare * (goal * seconds + behind * (1 - kept));
      double meanTurned =
          steadyShare * (goal * seconds / 2 + behind * (1 - lag * (1 - kept) / seconds));
      turnRate = goal + (turnRate - goal) * kept;

      double chord = speed * seconds * (1 - turned * turned / 24);
      turn(meanTurned);
      x += chord * noseEast + windEast * seconds;
      y += chord * noseNorth + windNorth * seconds;
      turn(turned - meanTurned);
    }

    private void turn(double angle) {
      double cos = FastMath.cos(angle);
      double sin = FastMath.sin(angle);
      double east = cos * noseEast - sin * noseNorth;
      noseNorth = sin * noseEast + cos * noseNorth;
      noseEast = east;
    }
  }
}
