package isobench.plants.kinematic;

import isobench.control.CommandKind;
import isobench.plants.Dimension;
import isobench.plants.Launch;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Range;
import isobench.plants.Settings;
import isobench.plants.TurnResponse;
import isobench.plants.avionics.Servos;
import isobench.plants.dynamics.StepGrid;
import java.util.Set;
import org.ejml.simple.SimpleMatrix;

/** The Dubins vehicle, single integrator or double integrator, by the command that it takes. */
public final class KinematicModel implements PlantModel {
  private static final double USUAL_STEP = 0.01; // s

  private final CommandKind kind;
  private final Launch launch;
  private final StepGrid grid;
  private final double limit; // on the command's magnitude

  /** The vehicle that does exactly what this kind of command says, up to an optional limit. */
  public KinematicModel(CommandKind kind, Settings plant, Launch launch) {
    Servos.refuse(plant, "a point", "give its limit beside plant.type, or fly the fixed-wing");
    plant.refuse(
        Set.of("actual", "instruments")::contains,
        "a point has no airframe, instruments or autopilot; the fixed-wing and the Crazyflie do");
    this.kind = kind;
    this.launch = launch;
    grid = StepGrid.of(plant, USUAL_STEP);
    limit =
        switch (kind) {
          case TURN_RATE -> limit(plant, "turn_rate_limit", Dimension.TURN_RATE);
          case VELOCITY -> limit(plant, "speed_limit", Dimension.SPEED);
          case ACCELERATION -> limit(plant, "acceleration_limit", Dimension.ACCELERATION);
        };
    if (kind == CommandKind.VELOCITY && launch.speed() > limit) {
      throw plant.error("speed", "the speed must be at most the speed_limit of " + limit + " m/s");
    }
  }

  private static double limit(Settings plant, String key, Dimension dimension) {
    return plant.number(key, dimension, Range.POSITIVE, Double.POSITIVE_INFINITY);
  }

  @Override
  public CommandKind commandKind() {
    return kind;
  }

  @Override
  public Plant create(Launch start) {
    return switch (kind) {
      case TURN_RATE -> new Dubins(grid.stepNs(), start, limit);
      case VELOCITY -> new SingleIntegrator(grid.stepNs(), start, limit);
      case ACCELERATION -> new DoubleIntegrator(grid.stepNs(), start, limit);
    };
  }

  /** The course integrates the turn rate, and the cross-track distance integrates the course. */
  @Override
  public TurnResponse turnResponse() {
    double period = grid.period();
    double distance = launch.speed() * period;
    return new TurnResponse(
        period,
        new SimpleMatrix(new double[][] {{1, distance}, {0, 1}}),
        new SimpleMatrix(new double[] {distance * period / 2, period}),
        SimpleMatrix.identity(2));
  }

  @Override
  public double greatestTurnRate() {
    return switch (kind) {
      case TURN_RATE -> limit;
      case VELOCITY -> Double.POSITIVE_INFINITY;
      case ACCELERATION -> limit / launch.speed();
    };
  }
}
