package isobench.wire;

import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.control.ControllerFactory;
import isobench.control.Sample;
import isobench.control.Setup;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Calls a controller on the plant's own thread. It sees what a served one would, bit for bit. */
public final class InProcessLink implements Link {
  /** Past this many unread answers, the oldest is lost. */
  private static final int MOST_WAITING = 1024;

  private final ControllerFactory factory;
  private final Sample seen = new Sample();
  private final ArrayDeque<Answer> waiting = new ArrayDeque<>();
  private final ArrayDeque<Answer> spare = new ArrayDeque<>();
  private final Command lastUsable = new Command();
  private @Nullable Setup setup;
  private @Nullable Session session;
  private Optional<String> firstRejected = Optional.empty();
  private CommandKind kind = CommandKind.TURN_RATE;
  private LinkCounts counts = LinkCounts.NONE;

  /** A link that gives each run a fresh controller from {@code factory}. */
  public InProcessLink(ControllerFactory factory) {
    this.factory = factory;
  }

  @Override
  public void begin(Setup setup) {
    close();
    kind = setup.kind();
    firstRejected = Optional.empty();
    counts = LinkCounts.NONE;
    lastUsable.set(kind, 0, 0);
    this.setup = setup;
    start(setup);
  }

  @Override
  public void restart() {
    if (setup == null) {
      throw new IllegalStateException("no run has begun");
    }
    // As over a wire, it turns from where the vehicle heads now.
    boolean moved = kind == CommandKind.VELOCITY && (lastUsable.x() != 0 || lastUsable.y() != 0);
    isobench.v1.Setup.Builder again = Messages.toMessage(setup).toBuilder();
    if (moved) {
      again.setHeading(StrictMath.atan2(lastUsable.y(), lastUsable.x()));
    }
    start(Messages.fromMessage(again.build()));
    counts = new LinkCounts(counts.rejected(), 0, counts.restarts() + 1, 0);
  }

  private void start(Setup given) {
    try {
      session = new Session(factory, given);
    } catch (LinkFailure e) {
      throw new LinkFailure("the controller refused the run: " + e.getMessage(), e.getCause());
    }
  }

  @Override
  public void send(Sample sample) {
    Answer slot = waiting.size() == MOST_WAITING ? waiting.poll() : spare.poll();
    if (slot == null) {
      slot = new Answer();
    }
    (exchange(sample, slot) ? waiting : spare).add(slot);
  }

  @Override
  public boolean receive(Answer answer, long timeoutNs) {
    LinkFailure.throwIfInterrupted();
    Answer next = waiting.poll();
    if (next == null) {
      LockSupport.parkNanos(timeoutNs);
      return false;
    }
    answer.set(next);
    spare.add(next);
    return true;
  }

  @Override
  public boolean exchange(Sample sample, Answer answer) {
    LinkFailure.throwIfInterrupted();
    if (session == null) {
      throw new IllegalStateException("no run has begun");
    }
    seen.set(sample);
    if (kind != CommandKind.ACCELERATION) {
      seen.setVelocity(0, 0);
    }
    Answer given;
    try {
      given = session.answer(seen);
    } catch (LinkFailure e) {
      throw new LinkFailure("the controller gave up the run: " + e.getMessage(), e.getCause());
    }
    if (!given.command().isUsableAs(kind)) {
      if (firstRejected.isEmpty()) {
        firstRejected =
            Optional.of(
                UnusedFrames.answerTo(sample.seq(), sample.timeNs())
                    + ": "
                    + UnusedFrames.fault(given.command(), kind));
      }
      counts = new LinkCounts(counts.rejected() + 1, 0, counts.restarts(), 0);
      return false;
    }
    lastUsable.set(given.command());
    answer.set(given);
    return true;
  }

  @Override
  public LinkCounts counts() {
    return counts;
  }

  @Override
  public Optional<String> firstRejected() {
    return firstRejected;
  }

  @Override
  public String heardInstead() {
    return firstRejected
        .map(first -> "; the first command that was rejected was " + first)
        .orElse("");
  }

  @Override
  public void close() {
    session = null;
    waiting.clear();
  }
}
