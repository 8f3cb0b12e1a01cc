editions: [coffs-harbour-0041@2009, swan-d1@2008]
street: {class: level_1}
cases:
  - rule: approach_grade
    name: A short easy grade before a steep one is for the engineer
    street: {class: level_2, profile: [[0, 0], [X, 0.1], [100, 14]]}
    expect: {9: needs_judgement, 10: complies}
  - rule: turning_grade
    name: A vertical curve that is still steep in the turning area is for the engineer
    street: {class: level_2, turning_area: circle, turning_radius: 9, profile: [[0, 0], [80, 12, X], [100, 12.8]]}
    expect: {20: complies, 40: needs_judgement}
  - rule: curve_radius
    name: Curves with no straight between need 160 m at 60 km/h
    street: {class: level_3, plan: {elements: [{arc: 50, radius: X, turn: left}, {arc: 50, radius: 160, turn: right}, {arc: 50, radius: 160, turn: left}]}}
    expect: {160: complies, 159: departure}
  - rule: min_sag_length
    name: A lopsided sag does not pass on its whole length
    street: {class: level_2, length: 200, profile: [[0, 1], [100, 0, 25, X], [200, 1]]}
    expect: {12.5: complies, 1: needs_judgement}
  - rule: slow_combined_crests
    name: Easy crests close together on a slow street are followed to the 60 km/h distance
    street: {class: level_2, length: 500, profile: [[0, 0], [200, 2, 20], [240, 2, 20], [500, X]]}
    expect: {-0.6: complies}
  - rule: kerb_return_path
    name: The truck mounts a small return between narrow streets, and keeps its side on wide ones
    street: {class: level_2, carriageway_width: X}
    main: {class: level_2, carriageway_width: X}
    meeting: {kerb_radius: 8}
    expect: {3.5: fails, 7: needs_judgement, 12: complies}
  - rule: turning_moves
    name: A truck 6.85 m between axles turns in one move on 12.5 m, and not in three on 7 m
    street: {turning_area: circle, turning_radius: X}
    expect: {12.5: complies, 7: departure}
