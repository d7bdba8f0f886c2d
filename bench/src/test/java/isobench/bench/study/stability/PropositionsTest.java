package isobench.bench.study.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.control.Gains;
import isobench.plants.field.CircularField;
import isobench.plants.field.Isoline;
import java.util.Random;
import org.ejml.data.Complex_F64;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropositionsTest {
  private final Random random = new Random(7);

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private Cone anyCone() {
    return new Cone(between(0.5, 2), between(3, 10), between(0.3, 1));
  }

  private Gains gainsFor(Cone cone, double c2) {
    double c3 = between(0.3, 0.9) * cone.slope() * cone.speed();
    return new Gains(between(4, 15), c2, c3, between(0.3, 2));
  }

  /** The steady errors of section 7.1, from the reference model that docs/plants.md describes. */
  @ParameterizedTest
  @CsvSource({"1, -0.4129052565", "5, -0.0815701889", "10, -0.0409212901", "50, -0.0082128769"})
  void lemma1GivesTheOffsetOnThePapersField(double c1, double error) {
    double radius =
        Offset.of(
                new Gains(c1, 0, 0.3, 1),
                0.5,
                10 * Math.log(1.5),
                r -> 30 * Math.exp(-0.1 * r) - 20)
            .orElseThrow();
    assertThat(30 * Math.exp(-0.1 * radius) - 20).isCloseTo(error, within(1e-7));
  }

  /** The paper's closed loop in (r, φ, σ). */
  private static double[] rates(Cone cone, Gains gains, double[] z) {
    double outwards = cone.speed() * Math.cos(z[1]);
    double surface =
        -cone.slope() * outwards
            - gains.c3() * Math.tanh(cone.slope() * (z[0] - cone.radius()) / gains.c4());
    double turn = gains.c1() * surface + gains.c2() * z[2] - cone.speed() * Math.sin(z[1]) / z[0];
    return new double[] {outwards, turn, surface};
  }

  @Test
  void theJacobianIsThatOfThePapersEquations() {
    for (int i = 0; i < 40; i++) {
      Cone cone = anyCone();
      Gains gains = gainsFor(cone, i % 2 == 0 ? 0 : between(0.1, 3));
      double[] settled =
          gains.c2() > 0
              ? new double[] {
                cone.radius(), -Math.PI / 2, -cone.speed() / cone.radius() / gains.c2()
              }
              : new double[] {cone.pLikeRadius(gains), -Math.PI / 2, 0};
      SimpleMatrix jacobian = cone.jacobian(gains);
      for (int column = 0; column < jacobian.getNumCols(); column++) {
        double[] above = settled.clone();
        double[] below = settled.clone();
        above[column] += 1e-6;
        below[column] -= 1e-6;
        for (int row = 0; row < jacobian.getNumRows(); row++) {
          assertThat(rates(cone, gains, settled)[row]).isCloseTo(0, within(1e-9));
          double slope = (rates(cone, gains, above)[row] - rates(cone, gains, below)[row]) / 2e-6;
          assertThat(jacobian.get(row, column)).isCloseTo(slope, within(1e-6));
        }
      }
    }
  }

  @Test
  void gainsThatMeetProposition2HaveALyapunovFunction() {
    for (int i = 0; i < 40; i++) {
      Cone cone = anyCone();
      Gains gains = gainsFor(cone, between(0.1, 1));
      assertThat(cone.proposition2(gains)).allMatch(Condition::met);
      SimpleMatrix a = cone.jacobian(gains);
      SimpleMatrix p = cone.lyapunov(gains).orElseThrow();
      SimpleMatrix residual = a.transpose().mult(p).plus(p.mult(a)).plus(SimpleMatrix.identity(3));
      assertThat(residual.elementMaxAbs()).isLessThan(1e-8);
      assertThat(p.eig().getEigenvalues()).allMatch(value -> value.real > 0);
      assertThat(cone.eigenvalues(gains).stream().mapToDouble(Complex_F64::getReal).sum())
          .isCloseTo(a.trace(), within(1e-9));
    }
  }

  @Test
  void anUnstableEquilibriumHasNone() {
    // By Routh's test s³ + 0.1 s² + 1.03 s + 0.3 has roots on the right.
    Gains gains = new Gains(0.1, 1, 0.3, 1);
    Cone cone = new Cone(2, 1e6, 0.5);
    assertThat(cone.eigenvalues(gains).get(0).real).isPositive();
    assertThat(cone.lyapunov(gains)).isEmpty();
  }

  @Test
  void theEigenvaluesDoNotDependOnTheFieldsUnit() {
    var usual = new Cone(2, 4, 0.5).eigenvalues(new Gains(10, 1, 0.3, 1));
    var tiny = new Cone(2e-12, 4, 0.5).eigenvalues(new Gains(10e12, 1e12, 0.3e-12, 1e-12));
    for (int i = 0; i < 3; i++) {
      assertThat(tiny.get(i).real).isCloseTo(usual.get(i).real, withinPercentage(1e-6));
    }
  }

  private static String yaml(Gains gains) {
    return "{c1: %s, c3: %s, c4: %s}".formatted(gains.c1(), gains.c3(), gains.c4());
  }

  @Test
  void gainsThatMeetProposition1ConvergeFromAnyStart() {
    for (int i = 0; i < 30; i++) {
      Cone cone = anyCone();
      Gains gains = gainsFor(cone, 0);
      assertThat(cone.proposition1(gains)).allMatch(Condition::met);
      Scenario scenario =
          Scenario.load(
              "circle",
              "duration=500",
              "field={type: range, slope: %s}".formatted(cone.slope()),
              "plant.speed=" + cone.speed(),
              "plant.start={x: %s, y: %s, heading: %s}"
                  .formatted(between(-15, 15), between(-15, 15), between(-3.2, 3.2)),
              "controller={level: %s, gains: %s}"
                  .formatted(-cone.slope() * cone.radius(), yaml(gains)),
              "require={after: 490, min_clockwise: 0.999}");
      Result result = new Flight(scenario).fly();
      assertThat(result.passed()).as("%s %s", cone, gains).isTrue();
      assertThat(result.figure(Figure.MAX_ABS_ERROR))
          .isCloseTo(
              cone.slope() * (cone.pLikeRadius(gains) - cone.radius()), withinPercentage(0.5));
    }
  }

  @Test
  void flightsStayInsideTheBoundOfProposition3() {
    double nearest = 0;
    for (int i = 0; i < 20; i++) {
      String bump = "{peak: %s, center: [%s, %s], spread: %s}";
      Gains gains = new Gains(between(100, 200), 0, 0.03, Math.exp(between(-2.5, 1)));
      Scenario scenario =
          Scenario.load(
              "circle",
              "duration=400",
              "field={type: gaussians, bumps: [%s, %s]}"
                  .formatted(
                      bump.formatted(20, 0, 0, between(400, 700)),
                      bump.formatted(between(3, 10), between(-15, 15), between(5, 15), 400)),
              "plant.start=on-isoline",
              "controller={level: 10, gains: %s}".formatted(yaml(gains)),
              "require=");
      Route route = Route.of(scenario).orElseThrow();
      double bound = Theory.of(scenario, route, LinearLoop.of(scenario, route)).bound();
      double error = new Flight(scenario).fly().figure(Figure.MAX_ABS_ERROR);
      assertThat(error).as("%s", gains).isLessThan(bound);
      nearest = Math.max(nearest, error / bound);
    }
    assertThat(nearest).as("the bound is not idle").isGreaterThan(0.2);
  }

  @Test
  void theBoundCarriesBothFactorsOfC4() {
    // 2·atanh((2·0.1·0.5 + 0.1·3) / (10·0.1·2·1·sin 30°)) = 2·atanh(0.4) = ln(7/3)
    assertThat(new SmoothField(1, 3, 0.1).bound(new Gains(10, 0, 0.1, 2), 0.5, Math.PI / 6))
        .isCloseTo(Math.log(7.0 / 3), within(1e-12));
    assertThat(new SmoothField(1, 3, 0.1).bound(new Gains(4, 0, 0.1, 2), 0.5, 0.5)).isNaN();
  }

  @Test
  void theGammasOfThePapersFieldAreThoseOfItsFormula() {
    var field = new CircularField(30, 0.1, 5, 5);
    SmoothField bounds =
        SmoothField.near(field, Isoline.trace(field, 20, 15, 5, 0).orElseThrow(), 0);
    assertThat(bounds.gamma1()).isCloseTo(2, within(1e-6));
    assertThat(bounds.gamma2()).isCloseTo(2, within(1e-6));
    // Along the line the field bends by its slope over the radius, more than the 0.2 across it.
    assertThat(bounds.gamma3()).isCloseTo(2 / (10 * Math.log(1.5)), within(1e-6));
  }
}
