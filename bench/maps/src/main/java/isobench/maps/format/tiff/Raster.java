package isobench.maps.format.tiff;

import isobench.maps.format.BinaryFile;
import isobench.maps.format.NumberType;
import isobench.maps.format.tiff.Directory.Tag;
import isobench.maps.surface.Cells;
import isobench.maps.surface.GridAxis;
import isobench.plants.BadInput;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** The pixels of one image, in strips or tiles. Once it exists, its sizes are known to add up. */
final class Raster {
  private static final int MAX_BANDS = 65_535;

  /** Takes a pixel's number, from any thread; NaN where the file left a block out. */
  interface Sink {
    void accept(int pixel, double stored);
  }

  final int width;
  final int height;
  final int bands;
  final NumberType type;

  private final Directory tags;
  private final Compression compression;
  private final long predictor;
  private final boolean tiled;
  private final boolean bilevel;
  private final int bandsInBlock;
  private final int blockWidth;
  private final int blockHeight;
  private final int rowBytes;
  private final int blocksAcross;
  private final int blocksInBand;
  private final double[] offsets;
  private final double[] lengths;

  Raster(Directory tags) {
    this.tags = tags;
    Cells.requireRoom(
        (double) tags.integer(Tag.WIDTH, 0) * (double) tags.integer(Tag.HEIGHT, 0), false);
    GridAxis.requireLength(tags.integer(Tag.WIDTH, 0));
    GridAxis.requireLength(tags.integer(Tag.HEIGHT, 0));
    width = (int) tags.integer(Tag.WIDTH, 0);
    height = (int) tags.integer(Tag.HEIGHT, 0);
    bands = within(tags.integer(Tag.SAMPLES_PER_PIXEL, 1), MAX_BANDS, "number of bands");
    bilevel = tags.integer(Tag.BITS_PER_SAMPLE, 1) == 1 && bands == 1;
    type = bilevel ? NumberType.UINT8 : type(tags);
    compression = Compression.of(tags.integer(Tag.COMPRESSION, 1));
    boolean predicts =
        compression != Compression.NONE && compression != Compression.PACK_BITS && !bilevel;
    predictor =
        predicts
            ? within(tags.integer(Tag.PREDICTOR, 1), Predictor.FLOATING_POINT, "predictor")
            : Predictor.NONE;
    tiled = tags.has(Tag.TILE_WIDTH);
    bandsInBlock = tags.integer(Tag.PLANAR_CONFIGURATION, 1) == 2 ? 1 : bands;
    blockWidth =
        tiled ? within(tags.integer(Tag.TILE_WIDTH, 0), GridAxis.LIMIT, "tile width") : width;
    long rows =
        tiled
            ? tags.integer(Tag.TILE_HEIGHT, 0)
            : Math.min(height, tags.integer(Tag.ROWS_PER_STRIP, height));
    blockHeight = within(rows, GridAxis.LIMIT, "block height");
    long bytes = bilevel ? (blockWidth + 7) / 8 : (long) blockWidth * bandsInBlock * type.bytes();
    rowBytes = within(bytes, BinaryFile.MAX_PIECE / blockHeight, "block size");
    blocksAcross = (width + blockWidth - 1) / blockWidth;
    blocksInBand = blocksAcross * ((height + blockHeight - 1) / blockHeight);
    offsets = tags.numbers(tags.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
    lengths =
        tags.numbers(tags.has(Tag.TILE_OFFSETS) ? Tag.TILE_BYTE_COUNTS : Tag.STRIP_BYTE_COUNTS);
    checkBlocks();
  }

  /** Passes on every pixel of a band, counted row by row from the top. */
  void read(int band, Sink sink) {
    int first = bandsInBlock == 1 ? band * blocksInBand : 0;
    IntStream.range(first, first + blocksInBand)
        .parallel()
        .forEach(block -> readBlock(block, band % bandsInBlock, sink));
  }

  private void checkBlocks() {
    long expected = (long) blocksInBand * (bands / bandsInBlock);
    if (offsets.length != expected || lengths.length != expected) {
      throw new BadInput(
          "it is damaged: %s x %s cells need %s blocks, and it lists %s"
              .formatted(width, height, expected, Math.min(offsets.length, lengths.length)));
    }
    for (int block = 0; block < offsets.length; block++) {
      tags.file.require((long) offsets[block], lengths[block], "a block of its cells");
      if (!isLeftOut(block) && !(lengths[block] * compression.maxRatio >= neededBytes(block))) {
        throw new BadInput("it is damaged: a block is too small for the cells that it should hold");
      }
    }
  }

  private void readBlock(int block, int band, Sink sink) {
    int left = block % blocksAcross * blockWidth;
    int columns = Math.min(blockWidth, width - left);
    ByteBuffer bytes = isLeftOut(block) ? null : unpack(block);
    for (int row = 0; row < rowsOf(block); row++) {
      int pixel = (topOf(block) + row) * width + left;
      if (bytes == null) {
        for (int column = 0; column < columns; column++) {
          sink.accept(pixel + column, Double.NaN);
        }
      } else {
        readRow(bytes, row * rowBytes, band, pixel, columns, sink);
      }
    }
  }

  private void readRow(ByteBuffer bytes, int from, int band, int pixel, int columns, Sink sink) {
    if (predictor == Predictor.HORIZONTAL) {
      Predictor.undoHorizontal(bytes, from, rowBytes, type.bytes(), bandsInBlock);
    } else if (predictor == Predictor.FLOATING_POINT) {
      Predictor.undoFloatingPoint(bytes, from, rowBytes, type.bytes(), bandsInBlock);
    }
    int first = from / type.bytes() + band;
    for (int column = 0; column < columns; column++) {
      sink.accept(
          pixel + column,
          bilevel
              ? (bytes.get(from + column / 8) >> (7 - column % 8)) & 1
              : type.get(bytes, first + column * bandsInBlock));
    }
  }

  private ByteBuffer unpack(int block) {
    byte[] packed = tags.file.bytes((long) offsets[block], (long) lengths[block], "a block");
    int room = (int) Math.min(rowBytes * blockHeight, lengths[block] * compression.maxRatio);
    return ByteBuffer.wrap(compression.unpack(packed, neededBytes(block), room)).order(tags.order);
  }

  /** GDAL's sparse files leave out the blocks that have no data. */
  private boolean isLeftOut(int block) {
    return offsets[block] == 0 && lengths[block] == 0;
  }

  private int topOf(int block) {
    return block % blocksInBand / blocksAcross * blockHeight;
  }

  private int rowsOf(int block) {
    return Math.min(blockHeight, height - topOf(block));
  }

  private int neededBytes(int block) {
    return rowsOf(block) * rowBytes;
  }

  private static NumberType type(Directory tags) {
    long bits = tags.integer(Tag.BITS_PER_SAMPLE, 1);
    long format = tags.integer(Tag.SAMPLE_FORMAT, 1);
    char kind = format == 1 || format == 4 ? 'u' : format == 2 ? 'i' : format == 3 ? 'f' : '?';
    return NumberType.of(kind, bits % 8 == 0 ? bits / 8 : 0)
        .orElseThrow(
            () ->
                new BadInput(
                    "its %s-bit cells of TIFF sample format %s are not read; save it again, as with gdal_translate -ot Float32"
                        .formatted(bits, format)));
  }

  private static int within(long value, int most, String what) {
    if (value < 1 || value > most) {
      throw new BadInput(
          "it is damaged: its %s is %s, not from 1 to %s".formatted(what, value, most));
    }
    return (int) value;
  }
}
