package isobench.plants.dynamics;

import static isobench.plants.Dimension.ACCELERATION;
import static isobench.plants.Dimension.MASS;
import static isobench.plants.Dimension.NUMBER;
import static isobench.plants.Range.ANY;
import static isobench.plants.Range.POSITIVE;

import isobench.plants.Settings;

/**
 * The weight and inertia of a vehicle that is symmetric about its x-z plane.
 *
 * @param mass kg
 * @param gravity m/s²
 * @param inertiaX kg m²
 * @param inertiaY kg m²
 * @param inertiaZ kg m²
 * @param inertiaXz the product ∫x·z dm (kg m²)
 */
public record Body(
    double mass,
    double gravity,
    double inertiaX,
    double inertiaY,
    double inertiaZ,
    double inertiaXz) {
  public Body with(Settings parameters) {
    var body =
        new Body(
            parameters.number("mass", MASS, POSITIVE, mass),
            parameters.number("gravity", ACCELERATION, POSITIVE, gravity),
            parameters.number("inertia_x", NUMBER, POSITIVE, inertiaX),
            parameters.number("inertia_y", NUMBER, POSITIVE, inertiaY),
            parameters.number("inertia_z", NUMBER, POSITIVE, inertiaZ),
            parameters.number("inertia_xz", NUMBER, ANY, inertiaXz));
    if (!(body.determinantXz() > 0)) {
      throw parameters.error(
          "inertia_xz", "no body has this inertia: inertia_xz² must be below inertia_x·inertia_z");
    }
    return body;
  }

  /** N. */
  public double weight() {
    return mass * gravity;
  }

  /** The determinant of the inertia's x-z block, Beard and McLain's Γ. */
  public double determinantXz() {
    return inertiaX * inertiaZ - inertiaXz * inertiaXz;
  }
}
