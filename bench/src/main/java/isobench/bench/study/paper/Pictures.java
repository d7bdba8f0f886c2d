package isobench.bench.study.paper;

import isobench.bench.flight.loop.Signal;
import isobench.bench.output.report.Axis;
import isobench.bench.output.report.FieldMap;
import isobench.bench.output.report.Plot;
import isobench.bench.scenario.Site;
import java.util.List;

/** The kinds of figure that several experiments draw. */
final class Pictures {
  static final Axis ERROR = Axis.of("error ε", "");

  /** The height in pixels of a plot that stands beside a map. */
  static final int BESIDE_MAP = 500;

  private static final int HEIGHT = 320;

  private Pictures() {}

  static Plot overTime(String title, Axis y) {
    return Plot.overTime(title, y).height(HEIGHT);
  }

  /** The paths over the first one's field, with its isoline and every start. */
  static FieldMap map(String title, List<String> names, List<PaperFlight> flights) {
    Site site = flights.get(0).scenario().site();
    FieldMap map = new FieldMap(title, site.field(), site.units()).geography(site.geography());
    flights.get(0).scenario().isolineAt(0).ifPresent(map::isoline);
    for (int i = 0; i < flights.size(); i++) {
      Site own = flights.get(i).scenario().site();
      map.path(names.get(i), flights.get(i).path()).start(own.x(), own.y(), own.heading());
    }
    return map;
  }

  /** One signal of each flight over time. */
  static Plot lines(
      String title, Axis y, Signal signal, List<String> names, List<PaperFlight> flights) {
    Plot plot = overTime(title, y);
    for (int i = 0; i < flights.size(); i++) {
      plot.line(names.get(i), flights.get(i).series(signal));
    }
    return plot;
  }

  /** The size of each flight's error over time, on a logarithmic axis down to a floor. */
  static Plot decay(String title, double floor, List<String> names, List<PaperFlight> flights) {
    Plot plot = overTime(title, Axis.of("|ε|", "").log().range(floor, Double.NaN));
    for (int i = 0; i < flights.size(); i++) {
      PaperFlight flight = flights.get(i);
      plot.line(
          names.get(i), flight.series(row -> Math.abs(flight.get(PaperFlight.Column.ERROR, row))));
    }
    return plot;
  }
}
