description: which part of the linear-delta front-end loses on dry speech
base: linear-delta.yaml
conditions:
  dry: {}
frontends:
  - mfcc
  - linear-delta
  - {name: no-energy, use: linear-delta, set: {streams.branches: spectral}}
  - {name: no-linear-acceleration, use: linear-delta, set: {orders.branches: [cepstra, firstOrder]}}
tables:
  dry: {measure: string-accuracy}
