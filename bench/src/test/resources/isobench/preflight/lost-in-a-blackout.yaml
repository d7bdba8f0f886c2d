# In 2 s the failsafe flies it off a hill of 3.5 m radius, onto a plain with no slope to lead it back.
duration: 40
field: {type: gaussians, bumps: [{peak: 10, center: [0, 0], spread: 12}]}
plant: {type: dubins, speed: 5, start: on-isoline}
sensor: {rate: 100Hz}
controller: {level: 3.7, gains: {c1: 1, c2: 1, c3: 2, c4: 0.6}}
failsafe: {after: 100ms}
require: {after: 15, max_abs_error: 0.2}
preflight: {runs: 8}
