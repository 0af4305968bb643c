description: whole words of 8 states and 4 Gaussians (Chen and others)
units: words
states: 8
schedule:
  - {gaussians: 1, passes: 3}
  - {gaussians: 1, silence: 2, passes: 3}
  - {gaussians: 2, silence: 4, passes: 3}
  - {gaussians: 4, passes: 6}
