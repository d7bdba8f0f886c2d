package isobench.maps;

import isobench.maps.surface.Box;
import isobench.plants.Maths;
import isobench.plants.field.Isoline;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds a level's closed isolines. It sketches the map on a raster, takes each region that lies
 * wholly above or below the level, and traces the true line round the largest of them. Lines that
 * lie within a pixel of each other share a region, so it then traces what is left of the outlines.
 */
final class LoopFinder {

  private static final int MAX_TRIES = 100;
  private static final int MAX_EDGES_LOOKED_AT = 400;
  private static final int MAX_EDGES_TRACED = 20;
  private static final int MIN_PIXELS = 200 * 200;
  private static final int MAX_PIXELS = 1200 * 1200;

  /** The rows that are sketched together, since a look-up is cheap beside the last few. */
  private static final int STRIP = 6;

  private static final byte NO_DATA = 0;
  private static final byte BELOW = 1;
  private static final byte ABOVE = 2;

  /** A region's lowest pixel, which lies on its outer edge, and the length of its outline. */
  private record Region(int pixel, int size) {}

  private final MapFile map;
  private final double level;
  private final Box box;
  private final int width;
  private final int height;
  private final boolean wraps;

  /** The pixels that a traced line passes through. */
  private final BitSet traced = new BitSet();

  LoopFinder(MapFile map, double level) {
    this.map = map;
    this.level = level;
    box = map.extent();
    wraps = map.crs().isGeographic() && box.width() > 359.99;
    double pixels = Math.max(MIN_PIXELS, Math.min(MAX_PIXELS, 9 * map.data().samples().count()));
    width = (int) Math.max(8, Math.min(pixels / 8, Math.sqrt(pixels * box.width() / box.height())));
    height = (int) (pixels / width);
  }

  List<Loop> find() {
    List<Loop> loops = new ArrayList<>();
    Consumer<Loop> keep =
        loop -> {
          if (loops.stream().noneMatch(known -> isSame(known, loop))) {
            loops.add(loop);
          }
        };
    byte[] sides = sides();
    List<Region> regions = regions(sides);
    regions.sort(Comparator.comparingInt(Region::size).reversed());
    for (Region region : regions.subList(0, Math.min(MAX_TRIES, regions.size()))) {
      if (loops.size() < MapFile.MAX_LOOPS) {
        trace(region.pixel(), false).ifPresent(keep);
      }
    }
    int[] edges =
        IntStream.range(width, sides.length)
            .filter(pixel -> sides[pixel] + sides[pixel - width] == ABOVE + BELOW)
            .toArray();
    int tries = 0;
    for (int k = 0;
        k < Math.min(edges.length, MAX_EDGES_LOOKED_AT) && tries < MAX_EDGES_TRACED;
        k++) {
      // A golden-ratio sequence, so that the longer a line is, the sooner it is met.
      int pixel = edges[(int) (k * 0.6180339887498949 % 1 * edges.length)];
      if (!traced.get(pixel) && !traced.get(pixel - width)) {
        tries++;
        trace(pixel, true).ifPresent(keep);
      }
    }
    loops.sort(Comparator.comparingDouble(loop -> -loop.line().length()));
    return loops.stream().limit(MapFile.MAX_LOOPS).toList();
  }

  private byte[] sides() {
    byte[] sides = new byte[width * height];
    for (int bottom = 0; bottom < height; bottom += STRIP) {
      for (int column = 0; column < width; column++) {
        for (int row = bottom; row < Math.min(height, bottom + STRIP); row++) {
          int pixel = row * width + column;
          double value = map.sketch(x(pixel), y(pixel));
          sides[pixel] = Double.isNaN(value) ? NO_DATA : value > level ? ABOVE : BELOW;
        }
      }
    }
    return sides;
  }

  /** Flood-fills each region, and keeps those whose outer edge may be all isoline. */
  private List<Region> regions(byte[] sides) {
    List<Region> regions = new ArrayList<>();
    boolean[] seen = new boolean[sides.length];
    int[] queue = new int[sides.length];
    for (int first = 0; first < sides.length; first++) {
      if (seen[first] || sides[first] == NO_DATA) {
        continue;
      }
      seen[first] = true;
      queue[0] = first;
      int count = 1;
      int outline = 0;
      boolean enclosed = first >= width && sides[first - width] != NO_DATA;
      for (int next = 0; next < count; next++) {
        for (int direction = 0; direction < 4; direction++) {
          int neighbour = neighbour(queue[next], direction);
          if (neighbour < 0) {
            enclosed = false;
          } else if (sides[neighbour] != sides[first]) {
            outline++;
          } else if (!seen[neighbour]) {
            seen[neighbour] = true;
            queue[count++] = neighbour;
          }
        }
      }
      if (enclosed) {
        regions.add(new Region(first, outline));
      }
    }
    return regions;
  }

