package isobench.bench.study.paper;

import static isobench.bench.scenario.text.Words.number;
import static isobench.bench.study.paper.PaperFlight.Column.ERROR;
import static isobench.bench.study.paper.PaperFlight.Column.ERROR_RATE;
import static isobench.bench.study.paper.PaperFlight.Column.HEADING;
import static isobench.bench.study.paper.PaperFlight.Column.X;
import static isobench.bench.study.paper.PaperFlight.Column.Y;

import isobench.bench.output.report.Axis;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Plot;
import isobench.bench.output.report.Tone;
import isobench.bench.scenario.document.Document;
import isobench.bench.study.stability.Condition;
import isobench.bench.study.stability.Cone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;

/** Propositions 1 and 2 and their lemmas, on the cone that they assume. */
final class ConeTheory implements Experiment {
  /** It touches the field of section 7.1 along the isoline. */
  private static final Cone CONE = new Cone(2, PaperScenarios.RADIUS, PaperScenarios.SPEED);

  private static final String FAR = PaperScenarios.start(45, 5, 30);
  private static final String WRONG_WAY = PaperScenarios.start(9, 5, 90);

  private final List<PaperFlight> byGain;
  private final List<PaperFlight> byStart;
  private final PaperFlight integrating;
  private final PaperFlight lowGain;
  private final PaperFlight hasty;
  private final double meanRate;
  private final PaperFlight bySamplingRule;

  ConeTheory(ExperimentRunner runner) {
    double peak = 20 + CONE.slope() * CONE.radius();
    String field = "field={type: range, center: [5, 5], slope: 2, peak: " + peak + "}";
    Document piLike = PaperScenarios.circle().set(field, "duration=400");
    Document pLike = piLike.set("controller.gains.c2=0");
    List<String> starts = new ArrayList<>(PaperScenarios.STARTS);
    starts.addAll(List.of(FAR, WRONG_WAY));
    byGain = runner.flyByGain(pLike);
    byStart = runner.fly(starts, pLike::set);
    List<PaperFlight> others =
        runner.fly(
            piLike,
            piLike.set("controller.gains.c1=2", "controller.gains.c2=0.2"),
            pLike.set(FAR, "controller.gains.c3=2", "duration=10", "require=null"),
            pLike.set("controller.gains.c1=0", "duration=20", "require=null"));
    integrating = others.get(0);
    lowGain = others.get(1);
    hasty = others.get(2);
    double[] rates = others.get(3).after(ERROR_RATE, 1);
    meanRate = Arrays.stream(rates).map(Math::abs).average().orElse(Double.NaN);
    double c3 = Double.isFinite(meanRate) ? 0.9 * meanRate : 0;
    bySamplingRule = runner.fly(pLike.set("controller.gains.c3=" + c3)).get(0);
  }

  @Override
  public List<Claim> claims() {
    List<Claim> claims = new ArrayList<>(List.of(offset(), convergence()));
    claims.addAll(appendix());
    claims.addAll(choiceOfC3());
    claims.addAll(integral());
    return claims;
  }

  private Claim offset() {
    Measures flown = Measures.of(byGain, flight -> -flight.last(ERROR));
    return Claim.of(
        "Lemma 1",
        "The P-like law settles outside the isoline, less so as c1 grows, within 0.1% of the"
            + " offset that its equation gives.",
        "s_d − s = " + flown + " for c1 = 1 to 50",
        flown.least() > 0
            && flown.fall()
            && flown.match(Measures.of(byGain, ConeTheory::predictedOffset), 1e-3));
  }

  private Claim convergence() {
    double miss = Measures.of(byStart, ConeTheory::missOfEquilibrium).largest();
    return Claim.of(
        "Proposition 1",
        "With αv > c3 the P-like law reaches that equilibrium from any start, to 1e-6.",
        "%s starts end within %s".formatted(byStart.size(), number(miss)),
        met(CONE.proposition1(byStart.get(0).gains())) && miss < 1e-6);
  }

  private List<Claim> appendix() {
    List<PaperFlight> right = byStart.stream().filter(flight -> isClockwise(flight, 0)).toList();
    List<PaperFlight> wrong = byStart.stream().filter(flight -> !isClockwise(flight, 0)).toList();
    double rate = Measures.of(right, flight -> Math.abs(flight.last(ERROR_RATE))).largest();
    double turnedAt =
        Measures.of(wrong, flight -> flight.timeFromWhich(row -> isClockwise(flight, row)))
            .largest();
    return List.of(
        Claim.of(
            "Lemma 6",
            "From a start that leads clockwise, the reading's rate falls to 0, within 1e-6.",
            "%s starts end with |ṡ| ≤ %s".formatted(right.size(), number(rate)),
            rate < 1e-6),
        decay("Lemma 7", "The P-like law converges", byStart.get(0), true),
        Claim.of(
            "Lemma 8",
            "A start that leads counter-clockwise turns clockwise for good, in finite time.",
            "%s starts, the last after %s s".formatted(wrong.size(), number(turnedAt)),
            turnedAt < 100));
  }

