package isobench.maps.format.netcdf;

import isobench.maps.format.NumberType;
import isobench.plants.BadInput;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/**
 * A variable, whichever form of NetCDF it came from.
 *
 * @param name with its groups, as in "PRODUCT/latitude"
 * @param dimensions the slowest first
 * @param attributes each a string or {@link Numbers}
 */
record Variable(
    String name,
    List<Dimension> dimensions,
    NumberType type,
    Map<String, Object> attributes,
    Storage storage) {

  record Dimension(String name, int length) {}

  /** An attribute's numbers, and whether the file gives them in floating point. */
  static final class Numbers {
    final double[] values;
    final boolean floating;

    Numbers(double[] values, boolean floating) {
      this.values = values;
      this.floating = floating;
    }
  }

  /** Takes a stored number and its position in a slice. */
  interface Sink {
    void accept(int position, double stored);
  }

  /** Empty if the attribute is absent or no text. */
  String text(String attribute) {
    return attributes.get(attribute) instanceof String text ? text.strip() : "";
  }

  double[] numbers(String attribute) {
    return attributes.get(attribute) instanceof Numbers numbers ? numbers.values : new double[0];
  }

  boolean isFloating(String attribute) {
    return attributes.get(attribute) instanceof Numbers numbers && numbers.floating;
  }

  double number(String attribute, double fallback) {
    return numbers(attribute).length > 0 ? numbers(attribute)[0] : fallback;
  }

  /** Without its groups. */
  String shortName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /**
   * Reads a slice, with the last of its dimensions fastest. What was never written comes as NaN.
   *
   * @param along one or two of the dimensions, to be read whole
   * @param picks the step along each other dimension; 0 where it has none
   */
  void read(List<Dimension> along, Map<Dimension, Integer> picks, NumberType as, Sink sink) {
    int[] block = storage.blockShape();
    int[] strides = new int[block.length];
    int[] corner = new int[block.length];
    int first = 0;
    int count = 1;
    for (int d = block.length - 1; d >= 0; d--) {
      int pick = along.contains(dimensions.get(d)) ? 0 : picks.getOrDefault(dimensions.get(d), 0);
      corner[d] = pick - pick % block[d];
      first += pick % block[d] * count;
      strides[d] = count;
      count *= block[d];
    }
    int inner = dimensions.indexOf(along.get(along.size() - 1));
    int outer = along.size() == 2 ? dimensions.indexOf(along.get(0)) : -1;
    int width = dimensions.get(inner).length();
    int height = outer < 0 ? 1 : dimensions.get(outer).length();
    int blockHeight = outer < 0 ? 1 : block[outer];
    for (int top = 0; top < height; top += blockHeight) {
      for (int left = 0; left < width; left += block[inner]) {
        if (outer >= 0) {
          corner[outer] = top;
        }
        corner[inner] = left;
        ByteBuffer bytes = storage.block(corner);
        if (bytes != null && bytes.limit() / as.bytes() < count) {
          throw new BadInput("it is damaged: a chunk of " + name + " is too short");
        }
        for (int row = 0; row < Math.min(blockHeight, height - top); row++) {
          int from = first + (outer < 0 ? 0 : row * strides[outer]);
          int to = (top + row) * width + left;
          for (int i = 0; i < Math.min(block[inner], width - left); i++) {
            sink.accept(
                to + i, bytes == null ? Double.NaN : as.get(bytes, from + i * strides[inner]));
          }
        }
      }
    }
  }
}
