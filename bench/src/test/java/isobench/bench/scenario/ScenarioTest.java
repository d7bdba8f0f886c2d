package isobench.bench.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import isobench.bench.scenario.document.Document;
import isobench.control.Gains;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  private static final String CIRCLE =
      """
      name: café
      duration: 5min
      field: {type: circular, peak: 30, decay: 0.1, center: [5, 5]}
      plant:
        type: dubins
        speed: 1.8km/h
        start: {x: 0.015km, y: -5, heading: 90deg}
      sensor: {rate: 50Hz}
      controller:
        level: 20
        gains: {c1: 10, c2: 1, c3: 0.3, c4: 1}
      link: {delay: 5.3 ms}
      require: {after: 200, max_abs_error: 0.05}
      """;

  @TempDir Path folder;

  private Scenario load(String yaml) throws IOException {
    return load(yaml.getBytes(UTF_8));
  }

  private Scenario load(byte[] yaml) throws IOException {
    return Scenario.load(Files.write(folder.resolve("my.yaml"), yaml).toString());
  }

  @Test
  void unitsBecomeSi() throws IOException {
    Scenario scenario = load(CIRCLE);
    assertThat(scenario.durationNs()).isEqualTo(300_000_000_000L);
    assertThat(scenario.periodNs()).isEqualTo(20_000_000);
    assertThat(scenario.setup().speed()).isEqualTo(0.5);
    assertThat(scenario.site().x()).isEqualTo(15);
    assertThat(scenario.site().heading()).isEqualTo(Math.PI / 2);
    assertThat(scenario.faults().commands().get(0).delayNs()).isEqualTo(5_300_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "sensor: | sensr: | my.yaml:8: sensr: unknown key; the nearest known one is 'sensor'",
        "duration: | duraton: | my.yaml:2: duraton: unknown key; the nearest known one is 'duration'",
        "controller: | controler: | my.yaml:9: controler: unknown key; the nearest known one is 'controller'",
        "speed: | sped: | my.yaml:6: plant.sped: unknown key; the nearest known one is 'speed'",
        "delay: | dealy: | my.yaml:12: link.dealy: unknown key; the nearest known one is 'delay'",
        "c3: 0.3 | c3: 0,3 | if this follows a decimal comma",
        "1.8km/h | 0,5 | my.yaml:6: plant.speed: '0,5' has a comma",
        "1.8km/h | fast | my.yaml:6: plant.speed: 'fast' is not a finite number",
        "1.8km/h | .nan | is not a finite number",
        "1.8km/h | 1e999 | is out of range",
        "1.8km/h | -1 | it must be above 0 and at most 1000 m/s",
        "1.8km/h | [1] | must be a single value",
        "5.3 ms | 5kg | link.delay: '5kg' has the wrong unit; write a bare SI number, or use s, ms",
        "dubins | glider | 'glider' is not one of dubins, single-integrator",
        "dubins | crazyflie | controller.gains.c5: must be given",
        "dubins | fixed-wing | my.yaml:6: plant.speed:",
        "[5, 5] | [5] | field.center: must be a list of 2 numbers",
        "after: 200 | after: 400 | require.after: must be within the duration of 300 s",
        "after: 200 | max_bank: 15 | at most 180 deg",
        "sensor: | link: | my.yaml:12: 'link' is given twice, first at",
        "{rate: 50Hz} | 50 | sensor: must hold keys and values",
        "{rate: 50Hz} | *missing | no finished anchor",
        "c4: 1} | c4: 1 | not valid YAML"
      })
  void aMistakeIsNamedWithItsPlaceAndRemedy(String right, String wrong, String message) {
    assertThatThrownBy(() -> load(CIRCLE.replace(right, wrong)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWindGivenBySpeedAndHeadingAddsToItsParts() {
    Scenario scenario = Scenario.load("fixed-wing", "wind={east: 1, speed: 4, towards: 150deg}");
    assertThat(scenario.vehicle().launch().windEast()).isCloseTo(1 - 3.4641016, within(1e-6));
    assertThat(scenario.vehicle().launch().windNorth()).isCloseTo(2, within(1e-12));
  }

  @Test
  void sizeNestingAndAliasesHaveLimits() {
    assertThatThrownBy(() -> load(CIRCLE + "#".repeat(1 << 20)))
        .hasMessageContaining("limit is 1 MiB");
    assertThatThrownBy(() -> load("a: " + "[".repeat(100_000)))
        .hasMessageContaining("limit is 16 levels");
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x]\n");
    for (int level = 1; level < 10; level++) {
      bomb.append(
          "a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + " ,").repeat(9) + "]\n");
    }
    assertThatThrownBy(() -> load(bomb.toString())).hasMessageContaining("too many values");
  }

  @Test
  void marksLineEndsAndUtf16ReadAlike() throws IOException {
    String clean = load(CIRCLE).document().toYaml();
    for (byte[] variant :
        List.of(
            ("\uFEFF" + CIRCLE).getBytes(UTF_8),
            CIRCLE.getBytes(UTF_16),
            ("\uFEFF" + CIRCLE).getBytes(UTF_16LE),
            CIRCLE.getBytes(UTF_16LE),
            CIRCLE.replace("\n", "\r\n").getBytes(UTF_8),
            ("---\n" + CIRCLE + "---\n").getBytes(UTF_8))) {
      assertThat(load(variant).document().toYaml()).isEqualTo(clean);
    }
    assertThatThrownBy(() -> load(CIRCLE.getBytes(ISO_8859_1)))
        .hasMessageContaining("my.yaml:1: not UTF-8");
  }

  @Test
  void aDamagedFileIsReadOrRefusedAndNeverCrashes() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    byte[] marks = "{}[]:,-#&*!|>'\"%@`\t\n 09e.\0".getBytes(UTF_8);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      byte[] bytes =
          ScenarioFiles.exampleText(trial % 2 == 0 ? "circle" : "faults").getBytes(UTF_8);
      for (int hit = random.nextInt(3); hit >= 0; hit--) {
        bytes[random.nextInt(bytes.length)] = marks[random.nextInt(marks.length)];
      }
      try {
        load(bytes);
      } catch (BadInput expected) {
        assertThat(expected).hasMessageMatching("(?s).*(my.yaml|fixed-wing).*");
        refused++;
      }
    }
    assertThat(refused).isBetween(200, 599);
  }

  @Test
  void aScenarioExtendsAnotherAndPathsStayRelativeToTheirOwnFile() throws IOException {
    Path common = Files.createDirectory(folder.resolve("common"));
    Files.writeString(common.resolve("law.jar"), "");
    Files.writeString(
        common.resolve("base.yaml"), CIRCLE.replace("level: 20", "level: 20\n  jar: law.jar"));
    Scenario scenario =
        load(
            "extends: common/base.yaml\ncontroller: {gains: {c1: 5}}\nfield: {type: range}\nlink: null");
    assertThat(scenario.name()).isEqualTo("my");
    assertThat(scenario.setup().gains()).isEqualTo(new Gains(5, 1, 0.3, 1));
    assertThat(scenario.faults().commands()).isEmpty();
    assertThat(scenario.connection().jar()).isEqualTo(common.resolve("law.jar"));
    for (Path elsewhere : List.of(folder, folder.resolve("other"))) {
      Document moved = Document.parse(scenario.documentIn(elsewhere).toYaml(), "moved", elsewhere);
      assertThat(Scenario.of(moved).connection().jar()).isEqualTo(common.resolve("law.jar"));
    }
    assertThatThrownBy(() -> load("extends: my.yaml")).hasMessageContaining("circle");
  }

  @Test
  void anyNameSurvivesBeingWrittenAndReadAgain() {
    for (String name :
        List.of("null", "a: b # c", "<b>\"x\"</b>\n\\", "-", "…", "*a", "[1, 2]", " ", "雾霾 😷")) {
      String yaml = Scenario.load("circle").document().withText("name", name).toYaml();
      assertThat(Scenario.of(Document.parse(yaml, "again", folder)).name()).isEqualTo(name);
    }
  }

  @Test
  void overridesReachIntoListsAndAreCheckedLikeTheFile() {
    assertThat(
            Scenario.load("faults", "faults.1.at=900").faults().schedule().get(1).window().fromNs())
        .isEqualTo(900_000_000_000L);
    assertThatThrownBy(() -> Scenario.load("circle", "link.dely=1"))
        .hasMessageContaining("circle (--set): link.dely: unknown key");
    assertThat(Scenario.load("fixed-wing", "plant.type=dubins", "plant.model=").vehicle().variant())
        .isEmpty();
    assertThatThrownBy(() -> Scenario.load("faults", "faults.7.at=1"))
        .hasMessageContaining("no item of a list of 3");
    assertThatThrownBy(() -> Scenario.load("circle", "link.delay"))
        .hasMessageContaining("write KEY=VALUE");
  }
}
