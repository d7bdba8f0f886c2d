package isobench.bench.study.replay;

import isobench.bench.flight.loop.Delivery;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.flight.loop.Row;
import isobench.bench.output.log.LogEnding;
import isobench.bench.output.log.LogHeader;
import isobench.bench.output.log.LogReader;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What one pass over a log finds, before any of it is flown.
 *
 * @param rows the periods that are whole
 * @param longestAge the most periods by which a command came after its sample
 * @param ending how the flight ended, if the log got that far
 * @param flaw what is wrong with the log, such as "is cut short at byte 900"
 */
record LogScan(
    Path file,
    LogHeader header,
    long rows,
    long longestAge,
    Optional<LogEnding> ending,
    Optional<String> flaw) {

  static LogScan of(Path file) {
    try (LogReader log = new LogReader(file)) {
      Counter counter = new Counter();
      log.playAll(counter);
      if (counter.rows == 0) {
        String why =
            log.ending()
                .flatMap(LogEnding::broke)
                .map(cause -> "its run broke: " + cause)
                .orElse("it " + log.flaw().orElse("is empty"));
        throw new BadInput(file + ": the log holds no sample; " + why);
      }
      return new LogScan(
          file, log.header(), counter.rows, counter.longestAge, log.ending(), log.flaw());
    }
  }

  /** The plant time of the last whole period. */
  long flownNs() {
    return (rows - 1) * header.periodNs();
  }

  private static final class Counter implements FlightObserver {
    long rows;
    long longestAge;

    @Override
    public void sampled(Row row) {
      rows++;
    }

    @Override
    public void delivered(Delivery delivery) {
      longestAge = Math.max(longestAge, rows - delivery.seq);
    }
  }
}
