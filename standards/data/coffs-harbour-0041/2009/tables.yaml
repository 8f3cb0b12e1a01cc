tables:
  - key: settings
    title: Settings
    source: Table 2.5, note 1
    keys: [{name: setting}]
    columns: [{name: catchment_unit}, {name: trips, unit: vehicles a day}, {name: lot_use}]
    rows:
      - [[residential, rural, rural_residential], lots, 10, house]
      - [[multi_unit, industrial], lots, 10, null]

  - key: state_hierarchies
    title: The four levels in each state
    source: Table 2.1 of 2.2
    note: Each standard's classes carry these levels, by which the comparison page matches them.
    keys: [{name: state}, {name: level}]
    columns: [{name: class}]
    across: [1, 2, 3, 4]
    rows:
      - [NSW, Access street, Local street, Collector street, Local sub-arterial road]
      - [QLD, Access place, Access street, Collector street, Trunk collector street]
      - [[SA, VIC], Access street, Local street, Collector street, Local distributor road]
      - [TAS, Access place, Access street, Minor collector road, Major collector road]
      - [WA, Access place, Access way, Local distributor, District distributor (B)]

  - key: classes
    title: Classes
    source: 2.2, 2.4 and Table 3.2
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
      - [&urban [residential, multi_unit], access_street, Access street, 1, 25, 2, true, false, true, 20]
      - [*urban, local_street, Local street, 2, 40, 2, true, false, true, 20]
      - [*urban, collector, Collector street, 3, 60, 2, true, false, true, 20]
      - [[residential, multi_unit, industrial], local_sub_arterial, Local sub-arterial road, 4, 60, 2, false, false, false, 20]
      - [[residential, multi_unit, industrial], arterial, Arterial road, 5, null, 2, false, false, false, null]
      - [rural, local_minor, Minor local road, 1, 60, 2, true, false, false, null, {provenance: derived}]
      - [rural, local_major, Major local road, 2, 80, 2, true, false, false, null, {provenance: derived}]
      - [rural_residential, rural_residential, Rural residential road, 2, 60, 2, true, false, false, null, {provenance: derived}]
      - [&rural [rural, rural_residential], collector, Collector road, 3, 80, 2, true, false, false, null, {provenance: derived}]
      - [*rural, arterial, Arterial road, 4, 100, 2, false, false, false, null, {provenance: derived}]

  - key: grades
    title: Steepest grades
    source: Table 2.1 of 2.5
    keys: [{name: setting}, {name: class}]
    columns: [{name: desirable, unit: "%"}, {name: absolute, unit: "%"}]
    rows:
      - [*rural, any, 16, 20]
      - [any, [access_street, local_street], 16, 20]
      - [any, [collector, local_sub_arterial], 12, 12]

  - {key: flattest, title: Flattest grade, source: "2.5", columns: [{name: grade, unit: "%"}], rows: [[0.7]]}

  - key: streets
    title: Road characteristics
    source: Table 2.5
    note: Roll-over kerb is driveover. Notes 4 and 9 allow barrier kerb on conditions, so it is a departure.
    keys: [{name: class}, {name: lanes}]
    columns:
      - {name: least_width, unit: m}
      - {name: most_width, unit: m}
      - {name: kerb}
      - {name: kerb_at_worst}
      - {name: footpaths, unit: sides}
      - {name: verge, unit: m}
    rows:
      - [access_street, 1, 3.5, 6.0, [driveover, flush], [driveover, flush, barrier], 0, null]
      - [access_street, any, 5.5, 7.0, [driveover, flush], [driveover, flush, barrier], 1, null]
      - [local_street, any, 7.0, 8.0, [driveover, flush], [driveover, flush, barrier], 1, 4.0]
      - [collector, any, 9.0, 11.0, driveover, [driveover, barrier], 2, 4.0]
      - [local_sub_arterial, any, 13.0, 13.0, barrier, null, 0, 4.5]

  - key: volumes
    title: Greatest traffic volumes
    source: Table 2.5
    keys: [{name: class}]
    columns: [{name: volume, unit: vehicles a day}]
    rows: [[access_street, 300], [local_street, 2000], [collector, 6000], [local_sub_arterial, 10000]]

  - key: maximum_speeds
    title: Maximum speeds
    source: Table 2.5
    keys: [{name: class}]
    columns: [{name: speed, unit: km/h}]
    rows: [[access_street, 25], [local_street, 40], [collector, 50], [local_sub_arterial, 60]]

  - key: other_limits
    title: Paths, cyclists and bus routes
    source: 2.3 and Table 2.5
    columns:
      - {name: legs, unit: legs, provenance: derived}
      - {name: footpath, unit: m}
      - {name: bicycle_path, unit: m}
      - {name: bicycle_lane, unit: m}
      - {name: cycle_gap, unit: m}
      - {name: indented_parking, unit: m}
      - {name: bus_way, unit: m}
    rows: [[3, 1.2, 2.0, 1.5, 1.0, 2.0, 9.0]]

  - key: superelevations
    title: Greatest superelevation
    source: "2.8"
    keys: [{name: setting}, {name: class}]
    columns: [{name: most, unit: "%"}]
    rows:
      - [*urban, [access_street, local_street, collector], 0, {provenance: derived}]
      - [[residential, multi_unit, industrial], any, 6]

  - key: controls
    title: Types of intersection
    source: 2.3 and 2.13
    provenance: derived
    keys: [{name: on_existing}, {name: legs, between: lower, above: nearest}]
    columns: [{name: allowed}]
    rows:
      - [any, 3, [give_way, roundabout, signals]]
      - [any, 4, roundabout]
      - [true, 4, [roundabout, signals]]

  - key: design_vehicles
    title: Design vehicles
    source: "2.12"
    keys: [{name: higher_class}]
    columns: [{name: vehicle}, {name: turning_radius, unit: m}]
    rows:
      - [local_sub_arterial, semi_trailer, 15.0]
      - [[local_street, collector], single_unit_truck, 13]
      - [access_street, refuse_truck, null]

  - key: turning_vehicles
    title: The vehicle that must turn at a dead end
    source: "2.12"
    note: The source does not say in how many moves, so a three-point turn is allowed.
    columns: [{name: vehicle}, {name: moves, unit: moves, provenance: derived}, {name: kerb_clearance, unit: m, provenance: derived}]
    rows: [[single_unit_truck, 3, 0]]

  - key: narrowings
    title: Narrowings
    source: "2.14"
    keys: [{name: device_lanes}]
    columns: [{name: between_kerbs, unit: m}, {name: between_obstructions, unit: m}]
    rows: [[1, 3.5, 3.75], [2, 5.5, null]]

  - key: layout
    title: Bus routes
    source: 2.16 and Table 2.7
    columns: [{name: bus_distance, unit: m}, {name: bus_share, unit: "%"}, {name: stop_spacing, unit: m}, {name: bus_classes}]
    rows: [[400, 95, 400, [collector, local_sub_arterial, arterial]]]

  - key: sight_heights
    title: Heights for sight distance
    source: "3.2"
    columns: [{name: eye, unit: m}, {name: target, unit: m}, {name: vehicle, unit: m}]
    rows: [[1.15, 0.2, 1.15]]

  - key: sight_distances
    title: Stopping sight distance
    source: Table 3.1
    note: Between rows, the faster is taken.
    keys: [{name: design_speed, unit: km/h, between: higher}]
    columns: [{name: friction}, {name: sight, unit: m}, {name: vehicle, unit: m}]
    rows:
      - [40, 0.52, 33, null]
      - [50, 0.50, 46, null]
      - [60, 0.47, 60, 180]
      - [70, 0.45, 80, 220]
      - [80, 0.43, 100, 260]

  - key: rural_roads
    title: Rural carriageways
    source: Table 3.2
    note: A minor local road is printed as under 200 vehicles a day, and a collector as over 2,000.
    keys: [{name: class}]
    columns: [{name: volume, unit: vehicles a day}, {name: carriageway, unit: m}, {name: shoulder, unit: m}, {name: reserve, unit: m}]
    rows:
      - [local_minor, 199, 6.0, 1.0, 20]
      - [local_major, 2000, 6.0, 1.0, 20]
      - [collector, null, 7.0, 1.0, 20]
      - [arterial, null, 7.0, 1.0, 30]
      - [rural_residential, 400, 6.0, null, 20]

  - key: uses
    title: Traffic generation
    source: Table 2.5, note 1
    note: Only a house has a printed rate. A unit takes the same until a lower one is shown. Other uses are for the engineer.
    keys: [{name: setting}, {name: use}]
    columns: [{name: per}, {name: equivalent}, {name: trips, unit: vehicles a day}, {name: dwelling}, {name: house}]
    rows:
      - [any, house, 1, 1, 10, true, true]
      - [any, [unit, luxury_unit, retirement_unit], 1, 1, 10, true, false, {provenance: derived}]
      - [any, [shop, primary_school, sports_facility, industry], null, null, null, false, false]

  - key: ruled_out
    title: Things that the standard rules out
    source: "2.2, 2.7 and Table 2.5"
    provenance: derived
    note: The source says these in words.
    columns: [{name: overlap, unit: m}, {name: houses, unit: lots}, {name: lanes, unit: lanes}]
    rows: [[0, 0, 0]]

  - key: steep_lengths
    title: Length steeper than the desirable grade
    source: Table 2.1 of 2.5, footnote
    keys: [{name: curved}]
    columns: [{name: length, unit: m}]
    rows: [[false, 150], [true, 0, {provenance: derived}]]

  - key: bend_speeds
    title: Speed through bends
    source: Table 2.2(A)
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
    source: Table 2.2(A)
    note: The table above, read the other way. Change the two together.
    keys: [{name: form}, {name: design_speed, unit: km/h, between: higher}]
    columns: [{name: radius, unit: m}]
    across: [20, 25, 30, 35, 40, 45, 50, 55, 60]
    rows:
      - [series, 15, 20, 30, 50, 90, 105, 120, 140, 160]
      - [isolated, 10, 15, 20, 30, 40, 50, 60, 70, 80]

  - key: leg_lengths
    title: Length between speed restrictions
    source: Table 2.2(B)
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
    source: Table 2.4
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
    source: Table 2.3
    keys: [{name: level}]
    columns: [{name: length, unit: m}, {name: at_junction, unit: m}]
    rows: [[[1, 2], 25, 6], [3, 35, 12], [4, 50, 20]]

  - key: intersection_zones
    title: How near a junction a vertical curve counts as at it
    source: Table 3.1
    provenance: derived
    note: The source gives no distance, so its shortest stopping distance is used.
    columns: [{name: distance, unit: m}]
    rows: [[33]]

  - key: comfort
    title: Vertical acceleration in a sag
    source: "2.7"
    provenance: derived
    note: Printed as 0.05 g and 0.10 g.
    columns: [{name: desirable, unit: m/s²}, {name: absolute, unit: m/s²}]
    rows: [[0.49, 0.98]]

  - key: pavement_crossfalls
    title: Typical crossfall
    source: Table 2.6
    keys: [{name: pavement}]
    columns: [{name: crossfall, unit: "%"}]
    rows: [[sprayed_seal, 3], [asphalt, 2.5], [concrete, 2]]

  - key: turning_crossfalls
    title: Change of crossfall in 30 m, for turning traffic
    source: "2.10"
    keys: [{name: turns_stop}]
    columns: [{name: change, unit: "%"}]
    rows: [[false, 8], [true, 12]]

  - key: limits
    title: General limits
    source: "2.3 to 2.13, 3.1 and 3.5"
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
      - [2, [collector, local_sub_arterial, arterial], 4, 4.99, 1, 15, -3, 4, 6, crown, 6, 0.5, 2.5, 70, outside, 40, 7.0, 49.99, [driveover, semi_mountable, barrier], 60]

  - key: calming
    title: Slow points
    source: "2.14"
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
    source: "2.15.02"
    keys: [{name: use}]
    columns: [{name: rate}]
    rows: [[house, 2], [[unit, luxury_unit, retirement_unit], 1.5]]

  - key: street_parking
    title: Verge parking on a single lane
    source: "2.15.05"
    keys: [{name: use}]
    columns: [{name: rate}]
    rows: [[house, 0.5]]

  - key: parking
    title: Parking in the road reserve
    source: "2.15.10 and 2.15.12"
    columns: [{name: length, unit: m}, {name: width, unit: m}, {name: angle_classes}, {name: angle_speed, unit: km/h}]
    rows: [[6.5, 2.5, [access_street, local_street], 40]]
