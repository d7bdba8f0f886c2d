package isobench.bench.study.regression;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.control.Shared;
import isobench.plants.catalog.Catalog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs bench/suite, and shows that it catches faults that its requirements alone would not. */
class OwnSuiteTest {
  private static final Path SUITE = Shared.root().resolve("bench/suite");

  @TempDir Path out;

  @Test
  void everyPlantMatchesItsBaseline() {
    Cli check = Cli.run("check", SUITE, "--strict", "--out", out, "--json");
    List<String> reasons = new ArrayList<>();
    for (JsonNode each : check.json().get("scenarios")) {
      if (!each.get("result").asText().equals("pass")) {
        reasons.add(each.get("source").asText() + ": " + each.get("reason").asText());
      }
    }
    assertThat(check.status())
        .as("%s; if that is meant, run: ./isobench check bench/suite --record", reasons)
        .isZero();
    List<String> plants = check.json().findValuesAsText("plant");
    assertThat(Catalog.TYPES).allMatch(type -> plants.stream().anyMatch(p -> p.startsWith(type)));
  }

  private JsonNode checked(String scenario, String change) {
    return Cli.run(
            "check", SUITE.resolve(scenario + ".yaml"), "--set", change, "--out", out, "--json")
        .json()
        .at("/scenarios/0");
  }

  @ParameterizedTest
  @CsvSource({
    "fixed-wing, plant.parameters.yaw_moment_p=-0.069", // a flipped sign
    "fixed-wing, plant.parameters.mass=11.55", // 5% more
    "crazyflie-firmware-wind, plant.parameters.mass=0.0315",
    "dubins, link.delay=20ms", // one sample
    "fixed-wing, sensor.delay=1s",
    "dubins, controller.gains.c1=10.5", // 5% more
    "dubins, controller.gains.c2=1.05",
    "dubins, controller.gains.c3=0.315",
    "dubins, controller.gains.c4=1.05",
    "crazyflie-paper, controller.gains.c5=0.105"
  })
  void catchesAPlantedFaultThatMeetsEveryRequirement(String scenario, String fault) {
    JsonNode finding = checked(scenario, fault);
    assertThat(finding.at("/summary/verdict").asText()).isEqualTo("pass");
    assertThat(finding.get("result").asText()).isEqualTo("fail");
    assertThat(finding.get("baseline").asText()).isEqualTo("moved");
  }

  @ParameterizedTest
  @CsvSource({
    "fixed-wing-2012-wind, plant.speed=30.00000000003",
    "crazyflie-firmware-wind, plant.speed=0.5000000000005"
  })
  void letsRoundingPass(String scenario, String change) {
    assertThat(checked(scenario, change).at("/summary/check/tolerance_used").asDouble(1))
        .isLessThan(0.01);
  }
}
