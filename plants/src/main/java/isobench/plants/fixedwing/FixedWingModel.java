package isobench.plants.fixedwing;

import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.plants.Envelope;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.Lean;
import isobench.plants.LoopMargin;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Quantity;
import isobench.plants.Settings;
import isobench.plants.TurnResponse;
import isobench.plants.avionics.InstrumentFlaws;
import isobench.plants.avionics.Servos;
import isobench.plants.dynamics.Actual;
import isobench.plants.dynamics.Linearisation;
import isobench.plants.dynamics.StepGrid;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ejml.data.Complex_F64;

/**
 * A fixed-wing aircraft at its launch's airspeed. Its autopilot is trimmed and designed for the
 * nominal airframe, and flies the actual one.
 */
public final class FixedWingModel implements PlantModel {
  /** The sets of parameters to start from, the default first. */
  public static final List<String> NAMES =
      StockAircraft.ALL.stream().map(StockAircraft::name).toList();

  private static final double USUAL_STEP = 0.01; // s
  private static final double USUAL_AUTOPILOT_RATE = 100; // Hz
  private static final double USUAL_ALTITUDE = 100; // m
  private static final double ENVELOPE_HEIGHT = 50; // m
  private static final double ENVELOPE_SPEED = 0.4; // of the speed to hold

  /** The keys of {@code plant.parameters} that tune the built-in autopilot alone. */
  public static final Pattern TUNING_KEYS =
      Pattern.compile(".*_loop_(frequency|damping)|yaw_damper_.*|pitch_limit|altitude_zone");

  /** All of its keys that are not the physics'. */
  private static final Pattern AUTOPILOT_KEYS =
      Pattern.compile(TUNING_KEYS + "|inner_loop_rate|mixing");

  private final Aircraft nominal;
  private final Aircraft actual;
  private final PolePlacement placement;
  private final AutopilotGains gains;
  private final double altitude;

  private FixedWingModel(
      Aircraft nominal,
      Aircraft actual,
      PolePlacement placement,
      AutopilotGains gains,
      double altitude) {
    this.placement = placement;
    this.nominal = nominal;
    this.actual = actual;
    this.gains = gains;
    this.altitude = altitude;
  }

  /** The aircraft of one of the {@link #NAMES}, with a user's overrides. */
  public static FixedWingModel of(String name, Settings plant, Settings parameters, Launch launch) {
    StockAircraft stock = StockAircraft.named(name);
    Airframe airframe = stock.airframe().with(parameters);
    Mixing mixing =
        parameters.choice("mixing", airframe.hasRudder() ? Mixing.NONE : Mixing.ELEVONS);
    StepGrid grid = StepGrid.of(plant, USUAL_STEP, parameters, USUAL_AUTOPILOT_RATE);
    Servos servos = stock.servos().with(plant.section("servos"));
    InstrumentFlaws instruments = InstrumentFlaws.of(plant.section("instruments"));
    Trim trim =
        new Trimmer(airframe, mixing)
            .at(launch.speed(), why -> plant.error("speed", "the aircraft " + why));
    var nominal =
        new Aircraft(airframe, trim, mixing, servos.forDesign(), instruments.known(), grid);

    Airframe real = airframe.with(Actual.of(plant, AUTOPILOT_KEYS));
    Trim realTrim =
        new Trimmer(real, mixing)
            .at(launch.speed(), why -> plant.error("actual", "the actual aircraft " + why));
    double altitude = launch.usuallyAt(USUAL_ALTITUDE).altitude();
    if (altitude <= 0) {
      throw plant.error("altitude", "the aircraft must start above the ground, which is at 0 m");
    }
    PolePlacement book = PolePlacement.of(airframe, trim, stock.yawDamper(), plant, parameters);
    AutopilotGains gains = nominal.lags() ? lagDesign(nominal, book) : book.gains();
    var actual = new Aircraft(real, realTrim, mixing, servos, instruments, grid);
    return new FixedWingModel(nominal, actual, book, gains, altitude);
  }

  private static Autopilot.Maker book(AutopilotGains gains, Trim trim, StepGrid grid) {
    return (layout, launch) -> new BookAutopilot(gains, trim, grid.period(), layout, launch);
  }

