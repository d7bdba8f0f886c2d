package isobench.maps.format;

import isobench.plants.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Reads parts of a file, from any thread. It never allocates more than the file really holds. */
public final class BinaryFile implements AutoCloseable {
  /** The most bytes that are read or unpacked in one piece. */
  public static final int MAX_PIECE = 2_000_000_000;

  private final FileChannel channel;
  private final long size;

  public BinaryFile(Path path) throws IOException {
    channel = FileChannel.open(path);
    size = channel.size();
  }

  public long size() {
    return size;
  }

  /** Refuses a part that does not lie within the file. */
  public void require(long offset, double length, String part) {
    if (offset < 0 || length < 0 || (double) offset + length > (double) size) {
      throw new BadInput(
          "it is cut short or damaged: its %s bytes end before %s does".formatted(size, part));
    }
  }

  /** The bytes of a part, which has a name for any message. */
  public ByteBuffer read(long offset, long length, ByteOrder order, String part) {
    return ByteBuffer.wrap(bytes(offset, length, part)).order(order);
  }

  public byte[] bytes(long offset, long length, String part) {
    require(offset, (double) length, part);
    if (length > MAX_PIECE) {
      throw new BadInput(part + " is over 2 GB in one piece");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length);
    try {
      while (bytes.position() < length) {
        // In slices, since the JDK copies through a native buffer as large as the request.
        bytes.limit((int) Math.min(length, bytes.position() + (1L << 18)));
        if (channel.read(bytes, offset + bytes.position()) < 0) {
          throw new BadInput("it shrank while it was being read");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.array();
  }

  /** The whole of a file that is no larger than a piece, without reading it. */
  public ByteBuffer mapped() {
    try {
      return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
