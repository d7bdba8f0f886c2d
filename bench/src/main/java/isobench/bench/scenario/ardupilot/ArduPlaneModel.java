package isobench.bench.scenario.ardupilot;

import isobench.bench.scenario.text.Words;
import isobench.control.CommandKind;
import isobench.plants.Envelope;
import isobench.plants.Launch;
import isobench.plants.Lean;
import isobench.plants.Maths;
import isobench.plants.Plant;
import isobench.plants.PlantModel;
import isobench.plants.Quantity;
import isobench.plants.TurnResponse;
import isobench.plants.fixedwing.FixedWingModel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.Complex_F64;

/**
 * A fixed-wing with ArduPlane in the place of its own autopilot. That is another program, so a
 * flight has to start it, and its answer to a turn command can only be measured.
 */
public record ArduPlaneModel(FixedWingModel aircraft, ArduPlaneSetup setup) implements PlantModel {
  /** A cruise that is further than this share from the scenario's speed gets a warning. */
  private static final double SAME_SPEED = 0.02;

  private static final int NAMES_SHOWN = 3;

  /** The model, if it is one of these. */
  public static Optional<ArduPlaneModel> of(PlantModel model) {
    return model instanceof ArduPlaneModel flown ? Optional.of(flown) : Optional.empty();
  }

  /** All that ArduPlane is started with, by name. */
  public Map<String, Double> parameters() {
    Map<String, Double> all = new LinkedHashMap<>(DerivedParameters.of(aircraft));
    setup.applied().forEach(each -> all.put(each.name(), each.value()));
    return all;
  }

  /** With no autopilot at all: its servos stay in trim. That will do to warm the code up. */
  @Override
  public Plant create(Launch launch) {
    return aircraft.create(launch, (timeNs, turnRate, sensed, widths) -> {});
  }

  @Override
  public TurnResponse turnResponse() {
    throw new UnsupportedOperationException("ArduPlane cannot be linearised; fly a step instead");
  }

  @Override
  public double attitudeLimit() {
    return setup
        .applied(DerivedParameters.BANK_LIMIT)
        .map(own -> Math.toRadians(Maths.clamp(own.value(), 1, 85)))
        .orElse(aircraft.attitudeLimit());
  }

  @Override
  public double greatestTurnRate() {
    return aircraft.greatestTurnRate()
        * (StrictMath.tan(attitudeLimit()) / StrictMath.tan(aircraft.attitudeLimit()));
  }

  @Override
  public List<String> doubts() {
    return Stream.of(aircraft.doubts().stream(), otherCruise().stream(), leftOut().stream())
        .flatMap(doubts -> doubts)
        .toList();
  }

  private Optional<String> otherCruise() {
    return setup
        .applied(DerivedParameters.CRUISE)
        .filter(own -> Math.abs(own.value() / DerivedParameters.cruise(aircraft) - 1) > SAME_SPEED)
        .map(
            own ->
                "%s: ArduPlane will hold %s m/s, but plant.speed, which the law and the trim go by, calls for an %s of %s"
                    .formatted(
                        own.place(),
                        Words.number(own.value()),
                        own.name(),
                        Words.number(DerivedParameters.cruise(aircraft))));
  }

  private Optional<String> leftOut() {
    List<String> names =
        setup.parameters().stream()
            .filter(UserParameter::describesHardware)
            .map(UserParameter::name)
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the parameter file's lines on hardware and ports are left out: "
                + UserParameter.listed(names, NAMES_SHOWN));
  }

  @Override
  public ArduPlaneModel quiet() {
    return new ArduPlaneModel(aircraft.quiet(), setup);
  }

  @Override
  public CommandKind commandKind() {
    return aircraft.commandKind();
  }

  @Override
  public Lean lean() {
    return aircraft.lean();
  }

  @Override
  public double gravity() {
    return aircraft.gravity();
  }

  @Override
  public boolean feelsWind() {
    return aircraft.feelsWind();
  }

  @Override
  public Map<String, Quantity> trim() {
    return aircraft.trim();
  }

  @Override
  public Map<String, Quantity> actualTrim() {
    return aircraft.actualTrim();
  }

  @Override
  public List<Complex_F64> modes() {
    return aircraft.modes();
  }

  @Override
  public Envelope envelope() {
    return aircraft.envelope();
  }

  @Override
  public boolean isRandom() {
    return aircraft.isRandom();
  }

  @Override
  public List<String> parts() {
    return aircraft.parts();
  }
}
