package isobench.maps.format.table;

import isobench.maps.format.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds a longitude and a latitude whose names share something more, as GPS_ABS_LONG and
 * GPS_ABS_LAT do.
 */
final class PrefixedDegrees {
  private static final Pattern LONGITUDE = Pattern.compile("longitude|(?:long|lon|lng)(?![a-z])");
  private static final Pattern LATITUDE = Pattern.compile("latitude|lat(?![a-z])");

  /** Longitudinal and lateral parts of something, errors, and places that are not the sensor's. */
  private static final Pattern NO_PLACE =
      Pattern.compile(".*(wind|vel|speed|acc|err|std|sigma|delta|home|target|origin).*");

  private static final Pattern RECEIVER = Pattern.compile(".*(gps|gnss|rtk).*");

  private PrefixedDegrees() {}

  /** The two columns, if just one pair fits, or just one is a receiver's. */
  static Optional<List<Integer>> find(List<String> names) {
    List<String> latitudes = names.stream().map(name -> rest(name, LATITUDE)).toList();
    List<List<Integer>> pairs = new ArrayList<>();
    for (int x = 0; x < names.size(); x++) {
      String rest = rest(names.get(x), LONGITUDE);
      if (!rest.isEmpty() && latitudes.contains(rest)) {
        pairs.add(List.of(x, latitudes.indexOf(rest)));
      }
    }
    if (pairs.size() > 1) {
      pairs.removeIf(pair -> !RECEIVER.matcher(latitudes.get(pair.get(1))).matches());
    }
    return pairs.size() == 1 ? Optional.of(pairs.get(0)) : Optional.empty();
  }

  static boolean are(String x, String y) {
    return find(List.of(x, y)).equals(Optional.of(List.of(0, 1)));
  }

  /** The name with a mark in place of the coordinate's word; empty if it has none. */
  private static String rest(String name, Pattern word) {
    String folded = Names.fold(name.replaceFirst("\\s*[(\\[（][^)\\]）]*[)\\]）]$", ""));
    Matcher found = word.matcher(folded);
    return found.find() && !NO_PLACE.matcher(folded).matches() ? found.replaceFirst("*") : "";
  }
}
