package isobench.plants.crazyflie;

import static isobench.plants.dynamics.RigidBody.QW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import isobench.control.Command;
import isobench.control.Shared;
import isobench.plants.Gusts;
import isobench.plants.Launch;
import isobench.plants.TestFlight;
import isobench.plants.dynamics.Attitude;
import isobench.plants.dynamics.RigidBody;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The firmware model beside two flights of a real Crazyflie 2.1, from the NanoBench dataset of Syed
 * Izzat Ullah and Jose Baca (arXiv:2603.09908).
 */
class RealFlightTest {
  private static final double GRAVITY = 9.81;
  private static final double START = 5; // s
  private static final double SETTLED = 6; // s
  private static final double END = 20; // s

  @ParameterizedTest
  @CsvSource({"circle-slow, 0.78, 1.00", "figure8-fast, 2.98, 1.98"})
  void fedTheRealSetPointsItFollowsTheRealAttitude(String name, double rollRms, double pitchRms)
      throws IOException {
    var hover = new Launch(0, 0, 0, 0.5, 0, 1, 0, 0, Gusts.NONE, 0);
    var flight = TestFlight.of("crazyflie firmware", Map.of("tilt_limit", Math.PI / 2), hover);
    var roll = new Residuals();
    var pitch = new Residuals();
    var idealRoll = new Residuals();
    var idealPitch = new Residuals();
    double now = START;
    for (Row row : rows(name, START)) {
      flight.fly(row.get("t") - now);
      now = row.get("t");
      double wantedRoll = row.get("pid_controller_roll");
      double wantedPitch = row.get("pid_controller_pitch");
      if (now >= SETTLED) {
        roll.add(Math.toDegrees(flight.truth.roll) - row.get("att_stateEstimate_roll"));
        pitch.add(Math.toDegrees(flight.truth.pitch) - row.get("att_stateEstimate_pitch"));
        idealRoll.add(wantedRoll - row.get("att_stateEstimate_roll"));
        idealPitch.add(wantedPitch - row.get("att_stateEstimate_pitch"));
      }
      double east = -GRAVITY * Math.tan(Math.toRadians(wantedPitch));
      double north = -Math.hypot(east, GRAVITY) * Math.tan(Math.toRadians(wantedRoll));
      flight.plant.command(new Command().setAcceleration(east, north));
    }

    assertThat(roll.rms()).isCloseTo(rollRms, within(0.01)).isLessThan(idealRoll.rms());
    assertThat(pitch.rms()).isCloseTo(pitchRms, within(0.01)).isLessThan(idealPitch.rms());
  }

  @ParameterizedTest
  @CsvSource({"circle-slow, 0.391, 0.051, 0.079", "figure8-fast, 0.405, 0.047, 0.134"})
  void theFittedDragExplainsTheAccelerometerBetter(
      String name, double realDrag, double bestRms, double stockRms) throws IOException {
    double stock = drag("firmware");
    double fitted = drag("firmware-fitted");
    var speeds = new Residuals();
    var forces = new Residuals();
    var withStock = new Residuals();
    var withFitted = new Residuals();
    for (Row row : rows(name, SETTLED)) {
      double speed = row.attitude().alongX(row.get("vx"), row.get("vy"), row.get("vz"));
      double force = GRAVITY * row.get("imu_acc_x");
      speeds.add(speed);
      forces.add(force);
      withStock.add(force + stock * speed);
      withFitted.add(force + fitted * speed);
    }
    // The least-squares slope, from var(f + k·v) = var(f) + 2k·cov(f, v) + k²·var(v).
    double slope =
        (withFitted.variance() - forces.variance()) / (2 * fitted * speeds.variance()) - fitted / 2;

    assertThat(-slope).isCloseTo(realDrag, within(0.001));
    assertThat(fitted).isCloseTo(realDrag, within(0.02));
    assertThat(Math.sqrt(forces.variance() - slope * slope * speeds.variance()))
        .isCloseTo(bestRms, within(0.001));
    assertThat(Math.sqrt(withFitted.variance())).isLessThan(1.1 * bestRms);
    assertThat(Math.sqrt(withStock.variance())).isCloseTo(stockRms, within(0.001));
  }

  /** The model is known to be wrong here, and the docs say by how much. */
  @ParameterizedTest
  @CsvSource({"circle-slow", "figure8-fast"})
  void theRealVehicleNeedsHalfAsMuchThrustAgain(String name) throws IOException {
    double real =
        rows(name, SETTLED).stream()
            .mapToDouble(row -> row.get("pid_controller_cmd_thrust") / Cascade.FULL_COUNT)
            .average()
            .orElseThrow();

    assertThat(real / TestFlight.of("crazyflie firmware").model.trim().get("throttle").value())
        .isCloseTo(1.5, within(0.03));
  }

  /** The deceleration for each m/s (1/s) that the model leans against in steady flight. */
  private static double drag(String model) {
    var flight = TestFlight.of("crazyflie " + model);
    return GRAVITY * Math.tan(flight.fly(5).tilt) / flight.speed();
  }

  private static List<Row> rows(String name, double from) throws IOException {
    try (var csv =
        CsvReader.builder().ofNamedCsvRecord(Shared.file("plants/flight/" + name + ".csv"))) {
      return csv.stream()
          .map(Row::new)
          .filter(r -> r.get("t") >= from && r.get("t") <= END)
          .toList();
    }
  }

  private record Row(NamedCsvRecord fields) {
    double get(String column) {
      return Double.parseDouble(fields.getField(column));
    }

    Attitude attitude() {
      double[] state = new double[RigidBody.SIZE];
      double[] quaternion = {get("qw"), get("qx"), get("qy"), get("qz")};
      System.arraycopy(quaternion, 0, state, QW, 4);
      return new Attitude().set(state);
    }
  }

  private static final class Residuals {
    private int count;
    private double sum;
    private double squares;

    void add(double value) {
      count++;
      sum += value;
      squares += value * value;
    }

    double rms() {
      return Math.sqrt(squares / count);
    }

    double variance() {
      return (squares - sum * sum / count) / count;
    }
  }
}
