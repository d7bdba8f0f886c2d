extends: wing.yaml
plant: {model: aerosonde-2012, speed: 25, parameters: {mass: 14, course_loop_frequency: 0.5}}
