package isobench.bench.study.survey;

import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.plants.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Says so where a first scenario cannot fly its lap, with options that were tried and can. */
final class LapWarning {
  private static final int MOST_TRIALS = 4;
  private static final double LONGEST_CRAZYFLIE_LAP = 2000; // m

  /** Makes the scenario that other options would give. */
  interface Laps {
    Scenario of(FirstScenario vehicle, Equipment equipment, int loop);
  }

  private record Alternative(
      String options, FirstScenario vehicle, Equipment equipment, int loop) {}

  private final Survey survey;
  private final Laps laps;

  LapWarning(Survey survey, Laps laps) {
    this.survey = survey;
    this.laps = laps;
  }

  Optional<String> about(FirstScenario vehicle, Equipment equipment, int loop) {
    var bend = new TightBend(laps.of(vehicle, equipment, loop));
    Optional<String> obstacle = bend.obstacle();
    String otherwise =
        obstacle.isPresent() ? "; choose another --level, or round its bends with --smoothing" : "";
    return obstacle
        .or(bend::lostInTrial)
        .map(
            why ->
                "this lap cannot be flown as written: %s. %s"
                    .formatted(
                        why,
                        advice(alternatives(vehicle, equipment, loop))
                            .orElse("No other speed or loop was found to work" + otherwise)));
  }

  private Optional<String> advice(List<Alternative> alternatives) {
    int trials = 0;
    for (Alternative other : alternatives) {
      TightBend bend;
      try {
        bend = new TightBend(laps.of(other.vehicle, other.equipment, other.loop));
      } catch (BadInput noSuchLap) {
        continue;
      }
      if (bend.obstacle().isEmpty()) {
        if (bend.lostInTrial().isEmpty()) {
          return Optional.of(
              "A trial through the tightest bend held the line with " + other.options);
        } else if (++trials == MOST_TRIALS) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  /** What keeps the loop comes first: a lower speed, and a smaller vehicle. */
  private List<Alternative> alternatives(FirstScenario vehicle, Equipment equipment, int loop) {
    List<Alternative> others = new ArrayList<>();
    for (double speed : vehicle.speeds()) {
      if (speed < vehicle.speed(equipment)) {
        others.add(new Alternative(speedOption(speed), vehicle, equipment.at(speed), loop));
      }
    }
    FirstScenario small = FirstScenario.CRAZYFLIE;
    if (vehicle != small && survey.loops().get(loop).line().length() < LONGEST_CRAZYFLIE_LAP) {
      for (double speed : small.speeds()) {
        String options = "--plant crazyflie " + speedOption(speed);
        others.add(new Alternative(options, small, equipment.at(speed), loop));
      }
    }
    for (int other = 0; other < survey.loops().size(); other++) {
      if (other != loop) {
        others.add(new Alternative("--loop " + (other + 1), vehicle, equipment, other));
      }
    }
    return others;
  }

  private static String speedOption(double speed) {
    return "--speed " + Words.number(speed);
  }
}
