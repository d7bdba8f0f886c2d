package isobench.bench.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.control.Shared;
import isobench.maps.Loop;
import isobench.maps.MapFile;
import isobench.maps.format.MapOptions;
import isobench.plants.field.Isoline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Holds the formula of the shipped map. Run as a program, it writes that map again. */
class SyntheticMapTest {
  private static final Path FILE =
      Shared.root().resolve("bench/src/main/resources/isobench/examples/pm25-synthetic.csv");

  public static void main(String[] arguments) throws IOException {
    Files.writeString(FILE, table());
  }

  @Test
  void theShippedMapIsTheFormula() {
    assertThat(FILE).hasContent(table());
  }

  @Test
  void itHasOneLoopThatAnAircraftCanFollow() {
    List<Loop> loops = MapFile.open(FILE, MapOptions.DEFAULT).loops(150);
    assertThat(loops).hasSize(1);
    Isoline line = loops.get(0).line();
    assertThat(line.higherInside()).isTrue();
    assertThat(line.length()).isBetween(40e3, 60e3);
    assertThat(line.tightestRadius()).isGreaterThan(920); // under 6 degrees of bank at 30 m/s
  }

  private static String table() {
    var text = new StringBuilder("# Synthetic: a smog plume made from a formula, not measured\n");
    text.append("lon,lat,PM2.5 (µg/m³)\n");
    for (int row = -16; row <= 16; row++) {
      for (int column = -22; column <= 22; column++) {
        text.append(
            String.format(
                Locale.ROOT,
                "%.2f,%.2f,%.2f\n",
                115.5 + 0.01 * column,
                38.7 + 0.01 * row,
                concentration(0.87 * column, 1.11 * row)));
      }
    }
    return text.toString();
  }

  /** A city, its plume on a south-west wind, a works and a town, over regional haze. In km. */
  private static double concentration(double east, double north) {
    double haze = 48 + 0.35 * east - 0.2 * north + 45 * puff(east, north, 16, 11, 0.6);
    return haze
        + 135 * puff(east + 4, north + 2.5, 5, 4, 0.2)
        + 95 * puff(east - 4, north - 3.5, 6.5, 3.2, 0.75)
        + 60 * puff(east - 2.5, north + 4.5, 3.6, 3, -0.5)
        + 42 * puff(east + 12, north - 9, 4, 3, 0.6);
  }

  private static double puff(double east, double north, double along, double across, double angle) {
    double u = (east * StrictMath.cos(angle) + north * StrictMath.sin(angle)) / along;
    double v = (north * StrictMath.cos(angle) - east * StrictMath.sin(angle)) / across;
    return StrictMath.exp(-u * u - v * v);
  }
}
