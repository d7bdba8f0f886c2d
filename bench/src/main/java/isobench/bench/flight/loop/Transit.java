package isobench.bench.flight.loop;

import java.util.ArrayDeque;
import java.util.PriorityQueue;
import java.util.function.Supplier;

/** Frames that are under way, by the plant time of their arrival. Slots are reused. */
final class Transit<T> {
  static final class Slot<T> implements Comparable<Slot<T>> {
    final T frame;
    long dueNs;
    long seq;

    Slot(T frame) {
      this.frame = frame;
    }

    /** Of frames that arrive together the newest comes first, so that the rest are stale. */
    @Override
    public int compareTo(Slot<T> other) {
      return dueNs != other.dueNs ? Long.compare(dueNs, other.dueNs) : Long.compare(other.seq, seq);
    }
  }

  private final Supplier<T> blank;
  private final PriorityQueue<Slot<T>> underWay = new PriorityQueue<>();
  private final ArrayDeque<Slot<T>> spare = new ArrayDeque<>();

  Transit(Supplier<T> blank) {
    this.blank = blank;
  }

  /** Adds a frame, for the caller to fill. */
  T add(long dueNs, long seq) {
    Slot<T> slot = spare.isEmpty() ? new Slot<>(blank.get()) : spare.pop();
    slot.dueNs = dueNs;
    slot.seq = seq;
    underWay.add(slot);
    return slot.frame;
  }

  /** When the next frame arrives; {@code Long.MAX_VALUE} if none is under way. */
  long nextDueNs() {
    return underWay.isEmpty() ? Long.MAX_VALUE : underWay.element().dueNs;
  }

  /** Takes the next frame, which stays valid until another is added. */
  T take() {
    Slot<T> slot = underWay.remove();
    spare.push(slot);
    return slot.frame;
  }

  /** The number of different samples that the frames under way belong to. */
  long distinct() {
    return underWay.stream().mapToLong(slot -> slot.seq).distinct().count();
  }
}
