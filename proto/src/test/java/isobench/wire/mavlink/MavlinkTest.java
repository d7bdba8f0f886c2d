package isobench.wire.mavlink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import io.dronefleet.mavlink.MavlinkConnection;
import io.dronefleet.mavlink.ardupilotmega.ArdupilotmegaDialect;
import io.dronefleet.mavlink.common.CommandLong;
import io.dronefleet.mavlink.common.MavCmd;
import io.dronefleet.mavlink.common.MavParamType;
import io.dronefleet.mavlink.common.MavSeverity;
import io.dronefleet.mavlink.common.NamedValueFloat;
import io.dronefleet.mavlink.common.ParamRequestRead;
import io.dronefleet.mavlink.common.ParamValue;
import io.dronefleet.mavlink.common.SetAttitudeTarget;
import io.dronefleet.mavlink.common.Statustext;
import io.dronefleet.mavlink.minimal.Heartbeat;
import io.dronefleet.mavlink.minimal.MavModeFlag;
import io.dronefleet.mavlink.minimal.MavType;
import isobench.wire.Transport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * The .bin files are the bytes between ArduPlane 4.7.0-dev and pymavlink in one flight. The other
 * end of the remaining tests is dronefleet's library, and .ci/mavlink adds node-mavlink.
 */
class MavlinkTest {
  @Test
  void readsArduPlanesRecordedBytesAsDronefleetDoes() throws IOException {
    byte[] recorded = fixture("from-arduplane.bin");
    List<String> expected = new ArrayList<>();
    for (Object message : dronefleetReads(recorded)) {
      if (message instanceof Heartbeat beat) {
        boolean armed = beat.baseMode().flagsEnabled(MavModeFlag.MAV_MODE_FLAG_SAFETY_ARMED);
        expected.add("mode " + beat.customMode() + " " + armed);
      } else if (message instanceof Statustext text) {
        boolean continued = text.chunkSeq() > 0;
        String start =
            continued ? expected.remove(expected.size() - 1) : text.severity().value() + " ";
        expected.add(start + text.text());
      } else if (message instanceof ParamValue value) {
        expected.add(value.paramId() + "=" + value.paramValue());
      }
    }
    assertThat(expected)
        .contains("mode 15 true", "2 Arm: Airspeed: 1 pre-flight calibration in progress");
    assertThat(heard(recorded, new Random(1))).isEqualTo(expected);
  }

  @Test
  void writesTheBytesThatPymavlinkSent() throws IOException {
    MavlinkWriter writer = new MavlinkWriter(255);
    for (int i = 0; i < 3; i++) {
      writer.heartbeat();
    }
    writer.command(176, 1, 15);
    writer.command(400, 1, 0);
    byte[] written = bytesOf(writer);
    assertThat(written).hasSize(3 * 21 + 2 * 44);
    assertThat(fixture("to-arduplane.bin")).startsWith(written);
  }

  @Test
  void dronefleetReadsEveryMessageThatIsWritten() throws IOException {
    byte[] written = oneOfEach();
    // .ci/mavlink gives the same file to node-mavlink.
    assertThat(written).isEqualTo(fixture("from-the-bench.bin"));
    List<Object> read = dronefleetReads(written);
    assertThat(read).hasSize(5);
    assertThat(((Heartbeat) read.get(0)).type().entry())
        .isEqualTo(MavType.MAV_TYPE_ONBOARD_CONTROLLER);
    var command = (CommandLong) read.get(1);
    assertThat(command.command().entry()).isEqualTo(MavCmd.MAV_CMD_DO_SET_MODE);
    assertThat(List.of(command.param1(), command.param2(), command.param3()))
        .containsExactly(1f, 15f, 0f);
    var bank = (SetAttitudeTarget) read.get(2);
    assertThat(bank.timeBootMs()).isEqualTo(1234);
    assertThat(bank.typeMask().value() & 0xFF).isEqualTo(0xFE);
    assertThat(List.of(bank.targetSystem(), bank.targetComponent())).containsOnly(1);
    assertThat(bank.q().get(0)).isCloseTo(0.8660254f, within(1e-7f));
    assertThat(bank.q().subList(1, 4)).containsExactly(-0.5f, 0f, 0f);
    assertThat(read.get(3))
        .isEqualTo(NamedValueFloat.builder().timeBootMs(5).name("reading").value(35.25f).build());
    var request = (ParamRequestRead) read.get(4);
    assertThat(request.paramId()).isEqualTo("SIXTEEN_LETTERS_");
    assertThat(request.paramIndex()).isEqualTo(-1);
  }

  private static byte[] oneOfEach() {
    MavlinkWriter writer = new MavlinkWriter(MavlinkWriter.VEHICLE);
    writer.heartbeat();
    writer.command(176, 1, 15);
    writer.bank(1234, Math.toRadians(-60));
    writer.namedValue(5, "reading", 35.25);
    writer.requestParameter("SIXTEEN_LETTERS_");
    return bytesOf(writer);
  }

