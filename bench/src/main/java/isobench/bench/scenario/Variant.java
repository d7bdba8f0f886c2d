package isobench.bench.scenario;

import isobench.bench.scenario.document.Document;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.control.Setup;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.PlantModel;
import isobench.plants.Window;
import isobench.plants.field.Air;
import isobench.plants.field.Field;
import isobench.plants.sensor.SensorFlaws;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Derives one scenario from another, over the very same field, and reads nothing again. The result
 * keeps the base's document, so it is for flying and not for saving.
 */
public final class Variant {
  /** The most round trip (s) that can be added, which is the most that a scenario can have. */
  public static final double MOST_ADDED_DELAY = 60;

  /** What a trial is not held to: the figures of timing and traffic. */
  private static final List<Figure> OF_THE_LINK =
      Figure.OVERALL.stream().filter(it -> !it.equals(Figure.LAPS)).toList();

  private final Scenario base;
  private long durationNs;
  private Site site;
  private Launch launch;
  private Air air;
  private Vehicle vehicle;
  private Gains gains;
  private Options options;
  private Where where;
  private Faults faults;
  private Pacing pacing;
  private Requirements requirements;

  public Variant(Scenario base) {
    this.base = base;
    durationNs = base.durationNs();
    site = base.site();
    vehicle = base.vehicle();
    launch = vehicle.launch();
    air = base.site().air();
    gains = base.setup().gains();
    options = base.setup().options();
    where = base.connection().where();
    faults = base.faults();
    pacing = base.pacing();
    requirements = base.requirements();
  }

  /**
   * Starts from a trial of the scenario: in lockstep, with no child process, and not held to
   * requirements on timing or traffic. It is held to its envelope even if it requires nothing. A
   * remote controller stays where it is.
   */
  public static Variant trial(Scenario base) {
    Variant trial = new Variant(base);
    trial.pacing = base.pacing().inLockstep();
    trial.where = trial.where.isRemote() ? trial.where : Where.IN_PROCESS;
    trial.requirements = base.requirements().heldToEnvelope();
    List<Requirement> flying =
        base.requirements().all().stream()
            .filter(it -> !OF_THE_LINK.contains(it.figure()))
            .toList();
    return trial.requiring(base.requirements().steady(), flying);
  }

  /** The same {@link #trial} as a document, which can be saved anywhere and flown again. */
  public static Document trialDocument(Scenario base, Document require) {
    Document trial = base.document().with("require", require).set("expect=", "clock=");
    for (Map.Entry<String, Path> file : base.files().entrySet()) {
      trial = trial.withText(file.getKey(), file.getValue().toAbsolutePath().toString());
    }
    for (Figure figure : OF_THE_LINK) {
      trial = require.has(figure.key()) ? trial.with("require." + figure.key(), "") : trial;
    }
    return base.connection().where().isRemote() ? trial : trial.with("controller.where", "");
  }

  /** Flies the bench's own copy of the law, wherever the scenario's controller is. */
  public Variant inProcess() {
    where = Where.IN_PROCESS;
    return this;
  }

  /** Starts at speed, at a place in the flight's metres. */
  public Variant startingAt(double x, double y, double heading) {
    launch = launch.from(x, y, heading);
    return this;
  }

  /** Flies for another time (s). */
  public Variant lasting(double seconds) {
    durationNs = Math.round(1e9 * seconds);
    return this;
  }

  public Variant requiring(Window steady, List<Requirement> all) {
    requirements =
        new Requirements(
            steady, all, false, requirements.enveloped(), requirements.envelopeLifted());
    return this;
  }

  /** Draws every random stream from another seed. */
  public Variant seeded(long seed) {
    launch = launch.in(launch.gusts(), seed);
    return this;
  }

  /** Gives the law other gains and options. */
  public Variant tuned(Gains newGains, Options newOptions) {
    gains = newGains;
    options = newOptions;
    return this;
  }

  /** Adds to the round trip (s), or takes from its fixed delays as far as they go. */
  public Variant delayedBy(double seconds) {
    if (seconds < 0) {
      double kept =
          Math.max(
              0,
              1
                  + 1e9
                      * seconds
                      / (double) faults.standing().link().mapToLong(LinkFlaws::delayNs).sum());
      UnaryOperator<LinkFlaws> shorten =
          it ->
              it.window().equals(Window.ALWAYS)
                  ? it.withDelay(Math.round(kept * (double) it.delayNs()))
                  : it;
      return linked(
          faults.samples().stream().map(shorten), faults.commands().stream().map(shorten));
    }
    Stream<LinkFlaws> added =
        Stream.of(LinkFlaws.ofDelay(Math.round(1e9 * seconds))).filter(it -> !it.isHarmless());
    return linked(faults.samples().stream(), Stream.concat(faults.commands().stream(), added));
  }

  /** Leaves out all that befalls frames. */
  public Variant withPerfectLink() {
    return linked(Stream.empty(), Stream.empty());
  }

  private Variant linked(Stream<LinkFlaws> samples, Stream<LinkFlaws> commands) {
    faults =
        new Faults(
            faults.sensor(),
            samples.toList(),
            commands.toList(),
            faults.damage(),
            faults.schedule());
    return this;
  }

  /** Leaves out the faults that come and go. */
  public Variant unscheduled() {
    faults = faults.standing();
    return this;
  }

  /** Leaves out what shakes the loop at any delay: gusts, unsteady air and false readings. */
  public Variant calm() {
    air = Air.STEADY;
    vehicle = new Vehicle(vehicle.type(), vehicle.variant(), launch, vehicle.model().quiet());
    launch = launch.in(Gusts.NONE, launch.seed());
    List<SensorFlaws> sensor = faults.sensor().stream().map(SensorFlaws::truthful).toList();
    faults =
        new Faults(sensor, faults.samples(), faults.commands(), faults.damage(), faults.schedule());
    return this;
  }

  /** Puts another model, with no parts to damage, in the plant's place. */
  public Variant flownBy(PlantModel model) {
    vehicle = new Vehicle(vehicle.type(), vehicle.variant(), launch, model);
    faults =
        new Faults(
            faults.sensor(), faults.samples(), faults.commands(), List.of(), faults.schedule());
    return this;
  }

  /** Flies over a copy of the field that is cheaper to look up. */
  public Variant over(Field copy) {
    site = site.over(copy);
    return this;
  }

  public Scenario scenario() {
    Setup setup = base.setup();
    return new Scenario(
        base.document(),
        base.files(),
        base.name(),
        durationNs,
        launch.seed(),
        site.startingAt(launch, air),
        new Vehicle(vehicle.type(), vehicle.variant(), launch, vehicle.model()),
        new Setup(
            vehicle.model().commandKind(),
            setup.level(),
            setup.speed(),
            setup.samplePeriodNs(),
            launch.heading(),
            gains,
            options,
            setup.law(),
            setup.parameters()),
        base.connection().at(where),
        faults,
        base.failsafe(),
        pacing,
        requirements);
  }
}
