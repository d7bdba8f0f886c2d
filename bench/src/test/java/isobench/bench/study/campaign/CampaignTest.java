package isobench.bench.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.control.Controller;
import isobench.control.ControllerFactory;
import isobench.control.Laws;
import isobench.control.Setup;
import isobench.wire.ControllerServer;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

public class CampaignTest {
  private static final String NOISY =
      """
      runs: 24
      seed: 1
      set: {sensor.noise: 1e-6, link.loss: 1%}
      vary:
        link.delay: {uniform: [0, 0.2]}
      """;

  /** Three of these four lie within the margin of 132 ms. */
  private static final String THREE_OF_FOUR = "vary: {link.delay: [0, 50ms, 100ms, 200ms]}\n";

  private CampaignFixture fixture;

  /** A user's controller with a fault for each large c1. */
  public static final class Faulty implements ControllerFactory {
    @Override
    public Controller create(Setup setup) {
      int fault = (int) setup.gains().c1();
      if (fault == 10) {
        return Laws.create(setup);
      }
      return (sample, command) -> {
        switch (fault) {
          case 11 -> throw new IllegalStateException("two\nlines, \"quoted\"");
          case 12 -> throw new StackOverflowError();
          default -> command.setTurnRate(Double.NaN);
        }
      };
    }
  }

  @BeforeEach
  void prepare(@TempDir Path folder) throws IOException {
    fixture = CampaignFixture.in(folder);
  }

  @Test
  void rowsDependOnTheSeedAndNotOnTheThreads() throws IOException {
    fixture.write(NOISY);
    Cli one = fixture.fly("one", "--jobs", 1, "--json");
    fixture.fly("five", "--jobs", 5);
    fixture.fly("other", "--set", "seed=2");

    assertThat(one.status()).isZero();
    assertThat(Files.readString(fixture.csv("one"))).startsWith("run,link.delay,verdict,");
    assertThat(fixture.csv("five")).hasSameBinaryContentAs(fixture.csv("one"));
    assertThat(fixture.column("one", "run"))
        .isEqualTo(IntStream.range(0, 24).mapToObj(Integer::toString).toList());
    assertThat(fixture.column("one", "run_seed"))
        .doesNotHaveDuplicates()
        .doesNotContainAnyElementsOf(fixture.column("other", "run_seed"));
    long passes = fixture.column("one", "verdict").stream().filter("pass"::equals).count();
    assertThat(one.json().get("passed").asLong()).isEqualTo(passes).isBetween(1L, 23L);
    assertThat(one.json().get("failed").asLong()).isEqualTo(24 - passes);
    assertThat(fixture.csv("one").resolveSibling("summary.json")).hasContent(one.out());
  }

  @Test
  void aRowFliesAgainByItsCommandOrByItsCells() throws IOException {
    fixture.write(NOISY);
    JsonNode worst =
        fixture.fly("out", "--json", "--jobs", 2, "--set", "runs=9").json().at("/worst/0");
    Map<String, String> row = fixture.rows("out").get(worst.get("run").asInt());
    assertThat(fixture.column("out", "headroom").stream().mapToDouble(Double::parseDouble).min())
        .hasValue(Double.parseDouble(row.get("headroom")));

    String command = worst.get("command").asText().substring("isobench ".length());
    Cli again = Cli.run((Object[]) (command + " --json").split(" "));
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.json().at("/tracking/rms_error").asDouble())
        .isCloseTo(Double.parseDouble(row.get("rms_error")), withinPercentage(0.001));
    Path own = fixture.csv("out").resolveSibling("run-" + row.get("run"));
    assertThat(own.resolve("report.html")).exists();

