package isobench.bench.flight.ardupilot;

import isobench.bench.flight.loop.AutopilotNotice;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.PlantSource;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ardupilot.ArduPlaneModel;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import isobench.plants.Launch;
import isobench.plants.Plant;
import isobench.plants.field.Geography;
import isobench.plants.fixedwing.FixedWingModel;
import isobench.plants.fixedwing.Motion;
import isobench.plants.fixedwing.OutsideAutopilot;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One flight of a scenario's aircraft under an ArduPlane of its own. */
public final class ArduPlaneFlight implements PlantSource, OutsideAutopilot {
  private static final long BEFORE_THE_START = -1;

  private final FixedWingModel aircraft;
  private final Launch launch;
  private final long periodNs;
  private final ArduPlaneSession session;
  private final int[] told = new int[CHANNELS];
  private FlightObserver observer;
  private long nowNs = BEFORE_THE_START;

  /**
   * The source of a scenario's plant. If ArduPlane flies it, that is started and brought to the
   * scenario's start, and the observer is told on this thread of what it says on the way.
   */
  public static PlantSource sourceFor(Scenario scenario, FlightObserver observer) {
    Optional<ArduPlaneModel> model = scenario.vehicle().arduPlane();
    return model.isPresent()
        ? new ArduPlaneFlight(
            model.get(), scenario.vehicle().launch(), scenario.site().geography(), observer)
        : PlantSource.of(scenario.vehicle());
  }

  /** Starts ArduPlane for any launch, which is at a place on the Earth if it has a geography. */
  public ArduPlaneFlight(
      ArduPlaneModel model, Launch launch, @Nullable Geography geography, FlightObserver observer) {
    this.observer = observer;
    aircraft = model.aircraft();
    this.launch = launch;
    periodNs = aircraft.handling().periodNs();
    Path binary =
        model
            .setup()
            .path()
            .orElseThrow(
                () ->
                    new BadInput(
                        "plant.autopilot.recorded: only a replay can fly that; add --autopilot PATH"));
    Motion release = aircraft.motionAt(launch);
    Globe globe = new Globe(geography, release);
    session = new ArduPlaneSession(model, binary, globe, periodNs, this::notice);
    try {
      new Departure(session, globe, new Tow(release, aircraft.gravity(), periodNs), periodNs).run();
    } catch (RuntimeException failure) {
      session.close();
      throw failure;
    }
  }

  private void notice(AutopilotNotice.Kind kind, int severity, String text) {
    observer.noticed(
        new AutopilotNotice(Math.max(0, nowNs), nowNs != BEFORE_THE_START, kind, severity, text));
  }

  @Override
  public Plant create(FlightObserver inFlight) {
    observer = inFlight;
    return aircraft.create(launch, this);
  }

  @Override
  public void control(long timeNs, double turnRate, Motion sensed, int[] widths) {
    nowNs = timeNs;
    session.companion.steer(turnRate, sensed);
    if (!session.tick(sensed)) {
      throw session.physics.trouble("at " + Words.time(timeNs));
    } else if (session.companion.isSilent()) {
      throw new RunBroke(
          RunBroke.Kind.AUTOPILOT,
          "ArduPlane stalled: at " + Words.time(timeNs) + " its heartbeat had stopped");
    }
    session.physics.widths(widths);
    if (!Arrays.equals(widths, told)) {
      System.arraycopy(widths, 0, told, 0, CHANNELS);
      observer.servosMoved(timeNs, widths);
    }
  }

  @Override
  public long strideNs() {
    return periodNs;
  }

  @Override
  public void measured(double reading) {
    session.show(reading);
  }

  @Override
  public void close() {
    session.close();
  }
}
