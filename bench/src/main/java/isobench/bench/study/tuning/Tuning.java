package isobench.bench.study.tuning;

import static isobench.plants.Dimension.TIME;

import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.JudgedFlight;
import isobench.bench.study.stability.Stability;
import isobench.bench.study.stability.Turning;
import isobench.bench.study.tuning.Confirmation.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What tuning found: a design that is confirmed, or the nearest that it came, or neither.
 *
 * @param before its flight with its own gains, if it has any
 * @param trial the best design, put to the test
 * @param margins what was kept in hand; empty if no search was made
 * @param loop the best design's linear loop
 * @param finding how the design was confirmed, or why there is none
 * @param remedies if there is none, settings that give one; the first is for what binds
 */
public record Tuning(
    Scenario scenario,
    Optional<Result> before,
    Optional<Trial> trial,
    Optional<Margins> margins,
    Optional<Stability> loop,
    int flights,
    String finding,
    List<Remedy> remedies) {

  static Tuning impossible(Scenario scenario, String why) {
    return untried(scenario, Optional.empty(), why);
  }

  static Tuning noDesign(Scenario scenario, Margins margins) {
    String why =
        "no gains keep %s and %s on an isoline this short"
            .formatted(margins.reserveInWords(), Margins.phaseInWords(margins.phase()));
    return untried(scenario, Optional.of(margins), why);
  }

  private static Tuning untried(Scenario scenario, Optional<Margins> margins, String why) {
    return new Tuning(
        scenario, Optional.empty(), Optional.empty(), margins, Optional.empty(), 0, why, List.of());
  }

  static Tuning of(Scenario scenario, Trial trial, Margins margins, Stability loop, int flights) {
    String seeds =
        trial.fresh().isEmpty()
            ? "confirmed in one flight, as nothing in it is random"
            : "confirmed on " + trial.fresh().size() + " fresh seeds";
    String finding =
        trial
            .trouble()
            .map(why -> "with the best gains found, " + why)
            .orElse(
                seeds
                    + "; it still settles with "
                    + Words.quantity(margins.reserve(), TIME)
                    + " more delay");
    return new Tuning(
        scenario,
        Optional.empty(),
        Optional.of(trial),
        Optional.of(margins),
        Optional.of(loop),
        flights,
        finding,
        List.of());
  }

  Tuning with(List<Remedy> found) {
    return new Tuning(scenario, before, trial, margins, loop, flights, finding, found);
  }

  Tuning after(Result own) {
    return new Tuning(
        scenario, Optional.of(own), trial, margins, loop, flights + 1, finding, remedies);
  }

  /** Whether the best design has hardly more phase margin than it must. */
  boolean phaseBinds() {
    return loop.filter(it -> margins.orElseThrow().phaseBinds(it)).isPresent();
  }

  /** Whether the margins may be what holds the search back, as they are if no design keeps them. */
  boolean marginsBind() {
    return loop.isEmpty() || phaseBinds() || reserveBinds();
  }

  boolean reserveBinds() {
    return loop.map(it -> margins.orElseThrow().reserveBinds(it)).orElse(true)
        || trial.filter(Trial::failsOnlyWithReserve).isPresent();
  }

  /** The finding, after what binds if a search failed and that is known. */
  public String reason() {
    if (remedies.isEmpty() || margins.isEmpty()) {
      return finding;
    }
    String first = remedies.get(0).binds();
    // A later remedy may give way on the same thing and one more.
    String binds =
        remedies.stream()
            .map(Remedy::binds)
            .filter(it -> it.startsWith(first))
            .reduce(first, (one, more) -> more);
    return "what binds is " + binds + "; " + finding;
  }

  /** The scenario with the confirmed design, in its document too. */
  public Optional<Scenario> tuned() {
    return confirmed().map(it -> Scenario.of(it.design().in(scenario.document())));
  }

  /** A flight of the best design that is lost, so that no bound could make it a good one. */
  Optional<JudgedFlight> lost() {
    return trial.flatMap(Trial::lost);
  }

  /** The best design's whole flights. */
  List<Result> flown() {
    return trial.stream()
        .flatMap(it -> Stream.concat(Stream.of(it.flight()), it.fresh().stream()))
        .toList();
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
