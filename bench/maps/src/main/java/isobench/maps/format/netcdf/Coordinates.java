package isobench.maps.format.netcdf;

import isobench.maps.format.MapOptions;
import isobench.maps.format.netcdf.Variable.Dimension;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Cells;
import isobench.maps.surface.Grid;
import isobench.maps.surface.GridAxis;
import isobench.maps.surface.Points;
import isobench.maps.surface.Samples;
import isobench.plants.BadInput;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The two variables that place a field's values: a grid's axes, or a longitude and a latitude for
 * each value, as curved grids and lists of stations have.
 */
record Coordinates(Variable x, Variable y) {
  /** The pairs that fit a field, the most direct first. */
  static List<Coordinates> of(Variable field, List<Variable> all) {
    return Stream.of(
            pair(field, all, Role.LONGITUDE, Role.LATITUDE), pair(field, all, Role.X, Role.Y))
        .flatMap(Optional::stream)
        .sorted(Comparator.comparing(pair -> !pair.isGrid()))
        .toList();
  }

  boolean isGrid() {
    return !last(x).equals(last(y));
  }

  /** The dimensions along which the values spread over the ground, the faster last. */
  List<Dimension> dimensions() {
    int rank = x.dimensions().size();
    return isGrid()
        ? List.of(last(y), last(x))
        : x.dimensions().subList(Math.max(0, rank - 2), rank);
  }

  boolean isLonLat() {
    return Role.of(x) == Role.LONGITUDE;
  }

  /** What the file says that they mean; empty if it does not. */
  Optional<CoordinateSystem> system(Variable field, List<Variable> all) {
    if (isLonLat()) {
      return Optional.of(CoordinateSystem.LON_LAT);
    }
    double unit = GridMapping.unit(x);
    Optional<Variable> mapping = GridMapping.of(field, all);
    if (mapping.isPresent()) {
      return Optional.of(GridMapping.system(mapping.get(), unit));
    } else if (x.text("standard_name").equals("grid_longitude")) {
      throw new BadInput("its grid is about a rotated pole, and it has no true longitudes");
    }
    return Double.isNaN(unit)
        ? Optional.empty()
        : Optional.of(CoordinateSystem.plain(x.text("units"), unit));
  }

  /** Reads the field's values at one step, with their places. */
  Samples read(Packing field, Map<Dimension, Integer> picks, boolean degrees) {
    if (isGrid()) {
      GridAxis.requireLength(last(x).length());
      GridAxis.requireLength(last(y).length());
      Cells.requireRoom((double) last(x).length() * last(y).length(), false);
      GridAxis columns = GridAxis.of(Packing.along(x, last(x), picks), degrees);
      GridAxis rows = GridAxis.of(Packing.along(y, last(y), picks), false);
      return Grid.byRows(columns, rows, field.read(dimensions(), picks));
    }
    if (dimensions().stream().mapToLong(Dimension::length).reduce(1, (a, b) -> a * b)
        > Points.LIMIT) {
      throw Points.tooMany();
    }
    Cells xs = new Packing(x, MapOptions.DEFAULT).read(dimensions(), picks);
    Cells ys = new Packing(y, MapOptions.DEFAULT).read(dimensions(), picks);
    Cells values = field.read(dimensions(), picks);
    var points = new Points.Builder();
    for (int i = 0; i < values.size(); i++) {
      double east = xs.get(i);
      double north = ys.get(i);
      if (degrees
          ? Math.abs(east) <= 360 && Math.abs(north) <= 90
          : Math.abs(east) + Math.abs(north) < 1e12) {
        points.add(east, north, values.get(i));
      }
    }
    Points found = points.build(degrees, dimensions().size() == 2);
    return found.asGrid(degrees).map(Samples.class::cast).orElse(found);
  }

  private static Optional<Coordinates> pair(
      Variable field, List<Variable> all, Role east, Role north) {
    return find(field, all, east)
        .flatMap(x -> find(field, all, north).map(y -> new Coordinates(x, y)))
        .filter(
            pair ->
                pair.isGrid()
                    ? pair.x.dimensions().size() == 1 && pair.y.dimensions().size() == 1
                    : pair.x.dimensions().equals(pair.y.dimensions()));
  }

  /** One that the field names as its own comes first. */
  private static Optional<Variable> find(Variable field, List<Variable> all, Role role) {
    List<String> own = List.of(field.text("coordinates").split("\\s+", -1));
    return all.stream()
        .filter(
            other ->
                !other.dimensions().isEmpty() && field.dimensions().containsAll(other.dimensions()))
        .filter(other -> !other.name().equals(field.name()) && Role.of(other) == role)
        .min(Comparator.comparing(other -> !own.contains(other.shortName())));
  }

  private static Dimension last(Variable variable) {
    return variable.dimensions().get(variable.dimensions().size() - 1);
  }
}
