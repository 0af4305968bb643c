description: small triphones with speaker normalisation, for a first look in seconds
base: an4
tiedStates: 300
schedule:
  - {gaussians: 1, passes: 4}
  - {gaussians: 1, silence: 2, passes: 1}
  - {tie: true, gaussians: 2, silence: 4, passes: 2}
  - {gaussians: 4, silence: 8, passes: 2}
beam: 200
