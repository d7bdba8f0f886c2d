package isobench.bench.scenario.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Suggestions {
  private static final int LONGEST_COMPARED = 60;

  private Suggestions() {}

  /** The known name that takes the fewest edits to reach. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    return known.stream().min(Comparator.comparingDouble(name -> remoteness(word, name)));
  }

  /** Edits from one name to the other, as a share of the longer: 0 if equal but for case. */
  public static double remoteness(String word, String name) {
    String from = word.substring(0, Math.min(word.length(), LONGEST_COMPARED));
    return editDistance(from.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT))
        / (double) Math.max(1, Math.max(from.length(), name.length()));
  }

  /** Insertions, deletions, changes and swaps of neighbours. */
  private static int editDistance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
