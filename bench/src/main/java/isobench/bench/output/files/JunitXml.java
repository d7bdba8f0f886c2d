package isobench.bench.output.files;

import isobench.bench.scenario.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Test results in the XML form of Ant and Surefire, which CI servers read. Any text is safe. */
public final class JunitXml {
  /** How a case ended. A failure is a check that did not hold; an error kept it from being made. */
  public enum Ending {
    PASSED,
    FAILURE,
    ERROR,
    SKIPPED
  }

  private record Case(String name, double seconds, Ending ending, String message, String detail) {}

  private final Map<String, List<Case>> suites = new LinkedHashMap<>();

  /**
   * Adds a case to a suite, which is made if need be.
   *
   * @param message one line on why it did not pass
   * @param detail more lines, which are kept for a pass too; may be empty
   */
  public JunitXml add(
      String suite, String name, double seconds, Ending ending, String message, String detail) {
    suites
        .computeIfAbsent(suite, unused -> new ArrayList<>())
        .add(new Case(name, seconds, ending, message, detail));
    return this;
  }

  public void write(Path file) {
    OutputFile.prepare(file);
    List<Case> all = suites.values().stream().flatMap(List::stream).toList();
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"isobench\"" + totals(all) + ">\n");
    suites.forEach(
        (suite, cases) -> {
          xml.append("  <testsuite name=\"" + attribute(suite) + "\"" + totals(cases) + ">\n");
          cases.forEach(each -> append(xml, suite, each));
          xml.append("  </testsuite>\n");
        });
    OutputFile.replace(file, xml.append("</testsuites>\n").toString());
  }

  private static void append(StringBuilder xml, String suite, Case each) {
    xml.append(
        "    <testcase classname=\"%s\" name=\"%s\" time=\"%s\">"
            .formatted(attribute(suite), attribute(each.name()), time(each.seconds())));
    if (each.ending() != Ending.PASSED) {
      // Some servers show only the body, and others only the message.
      String body = each.detail().isEmpty() ? each.message() : each.detail();
      String tag = Words.spelling(each.ending());
      xml.append(
          "<%s message=\"%s\">%s</%s>".formatted(tag, attribute(each.message()), text(body), tag));
    } else if (!each.detail().isEmpty()) {
      xml.append("<system-out>" + text(each.detail()) + "</system-out>");
    }
    xml.append("</testcase>\n");
  }

  private static String totals(List<Case> cases) {
    return " tests=\"%s\" failures=\"%s\" errors=\"%s\" skipped=\"%s\" time=\"%s\""
        .formatted(
            cases.size(),
            count(cases, Ending.FAILURE),
            count(cases, Ending.ERROR),
            count(cases, Ending.SKIPPED),
            time(cases.stream().mapToDouble(Case::seconds).sum()));
  }

  private static long count(List<Case> cases, Ending ending) {
    return cases.stream().filter(each -> each.ending() == ending).count();
  }

  private static String time(double seconds) {
    return String.format(Locale.ROOT, "%.3f", seconds);
  }

  private static String attribute(String value) {
    return text(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
  }

  /** The JDK's XML writers pass on characters that XML forbids, which no parser then reads. */
  private static String text(String value) {
    StringBuilder safe = new StringBuilder();
    value.codePoints().forEach(c -> safe.appendCodePoint(isAllowed(c) ? c : '\uFFFD'));
    return safe.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** XML 1.0, production 2. */
  private static boolean isAllowed(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < 0xD800)
        || (c >= 0xE000 && c <= 0xFFFD)
        || c >= 0x10000;
  }
}
