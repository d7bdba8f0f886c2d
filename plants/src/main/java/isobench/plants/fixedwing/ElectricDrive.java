package isobench.plants.fixedwing;

import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.ANY;
import static isobench.plants.Range.NOT_NEGATIVE;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.Settings;
import isobench.plants.dynamics.Loads;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A DC motor and a propeller, turning at the speed where their torques balance. */
final class ElectricDrive implements Propulsion {
  static final ElectricDrive AEROSONDE =
      new ElectricDrive(
          new Motor(145, 0.042, 1.5, 44.4),
          0.508,
          new Curve(0.09357, -0.06044, -0.1079),
          new Curve(0.005230, 0.004970, -0.01664));

  private final Motor motor;
  private final double diameter; // m
  private final Curve thrust;
  private final Curve torque;

  // The motor's torque is stall·throttle − friction − braking·U, with U the propeller's
  // revolutions a second times its diameter.
  private final double stall;
  private final double friction;
  private final double braking;

  private ElectricDrive(Motor motor, double diameter, Curve thrust, Curve torque) {
    this.motor = motor;
    this.diameter = diameter;
    this.thrust = thrust;
    this.torque = torque;
    double constant = 60 / (2 * Math.PI * motor.rpmPerVolt); // V s/rad, and N m/A
    stall = constant * motor.voltage / motor.resistance;
    friction = constant * motor.idleCurrent;
    braking = constant * constant / motor.resistance * 2 * Math.PI / diameter;
  }

  @Override
  public Kind kind() {
    return Kind.ELECTRIC_DRIVE;
  }

  @Override
  public Propulsion with(Settings parameters) {
    return new ElectricDrive(
        new Motor(
            parameters.number("motor_kv", NUMBER, POSITIVE, motor.rpmPerVolt),
            parameters.number("motor_resistance", NUMBER, POSITIVE, motor.resistance),
            parameters.number("motor_idle_current", NUMBER, NOT_NEGATIVE, motor.idleCurrent),
            parameters.number("battery_voltage", NUMBER, POSITIVE, motor.voltage)),
        parameters.number("propeller_diameter", LENGTH, POSITIVE, diameter),
        thrust.with(parameters, "propeller_thrust"),
        torque.with(parameters, "propeller_torque"));
  }

  @Override
  public void addTo(Loads loads, double airDensity, double airspeed, double throttle) {
    double thrustScale = airDensity * diameter * diameter;
    double torqueScale = thrustScale * diameter;
    double a = torqueScale * torque.zero;
    double b = torqueScale * torque.linear * airspeed + braking;
    double c = torqueScale * torque.square * (airspeed * airspeed) + (friction - stall * throttle);
    double screwSpeed = (Math.sqrt(b * b - 4 * a * c) - b) * (0.5 / a);
    loads.forceX += thrustScale * thrust.at(screwSpeed, airspeed);
    loads.momentX -= torqueScale * torque.at(screwSpeed, airspeed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElectricDrive drive && numbers().equals(drive.numbers());
  }

  @Override
  public int hashCode() {
    return numbers().hashCode();
  }

  private List<Object> numbers() {
    return List.of(motor, diameter, thrust, torque);
  }

  private record Motor(double rpmPerVolt, double resistance, double idleCurrent, double voltage) {}

  /** A propeller's coefficient, as a parabola in the advance ratio. */
  private record Curve(double zero, double linear, double square) {
    Curve with(Settings parameters, String name) {
      return new Curve(
          parameters.number(name + "_0", NUMBER, POSITIVE, zero),
          parameters.number(name + "_1", NUMBER, ANY, linear),
          parameters.number(name + "_2", NUMBER, ANY, square));
    }

    /** The coefficient times the squared screw speed, which is defined at rest too. */
    double at(double screwSpeed, double airspeed) {
      return (zero * screwSpeed + linear * airspeed) * screwSpeed + square * airspeed * airspeed;
    }
  }
}
