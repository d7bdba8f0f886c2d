# The UltraStick 25e, a 2 kg trainer on its real servos, at 17 m/s round the same circle.
extends: fixed-wing
name: ultrastick-25e
plant: {model: ultrastick-25e, speed: 17}
controller:
  gains: {c1: 0.706, c2: 0.0265, c3: 0.113, c4: 1.13}
require: {max_altitude_error: 5m, min_airspeed: 15, max_alpha: 8deg, max_saturation: 1%}
