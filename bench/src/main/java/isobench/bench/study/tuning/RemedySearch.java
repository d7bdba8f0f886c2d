package isobench.bench.study.tuning;

import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.study.stability.JudgedFlight;
import isobench.bench.study.stability.LinearLoop;
import isobench.bench.study.stability.Obstacle;
import isobench.bench.study.stability.Route;
import isobench.bench.study.stability.ScenarioChange;
import isobench.bench.study.stability.Suspects;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Finds what binds a tuning that failed, by tuning again with less asked. The scenario's seed
 * decides each try, so the user's command with a remedy's flags finds the same gains.
 */
final class RemedySearch {
  /** A second remedy is offered if it leaves at most this share of the first one's error. */
  private static final double WORTH_OFFERING = 0.8;

  private final Request request;
  private final Route route;
  private final Relaxations relaxations;
  private final int threads;
  private final BiConsumer<Double, String> progress;

  private record Found(Relaxation relaxation, Tuning tuning) {
    Result flight() {
      return tuning.confirmed().orElseThrow().flight();
    }

    Remedy remedy() {
      return new Remedy(relaxation.subject(), relaxation.flags(), flight());
    }
  }

  RemedySearch(Request request, Route route, int threads, BiConsumer<Double, String> progress) {
    this.request = request;
    this.route = route;
    relaxations = new Relaxations(request, route);
    this.threads = threads;
    this.progress = progress;
  }

  /** If no way round the obstacle is enough alone, the first is tried with eased bounds too. */
  List<Remedy> round(Obstacle obstacle) {
    List<List<Relaxation>> ways = relaxations.round(obstacle);
    return firstThatWorks(ways)
        .or(
            () ->
                started(ways.stream().flatMap(List::stream))
                    .findFirst()
                    .flatMap(this::withEasedBounds))
        .map(Found::remedy)
        .stream()
        .toList();
  }

  private Optional<Found> withEasedBounds(Started first) {
    Tuning tuning = first.attempt.finish();
    if (tuning.confirmed().isPresent()) {
      return Optional.of(new Found(first.relaxation, tuning));
    }
    List<Relaxation> eased = new Relaxations(first.relaxation.request(), first.route).eased(tuning);
    return firstFinished(started(eased.stream().map(first.relaxation::and)));
  }

  /** The first remedy is for what binds. */
  List<Remedy> after(Tuning failed) {
    List<ScenarioChange> causes =
        failed
            .lost()
            .filter(JudgedFlight::leftEnvelope)
            .map(it -> Suspects.causes(it, route, threads))
            .orElse(List.of());
    Optional<Found> first = firstThatWorks(relaxations.after(failed, causes));
    Optional<Found> eased = firstFinished(started(relaxations.eased(failed).stream()));
    return Stream.of(first, first.flatMap(this::withLessPhase), eased)
        .flatMap(Optional::stream)
        .map(Found::remedy)
        .toList();
  }

  /** Once the reserve has given way, the phase margin may bind in its place. */
  private Optional<Found> withLessPhase(Found first) {
    Request relaxed = first.relaxation.request();
    boolean onlyReserve =
        relaxed.scenario().equals(request.scenario())
            && relaxed.phaseMargin() == request.phaseMargin();
    if (!onlyReserve || !first.tuning.phaseBinds()) {
      return Optional.empty();
    }
    double error = first.flight().figure(Figure.MAX_ABS_ERROR);
    return firstFinished(start(Relaxations.withLeastPhase(first.relaxation)).stream())
        .filter(it -> it.flight().figure(Figure.MAX_ABS_ERROR) <= WORTH_OFFERING * error);
  }

  private Optional<Found> firstThatWorks(List<List<Relaxation>> ways) {
    return ways.stream().map(this::mildestThatWorks).flatMap(Optional::stream).findFirst();
  }

  /** The stand-in alone rules most steps out, and all of them if it rules out the last. */
  private Optional<Found> mildestThatWorks(List<Relaxation> steps) {
    Optional<Started> furthest =
        steps.isEmpty()
            ? Optional.empty()
            : start(steps.get(steps.size() - 1)).filter(Started::isPromising);
    if (furthest.isEmpty()) {
      return Optional.empty();
    }
    Stream<Started> milder =
        started(steps.stream().limit(steps.size() - 1L)).filter(Started::isPromising);
    return firstFinished(Stream.concat(milder, furthest.stream()));
  }

  private record Started(Relaxation relaxation, Route route, Attempt attempt) {
    boolean isPromising() {
      return attempt.isPromising();
    }
  }

  /** Each is started only when its turn comes. */
  private Stream<Started> started(Stream<Relaxation> tries) {
    return tries.flatMap(it -> start(it).stream());
  }

  private Optional<Started> start(Relaxation relaxation) {
    Request request = relaxation.request();
    String stage = "trying " + relaxation.flags();
    return Route.of(request.scenario())
        .filter(line -> request.obstacle(line).isEmpty())
        .filter(line -> LinearLoop.of(request.scenario(), line).innerLoopsStable())
        .map(
            line ->
                new Started(
                    relaxation,
                    line,
                    new Attempt(
                        request, line, threads, (share, inner) -> progress.accept(share, stage))));
  }

  private static Optional<Found> firstFinished(Stream<Started> tries) {
    return tries
        .map(it -> new Found(it.relaxation, it.attempt.finish()))
        .filter(it -> it.tuning.confirmed().isPresent())
        .findFirst();
  }
}
