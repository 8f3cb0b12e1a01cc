tables:
  - key: settings
    title: Settings
    source: Table D1.5, note 1
    keys: [{name: setting}]
    columns: [{name: catchment_unit}, {name: trips, unit: vehicles a day}, {name: lot_use}]
    rows:
      - [[residential, rural, rural_residential], lots, 10, house]
      - [[multi_unit, industrial], lots, 10, null]

  - key: classes
    title: Classes
    source: D1.07, D1.09, Table D1.5 and D1.27
    note: The source gives levels only for the four urban classes.
    keys: [{name: setting}, {name: class}]
    columns:
      - {name: name}
      - {name: level}
      - {name: design_speed, unit: km/h}
      - {name: lanes, unit: lanes}
      - {name: frontage}
      - {name: holds_speed}
      - {name: devices}
      - {name: slow_point_speed, unit: km/h, provenance: derived}
    rows:
      - [&urban [residential, multi_unit], access_place, Access place, 1, 40, 2, true, false, true, 20]
      - [*urban, access_way, Access way, 2, 40, 2, true, false, true, 20]
      - [*urban, local_distributor, Local distributor, 3, 60, 2, true, false, true, 20]
      - [*urban, district_distributor, District distributor (B), 4, 70, 2, false, false, false, null]
      - [industrial, local, Local industrial road, 2, null, 2, true, false, false, null, {provenance: derived}]
      - [industrial, collector, Industrial collector, 3, null, 2, true, false, false, null, {provenance: derived}]
      - [&rural [rural, rural_residential], no_through_road, Minor no-through road, 1, null, 2, true, false, false, null, {provenance: derived}]
      - [rural_residential, rural_residential, Rural residential street with kerb, 2, null, 2, true, false, false, null, {provenance: derived}]
      - [*rural, minor_road, Minor road, 2, null, 2, true, false, false, null, {provenance: derived}]
      - [*rural, major_road, Major road, 3, null, 2, true, false, false, null, {provenance: derived}]
      - [any, arterial, Arterial road, 5, null, 2, false, false, false, null, {provenance: derived}]

  - key: grades
    title: Steepest grades
    source: Table D1.1
    keys: [{name: setting}, {name: class}]
    columns: [{name: desirable, unit: "%"}, {name: absolute, unit: "%"}]
    rows:
      - [*urban, [access_place, access_way], 12, 16]
      - [*urban, local_distributor, 10, 12]
      - [*urban, district_distributor, 8, 10]
      - [*rural, any, 10, 12]

  - {key: flattest, title: Flattest grade, source: D1.10, columns: [{name: desirable, unit: "%"}, {name: absolute, unit: "%"}], rows: [[0.5, 0.3]]}

  - key: streets
    title: Road characteristics
    source: Table D1.5
    note: Mountable kerb is driveover. Notes 4 and 9 allow barrier kerb on conditions, so it is a departure.
    keys: [{name: class}]
    columns:
      - {name: least_width, unit: m}
      - {name: most_width, unit: m}
      - {name: kerb}
      - {name: kerb_at_worst}
      - {name: footpaths, unit: sides}
      - {name: verge, unit: m}
    rows:
      - [access_place, 4.0, 5.5, &low [semi_mountable, driveover, flush], &any [semi_mountable, driveover, flush, barrier], 0, 4.0]
      - [access_way, 5.5, 6.0, *low, *any, 1, 4.0]
      - [local_distributor, 6.0, 8.0, [semi_mountable, driveover], [semi_mountable, driveover, barrier], 1, 4.2]
      - [district_distributor, 7.4, 10.0, [semi_mountable, barrier], null, 1, 5.0]

  - key: volumes
    title: Greatest traffic volumes
    source: Table D1.5
    keys: [{name: class}, {name: fronted}]
    columns: [{name: volume, unit: vehicles a day}]
    rows:
      - [access_place, any, 200]
      - [access_way, any, 800]
      - [local_distributor, true, 3000]
      - [local_distributor, false, 6000]
      - [district_distributor, any, 8000]

  - key: maximum_speeds
    title: Maximum speeds
    source: Table D1.5
    keys: [{name: class}, {name: fronted}]
    columns: [{name: speed, unit: km/h}]
    rows:
      - [access_place, any, 20]
      - [access_way, any, 30]
      - [local_distributor, true, 50]
      - [local_distributor, false, 60]
      - [district_distributor, any, 70]

  - key: industrial_streets
    title: Industrial roads
    source: Table D1.5
    keys: [{name: class}]
    columns: [{name: carriageway, unit: m}, {name: reserve, unit: m}, {name: kerb}, {name: verge, unit: m}]
    rows: [[local, 9, 20, semi_mountable, 5], [collector, 10, 25, semi_mountable, 5]]

  - key: other_limits
    title: Paths and cyclists
    source: Figure D1.3 and Table D1.5
    columns: [{name: footpath, unit: m}, {name: cycling}]
    rows: [[1.5, [path, lanes]]]

  - key: superelevations
    title: Greatest superelevation
    source: D1.13
    keys: [{name: setting}]
    columns: [{name: most, unit: "%"}]
    rows: [[[residential, multi_unit, industrial], 6]]

  - key: controls
    title: Types of intersection
    source: D1.08
    keys: [{name: on_existing}, {name: legs, between: lower, above: nearest}]
    columns: [{name: allowed}]
    rows:
      - [any, 3, [give_way, roundabout, signals]]
      - [any, 4, roundabout]
      - [true, 4, [roundabout, signals], {provenance: derived}]

  - key: design_vehicles
    title: Design vehicles
    source: D1.17
    keys: [{name: higher_class}]
    columns: [{name: vehicle}, {name: turning_radius, unit: m}]
    rows:
      - [district_distributor, semi_trailer, 15.0]
      - [[access_way, local_distributor], single_unit_truck, 12.5]
      - [access_place, refuse_truck, null]

  - key: turning_vehicles
    title: The vehicle that must turn at a dead end
    source: D1.17
    note: The source does not say in how many moves, so a three-point turn is allowed.
    columns: [{name: vehicle}, {name: moves, unit: moves, provenance: derived}, {name: kerb_clearance, unit: m, provenance: derived}]
    rows: [[single_unit_truck, 3, 0]]

  - key: narrowings
    title: Narrowings
    source: D1.19
    note: The lesser width is for 50 km/h roads, with the state's approval.
    keys: [{name: device_lanes}]
    columns: [{name: between_kerbs, unit: m}, {name: with_approval, unit: m}, {name: between_obstructions, unit: m}]
    rows: [[1, 4.0, 3.5, 4.0], [2, 5.5, null, null]]

  - key: sight_heights
    title: Heights for sight distance
    source: D1.23
    columns: [{name: eye, unit: m}, {name: target, unit: m}]
    rows: [[1.15, 0.2]]

  - key: sight_distances
    title: Stopping sight distance
    source: Table D1.6
    note: Between rows, the faster is taken.
    keys: [{name: design_speed, unit: km/h, between: higher}]
    columns: [{name: friction}, {name: sight, unit: m}]
    rows: [[40, 0.52, 30], [50, 0.52, 40], [60, 0.48, 55], [70, 0.45, 75], [80, 0.43, 95]]

  - key: rural_roads
    title: Rural carriageways
    source: D1.27
    note: The carriageway is the two lanes, without their shoulders.
    keys: [{name: class}]
    columns: [{name: volume, unit: vehicles a day}, {name: carriageway, unit: m}, {name: shoulder, unit: m}, {name: reserve, unit: m}]
    rows:
      - [major_road, null, 7.4, 1.2, 20]
      - [minor_road, 1000, 6.0, 1.2, 20]
      - [no_through_road, 150, 5.6, 1.2, 20]
      - [rural_residential, null, null, null, 20]

  - key: kerbed_rural_widths
    title: Rural residential streets with kerb
    source: D1.27
    note: The second row starts just above 250.
    keys: [{name: traffic_volume, unit: vehicles a day, between: lower, above: nearest}]
    columns: [{name: carriageway, unit: m}]
    rows: [[0, 6.0], [250.01, 7.4]]

  - key: uses
    title: Traffic generation
    source: Table D1.5, note 1
    note: Only a house has a printed rate. A unit takes the same until a lower one is shown. Other uses are for the engineer.
    keys: [{name: setting}, {name: use}]
    columns: [{name: per}, {name: equivalent}, {name: trips, unit: vehicles a day}, {name: dwelling}, {name: house}]
    rows:
      - [any, house, 1, 1, 10, true, true]
      - [any, [unit, luxury_unit, retirement_unit], 1, 1, 10, true, false, {provenance: derived}]
      - [any, [shop, primary_school, sports_facility, industry], null, null, null, false, false]

  - key: ruled_out
    title: Things that the standard rules out
    source: "D1.07 and D1.12"
    provenance: derived
    note: The source says these in words.
    columns: [{name: overlap, unit: m}, {name: houses, unit: lots}, {name: lanes, unit: lanes}]
    rows: [[0, 0, 0]]

  - key: steep_lengths
    title: Length steeper than the desirable grade
    source: Table D1.1, footnote
    keys: [{name: curved}]
    columns: [{name: length, unit: m}]
    rows: [[false, 150], [true, 0, {provenance: derived}]]

  - key: bend_speeds
    title: Speed through bends
    source: Table D1.2(a)
    keys: [{name: form}, {name: radius, unit: m, between: higher, below: nearest}]
    columns: [{name: speed, unit: km/h}]
    rows:
      - [series, 15, 20]
      - [series, 20, 25]
      - [series, 30, 30]
      - [series, 50, 35]
      - [series, 90, 40]
      - [series, 105, 45]
      - [series, 120, 50]
      - [series, 140, 55]
      - [series, 160, 60]
      - [isolated, 10, 20]
      - [isolated, 15, 25]
      - [isolated, 20, 30]
      - [isolated, 30, 35]
      - [isolated, 40, 40]
      - [isolated, 50, 45]
      - [isolated, 60, 50]
      - [isolated, 70, 55]
      - [isolated, 80, 60]

  - key: speed_radii
    title: Radius of a curve for a speed
    source: Table D1.2(a)
    note: The table above, read the other way. Change the two together.
    keys: [{name: form}, {name: design_speed, unit: km/h, between: higher}]
    columns: [{name: radius, unit: m}]
    across: [20, 25, 30, 35, 40, 45, 50, 55, 60]
    rows:
      - [series, 15, 20, 30, 50, 90, 105, 120, 140, 160]
      - [isolated, 10, 15, 20, 30, 40, 50, 60, 70, 80]

  - key: leg_lengths
    title: Length between speed restrictions
    source: Table D1.2(b)
    note: A 0 is a dash in the source. There the restrictions are already as fast as the speed to be held.
    keys:
      - {name: end_speed, unit: km/h, between: interpolate, below: nearest}
      - {name: target_speed, unit: km/h, between: interpolate}
    columns: [{name: length, unit: m}]
    across: [25, 30, 35, 40, 45, 50, 60]
    rows:
      - [20, 40, 75, 100, 120, 140, 155, 180]
      - [25, 0, 45, 75, 100, 120, 140, 165]
      - [30, 0, 0, 45, 80, 100, 120, 150]
      - [35, 0, 0, 0, 50, 80, 100, 135]
      - [40, 0, 0, 0, 0, 55, 80, 120]
      - [45, 0, 0, 0, 0, 0, 60, 105]

  - key: speed_control
    title: What counts as a speed restriction
    source: the national model code, AMCORD
    provenance: second-hand
    note: The standard takes its speed tables from that code without these conditions, which Queensland Streets quotes from it.
    columns: [{name: least_deflection, unit: °}, {name: intersection_speed, unit: km/h}, {name: dead_end_speed, unit: km/h}]
    rows: [[60, 20, 20]]

  - key: superelevated_radii
    title: Least radius on major urban roads
    source: Table D1.4
    note: A negative superelevation is adverse crossfall. Between rows, the stricter is taken. Each row is a least superelevation, so 5% serves for more.
    keys: [{name: superelevation, unit: "%", between: lower, above: nearest}, {name: design_speed, unit: km/h, between: higher}]
    columns: [{name: radius, unit: m}]
    across: [60, 70, 80]
    rows:
      - [5, 145, 195, 255]
      - [4, 150, 205, 265]
      - [3, 160, 215, 280]
      - [2, 170, 230, 300]
      - [1, 180, 245, 315]
      - [0, 190, 260, 340]
      - [-1, 260, 355, 460]
      - [-2, 285, 390, 505]
      - [-3, 315, 430, 560]

  - key: vertical_curve_lengths
    title: Least sag lengths
    source: Table D1.3
    keys: [{name: level}]
    columns: [{name: length, unit: m}, {name: at_junction, unit: m}]
    rows: [[[1, 2], 25, 6], [3, 35, 12], [4, 50, 20]]

  - key: intersection_zones
    title: How near a junction a vertical curve counts as at it
    source: Table D1.6
    provenance: derived
    note: The source gives no distance, so its shortest stopping distance is used.
    columns: [{name: distance, unit: m}]
    rows: [[30]]

  - key: comfort
    title: Vertical acceleration in a sag
    source: "D1.12"
    provenance: derived
    note: Printed as 0.05 g and 0.10 g.
    columns: [{name: desirable, unit: m/s²}, {name: absolute, unit: m/s²}]
    rows: [[0.49, 0.98]]

  - key: pavement_crossfalls
    title: Typical crossfall
    source: D1.15
    keys: [{name: pavement}]
    columns: [{name: crossfall, unit: "%"}]
    rows: [[sprayed_seal, 3], [asphalt, 2.5], [concrete, 2]]

  - key: turning_crossfalls
    title: Change of crossfall in 30 m, for turning traffic
    source: "D1.15"
    keys: [{name: turns_stop}]
    columns: [{name: change, unit: "%"}]
    rows: [[false, 8], [true, 12]]

  - key: limits
    title: General limits
    source: "D1.08 to D1.18, D1.26 and D1.27"
    note: Where the source says less than 5% or 50 km/h, the limit is just under that.
    columns:
      - {name: levels, unit: levels}
      - {name: arterial_classes}
      - {name: approach_grade, unit: "%"}
      - {name: turning_grade, unit: "%"}
      - {name: grade_change, unit: "%"}
      - {name: sag_length}
      - {name: adverse, unit: "%"}
      - {name: crossfall, unit: "%"}
      - {name: steepest_crossfall, unit: "%"}
      - {name: cross_section}
      - {name: crossfall_change, unit: "%"}
      - {name: edge_grade, unit: "%"}
      - {name: footpath_crossfall, unit: "%"}
      - {name: angle, unit: °}
      - {name: curve_side}
      - {name: stagger, unit: m}
      - {name: bus_kerb_radius, unit: m}
      - {name: roundabout_speed, unit: km/h}
      - {name: rural_kerb}
      - {name: crest_speed, unit: km/h}
    rows:
      - [2, [local_distributor, district_distributor, arterial], 4, 4.99, 1, 15, -3, 4, 6, crown, 6, 0.5, 2.5, 70, outside, 50, 7.0, 49.99, [driveover, semi_mountable, barrier], 60]

  - key: calming
    title: Slow points
    source: "D1.19"
    note: The ramp is printed as 1 in 15. Slow points are best 100 m to 150 m apart, but the table of leg lengths may put them closer.
    columns:
      - {name: lowest, unit: mm}
      - {name: highest, unit: mm}
      - {name: ramp, unit: "%"}
      - {name: sight_path, unit: m}
      - {name: spacing, unit: m}
      - {name: bicycle_lane, unit: m}
      - {name: narrowest_bicycle_lane, unit: m}
    rows: [[75, 150, 6.67, 1.0, 150, 1.2, 1.0]]

  - key: lot_parking
    title: On-site parking
    source: "D1.20"
    keys: [{name: use}]
    columns: [{name: rate}]
    rows: [[house, 2], [[unit, luxury_unit, retirement_unit], 1.5]]

  - key: street_parking
    title: Verge parking on a single lane
    source: "D1.20"
    keys: [{name: use}]
    columns: [{name: rate}]
    rows: [[house, 0.5]]

  - key: parking
    title: Parking in the road reserve
    source: "D1.20"
    columns: [{name: length, unit: m}, {name: width, unit: m}, {name: angle_classes}, {name: angle_speed, unit: km/h}]
    rows: [[6.5, 2.5, [access_place, access_way], 40]]
