package isobench.bench.study.regression;

import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.FileErrors;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the scenarios among files and folders, which may hold other YAML too. */
final class Discovery {
  private final Set<Path> seen = new HashSet<>();
  private final Set<Path> extended = new HashSet<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Entry> examples = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();

  /** Each path is a file, a folder or a built-in example. */
  Discovery(List<String> paths) {
    for (String name : paths) {
      Path path = pathOf(name);
      if (Files.exists(path)) {
        visit(path);
      } else {
        ScenarioFiles.open(name); // refuses what is no example either
        examples.add(new Entry(name, Optional.empty(), false));
      }
    }
  }

  /** In the order given, and by name within a folder. */
  List<Entry> entries() {
    Stream<Entry> found =
        files.stream()
            .map(
                file ->
                    new Entry(
                        file.toString(),
                        Optional.of(BaselineFile.beside(file)),
                        extended.contains(real(file))));
    return Stream.concat(found, examples.stream()).toList();
  }

  /** A line for each file that is not a scenario, but for baselines. */
  List<String> passedOver() {
    return passedOver;
  }

  private void visit(Path path) {
    if (!seen.add(real(path))) {
      return;
    }
    if (Files.isDirectory(path)) {
      children(path).forEach(this::visit);
    } else if (!BaselineFile.isBaseline(path)) {
      consider(path);
    }
  }

  private List<Path> children(Path folder) {
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(each -> Files.isDirectory(each) || BaselineFile.isYaml(each))
          .filter(each -> !each.getFileName().toString().startsWith("."))
          .filter(each -> !each.getFileName().toString().startsWith("_"))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw FileErrors.unreadable(folder, failure);
    }
  }

  private void consider(Path file) {
    try {
      Document document = Document.read(file);
      if (document.topLevel("scenario").isPresent()) {
        passedOver.add(file + ": a campaign");
        return;
      }
      noteBases(document);
    } catch (BadInput unreadable) {
      // It is reported when its turn comes, and the other scenarios are still flown.
    }
    files.add(file);
  }

  private void noteBases(Document document) {
    document
        .topLevel("extends")
        .map(name -> document.folder().resolve(pathOf(name)))
        .filter(base -> Files.isRegularFile(base) && extended.add(real(base)))
        .ifPresent(base -> noteBases(Document.read(base)));
  }

  private static Path pathOf(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new BadInput(FileErrors.noPath(name, invalid), invalid);
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException dangling) {
      return path.toAbsolutePath().normalize();
    }
  }
}
