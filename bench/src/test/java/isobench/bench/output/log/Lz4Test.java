package isobench.bench.output.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.xxhash.XXHashFactory;
import org.junit.jupiter.api.Test;

/** The reference is lz4-java, which also holds a block to the format's rules for its end. */
class Lz4Test {
  private final Random random = new Random(1);
  private final Encoder added = new Encoder(16);
  private final Lz4 lz4 = new Lz4(added);

  static byte[] unpackedByLibrary(byte[] frame) throws IOException {
    try (InputStream in =
        new LZ4FrameInputStream(
            new ByteArrayInputStream(frame),
            LZ4Factory.safeInstance().safeDecompressor(),
            XXHashFactory.safeInstance().hash32())) {
      return in.readAllBytes();
    }
  }

  private byte[] packed(byte[] plain) {
    Encoder frame = new Encoder(16);
    for (int at = 0, piece; at < plain.length; at += piece) {
      piece = Math.min(plain.length - at, 1 + random.nextInt(random.nextBoolean() ? 30 : 3000));
      added.raw(plain, at, piece);
      lz4.catchUp();
    }
    lz4.moveTo(frame);
    return Arrays.copyOf(frame.array(), frame.size());
  }

  private static byte[] unpacked(byte[] frame, int length) {
    ByteBuffer plain = ByteBuffer.allocate(Lz4.LONGEST);
    Lz4.unpack(ByteBuffer.wrap(frame, 0, length).order(ByteOrder.LITTLE_ENDIAN), plain);
    return Arrays.copyOf(plain.array(), plain.position());
  }

  /** Stretches of noise and of repeats, of every length up to {@code longest}. */
  private byte[] mixture(int size, int longest) {
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    for (int at = 1 + random.nextInt(longest); at < size; at += random.nextInt(longest)) {
      int back = 1 + random.nextInt(at);
      for (int left = random.nextInt(longest); left > 0 && at < size; left--, at++) {
        bytes[at] = bytes[at - back];
      }
    }
    return bytes;
  }

  @Test
  void whatIsPackedUnpacksHereAndInTheLibrary() throws IOException {
    for (int trial = 1; trial <= 300; trial++) {
      int size = trial % 50 == 0 ? Lz4.LONGEST : trial < 40 ? trial : 1 + random.nextInt(4000);
      byte[] plain = trial % 3 == 0 ? new byte[size] : mixture(size, trial % 3 == 1 ? 20 : 600);
      byte[] frame = packed(plain);
      assertThat(unpackedByLibrary(frame)).isEqualTo(plain);
      assertThat(unpacked(frame, frame.length)).isEqualTo(plain);
    }
  }

  @Test
  void repeatsShrinkAndNoiseStillFitsItsBlock() throws IOException {
    assertThat(packed(new byte[10_000])).hasSizeLessThan(200);
    byte[] noise = new byte[Lz4.LONGEST];
    random.nextBytes(noise);
    assertThat(unpackedByLibrary(packed(noise))).isEqualTo(noise);
  }

  @Test
  void aCutFrameGivesTheStartOfWhatItHeld() {
    byte[] plain = mixture(3000, 400);
    byte[] frame = packed(plain);
    int reached = 0;
    for (int length = 11; length <= frame.length; length++) {
      byte[] start = unpacked(frame, length);
      assertThat(start)
          .hasSizeGreaterThanOrEqualTo(reached)
          .isEqualTo(Arrays.copyOf(plain, start.length));
      reached = start.length;
    }
    assertThat(reached).isEqualTo(plain.length);
  }
}
