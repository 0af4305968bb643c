description: readings of spectral contrast stretching, on development data
base: in-car
split: speaker
evaluate: development
folds: 1
conditions:
  cond2: {train: free-idling, test: free-moving}
  cond4: {train: close-idling, test: free-moving}
frontends:
  - subband-energy-drs
  - contrast-subband-energy-drs
  - name: reading
    use: contrast-subband-energy-drs
    sample: 8
    set:
      contrastStretch.noiseMargin: [0, 1, 2, 3]
      contrastSmoothing.timeReach: [1, 2, 3]
      contrastSmoothing.frequencyReach: [1, 2]
parts:
  fsdd: {corpus: fsdd, fraction: 0.5}
  arabic: {corpus: arabic-digits, fraction: 0.5}
  an4: {corpus: an4-digits}
