duration: 20
field: {type: file, path: ../map-cases/date-order.csv, index: {Date: 0}}
plant: {type: dubins, speed: 2, start: {lon: 8.4118, lat: 47.2224, heading: 2}}
sensor: {rate: 2}
controller: {level: 60, gains: {c1: 0.1, c2: 0, c3: 0.1, c4: 1}}
