package isobench.maps.format.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Undoes the differences that a TIFF takes along each row to help its compression. */
final class Predictor {
  static final int NONE = 1;
  static final int HORIZONTAL = 2;
  static final int FLOATING_POINT = 3;

  private Predictor() {}

  /** Adds to each number the same band's number of the pixel before. */
  static void undoHorizontal(ByteBuffer block, int from, int rowBytes, int size, int bands) {
    int back = size * bands;
    for (int at = from + back; at < from + rowBytes; at += size) {
      switch (size) {
        case 1 -> block.put(at, (byte) (block.get(at) + block.get(at - back)));
        case 2 -> block.putShort(at, (short) (block.getShort(at) + block.getShort(at - back)));
        case 4 -> block.putInt(at, block.getInt(at) + block.getInt(at - back));
        default -> block.putLong(at, block.getLong(at) + block.getLong(at - back));
      }
    }
  }

  /** The row holds differences of bytes: every number's highest byte, then every second highest. */
  static void undoFloatingPoint(ByteBuffer block, int from, int rowBytes, int size, int bands) {
    byte[] planes = new byte[rowBytes];
    block.get(from, planes);
    for (int i = bands; i < rowBytes; i++) {
      planes[i] += planes[i - bands];
    }
    int count = rowBytes / size;
    for (int plane = 0; plane < size; plane++) {
      int first = from + (block.order().equals(ByteOrder.BIG_ENDIAN) ? plane : size - 1 - plane);
      for (int i = 0; i < count; i++) {
        block.put(first + i * size, planes[plane * count + i]);
      }
    }
  }
}
