package isobench.bench.flight.verdict;

import isobench.bench.flight.loop.AutopilotNotice;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.DefaultEnvelope;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Figure.Percentile;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.Requirements;
import isobench.bench.scenario.Scenario;
import isobench.plants.Maths;
import isobench.plants.Window;
import isobench.plants.field.Isoline;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Measures a flight as it goes, in constant memory. */
public final class FlightMeter implements FlightObserver {
  private final Scenario scenario;
  private final boolean measuresDistance;
  private final boolean hasLinkFaults;
  private final IsolineGauge gauge;
  private final WindowMeter[] windows;
  private final RecoveryMeter[] recoveries;
  private final EnvelopeMeter envelope = new EnvelopeMeter();
  private final Timings timings;
  private final double[] gradient = new double[2];
  private long takeovers;
  private boolean timed = true;

  /** The distance from the isoline costs time, so it is found only if wanted or required. */
  public FlightMeter(Scenario scenario, boolean wantsDistance) {
    this.scenario = scenario;
    hasLinkFaults = scenario.faults().link().findAny().isPresent();
    List<Requirement> required = scenario.requirements().all();
    measuresDistance =
        wantsDistance || required.stream().anyMatch(each -> each.figure().needsIsoline());
    gauge = new IsolineGauge(scenario.site().field(), scenario.setup().level());
    Stream<Window> requiredWindows =
        required.stream()
            .filter(each -> Figure.WINDOWED.contains(each.figure()))
            .map(Requirement::window);
    windows =
        Stream.concat(Stream.of(scenario.requirements().steady()), requiredWindows)
            .distinct()
            .map(WindowMeter::new)
            .toArray(WindowMeter[]::new);
    recoveries =
        required.stream()
            .filter(each -> each.figure().equals(Figure.RECOVERY))
            .map(RecoveryMeter::new)
            .toArray(RecoveryMeter[]::new);
    timings = new Timings(scenario);
  }

  /** Leaves the figures of round trips unmeasured. */
  public void ignoreRoundTrips() {
    timed = false;
  }

  /** Fills in the row's distance too, for the observers that come after. */
  @Override
  public void sampled(Row row) {
    if (measuresDistance) {
      gauge.sampled(row);
    }
    for (WindowMeter meter : windows) {
      if (meter.window().contains(row.timeNs)) {
        meter.add(row, clockwise(row));
      }
    }
    for (RecoveryMeter meter : recoveries) {
      meter.add(row);
    }
    envelope.add(row.truth);
    timings.sampled(row);
  }

  /** +1 along the isoline with higher values on the right, and −1 the other way. */
  private double clockwise(Row row) {
    scenario.site().field().gradient(row.truth.x, row.truth.y, row.seconds(), gradient);
    double cross = row.truth.velocityY * gradient[0] - row.truth.velocityX * gradient[1];
    return cross / (row.speed() * Maths.length(gradient[0], gradient[1]));
  }

  @Override
  public void delivered(Delivery delivery) {
    // The driver decides what is timed. Beside injected delays, a round trip of 0 counts too.
    if (timed && (hasLinkFaults || delivery.roundTripNs > 0)) {
      timings.delivered(delivery);
    }
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    timings.marked(mark, timeNs, seq);
  }

  @Override
  public void noticed(AutopilotNotice notice) {
    takeovers += notice.isTakeover() ? 1 : 0;
  }

  @Override
  public void ended(Outcome outcome) {
    timings.ended(outcome);
  }

  public Timings timings() {
    return timings;
  }

  /** The figures of a flight that has ended, and the value for each of its requirements. */
  public Result result(Outcome outcome, Map<String, String> grants) {
    Optional<Isoline> isoline = gauge.isoline();
    Map<Figure, Double> figures = new LinkedHashMap<>(windows[0].figures());
    isoline
        .filter(Isoline::closed)
        .ifPresent(loop -> figures.put(Figure.LAPS, Math.abs(gauge.progress()) / loop.length()));
    Outcome.Traffic traffic = outcome.traffic();
    figures.put(Figure.LOST, (double) traffic.lost());
    figures.put(Figure.STALE, (double) traffic.stale());
    figures.put(Figure.REJECTED, (double) traffic.rejected());
    figures.put(Figure.FAILSAFES, (double) traffic.failsafes());
    figures.put(Figure.OVERRUNS, (double) traffic.overruns());
    figures.put(Figure.MISSED, (double) traffic.missedDeadlines());
    for (Measure measure : timings.histograms().keySet()) {
      for (Percentile percentile : Percentile.values()) {
        figures.put(measure.at(percentile), timings.seconds(measure, percentile));
      }
    }
    Stream<Check> asked =
        scenario.requirements().all().stream().map(it -> new Check(it, value(it, figures)));
    List<Check> checks = Stream.of(takenOver(), missedDefaults(), asked).flatMap(it -> it).toList();
    return new Result(scenario, outcome, figures, checks, timings, isoline, grants);
  }

  /** Held wherever anything is required: a flight that the law did not fly says nothing of it. */
  private Stream<Check> takenOver() {
    Requirements required = scenario.requirements();
    boolean judged = !required.all().isEmpty() || !required.enveloped().isEmpty();
    String label = "number of times that the autopilot left GUIDED or disarmed";
    return takeovers > 0 && judged
        ? Stream.of(Check.ofCount("max_takeovers", label, takeovers))
        : Stream.empty();
  }

  /** They come first, since a flight that leaves its envelope has a graver fault than its error. */
  private Stream<Check> missedDefaults() {
    Map<Figure, Double> whole = envelope.figures();
    return DefaultEnvelope.of(scenario.vehicle().model(), scenario.requirements().enveloped())
        .stream()
        .map(bound -> new Check(bound, whole.getOrDefault(bound.figure(), Double.NaN)))
        .filter(check -> check.margin() < 0);
  }

  private double value(Requirement required, Map<Figure, Double> overall) {
    for (RecoveryMeter meter : recoveries) {
      if (meter.requirement().equals(required)) {
        return meter.seconds();
      }
    }
    for (WindowMeter meter : windows) {
      if (meter.window().equals(required.window()) && Figure.WINDOWED.contains(required.figure())) {
        return meter.figures().getOrDefault(required.figure(), Double.NaN);
      }
    }
    return overall.getOrDefault(required.figure(), Double.NaN);
  }
}
