description: CENSREC-4's protocol; give with --corpus a folder of MLFs, a dictionary and lists (see docs/recipes.md)
model:
  base: phone
  pause: short
  languageWeight: 1
  insertionPenalty: 0
  schedule:
    - {gaussians: 1, passes: 3}
    - {gaussians: 1, silence: 2, passes: 3}
    - {gaussians: 3, silence: 6, passes: 3}
    - {gaussians: 6, silence: 12, passes: 3}
    - {gaussians: 12, silence: 24, passes: 3}
    - {gaussians: 20, silence: 36, passes: 7}
environments:
  clean-set: {select: {list: train_clean}}
  multi-set: {select: {list: train_multi}}
  tests: {select: {list: [test_clean, test_A*, test_B*]}}
conditions:
  clean: {train: clean-set, test: tests, by: list}
  multi: {train: multi-set, test: tests, by: list}
frontends: [mfcc, linear-delta, linear-delta-log, mfcc-delta, mfcc-static, mfcc-linear-delta]
strings: false
examples: 0
tables:
  table2: &sets
    measure: string-accuracy
    frontends: [mfcc, linear-delta*]
    columns: {dry: "*_test_clean", set A: "*_test_A*"}
    means: {set B: "*_test_B*", A and B: ["*_test_A*", "*_test_B*"]}
  table1: {<<: *sets, frontends: mfcc-*, baseline: mfcc-delta}
