# pip install faster-whisper. The last two arguments are the model, which it downloads, and the language.
command: [python3, hear_faster_whisper.py, "{in}", "{out}", base.en, en]
sampleRate: 16000
normalise: english
