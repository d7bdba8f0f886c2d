scenario: map.yaml
vary:
  link.delay: [0, 100ms]
