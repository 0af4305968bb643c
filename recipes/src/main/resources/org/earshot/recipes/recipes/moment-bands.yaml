description: static moments against the number of bands, on isolated words (Chen and others, Figure 3)
corpus: fsdd
split: speaker
strings: {maxWords: 1}
grammar: isolated
model: isolated-word
stages: {frames.frameLengthMs: 32}
frontends:
  - mfcc-static
  - use: nssm
    set: {streams.branches: spectral, moments.dynamics: 0, moments.bands: [4, 6, 8, 10, 12, 14, 16, 20, 24, 32]}
tables:
  figure3: {measure: error-rate}
