package isobench.bench.output.report;

import isobench.bench.output.text.Json;
import isobench.bench.output.text.Version;
import isobench.bench.scenario.text.Resources;
import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** One HTML file that needs no network. Parts appear in the order they are added; text is text. */
public final class Page {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final String OWN = "/isobench/report/";
  private static final List<String> SCRIPTS =
      List.of(
          "numbers.js",
          "pen.js",
          "axes.js",
          "frame.js",
          "plot.js",
          "raster.js",
          "map.js",
          "page.js");

  /** Whatever a name holds, the page can reach no server but the one that it came from. */
  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:;"
          + " connect-src 'self'";

  private final String title;
  private final List<String> body = new ArrayList<>();
  private final List<String> scripts = new ArrayList<>();

  public Page(String title) {
    this.title = title;
    SCRIPTS.forEach(name -> scripts.add(OWN + name));
  }

  /** Adds a banner: a word such as PASS, and why. */
  public Page verdict(Tone tone, String word, String reason) {
    return add(
        "<div class=\"verdict " + Words.spelling(tone) + "\" role=\"status\">",
        Html.element("strong", "signed", word),
        Html.element("span", "", reason),
        "</div>");
  }

  public Page heading(String text) {
    return add(Html.element("h2", "", text));
  }

  public Page paragraph(String text) {
    return add(Html.element("p", "", text));
  }

  /** Adds a line that the reader should not miss. */
  public Page note(String text) {
    return add(Html.element("p", "note plain", text));
  }

  /** Adds a strip of short values under their names, in the map's order. */
  public Page facts(Map<String, String> facts) {
    add("<dl class=\"facts\">");
    facts.forEach(
        (name, value) ->
            add("<div>", Html.element("dt", "", name), Html.element("dd", "", value), "</div>"));
    return add("</dl>");
  }

  /** Adds a table as it now stands. */
  public Page table(Table table) {
    return add(table.html());
  }

  /** Adds a shell command with a button that copies it. */
  public Page command(String command) {
    return add(
        "<div class=\"command\">",
        Html.element("code", "", command),
        "<button type=\"button\">Copy</button></div>");
  }

  /** Adds preformatted text, folded away under a summary. */
  public Page listing(String summary, String text) {
    return add(
        "<details>",
        Html.element("summary", "", summary),
        Html.element("pre", "", text),
        "</details>");
  }

  /** Adds charts as they now stand: side by side, or stacked in a narrow window. */
  public Page charts(Chart... charts) {
    add("<div class=\"row\">");
    for (Chart chart : charts) {
      add(chart.html());
    }
    return add("</div>");
  }

  /** Adds a chart with tables beside it. */
  Page beside(Chart chart, List<Table> tables) {
    add("<div class=\"row\">").add(chart.html()).add("<div>");
    tables.forEach(this::table);
    return add("</div></div>");
  }

  /** Adds a place for a script's own drawing, whose first child holds its data. */
  public Page data(String id, Json json) {
    return add("<div id=\"" + id + "\">", Html.data(json), "</div>");
  }

  /** Runs a script from the class path, once the charts are drawn. */
  public Page script(String resource) {
    scripts.add(resource);
    return this;
  }

  private Page add(String... markup) {
    Collections.addAll(body, markup);
    body.add("\n");
    return this;
  }

  public String html() {
    List<String> parts = new ArrayList<>();
    Collections.addAll(
        parts,
        "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n",
        "<link rel=\"icon\" href=\"data:,\">\n",
        Html.element("title", "", title + " · isobench"),
        "\n<style>",
        Resources.text(UPLOT + "dist/uPlot.min.css"),
        Resources.text(OWN + "page.css"),
        "</style></head>\n<body><main>\n",
        Html.element("h1", "", title));
    parts.addAll(body);
    Collections.addAll(
        parts,
        "<noscript><p>The plots and maps need JavaScript.</p></noscript>\n",
        Html.element("footer", "", "isobench " + Version.CURRENT),
        "</main>\n<script>/* uPlot: ",
        Resources.text(UPLOT + "LICENSE"),
        "*/\n",
        Resources.text(UPLOT + "dist/uPlot.iife.min.js"),
        "</script>\n<script>\"use strict\";\n");
    scripts.forEach(script -> parts.add(Resources.text(script)));
    parts.add("</script></body></html>\n");
    return String.join("", parts);
  }
}
