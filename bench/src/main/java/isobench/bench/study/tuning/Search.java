package isobench.bench.study.tuning;

import isobench.bench.flight.Batch;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.study.stability.LawDesign;
import isobench.bench.study.stability.Route;
import isobench.bench.study.tuning.DesignSpace.Placed;
import isobench.plants.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.RandomGenerator;

/**
 * Looks for the design that costs least on some legs. The optimiser asks for one design at a time
 * and its legs fly side by side, so the number of threads changes nothing but the wait.
 */
final class Search {
  /** A flight that has used up the reserve need only be tolerable. */
  private static final double DELAYED_WEIGHT = 0.25;

  /** Of two designs that fly alike the gentler wins, by this much for each e-fold of bandwidth. */
  private static final double GENTLENESS = 0.05;

  /** Without a slope where the reserve binds, the optimiser would drift away from it. */
  private static final double PULL_BACK = 0.3;

  private static final double WIDE_STEP = 0.5;
  private static final double NEAR_STEP = 0.25;
  private static final double FINEST_STEP = 0.02;
  private static final int POPULATION = 8;

  // Designs tried in a round, whatever its budget.
  private static final int FEWEST_WIDE = 48;
  private static final int MOST_WIDE = 120;
  private static final int FEWEST_NEAR = 16;
  private static final int MOST_NEAR = 24;

  private final DesignSpace space;
  private final Cost cost;
  private final List<Leg> legs;

  private final int threads;
  private final Map<LawDesign, Score> scores = new HashMap<>();
  private final List<Tried> tried = new ArrayList<>();

  private record Tried(Placed placed, double cost) {}

  /**
   * How a design flew.
   *
   * @param cost that of its worst leg, as a mean over the seeds, and a share of that with the
   *     reserve used up
   * @param passed whether it met the requirements on every leg that has no added delay
   * @param bank the mean of all legs' largest (rad)
   * @param tilt the same
   */
  record Score(double cost, boolean passed, double bank, double tilt) {}

  Search(DesignSpace space, Cost cost, List<Leg> legs, int threads) {

    this.space = space;
    this.cost = cost;
    this.legs = legs;

    this.threads = threads;
  }

  /** The best design that was tried, if any kept the reserve. */
  Optional<Placed> best() {
    return leaders(1).stream().findFirst();
  }

  /** Up to so many of the best, the best first. */
  List<Placed> leaders(int count) {
    return tried.stream()
        .sorted(Comparator.comparingDouble(Tried::cost))
        .limit(count)
        .map(Tried::placed)
        .toList();
  }

  /** The flights so far. */
  int flights() {
    return scores.size() * legs.size();
  }

  /**
   * Ranges widely with CMA-ES, which the kinks of a largest error do not mislead, from the best so
   * far if there is one.
   */
  void explore(double budget, RandomGenerator random, DoubleConsumer progress) {
    int trials = trials(budget, FEWEST_WIDE, MOST_WIDE);
    double step = tried.isEmpty() ? WIDE_STEP : NEAR_STEP;
    double[] start = start();
    tryAt(start);
    double[] steps = new double[start.length];
    Arrays.fill(steps, step);
    new CMAESOptimizer(trials / POPULATION, 0, true, 0, 0, random, false, null)
        .optimize(
            MaxEval.unlimited(),
            objective(trials, progress),
            GoalType.MINIMIZE,
            new InitialGuess(start),
            new SimpleBounds(space.lowest(), space.highest()),
            new CMAESOptimizer.Sigma(steps),
            new CMAESOptimizer.PopulationSize(POPULATION));
  }

  /** Polishes the best so far with BOBYQA, which needs few flights. */
  void refine(double budget, DoubleConsumer progress) {
    int trials = trials(budget, FEWEST_NEAR, MOST_NEAR);
    double[] start = start();
    try {
      new BOBYQAOptimizer(2 * start.length + 1, NEAR_STEP, FINEST_STEP)
          .optimize(
              new MaxEval(trials),
              objective(trials, progress),
              GoalType.MINIMIZE,
              new InitialGuess(start),
              new SimpleBounds(space.lowest(), space.highest()));
    } catch (MathIllegalStateException spentOrStalled) {
      // Either way the best design so far stands.
    }
  }

  private double[] start() {
    double[] start = best().map(Placed::point).orElseGet(space::origin).clone();
    for (int i = 0; i < start.length; i++) {
      start[i] = Maths.clamp(start[i], space.lowest()[i], space.highest()[i]);
    }
    return start;
  }

  private int trials(double budget, int fewest, int most) {
    return (int)
        Math.max(
            fewest,
            Math.min(most, budget / legs.stream().mapToDouble(it -> it.flight().duration()).sum()));
  }

  private ObjectiveFunction objective(int trials, DoubleConsumer progress) {
    int before = scores.size();
    return new ObjectiveFunction(
        point -> {
          progress.accept((double) (scores.size() - before) / trials);
          return tryAt(point);
        });
  }

  /** The cost at a point, which becomes the best if it is. */
  double tryAt(double[] point) {
    Optional<Placed> placed = space.nearest(point);
    if (placed.isEmpty()) {
      return 2 * Cost.WORST + point[1] + point[2];
    }
    double bandwidth = placed.get().point()[0];
    double total = score(placed.get().design()).cost() + GENTLENESS * bandwidth;
    tried.add(new Tried(placed.get(), total));

    return total + PULL_BACK * (point[0] - bandwidth);
  }

  Score score(LawDesign design) {
    return scores.computeIfAbsent(design, this::fly);
  }

  private Score fly(LawDesign design) {
    List<Result> flown = Batch.map(threads, legs, leg -> leg.fly(design));
    Map<Long, Double> worstBySeed = new TreeMap<>();
    double delayed = 0;
    boolean passed = true;
    for (int i = 0; i < legs.size(); i++) {
      Result result = flown.get(i);
      if (legs.get(i).delayed()) {
        delayed += cost.of(result);
      } else {
        worstBySeed.merge(result.scenario().seed(), cost.of(result), Math::max);
        passed &=
            result.passed()
                && result.figure(Route.alignment(result.scenario())) > TrialFlights.TURNING_BACK;
      }
    }
    double worst = worstBySeed.values().stream().mapToDouble(it -> it).average().orElseThrow();
    return new Score(
        (1 - DELAYED_WEIGHT) * worst + DELAYED_WEIGHT * delayed,
        passed,
        mean(flown, Figure.MAX_BANK),
        mean(flown, Figure.MAX_TILT));
  }

  private static double mean(List<Result> flown, Figure figure) {
    return flown.stream().mapToDouble(it -> it.figure(figure)).average().orElseThrow();
  }
}
