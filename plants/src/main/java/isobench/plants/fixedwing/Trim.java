package isobench.plants.fixedwing;

import isobench.plants.Dimension;
import isobench.plants.Quantity;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The angles to the air and the controls of straight and level flight at an airspeed (m/s).
 *
 * @param beta the sideslip, which is 0 where there is a rudder
 */
record Trim(
    double airspeed,
    double alpha,
    double beta,
    double elevator,
    double aileron,
    double rudder,
    double throttle) {

  Controls controls() {
    var controls = new Controls();
    controls.elevator = elevator;
    controls.aileron = aileron;
    controls.rudder = rudder;
    controls.throttle = throttle;
    return controls;
  }

  /** By name, in order. */
  Map<String, Quantity> named() {
    var values = new LinkedHashMap<String, Quantity>();
    values.put("alpha", new Quantity(alpha, Dimension.ANGLE));
    if (beta != 0) {
      values.put("sideslip", new Quantity(beta, Dimension.ANGLE));
    }
    values.put("elevator", new Quantity(elevator, Dimension.ANGLE));
    values.put("aileron", new Quantity(aileron, Dimension.ANGLE));
    values.put("rudder", new Quantity(rudder, Dimension.ANGLE));
    values.put("throttle", new Quantity(throttle, Dimension.NUMBER));
    return Collections.unmodifiableMap(values);
  }
}
