description: consonant-vowel words between pauses, on synthetic speech (Jakovljević and others, their own task)
base: loudness
corpus: synthetic-syllables
strings: {minGapMs: 150, maxGapMs: 400}
model: {base: full-covariance, tiedStates: 150, insertionPenalty: [0, 40, 100]}
conditions:
  recorded: {unit: phones-of-words}
  mismatched: {test: varied, unit: phones-of-words}
  varied: {train: varied, test: varied, unit: phones-of-words}
