package isobench.bench.output.log;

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

/**
 * Reads an MCAP file's records from its start, with those inside each chunk, and stops at the first
 * that is not whole. A chunk gives nothing if its checksum is wrong, and its first records if it
 * was cut.
 */
final class McapReader implements AutoCloseable {
  /** The largest of ours holds the scenario, which is at most eight files of 1 MiB. */
  private static final int LONGEST_RECORD = 32 << 20;

  private static final byte[] MAGIC = little(Long.BYTES).putLong(Mcap.MAGIC).array();

  private final Path file;
  private final InputStream in;
  private final CRC32 crc = new CRC32();
  private final ByteBuffer prefix = little(Mcap.PREFIX_BYTES);
  private ByteBuffer chunk = little(0); // what is left of it, unpacked
  private ByteBuffer stored = little(1 << 12);
  private ByteBuffer content = stored;
  private byte opcode;
  private long offset;
  private long recordStart;
  private boolean over;
  private Optional<String> flaw = Optional.empty();

  McapReader(Path file) {
    this.file = file;
    try {
      in = new BufferedInputStream(Files.newInputStream(file));
    } catch (IOException failure) {
      throw FileErrors.unreadable(file, failure);
    }
  }

  /** Moves to the next whole record. It is a chunk only if another program packed that. */
  boolean next() {
    while (!nextInChunk()) {
      if (over || (offset == 0 && !readMagic())) {
        return false;
      }
      boolean whole = nextInFile();
      if (opcode != Mcap.CHUNK || !unpack(whole)) {
        return whole;
      }
    }
    return true;
  }

  private boolean nextInChunk() {
    if (chunk.remaining() >= Mcap.PREFIX_BYTES) {
      opcode = chunk.get();
      long length = chunk.getLong();
      if (length >= 0 && length <= chunk.remaining()) {
        content = chunk.slice(chunk.position(), (int) length).order(ByteOrder.LITTLE_ENDIAN);
        chunk.position(chunk.position() + (int) length);
        return true;
      }
    } else if (!chunk.hasRemaining()) {
      return false;
    }
    chunk.limit(0);
    return !over && damaged();
  }

  private boolean nextInFile() {
    recordStart = offset;
    opcode = 0;
    stored.limit(0);
    int crcSoFar = (int) crc.getValue();
    if (!fill(prefix, Mcap.PREFIX_BYTES)) {
      return false;
    }
    opcode = prefix.get();
    long length = prefix.getLong();
    if (opcode == 0 || length < 0 || length > LONGEST_RECORD) {
      return damaged();
    }
    if (length > stored.capacity()) {
      stored = little((int) length);
    }
    content = stored;
    if (!fill(stored, (int) length)) {
      return false;
    } else if (opcode == Mcap.DATA_END && length >= 4 && !matches(stored.getInt(0), crcSoFar)) {
      return stop("is damaged: its checksum does not match");
    } else if (opcode == Mcap.FOOTER) {
      over = true;
      return fill(stored, MAGIC.length);
    }
    return true;
  }

  /** False if the chunk is not packed as ours are. */
  private boolean unpack(boolean whole) {
    ChunkHeading heading;
    try {
      heading = ChunkHeading.read(stored);
    } catch (BufferUnderflowException tooShort) {
      return false;
    }
    if (!heading.compression().equals(Mcap.LZ4) || !Lz4.isOurs(stored)) {
      return false;
    }
    if (chunk.capacity() < heading.plainSize()) {
      chunk = little((int) Math.min(heading.plainSize(), Lz4.LONGEST));
    }
    Lz4.unpack(stored, chunk.clear());
    CRC32 found = new CRC32();
    found.update(chunk.flip().duplicate());
    boolean right = chunk.limit() == heading.plainSize() && heading.crc() == (int) found.getValue();
    if (whole && !right) {
      damaged();
    }
    return true;
  }

  /** A writer gives 0 for a checksum that it did not compute. */
  private static boolean matches(int given, int computed) {
    return given == 0 || given == computed;
  }

  byte opcode() {
    return opcode;
  }

  /** The record's content, valid until the next. Reading past its end is an underflow. */
  ByteBuffer content() {
    return content;
  }

  String string() {
    return Mcap.string(content);
  }

  Map<String, String> map() {
    Map<String, String> entries = new LinkedHashMap<>();
    int length = content.getInt();
    for (int start = content.position(); content.position() - start < length; ) {
      entries.put(string(), string());
    }
    return entries;
  }

  /** Stops at the current record or its chunk, which makes no sense; always false. */
  boolean damaged() {
    chunk.limit(0);
    return stop("is damaged at byte " + recordStart);
  }

  /** What stopped the reading before the file's proper end, such as "is cut short at byte 9". */
  Optional<String> flaw() {
    return flaw;
  }

  private boolean readMagic() {
    boolean whole = fill(stored, MAGIC.length);
    if (!stored.equals(ByteBuffer.wrap(MAGIC, 0, stored.limit()))) {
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
