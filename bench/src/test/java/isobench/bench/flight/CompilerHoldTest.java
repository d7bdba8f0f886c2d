package isobench.bench.flight;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.bench.cli.Cli;
import isobench.bench.flight.connect.ChildJvm;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** In a JVM of its own, since what is refused there stays uncompiled. */
@Timeout(120)
class CompilerHoldTest {
  private static final int OFTEN = 100_000;

  /** A line of -XX:+PrintCompilation begins with the time and the compilation's number. */
  private static final String COMPILED = "(?m)^ *\\d+ +\\d+ .*::";

  @Test
  void whatGetsHotDuringAHoldIsNotCompiledAndWhatDoesAfterItIs() throws IOException {
    List<String> command = new ArrayList<>(ChildJvm.command(CompilerHoldTest.class));
    command.addAll(1, List.of("-Xbatch", "-XX:-Inline", "-XX:+PrintCompilation"));
    assertThat(Cli.of(new ProcessBuilder(command)).out())
        .containsPattern(COMPILED + "hotAfterwards")
        .doesNotContainPattern(COMPILED + "hotWhileHeld");
  }

  @Test
  void aHostsCompilersAreLeftAlone() {
    try (CompilerHold hold = new CompilerHold()) {
      assertThat(hold.isPossible()).isFalse();
    }
  }

  public static void main(String[] unused) {
    CompilerHold.allow();
    int sum = 0;
    try (CompilerHold hold = new CompilerHold()) {
      hold.begin();
      for (int i = 0; i < OFTEN; i++) {
        sum += hotWhileHeld(i);
      }
    }
    for (int i = 0; i < OFTEN; i++) {
      sum += hotAfterwards(i);
    }
    System.out.println(sum);
  }

  private static int hotWhileHeld(int value) {
    return value % 7;
  }

  private static int hotAfterwards(int value) {
    return value % 11;
  }
}
