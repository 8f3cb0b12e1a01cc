editions: ["1993", 1993-commentary]
cases:
  - {rule: intersection_angle, name: Streets meet at 70 degrees or more, meeting: {angle: X}, expect: {70: complies, 110: complies, 69.99: fails, 110.01: fails, null: needs_information}}
  - {rule: intersection_angle, name: A roundabout may be skewed, meeting: {angle: 50, control: X}, expect: {roundabout: absent}}
  - {rule: intersection_control, name: A crossroads is controlled, meeting: {side: both, control: X}, expect: {roundabout: complies, signals: complies, give_way: fails}}
  - {rule: intersection_control, name: Two opposite T-junctions are a crossroads, plus: {streets: [{name: B}], intersections: [[Main Road, B, X, right]]}, expect: {1000: fails, 1040: complies}}
  - {rule: local_signals, name: Signals are not for residential streets, editions: [1993-commentary], plus: {streets: [{name: B}], intersections: [[A, B, 50, both, {control: X}]]}, expect: {signals: needs_judgement, roundabout: absent}}
  - {rule: intersection_spacing, name: Side streets on one side are 60 m apart, street: {class: collector, length: 400}, plus: &same {streets: &two [{name: B}, {name: C}], intersections: [[A, B, 100, left], [A, C, X, left]]}, expect: {160: complies, 159.9: departure}}
  - {rule: intersection_spacing, name: On opposite sides 40 m, street: {length: 400}, plus: &opposite {streets: *two, intersections: [[A, B, 100, right], [A, C, X, left]]}, expect: {140: complies, 139.9: departure, 60.1: departure}}
  - {rule: intersection_spacing, name: On a trunk collector 100 m, street: &trunk {class: trunk_collector, length: 400}, plus: *same, expect: {200: complies, 199.9: departure}}
  - {rule: intersection_spacing, name: And 60 m, street: *trunk, plus: *opposite, expect: {160: complies, 159.9: departure}}
  - {rule: major_road_spacing, name: A sub-arterial averages 300 m, main: {class: sub_arterial}, plus: &second {streets: [{name: B}], intersections: [[Main Road, B, X, left]]}, expect: {1300: complies, 1299: departure}}
  - {rule: major_road_spacing, name: An arterial 500 m, main: {class: arterial}, plus: *second, expect: {1500: complies, 1499: departure}}
  - {rule: existing_road_class, name: The class of an existing road is asked for, main: {class: X}, expect: {null: needs_information, arterial: information}}
  - rule: roundabout_spacing
    name: Three roundabouts are 70 m apart
    street: {class: collector, length: 400}
    plus: {streets: [{name: B}, {name: C}, {name: D}], intersections: [[A, B, 100, left, &round {control: roundabout}], [A, C, 200, left, *round], [A, D, X, left, *round]]}
    expect: {270: complies, 269: departure}
  - {rule: hierarchy_link, name: "An access place meets the next class, or the one above at worst", main: {class: X}, street: {class: access_place}, expect: {access_street: complies, collector: departure, trunk_collector: fails}}
  - {rule: hierarchy_link, name: A collector may meet a sub-arterial, main: {class: X}, street: {class: collector}, expect: {sub_arterial: complies, arterial: fails}}
  - rule: approach_straight
    name: A side street runs straight for 10 m past its kerb return, which ends 3.75 + 6 m out
    main: {carriageway_width: 7.5}
    street: {carriageway_width: 5.5, plan: &approach {elements: [{straight: X}, {arc: 30, radius: 50, turn: left}]}}
    meeting: {kerb_radius: 6}
    expect: {19.75: complies, 19.7: fails}
  - {rule: approach_straight, name: With no kerb return given it can fail but not pass, street: {plan: *approach}, expect: {9: fails, 30: needs_information}}
  - {rule: entry_width, name: A single lane widens to 5.5 m, street: {lanes: 1}, meeting: {entry_width: X}, expect: {5.5: complies, 5.49: fails}}
  - {rule: kerb_radius, name: Kerb returns are 6 m, meeting: {kerb_radius: X}, expect: {6: complies, 5.99: fails}}
  - {rule: kerb_radius, name: On a trunk collector 8 m, main: {class: trunk_collector}, meeting: {kerb_radius: X}, expect: {8: complies, 7.99: fails}}
  - {rule: skew_kerb_radius, name: A skew needs a turning template, meeting: {angle: 80, kerb_radius: X}, expect: {6: needs_judgement, 5.99: fails}}
  - {rule: truncation, name: Corners are cut by a 3.5 m chord, meeting: {truncation: X}, expect: {3.5: complies, 3.49: departure}}
  - {rule: turning_area, name: A dead end has a turning area, street: {uses: {house: 5}, turning_area: X}, expect: {three_point: complies, circle: complies, none: fails, null: needs_information}}
  - {rule: turning_area, name: Four lots may go without, street: {uses: {house: X}, turning_area: none}, expect: {4: departure, 5: fails}}
  - {rule: turning_radius, name: A circle is 16 m across, editions: ["1993"], street: &circle {turning_area: circle, turning_radius: X}, expect: {8: complies, 7.99: departure}}
  - {rule: turning_radius, name: "18 m for a truck, and 15 m for a car", editions: [1993-commentary], street: *circle, expect: {9: complies, 8.99: departure, 7.5: departure, 7.49: fails}}
  - {rule: turning_entry_radius, name: Kerbs curve in on 15 m, editions: [1993-commentary], street: {turning_area: circle, turning_entry_radius: X}, expect: {15: complies, 14.9: fails}}
  - {rule: turning_clearance, name: Turning arms stop 2.5 m short, street: {turning_area: three_point, turning_clearance: X}, expect: {2.5: complies, 2.49: fails}}
