package isobench.bench.study.survey;

import isobench.bench.output.files.OutputFile;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Sensing;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.FileErrors;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.FirstDesign;
import isobench.bench.study.stability.LostFlightJudge;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.SensorReach;
import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.plants.BadInput;
import isobench.plants.field.Isoline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** A scenario for one lap of an isoline, with gains from a rule of thumb for tune to start from. */
public enum FirstScenario {
  FIXED_WING(List.of(30.0, 25.0), 1, 250, "max_bank"),
  CRAZYFLIE(List.of(0.5, 0.25, 0.12, 0.06, 0.03), 100, 60, "max_tilt");

  static final int MOST_ATTITUDE = 15; // degrees
  private static final double LAGS_TO_SETTLE = 10;

  // The error may be the sum of the bends' part and the sensor's: what the mean slope gives over a
  // share of the isoline's radius, and so many times the error of one reading.
  private static final double RADIUS_SHARE = 0.05;
  private static final double READING_ERRORS = 4;

  @SuppressWarnings("ImmutableEnumChecker") // From List.of.
  private final List<Double> speeds;

  private final double rate; // Hz
  private final double settling; // s
  private final String attitude;

  FirstScenario(List<Double> speeds, double rate, double settling, String attitude) {
    this.speeds = speeds;
    this.rate = rate;
    this.settling = settling;
    this.attitude = attitude;
  }

  /** The usual speed (m/s), and then the lower ones that are worth a trial. */
  List<Double> speeds() {
    return speeds;
  }

  double speed(Equipment equipment) {
    return equipment.speed().orElse(speeds.get(0));
  }

  /**
   * The scenario, whose paths start from a folder.
   *
   * @param chosen the loop to fly, from 0
   */
  public Document document(
      Survey survey, MapOptions options, Equipment equipment, int chosen, Path folder) {
    Isoline line = survey.loops().get(chosen).line();
    double pace = speed(equipment);
    Document document =
        field(survey, options, Document.parse("{}", "the first scenario", folder))
            .with("duration", settling)
            .withText("plant.type", Words.spelling(this))
            .with("plant.speed", pace)
            .with("plant.start", survey.start(survey.loops().get(chosen)));
    document =
        equipment.sensor().isPresent()
            ? document.withText("sensor.model", equipment.sensor().get())
            : document.with("sensor.rate", rate);
    document = FirstDesign.withoutGains(document.with("controller.level", line.level()));
    double after = Math.ceil(settling + LAGS_TO_SETTLE * new Sensing(Scenario.of(document)).lag());
    document =
        document
            .with(
                "duration",
                Math.min(Section.LONGEST_TIME, Math.ceil(1.05 * line.length() / pace + after)))
            .with("require.after", after)
            .with("require.min_laps", 1)
            .with("require.direction", "clockwise")
            .with("require." + attitude, MOST_ATTITUDE + "deg");
    Scenario scenario = Scenario.of(document);
    Route route =
        Route.of(scenario)
            .orElseThrow(
                () -> new BadInput(survey.map.path() + ": the isoline is too small to fly"));
    double distance = LostFlightJudge.allowedDistance(scenario, route);
    double error =
        RADIUS_SHARE * route.meanRadius() * route.meanGradient()
            + READING_ERRORS * SensorReach.of(scenario, route).error();
    return FirstDesign.of(scenario, route, 0)
        .in(
            document
                .with("require.max_abs_error", Words.number(error, 2))
                .with("require.max_distance", Words.number(distance, 2)));
  }

  /**
   * Checks the scenario and writes it.
   *
   * @return a warning if the vehicle cannot turn with the isoline, which heads the file too
   */
  public Optional<String> write(
      Survey survey, MapOptions options, Equipment equipment, int chosen, Path file) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    LapWarning.Laps laps =
        (vehicle, fitted, loop) ->
            Scenario.of(vehicle.document(survey, options, fitted, loop, folder));
    String yaml = laps.of(this, equipment, chosen).documentIn(folder).toYaml();
    try {
      if (Files.exists(file) && Files.isSameFile(file, survey.map.path())) {
        throw new BadInput(file + ": this is the map itself; write the scenario to another file");
      }
    } catch (IOException failure) {
      throw new BadInput(FileErrors.unwritable(file, failure), failure);
    }
    OutputFile.prepare(file);
    Optional<String> warning = new LapWarning(survey, laps).about(this, equipment, chosen);
    OutputFile.replace(file, warning.map(text -> "# Warning: " + text + "\n").orElse("") + yaml);
    return warning;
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
          .forEach(
              (name, step) ->
                  index.add(quoted(name) + ": " + (step.matches("\\d+") ? step : quoted(step))));
      document = document.with("field.index", index.toString());
    }
    if (options.smoothing().isPresent()) {
      document = document.with("field.smoothing", options.smoothing().getAsDouble());
    }
    return options.maxGap() > 0 ? document.with("field.max_gap", options.maxGap()) : document;
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }
}
