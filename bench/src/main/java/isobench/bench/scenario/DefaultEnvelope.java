package isobench.bench.scenario;

import isobench.plants.Envelope;
import isobench.plants.PlantModel;
import isobench.plants.Window;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The wide bounds that a 6-DOF flight is held to from start to end, unasked. */
public final class DefaultEnvelope {
  private DefaultEnvelope() {}

  /** A bound for each of these figures that has a default on this vehicle. */
  public static List<Requirement> of(PlantModel vehicle, List<Figure> figures) {
    return figures.stream()
        .filter(figure -> !Double.isNaN(bound(vehicle.envelope(), figure)))
        .map(
            figure ->
                new Requirement(
                    figure,
                    bound(vehicle.envelope(), figure),
                    Window.ALWAYS,
                    0,
                    "(default envelope)"))
        .toList();
  }

  /** For a 6-DOF flight that has no requirement, and so is not held to it. */
  public static Optional<String> note(Scenario scenario) {
    Requirements required = scenario.requirements();
    boolean unheld = required.all().isEmpty() && required.enveloped().isEmpty();
    return unheld && measures(scenario.vehicle().model(), Figure.ALTITUDE_ERROR)
        ? Optional.of(
            "nothing is required, so the flight is not held to its envelope, and even a dive would pass; add a bound under 'require'")
        : Optional.empty();
  }

  /** Whether this vehicle has what one of {@link Figure#ENVELOPE} measures. */
  static boolean measures(PlantModel vehicle, Figure figure) {
    Figure alike = figure.equals(Figure.SATURATION) ? Figure.ALTITUDE_ERROR : figure;
    return !Double.isNaN(bound(vehicle.envelope(), alike));
  }

  private static double bound(Envelope envelope, Figure figure) {
    return Map.of(
            Figure.ALTITUDE_ERROR, envelope.altitudeError(),
            Figure.MIN_AIRSPEED, envelope.lowestAirspeed(),
            Figure.MAX_AIRSPEED, envelope.highestAirspeed(),
            Figure.MAX_ALPHA, envelope.alpha())
        .getOrDefault(figure, Double.NaN);
  }
}
