extends: crazyflie-firmware
duration: 2
wind: {east: 0.3, gusts: {horizontal_sigma: 0.1, vertical_sigma: 0.05}}
sensor: {rate: 20Hz}
link: {delay: 10.3ms}
faults: [{at: 1, vehicle: {part: rotor2, strength: 95%}}]
require: null
