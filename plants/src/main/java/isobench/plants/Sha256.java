package isobench.plants;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Checksums in hexadecimal, as sha256sum prints them. */
public final class Sha256 {
  private static final int SHOWN_DIGITS = 12;

  private Sha256() {}

  /** Of text in UTF-8. */
  public static String of(String text) {
    return HexFormat.of().formatHex(newDigest().digest(text.getBytes(UTF_8)));
  }

  /** Of the bytes of some files, one after another. */
  public static String of(List<Path> files) throws IOException {
    MessageDigest digest = newDigest();
    for (Path file : files) {
      try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Enough of a checksum to tell two files apart. */
  public static String shortened(String checksum) {
    return checksum.substring(0, Math.min(SHOWN_DIGITS, checksum.length()));
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
