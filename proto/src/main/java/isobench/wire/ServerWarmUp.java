package isobench.wire;

import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Laws;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.v1.Frame;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;

/** Plays both plant and server on one thread, through real sockets on loopback. */
final class ServerWarmUp {
  /** For each kind of command; together they pass the optimising compiler's thresholds. */
  private static final int SAMPLES = 6000;

  private static final long PERIOD_NS = 10_000_000;

  private ServerWarmUp() {}

  static void run() {
    var writer = new FrameWriter();
    var sample = new Sample().setVelocity(0.3, 0.4);
    byte[] frame = new byte[Transport.LARGEST_FRAME];
    try (var server = NioSocket.bound(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        var plant = new NioTransport(server.address())) {
      var responder =
          new Responder<SocketAddress>(Laws::create, server::send, System::nanoTime, note -> {});
      int run = 0;
      for (CommandKind kind : CommandKind.values()) {
        var setup = new Setup(kind, 20, 0.5, PERIOD_NS, new Gains(10, 1, 0.3, 1, 0.1));
        int length =
            writer.write(Frame.newBuilder().setRun(++run).setSetup(Messages.toMessage(setup)));
        for (int seq = 0; seq < SAMPLES; seq++) {
          plant.send(writer.bytes(), length);
          server.await(PERIOD_NS);
          ControllerServer.answerAll(server, responder, frame);
          plant.receive(frame, 0);
          sample.set(seq, seq * PERIOD_NS, 20 + 2 * StrictMath.sin(seq * 0.01));
          length = writer.write(run, sample, kind);
        }
      }
    } catch (IOException noLoopback) {
      // The server works as well cold; its first answers are only slower.
    }
  }
}
