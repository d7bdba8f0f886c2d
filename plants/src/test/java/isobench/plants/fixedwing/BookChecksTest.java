package isobench.plants.fixedwing;

import static isobench.plants.CheckValues.numbers;
import static isobench.plants.dynamics.RigidBody.P;
import static isobench.plants.dynamics.RigidBody.QW;
import static isobench.plants.dynamics.RigidBody.SIZE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.plants.BadInput;
import isobench.plants.CheckValues;
import isobench.plants.Settings;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.Loads;
import isobench.plants.dynamics.RigidBody;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Every check number published with Beard and McLain's book (byu-magicc/mavsim_public). Where the
 * authors' script has a quirk, the test repeats it around the plant's code.
 */
class BookChecksTest {
  private static final double FORWARD_STEP = 0.01;
  private static final double[] STILL_AIR = new double[6];
  private static final int EULER_SIZE = 12;

  @Test
  void everyPublishedNumberIsReproduced() {
    JsonNode checks = CheckValues.read("fixed-wing-book-checks.json").get("checks");
    assertThat(checks).hasSize(12);
    for (JsonNode check : checks) {
      for (JsonNode set : check.get("reproduced_by")) {
        Map<String, double[]> results = solve(check, BookAircraft.SETS.get(set.asText()));
        for (var expected : check.get("expected").properties()) {
          assertMatches(check, expected.getKey(), expected.getValue(), results, "tolerance");
        }
      }
    }
  }

  @Test
  void withTheTrueSideslipTheGustCheckStillHoldsToItsWiderTolerance() {
    JsonNode check = CheckValues.read("fixed-wing-book-checks.json").at("/checks/4");
    BookAircraft aircraft = aircraft(BookAircraft.SETS.get("A0"), check.get("input"));
    assertMatches(
        check,
        "derivative",
        check.at("/expected/derivative"),
        Map.of("derivative", aircraft.derivative()),
        "tolerance_with_sheet_sideslip");
  }

  private static void assertMatches(
      JsonNode check, String key, JsonNode expected, Map<String, double[]> results, String bound) {
    String what = check.get("id").asText() + " " + key;
    assertThat(results).as(what).containsKey(key);
    boolean matrix = expected.path(0).isArray();
    for (int row = 0; row < (matrix ? expected.size() : 1); row++) {
      JsonNode wanted = matrix ? expected.get(row) : expected;
      int width = numbers(wanted).length;
      double[] actual = Arrays.copyOfRange(results.get(key), row * width, (row + 1) * width);
      CheckValues.assertMatches(what, wanted, size -> check.get(bound).doubleValue(), actual);
    }
  }

  /** The results by their published names, with each matrix row after row. */
  private static Map<String, double[]> solve(JsonNode check, Airframe airframe) {
    JsonNode input = check.get("input");
    return switch (check.get("id").asText().replaceFirst("-.*", "")) {
      case "rigid" -> rigidBody(airframe, input);
      case "forces" -> forces(airframe, input);
      case "trim" -> trim(airframe, input.get("airspeed").doubleValue());
      case "transfer" -> transferFunctions(airframe, input);
      case "thrust" ->
          slopes(airframe, input.get("airspeed").asDouble(), input.get("throttle").asDouble());
      case "euler" -> Map.of("euler", euler(numbers(input.get("quaternion"))));
      default -> jacobians(airframe, input);
    };
  }

  private static Map<String, double[]> rigidBody(Airframe airframe, JsonNode input) {
    double[] state = numbers(input.get("state"));
    var loads = new Loads();
    loads.forceX = input.at("/forces/0").doubleValue();
    loads.forceY = input.at("/forces/1").doubleValue();
    loads.forceZ = input.at("/forces/2").doubleValue();
    loads.momentX = input.at("/moments/0").doubleValue();
    loads.momentY = input.at("/moments/1").doubleValue();
    loads.momentZ = input.at("/moments/2").doubleValue();
    Airframe weightless = airframe.with(Settings.of(Map.of("gravity", 0.0)));
    double[] rate = new BookAircraft(weightless, state, new double[4], STILL_AIR).derivative(loads);
    // The book scales its rotation by |e|² and then divides it by its determinant, |e|⁶.
    for (int axis = 0; axis < 3; axis++) {
      rate[axis] /= Math.pow(RigidBody.squaredNorm(state), 2);
    }
    return Map.of("derivative", rate);
  }

