standard: queensland-streets
edition: "1993"
sequence: 1
name: Queensland Streets
publisher: Institute of Municipal Engineering Australia, Queensland Division
summary: Residential street design as first printed, in sections 1 to 7.
grey_band: 10
errata:
  - The graphs are lost from the text held. Crest lengths come from the sight distance formula, which gives Table 2.10.C to within 1 m. For sags the printed radii govern.
  - Figures 2.5.D and 2.6.G are lost. Their tables join the points that the text gives with straight lines.
  - A trunk collector's least grade is 0.4% by the table in 2.14, which governs over the 0.3% of 2.10.
  - The desirable spacings of 2.11 govern over the single figure in 3.7.
  - The printed least reserves of 2.9 govern over the sum of carriageway and verges.
  - A trunk collector has footpaths on both sides in 2.14, and on one or both in 4.8. One side is a departure.
  - On-street parking is 0.5 a lot. A council that does not control on-site parking changes the rate to 0.75.
  - For a collector with 25 km/h slow points, 2.13 says 80 m between them and Table 2.3.D says 100 m. The table governs.
  - Major arterials take no residential intersections, so they are not a class here.

tables:
  - key: settings
    title: Settings
    source: "2.2 and 3.10"
    note: A lot with no uses is given lot_use, once or for each lot_area of its area.
    keys: [{name: setting}]
    columns:
      - {name: catchment_unit}
      - {name: trips, unit: vehicles a day}
      - {name: lot_use}
      - {name: lot_area, unit: m²}
      - {name: low_speed_below, unit: km/h}
    rows:
      - [residential, equivalent dwellings, 10, house, null, 60]

  - key: classes
    title: Classes
    source: "2.7, 2.14, 6.3 and 6.4"
    note: The level is the place in the hierarchy, counted from the lowest.
    keys: [{name: setting}, {name: class}]
    columns:
      - {name: name}
      - {name: level}
      - {name: design_speed, unit: km/h}
      - {name: lanes, unit: lanes}
      - {name: frontage}
      - {name: collector_system}
      - {name: holds_speed}
      - {name: devices}
      - {name: slow_point_speed, unit: km/h}
    rows:
      - [residential, access_place, Access place, 1, 30, 2, true, false, true, true, 20]
      - [residential, access_street, Access street, 2, 30, 2, true, false, true, true, 20]
      - [residential, collector, Collector street, 3, 40, 3, true, true, true, true, 20]
      - [residential, trunk_collector, Trunk collector street, 4, 60, 2, false, true, true, true, 20]
      - [any, sub_arterial, Sub-arterial road, 5, 60, 2, false, true, false, false, null]
      - [any, arterial, Arterial road, 6, null, 4, false, true, false, false, null]

  - key: uses
    title: Equivalent dwellings
    source: Table 2.2.E
    note: Each `per` of a use is `equivalent` dwellings, and each of those makes `trips`. A shop is in square metres of floor.
    keys: [{name: setting}, {name: use}]
    columns:
      - {name: per}
      - {name: equivalent}
      - {name: trips, unit: vehicles a day}
      - {name: dwelling}
      - {name: house}
    rows:
      - [any, house, 1, 1.0, 10, true, true]
      - [any, unit, 1, 0.6, 10, true, false]
      - [any, luxury_unit, 1, 1.0, 10, true, false]
      - [any, retirement_unit, 1, 0.4, 10, true, false]
      - [any, shop, 100, 6.0, 10, false, false]
      - [any, primary_school, 1, 50, 10, false, false]
      - [any, sports_facility, 1, 10, 10, false, false]

  - key: none_allowed
    title: Things that the standard rules out
    source: "2.10, 2.13, 3.7 and 6.4"
    provenance: derived
    note: The source says these in words. Table 2.10.E gives every change of grade a curve.
    columns:
      - {name: overlap, unit: m}
      - {name: grade_change, unit: "%"}
      - {name: devices, unit: devices}
      - {name: houses, unit: lots}
    rows:
      - [0, 0, 0, 0]

clauses:
  - {key: street_connection, clause: "2.2", measure: street_connection, test: information}
  - {key: lot_access, clause: "2.2", measure: lot_access, test: information}
  - {key: existing_road_class, clause: "3.3", measure: existing_road_class, test: information}
  - {key: alignment_gap, clause: "2.10", measure: alignment_gap, test: information}
  - {key: profile_extent, clause: "2.10", measure: profile_extent, test: information}
  - {key: cross_section_fit, clause: "2.9", measure: cross_section_fit, test: information}
