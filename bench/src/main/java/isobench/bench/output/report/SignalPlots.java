package isobench.bench.output.report;

import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Signal;
import isobench.bench.flight.verdict.Check;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirement;
import isobench.bench.scenario.text.Words;
import isobench.plants.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's plots over time, each with its bounds and disturbances. */
final class SignalPlots {
  private static final double DEGREES = 180 / Math.PI;
  private static final int LOW_HEIGHT = 130; // px

  /** A transient this many times the steady error would flatten it, so that gets its own plot. */
  private static final double DWARFED = 4;

  /** Latency goes on a logarithmic axis if its spikes are this many times its mean. */
  private static final double SPIKY = 5;

  private final Result result;
  private final boolean sensorErrs;
  private final Map<Signal, Series> signals;
  private final Series roundTrips;
  private final @Nullable Overlay overlay;
  private final Disturbances disturbances;

  SignalPlots(Result result, Track track, @Nullable Overlay overlay) {
    this.result = result;
    this.overlay = overlay;
    sensorErrs = track.sensorErrs();
    signals = track.signals();
    roundTrips = track.roundTrips();
    disturbances = new Disturbances(result, track);
  }

  /** Those that have something to show, with the latency next to the error. */
  List<Plot> plots() {
    List<Plot> plots = new ArrayList<>(errors());
    if (sensorErrs) {
      Axis axis = Axis.of("value", RunReport.unitOf(result.scenario()));
      Plot plot = Plot.overTime("Reading, beside the mean field's value", axis);
      plot.line("mean field", signal(Signal.VALUE)).faint("reading", signal(Signal.READING));
      plots.add(disturbances.markOn(plot.level("level", result.scenario().setup().level())));
    }
    if (roundTrips.largest() > 0 || result.outcome().traffic().lost() > 0) {
      Plot plot = latency("Round trip", "round trip", roundTrips);
      disturbances.tick(plot, "sample lost", Mark.SAMPLE_LOST, Tone.WARN);
      plots.add(disturbances.tick(plot, "command lost", Mark.COMMAND_LOST, Tone.BAD));
    }
    if (moves(Signal.LATENESS)) {
      Plot plot = latency("Wake-up lateness", "lateness", signal(Signal.LATENESS));
      plots.add(disturbances.tick(plot, "overrun", Mark.OVERRUN, Tone.BAD));
    }
    plots.add(plot("Command", Axis.of("turn rate", "rad/s"), Signal.TURN_RATE, 1));
    if (moves(Signal.ROLL) || moves(Signal.PITCH)) {
      Plot roll = plot("Roll, right wing down", Axis.of("roll", "deg"), Signal.ROLL, DEGREES);
      plots.add(bound(roll, Figure.MAX_BANK, DEGREES, -DEGREES));
      plots.add(low("Pitch, nose up", Axis.of("pitch", "deg"), Signal.PITCH, DEGREES));
    }
    if (moves(Signal.DISTANCE)) {
      Axis axis = Axis.of("distance", "m").range(0, Double.NaN);
      Plot plot = low("Distance from the isoline", axis, Signal.DISTANCE, 1);
      plots.add(bound(plot, Figure.MAX_DISTANCE, 1));
    }
    if (varies(Signal.SPEED)) {
      Plot speed = low("Ground speed", Axis.of("speed", "m/s"), Signal.SPEED, 1);
      plots.add(bound(bound(speed, Figure.MIN_SPEED, 1), Figure.MAX_SPEED, 1));
    }
    if (varies(Signal.ALTITUDE)) {
      Plot plot = low("Altitude", Axis.of("altitude", "m"), Signal.ALTITUDE, 1);
      plots.add(boundAbout(signal(Signal.ALTITUDE).y()[0], plot, Figure.ALTITUDE_ERROR, 1, -1));
    }
    plots.addAll(envelope());
    return plots;
  }

