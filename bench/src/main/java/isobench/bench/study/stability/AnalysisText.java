package isobench.bench.study.stability;

import static isobench.bench.scenario.text.Words.number;
import static isobench.bench.scenario.text.Words.quantity;
import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.LENGTH;
import static isobench.plants.Dimension.TIME;
import static isobench.plants.Dimension.TURN_RATE;
import static java.util.stream.Collectors.joining;

import isobench.bench.flight.verdict.Result;
import isobench.bench.output.text.TextTable;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.control.Gains;
import isobench.plants.Dimension;
import isobench.plants.field.Isoline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.simple.SimpleMatrix;

/** An analysis for a terminal: the verdict, the facts, the paper's theory, and what to change. */
final class AnalysisText {
  private static final TextTable FACTS = new TextTable(2, 15);
  private static final TextTable CONDITIONS = new TextTable(2, 15, 9);
  private static final TextTable WARNINGS = new TextTable(2);
  private static final TextTable BULLETS = new TextTable(2, 2);

  private final Analysis analysis;
  private final Scenario scenario;
  private final List<String> lines = new ArrayList<>();

  private AnalysisText(Analysis analysis) {
    this.analysis = analysis;
    scenario = analysis.scenario;
  }

  static List<String> of(Analysis analysis) {
    AnalysisText text = new AnalysisText(analysis);
    text.verdict();
    text.flight();
    text.facts();
    analysis.linear.ifPresent(
        linear -> {
          text.equilibrium(linear.equilibrium());
          text.loop(linear.stability());
          text.theory(linear.theory());
        });
    List<String> advice = analysis.advice();
    if (!advice.isEmpty()) {
      text.lines.addAll(List.of("", "What to change"));
      advice.forEach(sentence -> text.lines.addAll(BULLETS.wrapped("-", sentence)));
    }
    return text.lines;
  }

  private void verdict() {
    lines.add(analysis.verdict() + " " + scenario.name() + ": " + reason(analysis));
    analysis.warnings().forEach(warning -> lines.addAll(WARNINGS.wrapped(warning)));
  }

  static String reason(Analysis analysis) {
    if (!analysis.passed()) {
      List<String> clauses = new ArrayList<>();
      (analysis.blocked() ? analysis.obstacle.map(Obstacle::why) : analysis.instability)
          .ifPresent(clauses::add);
      analysis.flight.lost().ifPresent(why -> clauses.add("in flight " + why));
      List<ScenarioChange> whole = new ArrayList<>(analysis.causes());
      whole.removeAll(analysis.partCauses);
      if (!whole.isEmpty()) {
        clauses.add("it holds the line without " + subjects(whole));
      }
      if (!analysis.partCauses.isEmpty()) {
        clauses.add(
            "without %s errors still grow at the worst point, but too little to lose the line"
                .formatted(subjects(analysis.partCauses)));
      }
      return String.join("; ", clauses);
    } else if (!analysis.flight.result().passed()) {
      return missedRequirement(analysis.flight.result());
    } else if (analysis.flight.chatters()) {
      return "its flight holds the line; this law chatters by design";
    } else if (analysis.predicted.isPresent()) {
      return "its flight holds the line, but at the worst point the linear loop has nothing to spare";
    }
    return analysis
        .linear
        .map(it -> "it bears " + quantity(it.stability().margin(), TIME) + " more round trip")
        .orElse("nudged flights settle; this law has no linear model");
  }

  private static String subjects(List<ScenarioChange> causes) {
    return causes.stream().map(ScenarioChange::subject).collect(joining(" or "));
  }

  private static String missedRequirement(Result result) {
    return result.failed().stream()
        .filter(it -> Figure.ENVELOPE.contains(it.requirement().figure()))
        .findFirst()
        .map(it -> "the loop settles, but outside the scenario's own envelope: " + it.sentence())
        .orElse("the loop is sound, but " + result.reason());
  }

  private void flight() {
    JudgedFlight flight = analysis.flight;
    Result result = flight.result();
    row(
        "flight",
        result
            .outcome()
            .broke()
            .orElseGet(
                () ->
                    "after %s at most %s from the isoline, and lost beyond %s; %s"
                        .formatted(
                            Words.time(SteadyWindow.of(scenario).fromNs()),
                            Double.isFinite(flight.farthest())
                                ? quantity(flight.farthest(), LENGTH)
                                : "an unknown way",
                            quantity(flight.allowed(), LENGTH),
                            result.reason())));
    row("sensor", analysis.sensor.inWords());
  }

