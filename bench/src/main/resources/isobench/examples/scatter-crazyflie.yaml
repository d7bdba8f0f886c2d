# A campaign: the Crazyflie and its TGS2620 in still air, over payloads, rotors, sensors and links.
scenario: crazyflie-tgs2620
runs: 64
seed: 1
sampling: sobol
set:
  require: {max_distance: 65cm, min_laps: 0.85} # a sensor that is 10% out follows a line 35 cm away
vary:
  plant.actual.mass: {uniform: [27g, 35g]}
  plant.actual.rotor_drag: {uniform: [1.31e-6, 1.96e-6]}
  sensor.scale: {uniform: [90%, 110%]}
  sensor.lag.rise: {uniform: [2.2s, 3.7s]}
  sensor.lag.fall: {uniform: [12s, 20s]}
  link.delay: {uniform: [2ms, 40ms]}
  link.loss: {uniform: [0%, 10%]}
require: {pass_rate: 95%}
