package isobench.bench.flight.loop;

import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.control.CommandKind;
import isobench.control.Sample;
import isobench.plants.Plant;
import isobench.plants.Truth;
import isobench.plants.Window;
import isobench.plants.field.Air;
import isobench.plants.field.Field;
import isobench.plants.field.Geography;
import isobench.plants.field.SensedField;
import isobench.plants.sensor.Sensor;
import isobench.wire.LinkCounts;
import isobench.wire.LinkFailure;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one closed loop: plant, sensor, link, controller, and back. The clock and the link are handed
 * to it as a {@link Pace}.
 *
 * <p>The scenario, and the commands with their arrival times, decide the flight completely. The
 * loop does no file or console I/O, takes no lock and, once warm, makes no garbage. An interrupt of
 * its thread ends the flight.
 */
public final class ClosedLoop {

  private final Scenario scenario;
  private final Pace pace;
  private final FlightObserver observer;
  private final PlantSource source;
  private final Plant plant;
  private final Field field;
  private final @Nullable SensedField unsteady;
  private final Sensor sensor;
  private final FaultyLink link;
  private final CommandApplier applier;
  private final long overrunAfterNs;
  private final Row row = new Row();
  private final Sample sample = new Sample();
  private long startNs = System.nanoTime();
  private long nextStrideNs;
  private long rows;
  private long overruns;
  private long skipped;
  private long restarts;

  /** With a plant that needs nothing from outside. */
  public ClosedLoop(Scenario scenario, Pace pace, FlightObserver observer) {
    this(scenario, PlantSource.of(scenario.vehicle()), pace, observer);
  }

  public ClosedLoop(Scenario scenario, PlantSource source, Pace pace, FlightObserver observer) {
    this.source = source;
    nextStrideNs = pace.keepsTime() ? source.strideNs() : Window.NEVER;
    this.scenario = scenario;
    this.pace = pace;
    this.observer = observer;
    plant = source.create(observer);
    field = scenario.site().field();
    Air air = scenario.site().air();
    unsteady = air.isSteady() ? null : new SensedField(field, air, scenario.seed());
    sensor = new Sensor(scenario.faults().sensor(), scenario.periodNs(), scenario.seed());
    Transit<Delivery> commands = new Transit<>(Delivery::new);
    link = new FaultyLink(scenario, commands, observer);
    applier = new CommandApplier(scenario, plant, commands, observer);
    overrunAfterNs = (long) ((double) scenario.periodNs() / scenario.pacing().speed());
  }

  /** Flies to the last sample instant within the duration, or until something breaks. */
  public Outcome fly() {
    Optional<RunBroke> broke = Optional.empty();
    long lastSeq = scenario.durationNs() / scenario.periodNs();
    startNs = System.nanoTime();
    try {
      pace.start();
      for (long seq = 0; seq <= lastSeq; seq++) {
        cycle(seq);
      }
      pace.finish(link);
    } catch (RunBroke | LinkFailure failure) {
      broke = Optional.of(RunBroke.of(failure));
    }
    return outcome(broke);
  }

  /** The flight so far. Another thread may ask, once the loop's own is stuck for good. */
  public Outcome outcome(Optional<RunBroke> broke) {
    long wallNs = System.nanoTime() - startNs;
    long flownNs = Math.max(0, rows - 1) * scenario.periodNs();
    return new Outcome(
        broke, plant.steps(), rows, flownNs, wallNs, traffic(), pace.firstRejected());
  }

  private void cycle(long seq) {
    long timeNs = seq * scenario.periodNs();
    RunBroke.ifInterrupted();
    keepUpUntil(timeNs);
    row.latenessNs = waitUntil(timeNs);
    applier.advanceTo(timeNs);
    measure(seq, timeNs);
    boolean sent = row.latenessNs < overrunAfterNs || sendsDespiteOverrun();
    row.sampleArrivalNs = sent ? link.post(sample) : Window.NEVER;
    while (link.nextSampleDueNs() == timeNs) {
      link.transmitNext(pace);
    }
    row.stepNs = pace.sinceWakingNs();
    applier.advanceTo(timeNs);
    record();
  }

