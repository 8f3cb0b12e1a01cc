standard: coffs-harbour-0041
edition: "2009"
sequence: 1
name: Coffs Harbour 0041 Geometric Road Layout
publisher: Coffs Harbour City Council
summary: Urban, industrial and rural roads, in version 1 of 1 January 2009.
includes: [aus-spec-clauses.yaml, vehicles.yaml]
errata:
  - Two tables are numbered 2.1. They are cited as Table 2.1 of 2.2, the classes, and Table 2.1 of 2.5, the grades.
  - Two sections are numbered 3.1. They are cited as 3.1 Application and 3.1 General.
  - The stopping distance formula in 3.2 has a misplaced bracket. Table 3.1 is stricter than either reading, and governs.
  - Urban crests are referred to the state's guide, which is not held. Table 3.1, which comes from it, is used for them too.
  - A local access road in the grade and sag tables is an access street or a local street.
  - A collector's design speed is 60 km/h but its maximum speed is 50. The first drives curves and sight distance; the second is what its layout must hold.
  - A local sub-arterial's design speed is printed as 60/80. It is 60 unless the proposal gives another.
  - Access streets have a footpath in 2.3, but Table 2.5 excuses those of a single lane. The table governs.
  - In Table 2.4 the rows under maximum crossfall are adverse crossfall.
  - The stagger in 2.12 is split across two items. Read together, it is for the left-right pattern.
  - Table 3.2 gives no design speeds, so its maximum speeds stand in, and no upper volume for a major local road, so the collector's lower one does.

numbers:
  consultation: "1.6"
  planning: "1.7"
  drawings: "1.8"
  hierarchy: "2.2"
  network: "2.3"
  speed: "2.4"
  grades: "2.5"
  curves: "2.6"
  vertical: "2.7"
  superelevation: "2.8"
  reserve: "2.9"
  crossfall: "2.10"
  verges: "2.11"
  intersections: "2.12"
  roundabouts: "2.13"
  calming: "2.14"
  on_site_parking: 2.15.02
  verge_parking: 2.15.05
  parking_spaces: 2.15.10
  angle_parking: 2.15.12
  rural_general: 3.1 General
  sight: "3.2"
  rural_alignment: "3.3"
  rural_intersections: "3.4"
  transitions: "3.5"
  rural_carriageways: "3.6"
  rural_superelevation: "3.7"
  scour: "3.8"

