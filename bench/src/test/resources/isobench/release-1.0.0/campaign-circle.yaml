scenario: circle
runs: 10
set: {duration: 4, require: {after: 2, max_abs_error: 12.5, max_distance: 20, max_command_swing: 10}}
vary:
  link.delay: {uniform: [0, 100ms]}
  plant.speed: {log_uniform: [0.2, 1]}
  plant.start.heading: {normal: [108deg, 30deg]}
  controller.gains.c1: [5, 10]
