# The best that the search found for ETSI's noise reduction.
use: stages.xml
set:
  denoising.pipeline: [etsi, emphasis, window, spectrum]
  ending.pipeline: [heq, trackSmoothing]
  floor.depthDb: 42
  root.exponent: 0.07
  dct.cepstra: 11
  deltas.reach: 3
