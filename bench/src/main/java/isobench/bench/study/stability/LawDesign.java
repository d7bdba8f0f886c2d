package isobench.bench.study.stability;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Variant;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.control.RateFilter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** The part of a scenario that tuning chooses. */
public record LawDesign(Gains gains, Options options) {
  /** Enough to give back any number that a user wrote. */
  private static final int EXACT_DIGITS = 15;

  public static LawDesign of(Scenario scenario) {
    return new LawDesign(scenario.setup().gains(), scenario.setup().options());
  }

  /** The flight with this design, without reading anything again. */
  public Scenario on(Scenario flight) {
    return new Variant(flight).tuned(gains, options).scenario();
  }

  public Document in(Document document) {
    Document changed = document.with("controller.gains", "").with("controller.filter", "");
    for (Map.Entry<String, Object> setting : settings().entrySet()) {
      changed = changed.with("controller." + setting.getKey(), spelled(setting.getValue()));
    }
    return changed;
  }

  public Json json() {
    Json json = new Json();
    settings().forEach(json::put);
    return json;
  }

  /** Such as "c1 0.4, c2 0.015, c3 0.2, c4 2". */
  public String gainsInWords() {
    return inWords(true);
  }

  /** Empty if every option is off. */
  public String optionsInWords() {
    return inWords(false);
  }

  private String inWords(boolean ofGains) {
    return settings().entrySet().stream()
        .filter(setting -> setting.getKey().startsWith("gains.") == ofGains)
        .map(setting -> setting.getKey().replace("gains.", "") + " " + spelled(setting.getValue()))
        .collect(Collectors.joining(", "));
  }

  private static String spelled(Object value) {
    return value instanceof Double number ? Words.number(number, EXACT_DIGITS) : value.toString();
  }

  /** By their keys under {@code controller}, leaving out the options that are off. */
  private Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("gains.c1", gains.c1());
    settings.put("gains.c2", gains.c2());
    settings.put("gains.c3", gains.c3());
    settings.put("gains.c4", gains.c4());
    putIfOn(settings, "gains.c5", gains.c5());
    if (options.filter() != RateFilter.NONE) {
      settings.put("filter.type", Words.spelling(options.filter()));
      String parameter =
          switch (options.filter()) {
            case NONE, FIRST_ORDER -> "time_constant";
            case WASHOUT -> "corner";
            case SUPER_TWISTING -> "bound";
          };
      settings.put("filter." + parameter, options.filterParameter());
    }
    putIfOn(settings, "turn_rate_limit", options.turnRateLimit());
    putIfOn(settings, "boundary_layer", options.boundaryLayer());
    putIfOn(settings, "drag_feed_forward", options.dragFeedForward());
    if (options.logarithm()) {
      settings.put("logarithm", true);
    }
    return settings;
  }

  private static void putIfOn(Map<String, Object> settings, String key, double value) {
    if (value > 0) {
      settings.put(key, value);
    }
  }
}