  private int neighbour(int pixel, int direction) {
    int column = pixel % width + (direction == 0 ? 1 : direction == 1 ? -1 : 0);
    int row = pixel / width + (direction == 2 ? 1 : direction == 3 ? -1 : 0);
    column = wraps ? Math.floorMod(column, width) : column;
    return column < 0 || column >= width || row < 0 || row >= height ? -1 : row * width + column;
  }

  /** The line that passes between a pixel and the one south of it, if it closes. */
  private Optional<Loop> trace(int pixel, boolean hidden) {
    double x = x(pixel);
    double inside = y(pixel);
    double outside = y(pixel - width);
    boolean above = map.valueAt(x, inside) > level;
    for (int step = 0; step < 20; step++) {
      double middle = (inside + outside) / 2;
      if ((map.valueAt(x, middle) > level) == above) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return from(x, inside, hidden)
        .flatMap(
            first -> {
              Isoline line = first.line();
              int start = straightest(line);
              PlacedMap placed = first.placed();
              return from(
                  placed.mapX(line.x(start), line.y(start)),
                  placed.mapY(line.x(start), line.y(start)),
                  hidden);
            });
  }

  private Optional<Loop> from(double mapX, double mapY, boolean hidden) {
    PlacedMap placed = map.placeAt(mapX, mapY);
    Optional<Isoline> found = Isoline.trace(placed, level, placed.startX(), placed.startY(), 0);
    found.ifPresent(line -> mark(placed, line));
    return found
        .filter(Isoline::closed)
        .map(line -> new Loop(map.onMap(mapX), mapY, placed, line, hidden));
  }

  private void mark(PlacedMap placed, Isoline line) {
    double lastColumn = Double.NaN;
    double lastRow = Double.NaN;
    for (int i = 0; i < line.size(); i++) {
      double column =
          (map.onMap(placed.mapX(line.x(i), line.y(i))) - box.west()) / box.width() * width;
      double row = (placed.mapY(line.x(i), line.y(i)) - box.south()) / box.height() * height;
      double apart = Math.max(Math.abs(column - lastColumn), Math.abs(row - lastRow));
      // A step of half the width is one across the seam of a global map.
      for (int step = 0; step <= 4 * apart && apart < Math.max(width, height) / 2.0; step++) {
        double share = step / (4 * apart + 1);
        int across = (int) (column + share * (lastColumn - column));
        int up = (int) (row + share * (lastRow - row));
        if (across >= 0 && across < width && up >= 0 && up < height) {
          traced.set(up * width + across);
        }
      }
      lastColumn = column;
      lastRow = row;
    }
  }

  /**
   * The start of the longest run of vertices. They are spaced by how fast the line and its slope
   * change, so there the law has the most time to settle.
   */
  private static int straightest(Isoline line) {
    int run = Math.min(10, line.size() - 1);
    int best = 0;
    for (int i = 1; i + run < line.size(); i++) {
      if (line.distance(i + run) - line.distance(i)
          > line.distance(best + run) - line.distance(best)) {
        best = i;
      }
    }
    return best;
  }

  /** One line can bound two regions of the raster, where a thin neck falls between its pixels. */
  private boolean isSame(Loop a, Loop b) {
    double length = a.line().length();
    if (Math.abs(length - b.line().length()) > 0.02 * length) {
      return false;
    }
    Isoline line = a.line();
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < line.size(); i++) {
      double dx = map.onMap(a.placed().mapX(line.x(i), line.y(i))) - b.mapX();
      double dy = a.placed().mapY(line.x(i), line.y(i)) - b.mapY();
      nearest = Math.min(nearest, Maths.length(dx, dy));
    }
    return nearest * map.crs().unit() < 0.02 * length;
  }

  private double x(int pixel) {
    return box.west() + box.width() * (pixel % width + 0.5) / width;
  }

  private double y(int pixel) {
    int row = pixel / width;
    return box.south() + box.height() * (row + 0.5) / height;
  }
}
