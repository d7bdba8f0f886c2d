package isobench.maps.format.table;

import isobench.maps.format.Dates;
import isobench.maps.format.Decimal;
import isobench.maps.format.WantedStep;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A cell that tells which date or level a row belongs to.
 *
 * @param number NaN if it is none
 */
record Label(String text, double number, Optional<LocalDateTime> time) {
  static Label of(String text, boolean dayFirst) {
    double number = Decimal.parse(text);
    // Before three digits a comma may part thousands, which keep the order of their text.
    boolean decimalComma = Double.isNaN(number) && !text.matches(".*,\\d{3}");
    return new Label(
        text, decimalComma ? Decimal.parse(text, ',') : number, Dates.parse(text, dayFirst));
  }

  /** Numbers by size, then dates by time, and then other text. */
  static List<Label> sorted(Collection<String> texts, boolean dayFirst) {
    return texts.stream()
        .map(text -> of(text, dayFirst))
        .sorted(
            Comparator.comparingDouble(Label::number)
                .thenComparing(label -> label.time.orElse(LocalDateTime.MAX))
                .thenComparing(Label::text))
        .toList();
  }

  boolean is(WantedStep wanted) {
    return wanted.takes(number) || time.filter(wanted::takes).isPresent();
  }

  /** Its number, or its time in seconds; NaN for other text. */
  double position() {
    return time.map(at -> (double) at.toEpochSecond(ZoneOffset.UTC)).orElse(number);
  }

  /** As an index takes it: a whole number alone would count steps. */
  String asIndex() {
    return time.map(LocalDateTime::toString).orElseGet(() -> Double.toString(number));
  }
}
