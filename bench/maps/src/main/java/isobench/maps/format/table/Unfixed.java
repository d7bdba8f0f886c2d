package isobench.maps.format.table;

import isobench.maps.format.Correction;
import isobench.maps.format.Remarks;
import isobench.maps.surface.Box;
import isobench.maps.surface.Points;

/** Finds the rows that a receiver logged before it had a fix, which lie at 0,0 or the like. */
final class Unfixed {
  /** Such a place is real unless it lies this many times the map's size outside all the rest. */
  private static final double FAR = 10;

  /**
   * The same for 0°, 0°, which is open sea, where no other place is on a zero line as a grid's are.
   */
  private static final double NEAR = 0.25;

  private Unfixed() {}

  static void leaveOut(Points.Builder rows, boolean degrees, Remarks remarks) {
    Points.PlaceTest suspect =
        (x, y) -> degrees ? x == 0 || y == 0 : x == y && (x == 0 || Sentinels.isUsual(x));
    int suspects = rows.count(suspect);
    if (suspects == 0 || rows.size() - suspects < 3) {
      return;
    }
    boolean onlyOrigin = degrees && rows.count((x, y) -> x == 0 && y == 0) == suspects;
    Box rest = rows.bounds((x, y) -> !suspect.test(x, y));
    Box near = rest.widened((onlyOrigin ? NEAR : FAR) * Math.max(rest.width(), rest.height()));
    int before = rows.size();
    rows.removeIf((x, y) -> suspect.test(x, y) && !near.contains(x, y));
    if (rows.size() < before) {
      remarks.note(Correction.NO_FIX);
      remarks.warn(
          "left out %s row(s) at 0,0 or the like, far from all others, as from a receiver with no fix"
              .formatted(before - rows.size()));
    } else if (onlyOrigin) {
      remarks.warn(
          "kept %s row(s) at longitude and latitude 0,0; if a receiver had no fix there, remove them"
              .formatted(suspects));
    }
  }
}
