package isobench.plants.field;

/** The field as a sensor meets it in unsteady air: a function of place, time and seed alone. */
public final class SensedField {
  private final Field mean;
  private final Air air;
  private final Eddies eddies;
  private final SmoothNoise shiftEast;
  private final SmoothNoise shiftNorth;

  public SensedField(Field mean, Air air, long seed) {
    this.mean = mean;
    this.air = air;
    eddies = new Eddies(air.turbulence(), seed);
    shiftEast = new SmoothNoise(seed, "meander east");
    shiftNorth = new SmoothNoise(seed, "meander north");
  }

  /** NaN where the meander has brought a place with no data. Allocates nothing. */
  public double value(double x, double y, double seconds) {
    double size = air.meander().size();
    double phase = seconds / air.meander().time();
    double shifted =
        mean.value(x - size * shiftEast.at(phase), y - size * shiftNorth.at(phase), seconds);
    return shifted * eddies.factor(x - air.east() * seconds, y - air.north() * seconds, seconds);
  }
}
