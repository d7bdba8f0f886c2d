package isobench.wire;

import isobench.control.Command;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.wire.RemoteRun.Event;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A link to a controller beyond a {@link Transport}. It decides when to wait, resend or give up.
 */
public final class FramedLink implements Link {
  private static final long SETUP_REPEAT_NS = 50_000_000;

  /** A native wait does not notice an interrupt, so it is cut into pieces of this length. */
  private static final long LONGEST_WAIT_NS = 50_000_000;

  /** So that a flood of junk cannot hold up the caller. */
  private static final int MOST_JUNK_AT_ONCE = 256;

  /** In real time, silence over fewer samples than this may be mere loss, however long it lasts. */
  private static final int FEWEST_UNANSWERED = 3;

  private record Ongoing(RemoteRun run, LineBudget line) {}

  private final Transport transport;
  private final long timeoutNs;
  private final boolean spin;
  private final Consumer<String> notes;
  private final LongSupplier clock;
  private final byte[] frame = new byte[Transport.LARGEST_FRAME];
  private final ResendTimer timer = new ResendTimer();
  private final Silence silence = new Silence();
  private final Command unusable = new Command();
  private @Nullable Ongoing ongoing;
  private LinkCounts counts = LinkCounts.NONE;
  private boolean closed;
  private long resent;
  private long repeatsOwed; // answers that resends may still bring
  private long stale;
  private long unanswered;
  private long newestAnswered;
  private int frameLength;

  /**
   * A link that owns {@code transport}, and closes it.
   *
   * @param timeout how long the controller may be silent
   * @param spin whether to poll without sleeping, which saves a wake-up and costs a core
   * @param notes told what a run asks of a serial line
   */
  public FramedLink(Transport transport, Duration timeout, boolean spin, Consumer<String> notes) {
    this(transport, timeout, spin, notes, System::nanoTime);
  }

  FramedLink(
      Transport transport,
      Duration timeout,
      boolean spin,
      Consumer<String> notes,
      LongSupplier clock) {
    this.transport = transport;
    this.timeoutNs = timeout.toNanos();
    this.spin = spin;
    this.notes = notes;
    this.clock = clock;
  }

  @Override
  public void begin(Setup setup) {
    var line = new LineBudget(setup, transport.bytesPerSecond());
    int previousId = 0;
    if (ongoing != null) {
      ongoing.run().sendStop();
      previousId = ongoing.run().id();
    } else if (Double.isFinite(transport.bytesPerSecond())) {
      notes.accept(transport + ": " + line);
    }
    var run = new RemoteRun(transport, setup, previousId);
    ongoing = new Ongoing(run, line);
    resent = 0;
    repeatsOwed = 0;
    stale = 0;
    unanswered = 0;
    newestAnswered = -1;
    long repeatAtNs = clock.getAsLong();
    silence.restart(repeatAtNs);
    while (!run.isReady()) {
      long nowNs = clock.getAsLong();
      if (nowNs - repeatAtNs >= 0) {
        failIfOverdue("no controller answered at %s within %s s");
        repeatAtNs = nowNs + SETUP_REPEAT_NS + 2 * line.transitNs(run.sendSetup());
      }
      next(run, repeatAtNs - nowNs);
    }
    run.startPlantTime();
  }

  @Override
  public void send(Sample sample) {
    LinkFailure.throwIfInterrupted();
    Ongoing current = ongoing();
    long nowNs = clock.getAsLong();
    if (unanswered >= FEWEST_UNANSWERED) {
      failIfSilent();
    }
    if (current.line().admit(nowNs)) {
      current.run().send(sample);
      if (unanswered++ == 0) {
        silence.restart(nowNs);
      }
    }
  }

  @Override
  public boolean receive(Answer answer, long timeoutNs) {
    RemoteRun run = ongoing().run();
    long waitNs = timeoutNs;
    for (int taken = 0; taken < MOST_JUNK_AT_ONCE; taken++) {
      Event event = next(run, waitNs);
      if (event == null) {
        return false;
      }
      boolean answers = event == Event.COMMAND || event == Event.UNUSABLE_COMMAND;
      if (answers && run.answer().seq() > newestAnswered) {
        newestAnswered = run.answer().seq();
        unanswered = 0;
      }
      if (event == Event.COMMAND) {
        answer.set(run.answer());
        return true;
      } else if (event == Event.UNUSABLE_COMMAND) {
        run.countRejected(frame, frameLength);
      }
      waitNs = 0;
    }
    return false;
  }

