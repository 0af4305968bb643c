description: a small in-car on synthetic speech, noise and room; needs no download
corpus: synthetic-digits
sampleRate: 8000
fraction: 0.5
model: whole-word
noise: synthetic-car
room: synthetic-booth
environments:
  close-talk: {snr: [30, 15]}
  idling: {room: true, snr: 5}
  driving: {room: true, snr: [-5, -12]}
conditions:
  matched: {train: [idling, driving], test: [idling, driving]}
  other-speed: {train: idling, test: driving}
  other-mic: {train: close-talk, test: driving}
frontends: [mfcc, subband-energy, subband-energy-drs]
