package isobench.bench.flight.loop;

import isobench.bench.scenario.Faults.Damage;
import isobench.plants.Plant;
import isobench.plants.Window;
import java.util.List;
import java.util.stream.LongStream;

/** Damages and mends a plant's parts on time. */
final class DamageSchedule {
  private final List<Damage> damage;
  private final long[] changesNs;
  private int next;

  DamageSchedule(List<Damage> damage) {
    this.damage = damage;
    LongStream edges =
        damage.stream()
            .flatMapToLong(each -> LongStream.of(each.window().fromNs(), each.window().untilNs()));
    changesNs = LongStream.concat(edges, LongStream.of(Window.NEVER)).sorted().distinct().toArray();
  }

  long nextChangeNs() {
    return changesNs[next];
  }

  void applyNext(Plant plant) {
    long nowNs = changesNs[next++];
    for (Damage each : damage) {
      if (each.window().fromNs() == nowNs || each.window().untilNs() == nowNs) {
        impair(plant, each.part(), nowNs);
      }
    }
  }

  /** Where faults on one part overlap, weaknesses multiply and the last listed sticking holds. */
  private void impair(Plant plant, String part, long nowNs) {
    double strength = 1;
    boolean stuck = false;
    double stuckAt = Double.NaN;
    for (Damage each : damage) {
      if (each.part().equals(part) && each.window().contains(nowNs)) {
        strength *= each.strength();
        stuck |= each.stuck();
        stuckAt = each.stuck() ? each.stuckAt() : stuckAt;
      }
    }
    plant.impair(part, strength, stuck, stuckAt);
  }
}
