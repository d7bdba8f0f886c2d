package isobench.bench.output.report;

/** A picture on a {@link Page}. */
public abstract sealed class Chart permits Plot, Bars, FieldMap {
  private final String title;
  private String caption = "";

  Chart(String title) {
    this.title = title;
  }

  final void setCaption(String text) {
    caption = text;
  }

  abstract String content();

  /** In parts, which the page joins all at once. */
  final String[] html() {
    String under = caption.isEmpty() ? "" : Html.element("figcaption", "", caption);
    return new String[] {
      "<figure><header>", Html.element("h3", "", title), "</header>", content(), under, "</figure>"
    };
  }
}
