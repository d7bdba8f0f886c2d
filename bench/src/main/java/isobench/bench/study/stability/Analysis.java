package isobench.bench.study.stability;

import isobench.bench.output.text.Json;
import isobench.bench.scenario.Scenario;
import java.util.List;
import java.util.Optional;

/** All that {@code isobench analyze} finds out about a scenario. */
public final class Analysis {
  final Scenario scenario;
  final Route route;
  final LinearLoop loop;
  final Approach approach;

  /** Empty for a law other than the paper's. */
  final Optional<Linear> linear;

  /** Why the loop does not settle, if it does not. */
  final Optional<String> instability;

  /** Why no gains could follow the whole line, if none could. */
  final Optional<String> obstacle;

  /** What is known only of the PI-like law. */
  record Linear(Stability stability, Equilibrium equilibrium, Theory theory) {}

  /** Analyses a scenario. A law with no linear model is flown, on up to so many threads. */
  public Analysis(Scenario scenario, Route route, int threads) {
    this.scenario = scenario;
    this.route = route;
    loop = LinearLoop.of(scenario, route);
    approach = new Approach(scenario, route);
    obstacle = Turning.obstacle(scenario, route.tightest());
    linear =
        LinearLoop.describes(scenario)
            ? Optional.of(
                new Linear(
                    Stability.of(loop, route, scenario.faults().standingDelay()),
                    Equilibrium.of(scenario, route, loop),
                    Theory.of(scenario, route, loop)))
            : Optional.empty();
    if (!loop.innerLoopsStable()) {
      instability = Optional.of("the plant's own inner loops are unstable");
    } else if (linear.isEmpty()) {
      instability = new SettlingProbe(scenario, route, threads).trouble(0);
    } else if (linear.get().stability.stable()) {
      instability = Optional.empty();
    } else {
      instability = Optional.of("small errors grow, with this sampling, plant and delay");
    }
  }

  /** Whether the loop is stable and the vehicle can turn as the isoline does. */
  public boolean passed() {
    return instability.isEmpty() && obstacle.isEmpty();
  }

  public List<String> lines() {
    return AnalysisText.of(this);
  }

  /** Values are SI. */
  public Json json() {
    return AnalysisJson.of(this);
  }
}
