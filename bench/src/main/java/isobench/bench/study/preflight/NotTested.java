package isobench.bench.study.preflight;

import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.PlantNumbers;
import isobench.bench.scenario.PreflightKey;
import isobench.bench.scenario.PreflightSettings;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Sensing;
import isobench.bench.scenario.Where;
import isobench.bench.scenario.ardupilot.ArduPlaneModel;
import isobench.bench.study.stability.JudgedFlight;
import isobench.plants.Lean;
import isobench.plants.PlantModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a preflight of a scenario says nothing of, a line each. */
final class NotTested {
  private static final Pattern ON_THIS_MACHINE =
      Pattern.compile(
          "spawn|in-process|udp://(127\\.|localhost:|\\[::1]|0\\.0\\.0\\.0).*|serial:/dev/pts/.*");

  private final Scenario scenario;
  private final List<String> lines = new ArrayList<>();

  private NotTested(Scenario scenario) {
    this.scenario = scenario;
  }

  /**
   * Lists them.
   *
   * @param own the scenario's own flight, if that was flown
   * @param turnedOff the keys by which the scenario leaves out parts of the scatter
   */
  static List<String> of(Scenario scenario, Optional<JudgedFlight> own, List<String> turnedOff) {
    NotTested list = new NotTested(scenario);
    list.sensor();
    list.vehicle();
    list.link();
    own.filter(flight -> flight.lost().isEmpty()).ifPresent(list::coverage);
    list.addIf(
        !turnedOff.isEmpty(),
        "the whole standard scatter: it is 0 for " + String.join(", ", turnedOff));
    return list.lines;
  }

  private void sensor() {
    if (new Sensing(scenario).isPerfect()) {
      lines.add("a real sensor: it flew a perfect sensor; name yours under sensor.model");
    } else if (scenario.document().text("sensor.model").isEmpty()) {
      Map<PreflightKey, Double> given = PreflightSettings.of(scenario).given();
      addIf(
          !given.containsKey(PreflightKey.SENSOR_SCALE),
          "the spread between sensors: name a sensor.model, or give "
              + PreflightKey.SENSOR_SCALE.dotted());
    }
    addIf(scenario.site().air().isSteady(), "real air: the field has no turbulence and no meander");
    addIf(
        Scatter.isPlume(scenario),
        "a shift of the plume: it lies in the same wind in every flight");
  }

  private void vehicle() {
    PlantModel model = scenario.vehicle().model();
    if (model.lean() == Lean.NONE) {
      lines.add(
          "a real vehicle: the %s is a point, with no mass, no servos and no wind"
              .formatted(scenario.vehicle().type()));
      return;
    }
    PlantNumbers numbers = PlantNumbers.of(scenario);
    Optional<ArduPlaneModel> arduPlane = scenario.vehicle().arduPlane();
    if (model.lean() == Lean.BANK) {
      addIf(
          numbers.isIdeal("servos"),
          "real servos: it flew ideal servos; give yours under plant.servos");
      addIf(arduPlane.isEmpty(), "your autopilot: the textbook autopilot flew");
      addIf(
          arduPlane.isPresent(),
          "your flight controller and its sensors: ArduPlane's simulator build flew");
      addIf(
          arduPlane.filter(it -> it.setup().parameters().isEmpty()).isPresent(),
          "your tuning of ArduPlane: it flew the bench's; give yours in plant.autopilot.parameters");
    } else {
      lines.add("the quadrotor's own firmware: a model of its inner loops flew");
      addIf(
          !model.feelsWind(),
          "wind, drag and the rotors' lag: this model has none; plant.model firmware has");
    }
    addIf(
        arduPlane.isEmpty() && numbers.isIdeal("instruments"),
        "real instruments: the inner loops saw the true state; see plant.instruments");
    addIf(
        scenario.requirements().enveloped().isEmpty()
            && scenario.document().text("require.envelope").isPresent(),
        "the default envelope: require.envelope lifts it");
  }

  private void link() {
    Where where = scenario.connection().where();
    addIf(
        ON_THIS_MACHINE.matcher(where.text()).matches(),
        "the controller's own computer: there was no hardware in the loop, as it ran "
            + (where.isInProcess() ? "in-process" : "on this machine"));
    addIf(
        !where.isInProcess() && scenario.pacing().clock() != Pacing.Clock.REALTIME,
        "real time: the plant waited for each answer; see --clock realtime");
  }

  private void coverage(JudgedFlight own) {
    addIf(
        own.laps() < 1,
        "the whole isoline: the steady window covers %s%% of it"
            .formatted((int) (100 * own.laps())));
  }

  private void addIf(boolean applies, String line) {
    if (applies) {
      lines.add(line);
    }
  }
}
