package isobench.maps.format;

import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Box;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Settles what the coordinates mean in a file that does not say. */
public final class UnstatedSystem {
  private UnstatedSystem() {}

  /** The system that the user gave, or else the one in the .prj file. */
  public static Optional<CoordinateSystem> given(Path map, MapOptions options) throws IOException {
    Optional<Path> sidecar = Sidecars.projection(map);
    if (options.get(Choice.CRS).isPresent() || sidecar.isEmpty()) {
      return options.crs();
    }
    String text = TextFile.open(sidecar.get(), MapOptions.DEFAULT).head();
    return Optional.of(
        understand(
            String.valueOf(sidecar.get().getFileName()),
            () -> CoordinateSystem.parse(fromArcInfo(text))));
  }

  /** Reads a system from some part of a file, and adds the way round it to any failure. */
  public static <T> T understand(String source, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInput e) {
      throw new BadInput(
          "%s: %s; name the system with %s"
              .formatted(
                  source, Names.printable(String.valueOf(e.getMessage())), Choice.CRS.hint()),
          e);
    }
  }

  /**
   * Degrees if the coordinates look like them, and metres otherwise, with a warning wherever the
   * other would have fitted too.
   *
   * @param fine whether the coordinates have fractions or steps of under one unit
   */
  public static CoordinateSystem guess(Box box, boolean fine, Remarks remarks) {
    boolean degrees = looksLikeDegrees(box, fine);
    if (fitsDegrees(box)) {
      remarks.warn(warning(degrees));
    }
    return degrees ? CoordinateSystem.LON_LAT : CoordinateSystem.METRES;
  }

  public static String warning(boolean degrees) {
    return "the file does not say what its coordinates are, and they were taken for %s; if they are not, set %s to %s"
        .formatted(
            degrees ? "lon/lat" : "metres", Choice.CRS.hint(), degrees ? "metres" : "lonlat");
  }

  /** A small survey in metres lies about its own origin. A map in degrees seldom does. */
  public static boolean looksLikeDegrees(Box box, boolean fine) {
    boolean global = box.width() >= 350 && box.south() < 0;
    boolean aboutOrigin =
        Math.abs(box.middleX()) <= 1.1 * box.width()
            && Math.abs(box.middleY()) <= 1.1 * box.height();
    return fitsDegrees(box) && (global || (fine && !aboutOrigin));
  }

  public static boolean fitsDegrees(Box box) {
    double slack = 1e-3; // for coordinates in single precision
    return box.west() >= -360 - slack
        && box.east() <= 720
        && box.width() <= 360 + slack
        && Math.max(-box.south(), box.north()) <= 90 + slack;
  }

  /** The older .prj is lines of a keyword and a value. Its two common cases become PROJ text. */
  private static String fromArcInfo(String text) {
    List<String> words = List.of(Names.fold(text).split("\\s+", -1));
    if (!words.get(0).equals("projection")) {
      return text;
    } else if (words.contains("geographic") && words.contains("dd")) {
      return "lonlat";
    }
    int zone = words.indexOf("zone") + 1;
    int datum = words.indexOf("datum") + 1;
    if (!words.contains("utm") || !words.contains("meters") || zone == 0 || zone == words.size()) {
      throw new BadInput("of ArcInfo's older form, only degrees and UTM in metres are read");
    }
    String datumName = datum == 0 || datum == words.size() ? "wgs84" : words.get(datum);
    boolean south =
        words.get(zone).startsWith("-") || Names.fold(text).matches("(?s).*yshift\\s+10000000.*");
    return "+proj=utm +zone=%s%s +datum=%s"
        .formatted(
            words.get(zone).replace("-", ""),
            south ? " +south" : "",
            datumName.toUpperCase(Locale.ROOT));
  }
}
