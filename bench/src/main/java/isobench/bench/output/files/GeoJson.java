package isobench.bench.output.files;

import isobench.bench.output.text.Json;
import isobench.plants.field.Geography;
import isobench.plants.field.Isoline;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Lines on the Earth, as a GeoJSON feature collection (RFC 7946). */
public final class GeoJson {
  /** Keeps about a centimetre. */
  private static final double PER_DEGREE = 1e7;

  private final List<Json> features = new ArrayList<>();

  /** Adds a flown path, given in the flight's metres. */
  public GeoJson path(Geography geography, double[] xs, double[] ys) {
    return line(new Json().put("name", "path"), geography, xs, ys);
  }

  /** Adds an isoline, with its level and length. */
  public GeoJson isoline(Geography geography, Isoline line) {
    return line(
        new Json()
            .put("name", "isoline")
            .put("level", line.level())
            .put("length", line.length())
            .put("closed", line.closed()),
        geography,
        IntStream.range(0, line.size()).mapToDouble(line::x).toArray(),
        IntStream.range(0, line.size()).mapToDouble(line::y).toArray());
  }

  public String text() {
    return new Json().put("type", "FeatureCollection").put("features", features).compact() + "\n";
  }

  /** A line is cut where it crosses the date line, or programs would draw it right round. */
  private GeoJson line(Json properties, Geography geography, double[] xs, double[] ys) {
    List<List<double[]>> parts = new ArrayList<>();
    List<double[]> part = new ArrayList<>();
    parts.add(part);
    for (int i = 0; i < xs.length; i++) {
      double[] here = new double[2];
      geography.toLonLat(xs[i], ys[i], here);
      double[] last = part.isEmpty() ? here : part.get(part.size() - 1);
      if (Math.abs(here[0] - last[0]) > 180) {
        double edge = Math.copySign(180, last[0]);
        double span = here[0] + 2 * edge - last[0];
        double latitude = last[1] + (span == 0 ? 0 : (edge - last[0]) / span) * (here[1] - last[1]);
        part.add(position(edge, latitude));
        part = new ArrayList<>(List.<double[]>of(position(-edge, latitude)));
        parts.add(part);
      }
      if (Double.isFinite(here[0] + here[1])) {
        part.add(position(here[0], here[1]));
      }
    }
    if (parts.get(0).size() >= 2) {
      boolean whole = parts.size() == 1;
      features.add(
          new Json()
              .put("type", "Feature")
              .put("properties", properties)
              .put("geometry.type", whole ? "LineString" : "MultiLineString")
              .put("geometry.coordinates", whole ? part : parts));
    }
    return this;
  }

  private static double[] position(double longitude, double latitude) {
    return new double[] {
      Math.rint(longitude * PER_DEGREE) / PER_DEGREE, Math.rint(latitude * PER_DEGREE) / PER_DEGREE
    };
  }
}
