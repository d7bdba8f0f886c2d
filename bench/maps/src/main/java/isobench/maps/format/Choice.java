package isobench.maps.format;

import java.util.Locale;

/** A question about a map file that a user can settle, in a scenario or on the command line. */
public enum Choice {
  /** The column, variable or band that holds the field. */
  VALUE,
  /** The file to take from a ZIP archive. */
  MEMBER,
  /** The sheet to take from a workbook. */
  SHEET,
  /** The column of x or longitude. */
  X_COLUMN,
  /** The column of y or latitude. */
  Y_COLUMN,
  /** The coordinate system, in place of what the file says or suggests. */
  CRS,
  /** What marks a missing value besides the usual, or "none" to take every number as data. */
  MISSING,
  SEPARATOR,
  DECIMAL,
  ENCODING,
  /** "mean" to average the values of a place that is listed again and again. */
  REPEATS;

  /** Its key in a scenario's field section. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its option on the command line. */
  public String flag() {
    return "--" + key().replace('_', '-');
  }

  /** Both ways to set it, for a message. */
  public String hint() {
    return flag() + " (field." + key() + " in a scenario)";
  }
}
