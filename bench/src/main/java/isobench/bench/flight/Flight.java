package isobench.bench.flight;

import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Observers;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.FlightMeter;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure.Measure;
import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.control.ControllerFactory;
import isobench.wire.LinkFailure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Flies a scenario once, on the calling thread, past its observers to a result. It writes no files.
 * A flight that breaks is a result like any other.
 */
public final class Flight {

  private final Scenario scenario;

  private final List<FlightObserver> observers = new ArrayList<>();

  private @Nullable ControllerFactory factory;
  private @Nullable Driver driver;
  private Supplier<List<FlightObserver>> throwaways = List::of;
  private boolean detailed;
  private boolean measuresDistance;
  private boolean untimed;

  public Flight(Scenario scenario) {
    this.scenario = scenario;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Flies a controller from the caller's own code, in-process. */
  public Flight controller(ControllerFactory newFactory) {
    factory = newFactory;
    return this;
  }

  /** Adds an observer, which is told of each event after the meter and earlier observers. */
  public Flight observer(FlightObserver observer) {
    observers.add(observer);
    return this;
  }

  /** Gives the warm-up throwaway observers of the real ones' kinds, so that theirs is warm too. */
  public Flight warmUpWith(Supplier<List<FlightObserver>> kinds) {
    Supplier<List<FlightObserver>> earlier = throwaways;
    throwaways = () -> Stream.concat(earlier.get().stream(), kinds.get().stream()).toList();
    return this;
  }

  /** Flies under another driver than that of the scenario's clock, as a replay does. */
  public Flight driver(Driver other) {
    driver = other;
    return this;
  }

  /**
   * Measures everything, the distance from the isoline included, and moves the observers to a
   * thread of their own. Without this a lockstep flight uses one thread, as a batch wants.
   */
  public Flight detailed() {
    detailed = true;
    return this;
  }

  /** Measures the distance from the isoline, as a report wants, with no thread for it. */
  public Flight measuringDistance() {
    measuresDistance = true;
    return this;
  }

  /** Keeps no histogram of round trips, which costs a short flight more than its physics. */
  public Flight untimed() {
    untimed = true;
    return this;
  }

  /** Flies it. An interrupt ends the flight, and stays set. */
  public Result fly() {
    Driver chosen =
        driver != null
            ? driver
            : scenario.pacing().clock() == Pacing.Clock.LOCKSTEP
                ? new LockstepDriver(scenario, detailed)
                : new TimedDriver(scenario, throwaways);
    FlightMeter meter = new FlightMeter(scenario, detailed || measuresDistance);
    if (untimed) {
      meter.ignoreRoundTrips();
    }
    Observers everyone =
        new Observers(Stream.concat(Stream.of(meter), observers.stream()).toList());
    Outcome outcome;
    try {
      outcome = chosen.fly(new Connector(scenario.connection(), factory), everyone);
    } catch (LinkFailure | RunBroke failure) {
      outcome = Outcome.neverStarted(RunBroke.of(failure));
    }
    chosen.gcPauses().ifPresent(pauses -> meter.timings().watch(Measure.GC_PAUSE).add(pauses));
    chosen.floor().ifPresent(meter.timings()::setFloor);
    return meter.result(everyone.end(outcome), chosen.grants());
  }

  /**
   * Flies it to learn about the law, of which an outside autopilot's failure says nothing: that is
   * thrown.
   */
  public Result flyAsTrial() {
    Result result = fly();
    if (result.outcome().lostItsAutopilot()) {
      throw result.outcome().failure().orElseThrow();
    }
    return result;
  }
}
