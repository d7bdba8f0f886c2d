package isobench.plants;

/**
 * A span of plant time.
 *
 * @param fromNs its start, which is included
 * @param untilNs its end, which is not
 */
public record Window(long fromNs, long untilNs) {
  /** The end of a window that stays open. */
  public static final long NEVER = Long.MAX_VALUE;

  public static final Window ALWAYS = new Window(0, NEVER);

  public boolean contains(long timeNs) {
    return timeNs >= fromNs && timeNs < untilNs;
  }
}