  @Override
  public boolean exchange(Sample sample, Answer answer) {
    RemoteRun run = ongoing().run();
    long leastWaitNs = ongoing().line().roundTripNs();
    long startNs = clock.getAsLong();
    long resendAtNs = startNs + Math.max(leastWaitNs, timer.waitNs());
    long resentBefore = resent;
    boolean doubted = false;
    silence.restart(startNs);
    run.send(sample);
    for (long nowNs = startNs; ; ) {
      Event event = next(run, resendAtNs - nowNs);
      nowNs = clock.getAsLong();
      boolean own = run.answer().seq() == sample.seq();
      boolean askAgain = event == Event.READY;
      if (event == Event.COMMAND && own) {
        if (resent == resentBefore) {
          timer.measured(nowNs - startNs);
        }
        answer.set(run.answer());
        return true;
      } else if (event == Event.COMMAND) {
        dropOldAnswer();
      } else if (event == Event.UNUSABLE_COMMAND && !own && repeatsOwed > 0) {
        repeatsOwed--;
      } else if (event == Event.UNUSABLE_COMMAND) {
        // It may be a stray, with the true answer behind it. It is final once it comes twice.
        if (own && doubted && same(unusable, run.answer().command())) {
          repeatsOwed--;
          return false;
        }
        run.countRejected(frame, frameLength);
        if (own && !doubted) {
          unusable.set(run.answer().command());
          doubted = true;
          askAgain = true;
        }
      }
      // Only an empty socket shows a loss: after a stall of this thread the answer may be queued.
      boolean expired = event == null && nowNs - resendAtNs >= 0;
      if (expired) {
        timer.expired();
      }
      if (expired || askAgain) {
        run.send(sample);
        resent++;
        repeatsOwed++;
        resendAtNs = nowNs + Math.max(leastWaitNs, timer.waitNs());
      }
      failIfSilent();
    }
  }

  @Override
  public void restart() {
    ongoing().run().sendStop();
  }

  @Override
  public LinkCounts counts() {
    if (ongoing != null) {
      counts = counts.updated(ongoing.run().rejected(), resent, ongoing.run().restarts(), stale);
    }
    return counts;
  }

  @Override
  public Optional<String> firstRejected() {
    return ongoing == null ? Optional.empty() : ongoing.run().firstRejected();
  }

  @Override
  public String heardInstead() {
    return ongoing().run().heardInstead();
  }

  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try (transport) {
      if (ongoing != null) {
        ongoing.run().sendStop();
      }
    } catch (LinkFailure unplugged) {
      // Nobody is left to tell.
    }
  }

  private Ongoing ongoing() {
    if (ongoing == null || closed) {
      throw new IllegalStateException("no run is under way");
    }
    return ongoing;
  }

  /** Takes one frame, or gives null if none came. */
  private @Nullable Event next(RemoteRun run, long waitNs) {
    LinkFailure.throwIfInterrupted();
    long askedNs = spin ? 0 : Math.min(waitNs, LONGEST_WAIT_NS);
    frameLength = transport.receive(frame, askedNs);
    silence.looked(clock.getAsLong(), askedNs);
    return frameLength == Transport.NOTHING ? null : run.take(frame, frameLength);
  }

  private void dropOldAnswer() {
    if (repeatsOwed > 0) {
      repeatsOwed--;
    } else {
      stale++;
    }
  }

  private static boolean same(Command one, Command other) {
    return one.kind() == other.kind()
        && Double.compare(one.x(), other.x()) == 0
        && Double.compare(one.y(), other.y()) == 0;
  }

  private void failIfSilent() {
    failIfOverdue("the controller at %s gave no usable answer for %s s");
  }

  private void failIfOverdue(String what) {
    if (silence.lengthNs() >= timeoutNs) {
      String seconds = BigDecimal.valueOf(timeoutNs, 9).stripTrailingZeros().toPlainString();

      throw new LinkFailure(what.formatted(transport, seconds) + heardInstead());
    }
  }
}
