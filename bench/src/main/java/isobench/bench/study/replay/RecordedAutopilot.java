package isobench.bench.study.replay;

import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.PlantSource;
import isobench.plants.Launch;
import isobench.plants.Plant;
import isobench.plants.fixedwing.FixedWingModel;
import isobench.plants.fixedwing.Motion;
import isobench.plants.fixedwing.OutsideAutopilot;

/** A log in ArduPlane's place: it moves the servos, and speaks, when ArduPlane did. */
final class RecordedAutopilot implements PlantSource, OutsideAutopilot {
  private final FixedWingModel aircraft;
  private final Launch launch;
  private final Period period;
  private FlightObserver observer = new FlightObserver() {};

  /** The period is the one that is being flown, and is filled anew for each. */
  RecordedAutopilot(FixedWingModel aircraft, Launch launch, Period period) {
    this.aircraft = aircraft;
    this.launch = launch;
    this.period = period;
  }

  @Override
  public Plant create(FlightObserver told) {
    observer = told;
    return aircraft.create(launch, this);
  }

  @Override
  public void control(long timeNs, double turnRate, Motion sensed, int[] widths) {
    while (!period.notices.isEmpty() && period.notices.element().timeNs() <= timeNs) {
      observer.noticed(period.notices.remove());
    }
    while (!period.pulses.isEmpty() && period.pulses.element().timeNs <= timeNs) {
      System.arraycopy(period.pulses.remove().widths, 0, widths, 0, CHANNELS);
      observer.servosMoved(timeNs, widths);
    }
  }
}
