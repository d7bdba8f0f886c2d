package isobench.perf;

import com.sun.management.OperatingSystemMXBean;
import isobench.bench.flight.Flight;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.tuning.Tuner;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/**
 * What tuning costs on the North China map, in single flights of one lap. The tuning runs first, in
 * a cold JVM, and the flight is the fastest of several warm ones. The status is 1 if it costs more
 * than 300 or leaves a core idle.
 */
public final class TuneBenchmark {
  private static final double MOST_FLIGHTS = 300;
  private static final double LEAST_CORES = 1.5; // of two
  private static final int FLIGHTS = 5;

  private TuneBenchmark() {}

  /** Takes the path of pm25-north-china.csv. */
  public static void main(String[] args) {
    if (args.length != 1) {
      System.err.println("usage: TuneBenchmark pm25-north-china.csv");
      System.exit(2);
    }
    Scenario scenario =
        Scenario.of(
            Scenario.load("pm25")
                .document()
                .withText("field.path", args[0])
                .with("duration", 4800)
                .with("plant.start", "{lon: 115.736942, lat: 38.609349, heading: -90deg}")
                .with("controller.gains", "{c1: 10, c2: 1, c3: 0.3, c4: 1}")
                .with("link.delay", 1)
                .with("require.after", 600)
                .with("require.max_abs_error", 0.3));
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long startNs = System.nanoTime();
    long startCpuNs = system.getProcessCpuTime();
    Scenario tuned = new Tuner(scenario).threads(2).tune().tuned().orElseThrow();
    double wall = (double) (System.nanoTime() - startNs) / 1e9;
    double cpu = (double) (system.getProcessCpuTime() - startCpuNs) / 1e9;

    double flight = Double.POSITIVE_INFINITY;
    for (int i = 0; i < FLIGHTS; i++) {
      startNs = System.nanoTime();
      if (!new Flight(tuned).fly().passed()) {
        throw new IllegalStateException("the tuned flight failed");
      }
      flight = Math.min(flight, (double) (System.nanoTime() - startNs) / 1e9);
    }
    System.out.printf(
        Locale.ROOT,
        "one flight %.2f s; tuning %.1f s on %.2f cores, or %.0f flights of wall time and %.0f of CPU time%n",
        flight,
        wall,
        cpu / wall,
        wall / flight,
        cpu / flight);
    System.exit(cpu <= MOST_FLIGHTS * flight && cpu >= LEAST_CORES * wall ? 0 : 1);
  }
}
