package isobench.plants.crazyflie;

import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.plants.Dimension;
import isobench.plants.Launch;
import isobench.plants.Lean;
import isobench.plants.Maths;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Quantity;
import isobench.plants.Settings;
import isobench.plants.Truth;
import isobench.plants.TurnResponse;
import isobench.plants.dynamics.Linearisation;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A Crazyflie, or a user's quadrotor built like one. */
public final class QuadrotorModel implements PlantModel {
  /** The models, the default first. The last is the second with the drag of real flights. */
  public static final List<String> NAMES = List.of("paper", "firmware", "firmware-fitted");

  /**
   * In the linear model, stands in for the law's sgn term (1/s). It leaves the turn alone, and
   * keeps the speed from being a third mode that never decays.
   */
  private static final double SPEED_HOLD = 1;

  private final CommonDesign frame;
  private final Design design;
  private final Launch launch;
  private final Cruise cruise;

  /** The part in which the models differ. */
  interface Design {
    /** Steady flight at a speed through the air; a bad input if there is none. */
    Cruise cruise(double airspeed, Settings plant);

    /** A plant in steady flight, whose motor commands are whole counts unless {@code smooth}. */
    Quadrotor launch(Launch launch, boolean smooth);
  }

  /**
   * Steady and level flight.
   *
   * @param acceleration the command that balances the drag (m/s²)
   * @param tilt rad
   * @param throttle each rotor's share of its full thrust
   */
  record Cruise(double acceleration, double tilt, double throttle) {}

  /** The quadrotor of one of the {@link #NAMES}, with a user's overrides. */
  public QuadrotorModel(String name, Settings plant, Settings parameters, Launch launch) {
    frame = CommonDesign.of(plant, parameters);
    design =
        switch (name) {
          case "paper" -> PaperDesign.of(frame, plant, parameters);
          case "firmware" -> FirmwareDesign.of(frame, Rotors.STOCK, plant, parameters);
          default -> FirmwareDesign.of(frame, Rotors.FITTED, plant, parameters);
        };
    this.launch = launch;
    cruise = design.cruise(launch.speed(), plant);
  }

  @Override
  public CommandKind commandKind() {
    return CommandKind.ACCELERATION;
  }

  @Override
  public Plant create(Launch start) {
    return design.launch(start, false);
  }

  @Override
  public TurnResponse turnResponse() {
    var east = new Launch(0, 0, 0, launch.speed());
    return Linearisation.of(() -> design.launch(east, true), this::steer);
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
    double greatest = frame.greatestAcceleration();
    return Math.sqrt(greatest * greatest - cruise.acceleration * cruise.acceleration)
        / launch.speed();
  }

  @Override
  public double attitudeLimit() {
    return frame.tiltLimit();
  }

  @Override
  public Lean lean() {
    return Lean.TILT;
  }

  @Override
  public double gravity() {
    return frame.body().gravity();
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
  public Map<String, Quantity> trim() {
    var values = new LinkedHashMap<String, Quantity>();
    values.put("tilt", new Quantity(cruise.tilt, Dimension.ANGLE));
    values.put("throttle", new Quantity(cruise.throttle, Dimension.NUMBER));
    values.put("drag", new Quantity(drag(), Dimension.DECAY_RATE));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public List<String> parts() {
    return Quadrotor.PARTS;
  }
}
