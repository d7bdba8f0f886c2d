package isobench.bench.study.stability;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import isobench.plants.Lean;
import isobench.plants.LoopMargin;
import isobench.plants.PlantModel;
import isobench.plants.Quantity;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.ejml.data.Complex_F64;
import org.hipparchus.util.FastMath;

/** What an analysis says of the vehicle by itself: its trim, its modes and its inner loops. */
final class PlantFindings {
  /** Under this an inner loop rings. The firmware's own yaw rate loop has 14°. */
  private static final double THIN_PHASE_MARGIN = Math.toRadians(10);

  private static final double THIN_ON_A_WING = Math.toRadians(30);

  private final PlantModel model;
  private final LinearLoop loop;

  PlantFindings(Scenario scenario, LinearLoop loop) {
    model = scenario.vehicle().model();
    this.loop = loop;
  }

  /** Hands over each row as a label and a text. */
  void rows(BiConsumer<String, String> row) {
    if (!model.trim().isEmpty()) {
      row.accept("trim", inWords(model.trim()));
    }
    if (!model.actualTrim().isEmpty()) {
      row.accept("actual trim", inWords(model.actualTrim()));
    }
    List<Complex_F64> modes = model.modes();
    if (!modes.isEmpty()) {
      String growing =
          modes.stream().anyMatch(it -> it.real > 0)
              ? "; only the autopilot holds those above 0"
              : "";
      row.accept(
          "open-loop",
          "modes "
              + modes.stream()
                  .filter(it -> it.imaginary >= 0)
                  .map(PlantFindings::pair)
                  .collect(Collectors.joining(", "))
              + " per s"
              + growing);
    }
    String label = "inner loops";
    for (LoopMargin margin : loop.innerMargins()) {
      row.accept(label, margin.loop() + ": " + inWords(margin));
      label = "";
    }
  }

  private static String pair(Complex_F64 mode) {
    return Words.number(mode.real)
        + (mode.imaginary == 0 ? "" : "+-" + Words.number(mode.imaginary) + "j");
  }

  private static String inWords(Map<String, Quantity> trim) {
    return trim.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + " "
                    + Words.quantity(
                        Math.rint(1e9 * each.getValue().value()) / 1e9,
                        each.getValue().dimension()))
        .collect(Collectors.joining(", "));
  }

  private static String inWords(LoopMargin margin) {
    String frequency = Words.number(margin.frequency()) + " rad/s";
    if (margin.unstable()) {
      return "UNSTABLE; %s doubles every %s"
          .formatted(
              margin.frequency() > 0 ? "a swing at " + frequency : "an error",
              Words.quantity(FastMath.log(2) / margin.growth(), Dimension.TIME));
    }
    String phase =
        Double.isNaN(margin.frequency())
            ? "its gain stays below 1"
            : "phase margin "
                + Words.quantity(margin.phaseMargin(), Dimension.ANGLE)
                + " at "
                + frequency;
    return phase
        + ", gain margin "
        + (Double.isFinite(margin.gainMargin())
            ? Words.number(margin.gainMargin()) + " times"
            : "unbounded");
  }

  List<String> advice() {
    if (!loop.innerLoopsStable()) {
      String trouble = loop.innerTrouble();
      return List.of(
          "T%s, whatever the law does. Check the signs and sizes under plant.parameters and plant.actual, and any loop's gains that you set against the delays under plant.servos and plant.instruments."
              .formatted(trouble.substring(1)));
    }
    double thin = model.lean() == Lean.BANK ? THIN_ON_A_WING : THIN_PHASE_MARGIN;
    return loop.innerMargins().stream()
        .filter(margin -> margin.phaseMargin() < thin)
        .map(
            margin ->
                "The plant's %s loop rings, with only %s of phase margin. Lower its gain, or cut the lag of the servos and instruments."
                    .formatted(
                        margin.loop(), Words.quantity(margin.phaseMargin(), Dimension.ANGLE)))
        .toList();
  }

  void addTo(Json json) {
    json.put("trim", model.trim());
    if (!model.actualTrim().isEmpty()) {
      json.put("actual_trim", model.actualTrim());
    }
    if (model.lean() == Lean.BANK) {
      json.put("modes", AnalysisJson.complex(model.modes()));
    }
    json.put("inner_loops", loop.innerMargins().stream().map(PlantFindings::json).toList());
  }

  private static Json json(LoopMargin margin) {
    return new Json()
        .put("name", margin.loop())
        .put("stable", !margin.unstable())
        .put("growth", margin.growth())
        .put("frequency", margin.frequency())
        .put("phase_margin", margin.phaseMargin())
        .put("gain_margin", margin.gainMargin());
  }
}
