package isobench.bench;

import isobench.bench.flight.Flight;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.Where;
import isobench.bench.scenario.document.Document;
import isobench.bench.study.run.RecordedRun;
import isobench.bench.study.run.RunRecorder;
import isobench.control.ControllerFactory;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A scenario, ready to fly from a test. It is immutable, so tests may share one, in parallel too.
 *
 * <pre>{@code
 * Bench.scenario("circle").set("link.delay", "50ms").controller(MyLaw::new).fly().assertPassed();
 * }</pre>
 *
 * <p>A scenario that is wrong throws {@link IllegalArgumentException}, with its file and line.
 */
public final class Bench {
  private final Document document;
  private final @Nullable ControllerFactory factory;

  private Bench(Document document, @Nullable ControllerFactory factory) {
    this.document = document;
    this.factory = factory;
  }

  /** Opens a YAML file, or else the built-in example of that name. */
  public static Bench scenario(String fileOrExample) {
    return new Bench(checked(() -> ScenarioFiles.open(fileOrExample)), null);
  }

  /** Opens a YAML file. */
  public static Bench scenario(Path file) {
    return scenario(file.toString());
  }

  /** With a dotted key set to a YAML value, such as "50ms"; "null" removes the key. */
  public Bench set(String key, String value) {
    return new Bench(checked(() -> document.with(key, value)), factory);
  }

  /** With a dotted key set to a number in SI units. */
  public Bench set(String key, double value) {
    return new Bench(checked(() -> document.with(key, value)), factory);
  }

  /** With the caller's controller in this process, in place of the scenario's. */
  public Bench controller(ControllerFactory newFactory) {
    // Naming a class frees the scenario from the built-in law's need of gains.
    Document own =
        document
            .withText("controller.class", newFactory.getClass().getName())
            .withText("controller.where", Where.IN_PROCESS.text())
            .with("controller.jar", "");
    return new Bench(own, newFactory);
  }

  /** Flies it, and writes no file. A flight that breaks is a result that has not passed. */
  public FlightResult fly() {
    return checked(() -> new FlightResult(flight().detailed().fly(), null));
  }

  /** Flies it, and writes its trace, log, summary and report into a folder. */
  public FlightResult flyInto(Path folder) {
    return checked(
        () -> {
          Result result = RunRecorder.fly(flight(), folder, "").result();
          return new FlightResult(result, folder.resolve(RecordedRun.REPORT));
        });
  }

  private Flight flight() {
    Flight flight = new Flight(Scenario.of(document));
    return factory == null ? flight : flight.controller(factory);
  }

  private static <T> T checked(Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInput wrong) {
      throw new IllegalArgumentException(wrong.getMessage(), wrong);
    }
  }
}
