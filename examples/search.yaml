# The development conditions on which robust and robust-live were chosen. Try your own beside them:
#   earshot run examples/search.yaml --frontends robust,mine.xml
description: a quick all-round trial on development data
base: in-car
evaluate: development
folds: 1  # Remove this line before you trust a small difference.
environments:
  close-idling: {snr: 30}
  free-idling: {room: true, snr: 5}
  free-moving: {room: true, snr: [-5, -12]}
  training: {noise: &noises [car-noise, canteen-noise, machine-noise/boiler], snr: [20, 15, 10, 5]}
  noisy: {noise: *noises, snr: [15, 5, 0]}
conditions:
  cond1: {train: [free-idling, free-moving], test: [free-idling, free-moving]}
  cond4: {train: close-idling, test: free-moving}
  clean-trained: {test: noisy}
  multi-trained: {train: [clean, training], test: noisy}
  clean: {}
frontends: [mfcc, etsi-afe, stacked, robust, robust-live]
tables:
  search: {means: {Mean: [cond1, cond4, clean-trained, multi-trained]}}
