package isobench.bench.study.paper;

import static isobench.bench.scenario.text.Words.number;
import static isobench.bench.study.paper.PaperFlight.Column.SPEED;

import isobench.bench.flight.loop.Signal;
import isobench.bench.output.report.Axis;
import isobench.bench.output.report.Page;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.document.Document;
import java.util.List;

/** Section 7.3: the Crazyflie on the three Gaussians, and beside it a model with drag. */
final class QuadrotorExperiment implements Experiment {
  private static final List<String> NAMES = List.of("the paper's model", "with rotors and drag");

  private final List<PaperFlight> flights;

  QuadrotorExperiment(ExperimentRunner runner) {
    Document paper = PaperScenarios.crazyflie();
    flights = runner.fly(paper, paper.set("plant.model=firmware"));
  }

  @Override
  public List<Claim> claims() {
    PaperFlight flight = flights.get(0);
    double error = flight.steady(Figure.MAX_ABS_ERROR);
    double tilt = Math.toDegrees(flight.steady(Figure.MAX_TILT));
    double atSpeed =
        flight.timeFromWhich(
            row -> Math.abs(flight.get(SPEED, row) / PaperScenarios.SPEED - 1) < 0.02);
    return List.of(
        Claim.of(
            "7.3",
            "The quadrotor follows the isoline clockwise, within 0.05 and under 5° of tilt.",
            "error %s, tilt %s°".formatted(number(error), number(tilt)),
            error < 0.05 && tilt < 5 && flight.steady(Figure.CLOCKWISE) > 0),
        Claim.of(
            "7.3",
            "Its speed is soon within 2% of 0.5 m/s for good: in under 30 s.",
            "after %s s".formatted(number(atSpeed)),
            atSpeed < 30));
  }

  @Override
  public void draw(Page page) {
    page.heading("7.3 The Crazyflie")
        .paragraph(
            "The same field and start, with gains 30, 0.1, 0.1, 1, 0.1. The paper gives no sample"
                + " rate, starting speed or tilt limit: here 100 Hz, 0.5 m/s and 10°. Its model has"
                + " no drag. With drag, c5 is too small to hold the speed.")
        .charts(
            Pictures.lines("Error", Pictures.ERROR.range(-0.15, 0.15), Signal.ERROR, NAMES, flights)
                .caption("The error starts at 5.68, above the frame."),
            Pictures.lines("Speed", Axis.of("speed", "m/s"), Signal.SPEED, NAMES, flights));
  }
}
