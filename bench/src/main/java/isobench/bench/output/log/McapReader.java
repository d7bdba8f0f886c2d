package isobench.bench.output.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.bench.scenario.text.FileErrors;
import isobench.plants.BadInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** Reads an MCAP file's records from its start, and stops at the first that is not whole. */
final class McapReader implements AutoCloseable {
  /** The largest of ours holds the scenario, which is at most eight files of 1 MiB. */
  private static final int LONGEST_RECORD = 32 << 20;

  private static final byte[] MAGIC = little(Long.BYTES).putLong(Mcap.MAGIC).array();

  private final Path file;
  private final InputStream in;
  private final CRC32 crc = new CRC32();
  private final ByteBuffer prefix = little(Mcap.PREFIX_BYTES);
  private ByteBuffer content = little(1 << 12);
  private long offset;
  private long recordStart;
  private boolean over;
  private Optional<String> flaw = Optional.empty();

  McapReader(Path file) {
    this.file = file;
    try {
      in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    } catch (IOException failure) {
      throw FileErrors.unreadable(file, failure);
    }
  }

  /** Moves to the next record, if there is a whole one. */
  boolean next() {
    if (over || (offset == 0 && !readMagic())) {
      return false;
    }
    recordStart = offset;
    int crcSoFar = (int) crc.getValue();
    if (!fill(prefix, Mcap.PREFIX_BYTES)) {
      return false;
    }
    long length = prefix.getLong(1);
    if (opcode() == 0 || length < 0 || length > LONGEST_RECORD) {
      return damaged();
    }
    if (length > content.capacity()) {
      content = little((int) length);
    }
    if (!fill(content, (int) length)) {
      return false;
    }
    if (opcode() == Mcap.DATA_END && length >= 4 && !matches(content.getInt(0), crcSoFar)) {
      return stop("is damaged: its checksum does not match");
    } else if (opcode() == Mcap.FOOTER) {
      over = true;
      return fill(content, MAGIC.length);
    }
    return true;
  }

  /** A writer gives 0 for a checksum that it did not compute. */
  private static boolean matches(int given, int computed) {
    return given == 0 || given == computed;
  }

  byte opcode() {
    return prefix.get(0);
  }

  /** The record's content, valid until the next. Reading past its end is an underflow. */
  ByteBuffer content() {
    return content;
  }

  String string() {
    int length = content.getInt();
    if (length < 0 || length > content.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] text = new byte[length];
    content.get(text);
    return new String(text, UTF_8);
  }

  Map<String, String> map() {
    Map<String, String> entries = new LinkedHashMap<>();
    int length = content.getInt();
    for (int start = content.position(); content.position() - start < length; ) {
      entries.put(string(), string());
    }
    return entries;
  }

  /** Stops at the current record, which makes no sense; always false. */
  boolean damaged() {
    return stop("is damaged at byte " + recordStart);
  }

  /** What stopped the reading before the file's proper end, such as "is cut short at byte 9". */
  Optional<String> flaw() {
    return flaw;
  }

  private boolean readMagic() {
    boolean whole = fill(content, MAGIC.length);
    if (!content.equals(ByteBuffer.wrap(MAGIC, 0, content.limit()))) {
      throw new BadInput(file + ": not an MCAP file; give the run.mcap of a run");
    }
    return whole;
  }

  private boolean fill(ByteBuffer into, int length) {
    try {
      int read = in.readNBytes(into.array(), into.arrayOffset(), length);
      crc.update(into.array(), into.arrayOffset(), read);
      offset += read;
      into.limit(read).position(0);
      return read == length || stop("is cut short at byte " + offset);
    } catch (IOException failure) {
      throw FileErrors.unreadable(file, failure);
    }
  }

  private boolean stop(String why) {
    over = true;
    flaw = Optional.of(why);
    return false;
  }

  private static ByteBuffer little(int capacity) {
    return ByteBuffer.allocate(capacity).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException failure) {
      throw FileErrors.unreadable(file, failure);
    }
  }
}
