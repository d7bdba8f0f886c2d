# The Skywalker X8, a flying wing on its real servos, at 18 m/s round the same circle.
extends: fixed-wing
name: x8
plant: {model: x8, speed: 18}
controller:
  gains: {c1: 0.667, c2: 0.025, c3: 0.12, c4: 1.2}
require: {max_altitude_error: 5m, min_airspeed: 16, max_alpha: 8deg, max_saturation: 1%}
