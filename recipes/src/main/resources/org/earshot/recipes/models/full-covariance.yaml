description: triphones with one full-covariance Gaussian a state (Jakovljević and others)
base: triphone
schedule:
  - {gaussians: 1, passes: 4}
  - {gaussians: 1, silence: 2, passes: 2}
  - {gaussians: 1, silence: 2, passes: 2, covariance: full}
  - {tie: true, gaussians: 1, silence: 2, passes: 4, covariance: full}
