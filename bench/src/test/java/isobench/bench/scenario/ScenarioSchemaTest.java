package isobench.bench.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import isobench.bench.scenario.document.Document;
import isobench.control.Shared;
import isobench.plants.BadInput;
import isobench.plants.catalog.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Keeps docs/scenario.schema.json in step with the reader, whose own code says what it takes. */
class ScenarioSchemaTest {
  private static final String FILE = "docs/scenario.schema.json";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final JsonSchemaFactory VALIDATORS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
  private static final Pattern CHOICES = Pattern.compile("is not one of (.*)");
  private static final Pattern UNITS = Pattern.compile("bare SI number, or use (.*)");

  /** Each key, in which 0 stands for any item of a list. */
  private static final Map<String, JsonNode> described = new TreeMap<>();

  /** Each key that the reader asks for, with the scenarios in which it does. */
  private static final Map<String, List<Document>> read = new TreeMap<>();

  private static JsonNode root;
  private static JsonSchema schema;

  @BeforeAll
  static void gatherKeys() throws IOException {
    root = JSON.readTree(Shared.root().resolve(FILE).toFile());
    schema = VALIDATORS.getSchema(root);
    describe(root, "");
    for (Document probe : probes()) {
      Set<String> known =
          probe.read(
              top -> {
                ScenarioReader.read(probe, top);
                return top.knownKeys();
              });
      known.stream()
          .filter(key -> !key.matches(".*\\.[1-9]\\d*\\..*"))
          .filter(key -> !key.startsWith("controller.parameters.")) // the user's own names
          .forEach(key -> read.computeIfAbsent(key, unused -> new ArrayList<>()).add(probe));
    }
  }

  /** Between them these take every branch of the reader that asks for keys of its own. */
  private static List<Document> probes() {
    Document circle = ScenarioFiles.open("circle").with("controller.gains.c5", 1);
    List<Document> probes = new ArrayList<>();
    probes.add(
        circle
            .with("wind.gusts", "{horizontal_sigma: 1}")
            .with("require.windows", "[{after: 1}]")
            .with("require.recovery", "[{fault: f, within: 1, max_abs_error: 1}]")
            .with("faults", "[{name: f, for: 1, sensor: " + sensor() + ", link: " + link() + "}]")
            .with("sensor", sensor())
            .with("link", link()));
    probes.add(
        circle
            .with("preflight.require", probes.get(0).section("require"))
            .with("faults", "[{name: f, for: 1, link: {loss: 1}}]"));
    probes.add(circle.with("controller.filter", "{type: first-order, time_constant: 1}"));
    probes.add(circle.with("controller.filter", "{type: washout, corner: 1}"));
    probes.add(circle.with("controller.filter", "{type: super-twisting, bound: 1}"));
    probes.add(
        circle
            .with("field", "null")
            .with("field", "{type: plume, height: 1, rate: 1, stability: B, wind: {east: 1}}")
            .with("field.turbulence", "{intensity: 1%, length: 1, time: 1}")
            .with("field.meander", "{size: 1, time: 1}"));
    probes.add(
        ScenarioFiles.open("fixed-wing")
            .with("plant.autopilot", "{type: ardupilot, recorded: {sha256: abc}}"));
    Stream.of("range", "single-integrator", "pm25").map(ScenarioFiles::open).forEach(probes::add);
    for (String type : Catalog.TYPES) {
      Document plant = circle.with("plant.type", type);
      probes.addAll(Catalog.models(type).isEmpty() ? List.of(plant) : List.of());
      for (String model : Catalog.models(type)) {
        boolean wing = type.equals("fixed-wing");
        probes.add(
            plant
                .with("plant.model", model)
                .with("plant.speed", wing ? 20 : 0.5)
                .with("faults", "[{vehicle: {stuck: true}}]")
                .with("faults.0.vehicle.part", wing ? "elevator" : "rotor1"));
      }
    }
    return probes;
  }

  private static String sensor() {
    return "{spikes: {share: 0, size: 0}, lag: {rise: 1, fall: 2}}";
  }

  private static String link() {
    String bursts = "bursts: {start: 0, length: 1}";
    return "{%s, samples: {%s}, commands: {%s}}".formatted(bursts, bursts, bursts);
  }

  private static void describe(JsonNode node, String prefix) {
    for (JsonNode form : forms(node)) {
      for (Map.Entry<String, JsonNode> property : form.path("properties").properties()) {
        described.put(prefix + property.getKey(), property.getValue());
        describe(property.getValue(), prefix + property.getKey() + ".");
      }
      if (form.has("items")) {
        describe(form.get("items"), prefix + "0.");
      }
    }
  }

  /** A node, and all that it refers to. */
  private static List<JsonNode> forms(JsonNode node) {
    List<JsonNode> forms = new ArrayList<>(List.of(node));
    if (node.has("$ref")) {
      forms.addAll(forms(root.at(node.get("$ref").asText().substring(1))));
    }
    node.path("anyOf").forEach(each -> forms.addAll(forms(each)));
    return forms;
  }

