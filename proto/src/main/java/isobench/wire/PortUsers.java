package isobench.wire;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the other programs that have a device open, where Linux shows them. */
final class PortUsers {
  private PortUsers() {}

  /** As in "picocom (process 4711)"; empty if none is seen. */
  static String of(String device) {
    Path real;
    try {
      real = Path.of(device).toRealPath();
    } catch (IOException gone) {
      return "";
    }
    return ProcessHandle.allProcesses()
        .filter(process -> !process.equals(ProcessHandle.current()) && hasOpen(process, real))
        .map(
            process ->
                new File(process.info().command().orElse("a program")).getName()
                    + " (process "
                    + process.pid()
                    + ")")
        .collect(Collectors.joining(" and "));
  }

  private static boolean hasOpen(ProcessHandle process, Path device) {
    File[] descriptors = new File("/proc/" + process.pid() + "/fd").listFiles();
    return descriptors != null && Stream.of(descriptors).anyMatch(link -> leadsTo(link, device));
  }

  private static boolean leadsTo(File link, Path device) {
    try {
      return Files.readSymbolicLink(link.toPath()).equals(device);
    } catch (IOException closed) {
      return false;
    }
  }
}