clauses:
  - {key: max_grade, remarks: [{where: {value: {above: 16, at_most: 20}}, text: Above 16% the pavement is to be reinforced concrete.}]}
  - {key: min_grade, clause: "2.5", title: Flattest grade, measure: grade, check: min_grade, test: min, limit: flattest.grade, desirable: true, note: A flatter grade is allowed with piped drainage.}
  - {key: close_intersections, where: {value: {below: 40}}}
  - {key: leg_length, where: {level: {at_most: 4}}}
  - {key: intersection_legs, clause: "2.3", measure: intersection_legs, where: {on_existing: false}, test: max, limit: other_limits.legs, desirable: true}

  - {key: verge_width, where: {level: {at_least: 2, at_most: 4}, setting: &built [residential, multi_unit, industrial]}}
  - {key: traffic_volume, where: {setting: *built}}
  - {key: min_carriageway_width, where: {setting: *built}}
  - {key: max_carriageway_width, where: {setting: *built}}
  - {key: kerb, where: {setting: *built}}
  - {key: barrier_kerb_width, where: {level: {at_most: 3}}}
  - {key: rural_kerb, clause: 3.1 General, where: {class: [rural_residential, collector, arterial]}}
  - {key: design_speed, where: {setting: [residential, multi_unit, industrial, rural, rural_residential]}}
  - {key: rural_volume, where: {class: [local_minor, local_major, rural_residential]}}

  - {key: footpath_width, clause: "2.9", measure: footpath_width, where: {footpaths: {at_least: 1}}, test: min, limit: other_limits.footpath}
  - {key: dual_use_path_width, clause: "2.9", title: Bicycle path width, measure: dual_use_path_width, test: min, limit: other_limits.bicycle_path}
  - {key: sub_arterial_bicycle_lane, clause: "2.9", measure: bicycle_lane_width, where: {class: local_sub_arterial}, test: min, limit: other_limits.bicycle_lane}
  - {key: bicycle_lane_width, unless: [{class: local_sub_arterial}]}
  - {key: device_cycle_gap, clause: "2.9", measure: device_cycle_gap, where: {class: collector}, test: min, limit: other_limits.cycle_gap}
  - {key: sub_arterial_parking, clause: "2.9", measure: parking_lanes, where: {setting: [residential, multi_unit], class: local_sub_arterial}, test: max, limit: ruled_out.lanes}
  - {key: bus_route_parking, clause: "2.9", title: Indented parking on a bus route, measure: parking_lane_width, where: {setting: *built, class: collector, bus_route: true}, test: min, limit: other_limits.indented_parking}
  - {key: bus_route_width, clause: "2.9", title: Travelled way on a bus route, measure: moving_width, where: {setting: *built, class: collector, bus_route: true}, test: min, limit: other_limits.bus_way}

  - {key: bus_route_share, clause: "2.16", measure: bus_route_share, where: {setting: [residential, multi_unit]}, test: min, limit: layout.bus_share, never_passes: true, note: The distance is to be walked. Confirm that paths keep it within 400 m.}
  - {key: bus_route_class, clause: "2.16", title: Class of a bus route, measure: street_class, check: bus_route_class, where: &bus {bus_route: true}, test: one_of, limit: layout.bus_classes, desirable: true}
  - {key: bus_stop_spacing, clause: "2.16", measure: bus_stop_spacing, where: *bus, test: max, limit: layout.stop_spacing}

  - key: vehicle_sight_distance
    clause: "3.2"
    measure: vehicle_sight_distance
    where: {setting: [rural, rural_residential], design_speed: {at_least: 60}}
    test: min
    limit: sight_distances.vehicle
    desirable: true

  - key: table_drain_lining
    clause: 3.1 General
    title: Lining of table drains
    measure: grade
    check: table_drain_lining
    where: {setting: rural, value: {below: 0.8}}
    test: judgement
    note: Below 0.8% a table drain is lined against silt. Confirm that it is.

  - {key: access_street_verge, clause: "2.9", title: Verges of access streets, measure: street, where: {class: access_street}, test: checklist, note: "No width is set. Confirm that each verge holds pedestrians, services, drainage and trees."}
  - {key: single_lane, clause: "2.9", title: Single-lane access streets, measure: street, where: {class: access_street, lanes: 1}, test: checklist, note: "Confirm that the pavement is concrete, and that it could be widened to 6.0 m."}
  - {key: roundabout_approval, note: "A roundabout needs the approval of the council and the state road authority. Confirm that traffic warrants it, that its pavement is concrete, and its entry, circulation and deflection."}
  - {key: crossing_speed, clause: "2.9", title: Speed at crossings, measure: street, where: {setting: *built, level: {at_least: 3}}, test: checklist, note: "Confirm that traffic slows to about 20 km/h at designated crossings, and that any planned path or bicycle lane is provided."}
  - {key: bus_stops, clause: "2.16", title: Bus bays and shelters, measure: street, where: *bus, test: checklist, note: "Confirm single bays on a collector, shelters on a sub-arterial, and both on an arterial."}
  - {key: site_parking, clause: 2.15.01, title: Parking for other uses, measure: layout, test: checklist, note: "Confirm that any non-residential use parks on its own site, to AS 2890.1, sharing spaces where it can."}
  - {key: visitor_parking, clause: 2.15.04, title: Parking in the road reserve, measure: layout, test: checklist, note: "Confirm that visitors and service vehicles can park safely, on a paved surface, without blocking driveways opposite."}
