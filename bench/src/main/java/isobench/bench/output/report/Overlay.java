package isobench.bench.output.report;

import isobench.bench.flight.loop.Signal;
import java.util.Map;

/**
 * A second flight to draw over a run, such as its baseline.
 *
 * @param path metres east and north
 * @param signals those that are known, in SI units over seconds
 */
public record Overlay(String name, Series path, Map<Signal, Series> signals) {
  public static Overlay of(String name, Track track) {
    return new Overlay(name, track.path(), track.signals());
  }
}
