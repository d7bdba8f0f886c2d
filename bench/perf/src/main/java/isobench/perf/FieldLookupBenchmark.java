package isobench.perf;

import isobench.maps.surface.Cells;
import isobench.maps.surface.Fit;
import isobench.maps.surface.Grid;
import isobench.maps.surface.GridAxis;
import isobench.maps.surface.Points;
import isobench.plants.field.CircularField;
import isobench.plants.field.Field;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of a look-up on maps of many sizes, along a lap of ten data spacings in radius. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls build()
public class FieldLookupBenchmark {
  private static final int SAMPLES = 1 << 12;

  /** The kind, and about how many values it holds. */
  @Param({"formula/1", "grid/1e4", "grid/1e8", "points/1e3", "points/1e6"})
  public String map;

  private final double[] xs = new double[SAMPLES];
  private final double[] ys = new double[SAMPLES];
  private final double[] gradient = new double[2];
  private Field field;
  private int next;

  /** Makes the map, with one value to each square metre. */
  @Setup
  public void build() {
    int side = (int) Math.sqrt(Double.parseDouble(map.substring(map.indexOf('/') + 1)));
    var random = new Random(1);
    var fit = new Fit(false, 1, 0, 0);
    if (map.startsWith("grid")) {
      Cells cells = Cells.allocate((long) side * side, false, 1, 0);
      for (int i = 0; i < cells.size(); i++) {
        cells.set(i, random.nextFloat());
      }
      GridAxis axis = GridAxis.even(0, 1, side, false);
      field = Grid.byRows(axis, axis, cells).surface(fit);
    } else if (map.startsWith("points")) {
      var points = new Points.Builder();
      for (int i = 0; i < side * side; i++) {
        points.add(random.nextDouble(side), random.nextDouble(side), random.nextDouble());
      }
      field = points.build(false, false).surface(fit);
    } else {
      field = new CircularField(30, 0.1, 0, 0);
    }
    for (int i = 0; i < SAMPLES; i++) {
      xs[i] = side / 2.0 + 10 * Math.cos(2 * Math.PI * i / SAMPLES);
      ys[i] = side / 2.0 + 10 * Math.sin(2 * Math.PI * i / SAMPLES);
    }
  }

  @Benchmark
  public double value() {
    next = (next + 1) % SAMPLES;
    return field.value(xs[next], ys[next], 0);
  }

  @Benchmark
  public double gradient() {
    next = (next + 1) % SAMPLES;
    field.gradient(xs[next], ys[next], 0, gradient);
    return gradient[0];
  }
}
