package isobench.wire;

/**
 * How long the plant has listened in vain. Time for which the plant itself was away, as when its
 * process is stopped, is left out: the controller may have answered, or been stopped with it.
 */
final class Silence {
  /** What a look at the link may take beyond the wait that it asked for. */
  private static final long SLACK_NS = 2_000_000;

  private long lookedAtNs;
  private long lengthNs;

  void restart(long nowNs) {
    lookedAtNs = nowNs;
    lengthNs = 0;
  }

  /** The plant has looked at the link again, after asking to wait {@code askedNs}. */
  void looked(long nowNs, long askedNs) {
    lengthNs += Math.min(nowNs - lookedAtNs, Math.max(0, askedNs) + SLACK_NS);
    lookedAtNs = nowNs;
  }

  long lengthNs() {
    return lengthNs;
  }
}
