description: front-ends before stronger back ends, in a car
base: in-car
corpus: an4-digits
models: [adapted, neural]
conditions:
  cond1: {train: [free-idling, free-moving], test: [free-idling, free-moving]}
  cond4: {train: close-idling, test: free-moving}
frontends: [etsi-afe, mfcc, robust-2]
tables:
  car: {measure: error-rate}
