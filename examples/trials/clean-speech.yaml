description: which stage of robust-2 costs accuracy on clean speech at 16 kHz, on development data
base: an4
evaluate: development
folds: 3
conditions:
  words: {}
frontends:
  - mfcc
  - robust-2
  - name: no-mask
    use: robust-2
    set:
      frontEnd.pipeline: [frames, emphasis, window, spectrum, power, mel, floor, root, dct, deltas, heq, trackSmoothing]
  - name: no-heq
    use: robust-2
    set:
      frontEnd.pipeline: [frames, emphasis, window, spectrum, mask, power, mel, floor, root, dct, deltas, trackSmoothing]
  - {name: no-smoothing, use: robust-2, set: {trackSmoothing.timeReach: 0, deltas.reach: 2}}
  - {name: no-floor, use: robust-2, set: {floor.depthDb: 80}}
  - name: sharp
    use: robust-2
    set: {trackSmoothing.timeReach: 0, deltas.reach: 2, dct.cepstra: 12, floor.depthDb: 55, root.exponent: 0.03}
