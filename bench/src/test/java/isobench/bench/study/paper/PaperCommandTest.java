package isobench.bench.study.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.control.Controller;
import isobench.control.ControllerFactory;
import isobench.control.Gains;
import isobench.control.PiLikeLaw;
import isobench.control.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperCommandTest {
  @TempDir private Path out;

  /** A planted fault: the law without its integral. */
  public static final class NoIntegral implements ControllerFactory {
    @Override
    public Controller create(Setup setup) {
      Gains gains = setup.gains();
      Gains lame = new Gains(gains.c1(), 0, gains.c3(), gains.c4(), gains.c5());
      return new PiLikeLaw(setup.with(lame, setup.options()));
    }
  }

  /** A planted fault: a controller that fails after a second. */
  public static final class Dying implements ControllerFactory {
    @Override
    public Controller create(Setup setup) {
      return (sample, command) -> {
        if (sample.timeNs() > 1_000_000_000) {
          throw new IllegalStateException("planted");
        }
        command.set(setup.kind(), 0, 0);
      };
    }
  }

  private static List<String> claims(Cli run, boolean holding) {
    List<String> found = new ArrayList<>();
    for (JsonNode claim : run.json().get("claims")) {
      if (claim.get("holds").asBoolean() == holding) {
        found.add(claim.get("source").asText() + ": " + claim.get("statement").asText());
      }
    }
    return found;
  }

  private String report() throws IOException {
    return Files.readString(out.resolve("report.html"));
  }

  @Test
  void everyLemmaPropositionAndExperimentIsJudgedInOnePage() throws IOException {
    Cli run = Cli.run("paper", "--out", out, "--json");
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.json().get("broken_flights").asInt()).isZero();
    assertThat(claims(run, true).stream().map(claim -> claim.substring(0, claim.indexOf(':'))))
        .contains("Lemma 1", "Lemma 2", "Lemma 3", "Lemma 4", "Lemma 5", "Lemma 6", "Lemma 7")
        .contains("Lemma 8", "Proposition 1", "Proposition 2", "Proposition 3", "Sampling rule")
        .contains("7.1", "7.2", "7.3", "7.4");
    for (JsonNode claim : run.json().get("claims")) {
      assertThat(claim.get("holds")).as("%s", claim).isEqualTo(claim.get("should_hold"));
    }
    assertThat(report()).contains("PASS", "reconstructions", "synthetic", "under delay and noise");
  }

  @Test
  void aLawWithoutItsIntegralFailsJustTheClaimsAboutIt() throws IOException {
    String planted = "--set=controller.class=" + NoIntegral.class.getName();
    Cli run = Cli.run("paper", "--out", out, "--json", "--only=7.1", planted);
    assertThat(run.status()).isEqualTo(1);
    assertThat(claims(run, true)).singleElement().asString().contains("Without the integral");
    assertThat(claims(run, false)).hasSize(3);
    assertThat(report()).contains("FAILS");
  }

  @Test
  void noClaimHoldsOnFlightsThatBroke() throws IOException {
    Cli run =
        Cli.run("paper", "--out", out, "--json", "--set=controller.class=" + Dying.class.getName());
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(claims(run, true)).isEmpty();
    assertThat(run.err()).contains("of the flights broke", "planted");
    assertThat(report()).contains("of the flights broke");
  }

  @Test
  void aDelayPastTheMarginFailsInWords() {
    Cli run = Cli.run("paper", "--out", out, "--only=7.1", "--set=link.delay=200ms");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("FAILS", "FAIL: ", "report.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --only=7.5                  | is not one of theory, 7.1, 7.2, 7.3, 7.4
          --level=3                   | need --map
          --value=PM2.5               | need --map
          --map=absent.csv            | absent.csv: no such file
          --map=a.csv --only=7.1      | --only leaves out
          --map=a.csv --level=NaN     | not a finite number
          --set=link.dely=1           | 'delay'
          """)
  void badInputIsNamed(String arguments, String cause) {
    List<Object> words = new ArrayList<>(List.of("paper", "--out", out));
    words.addAll(List.of(arguments.split(" ", -1)));
    Cli run = Cli.run(words.toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
