description: phones that depend on the next one, with up to 16 Gaussians (Ding and others)
base: triphone
context: right
tiedStates: 250
schedule:
  - {gaussians: 1, passes: 4}
  - {gaussians: 1, silence: 2, passes: 2}
  - {gaussians: 2, silence: 4, passes: 2}
  - {tie: true, gaussians: 2, silence: 4, passes: 2}
  - {gaussians: 4, silence: 8, passes: 2}
  - {gaussians: 8, silence: 16, passes: 2}
  - {gaussians: 16, silence: 32, passes: 3}
