scenario: stations.yaml
runs: 2
require: {pass_rate: 100%}
