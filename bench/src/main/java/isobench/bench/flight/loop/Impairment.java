package isobench.bench.flight.loop;

import isobench.bench.scenario.LinkFlaws;
import isobench.plants.NormalDraws;
import isobench.plants.RandomStreams;
import java.util.List;
import org.hipparchus.random.RandomGenerator;

/** Draws the fate of each frame that enters one direction of the link. */
final class Impairment {
  private final Stage[] stages;
  private final long holdBackNs;
  private long delayNs;

  Impairment(List<LinkFlaws> flaws, long periodNs, long seed) {
    stages = flaws.stream().map(each -> new Stage(each, seed)).toArray(Stage[]::new);
    holdBackNs = periodNs + periodNs / 2;
  }

  /** How many copies of a frame sent now arrive: 0, 1 or 2, after {@link #delayNs()}. */
  int pass(long timeNs) {
    delayNs = 0;
    boolean lost = false;
    boolean doubled = false;
    // Every source draws for every frame, so that one kind of fault never shifts another's stream.
    for (Stage stage : stages) {
      if (stage.flaws.window().contains(timeNs)) {
        delayNs +=
            stage.delayNs() + (happens(stage.reorder, stage.flaws.reorder()) ? holdBackNs : 0);
        lost |= stage.inBurst();
        lost |= happens(stage.loss, stage.flaws.loss());
        doubled |= happens(stage.duplicate, stage.flaws.duplicate());
      }
    }
    return lost ? 0 : doubled ? 2 : 1;
  }

  /** The delay of the frame last passed. */
  long delayNs() {
    return delayNs;
  }

  private static boolean happens(RandomGenerator stream, double chance) {
    return chance > 0 && stream.nextDouble() < chance;
  }

  private static final class Stage {
    final LinkFlaws flaws;
    final RandomGenerator loss;
    final RandomGenerator duplicate;
    final RandomGenerator reorder;
    private final NormalDraws jitter;
    private final RandomGenerator measured;
    private final RandomGenerator bursts;
    private boolean bursting;

    Stage(LinkFlaws flaws, long seed) {
      this.flaws = flaws;
      loss = RandomStreams.of(seed, flaws.name() + " loss");
      duplicate = RandomStreams.of(seed, flaws.name() + " duplicate");
      reorder = RandomStreams.of(seed, flaws.name() + " reorder");
      jitter = new NormalDraws(RandomStreams.of(seed, flaws.name() + " jitter"));
      measured = RandomStreams.of(seed, flaws.name() + " histogram");
      bursts = RandomStreams.of(seed, flaws.name() + " bursts");
    }

    long delayNs() {
      long sumNs = flaws.delayNs();
      if (flaws.jitterNs() > 0) {
        sumNs += Math.round((double) flaws.jitterNs() * jitter.next());
      }
      if (!flaws.measured().isEmpty()) {
        sumNs += flaws.measured().quantileNs(measured.nextDouble());
      }
      return Math.max(0, sumNs);
    }

    /** Gilbert's two-state model, in which the bad state loses every frame. */
    boolean inBurst() {
      bursting = happens(bursts, bursting ? 1 - 1 / flaws.burstLength() : flaws.burstStart());
      return bursting;
    }
  }
}
