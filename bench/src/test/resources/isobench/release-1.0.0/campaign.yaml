scenario: wing.yaml
runs: 8
seed: 3
set: {require: {max_abs_error: 5}}
vary:
  link.delay: {uniform: [0, 0.5]}
  plant.speed: {choice: [25, 30, 60]}
  plant.start.x: {uniform: [1400, 1700]}
