description: CENSREC-2's protocol; give with --corpus a folder of MLFs and the lists cond1_train.scp to cond4_test.scp
headerless: {rate: 16000, endian: little}
model: censrec
environments:
  train1: {select: {list: cond1_train}}
  train2: {select: {list: cond2_train}}
  train3: {select: {list: cond3_train}}
  train4: {select: {list: cond4_train}}
  test1: {select: {list: cond1_test}}
  test2: {select: {list: cond2_test}}
  test3: {select: {list: cond3_test}}
  test4: {select: {list: cond4_test}}
conditions:
  cond1: {train: train1, test: test1}
  cond2: {train: train2, test: test2}
  cond3: {train: train3, test: test3}
  cond4: {train: train4, test: test4}
frontends: [mfcc, mfcc-no-energy, subband-energy, subband-energy-drs, lsa, mvn, heq,
  contrast, contrast-no-energy, contrast-subband-energy-drs]
strings: false
examples: 0
