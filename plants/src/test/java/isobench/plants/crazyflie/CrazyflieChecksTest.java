package isobench.plants.crazyflie;

import static isobench.plants.CheckValues.assertMatches;
import static isobench.plants.CheckValues.numbers;
import static isobench.plants.TestFlight.NO_OVERRIDES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.plants.CheckValues;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.avionics.Ticking;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.Loads;
import isobench.plants.dynamics.StateLayout;
import isobench.plants.dynamics.Wind;
import org.junit.jupiter.api.Test;

/** Against vectors from yrlu/quadrotor, spencerfolk/rotorpy and bitcraze/crazyflie-firmware. */
class CrazyflieChecksTest {
  private static final CommonDesign FRAME = CommonDesign.of(NO_OVERRIDES, NO_OVERRIDES);

  private final PaperDynamics paper =
      new PaperDynamics(PaperDesign.of(FRAME, NO_OVERRIDES, NO_OVERRIDES));

  @Test
  void thePapersRotorsAndBody() {
    for (JsonNode check : cases("/modelA/cases", 12)) {
      double[] state = numbers(check.get("state"));
      double[] input = numbers(check.get("input"));
      var demand = new Loads();
      demand.forceZ = input[0];
      demand.momentX = input[1];
      demand.momentY = input[2];
      demand.momentZ = input[3];
      double[] rate = new double[state.length];
      paper.respond(state, new Attitude().set(state), demand, rate);

      assertMatches(check.get("name").asText(), check.get("derivative"), this::tolerance, rate);
    }
  }

  @Test
  void thePapersAttitudeLoop() {
    for (JsonNode check : cases("/modelAController/cases", 4)) {
      double[] state = numbers(check.get("state"));
      double[] command = numbers(check.get("command"));
      double cos = Math.cos(command[3]);
      double sin = Math.sin(command[3]);
      double ahead = command[0] * cos + command[1] * sin;
      paper.aim(ahead, command[1] * cos - command[0] * sin, command[2], command[3]);
      var d = new Loads();
      paper.demand(state, new Attitude().set(state), d);
      double[] rate = new double[state.length];
      paper.derivative(state, rate);

      String name = check.get("name").asText();
      assertMatches(
          name, check.get("input"), this::tolerance, d.forceZ, d.momentX, d.momentY, d.momentZ);
      assertMatches(name, check.get("derivative"), this::tolerance, rate);
    }
  }

  @Test
  void theRotorModel() {
    for (JsonNode check : cases("/modelB/cases", 12)) {
      double[] state = numbers(check.get("state"));
      double[] input = numbers(check.get("input"));
      var wind = new Wind(new Launch(0, 0, 0, 1, 1, 1, input[4], input[5], Gusts.NONE, 0), 1);
      // The bench's steady wind is level, so the upward part goes in as a gust.
      Attitude attitude = new Attitude().set(state);
      wind.gustX = attitude.r31 * input[6];
      wind.gustY = attitude.r32 * input[6];
      wind.gustZ = attitude.r33 * input[6];
      var dynamics = new RotorDynamics(FRAME.body(), Rotors.STOCK, wind);
      for (int rotor = 0; rotor < 4; rotor++) {
        dynamics.drive(rotor, input[rotor]);
      }
      double[] rate = new double[state.length];
      dynamics.derivative(state, rate);

      assertMatches(check.get("name").asText(), check.get("derivative"), this::tolerance, rate);
    }
  }

  @Test
  void theFirmwaresCascade() {
    var layout = new StateLayout(0);
    var cascade = new Cascade(Cascade.Gains.of(NO_OVERRIDES), new Ticking(0.002, false), layout);
    double[] memory = new double[layout.size()];
    double[] counts = new double[4];
    for (JsonNode tick : cases("/firmwareCascade/ticks", 12)) {
      double[] in = numbers(tick.get("input"));
      cascade.mix(
          in[9],
          cascade.roll.step(memory, in[6], in[0], in[3]),
          cascade.pitch.step(memory, in[7], in[1], in[4]),
          cascade.yaw.step(memory, in[8], in[2], in[5]),
          counts);

      assertMatches(tick.toString(), tick.get("counts"), size -> 3, counts);
    }
  }

  private static JsonNode cases(String path, int count) {
    JsonNode cases = CheckValues.read("crazyflie-derivatives.json").at(path);
    assertThat(cases).hasSize(count);
    return cases;
  }

  private double tolerance(double size) {
    return 1e-9 * (1 + size);
  }
}
