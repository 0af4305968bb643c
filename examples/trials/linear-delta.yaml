description: linear deltas on real connected digits at 16 kHz, with CENSREC-4's phone models (Ichikawa and others)
base: reverberation
corpus: an4-digits
sampleRate: 16000
frontends: [mfcc, linear-delta, linear-delta-log, mfcc-delta, mfcc-linear-delta]
parts:
  phones:
    model:
      base: phone
      pause: short
      languageWeight: 1
      insertionPenalty: [0, 30, 80]
      schedule:
        - {gaussians: 1, passes: 3}
        - {gaussians: 1, silence: 2, passes: 3}
        - {gaussians: 3, silence: 6, passes: 3}
        - {gaussians: 6, silence: 12, passes: 3}
        - {gaussians: 12, silence: 24, passes: 3}
        - {gaussians: 20, silence: 36, passes: 7}
