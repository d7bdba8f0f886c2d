package isobench.bench.flight.ardupilot;

import isobench.bench.scenario.ardupilot.ArduPlaneSetup;
import isobench.bench.scenario.ardupilot.UserParameter;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import isobench.wire.mavlink.MavlinkWriter;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;

/**
 * Reads back each parameter that ArduPlane was given. It passes over a name that it does not know,
 * and wraps a value that does not fit, both without a word.
 */
final class ParameterCheck {
  /** It drops requests beyond a short queue, and never answers one for an unknown name. */
  private static final int AT_ONCE = 2;

  /** A name is unknown once it has been asked for this often since any other was answered. */
  private static final int TRIES = 3;

  /** For the answers to one round of requests to come in. */
  private static final long PAUSE_NS = 200_000_000;

  private static final int NAMES_SHOWN = 12;

  private final ArduPlaneSetup setup;
  private final Set<String> unanswered;
  private final Map<String, Float> held = new HashMap<>();
  private final Queue<String> round = new ArrayDeque<>();
  private long quietSinceNs;
  private int fruitlessRounds;

  ParameterCheck(ArduPlaneSetup setup, Set<String> names) {
    this.setup = setup;
    unanswered = new LinkedHashSet<>(names);
  }

  /** Asks for a few more, at a time since ArduPlane's boot. */
  void ask(MavlinkWriter writer, long nowNs) {
    if (round.isEmpty() && nowNs - quietSinceNs >= PAUSE_NS && !isDone()) {
      fruitlessRounds++;
      round.addAll(unanswered);
    }
    for (int i = 0; i < AT_ONCE && !round.isEmpty(); i++) {
      writer.requestParameter(round.remove());
      quietSinceNs = nowNs;
    }
  }

  void answered(String name, float value, long nowNs) {
    if (unanswered.remove(name)) {
      held.put(name, value);
      quietSinceNs = nowNs;
      fruitlessRounds = 0;
    }
  }

  boolean isDone() {
    return unanswered.isEmpty() || fruitlessRounds > TRIES;
  }

  /** Throws {@link BadInput} for any that did not take. */
  void verify() {
    String version = setup.binary().version();
    List<UserParameter> unknown =
        setup.applied().stream().filter(each -> unanswered.contains(each.name())).toList();
    if (unknown.size() < unanswered.size()) {
      unknown.forEach(each -> unanswered.remove(each.name()));
      throw new BadInput(
          "%s has no parameter %s; the bench needs ArduPlane 4.5 or later"
              .formatted(version, UserParameter.listed(List.copyOf(unanswered), NAMES_SHOWN)));
    } else if (!unknown.isEmpty()) {
      throw new BadInput(
          "%s: %s has no parameter %s; correct or remove each such line"
              .formatted(
                  unknown.get(0).place(),
                  version,
                  UserParameter.listed(
                      unknown.stream().map(UserParameter::name).toList(), NAMES_SHOWN)));
    }
    for (UserParameter given : setup.applied()) {
      float value = held.getOrDefault(given.name(), Float.NaN);
      if (value != (float) given.value()) {
        throw new BadInput(
            "%s: %s cannot be %s; ArduPlane makes it %s"
                .formatted(
                    given.place(),
                    given.name(),
                    Words.number(given.value(), 7),
                    Words.number(value, 7)));
      }
    }
  }
}
