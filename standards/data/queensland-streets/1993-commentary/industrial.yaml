tables:
  - key: industrial_streets
    title: Industrial street criteria
    source: Table 9.13.A and 9.5
    keys: [{name: class}]
    columns:
      - {name: catchment}
      - {name: slowest, unit: km/h}
      - {name: parking_lanes, unit: lanes}
      - {name: parking_lane, unit: m}
      - {name: moving, unit: m}
      - {name: carriageway, unit: m}
      - {name: reserve, unit: m}
      - {name: footpaths, unit: sides}
      - {name: desirable_grade, unit: "%"}
      - {name: absolute_grade, unit: "%"}
    rows:
      - [access_street, 8, 30, 2, 2.5, 7.0, 12.0, 20, 0, 6, 10]
      - [collector, 30, null, 2, 3.5, 7.0, 14.0, 22, 1, 6, 8]

  - key: industrial_limits
    title: Industrial limits
    source: "9.4, 9.7, 9.8 and 9.10 to 9.12"
    note: The truncation is printed as 8 m along each boundary, which is an 11.31 m chord.
    columns:
      - {name: volume, unit: vehicles a day}
      - {name: crossfall, unit: "%"}
      - {name: kerb}
      - {name: verge_crossfall, unit: "%"}
      - {name: access_grade, unit: "%"}
      - {name: approach_grade, unit: "%"}
      - {name: straight, unit: m}
      - {name: kerb_radius, unit: m}
      - {name: truncation, unit: m, provenance: derived}
      - {name: turning_areas}
      - {name: turning_straight, unit: m}
      - {name: turning_entry, unit: m}
    rows:
      - [12000, 3.0, barrier, 10, 12.5, 3, 20, 12, 11.31, [circle, island], 15, 20]

  - key: industrial_verges
    title: Industrial verges
    source: "9.8"
    keys: [{name: has_dual_use_path}]
    columns: [{name: verge, unit: m}]
    rows: [[false, 4.0], [true, 5.0]]

  - key: industrial_radii
    title: Industrial curve radii
    source: Table 9.10.A
    keys: [{name: crossfall_sense}, {name: design_speed, unit: km/h, between: higher}]
    columns: [{name: absolute, unit: m}, {name: desirable, unit: m}]
    rows:
      - [favourable, 30, 19, 25]
      - [favourable, 35, 26, 35]
      - [favourable, 40, 34, 45]
      - [favourable, 50, 53, 70]
      - [favourable, 60, 80, 100]
      - [adverse, 30, 22, 25]
      - [adverse, 35, 30, 35]
      - [adverse, 40, 39, 45]
      - [adverse, 50, 61, 70]
      - [adverse, 60, 93, 100]

  - key: industrial_widening
    title: Industrial curve widening, for each lane
    source: Table 9.10.B
    keys: [{name: radius, unit: m, between: higher, below: nearest}]
    columns: [{name: widening, unit: m}]
    rows: [[25, 0.75], [40, 0.50], [80, 0.25]]

  - key: industrial_spacings
    title: Industrial intersection spacing
    source: "9.11"
    keys: [{name: class}, {name: stagger}]
    columns: [{name: spacing, unit: m}]
    rows:
      - [access_street, none, 60]
      - [access_street, left_right, 60]
      - [access_street, right_left, 30]
      - [collector, none, 100]
      - [collector, left_right, 150]
      - [collector, right_left, 60]

  - key: industrial_turning
    title: Industrial turning areas
    source: "9.12"
    keys: [{name: turning_area}]
    columns: [{name: radius, unit: m}]
    rows: [[circle, 12.5], [island, 17.5]]

