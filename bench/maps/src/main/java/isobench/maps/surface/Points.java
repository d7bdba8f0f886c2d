package isobench.maps.surface;

import isobench.plants.BadInput;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Values at distinct places that follow no pattern, or the pattern of a curved grid. */
public final class Points implements Samples {
  /** The most rows or points that one map may hold. */
  public static final int LIMIT = 10_000_000;

  final double[] xs;
  final double[] ys;

  /** NaN where a place has no value. */
  final double[] values;

  /** Whether every place without a value is a hole, and not just a silent station. */
  final boolean masked;

  private final int conflicts;

  private Points(double[] xs, double[] ys, double[] values, boolean masked, int conflicts) {
    this.xs = xs;
    this.ys = ys;
    this.values = values;
    this.masked = masked;
    this.conflicts = conflicts;
  }

  /** The places that were given more than once with different values, and took their mean. */
  public int conflicts() {
    return conflicts;
  }

  /** The same values as a grid, if the places turn out to be the nodes of one. */
  public Optional<Grid> asGrid(boolean longitudes) {
    return Lattice.find(this, longitudes);
  }

  /** The x, and then the y, of each place that has a value. */
  public double[][] places() {
    int[] valued = IntStream.range(0, xs.length).filter(i -> !Double.isNaN(values[i])).toArray();
    return new double[][] {
      Arrays.stream(valued).mapToDouble(i -> xs[i]).toArray(),
      Arrays.stream(valued).mapToDouble(i -> ys[i]).toArray()
    };
  }

  @Override
  public String layout() {
    return String.format(Locale.ROOT, "%d scattered points", xs.length);
  }

  @Override
  public long count() {
    return xs.length;
  }

  @Override
  public Box bounds() {
    return Box.of(xs, ys);
  }

  @Override
  public Tally tally() {
    return Tally.of(values.length, i -> values[i]);
  }

  @Override
  public Surface surface(Fit fit) {
    return fit.degrees() && bounds().width() > GlobalScatter.MIN_WIDTH
        ? new GlobalScatter(this, fit)
        : new ScatteredSurface(xs, ys, values, masked, fit);
  }

  /** A question about a place. */
  public interface PlaceTest {
    boolean test(double x, double y);
  }

  /** Gathers points in any order, repeats included. */
  public static final class Builder {
    private double[] xs = new double[1024];
    private double[] ys = new double[1024];
    private double[] values = new double[1024];
    private int count;

    /** Adds a place, with NaN if it has no value. */
    public void add(double x, double y, double value) {
      if (count == xs.length) {
        if (count == LIMIT) {
          throw tooMany();
        }
        int capacity = Math.min(LIMIT, 2 * count);
        xs = Arrays.copyOf(xs, capacity);
        ys = Arrays.copyOf(ys, capacity);
        values = Arrays.copyOf(values, capacity);
      }
      xs[count] = x + 0.0; // −0 and 0 are one place
      ys[count] = y + 0.0;
      values[count++] = value;
    }

    public int size() {
      return count;
    }

    public Box bounds() {
      return Box.of(Arrays.copyOf(xs, count), Arrays.copyOf(ys, count));
    }

    /** The box round some of the places. */
    public Box bounds(PlaceTest wanted) {
      return Box.of(
          places(wanted).mapToDouble(i -> xs[i]).toArray(),
          places(wanted).mapToDouble(i -> ys[i]).toArray());
    }

    public int count(PlaceTest wanted) {
      return (int) places(wanted).count();
    }

    public void removeIf(PlaceTest unwanted) {
      int[] kept = places((x, y) -> !unwanted.test(x, y)).toArray();
      count = 0;
      Arrays.stream(kept).forEach(i -> add(xs[i], ys[i], values[i]));
    }

    private IntStream places(PlaceTest wanted) {
      return IntStream.range(0, count).filter(i -> wanted.test(xs[i], ys[i]));
    }

    /** The values so far, for the caller to inspect and amend; longer than {@link #size()}. */
    public double[] values() {
      return values;
    }

    /** Merges repeats. Longitudes are made to run on unbroken, over the date line too. */
    public Points build(boolean longitudes, boolean masked) {
      if (longitudes) {
        unwrap();
      }
      int[] slots = new int[Integer.highestOneBit(Math.max(1, count)) * 4];
      int[] merged = new int[count];
      boolean[] differs = new boolean[count];
      int distinct = 0;
      int conflicts = 0;
      for (int i = 0; i < count; i++) {
        int slot = slotOf(i, slots);
        if (slots[slot] == 0) {
          xs[distinct] = xs[i];
          ys[distinct] = ys[i];
          values[distinct] = values[i];
          merged[distinct] = Double.isNaN(values[i]) ? 0 : 1;
          slots[slot] = ++distinct;
        } else if (!Double.isNaN(values[i])) {
          int place = slots[slot] - 1;
          double mean = merged[place]++ == 0 ? values[i] : values[place];
          conflicts += values[i] != mean && !differs[place] ? 1 : 0;
          differs[place] |= values[i] != mean;
          values[place] = mean + (values[i] - mean) / merged[place];
        }
      }
      return new Points(
          Arrays.copyOf(xs, distinct),
          Arrays.copyOf(ys, distinct),
          Arrays.copyOf(values, distinct),
          masked,
          conflicts);
    }

    /** Open addressing: a slot holds one more than the index of its place, or 0. */
    private int slotOf(int point, int[] slots) {
      long hash = Double.doubleToLongBits(xs[point]);
      hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(ys[point]);
      hash = (hash ^ (hash >>> 32)) * 0x9E3779B97F4A7C15L;
      int slot = (int) (hash >>> 36) & (slots.length - 1);
      while (slots[slot] != 0
          && (xs[slots[slot] - 1] != xs[point] || ys[slots[slot] - 1] != ys[point])) {
        slot = (slot + 1) & (slots.length - 1);
      }
      return slot;
    }

    /** Moves the break in the longitudes to the widest band that has no point. */
    private void unwrap() {
      double west = bounds().west();
      boolean[] taken = new boolean[360];
      for (int i = 0; i < count; i++) {
        xs[i] -= xs[i] - west >= 360 ? 360 : 0;
        taken[Math.min(359, (int) (xs[i] - west))] = true;
      }
      int widest = 0;
      int cut = 0;
      int run = 0;
      for (int degree = 0; degree < taken.length; degree++) {
        run = taken[degree] ? 0 : run + 1;
        if (run > widest) {
          widest = run;
          cut = degree;
        }
      }
      // The last run is the band that the file's own longitudes leave out.
      for (int i = 0; widest > run + 1 && i < count; i++) {
        xs[i] += xs[i] - west < cut ? 360 : 0;
      }
    }
  }

  /** The error for a map that is past the limit. */
  public static BadInput tooMany() {
    return new BadInput(
        String.format(
            Locale.ROOT,
            "it has more than %,d points, which is the limit; cut out the part that you need",
            LIMIT));
  }
}
