package isobench.bench.output.report;

/** What a thing on a page means. Each tone has a shape as well as a colour. */
public enum Tone {
  PLAIN,
  GOOD,
  BAD,
  WARN
}
