package isobench.bench.study.run;

import isobench.bench.flight.loop.AutopilotNotice;
import isobench.bench.flight.loop.FlightObserver;
import isobench.bench.output.report.RunReport;
import isobench.bench.output.report.Table;
import isobench.bench.output.report.Tone;
import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.ardupilot.ArduPlaneBinary;
import isobench.bench.scenario.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps what ArduPlane said and did, for a run's notes, summary and report. The log has it all. */
public final class AutopilotJournal implements FlightObserver {
  /** Of its texts before the start, of those in flight, and of its changes of state. */
  private static final int MOST_OF_EACH = 100;

  private static final char NO_BREAK = '\u00a0';

  private final Optional<ArduPlaneBinary> binary;
  private final List<AutopilotNotice> kept = new ArrayList<>();
  private final Set<String> saidBeforeTheStart = new HashSet<>();
  private long textsInFlight;
  private long changes;

  public AutopilotJournal(Scenario scenario) {
    binary = scenario.vehicle().arduPlane().map(model -> model.setup().binary());
  }

  @Override
  public void noticed(AutopilotNotice notice) {
    boolean keep;
    if (notice.kind() != AutopilotNotice.Kind.TEXT) {
      keep = changes++ < MOST_OF_EACH;
    } else if (notice.inFlight()) {
      keep = textsInFlight++ < MOST_OF_EACH;
    } else {
      // It gives its reasons anew each time that it is asked to arm.
      keep = saidBeforeTheStart.size() < MOST_OF_EACH && saidBeforeTheStart.add(notice.text());
    }
    if (keep) {
      kept.add(notice);
    }
  }

  /** A line on the first takeover, and one on its first warning in flight. */
  List<String> notes() {
    return Stream.concat(
            kept.stream()
                .filter(AutopilotNotice::isTakeover)
                .limit(1)
                .map(
                    it ->
                        "warning: the law lost the aircraft to ArduPlane at %s: %s"
                            .formatted(when(it), it.words())),
            kept.stream()
                .filter(AutopilotJournal::warnsInFlight)
                .limit(1)
                .map(
                    it ->
                        "ArduPlane's first warning came at %s: %s".formatted(when(it), it.words())))
        .toList();
  }

  private static boolean warnsInFlight(AutopilotNotice notice) {
    return notice.inFlight() && notice.severity() <= AutopilotNotice.WARNING;
  }

  private static String when(AutopilotNotice notice) {
    return notice.inFlight() ? Words.time(notice.timeNs()) : "before the start";
  }

  void summarise(Json summary) {
    binary.ifPresent(
        it ->
            summary
                .put("autopilot.version", it.version())
                .put("autopilot.sha256", it.checksum())
                .put("autopilot.notices", kept.stream().map(AutopilotJournal::json).toList()));
  }

  private static Json json(AutopilotNotice notice) {
    return new Json()
        .put("t", notice.inFlight() ? (Object) ((double) notice.timeNs() / 1e9) : null)
        .put("kind", Words.spelling(notice.kind()))
        .put("severity", notice.severity())
        .put("text", notice.words());
  }

  void illustrate(RunReport report) {
    if (binary.isEmpty()) {
      return;
    }
    Table table = new Table("When", "What it said or did").titled(binary.get().description());
    List<String> onTheGround =
        kept.stream().filter(it -> !it.inFlight()).map(AutopilotNotice::words).toList();
    table.row("before the start", String.join("; ", onTheGround));
    for (AutopilotNotice notice : kept) {
      if (notice.inFlight()) {
        Tone tone = notice.isTakeover() ? Tone.BAD : warnsInFlight(notice) ? Tone.WARN : Tone.PLAIN;
        table.row(tone, when(notice).replace(' ', NO_BREAK), notice.words());
      }
    }
    long unlisted = Math.max(0, textsInFlight - MOST_OF_EACH) + Math.max(0, changes - MOST_OF_EACH);
    if (unlisted > 0) {
      table.row("later", unlisted + " more, which are in the log");
    }
    report.table(table);
  }
}
