package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes a small classic NetCDF file. A dimension named time is the unlimited one. */
final class CdfBytes {
  static final int SHORT = 3;
  static final int DOUBLE = 6;

  private record Entry(
      String name,
      int type,
      List<String> dimensions,
      Map<String, Object> attributes,
      List<Double> values) {
    boolean hasRecords() {
      return dimensions.contains("time");
    }
  }

  private final int version;
  private final Map<String, Integer> dimensions = new LinkedHashMap<>();
  private final Map<String, Object> globals = new TreeMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final ByteBuffer out = ByteBuffer.allocate(1 << 14);

  CdfBytes(int version) {
    this.version = version;
  }

  /** The file's own. */
  CdfBytes attributes(Map<String, Object> attributes) {
    globals.putAll(attributes);
    return this;
  }

  CdfBytes dimension(String name, int length) {
    dimensions.put(name, length);
    return this;
  }

  /** A dimension with its coordinates. */
  CdfBytes axis(String name, String units, double... values) {
    return dimension(name, values.length)
        .variable(name, DOUBLE, name, Map.of("units", units), values);
  }

  /**
   * Attributes are strings, numbers, or arrays of doubles or ints. Dimensions are parted by blanks.
   */
  CdfBytes variable(
      String name, int type, String along, Map<String, Object> attributes, double... values) {
    List<String> names = along.isEmpty() ? List.of() : List.of(along.split(" ", -1));
    entries.add(
        new Entry(
            name, type, names, new TreeMap<>(attributes), Arrays.stream(values).boxed().toList()));
    return this;
  }

  byte[] bytes() {
    int records = dimensions.getOrDefault("time", 0);
    out.put(new byte[] {'C', 'D', 'F', (byte) version});
    count(records).putInt(10);
    count(dimensions.size());
    dimensions.forEach((name, length) -> text(name).count(name.equals("time") ? 0 : length));
    out.putInt(globals.isEmpty() ? 0 : 12);
    count(globals.size());
    globals.forEach(this::attribute);
    out.putInt(11);
    count(entries.size());
    List<Integer> slots = entries.stream().map(this::describe).toList();
    for (int record = -1; record < records; record++) {
      for (int i = 0; i < entries.size(); i++) {
        Entry entry = entries.get(i);
        if (entry.hasRecords() == record >= 0) {
          if (record <= 0) {
            out.putInt(slots.get(i), out.position());
          }
          int size = entry.values().size() / (record < 0 ? 1 : records);
          int from = Math.max(0, record) * size;
          entry.values().subList(from, from + size).forEach(value -> put(entry.type(), value));
          pad();
        }
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Returns where the low half of the variable's offset is to go. */
  private int describe(Entry entry) {
    text(entry.name()).count(entry.dimensions().size());
    entry.dimensions().forEach(name -> count(List.copyOf(dimensions.keySet()).indexOf(name)));
    out.putInt(12);
    count(entry.attributes().size());
    entry.attributes().forEach(this::attribute);
    out.putInt(entry.type());
    count(0).position(out.position() + (version == 1 ? 4 : 8));
    return out.position() - 4;
  }

  private void attribute(String name, Object value) {
    text(name);
    out.putInt(value instanceof String ? 2 : value instanceof int[] ? 4 : DOUBLE);
    if (value instanceof String words) {
      text(words);
    } else if (value instanceof int[] integers) {
      count(integers.length);
      Arrays.stream(integers).forEach(out::putInt);
    } else {
      double[] numbers =
          value instanceof Number number ? new double[] {number.doubleValue()} : (double[]) value;
      count(numbers.length);
      Arrays.stream(numbers).forEach(out::putDouble);
    }
  }

  private void put(int type, double value) {
    if (type == SHORT) {
      out.putShort((short) value);
    } else {
      out.putDouble(value);
    }
  }

  private CdfBytes text(String text) {
    count(text.getBytes(UTF_8).length).put(text.getBytes(UTF_8));
    pad();
    return this;
  }

  private ByteBuffer count(int count) {
    return version == 5 ? out.putLong(count) : out.putInt(count);
  }

  private void pad() {
    out.position((out.position() + 3) / 4 * 4);
  }
}