  @Test
  void aNameThatDoesNotFitIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MavlinkWriter(1).namedValue(0, "eleven long", 0));
  }

  @Test
  void joinsThePiecesOfALongTextEvenIfTheLastIsLost() throws IOException {
    String full = "x".repeat(50);
    var stream = new ByteArrayOutputStream();
    stream.write(frame(1, piece(full, 7, 0)));
    stream.write(frame(1, piece("end", 7, 1)));
    stream.write(frame(1, piece(full, 8, 0)));
    stream.write(frame(1, piece("next", 0, 0)));
    assertThat(heard(stream.toByteArray(), new Random(1)))
        .containsExactly("4 " + full + "end", "4 " + full, "4 next");
  }

  @Test
  void hearsOnlyTheAutopilot() throws IOException {
    assertThat(heard(frame(255, piece("from a ground station", 0, 0)), new Random(1))).isEmpty();
  }

  @Test
  void cutDoubledAndDamagedFramesHideNoSoundOneAndInventNone() throws IOException {
    Random random = new Random(13);
    for (int round = 0; round < 40; round++) {
      var stream = new ByteArrayOutputStream();
      List<String> sound = new ArrayList<>();
      for (int i = 0; i < 25; i++) {
        float value = random.nextInt(1000);
        byte[] frame =
            frame(
                1,
                ParamValue.builder()
                    .paramId("P" + i)
                    .paramValue(value)
                    .paramType(MavParamType.MAV_PARAM_TYPE_REAL32)
                    .build());
        int copies = random.nextInt(3);
        for (int copy = 0; copy < copies; copy++) {
          stream.write(frame);
          sound.add("P" + i + "=" + value);
        }
        stream.write(spoiled(frame, random));
      }
      stream.write(new byte[300]); // the longest frame that a damaged length can promise
      assertThat(heard(stream.toByteArray(), random)).as("round " + round).isEqualTo(sound);
    }
  }

  private static byte[] spoiled(byte[] frame, Random random) {
    byte[] spoiled = frame.clone();
    switch (random.nextInt(3)) {
      // By at least two bytes, since the next frame's start might stand in for one.
      case 0 -> spoiled = Arrays.copyOf(frame, random.nextInt(frame.length - 1));
      case 1 -> spoiled[random.nextInt(frame.length)] ^= (byte) (1 << random.nextInt(8));
      default -> {
        random.nextBytes(spoiled);
        spoiled[0] = frame[0];
      }
    }
    return spoiled;
  }

  @Test
  void makesNoGarbageInSteadyFlight() throws IOException {
    byte[] beat = frame(1, Heartbeat.builder().type(MavType.MAV_TYPE_FIXED_WING).build());
    var heard = new Heard();
    var reader =
        new MavlinkReader(
            new Heard() {
              @Override
              public void heartbeat(int mode, boolean armed) {
                heard.beats++;
              }
            });
    var writer = new MavlinkWriter(1);
    Transport nowhere = new Sink(OutputStream.nullOutputStream());
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int rounds = 10_000;
    long before = 0;
    for (int i = 0; i <= rounds; i++) {
      before = i == 1 ? threads.getCurrentThreadAllocatedBytes() : before;
      reader.read(beat, beat.length);
      writer.bank(i, i * 1e-4);
      writer.namedValue(i, "reading", i);
      writer.flushTo(nowhere);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(rounds);
    assertThat(heard.beats).isEqualTo(rounds + 1);
  }

  private static Statustext piece(String text, int id, int index) {
    return Statustext.builder()
        .severity(MavSeverity.MAV_SEVERITY_WARNING)
        .text(text)
        .id(id)
        .chunkSeq(index)
        .build();
  }

  private static byte[] frame(int system, Object message) throws IOException {
    var out = new ByteArrayOutputStream();
    MavlinkConnection.create(InputStream.nullInputStream(), out).send2(system, 1, message);
    return out.toByteArray();
  }

  private static List<Object> dronefleetReads(byte[] bytes) throws IOException {
    MavlinkConnection connection =
        MavlinkConnection.builder(new ByteArrayInputStream(bytes), OutputStream.nullOutputStream())
            .defaultDialect(new ArdupilotmegaDialect())
            .build();
    List<Object> messages = new ArrayList<>();
    try {
      while (true) {
        messages.add(connection.next().getPayload());
      }
    } catch (EOFException end) {
      return messages;
    }
  }

  /** Feeds the bytes in pieces of random lengths, some beyond the reader's own buffer. */
  private static List<String> heard(byte[] bytes, Random random) {
    var heard = new Heard();
    var reader = new MavlinkReader(heard);
    for (int at = 0; at < bytes.length; ) {
      int length = Math.min(bytes.length - at, 1 + random.nextInt(1 << random.nextInt(13)));
      reader.read(Arrays.copyOfRange(bytes, at, at + length), length);
      at += length;
    }
    return heard.lines;
  }

  private static byte[] bytesOf(MavlinkWriter writer) {
    var out = new ByteArrayOutputStream();
    writer.flushTo(new Sink(out));
    return out.toByteArray();
  }

  private static byte[] fixture(String name) throws IOException {
    try (InputStream in = MavlinkTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static class Heard implements MavlinkReader.Listener {
    final List<String> lines = new ArrayList<>();
    int beats;

    @Override
    public void heartbeat(int mode, boolean armed) {
      lines.add("mode " + mode + " " + armed);
    }

    @Override
    public void statusText(int severity, String text) {
      lines.add(severity + " " + text);
    }

    @Override
    public void parameter(String name, float value) {
      lines.add(name + "=" + value);
    }
  }

  private record Sink(OutputStream out) implements Transport {
    @Override
    public void send(byte[] frame, int length) {
      try {
        out.write(frame, 0, length);
      } catch (IOException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }

    @Override
    public int receive(byte[] frame, long timeoutNs) {
      return NOTHING;
    }

    @Override
    public void close() {}
  }
}
