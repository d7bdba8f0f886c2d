package isobench.bench.flight.connect;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.control.Laws;
import isobench.v1.Frame;
import isobench.wire.ControllerServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole flights over real sockets, on a network that misbehaves. */
@Timeout(180)
class UdpFlightTest {
  private static final List<String> FIXED_WING = List.of("fixed-wing", "--set", "duration=400");

  @TempDir Path folder;
  private volatile ControllerServer server =
      ControllerServer.listen(Middlebox.ANY_PORT, Laws::create);

  @AfterEach
  void stopServing() {
    server.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed-wing", "single-integrator", "crazyflie"})
  void udpGivesTheInProcessTraceByteForByte(String example) throws IOException {
    List<String> scenario =
        List.of(
            example,
            "--set",
            "duration=20",
            "--set",
            "require.after=10",
            "--set",
            "sensor.noise=0.001");
    assertThat(Flown.against(server.toString(), scenario, folder).trace())
        .isEqualTo(Flown.against("in-process", scenario, folder).trace());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fixed-wing", "single-integrator"})
  void aScheduledRestartIsTheSameOnEveryLinkAndInAReplay(String example) throws IOException {
    List<String> calm = List.of(example, "--set", "duration=20", "--set", "require=");
    List<String> restarted = new ArrayList<>(calm);
    restarted.addAll(List.of("--set", "faults=[{at: 10, controller: {restart: true}}]"));
    Flown remote = Flown.against(server.toString(), restarted, folder);
    Flown local = Flown.against("in-process", restarted, folder);
    assertThat(remote.figure("/link/restarts")).isEqualTo(1);
    assertThat(local.figure("/link/restarts")).isEqualTo(1);
    assertThat(local.trace())
        .isEqualTo(remote.trace())
        .isNotEqualTo(Flown.against("in-process", calm, folder).trace());

    Path first = folder.resolve("first");
    Path again = folder.resolve("again");
    Cli.run(
        Stream.of(List.of("run"), restarted, List.of("--out", first))
            .flatMap(List::stream)
            .toArray());
    Cli.run("replay", first, "--controller", "in-process", "--out", again);
    assertThat(again.resolve("trace.csv")).hasContent(local.trace());
  }

  @Test
  void aFifthOfAllDatagramsLostLeavesTheTraceAlone() throws IOException {
    var random = new Random(1);
    Flown flown =
        flyThrough((datagram, fromPlant) -> random.nextInt(5) == 0 ? List.of() : List.of(datagram));
    assertIsTheCleanFlight(flown);
    assertThat(flown.figure("/link/resent")).isGreaterThan(100);
    assertThat(flown.figure("/link/lost")).isZero();
  }

  @Test
  void aControllerThatComesUpLateGivesTheSameTrace() throws IOException {
    server.close();
    var setups = new AtomicInteger();
    assertIsTheCleanFlight(
        flyThrough(
            (datagram, fromPlant) -> {
              if (setups.incrementAndGet() == 4) {
                restart();
              }
              return List.of(datagram);
            }));
  }

  @Test
  void junkAndNonsenseAtBothEndsAreCountedAndTheFlightGoesOn() throws IOException {
    var random = new Random(2);
    Flown flown =
        flyThrough(
            (datagram, fromPlant) -> {
              List<byte[]> all = new ArrayList<>();
              all.add(
                  Arrays.copyOf(
                      datagram, random.nextBoolean() ? random.nextInt(datagram.length) : 3000));
              Frame.Builder frame = Frame.parseFrom(datagram).toBuilder();
              if (frame.hasCommand()) {
                frame.getCommandBuilder().setTurnRate(random.nextBoolean() ? Double.NaN : 1e308);
                all.add(frame.build().toByteArray());
              }
              all.add(datagram);
              return all;
            });
    assertIsTheCleanFlight(flown);
    assertThat(flown.figure("/link/rejected")).isGreaterThanOrEqualTo(2 * 400);
    server.close();
    assertThat(server.awaitClose().rejected()).isGreaterThanOrEqualTo(400);
  }

  @Test
  void aControllerRestartedInMidFlightIsNotedAndTrackingRecovers() throws IOException {
    var restarted = new AtomicBoolean();
    Flown flown =
        flyThrough(
            (datagram, fromPlant) -> {
              if (Frame.parseFrom(datagram).getSample().getSeq() == 150
                  && !restarted.getAndSet(true)) {
                restart();
              }
              return List.of(datagram);
            });
    assertThat(flown.figure("/link/restarts")).isEqualTo(1);
    assertThat(flown.trace()).isNotEqualTo(Flown.against("in-process", FIXED_WING, folder).trace());
    assertThat(flown.passed()).isTrue();
  }

  @Test
  void aControllerThatDiesEndsTheRunWithStatus3AndKeepsTheTrace() throws IOException {
    Predicate<Frame> alive = frame -> frame.getSample().getSeq() < 50;
    try (var box =
        new Middlebox(
            server.address(),
            (datagram, fromPlant) ->
                alive.test(Frame.parseFrom(datagram)) ? List.of(datagram) : List.of())) {
      Cli run = Cli.fly("fixed-wing", folder, "--controller=" + box.where(), "link.timeout=1");
      assertThat(run.status()).isEqualTo(3);
      assertThat(run.err()).contains(box.where(), "no usable answer for 1 s");
      assertThat(Files.readAllLines(folder.resolve("trace.csv"))).hasSizeBetween(51, 52);
    }
  }

  @Test
  void noControllerAndATakenPortAreStatus3() {
    Cli taken = Cli.run("controller", "--listen", "127.0.0.1:" + server.address().getPort());
    assertThat(taken.status()).isEqualTo(3);
    assertThat(taken.err()).contains("cannot listen on " + server);
    server.close();
    Cli absent = Cli.fly("circle", folder, "--controller=" + server, "link.timeout=50ms");
    assertThat(absent.status()).isEqualTo(3);
    assertThat(absent.err()).contains("no controller answered at " + server);
  }

  private void restart() {
    server.close();
    server = ControllerServer.listen(server.address(), Laws::create);
  }

  private Flown flyThrough(Middlebox.Meddler meddler) throws IOException {
    try (var box = new Middlebox(server.address(), meddler)) {
      return Flown.against(box.where(), FIXED_WING, folder);
    }
  }

  private void assertIsTheCleanFlight(Flown flown) throws IOException {
    assertThat(flown.trace()).isEqualTo(Flown.against("in-process", FIXED_WING, folder).trace());
  }
}
