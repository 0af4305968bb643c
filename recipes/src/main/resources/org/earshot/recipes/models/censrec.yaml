description: whole words of 16 states and 20 Gaussians, with 36 in silence, as in CENSREC
base: whole-word
schedule:
  - {gaussians: 1, silence: 1, passes: 3}
  - {gaussians: 1, silence: 2, passes: 3}
  - {gaussians: 2, silence: 3, passes: 3}
  - {gaussians: 3, silence: 6, passes: 3}
  - {gaussians: 6, silence: 12, passes: 3}
  - {gaussians: 12, silence: 24, passes: 3}
  - {gaussians: 20, silence: 36, passes: 7}
