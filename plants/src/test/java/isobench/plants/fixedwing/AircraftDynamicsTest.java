package isobench.plants.fixedwing;

import static isobench.plants.CheckValues.assertMatches;
import static isobench.plants.CheckValues.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.plants.CheckValues;
import isobench.plants.Settings;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AircraftDynamicsTest {

  /** From Isaacwilliam4/mavsim_python for A and A0, and shalabymhd/uav-simulator for B. */
  @ParameterizedTest
  @ValueSource(strings = {"A", "A0", "B"})
  void agreesWithMavsimPythonAndUavSimulator(String set) {
    JsonNode cases = CheckValues.read("fixed-wing-derivatives.json").at("/sets/" + set + "/cases");
    assertThat(cases).hasSize(12);
    for (JsonNode check : cases) {
      var aircraft =
          new BookAircraft(
              BookAircraft.SETS.get(set),
              numbers(check.get("state")),
              numbers(check.get("controls")),
              numbers(check.get("wind")));
      String name = check.get("name").asText();
      assertMatches(name + ": air", check.get("air_data"), this::tolerance, aircraft.airData());
      assertMatches(name + ": forces", check.get("forces"), this::tolerance, aircraft.forces());
      assertMatches(name + ": moments", check.get("moments"), this::tolerance, aircraft.moments());
      assertMatches(
          name + ": rates", check.get("derivative"), this::tolerance, aircraft.derivative());
    }
  }

  @ParameterizedTest
  @CsvSource({"50, 0.47", "200, 1.5", "5, 0.2"})
  void theStallBlendIsTheBooksToRounding(double sharpness, double angle) {
    var overrides = Settings.of(Map.of("stall_sharpness", sharpness, "stall_angle", angle));
    var stall = new Stall(StockAircraft.AEROSONDE.with(overrides).wing());
    for (int i = -3141; i <= 3141; i++) {
      double alpha = i / 1000.0;
      double above = Math.exp(sharpness * (alpha - angle));
      double below = Math.exp(-sharpness * (alpha + angle));
      assertEquals(1 - 1 / ((1 + above) * (1 + below)), stall.blend(alpha), 2e-14);
    }
  }

  @Test
  void atRestOnlyGravityActs() {
    double[] state = {0, 0, -100, 0, 0, 0, 1, 0, 0, 0, 0.3, 0.2, 0.1};
    double[] controls = {0.1, 0.1, 0.1, 0};
    var aircraft = new BookAircraft(StockAircraft.AEROSONDE_2012, state, controls, new double[6]);

    assertThat(aircraft.forces()).containsExactly(0, 0, 13.5 * 9.81);
  }

  private double tolerance(double size) {
    return 1e-9 * Math.max(1, size);
  }
}
