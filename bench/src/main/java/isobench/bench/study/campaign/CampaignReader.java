package isobench.bench.study.campaign;

import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.DocumentError;
import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Reads a campaign file, with the command line's changes to it and to its scenario. */
final class CampaignReader {
  private static final List<String> BUILT_IN =
      List.of(
          "scatter-fixed-wing", "scatter-crazyflie", "preflight-fixed-wing", "preflight-crazyflie");

  /** What --set changes in the campaign. Any other key is the scenario's. */
  private static final List<String> OWN_KEYS =
      List.of("name", "runs", "seed", "sampling", "require.pass_rate", "require.confidence");

  private static final int MOST_RUNS = 100_000_000;
  private static final int MOST_KEYS = 32;

  private final Document file;
  private final List<String> assignments;
  private final Optional<Document> givenScenario;
  private final List<Variation> variations = new ArrayList<>();

  /** For each scenario key that the file sets or varies, an error at the line where it does. */
  private final Map<String, Function<String, BadInput>> errors = new LinkedHashMap<>();

  private final Map<String, UnaryOperator<Document>> settings = new LinkedHashMap<>();

  CampaignReader(String fileOrName, List<String> assignments) {
    file = open(fileOrName).with(assignments.stream().filter(CampaignReader::isOwn).toList());
    this.assignments = assignments.stream().filter(each -> !isOwn(each)).toList();
    givenScenario = Optional.empty();
  }

  CampaignReader(Document campaign, Document scenario) {
    file = campaign;
    assignments = List.of();
    givenScenario = Optional.of(scenario);
  }

  private static boolean isOwn(String assignment) {
    return OWN_KEYS.contains(keyOf(assignment));
  }

  private static String keyOf(String assignment) {
    return assignment.substring(0, Math.max(0, assignment.indexOf('='))).strip();
  }

  private static Document open(String name) {

    String known = ": no such campaign file; the built-in ones are " + String.join(", ", BUILT_IN);
    return Document.find(name, Path.of(""))
        .orElseThrow(() -> new BadInput(Words.printable(name) + known));
  }

  Campaign read(UnaryOperator<Document> controller) {
    // The file's own keys are all checked before its scenario, which may take long to read.
    return file.read(this::readTop).apply(controller);
  }

  private Function<UnaryOperator<Document>, Campaign> readTop(Section root) {
    if (!root.has("scenario") && file.topLevel("duration").isPresent()) {
      throw new BadInput(
          file.label()
              + ": this is a scenario; a campaign file names one, as in 'scenario: circle.yaml'");
    }
    String scenarioName = root.text("scenario");
    String name = root.optionalText("name").orElseGet(file::stem);
    long seed = root.integer("seed", Long.MIN_VALUE, Long.MAX_VALUE, 1);
    Sampler.Method method = root.choice("sampling", Sampler.Method.RANDOM);
    readSettings(root.section("set"), "");
    readVariations(root);
    int runs = runs(root);
    Goal goal = Goal.read(root.section("require"));
    return controller -> {
      Document scenario = scenario(root, scenarioName);
      try {
        for (UnaryOperator<Document> setting : settings.values()) {
          scenario = setting.apply(scenario);
        }
        scenario = controller.apply(scenario.with(assignments));
        return new Campaign(name, runs, goal, PlanChecker.plan(scenario, variations, seed, method));
      } catch (DocumentError refusal) {
        throw refusal.wasSetOn(file) ? atItsLine(refusal) : refusal;
      }
    };
  }

  private Document scenario(Section root, String name) {
    try {
      // Under the campaign's own top level, the paths that it sets start from its own folder.
      return Document.parse("{}", file.label(), file.folder())
          .over(givenScenario.orElseGet(() -> ScenarioFiles.open(name, file.folder())));
    } catch (BadInput unreadable) {
      throw root.error("scenario", String.valueOf(unreadable.getMessage()));
    }
  }

  private void readSettings(Section set, String prefix) {
    for (String name : set.keys()) {
      String key = prefix + name;
      if (set.hasSection(name)) {
        readSettings(set.section(name), key + ".");
        continue;
      }
      if (set.hasList(name)) {
        String yaml = "[" + String.join(", ", set.itemsAsYaml(name)) + "]";
        settings.put(key, scenario -> scenario.with(key, yaml));
      } else {
        settings.put(key, scenario -> scenario.withText(key, set.text(name)));
      }
      if (!isPinned(key)) {
        errors.put(key, cause -> set.error(name, cause));
      }
    }
  }

  private void readVariations(Section root) {
    Section vary = root.section("vary");
    if (vary.keys().size() > MOST_KEYS) {
      throw root.error("vary", "too many keys; the limit is " + MOST_KEYS);
    }
    for (String key : vary.keys()) {
      Variation variation = VariationReader.read(vary, key);
      for (Variation earlier : variations) {
        if (earlier.overlaps(key)) {
          throw vary.error(key, "overlaps " + Words.quoted(earlier.key()) + "; vary one of them");
        }
      }
      if (!isPinned(key)) {
        variations.add(variation);
        errors.put(key, cause -> vary.error(key, cause));
      }
    }
  }

  /** The command line has the last word. */
  private boolean isPinned(String key) {
    return assignments.stream().anyMatch(each -> Variation.isWithin(key, keyOf(each)));
  }

  private int runs(Section root) {
    double combinations = Sampler.combinations(variations);
    boolean draws = variations.stream().anyMatch(each -> each.listed().size() != each.crossings());
    if (!root.has("runs") && (draws || root.section("vary").keys().isEmpty())) {
      throw root.error("runs", "must be given, unless only lists and grids vary");
    }
    long runs = root.integer("runs", 1, MOST_RUNS, (long) Math.min(combinations, MOST_RUNS));
    if ((double) runs < combinations) {
      throw root.error(
          "runs",
          "%s cannot cover the %s combinations of the lists and grids; to draw from a list, write {choice: [...]}"
              .formatted(runs, Words.number(combinations)));
    }
    return (int) runs;
  }

  /** A scenario takes what the campaign sets for a --set, so say where it was really written. */
  private BadInput atItsLine(DocumentError refusal) {
    String refused = refusal.key();
    String complaint = refusal.placeless();
    for (Map.Entry<String, Function<String, BadInput>> written : errors.entrySet()) {
      String key = written.getKey();
      if (key.equals(refused)) {
        return written.getValue().apply(refusal.problem());
      } else if (Variation.isWithin(key, refused) || Variation.isWithin(refused, key)) {
        return written.getValue().apply(complaint);
      }
    }
    return assignments.isEmpty() ? new BadInput(file.label() + ": " + complaint, refusal) : refusal;
  }
}
