package isobench.bench.flight.connect;

import java.io.File;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The command that starts another JVM with the bench's classes. */
public final class ChildJvm {
  /** The quick compiler alone starts sooner, and never stops to deoptimise in mid-flight. */
  private static final List<String> FLAGS =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:-UsePerfData",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:GuaranteedSafepointInterval=0",
          "-Xlog:disable",
          "-Xlog:all=error,cds*=off:stderr",
          // Netty, protobuf and JNA use both, and newer JDKs warn of each unless it is allowed.
          "--enable-native-access=ALL-UNNAMED",
          "-Dsun.misc.unsafe.memory.access=allow");

  /** A JVM reads options from these, and does not start with two collectors. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private static final Pattern COLLECTOR = Pattern.compile("-XX:\\+Use\\w*GC\\b");

  private ChildJvm() {}

  /** All but the arguments of {@code main}. */
  public static List<String> command(Class<?> main) {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(FLAGS);
    if (OPTION_VARIABLES.stream()
        .map(System::getenv)
        .filter(Objects::nonNull)
        .noneMatch(COLLECTOR.asPredicate())) {
      line.add("-XX:+UseSerialGC");
    }
    // The launcher's class-data archive shortens the child's start as it does ours.
    Stream.of(ProcessHandle.current().info().arguments().orElse(new String[0]))
        .filter(argument -> argument.startsWith("-XX:SharedArchiveFile="))
        .forEach(line::add);
    line.add("-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"));
    line.addAll(List.of("-cp", classPath(), main.getName()));
    return line;
  }

  /** A host such as Spark or a build tool loads the bench from beyond the JVM's own class path. */
  private static String classPath() {
    if (ChildJvm.class.getClassLoader() instanceof URLClassLoader loader) {
      return Stream.of(loader.getURLs())
          .filter(url -> url.getProtocol().equals("file"))
          .map(url -> Path.of(URI.create(url.toString())).toString())
          .collect(Collectors.joining(File.pathSeparator));
    }
    return System.getProperty("java.class.path");
  }
}
