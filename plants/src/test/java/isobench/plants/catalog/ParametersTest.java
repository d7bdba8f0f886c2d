package isobench.plants.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.control.Command;
import isobench.control.Sample;
import isobench.control.Shared;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.Range;
import isobench.plants.Settings;
import isobench.plants.TestFlight;
import isobench.plants.Truth;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every number that a user can override, found by listening to what each model asks for. */
class ParametersTest {
  static final List<String> PLANTS = TestFlight.PLANTS;

  /** These two serve only the design of the airspeed loop, which is never told what is actual. */
  private static final String NOT_FLOWN = "actual.drag_(0|alpha)";

  private static final String NOT_READ_BY_THE_PAPER = "instruments.(attitude|rate|height)_.*";

  private record Parameter(String key, Range range, double usual) {
    /** Another value that still flies; for a limit, one that a flight reaches. */
    double changed() {
      return switch (key.replace("actual.", "")) {
        case "inertia_xz" -> usual + 1e-6;
        case "max_rotor_speed" -> 2000;
        case "min_motor_thrust" -> 0.07;
        case "pitch_limit" -> 0.01;
        case "max_thrust_to_weight" -> 1.5;
        case "step", "inner_loop_rate", "surface_limit" -> usual / 2;
        default ->
            key.matches(".*(integral_limit|zone)") ? usual / 1e4 : usual == 0 ? 0.01 : 0.98 * usual;
      };
    }
  }

  @ParameterizedTest
  @FieldSource("PLANTS")
  void theManualNamesEachOnce(String name) throws IOException {
    String manual = Files.readString(Shared.root().resolve("docs/plant-parameters.md"));
    List<String> keys = parameters(name).stream().map(Parameter::key).toList();

    assertThat(keys).doesNotHaveDuplicates();
    assertThat(keys).filteredOn(key -> !isIn(manual, key.replaceFirst(".*\\.", ""))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fixed-wing aerosonde",
        "fixed-wing aerosonde-2012",
        "crazyflie paper",
        "crazyflie firmware"
      })
  void eachChangesARoughFlight(String name) {
    var idle = new ArrayList<String>();
    var unchanged = new HashMap<Map<String, Double>, Double>();
    for (Parameter parameter : parameters(name)) {
      String key = parameter.key;
      // A loop's damping counts only once the loop is closed.
      Map<String, Double> base =
          key.equals("course_loop_damping") ? Map.of("course_loop_frequency", 1.0) : Map.of();
      if (key.matches(NOT_FLOWN)
          || (name.endsWith("paper") && key.matches(NOT_READ_BY_THE_PAPER))
          || (name.startsWith("crazyflie") && key.startsWith("instruments.airspeed"))) {
        continue;
      }
      var overrides = new HashMap<>(base);
      overrides.put(key, parameter.changed());
      if (flyRoughly(name, overrides)
          == unchanged.computeIfAbsent(base, it -> flyRoughly(name, it))) {
        idle.add(key);
      }
    }

    assertThat(idle).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dubins",
        "single-integrator",
        "double-integrator",
        "fixed-wing aerosonde",
        "fixed-wing aerosonde-2012",
        "crazyflie paper",
        "crazyflie firmware"
      })
  void anyAllowedValueIsRefusedWithACauseOrLeavesTheFlightFinite(String name) {
    for (Parameter parameter : parameters(name)) {
      for (double value : new double[] {-1e300, -1, 0, 1e-300, 1e-4, 1, 1e4, 1e300}) {
        if (parameter.range.contains(value)) {
          try {
            var flight = TestFlight.of(name, Map.of(parameter.key, value));
            flight.plant.command(new Command().set(flight.model.commandKind(), 0.1, 0.1));
            assertThat(sum(flight.fly(0.1))).as("%s = %s", parameter.key, value).isFinite();
          } catch (BadInput refusal) {
            assertThat(refusal).hasMessageMatching("[\\w.]+: .{20,300}");
          }
        }
      }
    }
  }

  /**
   * Families such as {@code lift_alpha} may stand in a table, as {@code lift_} and {@code alpha}.
   */
  private static boolean isIn(String manual, String key) {
    for (int cut = key.indexOf('_'); cut >= 0; cut = key.indexOf('_', cut + 1)) {
      if (manual.contains("`" + key.substring(0, cut) + "_…`")
          && manual.contains("`…" + key.substring(cut) + "`")) {
        return true;
      }
    }
    return manual.contains("`" + key + "`");
  }

  /** A fingerprint of a flight that reaches every limit, in gusts and with a weak part. */
  private static double flyRoughly(String name, Map<String, Double> overrides) {
    double speed = Math.min(25, TestFlight.usualSpeed(name));
    var launch = new Launch(0, 0, 1, speed, speed, 100, 0, 0, Gusts.NAMED.get("low-light"), 1);
    var flight = TestFlight.of(name, overrides, launch);
    flight.plant.impair(flight.model.parts().get(0), 0.9, false, Double.NaN);
    for (double size : new double[] {9, -9, 9, 0.01}) {
      flight.plant.command(new Command().set(flight.model.commandKind(), size, size / 2));
      flight.fly(0.4);
    }
    var sent = new Sample();
    flight.plant.reportVelocity(flight.truth, sent);
    return sum(flight.truth) + sent.velocityX();
  }

  private static double sum(Truth t) {
    return t.x + t.y + t.altitude + t.velocityX + t.velocityY + t.roll + t.pitch + t.tilt;
  }

  /** Notes each number that is asked for, by its dotted key. */
  private record Listener(String prefix, List<Parameter> asked) implements Settings {
    @Override
    public double number(String key, Dimension dimension, Range range, double fallback) {
      asked.add(new Parameter(prefix + key, range, fallback));
      return fallback;
    }

    @Override
    public <E extends Enum<E>> E choice(String key, E fallback) {
      return fallback;
    }

    @Override
    public List<String> given() {
      return List.of();
    }

    @Override
    public Settings section(String key) {
      return new Listener(prefix + key + ".", asked);
    }

    @Override
    public BadInput error(String key, String cause) {
      return new BadInput(cause);
    }
  }

  private static List<Parameter> parameters(String name) {
    var asked = new ArrayList<Parameter>();
    var listener = new Listener("", asked);
    TestFlight.model(name, listener, new Launch(0, 0, 0, TestFlight.usualSpeed(name)));
    return asked;
  }
}
