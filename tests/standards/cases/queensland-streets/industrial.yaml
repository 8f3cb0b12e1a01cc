editions: [1993-commentary]
setting: industrial
cases:
  - {rule: industrial_catchment, name: An access street serves 8 ha, street: {uses: &land {industry: X}}, expect: {8: complies, 8.01: fails}}
  - {rule: industrial_catchment, name: A collector serves 30 ha, street: {class: collector, uses: *land}, expect: {30: complies, 30.01: fails}}
  - {rule: industrial_catchment, name: A lot with no uses is industry over its area, plus: {lots: [{name: "1", street: A, chainage: 20, area: X}]}, expect: {80000: complies, 81000: fails, null: needs_information}}
  - {rule: industrial_volume, name: "The example of 9.4: 30 ha fill 12,000 vehicles", street: {class: collector, uses: *land}, expect: {30: complies, 30.01: departure}}
  - {rule: industrial_design_speed, name: "60 km/h is the least, or 30 on an access street", street: {design_speed: X}, expect: {70: complies, 60: complies, 59: departure, 30: departure, 29: fails}}
  - {rule: industrial_design_speed, name: A collector has no such relief, street: {class: collector, design_speed: X}, expect: {59: fails}}
  - {rule: industrial_parking_lanes, name: Both sides have a parking lane, street: {parking_lanes: X}, expect: {2: complies, 1: fails}}
  - {rule: industrial_parking_lane_width, name: Of 2.5 m, street: {parking_lanes: 2, parking_lane_width: X}, expect: {2.5: complies, 2.49: fails}}
  - {rule: industrial_parking_lane_width, name: Or 3.5 m on a collector, street: {class: collector, parking_lanes: 2, parking_lane_width: X}, expect: {3.5: complies, 3.49: fails}}
  - {rule: industrial_moving_width, name: Two moving lanes take 7 m, street: {carriageway_width: X, parking_lanes: 2, parking_lane_width: 3}, expect: {13: complies, 12.9: fails}}
  - {rule: industrial_carriageway, name: An access street is 12 m, street: {carriageway_width: X}, expect: {12: complies, 11.99: fails}}
  - {rule: industrial_carriageway, name: A collector is 14 m, street: {class: collector, carriageway_width: X}, expect: {14: complies, 13.99: fails}}
  - {rule: industrial_crossfall, name: Crossfall is 3% at most, street: {crossfall: X}, expect: {3: complies, 3.01: fails}}
  - {rule: industrial_crown, name: Streets fall both ways, street: {crossfall_type: X}, expect: {crown: complies, one_way: fails}}
  - {rule: industrial_kerb, name: Kerbs are barrier, street: {kerb: X}, expect: {barrier: complies, driveover: fails}}
  - {rule: industrial_verge, name: Verges are 4 m, street: {verge_width: X}, expect: {4: complies, 3.99: fails}}
  - {rule: industrial_verge, name: Or 5 m with a dual-use path, street: {verge_width: X, dual_use_path_width: 2.5}, expect: {5: complies, 4.99: fails}}
  - {rule: industrial_verge_crossfall, name: They fall at 1 in 10, street: {verge_crossfall: X}, expect: {10: complies, 10.1: fails}}
  - {rule: industrial_access_grade, name: Lots are entered at 1 in 8, street: {access_grade: X}, expect: {12.5: complies, 12.6: fails}}
  - {rule: industrial_footpaths, name: A collector has a footpath, street: {class: collector, footpaths: X}, expect: {1: complies, 0: fails}}
  - {rule: industrial_reserve, name: An access street's reserve is 20 m, street: {reserve_width: X}, expect: {20: complies, 19.99: fails}}
  - {rule: industrial_reserve, name: A collector's is 22 m, street: {class: collector, reserve_width: X}, expect: {22: complies, 21.99: fails}}
  - {rule: industrial_grade, name: "Streets climb at 6%, and at 10% at worst", street: {profile: &climb [[0, 0], [100, X]]}, expect: {6: complies, 6.01: departure, 10: departure, 10.01: fails}}
  - {rule: industrial_grade, name: A collector at 8%, street: {class: collector, profile: *climb}, expect: {8: departure, 8.01: fails}}
  - {rule: industrial_approach_grade, name: An intersection is approached at 3%, street: {profile: *climb}, expect: {3: complies, 3.01: fails, -3.01: fails}}
  - {rule: industrial_curve_radius, name: A crowned curve is of 100 m or at worst 93 m, street: {plan: &curve {elements: [{arc: 30, radius: X, turn: left}]}}, expect: {100: complies, 99.9: departure, 93: departure, 92.9: fails}}
  - {rule: industrial_curve_radius, name: Superelevated it may be 80 m, street: {plan: {elements: [{arc: 30, radius: X, turn: left, superelevation: 2.5}]}}, expect: {80: departure, 79.9: fails}}
  - {rule: industrial_curve_radius, name: "The example of 9.10: 22 m at 30 km/h", street: {design_speed: 30, plan: *curve}, expect: {25: complies, 22: departure, 21.9: fails}}
  - {rule: industrial_curve_radius, name: 70 km/h is beyond the table, street: {design_speed: 70, plan: *curve}, expect: {300: needs_judgement, 90: needs_judgement}}
  - {rule: industrial_curve_widening, name: Each of four lanes gains 0.5 m to 40 m, street: {plan: {elements: [{arc: 30, radius: 40, turn: left, widening: X}]}}, expect: {2: complies, 1.99: fails}}
  - {rule: industrial_curve_widening, name: And 0.25 m to 80 m, street: {plan: {elements: [{arc: 30, radius: X, turn: left, widening: 1}]}}, expect: {40: fails, 40.1: complies, 80: complies, 80.1: absent}}
  - {rule: industrial_hierarchy_link, name: An access street keeps off major roads, main: {class: X}, expect: {collector: complies, sub_arterial: departure}}
  - {rule: industrial_spacing, name: On a collector a left-right stagger is 150 m, street: &spine {class: collector, length: 400}, plus: {streets: &two [{name: B}, {name: C}], intersections: [[A, B, 100, left], [A, C, X, right]]}, expect: {250: complies, 249: departure, 40: complies, 41: departure}}
  - {rule: industrial_spacing, name: And the same side 100 m, street: *spine, plus: {streets: *two, intersections: [[A, B, 100, left], [A, C, X, left]]}, expect: {200: complies, 199: departure}}
  - rule: industrial_approach_straight
    name: A side street runs straight for 20 m past its kerb return, which ends 7 + 12 m out
    main: {carriageway_width: 14}
    street: {carriageway_width: 12, plan: {elements: [{straight: X}, {arc: 30, radius: 100, turn: left}]}}
    meeting: {kerb_radius: 12}
    expect: {39: complies, 38.9: fails}
  - {rule: industrial_kerb_radius, name: Kerb returns are 12 m, meeting: {kerb_radius: X}, expect: {12: complies, 11.9: fails}}
  - {rule: industrial_special_kerb_radius, name: A collector's need their own design, street: {class: collector}, meeting: {kerb_radius: X}, expect: {12: needs_judgement, 11.9: fails}}
  - {rule: industrial_truncation, name: Corners are cut 8 m each way, meeting: {truncation: X}, expect: {11.32: complies, 11.3: fails}}
  - {rule: industrial_turning_area, name: Trucks turn in one movement, street: {turning_area: X}, expect: {circle: complies, three_point: fails}}
  - {rule: industrial_turning_radius, name: An open circle is of 12.5 m, street: {turning_area: circle, turning_radius: X}, expect: {12.5: complies, 12.4: fails}}
  - {rule: industrial_turning_radius, name: With an island 17.5 m, street: {turning_area: island, turning_radius: X}, expect: {17.5: complies, 17.4: fails}}
  - {rule: industrial_turning_entry, name: Kerbs curve in on 20 m, street: {turning_area: circle, turning_entry_radius: X}, expect: {20: complies, 19.9: fails}}
  - {rule: industrial_turning_straight, name: With a 15 m straight, street: {turning_area: circle, turning_approach_straight: X}, expect: {15: complies, 14.9: fails}}
  - {rule: leg_length, name: Speed is not held down, street: {plan: {elements: [{straight: X}]}}, expect: {500: absent}}
  - rule: kerb_return_path
    name: A 12 m return takes the semi-trailer on its own side of two 12 m carriageways
    street: {carriageway_width: X}
    main: {carriageway_width: X}
    meeting: {kerb_radius: 12}
    expect: {12: complies, 8: needs_judgement, 4: fails}
