package isobench.bench.study.campaign;

import isobench.bench.scenario.Pacing;
import isobench.bench.scenario.Scenario;
import isobench.bench.scenario.document.Document;
import isobench.plants.BadInput;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Many runs of one scenario with varied keys, checked and ready to fly. */
public final class Campaign {
  final Goal goal;
  final Plan plan;
  final Runs runs;
  final Scenario nominal;

  private final String name;
  private final int size;

  Campaign(String name, int size, Goal goal, Plan plan) {
    this.name = name;
    this.size = size;
    this.goal = goal;
    this.plan = plan;
    runs = new Runs(plan);
    nominal = Scenario.of(runs.nominal());
  }

  /**
   * Reads a campaign file, or the built-in campaign of that name.
   *
   * @param assignments each a KEY=VALUE, of the campaign or else of its scenario
   * @param controller makes any last changes to the scenario
   */
  public static Campaign load(
      String fileOrName, List<String> assignments, UnaryOperator<Document> controller) {
    return new CampaignReader(fileOrName, assignments).read(controller);
  }

  /** Reads a campaign that is in no file, and whose scenario is given beside it. */
  public static Campaign of(Document campaign, Document scenario) {
    return new CampaignReader(campaign, scenario).read(UnaryOperator.identity());
  }

  /** Another scenario with a run's seed, and its values of some of the varied keys. */
  public Document varied(Document scenario, int run, Predicate<String> keys) {
    return runs.varied(scenario, run, keys);
  }

  /** The user's own text. */
  public String name() {
    return name;
  }

  public int size() {
    return size;
  }

  /** Whether runs would disturb each other: on a serial line, or under a clock that measures. */
  boolean fliesAlone() {
    return isTimed() || nominal.connection().where().isSerial();
  }

  /** Whether a dotted key, a part of it or the section that holds it changes from run to run. */
  boolean varies(String key) {
    return plan.variations.stream().anyMatch(each -> each.overlaps(key));
  }

  boolean isTimed() {
    return nominal.pacing().clock() != Pacing.Clock.LOCKSTEP;
  }

  /**
   * The scenario of one row, to fly it again.
   *
   * @param out the campaign's folder, whose rows must be this campaign's if it has any
   */
  public Scenario scenarioOf(int run, Path out) {
    if (run < 0 || run >= size) {
      throw new BadInput("--run " + run + ": the runs count from 0 to " + (size - 1));
    }
    CampaignFolder.requireNoOther(out, plan);
    return Scenario.of(runs.document(run).withText("name", name + ", run " + run));
  }
}
