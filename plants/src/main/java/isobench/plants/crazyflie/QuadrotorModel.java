package isobench.plants.crazyflie;

import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.Envelope;
import isobench.plants.Launch;
import isobench.plants.Lean;
import isobench.plants.LoopMargin;
import isobench.plants.Maths;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Quantity;
import isobench.plants.Settings;
import isobench.plants.Truth;
import isobench.plants.TurnResponse;
import isobench.plants.avionics.Servos;
import isobench.plants.dynamics.Actual;
import isobench.plants.dynamics.Linearisation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A Crazyflie, or a user's quadrotor built like one. */
public final class QuadrotorModel implements PlantModel {
  /** The models, the default first. The last is the second with the drag of real flights. */
  public static final List<String> NAMES = List.of("paper", "firmware", "firmware-fitted");

  /**
   * In the linear model, stands in for the law's sgn term (1/s). It leaves the turn alone, and
   * keeps the speed from being a third mode that never decays.
   */
  private static final double SPEED_HOLD = 1;

  private static final double ENVELOPE_HEIGHT = 0.5; // m
  private static final double MOST_THROTTLE = 0.9;

  /** Keys of {@code plant.parameters} that are not the physics'. */
  private static final Pattern AUTOPILOT_KEYS =
      Pattern.compile(".*_(kp|ki|kd|integral_limit|motor_thrust)|inner_loop_rate");

  private final Design design;
  private final QuadrotorInstruments instruments;
  private final Launch launch;
  private final Cruise nominal;
  private final Cruise cruise;

  /** The part in which the models differ. */
  interface Design {
    /** With the actual body. */
    CommonDesign frame();

    /** Another vehicle under the same inner loops; a bad input if it cannot hover. */
    Design with(Settings actual, Settings plant);

    /** Steady flight at a speed through the air; {@code refusal} is told why there is none. */
    Cruise cruise(double airspeed, Function<String, BadInput> refusal);

    /** A plant in steady flight, to fly or to serve a linear model. */
    Quadrotor launch(QuadrotorInstruments instruments, Launch launch, boolean linear);
  }

  /**
   * Steady and level flight.
   *
   * @param acceleration the command that balances the drag (m/s²)
   * @param tilt rad
   * @param throttle each rotor's share of its full thrust
   */
  record Cruise(double acceleration, double tilt, double throttle) {}

  private QuadrotorModel(
      Design design,
      QuadrotorInstruments instruments,
      Launch launch,
      Cruise nominal,
      Cruise cruise) {
    this.design = design;
    this.instruments = instruments;
    this.launch = launch;
    this.nominal = nominal;
    this.cruise = cruise;
  }

  /** The quadrotor of one of the {@link #NAMES}, with a user's overrides. */
  public static QuadrotorModel of(String name, Settings plant, Settings parameters, Launch launch) {
    Servos.refuse(plant, "a quadrotor", "the firmware model's rotors lag by its motor_lag");
    CommonDesign frame = CommonDesign.of(plant, parameters);
    Design known =
        switch (name) {
          case "paper" -> PaperDesign.of(frame, plant, parameters);
          case "firmware" -> FirmwareDesign.of(frame, Rotors.STOCK, plant, parameters);
          default -> FirmwareDesign.of(frame, Rotors.FITTED, plant, parameters);
        };
    Cruise nominal =
        known.cruise(launch.speed(), why -> plant.error("speed", "the quadrotor " + why));
    Design actual = known.with(Actual.of(plant, AUTOPILOT_KEYS), plant);
    return new QuadrotorModel(
        actual,
        QuadrotorInstruments.of(plant.section("instruments"), actual instanceof PaperDesign),
        launch,
        nominal,
        actual.cruise(launch.speed(), why -> plant.error("actual", "the actual quadrotor " + why)));
  }

  @Override
  public CommandKind commandKind() {
    return CommandKind.ACCELERATION;
  }

  @Override
  public Plant create(Launch start) {
    return design.launch(instruments, start, false);
  }

  @Override
  public TurnResponse turnResponse() {
    return linearisation().turnResponse();
  }

  @Override
  public List<LoopMargin> innerLoops() {
    return design instanceof PaperDesign ? List.of() : linearisation().innerLoops();
  }

  private Linearisation linearisation() {
    var east = new Launch(0, 0, 0, launch.speed());
    return new Linearisation(() -> design.launch(instruments, east, true), this::steer);
  }

  /** Turns the velocity, and pushes along it as the law's speed terms do on average. */
  private Command steer(double turnRate, Truth truth) {
    double speed = Maths.length(truth.velocityX, truth.velocityY);
    double push = (cruise.acceleration + SPEED_HOLD * (launch.speed() - speed)) / speed;
    return new Command()
        .setAcceleration(
            push * truth.velocityX - turnRate * truth.velocityY,
            push * truth.velocityY + turnRate * truth.velocityX);
  }

  @Override
  public double greatestTurnRate() {
    double greatest = design.frame().greatestAcceleration();
    return Math.sqrt(greatest * greatest - cruise.acceleration * cruise.acceleration)
        / launch.speed();
  }

  @Override
  public double attitudeLimit() {
    return design.frame().tiltLimit();
  }

  @Override
  public Lean lean() {
    return Lean.TILT;
  }

  @Override
  public double gravity() {
    return design.frame().body().gravity();
  }

  @Override
  public double drag() {
    return cruise.acceleration / launch.speed();
  }

  @Override
  public boolean feelsWind() {
    return design instanceof FirmwareDesign;
  }

  @Override
  public Envelope envelope() {
    return Envelope.ofHeight(ENVELOPE_HEIGHT);
  }

  @Override
  public double velocityDelay() {
    return instruments.velocityDelay();
  }

  @Override
  public boolean isRandom() {
    return instruments.all().isRandom();
  }

  @Override
  public PlantModel quiet() {
    return new QuadrotorModel(design, instruments.quiet(), launch, nominal, cruise);
  }

  @Override
  public List<String> doubts() {
    return cruise.throttle < MOST_THROTTLE
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "the trim is near a stop: the rotors give %.0f%% of their thrust, which leaves little to steer with",
                100 * cruise.throttle));
  }

  @Override
  public Map<String, Quantity> trim() {
    return named(nominal);
  }

  @Override
  public Map<String, Quantity> actualTrim() {
    return cruise.equals(nominal) ? Map.of() : named(cruise);
  }

  private Map<String, Quantity> named(Cruise steady) {
    var values = new LinkedHashMap<String, Quantity>();
    values.put("tilt", new Quantity(steady.tilt, Dimension.ANGLE));
    values.put("throttle", new Quantity(steady.throttle, Dimension.NUMBER));
    values.put("drag", new Quantity(steady.acceleration / launch.speed(), Dimension.DECAY_RATE));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public List<String> parts() {
    return Quadrotor.PARTS;
  }
}
