# Put one of whisper.cpp's models beside this file, or change its name here.
command: [python3, hear_whisper_cpp.py, "{in}", "{out}", ggml-base.en.bin]
sampleRate: 16000
normalise: english
