package isobench.maps.format;

import isobench.plants.BadInput;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the column, variable or dimension that a user means. */
public final class Names {
  private static final int MAX_LISTED = 30;
  private static final int MAX_QUOTED = 60;

  private Names() {}

  /** The position of the name that is the wanted one, in any case, or alone starts with it. */
  public static int find(List<String> names, String wanted, String kind) {
    List<Integer> found = matches(names, wanted);
    if (found.isEmpty()) {
      throw new BadInput("it has no %s %s; it has %s".formatted(kind, quote(wanted), list(names)));
    } else if (found.size() > 1) {
      throw new BadInput(
          "the %s %s is ambiguous: it could be %s"
              .formatted(kind, quote(wanted), list(found.stream().map(names::get).toList())));
    }
    return found.get(0);
  }

  /** The positions of the names that fit best. */
  public static List<Integer> matches(List<String> names, String wanted) {
    String folded = fold(wanted);
    List<Predicate<String>> tests =
        List.of(
            wanted::equals,
            name -> fold(name).equals(folded),
            name -> withoutUnit(fold(name)).equals(folded),
            name -> !folded.isEmpty() && fold(name).startsWith(folded),
            name ->
                !squeeze(wanted).isEmpty() && squeeze(withoutUnit(name)).equals(squeeze(wanted)));
    for (Predicate<String> test : tests) {
      List<Integer> found =
          IntStream.range(0, names.size()).filter(i -> test.test(names.get(i))).boxed().toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** The position of the field among the names that could be it: the user's, or the only one. */
  public static int value(List<String> names, String kind, MapOptions options, Remarks remarks) {
    return chosen(names, kind, Choice.VALUE, options, remarks);
  }

  /** The position of the name that the user gave for a choice, or of the only one. */
  public static int chosen(
      List<String> names, String kind, Choice choice, MapOptions options, Remarks remarks) {
    if (options.get(choice).isPresent()) {
      return find(names, options.get(choice).get(), kind);
    } else if (names.isEmpty()) {
      throw new BadInput("it has no " + kind + " of values");
    } else if (names.size() > 1) {
      String choose = "choose one with " + choice.hint();
      if (!options.browsing()) {
        throw new BadInput(
            "it has several %ss of values: %s; %s".formatted(kind, list(names), choose));
      }
      remarks.warn("this is the first of %s %ss; %s".formatted(names.size(), kind, choose));
    }
    return 0;
  }

  /** In lower case, with wide and raised characters made plain. */
  public static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT).strip();
  }

  /** The "PM2.5" of "PM2.5 (µg/m³)". */
  public static String withoutUnit(String name) {
    return name.substring(0, unitStart(name)).strip();
  }

  /** The "µg/m³" of "PM2.5 (µg/m³)", or empty. */
  public static String unit(String name) {
    return name.substring(unitStart(name)).replaceAll("^.|[)\\]）]$", "").strip();
  }

  /** A user's text for a message: short, on one line and with no control character. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  /** Text from a file, made safe to show on a terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }

  public static String list(List<String> names) {
    return String.join(", ", names.stream().limit(MAX_LISTED).map(Names::quote).toList())
        + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : "");
  }

  private static String squeeze(String name) {
    return fold(name).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static int unitStart(String name) {
    for (int i = 1; i < name.length(); i++) {
      if ("([（".indexOf(name.charAt(i)) >= 0) {
        return i;
      }
    }
    return name.length();
  }
}
