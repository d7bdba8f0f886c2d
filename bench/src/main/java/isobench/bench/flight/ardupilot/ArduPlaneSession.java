package isobench.bench.flight.ardupilot;

import isobench.bench.flight.loop.RunBroke;
import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.ardupilot.ArduPlaneModel;
import isobench.bench.scenario.ardupilot.ArduPlaneSetup;
import isobench.bench.scenario.text.Words;
import isobench.plants.fixedwing.Motion;
import isobench.wire.LoopbackPort;
import isobench.wire.Transport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One ArduPlane with its ports, whose clock moves only by the ticks that it is given. */
final class ArduPlaneSession implements AutoCloseable {
  /** Unless they are turned off, these listen on every interface. 3 and 4 are its GPS. */
  private static final int[] SPARE_SERIAL_PORTS = {2, 5, 6, 7, 8};

  final PhysicsLink physics;
  final Companion companion;
  final ParameterCheck parameters;

  private final Deque<Runnable> closers = new ArrayDeque<>();
  private final Globe globe;
  private final long periodNs;

  private final @Nullable GroundStation station;
  private long clockNs;

  /** Starts the program, and waits for its first word. */
  ArduPlaneSession(
      ArduPlaneModel model, Path binary, Globe globe, long periodNs, Companion.Notices notices) {
    this.globe = globe;
    this.periodNs = periodNs;
    ArduPlaneSetup setup = model.setup();
    Map<String, Double> values = model.parameters();
    parameters = new ParameterCheck(setup, values.keySet());
    try {
      LoopbackPort physicsPort = open();
      LoopbackPort companionPort = open();
      String second = "none";
      if (setup.station().isPresent()) {
        Transport far = Transport.udp(Addresses.resolve(setup.station().get()));
        closers.push(far::close);
        LoopbackPort near = open();
        station = new GroundStation(near, far);
        second = client(near);
      } else {
        station = null;
      }
      var process =
          new ArduPlaneProcess(binary, arguments(physicsPort, companionPort, second), values);
      closers.push(process::close);
      companion = new Companion(companionPort, model.gravity(), parameters, notices);
      physics = new PhysicsLink(physicsPort, process, setup.timeoutNs());
      if (!physics.awaitServos()) {
        throw physics.trouble("as it started");
      }
    } catch (IOException failure) {
      close();
      throw new RunBroke(
          RunBroke.Kind.AUTOPILOT, "cannot start " + binary + ": " + Words.cause(failure));
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  private LoopbackPort open() throws IOException {
    var port = new LoopbackPort();
    closers.push(port::close);
    return port;
  }

  private static String client(LoopbackPort port) {
    return "udpclient:127.0.0.1:" + port.port();
  }

  private List<String> arguments(LoopbackPort physicsPort, LoopbackPort mavlink, String second) {
    List<String> arguments = new ArrayList<>(List.of("--wipe", "--model", "JSON:127.0.0.1"));
    arguments.addAll(List.of("--sim-port-out", Integer.toString(physicsPort.port())));
    arguments.addAll(List.of("--rate", Long.toString(Math.round(1e9 / (double) periodNs))));
    arguments.add("--home");
    arguments.add(
        String.format(
            Locale.ROOT,
            "%.7f,%.7f,%.2f,0",
            globe.latitude(),
            globe.longitude(),
            globe.altitude()));
    arguments.addAll(List.of("--rc-in-port", "0")); // any free one
    arguments.addAll(List.of("--serial0", client(mavlink), "--serial1", second));
    for (int port : SPARE_SERIAL_PORTS) {
      arguments.addAll(List.of("--serial" + port, "none"));
    }
    return arguments;
  }

  /** Since its boot. */
  long clockNs() {
    return clockNs;
  }

  /**
   * Sends what the companion has to say and the next state, and takes in the answers.
   *
   * @return false if it has died or stalled, as {@link PhysicsLink#trouble} then says
   */
  boolean tick(Motion motion) {
    companion.speak();
    if (station != null) {
      station.relay(clockNs);
    }
    clockNs += periodNs;
    physics.send(clockNs, globe.place(motion));
    boolean answered = physics.awaitServos();
    companion.listen(clockNs); // even so, for its last words
    return answered;
  }

  void show(double reading) {
    if (station != null) {
      station.show(reading);
    }
  }

  @Override
  public void close() {
    while (!closers.isEmpty()) {
      closers.pop().run();
    }
  }
}
