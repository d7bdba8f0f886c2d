package isobench.bench.scenario.ardupilot;

import isobench.bench.scenario.text.FileErrors;
import isobench.bench.scenario.text.Words;
import isobench.maps.format.MapOptions;
import isobench.maps.format.TextFile;
import isobench.plants.BadInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads parameters as Mission Planner (NAME,VALUE), MAVProxy (NAME VALUE) or QGroundControl (SYSTEM
 * COMPONENT NAME VALUE TYPE) saves them.
 */
public final class ParameterFile {
  private static final long MOST_BYTES = 1 << 20;
  private static final Pattern SEPARATOR = Pattern.compile("[\\h,;=\"]+");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w{0,15}");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,3}");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  /** ArduPilot's own files may end a line with this. */
  private static final String READ_ONLY = "@READONLY";

  private ParameterFile() {}

  public static List<UserParameter> read(Path file) {
    Map<String, UserParameter> byName = new LinkedHashMap<>();
    List<String> lines = lines(file);
    for (int i = 0; i < lines.size(); i++) {
      parse(lines.get(i), file + ":" + (i + 1)).ifPresent(next -> add(next, byName));
    }
    if (byName.isEmpty()) {
      throw new BadInput(file + ": holds no parameter of the autopilot");
    }
    return List.copyOf(byName.values());
  }

  private static List<String> lines(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
        throw new BadInput(file + ": a parameter file is a text file of at most 1 MiB");
      }
      try (var text = new BufferedReader(TextFile.open(file, MapOptions.DEFAULT).reader())) {
        return text.lines().toList();
      }
    } catch (IOException failure) {
      throw FileErrors.unreadable(file, failure);
    }
  }

  private static void add(UserParameter next, Map<String, UserParameter> byName) {
    UserParameter earlier = byName.putIfAbsent(next.name(), next);
    if (earlier != null && earlier.value() != next.value()) {
      throw new BadInput(
          "%s: %s has another value at %s".formatted(next.place(), next.name(), earlier.place()));
    }
  }

  private static Optional<UserParameter> parse(String line, String place) {
    String content = line.contains("#") ? line.substring(0, line.indexOf('#')) : line;
    List<String> words =
        SEPARATOR
            .splitAsStream(content)
            .filter(word -> !word.isEmpty() && !word.equals(READ_ONLY))
            .toList();
    if (words.size() == 5
        && Stream.of(0, 1, 4).map(words::get).allMatch(WHOLE.asMatchPredicate())) {
      // Other components are such things as cameras.
      words = words.get(1).equals("1") ? words.subList(2, 4) : List.of();
    }
    if (words.isEmpty()) {
      return Optional.empty();
    } else if (words.size() != 2) {
      throw new BadInput(
          "%s: expected a name and a number with a decimal point, as in RLL_RATE_P,0.08, not %s"
              .formatted(place, Words.quoted(line.strip())));
    } else if (!NAME.matcher(words.get(0)).matches()) {
      throw new BadInput(
          "%s: %s is no parameter's name, which has at most 16 letters, digits and underscores"
              .formatted(place, Words.quoted(words.get(0))));
    } else if (!NUMBER.matcher(words.get(1)).matches()
        || Float.isInfinite(Float.parseFloat(words.get(1)))) {
      throw new BadInput(
          "%s: %s is not a number that %s can hold"
              .formatted(place, Words.quoted(words.get(1)), words.get(0)));
    }
    String name = words.get(0).toUpperCase(Locale.ROOT);
    return Optional.of(new UserParameter(name, Double.parseDouble(words.get(1)), place));
  }
}
