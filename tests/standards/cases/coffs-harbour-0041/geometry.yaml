editions: ["2009"]
cases:
  - rule: design_speed
    name: Each class has its design speed
    street: {class: Y, design_speed: X}
    rows:
      - [access_street, {25: complies, 24: departure}]
      - [local_street, {40: complies, 39: departure}]
      - [collector, {60: complies, 59: departure}]
      - [local_sub_arterial, {60: complies, 80: complies, 59: departure}]
  - rule: max_grade
    name: Each class has its steepest grade
    street: {class: Y, profile: &climb [[0, 0], [100, X]]}
    rows:
      - [access_street, {16: complies, 16.01: departure, 20: departure, 20.01: fails}]
      - [local_street, {16: complies, 16.01: departure, -20: departure, -20.01: fails}]
      - [collector, {12: complies, 12.01: fails}]
      - [local_sub_arterial, {12: complies, 12.01: fails}]
      - [arterial, {3: needs_judgement}]
  - {rule: min_grade, name: A street drains at 0.7%, street: {profile: *climb}, expect: {0.7: complies, 0.69: departure, -0.69: departure}}
  - {rule: max_superelevation, name: The three lower classes are not banked, street: {class: Y, plan: {elements: [{arc: 50, radius: 200, turn: left, superelevation: X}]}}, rows: [[access_street, &crowned {-3: complies, 0.01: fails}], [local_street, *crowned], [collector, *crowned]]}
  - rule: leg_length
    name: From an intersection to a dead end each class runs the length for its maximum speed
    street: {class: Y, plan: {elements: [{straight: X}]}}
    rows:
      - [access_street, {40: complies, 40.1: departure}]
      - [local_street, {120: complies, 120.1: departure}]
      - [collector, {155: complies, 155.1: departure}]
      - [local_sub_arterial, {180: complies, 180.1: departure}]

  # From 1.15 m to 0.2 m, L = A S² / 461.83. Here A is 20.
  - rule: crest_sight_distance
    name: A crest gives 60 m, 80 m or 100 m, and between rows the greater
    street: &crest {class: collector, design_speed: Y, length: 600, profile: [[0, 0], [300, 30, X], [600, 0]]}
    rows:
      - [60, {156: complies, 155.8: fails}]
      - [65, {277.3: complies, 277: fails}]
      - [70, {277.3: complies, 277: fails}]
      - [80, {433.2: complies, 432.9: fails}]
  - rule: slow_crest
    name: A slower street wants 60 m, and needs 33 m or 46 m
    street: *crest
    rows:
      - [25, {156: complies, 155.8: departure, 47.2: departure, 47.1: fails}]
      - [40, {156: complies, 155.8: departure, 47.2: departure, 47.1: fails}]
      - [50, {156: complies, 155.8: departure, 91.7: departure, 91.5: fails}]

  # Two equal crests that touch are one of twice the length: 157 m gives 60.2 m, 155 m 59.8 m, 93 m 46.3 m and 90 m 45.6 m.
  - {rule: combined_sight_distance, name: Two crests together give 60 m, street: &pair {class: collector, length: Z, profile: [[0, 0], [200, 20, X], [Y, 20, X], [Z, 0]]}, rows: [[278.5, 478.5, {78.5: complies}], [277.5, 477.5, {77.5: fails}]]}
  - rule: slow_combined_crests
    name: At 50 km/h they want 60 m and need 46 m
    street: {<<: *pair, design_speed: 50}
    rows: [[278.5, 478.5, {78.5: complies}], [277.5, 477.5, {77.5: departure}], [246.5, 446.5, {46.5: departure}], [245, 445, {45: fails}]]

  # Seeing S round a 100 m radius takes 100 (1 - cos (S / 200)) clear.
  - rule: horizontal_sight_distance
    name: A bend is clear for the stopping distance
    street: {class: collector, design_speed: Y, plan: {elements: [{straight: 50}, {arc: 150, radius: 100, turn: left, sight_clearance: X}, {straight: 50}]}}
    rows:
      - [25, {1.36: complies, 1.35: fails}]
      - [40, {1.36: complies, 1.35: fails}]
      - [50, {2.64: complies, 2.62: fails}]
      - [60, {4.47: complies, 4.46: fails}]
      - [70, {7.9: complies, 7.88: fails}]
      - [80, {12.25: complies, 12.23: fails}]
      - [90, {30: needs_judgement}]