clauses:
  - key: industrial_catchment
    clause: "9.4"
    measure: catchment
    where: &streets {setting: industrial, class: [access_street, collector]}
    test: max
    limit: industrial_streets.catchment

  - {key: industrial_volume, clause: "9.4", measure: traffic_volume, where: *streets, test: max, limit: industrial_limits.volume, desirable: true}

  - key: industrial_design_speed
    clause: "9.5"
    title: Least design speed
    measure: design_speed
    where: *streets
    test: min
    limit: classes.design_speed
    absolute: industrial_streets.slowest

  - {key: industrial_parking_lanes, clause: "9.6", measure: parking_lanes, where: *streets, test: min, limit: industrial_streets.parking_lanes, note: One may be left out beside open space or inside a sharp bend.}
  - {key: industrial_parking_lane_width, clause: "9.7", measure: parking_lane_width, where: *streets, unless: [{parking_lanes: 0}], test: min, limit: industrial_streets.parking_lane}
  - {key: industrial_moving_width, clause: "9.7", measure: moving_width, where: *streets, test: min, limit: industrial_streets.moving}

  - key: industrial_carriageway
    clause: "9.7"
    title: Least carriageway width
    measure: carriageway_width
    check: min_carriageway_width
    where: *streets
    test: min
    limit: industrial_streets.carriageway

  - key: industrial_crossfall
    clause: "9.7"
    title: Steepest crossfall
    measure: crossfall
    check: max_crossfall
    where: &industrial {setting: industrial}
    test: max
    limit: industrial_limits.crossfall

  - {key: industrial_crown, clause: "9.13", measure: crossfall_type, where: {<<: *industrial, class: access_street}, test: one_of, limit: {of: residential_streets.cross_section, fixed: {class: collector}}}
  - {key: industrial_kerb, clause: "9.7", measure: kerb, where: *streets, test: one_of, limit: industrial_limits.kerb}
  - {key: industrial_verge, clause: "9.8", measure: verge_width, where: *streets, test: min, limit: industrial_verges.verge}
  - {key: industrial_verge_crossfall, clause: "9.8", measure: verge_crossfall, where: *streets, test: max, limit: industrial_limits.verge_crossfall}
  - {key: industrial_access_grade, clause: "9.8", measure: access_grade, where: *streets, test: max, limit: industrial_limits.access_grade}
  - {key: industrial_footpaths, clause: "9.13", measure: footpaths, where: *streets, test: min, limit: industrial_streets.footpaths}
  - {key: industrial_reserve, clause: "9.9", measure: reserve_width, where: *streets, test: min, limit: industrial_streets.reserve}
  - {key: path_clearance, where: {setting: [residential, multi_unit, rural_residential]}}

  - key: industrial_grade
    clause: "9.10"
    title: Steepest grade
    measure: grade
    check: max_grade
    where: *industrial
    test: max
    limit: industrial_streets.desirable_grade
    absolute: industrial_streets.absolute_grade

  - {key: industrial_approach_grade, clause: "9.10", measure: approach_grade, where: *industrial, test: max, limit: industrial_limits.approach_grade}
  - {key: industrial_curve_radius, clause: "9.10", measure: curve_radius, where: *industrial, test: min, limit: industrial_radii.desirable, absolute: industrial_radii.absolute}

  - key: industrial_curve_widening
    clause: "9.10"
    measure: curve_widening
    where: {<<: *industrial, radius: {at_most: 80}}
    test: min
    limit: {of: industrial_widening.widening, times: class_lanes}

  - {key: industrial_hierarchy_link, clause: "9.11", measure: hierarchy_link, where: *industrial, test: max, limit: other_class_links.desirable, desirable: true}

  - key: industrial_spacing
    clause: "9.11"
    measure: intersection_spacing
    where: *streets
    unless: [{existing: true, classed: false}]
    test: min
    limit: industrial_spacings.spacing
    desirable: true

  - key: industrial_approach_straight
    clause: "9.11"
    measure: approach_straight
    where: &junction {<<: *industrial, control: [give_way, signals]}
    test: min
    limit: industrial_limits.straight

  - key: industrial_kerb_radius
    clause: "9.11"
    measure: kerb_radius
    where: &standard {<<: *junction, angle: {at_least: 89.5}, minor_class: access_street}
    test: min
    limit: industrial_limits.kerb_radius

  - key: industrial_special_kerb_radius
    clause: "9.11"
    measure: kerb_radius
    where: *junction
    unless: [*standard]
    test: min
    limit: industrial_limits.kerb_radius
    never_passes: true
    note: The radius is for an access street at a right angle. Check this one with a semi-trailer on a 15 m turn.

  - {key: industrial_truncation, clause: "9.11", measure: truncation, where: *standard, test: min, limit: industrial_limits.truncation}
  - {key: industrial_turning_area, clause: "9.12", measure: turning_area, where: *industrial, test: one_of, limit: industrial_limits.turning_areas}
  - {key: industrial_turning_radius, clause: "9.12", measure: turning_radius, where: &round {<<: *industrial, turning_area: [circle, island]}, test: min, limit: industrial_turning.radius}
  - {key: industrial_turning_entry, clause: "9.12", measure: turning_entry_radius, where: *round, test: min, limit: industrial_limits.turning_entry}
  - {key: industrial_turning_straight, clause: "9.12", measure: turning_approach_straight, where: *round, test: min, limit: industrial_limits.turning_straight}

  - key: industrial_speed_environment
    clause: "9.5"
    title: Industrial speed environment
    measure: layout
    where: *industrial
    test: checklist
    note: Confirm that no long straight invites speeds well above the design speed, and that any underpass is checked for a truck's 1.8 m eye height.

  - key: industrial_intersections
    clause: "9.11"
    title: Industrial intersections
    measure: intersection
    where: *industrial
    test: checklist
    note: Confirm that a semi-trailer can make each turn on a 15 m radius, that lanes are 3.5 m, and that collectors meet with 2.0 m medians.

  - key: industrial_dead_ends
    clause: "9.12"
    title: Industrial dead ends
    measure: street
    where: {<<: *industrial, cul_de_sac: true}
    test: checklist
    note: Confirm that the cul-de-sac is unavoidable and short, and that a semi-trailer turns in one movement past parked vehicles.

  - key: industrial_layout
    clause: "9.14"
    title: Industrial layout
    measure: layout
    where: *industrial
    test: checklist
    note: Confirm that there are two ways out, few hatchet lots, and room for buses, paths and drainage.
