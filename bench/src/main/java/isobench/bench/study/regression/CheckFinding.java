package isobench.bench.study.regression;

import isobench.bench.output.text.Json;
import java.util.List;

/**
 * What a check found of one scenario.
 *
 * @param source its file, or an example's name
 * @param details each requirement with its margin, the baseline, and the report's place
 * @param seconds wall time taken
 */
public record CheckFinding(
    String source,
    Standing standing,
    String reason,
    List<String> details,
    BaselineState baseline,
    double seconds,
    Json json) {

  /** From best to worst. */
  public enum Standing {
    PASS,
    FAIL,
    /** It could not be flown to its end, and that was not expected. */
    BROKE,
    /** Its file or its baseline is wrong. */
    ERROR
  }

  /** What a check did with a baseline. */
  public enum BaselineState {
    MATCHED,
    MOVED,
    MISSING,
    RECORDED,
    /** The flight broke or never began, or was not fit to record. */
    UNUSED
  }

  static CheckFinding unflown(String source, Standing standing, String reason) {
    return new CheckFinding(
        source, standing, reason, List.of(), BaselineState.UNUSED, 0, new Json());
  }

  /** Such as "PASS circle.yaml: all 3 requirements are met". */
  public String headline() {
    return standing + " " + source + ": " + reason;
  }
}
