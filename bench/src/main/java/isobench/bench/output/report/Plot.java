package isobench.bench.output.report;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Lines and points between two axes. Colours follow the order in which they are added. */
public final class Plot extends Chart {
  private static final int TIME_HEIGHT = 160; // px
  private static final int OTHER_HEIGHT = 300; // px

  private final List<Json> series = new ArrayList<>();
  private final List<Json> levels = new ArrayList<>();
  private final List<Json> spans = new ArrayList<>();
  private final PackedArrays numbers = new PackedArrays();
  private final Json json = new Json();

  /** A plot that zooms by itself. */
  public Plot(String title, Axis x, Axis y) {
    super(title);
    json.put("kind", "plot").put("x", x.json()).put("y", y.json()).put("height", OTHER_HEIGHT);
    json.put("series", series).put("levels", levels).put("spans", spans);
  }

  /** A plot over seconds. It zooms with the others under the same heading. */
  public static Plot overTime(String title, Axis y) {
    Plot plot = new Plot(title, Axis.of("time", "s"), y).height(TIME_HEIGHT);
    plot.json.put("linked", true);
    return plot;
  }

  /** Adds a solid line. */
  public Plot line(String name, Series data) {
    return add(name, data, "line", Tone.PLAIN);
  }

  /** Adds a dashed line, as for a prediction or a reference. */
  public Plot dashed(String name, Series data) {
    return add(name, data, "dashed", Tone.PLAIN);
  }

  /** Adds points: dots, but crosses if bad and triangles for a warning. */
  public Plot points(String name, Series data, Tone tone) {
    return add(name, data, "points", tone);
  }

  /** Adds a faint line under the others, for what is noisy. */
  Plot faint(String name, Series data) {
    return add(name, data, "faint", Tone.PLAIN);
  }

  private Plot add(String name, Series data, String style, Tone tone) {
    series.add(
        numbers.pack(data).put("name", name).put("style", style).put("tone", Words.spelling(tone)));
    return this;
  }

  /** Adds a horizontal rule, and keeps it in view. One with no name is a hairline. */
  public Plot level(String name, double y) {
    levels.add(new Json().put("name", name).put("y", y).put("tone", "plain").put("kept", true));
    return this;
  }

  /** Adds a bound that holds from one x to another. It shows when the data comes near it. */
  Plot bound(String name, double y, double from, double to, Tone tone) {
    Json level = new Json().put("name", name).put("y", y).put("tone", Words.spelling(tone));
    levels.add(level.put("from", from).put("to", to));
    return this;
  }

  /** Shades from one x to another. */
  public Plot span(String name, double from, double to, Tone tone) {
    return spans(name, new Series(new double[] {from}, new double[] {to}), tone, false);
  }

  /** Shades from each x to its y, over the whole height or only as a strip along the foot. */
  Plot spans(String name, Series ends, Tone tone, boolean strip) {
    spans.add(
        numbers.pack(ends).put("name", name).put("tone", Words.spelling(tone)).put("strip", strip));
    return this;
  }

  /** Sets the height in pixels, axes included. */
  public Plot height(int pixels) {
    json.put("height", pixels);
    return this;
  }

  public Plot caption(String text) {
    setCaption(text);
    return this;
  }

  @Override
  String content() {
    return numbers.after(json);
  }
}
