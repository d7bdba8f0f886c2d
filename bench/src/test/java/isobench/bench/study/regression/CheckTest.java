package isobench.bench.study.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class CheckTest {
  private static final String SHORT =
      "extends: circle\nduration: 60\nsensor: {rate: 20}\nrequire: {after: 50, max_abs_error: 1}\n";

  @TempDir Path suite;
  @TempDir Path out;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(suite.resolve(name).getParent());
    return Files.writeString(suite.resolve(name), text);
  }

  private Cli check(Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("check", suite, "--out", out), Stream.of(more)).toArray());
  }

  private Path recorded() throws IOException {
    write("a.yaml", SHORT);
    assertThat(check("--record").status()).isZero();
    return suite.resolve("a.baseline.yaml");
  }

  @Test
  void reportsEachRequirementWithItsMarginAndAMissingBaseline() throws IOException {
    write("a.yaml", SHORT + "plant: {speed: 0.5}\n");
    Cli check = check("--set", "require.max_speed=0.75");
    assertThat(check.status()).isZero();
    assertThat(check.out())
        .contains("highest speed after 50 s: 0.5 m/s, at most 0.75 m/s, margin 0.25 m/s")
        .contains("baseline  missing", "1 with no baseline");
    assertThat(check("--strict").status()).isEqualTo(1);
    assertThat(suite.resolve("a.baseline.yaml")).doesNotExist();
  }

  @Test
  void aBaselineNamesWhatMovedAndFromWhenAndIsLeftAlone() throws IOException {
    Path baseline = recorded();
    String text = Files.readString(baseline);
    assertThat(text).hasSizeLessThan(15_000).contains("format: 1", "tolerance: 0.01%");
    assertThat(check("--controller", "spawn").out()).contains("within 0.01% of its baseline");

    write("a.yaml", SHORT + "faults: [{at: 30.2, sensor: {bias: 0.01}}]");
    Cli check = check();
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .containsPattern("position moved by [0-9.]+ m \\(tolerance [0-9.]+ m\\), from 3[0-2]")
        .containsPattern("turn rate moved by .* from 30 s on")
        .contains("edited since the baseline, faults.0: not given -> {at: 30.2");
    assertThat(Files.readString(out.resolve("a/report.html")))
        .contains("Against the baseline", "\"baseline\"", "FAIL");
    assertThat(baseline).hasContent(text);
  }

  @Test
  void anEditThatLeavesTheFlightAloneStillPasses() throws IOException {
    recorded();
    write("a.yaml", SHORT.replace("after: 50", "after: 55") + "name: other\n");
    Cli check = check();
    assertThat(check.status()).as(check.out()).isZero();
    assertThat(check.out()).contains("require.after: 50 -> 55");
  }

  @Test
  void anotherDurationOrRateIsStillCompared() throws IOException {
    recorded();
    assertThat(check("--set", "duration=55").out())
        .contains("time flown moved by 5 s")
        .doesNotContain("position moved");
    assertThat(check("--set", "sensor.rate=33").out()).contains("position moved");
  }

  @Test
  void recordingAgainKeepsAnEditedToleranceAndMendsADamagedFile() throws IOException {
    Path baseline = recorded();
    Files.writeString(baseline, Files.readString(baseline).replace("0.01%", "20%"));
    assertThat(check("--set", "controller.gains.c2=1.05").status()).isZero();
    assertThat(check("--set", "controller.gains.c2=1.05", "--tolerance", "0.01%").status()).isOne();
    check("--record");
    assertThat(Files.readString(baseline)).contains("tolerance: 20%");

    Files.writeString(baseline, "format: 2\n");
    assertThat(check().err()).contains("a.baseline.yaml:1: format: this isobench reads format 1");
    assertThat(check("--record").status()).isZero();
    assertThat(check("--strict").status()).isZero();
  }

  @Test
  void aFailingFlightIsNotRecordedOverAGoodOne() throws IOException {
    Path baseline = recorded();
    String text = Files.readString(baseline);
    assertThat(check("--record", "--set", "link.delay=1").out()).contains("not recorded");
    assertThat(baseline).hasContent(text);
  }

  @Test
  void aMeasuredClockIsGivenMoreRoom() throws IOException {
    recorded();
    Cli timed = check("--clock", "lockstep-timed", "--set", "realtime.warm_up=0", "--json");
    assertThat(timed.json().at("/scenarios/0/summary/check/tolerance").asDouble()).isEqualTo(0.02);
  }

  @Test
  void anExpectedFailureMustHappenAndADeadControllerIsNone() throws IOException {
    write("a.yaml", SHORT + "expect: fail\n");
    assertThat(check().out()).contains("FAIL", "it was expected to fail");
    assertThat(check("--set", "link.delay=1").status()).isZero();
    try (DatagramSocket deaf = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      String where = "udp://127.0.0.1:" + deaf.getLocalPort();
      assertThat(check("--controller", where, "--set", "link.timeout=50ms").status()).isEqualTo(3);
    }
  }

  @Test
  void fliesScenariosAndNothingElse() throws IOException {
    write("common/base.yaml", "extends: circle\nduration: null\nrequire: null\n");
    write("one.yaml", "extends: common/base.yaml\nduration: 1\n");
    write("deep/one.yml", "extends: ../one.yaml\nseed: 2\n");
    write("_draft.yaml", "not: ready");
    write(".github/ci.yaml", "on: push");
    write("many.yaml", "scenario: one.yaml\nruns: 5\n");
    check("--record");
    JsonNode results = check("--json", "--strict", suite.resolve("one.yaml")).json();
    assertThat(results.get("passed").asInt()).isEqualTo(2);
    assertThat(results.get("failed").asInt()).isZero();
    assertThat(results.get("passed_over")).hasSize(2);
    assertThat(suite.resolve("deep/one.baseline.yml")).exists();
    assertThat(out.resolve("one-2/run.mcap")).exists();
  }

  @Test
  void oneBadFileStopsNoOtherAndJunitSaysWhichIsWhich() throws Exception {
    write("good <&>.yaml", SHORT);
    write("slow.yaml", SHORT + "link: {delay: 1}\n");
    write("typo.yaml", SHORT + "sede: 1\n");
    Path xml = out.resolve("ci/results.xml");
    Cli check = check("--junit", xml, "--jobs", 2);
    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("typo.yaml:5: sede: unknown key");
    assertThat(check.out()).contains("3 scenarios: 1 passed, 1 failed, 1 with bad input");
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getDocumentElement();
    assertThat(root.getAttribute("tests")).isEqualTo("3");
    Element failed = (Element) root.getElementsByTagName("failure").item(0).getParentNode();
    assertThat(failed.getAttribute("name")).endsWith("slow.yaml");
    assertThat(failed.getTextContent()).contains("not met", "margin -");
    assertThat(root.getElementsByTagName("error").getLength()).isOne();
  }

  @Test
  void nothingToCheckIsNoPass() {
    assertThat(check().status()).isEqualTo(2);
    assertThat(Cli.run("check", suite.resolve("typo")).err()).contains("no such file");
    assertThat(Cli.run("check", "circle", "--record", "--out", out).err()).contains("save it with");
  }

  @Test
  void aFullDiskUnderTheLogIsNamed() throws IOException {
    assumeTrue(Files.exists(Path.of("/dev/full")), "needs Linux's /dev/full");
    write("a.yaml", SHORT);
    Path log = Files.createDirectory(out.resolve("a")).resolve("run.mcap");
    Files.createSymbolicLink(log, Path.of("/dev/full"));
    Cli check = check("--record");
    Files.delete(log);
    assertThat(check.status()).isEqualTo(3);
    assertThat(check.err()).contains("run.mcap: cannot be written: No space left");
    assertThat(suite.resolve("a.baseline.yaml")).doesNotExist();
  }

  @Test
  void aBaselineOfFormatOneStillHolds() {
    String fixture = "src/test/resources/isobench/format-1/short.yaml";
    assertThat(Cli.run("check", fixture, "--strict", "--out", out).status()).isZero();
    assertThat(Cli.run("check", fixture, "--set", "seed=2", "--out", out).status()).isOne();
  }
}
