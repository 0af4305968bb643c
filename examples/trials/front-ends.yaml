description: front-ends after clean and multi-condition training, in noises that no tuning has met
base: noise-grid
environments:
  training: {snr: [20, 15, 10, 5]}
  seen: {noise: car-noise, snr: &levels [15, 5, 0]}
  unseen:
    noise: [street-noise, subway-noise, restaurant-noise, machine-noise/washing_machine]
    snr: *levels
    testOnly: true
  rooms:
    room: [air-rooms/air_binaural_meeting_0_0_3, air-rooms/air_binaural_lecture_0_0_1]
    testOnly: true
conditions:
  clean: {test: [clean, seen, unseen, rooms], by: [group, noise]}
  multi: {train: [clean, training], test: [seen, unseen], by: [group, noise]}
frontends: [etsi-afe, mfcc, robust-2, robust-2-live]
tables:
  clean-trained:
    measure: error-rate
    conditions: clean_*
    columns: {clean: clean_clean, car: "*_car-*", street: "*_street-*", subway: "*_subway-*",
      restaurant: "*_restaurant-*", washer: "*_washing*", rooms: "*_rooms"}
    means: {Unseen: "*_unseen_*"}
  multi-trained: {measure: error-rate, conditions: multi_*, columns: {car: "*_car-*"}, means: {Mean: "*"}}
