package isobench.bench.output.text;

import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Columns for a terminal. Their widths are fixed, so rows can be printed as they come. */
public final class TextTable {
  /** A word and what it stands for, under a verdict. */
  public static final TextTable LABELLED = new TextTable(2, 10);

  private static final int LINE_WIDTH = 100;

  private final int indent;
  private final int[] widths;

  /** The widths include the gap after each column. The last column needs none. */
  public TextTable(int indent, int... widths) {
    this.indent = indent;
    this.widths = widths.clone();
  }

  /** One line. A cell that is too wide pushes the rest along. */
  public String row(Object... cells) {
    StringBuilder line = new StringBuilder(" ".repeat(indent));
    for (int i = 0; i < cells.length; i++) {
      String cell = Words.printable(String.valueOf(cells[i]));
      line.append(cell);
      line.append(i == cells.length - 1 ? "" : " ".repeat(Math.max(1, widths[i] - cell.length())));
    }
    return line.toString();
  }

  /** One row, whose last cell runs on under itself. */
  public List<String> wrapped(Object... cells) {
    String rest = row(cells);
    int lead = rest.length() - String.valueOf(cells[cells.length - 1]).length();
    List<String> lines = new ArrayList<>();
    while (rest.length() > LINE_WIDTH && rest.lastIndexOf(' ', LINE_WIDTH) > lead) {
      int cut = rest.lastIndexOf(' ', LINE_WIDTH);
      lines.add(rest.substring(0, cut));
      rest = " ".repeat(lead) + rest.substring(cut + 1);
    }
    lines.add(rest);
    return lines;
  }
}
