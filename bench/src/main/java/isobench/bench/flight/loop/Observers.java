package isobench.bench.flight.loop;

import java.util.List;

/** Tells several observers, in order. */
public final class Observers implements FlightObserver {
  private final FlightObserver[] all;

  public Observers(List<FlightObserver> all) {
    this.all = all.toArray(FlightObserver[]::new);
  }

  @Override
  public void sampled(Row row) {
    for (FlightObserver each : all) {
      each.sampled(row);
    }
  }

  @Override
  public void delivered(Delivery delivery) {
    for (FlightObserver each : all) {
      each.delivered(delivery);
    }
  }

  @Override
  public void marked(Mark mark, long timeNs, long seq) {
    for (FlightObserver each : all) {
      each.marked(mark, timeNs, seq);
    }
  }

  @Override
  public void servosMoved(long timeNs, int[] widths) {
    for (FlightObserver each : all) {
      each.servosMoved(timeNs, widths);
    }
  }

  @Override
  public void noticed(AutopilotNotice notice) {
    for (FlightObserver each : all) {
      each.noticed(notice);
    }
  }

  @Override
  public void flush() {
    for (FlightObserver each : all) {
      each.flush();
    }
  }

  /** Ends every observer even if one fails, and gives the outcome with any such failure in it. */
  public Outcome end(Outcome outcome) {
    Outcome last = outcome;
    for (FlightObserver each : all) {
      try {
        each.ended(last);
      } catch (RunBroke failure) {
        last = last.brokenBy(failure);
      }
    }
    return last;
  }
}
