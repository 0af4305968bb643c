description: sub-band moments in noise and under mismatch (Chen and others, Figure 4 and Table 1)
base: in-car
tables: {}
parts:
  figure4:
    split: speaker
    strings: {maxWords: 1}
    grammar: isolated
    model: isolated-word
    noise: [car-noise, canteen-noise]
    environments:
      noisy: {snr: [20, 15, 10, 5, 0]}
    conditions:
      clean: {test: [clean, noisy], by: [noise, snr]}
    stages: {frames.frameLengthMs: 32}
    frontends: [mfcc-no-energy, {use: nssm, set: {streams.branches: spectral}}]
    tables:
      car: {layout: snr, measure: error-rate, conditions: ["*_clean", "*_car-noise_*"], meanSnrs: [0, 20]}
      canteen: {layout: snr, measure: error-rate, conditions: ["*_clean", "*_canteen-noise_*"], meanSnrs: [0, 20]}
  table1:
    model: head-body-tail
    conditions:
      well: {train: [free-idling, free-moving], test: [free-idling, free-moving]}
      medium: {train: free-idling, test: free-moving}
      high: {train: close-idling, test: free-moving}
    stages: {frames.frameLengthMs: 30}
    frontends: [mfcc, lpcc, nssm]
