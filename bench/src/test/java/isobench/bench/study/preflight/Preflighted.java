package isobench.bench.study.preflight;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What {@code isobench preflight --json} gave for a scenario. */
record Preflighted(int status, JsonNode json, Path out) {
  /** One of the scenarios beside these tests. */
  static String planted(String name) {
    return Shared.root()
        .resolve("bench/src/test/resources/isobench/preflight/" + name + ".yaml")
        .toString();
  }

  static Preflighted of(String scenario, Path out, Object... options) {
    Cli run =
        Cli.run(
            Stream.concat(
                    Stream.of("preflight", scenario, "--json", "--out", out), Stream.of(options))
                .toArray());
    assertThat(run.out()).as(run.err()).isNotEmpty();
    return new Preflighted(run.status(), run.json(), out);
  }

  List<JsonNode> checks() {
    return listed(json.get("checks"));
  }

  /** The names of the checks that came out so: pass, fail or not-run. */
  List<String> names(String outcome) {
    return checks().stream()
        .filter(check -> check.get("outcome").asText().equals(outcome))
        .map(check -> check.get("name").asText())
        .toList();
  }

  JsonNode check(String name) {
    return checks().stream()
        .filter(it -> it.get("name").asText().equals(name))
        .findAny()
        .orElseThrow();
  }

  String detail(String name) {
    return check(name).get("detail").asText();
  }

  String notTested() {
    return json.get("not_tested").toString();
  }

  String read(String file) throws IOException {
    return Files.readString(out.resolve(file));
  }

  void assertNoGoOnlyFor(String name) {
    assertThat(names("fail")).as(json.toPrettyString()).containsExactly(name);
    assertThat(names("not-run")).isEmpty();
    assertThat(check(name).get("passed").asBoolean()).isFalse();
    assertThat(json.get("verdict").asText()).isEqualTo("no-go");
    assertThat(status).isEqualTo(1);
  }

  static List<JsonNode> listed(JsonNode array) {
    List<JsonNode> items = new ArrayList<>();
    array.forEach(items::add);
    return items;
  }
}
