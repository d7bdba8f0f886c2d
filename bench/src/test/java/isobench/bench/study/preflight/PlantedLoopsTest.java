package isobench.bench.study.preflight;

import static isobench.bench.study.preflight.Preflighted.planted;
import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.control.Controller;
import isobench.control.ControllerFactory;
import isobench.control.PiLikeLaw;
import isobench.control.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loops whose own flight passes, each with one weakness that a preflight must find and name. */
class PlantedLoopsTest {
  @TempDir Path out;

  @Test
  void oneNearTheDelayMargin() throws IOException {
    Preflighted flown = Preflighted.of(planted("near-the-delay-margin"), out);
    flown.assertNoGoOnlyFor("delay margin");
    assertThat(flown.detail("delay margin")).contains("needs 1.7 s", "bears 1.1");
    assertThat(flown.read("failed/delayed.yaml")).contains("delay: 2.4");
  }

  @Test
  void oneNearTheStall() {
    Preflighted flown = Preflighted.of(planted("near-the-stall"), out);
    flown.assertNoGoOnlyFor("campaign");
    assertThat(flown.detail("campaign"))
        .contains("cannot trim at 15.0 m/s", "the aerodynamics alone")
        .doesNotContain("wind");
  }

  @Test
  void oneThatNeedsStillAir() {
    Preflighted flown = Preflighted.of(planted("needs-still-air"), out);
    flown.assertNoGoOnlyFor("campaign");
    assertThat(flown.detail("campaign")).endsWith("that run fails with the wind alone");
  }

  @Test
  void oneThatNeverRecoversFromABlackout() {
    Preflighted flown = Preflighted.of(planted("lost-in-a-blackout"), out);
    flown.assertNoGoOnlyFor("blackout");
    assertThat(flown.detail("blackout")).startsWith("it never recovers from a blackout of 2 s");
  }

  /** Takes a missing reading for its last word. */
  public static final class QuitsInADropout implements ControllerFactory {
    @Override
    public Controller create(Setup setup) {
      Controller law = new PiLikeLaw(setup);
      AtomicBoolean quit = new AtomicBoolean();
      return (sample, command) -> {
        law.step(sample, command);
        if (!sample.hasValue() || quit.get()) {
          quit.set(true);
          command.setTurnRate(0);
        }
      };
    }
  }

  @Test
  void aUsersLawThatNeverRecoversFromADropout() {
    Preflighted.of(planted("sound"), out, "--class", QuitsInADropout.class.getName())
        .assertNoGoOnlyFor("dropout");
  }

  /** Makes ready only at the sample of number 0, which a restarted controller never sees. */
  public static final class StartsAtZero implements ControllerFactory {
    @Override
    public Controller create(Setup setup) {
      Controller law = new PiLikeLaw(setup);
      AtomicBoolean ready = new AtomicBoolean();
      return (sample, command) -> {
        law.step(sample, command);
        ready.compareAndSet(false, sample.seq() == 0);
        if (!ready.get()) {
          command.setTurnRate(0);
        }
      };
    }
  }

  @Test
  void aUsersLawThatNeverRecoversFromARestart() {
    Preflighted.of(planted("sound"), out, "--class", StartsAtZero.class.getName())
        .assertNoGoOnlyFor("restart");
  }

  @Test
  void oneThatASensorOfAnotherScaleTakesOffItsLimit() {
    // A tenth of the level of 35 is far beyond the bound of 0.3.
    Preflighted flown =
        Preflighted.of(planted("sound"), out, "--set=preflight.scatter.sensor_scale=10%");
    flown.assertNoGoOnlyFor("campaign");
    assertThat(flown.detail("campaign")).endsWith("fails with the sensor's scale alone");
  }

  @Test
  void aRunThatIsLostFailsThoughItMeetsItsRequirements() throws IOException {
    Preflighted flown =
        Preflighted.of(
            planted("sound"),
            out,
            "--set=require={after: 200, max_speed: 31}",
            "--set=preflight.vary={link.delay: [0, 5s]}");
    flown.assertNoGoOnlyFor("campaign");
    assertThat(flown.detail("campaign")).startsWith("4 of 8").endsWith("link.delay alone");
    assertThat(flown.read("failed/run-1.html")).contains(">LOST<");
    assertThat(
            Cli.run("run", out.resolve("failed/run-1.yaml"), "--out", out.resolve("again"))
                .status())
        .isZero();
  }

  @Test
  void aRecoveryDoesNotLiftTheEnvelope() {
    // Levelling its wings in the failsafe, and banking again, costs the aircraft height.
    String[] limit = {
      "--set=require.max_altitude_error=0.3",
      "--set=preflight={runs: 1, require: {max_distance: 1km}}"
    };
    Preflighted flown = Preflighted.of(planted("needs-still-air"), out, (Object[]) limit);
    assertThat(flown.names("pass")).contains("flight", "dropout");
    assertThat(flown.detail("blackout")).contains("largest height error after 100 s");
  }
}
