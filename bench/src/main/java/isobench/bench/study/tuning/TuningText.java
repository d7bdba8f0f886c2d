package isobench.bench.study.tuning;

import static isobench.plants.Dimension.TIME;

import isobench.bench.flight.verdict.Result;
import isobench.bench.output.text.TextTable;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Requirements;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.stability.LawDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What tuning found, for a terminal: the verdict, then before and after. */
public final class TuningText {
  private static final TextTable DESIGNS = new TextTable(2, 8);
  private static final TextTable FIGURES = new TextTable(2, 16, 14);
  private static final TextTable REMEDIES = new TextTable(6);

  private TuningText() {}

  public static List<String> of(Tuning tuning) {
    List<String> lines = new ArrayList<>();
    lines.add(
        (tuning.confirmed().isPresent() ? "TUNED " : "NOT TUNED ")
            + tuning.scenario().name()
            + ": "
            + tuning.reason());
    tuning.trial().ifPresent(trial -> compare(tuning, trial.flight(), lines));
    if (!tuning.remedies().isEmpty()) {
      lines.addAll(
          List.of("", "What works, each tried by tuning again with it added to this command"));
      for (Remedy remedy : tuning.remedies()) {
        lines.add("  " + remedy.flags());
        lines.addAll(
            REMEDIES.wrapped(
                "gives way on %s: largest error %s, delay margin %s"
                    .formatted(
                        remedy.binds(),
                        shown(remedy.flight(), Figure.MAX_ABS_ERROR),
                        marginInWords(remedy.flight()))));
      }
    } else if (tuning.confirmed().isEmpty() && tuning.trial().isPresent()) {
      lines.addAll(List.of("", "No one change that was tried gives gains that work."));
    }
    return lines;
  }

  private static void compare(Tuning tuning, Result after, List<String> lines) {
    String newer = tuning.confirmed().isPresent() ? "after" : "best";
    describe("before", tuning.before(), lines);
    describe(newer, Optional.of(after), lines);
    lines.add("");
    String window = Requirements.inWords(after.scenario().requirements().steady());
    lines.add(FIGURES.row(window.replace("after", "from"), "before", newer));
    for (Figure figure : Tuning.figures(tuning.scenario())) {
      lines.add(row(figure.label(), tuning, after, result -> shown(result, figure)));
    }
    lines.add(row("delay margin", tuning, after, TuningText::marginInWords));
    lines.add(
        row(
            "verdict",
            tuning,
            after,
            it -> it.outcome().broke().isPresent() ? "broke" : it.verdict()));
    if (tuning.phaseBinds()) {
      String phase = Margins.phaseInWords(tuning.margins().orElseThrow().phase());
      lines.addAll(List.of("", "These gains only just keep " + phase + "."));
    }
  }

  private static void describe(String label, Optional<Result> result, List<String> lines) {
    Optional<LawDesign> design = result.map(it -> LawDesign.of(it.scenario()));
    lines.add(DESIGNS.row(label, design.map(LawDesign::gainsInWords).orElse("no usable gains")));
    design
        .map(LawDesign::optionsInWords)
        .filter(words -> !words.isEmpty())
        .ifPresent(words -> lines.add(DESIGNS.row("", words)));
  }

  private static String shown(Result result, Figure figure) {
    double value = result.figure(figure);
    return Double.isNaN(value) ? "-" : Words.quantity(value, figure.dimension());
  }

  private static String marginInWords(Result result) {
    return Tuning.margin(result)
        .map(it -> it > 0 ? Words.quantity(it, TIME) : "unstable")
        .orElse("-");
  }

  private static String row(
      String label, Tuning tuning, Result after, Function<Result, String> cell) {
    return FIGURES.row(label, tuning.before().map(cell).orElse("-"), cell.apply(after));
  }
}
