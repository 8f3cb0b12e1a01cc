tables:
  - key: paths
    title: Paths
    source: "4.8"
    keys: [{name: kind}]
    columns:
      - {name: width, unit: m}
      - {name: formation, unit: m}
      - {name: least_crossfall, unit: "%"}
      - {name: most_crossfall, unit: "%"}
      - {name: clearance, unit: m}
      - {name: desirable_grade, unit: "%"}
      - {name: absolute_grade, unit: "%"}
    rows:
      - [footpath, 1.2, 2.0, 2.5, 5, 2.0, 8, 12.5]
      - [cycle, 2.0, 3.0, 2.5, 5, 2.5, 1.5, 10]
      - [dual_use, 2.0, 3.0, 2.5, 5, 2.5, 1.5, 10]

  - key: cycle_grade_lengths
    title: Lengths of grade on cycle and dual-use paths
    source: "4.8"
    keys: [{name: grade, unit: "%", between: higher, below: nearest}]
    columns: [{name: length, unit: m}]
    rows: [[2, 450], [5, 90], [10, 30]]

  - key: pathways
    title: Separate paths
    source: "4.5 and 4.8"
    note: The least radius for cycling runs from 5 m to 15 m with the grade, by a rule that the source does not give.
    columns: [{name: reserve, unit: m}, {name: radius, unit: m}, {name: tightest_radius, unit: m}]
    rows:
      - [6.0, 15, 5]

  - key: path_kerb_clearances
    title: Clearance from path to kerb
    source: "2.8"
    keys: [{name: design_speed, unit: km/h, between: higher, below: nearest}]
    columns: [{name: clearance, unit: m}]
    rows: [[30, 1.0], [40, 1.5], [50, 2.0], [60, 2.5]]

  - key: path_boundary_clearances
    title: Clearance from path to boundary
    source: "2.8"
    keys: [{name: path}]
    columns: [{name: clearance, unit: m}]
    rows: [[footpath, 0.8], [dual_use, 1.0]]

clauses:
  - key: footpath_width
    clause: "4.8"
    measure: footpath_width
    where: {footpaths: {at_least: 1}}
    unless: [{footpaths: 1, has_dual_use_path: true}]
    test: min
    limit: {of: paths.width, fixed: {kind: footpath}}

  - {key: dual_use_path_width, clause: "4.8", measure: dual_use_path_width, test: min, limit: {of: paths.width, fixed: {kind: dual_use}}}

  - key: path_clearance
    clause: "2.8"
    measure: path_clearance
    test: min
    limit: {of: path_kerb_clearances.clearance, plus: path_boundary_clearances.clearance}
    desirable: true

  - {key: path_width, clause: "4.8", measure: path_width, test: min, limit: paths.width}
  - {key: path_formation_width, clause: "4.8", measure: path_formation_width, test: min, limit: paths.formation}
  - {key: min_path_crossfall, clause: "4.8", measure: path_crossfall, check: min_path_crossfall, test: min, limit: paths.least_crossfall}
  - {key: max_path_crossfall, clause: "4.8", measure: path_crossfall, check: max_path_crossfall, test: max, limit: paths.most_crossfall}
  - {key: path_horizontal_clearance, clause: "4.8", measure: path_horizontal_clearance, test: min, limit: paths.clearance}
  - {key: path_vertical_clearance, clause: "4.8", measure: path_vertical_clearance, test: min, limit: paths.clearance}
  - {key: path_grade, clause: "4.8", measure: path_grade, test: max, limit: paths.desirable_grade, absolute: paths.absolute_grade}

  - key: path_grade_length
    clause: "4.8"
    measure: path_grade_length
    where: {kind: &cycled [cycle, dual_use], grade: {above: 1.5}}
    test: max
    limit: cycle_grade_lengths.length
    grey_band: false

  - {key: path_radius, clause: "4.8", measure: path_radius, where: {kind: *cycled}, test: min, limit: pathways.radius, absolute: pathways.tightest_radius}
  - {key: path_reserve_width, clause: "4.5", measure: path_reserve_width, test: min, limit: pathways.reserve, desirable: true}
