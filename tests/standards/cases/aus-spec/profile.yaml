editions: [coffs-harbour-0041@2009, swan-d1@2008]
street: {class: level_1}
cases:
  - {rule: approach_grade, name: A side street meets at 4% at most, street: {profile: &climb [[0, 0], [100, X]]}, expect: {4: complies, 4.01: fails, -4.01: fails}}
  - {rule: turning_grade, name: A turning circle is flatter than 5%, street: {turning_area: circle, profile: *climb}, expect: {4.99: complies, 5: fails}}
  - {rule: steep_length, name: A 17% grade runs 150 m at most, street: {plan: {elements: [{straight: X}]}, profile: [[0, 0], [X, Y]]}, rows: [[25.5, {150: complies, 150.1: fails}]]}
  - {rule: steep_length, name: A steep grade keeps off curves, street: {plan: {elements: [{arc: 100, radius: 200, turn: left}]}, profile: *climb}, expect: {12: absent, 17: fails}}
  - {rule: steep_length, name: With no plan it is not known to be straight, street: {profile: *climb}, expect: {17: needs_information}}

  - {rule: vertical_curve_needed, name: A change of over 1% takes a curve, street: {length: 200, profile: [[0, 0], [100, 1], [200, X]]}, expect: {3: complies, 3.01: fails, 1: complies, 0.99: fails}}
  - {rule: vertical_curve_overlap, name: Curves may touch but not overlap, street: {length: 300, profile: [[0, 0], [100, 2, 60], [150, 1, X], [300, 4]]}, expect: {40: complies, 40.1: fails}}
  - rule: min_sag_length
    name: A sag has a least length for its class
    street: &dip {class: Y, length: 200, profile: [[0, 5], [100, 0, X], [200, 5]]}
    rows:
      - [level_1, {25: complies, 24.9: fails}]
      - [level_2, {25: complies, 24.9: fails}]
      - [level_3, {35: complies, 34.9: fails}]
      - [level_4, {50: complies, 49.9: fails}]
  - rule: junction_sag_length
    name: At a junction a sag may be shorter
    street: {class: Y, length: 125, profile: [[0, 0.75], [25, 0, X], [125, 3]]}
    rows:
      - [level_1, {25: complies, 24.9: departure, 6: departure, 5.9: fails}]
      - [level_2, {25: complies, 24.9: departure, 6: departure, 5.9: fails}]
      - [level_3, {35: complies, 34.9: departure, 12: departure, 11.9: fails}]
      - [level_4, {50: complies, 49.9: departure, 20: departure, 19.9: fails}]
  - {rule: max_sag_length, name: A sag drains if no longer than 15 times its change of grade, street: *dip, rows: [[level_1, {150: complies, 150.1: departure}]]}

  # With A = 10, L = v² / (10 a). At 60 km/h that is 56.6 m for 0.05 g and 28.3 m for 0.10 g; at 40 km/h, 25.2 m and 12.6 m.
  - rule: sag_comfort
    name: A sag rides at 0.05 g, and 0.10 g at worst
    street: *dip
    rows:
      - [level_3, {56.7: complies, 56: departure, 28.4: departure, 28.1: fails}]
      - [level_2, {25.2: complies, 24.9: departure, 12.6: departure, 12.5: fails}]

  - rule: crest_coordination
    name: A bend over a crest is longer than the crest
    street: {plan: {elements: [{straight: 70}, {arc: 60, radius: 100, turn: left}, {straight: 70}]}, profile: [[0, 0], [100, 2, X], [200, 0]]}
    expect: {59: complies, 61: departure}
  - {rule: junction_at_crest, name: A side street at a crest is for the engineer, subject: A, street: {length: 400, profile: [[0, 0], [200, 4, 40], [400, 0]]}, plus: {streets: [{name: B}], intersections: [[A, B, X, left]]}, expect: {200: needs_judgement, 300: absent}}
  - {rule: crest_sight_distance, name: Above 80 km/h the engineer decides, street: {class: level_4, design_speed: X, length: 1000, profile: [[0, 0], [500, 5, 800], [1000, 0]]}, expect: {80: complies, 81: needs_judgement}}
