package isobench.bench.hardware;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import isobench.bench.flight.connect.Links;
import isobench.bench.flight.connect.Served;
import isobench.bench.scenario.Where;
import isobench.control.CommandKind;
import isobench.control.Gains;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.wire.Answer;
import isobench.wire.Link;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each port and address of the firmware, on QEMU's STM32F405. That has no pins and no clock tree,
 * but lists what is written to them. Offsets and bits are those of ST's stm32f405xx.h.
 */
@Timeout(300)
class BoardOptionsTest {
  private static final Pattern WRITE =
      Pattern.compile(
          "(\\w+): unimplemented device write \\(size 4, offset 0x(\\w+), value 0x(\\w+)");

  @TempDir Path folder;

  /** The enabled clocks, and the pins' mode, pull-up and function, are given as offset=bits. */
  @ParameterizedTest
  @CsvSource({
    "usart1,    0x08000000, 0, 0x40011008, 729, GPIOA, 030=1 044=10,    000=280000 00c=100000 024=770",
    "usart2,    0x08004000, 1, 0x40004408, 365, GPIOA, 030=1 040=20000, 000=a0 00c=40 020=7700",
    "usart3-pb, 0x08000000, 2, 0x40004808, 365, GPIOB, 030=2 040=40000, 000=a00000 00c=400000 024=7700",
    "usart3-pc, 0x08004000, 2, 0x40004808, 365, GPIOC, 030=4 040=40000, 000=a00000 00c=400000 024=7700"
  })
  void answersOnItsPortAndTouchesNoOtherPin(
      String uart,
      String flashAt,
      int serial,
      String brr,
      int divisor,
      String bank,
      String clocks,
      String pins)
      throws IOException {
    Path writes = folder.resolve("writes.txt");
    try (Served board = powerUp(Programs.firmware(uart, flashAt), flashAt, serial, writes);
        Link link = Links.open(Where.parse(board.where()))) {
      link.begin(new Setup(CommandKind.TURN_RATE, 20, 0.5, 10_000_000, new Gains(10, 1, 0.3, 1)));
      var answer = new Answer();
      assertThat(link.exchange(new Sample().set(0, 0, 21), answer)).isTrue();
      assertThat(answer.command().turnRate()).isCloseTo(3 * Math.tanh(1), withinPercentage(1e-3));
      assertThat(word(board, brr)).as("the bus's rate over 115200").isEqualTo(divisor);
    }
    Map<String, Map<String, Long>> written = bitsWritten(writes);
    assertThat(written.keySet())
        .filteredOn(device -> device.startsWith("GPIO"))
        .containsExactly(bank);
    assertThat(spelled(written.get(bank), "000")).isEqualTo(pins);
    assertThat(spelled(written.get("RCC"), "030")).isEqualTo(clocks);
  }

  @ParameterizedTest
  @CsvSource({
    "UART=usart4,            UART must be",
    "FLASH_AT=0x08002000,    start of a sector",
    "FLASH_AT=0x8004,        start of a sector",
    "UART=usart2 BAUD=3000000, within 2% of BAUD"
  })
  void aBuildThatCouldNotWorkIsRefused(String options, String cause) throws IOException {
    assertThat(Programs.refusedFirmware(options.split(" "))).contains(cause);
  }

  /**
   * The chip starts by the first two words of flash. A copy of the image's own stands in for a
   * bootloader, and leaves the firmware to move the vector table.
   */
  private Served powerUp(Path image, String flashAt, int serial, Path writes) throws IOException {
    ProcessBuilder qemu = Programs.emulator("stdio");
    List<String> words = qemu.command();
    for (int port = 0; port <= serial; port++) {
      Collections.addAll(words, "-serial", port == serial ? "pty" : "null");
    }
    Collections.addAll(words, "-d", "unimp", "-D", writes.toString());
    Collections.addAll(words, "-device", "loader,file=" + image + ",addr=" + flashAt);
    if (!flashAt.equals("0x08000000")) {
      Path start =
          Files.write(folder.resolve("start"), Arrays.copyOf(Files.readAllBytes(image), 8));
      Collections.addAll(words, "-device", "loader,file=" + start + ",addr=0x08000000");
    }
    return Served.start(qemu);
  }

  private static int word(Served board, String address) throws IOException {
    OutputStream monitor = board.process().getOutputStream();
    monitor.write(("xp /1wd " + address + "\n").getBytes(UTF_8));
    monitor.flush();
    String label = address.substring(2) + ":";
    String line =
        board
            .process()
            .inputReader(UTF_8)
            .lines()
            .filter(said -> said.contains(label))
            .findFirst()
            .orElseThrow();
    return Integer.parseInt(line.substring(line.indexOf(label) + label.length()).strip());
  }

  /** By device and offset. Such a register reads as 0, so a write holds only the bits it sets. */
  private static Map<String, Map<String, Long>> bitsWritten(Path log) throws IOException {
    Map<String, Map<String, Long>> bits = new TreeMap<>();
    WRITE
        .matcher(Files.readString(log))
        .results()
        .forEach(
            write ->
                bits.computeIfAbsent(write.group(1), device -> new TreeMap<>())
                    .merge(write.group(2), Long.parseLong(write.group(3), 16), (a, b) -> a | b));
    return bits;
  }

  private static String spelled(Map<String, Long> registers, String from) {
    return registers.entrySet().stream()
        .filter(each -> each.getKey().compareTo(from) >= 0)
        .map(each -> each.getKey() + "=" + Long.toHexString(each.getValue()))
        .collect(Collectors.joining(" "));
  }
}
