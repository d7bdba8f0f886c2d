package isobench.bench.output.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.DescriptorProtos.FileDescriptorProto;
import com.google.protobuf.DescriptorProtos.FileDescriptorSet;
import com.sun.management.ThreadMXBean;
import isobench.bench.flight.Flight;
import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Mark;
import isobench.bench.flight.loop.Row;
import isobench.bench.scenario.Scenario;
import isobench.plants.BadInput;
import isobench.v1.LoggedState;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
  @TempDir Path folder;

  /** Every event in words, with all the bits of its numbers. */
  private static final class Transcript implements FlightObserver {
    final List<String> lines = new ArrayList<>();

    private void add(Object... values) {
      lines.add(Arrays.toString(values));
    }

    @Override
    public void sampled(Row r) {
      add("sample", r.seq, r.timeNs, r.reading, r.sampleArrivalNs, r.latenessNs, r.stepNs);
      add("place", r.truth.x, r.truth.y, r.truth.altitude, r.truth.velocityX, r.truth.velocityY);
      add(
          "attitude",
          r.truth.roll,
          r.truth.pitch,
          r.truth.tilt,
          r.truth.crestBank,
          r.truth.crestTilt);
      add("rest", r.value, r.error, r.turnRate, r.distance);
    }

    @Override
    public void delivered(Delivery d) {
      add(d.seq, d.arrivalNs, d.command.x(), d.command.y(), d.roundTripNs, d.computeNs, d.applied);
    }

    @Override
    public void marked(Mark mark, long timeNs, long seq) {
      add(mark, timeNs, seq);
    }
  }

  private Path fly(String example, String duration, FlightObserver also) {
    Scenario scenario =
        Scenario.load(
            example,
            "duration=" + duration,
            "require=",
            "sensor.dropout=20%",
            "link={delay: 3ms, jitter: 20ms, loss: 20%, duplicate: 20%, samples: {loss: 20%, delay: 1ms}}");
    Path file = folder.resolve("run.mcap");
    try (LogWriter log = new LogWriter(file, scenario)) {
      log.finish(new Flight(scenario).observer(log).observer(also).detailed().fly());
    }
    return file;
  }

  @Test
  void givesBackEveryEventToTheBit() {
    for (String example : List.of("circle", "single-integrator", "crazyflie")) {
      Transcript written = new Transcript();
      Transcript read = new Transcript();
      try (LogReader log = new LogReader(fly(example, "2", written))) {
        log.playAll(read);
        assertThat(read.lines).hasSizeGreaterThan(300).isEqualTo(written.lines);
        assertThat(log.flaw()).isEmpty();
        assertThat(log.header().name()).isEqualTo(example);
        assertThat(log.ending().orElseThrow().lost()).isPositive();
      }
    }
  }

  @Test
  void cutAtAnyByteItGivesEveryWholeRecordAndSaysSo() throws IOException {
    Transcript whole = new Transcript();
    byte[] bytes = Files.readAllBytes(fly("circle", "50ms", whole));
    // An independent walk over the records: how many lines there are once each one has ended.
    int[] linesBy = new int[bytes.length];
    int headerEnd = 0;
    ByteBuffer walk = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 8, lines = 0; at < bytes.length - 8; ) {
      int end = at + 9 + (int) walk.getLong(at + 1);
      headerEnd = headerEnd == 0 && bytes[at] == 0x0C ? end : headerEnd;
      lines += bytes[at] == 0x05 ? new int[] {0, 4, 0, 1, 1}[walk.getShort(at + 9)] : 0;
      Arrays.fill(linesBy, end, bytes.length, lines);
      at = end;
    }
    Path cut = Files.write(folder.resolve("cut.mcap"), bytes);
    try (var shrinking = new RandomAccessFile(cut.toFile(), "rw")) {
      for (int length = bytes.length - 1; length >= 0; length--) {
        shrinking.setLength(length);
        Transcript read = new Transcript();
        String said;
        try (LogReader log = new LogReader(cut)) {
          log.playAll(read);
          said = log.flaw().orElse("");
          assertThat(length).isGreaterThanOrEqualTo(headerEnd);
        } catch (BadInput noScenario) {
          said = noScenario.getMessage();
          assertThat(length).isLessThan(headerEnd);
        }
        assertThat(said).contains("is cut short at byte " + length);
        assertThat(read.lines).isEqualTo(whole.lines.subList(0, linesBy[length]));
      }
    }
  }

  @Test
  void aChangedByteIsNoticedOrRefusedAndNeverCrashes() throws IOException {
    byte[] bytes = Files.readAllBytes(fly("circle", "50ms", new Transcript()));
    ByteBuffer little = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int dataEnd = (int) little.getLong(bytes.length - 28) - 13;
    for (int at = 0; at < dataEnd; at += 3) {
      bytes[at] ^= (byte) 0x90;
      try (LogReader log = new LogReader(Files.write(folder.resolve("bad.mcap"), bytes))) {
        log.playAll(new Transcript());
        assertThat(log.flaw()).as("byte " + at).isPresent();
      } catch (BadInput refused) {
        assertThat(refused).hasMessageContaining("bad.mcap");
      }
      bytes[at] ^= (byte) 0x90;
    }
  }

  @Test
  void aLaterFormatIsRefusedByName() throws IOException {
    Path file = fly("circle", "50ms", new Transcript());
    String latin = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(
        file,
        latin.replace("format\1\0\0\0" + "1", "format\1\0\0\0" + "2"),
        StandardCharsets.ISO_8859_1);
    try (LogReader log = new LogReader(file)) {
      assertThatThrownBy(log::header).hasMessageContaining("log format '2'");
    }
  }

  @Test
  void writingMakesNoGarbage() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Row row = new Row();
    Delivery delivery = new Delivery();
    int periods = 20_000;
    try (LogWriter log = new LogWriter(folder.resolve("run.mcap"), Scenario.load("circle"))) {
      long before = 0;
      for (int seq = -10; seq < periods; seq++) {
        before = seq == 0 ? threads.getCurrentThreadAllocatedBytes() : before;
        row.truth.x = seq;
        log.delivered(delivery);
        log.marked(Mark.OVERRUN, seq, seq);
        log.sampled(row);
      }
      // An object for each period would be 16 bytes at least.
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(periods);
    }
  }

  @Test
  void theEmbeddedSchemaIsThatOfLogProto() throws IOException {
    FileDescriptorProto.Builder embedded =
        FileDescriptorSet.parseFrom(LogWriter.descriptors()).getFile(0).toBuilder();
    // Only protoc's own output spells out the JSON names.
    embedded
        .getMessageTypeBuilderList()
        .forEach(type -> type.getFieldBuilderList().forEach(field -> field.clearJsonName()));
    assertThat(embedded.build())
        .as(
            "run: protoc -Iproto/src/main/protobuf -obench/src/main/resources%s isobench/v1/log.proto",
            LogWriter.DESCRIPTORS)
        .isEqualTo(LoggedState.getDescriptor().getFile().toProto());
  }
}
