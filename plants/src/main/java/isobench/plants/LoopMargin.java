package isobench.plants;

/**
 * How far one inner loop is from instability, with all the others closed.
 *
 * @param growth of the fastest-growing mode that depends on this loop more than on any other (1/s);
 *     0 if there is none
 * @param frequency of that mode, or else where the phase margin is least (rad/s); NaN if the loop's
 *     gain never reaches 1
 * @param phaseMargin rad; 0 if it is unstable, and infinite if its gain never reaches 1
 * @param gainMargin the least factor, up or down, that would bring it to the edge; may be infinite
 */
public record LoopMargin(
    String loop, double growth, double frequency, double phaseMargin, double gainMargin) {
  /** What the fixed-wing's loops are designed to have at least (rad). */
  public static final double WANTED = Math.PI / 4;

  public boolean unstable() {
    return growth > 0;
  }
}
