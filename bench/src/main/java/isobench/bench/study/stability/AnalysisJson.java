package isobench.bench.study.stability;

import isobench.bench.flight.verdict.Check;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.control.Gains;
import isobench.plants.field.Isoline;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.simple.SimpleMatrix;

/** An analysis as JSON. */
final class AnalysisJson {
  private AnalysisJson() {}

  static Json of(Analysis analysis) {
    Scenario scenario = analysis.scenario;
    Isoline line = analysis.route.isoline();
    Spot tightest = analysis.route.tightest();
    JudgedFlight flight = analysis.flight;
    boolean byPrediction =
        analysis.linear.isPresent() && analysis.predicted.isEmpty() == analysis.stable();
    Json json =
        new Json()
            .put("name", scenario.name())
            .put("verdict", Words.spelling(analysis.verdict()))
            .put("reason", analysis.reason())
            .put("stable", analysis.stable())
            .put("stable_by", byPrediction ? "linear loop" : "flight")
            .put("flyable", analysis.obstacle.isEmpty())
            .put("advice", analysis.advice())
            .put("warnings", analysis.warnings())
            .put(
                "causes",
                analysis.causes().stream()
                    .map(it -> new Json().put("cause", it.subject()).put("set", it.assignments()))
                    .toList())
            .put("flight.lost", flight.lost().orElse(null))
            .put("flight.missed", flight.result().failed().stream().map(Check::sentence).toList())
            .put("flight.max_distance", flight.farthest())
            .put("flight.allowed_distance", flight.allowed())
            .put("sensor.error", analysis.sensor.error())
            .put("sensor.best_distance", analysis.sensor.flattest())
            .put("sensor.best_distance_on_mean_slope", analysis.sensor.typical())
            .put("isoline.level", line.level())
            .put("isoline.closed", line.closed())
            .put("isoline.length", line.length())
            .put("isoline.min_gradient", line.minGradient())
            .put("isoline.max_gradient", line.maxGradient())
            .put("isoline.tightest_radius", line.tightestRadius())
            .put("isoline.tightest_point", Places.json(scenario, tightest))
            .put("isoline.distance_from_start", analysis.approach.distance())
            .put("vehicle.plant", scenario.vehicle().description())
            .put("vehicle.greatest_turn_rate", Turning.greatestRate(scenario))
            .put("vehicle.least_radius", Turning.leastRadius(scenario, tightest))
            .put("vehicle.inner_loops_stable", analysis.loop.innerLoopsStable())
            .put("equilibrium.radius", 1 / Math.abs(tightest.curvature()))
            .put("equilibrium.turn_rate", tightest.turnRate())
            .put("equilibrium.attitude", Turning.attitudeAt(scenario, tightest))
            .put("loop.lag", analysis.loop.lag())
            .put("loop.missing_share", analysis.loop.missingShare())
            .put("loop.standing_delay", scenario.faults().standingDelay());
    new PlantFindings(scenario, analysis.loop).addTo(json);
    analysis.linear.ifPresent(linear -> linear(analysis, linear, json));
    return json;
  }

  private static void linear(Analysis analysis, Analysis.Linear linear, Json json) {
    Scenario scenario = analysis.scenario;
    Stability stability = linear.stability();
    Theory theory = linear.theory();
    Gains gains = theory.gains();
    json.put("reachable", analysis.approach.shortfall(gains, scenario.setup().options()).isEmpty())
        .put("equilibrium.integral", linear.equilibrium().integral())
        .put("equilibrium.p_like_offset.distance", linear.equilibrium().offsetDistance())
        .put("equilibrium.p_like_offset.error", linear.equilibrium().offsetError())
        .put("loop.trouble", analysis.predicted.orElse(null))
        .put("loop.crossover", stability.frequency())
        .put("loop.phase_margin", stability.phaseMargin())
        .put("loop.delay_margin", stability.margin())
        .put("loop.worst_point", Places.json(scenario, stability.worst()))
        .put("theory.alpha", theory.cone().slope())
        .put("theory.jacobian", rows(theory.cone().jacobian(gains)))
        .put("theory.eigenvalues", complex(theory.cone().eigenvalues(gains)))
        .put("theory.lyapunov", theory.cone().lyapunov(gains).map(AnalysisJson::rows).orElse(null))
        .put("theory.gamma1", theory.field().gamma1())
        .put("theory.gamma2", theory.field().gamma2())
        .put("theory.gamma3", theory.field().gamma3())
        .put("theory.angle", theory.angle())
        .put("theory.bound", theory.bound());
    theory
        .conditions(scenario.setup().speed())
        .forEach(
            (number, conditions) ->
                json.put(
                    "theory.conditions.proposition_" + number,
                    conditions.stream().map(AnalysisJson::of).toList()));
  }

  static List<Json> complex(List<Complex_F64> values) {
    return values.stream()
        .map(each -> new Json().put("real", each.real).put("imaginary", each.imaginary))
        .toList();
  }

  private static Json of(Condition condition) {
    return new Json()
        .put("statement", condition.statement())
        .put("left", condition.left())
        .put("right", condition.right())
        .put("met", condition.met());
  }

  private static List<double[]> rows(SimpleMatrix matrix) {
    return List.of(matrix.toArray2());
  }
}
