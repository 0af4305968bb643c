description: front-ends in a car, after matched and mismatched training
base: in-car
frontends: [etsi-afe, mfcc, robust-2, robust-2-live]
tables:
  car: {measure: error-rate, means: {Mismatched: [cond2, cond3, cond4]}}
