package isobench.maps.format.netcdf;

import isobench.maps.format.BinaryFile;
import isobench.maps.format.Choice;
import isobench.maps.format.Correction;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.UnstatedSystem;
import isobench.maps.format.netcdf.Variable.Dimension;
import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Cells;
import isobench.maps.surface.Samples;
import isobench.plants.BadInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads one variable of a NetCDF file, at one level and at one time or a run of times. */
public final class NetcdfReader {
  private NetcdfReader() {}

  public static MapData readClassic(Path path, MapOptions options) throws IOException {
    try (var file = new BinaryFile(path)) {
      return read("NetCDF classic", ClassicFile.contents(file), options);
    }
  }

  public static MapData readHdf5(Path path, MapOptions options) throws IOException {
    try (var file = new BinaryFile(path)) {
      return Hdf5File.with(path, file, contents -> read("NetCDF-4", contents, options));
    }
  }

  private static MapData read(String format, Contents contents, MapOptions options) {
    List<Variable> own = contents.variables();
    return Ioapi.describes(contents) && own.stream().noneMatch(variable -> isField(variable, own))
        ? read(format + ", I/O API", Ioapi.withCoordinates(contents), options)
        : read(format, own, options);
  }

  private static MapData read(String format, List<Variable> all, MapOptions options) {
    List<Variable> fields = all.stream().filter(variable -> isField(variable, all)).toList();
    if (fields.isEmpty()) {
      throw new BadInput(
          "none of its variables lies on coordinates that are marked as longitude and latitude, or as x and y; it has "
              + Names.list(all.stream().map(Variable::name).toList())
              + "; place its grid with 'gdal_translate -a_ullr', or save rows of x, y and value");
    }
    var remarks = new Remarks();
    List<String> shortNames = fields.stream().map(Variable::shortName).toList();
    List<String> names =
        Set.copyOf(shortNames).size() == fields.size()
            ? shortNames
            : fields.stream().map(Variable::name).toList();
    int chosen = Names.value(names, "variable", options, remarks);
    Variable field = fields.get(chosen);
    Coordinates coordinates = choose(field, all, options);
    Optional<CoordinateSystem> stated =
        options
            .crs()
            .or(
                () ->
                    UnstatedSystem.understand(
                        "its coordinates", () -> coordinates.system(field, all)));
    List<Dimension> further = new ArrayList<>(field.dimensions());
    further.removeAll(coordinates.dimensions());
    var steps = new Steps(further, all, options, remarks);
    Map<Double, Map<Dimension, Integer>> times = steps.over(options.span());
    Cells.requireRoom(
        coordinates.dimensions().stream()
            .mapToDouble(Dimension::length)
            .reduce(times.size(), (a, b) -> a * b),
        false);
    var packing =
        new Packing(field, options)
            .settled(coordinates.dimensions(), times.values().iterator().next(), remarks);
    boolean degrees = stated.map(CoordinateSystem::isGeographic).orElse(false);
    List<MapData.Step> slices = new ArrayList<>();
    times.forEach(
        (seconds, picks) ->
            slices.add(new MapData.Step(seconds, coordinates.read(packing, picks, degrees))));
    if (options.get(Choice.CRS).isEmpty()
        && !coordinates.isLonLat()
        && GridMapping.of(field, all).filter(GridMapping::shiftsDatum).isPresent()) {
      remarks.note(Correction.DATUM_SHIFT);
    }
    Samples first = slices.get(0).samples();
    CoordinateSystem crs =
        stated.orElseGet(
            () -> UnstatedSystem.guess(first.bounds(), first.bounds().west() % 1 != 0, remarks));
    return new MapData(
        format,
        names,
        names.get(chosen),
        field.text("units"),
        steps.describe(),
        crs,
        slices,
        remarks);
  }

  /** A grid, unless only the longitudes and latitudes of its cells can tie it to the Earth. */
  private static Coordinates choose(Variable field, List<Variable> all, MapOptions options) {
    List<Coordinates> pairs = Coordinates.of(field, all);
    Coordinates first = pairs.get(0);
    if (pairs.size() == 1 || first.isLonLat() || options.get(Choice.CRS).isPresent()) {
      return first;
    }
    try {
      return first.system(field, all).filter(CoordinateSystem::isGeoreferenced).isPresent()
          ? first
          : pairs.get(1);
    } catch (BadInput unknownProjection) {
      return pairs.get(1);
    }
  }

  /** Neither a coordinate itself nor the bounds of one, and placed by a pair of them. */
  private static boolean isField(Variable variable, List<Variable> all) {
    return Role.of(variable) == Role.NONE
        && Set.copyOf(variable.dimensions()).size() == variable.dimensions().size()
        && variable.dimensions().stream()
            .noneMatch(dimension -> dimension.name().equals(variable.name()))
        && all.stream().noneMatch(other -> other.text("bounds").equals(variable.shortName()))
        && !Coordinates.of(variable, all).isEmpty();
  }
}
