tables:
  - key: multi_unit_streets
    title: Multi-unit street criteria
    source: Table 10.11.A
    keys: [{name: class}, {name: bus_route}]
    columns:
      - {name: moving, unit: m}
      - {name: parking_lane, unit: m}
      - {name: average_verge, unit: m}
    rows:
      - [[access_place, access_street], false, 5.5, 2.0, 4.5]
      - [[access_place, access_street], true, 6.0, 2.5, 4.5]
      - [collector, any, 6.0, 2.5, 5.0]

  - key: multi_unit_limits
    title: Multi-unit limits
    source: "10.3, 10.4, 10.6, 10.7 and 10.9"
    columns:
      - {name: catchment}
      - {name: volume, unit: vehicles a day}
      - {name: fastest_access, unit: km/h}
      - {name: single_lane, unit: m}
      - {name: single_lane_catchment}
      - {name: verge, unit: m}
      - {name: verge_without_parking, unit: m}
      - {name: footpaths, unit: sides}
      - {name: accesses, unit: accesses}
    rows:
      - [450, 3000, 40, 3.5, 120, 3.0, 3.5, 2, 1]

  - key: multi_unit_reliefs
    title: What a multi-unit access street may come down to
    source: "10.6 and 10.7"
    keys: [{name: class}, {name: catchment, between: lower, above: nearest}]
    columns: [{name: footpaths, unit: sides}, {name: lanes, unit: lanes}]
    rows:
      - [[access_place, access_street], 0, 1, 1]
      - [[access_place, access_street], 50, null, 1]
      - [collector, any, null, null]

  - key: multi_unit_reserves
    title: Average multi-unit reserves
    source: Table 10.8.A
    keys: [{name: class}, {name: parking_layout}]
    columns: [{name: reserve, unit: m}]
    rows:
      - [[access_place, access_street], parallel, 19]
      - [[access_place, access_street], angle, 27]
      - [collector, parallel, 21]
      - [collector, angle, 28]

  - key: street_parking
    source: 2.4 and Table 10.5.B
    add_rows:
      - [any, &units [unit, luxury_unit, retirement_unit], 12, 0.25]
      - [any, *units, 20, 0.24]
      - [any, *units, 30, 0.22]
      - [any, *units, 40, 0.20]
      - [any, *units, 50, 0.18]
      - [any, *units, 60, 0.17]

  - key: on_site_parking
    title: On-site parking for each unit
    source: Table 10.5.A and 10.5
    note: The second rate is added where the street allows no parking.
    keys: [{name: bedrooms, between: lower, below: nearest, above: nearest}]
    columns: [{name: rate}, {name: no_street_parking}]
    rows: [[1, 1.25, 0.25], [2, 1.50, 0.25], [3, 1.75, 0.25]]

  - key: multi_unit_passing
    title: Passing places on a single lane
    source: Table 10.6.A
    keys: [{name: catchment, between: interpolate, below: nearest}]
    columns: [{name: spacing, unit: m}]
    rows: [[80, 80], [90, 65], [100, 50], [110, 40], [120, 35]]

  - key: crossing_widths
    title: Crossing width at the boundary
    source: "10.9"
    note: Above 300 spaces the crossing is divided, and no width is given.
    keys: [{name: parking_spaces, between: lower}]
    columns: [{name: width, unit: m}]
    rows: [[0, 3.0], [10, 6.0], [300, 6.0]]

