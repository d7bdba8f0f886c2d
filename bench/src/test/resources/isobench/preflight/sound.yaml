# A loop with room to spare in every check, which flies in a few milliseconds.
duration: 600
field: {type: circular, peak: 150, decay: 0.001}
plant: {type: dubins, speed: 30, step: 0.5, start: {x: 1500, y: 0, heading: -90deg}}
sensor: {rate: 1Hz}
controller: {level: 35, gains: {c1: 0.4, c2: 0.015, c3: 0.2, c4: 2}}
require: {after: 200, max_abs_error: 0.3, direction: clockwise}
preflight: {runs: 8}
