package isobench.bench.study.paper;

import static isobench.bench.scenario.text.Words.number;
import static isobench.bench.study.paper.PaperFlight.Column.SPEED;

import isobench.bench.flight.loop.Signal;
import isobench.bench.output.report.Axis;
import isobench.bench.output.report.Page;
import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import java.util.List;

/** Lemmas 3 to 5: the single and the double integrator do as the Dubins vehicle does. */
final class IntegratorLemmas implements Experiment {
  private static final List<Double> START_SPEEDS = List.of(0.1, 0.25, 0.9); // m/s
  private static final double C5 = 0.1; // m/s²

  private final Claim single;
  private final Claim twice;
  private final List<PaperFlight> bySpeed;

  IntegratorLemmas(ExperimentRunner runner) {
    single = onePath(runner, "Lemma 3", "single-integrator", "P-like", PaperScenarios.gaussians());
    twice = onePath(runner, "Lemma 5", "double-integrator", "PI-like", PaperScenarios.circle());
    Document speeding =
        ScenarioFiles.open("double-integrator")
            .set("duration=8", "sensor.rate=1kHz", "require=null");
    bySpeed =
        runner.fly(
            START_SPEEDS,
            speed -> speeding.set("plant.start_speed=" + speed, "controller.gains.c5=" + C5));
  }

  /** The lemmas are in continuous time, so what parts the paths must vanish with the period. */
  private static Claim onePath(
      ExperimentRunner runner, String source, String plant, String law, Document base) {
    Document slow = base.set("duration=200", "controller.gains.c5=" + C5);
    Document fast = slow.set("sensor.rate=1kHz");
    String other = "plant.type=" + plant;
    List<PaperFlight> flights = runner.fly(fast, fast.set(other), slow, slow.set(other));
    double at1kHz = flights.get(0).greatestDistanceFrom(flights.get(1));
    double at100Hz = flights.get(2).greatestDistanceFrom(flights.get(3));
    return Claim.of(
        source,
        "Under the %s law the %s flies the Dubins vehicle's path, to 1 cm in 100 m at 1 kHz."
            .formatted(law, plant.replace('-', ' ')),
        "%s m apart at 1 kHz, %s m at 100 Hz".formatted(number(at1kHz), number(at100Hz)),
        at1kHz < 0.01);
  }

  @Override
  public List<Claim> claims() {
    Measures times =
        Measures.of(
            bySpeed,
            flight ->
                flight.timeFromWhich(
                    row -> Math.abs(flight.get(SPEED, row) - PaperScenarios.SPEED) < 1e-3));
    Measures limits =
        Measures.of(START_SPEEDS, speed -> Math.abs(speed - PaperScenarios.SPEED) / C5);
    Claim speed =
        Claim.of(
            "Lemma 4",
            "The double integrator reaches its speed, to 1 mm/s, within |v0 − v|/c5.",
            times + " s against " + limits + " s",
            times.over(limits).largest() <= 1);
    return List.of(single, speed, twice);
  }

  @Override
  public void draw(Page page) {
    List<String> names = START_SPEEDS.stream().map(speed -> "from " + speed + " m/s").toList();
    page.heading("Lemma 4, the double integrator's speed")
        .charts(Pictures.lines("Speed", Axis.of("speed", "m/s"), Signal.SPEED, names, bySpeed));
  }
}
