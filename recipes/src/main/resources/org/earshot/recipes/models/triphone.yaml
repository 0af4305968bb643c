description: phones that depend on both neighbours, tied by trees, with up to 8 Gaussians
base: phone
context: both
tiedStates: 400
framesPerState: 100
schedule:
  - {gaussians: 1, passes: 4}
  - {gaussians: 1, silence: 2, passes: 2}
  - {gaussians: 2, silence: 4, passes: 2}
  - {tie: true, gaussians: 1, silence: 4, passes: 2}
  - {gaussians: 2, silence: 8, passes: 2}
  - {gaussians: 4, silence: 16, passes: 2}
  - {gaussians: 8, silence: 16, passes: 3}
