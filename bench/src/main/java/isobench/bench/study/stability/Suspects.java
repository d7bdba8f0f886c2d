package isobench.bench.study.stability;

import isobench.bench.flight.Batch;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.Failsafe;
import isobench.bench.scenario.Faults;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.LinkFlaws;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.field.Air;
import isobench.plants.field.DriftingField;
import isobench.plants.sensor.SensorFlaws;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What in a scenario can lose a flight, each as the change that takes it away. A suspect is a cause
 * if the flight holds the line without it.
 */
public final class Suspects {
  public static final String NOISE = "the sensor's noise";
  public static final ScenarioChange WAY_IN =
      new ScenarioChange("the way in from the start", "plant.start=on-isoline");

  /** A flight that breaks in any other way says nothing of its scenario. */
  private static final Set<RunBroke.Kind> OF_THE_VEHICLE =
      Set.of(RunBroke.Kind.CRASH, RunBroke.Kind.OFF_THE_MAP, RunBroke.Kind.FAILSAFE);

  private Suspects() {}

  /** The suspects without which a lost flight is not lost, each flown on up to so many threads. */
  public static List<ScenarioChange> causes(JudgedFlight lost, Route route, int threads) {
    Scenario scenario = lost.result().scenario();
    if (lost.result()
        .outcome()
        .failure()
        .filter(it -> !OF_THE_VEHICLE.contains(it.kind()))
        .isPresent()) {
      return List.of();
    }
    List<ScenarioChange> suspects = of(scenario);
    if (lost.result().outcome().traffic().failsafes() > 0) {
      failsafe(scenario).ifPresent(it -> suspects.add(0, it));
    }
    if (new Approach(scenario, route).distance() > lost.allowed()) {
      suspects.add(WAY_IN);
    }
    List<Boolean> held =
        Batch.map(
            scenario.connection().where().flightsAtOnce(threads),
            suspects,
            it -> it.on(scenario).filter(Suspects::holdsTheLine).isPresent());
    return IntStream.range(0, suspects.size()).filter(held::get).mapToObj(suspects::get).toList();
  }

  private static boolean holdsTheLine(Scenario scenario) {
    return Route.of(scenario)
        .filter(
            route -> JudgedFlight.fly(Variant.trial(scenario).scenario(), route).lost().isEmpty())
        .isPresent();
  }

  /** Holding the last command, if the failsafe does something else. */
  public static Optional<ScenarioChange> failsafe(Scenario scenario) {
    return scenario.failsafe().action() == Failsafe.Action.HOLD
        ? Optional.empty()
        : Optional.of(new ScenarioChange("the failsafe", "failsafe.action=hold"));
  }

  /** Those of the link, the sensor, the plant, the air and the schedule that the scenario has. */
  public static List<ScenarioChange> of(Scenario scenario) {
    Faults faults = scenario.faults();
    // The entries of the schedule come after the sections that they share their keys with.
    SensorFlaws sensor = faults.sensor().get(0);
    Launch launch = scenario.vehicle().launch();
    Air air = scenario.site().air();
    boolean windy =
        scenario.vehicle().model().feelsWind()
            && (launch.windEast() != 0
                || launch.windNorth() != 0
                || !launch.gusts().equals(Gusts.NONE));
    return Stream.of(
            onLink(faults, "the link's loss", "loss=0", it -> it.loss() > 0),
            onLink(faults, "the link's bursts", "bursts=", it -> it.burstStart() > 0),
            onLink(faults, "the link's delay", "delay=0", it -> it.delayNs() > 0),
            onLink(faults, "the link's jitter", "jitter=0", it -> it.jitterNs() > 0),
            change("the sensor's dropouts", only(sensor.dropout() > 0, "sensor.dropout=0")),
            change(
                NOISE,
                only(sensor.noise() > 0, "sensor.noise=0"),
                only(sensor.added().share() > 0, "sensor.noise_share=0"),
                only(sensor.quantum() > 0, "sensor.quantum=0"),
                only(sensor.spikeShare() > 0, "sensor.spikes=")),
            change(
                "the sensor's lag",
                only(sensor.lag() > 0, "sensor.lag=0"),
                only(sensor.delayNs() > 0, "sensor.delay=0")),
            ofPlant(scenario, "the errors of plant.actual", "plant.actual"),
            ofPlant(scenario, "the flaws of plant.servos", "plant.servos"),
            ofPlant(scenario, "the flaws of plant.instruments", "plant.instruments"),
            change("the turbulence", only(air.turbulence().intensity() > 0, "field.turbulence=")),
            change("the meander", only(air.meander().size() > 0, "field.meander=")),
            change("the wind", only(windy, "wind=")),
            change(
                "the field's drift",
                only(scenario.site().field() instanceof DriftingField, "field.drift=")),
            change(
                "the scheduled faults",
                only(!faults.schedule().isEmpty(), "faults="),
                only(requiresRecovery(scenario), "require.recovery=")))
        .filter(it -> !it.assignments().isEmpty())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static ScenarioChange ofPlant(Scenario scenario, String subject, String key) {
    return change(subject, only(scenario.document().has(key), key + "="));
  }

  private static boolean requiresRecovery(Scenario scenario) {
    return scenario.requirements().all().stream()
        .anyMatch(it -> it.figure().equals(Figure.RECOVERY));
  }

  private static ScenarioChange onLink(
      Faults faults, String subject, String setting, Predicate<LinkFlaws> has) {
    return new ScenarioChange(
        subject,
        faults
            .link()
            .filter(has)
            .map(it -> it.name().replace(' ', '.'))
            .filter(List.of("link", "link.samples", "link.commands")::contains)
            .map(key -> key + "." + setting)
            .toList());
  }

  private static ScenarioChange change(String subject, String... assignments) {
    return new ScenarioChange(subject, Stream.of(assignments).filter(it -> !it.isEmpty()).toList());
  }

  private static String only(boolean applies, String assignment) {
    return applies ? assignment : "";
  }
}
