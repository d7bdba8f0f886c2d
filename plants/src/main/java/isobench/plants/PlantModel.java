package isobench.plants;

import isobench.control.CommandKind;
import java.util.List;
import java.util.Map;
import org.ejml.data.Complex_F64;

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

  /** What its autopilot takes to hold it steady at its speed in still air, by name, in order. */
  default Map<String, Quantity> trim() {
    return Map.of();
  }

  /** The same for the vehicle as it actually is; empty if the autopilot knows it. */
  default Map<String, Quantity> actualTrim() {
    return Map.of();
  }

  /** The actual airframe's eigenvalues (1/s), with no autopilot and its thrust held constant. */
  default List<Complex_F64> modes() {
    return List.of();
  }

  /** The margins of each inner loop that ticks, on the actual vehicle. */
  default List<LoopMargin> innerLoops() {
    return List.of();
  }

  /** Its numbers that cannot be right, or that leave it no room: a sentence for each. */
  default List<String> doubts() {
    return List.of();
  }

  default Envelope envelope() {
    return Envelope.NONE;
  }

  /** How old (s) the velocity is that its controller is sent. */
  default double velocityDelay() {
    return 0;
  }

  /** Whether its instruments have noise. */
  default boolean isRandom() {
    return false;
  }

  /** The same vehicle with no noise in its instruments. */
  default PlantModel quiet() {
    return this;
  }

  /** The surfaces or rotors that a fault can strike. */
  default List<String> parts() {
    return List.of();
  }
}
