package isobench.bench.output.log;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.files.OutputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * Writes an MCAP file of the {@link Topic}s, with a summary section. It has no chunks, so any
 * reader gets every whole record from a file that was cut, and no index grows with the flight.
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
  private final byte[] descriptors;
  private final Encoder pending = new Encoder(2 * BATCH_BYTES);
  private final CRC32 crc = new CRC32();
  private final long[] counts = new long[Topic.values().length + 1]; // by channel
  private final List<Indexed> metadata = new ArrayList<>();
  private long written;
  private int contentStart;
  private long lastTimeNs;
  private boolean failed;

  /** Starts a file whose messages are described by a protobuf FileDescriptorSet. */
  McapWriter(OutputFile out, String library, byte[] descriptors) {
    this.out = out;
    this.descriptors = descriptors;
    pending.u64(Mcap.MAGIC);
    begin(Mcap.HEADER).string("").string(library);
    end();
    writeSchemas();
    writeChannels();
  }

  void metadata(String name, Map<String, String> entries) {
    long start = offset();
    begin(Mcap.METADATA).string(name).map(entries);
    end();
    metadata.add(new Indexed(name, since(start)));
  }

  /** Opens a message, for the caller to fill and then {@link #end}. */
  Encoder message(Topic topic, long timeNs) {
    lastTimeNs = Math.max(lastTimeNs, timeNs);
    return begin(Mcap.MESSAGE).u16(topic.id).u32((int) counts[topic.id]++).u64(timeNs).u64(timeNs);
  }

  void end() {
    pending.setU64(contentStart - Long.BYTES, pending.size() - contentStart);
    if (pending.size() >= BATCH_BYTES) {
      flush();
    }
  }

  /** Hands all that has been written to the system, where it outlives this process. */
  void flush() {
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
    begin(Mcap.DATA_END).u32(dataCrc);
    end();
    flush();
    crc.reset();
    long summaryStart = offset();
    List<Group> groups =
        List.of(
            group(Mcap.SCHEMA, this::writeSchemas),
            group(Mcap.CHANNEL, this::writeChannels),
            group(Mcap.STATISTICS, this::writeStatistics),
            group(Mcap.METADATA_INDEX, this::writeMetadataIndex));
    long offsetsStart = offset();
    for (Group group : groups) {
      begin(Mcap.SUMMARY_OFFSET).u8(group.opcode).u64(group.span.start).u64(group.span.length);
      end();
    }
    // The summary's checksum covers the footer's own first fields.
    pending.u8(Mcap.FOOTER).u64(FOOTER_BYTES).u64(summaryStart).u64(offsetsStart);
    int summaryCrc = checksum();
    pending.u32(summaryCrc).u64(Mcap.MAGIC);
    flush();
  }

  private void writeSchemas() {
    for (Topic topic : Topic.values()) {
      begin(Mcap.SCHEMA).u16(topic.id).string(topic.schemaName).string(ENCODING).bytes(descriptors);
      end();
    }
  }

  private void writeChannels() {
    for (Topic topic : Topic.values()) {
      Encoder channel = begin(Mcap.CHANNEL).u16(topic.id).u16(topic.id);
      channel.string(topic.path()).string(ENCODING).map(Map.of());
      end();
    }
  }

  private void writeStatistics() {
    Topic[] topics = Topic.values();
    begin(Mcap.STATISTICS)
        .u64(Arrays.stream(counts).sum())
        .u16((short) topics.length) // schemas
        .u32(topics.length) // channels
        .u32(0) // attachments
        .u32(metadata.size())
        .u32(0) // chunks
        .u64(0) // a flight's first message is at time 0
        .u64(lastTimeNs)
        .u32(topics.length * (Short.BYTES + Long.BYTES));
    for (Topic topic : topics) {
      pending.u16(topic.id).u64(counts[topic.id]);
    }
    end();
  }

  private void writeMetadataIndex() {
    for (Indexed each : metadata) {
      begin(Mcap.METADATA_INDEX).u64(each.span.start).u64(each.span.length).string(each.name);
      end();
    }
  }

  private Group group(byte opcode, Runnable records) {
    long start = offset();
    records.run();
    return new Group(opcode, since(start));
  }

  private Encoder begin(byte opcode) {
    contentStart = pending.u8(opcode).u64(0).size();
    return pending;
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
