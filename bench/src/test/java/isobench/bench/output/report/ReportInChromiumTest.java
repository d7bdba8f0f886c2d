package isobench.bench.output.report;

import static isobench.bench.output.report.Chromium.MARKUP;
import static isobench.bench.output.report.Chromium.colourAt;
import static isobench.bench.output.report.Chromium.figure;
import static isobench.bench.output.report.Chromium.view;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.ColorScheme;
import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.Signal;
import isobench.bench.scenario.Scenario;
import isobench.plants.field.Field;
import isobench.plants.field.Geography;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportInChromiumTest {
  private static final String LIGHT_BLUE = "0072b2";
  private final Chromium chromium = new Chromium();

  @TempDir Path folder;
  private String url;
  private com.microsoft.playwright.Page tab;

  @AfterEach
  void wasQuietAndOffline() {
    try (chromium) {
      chromium.assertQuietAndAskedOnlyFor(url);
    }
  }

  private void open(String html, int width) throws IOException {
    url = Files.writeString(folder.resolve("page.html"), html).toUri().toString();
    tab = chromium.open(url, width);
  }

  private static RunReport reportOf(Scenario scenario) {
    Track track = new Track();
    return new RunReport(new Flight(scenario).detailed().observer(track).fly(), track);
  }

  private BoundingBox area(Locator figure) {
    figure.scrollIntoViewIfNeeded();
    return figure.locator(".u-over").boundingBox();
  }

  private void pointAt(Locator figure, double across, double down) {
    BoundingBox box = area(figure);
    tab.mouse().move(box.x + across * box.width, box.y + down * box.height);
    Chromium.settle(tab);
  }

  private void drag(Locator figure, double left, double top, double right, double bottom) {
    pointAt(figure, left, top);
    tab.mouse().down();
    pointAt(figure, right, bottom);
    tab.mouse().up();
    Chromium.settle(tab);
  }

  @Test
  void timePlotsZoomAndPointTogether() throws IOException {
    open(reportOf(Scenario.load("faults")).delayMargin(OptionalDouble.of(1.95)).html(), 1280);
    Locator error = figure(tab, "Error");
    Locator roll = figure(tab, "Roll, right wing down");
    double[] percentiles = view(figure(tab, "Latency by percentile"));

    pointAt(error, 512.0 / 1500, 0.5);
    assertThat(roll.locator(".tip").innerText()).contains("blackout", "failsafe", "deg");
    assertThat(tab.locator(".dot").isVisible()).isTrue();

    drag(error, 0.3, 0.5, 0.4, 0.5);
    for (Locator linked : List.of(error, roll, figure(tab, "Round trip"))) {
      assertThat(view(linked)[0]).isCloseTo(450, within(3.0));
      assertThat(view(linked)[1]).isCloseTo(600, within(3.0));
    }
    assertThat(view(figure(tab, "Latency by percentile"))).isEqualTo(percentiles);

    roll.locator(".u-over").dblclick();
    assertThat(view(error)).startsWith(0, 1500);
  }

  @Test
  void theMapKeepsItsProportionsWhenZoomedAndNarrowed() throws IOException {
    open(reportOf(Scenario.load("pm25")).html(), 1280);
    Locator map = figure(tab, "Map");
    assertThat(stretch(map)).isCloseTo(1, within(0.01));
    pointAt(map, 0.5, 0.5);
    assertThat(map.locator(".tip").innerText()).contains("115.4", "°E, 38.7", "°N", "µg/m³");

    double whole = view(map)[1] - view(map)[0];
    drag(map, 0.2, 0.2, 0.3, 0.45);
    assertThat(view(map)[1] - view(map)[0]).isCloseTo(whole / 4, within(whole / 100));
    assertThat(stretch(map)).isCloseTo(1, within(0.01));

    tab.setViewportSize(380, 800);
    Chromium.settle(tab);
    Chromium.settle(tab);
    assertThat(tab.evaluate("document.documentElement.scrollWidth")).isEqualTo(380);
    assertThat(stretch(map)).isCloseTo(1, within(0.01));
  }

  private double stretch(Locator map) {
    double[] view = view(map);
    BoundingBox box = area(map);
    return (view[1] - view[0]) / box.width / ((view[3] - view[2]) / box.height);
  }

  @Test
  void namesWithMarkupStayText() throws IOException {
    Scenario scenario =
        Scenario.of(
            Scenario.load("circle", "duration=2", "require.after=1")
                .document()
                .withText("name", MARKUP)
                .with("faults", "[{name: '</script><b>', at: 1, sensor: {bias: 0.1}}]"));
    open(
        reportOf(scenario)
            .verdict(Tone.BAD, MARKUP, MARKUP)
            .notes(List.of(MARKUP))
            .command(MARKUP)
            .overlay(new Overlay(MARKUP, Series.EMPTY, Map.of(Signal.ERROR, Series.EMPTY)))
            .table(new Table(MARKUP).titled(MARKUP).row(MARKUP))
            .html(),
        1280);
    assertThat(tab.title()).startsWith(MARKUP);
    for (String place : List.of("h1", ".verdict span", ".note", "code", ".key >> nth=2")) {
      assertThat(tab.locator(place).textContent()).isEqualTo(MARKUP);
    }
    assertThat(tab.locator("b, img").count()).isZero();
    pointAt(figure(tab, "Error"), 0.9, 0.5);
    assertThat(figure(tab, "Error").locator(".tip").innerText()).contains("</script><b>");

    tab.locator(".command button").click();
    assertThat(tab.evaluate("getSelection().toString()")).isEqualTo(MARKUP);
  }

  @Test
  void aRunWithNoSampleStillHasItsVerdictAndMap() throws IOException {
    open(RunReportTest.neverStarted().html(), 1280);
    assertThat(tab.locator(".verdict").innerText()).contains("BROKE", "no such law");
    assertThat(tab.locator(".uplot").count()).isEqualTo(1);
  }

  @Test
  void thingsAreDrawnWhereTheyBelongInBothThemes() throws IOException {
    Series path = new Series(new double[] {0, 100, 100}, new double[] {20, 20, 80});
    Series dot = new Series(new double[] {30}, new double[] {70});
    open(
        new Page("kit")
            .charts(
                new FieldMap("Map", new Slope(), "m").path("path", path).include(0, 100),
                new Plot("Dots", Axis.of("x", "").range(0, 100), Axis.of("y", "").range(0, 100))
                    .points("dot", dot, Tone.GOOD))
            .html(),
        1280);
    Locator map = figure(tab, "Map");
    assertThat(colourAt(map, 40, 20)).isEqualTo(LIGHT_BLUE);
    assertThat(colourAt(figure(tab, "Dots"), 30, 70)).isEqualTo(LIGHT_BLUE);
    assertThat(colourAt(figure(tab, "Dots"), 70, 30)).isNotEqualTo(LIGHT_BLUE);
    assertThat(colourAt(map, 50, 35)).as("higher is darker").isGreaterThan(colourAt(map, 50, 85));
    pointAt(map, 0.5, 0.02);
    assertThat(map.locator(".tip").innerText()).contains("no data");

    tab.emulateMedia(
        new com.microsoft.playwright.Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    Chromium.settle(tab);
    assertThat(colourAt(map, 40, 20)).isEqualTo("56b4e9");
    assertThat(colourAt(map, 50, 35)).as("higher is lighter").isLessThan(colourAt(map, 50, 85));
  }

  @Test
  void aGapOnALogarithmicAxisStaysAGap() throws IOException {
    Series broken =
        new Series(new double[] {0, 1, 1, 1, 2}, new double[] {10, 10, Double.NaN, 0, 10});
    Axis y = Axis.of("y", "").log().range(1, 100);
    open(
        new Page("gap").charts(new Plot("Log", Axis.of("x", ""), y).line("a", broken)).html(),
        1280);
    for (double x = 0.995; x < 1.005; x += 0.0005) {
      // Three quarters down, where only the paper and its grey grid should be.
      assertThat(colourAt(figure(tab, "Log"), x, 25)).matches("[ef].{5}");
    }
  }

  @Test
  void awkwardDataGetsFiniteAxes() throws IOException {
    Page page = new Page("awkward");
    double[] x = {0, 1, 2};
    double nan = Double.NaN;
    List<Series> all =
        List.of(
            Series.EMPTY,
            new Series(new double[] {5}, new double[] {0}),
            new Series(x, new double[] {nan, Double.POSITIVE_INFINITY, nan}),
            new Series(x, new double[] {-1, 0, 1e-30}),
            new Series(x, new double[] {1e-300, 1, 1e300}),
            new Series(x, new double[] {4e6, 4e6 + 1e-9, 4e6}));
    for (Series series : all) {
      Axis axis = Axis.of(MARKUP, MARKUP);
      page.charts(
          new Plot("linear", axis, axis)
              .line("a", series)
              .level("b", nan)
              .span("c", nan, 1, Tone.WARN),
          new Plot("log", axis.log(), axis.log()).points("a", series, Tone.BAD),
          new FieldMap("map", new Slope(), "").path("a", series),
          new Bars("bars", MARKUP).bar(MARKUP, series.largest()).bar("b", nan).bar("c", -1));
    }
    open(page.html(), 1280);
    List<Locator> figures = tab.locator("figure:has(.uplot)").all();
    assertThat(figures).hasSize(3 * all.size());
    for (Locator figure : figures) {
      double[] view = view(figure);
      assertThat(view[1] - view[0]).isPositive().isFinite();
      assertThat(view[3] - view[2]).isPositive().isFinite();
    }
  }

  @Test
  void longitudesAreRightAcrossTheWholeEarth() throws IOException {
    Geography aDegreeAMetre =
        (x, y, lonLat) -> {
          lonLat[0] = Math.IEEEremainder(x, 360);
          lonLat[1] = y;
        };
    FieldMap earth = new FieldMap("Map", new Slope(), "").include(0, -90).include(360, 90);
    open(new Page("earth").charts(earth.geography(aDegreeAMetre)).html(), 1280);
    Locator map = figure(tab, "Map");
    double[] view = view(map);
    Map<Double, String> shown =
        Map.of(25.5, "25\\.\\d+°E", 155.5, "155\\.\\d+°E", 204.5, "155\\.\\d+°W");
    shown.forEach(
        (east, degrees) -> {
          pointAt(map, (east - view[0]) / (view[1] - view[0]), 0.5);
          assertThat(map.locator(".tip").innerText()).containsPattern(degrees);
        });
  }

  /** Rises to the north, and has no data beyond 95 m. */
  private static final class Slope implements Field {
    @Override
    public double value(double x, double y, double seconds) {
      return y < 95 ? y : Double.NaN;
    }

    @Override
    public void gradient(double x, double y, double seconds, double[] gradient) {
      gradient[0] = 0;
      gradient[1] = 1;
    }
  }
}
