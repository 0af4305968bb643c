description: sub-band moments on isolated words from speakers whom training has heard (Chen and others, Figures 3 and 4)
corpus: fsdd
split: utterance
fraction: 0.5
strings: {maxWords: 1}
grammar: isolated
model: isolated-word
stages: {frames.frameLengthMs: 32}
parts:
  bands:
    frontends:
      - mfcc-static
      - {use: nssm, set: {streams.branches: spectral, moments.dynamics: 0, moments.bands: [4, 8, 12, 16, 20, 32]}}
    tables:
      figure3: {measure: error-rate}
  noise:
    # A cabin's noise and a crowd stand in for the paper's helicopter and speech noise.
    environments:
      noisy: {noise: [airplane-noise, babble-noise], snr: [20, 10, 0]}
    conditions:
      clean: {}
      noisy: {test: noisy, by: [noise, snr]}
    frontends: [mfcc-no-energy, {use: nssm, set: {streams.branches: spectral}}]
    tables:
      figure4: {measure: error-rate, columns: {clean: "*_clean"}, means: {cabin: "*airplane*", crowd: "*babble*"}}
