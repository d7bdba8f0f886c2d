package isobench.bench.flight.connect;

import isobench.bench.flight.connect.ChildOutput.Report;
import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.Connection;
import isobench.plants.BadInput;
import isobench.wire.LinkFailure;
import isobench.wire.Transport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A controller in a child JVM, which ends when this is closed, or when we do. */
final class ChildController implements Transport {
  private static final long GLANCE_NS = TimeUnit.MILLISECONDS.toNanos(2);

  /**
   * For a user's code to end by itself, which writes out what C has buffered and ends its children.
   */
  private static final long GRACE_SECONDS = 2;

  private final boolean ownCode;
  private final Process child;
  private final ChildOutput output;
  private final Transport udp;
  private volatile boolean ended;

  static Transport start(Connection connection, boolean spin) {
    List<String> line = new ArrayList<>(ChildJvm.command(SpawnedServer.class));
    line.addAll(SpawnedServer.arguments(connection, spin));
    try {
      return new ChildController(
          new ProcessBuilder(line).redirectError(ProcessBuilder.Redirect.INHERIT).start(),
          connection.isPlugin());
    } catch (IOException e) {
      throw new LinkFailure("cannot spawn a controller: " + e.getMessage(), e);
    }
  }

  private ChildController(Process child, boolean ownCode) {
    this.ownCode = ownCode;
    this.child = child;
    output = new ChildOutput(child.getInputStream());
    try {
      udp = Transport.udp(Addresses.resolve(Addresses.parse(awaitAddress())));
    } catch (RuntimeException e) {
      end();
      throw e;
    }
    var unused = child.onExit().thenRun(() -> ended = true);
  }

  private String awaitAddress() {
    for (long waitedNs = 0; waitedNs < Plugins.LONGEST_START_NS; waitedNs += GLANCE_NS) {
      LinkFailure.throwIfInterrupted();
      Optional<String> address = output.reported(Report.LISTENING);
      if (address.isPresent()) {
        return address.get();
      } else if (!child.isAlive()) {
        throw endedEarly();
      }
      LockSupport.parkNanos(GLANCE_NS);
    }
    throw new LinkFailure("the spawned controller did not start within a minute");
  }

  private RuntimeException endedEarly() {
    output.awaitEnd();
    Optional<String> mistake = output.reported(Report.BAD_INPUT);
    String how =
        output
            .reported(Report.ENDING)
            .map(cause -> ": " + cause)
            .orElse(" with status " + child.exitValue());
    return mistake.isPresent()
        ? new BadInput(mistake.get())
        : new LinkFailure("the spawned controller ended" + how);
  }

  private void end() {
    try {
      child.getOutputStream().close();
    } catch (IOException gone) {
      // It has ended already.
    }
    if (ownCode) {
      child.onExit().completeOnTimeout(child, GRACE_SECONDS, TimeUnit.SECONDS).join();
    }
    child.toHandle().destroyForcibly();
    child.onExit().join();
    output.awaitEnd();
  }

  @Override
  public void send(byte[] frame, int length) {
    udp.send(frame, length);
  }

  @Override
  public int receive(byte[] frame, long timeoutNs) {
    int length = udp.receive(frame, timeoutNs);
    if (length == NOTHING && ended) {
      throw endedEarly();
    }
    return length;
  }

  @Override
  public void close() {
    try (udp) {
      end();
    }
  }

  @Override
  public String toString() {
    return udp.toString();
  }
}
