package isobench.bench.output.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import isobench.plants.field.Geography;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class GeoJsonTest {
  private final Geography degrees =
      (x, y, lonLat) -> {
        lonLat[0] = Math.IEEEremainder(x, 360);
        lonLat[1] = y;
      };

  @Test
  void aPathIsALineOfLongitudesThenLatitudes() throws IOException {
    assertThat(geometry(new double[] {10, 11}, new double[] {50, 51.123456789}))
        .hasToString("{\"type\":\"LineString\",\"coordinates\":[[10,50],[11,51.1234568]]}");
  }

  @Test
  void aPathIsCutAtTheDateLine() throws IOException {
    assertThat(geometry(new double[] {179, 183}, new double[] {0, 8}).get("coordinates"))
        .hasToString("[[[179,0],[180,2]],[[-180,2],[-177,8]]]");
  }

  @Test
  void oneSampleMakesNoLine() throws IOException {
    assertThat(geometry(new double[] {1}, new double[] {2}).isMissingNode()).isTrue();
  }

  private JsonNode geometry(double[] xs, double[] ys) throws IOException {
    return new ObjectMapper()
        .readTree(new GeoJson().path(degrees, xs, ys).text())
        .at("/features/0/geometry");
  }
}
