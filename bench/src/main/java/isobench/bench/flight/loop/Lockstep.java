package isobench.bench.flight.loop;

import isobench.control.Sample;
import isobench.wire.Answer;
import isobench.wire.Link;
import isobench.wire.LinkCounts;
import java.util.Optional;

/** Runs as fast as it can, and waits for each answer. */
public final class Lockstep implements Pace {
  private final Link link;
  private final NanoClock clock;
  private final boolean charged;
  private final Answer answer = new Answer();

  /**
   * A lockstep clock.
   *
   * @param clock measures each round trip
   * @param charged whether that round trip passes in plant time too
   */
  public Lockstep(Link link, NanoClock clock, boolean charged) {
    this.link = link;
    this.clock = clock;
    this.charged = charged;
  }

  @Override
  public void transmit(Sample sample, long plantNs, Inbox inbox) {
    long sentNs = clock.nowNs();
    if (link.exchange(sample, answer)) {
      long measuredNs = clock.nowNs() - sentNs;
      inbox.answered(answer, charged ? plantNs + measuredNs : plantNs, measuredNs);
    }
  }

  @Override
  public void restartController() {
    link.restart();
  }

  @Override
  public LinkCounts counts() {
    return link.counts();
  }

  @Override
  public Optional<String> firstRejected() {
    return link.firstRejected();
  }
}
