extends: pm25
duration: 30
require: null
