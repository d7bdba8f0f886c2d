package isobench.bench.output.text;

import java.util.Objects;

/** This program's version. */
public final class Version {
  /** From the jar's manifest; "dev" when run from loose classes. */
  public static final String CURRENT =
      Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "dev");

  public static final String FIRST = "1.0.0";

  private Version() {}
}
