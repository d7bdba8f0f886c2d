# The loop bears 1.84 s in all. Doubling its lag of 1 s and this delay would take 2.4 s.
extends: sound.yaml
link: {delay: 700ms}