  private static Set<String> faultsIn(String yaml) {
    Object tree =
        new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(yaml);
    Set<String> faults = new TreeSet<>();
    schema.validate(JSON.valueToTree(tree)).forEach(fault -> faults.add(fault.getMessage()));
    return faults;
  }

  @Test
  void isItselfAValidSchema() {
    JsonSchema draft = VALIDATORS.getSchema(SchemaLocation.of(root.get("$schema").asText()));
    assertThat(draft.validate(root)).isEmpty();
  }

  @Test
  void describesEveryKeyThatTheReaderTakes() {
    List<String> missing =
        read.keySet().stream()
            .filter(key -> !described.containsKey(key))
            .map(
                key ->
                    "%s: {\"description\": \"...\", \"$ref\": \"#/definitions/KIND\"}, where junk gives: %s"
                        .formatted(key, complaint(read.get(key).get(0), key)))
            .toList();
    assertThat(missing).as("add these under their section's \"properties\" in " + FILE).isEmpty();
    assertThat(described.keySet())
        .filteredOn(key -> forms(described.get(key)).stream().noneMatch(f -> f.has("description")))
        .as("give these a \"description\" in " + FILE)
        .isEmpty();
  }

  @Test
  void describesNoKeyThatTheReaderRefuses() {
    assertThat(described.keySet())
        .filteredOn(key -> !read.containsKey(key))
        .as("remove these from " + FILE + ", or add a scenario that reads them to probes()")
        .isEmpty();
  }

  /** What the reader says to a value that nothing takes; it names what would be right. */
  private static String complaint(Document probe, String key) {
    try {
      Scenario.of(probe.with(key, "1junk"));
      return "no complaint, so it is text";
    } catch (BadInput refused) {
      return refused.getMessage();
    }
  }

  @Test
  void offersTheReadersOwnChoicesAndUnits() {
    List<String> wrong = new ArrayList<>();
    for (String key : read.keySet().stream().filter(described::containsKey).toList()) {
      List<JsonNode> forms = forms(described.get(key));
      Set<String> offered = new TreeSet<>();
      forms.forEach(form -> form.path("enum").forEach(name -> offered.add(name.asText())));
      offered.remove("null");
      Set<String> choices = new TreeSet<>();
      for (Document probe : read.get(key)) {
        String complaint = complaint(probe, key);
        Matcher choice = CHOICES.matcher(complaint);
        Matcher units = UNITS.matcher(complaint);
        if (choice.find()) {
          choices.addAll(List.of(choice.group(1).split(", ", -1)));
        } else if (units.find()) {
          Stream.of(units.group(1).split(", ", -1))
              .filter(unit -> !matches(forms, "1.5" + unit))
              .forEach(unit -> wrong.add(key + " must take the unit " + unit));
        }
        if (offered.isEmpty() || choices.isEmpty()) {
          break; // Only choices differ from one plant to another.
        }
      }
      boolean usersOwn = key.equals("faults.0.name") || key.endsWith("require.recovery.0.fault");
      if (!choices.isEmpty() && !choices.equals(offered) && !usersOwn) {
        wrong.add(key + " must have the \"enum\" " + choices + ", and null");
      }
    }
    assertThat(wrong).as("correct these in " + FILE).isEmpty();
  }

  private static boolean matches(List<JsonNode> forms, String text) {
    return forms.stream()
        .anyMatch(form -> form.has("pattern") && text.matches(form.get("pattern").asText()));
  }

  @Test
  void acceptsEveryExampleAndTheSuite() throws IOException {
    for (String name : ScenarioFiles.exampleNames()) {
      assertThat(faultsIn(ScenarioFiles.exampleText(name))).as(name).isEmpty();
    }
    try (Stream<Path> files = Files.walk(Shared.root().resolve("bench/suite"))) {
      for (Path file : files.filter(f -> f.toString().matches(".*(?<!baseline)\\.yaml")).toList()) {
        assertThat(faultsIn(Files.readString(file))).as(file.toString()).isEmpty();
      }
    }
    probes().forEach(probe -> assertThat(faultsIn(probe.toYaml())).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "durration: 300",
        "duration: 300m",
        "link: {delay: -1}",
        "link: {loss: 2}",
        "plant: {type: dubbins}",
        "plant: {parameters: {masss: 1}}",
        "field: {center: [1, 2, 3]}",
        "faults: [{at: 1, sensor: {rate: 1}}]",
        "require: {windows: [{min_laps: 1}]}",
        "require: {max_bank: 15}"
      })
  void refusesWhatTheReaderRefuses(String yaml) {
    assertThat(faultsIn(yaml)).isNotEmpty();
  }
}
