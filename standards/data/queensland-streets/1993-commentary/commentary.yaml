tables:
  - {key: crest_radii, source: Table 2.10.C as amended, rows: [[20, 100], [30, 174], [40, 392], [50, 695], [60, 1315]]}

  - key: sag_radii
    source: Table 2.10.D and commentary 2.10
    columns: [{name: desirable, unit: m}, {name: radius, unit: m}]
    rows: [[20, 70, 55], [30, 250, 185], [40, 600, 360], [50, 1050, 560], [60, 2000, 900]]

  - key: intersection_curves
    title: Vertical curves where a street gives way
    source: commentary 2.10
    note: The sag is printed as 0.5 m of curve for each 1% of change.
    columns: [{name: sag_radius, unit: m, provenance: derived}]
    rows: [[50]]

  - key: bus_grades
    title: Grades on bus routes
    source: commentary 2.10 and 10.10
    keys: [{name: setting}]
    columns: [{name: desirable, unit: "%"}, {name: absolute, unit: "%"}]
    rows: [[multi_unit, 6, 10], [any, 10, 10]]

  - key: speed_control
    source: "2.3, 2.13 and commentary 2.3"
    columns:
      - {name: least_deflection, unit: °}
      - {name: intersection_speed, unit: km/h}
      - {name: dead_end_speed, unit: km/h}
      - {name: device_speed, unit: km/h}
    rows:
      - [90, 20, 0, 20]

  - key: last_legs
    title: The last leg of a cul-de-sac
    source: commentary 2.3
    keys: [{name: entry_speed, unit: km/h, between: higher, below: nearest}, {name: target_speed, unit: km/h}]
    columns: [{name: length, unit: m}]
    rows: [[20, 30, 100]]

  - key: no_access_roads
    source: "2.14 as amended, 3.7 and 6.4"
    rows:
      - [trunk_collector, 9.0, 20]
      - [sub_arterial, 7.0, 20]

  - key: paths
    source: 4.8 and commentary 4.4
    rows:
      - [footpath, 1.2, 2.0, 2.5, 5, 2.0, 8, 12.5]
      - [cycle, 2.0, 3.0, 2.5, 5, 2.5, 1.5, 10]
      - [dual_use, 2.5, 3.0, 2.5, 5, 2.5, 1.5, 10]

  - key: small_frontage_catchments
    title: Catchment that excuses small frontages
    source: Figure 2.5.G
    keys: [{name: lot_frontage, unit: m, between: lower}]
    columns: [{name: catchment}]
    rows: [[15, 50], [16, 65], [17, 75]]

  - key: small_frontage_passing
    title: Passing places past small frontages
    source: Figure 2.5.D and commentary 2.5
    provenance: derived
    note: The line of Figure 2.5.D, held at 50 m from where it falls to that.
    keys: [{name: catchment, between: interpolate, below: nearest}]
    columns: [{name: spacing, unit: m}]
    rows: [[46, 80], [61.6, 50], [75, 50]]

  - key: turning_areas
    source: commentary 2.12
    note: An 18 m circle takes a small refuse truck, and a 15 m circle only a car.
    rows:
      - [circle, 9, 7.5, 15, null]
      - [island, 9, null, 15, null]
      - [three_point, null, null, null, 2.5]

  - key: trunk_noise
    title: Distance from a trunk collector to houses
    source: commentary 3.7
    keys: [{name: traffic_volume, unit: vehicles a day, between: interpolate}]
    columns: [{name: distance, unit: m}]
    rows: [[4000, 16], [5000, 19], [6000, 23], [7000, 27]]

clauses:
  - {key: max_grade, where: {bus_route: false}, unless: [{setting: multi_unit, class: collector}]}

  - key: bus_grade
    clause: "2.10"
    title: Steepest grade on a bus route
    measure: grade
    check: max_grade
    where: {setting: [residential, multi_unit, rural_residential], bus_route: true}
    test: max
    limit: bus_grades.desirable
    absolute: bus_grades.absolute

  - {key: crest_sight_distance, where: &with_priority {giving_way: false}}
  - {key: approach_sight_distance, where: *with_priority}
  - {key: min_crest_length, where: *with_priority}
  - {key: min_sag_length, where: *with_priority}
  - {key: crest_radius, where: {long_curve: null}, note: Over a sharper crest the bonnet hides the road.}
  - {key: sag_radius, where: *with_priority, limit: sag_radii.desirable, grey_band: false}

  - key: intersection_crest
    clause: "2.10"
    title: Crest sight distance at an intersection
    measure: surface_sight_distance
    check: crest_sight_distance
    where: {giving_way: true}
    test: min
    limit: sight_distances.stopping
    absolute: {of: sight_distances.stopping, fixed: {design_speed: 25}}
    note: The lesser figure holds where the layout slows a driver, or shows the intersection early.

  - key: intersection_sag
    clause: "2.10"
    title: Sag radius at an intersection
    measure: sag_radius
    where: {giving_way: true}
    test: min
    limit: intersection_curves.sag_radius

  - {key: leg_length, unless: [&last_leg {dead_end: true, entry_speed: {at_most: 20}, target_speed: 30}]}

  - key: last_leg_length
    clause: "2.3"
    title: Last leg of a cul-de-sac
    measure: leg_length
    where: {<<: *last_leg, setting: [residential, multi_unit, rural_residential], class: [access_place, access_street, collector, trunk_collector]}
    test: max
    limit: last_legs.length
    note: This supposes that the end of the street is in plain view.

  - key: max_carriageway_width
    clause: "2.6"
    title: Greatest carriageway width
    measure: carriageway_width
    check: max_carriageway_width
    where: {setting: residential, class: [access_place, access_street, collector]}
    test: max
    limit: lane_widths.carriageway
    desirable: true
    note: Any wider, and the number of lanes is ambiguous.

  - key: small_frontage_parking
    unless: [{reduced_catchment: true}]
    note: Designed passing places, a third lane or a smaller catchment would do instead.

  - {key: small_frontage_passing, limit: small_frontage_passing.spacing}
  - {key: turning_radius, desirable: false, absolute: turning_areas.tightest_radius}

  - key: turning_entry_radius
    clause: "2.12"
    measure: turning_entry_radius
    where: {setting: [residential, multi_unit, rural_residential], turning_area: [circle, island]}
    test: min
    limit: turning_areas.entry_radius

  - key: local_signals
    clause: "2.11"
    title: Signals between residential streets
    measure: intersection
    check: signals_warrant
    where:
      setting: [residential, multi_unit, rural_residential]
      control: signals
      higher_class: [access_place, access_street, collector]
    test: judgement
    note: The commentary holds that residential traffic does not justify signals. Decide whether these are warranted.

  - key: trunk_noise
    clause: "3.7"
    measure: house_distance
    where: {class: trunk_collector, traffic_volume: {at_least: 4000}}
    test: min
    limit: trunk_noise.distance
    desirable: true
    note: Mounds or fences would do instead.

  - key: carriageway_drainage
    clause: "2.10"
    title: Flow in the carriageway
    measure: layout
    where: {setting: [residential, multi_unit]}
    test: checklist
    note: Confirm that a minor storm runs no deeper than 115 mm at the channel lip, and that low lots have 50 mm of freeboard in a major storm.
