package isobench.bench.study.regression;

import isobench.bench.output.text.Json;

/**
 * How far one thing lies from its baseline.
 *
 * @param name such as "position" or "rms error"
 * @param amount the largest difference; NaN if it can no longer be measured
 * @param allowed the tolerance, in the same unit
 * @param fromNs for a part of the path, the last checkpoint before it left the tolerance; else -1
 * @param detail the times, or both values, in words
 */
record Shift(String name, Scale scale, double amount, double allowed, long fromNs, String detail) {
  boolean moved() {
    return !(amount <= allowed);
  }

  String sentence() {
    return Double.isNaN(amount)
        ? name + " moved " + detail
        : "%s moved by %s (tolerance %s), %s"
            .formatted(name, scale.shown(amount), scale.shown(allowed), detail);
  }

  Json json() {
    return new Json()
        .put("name", name)
        .put("amount", amount)
        .put("tolerance", allowed)
        .put("from", fromNs < 0 ? Double.NaN : (double) fromNs / 1e9)
        .put("detail", detail);
  }
}
