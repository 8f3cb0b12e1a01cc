tables:
  - key: traffic_limits
    title: Catchment and volume
    source: "2.2, 2.14, 3.6, 3.7 and 6.6"
    keys: [{name: class}]
    columns:
      - {name: catchment}
      - {name: most_catchment}
      - {name: volume, unit: vehicles a day}
      - {name: most_volume, unit: vehicles a day}
    rows:
      - [[access_place, access_street], 75, null, 2000, 3000]
      - [collector, 200, 300, 2000, 3000]
      - [trunk_collector, 1000, null, 10000, null]
      - [sub_arterial, null, null, 15000, null]

  - key: average_speeds
    title: Average speeds for travel time
    source: Table 8.4.A
    note: The table belongs to the later section 8. It gives the speeds that the travel times of section 3 assume.
    keys: [{name: design_speed, unit: km/h, between: interpolate}]
    columns: [{name: average, unit: km/h}]
    rows: [[30, 25], [40, 30], [45, 35], [50, 40], [60, 50]]

  - key: layout
    title: The street system
    source: "2.2 and 3.10"
    note: A majority is anything above half.
    columns:
      - {name: travel_time, unit: s}
      - {name: quiet_volume, unit: vehicles a day}
      - {name: quiet_share, unit: "%"}
      - {name: small_catchment}
      - {name: small_catchment_share, unit: "%", provenance: derived}
      - {name: order, unit: streets}
      - {name: precinct, unit: dwellings}
      - {name: bus_distance, unit: m}
      - {name: bus_share, unit: "%"}
      - {name: bus_classes}
    rows:
      - [90, 1000, 90, 200, 50.01, 3, 100, 400, 90, [collector, trunk_collector, sub_arterial, arterial]]

clauses:
  - {key: access_catchment, clause: "2.14", measure: catchment, where: {class: [access_place, access_street]}, test: max, limit: traffic_limits.catchment}
  - {key: collector_catchment, clause: "2.2", measure: catchment, where: {class: collector}, test: max, limit: traffic_limits.catchment, absolute: traffic_limits.most_catchment}
  - {key: trunk_catchment, clause: "2.14", measure: catchment, where: {class: trunk_collector}, test: max, limit: traffic_limits.catchment}

  - key: traffic_volume
    clause: "2.2"
    measure: traffic_volume
    where: {class: [access_place, access_street, collector]}
    test: max
    limit: traffic_limits.volume
    absolute: traffic_limits.most_volume

  - {key: trunk_volume, clause: "3.7", measure: traffic_volume, where: {class: trunk_collector}, test: max, limit: traffic_limits.volume}
  - {key: sub_arterial_volume, clause: "6.6", measure: traffic_volume, where: {class: sub_arterial}, test: max, limit: traffic_limits.volume}

  - key: trunk_frontage
    clause: "3.7"
    measure: direct_frontage
    where: {classed: true, class: trunk_collector}
    test: max
    limit: none_allowed.houses

  - key: major_road_frontage
    clause: "6.4"
    measure: direct_frontage
    where: {classed: true, class: [sub_arterial, arterial]}
    test: max
    limit: none_allowed.houses

  - {key: travel_time, clause: "3.10", measure: travel_time, test: max, limit: layout.travel_time}
  - {key: layout_order, clause: "3.9", measure: layout_order, test: max, limit: layout.order}
  - {key: sole_access, clause: "3.4", measure: sole_access, test: max, limit: layout.precinct}
  - {key: quiet_share, clause: "3.9", measure: quiet_share, test: min, limit: layout.quiet_share, desirable: true}
  - {key: small_catchment_share, clause: "2.2", measure: small_catchment_share, test: min, limit: layout.small_catchment_share}
  - {key: bus_route_share, clause: "3.5", measure: bus_route_share, test: min, limit: layout.bus_share, desirable: true}

  - key: bus_route_class
    clause: "3.5"
    title: Class of a bus route
    measure: street_class
    check: bus_route_class
    where: {bus_route: true}
    test: one_of
    limit: layout.bus_classes

  - key: short_cut
    clause: "3.4"
    title: Short cut for through traffic
    measure: short_cut
    test: judgement
    note: Decide whether through traffic will take it. Ninety seconds at a red light is worth about 700 m of these streets.
