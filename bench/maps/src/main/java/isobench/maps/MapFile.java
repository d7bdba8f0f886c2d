package isobench.maps;

import isobench.maps.format.Choice;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Remarks;
import isobench.maps.format.UnstatedSystem;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.maps.surface.Surface;
import isobench.plants.BadInput;
import isobench.plants.Sha256;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A map file with a smooth surface through its values. Safe to share between threads. */
public final class MapFile {
  /** The most closed isolines that are listed for a level. */
  public static final int MAX_LOOPS = 20;

  private static final MapCache CACHE = new MapCache();
  private static final int MAX_LEVELS_KEPT = 64;

  private final Path path;
  private final String stamp;
  private final MapData data;
  private final Surface surface;
  private final Box extent;
  private final Map<Double, List<Loop>> loops = new ConcurrentHashMap<>();
  private @Nullable String sha256;

  MapFile(Path path, String stamp, MapData read, MapOptions options) {
    this.path = path;
    this.stamp = stamp;
    if (read.crs().isGeographic() && !UnstatedSystem.fitsDegrees(read.samples().bounds())) {
      throw new BadInput(
          "its coordinates are not longitudes and latitudes; say what they are with "
              + Choice.CRS.hint());
    } else if (options.span() > 0 && read.steps().size() < 2) {
      throw new BadInput("it has no later time step to blend towards");
    }
    var remarks = new Remarks();
    surface = SurfaceChoice.of(read, options, remarks);
    data = read.amended(read.format(), remarks);
    extent = surface.extent();
  }

  /**
   * Reads a map, or returns the one already read if the file has not changed since.
   *
   * @throws BadInput naming the file and the cause
   */
  public static MapFile open(Path path, MapOptions options) {
    if (!Files.isRegularFile(path)) {
      throw new BadInput(path + (Files.exists(path) ? ": it is not a file" : ": no such file"));
    }
    try {
      return CACHE.get(path, options);
    } catch (BadInput e) {
      throw new BadInput(path + ": " + e.getMessage(), e);
    } catch (IOException | UncheckedIOException e) {
      throw new BadInput(path + ": it cannot be read: " + e, e);
    } catch (OutOfMemoryError e) {
      throw new BadInput(
          path + ": it does not fit Java's heap; raise that with -Xmx in ISOBENCH_JAVA_OPTS", e);
    }
  }

  public Path path() {
    return path;
  }

  /** What the file was understood to hold. */
  public MapData data() {
    return data;
  }

  public CoordinateSystem crs() {
    return data.crs();
  }

  /** In the map's own coordinates, out to the edges of its cells. */
  public Box extent() {
    return extent;
  }

  /** The surface at the first time, in the map's own coordinates. */
  public Surface surface() {
    return surface;
  }

  /** The value at a place in the map's own coordinates, or NaN where it has none. */
  public double valueAt(double mapX, double mapY) {
    return surface.value(onMap(mapX), mapY, 0);
  }

  /** Like {@link #valueAt}, but cheap enough for a picture of any map, and perhaps rough. */
  public double sketch(double mapX, double mapY) {
    return surface.sketch(onMap(mapX), mapY);
  }

  /** The field in metres, for a flight from a place in the map's own coordinates. */
  public PlacedMap placeAt(double mapX, double mapY) {
    return new PlacedMap(this, surface, onMap(mapX), mapY);
  }

  /** The largest closed isolines of a level at time 0, the longest first. */
  public List<Loop> loops(double level) {
    if (loops.size() > MAX_LEVELS_KEPT) {
      loops.clear();
    }
    return loops.computeIfAbsent(level, unused -> new LoopFinder(this, level).find());
  }

  /** The file's SHA-256, in hexadecimal. It is worked out when first asked for. */
  public synchronized String sha256() {
    if (sha256 == null) {
      try {
        String taken = Sha256.of(List.of(path));
        if (!MapCache.stamp(path).equals(stamp)) {
          throw new BadInput(path + ": it changed while it was in use");
        }
        sha256 = taken;
      } catch (IOException e) {
        throw new BadInput(path + ": its checksum cannot be taken: " + e, e);
      }
    }
    return sha256;
  }

  /** Turns a longitude by whole circles to where the map keeps it. */
  public double onMap(double mapX) {
    return crs().isGeographic() ? mapX - 360 * Math.rint((mapX - extent.middleX()) / 360) : mapX;
  }
}
