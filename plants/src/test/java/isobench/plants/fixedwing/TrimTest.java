package isobench.plants.fixedwing;

import static isobench.plants.TestFlight.NO_OVERRIDES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import isobench.plants.BadInput;
import isobench.plants.Settings;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables are those of the reference model that docs/plants.md describes. */
class TrimTest {
  @ParameterizedTest
  @CsvSource({
    "A, 25, 0.049700 -0.123918 0.005922 -0.000944 0.773508",
    "A, 30, 0.021154 -0.044912 0.005722 -0.000912 0.924582",
    "A0, 25, 0.050107 -0.125044 0.001837 -0.000293 0.676776",
    "A0, 30, 0.021328 -0.045392 0.001626 -0.000259 0.806125",
    "B, 25, 0.082321 -0.109324 0 0 0.333523",
    "B, 30, 0.033174 -0.071972 0 0 0.398355"
  })
  void findsTheTrim(String set, double speed, String row) {
    Trim t = new Trimmer(BookAircraft.SETS.get(set), Mixing.NONE).at(speed, BadInput::new);

    assertRow(row, t.alpha(), t.elevator(), t.aileron(), t.rudder(), t.throttle());
  }

  @ParameterizedTest
  @CsvSource({
    "A, 25, 22.6289 130.8837 5.2947 99.9474 -36.1124 0.2961 9.4813",
    "A, 30, 27.1546 188.4725 6.3537 143.9243 -52.0018 0.3467 11.1518",
    "A0, 25, 22.6289 130.8837 5.2947 99.9474 -36.1124 0.2817 8.1375",
    "A0, 30, 27.1546 188.4725 6.3537 143.9243 -52.0018 0.3352 9.5584",
    "B, 25, 11.5767 65.0423 0.4988 13.8613 -18.2386 0.5467 40.6455",
    "B, 30, 13.8920 93.6609 0.5986 19.9603 -26.2636 0.6332 48.5465"
  })
  void findsTheTransferFunctions(String set, double speed, String row) {
    Airframe airframe = BookAircraft.SETS.get(set);
    var f =
        TransferFunctions.of(airframe, new Trimmer(airframe, Mixing.NONE).at(speed, BadInput::new));

    assertRow(
        row, f.roll1(), f.roll2(), f.pitch1(), f.pitch2(), f.pitch3(), f.speed1(), f.speed2());
  }

  @ParameterizedTest
  @CsvSource({
    "A, 2.1223 0.00597 -8.3089 -0.5304, 0.07110 0.02844 1.0450 0.8070 6.116 3.058",
    "B, 4.2707 0.15362 -21.1715 -1.2693, 0.05525 0.02210 0.2341 0.1854 6.116 3.058"
  })
  void placesTheAutopilotsGains(String set, String attitude, String outer) {
    Airframe airframe = BookAircraft.SETS.get(set);
    Trim trim = new Trimmer(airframe, Mixing.NONE).at(30, BadInput::new);
    var withCourse = Settings.of(Map.of("course_loop_frequency", 1.0));
    AutopilotGains g =
        PolePlacement.of(airframe, trim, StockAircraft.BOOK_YAW_DAMPER, NO_OVERRIDES, withCourse)
            .gains();

    assertRow(attitude, g.roll().kp(), g.roll().kd(), g.pitch().kp(), g.pitch().kd());
    assertRow(
        outer,
        g.altitude().kp(),
        g.altitude().ki(),
        g.airspeed().kp(),
        g.airspeed().ki(),
        g.course().kp(),
        g.course().ki());
  }

  @ParameterizedTest
  @CsvSource({
    "35, full throttle is not enough",
    "13, the elevator runs out of travel",
    "0.5, the wing cannot carry its weight"
  })
  void aSpeedThatCannotTrimNamesTheCauseAndTheSpeedsThatCan(double speed, String cause) {
    assertThatThrownBy(
            () -> new Trimmer(StockAircraft.AEROSONDE, Mixing.NONE).at(speed, BadInput::new))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("cannot trim at " + speed)
        .hasMessageContaining(cause)
        .hasMessageEndingWith(" to 32.45 m/s");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A", "B"})
  void theQuotedSpeedsAreTheLastThatTrim(String set) {
    var trimmer = new Trimmer(BookAircraft.SETS.get(set), Mixing.NONE);
    String message = catchThrowable(() -> trimmer.at(1e6, BadInput::new)).getMessage();
    Matcher range = Pattern.compile("from (\\S+) to (\\S+) m/s").matcher(message);
    assertThat(range.find()).isTrue();

    for (int end = 1; end <= 2; end++) {
      double quoted = Double.parseDouble(range.group(end));
      double beyond = quoted + (end == 1 ? -0.01 : 0.01);
      assertThat(trimmer.at(quoted, BadInput::new).throttle()).isBetween(0.0, 1.0);
      assertThatThrownBy(() -> trimmer.at(beyond, BadInput::new)).isInstanceOf(BadInput.class);
    }
  }

  @Test
  void anAirframeThatCannotFlySaysSo() {
    Airframe leaden = StockAircraft.AEROSONDE.with(Settings.of(Map.of("mass", 5000.0)));

    assertThatThrownBy(() -> new Trimmer(leaden, Mixing.NONE).at(30, BadInput::new))
        .hasMessageEndingWith("it trims at no speed");
  }

  /** Each figure must hold to its last printed digit, and a bare 0 exactly. */
  private static void assertRow(String row, double... actual) {
    String[] printed = row.split(" ", -1);
    assertThat(actual).hasSameSizeAs(printed);
    for (int i = 0; i < actual.length; i++) {
      int point = printed[i].indexOf('.');
      double rounding = point < 0 ? 0 : 0.51 * Math.pow(10, point + 1 - printed[i].length());
      assertThat(actual[i])
          .as("entry %d of %s", i, Arrays.toString(actual))
          .isCloseTo(Double.parseDouble(printed[i]), within(rounding));
    }
  }
}
