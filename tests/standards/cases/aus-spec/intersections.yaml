editions: [coffs-harbour-0041@2009, swan-d1@2008]
street: {class: level_1}
cases:
  - {rule: hierarchy_link, name: Streets that meet are within two levels, main: {class: X}, expect: {level_3: complies, level_4: departure}}
  - {rule: arterial_access, name: The two lowest classes keep off an access-controlled arterial, main: {class: arterial, access_controlled: true}, street: {class: X}, expect: {level_1: fails, level_2: fails, level_3: complies, level_4: complies}}
  - {rule: arterial_access, name: Whether an arterial is access controlled is asked, main: {class: arterial, access_controlled: X}, expect: {null: needs_information, false: absent}}
  - {rule: intersection_angle, name: Streets meet at 70 degrees or more, meeting: {angle: X}, expect: {70: complies, 110: complies, 69.99: fails, 110.01: fails}}
  - rule: intersection_control
    name: New streets meet at a T or a roundabout
    subject: A / B
    plus: {streets: [{name: B}], intersections: [[A, B, 50, Y, {control: X}]]}
    rows: [[left, {give_way: complies}], [both, {roundabout: complies, give_way: fails, signals: fails}]]
  - {rule: intersection_control, name: A crossroads on an existing road may have signals, meeting: {side: both, control: X}, expect: {signals: complies, give_way: fails}}
  - {rule: curve_side, name: A side street meets the outside of a curve, street: {plan: {elements: [{arc: 100, radius: 100, turn: left}]}}, plus: {streets: [{name: B}], intersections: [[A, B, 50, X]]}, expect: {right: complies, left: departure}}
  - {rule: bus_kerb_radius, name: A bus turns on a 7 m kerb, main: {bus_route: true}, street: {class: level_3, bus_route: true}, meeting: {kerb_radius: X}, expect: {7: complies, 6.99: fails}}
  - {rule: roundabout_speed, name: A roundabout is approached at under 50 km/h, meeting: {control: roundabout, approach_speed: X}, expect: {49.9: complies, 50: fails, null: needs_information}}
  - {rule: turning_head, name: Turning at a dead end is on the checklist, street: {class: X}, expect: {level_1: needs_judgement}}
