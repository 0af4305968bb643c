# The best that the search found for ETSI's noise reduction: its frames, followed by the later stages of robust-2.
use: stages.xml
set: {denoising.pipeline: [etsi, emphasis, window, spectrum]}
