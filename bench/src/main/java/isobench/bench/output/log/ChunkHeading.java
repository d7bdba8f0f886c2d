package isobench.bench.output.log;

import java.nio.ByteBuffer;

/**
 * The fields of a chunk that come before its records.
 *
 * @param plainSize of the records, unpacked; {@code crc} is theirs too
 */
record ChunkHeading(
    long startNs, long endNs, long plainSize, int crc, String compression, long packedSize) {

  /** Leaves {@code content} at the records. Too short a content is an underflow. */
  static ChunkHeading read(ByteBuffer content) {
    return new ChunkHeading(
        content.getLong(),
        content.getLong(),
        content.getLong(),
        content.getInt(),
        Mcap.string(content),
        content.getLong());
  }
}
