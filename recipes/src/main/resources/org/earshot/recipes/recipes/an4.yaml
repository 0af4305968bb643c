description: word and phone error rates on clean connected speech from unseen speakers
corpus: an4
model: an4
conditions:
  words: {unit: word}
  phones: {unit: phone}
frontends: [mfcc]
tables:
  errors: {layout: errors}
