package isobench.plants.crazyflie;

import isobench.plants.Dimension;
import isobench.plants.Settings;
import isobench.plants.avionics.InstrumentFlaws;

/**
 * A quadrotor's {@code plant.instruments}.
 *
 * @param velocityDelay of the velocity that its controller is sent (s), which often comes from
 *     cameras and is later than the gyros
 */
record QuadrotorInstruments(InstrumentFlaws all, double velocityDelay) {
  static QuadrotorInstruments of(Settings instruments, boolean continuous) {
    instruments.refuse(key -> key.startsWith("airspeed_"), "a quadrotor reads no airspeed");
    if (continuous) {
      instruments.refuse(
          key -> key.matches("(attitude|rate|height)_(noise|bias)"),
          "the paper's inner loop reads the truth by definition; choose plant.model: firmware");
    }
    InstrumentFlaws all = InstrumentFlaws.of(instruments);
    return new QuadrotorInstruments(
        all,
        instruments.number("velocity_delay", Dimension.TIME, InstrumentFlaws.DELAYS, all.delay()));
  }

  QuadrotorInstruments quiet() {
    return new QuadrotorInstruments(all.quiet(), velocityDelay);
  }
}
