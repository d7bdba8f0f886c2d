package isobench.bench.hardware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import isobench.bench.cli.Cli;
import isobench.bench.flight.connect.Flown;
import isobench.bench.flight.connect.Served;
import isobench.control.Program;
import isobench.control.Shared;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Plant and daemon in two network namespaces, joined only to each other by a lossy cable. */
@Timeout(300)
class TwoHostsTest {
  private static final String DROP_A_FIFTH =
      "add table ip lossy; add chain ip lossy in { type filter hook input priority 0; };"
          + " add rule ip lossy in meta l4proto udp numgen random mod 5 0 drop";

  private final List<String> hosts = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void removeHosts() throws IOException {
    for (String host : hosts) {
      Program.succeed("ip", "netns", "delete", host);
    }
  }

  @Test
  void packetLossBetweenThemLeavesTheTraceAlone() throws IOException {
    List.of("ip", "nft").forEach(Shared::tool);
    Path program = Programs.daemon();
    String plant = newHost("plant");
    String companion = newHost("companion");
    Program.succeed(
        "ip", "-n", plant, "link", "add", "cable", "type", "veth", "peer", "cable", "netns",
        companion);
    plugIn(plant, "192.0.2.1");
    plugIn(companion, "192.0.2.2");
    Path out = folder.resolve("two-hosts");
    try (Served daemon =
        Served.start(
            Program.command(
                "ip", "netns", "exec", companion, program, "--listen", "192.0.2.2:0"))) {
      List<String> run = new ArrayList<>(List.of("ip", "netns", "exec", plant));
      run.addAll(Cli.process("run", "--controller", daemon.where(), "--out", out).command());
      run.addAll(FirmwareTest.FIXED_WING);
      Program.succeed(run.toArray());
    }
    JsonNode summary = new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    assertThat(summary.at("/link/resent").asLong()).isGreaterThan(100);
    try (Served lossless = Programs.serve(program)) {
      assertThat(out.resolve("trace.csv"))
          .hasContent(Flown.against(lossless.where(), FirmwareTest.FIXED_WING, folder).trace());
    }
  }

  private String newHost(String role) throws IOException {
    String name = "isobench-" + role + "-" + ProcessHandle.current().pid();
    Program.Ended added = Program.run("ip", "netns", "add", name);
    assumeTrue(
        added.status() == 0, "needs the right to make network namespaces: " + added.output());
    hosts.add(name);
    return name;
  }

  private static void plugIn(String host, String address) throws IOException {
    Program.succeed("ip", "-n", host, "address", "add", address + "/30", "dev", "cable");
    Program.succeed("ip", "-n", host, "link", "set", "cable", "up");
    Program.succeed("ip", "netns", "exec", host, "nft", DROP_A_FIFTH);
  }
}
