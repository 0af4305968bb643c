description: five noises from 20 to -5 dB, with clean and multi-condition training, after Aurora-2
corpus: fsdd
sampleRate: 8000
noise: [car-noise, canteen-noise, machine-noise/boiler]
environments:
  training: {snr: [20, 15, 10, 5]}
  seen: {snr: &levels [20, 15, 10, 5, 0, -5]}
  unseen: {noise: [street-noise, machine-noise/washing_machine], snr: *levels, testOnly: true}
conditions:
  clean: {test: [clean, seen, unseen], by: [group, noise, snr]}
  multi: {train: [clean, training], test: [clean, seen, unseen], by: [group, noise, snr]}
frontends: [mfcc, etsi-afe, subband-energy-drs, log-mmse-smooth, nssm, stacked, robust, robust-live, robust-2]
tables:
  by-snr: {layout: snr, meanSnrs: [0, 20]}
  by-noise: {layout: test, meanSnrs: [0, 20]}
