# A campaign: the Aerosonde and its PMS5003, each a little other than its controller takes it to be.
scenario: pm25-pms5003
runs: 64
seed: 1
sampling: sobol
set:
  require: {max_abs_error: 29} # a sensor that reads 10% low follows the line of 167, which adds 17
vary:
  plant.actual.mass: {normal: [11kg, 0.5kg], within: [9.5kg, 12.5kg]}
  plant.actual.lift_alpha: {uniform: [4.5, 6.7]}
  plant.actual.roll_moment_aileron: {uniform: [0.136, 0.204]}
  plant.actual.pitch_moment_elevator: {uniform: [-1.19, -0.79]}
  sensor.scale: {uniform: [90%, 110%]}
  sensor.lag: {uniform: [3s, 6s]}
  wind.east: {uniform: [-5m/s, 5m/s]}
  wind.north: {uniform: [-5m/s, 5m/s]}
  link.delay: {uniform: [0ms, 500ms]}
  link.loss: {uniform: [0%, 10%]}
require: {pass_rate: 95%}
