extends: fixed-wing
duration: 20
wind: {east: 3, gusts: low-light}
sensor: {rate: 2Hz, noise: 0.01, lag: 1s, quantum: 0.001}
link: {delay: 205ms, jitter: 30ms, loss: 10%}
faults: [{at: 5.003, for: 4, vehicle: {part: aileron, strength: 50%}}, {at: 12, for: 1, vehicle: {part: elevator, stuck: true}}]
require: {after: 0, max_abs_error: 10, max_distance: null, max_bank: 40deg}
