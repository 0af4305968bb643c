description: triphones with LDA, MLLT and speaker-adaptive training, decoded with fMLLR
base: an4
wordBoundaries: true
tiedStates: 540
schedule:
  - {gaussians: 1, passes: 4}
  - {gaussians: 1, silence: 2, passes: 2}
  - {gaussians: 2, silence: 4, passes: 2}
  - {tie: true, gaussians: 2, silence: 4, passes: 3}
  - {lda: true, tie: true, gaussians: 1, silence: 4, passes: 1}
  - {mllt: true, gaussians: 2, silence: 8, passes: 2}
  - {mllt: true, fmllr: true, gaussians: 2, silence: 8, passes: 1}
  - {fmllr: true, tie: true, gaussians: 2, silence: 8, passes: 2}
  - {mllt: true, gaussians: 4, silence: 16, passes: 2}
  - {fmllr: true, gaussians: 8, silence: 16, passes: 4}
beam: 330
languageWeight: 14
phonePenalty: -5
