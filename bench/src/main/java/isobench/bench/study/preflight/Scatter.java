package isobench.bench.study.preflight;

import isobench.bench.scenario.PlantNumbers;
import isobench.bench.scenario.PreflightKey;
import isobench.bench.scenario.PreflightSettings;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Site;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.Route;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.Lean;
import isobench.plants.field.Geography;
import isobench.plants.sensor.Response;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** What a preflight's campaign changes about its scenario, part by part. */
final class Scatter {
  private static final double WIND_SHARE = 0.2; // of the speed
  private static final double MASS = 0.1;
  private static final double AERODYNAMICS = 0.2;
  private static final double START_TIME = 5; // s of flight
  private static final double START_SHARE = 0.1; // of the isoline's mean radius
  private static final double HEADING = Math.toRadians(30);
  private static final double LOSS = 0.05;
  private static final double SENSOR_SCALE = 0.1;
  private static final double SENSOR_LAG = 0.25;

  private static final Gusts LIGHT = Objects.requireNonNull(Gusts.NAMED.get("low-light"));

  /** A quadrotor meets light gusts scaled to its speed, as an aircraft would at this one (m/s). */
  private static final double GUSTS_SPEED = 30;

  /** Lift, drag, and the stiffness, damping and control about each axis; or a rotor's drag. */
  private static final List<String> COEFFICIENTS =
      List.of(
          "lift_0",
          "lift_alpha",
          "parasitic_drag",
          "side_force_beta",
          "pitch_moment_alpha",
          "pitch_moment_q",
          "pitch_moment_elevator",
          "roll_moment_beta",
          "roll_moment_p",
          "roll_moment_aileron",
          "yaw_moment_beta",
          "yaw_moment_r",
          "yaw_moment_rudder",
          "rotor_drag",
          "rotor_inflow_drag");

  /** Enough for a tenth of a millimetre in a longitude. */
  private static final int DIGITS = 12;

  /**
   * One thing that is scattered.
   *
   * @param subject such as "the wind"
   * @param size such as "wind up to 6 m/s"
   * @param settings each a KEY=VALUE that is the same in every run
   * @param spreads how each of its keys varies, as a campaign file has it
   */
  record Part(String subject, String size, List<String> settings, Map<String, String> spreads) {}

  private final Scenario trial;
  private final PreflightSettings settings;
  private final List<Part> parts = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  /** The standard scatter, as far as it applies to this vehicle and sensor. */
  Scatter(Scenario trial, Route route, PreflightSettings settings) {
    this.trial = trial;
    this.settings = settings;
    if (trial.vehicle().model().feelsWind()) {
      wind();
      gusts();
    }
    PlantNumbers numbers = PlantNumbers.of(trial);
    airframe(numbers, PreflightKey.MASS, MASS, "mass", List.of("mass"));
    airframe(numbers, PreflightKey.AERODYNAMICS, AERODYNAMICS, "aerodynamics", COEFFICIENTS);
    start(route);
    loss();
    sensor();
    settings
        .varied()
        .forEach(
            key ->
                parts.add(
                    new Part(key, key + " as preflight.vary has it", List.of(), Map.of(key, ""))));
  }

  List<Part> parts() {
    return parts;
  }

  /** Each key by which the scenario turns off a part that would apply. */
  List<String> leftOut() {
    return leftOut;
  }

  String inWords() {
    return parts.stream().map(Part::size).collect(Collectors.joining(", "));
  }

  /** The trial with the settings of some parts. */
  Document scenario(List<Part> some) {
    return trial.document().with(some.stream().flatMap(it -> it.settings().stream()).toList());
  }

