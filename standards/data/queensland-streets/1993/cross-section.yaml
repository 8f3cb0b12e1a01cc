tables:
  - key: residential_streets
    title: Residential street criteria
    source: "2.14"
    keys: [{name: class}]
    columns:
      - {name: lanes, unit: lanes}
      - {name: fewest_lanes, unit: lanes}
      - {name: verge, unit: m}
      - {name: average_reserve, unit: m}
      - {name: footpaths, unit: sides}
      - {name: fewest_footpaths, unit: sides}
      - {name: kerb}
      - {name: cross_section}
    rows:
      - [[access_place, access_street], 1, null, 3.0, 14, 0, null, driveover, [crown, one_way, centre_channel]]
      - [collector, 3, 2, 3.5, 16, 1, null, driveover, crown]
      - [trunk_collector, 2, null, 4.5, 20, 2, 1, [driveover, swale], crown]

  - key: lane_widths
    title: Carriageway and reserve by number of lanes
    source: "2.6 and 2.9"
    keys: [{name: lanes}, {name: angle_parking}]
    columns: [{name: carriageway, unit: m}, {name: reserve, unit: m}]
    rows:
      - [1, true, 3.5, 16.0]
      - [1, any, 3.5, 9.5]
      - [2, any, 5.5, 11.5]
      - [3, any, 7.5, 14.5]

  - key: no_access_roads
    title: Trunk collectors and sub-arterials
    source: "2.14, 3.7 and 6.4"
    keys: [{name: class}]
    columns: [{name: carriageway, unit: m}, {name: reserve, unit: m}]
    rows:
      - [trunk_collector, 8.0, 20]
      - [sub_arterial, 7.0, 20]

  - key: crossfalls
    title: Carriageway crossfall
    source: "2.10"
    columns: [{name: least, unit: "%"}, {name: most, unit: "%"}]
    rows:
      - [2.5, 4]

clauses:
  - key: min_carriageway_width
    clause: "2.6"
    title: Least carriageway width
    measure: carriageway_width
    check: min_carriageway_width
    where: &local {class: [access_place, access_street, collector]}
    test: min
    limit: lane_widths.carriageway

  - key: trunk_carriageway_width
    clause: "2.14"
    title: Least carriageway width
    measure: carriageway_width
    check: min_carriageway_width
    where: {class: trunk_collector}
    test: min
    limit: no_access_roads.carriageway

  - key: lanes
    clause: "2.7"
    measure: lanes
    where: &residential {class: [access_place, access_street, collector, trunk_collector]}
    test: min
    limit: residential_streets.lanes
    absolute: residential_streets.fewest_lanes

  - {key: verge_width, clause: "2.8", measure: verge_width, where: *residential, test: min, limit: residential_streets.verge}
  - {key: reserve_width, clause: "2.9", measure: reserve_width, where: *local, test: min, limit: lane_widths.reserve}

  - key: trunk_reserve_width
    clause: "3.7"
    measure: reserve_width
    where: {class: trunk_collector}
    test: min
    limit: no_access_roads.reserve

  - {key: average_reserve_width, clause: "2.9", measure: average_reserve_width, where: *residential, test: min, limit: residential_streets.average_reserve}
  - {key: min_crossfall, clause: "2.10", title: Least crossfall, measure: crossfall, check: min_crossfall, test: min, limit: crossfalls.least}
  - {key: max_crossfall, clause: "2.10", title: Steepest crossfall, measure: crossfall, check: max_crossfall, test: max, limit: crossfalls.most}

  - key: crossfall_type
    clause: "2.14"
    measure: crossfall_type
    where: {class: [collector, trunk_collector]}
    test: one_of
    limit: residential_streets.cross_section

  - {key: kerb, clause: "5.1", measure: kerb, where: *residential, test: one_of, limit: residential_streets.kerb}

  - key: footpaths
    clause: "4.3"
    measure: footpaths
    where: *residential
    test: min
    limit: residential_streets.footpaths
    absolute: residential_streets.fewest_footpaths

  - key: sub_arterial_carriageway
    clause: "6.4"
    title: Least carriageway width
    measure: carriageway_width
    check: min_carriageway_width
    where: &sub_arterial {class: sub_arterial}
    test: min
    limit: no_access_roads.carriageway
    desirable: true

  - {key: sub_arterial_reserve, clause: "6.4", measure: reserve_width, where: *sub_arterial, test: min, limit: no_access_roads.reserve, desirable: true}
  - {key: sub_arterial_speed, clause: "6.4", title: Least design speed, measure: design_speed, where: *sub_arterial, test: min, limit: classes.design_speed, desirable: true}
