# The Crazyflie indoors, creeping round a synthetic gas leak with a slow TGS2620.
# It holds the line in still air, but preflight says no-go: a loop that is 10 s late cannot lean
# against a draught of 1 cm/s, and its speed hold bears less than a second of delay.
name: crazyflie-tgs2620
duration: 420
field:
  type: circular
  peak: 100
  decay: 0.3
  turbulence: {intensity: 2%, length: 0.5m, time: 2s} # assumed, as is the meander
  meander: {size: 5cm, time: 30s}
plant:
  type: crazyflie
  model: firmware-fitted
  speed: 0.05
  start: {x: 3, y: 0, heading: -90deg}
sensor: {model: tgs2620}
controller:
  level: 40
  gains: {c1: 0.2, c2: 0.003, c3: 0.3, c4: 12, c5: 0.1}
  filter: {type: first-order, time_constant: 0.5}
  boundary_layer: 0.05
  drag_feed_forward: 0.39
require: {after: 120, max_distance: 30cm, max_tilt: 5deg, min_laps: 1, direction: clockwise}
preflight:
  require: {max_distance: 65cm} # a sensor that is 10% out follows a line 35 cm away
