package isobench.bench.study.paper;

import static isobench.bench.scenario.text.Words.number;
import static isobench.bench.study.paper.PaperFlight.Column.ERROR;
import static isobench.bench.study.paper.PaperFlight.Column.ERROR_RATE;
import static isobench.bench.study.paper.PaperFlight.Column.TURN_RATE;

import isobench.bench.flight.loop.Signal;
import isobench.bench.output.report.Axis;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Plot;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.document.Document;
import isobench.control.Gains;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/** Section 7.1: the Dubins vehicle on the circular field. */
final class CircularExperiment implements Experiment {
  private static final double CIRCLES_TURN_RATE = -PaperScenarios.SPEED / PaperScenarios.RADIUS;

  private final List<PaperFlight> byStart;
  private final List<PaperFlight> pLike;

  CircularExperiment(ExperimentRunner runner) {
    Document circle = PaperScenarios.circle();
    byStart = runner.fly(PaperScenarios.STARTS, circle::set);
    pLike = runner.flyByGain(circle.set("controller.gains.c2=0"));
  }

  @Override
  public List<Claim> claims() {
    double error = Measures.steady(byStart, Figure.MAX_ABS_ERROR).largest();
    double settled = Measures.of(byStart, flight -> flight.settlingTime(0.05)).largest();
    Measures offsets = Measures.steady(pLike, Figure.MAX_ABS_ERROR);
    double end = Measures.of(byStart, flight -> Math.abs(flight.last(ERROR))).largest();
    Measures terms = Measures.of(byStart, flight -> flight.last(row -> integralTerm(flight, row)));
    return List.of(
        Claim.of(
            "7.1",
            "From all eight starts the vehicle reaches the isoline, to 0.001, and circles clockwise.",
            "within 0.05 by %s s, and within %s after 200 s"
                .formatted(number(settled), number(error)),
            error < 1e-3 && Measures.steady(byStart, Figure.CLOCKWISE).least() > 0.999),
        Claim.of(
            "7.1",
            "Without the integral, a larger c1 leaves a smaller error.",
            offsets + " for c1 = 1 to 50",
            offsets.fall()),
        Claim.of(
            "7.1",
            "Only the PI-like law is exact, to 1e-9.",
            "%s, against %s at best without the integral"
                .formatted(number(end), number(offsets.least())),
            end < 1e-9 && offsets.least() > 1e-9),
        Claim.of(
            "7.1",
            "The integral term tends to −v/r_d, within 1e-6 rad/s.",
            "%s against %s rad/s".formatted(number(terms.least(), 6), number(CIRCLES_TURN_RATE, 6)),
            terms.least() > CIRCLES_TURN_RATE - 1e-6
                && terms.largest() < CIRCLES_TURN_RATE + 1e-6));
  }

  /** c2·∫e dt is what is left of the command, so it can be read off a controller anywhere. */
  private static double integralTerm(PaperFlight flight, int row) {
    Gains gains = flight.gains();
    double approach = gains.c3() * FastMath.tanh(flight.get(ERROR, row) / gains.c4());
    return flight.get(TURN_RATE, row) - gains.c1() * (flight.get(ERROR_RATE, row) + approach);
  }

  @Override
  public void draw(Page page) {
    List<String> starts =
        IntStream.rangeClosed(1, byStart.size()).mapToObj(i -> "start " + i).toList();
    List<String> laws = new ArrayList<>(PaperScenarios.C1_NAMES);
    laws.add("c1 = 10, c2 = 1");
    List<PaperFlight> compared = new ArrayList<>(pLike);
    compared.add(byStart.get(0));
    Plot integral = Plot.overTime("The integral term", Axis.of("c2·σ", "rad/s"));
    for (int i : new int[] {0, 4}) {
      PaperFlight flight = byStart.get(i);
      integral.line(starts.get(i), flight.series(row -> integralTerm(flight, row)));
    }
    page.heading("7.1 A circular field")
        .paragraph(
            "A Dubins vehicle at 0.5 m/s on F = 30·exp(−0.1·‖p − (5, 5)‖), with gains 10, 1, 0.3, 1."
                + " The paper prints neither the level nor a sample rate: here 20, and 100 Hz.")
        .charts(
            Pictures.map("Paths from the eight starts", starts, byStart),
            integral.level("−v/r_d", CIRCLES_TURN_RATE).height(Pictures.BESIDE_MAP))
        .charts(
            Pictures.lines("Error by gain", Pictures.ERROR, Signal.ERROR, laws, compared)
                .caption("c2 = 0 unless it is given."),
            Pictures.decay("Its size, magnified", 1e-5, laws, compared));
  }
}
