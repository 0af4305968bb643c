# pip install vosk, and unpack one of its models beside this file.
command: [python3, hear_vosk.py, "{in}", "{out}", vosk-model-small-en-us-0.15]
sampleRate: 16000
normalise: english