    Path byHand = fixture.folder().resolve("by-hand");
    Cli.run(
        "run",
        fixture.folder().resolve("short.yaml"),
        "--set=sensor.noise=1e-6",
        "--set=link.loss=1%",
        "--set=link.delay=" + row.get("link.delay"),
        "--set=seed=" + row.get("run_seed"),
        "--out=" + byHand);
    assertThat(byHand.resolve("trace.csv")).hasSameBinaryContentAs(own.resolve("trace.csv"));
  }

  @Test
  void theRequiredRateSetsTheStatusAndTheJunitFileAgrees() throws Exception {
    fixture.write(THREE_OF_FOUR + "require: {pass_rate: 75%}");
    Path xml = fixture.folder().resolve("ci/campaign.xml");
    assertThat(fixture.fly("out", "--junit", xml).status()).isZero();
    assertThat(fixture.column("out", "verdict")).containsExactly("pass", "pass", "pass", "fail");
    assertThat(totals(xml)).containsExactly("2", "0", "1");

    Cli strict = fixture.fly("out", "--junit", xml, "--set", "require.pass_rate=76%");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(strict.out())
        .startsWith("FAIL campaign: 3 of 4 runs passed, 75% (95% interval 19.4%");
    assertThat(totals(xml)).containsExactly("2", "2", "0");
    assertThat(fixture.fly("out", "--set", "require.confidence=95%").status()).isEqualTo(1);
  }

  private static List<String> totals(Path xml) throws Exception {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    return List.of("tests", "failures", "skipped").stream().map(root::getAttribute).toList();
  }

  @Test
  void aRefusedValueOrACrashIsAFailedRow() throws IOException {
    fixture.write("vary: {controller.gains.c1: [-1, 11, 12, 13, 10]}");
    Cli flown = fixture.fly("out", "--class", Faulty.class.getName(), "--json");
    assertThat(flown.status()).isZero();
    assertThat(flown.json().get("failed").asInt()).isEqualTo(4);
    assertThat(fixture.column("out", "ending"))
        .containsExactly("refused", "broke", "broke", "failed", "passed");
    List<String> reasons = fixture.column("out", "reason");
    assertThat(reasons.get(0)).startsWith("controller.gains.c1: '-1' is out of range");
    assertThat(reasons.get(1)).contains("two lines, \"quoted\"");
    assertThat(reasons.get(2)).contains("StackOverflowError");
    assertThat(Files.readAllLines(fixture.csv("out"))).hasSize(6);
  }

  @Test
  void aPlantThatIsLostIsAFailedRowAndTheWorst() throws IOException {
    fixture.write(
        """
        scenario: crazyflie-firmware
        set: {duration: 8, require: {after: 0, max_abs_error: 100, min_clockwise: -1}}
        vary:
          faults: [[], [{at: 1, vehicle: {part: rotor1, strength: 0}}]]
        """);
    assertThat(fixture.fly("out", "--json").json().at("/worst/0/run").asInt()).isOne();
    assertThat(fixture.column("out", "ending").get(1)).isEqualTo("broke");
  }

  @Test
  void usersTextStaysText() throws IOException {
    fixture.write(
        """
        name: "</script><b>&"
        vary:
          field.units: ["=1+1", "-2+3", "@x", "a,\\"b\\"", "µg\\nm", "</script>", -5]
        """);
    Cli flown = fixture.fly("it's out");
    assertThat(fixture.column("it's out", "field.units"))
        .containsExactly("'=1+1", "'-2+3", "'@x", "a,\"b\"", "µg m", "</script>", "-5");
    assertThat(flown.out()).contains("it'\\''s out' --run ");
    assertThat(Files.readString(fixture.csv("it's out").resolveSibling("report.html")))
        .contains("<h1>&lt;/script&gt;&lt;b&gt;&amp;</h1>")
        .doesNotContain("\"</script>");
    assertThat(fixture.fly("it's out", "--json").json().get("resumed").asInt()).isEqualTo(7);
  }

  @Test
  void aControllerOverUdpGivesTheSameRows() throws IOException {
    fixture.write(THREE_OF_FOUR + "set: {duration: 2, require.after: 1}");
    fixture.fly("here");
    InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    try (ControllerServer server = ControllerServer.listen(anyPort, Laws::create)) {
      assertThat(fixture.fly("there", "--controller", server).status()).isZero();
    }
    assertThat(fixture.csv("there")).hasSameBinaryContentAs(fixture.csv("here"));
  }

  @Test
  void aSilentControllerStopsTheCampaignAndFailsNoRow() throws IOException {
    fixture.write(THREE_OF_FOUR + "set: {link.timeout: 50ms}");
    try (DatagramSocket silent = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      Cli flown = fixture.fly("out", "--controller", "udp://127.0.0.1:" + silent.getLocalPort());
      assertThat(flown.status()).isEqualTo(3);
      assertThat(flown.err()).contains("127.0.0.1", "0 of 4 runs are done");
    }
    assertThat(fixture.rows("out")).isEmpty();
  }
}
