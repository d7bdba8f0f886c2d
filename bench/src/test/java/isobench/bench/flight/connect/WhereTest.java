package isobench.bench.flight.connect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.bench.scenario.Addresses;
import isobench.bench.scenario.Where;
import isobench.control.CommandKind;
import isobench.control.ControllerFactory;
import isobench.control.Gains;
import isobench.control.Laws;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.plants.BadInput;
import isobench.wire.Answer;
import isobench.wire.Link;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhereTest {
  @ParameterizedTest
  @CsvSource({
    "127.0.0.1:9000, 127.0.0.1, 9000",
    "udp://pi.local:1/, pi.local, 1",
    "[::1]:65535, [::1], 65535",
    ":0, 127.0.0.1, 0",
    "9000, 127.0.0.1, 9000"
  })
  void readsAddresses(String text, String host, int port) {
    assertThat(Addresses.parse(text)).isEqualTo(InetSocketAddress.createUnresolved(host, port));
  }

  @ParameterizedTest
  @CsvSource({
    "'', expected in-process",
    "tcp://a:1, expected in-process",
    "serial:, expected in-process",
    "udp://localhost, expected HOST:PORT",
    "udp://::1:9000, expected HOST:PORT",
    "udp://a:-1, expected HOST:PORT",
    "udp://a:65536, at most 65535",
    "udp://a:0, not 0"
  })
  void saysWhatIsWrongWithAPlace(String text, String cause) {
    assertThatThrownBy(() -> Where.parse(text))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(text, cause);
  }

  @Test
  void anObjectCannotBeSentToAnotherProcess() {
    assertThatThrownBy(() -> new Connector(Links.to(Where.SPAWN, null, null), Laws::create))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("name its class");
  }

  @Test
  @Timeout(60)
  void aConcurrentControllerThatHangsHoldsUpNeitherThePlantNorItsEnd() {
    var entered = new CompletableFuture<Void>();
    var released = new CompletableFuture<Void>();
    ControllerFactory hanging =
        setup ->
            (sample, command) -> {
              entered.complete(null);
              released.join();
            };
    try (Link link =
        new Connector(Links.to(Where.IN_PROCESS, null, null), hanging).open(false, true)) {
      link.begin(new Setup(CommandKind.TURN_RATE, 20, 0.5, 1000, new Gains(1, 1, 1, 1)));
      link.send(new Sample());
      entered.join();
      for (int seq = 1; seq < 1000; seq++) {
        link.send(new Sample().set(seq, seq, 20));
      }
      assertThat(link.receive(new Answer(), 0)).isFalse();
    }
    released.complete(null);
  }
}
