package isobench.bench.output.live;

import static isobench.bench.output.report.Chromium.MARKUP;
import static isobench.bench.output.report.Chromium.figure;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Row;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.flight.verdict.Result;
import isobench.bench.output.report.Chromium;
import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.Scenario;
import org.junit.jupiter.api.Test;

class LiveInChromiumTest {
  private static final String VEHICLE_COLOUR = "c24a00";

  private final Scenario scenario =
      Scenario.of(Scenario.load("circle").document().withText("name", MARKUP));

  @Test
  void showsEachMomentAndThenTheVerdict() {
    try (Chromium chromium = new Chromium();
        LiveView view = LiveView.open(scenario, Addresses.parse("0"))) {
      Page tab = chromium.open(view.url(), 1280);
      assertThat(tab.locator("h1").textContent()).isEqualTo(MARKUP);
      assertThat(tab.locator(".verdict").innerText()).contains("WAITING");

      FlightObserver feed = view.observer();
      Delivery delivery = new Delivery();
      delivery.roundTripNs = 4_100_000;
      feed.delivered(delivery);
      feed.marked(Mark.OVERRUN, 0, 0);
      Row row = new Row();
      row.timeNs = 1_000_000_000;
      row.truth.x = 12;
      row.truth.y = 3;
      row.truth.altitude = 100;
      row.truth.velocityY = 2;
      row.truth.roll = Math.toRadians(20);
      row.truth.pitch = Math.toRadians(-5);
      row.truth.airspeed = 3;
      row.truth.alpha = Math.toRadians(4);
      row.error = 0.25;
      row.turnRate = 0.5;
      row.latenessNs = 30_000;
      feed.sampled(row);
      tab.getByText("FLYING").waitFor();
      assertThat(tab.locator("dd:visible").allInnerTexts())
          .containsExactly(
              "1.0 s",
              "0.25",
              "0.5 rad/s",
              "20 deg",
              "−5 deg",
              "90 deg",
              "2 m/s",
              "100 m",
              "3 m/s",
              "4 deg",
              "4.1 ms",
              "0.03 ms",
              "1");
      assertThat(Chromium.colourAt(figure(tab, "Map"), 12, 3)).isEqualTo(VEHICLE_COLOUR);

      row.timeNs *= 2;
      row.truth.y = -2;
      feed.marked(Mark.FAILSAFE_BEGAN, row.timeNs, 1);
      feed.sampled(row);
      tab.locator(".verdict.warn").waitFor();
      assertThat(Chromium.colourAt(figure(tab, "Map"), 12, -2)).isEqualTo(VEHICLE_COLOUR);
      assertThat(Chromium.colourAt(figure(tab, "Map"), 12, 3)).isNotEqualTo(VEHICLE_COLOUR);
      assertThat(Chromium.view(figure(tab, "Error"))).startsWith(1, 2);

      Result flown = new Flight(scenario).fly();
      view.conclude(flown.brokenBy(new RunBroke(MARKUP, null)));
      tab.locator(".verdict.bad").waitFor();
      assertThat(tab.locator(".verdict span").textContent()).isEqualTo(MARKUP);
      assertThat(tab.locator("b, img").count()).isZero();
      chromium.assertQuietAndAskedOnlyFor(view.url(), view.url() + "events");
    }
  }
}
