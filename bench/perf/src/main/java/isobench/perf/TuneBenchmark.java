package isobench.perf;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * What {@code tune} costs on two real maps, in whole {@code run} commands of the lap that it wrote.
 * Each command has a JVM of its own. The status is 1 if a target is missed.
 */
public final class TuneBenchmark {
  /** Weaving costs a tenth of the headway, so the lap gets more time than a perfect sensor's. */
  private static final String NORTH_CHINA =
      """
      field: {type: file, path: pm25-north-china.csv, value: PM2.5}
      duration: 5700
      plant:
        type: fixed-wing
        speed: 30
        altitude: 1000
        start: {lon: 115.66378, lat: 38.8007015, heading: -67.8deg}
      wind: {east: 5, gusts: low-light}
      sensor: {rate: 1, noise: 3, quantum: 1, lag: 6s}
      controller: {level: 150, gains: {c1: 3.07, c2: 0.138, c3: 0.0124, c4: 0.111}}
      require: {after: 250, min_laps: 1, direction: clockwise, max_bank: 15deg}
      """;

  /** What release 1.0.0 tunes that lap to. */
  private static final String[] FIRST_RELEASE = {
    "controller.gains={c1: 0.177, c2: 0.00112, c3: 0.00493, c4: 6.64}",
    "controller.filter={type: first-order, time_constant: 31.4}"
  };

  private static final String CITIES =
      """
      field: {type: file, path: pm25-china-cities.csv}
      duration: 13515
      plant:
        type: fixed-wing
        speed: 30
        start: {lon: 117.872685, lat: 34.9835903, heading: 126.2deg}
      sensor: {rate: 1, noise: 1}
      controller: {level: 180, gains: {c1: 9.03, c2: 0.406, c3: 0.0169, c4: 0.15}}
      require: {after: 250, min_laps: 1, direction: clockwise, max_bank: 15deg, max_distance: 5km}
      """;

  private static final double MOST_ERROR = 1.1; // of the first release's
  private static final int SEEDS = 20;
  private static final int RUNS = 3;

  private final Path maps;
  private final Path folder;

  private TuneBenchmark(Path maps, Path folder) {
    this.maps = maps;
    this.folder = folder;
  }

  /** Takes the folder that holds the two maps. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 1) {
      System.err.println(
          "usage: TuneBenchmark FOLDER, with pm25-north-china.csv and pm25-china-cities.csv");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory("isobench-tuning");
    boolean met;
    try {
      var benchmark = new TuneBenchmark(Path.of(args[0]), folder);
      met = benchmark.isQuick("pm25-north-china", NORTH_CHINA, 10);
      met &= benchmark.isAccurate("pm25-north-china");
      met &= benchmark.isQuick("pm25-china-cities", CITIES, 30);
    } finally {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(met ? 0 : 1);
  }

  private boolean isQuick(String map, String scenario, int mostRuns)
      throws IOException, InterruptedException {
    Files.copy(maps.resolve(map + ".csv"), folder.resolve(map + ".csv"));
    Path file = Files.writeString(folder.resolve(map + ".yaml"), scenario);
    double tuning = seconds("tune", file.toString(), "--write=" + tuned(map));
    double[] runs = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      runs[i] = seconds("run", tuned(map), "--out=" + folder.resolve("out"));
    }
    Arrays.sort(runs);
    double run = runs[RUNS / 2];
    System.out.printf(
        Locale.ROOT,
        "%s: tune %.1f s, run %.2f s, so %.1f runs of at most %d%n",
        map,
        tuning,
        run,
        tuning / run,
        mostRuns);
    return tuning <= mostRuns * run;
  }

  private boolean isAccurate(String map) {
    List<Result> ours = flights(Scenario.load(tuned(map)));
    List<Result> first = flights(Scenario.load(tuned(map), FIRST_RELEASE));
    boolean met = true;
    for (Figure figure : List.of(Figure.MAX_ABS_ERROR, Figure.RMS_ERROR)) {
      System.out.printf(
          Locale.ROOT,
          "  %s, as a mean of %d seeds: %.3f, and %.3f with release 1.0.0's gains%n",
          figure.label(),
          SEEDS,
          mean(ours, figure),
          mean(first, figure));
      met &= mean(ours, figure) <= MOST_ERROR * mean(first, figure);
    }
    System.out.printf(
        Locale.ROOT,
        "  seeds that pass: %d, and %d%n",
        ours.stream().filter(Result::passed).count(),
        first.stream().filter(Result::passed).count());
    return met;
  }

  private static List<Result> flights(Scenario scenario) {
    return LongStream.rangeClosed(1, SEEDS)
        .parallel()
        .mapToObj(seed -> new Flight(new Variant(scenario).seeded(seed).scenario()).fly())
        .toList();
  }

  private static double mean(List<Result> flights, Figure figure) {
    return flights.stream().mapToDouble(it -> it.figure(figure)).average().orElseThrow();
  }

  private String tuned(String map) {
    return folder.resolve(map + "-tuned.yaml").toString();
  }

  private static double seconds(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-Xmn128m"));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), "isobench.bench.cli.Main"));
    command.addAll(List.of(arguments));
    long startNs = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", arguments) + " exited " + process.exitValue());
    }
    return (double) (System.nanoTime() - startNs) / 1e9;
  }
}
