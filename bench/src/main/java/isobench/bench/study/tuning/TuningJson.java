package isobench.bench.study.tuning;

import isobench.bench.flight.verdict.Result;
import isobench.bench.output.text.Json;
import isobench.bench.study.stability.LawDesign;

/** What tuning found, in SI units. */
public final class TuningJson {
  private TuningJson() {}

  public static Json of(Tuning tuning) {
    Json json =
        new Json()
            .put("name", tuning.scenario().name())
            .put("tuned", tuning.confirmed().isPresent())
            .put("reason", tuning.reason())
            .put("reserve", tuning.margins().map(Margins::reserve).orElse(null))
            .put("phase_margin", tuning.margins().map(Margins::phase).orElse(null))
            .put("remedies", tuning.remedies().stream().map(TuningJson::json).toList())
            .put("flights", tuning.flights())
            .put("before", tuning.before().map(TuningJson::json).orElse(null));
    tuning
        .trial()
        .ifPresent(
            it ->
                json.put("after", json(it.flight()))
                    .put("fresh_seeds", it.fresh().stream().map(TuningJson::json).toList()));
    return json;
  }

  private static Json json(Result result) {
    Json json =
        new Json()
            .put("controller", LawDesign.of(result.scenario()).json())
            .put("seed", result.scenario().seed())
            .put("verdict", result.verdict())
            .put("reason", result.reason())
            .put("delay_margin", Tuning.margin(result).orElse(null))
            .put(
                "tracking.after",
                (double) result.scenario().requirements().steady().fromNs() / 1e9);
    Tuning.figures(result.scenario())
        .forEach(it -> json.put("tracking." + it.key(), result.figure(it)));
    return json;
  }

  private static Json json(Remedy remedy) {
    return new Json()
        .put("binds", remedy.binds())
        .put("flags", remedy.flags())
        .put("after", json(remedy.flight()));
  }
}
