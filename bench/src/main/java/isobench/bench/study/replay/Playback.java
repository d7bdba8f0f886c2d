package isobench.bench.study.replay;

import isobench.bench.flight.Driver;
import isobench.bench.flight.Relay;
import isobench.bench.flight.ardupilot.ArduPlaneFlight;
import isobench.bench.flight.connect.Connector;
import isobench.bench.flight.loop.ClosedLoop;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Observers;
import isobench.bench.flight.loop.Outcome;
import isobench.bench.flight.loop.PlantSource;
import isobench.bench.flight.loop.RestartSchedule;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.log.LogEnding;
import isobench.bench.output.log.LogReader;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.ardupilot.ArduPlaneModel;
import isobench.wire.Link;
import java.util.List;
import java.util.Optional;
import org.HdrHistogram.Histogram;

/** Flies the one closed loop on a {@link LogPace}, as far as its log goes. */
final class Playback implements Driver {
  private final LogScan scan;
  private final Scenario scenario;
  private final boolean newController;
  private final int remembered;
  private final RowDifferences differences = new RowDifferences();

  Playback(LogScan scan, Scenario scenario, boolean newController) {
    this.scan = scan;
    this.scenario = scenario;
    this.newController = newController;
    remembered = Math.toIntExact(scan.longestAge() + 2);
  }

  RowDifferences differences() {
    return differences;
  }

  @Override
  public Outcome fly(Connector connector, FlightObserver observer) {
    return Relay.to(observer, Relay.FREE_IDLE_NS).fly(told -> flyLog(connector, told));
  }

  private Outcome flyLog(Connector connector, FlightObserver observer) {
    try (Link link = newController ? connector.open(false, false) : null;
        LogReader log = new LogReader(scan.file())) {
      SubstituteController substitute =
          link == null
              ? null
              : new SubstituteController(link, new RestartSchedule(scenario.faults()), remembered);
      LogPace pace = new LogPace(log, remembered, substitute, observer);
      try (PlantSource plants = plants(pace, observer)) {
        ClosedLoop loop = new ClosedLoop(asLogged(), plants, pace, besideLog(pace, observer));
        Outcome flown =
            connector.watched(
                loop,
                () -> {
                  if (link != null) {
                    link.begin(scenario.setup());
                  }
                  return loop.fly();
                });
        return asRecorded(flown, pace.lost(flown.traffic().lost()));
      }
    }
  }

  /** The log holds what the link's faults did, and may end early. */
  private Scenario asLogged() {
    double seconds = (double) Math.min(scenario.durationNs(), scan.flownNs()) / 1e9;
    return new Variant(scenario).withPerfectLink().lasting(seconds).scenario();
  }

  /** Compares each row with the log's, before {@code observer} is told of it. */
  private FlightObserver besideLog(LogPace pace, FlightObserver observer) {
    FlightObserver comparer =
        new FlightObserver() {
          @Override
          public void sampled(Row row) {
            row.sampleArrivalNs = pace.row().sampleArrivalNs;
            differences.compare(pace.row(), row);
          }
        };
    return new Observers(List.of(comparer, observer));
  }

  /** An ArduPlane is started only if the user has named one. */
  private PlantSource plants(LogPace pace, FlightObserver observer) {
    Optional<ArduPlaneModel> recorded =
        scenario.vehicle().arduPlane().filter(model -> model.setup().isRecorded());
    return recorded.isPresent()
        ? new RecordedAutopilot(
            recorded.get().aircraft(), scenario.vehicle().launch(), pace.period())
        : ArduPlaneFlight.sourceFor(scenario, observer);
  }

  /**
   * Adds what only the recorded link knew. Another controller has its own link, and its own end.
   */
  private Outcome asRecorded(Outcome flown, long estimatedLost) {
    Optional<LogEnding> whole = scan.ending().filter(any -> flown.samples() == scan.rows());
    Optional<LogEnding> same = whole.filter(any -> !newController);
    Optional<String> sameBreak =
        same.filter(any -> differences.rows() == 0).flatMap(LogEnding::broke);
    Outcome.Traffic own = flown.traffic();
    return new Outcome(
        flown
            .failure()
            .or(
                () ->
                    sameBreak.map(why -> new RunBroke(RunBroke.Kind.BENCH, "as recorded, " + why))),
        flown.steps(),
        flown.samples(),
        flown.flownNs(),
        flown.wallNs(),
        new Outcome.Traffic(
            whole.map(ending -> ending.lost() + own.rejected()).orElse(estimatedLost),
            same.map(LogEnding::stale).orElse(own.stale()),
            own.duplicates(),
            same.map(LogEnding::rejected).orElse(own.rejected()),
            same.map(LogEnding::resent).orElse(own.resent()),
            own.restarts(),
            own.failsafes(),
            own.overruns(),
            own.missedDeadlines()),
        flown.firstRejected());
  }

  @Override
  public Optional<Histogram> gcPauses() {
    return scan.ending().flatMap(LogEnding::gcPauses);
  }
}
