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
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
  @TempDir Path folder;

  /** Every event as lines of values. Boxed numbers are equal only if all their bits are. */
  private static final class Transcript implements FlightObserver {
    final List<List<Object>> lines = new ArrayList<>();

    private void add(Object... values) {
      lines.add(List.of(values));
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

  /** A record, where it starts and ends, by a walk that shares nothing with the reader. */
  private record Stored(int opcode, int start, int end, ByteBuffer content) {
    static List<Stored> walk(byte[] bytes, int from, int to) {
      List<Stored> records = new ArrayList<>();
      ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      for (int at = from; at < to; ) {
        int length = (int) all.getLong(at + 1);
        ByteBuffer content = all.slice(at + 9, length).order(ByteOrder.LITTLE_ENDIAN);
        records.add(new Stored(bytes[at], at, at + 9 + length, content));
        at += 9 + length;
      }
      return records;
    }

    static List<Stored> all(byte[] file, int opcode) {
      return walk(file, 8, file.length - 8).stream().filter(r -> r.opcode == opcode).toList();
    }

    /** A chunk's records, unpacked by lz4-java. */
    List<Stored> messages(byte[] file) throws IOException {
      int frame = start + 9 + 28 + 4 + "lz4".length() + 8;
      byte[] plain = Lz4Test.unpackedByLibrary(Arrays.copyOfRange(file, frame, end));
      return walk(plain, 0, plain.length);
    }
  }

  @Test
  void eachChunkIsBriefAndEachMessageIsIndexed() throws IOException {
    byte[] bytes = Files.readAllBytes(fly("crazyflie", "5", new Transcript()));
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    List<Stored> chunks = Stored.all(bytes, 0x06);
    List<Stored> chunkIndexes = Stored.all(bytes, 0x08);
    assertThat(Stored.all(bytes, 0x05)).isEmpty();
    assertThat(chunks).hasSizeGreaterThanOrEqualTo(5).hasSameSizeAs(chunkIndexes);
    for (int i = 0; i < chunks.size(); i++) {
      Stored chunk = chunks.get(i);
      ByteBuffer index = chunkIndexes.get(i).content;
      long startNs = index.getLong();
      long endNs = index.getLong();
      assertThat(endNs - startNs).isBetween(0L, 1_100_000_000L); // a loss is marked in arrears
      assertThat(new long[] {index.getLong(), index.getLong()})
          .containsExactly(chunk.start, chunk.end - chunk.start);
      List<String> indexed = new ArrayList<>();
      for (int channels = index.getInt() / 10; channels > 0; channels--) {
        short channel = index.getShort();
        file.position((int) index.getLong() + 9);
        assertThat(file.getShort()).isEqualTo(channel);
        for (int entries = file.getInt() / 16; entries > 0; entries--) {
          assertThat(file.getLong(file.position())).isBetween(startNs, endNs);
          indexed.add(channel + " " + file.getLong() + " " + file.getLong());
        }
      }
      assertThat(index.getLong()).isEqualTo(file.position() - chunk.end);
      assertThat(chunk.messages(bytes))
          .extracting(m -> m.content.getShort(0) + " " + m.content.getLong(6) + " " + m.start)
          .containsExactlyInAnyOrderElementsOf(indexed);
    }
  }

  @Test
  void aDamagedChunkGivesNothingAndThoseBeforeItGiveAll() throws IOException {
    Transcript whole = new Transcript();
    Path file = fly("crazyflie", "3", whole);
    byte[] bytes = Files.readAllBytes(file);
    List<Stored> chunks = Stored.all(bytes, 0x06);
    bytes[chunks.get(1).end - 6] ^= 1; // its last bytes are stored as they are
    Transcript read = new Transcript();
    try (LogReader log = new LogReader(Files.write(file, bytes))) {
      log.playAll(read);
      assertThat(log.flaw()).hasValue("is damaged at byte " + chunks.get(1).start);
    }
    assertThat(read.lines).isEqualTo(whole.lines.subList(0, lines(chunks.get(0), bytes)));
  }

  @Test
  void aCopyInAnotherCompressionIsRefusedAsSuch() throws IOException {
    Path file = fly("circle", "50ms", new Transcript());
    String latin = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(file, latin.replace("lz4", "bz2"), StandardCharsets.ISO_8859_1);
    try (LogReader log = new LogReader(file)) {
      assertThatThrownBy(() -> log.playAll(new Transcript()))
          .hasMessageContaining("chunks that another program packed");
    }
  }

  private static int lines(Stored chunk, byte[] file) throws IOException {
    int[] byChannel = {0, 4, 0, 1, 1};
    return chunk.messages(file).stream().mapToInt(m -> byChannel[m.content.getShort(0)]).sum();
  }

  @Test
  void cutAtAnyByteItGivesEveryWholeChunkAndTheStartOfTheNextAndSaysSo() throws IOException {
    Transcript whole = new Transcript();
    byte[] bytes = Files.readAllBytes(fly("circle", "50ms", whole));
    int headerEnd = Stored.all(bytes, 0x0C).get(0).end;
    int[] linesBy = new int[bytes.length];
    int lines = 0;
    for (Stored chunk : Stored.all(bytes, 0x06)) {
      lines += lines(chunk, bytes);
      Arrays.fill(linesBy, chunk.end, bytes.length, lines);
    }
    Set<Integer> sizes = new HashSet<>();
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
        assertThat(read.lines)
            .hasSizeGreaterThanOrEqualTo(linesBy[length])
            .isEqualTo(whole.lines.subList(0, read.lines.size()));
        sizes.add(read.lines.size());
      }
    }
    // Each message that the transcript shows is the last of some cut.
    assertThat(sizes)
        .hasSize(
            1
                + (int)
                    whole.lines.stream()
                        .filter(line -> !Set.of("place", "attitude", "rest").contains(line.get(0)))
                        .count());
  }

  @Test
  void aChangedByteIsNoticedOrRefusedAndNeverCrashes() throws IOException {
    byte[] bytes = Files.readAllBytes(fly("circle", "50ms", new Transcript()));
    ByteBuffer little = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int dataEnd = (int) little.getLong(bytes.length - 28) - 13;
    Path bad = Files.write(folder.resolve("bad.mcap"), bytes);

    try (var changing = new RandomAccessFile(bad.toFile(), "rw")) {
      for (int at = 0; at < dataEnd; at += 3) {
        changing.seek(at);
        changing.write(bytes[at] ^ 0x90);
        try (LogReader log = new LogReader(bad)) {
          log.playAll(new Transcript());
          assertThat(log.flaw()).as("byte " + at).isPresent();
        } catch (BadInput refused) {
          assertThat(refused).hasMessageContaining("bad.mcap");
        }
        changing.seek(at);
        changing.write(bytes[at]);
      }
    }
  }

  @Test
  void aLaterFormatIsRefusedByName() throws IOException {
    Path file = fly("circle", "50ms", new Transcript());
    String latin = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(
        file,
        latin.replace("format\1\0\0\0" + "2", "format\1\0\0\0" + "3"),
        StandardCharsets.ISO_8859_1);
    try (LogReader log = new LogReader(file)) {
      assertThatThrownBy(log::header).hasMessageContaining("log format '3'");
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
        if (seq % 200 == 0) {
          log.flush();
        }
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