clauses:
  - key: multi_unit_hierarchy_link
    clause: "10.2"
    measure: hierarchy_link
    where: &multi_unit {setting: multi_unit}
    test: max
    limit: other_class_links.desirable
    desirable: true

  - key: multi_unit_catchment
    clause: "10.3"
    measure: catchment
    where: &streets {<<: *multi_unit, class: [access_place, access_street, collector]}
    test: max
    limit: multi_unit_limits.catchment
    note: More is allowed only with buildings, parking and access designed for the traffic.

  - {key: multi_unit_volume, clause: "10.3", measure: traffic_volume, where: *streets, test: max, limit: multi_unit_limits.volume}

  - key: multi_unit_design_speed
    clause: "10.4"
    title: Highest design speed
    measure: design_speed
    where: {<<: *multi_unit, class: [access_place, access_street]}
    test: max
    limit: classes.design_speed
    absolute: multi_unit_limits.fastest_access

  - {key: multi_unit_devices, clause: "10.4", measure: device_count, where: {<<: *multi_unit, class: [collector, trunk_collector]}, test: max, limit: none_allowed.devices}
  - {key: multi_unit_street_parking, clause: "10.5", measure: street_parking, where: *streets, test: min, limit: {of: parking_demand, round_up: true}}

  - key: on_site_parking
    clause: "10.5"
    measure: on_site_parking
    where: &unit_lots {<<: *multi_unit, dwellings: {above: 2}}
    test: min
    limit: {of: parking_demand, round_up: true}

  - key: multi_unit_carriageway
    clause: "10.6"
    title: Least carriageway width
    measure: carriageway_width
    check: min_carriageway_width
    where: &two_lanes {<<: *streets, lanes: {at_least: 2}}
    test: min
    limit: multi_unit_streets.moving

  - key: multi_unit_single_carriageway
    clause: "10.6"
    title: Least carriageway width
    measure: carriageway_width
    check: min_carriageway_width
    where: &single {<<: *streets, lanes: 1}
    test: min
    limit: multi_unit_limits.single_lane

  - {key: multi_unit_moving_width, clause: "10.6", measure: moving_width, where: {<<: *two_lanes, parking_lanes: {at_least: 1}}, test: min, limit: multi_unit_streets.moving}
  - {key: multi_unit_single_moving_width, clause: "10.6", measure: moving_width, where: {<<: *single, parking_lanes: {at_least: 1}}, test: min, limit: multi_unit_limits.single_lane}
  - {key: multi_unit_parking_lane_width, clause: "10.6", measure: parking_lane_width, where: {<<: *streets, parking_lanes: {at_least: 1}}, test: min, limit: multi_unit_streets.parking_lane}
  - {key: multi_unit_lanes, clause: "10.6", measure: lanes, where: *streets, test: min, limit: classes.lanes, absolute: {of: multi_unit_reliefs.lanes, fixed: {catchment: 0}}}
  - {key: multi_unit_single_catchment, clause: "10.6", title: Catchment of a single lane, measure: catchment, where: *single, test: max, limit: multi_unit_limits.single_lane_catchment}
  - {key: multi_unit_passing, clause: "10.6", measure: passing_place_spacing, where: *single, test: max, limit: multi_unit_passing.spacing}
  - {key: multi_unit_verge, clause: "10.7", measure: verge_width, where: *streets, test: min, limit: multi_unit_limits.verge}

  - key: multi_unit_unparked_verge
    clause: "10.7"
    title: Verge width with no parking beside it
    measure: verge_width
    check: verge_without_parking
    where: {<<: *streets, parking_lanes: {below: 2}, angle_parking: false}
    test: min
    limit: multi_unit_limits.verge_without_parking

  - {key: multi_unit_average_verge, clause: "10.7", measure: average_verge_width, where: *streets, test: min, limit: multi_unit_streets.average_verge}
  - {key: multi_unit_footpaths, clause: "10.7", measure: footpaths, where: *streets, test: min, limit: multi_unit_limits.footpaths, absolute: multi_unit_reliefs.footpaths}
  - {key: multi_unit_reserve, clause: "10.8", measure: reserve_width, where: *streets, test: min, limit: {of: multi_unit_limits.verge, times: 2, plus: carriageway_width}}
  - {key: multi_unit_average_reserve, clause: "10.8", measure: average_reserve_width, where: *streets, test: min, limit: multi_unit_reserves.reserve, desirable: true}
  - {key: lot_accesses, clause: "10.9", measure: lot_accesses, where: *unit_lots, test: max, limit: multi_unit_limits.accesses}
  - {key: lot_crossing_width, clause: "10.9", measure: lot_crossing_width, where: *unit_lots, test: min, limit: crossing_widths.width}

  - key: multi_unit_collector_grade
    clause: "10.10"
    title: Steepest grade
    measure: grade
    check: max_grade
    where: {<<: *multi_unit, class: collector, bus_route: false}
    test: max
    limit: bus_grades.desirable
    absolute: grades.absolute
    note: A multi-unit collector is by definition a potential bus route.

  - key: multi_unit_parking_location
    clause: "10.5"
    title: Multi-unit parking near each lot
    measure: layout
    where: *multi_unit
    test: checklist
    note: Confirm that three quarters of each lot's street spaces are within 25 m of it and all within 40 m, clear of driveways, and that undrawn lots park on site at the rates of Table 10.5.A.

  - key: multi_unit_access
    clause: "10.9"
    title: Access to multi-unit lots
    measure: layout
    where: *multi_unit
    test: checklist
    note: Confirm that each lot has one crossing to AS 2890.1, with room inside to queue, to turn, and to leave forwards.

  - key: multi_unit_buses
    clause: "10.10"
    title: Multi-unit bus stops and drainage
    measure: layout
    where: *multi_unit
    test: checklist
    note: Confirm that bus routes are no more than 30% longer than the shortest way, with stops about 300 m apart, and that drainage takes the 10 and 100 year storms.
