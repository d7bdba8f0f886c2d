package isobench.bench.scenario;

import isobench.bench.scenario.ardupilot.ArduPlaneBinary;
import isobench.bench.scenario.ardupilot.ArduPlaneModel;
import isobench.bench.scenario.ardupilot.ArduPlaneSetup;
import isobench.bench.scenario.ardupilot.ParameterFile;
import isobench.bench.scenario.ardupilot.UserParameter;
import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.PlantModel;
import isobench.plants.Range;
import isobench.plants.fixedwing.FixedWingModel;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads {@code plant.autopilot}, which puts ArduPlane in the place of the fixed-wing's own. */
final class AutopilotReader {
  private static final double USUAL_TIMEOUT = 10; // s

  /**
   * The top of the standard atmosphere's lowest layer, for which its airspeed is worked out (m).
   */
  private static final double CEILING = 11_000;

  private AutopilotReader() {}

  /** The model as it is, unless the plant has such a section. */
  static PlantModel read(Section plant, PlantModel model) {
    // A section that holds only removed keys is no section.
    Section autopilot = plant.section("autopilot");
    if (autopilot.given().isEmpty()) {
      return model;
    }
    if (!(model instanceof FixedWingModel aircraft)) {
      throw plant.error("autopilot", "ArduPlane flies only the fixed-wing");
    }
    if (aircraft.altitude() > CEILING) {
      throw plant.error(
          "altitude", "under ArduPlane it is at most " + Words.number(CEILING) + " m");
    }
    plant
        .section("parameters")
        .refuse(
            FixedWingModel.TUNING_KEYS.asMatchPredicate(),
            "this tunes the built-in autopilot; give ArduPlane's gains in the file that plant.autopilot.parameters names");
    return new ArduPlaneModel(aircraft, setup(autopilot));
  }

  private static ArduPlaneSetup setup(Section autopilot) {
    if (autopilot.has("type")) {
      autopilot.choice("type", List.of("ardupilot"));
    }
    List<UserParameter> parameters =
        autopilot.has("parameters") ? ParameterFile.read(autopilot.file("parameters")) : List.of();
    Optional<InetSocketAddress> station =
        autopilot.optionalText("gcs").map(text -> at(autopilot, "gcs", () -> station(text)));
    Range times = Range.between(0.1, 86_400);
    long timeoutNs =
        Math.round(1e9 * autopilot.number("timeout", Dimension.TIME, times, USUAL_TIMEOUT));
    Optional<ArduPlaneBinary> recorded = recorded(autopilot);
    if (autopilot.has("binary")) {
      Path path = autopilot.file("binary");
      ArduPlaneBinary binary = at(autopilot, "binary", () -> ArduPlaneBinary.of(path));
      return new ArduPlaneSetup(binary, Optional.of(path), parameters, station, timeoutNs);
    }
    return recorded
        .map(binary -> new ArduPlaneSetup(binary, Optional.empty(), parameters, station, timeoutNs))
        .orElseThrow(
            () ->
                autopilot.error(
                    "binary", "must name ArduPlane's SITL program, here or with --autopilot PATH"));
  }

  private static Optional<ArduPlaneBinary> recorded(Section autopilot) {
    Section recorded = autopilot.section("recorded");
    String version = Words.printable(recorded.optionalText("version").orElse("ArduPlane"));
    return recorded
        .optionalText("sha256")
        .map(checksum -> new ArduPlaneBinary(version, Words.printable(checksum)));
  }

  private static InetSocketAddress station(String text) {
    InetSocketAddress address = Addresses.parse(text);
    if (address.getPort() == 0) {
      throw new BadInput(
          text + ": give the port on which the ground station listens, such as 14550");
    }
    return address;
  }

  /** Gives whatever is wrong with a value the place of its key. */
  private static <T> T at(Section section, String key, Supplier<T> value) {
    try {
      return value.get();
    } catch (BadInput wrong) {
      throw section.error(key, String.valueOf(wrong.getMessage()));
    }
  }
}
