package isobench.bench.study.regression;

import isobench.plants.Maths;

/**
 * A flight at one instant, and over the stretch since the checkpoint before, so that no spike hides
 * between two of them.
 *
 * @param x metres east
 * @param y metres north
 * @param altitude metres up
 * @param error in the field's unit
 * @param peakError the largest size of the error over the stretch
 * @param rmsTurnRate over the stretch (rad/s)
 * @param rmsTilt over the stretch (rad)
 */
record Checkpoint(
    long timeNs,
    double x,
    double y,
    double altitude,
    double error,
    double peakError,
    double rmsTurnRate,
    double rmsTilt) {

  double distanceTo(Checkpoint other) {
    return Maths.length(x - other.x, y - other.y);
  }
}
