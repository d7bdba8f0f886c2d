package isobench.bench.study.survey;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a user changes of a first scenario's vehicle.
 *
 * @param sensor a named model; empty for a perfect sensor
 * @param speed m/s; empty for the vehicle's usual one
 */
public record Equipment(Optional<String> sensor, OptionalDouble speed) {
  public static final Equipment USUAL = new Equipment(Optional.empty(), OptionalDouble.empty());

  Equipment at(double otherSpeed) {
    return new Equipment(sensor, OptionalDouble.of(otherSpeed));
  }
}
