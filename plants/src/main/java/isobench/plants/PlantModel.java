package isobench.plants;

import isobench.control.CommandKind;
import java.util.List;
import java.util.Map;

/**
 * A vehicle with its parameters, trimmed at one speed and ready to fly any number of times.
 * Immutable.
 */
public interface PlantModel {
  CommandKind commandKind();

  /** A fresh plant at time 0, in steady flight. The launch is at the speed of its trim. */
  Plant create(Launch launch);

  /** How small turn commands move it, inner loops included, in straight flight and still air. */
  TurnResponse turnResponse();

  /** The fastest turn that its limits allow at its speed (rad/s); infinite if it has none. */
  double greatestTurnRate();

  /** The bank or tilt beyond which its inner loops command no more (rad); infinite if none. */
  default double attitudeLimit() {
    return Double.POSITIVE_INFINITY;
  }

  default Lean lean() {
    return Lean.NONE;
  }

  /** The gravity (m/s²) that its bank or tilt turns it with; NaN if it does not lean. */
  default double gravity() {
    return Double.NaN;
  }

  /** The share of its speed that drag takes each second, which an acceleration must make good. */
  default double drag() {
    return 0;
  }

  default boolean feelsWind() {
    return false;
  }

  /** What holds it in steady flight at its speed in still air, by name, in order. */
  default Map<String, Quantity> trim() {
    return Map.of();
  }

  /** The surfaces or rotors that a fault can strike. */
  default List<String> parts() {
    return List.of();
  }
}
