package isobench.bench.study.campaign;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import isobench.bench.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A user's folder, with a scenario that is short and starts on its isoline. */
record CampaignFixture(Path folder) {
  /** The circle example bears 132 ms of delay; 40 s shows whether a swing grows or dies. */
  static final String SCENARIO =
      """
      extends: circle
      duration: 40
      plant: {start: {x: 9.0547, y: 5, heading: -90deg}}
      require: {after: 30}
      """;

  static CampaignFixture in(Path folder) throws IOException {
    Files.writeString(folder.resolve("short.yaml"), SCENARIO);
    return new CampaignFixture(folder);
  }

  /** Writes the campaign, which flies the short scenario unless it names another. */
  Path write(String yaml) throws IOException {
    String scenario = yaml.contains("scenario:") ? "" : "scenario: short.yaml\n";
    return Files.writeString(folder.resolve("campaign.yaml"), scenario + yaml);
  }

  Campaign load(String yaml) throws IOException {
    return Campaign.load(write(yaml).toString(), List.of(), UnaryOperator.identity());
  }

  Object[] arguments(String out, Object... more) {
    return Stream.concat(
            Stream.of("campaign", folder.resolve("campaign.yaml"), "--out", folder.resolve(out)),
            Stream.of(more))
        .toArray();
  }

  Cli fly(String out, Object... more) {
    return Cli.run(arguments(out, more));
  }

  Path csv(String out) {
    return folder.resolve(out).resolve("runs.csv");
  }

  List<Map<String, String>> rows(String out) throws IOException {
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(csv(out))) {
      return rows.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }

  List<String> column(String out, String name) throws IOException {
    return rows(out).stream().map(row -> row.get(name)).toList();
  }
}
