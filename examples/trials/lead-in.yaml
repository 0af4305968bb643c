description: how the gain of sub-band energy depends on the noise that comes before the speech
base: in-car
fraction: 0.5
conditions:
  cond4: {train: close-idling, test: free-moving}
frontends:
  - mfcc
  - subband-energy-drs
  - {name: quietest, use: subband-energy-drs, set: {subband.noiseFrom: quietest, stretch.noiseFrom: quietest}}
parts:
  0-ms: {strings: {leadInMs: 0}}
  80-ms: {strings: {leadInMs: 80}}
  300-ms: {strings: {leadInMs: 300}}
