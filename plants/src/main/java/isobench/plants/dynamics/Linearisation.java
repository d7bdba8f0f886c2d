package isobench.plants.dynamics;

import isobench.control.Command;
import isobench.plants.LoopMargin;
import isobench.plants.Maths;
import isobench.plants.Truth;
import isobench.plants.TurnResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Differentiates one period of a plant's own code, by flying it from nudged states.
 *
 * <p>It does so about the closed loop's own equilibrium. That is the launch only where the
 * autopilot knows the vehicle and reads it truly; otherwise Newton's method finds it, stable or
 * not.
 */
public final class Linearisation {
  /** Small enough to reach no limit in an inner loop, and far above rounding. */
  private static final double NUDGE = 1e-6;

  // The fastest change of any state, each second, at a launch that will do and at an equilibrium.
  private static final double NEARLY_STEADY = 0.02;
  private static final double STEADY = 1e-6;

  private static final int MOST_ROUNDS = 20;
  private static final long[] SETTLING = {0, 10, 60}; // s

  /** Keeps Newton's steps out of the directions that nothing decides. */
  private static final double DAMPING = 1e-6;

  /** How a turn rate reaches a plant. */
  @FunctionalInterface
  public interface Steering {
    /** The command that turns a vehicle in this state at {@code turnRate} (rad/s). */
    Command command(double turnRate, Truth truth);
  }

  private final Supplier<SixDofPlant> plants;
  private final Steering steering;
  private final List<String> loops;
  private final double period;

  // A point is the state, the turn rate, and what is added at each loop's break. Its image is the
  // next state, the course, what returns to each break, and the cross-track distance.
  private final int size;
  private final int turn;
  private final int course;
  private final int breaks;
  private final int crossTrack;

  private final SimpleMatrix jacobian;

  /** Of plants that start at the origin, flying east in still air. */
  public Linearisation(Supplier<SixDofPlant> plants, Steering steering) {
    this.plants = plants;
    this.steering = steering;
    SixDofPlant launched = plants.get();
    loops = launched.loopBreaks().names;
    period = launched.grid().period();
    size = launched.state.length;
    turn = size;
    course = size;
    breaks = size + 1;
    crossTrack = breaks + loops.size();
    jacobian = jacobian(equilibrium(Arrays.copyOf(launched.state, breaks + loops.size())));
  }

  public TurnResponse turnResponse() {
    int[] outputs = new int[2];
    outputs[TurnResponse.CROSS_TRACK] = crossTrack;
    outputs[TurnResponse.COURSE] = course;
    int[] kept = statesThatReach(outputs);
    return new TurnResponse(
        period,
        select(jacobian, kept, kept),
        select(jacobian, kept, new int[] {turn}),
        select(jacobian, outputs, kept));
  }

  public List<LoopMargin> innerLoops() {
    int[] cuts = IntStream.range(breaks, breaks + loops.size()).toArray();
    int[] kept = statesThatReach(cuts);
    if (kept.length == 0 || jacobian.hasUncountable()) {
      return List.of();
    }
    return LoopMargins.of(
        loops,
        select(jacobian, kept, kept),
        select(jacobian, kept, cuts),
        select(jacobian, cuts, kept),
        period);
  }

  /**
   * Straight flight to the east, under whatever turn rate that takes; the launch if there is none.
   * A surprise can put an actuator on its stop, where Newton's method has no slope to follow, so it
   * is tried again once the loops have had time to come off it.
   */
  private double[] equilibrium(double[] launch) {
    SixDofPlant plant = plants.get();
    double[] start = launch.clone();
    for (long seconds : SETTLING) {
      plant.advanceTo(seconds * Math.round(1 / period) * plant.grid().periodNs());
      System.arraycopy(plant.state, RigidBody.Z, start, RigidBody.Z, size - RigidBody.Z);
      double[] found = equilibriumNear(start, seconds == 0 ? NEARLY_STEADY : STEADY);
      if (found != null) {
        return found;
      }
    }
    return launch;
  }

  private double @Nullable [] equilibriumNear(double[] start, double steadyEnough) {
    // All but the place, with the course's row and the turn rate's column last.
    int[] free = IntStream.rangeClosed(RigidBody.Z, size).toArray();
    double[] point = start.clone();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] image = fly(point);
      var drift = new SimpleMatrix(2 * free.length, 1);
      for (int i = 0; i < free.length; i++) {
        drift.set(i, image[free[i]] - (free[i] == course ? 0 : point[free[i]]));
      }
      if (drift.hasUncountable()) {
        break;
      } else if (drift.elementMaxAbs() < period * (round == 0 ? steadyEnough : STEADY)) {
        return point;
      }
      SimpleMatrix identity = SimpleMatrix.identity(free.length);
      SimpleMatrix slope = select(jacobian(point), free, free).minus(identity);
      slope.set(free.length - 1, free.length - 1, 0);
      if (slope.hasUncountable()) {
        break;
      }
      var step = new DMatrixRMaj(free.length, 1);
      CommonOps_DDRM.solve(
          slope.concatRows(identity.scale(DAMPING * period)).getDDRM(), drift.getDDRM(), step);
      for (int i = 0; i < free.length; i++) {
        point[free[i]] -= step.get(i);
      }
    }
    return null;
  }

  private SimpleMatrix jacobian(double[] point) {
    var slopes = new SimpleMatrix(crossTrack + 1, point.length);
    double[] nudged = point.clone();
    for (int column = 0; column < point.length; column++) {
      double nudge = NUDGE * Math.max(1, Math.abs(point[column]));
      nudged[column] = point[column] + nudge;
      double[] above = fly(nudged);
      nudged[column] = point[column] - nudge;
      double[] below = fly(nudged);
      nudged[column] = point[column];
      for (int row = 0; row <= crossTrack; row++) {
        slopes.set(row, column, (above[row] - below[row]) / (2 * nudge));
      }
    }
    return slopes;
  }

  /** The image of a point. */
  private double[] fly(double[] point) {
    SixDofPlant plant = plants.get();
    System.arraycopy(point, 0, plant.state, 0, size);
    System.arraycopy(point, breaks, plant.loopBreaks().added, 0, loops.size());
    var truth = new Truth();
    plant.observe(truth);
    plant.command(steering.command(point[turn], truth));
    plant.advanceTo(plant.grid().periodNs());
    double[] image = Arrays.copyOf(plant.state, crossTrack + 1);
    image[course] = Maths.atan2(truth.velocityY, truth.velocityX);
    System.arraycopy(plant.loopBreaks().returned, 0, image, breaks, loops.size());
    image[crossTrack] = truth.y;
    return image;
  }

  /** Leaves out what never reaches these outputs, such as the distance flown. */
  private int[] statesThatReach(int[] outputs) {
    List<Integer> reached = new ArrayList<>(IntStream.of(outputs).boxed().toList());
    var seen = new BitSet();
    for (int next = 0; next < reached.size(); next++) {
      for (int column = 0; column < size; column++) {
        if (jacobian.get(reached.get(next), column) != 0 && !seen.get(column)) {
          seen.set(column);
          reached.add(column);
        }
      }
    }
    return seen.stream().toArray();
  }

  private static SimpleMatrix select(SimpleMatrix matrix, int[] rows, int[] columns) {
    return SimpleMatrix.wrap(
        CommonOps_DDRM.extract(matrix.getDDRM(), rows, rows.length, columns, columns.length, null));
  }
}
