package isobench.bench.study.paper;

import static isobench.bench.scenario.text.Words.number;

import isobench.bench.output.report.Axis;
import isobench.bench.output.report.Page;
import isobench.bench.output.report.Plot;
import isobench.bench.output.report.Table;
import isobench.bench.scenario.Figure;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Section 7.2: circling a target by range, beside reconstructions of four other laws. */
final class RangeExperiment implements Experiment {
  private static final double SETTLED = 0.05; // m
  private static final double LARGE_OVERSHOOT = 0.5; // m
  private static final double EXACT = 1e-9; // m

  private final Map<Rival, PaperFlight> outside = new EnumMap<>(Rival.class);
  private final Map<Rival, PaperFlight> inside = new EnumMap<>(Rival.class);

  RangeExperiment(ExperimentRunner runner) {
    for (Rival law : Rival.values()) {
      List<PaperFlight> pair = runner.fly(law.fromOutside(), law.fromInside());
      outside.put(law, pair.get(0));
      inside.put(law, pair.get(1));
    }
  }

  /** From outside the orbit, then from inside it. */
  private List<PaperFlight> both(Rival law) {
    return List.of(flown(outside, law), flown(inside, law));
  }

  private static PaperFlight flown(Map<Rival, PaperFlight> flights, Rival law) {
    return Objects.requireNonNull(flights.get(law));
  }

  private Measures overshoot(Rival law) {
    return Measures.of(both(law), PaperFlight::overshoot);
  }

  private Measures settling(Rival law) {
    return Measures.of(both(law), flight -> flight.settlingTime(SETTLED));
  }

  private Measures error(Rival law) {
    return Measures.steady(both(law), Figure.MAX_ABS_ERROR);
  }

  @Override
  public List<Claim> claims() {
    double fromInside = flown(inside, Rival.GEOMETRIC).overshoot();
    double fromOutside = flown(outside, Rival.GEOMETRIC).overshoot();
    List<Rival> alike = List.of(Rival.PI_LIKE, Rival.PD_LIKE);
    double overshoot = Measures.of(alike, law -> overshoot(law).largest()).largest();
    double error = Measures.of(alike, law -> error(law).largest()).largest();
    return List.of(
        Claim.of(
            "7.2",
            "The geometric law overshoots by more than 0.5 m, from inside the orbit.",
            number(fromInside) + " m",
            fromInside > LARGE_OVERSHOOT),
        Claim.of(
                "7.2",
                "The geometric law overshoots by more than 0.5 m from outside too.",
                number(fromOutside) + " m",
                fromOutside > LARGE_OVERSHOOT)
            .doubted(),
        Claim.of(
            "7.2",
            "The switching law overshoots by more than 0.5 m. The two-sided law stands in for it.",
            overshoot(Rival.TWO_SIDED) + " m",
            overshoot(Rival.TWO_SIDED).least() > LARGE_OVERSHOOT),
        Claim.of(
            "7.2",
            "The sliding-mode law settles within 5 cm, but is never exact.",
            "steady error " + error(Rival.SLIDING_MODE) + " m",
            error(Rival.SLIDING_MODE).least() > 1e-4
                && error(Rival.SLIDING_MODE).largest() < SETTLED),
        Claim.of(
            "7.2",
            "The PI-like and PD-like laws are both exact, to 1e-9 m, and overshoot by under 1 mm.",
            "error %s m, overshoot %s m".formatted(number(error), number(overshoot)),
            error < EXACT && overshoot < 1e-3),
        settlesLikePd(Rival.PI_LIKE, "With the gains of 7.1").doubted(),
        settlesLikePd(Rival.PI_LIKE_SLOW, "With c3 = 0.15, for the same speed of approach,"));
  }

  private Claim settlesLikePd(Rival law, String given) {
    return Claim.of(
        "7.2",
        given + " the PI-like law settles within 10% of the PD-like law's time.",
        "%s s against %s s".formatted(settling(law), settling(Rival.PD_LIKE)),
        settling(law).match(settling(Rival.PD_LIKE), 0.1));
  }

  @Override
  public void draw(Page page) {
    Table table =
        new Table(
                "Law",
                "Overshoot (m)",
                "Within 5 cm by (s)",
                "Steady error (m)",
                "Peak turn (rad/s)")
            .titled("From outside, from inside")
            .numeric(1, 2, 3, 4);
    for (Rival law : Rival.values()) {
      table.row(
          law.label(),
          overshoot(law).toString(),
          settling(law).toString(),
          error(law).toString(),
          Measures.of(both(law), PaperFlight::peakTurnRate).toString());
    }
    page.heading("7.2 Circling a target by range")
        .note(
            "The four other laws are reconstructions from abstracts and secondary sources, and the"
                + " paper gives no starts. This is not a reproduction of its figure.")
        .paragraph("A Dubins vehicle at 0.5 m/s and 100 Hz circles a target at 10 m, for 600 s.")
        .charts(ranges("From 20 m", outside), ranges("From 2 m", inside))
        .table(table);
  }

  private static Plot ranges(String title, Map<Rival, PaperFlight> flights) {
    Plot plot = new Plot(title, Axis.of("time", "s").range(0, 200), Axis.of("range", "m"));
    for (Rival law : Rival.COMPARED) {
      PaperFlight flight = flown(flights, law);
      plot.line(law.label(), flight.series(row -> 10 - flight.get(PaperFlight.Column.ERROR, row)));
    }
    return plot;
  }
}
