description: words in three parts, of 3, 4 and 3 states, whose ends depend on the words beside them (Chen and others)
units: head-body-tail
states: 4
silenceStates: 1
context: both
framesPerState: 40
framesPerGaussian: 20
schedule:
  - {gaussians: 1, passes: 4}
  - {gaussians: 1, silence: 2, passes: 3}
  - {gaussians: 2, silence: 4, passes: 2}
  - {tie: true, gaussians: 1, silence: 4, passes: 2}
  - {gaussians: 2, silence: 8, passes: 2}
  - {gaussians: 4, silence: 16, passes: 3}
  - {gaussians: 8, silence: 32, passes: 3}
