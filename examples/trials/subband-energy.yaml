description: sub-band energy and contrast stretching in a car (Li and Bourlard, Table 2)
base: in-car
frontends:
  - mfcc
  - mfcc-no-energy
  - subband-energy
  - subband-energy-drs
  - contrast
  - contrast-subband-energy-drs
  # The reading that contrast-readings.yaml chose.
  - name: chosen-reading
    use: contrast-subband-energy-drs
    set: {contrastStretch.noiseMargin: 1, contrastSmoothing.timeReach: 2}
