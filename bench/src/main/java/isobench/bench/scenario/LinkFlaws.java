package isobench.bench.scenario;

import isobench.plants.Window;

/**
 * What befalls the frames that enter one direction of the link during a window.
 *
 * @param name names the random streams
 * @param jitterNs the standard deviation of a Gaussian added to it; the sum is never negative
 * @param measured further delays, drawn from an earlier run
 * @param loss the share lost, each on its own
 * @param burstStart the chance that a frame begins a burst of losses
 * @param burstLength the mean number of frames in a burst
 * @param duplicate the share that arrive twice
 * @param reorder the share held back until the next has passed
 */
public record LinkFlaws(
    String name,
    Window window,
    long delayNs,
    long jitterNs,
    MeasuredDelays measured,
    double loss,
    double burstStart,
    double burstLength,
    double duplicate,
    double reorder) {

  /** Whether frames pass untouched. */
  boolean isHarmless() {
    return delayNs + jitterNs == 0
        && measured.isEmpty()
        && loss + burstStart + duplicate + reorder == 0;
  }

  boolean isRandom() {
    return jitterNs > 0
        || !measured.isEmpty()
        || (loss > 0 && loss < 1)
        || burstStart + duplicate + reorder > 0;
  }

  /** A fixed delay throughout the flight, and nothing else. */
  static LinkFlaws ofDelay(long delayNs) {
    return new LinkFlaws("added", Window.ALWAYS, delayNs, 0, MeasuredDelays.NONE, 0, 0, 1, 0, 0);
  }

  LinkFlaws withDelay(long newDelayNs) {
    return new LinkFlaws(
        name,
        window,
        newDelayNs,
        jitterNs,
        measured,
        loss,
        burstStart,
        burstLength,
        duplicate,
        reorder);
  }
}
