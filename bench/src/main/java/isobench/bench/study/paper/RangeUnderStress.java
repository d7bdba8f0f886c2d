package isobench.bench.study.paper;

import isobench.bench.output.report.Axis;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Plot;
import isobench.bench.output.report.Table;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.document.Document;
import java.util.ArrayList;
import java.util.List;

/** The laws of section 7.2 under delay and noise, of which the paper says nothing. */
final class RangeUnderStress implements Experiment {
  private static final List<Double> DELAYS = List.of(0.01, 0.05, 0.2, 0.5, 1.0, 2.0); // s
  private static final List<Double> NOISES = List.of(0.001, 0.01, 0.1); // m
  private static final String FILTER = "controller.filter={type: first-order, time_constant: 0.1}";

  /** Errors below this are drawn at it, or rounding would fill the plot. */
  private static final double FLOOR = 1e-5;

  private record Sweep(
      Rival law, List<PaperFlight> delayed, List<PaperFlight> raw, List<PaperFlight> filtered) {}

  private final List<Sweep> sweeps = new ArrayList<>();

  RangeUnderStress(ExperimentRunner runner) {
    for (Rival law : Rival.COMPARED) {
      // With no limit, an unstable law would spin the vehicle on the spot and hide its error.
      Document limited = law.fromOutside().set("plant.turn_rate_limit=1");
      sweeps.add(
          new Sweep(
              law,
              runner.fly(DELAYS, delay -> limited.set("link.delay=" + delay)),
              runner.fly(NOISES, noise -> limited.set("sensor.noise=" + noise)),
              runner.fly(NOISES, noise -> limited.set("sensor.noise=" + noise, FILTER))));
    }
  }

  @Override
  public List<Claim> claims() {
    return List.of();
  }

  @Override
  public void draw(Page page) {
    Axis error = Axis.of("largest steady error", "m").log();
    Plot byDelay = new Plot("Under delay", Axis.of("round trip", "s").log(), error);
    Plot byNoise = new Plot("Under noise, filtered", Axis.of("noise", "m").log(), error);
    Table table =
        new Table("Law", "50 ms late", "200 ms late", "1 s late", "1 cm of noise", "1 cm, filtered")
            .titled("Largest steady error in metres (swing of the command in rad/s)")
            .numeric(1, 2, 3, 4, 5);
    for (Sweep sweep : sweeps) {
      String name = sweep.law().label();
      byDelay.line(name, drawnErrors(sweep.delayed()).against(DELAYS));
      byNoise.line(name, drawnErrors(sweep.filtered()).against(NOISES));
      table.row(
          name,
          cell(sweep.delayed().get(DELAYS.indexOf(0.05))),
          cell(sweep.delayed().get(DELAYS.indexOf(0.2))),
          cell(sweep.delayed().get(DELAYS.indexOf(1.0))),
          cell(sweep.raw().get(NOISES.indexOf(0.01))),
          cell(sweep.filtered().get(NOISES.indexOf(0.01))));
    }
    page.heading("7.2 The same laws under delay and noise")
        .paragraph(
            "From outside, on a vehicle that turns at 1 rad/s at most, with one seed. The filter is"
                + " first-order, of 0.1 s. Past its delay margin a law's error can stay small while"
                + " its command swings: read both.")
        .charts(byDelay.caption("Errors below 0.01 mm are drawn at 0.01 mm."), byNoise)
        .table(table);
  }

  private static Measures drawnErrors(List<PaperFlight> flights) {
    return Measures.of(flights, flight -> Math.max(FLOOR, flight.steady(Figure.MAX_ABS_ERROR)));
  }

  private static String cell(PaperFlight flight) {
    return "%s (%s)"
        .formatted(
            Measures.shown(flight.steady(Figure.MAX_ABS_ERROR), 2),
            Measures.shown(flight.steady(Figure.COMMAND_SWING), 2));
  }
}
