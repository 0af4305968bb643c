# The search that chose the settings of robust-2 and robust-2-live, and gave ETSI's front-end as many tries.
description: a search over three corpora, six noises and two rooms, on development data
sampleRate: 8000
split: speaker
evaluate: development
folds: 1
examples: 0
room: air-rooms/air_binaural_booth_0_0_1
environments:
  idling: {noise: car-noise, room: true, snr: 5}
  moving: {noise: car-noise, room: true, snr: [-5, -12]}
  training: {noise: [car-noise, canteen-noise, machine-noise/boiler], snr: [20, 15, 10, 5]}
  noisy: {noise: [canteen-noise, machine-noise/boiler, highway-noise, babble-noise, train-noise], snr: 5}
  office: {room: air-rooms/air_binaural_office_0_0_2}
conditions:
  idling-trained: {train: idling, test: moving}
  car: {test: moving}
  clean-trained: {test: noisy, by: noise}
  multi-trained: {train: [clean, training], test: noisy, by: noise}
  office: {test: office}
  clean: {}
parts:
  fsdd: {corpus: fsdd, fraction: 0.5}
  arabic: {corpus: arabic-digits, fraction: 0.4}
  an4: {corpus: an4-digits}
  wideband: {corpus: an4-letters, sampleRate: 16000, model: {base: whole-word, states: 12}, conditions: {clean: {}}}
frontends:
  - etsi-afe
  # The other settings are held where they do well on clean speech at 16 kHz (../trials/clean-speech.yaml). ETSI's
  # noise reduction has no such constraint.
  - name: masked
    use: stages.xml
    sample: 12
    set:
      mask.strength: [0.6, 0.8, 1, 1.2]
      floor.depthDb: [44, 50, 56]
  - name: etsi-frames
    use: stages.xml
    sample: 12
    set:
      denoising.pipeline: [[etsi, emphasis, window, spectrum], [etsi, emphasis, window, spectrum, smoothing]]
      floor.depthDb: [36, 42, 50]
      root.exponent: [0.03, 0.07, 0.12]
      mel.lowHz: [64, 150]
      dct.cepstra: [11, 12]
      deltas.reach: 3
      ending.pipeline: [[heq, trackSmoothing], [mvn, trackSmoothing]]
      trackSmoothing.timeReach: [1, 2]
  - name: etsi-cepstra
    use: stages.xml
    sample: 3
    set:
      frontEnd.pipeline: [terminal, server, ending]
      ending.pipeline: [[heq, trackSmoothing], [mvn, trackSmoothing], [mvn]]
  - name: live
    use: robust-2-live
    sample: 6
    set:
      floor.depthDb: [30, 36, 42]
      floor.leastRangeDb: [25, 35]
      root.exponent: [0.03, 0.07, 0.12]
      trackSmoothing.timeReach: [1, 2]
