package isobench.plants.fixedwing;

import isobench.plants.avionics.Servos;
import isobench.plants.dynamics.Body;
import isobench.plants.fixedwing.Airframe.DragTerms;
import isobench.plants.fixedwing.Airframe.Lateral;
import isobench.plants.fixedwing.Airframe.Longitudinal;
import isobench.plants.fixedwing.Airframe.Wing;
import java.util.List;

/**
 * An aircraft that a scenario can name: its airframe, and the servos that it comes with.
 *
 * @param yawDamper the gain that suits its rudder (s); too much of it fights every turn
 */
record StockAircraft(String name, Airframe airframe, Servos servos, double yawDamper) {
  static final double BOOK_YAW_DAMPER = 0.2;

  /** The Aerosonde of the book's supplement. */
  static final Airframe AEROSONDE =
      new Airframe(
          new Body(11, 9.81, 0.8244, 1.135, 1.759, 0.1204),
          1.2682,
          new Wing(0.55, 2.8956, 0.18994, 0.9, 0.043, 0.47, 50),
          new Longitudinal(0.23, 5.61, 7.95, 0.13),
          new Longitudinal(0.0424, 0.132, 0, 0.0135),
          DragTerms.NONE,
          new Longitudinal(0.0135, -2.74, -38.21, -0.99),
          new Lateral(0, -0.98, 0, 0, 0.075, 0.19),
          new Lateral(0, -0.13, -0.51, 0.25, 0.17, 0.0024),
          new Lateral(0, 0.073, 0.069, -0.095, -0.011, -0.069),
          ElectricDrive.AEROSONDE,
          Math.PI / 4);

  /** The Aerosonde of the first edition. */
  static final Airframe AEROSONDE_2012 =
      new Airframe(
          new Body(13.5, 9.81, 0.8244, 1.135, 1.759, 0.1204),
          1.2682,
          new Wing(0.55, 2.8956, 0.18994, 0.9, 0.0437, 0.4712, 50),
          new Longitudinal(0.28, 3.45, 0, -0.36),
          new Longitudinal(0.03, 0.30, 0, 0),
          DragTerms.NONE,
          new Longitudinal(-0.02338, -0.38, -3.6, -0.5),
          new Lateral(0, -0.98, 0, 0, 0, -0.17),
          new Lateral(0, -0.12, -0.26, 0.14, 0.08, 0.105),
          new Lateral(0, 0.25, 0.022, -0.35, 0.06, -0.032),
          ActuatorDisc.AEROSONDE,
          Math.PI / 4);

  /**
   * The Skywalker X8 of Gryte et al. (ICUAS 2018), as in krisgry/x8. Its drag, 0.0197 + 0.079091·α
   * + 1.05547·α², stands here as the same parabola in the lift.
   */
  static final Airframe X8 =
      new Airframe(
          new Body(3.364, 9.81, 1.229, 0.1702, 0.8808, 0.9343),
          1.225,
          new Wing(0.75, 2.1, 0.35714, 0.828993, 0.0182183, 0.267, 50),
          new Longitudinal(0.086736, 4.02033, 3.87, 0.278074),
          new Longitudinal(0.0197, 0.079091, 0, 0),
          new DragTerms(-0.0638945, 0.063347, -0.005843, 0.147812),
          new Longitudinal(0.02275, -0.4629, -1.301237, -0.2292),
          new Lateral(0, -0.223872, -0.137355, 0.083869, 0.043276, 0),
          new Lateral(0, -0.084896, -0.404198, 0.055521, 0.120188, 0),
          new Lateral(0, 0.0283, 0.004366, -0.072, -0.00339, 0),
          new ActuatorDisc(Propulsion.Kind.DISCHARGE_DISC, 0.101788, 1, 40),
          Math.PI / 6);

  /**
   * The University of Minnesota's UltraStick 25e, as in UASLab/OpenFlightSim. Its propeller and its
   * stall at 15° are not from that source.
   */
  static final Airframe ULTRASTICK =
      new Airframe(
          new Body(1.959, 9.81, 0.07151, 0.08636, 0.15364, 0.014),
          1.225,
          new Wing(0.3097, 1.27, 0.25, 0.75, 0.0434, Math.PI / 12, 50),
          new Longitudinal(0.1068, 4.58, 6.1639, 0.0983),
          new Longitudinal(0.0434, 0, 0, 0),
          new DragTerms(0.23, 0, 0, 0),
          new Longitudinal(-0.0278, -0.723, -13.5664, -0.8488),
          new Lateral(0, -0.4889, -0.0375, 0.15, 0, 0.1913),
          new Lateral(0, -0.0545, -0.4496, 0.1086, 0.1646, 0.0115),
          new Lateral(0, 0.0723, 0.118, -0.1833, -0.0574, -0.1811),
          new ActuatorDisc(Propulsion.Kind.ACTUATOR_DISC, 0.073, 1, 28),
          Math.PI / 6);

  /**
   * The default comes first. The X8's servos are those of eivindeb/pyfly, with the one lag that
   * makes a slow signal as late as their two do.
   */
  static final List<StockAircraft> ALL =
      List.of(
          new StockAircraft("aerosonde", AEROSONDE, Servos.IDEAL, BOOK_YAW_DAMPER),
          new StockAircraft("aerosonde-2012", AEROSONDE_2012, Servos.IDEAL, BOOK_YAW_DAMPER),
          new StockAircraft(
              "x8", X8, new Servos(0.0342, 0, 200 * Math.PI / 180, 0.2), BOOK_YAW_DAMPER),
          new StockAircraft("ultrastick-25e", ULTRASTICK, new Servos(1.0 / 33, 0.02, 0, 0), 0.05));

  static StockAircraft named(String name) {
    return ALL.stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
  }
}
