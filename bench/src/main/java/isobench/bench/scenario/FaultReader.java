package isobench.bench.scenario;

import static isobench.plants.Dimension.ANGLE;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.SHARE;

import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.plants.Range;
import isobench.plants.Window;
import isobench.plants.sensor.SensorFlaws;
import java.util.ArrayList;
import java.util.List;

/** Reads {@code sensor}, {@code link} and {@code faults}, whose entries take the same keys. */
final class FaultReader {
  /** Frames in flight and delayed readings are held in memory, which this bounds. */
  static final double LONGEST_DELAY = 60; // s

  private static final int MOST_FAULTS = 100;
  private static final Range SHARES = Range.between(0, 1);

  private final Vehicle vehicle;
  private final List<SensorFlaws> sensor = new ArrayList<>();
  private final List<LinkFlaws> samples = new ArrayList<>();
  private final List<LinkFlaws> commands = new ArrayList<>();
  private final List<Faults.Damage> damage = new ArrayList<>();
  private final List<Faults.Scheduled> schedule = new ArrayList<>();

  private FaultReader(Vehicle vehicle) {
    this.vehicle = vehicle;
  }

  static Faults read(Section root, Vehicle vehicle) {
    FaultReader reader = new FaultReader(vehicle);
    reader.sensor.add(SensorReader.standing(root.section("sensor")));
    reader.readLink(root.section("link"), "link", Window.ALWAYS);
    List<Section> entries = root.sections("faults");
    if (entries.size() > MOST_FAULTS) {
      throw root.error("faults", "too many; the limit is " + MOST_FAULTS);
    }
    entries.forEach(reader::readEntry);
    return new Faults(
        List.copyOf(reader.sensor),
        List.copyOf(reader.samples),
        List.copyOf(reader.commands),
        List.copyOf(reader.damage),
        List.copyOf(reader.schedule));
  }

  private void readEntry(Section fault) {
    String name = fault.optionalText("name").orElse("fault " + (schedule.size() + 1));
    if (schedule.stream().anyMatch(earlier -> earlier.name().equals(name))) {
      throw fault.error("name", Words.quoted(name) + " is the name of an earlier fault too");
    }
    long fromNs = fault.timeNs("at", Section.LONGEST_TIME, 0);
    boolean restart = fault.section("controller").flag("restart");
    boolean lasts = fault.has("sensor") || fault.has("link") || fault.has("vehicle");
    long untilNs =
        fault.has("for") || !lasts
            ? fromNs + fault.timeNs("for", Section.LONGEST_TIME, 0)
            : Window.NEVER;
    Window window = new Window(fromNs, untilNs);
    schedule.add(new Faults.Scheduled(name, window, restart));
    if (fault.has("sensor")) {
      sensor.add(SensorReader.scheduled(fault.section("sensor"), name + ": sensor", window));
    }
    if (fault.has("link")) {
      readLink(fault.section("link"), name + ": link", window);
    }
    if (fault.has("vehicle")) {
      readDamage(fault, window);
    }
    if (!lasts && !restart) {
      throw fault.error(
          "sensor", "a fault needs 'sensor', 'link', 'vehicle' or 'controller' to say what breaks");
    }
  }

  private void readLink(Section link, String name, Window window) {
    // What is given for the round trip as a whole acts on the way back.
    readDirection(link, name, window, commands);
    readDirection(link.section("samples"), name + " samples", window, samples);
    readDirection(link.section("commands"), name + " commands", window, commands);
  }

  private static void readDirection(
      Section link, String name, Window window, List<LinkFlaws> into) {
    Section bursts = link.section("bursts");
    boolean bursty = link.has("bursts");
    double loss = link.number("loss", SHARE, SHARES, 0);
    LinkFlaws flaws =
        new LinkFlaws(
            name,
            window,
            link.timeNs("delay", LONGEST_DELAY, 0),
            link.timeNs("jitter", LONGEST_DELAY, 0),
            link.has("histogram")
                ? MeasuredDelays.read(link.file("histogram"))
                : MeasuredDelays.NONE,
            link.flag("blackout") ? 1 : loss,
            bursty ? bursts.number("start", SHARE, SHARES) : 0,
            bursty ? bursts.number("length", NUMBER, Range.between(1, 1e9)) : 1,
            link.number("duplicate", SHARE, SHARES, 0),
            link.number("reorder", SHARE, SHARES, 0));
    if (!flaws.isHarmless()) {
      into.add(flaws);
    }
  }

  private void readDamage(Section fault, Window window) {
    List<String> parts = vehicle.model().parts();
    if (parts.isEmpty()) {
      throw fault.error("vehicle", "a " + vehicle.type() + " plant has no surfaces or rotors");
    }
    Section section = fault.section("vehicle");
    String part = section.choice("part", parts);
    double stuckAt = section.number("stuck_at", ANGLE, Range.between(-1e5, 1e5), Double.NaN);
    boolean stuck = section.flag("stuck") || !Double.isNaN(stuckAt);
    double strength =
        stuck
            ? section.number("strength", SHARE, SHARES, 1)
            : section.number("strength", SHARE, SHARES);
    damage.add(new Faults.Damage(window, part, strength, stuck, stuckAt));
  }
}
