package isobench.bench.study.paper;

import isobench.bench.scenario.document.Document;
import isobench.bench.scenario.text.Words;
import isobench.bench.study.survey.Equipment;
import isobench.bench.study.survey.FirstScenario;
import isobench.bench.study.survey.Survey;
import isobench.maps.Loop;
import isobench.maps.MapFile;
import isobench.maps.format.Choice;
import isobench.maps.format.MapOptions;
import isobench.maps.surface.Samples.Tally;
import isobench.plants.BadInput;
import isobench.plants.field.Isoline;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Makes section 7.4's scenario from a user's map, and chooses what the user leaves open. */
public final class MapLap {
  /** At 30 m/s this takes 10° of bank, which leaves room under the 15° that is allowed. */
  private static final double TIGHTEST_RADIUS = 520; // m

  private static final double LONGEST_LAP = 500e3; // m

  private MapLap() {}

  /**
   * A fixed-wing's lap, with gains still to be tuned.
   *
   * @param options how to read the map; if they allow browsing, its first variable will do
   * @param level if empty, the highest round level with a closed isoline that can be flown
   * @param loop from 1, as {@code isobench field} lists them; if empty, the longest that can be
   *     flown
   */
  public static Document of(Path file, MapOptions options, OptionalDouble level, OptionalInt loop) {
    MapFile map = MapFile.open(file, options);
    double chosenLevel = level.orElseGet(() -> highestLevel(map));
    Survey survey = new Survey(map, List.of(), OptionalDouble.of(chosenLevel));
    int found = survey.loops().size();
    if (found == 0) {
      throw new BadInput(
          "%s: no closed isoline at level %s; choose another --level"
              .formatted(file, Words.number(chosenLevel, 6)));
    }
    int chosen = loop.orElse(firstFlyable(survey.loops()).orElse(0) + 1);
    if (chosen < 1 || chosen > found) {
      throw new BadInput(
          "--loop %s: the level has %s closed isoline(s), from 1".formatted(chosen, found));
    }
    boolean guessed = options.get(Choice.VALUE).isEmpty() && map.data().variables().size() > 1;
    MapOptions settled = guessed ? options.with(Choice.VALUE, map.data().variable()) : options;
    Path here = Path.of("").toAbsolutePath();
    return FirstScenario.FIXED_WING.document(survey, settled, Equipment.USUAL, chosen - 1, here);
  }

  private static double highestLevel(MapFile map) {
    Tally tally = map.data().samples().tally();
    double span = tally.max() - tally.min();
    if (span > 0) {
      // A power of ten, or half of one, that cuts the values into 5 to 25 bands.
      int power = (int) Math.floor(StrictMath.log10(span / 5));
      BigDecimal ten = BigDecimal.ONE.scaleByPowerOfTen(power);
      BigDecimal step = span / ten.doubleValue() > 25 ? ten.multiply(BigDecimal.valueOf(5)) : ten;
      // Just under the peak, an isoline shows the interpolation and not the data.
      long top = (long) Math.floor((tally.max() - span / 20) / step.doubleValue());
      for (long band = top; band > top - 25 && band * step.doubleValue() > tally.min(); band--) {
        double level = step.multiply(BigDecimal.valueOf(band)).doubleValue();
        if (firstFlyable(map.loops(level)).isPresent()) {
          return level;
        }
      }
    }
    throw new BadInput(
        "%s: no round level has a closed isoline under %s km long that the fixed-wing can turn with; give a --level, or try --smoothing"
            .formatted(map.path(), Words.number(LONGEST_LAP / 1e3)));
  }

  private static OptionalInt firstFlyable(List<Loop> loops) {
    return IntStream.range(0, loops.size()).filter(i -> canFly(loops.get(i).line())).findFirst();
  }

  private static boolean canFly(Isoline line) {
    return line.tightestRadius() > TIGHTEST_RADIUS && line.length() < LONGEST_LAP;
  }
}
