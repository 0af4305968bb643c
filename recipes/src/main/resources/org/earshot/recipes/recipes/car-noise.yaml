description: MMSE enhancement in car noise from 20 to -5 dB (Ding and others, Figures 3 and 4)
corpus: fsdd
sampleRate: 8000
noise: car-noise
environments:
  car: {snr: [20, 15, 10, 5, 0, -5]}
conditions:
  car: {train: car, test: car, by: snr}
# The paper's 33 values: 11 cepstra with deltas and accelerations, and no energy.
stages: {frames.frameLengthMs: 23.2, frames.frameShiftMs: 11.6, dct.cepstra: 11, statics.branches: cepstra}
frontends:
  - mfcc
  - etsi-afe
  - {use: lin-mmse, set: {mmse.countOperations: true, mmse.gain: [taylor, piecewise]}}
  - {use: log-mmse, set: {mmse.countOperations: true, mmse.gain: [taylor, piecewise]}}
  - log-mmse-smooth
tables:
  against-mfcc: {layout: snr, measure: error-rate}
  against-etsi: {layout: snr, measure: error-rate, frontends: [etsi-afe, log-mmse-smooth], baseline: etsi-afe}
parts:
  digits: {model: whole-word}
  an4: {corpus: an4, model: right-context}
