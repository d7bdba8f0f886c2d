package isobench.perf;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import isobench.control.Command;
import isobench.plants.Plant;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The fixed-wing's whole lockstep loop beside its bare step, both for each physics step. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LoopBenchmark.STEPS)
@Warmup(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class LoopBenchmark {
  static final int STEPS = 150_000;

  /** Holds the circle that the closed loop flies (rad/s). */
  private static final double TURN_RATE = -0.0217;

  private final Scenario scenario = Scenario.load("fixed-wing", "duration=1500");

  /** The plant alone, in a steady turn. */
  @Benchmark
  public long bareStep() {
    Plant plant = scenario.vehicle().create();
    plant.command(new Command().setTurnRate(TURN_RATE));
    plant.advanceTo(scenario.durationNs());
    return checked(plant.failure() == null, plant.steps());
  }

  /** Plant, field, sensor, link, controller and judge, on one thread. */
  @Benchmark
  public long wholeLoop() {
    Result result = new Flight(scenario).fly();
    return checked(result.passed(), result.outcome().steps());
  }

  /** A flight that ended early would look very fast. */
  private static long checked(boolean flown, long steps) {
    if (!flown || steps != STEPS) {
      throw new IllegalStateException("the flight failed, after " + steps + " steps");
    }
    return steps;
  }
}
