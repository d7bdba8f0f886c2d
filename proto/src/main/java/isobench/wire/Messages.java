package isobench.wire;

import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.control.Direction;
import isobench.control.Gains;
import isobench.control.Options;
import isobench.control.PiLikeLaw;
import isobench.control.RateFilter;
import isobench.control.Sample;
import isobench.control.Setup;
import isobench.v1.Parameter;
import java.util.HashMap;
import java.util.Map;

/** Translates between a controller's types and the generated messages, whose enums number alike. */
public final class Messages {
  private Messages() {}

  /** The message that carries all of {@code setup}. */
  public static isobench.v1.Setup toMessage(Setup setup) {
    Gains gains = setup.gains();
    Options options = setup.options();
    var message =
        isobench.v1.Setup.newBuilder()
            .setLevel(setup.level())
            .setSpeed(setup.speed())
            .setSamplePeriodNs(setup.samplePeriodNs())
            .setGains(
                isobench.v1.Gains.newBuilder()
                    .setC1(gains.c1())
                    .setC2(gains.c2())
                    .setC3(gains.c3())
                    .setC4(gains.c4())
                    .setC5(gains.c5()))
            .setKind(isobench.v1.CommandKind.valueOf("COMMAND_KIND_" + setup.kind().name()))
            .setHeading(setup.heading())
            .setFilter(isobench.v1.RateFilter.valueOf("RATE_FILTER_" + options.filter().name()))
            .setFilterParameter(options.filterParameter())
            .setTurnRateLimit(options.turnRateLimit())
            .setCounterClockwise(options.direction() == Direction.COUNTER_CLOCKWISE)
            .setLogarithm(options.logarithm())
            .setBoundaryLayer(options.boundaryLayer())
            .setDragFeedForward(options.dragFeedForward())
            .setLaw(setup.law());
    setup
        .parameters()
        .forEach(
            (name, value) ->
                message.addParameters(Parameter.newBuilder().setName(name).setValue(value)));
    return message.build();
  }

  /**
   * The set-up that a message carries.
   *
   * @throws IllegalArgumentException with the reason, if no flight could have it
   */
  static Setup fromMessage(isobench.v1.Setup message) {
    isobench.v1.Gains gains = message.getGains();
    Map<String, Double> parameters = new HashMap<>();
    message.getParametersList().forEach(each -> parameters.put(each.getName(), each.getValue()));
    return new Setup(
        numbered(CommandKind.values(), message.getKindValue(), "kind of command"),
        message.getLevel(),
        message.getSpeed(),
        message.getSamplePeriodNs(),
        message.getHeading(),
        new Gains(gains.getC1(), gains.getC2(), gains.getC3(), gains.getC4(), gains.getC5()),
        new Options(
            numbered(RateFilter.values(), message.getFilterValue(), "rate filter"),
            message.getFilterParameter(),
            message.getTurnRateLimit(),
            message.getCounterClockwise() ? Direction.COUNTER_CLOCKWISE : Direction.CLOCKWISE,
            message.getLogarithm(),
            message.getBoundaryLayer(),
            message.getDragFeedForward()),
        message.getLaw().isEmpty() ? PiLikeLaw.NAME : message.getLaw(),
        parameters);
  }

  /** Fills {@code sample} from its message. */
  public static Sample read(isobench.v1.Sample message, Sample sample) {
    return sample
        .set(
            message.getSeq(),
            message.getTimeNs(),
            message.hasValue() ? message.getValue() : Double.NaN)
        .setVelocity(message.getVelocity().getX(), message.getVelocity().getY());
  }

  /**
   * Fills {@code command} from its message. One with no output reads as NaN, which no plant takes.
   */
  public static Command read(isobench.v1.Command message, Command command) {
    return switch (message.getOutputCase()) {
      case TURN_RATE -> command.setTurnRate(message.getTurnRate());
      case VELOCITY ->
          command.setVelocity(message.getVelocity().getX(), message.getVelocity().getY());
      case ACCELERATION ->
          command.setAcceleration(
              message.getAcceleration().getX(), message.getAcceleration().getY());
      case OUTPUT_NOT_SET -> command.setTurnRate(Double.NaN);
    };
  }

  private static <T> T numbered(T[] known, int number, String what) {
    if (number < 0 || number >= known.length) {
      throw new IllegalArgumentException("no " + what + " has the number " + number);
    }
    return known[number];
  }
}
