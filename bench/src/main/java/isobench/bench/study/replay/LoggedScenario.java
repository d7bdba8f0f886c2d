package isobench.bench.study.replay;

import isobench.bench.output.log.LogHeader;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.FlatKeys;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import isobench.plants.Sha256;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A log's scenario, made fit to fly here and now. Of the files that it named only the map is
 * needed: the log itself holds all that a jar or a histogram did.
 *
 * @param scenario with the user's changes
 * @param notes on the map, if it is not the one that was flown or not where it was
 */
record LoggedScenario(Scenario scenario, List<String> edited, List<String> notes) {
  private static final String MAP = "field.path";
  private static final String SMOOTHING = "field.smoothing";
  private static final String JAR = "controller.jar";
  private static final String CLASS = "controller.class";

  static LoggedScenario of(
      Path log, LogHeader header, UnaryOperator<Document> changes, boolean newController) {
    Document recorded =
        LoggedAutopilot.withoutProgram(withoutFiles(log, header, newController), header);
    Document asked = changes.apply(recorded);
    List<String> edited = FlatKeys.changed(FlatKeys.of(recorded), FlatKeys.of(asked));
    edited.forEach(key -> refuseIfPowerless(key, newController));
    Document changed = LoggedAutopilot.checked(asked, edited, newController, header);
    LoggedScenario logged;
    if (header.files().containsKey(MAP) && !edited.contains(MAP)) {
      logged = withMapFound(log, header, changed, edited);
    } else {
      Scenario scenario = Scenario.of(changed);
      String map = FlatKeys.of(changed).getOrDefault(MAP, "the field");
      logged =
          new LoggedScenario(scenario, edited, mapChange(map, header, scenario).stream().toList());
    }
    if (logged.scenario.periodNs() != header.periodNs()) {
      throw new BadInput(
          log + ": its samples are " + Words.time(header.periodNs()) + " apart, and must stay so");
    } else if (logged.scenario.setup().kind() != header.kind() && !newController) {
      throw new BadInput(log + ": that plant does not take its commands; add --controller");
    }
    return logged;
  }

  private static Document withoutFiles(Path log, LogHeader header, boolean newController) {
    Document document =
        Document.parse(header.scenario(), log + " (its scenario)", Path.of("").toAbsolutePath())
            .withText("name", header.name());
    for (String key : header.files().keySet()) {
      document = document.with(key, "");
    }
    if (header.version().equals(Version.FIRST)
        && header.files().containsKey(MAP)
        && !FlatKeys.of(document).containsKey(SMOOTHING)) {
      // That release knew no surface but the exact fit.
      document = document.with(SMOOTHING, 0);
    }
    if (newController) {
      // A log may come from anywhere, so it never chooses the code to run or the host to call.
      return document.with(JAR, "").with(CLASS, "").with("controller.where", "");
    }
    // A class marks the controller as the user's own, which need have no gains. None is loaded.
    boolean unnamed = header.files().containsKey(JAR) && !FlatKeys.of(document).containsKey(CLASS);
    return unnamed ? document.withText(CLASS, "recorded") : document;
  }

  private static void refuseIfPowerless(String key, boolean newController) {
    boolean ofLine = key.equals("link.baud") || key.equals("link.timeout");
    if (key.equals("clock") || (key.startsWith("link.") && !ofLine)) {
      throw new BadInput(
          key + ": a replay keeps the recorded delays and losses; use 'isobench run' for others");
    } else if (key.startsWith("controller.") && !newController) {
      throw new BadInput(
          key + ": cannot change the recorded commands; add --controller in-process to fly anew");
    }
  }

  private static LoggedScenario withMapFound(
      Path log, LogHeader header, Document document, List<String> edited) {
    File recorded = new File(header.files().getOrDefault(MAP, ""));
    File folder = log.toAbsolutePath().resolveSibling("").toFile();
    List<Path> places =
        Stream.of(
                recorded,
                new File(folder, header.relativeFiles().getOrDefault(MAP, "")),
                new File(folder, recorded.getName()),
                new File(recorded.getName()))
            .filter(File::isFile)
            .map(file -> file.toPath().toAbsolutePath().normalize())
            .distinct()
            .toList();
    Optional<BadInput> first = Optional.empty();
    for (Path place : places) {
      try {
        Scenario scenario = unchanged(place, header, document);
        boolean moved = !place.toFile().equals(recorded);
        List<String> notes = List.of("the map " + recorded + " was found, unchanged, at " + place);
        return new LoggedScenario(scenario, edited, moved ? notes : List.of());
      } catch (BadInput unfit) {
        first = first.or(() -> Optional.of(unfit));
      }
    }
    throw first.orElseGet(
        () ->
            new BadInput(
                "%s: its map %s is gone; put it beside the log, or name it with --set %s=FILE"
                    .formatted(log, recorded, MAP)));
  }

  private static Scenario unchanged(Path map, LogHeader header, Document document) {
    Scenario scenario = Scenario.of(document.withText(MAP, map.toString()));
    Optional<String> change = mapChange(map.toString(), header, scenario);
    if (change.isPresent()) {
      String option = "--set " + Words.shellWord(MAP + "=" + map);
      throw new BadInput(change.get() + "; restore it, or fly over it as it is with " + option);
    }
    return scenario;
  }

  private static Optional<String> mapChange(String map, LogHeader header, Scenario scenario) {
    String now = scenario.site().checksum();
    return now.equals(header.mapChecksum())
        ? Optional.empty()
        : Optional.of(
            "%s: the map has changed since the run (SHA-256 %s then, %s now)"
                .formatted(map, shown(header.mapChecksum()), shown(now)));
  }

  private static String shown(String checksum) {
    return checksum.isEmpty() ? "none" : Sha256.shortened(checksum);
  }
}