  private static Map<String, double[]> forces(Airframe airframe, JsonNode input) {
    BookAircraft aircraft = withBookSideslip(aircraft(airframe, input));
    if (input.has("air_data")) {
      aircraft.air().set(input.at("/air_data/0").doubleValue(), 0, 0);
    }
    var drive = new Loads();
    double throttle = input.at("/controls/3").doubleValue();
    airframe.propulsion().addTo(drive, airframe.airDensity(), aircraft.air().speed, throttle);
    return Map.of(
        "air_data", aircraft.airData(),
        "thrust", new double[] {drive.forceX},
        "torque", new double[] {-drive.momentX},
        "forces", aircraft.forces(),
        "moments", aircraft.moments(),
        "derivative", aircraft.derivative(aircraft.loads()));
  }

  private static Map<String, double[]> trim(Airframe airframe, double airspeed) {
    Trim trim = new Trimmer(airframe, Mixing.NONE).at(airspeed, BadInput::new);
    return Map.of(
        "alpha", new double[] {trim.alpha()},
        "controls", new double[] {trim.elevator(), trim.aileron(), trim.rudder(), trim.throttle()});
  }

  private static Map<String, double[]> transferFunctions(Airframe airframe, JsonNode input) {
    AirData air = aircraft(airframe, input).air();
    double[] controls = numbers(input.get("controls"));
    var trim =
        new Trim(air.speed, air.alpha, 0, controls[0], controls[1], controls[2], controls[3]);
    TransferFunctions model = TransferFunctions.of(airframe, trim);
    // The book's slopes are forward differences, and the plant's are central. Over the book's step
    // the two differ by the mean of the forward and the backward one.
    var results = new HashMap<>(slopes(airframe, air.speed, controls[3]));
    double mass = airframe.body().mass();
    double speedBias = forwardBias(airframe, air.speed, controls[3], 1, 0) / mass;
    double throttleBias = forwardBias(airframe, air.speed, controls[3], 0, 1) / mass;
    results.put("a_phi1", new double[] {model.roll1()});
    results.put("a_phi2", new double[] {model.roll2()});
    results.put("a_theta1", new double[] {model.pitch1()});
    results.put("a_theta2", new double[] {model.pitch2()});
    results.put("a_theta3", new double[] {model.pitch3()});
    results.put("a_V1", new double[] {model.speed1() - speedBias});
    results.put("a_V2", new double[] {model.speed2() + throttleBias});
    results.put("a_V3", new double[] {airframe.body().gravity()});
    return results;
  }

  /** By how much the book's forward difference of the thrust exceeds its true slope. */
  private static double forwardBias(
      Airframe airframe, double speed, double throttle, int s, int t) {
    double fine = 1e-4;
    double ahead = slope(airframe, speed, throttle, s * fine, t * fine);
    double behind = slope(airframe, speed, throttle, -s * fine, -t * fine);
    return slope(airframe, speed, throttle, s * FORWARD_STEP, t * FORWARD_STEP)
        - (ahead + behind) / 2;
  }

  private static Map<String, double[]> slopes(Airframe airframe, double speed, double throttle) {
    return Map.of(
        "dT_dVa", new double[] {slope(airframe, speed, throttle, FORWARD_STEP, 0)},
        "dT_ddelta_t", new double[] {slope(airframe, speed, throttle, 0, FORWARD_STEP)});
  }

