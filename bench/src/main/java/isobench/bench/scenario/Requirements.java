package isobench.bench.scenario;

import isobench.bench.scenario.document.Section;
import isobench.bench.scenario.text.Words;
import isobench.control.Direction;
import isobench.plants.Dimension;
import isobench.plants.Range;
import isobench.plants.Window;
import java.util.ArrayList;
import java.util.List;

/**
 * What a flight must meet.
 *
 * @param steady the window that the summary's steady figures cover
 * @param expectFailure whether {@code check} should count a failure as the right outcome
 * @param enveloped the figures that are held to the {@link DefaultEnvelope} as well
 * @param envelopeLifted whether the scenario says {@code envelope: false}
 */
public record Requirements(
    Window steady,
    List<Requirement> all,
    boolean expectFailure,
    List<Figure> enveloped,
    boolean envelopeLifted) {
  private static final int MOST_WINDOWS = 100;

  /** With no default envelope. */
  public Requirements(Window steady, List<Requirement> all, boolean expectFailure) {
    this(steady, all, expectFailure, List.of(), true);
  }

  static Requirements read(Section root, long durationNs, Faults faults, Vehicle vehicle) {
    boolean expectFailure =
        root.has("expect") && root.choice("expect", List.of("pass", "fail")).equals("fail");
    return read(root.section("require"), expectFailure, durationNs, faults, vehicle);
  }

  static Requirements read(
      Section require, boolean expectFailure, long durationNs, Faults faults, Vehicle vehicle) {
    List<Requirement> all = new ArrayList<>();
    Window steady = readWindow(require, durationNs, all);
    readBounds(require, Figure.OVERALL, Window.ALWAYS, all);
    for (String key : List.of("windows", "recovery")) {
      if (require.sections(key).size() > MOST_WINDOWS) {
        throw require.error(key, "too many; the limit is " + MOST_WINDOWS);
      }
    }
    require.sections("windows").forEach(window -> readWindow(window, durationNs, all));
    require.sections("recovery").forEach(each -> all.add(recovery(each, durationNs, faults)));
    refuseUnmeasured(require, vehicle);
    require.sections("windows").forEach(window -> refuseUnmeasured(window, vehicle));
    boolean asked = require.has("envelope") ? require.flag("envelope") : !all.isEmpty();
    List<Figure> enveloped =
        Figure.ENVELOPE.stream().filter(figure -> asked && !require.has(figure.key())).toList();
    boolean lifted = require.has("envelope") && !asked;
    return new Requirements(steady, List.copyOf(all), expectFailure, enveloped, lifted);
  }

  /** Held to the default envelope even if nothing is required, unless the scenario lifts it. */
  Requirements heldToEnvelope() {
    return all.isEmpty() && enveloped.isEmpty() && !envelopeLifted
        ? new Requirements(steady, all, expectFailure, Figure.ENVELOPE, false)
        : this;
  }

  /** A bound on what a vehicle does not have could never fail. */
  private static void refuseUnmeasured(Section window, Vehicle vehicle) {
    for (Figure figure : Figure.ENVELOPE) {
      if (window.has(figure.key()) && !DefaultEnvelope.measures(vehicle.model(), figure)) {
        throw window.error(
            figure.key(),
            "a %s plant has no %s to measure"
                .formatted(
                    vehicle.type(), figure.label().replaceFirst("^(largest|lowest|highest) ", "")));
      }
    }
  }

  private static Window readWindow(Section section, long durationNs, List<Requirement> into) {
    long afterNs = section.timeNs("after", Section.LONGEST_TIME, 0);
    Window window =
        new Window(afterNs, section.timeNs("until", Section.LONGEST_TIME, Window.NEVER));
    if (afterNs > durationNs) {
      throw section.error("after", "must be within the duration of " + Words.time(durationNs));
    }
    if (window.untilNs() <= afterNs) {
      throw section.error("until", "must be later than 'after'");
    }
    readBounds(section, Figure.WINDOWED, window, into);
    if (section.has("direction")) {
      boolean clockwise = section.choice("direction", Direction.CLOCKWISE) == Direction.CLOCKWISE;
      Figure figure = clockwise ? Figure.CLOCKWISE : Figure.COUNTER_CLOCKWISE;
      into.add(new Requirement(figure, 0, window, 0, inWords(window)));
    }
    return window;
  }

  private static void readBounds(
      Section section, List<Figure> figures, Window window, List<Requirement> into) {
    for (Figure figure : figures) {
      if (section.has(figure.key())) {
        double bound = section.number(figure.key(), figure.dimension(), range(figure));
        into.add(new Requirement(figure, bound, window, 0, inWords(window)));
      }
    }
  }

  private static Range range(Figure figure) {
    if (figure.equals(Figure.CLOCKWISE) || figure.equals(Figure.COUNTER_CLOCKWISE)) {
      return Range.between(-1, 1);
    } else if (figure.dimension() == Dimension.SHARE) {
      return Range.between(0, 1);
    }
    // A bare 15 meant as degrees would be a check that cannot fail.
    return figure.dimension() == Dimension.ANGLE ? Range.between(0, Math.PI) : Range.NOT_NEGATIVE;
  }

  /** A recovery is watched from its fault's end until the next fault begins. */
  private static Requirement recovery(Section section, long durationNs, Faults faults) {
    List<String> names = faults.schedule().stream().map(Faults.Scheduled::name).toList();
    if (names.isEmpty()) {
      throw section.error("fault", "there is no entry under 'faults' to recover from");
    }
    String name = section.choice("fault", names);
    long endNs = faults.schedule().get(names.indexOf(name)).window().untilNs();
    if (endNs >= durationNs) {
      throw section.error(
          "fault", Words.quoted(name) + " must end, by 'for', before the flight does");
    }
    long nextNs =
        faults.schedule().stream()
            .mapToLong(other -> other.window().fromNs())
            .filter(fromNs -> fromNs > endNs)
            .min()
            .orElse(Window.NEVER);
    double within = section.number("within", Dimension.TIME, Range.NOT_NEGATIVE);
    double error = section.number("max_abs_error", Dimension.NUMBER, Range.NOT_NEGATIVE);
    String when = "to an error of " + Words.number(error) + " after " + Words.quoted(name);
    return new Requirement(Figure.RECOVERY, within, new Window(endNs, nextNs), error, when);
  }

  /** Such as "after 200 s" or "from 10 s to 20 s"; empty for the whole flight. */
  public static String inWords(Window window) {
    if (window.untilNs() != Window.NEVER) {
      return "from " + Words.time(window.fromNs()) + " to " + Words.time(window.untilNs());
    }
    return window.fromNs() == 0 ? "" : "after " + Words.time(window.fromNs());
  }
}
