description: whole words of 16 states and 3 Gaussians, as in Aurora-2
units: words
states: 16
silenceStates: 3
schedule:
  - {gaussians: 1, silence: 1, passes: 3}
  - {gaussians: 1, silence: 2, passes: 3}
  - {gaussians: 2, silence: 3, passes: 3}
  - {gaussians: 3, silence: 6, passes: 7}
