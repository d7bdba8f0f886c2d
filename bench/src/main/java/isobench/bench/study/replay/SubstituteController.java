package isobench.bench.study.replay;

import isobench.bench.flight.loop.RestartSchedule;
import isobench.control.Sample;
import isobench.wire.Answer;
import isobench.wire.Link;
import isobench.wire.LinkCounts;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Another controller, which gets its samples in the order in which the recorded one did. */
final class SubstituteController {
  private record UnderWay(long dueNs, Sample sample) {}

  private final Link link;
  private final RestartSchedule restarts;
  private final @Nullable Answer[] answers;

  /** Of samples that arrive together the newest comes first, as it does in a flight. */
  private final PriorityQueue<UnderWay> underWay =
      new PriorityQueue<>(
          Comparator.comparingLong(UnderWay::dueNs).thenComparingLong(each -> -each.sample.seq()));

  /** Answers are kept for {@code remembered} samples. */
  SubstituteController(Link link, RestartSchedule restarts, int remembered) {
    this.link = link;
    this.restarts = restarts;
    answers = new Answer[remembered];
  }

  void post(Sample sample, long dueNs) {
    underWay.add(new UnderWay(dueNs, new Sample().set(sample)));
  }

  /** Gives it each sample that is due up to and at a plant time, and waits for the answers. */
  void catchUp(long plantNs) {
    while (!underWay.isEmpty() && underWay.element().dueNs <= plantNs) {
      if (restarts.takeDue(underWay.element().dueNs)) {
        link.restart();
      }
      Sample sample = underWay.remove().sample;
      Answer answer = new Answer();
      Answer kept = answers[slot(sample.seq())];
      if (link.exchange(sample, answer) && (kept == null || kept.seq() < sample.seq())) {
        answers[slot(sample.seq())] = answer;
      }
    }
  }

  /** Its answer to a sample; null if that was rejected. */
  @Nullable Answer answerTo(long seq) {
    Answer answer = answers[slot(seq)];
    return answer != null && answer.seq() == seq ? answer : null;
  }

  LinkCounts counts() {
    return link.counts();
  }

  private int slot(long seq) {
    return (int) (seq % answers.length);
  }

  Optional<String> firstRejected() {
    return link.firstRejected();
  }
}
