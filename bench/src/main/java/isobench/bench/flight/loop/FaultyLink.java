package isobench.bench.flight.loop;

import isobench.bench.scenario.Scenario;
import isobench.control.Sample;
import isobench.plants.Window;
import isobench.wire.Answer;

/**
 * The injected faults, which wrap any link under any clock. They act in plant time: a frame is held
 * here until it is due, or is never handed on.
 */
final class FaultyLink implements Pace.Inbox {
  /** What is known of a sample is kept for this many; a power of two. */
  private static final int REMEMBERED = 1 << 10;

  private final Impairment towardsController;
  private final Impairment towardsPlant;
  private final Transit<Sample> samples = new Transit<>(Sample::new);
  private final Transit<Delivery> commands;
  private final RestartSchedule restarts;
  private final FlightObserver observer;
  private final long[] heldBackNs = new long[REMEMBERED];
  private final long[] answeredSeqPlusOne = new long[REMEMBERED];
  private long posted;
  private long answered;

  FaultyLink(Scenario scenario, Transit<Delivery> commands, FlightObserver observer) {
    towardsController =
        new Impairment(scenario.faults().samples(), scenario.periodNs(), scenario.seed());
    towardsPlant =
        new Impairment(scenario.faults().commands(), scenario.periodNs(), scenario.seed());
    restarts = new RestartSchedule(scenario.faults());
    this.commands = commands;
    this.observer = observer;
  }

  /** Starts a sample on its way, and says when it will reach the controller, if ever. */
  long post(Sample sample) {
    posted++;
    int copies = towardsController.pass(sample.timeNs());
    if (copies == 0) {
      observer.marked(Mark.SAMPLE_LOST, sample.timeNs(), sample.seq());
    }
    for (int copy = 0; copy < copies; copy++) {
      samples.add(sample.timeNs() + towardsController.delayNs(), sample.seq()).set(sample);
    }
    return copies == 0 ? Window.NEVER : sample.timeNs() + towardsController.delayNs();
  }

  /** When the next sample is due at the controller. */
  long nextSampleDueNs() {
    return samples.nextDueNs();
  }

  /** Hands that sample to the real link. */
  void transmitNext(Pace pace) {
    long dueNs = samples.nextDueNs();
    Sample sample = samples.take();
    heldBackNs[slot(sample.seq())] = dueNs - sample.timeNs();
    if (restarts.takeDue(dueNs)) {
      pace.restartController();
    }
    pace.transmit(sample, dueNs, this);
  }

  @Override
  public void answered(Answer answer, long receivedNs, long measuredNs) {
    long seq = answer.seq();
    int copies = towardsPlant.pass(receivedNs);
    if (copies == 0) {
      observer.marked(Mark.COMMAND_LOST, receivedNs, seq);
    } else if (answeredSeqPlusOne[slot(seq)] <= seq) {
      answeredSeqPlusOne[slot(seq)] = seq + 1;
      answered++;
    }
    for (int copy = 0; copy < copies; copy++) {
      Delivery delivery = commands.add(receivedNs + towardsPlant.delayNs(), seq);
      delivery.command.set(answer.command());
      delivery.seq = seq;
      delivery.arrivalNs = receivedNs + towardsPlant.delayNs();
      delivery.roundTripNs = heldBackNs[slot(seq)] + measuredNs + towardsPlant.delayNs();
      // The controller's clock is not ours, and it may claim anything.
      delivery.computeNs = Math.max(0, Math.min(answer.computeNs(), measuredNs));
    }
  }

  /** Samples that have no command on its way, and are not on their way themselves. */
  long lost() {
    return Math.max(0, posted - answered - samples.distinct());
  }

  private static int slot(long seq) {
    return (int) seq & (REMEMBERED - 1);
  }
}
