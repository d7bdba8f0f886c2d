package isobench.bench.study.paper;

import isobench.bench.flight.loop.Signal;
import isobench.bench.output.report.Axis;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Plot;
import isobench.bench.output.report.Tone;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.document.Document;
import java.util.List;

/** Section 7.3: the Dubins vehicle and the single integrator on three Gaussians. */
final class SmoothExperiment implements Experiment {
  private final List<PaperFlight> dubins;
  private final List<PaperFlight> single;

  SmoothExperiment(ExperimentRunner runner) {
    Document turning = PaperScenarios.gaussians();
    dubins = runner.flyByGain(turning);
    single = runner.flyByGain(turning.set("plant.type=single-integrator"));
  }

  @Override
  public List<Claim> claims() {
    Measures errors = Measures.steady(dubins, Figure.MAX_ABS_ERROR);
    Measures singles = Measures.steady(single, Figure.MAX_ABS_ERROR);
    return List.of(
        Claim.of(
            "7.3",
            "The Dubins vehicle follows the isoline clockwise, and its error falls as c1 grows.",
            errors + " for c1 = 1 to 50",
            errors.fall() && Measures.steady(dubins, Figure.CLOCKWISE).least() > 0),
        Claim.of(
            "7.3",
            "The single integrator has the same errors, within 2%.",
            singles.toString(),
            singles.match(errors, 0.02)));
  }

  @Override
  public void draw(Page page) {
    int printed = PaperScenarios.C1_VALUES.indexOf(10);
    page.heading("7.3 A smooth field")
        .paragraph(
            "Three Gaussians, level 10, from (0, 20) towards the south at 0.5 m/s, with c2 = 0,"
                + " c3 = 0.1 and c4 = 1, at 100 Hz. Steady errors are taken from 200 s to 1000 s.")
        .charts(
            Pictures.map(
                    "Paths with c1 = 10",
                    List.of("Dubins", "single integrator"),
                    List.of(dubins.get(printed), single.get(printed)))
                .include(-45, -35)
                .caption("One path hides the other."),
            new Plot(
                    "Steady error by gain",
                    Axis.of("c1", "").log(),
                    Axis.of("largest |ε|", "").log())
                .line(
                    "Dubins",
                    Measures.steady(dubins, Figure.MAX_ABS_ERROR).against(PaperScenarios.C1_VALUES))
                .points(
                    "single integrator",
                    Measures.steady(single, Figure.MAX_ABS_ERROR).against(PaperScenarios.C1_VALUES),
                    Tone.PLAIN)
                .height(Pictures.BESIDE_MAP))
        .charts(errors("Dubins vehicle", dubins), errors("Single integrator", single));
  }

  private static Plot errors(String title, List<PaperFlight> flights) {
    return Pictures.lines(
            title, Pictures.ERROR.range(-0.55, 0.2), Signal.ERROR, PaperScenarios.C1_NAMES, flights)
        .caption("The error starts at 5.68, above the frame.");
  }
}