  private static Linearisation linearise(Aircraft aircraft, AutopilotGains gains, Trim believed) {
    Launch east = new Launch(0, 0, 0, believed.airspeed()).usuallyAt(USUAL_ALTITUDE);
    return new Linearisation(
        () -> FixedWing.launch(aircraft, book(gains, believed, aircraft.grid()), east, true),
        (turnRate, truth) -> new Command().setTurnRate(turnRate));
  }

  @Override
  public CommandKind commandKind() {
    return CommandKind.TURN_RATE;
  }

  @Override
  public Plant create(Launch start) {
    return FixedWing.launch(
        actual, book(gains, nominal.trim(), actual.grid()), start.usuallyAt(altitude), false);
  }

  /** The same airframe, air, servos and instruments, under another autopilot than its own. */
  public Plant create(Launch start, OutsideAutopilot autopilot) {
    return FixedWing.launch(actual, nominal, autopilot, start.usuallyAt(altitude));
  }

  /** The true motion in which a flight starts, before its first gust. */
  public Motion motionAt(Launch start) {
    var first = new Motion();
    Launch calm = start.usuallyAt(altitude).in(Gusts.NONE, 0);
    OutsideAutopilot onlooker = (timeNs, turnRate, sensed, widths) -> first.set(sensed);
    FixedWing.launch(actual.with(InstrumentFlaws.NONE), nominal, onlooker, calm).advanceTo(1);
    return first;
  }

  public Handling handling() {
    return Handling.of(nominal);
  }

  /** For an autopilot that is itself so late (s), on top of the servos and instruments. */
  public AttitudeGains attitudeGains(double delay) {
    Aircraft late = nominal.with(nominal.instruments().later(delay));
    return AttitudeGains.of(nominal, lagDesign(late, placement));
  }

  private static AutopilotGains lagDesign(Aircraft aircraft, PolePlacement book) {
    return LagDesign.of(
        aircraft, book, tried -> linearise(aircraft, tried, aircraft.trim()).innerLoops());
  }

  /** The height (m) that it holds, unless a launch has one of its own. */
  public double altitude() {
    return altitude;
  }

  @Override
  public TurnResponse turnResponse() {
    return linearise(actual, gains, nominal.trim()).turnResponse();
  }

  @Override
  public List<LoopMargin> innerLoops() {
    return linearise(actual, gains, nominal.trim()).innerLoops();
  }

  @Override
  public List<Complex_F64> modes() {
    return OpenLoopModes.of(actual.airframe(), actual.trim());
  }

  @Override
  public List<String> doubts() {
    return AirframeDoubts.of(actual);
  }

  @Override
  public Envelope envelope() {
    double speed = nominal.trim().airspeed();
    return new Envelope(
        ENVELOPE_HEIGHT,
        speed - ENVELOPE_SPEED * speed,
        speed + ENVELOPE_SPEED * speed,
        actual.airframe().wing().stallAngle());
  }

  @Override
  public double greatestTurnRate() {
    return gravity() * StrictMath.tan(attitudeLimit()) / nominal.trim().airspeed();
  }

  @Override
  public double attitudeLimit() {
    return gains.bankLimit();
  }

  @Override
  public Lean lean() {
    return Lean.BANK;
  }

  @Override
  public double gravity() {
    return actual.airframe().body().gravity();
  }

  @Override
  public boolean feelsWind() {
    return true;
  }

  @Override
  public boolean isRandom() {
    return actual.instruments().isRandom();
  }

  @Override
  public FixedWingModel quiet() {
    return new FixedWingModel(
        nominal, actual.with(actual.instruments().quiet()), placement, gains, altitude);
  }

  @Override
  public Map<String, Quantity> trim() {
    return nominal.trim().named();
  }

  @Override
  public Map<String, Quantity> actualTrim() {
    return actual.trim().equals(nominal.trim()) ? Map.of() : actual.trim().named();
  }

  @Override
  public List<String> parts() {
    return Surfaces.parts(nominal.airframe(), nominal.mixing());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FixedWingModel model && numbers().equals(model.numbers());
  }

  @Override
  public int hashCode() {
    return numbers().hashCode();
  }

  private List<Object> numbers() {
    return List.of(nominal, actual, placement, altitude);
  }
}
