tables:
  - key: rural_streets
    title: Rural residential street criteria
    source: Table 8.11.A, 8.5 and 8.7
    keys: [{name: class}]
    columns:
      - {name: catchment}
      - {name: fewest_lanes, unit: lanes}
      - {name: verge, unit: m}
      - {name: reserve, unit: m}
      - {name: desirable_grade, unit: "%"}
      - {name: absolute_grade, unit: "%"}
      - {name: kerb}
      - {name: kerb_at_worst}
      - {name: slowest, unit: km/h}
    rows:
      - [access_place, 350, 1, 5, 20, 16, 20, [driveover, flush], [driveover, flush, swale], 25]
      - [access_street, 350, 2, 5, 20, 16, 20, [driveover, flush], [driveover, flush, swale], 25]
      - [collector, null, 2, 5, 20, 16, 20, [driveover, flush], [driveover, flush, swale], 40]

  - key: rural_widths
    title: Rural residential carriageways
    source: "8.7"
    keys: [{name: class}, {name: lanes}]
    columns: [{name: carriageway, unit: m}]
    rows:
      - [access_place, 1, 3.5]
      - [[access_place, access_street], any, 6.0]
      - [collector, any, 7.5]

  - key: rural_limits
    title: Rural residential limits
    source: "8.4, 8.6, 8.7 and 8.8"
    note: Slopes are printed as 1 in 8, 1 in 6 and 1 in 4.
    columns:
      - {name: access_time, unit: s}
      - {name: longest_access_time, unit: s}
      - {name: total_time, unit: s}
      - {name: single_lane_catchment}
      - {name: single_lane_length, unit: m}
      - {name: passing_spacing, unit: m}
      - {name: parking_strip, unit: m}
      - {name: strip_crossfall, unit: "%"}
      - {name: access_grade, unit: "%"}
      - {name: steepest_access, unit: "%"}
    rows:
      - [90, 120, 180, 30, 500, 100, 2.5, 12.5, 16.67, 25]

  - key: rural_collector_widths
    title: Widths for a busy rural residential collector
    source: Tables 8.5.B and 8.5.C
    note: A catchment between two rows takes the wider.
    keys: [{name: catchment, between: higher, below: nearest}]
    columns: [{name: reserve, unit: m}, {name: verge, unit: m}]
    rows: [[300, 22, 7.0], [350, 25, 8.5], [400, 28, 10.0], [450, 31, 11.5], [500, 34, 13.0]]

  - key: rural_collector_catchments
    title: Catchment that a rural residential collector's reserve allows
    source: Table 8.5.B
    note: The same table read the other way. Change the two together.
    keys: [{name: least_reserve, unit: m, between: lower, below: nearest, above: nearest}]
    columns: [{name: catchment}]
    rows: [[20, 240], [22, 300], [25, 350], [28, 400], [31, 450], [34, 500]]

  - key: noise_distances
    title: Distance from kerb to house
    source: Table 8.5.A
    keys:
      - {name: design_speed, unit: km/h, between: interpolate, below: nearest}
      - {name: traffic_volume, unit: vehicles a day, between: interpolate, below: nearest}
    columns: [{name: distance, unit: m}]
    rows:
      - [30, 3000, 7]
      - [30, 4000, 9]
      - [30, 5000, 11]
      - [40, 3000, 9]
      - [40, 4000, 11]
      - [40, 5000, 13]
      - [50, 3000, 11]
      - [50, 4000, 13]
      - [50, 5000, 15]
      - [60, 3000, 13]
      - [60, 4000, 16]
      - [60, 5000, 19]

