package isobench.bench.study.survey;

import isobench.bench.output.files.OutputFile;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.FileErrors;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.FirstDesign;
import isobench.bench.study.stability.Route;
import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.plants.BadInput;
import isobench.plants.field.Isoline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;

/** A scenario for one lap of an isoline, with gains from a rule of thumb for tune to start from. */
public enum FirstScenario {
  FIXED_WING(30, 1, 250, "max_bank"),
  CRAZYFLIE(0.5, 100, 60, "max_tilt");

  private final double speed; // m/s
  private final double rate; // Hz
  private final double settling; // s
  private final String attitude;

  FirstScenario(double speed, double rate, double settling, String attitude) {
    this.speed = speed;
    this.rate = rate;
    this.settling = settling;
    this.attitude = attitude;
  }

  /**
   * The scenario, whose paths start from a folder.
   *
   * @param chosen the loop to fly, from 0
   */
  public Document document(Survey survey, MapOptions options, int chosen, Path folder) {
    Isoline line = survey.loops().get(chosen).line();
    Document document =
        field(survey, options, Document.parse("{}", "the first scenario", folder))
            .with(
                "duration",
                Math.min(Section.LONGEST_TIME, Math.ceil(1.05 * line.length() / speed + settling)))
            .withText("plant.type", Words.spelling(this))
            .with("plant.speed", speed)
            .with("plant.start", survey.start(survey.loops().get(chosen)))
            .with("sensor.rate", rate)
            .with("controller.level", line.level())
            .with("controller.gains", "{c1: 0, c3: 0, c4: 1, c5: 0}")
            .with("require.after", settling)
            .with("require.min_laps", 1)
            .with("require.direction", "clockwise")
            .with("require." + attitude, "15deg");
    Scenario scenario = Scenario.of(document);
    Route route =
        Route.of(scenario)
            .orElseThrow(
                () -> new BadInput(survey.map.path() + ": the isoline is too small to fly"));
    return FirstDesign.of(scenario, route, 0).in(document);
  }

  /** Checks the scenario and writes it. */
  public void write(Survey survey, MapOptions options, int chosen, Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    Document document = document(survey, options, chosen, folder);
    String yaml = Scenario.of(document).documentIn(folder).toYaml();
    try {
      if (Files.exists(file) && Files.isSameFile(file, survey.map.path())) {
        throw new BadInput(file + ": this is the map itself; write the scenario to another file");
      }

    } catch (IOException failure) {
      throw new BadInput(FileErrors.unwritable(file, failure), failure);
    }
    OutputFile.prepare(file);
    OutputFile.replace(file, yaml);
  }

  private static Document field(Survey survey, MapOptions options, Document blank) {
    Document document =
        blank.withText("field.type", "file").withText("field.path", survey.map.path().toString());
    for (Choice choice : Choice.values()) {
      if (options.get(choice).isPresent()) {
        document = document.withText("field." + choice.key(), options.get(choice).get());
      }
    }
    if (!options.index().isEmpty()) {
      var index = new StringJoiner(", ", "{", "}");
      options
          .index()
          .forEach((name, step) -> index.add("'" + name.replace("'", "''") + "': " + step));
      document = document.with("field.index", index.toString());
    }
    document =
        options.smoothing() > 0 ? document.with("field.smoothing", options.smoothing()) : document;
    return options.maxGap() > 0 ? document.with("field.max_gap", options.maxGap()) : document;
  }
}
