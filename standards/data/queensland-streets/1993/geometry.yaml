tables:
  - key: grades
    title: Grades
    source: "2.10 and 2.14"
    keys: [{name: class}]
    columns: [{name: desirable, unit: "%"}, {name: absolute, unit: "%"}, {name: least, unit: "%"}]
    rows:
      - [[access_place, access_street], 12, 20, 0.3]
      - [collector, 12, 16, 0.3]
      - [trunk_collector, 12, 16, 0.4]
      - [[sub_arterial, arterial], 12, 16, 0.3, {provenance: derived}]

  - key: sight_distances
    title: Stopping and sight distances
    source: Table 2.10.A
    keys: [{name: design_speed, unit: km/h, between: interpolate, below: nearest}]
    columns: [{name: stopping, unit: m}, {name: sight, unit: m}]
    rows:
      - [20, 10, 20]
      - [25, 15, 30]
      - [30, 20, 40]
      - [35, 25, 50]
      - [40, 30, 60]
      - [50, 40, 80]
      - [60, 55, 110]

  - key: intersection_zones
    title: How near an intersection a vertical curve counts as at it
    source: Table 2.10.A
    provenance: derived
    note: The source gives no distance, so the stopping distance is used.
    keys: [{name: design_speed, unit: km/h, between: interpolate, below: nearest, above: nearest}]
    columns: [{name: distance, unit: m}]
    rows: [[20, 10], [40, 30], [50, 40], [60, 55]]

  - key: beside_intersections
    title: How near an intersection a vertical curve must start to be driven at the intersection's speed
    source: Table 2.10.A
    provenance: derived
    note: The source gives no distance, so the stopping distance from 25 km/h is used.
    columns: [{name: distance, unit: m}]
    rows: [[15]]

  - key: sight_heights
    title: Heights for sight distance
    source: "2.10"
    columns: [{name: eye, unit: m}, {name: target, unit: m}]
    rows:
      - [1.15, 1.15]

  - key: crest_radii
    title: Crest curves
    source: Table 2.10.C
    note: Above the first row these follow from the sight distances, which are checked instead.
    keys: [{name: design_speed, unit: km/h, between: interpolate, below: nearest}]
    columns: [{name: radius, unit: m}]
    rows: [[20, 44], [30, 174], [40, 392], [50, 695], [60, 1315]]

  - key: sag_radii
    title: Sag curves
    source: Table 2.10.D
    keys: [{name: design_speed, unit: km/h, between: interpolate, below: nearest}]
    columns: [{name: radius, unit: m}]
    rows: [[20, 55], [30, 185], [40, 360], [50, 560], [60, 900]]

  - key: vertical_curve_lengths
    title: Vertical curve lengths for appearance
    source: Table 2.10.E
    keys: [{name: class}]
    columns: [{name: length, unit: m}]
    rows:
      - [[access_place, access_street], 20]
      - [collector, 25]
      - [trunk_collector, 30]

  - key: curve_radii
    title: Sharp curves
    source: "2.10"
    keys: [{name: class}]
    columns: [{name: radius, unit: m}]
    rows:
      - [[access_place, access_street], 10]
      - [collector, 15]

  - key: curve_widening
    title: Widening on curves
    source: "2.10"
    keys: [{name: radius, unit: m, between: lower, above: nearest}]
    columns: [{name: widening, unit: m}]
    rows: [[0, 1.0], [20, 0.5]]

clauses:
  - key: max_grade
    clause: "2.10"
    title: Steepest grade
    measure: grade
    check: max_grade
    test: max
    limit: grades.desirable
    absolute: grades.absolute
    remarks:
      - where: {class: [access_place, access_street], value: {above: 16, at_most: 20}}
        text: Above the general limit of 16%, only short lengths are allowed.

  - {key: min_grade, clause: "2.10", title: Flattest grade, measure: grade, check: min_grade, test: min, limit: grades.least}

  - key: crest_sight_distance
    clause: "2.10"
    measure: crest_sight_distance
    test: min
    limit: sight_distances.sight
    absolute: &at_spot_speed {of: sight_distances.sight, keys: {design_speed: local_speed}}

  - key: combined_sight_distance
    clause: "2.10"
    measure: combined_sight_distance
    check: crest_sight_distance
    test: min
    limit: sight_distances.sight
    absolute: *at_spot_speed

  - key: approach_sight_distance
    clause: "2.11"
    title: Approach sight distance
    measure: surface_sight_distance
    check: approach_sight_distance
    where: {near_intersection: true}
    test: min
    limit: sight_distances.stopping
    absolute: {of: sight_distances.stopping, keys: {design_speed: local_speed}}

  - key: crest_radius
    clause: "2.10"
    measure: crest_radius
    where: {long_curve: true}
    test: min
    limit: {of: crest_radii.radius, fixed: {design_speed: 20}}

  - key: sag_radius
    clause: "2.10"
    measure: sag_radius
    test: min
    limit: sag_radii.radius
    absolute: {of: sag_radii.radius, keys: {design_speed: local_speed}}
    grey_band: true

  - key: min_crest_length
    clause: "2.10"
    title: Crest length for appearance
    measure: vertical_curve_length
    check: min_crest_length
    where: {shape: crest}
    test: min
    limit: vertical_curve_lengths.length
    desirable: true

  - key: min_sag_length
    clause: "2.10"
    title: Sag length for appearance
    measure: vertical_curve_length
    check: min_sag_length
    where: {shape: sag}
    test: min
    limit: vertical_curve_lengths.length
    desirable: true

  - {key: vertical_curve_needed, clause: "2.10", measure: vertical_curve_needed, test: max, limit: none_allowed.grade_change, desirable: true}
  - {key: vertical_curve_overlap, clause: "2.10", measure: vertical_curve_overlap, test: max, limit: none_allowed.overlap}
  - {key: curve_radius, clause: "2.10", measure: curve_radius, test: min, limit: curve_radii.radius}
  - {key: curve_widening, clause: "2.10", measure: curve_widening, where: {radius: {at_most: 30}}, test: min, limit: curve_widening.widening}

  - key: horizontal_sight_distance
    clause: "2.10"
    measure: horizontal_sight_distance
    test: min
    limit: {of: sight_distances.sight, keys: {design_speed: spot_speed}}

  - key: alignment_kink
    clause: "2.10"
    title: Change of direction with no curve
    measure: alignment_kink
    test: judgement
    note: The standard sets a least radius and says nothing of kinks. Decide whether this one needs a curve.
