package isobench.maps.format.tiff;

import isobench.maps.format.Decimal;
import isobench.maps.format.Names;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What GDAL's metadata tag says of each band: its description, unit, scale and offset. */
final class BandNotes {
  /** GDAL writes these flat and in this order, so no XML parser need be loaded. */
  private static final Pattern ITEM =
      Pattern.compile("<Item name=\"[^\"]*+\" sample=\"(\\d++)\" role=\"(\\w++)\">([^<]*+)<");

  private final Map<String, String> notes = new HashMap<>();

  BandNotes(String xml) {
    for (Matcher item = ITEM.matcher(xml); item.find(); ) {
      // GDAL escapes a value twice.
      notes.put(item.group(2) + item.group(1), unescape(unescape(item.group(3))));
    }
  }

  /** Its description, or else its number from 1. */
  String name(int band) {
    String description = text("description", band);
    return description.isEmpty() ? "band " + (band + 1) : description;
  }

  String text(String role, int band) {
    return Names.printable(notes.getOrDefault(role + band, ""));
  }

  double number(String role, int band, double fallback) {
    double number = Decimal.parse(text(role, band));
    return Double.isFinite(number) ? number : fallback;
  }

  private static String unescape(String text) {
    return text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }
}