  /**
   * Runs an outside autopilot's ticks as they fall due, or they would all stand in the next
   * sample's way. The one at a sample's own instant waits for the next, so as not to hold up the
   * answer.
   */
  private void keepUpUntil(long timeNs) {
    for (; nextStrideNs < timeNs; nextStrideNs += source.strideNs()) {
      if (nextStrideNs != row.timeNs) {
        waitUntil(nextStrideNs);
        applier.tickAt(nextStrideNs);
      }
    }
  }

  /** Sends the samples that fall due on the way, and gives the lateness. */
  private long waitUntil(long timeNs) {
    while (link.nextSampleDueNs() < timeNs) {
      pace.waitUntil(link.nextSampleDueNs(), link);
      link.transmitNext(pace);
    }
    return pace.waitUntil(timeNs, link);
  }

  private void measure(long seq, long timeNs) {
    row.seq = seq;
    row.timeNs = timeNs;
    Truth truth = row.truth;
    plant.sample(truth);
    String failure = plant.failure();
    if (failure != null) {
      throw vehicleLost(RunBroke.Kind.CRASH, failure + ", at " + Words.time(timeNs));
    }
    row.value = field.value(truth.x, truth.y, row.seconds());
    double met = unsteady == null ? row.value : unsteady.value(truth.x, truth.y, row.seconds());
    if (!Double.isFinite(row.value) || !Double.isFinite(met)) {
      throw vehicleLost(
          RunBroke.Kind.OFF_THE_MAP,
          "the vehicle left the map's data at " + Words.time(timeNs) + ", " + place());
    }
    row.error = row.value - scenario.setup().level();
    row.reading = sensor.read(met, timeNs);
    sample.set(seq, timeNs, row.reading);
    source.measured(row.reading);
    if (scenario.setup().kind() == CommandKind.ACCELERATION) {
      plant.reportVelocity(truth, sample);
    }
  }

  private RunBroke vehicleLost(RunBroke.Kind kind, String cause) {
    observer.marked(Mark.VEHICLE_LOST, row.timeNs, row.seq);
    return new RunBroke(kind, cause);
  }

  private boolean sendsDespiteOverrun() {
    overruns++;
    observer.marked(Mark.OVERRUN, row.timeNs, row.seq);
    Pacing.Overrun policy = scenario.pacing().overrun();
    if (policy == Pacing.Overrun.END) {
      throw new RunBroke(
          RunBroke.Kind.BENCH,
          "the bench, and not the controller, is at fault: it woke %s late at %s"
              .formatted(Words.time(row.latenessNs), Words.time(row.timeNs)));
    }
    skipped += policy == Pacing.Overrun.SKIP ? 1 : 0;
    return policy == Pacing.Overrun.CATCH_UP;
  }

  private void record() {
    for (; restarts < pace.counts().restarts(); restarts++) {
      observer.marked(Mark.RESTART, row.timeNs, row.seq);
    }
    // A velocity command that has just come has already changed the heading.
    if (scenario.setup().kind() == CommandKind.VELOCITY) {
      plant.observe(row.truth);
    }
    applier.describe(row);
    observer.sampled(row);
    rows++;
  }

  private String place() {
    String metres =
        "x " + Words.number(row.truth.x, 8) + " m, y " + Words.number(row.truth.y, 8) + " m";
    Geography geography = scenario.site().geography();
    if (geography == null) {
      return metres;
    }
    double[] lonLat = new double[2];
    geography.toLonLat(row.truth.x, row.truth.y, lonLat);
    return "lon %s, lat %s (%s)"
        .formatted(Words.number(lonLat[0], 8), Words.number(lonLat[1], 8), metres);
  }

  private Outcome.Traffic traffic() {
    LinkCounts counts = pace.counts();
    return new Outcome.Traffic(
        link.lost() + skipped,
        applier.stale() + counts.stale(),
        applier.duplicates(),
        counts.rejected(),
        counts.resent(),
        counts.restarts(),
        applier.failsafes(),
        overruns,
        applier.missedDeadlines(rows - 1));
  }
}
