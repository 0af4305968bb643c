"""PocketSphinx as a recogniser for Earshot: IN OUT [GRAMMAR].

Earshot's tests run it with Debian's pocketsphinx 0.8+5prealpha and its US English model.
"""

import pathlib
import re
import subprocess
import sys
import tempfile


def grammar_options(path, scratch):
    """Its dictionary is in lower case, and it drops in silence the words that it does not find there."""
    if path.suffix in (".bin", ".dmp"):
        return ["-lm", path]
    text = path.read_text(encoding="utf-8-sig")
    copy = scratch / "grammar"
    copy.write_text(re.sub(r"#JSGF.*?;|<NULL>|<VOID>|(\w+)", lambda m: (m[1] or "").lower() or m[0], text), "utf-8")
    return ["-lm" if "\\data\\" in text else "-jsgf", copy]


source, target, *grammar = map(pathlib.Path, sys.argv[1:])
with tempfile.TemporaryDirectory() as folder:
    scratch = pathlib.Path(folder)
    (scratch / "names").write_text("".join(path.stem + "\n" for path in sorted(source.glob("*.wav"))))
    command = ["pocketsphinx_batch", "-adcin", "yes", "-adchdr", "44", "-cepdir", source, "-cepext", ".wav"]
    command += ["-ctl", scratch / "names", "-hyp", scratch / "heard"]
    subprocess.run(command + (grammar_options(grammar[0], scratch) if grammar else []), check=True)
    for line in (scratch / "heard").read_text("utf-8").splitlines():
        words, name = re.fullmatch(r"(.*)\((\S+) \S+\)", line).groups()
        (target / f"{name}.txt").write_text(words, "utf-8")
