package isobench.wire;

import static isobench.control.CommandKind.TURN_RATE;
import static isobench.wire.Frames.sample;
import static isobench.wire.Frames.setup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.v1.Frame;
import isobench.v1.Ready;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real sockets on loopback. */
@Timeout(120)
class UdpTest {
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
  private static final int JUNK = 300;

  private final Answer answer = new Answer();

  @Test
  void aTakenPortIsNamed() {
    try (var server = ControllerServer.listen(ANY_PORT, Frames.COUNTER)) {
      assertThatThrownBy(() -> ControllerServer.listen(server.address(), Frames.COUNTER))
          .isInstanceOf(LinkFailure.class)
          .hasMessageContaining("cannot listen on udp://127.0.0.1:" + server.address().getPort());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void oneServerKeepsSeveralPlantsApart(boolean spin) {
    var server = ControllerServer.listen(ANY_PORT, Frames.COUNTER, spin, note -> {});
    try (server) {
      List<Link> links = IntStream.range(0, 5).mapToObj(i -> link(server.address())).toList();
      links.forEach(link -> link.begin(setup(TURN_RATE)));
      for (int seq = 0; seq < 20; seq++) {
        for (Link link : links) {
          link.exchange(sample(seq), answer);
          assertThat(answer.command().turnRate()).isEqualTo(seq + 1);
        }
      }
      links.forEach(Link::close);
    }
    assertThat(server.awaitClose().runs()).isEqualTo(5);
  }

  @Test
  void aControllerThatEndsAndComesBackIsSetUpAgain() {
    var first = ControllerServer.listen(ANY_PORT, Frames.COUNTER);
    try (Link link = link(first.address())) {
      link.begin(setup(TURN_RATE));
      link.exchange(sample(0), answer);
      first.close();
      link.send(sample(1)); // to a closed port, whose refusal must not end the run
      link.send(sample(2));
      try (var second = ControllerServer.listen(first.address(), Frames.COUNTER)) {
        assertThat(second.address()).isEqualTo(first.address());
        assertThat(link.exchange(sample(3), answer)).isTrue();
      }
      assertThat(answer.command().turnRate()).isEqualTo(1);
      assertThat(link.counts().restarts()).isEqualTo(1);
    }
  }

  @Test
  void theServerCountsAndDropsJunkAndFliesOn() throws IOException {
    var random = new Random(3);
    var server = ControllerServer.listen(ANY_PORT, Frames.COUNTER);
    try (server;
        var plant = new DatagramSocket(ANY_PORT)) {
      send(plant, Frames.setupFrame(1), server.address());
      receive(plant);
      for (int seq = 0; seq < JUNK; seq++) {
        send(plant, Frames.junk(random, Frames.sampleFrame(1, 1000)), server.address());
        send(plant, Frames.sampleFrame(1, seq), server.address());
        DatagramPacket got = receive(plant);
        assertThat(Frames.parse(got.getData(), got.getLength()).getCommand().getTurnRate())
            .isEqualTo(seq + 1);
      }
    }
    assertThat(server.awaitClose()).isEqualTo(new ServerCounts(1, JUNK, 0, JUNK));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thePlantCountsAndDropsJunkAndFliesOn(boolean nio) throws IOException {
    var random = new Random(4);
    try (var controller = new DatagramSocket(ANY_PORT)) {
      var address = (InetSocketAddress) controller.getLocalSocketAddress();
      try (Link link = link(nio ? new NioTransport(address) : Transport.udp(address))) {
        var begun = CompletableFuture.runAsync(() -> link.begin(setup(TURN_RATE)));
        DatagramPacket setup = receive(controller);
        SocketAddress plant = setup.getSocketAddress();
        int run = Frames.parse(setup.getData(), setup.getLength()).getRun();
        send(controller, new byte[0], plant);
        var ready = Frame.newBuilder().setRun(run).setReady(Ready.newBuilder());
        send(controller, ready.build().toByteArray(), plant);
        begun.join();
        for (int seq = 0; seq < JUNK; seq++) {
          link.send(sample(seq));
          send(controller, Frames.junk(random, Frames.commandFrame(run, seq, -1)), plant);
          send(controller, Frames.commandFrame(run, seq, seq), plant);
          while (!link.receive(answer, 1_000_000)) {}
          assertThat(answer.command().turnRate()).isEqualTo(seq);
        }
        assertThat(link.counts().rejected()).isEqualTo(JUNK);
      }
    }
  }

  @Test
  void aControllerThatAnswersFromAnotherPortIsNamed() throws IOException {
    try (var listening = new DatagramSocket(ANY_PORT);
        var answering = new DatagramSocket(ANY_PORT);
        Transport udp = Transport.udp((InetSocketAddress) listening.getLocalSocketAddress())) {
      new Thread(
              () -> {
                try {
                  while (true) {
                    send(answering, new byte[1], receive(listening).getSocketAddress());
                  }
                } catch (IOException closed) {
                  // The test is over.
                }
              })
          .start();
      Optional<String> cause = Optional.empty();
      while (cause.isEmpty()) { // it listens only for a moment, which a busy machine may miss
        cause = udp.explainSilence(new byte[1], 1);
      }
      assertThat(cause.get())
          .contains("an answer came from udp://127.0.0.1:" + answering.getLocalPort());
    }
  }

  private static Link link(InetSocketAddress controller) {
    return link(Transport.udp(controller));
  }

  private static Link link(Transport transport) {
    return new FramedLink(transport, Duration.ofSeconds(60), false, note -> {});
  }

  private static void send(DatagramSocket socket, byte[] bytes, SocketAddress to)
      throws IOException {
    socket.send(new DatagramPacket(bytes, bytes.length, to));
  }

  private static DatagramPacket receive(DatagramSocket socket) throws IOException {
    var packet = new DatagramPacket(new byte[2048], 2048);
    socket.setSoTimeout(60_000);
    socket.receive(packet);
    return packet;
  }
}
