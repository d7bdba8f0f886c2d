package isobench.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Reads the numbers that other people's implementations of the plants gave. */
public final class CheckValues {
  private CheckValues() {}

  /** One of the files beside this class, each of which starts with its credit. */
  public static JsonNode read(String name) {
    try {
      return new ObjectMapper().readTree(CheckValues.class.getResourceAsStream(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A list of numbers, or one number as a list. */
  public static double[] numbers(JsonNode node) {
    return node.isArray()
        ? IntStream.range(0, node.size()).mapToDouble(i -> node.get(i).doubleValue()).toArray()
        : new double[] {node.doubleValue()};
  }

  /** Checks each number to a tolerance, which is given the expected magnitude. */
  public static void assertMatches(
      String what, JsonNode expected, DoubleUnaryOperator tolerance, double... actual) {
    double[] wanted = numbers(expected);
    assertThat(actual).as(what).hasSameSizeAs(wanted);
    for (int i = 0; i < wanted.length; i++) {
      assertThat(actual[i])
          .as("%s [%d]", what, i)
          .isCloseTo(wanted[i], within(tolerance.applyAsDouble(Math.abs(wanted[i]))));
    }
  }
}
