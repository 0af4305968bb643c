base: stress
description: whether Earshot's enhancers help PocketSphinx
recognizer: pocketsphinx.yaml
frontends:
  - none
  - log-mmse
  - log-mmse-smooth
  - etsi-afe
  - learned-mask
  - {use: log-mmse, mix: [0.2]}
