package isobench.bench.study.regression;

import isobench.bench.flight.Batch;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ScenarioFiles;
import isobench.bench.scenario.document.Document;
import isobench.bench.study.regression.CheckFinding.Standing;
import isobench.plants.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Scenarios to check. One that is wrong or breaks never keeps the others from flying. */
public final class Suite {
  private record Job(Entry entry, Scenario scenario, String folder) {}

  private final List<CheckFinding> refused = new ArrayList<>();
  private final List<Job> sideBySide = new ArrayList<>();
  private final List<Job> alone = new ArrayList<>();
  private final List<String> passedOver;
  private final Set<String> folders = new HashSet<>();

  /** Finds and reads the scenarios at these paths, and makes the same changes to each. */
  public Suite(List<String> paths, UnaryOperator<Document> changes) {
    Discovery discovery = new Discovery(paths);
    passedOver = new ArrayList<>(discovery.passedOver());
    discovery.entries().forEach(entry -> add(entry, changes));
    if (sources().isEmpty()) {
      String others = passedOver.isEmpty() ? "" : " (" + String.join("; ", passedOver) + ")";
      throw new BadInput(String.join(", ", paths) + ": no scenario to check" + others);
    }
  }

  private void add(Entry entry, UnaryOperator<Document> changes) {
    try {
      Scenario scenario = Scenario.of(changes.apply(ScenarioFiles.open(entry.source())));
      // A neighbour would show in measured latency, and a serial line serves one run at a time.
      boolean shares = !scenario.connection().where().isSerial() && Baseline.isRepeatable(scenario);
      (shares ? sideBySide : alone).add(new Job(entry, scenario, folderFor(entry)));
    } catch (BadInput wrong) {
      if (entry.extended() && entry.baseline().filter(Files::exists).isEmpty()) {
        passedOver.add(entry.source() + ": only extended, and no whole scenario");
      } else {
        refused.add(CheckFinding.unflown(entry.source(), Standing.ERROR, message(wrong)));
      }
    }
  }

  private String folderFor(Entry entry) {
    String stem = BaselineFile.stem(Path.of(entry.source()));
    String name = OutputFolder.defaultFor(stem).getFileName().toString();
    String unique = name;
    for (int count = 2; !folders.add(unique.toLowerCase(Locale.ROOT)); count++) {
      unique = name + "-" + count;
    }
    return unique;
  }

  /** Each scenario's file or name, in the order in which the findings come. */
  List<String> sources() {
    List<String> sources = new ArrayList<>();
    refused.forEach(finding -> sources.add(finding.source()));
    sideBySide.forEach(job -> sources.add(job.entry.source()));
    alone.forEach(job -> sources.add(job.entry.source()));
    return sources;
  }

  /** A line for each file that is not a scenario to fly. */
  public List<String> passedOver() {
    return List.copyOf(passedOver);
  }

  /**
   * Flies them all, each into a folder of its own under {@code out}.
   *
   * @param command gives the shell command that checks one source again
   */
  public void check(
      CheckOptions options,
      int threads,
      Path out,
      UnaryOperator<String> command,
      Consumer<CheckFinding> sink) {
    refused.forEach(sink);
    Batch.forEach(threads, sideBySide.iterator(), job -> fly(job, options, out, command), sink);
    Batch.forEach(1, alone.iterator(), job -> fly(job, options, out, command), sink);
  }

  private static CheckFinding fly(
      Job job, CheckOptions options, Path out, UnaryOperator<String> command) {
    String source = job.entry.source();
    try {
      return new ScenarioCheck(job.entry, job.scenario, options)
          .fly(out.resolve(job.folder), command.apply(source));
    } catch (BadInput wrong) {
      return CheckFinding.unflown(source, Standing.ERROR, message(wrong));
    } catch (RunBroke broke) {
      return CheckFinding.unflown(source, Standing.BROKE, message(broke));
    }
  }

  private static String message(RuntimeException failure) {
    return String.valueOf(failure.getMessage());
  }
}
