package isobench.bench.scenario.ardupilot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import isobench.bench.scenario.text.FileErrors;
import isobench.plants.BadInput;
import isobench.plants.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which ArduPlane flies, or flew.
 *
 * @param version as it names itself, such as "ArduPlane V4.6.2 (1ebd4d99)"
 * @param checksum the SHA-256 of its file
 */
public record ArduPlaneBinary(String version, String checksum) {
  private static final Pattern BANNER =
      Pattern.compile("Ardu[A-Z][a-z]+ V\\d[\\w.-]{0,30}( \\(\\w{1,40}\\))?");

  /** Only the simulator's builds have the JSON backend, which prints this. */
  private static final String SIMULATOR_MARK = "JSON control interface";

  private static final String VERSION_KEY = "autopilot_version";
  private static final String CHECKSUM_KEY = "autopilot_sha256";
  private static final long MOST_BYTES = 1 << 30;
  private static final int BLOCK = 1 << 20;
  private static final int OVERLAP = 128; // more than the longest banner

  /** A campaign reads its scenario for each run, and a binary is tens of megabytes. */
  private static final Map<List<Object>, ArduPlaneBinary> KNOWN = new ConcurrentHashMap<>();

  /** Tells what a file is from its bytes, so that no other program is ever started by mistake. */
  public static ArduPlaneBinary of(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
        throw new BadInput(file + " is not ArduPlane, which is one file of under 1 GiB");
      }
      List<Object> stamp = List.of(file, Files.size(file), Files.getLastModifiedTime(file));
      ArduPlaneBinary binary = KNOWN.get(stamp);
      if (binary == null) {
        binary = new ArduPlaneBinary(banner(file), Sha256.of(List.of(file)));
        KNOWN.put(stamp, binary);
      }
      if (!Files.isExecutable(file)) {
        throw new BadInput(file + " may not be run; allow it with chmod +x");
      }
      return binary;
    } catch (IOException failure) {
      throw FileErrors.unreadable(file, failure);
    }
  }

  private static String banner(Path file) throws IOException {
    String banner = "";
    boolean simulator = false;
    try (InputStream in = Files.newInputStream(file)) {
      String text = "";
      for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
        text = text.substring(Math.max(0, text.length() - OVERLAP)) + new String(block, ISO_8859_1);
        simulator |= text.contains(SIMULATOR_MARK);
        for (Matcher found = BANNER.matcher(text); found.find(); ) {
          // The longest carries the commit.
          banner = found.group().length() > banner.length() ? found.group() : banner;
        }
      }
    }
    if (!banner.startsWith("ArduPlane ") || !simulator) {
      String kind = banner.startsWith("ArduPlane ") ? "built for a board" : banner;
      throw new BadInput(
          "%s is %s; give the arduplane that ArduPilot builds for its board 'sitl'"
              .formatted(file, banner.isEmpty() ? "not ArduPlane" : kind));
    }
    return banner;
  }

  /** As a log's header and a baseline name it. */
  public Map<String, String> entries() {
    return new TreeMap<>(Map.of(VERSION_KEY, version, CHECKSUM_KEY, checksum));
  }

  /** The one that such entries name, if they do. */
  public static Optional<ArduPlaneBinary> in(Map<String, String> entries) {
    return Optional.ofNullable(entries.get(CHECKSUM_KEY))
        .map(checksum -> new ArduPlaneBinary(entries.getOrDefault(VERSION_KEY, ""), checksum));
  }

  /** With enough of the checksum to tell two builds apart. */
  public String description() {
    return version + ", SHA-256 " + Sha256.shortened(checksum);
  }
}
