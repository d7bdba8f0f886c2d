package isobench.maps.format.netcdf;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.maps.format.BinaryFile;
import isobench.maps.format.Names;
import isobench.maps.format.NumberType;
import isobench.maps.format.netcdf.Variable.Dimension;
import isobench.plants.BadInput;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the header of CDF-1, CDF-2 (64-bit offsets) or CDF-5 (64-bit data). */
final class ClassicFile {
  private static final int DIMENSIONS = 10;
  private static final int VARIABLES = 11;
  private static final int ATTRIBUTES = 12;
  private static final int TEXT = 2;
  private static final int MAX_LIST = 100_000;
  private static final int MAX_RANK = 32;
  private static final int MAX_ATTRIBUTE = 1 << 24;

  /** By their codes, from 1. The second is text. */
  private static final List<NumberType> TYPES =
      List.of(
          NumberType.INT8,
          NumberType.UINT8,
          NumberType.INT16,
          NumberType.INT32,
          NumberType.FLOAT32,
          NumberType.FLOAT64,
          NumberType.UINT8,
          NumberType.UINT16,
          NumberType.UINT32,
          NumberType.INT64,
          NumberType.UINT64);

  private record Entry(
      String name,
      List<Dimension> dimensions,
      Map<String, Object> attributes,
      int type,
      long begin) {
    /** The unlimited dimension is stored with length 0, and can only come first. */
    boolean hasRecords() {
      return !dimensions.isEmpty() && dimensions.get(0).length() == 0;
    }

    double bytesInRecord() {
      return dimensions.stream()
          .skip(1)
          .mapToDouble(Dimension::length)
          .reduce(TYPES.get(type - 1).bytes(), (a, b) -> a * b);
    }
  }

  private final BinaryFile file;
  private final int version;
  private long position;

  private ClassicFile(BinaryFile file) {
    this.file = file;
    version = take(4).get(3);
  }

  static Contents contents(BinaryFile file) {
    return new ClassicFile(file).parse();
  }

  private Contents parse() {
    long records = version == 5 ? take(8).getLong() : take(4).getInt();
    List<Dimension> dimensions = new ArrayList<>();
    for (int i = list(DIMENSIONS); i > 0; i--) {
      dimensions.add(new Dimension(name(), count(Integer.MAX_VALUE)));
    }
    Map<String, Object> attributes = attributes();
    List<Entry> entries = new ArrayList<>();
    for (int i = list(VARIABLES); i > 0; i--) {
      entries.add(entry(dimensions));
    }
    List<Entry> recorded = entries.stream().filter(Entry::hasRecords).toList();
    // Each variable's part of a record is padded to 4 bytes, unless it is the only one.
    double recordBytes =
        recorded.size() == 1
            ? recorded.get(0).bytesInRecord()
            : recorded.stream()
                .mapToDouble(entry -> 4 * Math.ceil(entry.bytesInRecord() / 4))
                .sum();
    if (records == -1 && !recorded.isEmpty()) { // a file that was streamed leaves the count open
      records = (long) ((double) (file.size() - recorded.get(0).begin()) / recordBytes);
    }
    int steps = (int) Math.max(0, Math.min(Integer.MAX_VALUE, records));
    return new Contents(
        entries.stream().map(entry -> variable(entry, steps, recordBytes)).toList(), attributes);
  }

  private Variable variable(Entry entry, int records, double recordBytes) {
    List<Dimension> dimensions = new ArrayList<>(entry.dimensions());
    if (entry.hasRecords()) {
      dimensions.set(0, new Dimension(dimensions.get(0).name(), records));
    }
    if (entry.type() == TEXT) {
      dimensions.clear(); // of use only for its attributes
    }
    NumberType type = TYPES.get(entry.type() - 1);
    int[] shape = dimensions.stream().mapToInt(Dimension::length).toArray();
    var storage =
        new RowStorage(
            file,
            BIG_ENDIAN,
            entry.begin(),
            shape,
            type.bytes(),
            entry.hasRecords() ? recordBytes : 0);
    return new Variable(entry.name(), dimensions, type, entry.attributes(), storage);
  }

  private Entry entry(List<Dimension> all) {
    String name = name();
    List<Dimension> dimensions = new ArrayList<>();
    for (int i = count(MAX_RANK); i > 0; i--) {
      dimensions.add(all.get(count(all.size() - 1)));
    }
    Map<String, Object> attributes = attributes();
    int type = type();
    take(version == 5 ? 8 : 4); // its size, which overflows in large files and so is worked out
    long begin = version == 1 ? Integer.toUnsignedLong(take(4).getInt()) : take(8).getLong();
    return new Entry(name, dimensions, attributes, type, begin);
  }

  private Map<String, Object> attributes() {
    Map<String, Object> attributes = new HashMap<>();
    for (int i = list(ATTRIBUTES); i > 0; i--) {
      String name = name();
      int type = type();
      ByteBuffer bytes = take((long) count(MAX_ATTRIBUTE) * TYPES.get(type - 1).bytes());
      NumberType stored = TYPES.get(type - 1);
      attributes.put(
          name,
          type == TEXT
              ? text(bytes)
              : new Variable.Numbers(stored.all(bytes), stored.isFloating()));
    }
    return attributes;
  }

  /** The length of a list that has this tag, or is absent. */
  private int list(int tag) {
    int found = take(4).getInt();
    int length = count(MAX_LIST);
    if (found != tag && (found != 0 || length != 0)) {
      throw damaged();
    }
    return length;
  }

  private int type() {
    int type = take(4).getInt();
    if (type < 1 || type > TYPES.size()) {
      throw damaged();
    }
    return type;
  }

  private int count(int most) {
    long count = version == 5 ? take(8).getLong() : take(4).getInt();
    if (count < 0 || count > most) {
      throw damaged();
    }
    return (int) count;
  }

  private String name() {
    return text(take(count(MAX_LIST)));
  }

  private static String text(ByteBuffer bytes) {
    return Names.printable(UTF_8.decode(bytes).toString()).strip();
  }

  /** Everything in the header is padded to 4 bytes. */
  private ByteBuffer take(long length) {
    ByteBuffer bytes = file.read(position, length, BIG_ENDIAN, "its header");
    position += (length + 3) / 4 * 4;
    return bytes;
  }

  private BadInput damaged() {
    return new BadInput("its NetCDF header is damaged before byte " + position);
  }
}
