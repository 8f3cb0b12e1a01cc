editions: ["2008"]
street: {class: access_place}
cases:
  - rule: design_speed
    name: Each class has its design speed
    street: {class: Y, design_speed: X}
    rows:
      - [access_place, {40: complies, 39: departure}]
      - [access_way, {40: complies, 39: departure}]
      - [local_distributor, {60: complies, 59: departure}]
      - [district_distributor, {70: complies, 69: departure}]
  - rule: max_grade
    name: Each class has its steepest grade
    street: {class: Y, profile: &climb [[0, 0], [100, X]]}
    rows:
      - [access_place, {12: complies, 12.01: departure, 16: departure, 16.01: fails}]
      - [access_way, {12: complies, 12.01: departure, -16: departure, -16.01: fails}]
      - [local_distributor, {10: complies, 10.01: departure, 12: departure, 12.01: fails}]
      - [district_distributor, {8: complies, 8.01: departure, 10: departure, 10.01: fails}]
  - {rule: max_grade, name: No grade is given for an industrial road, setting: industrial, street: {class: local, profile: *climb}, expect: {3: needs_judgement}}
  - {rule: min_grade, name: "A street drains at 0.5%, and 0.3% at worst", street: {profile: *climb}, expect: {0.5: complies, 0.49: departure, 0.3: departure, 0.29: fails}}
  - rule: leg_length
    name: From an intersection to a dead end each class runs the length for its maximum speed
    street: {class: Y, uses: {house: Z}, plan: {elements: [{straight: X}]}}
    rows:
      - [access_place, 5, {30: needs_judgement}]
      - [access_way, 5, {75: complies, 75.1: departure}]
      - [local_distributor, 5, {155: complies, 155.1: departure}]
      - [local_distributor, 0, {180: complies, 180.1: departure}]

  # From 1.15 m to 0.2 m, L = A S² / 461.83. Here A is 20.
  - rule: crest_sight_distance
    name: A crest gives 55 m, 75 m or 95 m, and between rows the greater
    street: &crest {class: local_distributor, design_speed: Y, length: 600, profile: [[0, 0], [300, 30, X], [600, 0]]}
    rows:
      - [60, {131.1: complies, 130.9: fails}]
      - [65, {243.7: complies, 243.4: fails}]
      - [70, {243.7: complies, 243.4: fails}]
      - [80, {391: complies, 390.7: fails}]
  - rule: slow_crest
    name: A slower street wants 55 m, and needs 30 m or 40 m
    street: *crest
    rows:
      - [40, {131.1: complies, 130.9: departure, 39: departure, 38.9: fails}]
      - [50, {131.1: complies, 130.9: departure, 69.4: departure, 69.2: fails}]

  # Two equal crests that touch are one of twice the length: 132 m gives 55.2 m, 130 m 54.8 m, 70 m 40.2 m and 68 m 39.6 m.
  - {rule: combined_sight_distance, name: Two crests together give 55 m, street: &pair {class: local_distributor, length: Z, profile: [[0, 0], [200, 20, X], [Y, 20, X], [Z, 0]]}, rows: [[266, 466, {66: complies}], [265, 465, {65: fails}]]}
  - rule: slow_combined_crests
    name: At 50 km/h they want 55 m and need 40 m
    street: {<<: *pair, design_speed: 50}
    rows: [[266, 466, {66: complies}], [265, 465, {65: departure}], [235, 435, {35: departure}], [234, 434, {34: fails}]]

  # Seeing S round a 100 m radius takes 100 (1 - cos (S / 200)) clear.
  - rule: horizontal_sight_distance
    name: A bend is clear for the stopping distance
    street: {class: local_distributor, design_speed: Y, plan: {elements: [{straight: 50}, {arc: 150, radius: 100, turn: left, sight_clearance: X}, {straight: 50}]}}
    rows:
      - [40, {1.13: complies, 1.12: fails}]
      - [50, {2: complies, 1.99: fails}]
      - [60, {3.76: complies, 3.75: fails}]
      - [70, {6.96: complies, 6.94: fails}]
      - [80, {11.08: complies, 11.06: fails}]
      - [90, {30: needs_judgement}]

  - {rule: stagger, name: A left-right stagger is 50 m, street: {length: 400}, plus: &stagger {streets: [{name: B}, {name: C}], intersections: [[A, B, 100, left], [A, C, X, right]]}, expect: {150: complies, 149.9: fails, 80: absent}}
  - {rule: close_intersections, name: A shorter right-left stagger is for the engineer, street: {length: 400}, plus: *stagger, expect: {50: absent, 50.1: needs_judgement}}
