package isobench.bench.study.paper;

import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import java.util.List;

/** The laws that section 7.2 compares, with the paper's gains, round a target at 10 m. */
enum Rival {
  PI_LIKE("PI-like", "gains: {c1: 10, c2: 1, c3: 0.3, c4: 1}"),
  GEOMETRIC("geometric tangent", "law: geometric-tangent, parameters: {k: 1, r_a: 9.95}"),
  /** r_a = √(r_d² − 1/k²) puts the orbit at r_d. */
  TWO_SIDED("two-sided tangent", "law: two-sided-tangent, parameters: {k: 0.14, r_a: 6.9985421}"),
  SLIDING_MODE(
      "sliding mode", "law: sliding-mode, parameters: {gamma: 0.3, delta: 0.83, omega_max: 1}"),
  PD_LIKE("PD-like", "law: pd-like, parameters: {c1: 200, c2: 30, delta: 1}"),
  /** The printed gains may be meant to be divided by r_d. */
  PD_LIKE_SCALED("PD-like, gains / r_d", "law: pd-like, parameters: {c1: 20, c2: 3, delta: 1}"),
  /** Approaches at the PD-like law's speed, c2/c1. */
  PI_LIKE_SLOW("PI-like, c3 = 0.15", "gains: {c1: 10, c2: 1, c3: 0.15, c4: 1}");

  /** The five of the paper's own figure. */
  static final List<Rival> COMPARED = List.of(PI_LIKE, GEOMETRIC, TWO_SIDED, SLIDING_MODE, PD_LIKE);

  private final String label;
  private final String keys;

  Rival(String label, String keys) {
    this.label = label;
    this.keys = keys;
  }

  String label() {
    return label;
  }

  Document fromOutside() {
    return ScenarioFiles.open("range")
        .set("controller={level: -10, " + keys + "}", "require={after: 500}");
  }

  Document fromInside() {
    return fromOutside().set(PaperScenarios.start(2, 0, 0));
  }
}
