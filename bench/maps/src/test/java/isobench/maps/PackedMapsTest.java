package isobench.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import isobench.maps.format.Archives;
import isobench.maps.format.Choice;
import isobench.maps.format.MapData;
import isobench.maps.format.MapOptions;
import isobench.maps.format.Remarks;
import isobench.maps.format.Scratch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class PackedMapsTest extends MapFolder {
  private static final byte[] TABLE = "x,y,v\n0,0,1\n10,0,2\n0,10,3\n10,10,4\n".getBytes(UTF_8);
  private static final byte[] GRID = "DSAA 2 2 0 10 0 10 1 4 1 2 3 4".getBytes(UTF_8);

  @Test
  void everyFormatIsReadFromGzipAndZip() throws IOException {
    List<byte[]> files =
        List.of(
            TABLE,
            GRID,
            EsriGridTest.GRID.getBytes(UTF_8),
            new TiffBytes().bytes(),
            NetcdfTest.reanalysis(1),
            NetcdfTest.hdf5(folder.resolve("scratch")),
            WorkbookTest.book(Map.of("one", WorkbookTest.SQUARE)));

    for (byte[] file : files) {
      MapData plain = open(file, BROWSING).data();
      for (byte[] packed :
          List.of(
              gzip(file),
              zip(
                  Map.of(
                      "a/map",
                      file,
                      "__MACOSX/a/._map",
                      new byte[9],
                      "README.txt",
                      new byte[9])))) {
        MapData data = open(packed, BROWSING).data();
        assertThat(data.format()).startsWith(plain.format()).contains("zipped");
        assertThat(data.samples().tally()).isEqualTo(plain.samples().tally());
        assertThat(data.samples().bounds()).isEqualTo(plain.samples().bounds());
      }
    }
  }

  @Test
  void aProjectionFileCountsInsideAnArchiveAndBesideOne() throws IOException {
    assertThat(
            open(zip(Map.of("d/a.grd", GRID, "d/a.PRJ", "EPSG:32631".getBytes(UTF_8))))
                .crs()
                .name())
        .isEqualTo("EPSG:32631");
    Files.writeString(folder.resolve("b.prj"), "EPSG:32632");
    assertThat(
            MapFile.open(Files.write(folder.resolve("b.grd.gz"), gzip(GRID)), MapOptions.DEFAULT)
                .crs()
                .name())
        .isEqualTo("EPSG:32632");
  }

  @Test
  void oneOfSeveralMembersIsChosenByName() throws IOException {
    byte[] both =
        zip(Map.of("2020/table.csv", TABLE, "2020/notes.txt", "Dear reader".getBytes(UTF_8)));
    assertRefused(both, MapOptions.DEFAULT, "'notes.txt', 'table.csv'", "--member");
    assertThat(open(both, with(Choice.MEMBER, "table")).valueAt(10, 10)).isEqualTo(4);
    assertRefused(
        both, with(Choice.MEMBER, "notes"), "member '2020/notes.txt'", "no rows of numbers");
    assertRefused(TABLE, with(Choice.MEMBER, "table"), "no ZIP archive");
  }

  @Test
  void aCutOrChangedArchiveIsRefused() throws IOException {
    for (byte[] whole : List.of(gzip(TABLE), zip(Map.of("a", TABLE)))) {
      for (int length = 4; length < whole.length; length += 3) {
        assertRefused(Arrays.copyOf(whole, length), MapOptions.DEFAULT, "cut short");
      }
      whole[40] ^= 1;
      assertRefused(whole, MapOptions.DEFAULT, "damaged");
    }
    assertRefused(gzip(gzip(gzip(gzip(TABLE)))), MapOptions.DEFAULT, "more than 3 times");
  }

  @Test
  void unpackingStopsAtTheLimitAndLeavesNothingBehind() throws IOException {
    byte[] large = new byte[2_000_000];
    // Two gzip members, so that the trailer tells only of the small one.
    var understated = new ByteArrayOutputStream();
    understated.write(gzip(large));
    understated.write(gzip(TABLE));
    Path inside;
    try (var scratch = new Scratch(1_000_000)) {
      inside = scratch.newFile();
      Path zipped = save(zip(Map.of("a", large)));
      assertThatThrownBy(() -> Archives.gunzip(save(gzip(large)), scratch))
          .hasMessageContaining("limit of 1 MB");
      assertThatThrownBy(() -> Archives.unzip(zipped, MapOptions.DEFAULT, scratch, new Remarks()))
          .hasMessageContaining("limit of 1 MB");
      assertThatThrownBy(() -> Archives.requireWithinLimit(zipped, scratch))
          .hasMessageContaining("limit of 1 MB");
      assertThat(inside).doesNotExist();
      assertThatThrownBy(() -> Archives.gunzip(save(understated.toByteArray()), scratch))
          .hasMessageContaining("limit of 1 MB");
      assertThat(Files.size(inside)).isBetween(1L, 1_000_000L);
    }
    assertThat(inside.getParent()).doesNotExist();
  }

  private static byte[] gzip(byte[] content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        out.putNextEntry(new ZipEntry(member.getKey()));
        out.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
