package isobench.maps.format.table;

import isobench.maps.format.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a column's name says that it holds. */
enum Heading {
  LONGITUDE(
      "lon long lng longitude longitudes lons longitud longitudine xlong xlon lambda länge laenge längengrad geolaenge долгота 经度 經度 経度 경도"),
  LATITUDE(
      "lat latitude latitudes lats latitud latitudine xlat breite breitengrad geobreite широта 纬度 緯度 위도"),
  EAST("x east easting eastings xcoord rechtswert ostwert utmx utme"),
  NORTH("y north northing northings ycoord hochwert nordwert utmy utmn"),
  /** Columns that label a row, and are no field. */
  LABEL(
      "id fid objectid index idx row unnamed no nr number code name station site date time datetime timestamp year month day hour"),
  OTHER("");

  /** Words that may stand beside a coordinate's name without changing what it is. */
  private static final Set<String> QUALIFIERS =
      words(
          "deg degree degrees dd dec decimal wgs gps geo utm coord coords coordinate point pos position station site grid cell center centre centroid nav in of e n m km ft metres meters feet");

  private static final Map<String, String> LENGTHS =
      Map.of("km", "km", "kilometres", "km", "kilometers", "km", "ft", "feet", "feet", "feet");

  private final String names;

  Heading(String names) {
    this.names = " " + names + " ";
  }

  static Heading of(String name) {
    List<String> words = tokens(Names.withoutUnit(name));
    if (Names.withoutUnit(name).replaceAll("(?i)wgs.?84|4326|^unnamed.*", "").matches(".*\\d.*")) {
      return OTHER; // NO2 is no row number, and X2019 no coordinate
    } else if (name.isEmpty() || name.equals("#") || (!words.isEmpty() && isLabel(words))) {
      return LABEL;
    }
    words.removeAll(QUALIFIERS);
    for (Heading heading : List.of(LONGITUDE, LATITUDE, EAST, NORTH)) {
      boolean compass =
          words.size() == 2 && Set.of("east", "north", "west", "south").contains(words.get(1));
      if ((words.size() == 1 || compass) && heading.isCalled(words.get(0))) {
        return heading;
      }
    }
    return OTHER;
  }

  /** "km", "feet", "degrees" or "metres" if the name gives such a unit, or else empty. */
  static String unit(String name) {
    if (name.contains("°")) {
      return "degrees";
    }
    for (String word : tokens(name)) {
      if (word.startsWith("deg") || word.equals("dd")) {
        return "degrees";
      } else if (word.equals("m") || word.startsWith("met")) {
        return "metres";
      } else if (LENGTHS.containsKey(word)) {
        return LENGTHS.get(word);
      }
    }
    return "";
  }

  /** Whether a name such as "Longitude (°W)" counts the other way. */
  static boolean isReversed(String name) {
    List<String> words = tokens(name);
    return words.stream().anyMatch(Set.of("w", "west", "s", "south")::contains)
        && words.stream().noneMatch(Set.of("e", "east", "n", "north")::contains);
  }

  private boolean isCalled(String word) {
    return names.contains(" " + word + " ");
  }

  private static boolean isLabel(List<String> words) {
    return words.stream().allMatch(LABEL::isCalled) || words.get(words.size() - 1).equals("id");
  }

  private static List<String> tokens(String name) {
    String spaced = name.replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ");
    var words = new ArrayList<>(List.of(Names.fold(spaced).split("\\P{L}+", -1)));
    words.removeIf(String::isEmpty);
    return words;
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
