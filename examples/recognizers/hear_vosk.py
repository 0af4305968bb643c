"""Vosk as a recogniser for Earshot: IN OUT MODEL.

It is written from Vosk's documentation, and has not been run.
"""

import json
import pathlib
import sys
import wave

from vosk import KaldiRecognizer, Model

source, target = map(pathlib.Path, sys.argv[1:3])
model = Model(sys.argv[3])
for path in sorted(source.glob("*.wav")):
    with wave.open(str(path)) as audio:
        # A new one for each file, since a recogniser adapts to what it has heard.
        recognizer = KaldiRecognizer(model, audio.getframerate())
        results = []
        while samples := audio.readframes(4000):
            if recognizer.AcceptWaveform(samples):
                results.append(recognizer.Result())
        results.append(recognizer.FinalResult())
    (target / f"{path.stem}.txt").write_text(" ".join(json.loads(result)["text"] for result in results), "utf-8")
