description: linear deltas in eight measured rooms (Ichikawa and others, Tables 1 and 2)
corpus: fsdd
sampleRate: 8000
room:
  - air-rooms/air_binaural_booth_0_0_2
  - air-rooms/air_binaural_office_0_0_2
  - air-rooms/air_phone_kitchen_hfrp_0
  - air-rooms/air_binaural_stairway_0_1_1_90
environments:
  A: {room: true}
  B:
    testOnly: true
    room:
      - air-rooms/air_binaural_meeting_0_0_3
      - air-rooms/air_phone_bathroom_hfrp_0
      - air-rooms/air_phone_lecture1_hfrp_0
      - air-rooms/air_binaural_lecture_0_0_1
conditions:
  clean: {test: [clean, A, B], by: [group, room]}
  multi: {train: A, test: [clean, A, B], by: [group, room]}
frontends: [mfcc, linear-delta, linear-delta-log, linear-delta-fused, mfcc-delta, mfcc-static, mfcc-linear-delta]
tables:
  table2: &sets
    measure: string-accuracy
    frontends: [mfcc, linear-delta*]
    columns: {dry: "*_clean", set A: "*_A_*"}
    means: {set B: "*_B_*", A and B: ["*_A_*", "*_B_*"]}
  table1: {<<: *sets, frontends: mfcc-*, baseline: mfcc-delta}
parts:
  words: {model: whole-word}
  phones: {model: {base: phone, languageWeight: 1, insertionPenalty: [0, 30, 80]}}