  private void facts() {
    Isoline line = analysis.route.isoline();
    Spot tightest = analysis.route.tightest();
    row(
        "isoline",
        "%s, %s long, %s from the start; gradient %s to %s per m"
            .formatted(
                !line.closed() ? "open" : line.higherInside() ? "round a peak" : "round a hollow",
                quantity(line.length(), LENGTH),
                quantity(Math.rint(1e3 * analysis.approach.distance()) / 1e3, LENGTH),
                number(line.minGradient()),
                number(line.maxGradient())));
    double least = Turning.leastRadius(scenario, tightest);
    row(
        "tightest bend",
        "radius %s at %s; the %s can turn %s"
            .formatted(
                quantity(1 / Math.abs(tightest.curvature()), LENGTH),
                Places.words(scenario, tightest),
                scenario.vehicle().type(),
                least > 0 ? "on " + quantity(least, LENGTH) : "without limit"));
    new PlantFindings(scenario, analysis.loop).rows(this::row);
  }

  private void equilibrium(Equilibrium equilibrium) {
    Spot spot = equilibrium.spot();
    String attitude =
        Turning.hasAttitude(scenario)
            ? ", "
                + Turning.attitudeName(scenario)
                + " "
                + quantity(Turning.attitudeAt(scenario, spot), ANGLE)
            : "";
    String integral =
        Double.isNaN(equilibrium.integral()) ? "" : ", integral " + number(equilibrium.integral());
    row(
        "equilibrium",
        "in that bend, turn " + quantity(spot.turnRate(), TURN_RATE) + attitude + integral);
    row(
        "P-like offset",
        Double.isNaN(equilibrium.offsetDistance())
            ? "with c2 = 0 these gains could not hold that bend"
            : "with c2 = 0, %s outside it, an error of %s"
                .formatted(
                    quantity(equilibrium.offsetDistance(), LENGTH),
                    number(equilibrium.offsetError())));
  }

  private void loop(Stability stability) {
    row(
        "sampled loop",
        "lag %s%s and delay %s; crossover %s, phase margin %s, at %s"
            .formatted(
                quantity(analysis.loop.lag(), TIME),
                analysis.loop.missingShare() > 0
                    ? ", with "
                        + quantity(analysis.loop.missingShare(), Dimension.SHARE)
                        + " of samples missing,"
                    : "",
                quantity(stability.standingDelay(), TIME),
                quantity(stability.frequency(), TURN_RATE),
                quantity(stability.phaseMargin(), ANGLE),
                Places.words(scenario, stability.worst())));
  }

  private void theory(Theory theory) {
    Gains gains = theory.gains();
    lines.addAll(
        List.of("", "The paper's theory, which leaves out sampling, inner loops and delay"));
    List<Complex_F64> modes = theory.cone().eigenvalues(gains);
    row(
        "eigenvalues",
        modes.isEmpty()
            ? "none, as there is no equilibrium"
            : modes.stream().map(AnalysisText::complex).collect(joining(", ")) + " per s");
    row(
        "Lyapunov P",
        theory
            .cone()
            .lyapunov(gains)
            .map(AnalysisText::matrix)
            .orElse("none is positive definite"));
    theory
        .conditions(scenario.setup().speed())
        .forEach(
            (number, conditions) -> {
              String label = "Proposition " + number;
              for (Condition condition : conditions) {
                lines.addAll(
                    CONDITIONS.wrapped(
                        label, condition.met() ? "met" : "not met", condition.withNumbers()));
                label = "";
              }
            });
    row(
        "its bound",
        Double.isNaN(theory.bound())
            ? "none, as no crossing angle eps meets those conditions"
            : "with c2 = 0 the error ends up below %s, for eps = %s"
                .formatted(number(theory.bound()), quantity(theory.angle(), ANGLE)));
  }

  private static String complex(Complex_F64 value) {
    String sign = value.imaginary < 0 ? "-" : "+";
    return number(value.real)
        + (value.imaginary == 0 ? "" : sign + number(Math.abs(value.imaginary)) + "j");
  }

  private static String matrix(SimpleMatrix matrix) {
    return Arrays.stream(matrix.toArray2())
        .map(row -> Arrays.stream(row).mapToObj(value -> number(value)).collect(joining(" ")))
        .collect(joining("; ", "[", "]"));
  }

  private void row(String label, String text) {
    lines.addAll(FACTS.wrapped(label, text));
  }
}
