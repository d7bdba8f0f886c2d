package isobench.bench.output.log;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.files.OutputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Writes an MCAP file of the {@link Topic}s, with its messages in indexed chunks. The schemas and
 * metadata stand outside them, so a file that was cut still says what it is.
 */
final class McapWriter {
  private static final int BATCH_BYTES = 1 << 16;
  private static final int FOOTER_BYTES = 20;
  private static final String ENCODING = "protobuf";

  /** Where a record or a group of them lies in the file. */
  private record Span(long start, long length) {}

  private record Indexed(String name, Span span) {}

  private record Group(byte opcode, Span span) {}

  private final OutputFile out;
  private final ChunkWriter chunk = new ChunkWriter();
  private final List<Topic> topics;
  private final byte[] descriptors;
  private final Encoder pending = new Encoder(4 * BATCH_BYTES); // a chunk, with indexes
  private final CRC32 crc = new CRC32();
  private final long[] counts = new long[Topic.values().length + 1]; // by channel
  private final List<Indexed> metadata = new ArrayList<>();
  private long written;
  private int chunks;
  private long lastTimeNs;
  private boolean failed;

  /** Starts a file whose messages are described by a protobuf FileDescriptorSet. */
  McapWriter(OutputFile out, String library, List<Topic> topics, byte[] descriptors) {
    this.topics = topics;
    this.out = out;
    this.descriptors = descriptors;
    pending.u64(Mcap.MAGIC);
    pending.begin(Mcap.HEADER).string("").string(library).end();
    writeSchemas();
    writeChannels();
  }

  void metadata(String name, Map<String, String> entries) {
    closeChunk();
    long start = offset();
    pending.begin(Mcap.METADATA).string(name).map(entries).end();
    metadata.add(new Indexed(name, since(start)));
  }

  /** Opens a message, for the caller to fill and then {@link #end}. */
  Encoder message(Topic topic, long timeNs) {
    if (chunk.endsBefore(timeNs)) {
      closeChunk();
    }
    lastTimeNs = Math.max(lastTimeNs, timeNs);
    return chunk.message(topic, (int) counts[topic.id]++, timeNs);
  }

  void end() {
    chunk.end();
  }

  /** Hands all that has been written to the system, where it outlives this process. */
  void flush() {
    closeChunk();
    writePending();
  }

  private void closeChunk() {
    if (!chunk.isEmpty()) {
      chunk.moveTo(pending);
      chunks++;
      writeIfMuchIsPending();
    }
  }

  private void writeIfMuchIsPending() {
    if (pending.size() >= BATCH_BYTES) {
      writePending();
    }
  }

  private void writePending() {
    int size = pending.size();
    pending.clear();
    // After a failure nothing more is written: a log may be cut short, but never has a hole.
    if (!failed) {
      failed = true;
      crc.update(pending.array(), 0, size);
      written += size;
      out.write(pending.array(), 0, size);
      out.flush();
      failed = false;
    }
  }

  /** Writes the summary and the footer. */
  void finish() {
    int dataCrc = checksum();
    pending.begin(Mcap.DATA_END).u32(dataCrc).end();
    flush();
    crc.reset();
    long summaryStart = offset();
    List<Group> groups =
        List.of(
            group(Mcap.SCHEMA, this::writeSchemas),
            group(Mcap.CHANNEL, this::writeChannels),
            group(Mcap.STATISTICS, this::writeStatistics),
            group(Mcap.METADATA_INDEX, this::writeMetadataIndex),
            group(Mcap.CHUNK_INDEX, this::writeChunkIndexes));
    long offsetsStart = offset();
    for (Group group : groups) {
      if (group.span.length > 0) {
        pending.begin(Mcap.SUMMARY_OFFSET).u8(group.opcode);
        pending.u64(group.span.start).u64(group.span.length).end();
      }
    }
    // The summary's checksum covers the footer's own first fields.
    pending.u8(Mcap.FOOTER).u64(FOOTER_BYTES).u64(summaryStart).u64(offsetsStart);
    int summaryCrc = checksum();
    pending.u32(summaryCrc).u64(Mcap.MAGIC);
    flush();
  }

  private void writeSchemas() {
    for (Topic topic : topics) {
      pending
          .begin(Mcap.SCHEMA)
          .u16(topic.id)
          .string(topic.schemaName)
          .string(ENCODING)
          .bytes(descriptors)
          .end();
    }
  }

  private void writeChannels() {
    for (Topic topic : topics) {
      Encoder channel = pending.begin(Mcap.CHANNEL).u16(topic.id).u16(topic.id);
      channel.string(topic.path()).string(ENCODING).map(Map.of());
      pending.end();
    }
  }

  private void writeStatistics() {

    pending
        .begin(Mcap.STATISTICS)
        .u64(Arrays.stream(counts).sum())
        .u16((short) topics.size()) // schemas
        .u32(topics.size()) // channels
        .u32(0) // attachments
        .u32(metadata.size())
        .u32(chunks)
        .u64(0) // a flight's first message is at time 0
        .u64(lastTimeNs)
        .u32(topics.size() * (Short.BYTES + Long.BYTES));
    for (Topic topic : topics) {
      pending.u16(topic.id).u64(counts[topic.id]);
    }
    pending.end();
  }

  private void writeMetadataIndex() {
    for (Indexed each : metadata) {
      pending
          .begin(Mcap.METADATA_INDEX)
          .u64(each.span.start)
          .u64(each.span.length)
          .string(each.name)
          .end();
    }
  }

  private void writeChunkIndexes() {
    if (!failed) {
      ChunkIndexer.index(out.path(), pending, this::writeIfMuchIsPending);
    }
  }

  private Group group(byte opcode, Runnable records) {
    long start = offset();
    records.run();
    return new Group(opcode, since(start));
  }

  private long offset() {
    return written + pending.size();
  }

  private Span since(long start) {
    return new Span(start, offset() - start);
  }

  private int checksum() {
    flush();
    return (int) crc.getValue();
  }

  /** Closes the file. A failure that has been thrown already is not thrown again. */
  void close() {
    try {
      out.close();
    } catch (RunBroke failure) {
      if (!failed) {
        throw failure;
      }
    }
  }
}
