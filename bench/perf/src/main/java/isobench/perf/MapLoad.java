package isobench.perf;

import isobench.maps.MapFile;
import isobench.maps.format.MapOptions;
import isobench.maps.surface.Box;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;

/**
 * Loads a map once, in a fresh JVM as a user would, and prints the seconds until its first value,
 * the bytes that it keeps, and the CPU seconds of its thread. bench/perf/maps.py runs it.
 */
public final class MapLoad {
  private MapLoad() {}

  public static void main(String[] arguments) {
    long heapBefore = liveBytes();
    long cpuBeforeNs = cpuNs();
    long startNs = System.nanoTime();
    MapFile map = MapFile.open(Path.of(arguments[0]), MapOptions.DEFAULT);
    Box extent = map.extent();
    if (Double.isNaN(map.valueAt(extent.middleX(), extent.middleY()))) {
      throw new IllegalStateException("the middle of the map has no value");
    }
    double seconds = (double) (System.nanoTime() - startNs) / 1e9;
    double cpu = (double) (cpuNs() - cpuBeforeNs) / 1e9;
    try {
      System.out.println(seconds + " " + (liveBytes() - heapBefore) + " " + cpu);
    } finally {
      Reference.reachabilityFence(map);
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static long cpuNs() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
