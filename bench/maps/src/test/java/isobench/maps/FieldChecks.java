package isobench.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.plants.field.Field;

/** Checks that hold for every field. */
public final class FieldChecks {
  private FieldChecks() {}

  /**
   * Walks a straight line in small steps. The gradient must account for each change of value, and
   * must itself change by little in a step: a step or a kink anywhere on the line fails.
   *
   * @param slope a typical size of the gradient
   */
  public static void assertSmoothAlong(
      Field field, double x, double y, double toX, double toY, double slope) {
    int steps = 10_000;
    double dx = (toX - x) / steps;
    double dy = (toY - y) / steps;
    double[] before = new double[2];
    double[] after = new double[2];
    double worstStep = 0;
    double worstKink = 0;
    double value = field.value(x, y, 0);
    field.gradient(x, y, 0, after);
    int withData = 0;
    for (int i = 1; i <= steps; i++) {
      System.arraycopy(after, 0, before, 0, 2);
      field.gradient(x + i * dx, y + i * dy, 0, after);
      double next = field.value(x + i * dx, y + i * dy, 0);
      if (!Double.isNaN(next - value)) {
        withData++;
        double expected = ((before[0] + after[0]) * dx + (before[1] + after[1]) * dy) / 2;
        worstStep = Math.max(worstStep, Math.abs(next - value - expected) / Math.hypot(dx, dy));
        worstKink = Math.max(worstKink, Math.hypot(after[0] - before[0], after[1] - before[1]));
      }
      value = next;
    }
    assertThat(withData).isGreaterThan(steps / 10);
    assertThat(worstStep / slope).as("step").isCloseTo(0, within(5e-3));
    assertThat(worstKink / slope).as("kink").isCloseTo(0, within(0.05));
  }
}
