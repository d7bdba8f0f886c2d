package isobench.maps.format.netcdf;

import java.util.List;
import java.util.Map;

/**
 * What a NetCDF file holds, whichever form it has.
 *
 * @param attributes the file's own, as a {@link Variable} has them
 */
record Contents(List<Variable> variables, Map<String, Object> attributes) {}
