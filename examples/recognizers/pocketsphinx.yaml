# PocketSphinx with its own US English model. On Debian: apt install pocketsphinx pocketsphinx-en-us
# Try: earshot run stress --recognizer examples/recognizers/pocketsphinx.yaml
# Without {grammar} it uses its general language model.
command: [python3, hear_pocketsphinx.py, "{in}", "{out}", "{grammar}"]
sampleRate: 16000
