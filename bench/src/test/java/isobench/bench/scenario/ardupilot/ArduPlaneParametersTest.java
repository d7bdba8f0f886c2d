package isobench.bench.scenario.ardupilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArduPlaneParametersTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("own.param"), text.translateEscapes());
  }

  private static ArduPlaneModel model(String... changes) {
    Document document =
        ScenarioFiles.open("fixed-wing").with("plant.autopilot.recorded.sha256", "none");
    return Scenario.of(document.set(changes)).vehicle().arduPlane().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#NOTE: 21/07/2025 Plane\r\nRLL_RATE_P,0.08\r\nTHR_MAX,90\r\n",
        "RLL_RATE_P       0.080000\nTHR_MAX          90.000000\n",
        "# Onboard parameters for Vehicle 1\n#\n1\t1\tRLL_RATE_P\t0.080000\t9\n1\t100\tCAM_MODE\t1\t2\n1\t1\tTHR_MAX\t90\t2\n",
        "\uFEFFrll_rate_p=8e-2 # by autotune\n\nTHR_MAX 90 @READONLY\nTHR_MAX 90"
      })
  void readsWhatEachGroundStationSaves(String text) throws IOException {
    assertThat(ParameterFile.read(file(text)))
        .extracting(UserParameter::name, UserParameter::value)
        .containsExactly(tuple("RLL_RATE_P", 0.08), tuple("THR_MAX", 90.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      THR_MAX                | own.param:1: expected a name and a number
      A 1\\nTHR_MAX,full      | own.param:2: 'full' is not a number that THR_MAX can hold
      THR_MAX,NaN            | 'NaN' is not a number
      THR_MAX,1e39           | '1e39' is not a number
      A_NAME_OF_17_SIGN,1    | is no parameter's name
      THR_MAX,1\\nTHR_MAX,2   | own.param:2: THR_MAX has another value at
      '# nothing'            | holds no parameter
      """)
  void refusesAWrongLine(String text, String cause) throws IOException {
    Path file = file(text);

    assertThatThrownBy(() -> ParameterFile.read(file))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  /** The figures were worked out apart, for a first flight of ArduPlane with this airframe. */
  @Test
  void derivesTheAerosondesTrimsAndGains() {
    Map<String, Double> at30 = model().parameters();
    Map<String, Double> at25 = model("plant.speed=25").parameters();

    assertThat(at30)
        .containsEntry("SERVO1_TRIM", 1504.0)
        .containsEntry("SERVO2_TRIM", 1529.0)
        .containsEntry("TRIM_THROTTLE", 92.0);
    assertThat(at25).containsEntry("SERVO2_TRIM", 1579.0).containsEntry("TRIM_THROTTLE", 77.0);
    assertThat(at25.get("PTCH_TRIM_DEG")).isCloseTo(2.85, within(0.02));
    assertThat(at30.get("RLL_RATE_FF")).isCloseTo(0.144, withinPercentage(1));
    assertThat(at30.get("PTCH_RATE_FF")).isCloseTo(0.64, withinPercentage(1));
    // An equivalent 30 m/s was measured to be a true 30.8 at this height.
    assertThat(model("plant.speed=30.8", "plant.altitude=584").parameters().get("AIRSPEED_CRUISE"))
        .isCloseTo(30, within(0.1));
  }

  @Test
  void onlyTheNominalAirframeCounts() {
    assertThat(model("plant.actual.mass=13").parameters()).isEqualTo(model().parameters());
    assertThat(model("plant.parameters.mass=13").parameters()).isNotEqualTo(model().parameters());
  }

  @Test
  void theUsersLinesWinButForThoseOnHardwareAndPorts() throws IOException {
    Path own =
        file(
            "ROLL_LIMIT_DEG 45\nAIRSPEED_CRUISE 22\nSERVO1_REVERSED 1\nRC_PROTOCOLS 1\nNET_P1_TYPE 4\nARMING_CHECK 0");
    ArduPlaneModel model = model("plant.autopilot.parameters=" + own);

    assertThat(model.parameters())
        .containsEntry("ROLL_LIMIT_DEG", 45.0)
        .containsEntry("RC_PROTOCOLS", 0.0)
        .doesNotContainKeys("SERVO1_REVERSED", "NET_P1_TYPE", "ARMING_CHECK");
    assertThat(model.greatestTurnRate()).isCloseTo(9.81 / 30, within(1e-12));
    assertThat(String.join("\n", model.doubts()))
        .contains(
            "own.param:2: ArduPlane will hold 22 m/s",
            "SERVO1_REVERSED, RC_PROTOCOLS, NET_P1_TYPE and 1 more");
  }
}
