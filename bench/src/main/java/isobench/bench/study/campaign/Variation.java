package isobench.bench.study.campaign;

import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.plants.Dimension;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;

/**
 * A scenario key that changes from run to run.
 *
 * @param key dotted
 * @param hasUnit whether they were written with units, which the scenario is then shown too
 */
record Variation(String key, Dimension dimension, boolean hasUnit, Spread spread)
    implements Serializable {
  /** Whether one dotted key is the other, or lies within it. */
  static boolean isWithin(String inner, String outer) {
    return (inner + ".").startsWith(outer + ".");
  }

  /** Such as "m/s"; empty for a pure number. */
  static String siUnit(Dimension dimension) {
    return dimension == Dimension.ANGLE ? "rad" : Words.quantity(0, dimension).substring(1).strip();
  }

  /** Whether setting {@code other} would disturb this key, or the other way round. */
  boolean overlaps(String other) {
    return isWithin(key, other) || isWithin(other, key);
  }

  /** Its values, if they are written out; none if they are drawn from a distribution. */
  List<Value> listed() {
    return spread instanceof Spread.Listed list ? list.values() : List.of();
  }

  /** How many values it multiplies the combinations by. */
  int crossings() {
    return spread instanceof Spread.Listed list && list.crossed() ? list.values().size() : 1;
  }

  Variation withListed(List<Value> values) {
    return spread instanceof Spread.Listed list
        ? new Variation(
            key, dimension, hasUnit, new Spread.Listed(List.copyOf(values), list.crossed()))
        : this;
  }

  Document applyTo(Document scenario, Value value) {
    if (!value.isNumber()) {
      return Value.withPaths(scenario.with(key, value.yaml()), value.files());
    } else if (hasUnit && dimension == Dimension.SHARE) {
      return scenario.withText(key, new BigDecimal(value.text()).scaleByPowerOfTen(2) + "%");
    }
    return scenario.withText(key, value.text() + (hasUnit ? siUnit(dimension) : ""));
  }

  /** A value as a person reads it. */
  String inWords(Value value) {
    if (!value.isNumber()) {
      return value.text();
    }
    // Three digits would not tell one longitude or northing from the next.
    double span = Math.abs(spread.at(0.99).number() - spread.at(0.01).number());
    boolean narrow = span > 0 && span < Math.abs(value.number()) / 20;
    return narrow
        ? Spread.decimal(value.number(), span, 2)
        : Words.quantity(value.number(), dimension);
  }
}
