package isobench.wire;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Frames over a UART: 8 data bits, no parity, one stop bit and no flow control. */
final class SerialTransport implements Transport {
  private static final int BITS_PER_BYTE = 10; // with the start and stop bits

  /** A port's own timeouts count tenths of a second, so it is polled, about once a byte. */
  private static final long SHORTEST_NAP_NS = 50_000;

  /**
   * Naps grow with the time since the last send, so a slow run costs no core and 1% of accuracy.
   */
  private static final int NAPS_PER_WAIT = 100;

  private static final long LONGEST_NAP_NS = 5_000_000;

  /** For the last frames to leave an adapter's own buffer, which the driver cannot see. */
  private static final long LINGER_NS = 20_000_000;

  private static final long LONGEST_DRAIN_NS = 2_000_000_000;
  private static final long GRACE_SECONDS = 10;

  private static final int EAGAIN = 11;

  private final String device;
  private final String name;
  private final int baud;
  private final SerialPort port;
  private final Mailbox outbox = new Mailbox();
  private final Thread writer = new Thread(this::writeAll, "isobench-serial");
  private final Cobs cobs = new Cobs();
  private final byte[] received = new byte[512];
  private final byte[] firstSinceFrame = new byte[Excerpt.LONGEST + 1];
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private volatile boolean closing;
  private volatile boolean broken;
  private long sentAtNs = System.nanoTime();
  private long bytesSinceFrame;
  private int taken;
  private int count;

  SerialTransport(String device, int baud) {
    this.device = device;
    name = "serial:" + device;
    this.baud = baud;
    // The library would otherwise try the last name under /dev, and might open another device.
    if (device.startsWith("/") && !Files.exists(Path.of(device))) {
      throw new LinkFailure("cannot open " + name + ": no such device");
    }
    SerialLibrary.load();
    try {
      port = SerialPort.getCommPort(device);
    } catch (SerialPortInvalidPortException e) {
      throw new LinkFailure("cannot open " + name + ": no such device", e);
    }
    port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
    if (!port.openPort(0)) {
      throw new LinkFailure("cannot open " + name + ": " + reason(port.getLastErrorCode()));
    }
    port.flushIOBuffers();
    writer.setDaemon(true);
    writer.start();
    SerialPort.addShutdownHook(graceFor(closed));
  }

  /** At Ctrl-C the library closes every port, but only after this lets the run send its Stop. */
  private static Thread graceFor(CompletableFuture<Boolean> closed) {
    return new Thread(
        () -> closed.completeOnTimeout(false, GRACE_SECONDS, TimeUnit.SECONDS).join());
  }

  private String reason(int errno) {
    return switch (errno) {
      case EAGAIN, 16 -> otherProgram() + " has it open";
      case 13 -> "permission denied; on Linux, join the group that owns it, often dialout";
      case 21, 25 -> "it is not a serial port";
      case 22 -> "it does not take " + baud + " baud";
      default -> "system error " + errno;
    };
  }

  @Override
  public void send(byte[] frame, int length) {
    outbox.put(frame, length);
    sentAtNs = System.nanoTime();
  }

  /** On a thread of its own, since a write blocks while a USB device or an emulator is halted. */
  private void writeAll() {
    var encoder = new Cobs();
    byte[] frame = new byte[LARGEST_FRAME];
    byte[] packet = new byte[Cobs.LARGEST_PACKET];
    while (!broken) {
      boolean last = closing;
      int length = outbox.take(frame, last ? 0 : Long.MAX_VALUE);
      if (length != NOTHING) {
        broken = port.writeBytes(packet, encoder.encode(frame, length, packet)) < 0;
      } else if (last) {
        return;
      }
    }
  }

  @Override
  public int receive(byte[] frame, long timeoutNs) {
    long startNs = System.nanoTime();
    do {
      int length = poll(frame);
      if (length != NOTHING) {
        return length;
      }
      long nowNs = System.nanoTime();
      long napNs = Math.min(LONGEST_NAP_NS, (nowNs - sentAtNs) / NAPS_PER_WAIT);
      LockSupport.parkNanos(
          Math.min(Math.max(SHORTEST_NAP_NS, napNs), timeoutNs - (nowNs - startNs)));
    } while (System.nanoTime() - startNs < timeoutNs);
    return NOTHING;
  }

  private int poll(byte[] frame) {
    if (taken == count) {
      int read = port.readBytes(received, received.length);
      if (read < 0 || broken) {
        // Linux says "try again" only while another reader holds the port, or has set it otherwise.
        throw new LinkFailure(
            read < 0 && port.getLastErrorCode() == EAGAIN
                ? name
                    + " is being read by "
                    + otherProgram()
                    + " too, which takes the board's answers; close it"
                : name + " has gone: was it unplugged?");
      }
      taken = 0;
      count = read;
    }
    int length = NOTHING;
    while (length == NOTHING && taken < count) {
      if (bytesSinceFrame++ < firstSinceFrame.length) {
        firstSinceFrame[(int) bytesSinceFrame - 1] = received[taken];
      }
      length = cobs.decode(received[taken++], frame);
    }
    if (length > 0) {
      bytesSinceFrame = 0;
    }
    return length;
  }

  private String otherProgram() {
    String users = PortUsers.of(device);
    return users.isEmpty() ? "another program" : users;
  }

  @Override
  public Optional<String> explainSilence(byte[] lastFrame, int length) {
    List<String> causes = new ArrayList<>();
    if (bytesSinceFrame > 0) {
      int kept = (int) Math.min(bytesSinceFrame, firstSinceFrame.length);
      causes.add(
          bytesSinceFrame
              + " bytes came that are no frame, beginning with "
              + Excerpt.of(firstSinceFrame, kept)
              + (Excerpt.isText(firstSinceFrame, kept)
                  ? ": is this the board's console, or other firmware?"
                  : ": is the board at " + baud + " baud, and does it frame with COBS and a CRC?"));
    }
    String users = PortUsers.of(device);
    if (!users.isEmpty()) {
      causes.add("the port is open in " + users + " too");
    }
    return causes.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", causes));
  }

  @Override
  public double bytesPerSecond() {
    return (double) baud / BITS_PER_BYTE;
  }

  /** Lets the line drain first, because closing would discard a Stop that is still queued. */
  @Override
  public void close() {
    boolean interrupted = Thread.interrupted(); // or no wait below would last
    closing = true;
    LockSupport.unpark(writer);
    long startNs = System.nanoTime();
    boolean queued;
    do {
      queued = writer.isAlive() || port.bytesAwaitingWrite() > 0;
      LockSupport.parkNanos(LINGER_NS);
    } while (queued && System.nanoTime() - startNs < LONGEST_DRAIN_NS);
    port.closePort();
    closed.complete(true);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
