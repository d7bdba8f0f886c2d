package isobench.bench.output.log;

import isobench.bench.output.text.Version;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ardupilot.ArduPlaneBinary;
import isobench.bench.scenario.text.Words;
import isobench.control.CommandKind;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a log says of its flight before the first sample.
 *
 * @param version of the isobench that wrote it
 * @param scenario as YAML, with {@code extends} and {@code --set} applied
 * @param kind the command that its plant took
 * @param mapChecksum the SHA-256 of the map's file; empty for a formula
 * @param autopilot the ArduPlane that flew it, if one did
 * @param files the absolute path of each file that the scenario names, by its dotted key
 * @param relativeFiles the same, as seen from the log's folder
 */
public record LogHeader(
    String version,
    String name,
    String scenario,
    CommandKind kind,
    long periodNs,
    String mapChecksum,
    Optional<ArduPlaneBinary> autopilot,
    Map<String, String> files,
    Map<String, String> relativeFiles) {
  static final String RECORD = "isobench.run";

  /** Format 1 has no chunks. */
  private static final String FORMAT = "2";

  private static final Set<String> READABLE = Set.of("1", FORMAT);
  private static final String FILE = "file:";
  private static final String RELATIVE = "relative:";

  static Map<String, String> entries(Scenario scenario, Path log) {
    Path folder = log.toAbsolutePath().normalize().resolveSibling("");
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("format", FORMAT);
    entries.put("version", Version.CURRENT);
    entries.put("java", System.getProperty("java.vm.name") + " " + Runtime.version());
    entries.put("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    entries.put("name", scenario.name());
    entries.put("seed", Long.toString(scenario.seed()));
    entries.put("command", scenario.setup().kind().name());
    entries.put("sample_period_ns", Long.toString(scenario.periodNs()));
    entries.put("map_sha256", scenario.site().checksum());
    scenario
        .vehicle()
        .arduPlane()
        .ifPresent(model -> entries.putAll(model.setup().binary().entries()));
    entries.put("scenario", scenario.document().toYaml());
    for (Map.Entry<String, Path> file : scenario.files().entrySet()) {
      Path path = file.getValue().toAbsolutePath().normalize();
      entries.put(FILE + file.getKey(), path.toString());
      if (path.getRoot().equals(folder.getRoot())) {
        entries.put(RELATIVE + file.getKey(), folder.relativize(path).toString());
      }
    }
    return entries;
  }

  /** Throws IllegalArgumentException if the entries make no sense. */
  static LogHeader of(Map<String, String> entries, Path log) {
    String format = entries.getOrDefault("format", "");
    if (!READABLE.contains(format)) {
      throw new BadInput(
          "%s: is in log format %s, and this isobench reads up to format %s; use isobench %s or later"
              .formatted(log, Words.quoted(format), FORMAT, entries.getOrDefault("version", "?")));
    }
    return new LogHeader(
        entries.getOrDefault("version", ""),
        entries.getOrDefault("name", ""),
        entries.getOrDefault("scenario", ""),
        CommandKind.valueOf(entries.getOrDefault("command", "")),
        Long.parseLong(entries.getOrDefault("sample_period_ns", "")),
        entries.getOrDefault("map_sha256", ""),
        ArduPlaneBinary.in(entries),
        under(FILE, entries),
        under(RELATIVE, entries));
  }

  private static Map<String, String> under(String prefix, Map<String, String> entries) {
    Map<String, String> found = new LinkedHashMap<>();
    entries.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            found.put(key.substring(prefix.length()), value);
          }
        });
    return found;
  }
}
