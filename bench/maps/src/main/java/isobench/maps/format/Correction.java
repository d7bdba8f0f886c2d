package isobench.maps.format;

/** A way in which release 1.0.0 misread a map. A flight that it recorded there may move. */
public enum Correction {
  BOUNDED_SURFACE(
      "its surface is kept near its data's range, where field.smoothing: 0 gives the exact fit"),
  DEGREES("its places are longitudes and latitudes, where field.crs: metres takes them for metres"),
  HEMISPHERE_COLUMNS("its places take their signs from the columns of N, S, E and W"),
  FIRST_ROW_IS_DATA("its first row is data, and no header"),
  FIRST_ROW_IS_HEADER("its first row numbers the columns, and is no data"),
  NO_FIX("its rows with no position fix are left out"),
  LABEL_ORDER("its dates and levels are indexed in their own order, and not as text"),
  POINTS_OFF_THE_GRID(
      "its points are scattered, since a few lie between the lines of the others' grid"),
  HIDDEN_LOOP("its longest isoline is one that lies too near to another to show in a sketch"),
  DATUM_SHIFT("its datum is shifted to WGS 84"),
  UNPACKED_VALID_RANGE("its valid range is one of values, and not of packed numbers");

  private final String reading;

  Correction(String reading) {
    this.reading = reading;
  }

  /** How the map is read instead. */
  public String reading() {
    return reading;
  }
}
