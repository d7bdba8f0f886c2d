package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.sun.management.ThreadMXBean;
import isobench.control.Shared;
import isobench.maps.format.MapOptions;
import isobench.maps.surface.Box;
import isobench.plants.BadInput;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A cut binary file is always refused. Other damage may leave a valid map, as when a digit changes;
 * if not, it is refused. Nothing hangs, throws anything else or takes much memory.
 */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedMapsTest extends MapFolder {
  private static final int TRIALS = Integer.getInteger("isobench.trials", 90);
  private static final long MAX_BYTES = 200 << 20;

  private final Random random = new Random(Long.getLong("isobench.seed", 1));

  @Test
  void tables() {
    byte[] table = (TableTest.HEADER + TableTest.ROWS).getBytes(UTF_8);
    for (int length = 0; length < table.length; length++) {
      isRefused(Arrays.copyOf(table, length));
    }
    corrupt(table);
  }

  @Test
  void esriGrids() {
    cutAndCorrupt(EsriGridTest.GRID.strip().getBytes(UTF_8));
  }

  @Test
  void modelOutputAndWorkbooks() throws IOException {
    corrupt(ModelOutputTest.SURFER.getBytes(UTF_8));
    corrupt(ModelOutputTest.POST_FILE.getBytes(UTF_8));
    cutAndCorrupt(ModelOutputTest.ioapi(2, 33, 45, -98, 40));
    cutAndCorrupt(WorkbookTest.book(Map.of("air", WorkbookTest.SQUARE)));
  }

  @Test
  void geoTiffs() throws IOException {
    cutAndCorrupt(new TiffBytes().tag(34735, 1, 1, 0, 0).bytes());
    cutAndCorrupt(new TiffBytes(ByteOrder.BIG_ENDIAN, true, true).tag(34735, 1, 1, 0, 0).bytes());
    var image = new BufferedImage(30, 30, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setPixels(0, 0, 30, 30, random.ints(900, 0, 9).toArray());
    cutAndCorrupt(GeoTiffTest.written(image, "LZW"));
    cutAndCorrupt(GeoTiffTest.written(image, "PackBits"));
  }

  @Test
  void classicNetcdf() {
    for (int version : new int[] {1, 5}) {
      byte[] file = NetcdfTest.reanalysis(version);
      cutAndCorrupt(Arrays.copyOf(file, file.length - 2)); // its padding holds nothing
    }
  }

  @Test
  void hdf5() throws IOException {
    cutAndCorrupt(NetcdfTest.hdf5(folder.resolve("scratch")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"nc4-chunked-utm.nc", "nc4-deflate-lat-descending.nc"})
  void netcdf4FromOtherWriters(String name) throws IOException {
    cutAndCorrupt(Files.readAllBytes(Shared.file("fields/formats/" + name)));
  }

  @Test
  void aDamagedLengthInAnHdf5HeaderIsNotAllocated() throws IOException {
    byte[] file = Files.readAllBytes(Shared.file("fields/formats/nc4-chunked-utm.nc"));
    file[778] = 0x22; // a continuation block of 570 MB
    assertThat(isRefused(file)).isTrue();
  }

  @Test
  void whatIsNoMapIsNamed() {
    assertRefused("", "empty");
    assertRefused("PK\3\4", "ZIP");
    assertRefused("Dear reader,\nthis is a letter.\n", "no rows of numbers");
    byte[] noise = new byte[5000];
    random.nextBytes(noise);
    assertRefused(noise, MapOptions.DEFAULT, "neither text");
  }

  private void cutAndCorrupt(byte[] whole) {
    for (int trial = 0; trial < TRIALS / 3; trial++) {
      int length = trial == 0 ? whole.length - 1 : random.nextInt(whole.length);
      assertThat(isRefused(Arrays.copyOf(whole, length)))
          .as("cut at %s of %s", length, whole.length)
          .isTrue();
    }
    corrupt(whole);
  }

  private void corrupt(byte[] whole) {
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] damaged = whole.clone();
      for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
        int[] likely = {0, 0x7f, 0xff, '"', ',', '\n', '9', 'e', random.nextInt(256)};
        damaged[random.nextInt(whole.length)] = (byte) likely[random.nextInt(likely.length)];
      }
      refused += isRefused(damaged) ? 1 : 0;
    }
    assertThat(refused).isPositive();
  }

  private boolean isRefused(byte[] content) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    boolean refused = false;
    try {
      var file = save(content);
      Files.writeString(
          file.resolveSibling(file.getFileName().toString().replace(".dat", ".tfw")),
          "1 0 0 -1 0 0");
      MapFile map = MapFile.open(file, BROWSING);
      Box box = map.extent();
      assertThatCode(() -> map.valueAt(box.middleX(), box.middleY())).doesNotThrowAnyException();
    } catch (BadInput e) {
      assertThat(e.getMessage()).doesNotContain("Exception", "-Xmx", "\n");
      refused = true;
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(MAX_BYTES);
    return refused;
  }
}
