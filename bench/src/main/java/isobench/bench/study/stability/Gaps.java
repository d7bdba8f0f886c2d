package isobench.bench.study.stability;

import isobench.bench.scenario.LinkFlaws;
import isobench.plants.Maths;
import java.util.List;
import org.hipparchus.util.FastMath;

/**
 * The runs of samples that bring nothing new, as a two-state chain. Through such a run the last
 * value holds, so that on average the gaps act as a filter.
 *
 * @param share of all samples
 * @param persistence the chance that a gap goes on for one more sample
 */
record Gaps(double share, double persistence) {
  static final Gaps NONE = new Gaps(0, 0);

  /** Each sample is lost on its own, with this chance. */
  static Gaps independent(double chance) {
    return new Gaps(chance, chance);
  }

  /** From loss and bursts together. */
  static Gaps of(List<LinkFlaws> link) {
    Gaps all = NONE;
    for (LinkFlaws flaws : link) {
      double ending = 1 / flaws.burstLength();
      Gaps bursts = new Gaps(flaws.burstStart() / (flaws.burstStart() + ending), 1 - ending);
      all = all.and(independent(flaws.loss())).and(bursts);
    }
    return all;
  }

  /** A sample is missing if either loses it. The share and the chance of two in a row are exact. */
  Gaps and(Gaps other) {
    if (share == 0 || other.share == 0) {
      return share == 0 ? other : this;
    }
    double both = 1 - (1 - share) * (1 - other.share);
    double twoMissing = 2 * both - 1 + twoPassing() * other.twoPassing();
    return new Gaps(both, Maths.clamp(twoMissing / both, 0, 1));
  }

  private double twoPassing() {
    return 1 - 2 * share + share * persistence;
  }

  /** The mean age, in samples, of a value that is held for at most so many. */
  double meanAge(double longestHold) {
    if (share == 0 || persistence == 1) {
      return 0;
    }
    double beyond = FastMath.pow(persistence, longestHold);
    double cutShort = beyond == 0 ? 0 : longestHold * beyond;
    return share * ((1 - beyond) / (1 - persistence) - cutShort);
  }

  /**
   * The mean response at an angle (rad a sample). A value that is older than {@code longestHold}
   * samples gives way to 0, as a command does to the failsafe.
   */
  Phasor response(double angle, double longestHold) {
    if (share == 0 || persistence == 1) {
      return new Phasor(1 - share, 0);
    }
    // An age of k has the chance share·(1 − persistence)·persistence^(k − 1).
    Phasor aged = new Phasor(persistence, -angle);
    double beyond = FastMath.pow(persistence, longestHold);
    Phasor cut = beyond == 0 ? new Phasor(1, 0) : new Phasor(-beyond, -angle * longestHold).plus(1);
    return new Phasor(share * (1 - persistence), -angle)
        .times(cut)
        .over(new Phasor(-aged.gain(), aged.phase()).plus(1))
        .plus(1 - share);
  }
}
