package isobench.maps.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import isobench.plants.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text file in whatever encoding, with its beginning at hand. */
public final class TextFile {
  private static final int HEAD_BYTES = 1 << 15;

  /** Byte-order marks, each before any that it starts with. */
  private static final List<List<String>> MARKS =
      List.of(
          List.of("efbbbf", "UTF-8"),
          List.of("fffe0000", "UTF-32LE"),
          List.of("0000feff", "UTF-32BE"),
          List.of("fffe", "UTF-16LE"),
          List.of("feff", "UTF-16BE"));

  /** Numbers read alike in all of these. Only the names of columns tell them apart. */
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252", "GB18030", "Shift_JIS", "windows-1251", "Big5", "EUC-KR", "windows-1250");

  private final Path path;
  private final byte[] head;
  private final int markLength;
  private final Charset charset;
  private final boolean guessed;

  private TextFile(Path path, byte[] head, int markLength, Charset charset, boolean guessed) {
    this.path = path;
    this.head = head;
    this.markLength = markLength;
    this.charset = charset;
    this.guessed = guessed;
  }

  /** Takes the encoding from a byte-order mark, the user, or else the bytes themselves. */
  public static TextFile open(Path path, MapOptions options) throws IOException {
    byte[] head;
    try (InputStream in = Files.newInputStream(path)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    for (List<String> mark : MARKS) {
      if (start.startsWith(mark.get(0))) {
        return new TextFile(
            path, head, mark.get(0).length() / 2, Charset.forName(mark.get(1)), false);
      }
    }
    if (options.get(Choice.ENCODING).isPresent()) {
      return new TextFile(path, head, 0, charset(options.get(Choice.ENCODING).get()), false);
    } else if (mostlyZero(head, 0) != mostlyZero(head, 1)) {
      return new TextFile(path, head, 0, mostlyZero(head, 0) ? UTF_16BE : UTF_16LE, false);
    }
    boolean utf8 =
        !UTF_8
            .newDecoder()
            .decode(
                ByteBuffer.wrap(head), CharBuffer.allocate(head.length), head.length < HEAD_BYTES)
            .isError();
    return new TextFile(path, head, 0, utf8 ? UTF_8 : charset(CODE_PAGES.get(0)), !utf8);
  }

  /** This file under each encoding that it may have, the likeliest first. */
  public List<TextFile> readings() {
    // Western text seldom has many bytes over 127 in a row, so then it is tried last.
    boolean western = !Pattern.compile("[^\\x00-\\x7f]{4}").matcher(head()).find();
    return guessed
        ? Stream.concat(CODE_PAGES.stream().skip(western ? 0 : 1), Stream.of(CODE_PAGES.get(0)))
            .distinct()
            .filter(Charset::isSupported)
            .map(name -> new TextFile(path, head, 0, charset(name), true))
            .toList()
        : List.of(this);
  }

  public Path path() {
    return path;
  }

  public Charset charset() {
    return charset;
  }

  /** Whether it is in a code page that nothing names. */
  public boolean isGuessed() {
    return guessed;
  }

  /** The first few hundred lines, whole. */
  public String head() {
    String text = new String(head, markLength, head.length - markLength, charset);
    int lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
    return head.length < HEAD_BYTES || lastBreak < 0 ? text : text.substring(0, lastBreak + 1);
  }

  /** Whether more than so many lines hold anything. Far quicker than to parse them. */
  public boolean hasMoreLinesThan(long limit) throws IOException {
    // Counting is for files whose head suggests that they come near the limit.
    if ((double) Files.size(path) / head.length * (double) head().lines().count() < limit / 2.0) {
      return false;
    }
    long lines = 0;
    try (Reader text = reader()) {
      char[] buffer = new char[HEAD_BYTES];
      boolean atStart = true;
      for (int length = text.read(buffer);
          length > 0 && lines <= limit;
          length = text.read(buffer)) {
        for (int i = 0; i < length; i++) {
          boolean isBreak = buffer[i] == '\n' || buffer[i] == '\r';
          lines += atStart && !isBreak ? 1 : 0;
          atStart = isBreak;
        }
      }
    }
    return lines > limit;
  }

  /** All of it, after any byte-order mark. */
  public Reader reader() throws IOException {
    InputStream in = Files.newInputStream(path);
    in.skipNBytes(markLength);
    return new InputStreamReader(in, charset);
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInput(Names.quote(name) + " is no encoding; try UTF-8, windows-1252 or GBK", e);
    }
  }

  private static boolean mostlyZero(byte[] bytes, int parity) {
    int zeros = 0;
    for (int i = parity; i < bytes.length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > bytes.length / 4;
  }
}
