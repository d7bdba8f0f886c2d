package isobench.bench.scenario;

import static isobench.plants.Dimension.TIME;

import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.Section;
import isobench.control.Setup;
import isobench.plants.Range;

/** Reads the top level of a scenario, and hands each section to its own reader. */
final class ScenarioReader {

  private ScenarioReader() {}

  /** Reads {@code root}, the top level of {@code document}. */
  static Scenario read(Document document, Section root) {
    if (root.has("extends")) {
      throw root.error("extends", "can only be given in a scenario's own file");
    }
    String name = root.optionalText("name").orElseGet(document::stem);
    long durationNs =
        Math.round(1e9 * root.number("duration", TIME, Range.positiveUpTo(Section.LONGEST_TIME)));
    long seed = root.integer("seed", Long.MIN_VALUE, Long.MAX_VALUE, 1);
    long periodNs = SensorReader.periodNs(root.section("sensor"));
    Site site = SiteReader.read(root);
    Vehicle vehicle = Vehicle.read(root, site, seed);
    Connection connection = Connection.read(root);
    Setup setup = SetupReader.read(root.section("controller"), connection, vehicle, periodNs);
    Faults faults = FaultReader.read(root, vehicle);
    Scenario scenario =
        new Scenario(
            document,
            root.files(),
            name,
            durationNs,
            seed,
            site,
            vehicle,
            setup,
            connection,
            faults,
            Failsafe.read(root.section("failsafe"), periodNs),
            Pacing.read(root),
            Requirements.read(root, durationNs, faults, vehicle));
    var unused = PreflightSettings.read(root.section("preflight"), scenario);
    return scenario;
  }
}
