package isobench.bench.study.campaign;

import isobench.bench.output.text.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Passes and failures over every pair of keys: all runs counted in cells, and some as points. */
final class PassMap {
  static final int MOST_POINTS = 2000;

  /** Its multiples spread evenly, and keep step with no grid. */
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private static final class Pair {
    final int across;
    final int up;
    final int[] runs;
    final int[] failed;

    Pair(int across, int up, int cells) {
      this.across = across;
      this.up = up;
      runs = new int[cells];
      failed = new int[cells];
    }
  }

  private static final class Point {
    final int run;
    final boolean passed;
    final double headroom;
    final double[] places;

    Point(RunRow row, double[] places) {
      run = row.run();
      passed = row.passed();
      headroom = row.figure("headroom");
      this.places = places;
    }

    Json json() {
      Json json = new Json().put("run", run).put("passed", passed);
      return json.put("places", places).put("headroom", 100 * headroom);
    }
  }

  private final List<KeyAxis> axes;
  private final double shareShown;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();

  PassMap(List<KeyAxis> axes, int runs) {
    this.axes = axes;
    shareShown = (double) MOST_POINTS / runs;
    for (int across = 0; across < axes.size(); across++) {
      for (int up = across + 1; up < axes.size(); up++) {
        pairs.add(new Pair(across, up, axes.get(across).bins() * axes.get(up).bins()));
      }
    }
  }

  void add(RunRow row, double[] places, int[] bins) {
    int failure = row.passed() ? 0 : 1;
    for (Pair pair : pairs) {
      int cell = bins[pair.across] * axes.get(pair.up).bins() + bins[pair.up];
      pair.runs[cell]++;
      pair.failed[cell] += failure;
    }
    if (row.run() * GOLDEN % 1 < shareShown) {
      points.add(new Point(row, places));
    }
  }

  /** For the page's script. */
  Json json(Boundary boundary) {
    List<Json> maps = new ArrayList<>();
    for (Pair pair : pairs) {
      maps.add(
          boundary
              .between(pair.across, pair.up)
              .put("across", pair.across)
              .put("up", pair.up)
              .put("runs", Arrays.stream(pair.runs).boxed().toList())
              .put("failed", Arrays.stream(pair.failed).boxed().toList()));
    }
    return new Json()
        .put("keys", axes.stream().map(KeyAxis::json).toList())
        .put("pairs", maps)
        .put("alone", IntStream.range(0, axes.size()).mapToObj(boundary::along).toList())
        .put("points", points.stream().map(Point::json).toList());
  }
}
