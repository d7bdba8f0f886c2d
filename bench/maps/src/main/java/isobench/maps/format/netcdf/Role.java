package isobench.maps.format.netcdf;

import isobench.maps.format.Names;
import java.util.Set;

/** Which coordinate a variable is: by CF's attributes (chapter 4), or failing those by its name. */
enum Role {
  LONGITUDE,
  LATITUDE,
  X,
  Y,
  TIME,
  NONE;

  static Role of(Variable variable) {
    String units = Names.fold(variable.text("units"));
    String standard = variable.text("standard_name");
    String name = Names.fold(variable.shortName());
    if (standard.equals("grid_longitude") || standard.equals("projection_x_coordinate")) {
      return X;
    } else if (standard.equals("grid_latitude") || standard.equals("projection_y_coordinate")) {
      return Y;
    } else if (units.matches("degrees?[_ ]?(east|e)") || standard.equals("longitude")) {
      return LONGITUDE;
    } else if (units.matches("degrees?[_ ]?(north|n)") || standard.equals("latitude")) {
      return LATITUDE;
    } else if (units.contains(" since ")
        || variable.text("axis").equals("T")
        || name.equals("time")) {
      return TIME;
    } else if (Set.of("lon", "long", "longitude", "nav_lon", "xlong").contains(name)) {
      return LONGITUDE;
    } else if (Set.of("lat", "latitude", "nav_lat", "xlat").contains(name)) {
      return LATITUDE;
    } else if (variable.text("axis").equals("X") || Set.of("x", "easting", "rlon").contains(name)) {
      return X;
    }
    return variable.text("axis").equals("Y") || Set.of("y", "northing", "rlat").contains(name)
        ? Y
        : NONE;
  }
}
