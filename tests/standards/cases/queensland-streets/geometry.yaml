editions: ["1993", 1993-commentary]
cases:
  - {rule: max_grade, name: "An access street climbs at 12%, and at 20% at worst", street: {profile: [[0, 0], [100, X]]}, expect: {12: complies, 12.01: departure, 20: departure, 20.01: fails}}
  - {rule: max_grade, name: A collector falls at 16% at worst, street: {class: collector, profile: [[0, X], [100, 0]]}, expect: {12: complies, 16: departure, 16.01: fails}}
  - {rule: max_grade, name: A bus route has no rule of its own at first, editions: ["1993"], street: {class: collector, bus_route: true, profile: [[0, 0], [100, X]]}, expect: {12: complies}}
  - {rule: bus_grade, name: A bus route climbs at 10%, editions: [1993-commentary], street: {class: collector, bus_route: true, profile: [[0, 0], [100, X]]}, expect: {10: complies, 10.01: fails}}
  - {rule: min_grade, name: A street drains at 0.3%, street: {profile: [[0, 0], [100, X]]}, expect: {0.3: complies, 0.29: fails, -0.29: fails, 0: fails}}
  - {rule: min_grade, name: A trunk collector drains at 0.4%, street: {class: trunk_collector, profile: [[0, 0], [100, X]]}, expect: {0.4: complies, 0.39: fails}}

  # With A = 20, L = A S² / 920 is 78.26 m for 60 m and 263.04 m for 110 m. With A = 16, 2 S - 920 / A is 22.5 m for 40 m.
  - {rule: crest_sight_distance, name: A collector sees 60 m, street: {class: collector, length: 300, profile: [[0, 0], [150, 15, X], [300, 0]]}, expect: {78.3: complies, 78.2: fails}}
  - {rule: crest_sight_distance, name: A trunk collector sees 110 m, street: {class: trunk_collector, length: 300, profile: [[0, 0], [150, 15, X], [300, 0]]}, expect: {263.1: complies, 262.9: fails}}
  - {rule: crest_sight_distance, name: An access street sees 40 m past a short curve, street: {length: 200, profile: [[0, 0], [100, 8, X], [200, 0]]}, expect: {22.5: complies, 22.4: fails}}
  - {rule: crest_sight_distance, name: "With no curve, sight distance is 460 / A, so A may be 11.5", street: {length: 200, profile: [[0, 0], [100, X], [200, 0]]}, expect: {5.75: complies, 5.76: fails}}
  - rule: crest_sight_distance
    name: Within a 20 km/h bend, 20 m is the absolute limit, which A = 24 gives with 1.67 m
    street: {plan: &hairpin {elements: [{straight: 90}, {arc: 20, radius: 10, turn: left}, {straight: 90}]}, profile: [[0, 0], [100, 12, X], [200, 0]]}
    expect: {1.7: departure, 1.6: fails}
  - {rule: combined_sight_distance, name: Two 40 m crests that touch act as one of 80 m, street: {class: collector, length: 300, profile: [[0, 0], [130, 13, X], [170, 13, X], [300, 0]]}, expect: {40: complies}}
  - {rule: combined_sight_distance, name: "Two 30 m crests give 61 m each, but 53 m together", street: {class: collector, length: 300, profile: [[0, 0], [130, 13, X], [160, 13, X], [300, -1]]}, expect: {30: fails}}
  - {rule: combined_sight_distance, name: Within a 20 km/h bend two crests need give only 20 m, street: {plan: *hairpin, profile: [[0, 0], [96, 9.6, X], [104, 9.6, X], [200, 0]]}, expect: {8: departure}}

  # From 1.15 m to the road surface with A = 10, 2 S - 230 / A is 17 m for 20 m and 7 m for 15 m.
  - rule: approach_sight_distance
    name: A driver sees the road at an intersection from 20 m
    subject: A
    street: {length: 200, profile: [[0, 0], [100, 5, X], [200, 0]]}
    plus: &side_street {streets: [{name: B}], intersections: [[A, B, 110, left]]}
    expect: {17: complies, 16.9: fails}
  - {rule: approach_sight_distance, name: Within a 20 km/h bend 10 m will do, subject: A, street: {plan: *hairpin, profile: [[0, 0], [100, 5, X], [200, 0]]}, plus: *side_street, expect: {10: departure}}
  - {rule: approach_sight_distance, name: A crest far from any intersection is not asked, street: {length: 200, profile: [[0, 0], [100, 5, X], [200, 0]]}, expect: {10: absent}}
  - {rule: intersection_crest, name: A street that gives way needs only stopping distance, editions: [1993-commentary], street: {length: 115, profile: [[0, 0], [15, 0.75, X], [115, -4.25]]}, expect: {17: complies, 16.9: departure, 7: departure, 6.9: fails}}

  - {rule: crest_radius, name: A crest is of 44 m radius at least, editions: ["1993"], street: {length: 200, profile: [[0, 0], [100, 25, X], [200, 0]]}, expect: {22: complies, 21.9: fails}}
  - {rule: crest_radius, name: The bonnet limits a crest to 100 m, editions: [1993-commentary], street: {length: 200, profile: [[0, 0], [100, 5, X], [200, 0]]}, expect: {10: complies, 9.9: fails}}
  - {rule: sag_radius, name: A sag at 30 km/h is of 185 m, editions: ["1993"], street: &dip {length: 200, profile: [[0, 5], [100, 0, X], [200, 5]]}, expect: {18.5: complies, 18.4: fails, 0: fails}}
  - {rule: sag_radius, name: Within a 20 km/h bend 55 m will do, editions: ["1993"], street: {plan: *hairpin, profile: [[0, 5], [100, 0, X], [200, 5]]}, expect: {5.5: departure, 5.4: fails}}
  - {rule: sag_radius, name: "The commentary wants 250 m, and keeps 185 m as absolute", editions: [1993-commentary], street: *dip, expect: {25: complies, 24.9: departure, 18.5: departure, 18.4: fails}}
  - {rule: sag_radius, name: A collector's are 600 m and 360 m, editions: [1993-commentary], street: {<<: *dip, class: collector}, expect: {60: complies, 59.9: departure, 36: departure, 35.9: fails}}
  - {rule: intersection_sag, name: "The commentary's example: 10% of change needs 5 m", editions: [1993-commentary], street: {length: 110, profile: [[0, 0], [10, -0.3, X], [110, 6.7]]}, expect: {5: complies, 4.9: fails}}
  - {rule: min_crest_length, name: A crest looks right at 20 m, street: {length: 200, profile: [[0, 0], [100, 1, X], [200, 0]]}, expect: {20: complies, 19.9: departure}}
  - {rule: min_sag_length, name: A collector's sag looks right at 25 m, street: {<<: *dip, class: collector}, expect: {25: complies, 24.9: departure}}
  - {rule: min_sag_length, name: A trunk collector's at 30 m, street: {<<: *dip, class: trunk_collector}, expect: {30: complies, 29.9: departure}}
  - {rule: vertical_curve_needed, name: Any change of grade wants a curve, street: {length: 200, profile: [[0, 0], [100, 1, X], [200, 2.1]]}, expect: {20: complies, 0: departure}}
  - {rule: vertical_curve_overlap, name: Curves may touch but not overlap, street: {length: 300, profile: [[0, 0], [100, 2, 60], [150, 1, X], [300, 4]]}, expect: {40: complies, 40.1: fails}}

  - {rule: curve_radius, name: An access street turns on 10 m, street: {plan: &curve {elements: [{arc: 12, radius: X, turn: left}]}}, expect: {10: complies, 9.99: fails}}
  - {rule: curve_radius, name: A collector turns on 15 m, street: {class: collector, plan: *curve}, expect: {15: complies, 14.99: fails}}
  - {rule: curve_radius, name: No radius is given for a trunk collector, street: {class: trunk_collector, plan: *curve}, expect: {50: needs_judgement}}
  - {rule: curve_radius, name: Spirals with no arc between are judged where they meet, street: {plan: {elements: [{spiral: 8, radii: [null, X], turn: left}, {spiral: 8, radii: [X, null], turn: left}]}}, expect: {10: complies, 9: fails}}
  - {rule: curve_widening, name: Half a metre serves from 20 m to 30 m, street: {plan: {elements: [{arc: 12, radius: X, turn: left, widening: 0.5}]}}, expect: {19.99: fails, 20: complies, 30: complies, 30.01: absent}}
  - {rule: curve_widening, name: Under 20 m takes a metre, street: {plan: {elements: [{arc: 12, radius: 15, turn: left, widening: X}]}}, expect: {1: complies, 0.99: fails, null: needs_information}}

  # Seeing 60 m round a 40 m radius takes 40 (1 - cos 0.75) = 10.73 m clear.
  - rule: horizontal_sight_distance
    name: A 40 km/h bend needs 60 m along the centreline
    street: {class: collector, plan: {elements: [{straight: 50}, {arc: 70, radius: 40, turn: left, sight_clearance: X}, {straight: 50}]}, profile: [[0, 0], [170, 1.7]]}
    expect: {10.74: complies, 10.72: fails}
