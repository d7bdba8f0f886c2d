package isobench.bench.study.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.bench.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          vary: {link.dleay: {uniform: [0, 1]}}             | campaign.yaml:3: vary.link.dleay: unknown key; the nearest known one is 'delay'
          vary: {lnik.delay: [0, 1]}                        | campaign.yaml:3: vary.lnik.delay: lnik: unknown key; the nearest known one is 'link'
          vary: {link.jitter: {normal: [-1, 1]}, sensor.nose: [0]} | vary.sensor.nose: unknown key
          vary: {link.delay: {uniform: [0, 2kg]}}           | has the wrong unit
          vary: {link.delay: [1ms, 2kg]}                    | '2kg' has another kind of unit
          vary: {link.delay: [1ms, 2sec]}                   | '2sec' has the wrong unit
          vary: {link.delay: {uniform: [-2, -1]}}           | is out of range
          vary: {link.delay: {unifrom: [0, 1]}}             | needs exactly one of list, grid
          vary: {link: {delay: {uniform: [0, 1]}}}          | a nested key is written with dots
          vary: {link.delay: 1}                             | say how it varies
          vary: {link.delay: []}                            | must list from 1 to 1000 values
          vary: {link.delay: {uniform: [1, 0]}}             | must be [lowest, highest], in that order
          vary: {link.delay: {uniform: [0, 0,2]}}           | must be [lowest, highest]
          vary: {link.delay: {uniform: [0, .nan]}}          | is not a finite number
          vary: {link.delay: {log_uniform: [0, 1]}}         | both ends must be above 0
          vary: {link.delay: {normal: [1, -1]}}             | the standard deviation must be above 0
          vary: {link.delay: {normal: [1, 1], withn: [0, 2]}} | the nearest known one is 'within'
          vary: {link.delay: {normal: [1, 1], within: [50, 60]}} | leaves next to nothing
          vary: {link.delay: {grid: [0, 1, 0.1]}}           | must be [first, last, count]
          vary: {link.delay: {grid: [0, 1, 11]}}            | 10 cannot cover the 11 combinations
          vary: {link.delay: [0], link: [{loss: 0}]}        | overlaps 'link.delay'
          vary: {plant.type: [dubins, dubbins]}             | 'dubbins' is not one of
          vary: {link.histogram: [missing.hlog]}            | there is no file
          set: {link: {dleay: 1}}                           | campaign.yaml:3: set.link.dleay: unknown key
          set: {controller.class: no.Such}                  | no class is named no.Such
          set: {controller.where: nowhere}                  | is no place for a controller
          sampling: latin                                   | 'latin' is not one of random, sobol
          require: {pass_rate: 95}                          | '95' is out of range
          require: {confidence: 99%}                        | require.pass_rate: must be given
          varry: {link.delay: [0]}                          | the nearest known one is 'vary'
          scenario: missing.yaml                            | scenario: missing.yaml: no such file
          """)
  void aWrongFileIsRefusedBeforeAnyFlight(String line, String complaint) throws IOException {
    CampaignFixture fixture = CampaignFixture.in(folder);
    fixture.write("runs: 10\n" + line);
    Cli refused = fixture.fly("out");
    assertThat(refused.err()).contains(complaint).hasLineCount(1).doesNotContain("--set");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void wrongUsageNamesItsCause() throws IOException {
    CampaignFixture fixture = CampaignFixture.in(folder);
    fixture.write("vary: {link.delay: {uniform: [0, 1]}}");
    assertThat(fixture.fly("out").err()).contains("runs: must be given");
    assertThat(fixture.fly("out", "--set", "runs=1e12").err()).contains("from 1 to 100000000");
    assertThat(fixture.fly("out", "--set", "runs=5", "--jobs", 0).err()).contains("--jobs 0");
    assertThat(fixture.fly("out", "--set", "runs=5", "--run", 5).err()).contains("from 0 to 4");
    assertThat(Cli.run("campaign", "circle").err()).contains("this is a scenario");
    assertThat(Cli.run("campaign", "nothing").err()).contains("preflight-crazyflie");
  }

  @Test
  void theCommandLineOverridesTheFileWhichOverridesTheScenario() throws IOException {
    Path file =
        CampaignFixture.in(folder)
            .write(
                """
                runs: 9
                set: {duration: 50, sensor.rate: 50Hz, field: {center: [1, 2]}}
                vary: {link.delay: [1, 2], link.loss: {uniform: [1%, 2%]}}
                """);
    Campaign campaign =
        Campaign.load(
            file.toString(),
            List.of("runs=3", "seed=7", "duration=60", "link.delay=5ms"),
            UnaryOperator.identity());
    Scenario run = campaign.scenarioOf(2, folder);
    assertThat(campaign.size()).isEqualTo(3);
    assertThat(campaign.plan.seed).isEqualTo(7);
    assertThat(run.durationNs()).isEqualTo(60_000_000_000L);
    assertThat(run.periodNs()).isEqualTo(20_000_000);
    assertThat(run.site().field().value(1, 2, 0)).isEqualTo(30);
    assertThat(run.faults().standingDelay()).isEqualTo(0.005);
    assertThat(campaign.runs.variations()).extracting(Variation::key).containsExactly("link.loss");
  }

  @Test
  void listedMapsAreFoundFromTheCampaignAndCanBeMoved() throws IOException {
    Path maps = Files.createDirectories(folder.resolve("maps"));
    for (String name : List.of("1", "2")) {
      String row = (name + " ").repeat(5) + "\n";
      String head = "ncols 5\nnrows 5\nxllcenter -200\nyllcenter -200\ncellsize 100\n";
      Files.writeString(maps.resolve(name + ".asc"), head + row.repeat(5));
    }
    Campaign campaign =
        CampaignFixture.in(folder)
            .load(
                """
                scenario: circle
                set: {duration: 1, require.after: 0}
                vary:
                  field: [{type: file, path: maps/1.asc}, {type: file, path: maps/2.asc}]
                """);
    assertThat(campaign.plan.files()).containsExactly(maps.resolve("1.asc"), maps.resolve("2.asc"));
    String fingerprint = campaign.plan.fingerprint();

    Path elsewhere = Files.move(maps, folder.resolve("elsewhere"));
    Plan moved = campaign.plan.moved(file -> elsewhere.resolve(file.getFileName()));
    assertThat(new Runs(moved).fly(0).figure("max_abs_error")).isEqualTo(20 - 1);
    assertThat(new Runs(moved).fly(1).figure("max_abs_error")).isEqualTo(20 - 2);
    assertThat(moved.fingerprint()).isEqualTo(fingerprint);
    Files.writeString(elsewhere.resolve("2.prj"), "EPSG:32632");
    assertThat(moved.fingerprint()).isNotEqualTo(fingerprint);
  }

  @Test
  void aLongitudeMeansTheSameWithAndWithoutItsUnit() throws IOException {
    String head = "ncols 5\nnrows 5\nxllcenter 0\nyllcenter 40\ncellsize 1\n";
    Files.writeString(folder.resolve("map.asc"), head + "0 10 20 30 40\n".repeat(5));
    Files.writeString(
        folder.resolve("lonlat.yaml"),
        """
        extends: circle
        field: {type: file, path: map.asc, crs: lonlat}
        plant: {start: {x: null, y: null, lat: 42}}
        """);
    for (String ends : List.of("2, 3", "2deg, 3deg")) {
      String vary = "vary: {plant.start.lon: {grid: [" + ends + ", 2]}}";
      Campaign campaign = new CampaignFixture(folder).load("scenario: lonlat.yaml\n" + vary);
      Scenario run = campaign.scenarioOf(1, folder);
      assertThat(run.site().field().value(run.site().x(), run.site().y(), 0))
          .isBetween(29.99, 30.01);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preflight-fixed-wing",
        "preflight-crazyflie",
        "scatter-fixed-wing",
        "scatter-crazyflie"
      })
  void theBuiltInCampaignsPass(String name) {
    Cli flown = Cli.run("campaign", name, "--set", "runs=3", "--out", folder, "--json");
    assertThat(flown.status()).as(flown.err()).isZero();
    assertThat(flown.json().get("passed").asInt()).isEqualTo(3);
  }
}
