package isobench.maps;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;

/** Writes a small GeoTIFF of floats. The cell in column i and row j holds 100j + i. */
final class TiffBytes {
  static final int WIDTH = 20;
  static final int HEIGHT = 18;

  private final Map<Integer, Object> tags = new TreeMap<>();
  private final ByteOrder order;
  private final int word;
  private final int blockWidth;
  private final int blockHeight;

  /** Cells of 30 m in UTM zone 31, whose north-west corner is at (500000, 5000000). */
  TiffBytes(ByteOrder order, boolean big, boolean tiled) {
    this.order = order;
    word = big ? 8 : 4;
    blockWidth = tiled ? 16 : WIDTH;
    blockHeight = tiled ? 16 : 6;
    tag(256, WIDTH).tag(257, HEIGHT).tag(258, 32).tag(259, 8).tag(339, 3);
    if (tiled) {
      tag(322, blockWidth).tag(323, blockHeight);
    } else {
      tag(278, blockHeight);
    }
    set(33550, new double[] {30, 30, 0}).set(33922, new double[] {0, 0, 0, 5e5, 5e6, 0});
    tag(34735, 1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 32631);
  }

  TiffBytes() {
    this(ByteOrder.LITTLE_ENDIAN, false, false);
  }

  TiffBytes tag(int number, int... values) {
    return set(number, values);
  }

  /** An int[], a double[] or a string; null removes the tag. */
  TiffBytes set(int number, Object value) {
    tags.compute(number, (key, old) -> value);
    return this;
  }

  byte[] bytes() {
    ByteBuffer out = ByteBuffer.allocate(1 << 14).order(order);
    out.putShort((short) (order.equals(ByteOrder.BIG_ENDIAN) ? 0x4d4d : 0x4949));
    out.putShort((short) (word == 8 ? 43 : 42)).putShort((short) 8).position(16);
    List<Integer> starts = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int top = 0; top < HEIGHT; top += blockHeight) {
      for (int left = 0; left < WIDTH; left += blockWidth) {
        starts.add(out.position());
        lengths.add(deflateBlock(left, top, out));
      }
    }
    boolean tiled = tags.containsKey(322);
    tag(tiled ? 324 : 273, starts.stream().mapToInt(i -> i).toArray());
    tag(tiled ? 325 : 279, lengths.stream().mapToInt(i -> i).toArray());
    int directory = out.position();
    int spare = directory + 16 + tags.size() * (4 + 2 * word);
    putWord(out.position(word), directory).position(directory);
    if (word == 8) {
      out.putLong(tags.size());
    } else {
      out.putShort((short) tags.size());
    }
    for (Map.Entry<Integer, Object> tag : tags.entrySet()) {
      spare = putTag(out, tag.getKey(), tag.getValue(), spare);
    }
    return Arrays.copyOf(out.array(), spare);
  }

  private int deflateBlock(int left, int top, ByteBuffer out) {
    ByteBuffer block = ByteBuffer.allocate(4 * blockWidth * blockHeight).order(order);
    for (int i = 0; block.hasRemaining(); i++) {
      int row = top + i / blockWidth;
      block.putFloat(100f * row + left + i % blockWidth);
    }
    var deflater = new Deflater();
    deflater.setInput(block.array());
    deflater.finish();
    return deflater.deflate(out);
  }

  private int putTag(ByteBuffer out, int number, Object value, int spare) {
    ByteBuffer data = ByteBuffer.allocate(1 << 10).order(order);
    int type = value instanceof int[] ? 4 : value instanceof double[] ? 12 : 2;
    if (value instanceof int[] integers) {
      Arrays.stream(integers).forEach(data::putInt);
    } else if (value instanceof double[] doubles) {
      Arrays.stream(doubles).forEach(data::putDouble);
    } else {
      (value + "\0").chars().forEach(c -> data.put((byte) c));
    }
    int length = data.position();
    putWord(
        out.putShort((short) number).putShort((short) type),
        length / (type == 4 ? 4 : type == 12 ? 8 : 1));
    if (length <= word) {
      out.put(data.array(), 0, word);
      return spare;
    }
    putWord(out, spare).put(spare, data.array(), 0, length);
    return spare + length;
  }

  private ByteBuffer putWord(ByteBuffer out, int value) {
    return word == 8 ? out.putLong(value) : out.putInt(value);
  }
}
