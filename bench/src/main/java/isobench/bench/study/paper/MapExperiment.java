package isobench.bench.study.paper;

import static isobench.bench.scenario.text.Words.number;
import static isobench.bench.scenario.text.Words.quantity;

import isobench.bench.flight.loop.Signal;
import isobench.bench.output.report.Axis;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Plot;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import isobench.bench.study.tuning.Tuner;
import isobench.bench.study.tuning.Tuning;
import isobench.control.Gains;
import isobench.plants.Dimension;
import java.util.List;

/** Section 7.4: the fixed-wing flies a lap of an isoline of a map. */
final class MapExperiment implements Experiment {
  private static final String GAINS_OF_7_1 = "controller.gains={c1: 10, c2: 1, c3: 0.3, c4: 1}";
  private static final double FARTHEST = 100; // m, about 3 s of flight
  private static final double STEEPEST_BANK = 15; // degrees

  private final String origin;
  private final PaperFlight lap;
  private final PaperFlight withGainsOf71;

  /** Flies {@code scenario}, of whose map and gains {@code origin} tells the reader. */
  private MapExperiment(ExperimentRunner runner, Document scenario, String origin) {
    this.origin = origin;
    List<PaperFlight> flights =
        runner.fly(scenario, scenario.set(GAINS_OF_7_1, "controller.filter=null"));
    lap = flights.get(0);
    withGainsOf71 = flights.get(1);
  }

  static MapExperiment onSyntheticMap(ExperimentRunner runner) {
    return new MapExperiment(
        runner,
        ScenarioFiles.open("pm25"),
        "This map is synthetic; --map puts a real one in its place.");
  }

  /**
   * If no gains can be confirmed, the first guess flies, so that the reader sees what goes wrong.
   */
  static MapExperiment onMapOf(ExperimentRunner runner, Document first) {
    Tuning tuning = new Tuner(Scenario.of(runner.changed(first))).threads(runner.threads()).tune();
    if (tuning.tuned().isEmpty()) {
      runner.warn("the gains of 7.4 could not be tuned: " + tuning.reason());
      return new MapExperiment(runner, first, "These gains are a first guess for your map.");
    }
    return new MapExperiment(
        runner, tuning.tuned().get().document(), "These gains were tuned for your map.");
  }

  @Override
  public List<Claim> claims() {
    double laps = lap.steady(Figure.LAPS);
    double distance = lap.steady(Figure.MAX_DISTANCE);
    double bank = Math.toDegrees(lap.steady(Figure.MAX_BANK));
    String error = number(lap.steady(Figure.MAX_ABS_ERROR)) + " " + lap.scenario().site().units();
    return List.of(
        Claim.of(
            "7.4",
            "The fixed-wing flies a whole lap clockwise, within 100 m and under 15° of bank.",
            "%s laps, error %s, %s off, bank %s°"
                .formatted(
                    number(laps),
                    error.strip(),
                    quantity(distance, Dimension.LENGTH),
                    number(bank)),
            laps >= 1
                && lap.steady(Figure.CLOCKWISE) > 0
                && distance < FARTHEST
                && bank < STEEPEST_BANK));
  }

  @Override
  public void draw(Page page) {
    Scenario scenario = lap.scenario();
    Gains gains = lap.gains();
    String units = scenario.site().units();
    page.heading("7.4 A fixed-wing on a map")
        .note("The paper publishes neither its map nor its gains. " + origin)
        .paragraph(
            "The Aerosonde at 30 m/s and 1 Hz, on level %s of %s, with gains %s."
                .formatted(
                    number(scenario.setup().level(), 6),
                    scenario.site().description(),
                    Measures.of(List.of(gains.c1(), gains.c2(), gains.c3(), gains.c4()), c -> c)));
    scenario.site().warnings().forEach(page::note);
    page.charts(
            Pictures.map("Path", List.of("fixed-wing"), List.of(lap)),
            Plot.overTime("Error", Axis.of("ε", units))
                .line("ε", lap.series(Signal.ERROR))
                .height(Pictures.BESIDE_MAP))
        .charts(
            Plot.overTime(
                    "Rate of the reading", Axis.of("ṡ", units.isEmpty() ? "" : units + " per s"))
                .line("ṡ", lap.series(row -> lap.get(PaperFlight.Column.ERROR_RATE, row))))
        .charts(
            bank("Bank", lap),
            bank("Bank with the gains of 7.1", withGainsOf71)
                .caption(
                    "For comparison: on a steep map they slam the aircraft between its limits."))
        .listing("The scenario", scenario.document().toYaml());
  }

  private static Plot bank(String title, PaperFlight flight) {
    return Plot.overTime(title, Axis.of("bank", "deg").range(-35, 35))
        .line("bank", flight.series(Signal.ROLL).scaled(180 / Math.PI));
  }
}
