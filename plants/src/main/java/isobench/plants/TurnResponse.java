package isobench.plants;

import org.ejml.simple.SimpleMatrix;

/**
 * A plant's answer to small turn commands, in discrete time: x[k+1] = A·x[k] + B·u[k] and y[k] =
 * C·x[k].
 *
 * <p>The input u is the commanded turn rate (rad/s), held over the period; where commands are
 * accelerations, it is the acceleration across the path divided by the speed. Two eigenvalues of A
 * are 1, since nothing in a plant brings back its course or its track.
 *
 * @param period the inner loop's period (s)
 * @param c the rows {@link #CROSS_TRACK} and {@link #COURSE}
 */
public record TurnResponse(double period, SimpleMatrix a, SimpleMatrix b, SimpleMatrix c) {
  /** The output that is the displacement to the left of the straight path (m). */
  public static final int CROSS_TRACK = 0;

  /** The output that is the change of course, counter-clockwise (rad). */
  public static final int COURSE = 1;
}
