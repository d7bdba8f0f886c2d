package isobench.maps.format;

import isobench.maps.geo.CoordinateSystem;
import isobench.maps.surface.Samples;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a reader understood.
 *
 * @param format the file's format, in words
 * @param variables every column, variable or band that could be the field
 * @param variable the one that was read
 * @param units its units as the file gives them, or empty
 * @param picks the step taken along each further dimension, in words
 * @param steps the values at one time, or at several to blend
 * @param warnings each guess that was made, and anything that was left out
 * @param corrections each way in which release 1.0.0 read it otherwise
 */
public record MapData(
    String format,
    List<String> variables,
    String variable,
    String units,
    List<String> picks,
    CoordinateSystem crs,
    List<Step> steps,
    List<String> warnings,
    List<Correction> corrections) {
  /**
   * The values at one time.
   *
   * @param seconds since the first step
   */
  public record Step(double seconds, Samples samples) {}

  public MapData {
    variables = List.copyOf(variables);
    picks = List.copyOf(picks);
    steps = List.copyOf(steps);
    warnings = List.copyOf(warnings);
    corrections = List.copyOf(corrections);
  }

  public MapData(
      String format,
      List<String> variables,
      String variable,
      String units,
      List<String> picks,
      CoordinateSystem crs,
      List<Step> steps,
      Remarks remarks) {
    this(
        format,
        variables,
        variable,
        units,
        picks,
        crs,
        steps,
        remarks.warnings(),
        remarks.corrections());
  }

  /** The same, under another account of its format and with more remarks. */
  public MapData amended(String newFormat, Remarks more) {
    return new MapData(
        newFormat,
        variables,
        variable,
        units,
        picks,
        crs,
        steps,
        Stream.concat(warnings.stream(), more.warnings().stream()).toList(),
        Stream.concat(corrections.stream(), more.corrections().stream()).distinct().toList());
  }

  /** The steps of a map that does not change. */
  public static List<Step> still(Samples samples) {
    return List.of(new Step(0, samples));
  }

  /** The values at the first step. */
  public Samples samples() {
    return steps.get(0).samples();
  }
}
