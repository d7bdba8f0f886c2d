package isobench.plants.fixedwing;

import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.plants.Dimension;
import isobench.plants.Launch;
import isobench.plants.Lean;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Quantity;
import isobench.plants.Settings;
import isobench.plants.TurnResponse;
import isobench.plants.dynamics.Linearisation;
import isobench.plants.dynamics.StepGrid;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A fixed-wing aircraft, trimmed at its launch's airspeed, with an autopilot designed there. */
public final class FixedWingModel implements PlantModel {
  /** The sets of parameters to start from, the default first. */
  public static final List<String> NAMES = List.of("aerosonde", "aerosonde-2012");

  private static final double USUAL_STEP = 0.01; // s
  private static final double USUAL_AUTOPILOT_RATE = 100; // Hz
  private static final double USUAL_ALTITUDE = 100; // m

  private final FixedWing.Design design;
  private final Launch launch;
  private final double altitude;

  /** The aircraft of one of the {@link #NAMES}, with a user's overrides. */
  public FixedWingModel(String name, Settings plant, Settings parameters, Launch launch) {
    Airframe stock = name.equals(NAMES.get(0)) ? Airframe.AEROSONDE : Airframe.AEROSONDE_2012;
    Airframe airframe = stock.with(parameters);
    StepGrid grid = StepGrid.of(plant, USUAL_STEP, parameters, USUAL_AUTOPILOT_RATE);
    Trim trim = new Trimmer(airframe).at(launch.speed(), plant);
    AutopilotGains gains = AutopilotGains.design(airframe, trim, plant, parameters);
    design = new FixedWing.Design(airframe, trim, gains, grid);
    this.launch = launch;
    altitude = Double.isNaN(launch.altitude()) ? USUAL_ALTITUDE : launch.altitude();
    if (altitude <= 0) {
      throw plant.error("altitude", "the aircraft must start above the ground, which is at 0 m");
    }
  }

  @Override
  public CommandKind commandKind() {
    return CommandKind.TURN_RATE;
  }

  @Override
  public Plant create(Launch start) {
    return new FixedWing(design, start, altitude);
  }

  @Override
  public TurnResponse turnResponse() {
    var east = new Launch(0, 0, 0, launch.speed());
    return Linearisation.of(
        () -> new FixedWing(design, east, USUAL_ALTITUDE),
        (turnRate, truth) -> new Command().setTurnRate(turnRate));
  }

  @Override
  public double greatestTurnRate() {
    return gravity() * StrictMath.tan(attitudeLimit()) / launch.speed();
  }

  @Override
  public double attitudeLimit() {
    return design.gains().bankLimit();
  }

  @Override
  public Lean lean() {
    return Lean.BANK;
  }

  @Override
  public double gravity() {
    return design.airframe().body().gravity();
  }

  @Override
  public boolean feelsWind() {
    return true;
  }

  @Override
  public Map<String, Quantity> trim() {
    Trim trim = design.trim();
    var values = new LinkedHashMap<String, Quantity>();
    values.put("alpha", new Quantity(trim.alpha(), Dimension.ANGLE));
    values.put("elevator", new Quantity(trim.elevator(), Dimension.ANGLE));
    values.put("aileron", new Quantity(trim.aileron(), Dimension.ANGLE));
    values.put("rudder", new Quantity(trim.rudder(), Dimension.ANGLE));
    values.put("throttle", new Quantity(trim.throttle(), Dimension.NUMBER));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public List<String> parts() {
    return FixedWing.PARTS;
  }
}
