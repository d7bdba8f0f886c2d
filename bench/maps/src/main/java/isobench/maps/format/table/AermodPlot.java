package isobench.maps.format.table;

import isobench.maps.format.Choice;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.Scratch;
import isobench.maps.format.TextFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a plot or post file of AERMOD or ISC. Its headings start with a star and hold single
 * blanks, and the name of a receptor's network may be blank.
 */
public final class AermodPlot {
  /** The headings, and the underscores beneath them. */
  private static final Pattern HEADINGS =
      Pattern.compile("(?m)^\\*\\s+(X\\s+Y\\s.*)\\R+\\*\\s+_{3}");

  private static final Pattern BLANKS = Pattern.compile("\\s+");

  /** Results stand between the receptor's place and its heights. */
  private static final int FIRST_RESULT = 2;

  private AermodPlot() {}

  public static boolean recognises(TextFile file) {
    return file.head().stripLeading().startsWith("*")
        && HEADINGS.matcher(plain(file.head())).find();
  }

  public static MapData read(TextFile file, MapOptions options, Scratch scratch)
      throws IOException {
    String headings =
        HEADINGS.matcher(plain(file.head())).results().findFirst().orElseThrow().group(1);
    List<String> names = List.of(headings.strip().split("\\s{2,}|\\t", -1));
    int network = names.indexOf("NET ID");
    try (var copy = new CsvCopy(file.path(), scratch);
        var text = new BufferedReader(file.reader())) {
      copy.put(1, names);
      long number = 0;
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        number++;
        if (!line.isBlank() && !line.stripLeading().startsWith("*")) {
          List<String> cells = new ArrayList<>(List.of(BLANKS.split(plain(line).strip(), -1)));
          if (network >= 0 && cells.size() == names.size() - 1) {
            cells.add(network, "");
          }
          copy.put(number, cells);
        }
      }
      var remarks = new Remarks();
      List<String> results =
          names.stream().skip(FIRST_RESULT).takeWhile(name -> !name.equals("ZELEV")).toList();
      MapOptions settled =
          options.get(Choice.VALUE).isPresent()
              ? options
              : options.with(
                  Choice.VALUE, results.get(Names.value(results, "column", options, remarks)));
      return copy.read("AERMOD plot file", settled, remarks);
    }
  }

  /** Without the no-break spaces that a copy from a web page has. */
  private static String plain(String text) {
    return text.replace('\u00a0', ' ');
  }
}
