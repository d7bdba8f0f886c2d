package isobench.bench.study.paper;

import static isobench.bench.scenario.text.Words.number;

import isobench.bench.output.report.Page;
import isobench.bench.output.report.Table;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.study.stability.SmoothField;
import isobench.control.Gains;
import isobench.plants.field.Isoline;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;

/** Proposition 3 and its lemma, on the three Gaussians, with gains that meet its conditions. */
final class SmoothTheory implements Experiment {
  /** The error within which the field's bounds are taken. No bound beyond it would be sound. */
  private static final double BAND = 0.2;

  private static final List<Integer> C1_VALUES = List.of(150, 200, 300);

  private final SmoothField field;
  private final SmoothField onIsoline;
  private final Gains printed;
  private final List<PaperFlight> flights;

  SmoothTheory(ExperimentRunner runner) {
    Scenario gaussians = Scenario.of(PaperScenarios.gaussians());
    Isoline line = gaussians.isolineAt(0).orElseThrow();
    field = SmoothField.near(gaussians.site().field(), line, BAND);
    onIsoline = SmoothField.near(gaussians.site().field(), line, 0);
    printed = gaussians.setup().gains();
    String start =
        "plant.start={x: %s, y: %s, heading: %s}".formatted(line.x(0), line.y(0), line.heading(0));
    Document onTheLine = gaussians.document().set(start, "duration=400", "require.after=10");
    flights =
        runner.fly(
            C1_VALUES, c1 -> onTheLine.set("controller.gains={c3: 0.03, c4: 0.5, c1: " + c1 + "}"));
  }

  private double bound(PaperFlight flight) {
    Gains gains = flight.gains();
    return field.bestAngle(gains, PaperScenarios.SPEED).stream()
        .map(angle -> field.bound(gains, PaperScenarios.SPEED, angle))
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Since ε̇ = −c3·tanh(ε/c4) + e, and e is ω/c1, the lemma turns the commands into a bound. */
  private static double lemmasBound(PaperFlight flight) {
    Gains gains = flight.gains();
    double[] commands = flight.after(PaperFlight.Column.TURN_RATE, 0);
    double push = Arrays.stream(commands).map(Math::abs).reduce(0, Math::max) / gains.c1();
    return gains.c4() * FastMath.atanh(push / gains.c3());
  }

  @Override
  public List<Claim> claims() {
    Measures errors = Measures.steady(flights, Figure.MAX_ABS_ERROR);
    Measures bounds = Measures.of(flights, this::bound);
    Measures lemma = Measures.of(flights, SmoothTheory::lemmasBound);
    return List.of(
        Claim.of(
            "Lemma 2",
            "While |e| stays below η, |ε| stays below c4·atanh(η/c3).",
            errors + " against " + lemma,
            errors.over(lemma).largest() < 1),
        Claim.of(
            "Proposition 3",
            "Under its conditions |ε| stays below the corrected bound, which falls as c1 grows.",
            errors + " against " + bounds,
            errors.over(bounds).largest() < 1 && bounds.largest() < BAND && bounds.fall()),
        Claim.of(
                "Proposition 3",
                "The gains of 7.3, which the paper calls consistent with it, meet its conditions.",
                "c3 = %s, but v·γ1 is only %s, even on the isoline"
                    .formatted(
                        number(printed.c3()), number(PaperScenarios.SPEED * onIsoline.gamma1())),
                onIsoline.bestAngle(printed, PaperScenarios.SPEED).isPresent())
            .doubted());
  }

  @Override
  public void draw(Page page) {
    Table table = new Table("c1", "Largest |ε|", "Lemma 2", "Proposition 3").numeric(1, 2, 3);
    for (int i = 0; i < flights.size(); i++) {
      PaperFlight flight = flights.get(i);
      double error = flight.steady(Figure.MAX_ABS_ERROR);
      table.row(
          number(C1_VALUES.get(i)),
          number(error),
          number(lemmasBound(flight)),
          number(bound(flight)));
    }
    page.heading("Proposition 3, on the three Gaussians")
        .paragraph(
            "One lap from a start on the isoline, with c3 = 0.03 and c4 = 0.5. Within %s of the level, γ1 = %s, γ2 = %s and γ3 = %s."
                .formatted(
                    BAND, number(field.gamma1()), number(field.gamma2()), number(field.gamma3())))
        .table(table);
  }
}
