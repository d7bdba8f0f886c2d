package isobench.maps.surface;

import isobench.plants.BadInput;
import java.util.Locale;

/**
 * A grid's stored numbers, in single precision where that loses nothing. A reader fills them once.
 * NaN marks a missing cell.
 */
public final class Cells {
  /** The most cells that one map may hold, over all the time steps that it loads. */
  private static final long LIMIT = 400_000_000;

  private final float[] narrow;
  private final double[] wide;
  private final double scale;
  private final double offset;

  private Cells(float[] narrow, double[] wide, double scale, double offset) {
    this.narrow = narrow;
    this.wide = wide;
    this.scale = scale;
    this.offset = offset;
  }

  /** Cells whose value is offset + scale × the number stored. */
  public static Cells allocate(long count, boolean doubles, double scale, double offset) {
    requireRoom((double) count, doubles);
    return new Cells(
        new float[doubles ? 0 : (int) count], new double[doubles ? (int) count : 0], scale, offset);
  }

  /** Refuses a count that is past the limit, or that could never fit the heap. */
  public static void requireRoom(double count, boolean doubles) {
    if (count > LIMIT) {
      throw new BadInput(
          String.format(
              Locale.ROOT,
              "it has %,.0f cells, and the limit is %,d; cut out the part that you need",
              count,
              LIMIT));
    }
    double megabytes = count * (doubles ? Double.BYTES : Float.BYTES) / 1e6;
    double heap = (double) Runtime.getRuntime().maxMemory() / 1e6;
    if (megabytes > heap) {
      throw new BadInput(
          String.format(
              Locale.ROOT,
              "its cells need %.0f MB, and Java's heap is %.0f MB; raise it with -Xmx in ISOBENCH_JAVA_OPTS",
              megabytes,
              heap));
    }
  }

  /** Stores a number. Infinities count as missing. */
  public void set(int index, double stored) {
    double kept = Double.isInfinite(stored) ? Double.NaN : stored;
    if (wide.length > 0) {
      wide[index] = kept;
    } else {
      narrow[index] = (float) kept;
    }
  }

  /** These cells if they can hold the number exactly, or else a copy in double precision. */
  public Cells ableToHold(double stored) {
    if (wide.length > 0 || (float) stored == stored || Double.isNaN(stored)) {
      return this;
    }
    Cells copy = allocate(narrow.length, true, scale, offset);
    for (int i = 0; i < narrow.length; i++) {
      copy.wide[i] = narrow[i];
    }
    return copy;
  }

  public double get(int index) {
    return offset + scale * (wide.length > 0 ? wide[index] : narrow[index]);
  }

  /** So many values, a step apart. */
  void copy(int first, int step, double[] into, int count) {
    for (int i = 0; i < count; i++) {
      into[i] = get(first + step * i);
    }
  }

  public int size() {
    return narrow.length + wide.length;
  }
}
