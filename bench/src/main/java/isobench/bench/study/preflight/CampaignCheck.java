package isobench.bench.study.preflight;

import isobench.bench.flight.Batch;
import isobench.bench.flight.loop.RunBroke;
import isobench.bench.output.files.OutputFile;
import isobench.bench.scenario.PreflightKey;
import isobench.bench.scenario.PreflightSettings;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.campaign.Campaign;
import isobench.bench.study.campaign.CampaignRunner;
import isobench.bench.study.campaign.Findings;
import isobench.bench.study.run.ProgressListener;
import isobench.bench.study.stability.Route;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Whether enough flights pass over the {@link Scatter}, and which part of it fails the others. */
final class CampaignCheck {
  private static final double STANDARD_PASS_RATE = 0.95;

  final Scatter scatter;

  private final Document file;
  private final Document scenario;
  private final Campaign campaign;

  /**
   * Reads the campaign, and so refuses a bad {@code preflight.vary} of the {@code own} scenario.
   */
  CampaignCheck(Scenario own, Scenario trial, Route route, PreflightSettings settings) {
    scatter = new Scatter(trial, route, settings);
    scenario = scatter.scenario(scatter.parts());
    Document document = own.document();
    Document standard = Document.parse(scatter.vary(), document.label(), document.folder());
    file =
        Document.parse(
                "scenario: " + PreflightFolder.CAMPAIGN_SCENARIO,
                document.label(),
                document.folder())
            .withText("name", own.name() + ", scattered")
            .with("runs", settings.runs())
            .with("seed", Long.toString(own.seed()))
            .with("sampling", "sobol")
            .with("vary", document.section("preflight.vary").over(standard))
            .with("require.pass_rate", settings.number(PreflightKey.PASS_RATE, STANDARD_PASS_RATE));
    campaign = Campaign.of(file, scenario);
  }

  /**
   * Flies it anew: rows that were there may be of another controller at the same address.
   *
   * @param soFar is given what has been found, if the campaign stops with a {@link RunBroke}
   */
  StageResult run(
      Trials trials,
      PreflightFolder folder,
      ProgressListener watcher,
      Consumer<StageResult> soFar) {
    OutputFile.write(folder.file(PreflightFolder.CAMPAIGN_SCENARIO), scenario.toYaml());
    OutputFile.write(folder.file(PreflightFolder.CAMPAIGN_FILE), file.toYaml());
    Path out = folder.file(PreflightFolder.CAMPAIGN);
    String command =
        "isobench campaign %s --out %s"
            .formatted(
                Words.shellWord(folder.file(PreflightFolder.CAMPAIGN_FILE).toString()),
                Words.shellWord(out.toString()));
    var dispatcher = new ReportingDispatcher(trials);
    CampaignRunner.Watcher counted =
        (done, resumed, failed) ->
            watcher.advanced(
                (double) done / campaign.size(),
                () -> "%s of %s runs, %s failed".formatted(done, campaign.size(), failed));
    Findings findings = new CampaignRunner(campaign, dispatcher, counted).fly(out, true, command);
    UnaryOperator<StageResult> linked =
        result ->
            result
                .withReport(PreflightFolder.reportIn(PreflightFolder.CAMPAIGN))
                .withFailures(dispatcher.failures());
    for (RunBroke stop : dispatcher.stop().stream().toList()) {
      String detail =
          "stopped short of its %s runs: %s".formatted(campaign.size(), findings.inBrief());
      soFar.accept(linked.apply(StageResult.notRun(Stage.CAMPAIGN, detail)));
      throw stop;
    }
    StageResult result =
        linked.apply(StageResult.of(Stage.CAMPAIGN, findings.passed(), findings.inBrief()));
    if (findings.passed()) {
      return result;
    }
    soFar.accept(result);
    int run = findings.typicalFailure().orElseThrow().run();
    watcher.advanced(1, () -> "looking for what fails run " + run);
    return linked.apply(
        StageResult.of(Stage.CAMPAIGN, false, findings.inBrief() + "; " + cause(run, trials)));
  }

  /** Flies a failed run with each part alone, and if none fails it, without each. */
  private String cause(int run, Trials trials) {
    if (!trials.flights().passes(with(run, List.of()))) {
      return "that run fails with no scatter at all";
    }
    List<Scatter.Part> all = scatter.parts();
    List<String> enough =
        subjects(trials, part -> !trials.flights().passes(with(run, List.of(part))));
    if (!enough.isEmpty()) {
      return "that run fails with " + String.join(" alone, and with ", enough) + " alone";
    }
    List<String> needed =
        subjects(
            trials,
            part ->
                trials
                    .flights()
                    .passes(with(run, all.stream().filter(it -> !it.equals(part)).toList())));
    return needed.isEmpty()
        ? "no one part of the scatter decides that run"
        : "that run passes without " + String.join(" or ", needed);
  }

  private List<String> subjects(Trials trials, Predicate<Scatter.Part> test) {
    List<Scatter.Part> parts = scatter.parts();
    List<Boolean> met = Batch.map(trials.threads(), parts, test::test);
    return IntStream.range(0, parts.size())
        .filter(met::get)
        .mapToObj(i -> parts.get(i).subject())
        .toList();
  }

  /** The scenario of a run with only these parts of the scatter. */
  Document with(int run, List<Scatter.Part> parts) {
    return campaign.varied(
        scatter.scenario(parts),
        run,
        key -> parts.stream().anyMatch(it -> it.spreads().containsKey(key)));
  }
}
