extends: fixed-wing
duration: 30
plant: {altitude: 500}
faults: [{at: 1, vehicle: {part: elevator, stuck_at: -2deg}}]
require: {after: 0, max_abs_error: 10, max_distance: null, max_bank: null}
