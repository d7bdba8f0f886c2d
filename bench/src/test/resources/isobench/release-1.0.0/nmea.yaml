duration: 20
field: {type: file, path: ../map-cases/nmea-minutes.log, x_column: 10, y_column: 8, value: 4}
plant: {type: dubins, speed: 0.001, start: {x: 824.78, y: 4713.38}}
sensor: {rate: 2}
controller: {level: 60, gains: {c1: 0.1, c2: 0, c3: 0.1, c4: 1}}
