package isobench.perf;

import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Settings;
import isobench.plants.Truth;
import isobench.plants.catalog.Catalog;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of one physics step with its inner loops, while the vehicle weaves left and right. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls launch()
public class PlantStepBenchmark {
  private static final int STEPS_PER_COMMAND = 500;
  private static final Map<String, Double> REAL_WING =
      Map.of(
          "servos.lag",
          0.03,
          "servos.delay",
          0.02,
          "servos.rate_limit",
          3.5,
          "instruments.delay",
          0.04,
          "instruments.attitude_noise",
          0.009,
          "instruments.airspeed_noise",
          0.3,
          "instruments.velocity_noise",
          0.05);
  private static final Map<String, Double> REAL_QUADROTOR =
      Map.of(
          "instruments.delay",
          0.004,
          "instruments.attitude_noise",
          0.009,
          "instruments.velocity_noise",
          0.05);

  /** The type, then any model, then any gusts, or "real" for servos and instruments. */
  @Param({
    "dubins",
    "single-integrator",
    "double-integrator",
    "fixed-wing/aerosonde",
    "fixed-wing/aerosonde-2012",
    "fixed-wing/aerosonde/low-light",
    "crazyflie/paper",
    "crazyflie/firmware",
    "fixed-wing/aerosonde/real",
    "crazyflie/firmware/real"
  })
  public String vehicle;

  private final Command command = new Command();
  private final Truth truth = new Truth();
  private Plant plant;
  private CommandKind kind;
  private long stepNs;
  private long nowNs;
  private double size;

  /** Puts the vehicle in steady flight. */
  @Setup
  public void launch() {
    String[] words = vehicle.split("/", -1);
    boolean fixedWing = words[0].equals("fixed-wing");
    double speed = fixedWing ? 30 : 0.5;
    Gusts gusts = Gusts.NAMED.getOrDefault(words[words.length - 1], Gusts.NONE);
    stepNs = fixedWing ? 10_000_000 : 1_000_000;
    Launch launch = new Launch(0, 0, 0, speed, speed, Double.NaN, 0, 0, gusts, 1);
    Map<String, Double> keys = new HashMap<>(Map.of("step", (double) stepNs / 1e9));
    if (vehicle.endsWith("/real")) {
      keys.putAll(fixedWing ? REAL_WING : REAL_QUADROTOR);
    }
    PlantModel model =
        Catalog.model(
            words[0],
            words.length > 1 ? words[1] : null,
            Settings.of(keys),
            Settings.of(Map.of()),
            launch);
    plant = model.create(launch);
    kind = model.commandKind();
    size = fixedWing ? 0.05 : 0.5;
  }

  /** Flies one leg of the weave. */
  @Benchmark
  @OperationsPerInvocation(STEPS_PER_COMMAND)
  public double step() {
    size = -size;
    plant.command(command.set(kind, size, size / 2));
    nowNs += STEPS_PER_COMMAND * stepNs;
    plant.advanceTo(nowNs);
    if (plant.failure() != null) {
      // A plant that has failed stands still, and would look very fast.
      throw new IllegalStateException(plant.failure());
    }
    plant.observe(truth);
    return truth.x;
  }
}
