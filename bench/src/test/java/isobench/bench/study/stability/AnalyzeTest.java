package isobench.bench.study.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import isobench.bench.cli.Cli;
import isobench.bench.flight.Flight;
import isobench.bench.scenario.Figure;
import isobench.bench.scenario.Scenario;
import isobench.control.Shared;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fixed figures come from the reference model that docs/plants.md describes. */
public class AnalyzeTest {
  /** The paper's Gaussians, stretched for the fixed-wing. */
  public static final List<String> GAUSSIANS =
      List.of(
          "field={type: gaussians, bumps: [{peak: 100, center: [2000, 2000], spread: 6e6},"
              + " {peak: 150, center: [-3000, -2000], spread: 4e6},"
              + " {peak: 50, center: [-2000, 3000], spread: 8e6}]}",
          "plant.start={x: 0, y: 2000, heading: -90deg}",
          "controller.level=50",
          "require={after: 300}");

  private static final String DISTANT = "plant.start={x: 4000, y: 0, heading: 180deg}";

  private static Cli analyze(String example, String... assignments) {
    List<String> args = new ArrayList<>(List.of("analyze", example, "--json"));
    List.of(assignments).forEach(assignment -> args.addAll(List.of("--set", assignment)));
    return Cli.run(args.toArray());
  }

  private static double number(Cli run, String path) {
    JsonNode node = run.json().at("/" + path.replace('.', '/'));
    assertThat(node.isNumber()).as(path).isTrue();
    return node.asDouble();
  }

  private static String advice(Cli run) {
    return run.json().get("advice").toString();
  }

  @Test
  void thePapersCircle() {
    Cli run = analyze("circle");
    assertThat(run.status()).isZero();
    assertThat(run.json().get("stable").asBoolean()).isTrue();
    assertThat(run.json().get("advice")).isEmpty();
    assertThat(number(run, "isoline.tightest_radius")).isCloseTo(4.054651, withinPercentage(0.01));
    assertThat(number(run, "equilibrium.turn_rate")).isCloseTo(-0.123315, withinPercentage(0.01));
    assertThat(number(run, "equilibrium.integral")).isCloseTo(-0.123315, withinPercentage(0.01));
    assertThat(number(run, "equilibrium.p_like_offset.error"))
        .isCloseTo(-0.0409213, withinPercentage(0.01));
    assertThat(run.json().at("/theory/conditions").findValues("met"))
        .hasSize(10)
        .allMatch(JsonNode::asBoolean);
  }

  @Test
  void theFixedWingsCircle() {
    Cli run = analyze("fixed-wing");
    assertThat(number(run, "trim.alpha")).isCloseTo(0.021154, within(1e-6));
    assertThat(number(run, "trim.elevator")).isCloseTo(-0.044912, within(1e-6));
    assertThat(number(run, "trim.throttle")).isCloseTo(0.924582, within(1e-6));
    assertThat(number(run, "vehicle.least_radius")).isCloseTo(159, withinPercentage(0.5));
    assertThat(number(run, "equilibrium.p_like_offset.error"))
        .isCloseTo(-0.544, withinPercentage(2));
    assertThat(number(run, "equilibrium.p_like_offset.distance"))
        .isCloseTo(15.7, withinPercentage(2));
    // Proposition 2 is sufficient and not necessary.
    assertThat(run.json().at("/theory/conditions/proposition_2/0/met").asBoolean(true)).isFalse();
    assertThat(run.json().get("stable").asBoolean()).isTrue();
  }

  @Test
  void theFixedWingsGaussians() {
    Cli run = analyze("fixed-wing", GAUSSIANS.toArray(String[]::new));
    assertThat(number(run, "isoline.length")).isCloseTo(17_700, withinPercentage(0.5));
    assertThat(number(run, "isoline.min_gradient")).isCloseTo(0.0070, withinPercentage(1));
    assertThat(number(run, "isoline.max_gradient")).isCloseTo(0.0353, withinPercentage(1));
    assertThat(number(run, "isoline.tightest_radius")).isCloseTo(964, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fixed-wing | controller.gains={c1: 10, c2: 1, c3: 0.3, c4: 1} | false | c1 is too high",
        "fixed-wing | controller.gains.c2=1       | false | Lower c2",
        "fixed-wing | link.delay=2.5              | false | Cut it below 1.95 s",
        "fixed-wing | link.delay=1.7              | true  | rings",
        "fixed-wing | sensor.noise=0.1            | false | Sensor noise",
        "fixed-wing | controller.gains.c2=0       | true  | outside the tightest bend",
        "fixed-wing | plant.parameters.pitch_loop_frequency=300 | false | pitch loop is unstable",
        "circle     | sensor.rate=2               | false | sample faster",
        "crazyflie  | plant.model=firmware        | true  | drag_feed_forward to 0.244",
        "crazyflie  | controller.drag_feed_forward=0.3 | false | speeds up",
        "crazyflie-realtime | controller.boundary_layer=1 | false | the speed may run away"
      })
  void saysWhatToChange(String example, String change, boolean stable, String words) {
    Cli run = analyze(example, change);
    assertThat(run.err()).isEmpty();
    assertThat(advice(run)).contains(words);
    assertThat(run.json().get("stable").asBoolean()).isEqualTo(stable);
  }

