package isobench.maps.format.tiff;

import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.maps.format.BinaryFile;
import isobench.maps.format.NumberType;
import isobench.plants.BadInput;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The tags of one image in a TIFF file. */
final class Directory {
  /** The tags that are read, by their numbers in the specifications. */
  enum Tag {
    SUBFILE_TYPE(254),
    WIDTH(256),
    HEIGHT(257),
    BITS_PER_SAMPLE(258),
    COMPRESSION(259),
    STRIP_OFFSETS(273),
    SAMPLES_PER_PIXEL(277),
    ROWS_PER_STRIP(278),
    STRIP_BYTE_COUNTS(279),
    PLANAR_CONFIGURATION(284),
    PREDICTOR(317),
    TILE_WIDTH(322),
    TILE_HEIGHT(323),
    TILE_OFFSETS(324),
    TILE_BYTE_COUNTS(325),
    EXTRA_SAMPLES(338),
    SAMPLE_FORMAT(339),
    PIXEL_SCALE(33550),
    TIE_POINTS(33922),
    TRANSFORMATION(34264),
    GEO_KEYS(34735),
    GEO_DOUBLES(34736),
    GEO_TEXTS(34737),
    GDAL_METADATA(42112),
    GDAL_NO_DATA(42113);

    private final int number;

    Tag(int number) {
      this.number = number;
    }
  }

  private static final Map<Integer, NumberType> TYPES =
      Map.ofEntries(
          Map.entry(1, NumberType.UINT8),
          Map.entry(2, NumberType.UINT8), // text
          Map.entry(3, NumberType.UINT16),
          Map.entry(4, NumberType.UINT32),
          Map.entry(6, NumberType.INT8),
          Map.entry(7, NumberType.UINT8),
          Map.entry(8, NumberType.INT16),
          Map.entry(9, NumberType.INT32),
          Map.entry(11, NumberType.FLOAT32),
          Map.entry(12, NumberType.FLOAT64),
          Map.entry(16, NumberType.UINT64),
          Map.entry(17, NumberType.INT64));

  private static final int MAX_TAGS = 1 << 16;
  private static final int MAX_COUNT = 1 << 24;

  private record Entry(int type, long count, long position) {}

  final BinaryFile file;
  final ByteOrder order;

  /** The bytes in an offset: 4, or 8 in a BigTIFF. */
  private final int word;

  private final Map<Integer, Entry> entries = new HashMap<>();
  private final long next;

  private Directory(BinaryFile file, ByteOrder order, int word, long offset) {
    this.file = file;
    this.order = order;
    this.word = word;
    int countBytes = word == 4 ? 2 : 8;
    long count = unsigned(offset, countBytes);
    if (count > MAX_TAGS) {
      throw new BadInput("it is damaged: it claims " + count + " TIFF tags");
    }
    long at = offset + countBytes;
    for (int i = 0; i < count; i++, at += 4 + 2L * word) {
      var entry = new Entry((int) unsigned(at + 2, 2), unsigned(at + 4, word), at + 4 + word);
      entries.put((int) unsigned(at, 2), entry);
    }
    next = unsigned(at, word);
  }

  static Directory first(BinaryFile file) {
    ByteBuffer start = file.read(0, 16, ByteOrder.BIG_ENDIAN, "its header");
    start.order(start.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    return start.getShort(2) == 42
        ? new Directory(file, start.order(), 4, Integer.toUnsignedLong(start.getInt(4)))
        : new Directory(file, start.order(), 8, start.getLong(8));
  }

  Optional<Directory> next() {
    return next == 0 ? Optional.empty() : Optional.of(new Directory(file, order, word, next));
  }

  boolean has(Tag tag) {
    return entries.containsKey(tag.number);
  }

  /** None if the tag is absent. */
  double[] numbers(Tag tag) {
    return has(tag) ? type(tag).all(bytes(tag)) : new double[0];
  }

  long integer(Tag tag, long fallback) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? fallback : (long) numbers[0];
  }

  String text(Tag tag) {
    return has(tag) ? UTF_8.decode(bytes(tag)).toString().replace("\0", "") : "";
  }

  private NumberType type(Tag tag) {
    NumberType type = TYPES.get(entry(tag).type());
    if (type == null || entry(tag).count() > MAX_COUNT) {
      throw new BadInput("it is damaged: TIFF tag " + tag.number + " has a wrong type or length");
    }
    return type;
  }

  /** A value that is short enough stands in place of its offset. */
  private ByteBuffer bytes(Tag tag) {
    long length = entry(tag).count() * type(tag).bytes();
    long position = length <= word ? entry(tag).position() : unsigned(entry(tag).position(), word);
    return file.read(position, length, order, "TIFF tag " + tag.number);
  }

  private Entry entry(Tag tag) {
    return Objects.requireNonNull(entries.get(tag.number));
  }

  private long unsigned(long offset, int bytes) {
    ByteBuffer buffer = file.read(offset, bytes, order, "its list of tags");
    return (long) NumberType.of('u', bytes).orElseThrow().get(buffer, 0);
  }
}
