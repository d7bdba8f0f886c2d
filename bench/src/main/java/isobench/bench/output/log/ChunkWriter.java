package isobench.bench.output.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.zip.CRC32;

/** Gathers messages, and writes them as one compressed chunk with its indexes. Makes no garbage. */
final class ChunkWriter {
  /** LZ4 looks no farther back than this, so a larger chunk would pack no better. */
  private static final int FULL_BYTES = 1 << 16;

  /** Other programs read only whole chunks from a file that was cut, so a chunk is brief. */
  private static final long LONGEST_NS = 1_000_000_000;

  /** Below this, a chunk's own heading and indexes would outweigh what packing saves. */
  private static final int WORTHWHILE_BYTES = 1 << 13;

  private static final byte[] COMPRESSION = Mcap.LZ4.getBytes(UTF_8);

  private final Topic[] topics = Topic.values();
  private final Encoder records = new Encoder(Lz4.LONGEST);
  private final Encoder[] indexes = new Encoder[topics.length + 1]; // by channel
  private final Lz4 lz4 = new Lz4(records);
  private final CRC32 crc = new CRC32();
  private long startNs;
  private long endNs;

  ChunkWriter() {
    for (Topic topic : topics) {
      indexes[topic.id] = new Encoder(FULL_BYTES); // an entry is shorter than any message
    }
  }

  boolean isEmpty() {
    return records.size() == 0;
  }

  /** Whether a message of this time belongs in the next chunk. */
  boolean endsBefore(long timeNs) {
    return records.size() >= (timeNs - startNs < LONGEST_NS ? FULL_BYTES : WORTHWHILE_BYTES);
  }

  /** Opens a message, for the caller to fill and then {@link #end}. */
  Encoder message(Topic topic, int sequence, long timeNs) {
    startNs = isEmpty() ? timeNs : Math.min(startNs, timeNs);
    endNs = isEmpty() ? timeNs : Math.max(endNs, timeNs);
    indexes[topic.id].u64(timeNs).u64(records.size());
    return records.begin(Mcap.MESSAGE).u16(topic.id).u32(sequence).u64(timeNs).u64(timeNs);
  }

  void end() {
    records.end();
    lz4.catchUp(); // a whole chunk at once would hold a core for a quarter of a millisecond
  }

  /** Adds the chunk, and a message index for each topic in it. The next chunk starts empty. */
  void moveTo(Encoder file) {
    crc.reset();
    crc.update(records.array(), 0, records.size());
    file.begin(Mcap.CHUNK).u64(startNs).u64(endNs).u64(records.size()).u32((int) crc.getValue());
    int packedStart = file.bytes(COMPRESSION).u64(0).size();
    lz4.moveTo(file);
    file.setU64(packedStart - Long.BYTES, file.size() - packedStart);
    file.end();

    for (Topic topic : topics) {
      Encoder index = indexes[topic.id];
      if (index.size() > 0) {
        file.begin(Mcap.MESSAGE_INDEX).u16(topic.id).u32(index.size());
        file.raw(index.array(), 0, index.size()).end();
        index.clear();
      }
    }
  }
}
