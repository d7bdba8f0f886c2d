package isobench.bench.scenario;

import isobench.bench.scenario.document.Document;
import isobench.control.Setup;
import isobench.plants.Gusts;
import isobench.plants.field.Isoline;
import isobench.plants.sensor.SensorFlaws;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that decides a flight, checked and ready to fly any number of times. It is read from a
 * document, or derived from another by a {@link Variant}.
 *
 * @param document what it was read from, with {@code extends} and {@code --set} applied
 * @param files the user's files that it names, by dotted key
 * @param setup what the controller is told, the sample period included
 * @param faults what is wrong with the sensor, the link and the vehicle, and when
 */
public record Scenario(
    Document document,
    Map<String, Path> files,
    String name,
    long durationNs,
    long seed,
    Site site,
    Vehicle vehicle,
    Setup setup,
    Connection connection,
    Faults faults,
    Failsafe failsafe,
    Pacing pacing,
    Requirements requirements) {

  /** Reads a YAML file or a built-in example, with KEY=VALUE overrides. */
  public static Scenario load(String fileOrExample, String... assignments) {
    return of(ScenarioFiles.open(fileOrExample).set(assignments));
  }

  /** Checks a document. */
  public static Scenario of(Document document) {
    return document.read(root -> ScenarioReader.read(document, root));
  }

  public long periodNs() {
    return setup.samplePeriodNs();
  }

  /** Between samples, in seconds. */
  public double period() {
    return (double) periodNs() / 1e9;
  }

  /** In seconds. */
  public double duration() {
    return (double) durationNs / 1e9;
  }

  /** Whether the seed makes any difference. */
  public boolean isRandom() {
    return !vehicle.launch().gusts().equals(Gusts.NONE)
        || vehicle.model().isRandom()
        || !site.air().isSteady()
        || faults.sensor().stream().anyMatch(SensorFlaws::isRandom)
        || faults.link().anyMatch(LinkFlaws::isRandom);
  }

  /** The stretch of the level that is nearest to the start at a plant time, if there is one. */
  public Optional<Isoline> isolineAt(double seconds) {
    return Isoline.trace(site.field(), setup.level(), site.x(), site.y(), seconds);
  }

  /** The document with its paths rewritten, so that it runs when saved in {@code folder}. */
  public Document documentIn(Path folder) {
    Document moved = document;
    for (Map.Entry<String, Path> file : files.entrySet()) {
      // Only a path that stays below the folder is sure to survive links and moves.
      Path home = folder.toAbsolutePath().normalize();
      Path path =
          file.getValue().startsWith(home) ? home.relativize(file.getValue()) : file.getValue();
      moved = moved.withText(file.getKey(), path.toString());
    }
    return moved;
  }
}
