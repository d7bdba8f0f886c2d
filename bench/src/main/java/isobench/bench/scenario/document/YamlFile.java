package isobench.bench.scenario.document;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.bench.scenario.text.FileErrors;
import isobench.plants.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a small file in the encodings that YAML allows. */
final class YamlFile {
  static final int MOST_BYTES = 1 << 20;

  private YamlFile() {}

  static String read(Path file) {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException failure) {
      throw FileErrors.unreadable(file, failure);
    }
    if (bytes.length > MOST_BYTES) {
      throw new BadInput(file + ": too large; the limit is 1 MiB");
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean broken =
        charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (broken) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new BadInput(file + ":" + line + ": not UTF-8 or UTF-16 text; save it as UTF-8");
    }
    return text.toString();
  }

  /** YAML 1.2, section 5.2: a byte-order mark, or else the zero byte of an ASCII first letter. */
  private static Charset charset(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    } else if (Byte.toUnsignedInt(bytes[0]) >= 0xFE) {
      return UTF_16;
    }
    return bytes[0] == 0 ? UTF_16BE : bytes[1] == 0 ? UTF_16LE : UTF_8;
  }
}
