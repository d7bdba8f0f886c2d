package isobench.bench.study.preflight;

import isobench.bench.scenario.PreflightSettings;
import isobench.bench.scenario.Scenario;
import isobench.bench.study.stability.Route;

/**
 * What the checks that disturb a scenario have in common.
 *
 * @param scenario the {@link TrialScenario}, with the round trip of a real link in its delay
 * @param threads flights at a time
 */
record Trials(
    Scenario scenario,
    Route route,
    PreflightSettings settings,
    CheckFlights flights,
    int threads) {}
