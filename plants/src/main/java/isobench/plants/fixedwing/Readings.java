package isobench.plants.fixedwing;

import isobench.plants.avionics.InstrumentFlaws;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.RigidBody;
import java.util.List;

/** The places of what the fixed-wing's instruments read, in one array. */
final class Readings {
  static final int ROLL = 0;
  static final int PITCH = 1;
  static final int ROLL_RATE = 2;
  static final int PITCH_RATE = 3;
  static final int YAW_RATE = 4;
  static final int HEIGHT = 5;
  static final int AIRSPEED = 6;
  static final int NORTHWARD = 7;
  static final int EASTWARD = 8;
  static final int COUNT = 9;

  private Readings() {}

  /** How each is misread. */
  static List<InstrumentFlaws.Misreading> channels(InstrumentFlaws flaws) {
    return List.of(
        flaws.attitude(),
        flaws.attitude(),
        flaws.rate(),
        flaws.rate(),
        flaws.rate(),
        flaws.height(),
        flaws.airspeed(),
        flaws.velocity(),
        flaws.velocity());
  }

  /** Writes their true values. */
  static void take(double[] state, Attitude attitude, AirData air, double[] readings) {
    readings[ROLL] = attitude.roll();
    readings[PITCH] = attitude.pitch();
    readings[ROLL_RATE] = state[RigidBody.P];
    readings[PITCH_RATE] = state[RigidBody.Q];
    readings[YAW_RATE] = state[RigidBody.R];
    readings[HEIGHT] = -state[RigidBody.Z];
    readings[AIRSPEED] = air.speed;
    readings[NORTHWARD] = state[RigidBody.VX];
    readings[EASTWARD] = state[RigidBody.VY];
  }
}
