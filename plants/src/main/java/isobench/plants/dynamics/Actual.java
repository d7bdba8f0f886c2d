package isobench.plants.dynamics;

import isobench.plants.Settings;
import java.util.Set;
import java.util.regex.Pattern;

/** {@code plant.actual}: the numbers that only the physics is told. */
public final class Actual {
  private static final String MISPLACED =
      "this key belongs to the autopilot, and 'actual' holds only what the physics is told; give it ";

  private Actual() {}

  /** The section, once it is known to hold none of the autopilot's keys. */
  public static Settings of(Settings plant, Pattern autopilotKeys) {
    Settings actual = plant.section("actual");
    actual.refuse(Set.of("bank_limit", "tilt_limit")::contains, MISPLACED + "beside plant.type");
    actual.refuse(autopilotKeys.asMatchPredicate(), MISPLACED + "under plant.parameters");
    return actual;
  }
}
