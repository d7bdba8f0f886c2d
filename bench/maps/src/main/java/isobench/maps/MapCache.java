package isobench.maps;

import isobench.maps.format.MapOptions;
import isobench.maps.format.Sidecars;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps the last few maps, since a campaign or a tuner reads one scenario thousands of times. */
final class MapCache {
  private static final int CAPACITY = 16;

  private record Key(Path path, String stamp, MapOptions options) {}

  private final Map<Key, Entry> entries = new LinkedHashMap<>(CAPACITY, 0.75f, true);

  /** Threads that want the same map wait for one load. Others do not wait. */
  MapFile get(Path path, MapOptions options) throws IOException {
    var key = new Key(path.toAbsolutePath(), stamp(path), options);
    Entry entry;
    synchronized (entries) {
      entry = entries.computeIfAbsent(key, unused -> new Entry());
      if (entries.size() > CAPACITY) {
        entries.remove(entries.keySet().iterator().next());
      }
    }
    return entry.load(key);
  }

  /** Changes whenever the file or one that goes with it does. */
  static String stamp(Path path) throws IOException {
    var stamp = new StringBuilder();
    for (Path file : Sidecars.with(path)) {
      stamp.append(stampOf(file));
    }
    return stamp.toString();
  }

  private static String stampOf(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    return attributes.size()
        + " "
        + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS)
        + " "
        + attributes.fileKey();
  }

  private static final class Entry {
    private @Nullable SoftReference<MapFile> loaded;

    synchronized MapFile load(Key key) throws IOException {
      MapFile map = loaded == null ? null : loaded.get();
      if (map == null) {
        map =
            new MapFile(
                key.path(), key.stamp(), Readers.read(key.path(), key.options()), key.options());
        loaded = new SoftReference<>(map);
      }
      return map;
    }
  }
}
