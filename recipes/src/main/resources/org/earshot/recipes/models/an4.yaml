description: the model chosen on AN4's held-out training speakers
base: triphone
speakerNormalisation: mean
