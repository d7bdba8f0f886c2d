package isobench.bench.flight.connect;

import isobench.bench.scenario.Connection;
import isobench.bench.scenario.Where;
import isobench.wire.Link;
import java.nio.file.Path;
import java.time.Duration;

/** Links for tests, which are patient with a busy machine. */
public final class Links {
  private Links() {}

  public static Connection to(Where where, Path jar, String className) {
    return new Connection(
        where, jar, className, Duration.ofHours(1).toNanos(), Connection.USUAL_BAUD);
  }

  public static Link open(Where where) {
    return new Connector(to(where, null, null), null).open(false, false);
  }
}
