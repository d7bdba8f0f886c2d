package isobench.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import isobench.maps.format.Correction;
import isobench.maps.format.MapOptions;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoTiffTest extends MapFolder {
  @ParameterizedTest
  @CsvSource({"true, false, false", "false, true, false", "true, true, true", "false, false, true"})
  void everyLayoutGivesTheSameCells(boolean bigEndian, boolean bigTiff, boolean tiled) {
    ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    MapFile map = open(new TiffBytes(order, bigTiff, tiled).bytes());
    assertThat(map.crs().name()).isEqualTo("EPSG:32631");
    for (int j = 0; j < TiffBytes.HEIGHT; j++) {
      for (int i = 0; i < TiffBytes.WIDTH; i++) {
        assertThat(map.valueAt(500_015 + 30 * i, 4_999_985 - 30 * j)).isEqualTo(100 * j + i);
      }
    }
  }

  /** The JDK's writer packs these. Runs among noise fill LZW's table and clear it many times. */
  @ParameterizedTest
  @ValueSource(strings = {"LZW", "PackBits", "Deflate", "ZLib"})
  void unpacksWhatAnotherWriterPacked(String compression) throws IOException {
    var image = new BufferedImage(2000, 24, BufferedImage.TYPE_USHORT_GRAY);
    var random = new Random(1);
    int[] pixels = new int[2000 * 24];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = i % 700 < 300 ? 0x0101 : random.nextInt(1 << 16);
    }
    image.getRaster().setPixels(0, 0, 2000, 24, pixels);
    Path file = Files.write(folder.resolve("plain.tif"), written(image, compression));
    Files.writeString(folder.resolve("plain.tfw"), "1\n0\n0\n-1\n0\n0\n");

    MapFile map = MapFile.open(file, MapOptions.DEFAULT);
    int[] read = new int[pixels.length];
    Arrays.setAll(read, i -> (int) map.valueAt(i % 2000, -Math.floorDiv(i, 2000)));
    assertThat(read).isEqualTo(pixels);
  }

  @Test
  void aTiePointMayBeTheCentreOfItsCell() {
    MapFile map = open(new TiffBytes().tag(34735, 1, 1, 0, 1, 1025, 0, 1, 2).bytes());
    assertThat(map.valueAt(500_030, 4_999_970)).isEqualTo(101);
  }

  @Test
  void aTransformationMayRotateIt() {
    double[] quarterTurn = {0, 30, 0, 5e5, 30, 0, 0, 5e6, 0, 0, 0, 0, 0, 0, 0, 1};
    MapFile map = open(new TiffBytes().set(33550, null).set(34264, quarterTurn).bytes());
    assertThat(map.valueAt(500_015 + 60, 5_000_015 + 90)).isCloseTo(203, within(1e-9));
  }

  @Test
  void gdalsNoDataScaleAndUnitsApply() {
    String notes =
        "<GDALMetadata><Item name=\"SCALE\" sample=\"0\" role=\"scale\">0.5</Item>"
            + "<Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">K</Item></GDALMetadata>";
    MapFile map = open(new TiffBytes().set(42113, "101").set(42112, notes).bytes());
    assertThat(map.valueAt(500_045, 4_999_955)).isNaN();
    assertThat(map.valueAt(500_075, 4_999_955)).isEqualTo(51);
    assertThat(map.data().units()).isEqualTo("K");
  }

  @Test
  void aProjectedMapBecomesTrueMetresAboutTheStart() {
    PlacedMap field = open(new TiffBytes().bytes()).placeAt(500_015, 4_999_985);
    assertThat(field.value(0, 0, 0)).isEqualTo(0);
    assertThat(field.value(0, -300, 0)).isCloseTo(0.9996 * 1000, within(1e-3));
  }

  @Test
  void whatCannotBeReadIsRefusedFromTheHeader() {
    MapOptions options = MapOptions.DEFAULT;
    assertRefused(new TiffBytes().tag(256, 100_000).tag(257, 100_000).bytes(), options, "limit");
    assertRefused(new TiffBytes().tag(256, 2_000_000).bytes(), options, "too small");
    assertRefused(new TiffBytes().tag(257, 10_000).bytes(), options, "blocks");
    assertRefused(new TiffBytes().tag(259, 7).bytes(), options, "compression 7");
    assertRefused(new TiffBytes().set(33550, null).bytes(), options, "nothing places");
    assertRefused(
        new TiffBytes().tag(34735, 1, 1, 0, 1, 3072, 0, 1, 12).bytes(),
        options,
        "EPSG:12",
        "--crs");
  }

  static byte[] written(BufferedImage image, String compression) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    ImageWriteParam parameters = writer.getDefaultWriteParam();
    parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    parameters.setCompressionType(compression);
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), parameters);
    }
    return bytes.toByteArray();
  }

  /** GDAL's gdaltransform gave each place of (500000, 5000000) in UTM zone 31. */
  @ParameterizedTest
  @CsvSource({
    "32767, 6378388 297 -87 -98 -121, 2.998813411, 45.151634634",
    "32767, 6378388 297 446.448 -125.157 542.06 0.15 0.247 0.842 -20.489, 2.998302448, 45.152390390",
    "4277, 6377563.396 299.3249646, 2.998302035, 45.158018271"
  })
  void aDatumIsShiftedByTheFilesOwnNumbersOrByItsCode(
      int datum, String numbers, double lon, double lat) {
    double[] doubles =
        Arrays.stream(numbers.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    TiffBytes tiff =
        new TiffBytes()
            .set(34736, doubles)
            .tag(
                34735,
                1,
                1,
                0,
                6,
                1024,
                0,
                1,
                1,
                2048,
                0,
                1,
                datum,
                2057,
                34736,
                1,
                0,
                2059,
                34736,
                1,
                1,
                2062,
                34736,
                doubles.length - 2,
                2,
                3074,
                0,
                1,
                16031);
    MapFile map = open(tiff.bytes());
    assertThat(map.crs().fromLonLat(lon, lat))
        .containsExactly(new double[] {5e5, 5e6}, within(0.05));
    assertThat(map.data().corrections()).containsExactly(Correction.DATUM_SHIFT);
  }
}
