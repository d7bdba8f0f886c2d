package isobench.bench.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import isobench.bench.output.report.Chromium;
import isobench.plants.Dimension;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignReportTest {
  /** Speed times the field's slope at the level: 0.5 m/s on 20 units that fall by 0.1 a metre. */
  private static final double LOOP_GAIN = 0.5 * 20 * 0.1;

  private static final String CAMPAIGN =
      """
      runs: 128
      sampling: sobol
      vary:
        field.units: {choice: [ppm, "<img src=x onerror=hit()>"]}
        controller.gains.c1: {log_uniform: [5, 30]}
        link.delay: {uniform: [0, 0.3]}
      """;

  private static CampaignFixture fixture;
  private static JsonNode summary;

  @BeforeAll
  static void fly(@TempDir Path folder) throws IOException {
    fixture = CampaignFixture.in(folder);
    fixture.write(CAMPAIGN);
    summary = fixture.fly("out", "--json").json();
  }

  /** A loop K/s has a quarter turn of phase in hand at K rad/s; sampling uses one period of it. */
  private static double textbookMargin(double c1) {
    return Math.PI / 2 / (c1 * LOOP_GAIN) - 0.01;
  }

  @Test
  void theLineIsTheTextbookMarginAndPartsPassesFromFailures() throws IOException {
    Campaign campaign = fixture.load(CAMPAIGN);
    Boundary boundary = new Boundary(campaign, new RowStatistics(campaign).axes);
    JsonNode pieces = new ObjectMapper().readTree(boundary.between(1, 2).compact()).get("pieces");
    assertThat(pieces.size()).isGreaterThan(100);
    for (int i = 0; i < pieces.size(); i += 2) {
      double c1 = pieces.get(i).asDouble();
      assertThat(pieces.get(i + 1).asDouble() / textbookMargin(c1)).isBetween(0.87, 1.0);
    }
    for (Map<String, String> row : fixture.rows("out")) {
      double margin = textbookMargin(Double.parseDouble(row.get("controller.gains.c1")));
      double used = Double.parseDouble(row.get("link.delay")) / margin;
      if (used < 0.8 || used > 1.05) {
        assertThat(row.get("verdict")).as(row.toString()).isEqualTo(used < 1 ? "pass" : "fail");
      }
    }
  }

  @Test
  void theKeysThatMatterAreFound() {
    assertThat(summary.at("/influence/link.delay").asDouble()).isGreaterThan(0.25);
    assertThat(summary.at("/influence/controller.gains.c1").asDouble()).isGreaterThan(0.1);
    assertThat(summary.at("/influence/field.units").asDouble()).isLessThan(0.03);
  }

  /** For (2x − 1)² + y the variances are 4/45 and 1/12, though x has no correlation with it. */
  @Test
  void influenceIsTheFirstOrderIndex() {
    Variation unit = new Variation("", Dimension.NUMBER, false, new Spread.Uniform(0, 1));
    KeyAxis axis = new KeyAxis(unit, 10_000);
    List<Influence> both = List.of(new Influence("x", axis), new Influence("y", axis));
    for (int i = 0; i < 10_000; i++) {
      double x = (Math.floorDiv(i, 100) + 0.5) / 100;
      double y = (i % 100 + 0.5) / 100;
      both.get(0).add(axis.bin(x), true, (2 * x - 1) * (2 * x - 1) + y);
      both.get(1).add(axis.bin(y), true, (2 * x - 1) * (2 * x - 1) + y);
    }
    assertThat(both.get(0).share()).isCloseTo(16 / 31.0, within(0.01));
    assertThat(both.get(1).share()).isCloseTo(15 / 31.0, within(0.01));
  }

  /** Over a 4 by 4 grid, 3x + y has a tenth of its variance from y, and none from chance. */
  @Test
  void aWeakKeyOfASmallGridIsNotTakenForChance() {
    KeyAxis axis =
        new KeyAxis(new Variation("", Dimension.NUMBER, false, new Spread.Uniform(0, 4)), 128);
    List<Influence> both = List.of(new Influence("x", axis), new Influence("y", axis));
    both.forEach(each -> each.balanceWith(both));
    for (int x = 0; x < 4; x++) {
      for (int y = 0; y < 4; y++) {
        both.get(0).add(x, true, 3 * x + y);
        both.get(1).add(y, true, 3 * x + y);
      }
    }
    assertThat(both.get(1).share()).isCloseTo(0.1, within(1e-9));
  }

  @Test
  void theMapOfAHugeCampaignKeepsFewPointsButCountsEveryRun() throws IOException {
    Campaign campaign = fixture.load(CAMPAIGN.replace("128", "20000"));
    RowStatistics statistics = new RowStatistics(campaign);
    IntStream.range(0, campaign.size())
        .mapToObj(
            run ->
                RunRow.unflown(
                    run,
                    campaign.runs.values(campaign.runs.shares(run)),
                    0,
                    RunRow.Ending.BROKE,
                    "",
                    "lost at " + run + " s"))
        .forEach(statistics::add);
    JsonNode map =
        new ObjectMapper()
            .readTree(statistics.map.json(new Boundary(campaign, statistics.axes)).compact());
    assertThat(map.get("points").size()).isBetween(1990, 2010);
    int counted = 0;
    for (JsonNode cell : map.at("/pairs/2/failed")) {
      counted += cell.asInt();
    }
    assertThat(counted).isEqualTo(20_000);
    assertThat(statistics.worst()).hasSize(10);
    assertThat(statistics.causes()).extracting(RowStatistics.Cause::runs).containsExactly(20_000);
  }

  @Test
  void theReaderChoosesAnyTwoKeysAndPicksARun() throws IOException {
    String url = fixture.csv("out").resolveSibling("report.html").toUri().toString();
    try (Chromium chromium = new Chromium()) {
      Page page = chromium.open(url, 1200);
      Locator map = Chromium.figure(page, "Pass and fail");
      assertThat(map.innerText()).contains("predicted margin");
      assertThat(Chromium.view(map)).containsExactly(new double[] {0, 300, 5, 30}, within(1e-6));
      assertThat(Chromium.colourAt(map, 290, 29)).isNotEqualTo(Chromium.colourAt(map, 10, 5.2));

      choose(page, "controller.gains.c1", "link.delay");
      Map<String, String> row = fixture.rows("out").get(77);
      double across =
          Math.log(Double.parseDouble(row.get("controller.gains.c1")) / 5) / Math.log(6);
      double down = 1 - Double.parseDouble(row.get("link.delay")) / 0.3;
      BoundingBox area = map.locator(".u-over").boundingBox();
      page.mouse().click(area.x + across * area.width, area.y + down * area.height);
      assertThat(page.locator("#pairs code").innerText()).endsWith(" --run 77");

      choose(page, "link.delay", "field.units");
      assertThat(map.innerText()).doesNotContain("predicted margin");
      choose(page, "link.delay", "headroom");
      assertThat(map.innerText()).contains("predicted margin");
      chromium.assertQuietAndAskedOnlyFor(url);
    }
  }

  private static void choose(Page page, String across, String up) {
    page.locator("select").first().selectOption(across);
    page.locator("select").last().selectOption(up);
    Chromium.settle(page);
  }
}
