# A circle of 180 m takes 27 deg of bank at 30 m/s. Downwind in 3 m/s it takes 32, past the limit of 30.
duration: 240
field: {type: range, center: [0, 0]}
plant:
  type: fixed-wing
  speed: 30
  start: {x: 180, y: 0, heading: -90deg}
  step: 40ms # a quarter of the usual steps
  parameters: {inner_loop_rate: 25Hz}
sensor: {rate: 2Hz}
controller: {level: -180, gains: {c1: 0.02, c2: 0.002, c3: 5, c4: 25}}
require: {after: 100, max_distance: 15m}
preflight: {runs: 8}
