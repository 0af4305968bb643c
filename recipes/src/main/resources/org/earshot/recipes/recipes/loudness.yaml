description: phone errors as recording levels vary, with and without gain control (Jakovljević and others, Table 1)
corpus: an4
model: {base: full-covariance, phoneWeight: [4, 8, 12, 18]}
environments:
  varied: {gain: {minDb: -18, maxDb: 12, driftDb: 6}}
conditions:
  recorded: {unit: phone}
  mismatched: {test: varied, unit: phone}
  varied: {train: varied, test: varied, unit: phone}
frontends: [envelope, envelope-agc]
tables:
  table1: {layout: errors}
