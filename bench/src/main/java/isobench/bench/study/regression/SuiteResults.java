package isobench.bench.study.regression;

import isobench.bench.output.files.JunitXml;
import isobench.bench.output.files.JunitXml.Ending;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.regression.CheckFinding.BaselineState;
import isobench.bench.study.regression.CheckFinding.Standing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** A suite's findings so far, for people, programs and CI servers. */
public final class SuiteResults {
  private static final String JUNIT_SUITE = "isobench.check";

  private final Suite suite;
  private final List<CheckFinding> findings = new ArrayList<>();

  public SuiteResults(Suite suite) {
    this.suite = suite;
  }

  public void add(CheckFinding finding) {
    findings.add(finding);
  }

  /** The share of the scenarios that are done. */
  public double progress() {
    return (double) findings.size() / suite.sources().size();
  }

  /** The worst standing of any scenario. */
  public Standing worst() {
    return findings.stream()
        .map(CheckFinding::standing)
        .max(Comparator.naturalOrder())
        .orElse(Standing.PASS);
  }

  /** Such as "12 scenarios: 11 passed, 1 failed; 2 with no baseline". */
  public String line() {
    int total = suite.sources().size();
    return "%s scenario%s: %s passed".formatted(total, total == 1 ? "" : "s", count(Standing.PASS))
        + part(", %s failed", count(Standing.FAIL))
        + part(", %s broke", count(Standing.BROKE))
        + part(", %s with bad input", count(Standing.ERROR))
        + part("; %s with no baseline", count(each -> each.baseline() == BaselineState.MISSING))
        + part("; %s recorded", count(each -> each.baseline() == BaselineState.RECORDED));
  }

  private static String part(String form, long count) {
    return count == 0 ? "" : form.formatted(count);
  }

  public Json json() {
    List<Json> scenarios =
        findings.stream()
            .map(
                each ->
                    each.json()
                        .put("source", each.source())
                        .put("result", Words.spelling(each.standing()))
                        .put("reason", each.reason())
                        .put("baseline", Words.spelling(each.baseline())))
            .toList();
    return new Json()
        .put("verdict", worst() == Standing.PASS ? "pass" : "fail")
        .put("passed", count(Standing.PASS))
        .put("failed", findings.size() - count(Standing.PASS))
        .put("scenarios", scenarios)
        .put("passed_over", suite.passedOver());
  }

  /** A case for each scenario. Those that an interrupt kept from flying are errors. */
  public JunitXml junit() {
    JunitXml xml = new JunitXml();
    for (CheckFinding each : findings) {
      Ending ending =
          switch (each.standing()) {
            case PASS -> Ending.PASSED;
            case FAIL -> Ending.FAILURE;
            case BROKE, ERROR -> Ending.ERROR;
          };
      String detail = each.reason() + "\n" + String.join("\n", each.details());
      xml.add(JUNIT_SUITE, each.source(), each.seconds(), ending, each.reason(), detail);
    }
    suite.sources().stream()
        .skip(findings.size())
        .forEach(source -> xml.add(JUNIT_SUITE, source, 0, Ending.ERROR, "never finished", ""));
    return xml;
  }

  private long count(Standing standing) {
    return count(each -> each.standing() == standing);
  }

  private long count(Predicate<CheckFinding> which) {
    return findings.stream().filter(which).count();
  }
}
