standard: swan-d1
edition: "2008"
sequence: 1
name: Swan D1 Geometric Road Design
publisher: City of Swan
summary: Urban, industrial and rural roads, in the 2002 specification as amended in January 2008.
includes: [aus-spec-clauses.yaml, vehicles.yaml]
errata:
  - The formula in D1.23 is garbled. Table D1.6 governs.
  - Urban crests are referred to the Austroads guide, which is not held. Table D1.6, which comes from it, is used for them too.
  - The 25O in D1.27 is 250.
  - Design speed (D1.09) and maximum speed (Table D1.5) differ. The first drives curves and sight distance; the second is what the layout must hold.
  - An access place's maximum speed, 20 km/h, is below the table of tangent lengths, so its legs are for the engineer.
  - The 50 m stagger is for the left-right pattern only.
  - Verges are printed as ranges. The lower figure is the least, and a wider verge is not a fault.
  - A minor rural road's lanes are printed as 3.0 m to 3.5 m. The lower figure is the least, and a wider lane is not a fault.
  - Industrial and rural roads have no printed design speed, and industrial roads no printed grades.
  - The standard has no arterial class. One is listed here for existing roads.

numbers:
  consultation: D1.04
  planning: D1.05
  drawings: D1.06
  hierarchy: D1.07
  network: D1.08
  speed: D1.09
  grades: D1.10
  curves: D1.11
  vertical: D1.12
  superelevation: D1.13
  reserve: D1.14
  crossfall: D1.15
  verges: D1.16
  intersections: D1.17
  roundabouts: D1.18
  calming: D1.19
  on_site_parking: D1.20
  verge_parking: D1.20
  parking_spaces: D1.20
  angle_parking: D1.20
  rural_general: D1.22
  sight: D1.23
  rural_alignment: D1.24
  rural_intersections: D1.25
  transitions: D1.26
  rural_carriageways: D1.27
  rural_superelevation: D1.28
  scour: D1.29

clauses:
  - {key: min_grade, clause: D1.10, title: Flattest grade, measure: grade, check: min_grade, test: min, limit: flattest.desirable, absolute: flattest.absolute}
  - {key: close_intersections, where: {value: {below: 50}}}
  - {key: device_width, desirable: false, absolute: narrowings.with_approval}
  - {key: rural_volume, where: {class: [minor_road, no_through_road]}}
  - {key: rural_carriageway, where: {class: {none_of: [rural_residential]}}}

  - {key: max_carriageway_width, note: "The standard's widths leave out parking, so give any parking strips as indented bays."}

  - key: distributor_moving_width
    clause: D1.14
    measure: moving_width
    where: {class: [local_distributor, district_distributor], parking_lanes: {at_least: 1}}
    test: min
    limit: streets.least_width

  - key: narrow_access_place
    clause: D1.14
    title: Narrow access place
    measure: carriageway_width
    check: narrow_access_place
    where: {class: access_place, value: {below: 5}}
    test: judgement
    note: Confirm that it has parking, and extra verge on one side for widening to 5.0 m. Give it one lane to have its verge parking checked.

  - key: no_through_road
    clause: D1.27
    title: No-through road with no dead end
    measure: street_class
    check: no_through_road
    where: {class: no_through_road, cul_de_sac: false}
    test: judgement
    note: Confirm that no traffic can pass through. If it can, this is a minor road and needs wider lanes.

  - key: kerbed_rural_carriageway
    clause: D1.27
    title: Least carriageway width
    measure: carriageway_width
    check: min_carriageway_width
    where: {setting: rural_residential, class: rural_residential}
    test: min
    limit: kerbed_rural_widths.carriageway

  - {key: footpath_width, clause: D1.07, measure: footpath_width, where: {class: access_way, footpaths: {at_least: 1}}, test: min, limit: other_limits.footpath}
  - {key: cycling, clause: D1.14, measure: cycling, where: {class: district_distributor}, test: one_of, limit: other_limits.cycling}
  - {key: likely_cycling, clause: D1.14, measure: cycling, where: {class: local_distributor}, test: one_of, limit: other_limits.cycling, desirable: true, note: It is needed where a bicycle route can be expected.}

  - {key: industrial_carriageway, clause: D1.14, title: Least carriageway width, measure: carriageway_width, check: min_carriageway_width, where: &industrial {setting: industrial}, test: min, limit: industrial_streets.carriageway}
  - {key: industrial_reserve, clause: D1.14, measure: reserve_width, where: *industrial, test: min, limit: industrial_streets.reserve}
  - {key: industrial_verge, clause: D1.14, measure: verge_width, where: *industrial, test: min, limit: industrial_streets.verge}
  - {key: industrial_kerb, clause: D1.14, measure: kerb, where: *industrial, test: one_of, limit: industrial_streets.kerb}

  - {key: parking_strips, clause: D1.14, title: Parking strips, measure: street, where: {setting: [residential, multi_unit]}, test: checklist, note: "The widths leave out parking. Confirm that access places have widened strips for it, and that other streets park on the carriageway or in strips."}
  - {key: turning_head, note: "Confirm that a single unit truck, or a car where the street is under 60 m long, can make a three-point turn at the head, and that any driveway it uses will bear it."}
  - {key: crossing_speed, clause: D1.14, title: Speed at crossings, measure: street, where: {class: local_distributor}, test: checklist, note: Confirm that traffic slows to about 20 km/h at designated crossings.}
  - {key: visitor_parking, clause: D1.20, title: Parking for visitors and other uses, measure: layout, test: checklist, note: "Confirm that visitors can park safely without blocking driveways opposite, and that any non-residential use parks on its own site, to AS 2890.1."}
