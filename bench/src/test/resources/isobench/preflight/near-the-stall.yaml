# At 15 m/s the nominal Aerosonde needs nearly all of its elevator to hold its nose up.
duration: 240
field: {type: circular, peak: 150, decay: 0.001}
plant:
  type: fixed-wing
  speed: 15
  start: {x: 1455, y: 0, heading: -90deg}
  step: 40ms # a quarter of the usual steps
  parameters: {inner_loop_rate: 25Hz}
sensor: {rate: 2Hz}
controller: {level: 35, gains: {c1: 1.2, c2: 0.05, c3: 0.2, c4: 2}}
require: {after: 100, max_distance: 20m}
preflight: {runs: 8}
