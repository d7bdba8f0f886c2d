package isobench.bench.study.campaign;

import isobench.bench.output.text.Version;
import isobench.bench.scenario.text.FileErrors;
import isobench.maps.format.Sidecars;
import isobench.plants.Sha256;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** All that decides a campaign's rows, in a form that can be sent to another machine. */
public final class Plan implements Serializable {
  private static final long serialVersionUID = 1;

  final String scenarioYaml;
  final Map<String, String> files;
  final long seed;
  final Sampler.Method method;
  final List<Variation> variations;

  /** A quantile for each varied key, near the middle, at which the scenario is known to be good. */
  final List<Double> nominal;

  Plan(
      String scenarioYaml,
      Map<String, String> files,
      long seed,
      Sampler.Method method,
      List<Variation> variations,
      List<Double> nominal) {
    this.scenarioYaml = scenarioYaml;
    this.files = files;
    this.seed = seed;
    this.method = method;
    this.variations = variations;
    this.nominal = nominal;
  }

  /** Every file that a run may read, such as maps and jars. */
  public List<Path> files() {
    Stream<Map<String, String>> listed =
        variations.stream().flatMap(each -> each.listed().stream()).map(Value::files);
    return Stream.concat(Stream.of(files), listed)
        .flatMap(named -> named.values().stream())
        .distinct()
        .map(Path::of)
        .toList();
  }

  /** This plan with its files found elsewhere. */
  public Plan moved(UnaryOperator<Path> move) {
    List<Variation> moved =
        variations.stream().map(each -> each.withListed(moved(each.listed(), move))).toList();
    return new Plan(scenarioYaml, moved(files, move), seed, method, moved, nominal);
  }

  private static List<Value> moved(List<Value> values, UnaryOperator<Path> move) {
    return values.stream().map(value -> value.withFiles(moved(value.files(), move))).toList();
  }

  private static Map<String, String> moved(Map<String, String> files, UnaryOperator<Path> move) {
    Map<String, String> moved = new TreeMap<>(files);
    moved.replaceAll((key, path) -> move.apply(Path.of(path)).toString());
    return moved;
  }

  /** Equal for plans that give the same rows. Files count by what they hold, not where they are. */
  String fingerprint() {
    return Sha256.of(parts().toString());
  }

  /** The fingerprint as the first release took it, with its own number in front. */
  String firstFingerprint() {
    return Sha256.of(Stream.concat(Stream.of(Version.FIRST), parts().stream()).toList().toString());
  }

  /** Stored folders depend on how these print, and so on the names in their records. */
  private List<Object> parts() {
    Plan byContent = moved(file -> Path.of(digestOf(file)));
    return List.of(scenarioYaml, byContent.files, seed, method, byContent.variations);
  }

  /** A controller's "jar" may be a folder of classes. */
  private static String digestOf(Path fileOrFolder) {
    try (Stream<Path> tree = Files.walk(fileOrFolder, FileVisitOption.FOLLOW_LINKS)) {
      Stream<Path> files = Stream.concat(tree.sorted(), Sidecars.with(fileOrFolder).stream());
      return Sha256.of(files.filter(Files::isRegularFile).distinct().toList());
    } catch (IOException failure) {
      throw FileErrors.unreadable(fileOrFolder, failure);
    }
  }
}
