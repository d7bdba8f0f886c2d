package isobench.bench.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ColorScheme;
import isobench.control.Shared;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The chromium on the PATH, which notes each complaint and request of its pages. A window costs
 * more than any page, so all tests of a process take turns at one tab.
 */
public final class Chromium implements AutoCloseable {
  /** A name that would show, run or swallow the rest of the page if it were taken for markup. */
  public static final String MARKUP =
      "<b>&amp;\"'</title></script><!--<script><img src=x onerror=hit()>";

  private static final double PATIENCE_MS = 120_000;
  private static final List<String> FLAGS =
      List.of("--disable-gpu", "--disable-background-networking");
  private static final List<String> complaints = new ArrayList<>();
  private static final List<String> requests = new ArrayList<>();
  private static Page shared;

  private final Page tab = sharedTab();

  /** Starts it if need be, or skips the test. */
  private static Page sharedTab() {
    if (shared == null) {
      Path program = Shared.tool("chromium");
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      var options = new BrowserType.LaunchOptions().setExecutablePath(program).setArgs(FLAGS);
      shared = playwright.chromium().launch(options).newPage();
      shared.setDefaultTimeout(PATIENCE_MS);
      shared.onConsoleMessage(message -> complaints.add(message.text()));
      shared.onPageError(complaints::add);
      shared.onRequest(request -> requests.add(request.url()));
    }
    return shared;
  }

  /** Opens a page in a light window of this width, forgetting earlier pages. */
  public Page open(String url, int width) {
    tab.setViewportSize(width, 2000);
    tab.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    tab.mouse().move(0, 0);
    complaints.clear();
    requests.clear();
    tab.navigate(url);
    settle(tab);
    return tab;
  }

  /** Waits until what was asked for has been drawn. */
  public static void settle(Page page) {
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  /** The page said nothing on its console, and asked for these addresses alone. */
  public void assertQuietAndAskedOnlyFor(String... urls) {
    assertThat(complaints).isEmpty();
    assertThat(requests).containsExactly(urls);
  }

  /** The figure with this title. */
  public static Locator figure(Page page, String title) {
    return page.locator("figure:has(h3:text-is('" + title + "'))");
  }

  /** The ends of a figure's x axis, then of its y axis. */
  public static double[] view(Locator figure) {
    return Arrays.stream(figure.getAttribute("data-view").split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** The colour of a figure's canvas at a point of its data, as six hexadecimal digits. */
  public static String colourAt(Locator figure, double x, double y) {
    double[] view = view(figure);
    return (String)
        figure.evaluate(
            """
            (figure, [across, down]) => {
              const canvas = figure.querySelector('.uplot canvas');
              const all = canvas.getBoundingClientRect();
              const area = figure.querySelector('.u-over').getBoundingClientRect();
              const copy = new OffscreenCanvas(1, 1).getContext('2d');
              copy.fillStyle = getComputedStyle(document.body).backgroundColor;
              copy.fillRect(0, 0, 1, 1);
              copy.drawImage(canvas, -Math.floor(area.left - all.left + across * area.width),
                                     -Math.floor(area.top - all.top + down * area.height));
              return [...copy.getImageData(0, 0, 1, 1).data.slice(0, 3)]
                  .map(channel => channel.toString(16).padStart(2, '0')).join('');
            }""",
            List.of((x - view[0]) / (view[1] - view[0]), (view[3] - y) / (view[3] - view[2])));
  }

  /** Leaves the page, so that it does nothing more. */
  @Override
  public void close() {
    tab.navigate("about:blank");
  }
}