  /** The standard parts as a campaign's {@code vary}. */
  String vary() {
    return parts.stream()
        .flatMap(part -> part.spreads().entrySet().stream())
        .filter(spread -> !isOwn(spread.getKey()))
        .map(spread -> spread.getKey() + ": " + spread.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** Whether {@code preflight.vary} has this key, a part of it or its section. */
  private boolean isOwn(String key) {
    return settings.varied().stream()
        .anyMatch(own -> (own + ".").startsWith(key + ".") || key.startsWith(own + "."));
  }

  private double size(PreflightKey key, double standard) {
    double size = settings.number(key, standard);
    if (size == 0 && standard > 0) {
      leftOut.add(key.dotted());
    }
    return size;
  }

  private void wind() {
    double most = size(PreflightKey.WIND, WIND_SHARE * trial.setup().speed());
    Launch launch = trial.vehicle().launch();
    String own = "{east: %s, north: %s}".formatted(launch.windEast(), launch.windNorth());
    List<String> fixed =
        new ArrayList<>(
            List.of("wind.east=" + launch.windEast(), "wind.north=" + launch.windNorth()));
    if (isPlume(trial) && trial.document().section("field.wind").isEmpty()) {
      // Or else it would swing away from the start, and from the isoline that the limits are for.
      fixed.add("field.wind=" + own);
    }
    Map<String, String> spreads = new LinkedHashMap<>();
    spreads.put("wind.speed", between(0, most, "m/s"));
    spreads.put("wind.towards", between(-180, 180, "deg"));
    boolean calm = launch.windEast() == 0 && launch.windNorth() == 0;
    String size =
        "wind up to " + PreflightKey.WIND.shown(most) + (calm ? "" : " on top of its own");
    addIf(most > 0 && !isOwn("wind.speed"), new Part("the wind", size, fixed, spreads));
  }

  static boolean isPlume(Scenario scenario) {
    return scenario.document().text("field.type").filter("plume"::equalsIgnoreCase).isPresent();
  }

  private void gusts() {
    boolean winged = trial.vehicle().model().lean() == Lean.BANK;
    double scale = winged ? 1 : trial.setup().speed() / GUSTS_SPEED;
    double sigma = size(PreflightKey.GUSTS, scale * LIGHT.horizontalSigma());
    Gusts own = trial.vehicle().launch().gusts();
    String gusts =
        "wind.gusts={horizontal_scale: %s, vertical_scale: %s, horizontal_sigma: %s, vertical_sigma: %s}"
            .formatted(
                number(Math.max(1, scale * LIGHT.horizontalScale())),
                number(Math.max(1, scale * LIGHT.verticalScale())),
                number(sigma),
                number(
                    Math.max(
                        own.verticalSigma(),
                        sigma * LIGHT.verticalSigma() / LIGHT.horizontalSigma())));
    String size = "gusts of " + PreflightKey.GUSTS.shown(sigma);
    addIf(
        sigma > own.horizontalSigma() && !isOwn("wind.gusts"),
        new Part("the gusts", size, List.of(gusts), Map.of()));
  }

  private void airframe(
      PlantNumbers numbers, PreflightKey key, double standard, String name, List<String> keys) {
    List<String> present = keys.stream().filter(each -> numbers.actual(each) != 0).toList();
    double share = present.isEmpty() ? 0 : size(key, standard);
    Map<String, String> spreads = new LinkedHashMap<>();
    present.forEach(
        each -> spreads.put("plant.actual." + each, within(numbers.actual(each), share, "")));
    addIf(
        share > 0,
        new Part("the " + name, name + " within " + key.shown(share), List.of(), spreads));
  }

  private void start(Route route) {
    double standard =
        Math.min(START_TIME * trial.setup().speed(), START_SHARE * route.meanRadius());
    double reach = size(PreflightKey.START, standard);
    double turn = size(PreflightKey.HEADING, HEADING);
    double heading = Math.toDegrees(trial.site().heading());
    List<String> axes =
        trial.site().geography() == null ? List.of("x", "y") : List.of("lon", "lat");
    double[] middle = place(0);
    double[] corner = place(reach);
    List<String> fixed =
        new ArrayList<>(List.of("plant.start={heading: " + number(heading) + "deg}"));
    Map<String, String> spreads = new LinkedHashMap<>();
    for (int i = 0; i < axes.size(); i++) {
      String key = "plant.start." + axes.get(i);
      fixed.add(key + "=" + number(middle[i]));
      spreads.put(key, between(2 * middle[i] - corner[i], corner[i], ""));
    }
    spreads.put(
        "plant.start.heading",
        between(heading - Math.toDegrees(turn), heading + Math.toDegrees(turn), "deg"));
    String size =
        "start within %s and %s"
            .formatted(PreflightKey.START.shown(reach), PreflightKey.HEADING.shown(turn));
    addIf(
        (reach > 0 || turn > 0) && !isOwn("plant.start"),
        new Part("the start", size, fixed, spreads));
  }

  /** So many metres east and north of the start, as {@code plant.start} takes a place. */
  private double[] place(double offset) {
    Site site = trial.site();
    double[] place = {site.x() + offset, site.y() + offset};
    Geography geography = site.geography();
    if (geography != null) {
      geography.toLonLat(place[0], place[1], place);
      // Keeps both on one side of the 180th meridian.
      double home = offset == 0 ? place[0] : place(0)[0];
      place[0] = home + Math.IEEEremainder(place[0] - home, 360);
    }
    return place;
  }

  private void loss() {
    double loss = size(PreflightKey.LOSS, LOSS);
    String size = PreflightKey.LOSS.shown(loss) + " loss";
    addIf(
        loss > TrialScenario.loss(trial) && !isOwn("link.loss"),
        new Part("the loss", size, List.of("link.loss=" + loss), Map.of()));
  }

  private void sensor() {
    boolean named = trial.document().text("sensor.model").isPresent();
    Response response = trial.faults().sensor().get(0).response();
    double scale = size(PreflightKey.SENSOR_SCALE, named ? SENSOR_SCALE : 0);
    addIf(
        scale > 0,
        new Part(
            "the sensor's scale",
            "sensor's scale within " + PreflightKey.SENSOR_SCALE.shown(scale),
            List.of(),
            Map.of("sensor.scale", within(100 * response.scale(), scale, "%"))));
    double lag = size(PreflightKey.SENSOR_LAG, named ? SENSOR_LAG : 0);
    Map<String, String> spreads = new LinkedHashMap<>();
    if (response.rise() == response.fall()) {
      spreads.put("sensor.lag", within(response.rise(), lag, "s"));
    } else {
      spreads.put("sensor.lag.rise", within(response.rise(), lag, "s"));
      spreads.put("sensor.lag.fall", within(response.fall(), lag, "s"));
    }
    String size = "sensor's lag within " + PreflightKey.SENSOR_LAG.shown(lag);
    addIf(
        lag > 0 && response.rise() + response.fall() > 0,
        new Part("the sensor's lag", size, List.of(), spreads));
  }

  private void addIf(boolean applies, Part part) {
    Set<String> keys = part.spreads().keySet();
    if (applies && (keys.isEmpty() || !keys.stream().allMatch(this::isOwn))) {
      parts.add(part);
    }
  }

  private static String within(double middle, double share, String unit) {
    return between(middle * (1 - share), middle * (1 + share), unit);
  }

  private static String between(double one, double other, String unit) {
    return "{uniform: [%s, %s]}"
        .formatted(number(Math.min(one, other)) + unit, number(Math.max(one, other)) + unit);
  }

  private static String number(double value) {
    return Words.number(value, DIGITS);
  }
}
