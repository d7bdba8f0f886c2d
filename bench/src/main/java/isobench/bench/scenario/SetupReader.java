package isobench.bench.scenario;

import static isobench.plants.Dimension.ACCELERATION;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Dimension.SPEED;
import static isobench.plants.Dimension.TIME;
import static isobench.plants.Dimension.TURN_RATE;

import isobench.bench.scenario.document.Section;
import isobench.control.CommandKind;
import isobench.control.Direction;
import isobench.control.Gains;
import isobench.control.Laws;
import isobench.control.Options;
import isobench.control.PiLikeLaw;
import isobench.control.RateFilter;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.plants.Range;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;

/** Reads what the {@code controller} section tells the controller. */
final class SetupReader {
  private static final Range GAINS = Range.between(0, Sample.LARGEST_READING);
  private static final Range ABOVE_ZERO = Range.positiveUpTo(Sample.LARGEST_READING);
  private static final Range LEVELS =
      Range.between(-Sample.LARGEST_READING, Sample.LARGEST_READING);

  // These keep a Setup within one small datagram.
  private static final int MOST_PARAMETERS = 16;
  private static final int LONGEST_NAME = 31; // bytes

  private SetupReader() {}

  static Setup read(Section controller, Connection connection, Vehicle vehicle, long periodNs) {
    CommandKind kind = vehicle.model().commandKind();
    Options options = options(controller);
    double level = controller.number("level", NUMBER, options.logarithm() ? ABOVE_ZERO : LEVELS);
    boolean usersOwn = connection.isPlugin();
    String law = controller.optionalText("law").orElse(PiLikeLaw.NAME);
    checkLength(controller, "law", law);
    boolean needsGains = law.equals(PiLikeLaw.NAME) && !usersOwn;
    Setup setup =
        new Setup(
            kind,
            level,
            vehicle.launch().speed(),
            periodNs,
            vehicle.launch().heading(),
            needsGains || controller.has("gains")
                ? gains(controller.section("gains"), kind)
                : new Gains(0, 0, 0, 1),
            options,
            law,
            parameters(controller));
    // A controller elsewhere may know other laws, and refuses for itself.
    if (!usersOwn && !connection.where().isRemote()) {
      try {
        Laws.create(setup);
      } catch (IllegalArgumentException refused) {
        throw controller.error("law", String.valueOf(refused.getMessage()));
      }
    }
    return setup;
  }

  private static Gains gains(Section gains, CommandKind kind) {
    return new Gains(
        gains.number("c1", NUMBER, GAINS),
        gains.number("c2", NUMBER, GAINS, 0),
        gains.number("c3", NUMBER, GAINS),
        gains.number("c4", NUMBER, ABOVE_ZERO),
        kind == CommandKind.ACCELERATION
            ? gains.number("c5", ACCELERATION, GAINS)
            : gains.number("c5", ACCELERATION, GAINS, 0));
  }

  private static Options options(Section controller) {
    Section filter = controller.section("filter");
    RateFilter type = filter.choice("type", RateFilter.NONE);
    double parameter =
        switch (type) {
          case NONE -> 0;
          case FIRST_ORDER -> filter.number("time_constant", TIME, ABOVE_ZERO);
          case WASHOUT -> filter.number("corner", NUMBER, ABOVE_ZERO);
          case SUPER_TWISTING -> filter.number("bound", NUMBER, ABOVE_ZERO);
        };
    return new Options(
        type,
        parameter,
        controller.number("turn_rate_limit", TURN_RATE, GAINS, 0),
        controller.choice("direction", Direction.CLOCKWISE),
        controller.flag("logarithm"),
        controller.number("boundary_layer", SPEED, GAINS, 0),
        controller.number("drag_feed_forward", NUMBER, GAINS, 0));
  }

  private static Map<String, Double> parameters(Section controller) {
    Section section = controller.section("parameters");
    if (section.keys().size() > MOST_PARAMETERS) {
      throw controller.error("parameters", "too many; the limit is " + MOST_PARAMETERS);
    }
    Map<String, Double> parameters = new TreeMap<>();
    for (String name : section.keys()) {
      checkLength(section, name, name);
      parameters.put(name, section.number(name, NUMBER, Range.ANY));
    }
    return parameters;
  }

  private static void checkLength(Section section, String key, String name) {
    if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
      throw section.error(key, "the name is too long; the limit is " + LONGEST_NAME + " bytes");
    }
  }
}
