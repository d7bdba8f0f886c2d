package isobench.maps.surface;

import java.util.Arrays;
import java.util.List;

/** Blends linearly between the surfaces of a map's time steps. Past the last there is no data. */
public final class TimeBlend implements Surface {
  private final Surface[] steps;
  private final double[] times;

  /** Two or more surfaces, and their times in seconds, rising from 0. */
  public TimeBlend(List<Surface> steps, List<Double> times) {
    this.steps = steps.toArray(Surface[]::new);
    this.times = times.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public Box extent() {
    return steps[0].extent();
  }

  @Override
  public double sketch(double x, double y) {
    return steps[0].sketch(x, y);
  }

  @Override
  public double value(double x, double y, double seconds) {
    int step = before(seconds);
    double share = share(step, seconds);
    double earlier = steps[step].value(x, y, 0);
    return share == 0 ? earlier : earlier + share * (steps[step + 1].value(x, y, 0) - earlier);
  }

  @Override
  public void gradient(double x, double y, double seconds, double[] gradient) {
    int step = before(seconds);
    double share = share(step, seconds);
    steps[step].gradient(x, y, 0, gradient);
    if (share != 0) {
      double east = gradient[0];
      double north = gradient[1];
      steps[step + 1].gradient(x, y, 0, gradient);
      gradient[0] = east + share * (gradient[0] - east);
      gradient[1] = north + share * (gradient[1] - north);
    }
  }

  @Override
  public SurfaceRange range() {
    return steps[0].range();
  }

  @Override
  public double crossValidatedError() {
    return steps[0].crossValidatedError();
  }

  @Override
  public double averagedOver() {
    return steps[0].averagedOver();
  }

  private int before(double seconds) {
    int found = Arrays.binarySearch(times, seconds);
    return Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
  }

  private double share(int step, double seconds) {
    double share = (seconds - times[step]) / (times[step + 1] - times[step]);
    return share > 1 ? Double.NaN : Math.max(0, share);
  }
}
