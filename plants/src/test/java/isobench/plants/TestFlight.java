package isobench.plants;

import static org.assertj.core.api.Assertions.assertThat;

import isobench.control.Command;
import isobench.control.CommandKind;
import isobench.plants.catalog.Catalog;
import java.util.List;
import java.util.Map;

/** A plant flown by hand, with no field and no controller. */
public final class TestFlight {
  public static final Settings NO_OVERRIDES = Settings.of(Map.of());

  /** Every plant, as its type and then any model. */
  public static final List<String> PLANTS =
      Catalog.TYPES.stream()
          .flatMap(
              type ->
                  Catalog.models(type).isEmpty()
                      ? List.of(type).stream()
                      : Catalog.models(type).stream().map(model -> type + " " + model))
          .toList();

  public final PlantModel model;
  public final Launch launch;
  public final Plant plant;
  public final Truth truth = new Truth();
  private long nowNs;

  public TestFlight(PlantModel model, Launch launch) {
    this.model = model;
    this.launch = launch;
    plant = model.create(launch);
    plant.observe(truth);
  }

  /** One of {@link #PLANTS}, whose keys and parameters are both looked up in {@code settings}. */
  public static PlantModel model(String name, Settings settings, Launch launch) {
    String[] words = name.split(" ", -1);
    return Catalog.model(words[0], words.length > 1 ? words[1] : null, settings, settings, launch);
  }

  /** A flight from a launch. */
  public static TestFlight of(String name, Map<String, Double> overrides, Launch launch) {
    return new TestFlight(model(name, Settings.of(overrides), launch), launch);
  }

  /** A flight east from the origin at the plant's usual speed. */
  public static TestFlight of(String name, Map<String, Double> overrides) {
    return of(name, overrides, new Launch(0, 0, 0, usualSpeed(name)));
  }

  public static TestFlight of(String name) {
    return of(name, Map.of());
  }

  /** The paper's speed for a plant (m/s). */
  public static double usualSpeed(String name) {
    return name.contains("aerosonde") ? 30 : name.startsWith("fixed-wing") ? 18 : 0.5;
  }

  /** Flies on under the command in force. */
  public Truth fly(double seconds) {
    nowNs += Math.round(seconds * 1e9);
    plant.advanceTo(nowNs);
    plant.observe(truth);
    return truth;
  }

  /** Flies on at a turn rate, holding a speed, with the kind of command that the plant takes. */
  public Truth turn(double turnRate, double speed, double seconds) {
    double east = truth.velocityX;
    double north = truth.velocityY;
    var command = new Command().setTurnRate(turnRate);
    if (model.commandKind() == CommandKind.VELOCITY) {
      double course = course() + turnRate * seconds;
      command.setVelocity(speed * Math.cos(course), speed * Math.sin(course));
    } else if (model.commandKind() == CommandKind.ACCELERATION) {
      double push = model.drag() + speed / speed() - 1;
      command.setAcceleration(push * east - turnRate * north, push * north + turnRate * east);
    }
    plant.command(command);
    return fly(seconds);
  }

  public double course() {
    return Math.atan2(truth.velocityY, truth.velocityX);
  }

  public double speed() {
    return Math.hypot(truth.velocityX, truth.velocityY);
  }

  /** To the bit, with all that a sample holds. */
  public void assertIsWhere(TestFlight other) {
    plant.sample(truth);
    other.plant.sample(other.truth);
    assertThat(truth)
        .usingRecursiveComparison()
        .withEqualsForType(Double::equals, Double.class)
        .isEqualTo(other.truth);
  }
}
