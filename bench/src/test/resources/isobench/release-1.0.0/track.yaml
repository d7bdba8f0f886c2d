duration: 20
field: {type: file, path: ../map-cases/track-stops.csv}
plant: {type: dubins, speed: 2, start: {lon: 8.41171942, lat: 47.22099099}}
sensor: {rate: 2}
controller: {level: 4.2, gains: {c1: 0.1, c2: 0, c3: 0.1, c4: 1}}
