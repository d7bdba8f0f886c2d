package isobench.bench.scenario;

import isobench.plants.Window;
import isobench.plants.sensor.SensorFlaws;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * All that is wrong in a flight. The {@code sensor} and {@code link} sections are faults whose
 * window is the whole flight; they come first in each list.
 *
 * @param sensor flaws of the sensor, which act in this order
 * @param samples flaws of the link towards the controller
 * @param commands flaws of the link back, where {@code link.delay}, jitter and loss act
 * @param schedule the entries of {@code faults}, for marking and for recovery
 */
public record Faults(
    List<SensorFlaws> sensor,
    List<LinkFlaws> samples,
    List<LinkFlaws> commands,
    List<Damage> damage,
    List<Scheduled> schedule) {

  /**
   * A named entry of the schedule.
   *
   * @param restartsController whether the controller forgets the run as the window begins
   */
  public record Scheduled(String name, Window window, boolean restartsController) {}

  /**
   * A weak or stuck part.
   *
   * @param strength the share of its effect that is left
   * @param stuck whether it no longer follows its command
   * @param stuckAt where it sticks; NaN for wherever it is
   */
  public record Damage(
      Window window, String part, double strength, boolean stuck, double stuckAt) {}

  /** Without those that come and go. */
  public Faults standing() {
    return new Faults(
        always(sensor, SensorFlaws::window),
        always(samples, LinkFlaws::window),
        always(commands, LinkFlaws::window),
        always(damage, Damage::window),
        List.of());
  }

  private static <T> List<T> always(List<T> faults, Function<T, Window> window) {
    return faults.stream().filter(each -> window.apply(each).equals(Window.ALWAYS)).toList();
  }

  /** The link's flaws, in either direction. */
  public Stream<LinkFlaws> link() {
    return Stream.concat(samples.stream(), commands.stream());
  }

  /** The mean delay (s) that the link adds to a round trip throughout the flight. */
  public double standingDelay() {
    return standing()
        .link()
        .mapToDouble(flaws -> (double) flaws.delayNs() / 1e9 + flaws.measured().meanSeconds())
        .sum();
  }
}
