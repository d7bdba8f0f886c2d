package isobench.bench.cli;

import isobench.bench.scenario.document.Quantities;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.survey.Equipment;
import isobench.bench.study.survey.FirstScenario;
import isobench.bench.study.survey.Survey;
import isobench.bench.study.survey.SurveyPage;
import isobench.maps.MapFile;
import isobench.maps.format.Decimal;
import isobench.maps.format.MapOptions;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.Range;
import isobench.plants.sensor.SensorModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "field",
    description = "Describe a map: a table, a workbook, a text grid, a GeoTIFF or a NetCDF file.",
    footer = {
      "%nExamples:",
      "  isobench field air.nc --value pm2p5 --index time=3 --at 115.5,38.7",
      "  isobench field air.csv --level 150 --out out/air --write lap.yaml"
    })
final class FieldCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The map; its content tells its format.")
  private Path file = Path.of("");

  @Option(
      names = "--at",
      paramLabel = "X,Y",
      description = "Give the value here, in the file's own coordinates; lon,lat if geographic.")
  private List<String> places = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "VALUE",
      description = "List the closed isolines of this level, each with a start.")
  private @Nullable String level;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Draw the map there, and write its isolines as GeoJSON.")
  private @Nullable Path out;

  @Option(
      names = "--write",
      paramLabel = "FILE",
      description = "Write a scenario for a lap of an isoline, ready for tune.")
  private @Nullable Path scenario;

  @Option(
      names = "--loop",
      paramLabel = "N",
      description = "Which isoline of the list (default: 1, the longest).")
  private int loop = 1;

  @Option(
      names = "--plant",
      paramLabel = "TYPE",
      description = "What flies it: fixed-wing (the default) or crazyflie.")
  private String plant = "fixed-wing";

  @Option(
      names = "--sensor",
      paramLabel = "MODEL",
      description =
          "What reads the field: a named model, such as pms5003 (default: a perfect one).")
  private @Nullable String sensor;

  @Option(
      names = "--speed",
      paramLabel = "SPEED",
      description = "How fast it flies (default: 30 m/s, or 0.5 for the crazyflie).")
  private @Nullable String speed;

  @Option(names = "--json", description = "Print it all as JSON.")
  private boolean json;

  @Mixin private MapReading reading = new MapReading();

  @Override
  public Integer call() {
    List<double[]> at = places.stream().map(FieldCommand::place).toList();
    FirstScenario first = vehicle();
    Equipment equipment = equipment();
    if (scenario != null && level == null) {
      throw new BadInput("--write needs the --level to fly along");
    }
    MapOptions options = reading.options(at.isEmpty() && level == null);
    MapFile map = MapFile.open(file, options);
    var survey = new Survey(map, at, level());
    int found = survey.loops().size();
    if (loop < 1 || loop > Math.max(1, found)) {
      throw new BadInput(
          "--loop " + loop + ": the list has " + found + " closed isoline(s), from 1");
    }
    StandardOutput.stream().print(json ? survey.json().pretty() : survey.text());
    map.data().warnings().forEach(warning -> System.err.println("warning: " + warning));
    if (out != null) {
      tell("picture", SurveyPage.write(survey, loop - 1, out));
    }
    if (scenario != null) {
      if (found == 0) {
        throw new BadInput(
            file + ": no closed isoline to fly at level " + level + "; choose another --level");
      }
      first
          .write(survey, options, equipment, loop - 1, scenario)
          .ifPresent(warning -> System.err.println("warning: " + warning));
      tell("scenario", scenario);
    }
    return Status.PASSED;
  }

  private void tell(String what, Path written) {
    (json ? System.err : StandardOutput.stream()).println(Survey.FACTS.row(what, written));
  }

  private OptionalDouble level() {
    if (level != null && !Double.isFinite(Decimal.parse(level))) {
      throw new BadInput("--level: " + Words.quoted(level) + " is not a number");
    }
    return level == null ? OptionalDouble.empty() : OptionalDouble.of(Decimal.parse(level));
  }

  private Equipment equipment() {
    if (scenario == null && (sensor != null || speed != null)) {
      throw new BadInput("--sensor and --speed are for the scenario of --write");
    } else if (sensor != null && SensorModel.NAMES.stream().noneMatch(sensor::equalsIgnoreCase)) {
      throw new BadInput(
          "--sensor: "
              + Words.quoted(sensor)
              + " is not one of "
              + String.join(", ", SensorModel.NAMES));
    }
    return new Equipment(
        Optional.ofNullable(sensor),
        speed == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(
                Quantities.ofOption("--speed", speed, Dimension.SPEED, Range.positiveUpTo(1000))));
  }

  private FirstScenario vehicle() {
    return Arrays.stream(FirstScenario.values())
        .filter(known -> Words.spelling(known).equalsIgnoreCase(plant))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "--plant: " + Words.quoted(plant) + " is neither fixed-wing nor crazyflie"));
  }

  private static double[] place(String text) {
    double[] place =
        Arrays.stream(text.split(",", -1)).map(String::strip).mapToDouble(Decimal::parse).toArray();
    if (place.length != 2 || !Double.isFinite(place[0] + place[1])) {
      throw new BadInput("--at: " + Words.quoted(text) + " must be two numbers, as in 115.5,38.7");
    }
    return place;
  }
}
