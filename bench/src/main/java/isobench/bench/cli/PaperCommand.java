package isobench.bench.cli;

import isobench.bench.output.files.OutputFile;
import isobench.bench.output.files.OutputFolder;
import isobench.bench.output.text.TextTable;
import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.paper.Claim;
import isobench.bench.study.paper.MapLap;
import isobench.bench.study.paper.Reproduction;
import isobench.maps.format.MapOptions;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "paper",
    description = "Fly every experiment of the paper, and test each of its claims.",
    footer = {
      "%nExamples:",
      "  isobench paper --out out/paper",
      "  isobench paper --only 7.4 --map air.csv --value PM2.5 --level 150",
      "  isobench paper --only 7.1 --set link.delay=200ms"
    })
final class PaperCommand implements Callable<Integer> {
  private static final String REPORT = "report.html";

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write (default: out/paper).")
  private Path out = OutputFolder.defaultFor("paper");

  @Option(
      names = "--only",
      paramLabel = "PART",
      split = ",",
      description = "Fly only theory, 7.1, 7.2, 7.3 or 7.4.")
  private List<String> parts = new ArrayList<>();

  @Option(names = "--json", description = "Print the claims as JSON.")
  private boolean json;

  @Mixin private Overrides overrides = new Overrides();
  @Mixin private Jobs jobs = new Jobs();

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "A map for 7.4, in place of the synthetic one. The options below are for it.")
  private @Nullable Path map;

  @Option(
      names = "--level",
      paramLabel = "VALUE",
      description = "The level to follow (default: the highest round one that can be flown).")
  private @Nullable Double level;

  @Option(
      names = "--loop",
      paramLabel = "N",
      description = "Which closed isoline, as 'field --level' lists them.")
  private @Nullable Integer loop;

  @Mixin private MapReading reading = new MapReading();

  @Override
  public Integer call() {
    int threads = jobs.threads();
    Reproduction.requireKnown(parts);
    Document onMap = onMap();
    Path report = out.resolve(REPORT);
    Reproduction paper;
    try (OutputFolder folder = OutputFolder.claim(out, List.of(REPORT));
        CtrlC unused = new CtrlC();
        Progress progress = new Progress()) {
      paper =
          Reproduction.fly(
              parts,
              onMap,
              overrides::applyTo,
              threads,
              (part, share) -> progress.show(share, () -> part));
      OutputFile.write(folder.file(REPORT), paper.html(TypedCommand.command(spec)));
    }
    paper.warnings().forEach(each -> System.err.println(Words.printable("warning: " + each)));
    if (json) {
      StandardOutput.stream().print(paper.json().put("report", report).pretty());
    } else {
      paper.claims().forEach(PaperCommand::print);
      StandardOutput.stream().println((paper.passed() ? "PASS: " : "FAIL: ") + paper.reason());
      StandardOutput.stream().println("report: " + report);
    }
    return paper.passed() ? Status.PASSED : Status.FAILED;
  }

  private @Nullable Document onMap() {
    MapOptions options = reading.options(true);
    if (map == null) {
      if (level != null || loop != null || !options.equals(new MapReading().options(true))) {
        throw new BadInput("the options that describe a map need --map FILE");
      }
      return null;
    } else if (!parts.isEmpty() && !parts.contains("7.4")) {
      throw new BadInput("--map is for 7.4, which --only leaves out");
    } else if (level != null && !Double.isFinite(level)) {
      throw new BadInput("--level: " + level + " is not a finite number");
    }
    return MapLap.of(
        map,
        options,
        level == null ? OptionalDouble.empty() : OptionalDouble.of(level),
        loop == null ? OptionalInt.empty() : OptionalInt.of(loop));
  }

  private static void print(Claim claim) {
    TextTable table = new TextTable(0, 12, 15);
    StandardOutput.stream().println(table.row(claim.outcome(), claim.source(), claim.statement()));
    StandardOutput.stream().println(table.row("", "", claim.measured()));
  }
}
