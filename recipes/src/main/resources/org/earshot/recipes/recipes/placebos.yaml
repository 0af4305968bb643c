description: a control; changes to mfcc that mean nothing should not be marked in in-car, and a real one should
base: in-car
placebos: 7
frontends:
  - mfcc
  - subband-energy-drs
  - {name: emphasis-0.969, use: mfcc, set: {emphasis.factor: 0.969}}
  - {name: emphasis-0.971, use: mfcc, set: {emphasis.factor: 0.971}}
  - {name: frames-25.125, use: mfcc, set: {frames.frameLengthMs: 25.125}}
  - {name: frames-24.875, use: mfcc, set: {frames.frameLengthMs: 24.875}}
  - {name: window-0.459, use: mfcc, set: {window.alpha: 0.459}}
  - {name: low-edge-65, use: mfcc, set: {mel.lowHz: 65}}
  - {name: high-edge-3999, use: mfcc, set: {mel.highHz: 3999}}
