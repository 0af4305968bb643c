description: connected digits in a car, under CENSREC-2's four conditions (Li and Bourlard, Table 2)
corpus: fsdd
sampleRate: 8000
model: whole-word
noise: car-noise
room: air-rooms/air_binaural_booth_0_0_1
environments:
  close-idling: {snr: 30}
  close-moving: {snr: [22, 15]}
  free-idling: {room: true, snr: 5}
  free-moving: {room: true, snr: [-5, -12]}
conditions:
  cond1: {train: [free-idling, free-moving], test: [free-idling, free-moving]}
  cond2: {train: free-idling, test: free-moving}
  cond3: {train: [close-idling, close-moving], test: free-moving}
  cond4: {train: close-idling, test: free-moving}
frontends: [mfcc, mfcc-no-energy, subband-energy, subband-energy-drs, lsa, mvn, heq,
  contrast, contrast-no-energy, contrast-subband-energy-drs, mfcc-spectral-energy, stacked, robust, robust-live,
  robust-2]
