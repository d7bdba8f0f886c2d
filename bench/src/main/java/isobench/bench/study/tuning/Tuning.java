package isobench.bench.study.tuning;

import static isobench.plants.Dimension.TIME;

import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.Stability;
import isobench.bench.study.stability.Turning;
import isobench.bench.study.tuning.Confirmation.Trial;
import isobench.bench.study.tuning.Confirmation.Verdict;
import isobench.plants.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What tuning found: a design that is confirmed, or the nearest that it came, or neither.
 *
 * @param before its flight with its own gains, if it has any
 * @param trial the best design, put to the test
 * @param reserve the round trip (s) that was kept in hand
 * @param reason how the design was confirmed, or why there is none
 */
public record Tuning(
    Scenario scenario,
    Optional<Result> before,
    Optional<Trial> trial,
    double reserve,
    int flights,
    String reason) {

  static Tuning impossible(Scenario scenario, String why) {
    return new Tuning(scenario, Optional.empty(), Optional.empty(), Double.NaN, 0, why);
  }

  static Tuning noDesign(Scenario scenario, Margins margins) {
    String why =
        "no gains keep a reserve of %s and %s of phase margin on an isoline this short"
            .formatted(
                Words.quantity(margins.reserve(), TIME),
                Words.quantity(margins.phase(), Dimension.ANGLE));
    return new Tuning(scenario, Optional.empty(), Optional.empty(), margins.reserve(), 0, why);
  }

  static Tuning of(Scenario scenario, Verdict verdict, Margins margins, int flights) {
    double reserve = margins.reserve();
    Trial trial = verdict.trial();
    String kept = Words.quantity(reserve, TIME);
    String seeds =
        trial.fresh().isEmpty()
            ? "confirmed in one flight, as nothing in it is random"
            : "confirmed on " + trial.fresh().size() + " fresh seeds";
    String reason =
        trial
            .trouble()
            .map(
                why ->
                    "found no gains that work with a reserve of "
                        + kept
                        + "; with the best, "
                        + why)
            .orElse(seeds + "; it still settles with " + kept + " more delay");
    return new Tuning(scenario, verdict.before(), Optional.of(trial), reserve, flights, reason);
  }

  /** The scenario with the confirmed design, in its document too. */
  public Optional<Scenario> tuned() {
    return confirmed().map(it -> Scenario.of(it.design().in(scenario.document())));
  }

  Optional<Trial> confirmed() {
    return trial.filter(it -> it.trouble().isEmpty());
  }

  static Optional<Double> margin(Result result) {
    return Stability.of(result.scenario()).map(Stability::margin);
  }

  static List<Figure> figures(Scenario scenario) {
    List<Figure> figures = new ArrayList<>(List.of(Figure.MAX_ABS_ERROR, Figure.RMS_ERROR));
    if (Turning.hasAttitude(scenario)) {
      figures.add(Turning.attitudeFigure(scenario));
    }
    figures.add(Figure.COMMAND_SWING);
    return figures;
  }
}
