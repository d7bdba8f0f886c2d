# The Aerosonde with a PMS5003 round a synthetic plume. It laps, but preflight says no-go.
# The loop's gain follows the slope, which is 15 times as steep at the near end as at the far one.
# So it swings at its bank limit at the one, and overshoots the other by 300 m.
name: plume
duration: 1200
field: {type: plume, source: [0, 0], height: 20, rate: 1e8, stability: B, background: 10, units: µg/m³}
plant: {type: fixed-wing, speed: 20, altitude: 300, start: on-isoline}
wind: {east: 5}
sensor: {model: pms5003}
controller:
  level: 30
  gains: {c1: 0.35, c2: 0.002, c3: 0.3, c4: 8}
  filter: {type: first-order, time_constant: 1}
require: {after: 200, max_distance: 400m, min_laps: 1} # what it does, and not what one would want
