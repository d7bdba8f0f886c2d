package isobench.bench.output.live;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveViewTest {
  private static final int HIGHEST_ERROR = Feed.NAMES.indexOf("highest_error") * Double.BYTES;

  private final Scenario circle = Scenario.load("circle");
  private final LiveView view = LiveView.open(circle, Addresses.parse("0"));
  private final List<Socket> sockets = new ArrayList<>();

  @AfterEach
  void close() throws IOException {
    view.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private InputStream send(String request) throws IOException {
    URI url = URI.create(view.url());
    Socket socket = new Socket();
    sockets.add(socket);
    socket.setReceiveBufferSize(4096);
    socket.connect(new InetSocketAddress(url.getHost(), url.getPort()));
    socket.getOutputStream().write(request.getBytes(ISO_8859_1));
    return socket.getInputStream();
  }

  private String answerTo(String start, String host) throws IOException {
    return new String(
        send(start + " HTTP/1.1\r\nHost: " + host + "\r\n\r\n").readAllBytes(), UTF_8);
  }

  /** The stream of events, with its head read off. */
  private InputStream events() throws IOException {
    InputStream in = send("GET /events HTTP/1.1\r\nHost: localhost\r\n\r\n");
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n") < 0) {
      head.append((char) in.readNBytes(1)[0]);
    }
    assertThat(head).startsWith("HTTP/1.1 200");
    return in;
  }

  private static ByteBuffer frames(InputStream in, int count) throws IOException {
    return ByteBuffer.wrap(in.readNBytes(count * Feed.FRAME_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
  }

  @Test
  void servesOnLoopbackToThoseWhoNameIt() throws IOException {
    assertThat(view.url()).matches("http://127\\.0\\.0\\.1:[1-9][0-9]*/");
    for (String host : List.of("127.0.0.1:80", "LocalHost:8080", "[::1]:1", "localhost")) {
      assertThat(answerTo("GET /", host)).startsWith("HTTP/1.1 200").endsWith("</html>\n");
    }
    for (String host : List.of("other.invalid", "127.0.0.1.invalid:80", "localhost.invalid", "")) {
      assertThat(answerTo("GET /", host)).startsWith("HTTP/1.1 403").doesNotContain("circle");
      assertThat(answerTo("GET /events", host)).startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void refusesAllElse() throws IOException {
    assertThat(answerTo("GET /pom.xml", "localhost")).startsWith("HTTP/1.1 404");
    assertThat(answerTo("POST /", "localhost")).startsWith("HTTP/1.1 405");
    assertThat(answerTo("GET /" + "x".repeat(5000), "localhost")).startsWith("HTTP/1.1 400");
  }

  @Test
  void turnsAwayConnectionsPastItsLimit() throws IOException {
    for (int i = 0; i < LiveView.MOST_CONNECTIONS; i++) {
      events();
    }
    assertThat(send("").read()).isEqualTo(-1);
  }

  @Test
  void aLateViewerGetsTheFlightFromItsStartAndThenTheVerdict() throws IOException {
    var result = new Flight(circle).observer(view.observer()).fly();
    InputStream in = events();
    ByteBuffer frames = frames(in, 1001);
    assertThat(
            Stream.of("time", "x", "y")
                .map(name -> frames.getDouble(Feed.NAMES.indexOf(name) * Double.BYTES)))
        .as("the time and the scenario's start")
        .containsExactly(0.0, 15.0, -5.0);
    assertThat(frames.getDouble(1000 * Feed.FRAME_BYTES)).isEqualTo(300);
    view.conclude(result);
    assertThat(new String(in.readAllBytes(), UTF_8))
        .contains("{\"word\":\"PASS\",\"reason\":\"all");
  }

  @Test
  void aStalledOrClosedViewerHoldsUpNeitherTheFlightNorAnotherViewer() throws IOException {
    InputStream stalled = events();
    events().close();
    InputStream attentive = events();
    Row row = new Row();
    int batches = 6; // of a whole ring each: over 30 MB, which no socket buffers
    for (int batch = 0; batch < batches; batch++) {
      for (int i = 0; i < Feed.CAPACITY; i++) {
        row.timeNs += 1_000_000_000;
        view.observer().sampled(row);
      }
      ByteBuffer frames = frames(attentive, Feed.CAPACITY);
      assertThat(frames.getDouble(frames.limit() - Feed.FRAME_BYTES)).isEqualTo(row.seconds());
    }
    int caughtUpAfter = 1;
    while (frames(stalled, 1).getDouble() < row.seconds()) {
      caughtUpAfter++;
    }
    assertThat(caughtUpAfter).as("frames queued for it").isLessThan(batches * Feed.CAPACITY / 2);
  }

  @Test
  void aSpikeBetweenFramesIsInTheNextAndCostsNoGarbage() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Feed feed = new Feed(100);
    Row row = new Row();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (; row.timeNs < 1_000_000; row.timeNs++) {
      row.error = row.timeNs == 150 ? 9 : 0;
      feed.sampled(row);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(feed.published() * 8);
    ByteBuf frames = Unpooled.buffer(4 * Feed.FRAME_BYTES);
    assertThat(feed.copy(0, frames)).isEqualTo(4);
    assertThat(frames.getDoubleLE(2 * Feed.FRAME_BYTES + HIGHEST_ERROR)).isEqualTo(9);
    assertThat(frames.getDoubleLE(3 * Feed.FRAME_BYTES + HIGHEST_ERROR)).isZero();
  }

  private static Cli runBriefly(Path out, String... options) {
    List<Object> args = new ArrayList<>(List.of("run", "circle", "--json", "--out", out));
    for (String set : List.of("duration=0.05", "require=null", "realtime.warm_up=0")) {
      args.addAll(List.of("--set", set));
    }
    args.addAll(List.of(options));
    return Cli.run(args.toArray());
  }

  @Test
  void liveMeansRealTimeUnlessTheUserNamesAClock(@TempDir Path out) {
    Cli live = runBriefly(out, "--live");
    assertThat(live.err()).contains("live view at http://127.0.0.1:");
    assertThat(live.json().get("clock").asText()).isEqualTo("realtime");
    assertThat(runBriefly(out, "--live", "--clock", "lockstep").json().get("clock").asText())
        .isEqualTo("lockstep");
    assertThat(runBriefly(out, "--live", "--set", "clock=lockstep").json().get("clock").asText())
        .isEqualTo("lockstep");
  }

  @Test
  void aTakenPortOrABadAddressIsNamed(@TempDir Path out) throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli refused = runBriefly(out, "--listen", "127.0.0.1:" + taken.getLocalPort());
      assertThat(refused.status()).isEqualTo(3);
      assertThat(refused.err()).contains(":" + taken.getLocalPort()).doesNotContain("Exception");
    }
    Cli misspelt = runBriefly(out, "--listen", "127.0.0.1:port");
    assertThat(misspelt.status()).isEqualTo(2);
    assertThat(misspelt.err()).contains("expected HOST:PORT");
  }
}