  @ParameterizedTest
  @CsvSource({
    "wind.east=31, no slower than the airspeed",
    "controller.level=140, tighter than the vehicle can turn",
    "controller.turn_rate_limit=0.01, Raise controller.turn_rate_limit"
  })
  void saysWhyNoGainsCouldFollowTheLine(String change, String words) {
    Cli run = analyze("fixed-wing", LongSteps.after(change));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("flyable").asBoolean(true)).isFalse();
    assertThat(advice(run)).contains(words);
  }

  @Test
  void theGainsThatItSuggestsFly() {
    Cli run = analyze("fixed-wing", "controller.gains.c1=10", "link.delay=2");
    assertThat(run.status()).isEqualTo(1);
    Matcher gains =
        Pattern.compile("c1 (\\S+), c2 (\\S+), c3 (\\S+), c4 (\\S+) ").matcher(advice(run));
    assertThat(gains.find()).isTrue();
    String better = gains.group().replaceAll("(c\\d) ", "$1: ");
    Scenario scenario =
        Scenario.load(
            "fixed-wing", "link.delay=2", "controller.gains={" + better + "}", "require.after=600");
    assertThat(new Flight(scenario).fly().passed()).isTrue();
  }

  @Test
  void namesWhyTheDistantStartNeverArrivesAndItsRemedyWorks() {
    Scenario scenario =
        Scenario.load(
            "fixed-wing", DISTANT, "controller.turn_rate_limit=0.189", "require.after=1200");
    assertThat(new Flight(scenario).fly().passed()).isFalse();
    Cli run = analyze("fixed-wing", DISTANT, "controller.turn_rate_limit=0.189");
    assertThat(run.json().get("reachable").asBoolean(true)).isFalse();
    assertThat(advice(run)).contains("too flat for c3", "Lower c3 below 0.08");

    String[] remedy = {"controller.gains.c3=0.075", "controller.gains.c4=0.75"};
    assertThat(new Flight(Scenario.of(scenario.document().set(remedy))).fly().passed()).isTrue();
    assertThat(
            analyze("fixed-wing", DISTANT, remedy[0], remedy[1])
                .json()
                .get("reachable")
                .asBoolean())
        .isTrue();
  }

  @Test
  void mountHoodIsTooTight() {
    Cli run =
        analyze(
            "fixed-wing",
            "field={type: file}",
            "field.path=" + Shared.file("fields/real/terrain-mount-hood-utm.tif"),
            "plant.start={x: 602652.85, y: 5024359.72}",
            "controller.level=2800.5",
            "duration=400");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.json().get("flyable").asBoolean(true)).isFalse();
    assertThat(number(run, "isoline.length")).isCloseTo(8548, withinPercentage(2));
    assertThat(advice(run)).contains("tighter than the vehicle can turn", "159 m");
  }

  @Test
  void anotherLawIsJudgedByFlying() {
    String law = "controller={level: -10, law: pd-like, parameters: {c1: 20, c2: 3, delta: 1}}";
    assertThat(analyze("range", law, "duration=100").json().get("stable").asBoolean()).isTrue();
    assertThat(analyze("range", law, "duration=100", "link.delay=0.3").status()).isEqualTo(1);
  }

  @Test
  void aLevelThatTheFieldNeverTakesIsNamed() {
    Cli run = Cli.run("analyze", "circle", "--set", "controller.level=31");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("no isoline of level 31");
  }

  @Test
  void theTextHasEveryPartAndFitsATerminal() {
    String text = Cli.run("analyze", "pm25", "--set", "controller.gains.c1=10").out();
    assertThat(text)
        .startsWith("UNSTABLE pm25")
        .contains(
            "trim", "P-like offset", "eigenvalues", "Lyapunov", "Proposition 3", "What to change");
    assertThat(text.lines().skip(1)).allMatch(line -> line.length() <= 100);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.2444", "0.5, 0.28"})
  void aFlightTooShortToShowItsSpeedRunningAwayIsNotCleared(double layer, double feedForward) {
    Scenario brief =
        Scenario.load(
            "crazyflie-realtime",
            "clock=lockstep",
            "controller.boundary_layer=" + layer,
            "controller.drag_feed_forward=" + feedForward);
    Scenario longer = Scenario.of(brief.document().set("duration=200"));

    assertThat(new Flight(brief).fly().passed()).isTrue();
    assertThat(new Flight(longer).fly().figure(Figure.MAX_SPEED)).isGreaterThan(1.5 * 0.5);
    Analysis analysis = new Analysis(brief, Route.of(brief).orElseThrow(), 1);
    assertThat(analysis.verdict()).isEqualTo(Analysis.Verdict.UNSTABLE);
    assertThat(analysis.reason()).contains("the speed runs away");
  }
}
