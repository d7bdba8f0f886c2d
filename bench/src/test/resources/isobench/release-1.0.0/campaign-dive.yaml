scenario: dive.yaml
vary:
  faults.0.at: [29, 1]
require: {pass_rate: 100%}
