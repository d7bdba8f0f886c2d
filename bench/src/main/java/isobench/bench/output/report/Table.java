package isobench.bench.output.report;

import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Rows of plain text under named columns. */
public final class Table {
  private record Line(Tone tone, List<String> cells, String extra) {}

  private final List<String> columns;
  private final List<Line> lines = new ArrayList<>();
  private final BitSet numeric = new BitSet();
  private String title = "";

  public Table(String... columns) {
    this.columns = List.of(columns);
  }

  public Table titled(String text) {
    title = text;
    return this;
  }

  /** Aligns these columns, counted from 0, to the right. */
  public Table numeric(int... indices) {
    for (int index : indices) {
      numeric.set(index);
    }
    return this;
  }

  public Table row(String... cells) {
    return row(Tone.PLAIN, cells);
  }

  /** Adds a row that starts with its tone's sign. */
  public Table row(Tone tone, String... cells) {
    lines.add(new Line(tone, List.of(cells), ""));
    return this;
  }

  /** Adds a row whose last column links a report, if it has one, by its path from the page. */
  public Table linkedRow(Tone tone, Optional<String> report, String... cells) {
    String link = report.map(path -> Html.link("report", path)).orElse("");
    lines.add(new Line(tone, List.of(cells), "<td>" + link + "</td>"));
    return this;
  }

  /** Adds a row whose last column is a bar, filled to a share; it is empty if that is NaN. */
  Table meteredRow(Tone tone, double share, String... cells) {
    String meter = Double.isNaN(share) ? "" : Bars.meter(0, Math.max(0, Math.min(1, share)), tone);
    lines.add(new Line(tone, List.of(cells), "<td>" + meter + "</td>"));
    return this;
  }

  String html() {
    StringBuilder html = new StringBuilder("<div class=\"table\">");
    html.append(title.isEmpty() ? "" : Html.element("h3", "", title)).append("<table><thead><tr>");
    for (int i = 0; i < columns.size(); i++) {
      html.append(Html.element("th", numeric.get(i) ? "number" : "", columns.get(i)));
    }
    html.append("</tr></thead><tbody>\n");
    for (Line line : lines) {
      html.append("<tr class=\"").append(Words.spelling(line.tone())).append("\">");
      for (int i = 0; i < line.cells().size(); i++) {
        String style = (i == 0 ? "signed " : "") + (numeric.get(i) ? "number" : "");
        html.append(Html.element("td", style.strip(), line.cells().get(i)));
      }
      html.append(line.extra()).append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }
}
