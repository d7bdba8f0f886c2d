package isobench.perf;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Sets the step of {@link PlantStepBenchmark} beside another checkout's with ideal parts. The two
 * take turns of a few milliseconds, since a shared machine's speed wanders between JMH's forks.
 */
public final class StepComparison {
  private static final List<String> VEHICLES =
      List.of(
          "fixed-wing/aerosonde",
          "fixed-wing/aerosonde/real",
          "crazyflie/paper",
          "crazyflie/firmware",
          "crazyflie/firmware/real");
  private static final int TURNS = 500;
  private static final int LEGS_A_TURN = 10;

  private StepComparison() {}

  /** With a class loader of its own, so that the JIT sees no other vehicle. */
  private record Contender(Object benchmark, Method step) {
    static Contender of(Path checkout, String vehicle)
        throws IOException, ReflectiveOperationException {
      Path target = checkout.resolve("bench/perf/target");
      List<URL> path = new ArrayList<>(List.of(target.resolve("classes").toUri().toURL()));
      try (Stream<Path> jars = Files.list(target.resolve("dependency"))) {
        for (Path jar : jars.toList()) {
          path.add(jar.toUri().toURL());
        }
      }
      Class<?> type =
          new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
              .loadClass("isobench.perf.PlantStepBenchmark");
      Object benchmark = type.getConstructor().newInstance();
      type.getField("vehicle").set(benchmark, vehicle);
      type.getMethod("launch").invoke(benchmark);
      return new Contender(benchmark, type.getMethod("step"));
    }

    double turnNs() throws ReflectiveOperationException {
      long startNs = System.nanoTime();
      for (int leg = 0; leg < LEGS_A_TURN; leg++) {
        step.invoke(benchmark);
      }
      return (double) (System.nanoTime() - startNs);
    }
  }

  /** Run from this checkout's root, with that of the other. Both need their benchmarks built. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    if (args.length != 1) {
      System.err.println("usage: StepComparison CHECKOUT");
      System.exit(2);
    }
    for (String vehicle : VEHICLES) {
      Contender ours = Contender.of(Path.of(""), vehicle);
      Contender theirs = Contender.of(Path.of(args[0]), vehicle.replace("/real", ""));
      double[] ratios = new double[TURNS];
      // The first round is the warm-up.
      for (int turn = 0; turn < 2 * TURNS; turn++) {
        ratios[turn % TURNS] = ours.turnNs() / theirs.turnNs();
      }
      Arrays.sort(ratios);
      System.out.printf(
          "%-26s %.2f times (quartiles %.2f and %.2f)%n",
          vehicle, ratios[TURNS / 2], ratios[TURNS / 4], ratios[3 * TURNS / 4]);
    }
  }
}
