# The Aerosonde on real servos, with a PMS5003, in wind and turbulence round the synthetic PM2.5 map.
name: pm25-pms5003
duration: 2400
field:
  type: file
  path: "example:pm25-synthetic.csv"
  value: PM2.5
  turbulence: {intensity: 1%, length: 500m, time: 60s} # assumed
plant:
  type: fixed-wing
  speed: 25
  servos: {lag: 30ms, delay: 20ms, rate_limit: 200deg/s}
  instruments: {delay: 40ms, attitude_noise: 0.5deg, airspeed_noise: 0.3, velocity_noise: 0.05}
  start: {lon: 115.5103, lat: 38.6475, heading: 180deg}
wind: {east: 3, gusts: low-light}
sensor: {model: pms5003}
controller: # from 'isobench tune'
  level: 150
  gains: {c1: 0.0678, c2: 0.000949, c3: 0.262, c4: 18.2}
  filter: {type: first-order, time_constant: 5.76}
  turn_rate_limit: 0.227
require: {after: 200, max_abs_error: 12, max_bank: 25deg, min_laps: 1, direction: clockwise}
preflight:
  require: {max_abs_error: 29} # a sensor that reads 10% low follows the line of 167, which adds 17
