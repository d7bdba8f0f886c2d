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

  private TuningText() {}

  public static List<String> of(Tuning tuning) {
    List<String> lines = new ArrayList<>();
    lines.add(
        (tuning.confirmed().isPresent() ? "TUNED " : "NOT TUNED ")
            + tuning.scenario().name()
            + ": "
            + tuning.reason());
    if (tuning.trial().isEmpty()) {
      return lines;
    }
    Result after = tuning.trial().get().flight();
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
    if (tuning.confirmed().isEmpty()) {
      lines.add("");
      boolean reserveBinds = Tuning.margin(after).orElse(0.0) < 2 * tuning.reserve();
      lines.add(
          (reserveBinds ? "Lower --reserve, ease" : "Ease")
              + " the requirements, or give the loop less noise or delay.");
    }
    return lines;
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
