description: phones of 3 states and up to 16 Gaussians, from a dictionary
units: phones
states: 3
pause: long
framesPerGaussian: 20
schedule:
  - {gaussians: 1, passes: 4}
  - {gaussians: 1, silence: 2, passes: 3}
  - {gaussians: 2, silence: 4, passes: 2}
  - {gaussians: 4, silence: 8, passes: 2}
  - {gaussians: 8, silence: 16, passes: 2}
  - {gaussians: 16, silence: 32, passes: 3}
languageWeight: 12
insertionPenalty: 20
phoneWeight: 12
