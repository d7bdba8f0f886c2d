package isobench.plants.catalog;

import static java.util.Objects.requireNonNullElse;

import isobench.control.CommandKind;
import isobench.plants.BadInput;
import isobench.plants.Launch;
import isobench.plants.PlantModel;
import isobench.plants.Settings;
import isobench.plants.crazyflie.QuadrotorModel;
import isobench.plants.fixedwing.FixedWingModel;
import isobench.plants.kinematic.KinematicModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds any plant from its name. */
public final class Catalog {
  /** The types of plant. */
  public static final List<String> TYPES =
      List.of("dubins", "single-integrator", "double-integrator", "fixed-wing", "crazyflie");

  private Catalog() {}

  /** The models of a type, the default first; none where there is no choice. */
  public static List<String> models(String type) {
    return switch (type) {
      case "fixed-wing" -> FixedWingModel.NAMES;
      case "crazyflie" -> QuadrotorModel.NAMES;
      default -> List.of();
    };
  }

  /**
   * A vehicle, trimmed and ready to fly.
   *
   * @param model one of {@link #models}, or null for the default
   * @param plant the settings beside the type: the step and the limits
   * @param parameters overrides of the airframe, its motors and its inner loops
   * @throws BadInput if a name is unknown, or the vehicle cannot fly steadily as launched
   */
  public static PlantModel model(
      String type, @Nullable String model, Settings plant, Settings parameters, Launch launch) {
    if (!TYPES.contains(type)) {
      throw plant.error("type", "no plant is named " + type + "; " + choice(TYPES));
    }
    List<String> models = models(type);
    if (model != null && !models.contains(model)) {
      throw plant.error("model", type + " has no model " + model + "; " + choice(models));
    }
    return switch (type) {
      case "dubins" -> new KinematicModel(CommandKind.TURN_RATE, plant, launch);
      case "single-integrator" -> new KinematicModel(CommandKind.VELOCITY, plant, launch);
      case "double-integrator" -> new KinematicModel(CommandKind.ACCELERATION, plant, launch);
      case "fixed-wing" ->
          FixedWingModel.of(requireNonNullElse(model, models.get(0)), plant, parameters, launch);
      default ->
          QuadrotorModel.of(requireNonNullElse(model, models.get(0)), plant, parameters, launch);
    };
  }

  private static String choice(List<String> names) {
    return names.isEmpty() ? "leave it out" : "choose from " + String.join(", ", names);
  }
}
