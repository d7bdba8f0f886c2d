package isobench.bench.study.preflight;

import isobench.bench.output.files.OutputFile;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.output.report.RunReport;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.run.RecordedRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A preflight's folder. Nothing that an earlier preflight left in it outlasts the opening. */
final class PreflightFolder implements AutoCloseable {
  static final String PAGE = "report.html";
  static final String SUMMARY = "summary.json";
  static final String CAMPAIGN_FILE = "campaign.yaml";
  static final String CAMPAIGN_SCENARIO = "campaign-scenario.yaml";

  // Folders within it.
  static final String FLIGHT = "flight";
  static final String TIMED = "timed-flight";
  static final String CAMPAIGN = "campaign";
  private static final String FAILED = "failed";

  private final OutputFolder held;

  PreflightFolder(Path path) {
    held = OutputFolder.claim(path, List.of(PAGE, SUMMARY, CAMPAIGN_FILE, CAMPAIGN_SCENARIO));
    try {
      for (String name : List.of(FLIGHT, TIMED, CAMPAIGN, FAILED)) {
        if (Files.exists(path.resolve(name))) {
          try (OutputFolder earlier = OutputFolder.take(path.resolve(name))) {
            earlier.clearAll();
          }
        }
      }
    } catch (RuntimeException refused) {
      held.close();
      throw refused;
    }
  }

  Path file(String name) {
    return held.file(name);
  }

  /** The path of the page in one of the folders within it. */
  static String reportIn(String folder) {
    return folder + "/" + RecordedRun.REPORT;
  }

  /** Saves a failed flight's report and scenario, from any thread, and gives the report's path. */
  String saveFailed(String name, Scenario scenario, RunReport report) {
    String page = name + ".html";
    String yaml = name + ".yaml";
    Path folder = file(FAILED);
    String command = "isobench run " + Words.shellWord(folder.resolve(yaml).toString());
    String html = report.command(command).html();
    synchronized (this) {
      try (OutputFolder failed = OutputFolder.claim(folder, List.of(page, yaml))) {
        OutputFile.write(failed.file(yaml), scenario.documentIn(folder).toYaml());
        OutputFile.write(failed.file(page), html);
      }
    }
    return FAILED + "/" + page;
  }

  @Override
  public void close() {
    held.close();
  }
}