  private List<Claim> choiceOfC3() {
    double reach = CONE.slope() * CONE.speed();
    double miss = missOfEquilibrium(bySamplingRule);
    double loops = Math.abs(hasty.turnsAfter(0));
    return List.of(
        Claim.of(
            "Sampling rule",
            "The mean of sampled |ṡ| is at most αv, and a c3 below it converges, to 1e-6.",
            "mean %s against %s; with 0.9 of it, within %s"
                .formatted(number(meanRate), number(reach), number(miss)),
            meanRate <= reach && miss < 1e-6),
        Claim.of(
            "Sampling rule",
            "With c3 above αv the vehicle does not go straight for the isoline, but loops.",
            "c3 = 2αv: %s loops in 10 s".formatted(number(loops)),
            loops > 2));
  }

  private List<Claim> integral() {
    boolean covered = met(CONE.proposition2(integrating.gains()));
    double error = Math.abs(integrating.last(ERROR));
    double lowError = Math.abs(lowGain.last(ERROR));
    return List.of(
        Claim.of(
            "Proposition 2",
            "With c1(c1 − 2)vα > c2 the PI-like law leaves no offset, to 1e-9.",
            "|ε| ends at " + number(error),
            covered && error < 1e-9),
        decay("Proposition 2", "The PI-like law converges", integrating, covered),
        Claim.of(
            "Proposition 2",
            "The condition is only sufficient: gains that fail it can leave no offset either.",
            "c1 = 2, c2 = 0.2: |ε| ends at " + number(lowError),
            !met(CONE.proposition2(lowGain.gains())) && lowError < 1e-9));
  }

  /** The rate is measured over four decades, where only the slowest mode is left. */
  private static Claim decay(String source, String subject, PaperFlight flight, boolean covered) {
    double settled = flight.last(ERROR);
    double from = flight.timeFromWhich(row -> Math.abs(flight.get(ERROR, row) - settled) < 1e-5);
    double until = flight.timeFromWhich(row -> Math.abs(flight.get(ERROR, row) - settled) < 1e-9);
    double rate = FastMath.log(1e4) / (until - from);
    double slowest =
        CONE.eigenvalues(flight.gains()).stream().mapToDouble(mode -> -mode.real).min().orElse(0);
    return Claim.of(
        source,
        subject + " exponentially, within 2% of the corrected Jacobian's slowest rate.",
        "%s /s against %s /s".formatted(number(rate), number(slowest)),
        covered && Math.abs(rate / slowest - 1) < 0.02);
  }

  /** Whether the paper's angle φ, from the outward radius to the heading, is within [−π, 0]. */
  private static boolean isClockwise(PaperFlight flight, int row) {
    double outward = FastMath.atan2(flight.get(Y, row) - 5, flight.get(X, row) - 5);
    return FastMath.sin(flight.get(HEADING, row) - outward) < 1e-9;
  }

  private static double predictedOffset(PaperFlight flight) {
    return CONE.slope() * (CONE.pLikeRadius(flight.gains()) - CONE.radius());
  }

  private static double missOfEquilibrium(PaperFlight flight) {
    return Math.abs(flight.last(ERROR) + predictedOffset(flight));
  }

  private static boolean met(List<Condition> conditions) {
    return conditions.stream().allMatch(Condition::met);
  }

  @Override
  public void draw(Page page) {
    List<PaperFlight> both = List.of(byStart.get(0), integrating);
    page.heading("Propositions 1 and 2, on the cone")
        .paragraph(
            "The proofs take the field as the cone F = s_d − α(r − r_d). This one touches the field"
                + " of 7.1 along its isoline: α = 2, r_d = 4.05 m. The gains are those of 7.1.")
        .charts(
            new Plot(
                    "The P-like law's offset",
                    Axis.of("c1", "").log(),
                    Axis.of("s_d − s", "").log())
                .dashed(
                    "Lemma 1",
                    Measures.of(byGain, ConeTheory::predictedOffset)
                        .against(PaperScenarios.C1_VALUES))
                .points(
                    "flown",
                    Measures.of(byGain, flight -> -flight.last(ERROR))
                        .against(PaperScenarios.C1_VALUES),
                    Tone.GOOD),
            Pictures.decay(
                "Only the integral removes it", 1e-10, List.of("P-like", "PI-like"), both));
  }
}
