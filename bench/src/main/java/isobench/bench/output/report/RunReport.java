package isobench.bench.output.report;

import isobench.bench.flight.loop.Signal;
import isobench.bench.flight.verdict.Result;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.Site;
import isobench.bench.scenario.text.Words;
import isobench.control.Gains;
import isobench.control.PiLikeLaw;
import isobench.plants.field.Isoline;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A run in pictures: its report.html. */
public final class RunReport {
  private static final int LONGEST_LISTING = 20_000; // characters

  private final Result result;
  private final Scenario scenario;
  private final Track track;
  private final List<Table> tables = new ArrayList<>();
  private List<String> notes = List.of();
  private String command = "";
  private OptionalDouble delayMargin = OptionalDouble.empty();
  private @Nullable Overlay overlay;
  private Tone tone;
  private String word;
  private String reason;

  /** The report of a flight that {@code track} observed, however it ended. */
  public RunReport(Result result, Track track) {
    this.result = result;
    this.track = track;
    scenario = result.scenario();
    tone = result.passed() ? Tone.GOOD : Tone.BAD;
    word = result.word();
    reason = result.reason();
  }

  /** Replaces the flight's own verdict, for a caller that judges more than its requirements. */
  public RunReport verdict(Tone newTone, String newWord, String newReason) {
    tone = newTone;
    word = newWord;
    reason = newReason;
    return this;
  }

  /** Sets what the reader should know besides, a line each. */
  public RunReport notes(List<String> lines) {
    notes = List.copyOf(lines);
    return this;
  }

  public List<String> notes() {
    return notes;
  }

  /** Sets the shell command that repeats the run. */
  public RunReport command(String text) {
    command = text;
    return this;
  }

  /** Sets the whole round-trip delay (s) that the loop bears, to show the timing against. */
  public RunReport delayMargin(OptionalDouble seconds) {
    delayMargin = seconds;
    return this;
  }

  /** Draws a second flight over the map and the plots. */
  public RunReport overlay(Overlay other) {
    overlay = other;
    return this;
  }

  /** Adds a table of the caller's, under the map and the requirements. */
  public RunReport table(Table table) {
    tables.add(table);
    return this;
  }

  public String html() {
    Page page = new Page(scenario.name()).verdict(tone, word, reason);
    notes.forEach(page::note);
    page.facts(facts()).beside(map(), new FigureTables(result).tables());
    tables.forEach(page::table);
    if (result.outcome().samples() == 0) {
      page.paragraph("The run ended before its first sample, so there is nothing to plot.");
    } else {
      page.heading("Over time");
      new SignalPlots(result, track, overlay).plots().forEach(page::charts);
      new TimingSection(result, delayMargin).addTo(page);
    }
    page.heading("Repeat this run");
    if (!command.isEmpty()) {
      page.command(command);
    }
    String yaml = scenario.document().toYaml();
    return page.listing(
            "The scenario, with its overrides",
            yaml.length() > LONGEST_LISTING
                ? yaml.substring(0, LONGEST_LISTING) + "\n# cut short"
                : yaml)
        .html();
  }

  /** The unit of a scenario's field, for an axis. */
  public static String unitOf(Scenario scenario) {
    return scenario.site().units().isEmpty() ? "field units" : scenario.site().units();
  }

  /** A scenario's field at a plant time, with its start and an isoline. */
  public static FieldMap mapOf(Scenario scenario, double seconds, Optional<Isoline> flown) {
    Site site = scenario.site();
    FieldMap map = new FieldMap("Map", site.field(), site.units()).at(seconds);
    flown.or(() -> scenario.isolineAt(seconds)).ifPresent(map::isoline);
    return map.geography(site.geography()).start(site.x(), site.y(), site.heading());
  }

  private FieldMap map() {
    long endNs = result.outcome().flownNs();
    FieldMap map = mapOf(scenario, (double) endNs / 1e9, result.isoline());
    map.path("this run", track.path()).timed(track.series(Signal.X), track.series(Signal.Y));
    if (overlay != null) {
      map.path(overlay.name(), overlay.path());
    }
    new Disturbances(result, track).markOn(map);
    if (result.outcome().broke().isPresent()) {
      map.event("ended here", (double) endNs / 1e9, Tone.BAD);
    }
    Site site = scenario.site();
    boolean changes =
        Double.compare(
                site.field().value(site.x(), site.y(), 0),
                site.field().value(site.x(), site.y(), (double) endNs / 1e9))
            != 0;
    return map.caption(site.description() + (changes ? ", as at " + Words.time(endNs) : ""));
  }

  private Map<String, String> facts() {
    Gains gains = scenario.setup().gains();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("plant", scenario.vehicle().description());
    facts.put("speed", exact(scenario.setup().speed()) + " m/s");
    facts.put("level", (exact(scenario.setup().level()) + " " + scenario.site().units()).strip());
    facts.put("sampling", exact(1e9 / (double) scenario.periodNs()) + " Hz");
    if (!scenario.setup().law().equals(PiLikeLaw.NAME)) {
      facts.put("law", scenario.setup().law());
    }
    facts.put(
        "gains c1 to c4",
        String.join(
            ", ", exact(gains.c1()), exact(gains.c2()), exact(gains.c3()), exact(gains.c4())));
    facts.put("controller", scenario.connection().where().text());
    facts.put("clock", Words.spelling(scenario.pacing().clock()));
    facts.put(
        "flown",
        Words.time(result.outcome().flownNs()) + " in " + Words.time(result.outcome().wallNs()));
    if (!Double.isNaN(result.figure(Figure.LAPS))) {
      facts.put("laps", Words.number(result.figure(Figure.LAPS)));
    }
    facts.put("seed", Long.toString(scenario.seed()));
    return facts;
  }

  private static String exact(double value) {
    return Words.number(value, 6);
  }
}
