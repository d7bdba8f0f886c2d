package isobench.plants.sensor;

import java.util.List;
import java.util.Map;

/**
 * A real sensor's settings, for those keys that a scenario leaves out. docs/sensors.md says which
 * come from its maker or source, and which were chosen here.
 *
 * @param rate Hz
 * @param rise s
 * @param fall s
 * @param noiseShare white noise, as a share of the reading
 * @param quantum the step of its readings, in the field's unit; 0 for none
 */
public record SensorModel(
    double rate, double rise, double fall, double noiseShare, double quantum) {
  public static final SensorModel PERFECT = new SensorModel(100, 0, 0, 0, 0);

  public static final Map<String, SensorModel> NAMED =
      Map.of(
          "pms5003", new SensorModel(1, 4, 4, 0.01, 1),
          "tgs2620", new SensorModel(10, 2.96, 15.71, 0.005, 0));

  public static final List<String> NAMES = NAMED.keySet().stream().sorted().toList();
}
