description: four-state triphones with speaker normalisation, chosen on AN4's held-out training speakers
base: triphone
states: 4
tiedStates: 330
varianceFloor: 0.1
speakerNormalisation: mean-variance
schedule:
  - {gaussians: 1, passes: 4}
  - {gaussians: 1, silence: 2, passes: 2}
  - {gaussians: 2, silence: 4, passes: 2}
  - {tie: true, gaussians: 2, silence: 4, passes: 3}
  - {tie: true, gaussians: 1, silence: 4, passes: 2}
  - {gaussians: 2, silence: 8, passes: 2}
  - {gaussians: 4, silence: 16, passes: 3}
  - {gaussians: 8, silence: 16, passes: 4}
insertionPenalty: 0
