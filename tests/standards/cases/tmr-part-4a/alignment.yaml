editions: [2025-09]
cases:
  - {rule: tangent_point_time, name: A tangent point is 2 s away, meeting: {speed: 90, tangent_distance: X}, expect: {50: complies, 49.8: departure, null: needs_information}}
  - rule: tangent_point_time
    name: The plan gives the tangent point, on either side
    main: {length: null, plan: {elements: [{straight: X}, {arc: 900, radius: 2000, turn: left}]}}
    meeting: {speed: 90}
    expect: {950: complies, 951: departure, 1049: departure, 1050: complies}
  - {rule: tangent_point_time, name: A straight road has none, main: {length: null, plan: {elements: [{straight: X}]}}, meeting: {speed: 90}, expect: {2000: absent}}
  - rule: major_road_grade
    name: The major road is under 3%, and 6% at most
    meeting: {major_grade: X}
    expect: {2.99: complies, 3: needs_judgement, 3.01: departure, 6: departure, 6.01: fails, -2.99: complies, -3.01: departure, -6.01: fails, null: needs_information}
  - {rule: major_road_grade, name: The profile gives the grade, main: {profile: [[0, 0], [2000, X]]}, expect: {58: complies, 62: departure, -122: fails}}
  - rule: major_road_grade
    name: A curve from level to 10% is at 4% two fifths of the way along
    main: {profile: [[0, 0], [1020, 0, X], [2000, 98]]}
    expect: {40: complies, 200: departure}
  - {rule: major_road_grade, name: Only a state road is checked, main: {state_road: X}, meeting: {major_grade: 7}, expect: {true: fails, false: absent}}

  # 2 × 60 / 3.6 + 60² / (254 × 0.36) = 72.7, and 122.7 with 3 s more. Falling at 6%, they are 80.6 and 130.6.
  - {rule: approach_sight_distance, name: A level approach at 60 km/h needs 73 m, meeting: {sight: {approach: X, minor_speed: 60, minor_grade: 0}}, expect: {73: complies, 72.6: fails, null: needs_information}}
  - {rule: approach_sight_distance, name: A falling approach needs more, meeting: {sight: {approach: 73, minor_speed: 60, minor_grade: X}}, expect: {6: complies, -6: fails, -40: needs_judgement, null: needs_information}}
  - {rule: safe_intersection_sight_distance, name: A level road at 60 km/h needs 123 m, meeting: {speed: 60, major_grade: 0, sight: {safe_intersection: X}}, expect: {123: complies, 122.6: fails, null: needs_information}}
  - {rule: safe_intersection_sight_distance, name: One approach is downhill on any grade, meeting: {speed: 60, major_grade: X, sight: {safe_intersection: 130}}, expect: {5: complies, 6: fails, -6: fails, null: needs_information}}
  - {rule: safe_intersection_sight_distance, name: A hill just before a level intersection counts, main: {profile: [[0, X], [990, 0], [2000, 0]]}, meeting: &level {speed: 60, sight: {safe_intersection: 123}}, expect: {59.4: fails, -59.4: complies}}
  - {rule: safe_intersection_sight_distance, name: So does one just after it, main: {profile: [[0, 0], [X, 0], [2000, 60]]}, meeting: *level, expect: {1010: fails, 1200: complies}}
  - {rule: safe_intersection_sight_distance, name: It applies at signals but not at a roundabout, meeting: {control: X, speed: 60, major_grade: 0, sight: {safe_intersection: 100}}, expect: {signals: fails, roundabout: absent}}
  - {rule: crossing_sight_distance, name: 6 s to cross at 60 km/h needs 100 m, meeting: {speed: 60, sight: {crossing: X, crossing_length: 7.2}}, expect: {100: complies, 99.9: fails, null: needs_information}}
  - {rule: crossing_sight_distance, name: With no crossing there is nothing to check, meeting: {speed: 60, sight: {crossing: X}}, expect: {null: absent, 100: needs_information}}
