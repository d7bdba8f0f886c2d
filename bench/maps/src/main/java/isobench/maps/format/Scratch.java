package isobench.maps.format;

import isobench.plants.BadInput;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A private folder for what is unpacked from one map, up to a limit. Closing deletes it. */
public final class Scratch implements AutoCloseable {
  /** The most bytes that one map may unpack to, over all its wrappings. */
  public static final long LIMIT = 1_000_000_000;

  private final long limit;
  private final List<Path> made = new ArrayList<>();
  private @Nullable Path folder;
  private long used;

  public Scratch(long limit) {
    this.limit = limit;
  }

  /** A place for a new file. No name that came from an archive is ever a path. */
  public Path newFile() throws IOException {
    if (folder == null) {
      folder = Files.createTempDirectory("isobench-map");
    }
    return folder.resolve(made.size() + ".map");
  }

  /** Creates a file in the folder, which counts towards the limit as it is written. */
  public OutputStream write(Path file) throws IOException {
    made.add(file);
    return new BufferedOutputStream(counted(Files.newOutputStream(file)), 1 << 16);
  }

  /** Gives an unpacked file the sidecars that lie beside the packed one. */
  public void copySidecars(Path packed, Path unpacked) throws IOException {
    for (Path sidecar : Sidecars.with(packed)) {
      if (!sidecar.equals(packed)) {
        try (OutputStream out =
            write(Sidecars.like(String.valueOf(sidecar.getFileName()), unpacked))) {
          Files.copy(sidecar, out);
        }
      }
    }
  }

  /** Whether so many more bytes are within the limit. */
  boolean hasRoomFor(double bytes) {
    return (double) used + bytes <= (double) limit;
  }

  BadInput tooLarge(String doubt) {
    return new BadInput(
        "it unpacks to more than the limit of %s MB%s; unpack it yourself, or cut out the part that you need"
            .formatted(Decimal.shown((double) limit / 1e6, 6), doubt));
  }

  private OutputStream counted(OutputStream to) {
    return new FilterOutputStream(to) {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        used += length;
        if (used > limit) {
          throw tooLarge("");
        }
        out.write(bytes, from, length);
      }
    };
  }

  @Override
  public void close() {
    Stream.concat(made.stream(), Stream.ofNullable(folder))
        .map(Path::toFile)
        // Windows cannot delete a file while it is mapped into memory.
        .filter(file -> !file.delete())
        .forEach(File::deleteOnExit);
  }
}
