package isobench.maps.format.netcdf;

import isobench.maps.format.MapOptions;
import isobench.maps.format.Names;
import isobench.maps.format.Remarks;
import isobench.maps.format.WantedStep;
import isobench.maps.format.netcdf.Variable.Dimension;
import isobench.maps.surface.GridAxis;
import isobench.plants.BadInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The step that is taken along each of a field's dimensions of time, height and the like. */
final class Steps {
  private static final Pattern EPOCH =
      Pattern.compile(
          "\\w+ since (\\d{4})-(\\d\\d?)-(\\d\\d?)(?:[ T](\\d\\d?)(?::(\\d\\d?))?[:.0]*)? ?(?:Z|UTC|[-+]?0?0:?00)?");

  private final List<Variable> all;
  private final Map<Dimension, Integer> picks = new LinkedHashMap<>();

  Steps(List<Dimension> dimensions, List<Variable> all, MapOptions options, Remarks remarks) {
    this.all = all;
    List<String> names =
        dimensions.stream().map(d -> d.name().substring(d.name().lastIndexOf('/') + 1)).toList();
    if (dimensions.isEmpty()) {
      options.requireNoIndex();
    }
    options
        .index()
        .forEach(
            (name, wanted) -> {
              Dimension dimension = dimensions.get(Names.find(names, name, "dimension"));
              picks.put(dimension, step(dimension, new WantedStep(wanted, false), remarks));
            });
    for (Dimension dimension : dimensions) {
      if (picks.putIfAbsent(dimension, 0) == null && dimension.length() > 1) {
        remarks.warn(
            "took the first of the %s steps of %s; choose one with %s"
                .formatted(dimension.length(), dimension.name(), MapOptions.INDEX_HINT));
      }
      if (dimension.length() == 0) {
        throw new BadInput(Names.quote(dimension.name()) + " has no steps");
      }
    }
  }

  private int step(Dimension dimension, WantedStep wanted, Remarks remarks) {
    OptionalInt number = wanted.number(dimension.length());
    if (number.isPresent()) {
      return number.getAsInt();
    } else if (dimension.length() == 0 || axis(dimension).isEmpty()) {
      throw wanted.notAmong(dimension.name(), dimension.length(), "", "");
    }
    Variable axis = axis(dimension).get();
    double[] values = Packing.along(axis, dimension, Map.of());
    int[] found =
        IntStream.range(0, values.length)
            .filter(
                i ->
                    date(axis, values[i])
                        .map(wanted::takes)
                        .orElseGet(() -> wanted.takes(values[i])))
            .toArray();
    if (found.length == 0) {
      throw wanted.notAmong(
          dimension.name(),
          values.length,
          label(axis, values[0]),
          label(axis, values[values.length - 1]));
    } else if (found.length > 1) {
      remarks.warn(
          "%s steps of %s fit the index, and the first was taken"
              .formatted(found.length, dimension.name()));
    }
    return found[0];
  }

  /** Each pick in words, such as "level 1 of 2: 850 millibars". */
  List<String> describe() {
    List<String> lines = new ArrayList<>();
    picks.forEach(
        (dimension, step) ->
            lines.add(
                "%s %s of %s%s"
                    .formatted(
                        dimension.name(),
                        step,
                        dimension.length(),
                        axis(dimension)
                            .map(
                                axis ->
                                    ": " + label(axis, Packing.along(axis, dimension, picks)[step]))
                            .orElse(""))));
    return lines;
  }

  /**
   * The picks for each time step that a blend over so many seconds needs, by seconds from the
   * first.
   */
  Map<Double, Map<Dimension, Integer>> over(double span) {
    Map<Double, Map<Dimension, Integer>> steps = new LinkedHashMap<>(Map.of(0.0, picks));
    Optional<Variable> time =
        picks.keySet().stream()
            .flatMap(d -> axis(d).stream())
            .filter(v -> Role.of(v) == Role.TIME)
            .findFirst();
    if (span == 0 || time.isEmpty()) {
      return steps;
    }
    Dimension dimension = time.get().dimensions().get(0);
    double unit = seconds(time.get());
    if (Double.isNaN(unit)) {
      throw new BadInput(
          "to blend, its time must be in seconds, minutes, hours or days, and not in "
              + Names.quote(time.get().text("units")));
    }
    double[] times = Packing.along(time.get(), dimension, picks);
    int first = picks.getOrDefault(dimension, 0);
    for (int step = first + 1;
        step < times.length && (times[step - 1] - times[first]) * unit < span;
        step++) {
      if (!(times[step] > times[step - 1])) {
        throw new BadInput("to blend, its times must rise, and step " + step + " does not");
      }
      Map<Dimension, Integer> later = new LinkedHashMap<>(picks);
      later.put(dimension, step);
      steps.put((times[step] - times[first]) * unit, later);
    }
    return steps;
  }

  private Optional<Variable> axis(Dimension dimension) {
    return all.stream()
        .filter(
            other ->
                other.name().equals(dimension.name())
                    && other.dimensions().equals(List.of(dimension)))
        .filter(other -> dimension.length() <= GridAxis.LIMIT)
        .findFirst();
  }

  /** A date where the calendar is the usual one, and otherwise the number and its units. */
  private static String label(Variable axis, double value) {
    return date(axis, value).map(LocalDateTime::toString).orElseGet(() -> plain(axis, value));
  }

  private static Optional<LocalDateTime> date(Variable axis, double value) {
    Matcher epoch = EPOCH.matcher(axis.text("units"));
    boolean usual =
        Set.of("", "standard", "gregorian", "proleptic_gregorian")
            .contains(Names.fold(axis.text("calendar")));
    double seconds = value * seconds(axis);
    if (usual && epoch.matches() && part(epoch, 1) > 1582 && Math.abs(seconds) < 1e11) {
      try {
        return Optional.of(
            LocalDate.of(part(epoch, 1), part(epoch, 2), part(epoch, 3))
                .atTime(part(epoch, 4), part(epoch, 5))
                .plusSeconds(Math.round(seconds)));
      } catch (DateTimeException noSuchDay) {
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static String plain(Variable axis, double value) {
    return Double.isFinite(value)
        ? (new BigDecimal(value, MathContext.DECIMAL32).stripTrailingZeros().toPlainString()
                + " "
                + axis.text("units"))
            .strip()
        : "no value";
  }

  private static int part(Matcher epoch, int group) {
    return epoch.group(group) == null ? 0 : Integer.parseInt(epoch.group(group));
  }

  /** The length of a time axis's unit. Months and years have none that calendars agree on. */
  private static double seconds(Variable time) {
    return switch (Names.fold(time.text("units"))
        .replaceFirst(" .*", "")
        .replaceFirst("(?<=..)s$", "")) {
      case "s", "sec", "second" -> 1;
      case "min", "minute" -> 60;
      case "h", "hr", "hour" -> 3600;
      case "d", "day" -> 86_400;
      default -> Double.NaN;
    };
  }
}
