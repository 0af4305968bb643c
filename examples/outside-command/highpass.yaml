# A front-end in another language. Try: earshot run demo --frontends mfcc,examples/outside-command/highpass.yaml
command: [python3, highpass.py]
samples: pcm16
use: mfcc
