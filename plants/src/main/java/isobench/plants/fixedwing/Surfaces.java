package isobench.plants.fixedwing;

import isobench.plants.avionics.Actuator;
import isobench.plants.avionics.DelayLine;
import isobench.plants.avionics.Servo;
import isobench.plants.avionics.Servos;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.StateLayout;
import java.util.List;
import java.util.stream.Stream;

/** A fixed-wing's actuators, from an autopilot's demands to where surfaces and throttle stand. */
final class Surfaces {
  private static final String RUDDER = "rudder";
  private static final List<String> USUAL = List.of("elevator", "aileron", RUDDER, "throttle");
  private static final List<String> ELEVONS = List.of("left_elevon", "right_elevon");

  private final boolean mixed;
  private final Actuator elevator;
  private final Actuator aileron;
  private final Actuator rudder;
  private final Actuator throttle;
  private final Actuator left;
  private final Actuator right;
  private final List<Actuator> all;
  private final DelayLine delay;
  private final Servo first; // of the elevator, or of the left elevon
  private final Servo second; // of the aileron, or of the right elevon
  private final Servo rudderServo;
  private final Servo throttleServo;
  private final double[] demands = new double[3];

  /** Starts in the aircraft's trim. */
  Surfaces(Aircraft aircraft, StateLayout layout, Ticking ticking) {
    Trim trim = aircraft.trim();
    double travel = aircraft.airframe().surfaceLimit();
    mixed = aircraft.mixing() == Mixing.ELEVONS;
    elevator = new Actuator(USUAL.get(0), -travel, travel, trim.elevator());
    aileron = new Actuator(USUAL.get(1), -travel, travel, trim.aileron());
    rudder = new Actuator(USUAL.get(2), -travel, travel, trim.rudder());
    throttle = new Actuator(USUAL.get(3), 0, 1, trim.throttle());
    left = new Actuator(ELEVONS.get(0), -travel, travel, trim.elevator() + trim.aileron());
    right = new Actuator(ELEVONS.get(1), -travel, travel, trim.elevator() - trim.aileron());
    all = List.of(elevator, aileron, rudder, throttle, left, right);

    Servos servos = aircraft.servos();
    double period = ticking.period();
    delay = new DelayLine(layout, "servo delay", demands.length, servos.delay(), ticking);
    first = new Servo(mixed ? left : elevator, servos.lag(), servos.rateLimit(), period, layout);
    second = new Servo(mixed ? right : aileron, servos.lag(), servos.rateLimit(), period, layout);
    rudderServo = new Servo(rudder, servos.lag(), servos.rateLimit(), period, layout);
    throttleServo = new Servo(throttle, servos.throttleLag(), 0, period, layout);
    mix(trim.controls());
  }

  /** The parts that a fault can strike. */
  static List<String> parts(Airframe nominal, Mixing mixing) {
    return Stream.concat(
            USUAL.stream().filter(part -> nominal.hasRudder() || !part.equals(RUDDER)),
            mixing == Mixing.ELEVONS ? ELEVONS.stream() : Stream.empty())
        .toList();
  }

  /** Takes all to have been at rest until now. */
  void settle(double[] memory) {
    delay.settle(memory, demands);
    List.of(first, second, rudderServo, throttleServo).forEach(servo -> servo.settle(memory));
  }

  /** One tick. */
  void follow(double[] memory, Controls demand) {
    mix(demand);
    delay.pass(memory, demands);
    first.follow(memory, demands[0]);
    second.follow(memory, demands[1]);
    rudderServo.follow(memory, demands[2]);
    throttleServo.follow(memory, demand.throttle);
  }

  private void mix(Controls demand) {
    demands[0] = mixed ? demand.elevator + demand.aileron : demand.elevator;
    demands[1] = mixed ? demand.elevator - demand.aileron : demand.aileron;
    demands[2] = demand.rudder;
  }

  /** Writes what the air feels of them. With elevons, elevator and aileron can still be faulty. */
  void act(Controls effect) {
    if (mixed) {
      elevator.follow((left.effect() + right.effect()) / 2);
      aileron.follow((left.effect() - right.effect()) / 2);
    }
    effect.elevator = elevator.effect();
    effect.aileron = aileron.effect();
    effect.rudder = rudder.effect();
    effect.throttle = throttle.effect();
  }

  boolean anyIsOnAStop() {
    return elevator.isOnAStop()
        || aileron.isOnAStop()
        || rudder.isOnAStop()
        || (mixed && (left.isOnAStop() || right.isOnAStop()));
  }

  /** Writes where the elevator, aileron, rudder and throttle stand. */
  void positions(double[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = all.get(i).position();
    }
  }

  void impair(String part, double strength, boolean stuck, double stuckAt) {
    Actuator.impair(all, part, strength, stuck, stuckAt);
  }
}
