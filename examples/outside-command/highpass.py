"""An enhancer for Earshot: removes rumble below about 300 Hz. Call it with an input and an output folder."""

import array
import math
import pathlib
import sys
import wave


def highpass(samples, rate, cutoff_hz=300):
    keep = math.exp(-2 * math.pi * cutoff_hz / rate)
    last_in = last_out = 0.0
    for sample in samples:
        last_out = keep * (last_out + sample - last_in)
        last_in = sample
        yield max(-32768, min(32767, round(last_out)))


source, target = map(pathlib.Path, sys.argv[1:])
for path in source.glob("*.wav"):
    with wave.open(str(path)) as noisy, wave.open(str(target / path.name), "wb") as enhanced:
        samples = array.array("h", noisy.readframes(noisy.getnframes()))
        enhanced.setparams(noisy.getparams())
        enhanced.writeframes(array.array("h", highpass(samples, noisy.getframerate())).tobytes())
