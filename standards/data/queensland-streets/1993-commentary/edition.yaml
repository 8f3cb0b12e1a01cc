standard: queensland-streets
edition: 1993-commentary
based_on: "1993"
sequence: 2
includes: vehicles.yaml
summary: The 1993 text with its commentary, and the sections on rural residential, industrial and multi-unit streets.
errata:
  - The commentary is undated.
  - A sag or crest counts as at an intersection when its middle is within stopping distance of it and it starts within 15 m. The source gives no distance.
  - An industrial access street serves 8 to 10 hectares in the text. The acceptable solution, 8, governs.
  - Industrial curve widening is for each lane, so a whole carriageway needs four times the figure.
  - The tables under 10.3 are numbered 10.4.A and B, although 10.4 is traffic speed.

tables:
  - key: settings
    source: "2.2, 3.10, 8.5, 9.4 and 10.3"
    add_rows:
      - [rural_residential, lots, 10, house, null, 60]
      - [industrial, hectares, 400, industry, 10000, 0]
      - [multi_unit, units, 6.5, null, null, 60]

  - key: classes
    source: "2.7, 2.14, 6.3, 6.4 and Tables 8.11.A, 9.13.A and 10.11.A"
    add_rows:
      - [rural_residential, access_place, Access place, 1, 45, 2, true, false, true, true, 25]
      - [rural_residential, access_street, Access street, 2, 45, 2, true, false, true, true, 25]
      - [rural_residential, collector, Collector street, 3, 60, 2, true, true, true, false, 40]
      - [rural_residential, trunk_collector, Internal connecting road, 4, 60, 2, false, true, true, false, 40, {provenance: derived}]
      - [industrial, access_street, Access street, 2, 60, 4, true, false, false, false, null]
      - [industrial, collector, Collector street, 3, 60, 4, true, true, false, false, null]
      - [multi_unit, access_place, Access place, 1, 30, 2, true, false, true, true, 20]
      - [multi_unit, access_street, Access street, 2, 30, 2, true, false, true, true, 20]
      - [multi_unit, collector, Collector street, 3, 40, 2, true, true, true, false, 20]
      - [multi_unit, trunk_collector, Trunk collector street, 4, 60, 2, false, true, true, false, 20]

  - key: uses
    title: Traffic generation
    source: Table 2.2.E, 9.4 and 10.3
    note: Each `per` of a use is `equivalent` dwellings, units or hectares, and each of those makes `trips`. A shop is in square metres of floor, and industry in hectares.
    add_rows:
      - [any, industry, 1, 1, 400, false, false]
      - [multi_unit, [unit, luxury_unit, retirement_unit], 1, 1, 6.5, true, false]

  - key: other_class_links
    title: Levels between the classes that meet, outside residential streets
    source: "8.3, 9.11 and 10.2"
    provenance: derived
    note: A collector is next to any major road.
    keys: [{name: higher_class}]
    columns: [{name: desirable, unit: levels}]
    rows: [[sub_arterial, 2], [arterial, 3], [any, 1]]

# Which of the 1993 clauses carry over into which of the added settings.
clauses:
  - {key: min_carriageway_width, where: &residential {setting: residential}}
  - {key: reserve_width, where: *residential}
  - {key: street_parking, where: *residential}
  - {key: average_lanes, where: *residential}
  - {key: small_frontage_lanes, where: *residential}
  - {key: three_lane_length, where: *residential}
  - {key: passing_place_spacing, where: *residential}
  - {key: small_frontage_parking, where: *residential}
  - {key: small_frontage_passing, where: *residential}
  - {key: very_small_frontages, where: *residential}
  - {key: parking_convenience, where: *residential}
  - {key: access_catchment, where: *residential}
  - {key: collector_catchment, where: *residential}
  - {key: traffic_volume, where: *residential}
  - {key: hierarchy_link, where: *residential}
  - {key: small_catchment_share, where: *residential}
  - {key: bus_route_devices, where: *residential}

  - key: verge_width
    unless: &own_section [{setting: [rural_residential, industrial, multi_unit], class: [access_place, access_street, collector]}]
  - {key: lanes, unless: *own_section}
  - {key: average_reserve_width, unless: *own_section}
  - {key: footpaths, unless: *own_section}

  - {key: max_grade, where: &urban {setting: [residential, multi_unit]}}
  - {key: travel_time, where: *urban}
  - {key: layout_order, where: *urban}
  - {key: sole_access, where: *urban}
  - {key: quiet_share, where: *urban}
  - {key: bus_route_share, where: *urban}
  - {key: bus_route_class, where: *urban}
  - {key: device_speed, where: *urban}
  - {key: neighbourhood, where: *urban}
  - {key: collector_system, where: *urban}
  - {key: walking_and_cycling, where: *urban}

  - {key: design_speed, where: {setting: &housing [residential, multi_unit, rural_residential]}, unless: [{setting: multi_unit, class: [access_place, access_street]}]}
  - {key: leg_length, where: &housed {setting: *housing}}
  - {key: street_speed, where: *housed}
  - {key: curve_radius, where: *housed}
  - {key: curve_widening, where: *housed}
  - {key: max_crossfall, where: *housed}
  - {key: kerb, where: *urban}
  - {key: intersection_spacing, unless: [{existing: true, classed: false}, {setting: industrial, class: [access_street, collector]}]}
  - {key: roundabout_spacing, where: *housed}
  - {key: roundabout_design, where: *housed}
  - {key: approach_straight, where: *housed}
  - {key: kerb_radius, where: *housed}
  - {key: skew_kerb_radius, where: *housed}
  - {key: truncation, where: *housed}
  - {key: turning_area, where: *housed}
  - {key: turning_radius, where: *housed}
  - {key: turning_clearance, where: *housed}
  - {key: turning_vehicles, where: *housed}

  - key: choice_of_setting
    clause: "1.4"
    title: Choice of setting
    measure: layout
    test: checklist
    note: "Confirm that the setting suits the lots: residential to about 35 m of frontage and 2,000 m², rural residential from there to 2 ha, and multi-unit where dwellings share a site and a driveway."
