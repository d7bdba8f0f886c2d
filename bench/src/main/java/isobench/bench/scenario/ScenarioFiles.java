package isobench.bench.scenario;

import isobench.bench.scenario.document.BuiltIn;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds a scenario's document, in a file or among the examples, and follows {@code extends}. */
public final class ScenarioFiles {
  private static final int LONGEST_CHAIN = 8;

  private ScenarioFiles() {}

  /** The names of the built-in examples, in the order to show them. */
  public static List<String> exampleNames() {
    return BuiltIn.text("index.txt").orElseThrow().lines().toList();
  }

  public static String exampleText(String name) {
    return BuiltIn.text(name + ".yaml").orElseThrow(() -> notFound(name, "no such example"));
  }

  /** Opens a file, or else the example of that name. */
  public static Document open(String fileOrExample) {
    return open(fileOrExample, Path.of(""));
  }

  /** Opens a file found from {@code folder}, or else the example of that name. */
  public static Document open(String fileOrExample, Path folder) {
    return open(fileOrExample, folder, "", 0);
  }

  private static Document open(String name, Path folder, String namedBy, int depth) {
    Document own =
        Document.find(name, folder)
            .orElseThrow(() -> notFound(namedBy + name, "no such file or example"));
    Optional<String> base = own.topLevel("extends");
    if (base.isEmpty()) {
      return own;
    }
    String here = own.label() + ": extends: ";
    if (depth >= LONGEST_CHAIN) {
      throw new BadInput(here + "the files form a circle, or a chain of over " + LONGEST_CHAIN);
    }
    // A name is the file's own, and is not handed down.
    Document inherited = open(base.get(), own.folder(), here, depth + 1).with("name", "");
    return own.with("extends", "").over(inherited);
  }

  private static BadInput notFound(String name, String cause) {
    String examples = "; the examples are " + String.join(", ", exampleNames());
    return new BadInput(Words.printable(name) + ": " + cause + examples);
  }
}