  private static double slope(
      Airframe airframe, double speed, double throttle, double faster, double wider) {
    Propulsion drive = airframe.propulsion();
    double density = airframe.airDensity();
    return (drive.thrust(density, speed + faster, throttle + wider)
            - drive.thrust(density, speed, throttle))
        / (faster + wider);
  }

  private static Map<String, double[]> jacobians(Airframe airframe, JsonNode input) {
    double[] point =
        DoubleStream.concat(
                Arrays.stream(numbers(input.get("euler_state"))),
                Arrays.stream(numbers(input.get("controls"))))
            .toArray();
    double[] rate = eulerDerivative(airframe, point);
    double[][] columns = new double[point.length][];
    for (int column = 0; column < point.length; column++) {
      double[] moved = point.clone();
      moved[column] += FORWARD_STEP;
      double[] there = eulerDerivative(airframe, moved);
      Arrays.setAll(there, row -> (there[row] - rate[row]) / FORWARD_STEP);
      columns[column] = there;
    }
    int[] all = IntStream.range(0, EULER_SIZE).toArray();
    int[] longitudinal = {3, 5, 10, 7, -2}; // the altitude is minus entry 2
    int[] lateral = {4, 9, 11, 6, 8};
    return Map.of(
        "euler_derivative", rate,
        "A", block(columns, all, all),
        "B", block(columns, all, 12, 13, 14, 15),
        "A_lon", block(columns, longitudinal, longitudinal),
        "B_lon", block(columns, longitudinal, 12, 15),
        "A_lat", block(columns, lateral, lateral),
        "B_lat", block(columns, lateral, 13, 14));
  }

  /** Rows and columns of a matrix, where a negative index changes the sign. */
  private static double[] block(double[][] matrix, int[] rows, int... columns) {
    var entries = DoubleStream.builder();
    for (int row : rows) {
      for (int column : columns) {
        double entry = matrix[Math.abs(column)][Math.abs(row)];
        entries.add((row < 0) == (column < 0) ? entry : -entry);
      }
    }
    return entries.build().toArray();
  }

  private static double[] eulerDerivative(Airframe airframe, double[] point) {
    double[] state = Arrays.copyOf(point, SIZE);
    Attitude.orient(state, point[6], point[7], point[8]);
    System.arraycopy(point, 9, state, P, 3);
    double[] controls = Arrays.copyOfRange(point, EULER_SIZE, point.length);
    var aircraft = withBookSideslip(new BookAircraft(airframe, state, controls, STILL_AIR));
    double[] rate = aircraft.derivative(aircraft.loads());

    double[] result = Arrays.copyOf(Arrays.copyOf(rate, 6), EULER_SIZE);
    System.arraycopy(rate, P, result, 9, 3);
    double[] quaternion = Arrays.copyOfRange(state, QW, QW + 4);
    for (int part = 0; part < 4; part++) {
      double[] moved = quaternion.clone();
      moved[part] += 0.001;
      for (int angle = 0; angle < 3; angle++) {
        double slope = (euler(moved)[angle] - euler(quaternion)[angle]) / 0.001;
        result[6 + angle] += slope * rate[QW + part];
      }
    }
    return result;
  }

  private static double[] euler(double[] quaternion) {
    double[] state = new double[SIZE];
    System.arraycopy(quaternion, 0, state, QW, 4);
    Attitude attitude = new Attitude().set(state);
    return new double[] {attitude.roll(), attitude.pitch(), attitude.yaw()};
  }

  private static BookAircraft aircraft(Airframe airframe, JsonNode input) {
    double[] wind = input.has("wind") ? numbers(input.get("wind")) : STILL_AIR;
    return new BookAircraft(
        airframe, numbers(input.get("state")), numbers(input.get("controls")), wind);
  }

  /** The book takes the arc sine of what is in truth the sideslip's tangent. */
  private static BookAircraft withBookSideslip(BookAircraft aircraft) {
    aircraft.air().beta = Math.asin(Math.tan(aircraft.air().beta));
    return aircraft;
  }
}
