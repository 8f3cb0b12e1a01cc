editions: [2025-09]
cases:
  - {rule: kerb_offset, name: An urban kerb is 1 m from the lane, meeting: {splitter_island: true, shoulder_width: 2, kerb_offset: X}, expect: {1: complies, 0.99: fails, null: needs_information}}
  - {rule: kerb_offset, name: A rural kerb clears the shoulder, setting: rural, meeting: {shoulder_width: 2, kerb_offset: X}, expect: {2: complies, 1.99: fails}}
  - {rule: kerb_offset, name: And is 1 m out where the shoulder is less, setting: rural, meeting: {shoulder_width: 0.5, kerb_offset: X}, expect: {1: complies, 0.99: fails}}
  - {rule: kerb_offset, name: A rural shoulder is asked for, setting: rural, meeting: {shoulder_width: X, kerb_offset: 1}, expect: {null: needs_information}}
  - {rule: width_between_kerbs, name: Kerbs are 5 m apart, meeting: {width_between_kerbs: X}, expect: {5: complies, 4.99: departure}}

  - {rule: island_width, name: A sign is 300 mm from each barrier kerb, meeting: {island: {width: X, sign_width: 0.45, kerb: barrier}}, expect: {1.05: needs_judgement, 1.04: fails}}
  - {rule: island_width, name: And 500 mm from a semi-mountable kerb, meeting: {island: {width: X, sign_width: 0.45, kerb: semi_mountable}}, expect: &mountable {1.45: needs_judgement, 1.44: fails}}
  - {rule: island_width, name: Or a mountable one, meeting: {island: {width: X, sign_width: 0.45, kerb: driveover}}, expect: *mountable}
  - {rule: island_width, name: And 600 mm from a rural road, setting: rural, meeting: {island: {width: X, sign_width: 0.45}}, expect: {1.65: needs_judgement, 1.64: fails}}
  - {rule: island_width, name: An island with no sign needs no clearance, meeting: {island: {width: 0.5, sign_width: X, kerb: barrier}}, expect: {0: absent, null: needs_information}}
  - {rule: island_length, name: An island is 3 m long, meeting: {island: {length: X, width: 1, sign_width: 0}}, expect: {3: needs_judgement, 2.99: fails}}
  - {rule: island_length, name: And twice the width that its sign needs, setting: rural, meeting: {island: {length: X, width: 5, sign_width: 0.6}}, expect: {3.6: needs_judgement, 3.59: fails}}

  - {rule: median_width, name: A median with no posts, meeting: {control: signals, median: {width: X, situation: no_posts}}, expect: {1.2: complies, 1.19: departure, 0.9: departure, 0.89: fails}}
  - {rule: median_width, name: With a single lantern, meeting: {control: signals, median: {width: X, situation: single_lantern}}, expect: {2.4: complies, 2.39: departure, 1.2: departure, 1.19: fails}}
  - {rule: median_width, name: With dual lanterns, meeting: {control: signals, median: {width: X, situation: dual_lanterns}}, expect: {2.4: complies, 2.39: departure, 1.5: departure, 1.49: fails}}
  - {rule: median_width, name: With a staged crossing, meeting: {control: signals, median: {width: X, situation: staged_crossing}}, expect: {4: complies, 3.99: departure, 2.5: departure, 2.49: fails}}
  - {rule: median_width, name: Median widths concern signals, meeting: {control: X, median: {width: 5}}, expect: {give_way: absent, signals: needs_information}}
  - {rule: service_road_distance, name: A service road is 20 m away and beyond the queue, meeting: {control: signals, service_road_distance: X}, expect: {20: needs_judgement, 19.99: fails}}
  - {rule: bicycle_storage_length, name: "A head start is 4 m, and 3 m at worst", meeting: &head_start {control: signals, bicycle_storage_length: X}, expect: {4: complies, 3.99: departure, 3: departure, 2.99: fails}}
  - {rule: max_bicycle_storage_length, name: And no more than 5 m, meeting: *head_start, expect: {5: complies, 5.01: departure}}
  - {rule: crossed_legs, name: A T-junction has three crossings, meeting: {control: signals, pedestrians: {crossed_legs: X}}, expect: {3: complies, 2: departure, null: needs_information}}
  - {rule: crossed_legs, name: A crossroads has four, meeting: {control: signals, side: both, pedestrians: {crossed_legs: X}}, expect: {4: complies, 3: departure}}
  - {rule: delayed_start, name: Pedestrians start 4 s ahead, meeting: {control: signals, pedestrians: {delayed_start: X}}, expect: {4: complies, 3.99: fails}}
  - {rule: corner_offset, name: Crossings meet within 1 m of the kerb, meeting: {control: signals, pedestrians: {corner_offset: X}}, expect: {1: complies, 1.01: fails}}
  - {rule: median_extension, name: A median runs 2 m past a crossing, meeting: {control: signals, pedestrians: {median_extension: X}}, expect: {2: complies, 1.99: departure, null: absent}}
