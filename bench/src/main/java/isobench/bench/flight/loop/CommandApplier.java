package isobench.bench.flight.loop;

import isobench.bench.scenario.Failsafe;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.text.Words;
import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.plants.Launch;
import isobench.plants.Plant;
import isobench.plants.Truth;
import isobench.plants.Window;
import org.hipparchus.util.FastMath;

/** Flies the plant on, stopping at each instant when a command, a fault or the failsafe acts. */
final class CommandApplier {
  private final Plant plant;
  private final Transit<Delivery> commands;
  private final DamageSchedule damage;
  private final Failsafe failsafe;
  private final long periodNs;
  private final FlightObserver observer;
  private final Command inForce = new Command();
  private long seqInForce = -1;
  private double velocityTurnRate; // rad/s, between the last two velocity commands
  private long failsafeAtNs = Window.NEVER;
  private boolean failing;
  private long stale;
  private long duplicates;
  private long failsafes;
  private long punctual;

  CommandApplier(
      Scenario scenario, Plant plant, Transit<Delivery> commands, FlightObserver observer) {
    this.plant = plant;
    this.commands = commands;
    this.observer = observer;
    damage = new DamageSchedule(scenario.faults().damage());
    failsafe = scenario.failsafe();
    periodNs = scenario.periodNs();
    Launch launch = scenario.vehicle().launch();
    double speed = scenario.setup().kind() == CommandKind.VELOCITY ? launch.speed() : 0;
    inForce.set(
        scenario.setup().kind(),
        speed * FastMath.cos(launch.heading()),
        speed * FastMath.sin(launch.heading()));
  }

  /** Flies to a plant time, and applies the commands that arrive up to and at it. */
  void advanceTo(long timeNs) {
    while (true) {
      // The failsafe is due strictly after its time, so a command that is just in time prevents it.
      long failsafeNs = failsafeAtNs < timeNs ? failsafeAtNs : Window.NEVER;
      long nextNs = Math.min(commands.nextDueNs(), Math.min(damage.nextChangeNs(), failsafeNs));
      plant.advanceTo(Math.min(nextNs, timeNs));
      if (nextNs > timeNs) {
        return;
      } else if (nextNs == commands.nextDueNs()) {
        deliver(commands.take());
      } else if (nextNs == damage.nextChangeNs()) {
        damage.applyNext(plant);
      } else {
        takeFailsafe(nextNs);
      }
    }
  }

  /** The same, and runs the tick of that instant, unless the failsafe may still come before it. */
  void tickAt(long timeNs) {
    advanceTo(timeNs);
    if (failsafeAtNs > timeNs) {
      plant.tickIfDue();
    }
  }

  private void deliver(Delivery delivery) {
    delivery.applied = delivery.seq > seqInForce;
    if (delivery.applied) {
      apply(delivery);
    } else if (delivery.seq == seqInForce) {
      duplicates++;
    } else {
      stale++;
    }
    observer.delivered(delivery);
  }

  private void apply(Delivery delivery) {
    Command next = delivery.command;
    if (next.kind() == CommandKind.VELOCITY) {
      double turned =
          FastMath.atan2(
              inForce.x() * next.y() - inForce.y() * next.x(),
              inForce.x() * next.x() + inForce.y() * next.y());
      velocityTurnRate = turned * 1e9 / (double) ((delivery.seq - seqInForce) * periodNs);
    }
    plant.command(inForce.set(next));
    seqInForce = delivery.seq;
    failsafeAtNs = delivery.arrivalNs + failsafe.afterNs();
    if (delivery.arrivalNs <= (delivery.seq + 1) * periodNs) {
      punctual++;
    }
    if (failing) {
      failing = false;
      observer.marked(Mark.FAILSAFE_ENDED, delivery.arrivalNs, delivery.seq);
    }
  }

  private void takeFailsafe(long timeNs) {
    failsafeAtNs = Window.NEVER;
    failing = true;
    failsafes++;
    observer.marked(Mark.FAILSAFE_BEGAN, timeNs, seqInForce);
    if (failsafe.action() == Failsafe.Action.END) {
      throw new RunBroke(
          RunBroke.Kind.FAILSAFE,
          "no command came for %s, so the failsafe ended the flight at %s"
              .formatted(Words.time(failsafe.afterNs()), Words.time(timeNs)));
    } else if (failsafe.action() == Failsafe.Action.STRAIGHT) {
      velocityTurnRate = 0;
      if (inForce.kind() != CommandKind.VELOCITY) {
        plant.command(inForce.set(inForce.kind(), 0, 0));
      }
    }
  }

  /** Fills in the command in force, for a row whose true state is there already. */
  void describe(Row row) {
    row.command.set(inForce);
    row.turnRate =
        switch (inForce.kind()) {
          case TURN_RATE -> inForce.turnRate();
          case VELOCITY -> velocityTurnRate;
          case ACCELERATION -> impliedTurnRate(row.truth);
        };
  }

  private double impliedTurnRate(Truth truth) {
    double squaredSpeed = truth.velocityX * truth.velocityX + truth.velocityY * truth.velocityY;
    double sideways = truth.velocityX * inForce.y() - truth.velocityY * inForce.x();
    return squaredSpeed > 0 ? sideways / squaredSpeed : 0;
  }

  long stale() {
    return stale;
  }

  long duplicates() {
    return duplicates;
  }

  long failsafes() {
    return failsafes;
  }

  /** Of the samples before {@code lastSeq}, those whose command was not in force in a period. */
  long missedDeadlines(long lastSeq) {
    // The last sample's deadline lies beyond the flight, so it counts neither way.
    return Math.max(0, lastSeq - punctual + (seqInForce == lastSeq ? 1 : 0));
  }
}
