package isobench.bench.output.report;

import isobench.bench.output.text.Json;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/**
 * A chart's arrays, as little-endian floats in base64: a third of the size of decimals, and far
 * quicker to write. They stand beside the chart's JSON, so that nothing has to scan them for
 * escapes.
 */
final class PackedArrays {
  private final List<String> arrays = new ArrayList<>();

  /**
   * Keeps an array, and gives what stands for it in the JSON. The floats count from the value that
   * is nearest to zero, so that a far origin costs no precision.
   */
  Json pack(double[] values) {
    double origin = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      if (value < least && -value < least) {
        origin = value;
        least = Math.abs(value);
      }
    }
    float[] floats = new float[values.length];
    for (int i = 0; i < floats.length; i++) {
      floats[i] = (float) (values[i] - origin);
    }
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * floats.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(floats);
    arrays.add(Base64.getEncoder().encodeToString(bytes.array()));
    return new Json().put("origin", origin).put("floats", arrays.size() - 1);
  }

  Json pack(Series series) {
    return new Json().put("x", pack(series.x())).put("y", pack(series.y()));
  }

  /** The markup for a chart's JSON, followed by the arrays that it stands for. */
  String after(Json chart) {
    return String.join(
        "",
        Html.data(chart),
        "<script type=\"text/plain\">",
        String.join(" ", arrays),
        "</script>");
  }
}