clauses:
  - key: rural_grade
    clause: "8.11"
    title: Steepest grade
    measure: grade
    check: max_grade
    where: {setting: rural_residential, class: &local [access_place, access_street, collector], bus_route: false}
    test: max
    limit: rural_streets.desirable_grade
    absolute: rural_streets.absolute_grade

  - key: rural_road_grade
    clause: "8.3"
    title: Steepest grade
    measure: grade
    check: max_grade
    where: {setting: rural_residential, class: {none_of: *local}, bus_route: false}
    test: max
    limit: grades.desirable
    absolute: grades.absolute

  - key: rural_hierarchy_link
    clause: "8.3"
    measure: hierarchy_link
    where: &rural {setting: rural_residential}
    test: max
    limit: other_class_links.desirable
    desirable: true

  - key: rural_access_time
    clause: "8.4"
    title: Travel time on access streets
    measure: travel_time
    where: {<<: *rural, class: [access_place, access_street]}
    test: max
    limit: rural_limits.access_time
    absolute: rural_limits.longest_access_time

  - {key: rural_total_time, clause: "8.4", measure: total_travel_time, check: travel_time, where: *rural, test: max, limit: rural_limits.total_time}
  - {key: rural_device_speed, clause: "8.4", measure: device_speed, where: &access {<<: *rural, class: [access_place, access_street]}, test: min, limit: rural_streets.slowest}
  - {key: rural_collector_devices, clause: "8.4", measure: device_count, where: &collector {<<: *rural, class: collector}, test: max, limit: none_allowed.devices}
  - {key: rural_bend_speed, clause: "8.4", measure: bend_speed, where: *collector, test: min, limit: rural_streets.slowest}
  - {key: rural_access_catchment, clause: "8.5", measure: catchment, where: *access, unless: [{lanes: 1}], test: max, limit: rural_streets.catchment}

  - key: rural_collector_catchment
    clause: "8.5"
    measure: catchment
    where: *collector
    test: max
    limit: rural_collector_catchments.catchment
    note: Above 240 lots the catchment depends on the width of the reserve, and the verges must widen too.

  - {key: rural_volume, clause: "8.5", measure: traffic_volume, where: &streets {<<: *rural, class: *local}, test: information}

  - key: rural_noise_reserve
    clause: "8.5"
    title: Reserve width for traffic noise
    measure: reserve_width
    where: &busy {<<: *collector, catchment: {above: 240}}
    test: min
    limit: rural_collector_widths.reserve

  - {key: rural_noise_verge, clause: "8.5", title: Verge width for traffic noise, measure: verge_width, where: *busy, test: min, limit: rural_collector_widths.verge}
  - {key: rural_house_distance, clause: "8.5", measure: house_distance, where: {<<: *streets, traffic_volume: {at_least: 3000}}, test: min, limit: noise_distances.distance}
  - {key: rural_parking_strip, clause: "8.6", measure: verge_parking_width, where: *streets, test: min, limit: rural_limits.parking_strip}
  - {key: rural_verge_crossfall, clause: "8.6", measure: verge_crossfall, where: *streets, test: max, limit: rural_limits.strip_crossfall}

  - key: rural_carriageway
    clause: "8.7"
    title: Least carriageway width
    measure: carriageway_width
    check: min_carriageway_width
    where: *streets
    test: min
    limit: rural_widths.carriageway

  - {key: rural_lanes, clause: "8.7", measure: lanes, where: *streets, test: min, limit: rural_streets.fewest_lanes}
  - {key: rural_kerb, clause: "8.7", measure: kerb, where: *streets, test: one_of, limit: rural_streets.kerb, absolute: rural_streets.kerb_at_worst}
  - {key: rural_single_lane_catchment, clause: "8.7", measure: catchment, where: &single {<<: *rural, lanes: 1}, test: max, limit: rural_limits.single_lane_catchment}
  - {key: rural_single_lane_length, clause: "8.7", measure: street_length, where: *single, test: max, limit: rural_limits.single_lane_length}
  - {key: rural_passing_spacing, clause: "8.7", measure: passing_place_spacing, where: *single, test: max, limit: rural_limits.passing_spacing}
  - {key: rural_verge, clause: "8.8", measure: verge_width, where: *streets, test: min, limit: rural_streets.verge, grey_band: false}
  - {key: rural_access_grade, clause: "8.8", measure: access_grade, where: *streets, test: max, limit: rural_limits.access_grade, absolute: rural_limits.steepest_access}
  - {key: rural_reserve, clause: "8.9", measure: reserve_width, where: *streets, test: min, limit: rural_streets.reserve}

  - key: rural_head_parking
    clause: "8.6"
    title: Parking at rural residential turning areas
    measure: street
    where: {<<: *rural, cul_de_sac: true}
    test: checklist
    note: Decide whether narrow or steep lots at the turning areas call for parking bays.

  - key: rural_drainage
    clause: "8.10"
    title: Rural residential drainage, flood access and lighting
    measure: layout
    where: *rural
    test: checklist
    note: Confirm that a minor storm runs no deeper than 115 mm at the channel lip, that the lots can be reached in a flood, and that hazards are lit.

  - key: rural_planning
    clause: "8.12"
    title: Rural residential layout
    measure: layout
    where: *rural
    test: checklist
    note: Confirm that streets and house sites avoid sensitive and hazardous land, and that there is a way out in a bushfire.
