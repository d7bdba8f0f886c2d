package isobench.bench.output.report;

import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Horizontal bars from zero, each with its label and its value. */
public final class Bars extends Chart {
  private record Bar(String label, double value) {}

  private final String unit;
  private final List<Bar> bars = new ArrayList<>();

  /** An empty chart; the unit is empty for pure numbers. */
  public Bars(String title, String unit) {
    super(title);
    this.unit = unit;
  }

  /** Adds a bar. A value that is not finite gets no length. */
  public Bars bar(String label, double value) {
    bars.add(new Bar(label, value));
    return this;
  }

  public Bars caption(String text) {
    setCaption(text);
    return this;
  }

  @Override
  String content() {
    double low = 0;
    double high = Double.MIN_NORMAL;
    for (Bar bar : bars) {
      low = Math.min(low, length(bar));
      high = Math.max(high, length(bar));
    }
    StringBuilder html = new StringBuilder("<div class=\"bars\">");
    for (Bar bar : bars) {
      double start = (Math.min(0, length(bar)) - low) / (high - low);
      String value = Double.isNaN(bar.value()) ? "none" : Words.number(bar.value()) + " " + unit;
      html.append(Html.element("span", "plain signed", bar.label()))
          .append(meter(start, Math.abs(length(bar)) / (high - low), Tone.PLAIN))
          .append(Html.element("span", "number", value.strip()));
    }
    return html.append("</div>").toString();
  }

  private static double length(Bar bar) {
    return Double.isFinite(bar.value()) ? bar.value() : 0;
  }

  /** One bar in its track; both numbers are shares of the track. */
  static String meter(double start, double length, Tone tone) {
    return "<span class=\"meter %s\"><i style=\"margin-left:%s%%;width:%s%%\"></i></span>"
        .formatted(Words.spelling(tone), Words.number(100 * start), Words.number(100 * length));
  }
}
