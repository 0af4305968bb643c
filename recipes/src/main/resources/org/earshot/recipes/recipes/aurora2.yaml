description: Aurora-2's protocol, for those who hold it; give its folder with --corpus
model: whole-word
environments:
  clean-set: {select: {set: clean}}
  multi-set: {select: {set: multi}}
  tests: {select: {set: [A, B, C]}}
conditions:
  clean: {train: clean-set, test: tests, by: [set, noise, snr]}
  multi: {train: multi-set, test: tests, by: [set, noise, snr]}
stages: {mel.channels: 23, deltas.reach: 3, deltas.accelerationReach: 2}
frontends: [mfcc, etsi-afe]
strings: false
examples: 0
tables:
  sets: {layout: test, meanSnrs: [0, 20]}
