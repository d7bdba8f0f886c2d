scenario: circle
runs: 12
set: {duration: 3, require: {after: 1, max_command_swing: 100, max_abs_error: 100, max_distance: 100}}
vary:
  plant.speed: {normal: [0.3, 0.5]}
  sensor.noise: {normal: [0.001, 0.002]}
