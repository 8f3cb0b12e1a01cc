tables:
  - key: alignment
    title: Alignment through the intersection
    source: 2.2.1 and 2.2.2
    columns: [{name: tangent_time, unit: s}, {name: grade, unit: "%"}, {name: steepest_grade, unit: "%"}]
    rows: [[2, 3, 6]]

  - key: stopping
    title: Stopping
    source: Austroads Part 4A
    provenance: second-hand
    note: Sight distance is t V / 3.6 + V² / (254 (d + 0.01 a)), for cars. Safe intersection sight distance adds the observation time to t.
    columns: [{name: reaction_time, unit: s}, {name: deceleration}, {name: observation_time, unit: s}]
    rows: [[2, 0.36, 3]]

  - key: crossing
    title: Crossing on foot
    source: Austroads Part 4A, and 3.3
    provenance: second-hand
    note: The speed is the supplement's for signals. Its use for sight distance, as crossing time × V / 3.6, is second-hand. Elderly pedestrians may manage only 0.8 m/s.
    columns: [{name: walking_speed, unit: m/s}]
    rows: [[1.2]]

  - key: lane_shares
    title: Share of a through flow in the nearest lane
    source: Figure A.11(b)
    keys: [{name: major_lanes, unit: lanes}]
    columns: [{name: share, unit: "%"}]
    rows: [[2, 100], [4, 50], [6, 33]]

  - key: least_treatments
    title: Least turn treatments
    source: "4.3"
    note: Each list starts with the least allowed.
    keys: [{name: major_lanes, unit: lanes}]
    columns: [{name: right}, {name: left}]
    rows:
      - [2, [BAR, CHR(S), CHR], &left [BAL, AUL(S), AUL, CHL]]
      - [[4, 6], [CHR(S), CHR], *left]

  - key: preferred_treatments
    title: Preferred least treatments on major roads
    source: 4.3 and 7.2.2
    columns: [{name: right}, {name: left}, {name: in_place_of_auxiliary}]
    rows: [[[CHR(S), CHR], [AUL(S), AUL, CHL], [CHR(S), CHR]]]

  - &warrants
    key: normal_warrants
    title: Warrant curves for new intersections
    source: Austroads Guide to Traffic Management, Part 6
    provenance: second-hand
    note: Give points along curves 1 and 2 for each band of speed, named by its top speed. A turning flow above a curve warrants the next treatment. Both curves are needed, and any other is ignored.
    keys:
      - {name: speed, unit: km/h, between: higher, below: nearest}
      - {name: curve}
      - {name: major_flow, unit: veh/h, between: interpolate}
    columns: [{name: turning_flow, unit: veh/h}]

  - {<<: *warrants, key: extended_warrants, title: Warrant curves for constrained sites, source: Figure A.11(a)}

  - key: warranted_treatments
    title: Treatment for the curves passed
    source: A.11, notes 1 and 2
    keys: [{name: turn}, {name: major_lanes, unit: lanes}, {name: curves_passed, between: lower, above: nearest}]
    columns: [{name: allowed}]
    across: [0, 1, 2]
    rows:
      - [right, 2, [BAR, CHR(S), CHR], [CHR(S), CHR], CHR]
      - [right, [4, 6], [CHR(S), CHR], [CHR(S), CHR], CHR]
      - [left, [2, 4, 6], *left, [AUL(S), AUL, CHL], [AUL, CHL]]

  - key: safety_benefit
    title: Safety benefit formula
    source: Commentary 10
    columns: [{name: constant}, {name: crash_cost, unit: $}, {name: turning_power}, {name: major_power}, {name: speed_power}]
    rows: [[2.75e-12, 38974, 0.406, 0.912, 2.94]]

  - key: treatment_terms
    title: Term for each turn treatment
    source: Commentary 10
    keys: [{name: treatment}]
    columns: [{name: term}]
    rows: [[MNR, 4.59], [BAR, 3.83], [[CHR(S), CHR], 0], [BAL, 0.666], [[AUL(S), AUL], 0.0493]]

  - key: two_way_lanes
    title: Two-way right-turn lanes
    source: "4.4"
    columns: [{name: speed, unit: km/h}, {name: lanes, unit: lanes}, {name: area}, {name: clearance, unit: m}, {name: narrowest, unit: m}, {name: widest, unit: m}]
    rows: [[70, 4, urban, 10, 3, 4.8]]

  - key: acceleration_lengths
    title: Acceleration lanes on the level
    source: Table 5.3.2(a)
    note: A 0 is a dash in the source, where no acceleration is needed. Between rows the faster road is taken, and between columns the slower entry.
    keys: [&road {name: road_speed, unit: km/h, between: higher}, &entry {name: entry_speed, unit: km/h, between: lower}]
    columns: [{name: length, unit: m}]
    across: &entries [0, 20, 30, 40, 50, 60, 70, 80]
    rows:
      - [50, 70, 60, 50, 30, 0, 0, 0, 0]
      - [60, 100, 95, 85, 65, 35, 0, 0, 0]
      - [70, 140, 135, 125, 105, 75, 45, 0, 0]
      - [80, 215, 205, 195, 175, 150, 115, 75, 0]
      - [90, 300, 295, 280, 265, 235, 200, 160, 90]
      - [100, 405, 395, 385, 365, 340, 305, 265, 195]
      - [110, 600, 590, 580, 560, 535, 500, 460, 385]

  - key: acceleration_minimums
    title: Least desirable acceleration lanes
    source: Table 5.3.2(a)
    keys: [*road]
    columns: [{name: four_seconds, unit: m}, {name: merge, unit: m}, {name: length, unit: m}]
    rows:
      - [50, 55, 50, 105]
      - [60, 65, 60, 125]
      - [70, 80, 70, 150]
      - [80, 90, 80, 170]
      - [90, 100, 90, 190]
      - [100, 110, 100, 210]
      - [110, 120, 105, 225]

  - key: acceleration_grades
    title: Grades for acceleration lanes
    source: Tables 5.3.2(a) and (b), notes
    columns: [{name: level, unit: "%"}, {name: unreachable}]
    rows: [[1, added_lane]]

  - key: acceleration_ratios
    title: Acceleration length on a grade, over that on the level
    source: Table 5.3.2(b)
    note: The steepness is the top of each band of grade.
    keys: [{name: slope}, {name: steepness, unit: "%", between: higher, below: nearest}, *road, *entry]
    columns: [{name: ratio}]
    across: *entries
    rows:
      - [up, 3, 50, 1.05, 1.10, 1.10, 1.15, null, null, null, null]
      - [up, 3, 60, 1.10, 1.10, 1.05, 1.10, 1.15, null, null, null]
      - [up, 3, 70, 1.15, 1.10, 1.10, 1.15, 1.20, 1.10, null, null]
      - [up, 3, 80, 1.15, 1.15, 1.15, 1.15, 1.15, 1.15, 1.15, null]
      - [up, 3, 90, 1.20, 1.15, 1.20, 1.20, 1.20, 1.25, 1.20, 1.30]
      - [up, 3, 100, 1.20, 1.20, 1.20, 1.20, 1.20, 1.25, 1.25, 1.25]
      - [up, 3, 110, 1.40, 1.40, 1.40, 1.45, 1.45, 1.45, 1.50, 1.55]
      - [up, 5, 50, 1.15, 1.15, 1.20, 1.35, null, null, null, null]
      - [up, 5, 60, 1.25, 1.20, 1.25, 1.25, 1.30, null, null, null]
      - [up, 5, 70, 1.25, 1.25, 1.30, 1.30, 1.30, 1.30, null, null]
      - [up, 5, 80, 1.35, 1.40, 1.40, 1.45, 1.45, 1.50, 1.60, null]
      - [up, 5, 90, 1.45, 1.45, 1.50, 1.50, 1.55, 1.60, 1.70, 1.70]
      - [up, 5, 100, 1.55, 1.55, 1.55, 1.60, 1.60, 1.65, 1.70, 1.70]
      - [up, 5, 110, null, null, null, null, null, null, null, null]
      - [up, 6, 50, 1.30, 1.35, 1.40, 1.50, null, null, null, null]
      - [up, 6, 60, 1.40, 1.35, 1.40, 1.45, 1.55, null, null, null]
      - [up, 6, 70, 1.45, 1.45, 1.45, 1.50, 1.55, 1.55, null, null]
      - [up, 6, 80, 1.75, 1.80, 1.80, 1.90, 1.95, 2.10, 2.40, null]
      - [up, 6, 90, 2.00, 2.00, 2.10, 2.10, 2.20, 2.35, 2.55, 2.55]
      - [up, 6, 100, 2.15, 2.20, 2.20, 2.25, 2.30, 2.40, 2.55, 2.55]
      - [up, 6, 110, null, null, null, null, null, null, null, null]
      - [down, 3, 50, 0.95, 0.90, 0.90, 1.00, null, null, null, null]
      - [down, 3, 60, 0.95, 0.95, 0.90, 0.90, 1.00, null, null, null]
      - [down, 3, 70, 0.95, 0.95, 0.90, 0.90, 0.95, 0.90, null, null]
      - [down, 3, 80, 0.90, 0.90, 0.85, 0.90, 0.85, 0.85, 0.80, null]
      - [down, 3, 90, 0.90, 0.85, 0.90, 0.85, 0.85, 0.85, 0.80, 0.85]
      - [down, 3, 100, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.85, 0.80]
      - [down, 3, 110, 0.80, 0.80, 0.80, 0.80, 0.80, 0.75, 0.75, 0.75]
      - [down, 5, 50, 0.85, 0.90, 0.80, 0.85, null, null, null, null]
      - [down, 5, 60, 0.90, 0.85, 0.80, 0.75, 0.85, null, null, null]
      - [down, 5, 70, 0.90, 0.85, 0.85, 0.80, 0.80, 0.80, null, null]
      - [down, 5, 80, 0.80, 0.80, 0.75, 0.75, 0.75, 0.75, 0.65, null]
      - [down, 5, 90, 0.80, 0.75, 0.75, 0.75, 0.75, 0.75, 0.70, 0.70]
      - [down, 5, 100, 0.75, 0.75, 0.75, 0.75, 0.75, 0.70, 0.70, 0.70]
      - [down, 5, 110, 0.70, 0.70, 0.65, 0.65, 0.65, 0.65, 0.65, 0.60]
      - [down, 6, 50, 0.85, 0.85, 0.80, 0.85, null, null, null, null]
      - [down, 6, 60, 0.85, 0.85, 0.80, 0.75, 0.85, null, null, null]
      - [down, 6, 70, 0.80, 0.80, 0.80, 0.80, 0.80, 0.80, null, null]
      - [down, 6, 80, 0.75, 0.75, 0.70, 0.70, 0.70, 0.65, 0.60, null]
      - [down, 6, 90, 0.70, 0.70, 0.70, 0.70, 0.65, 0.65, 0.60, 0.60]
      - [down, 6, 100, 0.70, 0.70, 0.70, 0.65, 0.65, 0.65, 0.60, 0.60]
      - [down, 6, 110, 0.60, 0.60, 0.60, 0.60, 0.55, 0.55, 0.55, 0.55]

  - key: widths
    title: Widths and offsets
    source: 2.3, 6.4, 8.2.1 and A.5.8
    columns:
      - {name: kerb_offset, unit: m}
      - {name: between_kerbs, unit: m}
      - {name: rural_left_turn, unit: m}
      - {name: right_turn, unit: m}
      - {name: narrowest_right_turn, unit: m}
      - {name: adjacent_lane, unit: m}
    rows: [[1, 5, 6, 3.5, 2.5, 3.5]]

  - key: medians
    title: Raised medians at signals
    source: Table 10.4
    keys: [{name: median_situation}]
    columns: [{name: desirable, unit: m}, {name: absolute, unit: m}]
    rows: [[no_posts, 1.2, 0.9], [single_lantern, 2.4, 1.2], [dual_lanterns, 2.4, 1.5], [staged_crossing, 4.0, 2.5]]

  - key: signals
    title: Provisions at signals
    source: 10.4.2, 10.6.1 and 10.7
    columns:
      - {name: service_road, unit: m}
      - {name: head_start, unit: m}
      - {name: longest_head_start, unit: m}
      - {name: least_head_start, unit: m}
      - {name: delayed_start, unit: s}
      - {name: corner_offset, unit: m}
      - {name: median_extension, unit: m}
    rows: [[20, 4, 5, 3, 4, 1, 2]]

  - key: constrained_left_turns
    title: Limits on the constrained left turn
    source: Figure A.6(b), notes
    columns:
      - {name: major_aadt, unit: vehicles a day}
      - {name: minor_aadt, unit: vehicles a day}
      - {name: articulated, unit: vehicles a day}
      - {name: clearance, unit: m}
    rows: [[500, 50, 1, 2.5]]

  - key: sign_clearances
    title: Clearance each side of a sign on an island
    source: A.12
    keys: [{name: area}, {name: island_kerb}]
    columns: [{name: clearance, unit: m}]
    rows: [[rural, any, 0.6], [urban, barrier, 0.3], [urban, [driveover, semi_mountable], 0.5]]

  - key: islands
    title: The shortest island
    source: A.12
    columns: [{name: length_by_width}, {name: length, unit: m}]
    rows: [[2, 3]]
