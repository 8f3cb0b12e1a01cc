editions: [2025-09]
cases:
  - {rule: right_turn_treatment, name: Two lanes need a BAR, meeting: &two {major_lanes: 2, right_turn: X}, expect: {BAR: complies, CHR(S): complies, CHR: complies, SR: fails, MNR: fails, AUR: fails, null: needs_information}}
  - {rule: right_turn_treatment, name: Four lanes need a CHR(S), meeting: {major_lanes: 4, right_turn: X}, expect: &multilane {CHR(S): complies, CHR: complies, BAR: fails, MNR: fails, AUR: fails}}
  - {rule: right_turn_treatment, name: So do six, meeting: {major_lanes: 6, right_turn: X}, expect: *multilane}
  - {rule: right_turn_treatment, name: Other numbers of lanes are not covered, meeting: {major_lanes: X, right_turn: CHR}, expect: {3: needs_judgement, 8: needs_judgement, null: needs_information}}
  - {rule: right_turn_treatment, name: It concerns unsignalised intersections, meeting: {major_lanes: 2, right_turn: SR, control: X}, expect: {signals: absent, roundabout: absent}}
  - {rule: left_turn_treatment, name: Two lanes need a BAL, meeting: {major_lanes: 2, left_turn: X}, expect: {BAL: complies, AUL(S): complies, AUL: complies, CHL: complies, SL: fails}}
  - {rule: left_turn_treatment, name: So do six, meeting: {major_lanes: 6, left_turn: X}, expect: {BAL: complies, SL: fails}}
  - {rule: preferred_right_turn, name: A CHR(S) is preferred, meeting: *two, expect: {CHR(S): complies, CHR: complies, BAR: departure}}
  - {rule: preferred_left_turn, name: An AUL(S) is preferred, meeting: {left_turn: X}, expect: {AUL(S): complies, AUL: complies, CHL: complies, BAL: departure}}
  - {rule: auxiliary_right_turn, name: An AUR gives way to a CHR(S) at signals too, meeting: {control: signals, right_turn: X}, expect: {CHR(S): complies, CHR: complies, AUR: fails, BAR: absent}}
  - {rule: turning_share, name: Over half of an approach turns right, meeting: {flows: {through_approach: 100, through_opposing: 300, right: X, left: 0}}, expect: {100: absent, 101: needs_judgement}}
  - {rule: turning_share, name: Or left, meeting: {flows: {through_approach: 300, through_opposing: 100, right: 0, left: X}}, expect: {100: absent, 101: needs_judgement}}

  - {rule: two_way_lane_speed, name: A two-way lane is for 70 km/h or less, meeting: {speed: X, two_way_lane: &lane {width: 3.5}}, expect: {70: complies, 70.1: fails}}
  - {rule: two_way_lane_lanes, name: With two lanes each way at most, meeting: {major_lanes: X, two_way_lane: *lane}, expect: {4: complies, 5: fails}}
  - {rule: two_way_lane_area, name: In an urban area, main: {setting: X}, meeting: {two_way_lane: *lane}, expect: {residential: complies, industrial: complies, rural: fails}}
  - {rule: two_way_lane_clearance, name: It ends 10 m from a turn lane, meeting: {two_way_lane: {clearance: X}}, expect: {10: complies, 9.99: fails, null: needs_information}}
  - {rule: min_two_way_lane_width, name: It is 3 m wide, meeting: &width {two_way_lane: {width: X}}, expect: {3: complies, 2.99: departure}}
  - {rule: max_two_way_lane_width, name: And no more than 4.8 m, meeting: *width, expect: {4.8: complies, 4.81: departure}}

  - {rule: acceleration_lane_length, name: From 30 to 100 km/h up 2% takes 385 m times 1.2, meeting: {acceleration_lane: {length: X, entry_speed: 30, road_speed: 100, grade: 2}}, expect: {462: complies, 461.9: fails, null: needs_information}}
  - {rule: acceleration_lane_length, name: An added lane needs no length, meeting: {acceleration_lane: {length: 50, entry_speed: 30, road_speed: 100, grade: 2, added_lane: X}}, expect: {true: absent, false: fails}}
  - {rule: added_lane, name: At 110 km/h a steep rise needs an added lane, meeting: {acceleration_lane: {length: 5000, entry_speed: 80, road_speed: 110, grade: 3.01, added_lane: X}}, expect: {true: complies, false: fails}}
  - {rule: added_lane, name: Steep is over 3% uphill, meeting: {acceleration_lane: {length: 5000, entry_speed: 80, road_speed: 110, grade: X}}, expect: {3: absent, -6: absent, 7: fails}}
  - {rule: acceleration_lane_length, name: The grade is asked for, meeting: {acceleration_lane: {length: 5000, entry_speed: 80, road_speed: 110, grade: X}}, expect: {null: needs_information}}

  - {rule: right_turn_lane_width, name: "A right-turn lane is 3.5 m, and 2.5 m at worst", meeting: {right_turn: CHR, right_turn_lane_width: X}, expect: {3.5: complies, 3.49: departure, 2.5: departure, 2.49: fails, null: needs_information}}
  - {rule: adjacent_lane_width, name: A narrow one needs 3.5 m beside it, meeting: {right_turn_lane_width: 2.5, adjacent_lane_width: X}, expect: {3.5: complies, 3.49: fails, null: needs_information}}
  - {rule: adjacent_lane_width, name: Narrow is under 3 m, meeting: {right_turn_lane_width: X, adjacent_lane_width: 3.2}, expect: {3: absent, 2.99: fails}}
  - {rule: left_turn_width, name: A rural BAL is 6 m across, setting: rural, meeting: {left_turn: BAL, left_turn_width: X}, expect: {6: complies, 5.99: fails, null: needs_information}}
  - {rule: left_turn_width, name: An urban one has no such width, meeting: {left_turn: BAL, left_turn_width: X}, expect: {5: absent}}

  - {rule: constrained_major_aadt, name: A constrained left turn is off a road of 500 a day, setting: rural, meeting: &busy {constrained_left_turn: {major_aadt: X}}, expect: {500: complies, 501: fails, null: needs_information}}
  - {rule: constrained_minor_aadt, name: Into a road of 50 a day, setting: rural, meeting: {constrained_left_turn: {minor_aadt: X}}, expect: {50: complies, 51: fails}}
  - {rule: constrained_articulated, name: For one articulated vehicle a day, setting: rural, meeting: {constrained_left_turn: {articulated_vehicles: X}}, expect: {1: complies, 2: fails}}
  - {rule: constrained_clearance, name: With 2.5 m to spare, setting: rural, meeting: {constrained_left_turn: {clearance: X}}, expect: {2.5: complies, 2.49: fails}}
  - {rule: constrained_major_aadt, name: The rural limits pass no urban layout, meeting: *busy, expect: {500: absent}}
  - {rule: urban_constrained_left_turn, name: An urban one is left to the engineer, main: {setting: X}, meeting: {constrained_left_turn: {clearance: 3}}, expect: {residential: needs_judgement, rural: absent}}
