extends: crazyflie
duration: 2
sensor: {rate: 20Hz}
require: null
