package isobench.bench.flight.connect;

import isobench.control.Sample;
import isobench.control.Setup;
import isobench.wire.Answer;
import isobench.wire.Link;
import isobench.wire.LinkCounts;
import java.util.Optional;

/** An in-process link whose calls to the controller are made under a {@link ControllerWatch}. */
record WatchedLink(Link link, ControllerWatch watch) implements Link {
  @Override
  public void begin(Setup setup) {
    long entry = watch.enter();
    try {
      link.begin(setup);
    } finally {
      watch.leave(entry);
    }
  }

  @Override
  public void send(Sample sample) {
    long entry = watch.enter();
    try {
      link.send(sample);
    } finally {
      watch.leave(entry);
    }
  }

  @Override
  public boolean exchange(Sample sample, Answer answer) {
    long entry = watch.enter();
    try {
      return link.exchange(sample, answer);
    } finally {
      watch.leave(entry);
    }
  }

  @Override
  public void restart() {
    long entry = watch.enter();
    try {
      link.restart();
    } finally {
      watch.leave(entry);
    }
  }

  @Override
  public boolean receive(Answer answer, long timeoutNs) {
    return link.receive(answer, timeoutNs);
  }

  @Override
  public LinkCounts counts() {
    return link.counts();
  }

  @Override
  public Optional<String> firstRejected() {
    return link.firstRejected();
  }

  @Override
  public void close() {
    link.close();
  }
}
