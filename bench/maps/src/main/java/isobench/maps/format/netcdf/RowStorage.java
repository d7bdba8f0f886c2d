package isobench.maps.format.netcdf;

import isobench.maps.format.BinaryFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Numbers that lie one after another, except that steps of the first dimension may lie apart. */
final class RowStorage implements Storage {
  private final BinaryFile file;
  private final ByteOrder order;
  private final long begin;
  private final int[] shape;
  private final int size;
  private final double[] strides;

  /** A record size of 0 leaves no gaps. */
  RowStorage(
      BinaryFile file, ByteOrder order, long begin, int[] shape, int size, double recordBytes) {
    this.file = file;
    this.order = order;
    this.begin = begin;
    this.shape = shape;
    this.size = size;
    strides = new double[shape.length];
    double stride = size;
    for (int d = shape.length - 1; d >= 0; d--) {
      strides[d] = d == 0 && recordBytes > 0 ? recordBytes : stride;
      stride *= shape[d];
    }
  }

  @Override
  public int[] blockShape() {
    int[] block = new int[shape.length];
    Arrays.setAll(block, d -> strides[d] == size ? shape[d] : 1);
    return block;
  }

  @Override
  public ByteBuffer block(int[] corner) {
    long count = Arrays.stream(blockShape()).asLongStream().reduce(1, (a, b) -> a * b);
    return file.read(begin + (long) offset(corner), count * size, order, "a variable");
  }

  @Override
  public void requireWhole() {
    int[] last = Arrays.stream(shape).map(length -> length - 1).toArray();
    file.require(begin, offset(last) + size, "a variable");
  }

  private double offset(int[] corner) {
    double offset = 0;
    for (int d = 0; d < shape.length; d++) {
      offset += corner[d] * strides[d];
    }
    return offset;
  }
}
