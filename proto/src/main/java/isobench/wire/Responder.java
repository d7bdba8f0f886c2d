package isobench.wire;

import isobench.control.ControllerFactory;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.v1.Frame;
import isobench.v1.Ready;
import isobench.v1.UnknownRun;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The controller's side of the protocol, with no socket: it takes frames, and sends their answers.
 *
 * @param <P> how a plant is addressed
 */
final class Responder<P> {
  /** A full table gives up a run that has been silent this long, and for ten of its periods. */
  static final long IDLE_NS = 10_000_000_000L;

  private static final int LONGEST_REFUSAL = 300; // characters, so that it fits a frame

  /** Where answers go. */
  interface Outlet<P> {
    void send(byte[] frame, int length, P plant);
  }

  private final class Run {
    final int id;
    final P plant;
    final Session session;
    final double idleLimitNs;
    final Sample waiting = new Sample();
    boolean isWaiting;
    long heardAtNs = clock.getAsLong();
    @Nullable String failure;

    Run(int id, P plant, Setup setup) {
      this.id = id;
      this.plant = plant;
      session = new Session(factory, setup);
      idleLimitNs = Math.max((double) IDLE_NS, 10.0 * (double) setup.samplePeriodNs());
    }
  }

  private final ControllerFactory factory;
  private final Outlet<P> outlet;
  private final LongSupplier clock;
  private final Consumer<String> notes;
  private final FrameReader reader = new FrameReader();
  private final FrameWriter writer = new FrameWriter();
  private final List<Run> runs = new ArrayList<>();
  private long begun;
  private long answered;
  private long skipped;
  private long rejected;

  Responder(
      ControllerFactory factory, Outlet<P> outlet, LongSupplier clock, Consumer<String> notes) {
    this.factory = factory;
    this.outlet = outlet;
    this.clock = clock;
    this.notes = notes;
  }

  /** Takes a frame. A sample waits for {@link #answerWaiting}, in case a newer one is behind it. */
  void take(byte[] frame, int length, P plant) {
    switch (reader.read(frame, length)) {
      case SAMPLE -> takeSample(reader.run(), plant);
      case SETUP -> takeSetup(reader.run(), plant);
      case STOP -> takeStop(reader.run(), plant);
      default -> rejected++;
    }
  }

  /** Answers the newest sample of each run. */
  void answerWaiting() {
    for (int i = 0; i < runs.size(); i++) {
      answer(runs.get(i));
    }
  }

  ServerCounts counts() {
    return new ServerCounts(begun, answered, skipped, rejected);
  }

  private void takeSample(int id, P plant) {
    Run run = find(id, plant);
    if (run == null) {
      send(Frame.newBuilder().setRun(id).setUnknownRun(UnknownRun.getDefaultInstance()), plant);
      return;
    }
    if (run.isWaiting && Long.compareUnsigned(reader.sample().seq(), run.waiting.seq()) > 0) {
      skipped++;
    } else {
      answer(run);
    }
    run.waiting.set(reader.sample());
    run.isWaiting = true;
  }

  private void answer(Run run) {
    if (!run.isWaiting) {
      return;
    }
    run.isWaiting = false;
    if (run.failure == null) {
      try {
        int length = writer.write(run.id, run.session.answer(run.waiting));
        answered++;
        outlet.send(writer.bytes(), length, run.plant);
        run.heardAtNs = clock.getAsLong();
        return;
      } catch (LinkFailure e) {
        run.failure = String.valueOf(e.getMessage());
        notes.accept("gave up a run of " + run.plant + ": " + run.failure);
      }
    }
    sendReady(run.id, run.failure, run.plant);
  }

  private void takeSetup(int id, P plant) {
    String refusal = "";
    // A repeat, even a late one, must not reset a run in flight.
    if (find(id, plant) == null) {
      try {
        Setup setup = Messages.fromMessage(reader.frame().getSetup());
        makeRoom();
        runs.add(new Run(id, plant, setup));
        begun++;
      } catch (IllegalArgumentException | LinkFailure e) {
        refusal = String.valueOf(e.getMessage());
        notes.accept("refused a run of " + plant + ": " + refusal);
      }
    }
    sendReady(id, refusal, plant);
  }

  private void makeRoom() {
    if (runs.size() >= ControllerServer.MOST_RUNS) {
      long nowNs = clock.getAsLong();
      if (!runs.removeIf(run -> (double) (nowNs - run.heardAtNs) > run.idleLimitNs)) {
        throw new LinkFailure("it already serves " + runs.size() + " runs, which is its limit");
      }
    }
  }

  private void takeStop(int id, P plant) {
    Run run = find(id, plant);
    if (run != null) {
      answer(run);
      runs.remove(run);
    }
  }

  private @Nullable Run find(int id, P plant) {
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      if (run.id == id && run.plant.equals(plant)) {
        return run;
      }
    }
    return null;
  }

  private void sendReady(int id, String refusal, P plant) {
    String cut = refusal.substring(0, Math.min(refusal.length(), LONGEST_REFUSAL));
    send(Frame.newBuilder().setRun(id).setReady(Ready.newBuilder().setRefusal(cut)), plant);
  }

  private void send(Frame.Builder frame, P plant) {
    int length = writer.write(frame);
    outlet.send(writer.bytes(), length, plant);
  }
}
