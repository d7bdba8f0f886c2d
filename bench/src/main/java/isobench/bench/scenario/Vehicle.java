package isobench.bench.scenario;

import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.SPEED;

import isobench.bench.scenario.ardupilot.ArduPlaneModel;
import isobench.bench.scenario.document.Section;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Range;
import isobench.plants.catalog.Catalog;
import isobench.plants.field.RangeField;
import java.util.List;
import java.util.Optional;

/**
 * The plant of a scenario.
 *
 * @param type as the scenario spells it, such as "fixed-wing"
 * @param variant the scenario's {@code plant.model}; empty for a type that has only one
 */
public record Vehicle(String type, String variant, Launch launch, PlantModel model) {
  /** For a user who gives a wind to a plant that ignores it. */
  public static final String FEELS_NO_WIND =
      "this plant feels no wind; the fixed-wing and the firmware Crazyflie do";

  private static final double FASTEST = 1000; // m/s

  public Plant create() {
    return model.create(launch);
  }

  /** Such as "fixed-wing (aerosonde)". */
  public String description() {
    String flownBy = arduPlane().map(it -> " under " + it.setup().binary().version()).orElse("");
    return (variant.isEmpty() ? type : type + " (" + variant + ")") + flownBy;
  }

  /** Its model, if ArduPlane flies it. */
  public Optional<ArduPlaneModel> arduPlane() {
    return ArduPlaneModel.of(model);
  }

  /** Whether the scenario has a wind that this plant does not feel. */
  public boolean ignoresWind() {
    boolean calm =
        launch.windEast() == 0 && launch.windNorth() == 0 && launch.gusts().equals(Gusts.NONE);
    return !calm && !model.feelsWind();
  }

  /** For what does not depend on the field, the start or the seed. */
  static Vehicle readAnywhere(Section root) {
    return read(
        root, new Site(new RangeField(0, 1, 0, 0), "", "", null, "", 0, 0, 0, List.of()), 0);
  }

  static Vehicle read(Section root, Site site, long seed) {
    Section plant = root.section("plant");
    Section wind = root.section("wind");
    String type = plant.choice("type", Catalog.TYPES);
    List<String> variants = Catalog.models(type);
    String variant = "";
    if (!variants.isEmpty()) {
      variant = plant.has("model") ? plant.choice("model", variants) : variants.get(0);
    }
    double speed = plant.number("speed", SPEED, Range.positiveUpTo(FASTEST));
    SteadyWind steady = SteadyWind.read(wind);
    Launch launch =
        new Launch(
            site.x(),
            site.y(),
            site.heading(),
            speed,
            plant.number("start_speed", SPEED, Range.between(0, FASTEST), speed),
            plant.number("altitude", LENGTH, Range.positiveUpTo(1e5), Double.NaN),
            steady.east(),
            steady.north(),
            gusts(wind),
            seed);
    PlantModel model =
        Catalog.model(
            type, variant.isEmpty() ? null : variant, plant, plant.section("parameters"), launch);
    return new Vehicle(type, variant, launch, AutopilotReader.read(plant, model));
  }

  private static Gusts gusts(Section wind) {
    if (wind.hasSection("gusts")) {
      Section gusts = wind.section("gusts");
      Range scales = Range.between(1, 1e5);
      Range sigmas = Range.between(0, 50);
      return new Gusts(
          gusts.number("horizontal_scale", LENGTH, scales, Gusts.NONE.horizontalScale()),
          gusts.number("vertical_scale", LENGTH, scales, Gusts.NONE.verticalScale()),
          gusts.number("horizontal_sigma", SPEED, sigmas, 0),
          gusts.number("vertical_sigma", SPEED, sigmas, 0));
    }
    List<String> names = Gusts.NAMED.keySet().stream().sorted().toList();
    return Gusts.NAMED.getOrDefault(
        wind.has("gusts") ? wind.choice("gusts", names) : "", Gusts.NONE);
  }
}
