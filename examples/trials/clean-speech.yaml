description: what settings that help in noise would cost robust-2 on clean speech at 16 kHz, on development data
base: an4
evaluate: development
folds: 3
conditions:
  words: {}
frontends:
  - mfcc
  - robust-2
  - {name: heq, use: ../search/stages.xml, set: {ending.pipeline: [heq]}}
  - {name: smoothed, use: ../search/stages.xml, set: {ending.pipeline: [mvn, trackSmoothing]}}
  - {name: wide-deltas, use: robust-2, set: {deltas.reach: 3}}
  - {name: high-exponent, use: robust-2, set: {root.exponent: 0.1}}
