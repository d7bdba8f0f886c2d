package isobench.bench.study.campaign;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.Stability;
import isobench.plants.BadInput;
import isobench.plants.Dimension;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The line over two keys at which the linear loop's predicted delay margin is used up, with the
 * other keys at their middles. It is found by marching squares, on a grid that is made finer only
 * where the line runs.
 */
final class Boundary {
  private static final int STEPS = 32;
  private static final int FIRST_STEP = 8;
  private static final int NOWHERE = -1;

  /** A key that moves the margin by less than this share is taken not to move it at all. */
  private static final double SLIGHT = 0.02;

  /** Bounds the time that a report takes when very many keys move the margin. */
  private static final int MOST_PREDICTIONS = 3000;

  private final Runs runs;
  private final List<KeyAxis> axes;
  private final Optional<Stability> nominal;
  private final boolean[] matters;
  private final Map<Map<Integer, Integer>, Double> margins = new HashMap<>();

  Boundary(Campaign campaign, List<KeyAxis> axes) {
    runs = campaign.runs;
    this.axes = axes;
    nominal = Stability.withoutFlying(campaign.nominal);
    matters = new boolean[axes.size()];
    for (int key = 0; key < matters.length && nominal.isPresent(); key++) {
      matters[key] = axes.get(key).isContinuous() && movesMargin(key, nominal.get());
    }
  }

  private boolean movesMargin(int key, Stability middle) {
    return IntStream.of(0, STEPS / 4, STEPS)
        .mapToDouble(step -> Math.abs(margin(Map.of(key, step)) - middle.margin()))
        .anyMatch(change -> change >= SLIGHT * middle.totalMargin());
  }

  /** The prediction with every key at its middle, if there is one. */
  Optional<Stability> nominal() {
    return nominal;
  }

  /** The line as pieces, each from x and y to x and y, and a sentence on it. */
  Json between(int across, int up) {
    boolean drawable = axes.get(across).isContinuous() && axes.get(up).isContinuous();
    return nominal.isPresent() && drawable && margins.size() < MOST_PREDICTIONS
        ? new Tracing(across, up).json()
        : new Json();
  }

  /** The same over one key; y runs from 0 to 1. */
  Json along(int across) {
    return matters[across] ? new Tracing(across, NOWHERE).json() : new Json();
  }

  /** With some keys moved to steps of the grid. NaN where there is no prediction. */
  private double margin(Map<Integer, Integer> steps) {
    return margins.computeIfAbsent(steps, this::predict);
  }

  private double predict(Map<Integer, Integer> steps) {
    List<Value> values = new ArrayList<>(runs.values(runs.nominalShares()));
    steps.forEach((key, step) -> values.set(key, Value.of(Value.exactly(place(key, step)))));
    try {
      return Stability.withoutFlying(Scenario.of(runs.document(values, 0)))
          .map(Stability::margin)
          .orElse(Double.NaN);
    } catch (BadInput refused) {
      return Double.NaN;
    }
  }

  private double place(int key, double step) {
    return key == NOWHERE ? step / STEPS : axes.get(key).at(step / STEPS);
  }

  /** The search over one pair of keys. */
  private final class Tracing {
    private final int across;
    private final int up;
    private final List<Double> pieces = new ArrayList<>();
    private double least = Double.POSITIVE_INFINITY;

    Tracing(int across, int up) {
      this.across = across;
      this.up = up;
    }

    Json json() {
      for (int x = 0; x < STEPS; x += FIRST_STEP) {
        for (int y = 0; y < STEPS; y += FIRST_STEP) {
          search(x, y, FIRST_STEP);
        }
      }
      return new Json().put("pieces", pieces).put("prediction", sentence());
    }

    private String sentence() {
      String others =
          axes.size() > (up == NOWHERE ? 1 : 2) ? ", with the other keys at their middles." : ".";
      if (!pieces.isEmpty()) {
        return "On the line, the linear loop's predicted delay margin is used up" + others;
      } else if (least == Double.POSITIVE_INFINITY) {
        return "";
      }
      return least > 0
          ? "All over this map the linear loop is predicted to bear at least %s more delay%s"
              .formatted(Words.quantity(least, Dimension.TIME), others)
          : "All over this map the linear loop is predicted to be unstable" + others;
    }

    private void search(int x, int y, int size) {
      int[] xs = {x, x + size, x + size, x};
      int[] ys = {y, y, y + size, y + size};
      List<Double> crossings = new ArrayList<>();
      for (int from = 0; from < xs.length; from++) {
        int to = (from + 1) % xs.length;
        double start = marginAt(xs[from], ys[from]);
        double end = marginAt(xs[to], ys[to]);
        if (Double.isNaN(start)) {
          return;
        } else if ((start > 0) != (end > 0)) {
          double share = start / (start - end);
          crossings.add(place(across, xs[from] + share * (xs[to] - xs[from])));
          crossings.add(place(up, ys[from] + share * (ys[to] - ys[from])));
        }
      }
      if (size == 1) {
        pieces.addAll(crossings);
      } else if (!crossings.isEmpty()) {
        int half = size / 2;
        for (int quarter = 0; quarter < 4; quarter++) {
          search(x + quarter % 2 * half, y + quarter / 2 * half, half);
        }
      }
    }

    private double marginAt(int x, int y) {
      Map<Integer, Integer> steps = new HashMap<>(Map.of(across, x, up, y));
      steps.keySet().removeIf(key -> key == NOWHERE || !matters[key]);
      double margin = margin(steps);
      least = margin < least ? margin : least;
      return margin;
    }
  }
}
