package isobench.bench.scenario;

import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.document.Section;
import java.util.List;
import java.util.Map;

/** The numbers that a scenario's vehicle is built from, found by listening to its reader. */
public final class PlantNumbers {
  private static final String ACTUAL = "plant.actual.";
  private static final String PARAMETERS = "plant.parameters.";

  private final Map<String, String> defaults;
  private final Map<String, Double> numbers;
  private final List<String> airframeKeys;

  private PlantNumbers(Section root) {
    defaults = root.defaultsTaken();
    numbers = root.numbersTaken();
    airframeKeys =
        root.knownKeys().stream()
            .filter(key -> key.startsWith(ACTUAL))
            .map(key -> key.substring(ACTUAL.length()))
            .toList();
  }

  /** Reads the plant alone, and so opens no file: a map may be large, or gone by now. */
  public static PlantNumbers of(Scenario scenario) {
    Document whole = scenario.document();
    return Document.parse("{}", whole.label(), whole.folder())
        .with("plant", whole.section("plant"))
        .with("plant.autopilot", "")
        .read(
            root -> {
              root.section("plant").has("start"); // which is the site's to read
              Vehicle.readAnywhere(root);
              return new PlantNumbers(root);
            });
  }

  /** A number of the vehicle as it actually is, such as its mass; 0 if it has no such number. */
  public double actual(String key) {
    return numbers.getOrDefault(ACTUAL + key, 0.0);
  }

  /** Whether every number of a section of {@code plant}, such as {@code servos}, is 0. */
  public boolean isIdeal(String section) {
    return numbers.entrySet().stream()
        .noneMatch(it -> it.getKey().startsWith("plant." + section + ".") && it.getValue() != 0);
  }

  /** The keys of {@code plant.parameters} that are the physics', as {@code plant.actual} takes. */
  public List<String> airframeKeys() {
    return airframeKeys;
  }

  /**
   * A document with the model's airframe and servos written out. Its autopilot is left to follow.
   */
  public Document writtenInto(Document document) {
    Document whole = document;
    for (Map.Entry<String, String> each : defaults.entrySet()) {
      String key = each.getKey();
      boolean airframe =
          key.startsWith(PARAMETERS) && airframeKeys.contains(key.substring(PARAMETERS.length()));
      if (airframe || key.equals(PARAMETERS + "mixing") || key.startsWith("plant.servos.")) {
        whole = whole.with(key, each.getValue());
      }
    }
    return whole;
  }
}