  private List<Plot> envelope() {
    if (moves(Signal.ROTOR1)) {
      Axis axis = Axis.of("thrust", "% of full");
      return List.of(
          together(
              "Rotors", axis, 100, Signal.ROTOR1, Signal.ROTOR2, Signal.ROTOR3, Signal.ROTOR4));
    } else if (!moves(Signal.AIRSPEED)) {
      return List.of();
    }
    Plot airspeed = low("Airspeed", Axis.of("airspeed", "m/s"), Signal.AIRSPEED, 1);
    Plot alpha = low("Angle of attack", Axis.of("alpha", "deg"), Signal.ALPHA, DEGREES);
    Axis deflection = Axis.of("deflection", "deg");
    return List.of(
        bound(bound(airspeed, Figure.MIN_AIRSPEED, 1), Figure.MAX_AIRSPEED, 1),
        bound(alpha, Figure.MAX_ALPHA, DEGREES),
        together("Surfaces", deflection, DEGREES, Signal.ELEVATOR, Signal.AILERON, Signal.RUDDER),
        low("Throttle", Axis.of("throttle", "%"), Signal.THROTTLE, 100));
  }

  private Plot together(String title, Axis axis, double factor, Signal... lines) {
    Plot plot = Plot.overTime(title, axis);
    for (Signal line : lines) {
      plot.line(line.key(), signal(line).scaled(factor));
    }
    return disturbances.markOn(plot);
  }

  private List<Plot> errors() {
    Axis axis = Axis.of("error", RunReport.unitOf(result.scenario()));
    Plot whole = plot("Error", axis, Signal.ERROR, 1).level("", 0);

    long steadyNs = result.scenario().requirements().steady().fromNs();
    Series steady = signal(Signal.ERROR).from((double) steadyNs / 1e9);
    if (steady.x().length < 2 || signal(Signal.ERROR).largest() <= DWARFED * steady.largest()) {
      return List.of(bound(whole, Figure.MAX_ABS_ERROR, 1, -1));
    }
    Plot magnified =
        plot("Error after " + Words.time(steadyNs), axis, Signal.ERROR, 1, (double) steadyNs / 1e9);
    return List.of(whole, bound(magnified.level("", 0), Figure.MAX_ABS_ERROR, 1, -1));
  }

  private Plot latency(String title, String label, Series times) {
    double sum = 0;
    int count = 0;
    for (double seconds : times.y()) {
      sum += seconds > 0 ? seconds : 0;
      count += seconds > 0 ? 1 : 0;
    }
    boolean brief = sum < 1e-3 * count;
    Axis axis = Axis.of(label, brief ? "µs" : "ms");
    boolean spiky = times.largest() * count > SPIKY * sum;
    Plot plot = Plot.overTime(title, spiky ? axis.log() : axis.range(0, Double.NaN));
    return disturbances.markOn(plot.line("this run", times.scaled(brief ? 1e6 : 1e3)));
  }

  private Plot low(String title, Axis axis, Signal signal, double factor) {
    return plot(title, axis, signal, factor).height(LOW_HEIGHT);
  }

  private Plot plot(String title, Axis axis, Signal signal, double factor) {
    return plot(title, axis, signal, factor, 0);
  }

  private Plot plot(String title, Axis axis, Signal signal, double factor, double fromSeconds) {
    Plot plot = Plot.overTime(title, axis);
    plot.line("this run", signal(signal).from(fromSeconds).scaled(factor));
    Series other = overlay == null ? null : overlay.signals().get(signal);
    if (overlay != null && other != null) {
      plot.dashed(overlay.name(), other.from(fromSeconds).scaled(factor));
    }
    return disturbances.markOn(plot);
  }

  /** Draws each requirement on a figure, once for each factor. */
  private Plot bound(Plot plot, Figure figure, double... factors) {
    return boundAbout(0, plot, figure, factors);
  }

  private Plot boundAbout(double centre, Plot plot, Figure figure, double... factors) {
    for (Check check : result.checks()) {
      Requirement required = check.requirement();
      Window window = required.window();
      if (required.figure().equals(figure) && window.fromNs() <= result.outcome().flownNs()) {
        for (double factor : factors) {
          plot.bound(
              "limit",
              centre + factor * required.bound(),
              (double) window.fromNs() / 1e9,
              (double) window.untilNs() / 1e9,
              check.passed() ? Tone.PLAIN : Tone.BAD);
        }
      }
    }
    return plot;
  }

  private Series signal(Signal signal) {
    return signals.getOrDefault(signal, Series.EMPTY);
  }

  private boolean moves(Signal signal) {
    return signal(signal).largest() > 0;
  }

  /** Whether it changes by more than rounding does. */
  private boolean varies(Signal signal) {
    double[] values = signal(signal).y();
    for (double value : values) {
      if (Math.abs(value - values[0]) > 1e-9 * Math.abs(value)) {
        return true;
      }
    }
    return false;
  }
}
