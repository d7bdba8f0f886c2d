extends: fixed-wing
duration: 30
field: {type: file, path: stations.csv}
plant: {start: {x: null, y: null, lon: 9.25, lat: 48.16, heading: 0}}
controller: {level: 10}
require: null
