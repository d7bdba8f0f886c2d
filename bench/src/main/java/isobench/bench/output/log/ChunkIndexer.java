package isobench.bench.output.log;

import isobench.bench.output.files.OutputFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Makes the summary's chunk indexes from the file itself, once the flight is over. To keep them
 * until then would take memory that grows with the flight.
 */
final class ChunkIndexer {
  private static final int PEEK_BYTES = 64; // enough for a record's prefix and a chunk's heading

  private final RandomAccessFile in; // not a channel, which an interrupt would close
  private final ByteBuffer peeked = ByteBuffer.allocate(PEEK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
  private long start;
  private long next = Long.BYTES; // past the magic number
  private byte opcode;

  private ChunkIndexer(RandomAccessFile in) {
    this.in = in;
  }

  /** Adds a record for each chunk before Data End, and runs {@code added} after each. */
  static void index(Path file, Encoder summary, Runnable added) {
    if (!Files.isRegularFile(file)) {
      return; // a pipe cannot be read back, and MCAP does not demand the index
    }
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      ChunkIndexer records = new ChunkIndexer(in);
      while (records.opcode != Mcap.DATA_END) {
        if (records.opcode == Mcap.CHUNK) {
          records.indexChunk(summary);
          added.run();
        } else {
          records.advance();
        }
      }
    } catch (BufferUnderflowException changed) {
      throw OutputFile.broke(file, new IOException("another program has changed it", changed));
    } catch (IOException failure) {
      throw OutputFile.broke(file, failure);
    }
  }

  /** Moves past the chunk and its message indexes. */
  private void indexChunk(Encoder summary) throws IOException {
    ChunkHeading chunk = ChunkHeading.read(peeked);
    long chunkEnd = next;
    summary.begin(Mcap.CHUNK_INDEX).u64(chunk.startNs()).u64(chunk.endNs());
    int offsetsStart = summary.u64(start).u64(chunkEnd - start).u32(0).size();
    for (advance(); opcode == Mcap.MESSAGE_INDEX; advance()) {
      summary.u16(peeked.getShort()).u64(start);
    }
    summary.setU32(offsetsStart - Integer.BYTES, summary.size() - offsetsStart);
    summary.u64(start - chunkEnd).string(chunk.compression());
    summary.u64(chunk.packedSize()).u64(chunk.plainSize()).end();
  }

  private void advance() throws IOException {
    start = next;
    in.seek(start);
    peeked.clear().limit(Math.max(0, in.read(peeked.array())));
    opcode = peeked.get();
    next = start + Mcap.PREFIX_BYTES + Integer.toUnsignedLong((int) peeked.getLong());
  }
}
