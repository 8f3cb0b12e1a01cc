tables:
  - key: t_junctions
    title: T-junctions
    source: "2.11"
    columns:
      - {name: angle, unit: °}
      - {name: straight, unit: m}
      - {name: leg_width, unit: m}
      - {name: truncation, unit: m}
      - {name: roundabout_spacing, unit: m}
    rows:
      - [70, 10, 5.5, 3.5, 70]

  - key: controls
    title: Types of intersection
    source: "2.11"
    keys: [{name: legs, between: lower, above: nearest}]
    columns: [{name: allowed}]
    rows:
      - [3, [give_way, roundabout, signals]]
      - [4, [roundabout, signals]]
      - [5, roundabout]

  - key: kerb_radii
    title: Kerb returns at right angles
    source: "2.11"
    keys: [{name: higher_class}]
    columns: [{name: radius, unit: m}]
    rows:
      - [[access_place, access_street, collector], 6.0]
      - [trunk_collector, 8.0]

  - key: spacings
    title: Intersection spacing
    source: "2.11 and 6.4"
    keys: [{name: class}, {name: sides}]
    columns: [{name: spacing, unit: m}]
    rows:
      - [[access_street, collector], same, 60]
      - [[access_street, collector], opposite, 40]
      - [access_place, same, 60, {provenance: derived}]
      - [access_place, opposite, 40, {provenance: derived}]
      - [trunk_collector, same, 100]
      - [trunk_collector, opposite, 60]
      - [sub_arterial, any, 100]

  - key: major_road_spacings
    title: Average spacing on major roads
    source: Table 3.3.A
    keys: [{name: class}]
    columns: [{name: spacing, unit: m}]
    rows: [[sub_arterial, 300], [arterial, 500]]

  - key: class_links
    title: Levels between the classes that meet
    source: "2.11, 3.10, 6.3 and 6.4"
    keys: [{name: higher_class}]
    columns: [{name: desirable, unit: levels}, {name: absolute, unit: levels}]
    rows:
      - [[sub_arterial, arterial], 2, 2]
      - [any, 1, 2]

  - key: turning_areas
    title: Turning areas
    source: "2.12"
    keys: [{name: turning_area}]
    columns:
      - {name: radius, unit: m}
      - {name: tightest_radius, unit: m}
      - {name: entry_radius, unit: m}
      - {name: clearance, unit: m}
    rows:
      - [[circle, island], 8, null, null, null]
      - [three_point, null, null, null, 2.5]

  - key: turning_needs
    title: Dead ends that need a turning area
    source: "2.12"
    note: A driveway to four lots at most may go without, if bins and reversing are provided for.
    keys: [{name: houses, between: lower, above: nearest}]
    columns: [{name: usual}, {name: allowed}]
    rows:
      - [0, [circle, island, three_point], [circle, island, three_point]]
      - [1, [circle, island, three_point], [circle, island, three_point, none]]
      - [5, [circle, island, three_point], [circle, island, three_point]]

clauses:
  - key: intersection_angle
    clause: "2.11"
    measure: intersection_angle
    where: &junction {control: [give_way, signals]}
    test: min
    limit: t_junctions.angle

  - key: intersection_control
    clause: "2.11"
    title: Intersection control
    measure: control
    check: intersection_control
    test: one_of
    limit: controls.allowed

  - key: intersection_spacing
    clause: "2.11"
    measure: intersection_spacing
    where: {class: {none_of: [arterial]}}
    unless: [{existing: true, classed: false}]
    test: min
    limit: spacings.spacing
    desirable: true

  - key: major_road_spacing
    clause: "3.3"
    measure: average_spacing
    check: intersection_spacing
    where: {classed: true, class: [sub_arterial, arterial]}
    test: min
    limit: major_road_spacings.spacing
    desirable: true

  - key: roundabout_spacing
    clause: "2.11"
    measure: roundabout_spacing
    where: {roundabouts: {at_least: 3}}
    test: min
    limit: t_junctions.roundabout_spacing
    desirable: true

  - {key: joined_levels, clause: "2.11", title: Change of class at a join, measure: joined_levels, where: {value: {above: 1}}, test: judgement, note: Decide whether one street may run straight into another so far from it in the hierarchy.}
  - {key: hierarchy_link, clause: "2.11", measure: hierarchy_link, test: max, limit: class_links.desirable, absolute: class_links.absolute}
  - {key: approach_straight, clause: "2.11", measure: approach_straight, where: *junction, test: min, limit: t_junctions.straight}
  - {key: entry_width, clause: "2.11", measure: entry_width, where: {fewest_lanes: 1}, test: min, limit: t_junctions.leg_width}

  - key: kerb_radius
    clause: "2.11"
    measure: kerb_radius
    where: &square {<<: *junction, angle: {at_least: 89.5}}
    test: min
    limit: kerb_radii.radius

  - key: skew_kerb_radius
    clause: "2.11"
    measure: kerb_radius
    where: {<<: *junction, angle: {below: 89.5}}
    test: min
    limit: kerb_radii.radius
    never_passes: true
    note: The radius is for a right angle. Check this skew with a car on a 7.5 m turn and a truck on 12 m.

  - {key: truncation, clause: "2.11", measure: truncation, where: *square, test: min, limit: t_junctions.truncation, desirable: true}

  - key: turning_area
    clause: "2.12"
    measure: turning_area
    test: one_of
    limit: {of: turning_needs.usual, fixed: {houses: 0}}
    absolute: turning_needs.allowed

  - key: turning_radius
    clause: "2.12"
    measure: turning_radius
    where: {turning_area: [circle, island]}
    test: min
    limit: turning_areas.radius
    desirable: true

  - {key: turning_clearance, clause: "2.12", measure: turning_clearance, where: {turning_area: three_point}, test: min, limit: turning_areas.clearance}

  - key: intersection_detail
    clause: "2.11"
    title: Sight triangles, priority and lighting
    measure: intersection
    test: checklist
    note: Confirm that sight triangles are clear, that corner truncations keep the verge its full width, that priority is plain, and that each intersection is lit.

  - key: roundabout_design
    clause: "2.11"
    title: Roundabout design
    measure: intersection
    where: {control: roundabout}
    test: checklist
    note: Confirm that each roundabout slows cars, lets a truck over its apron, and has sight distance from 3 m behind each holding line.

  - key: turning_vehicles
    clause: "2.12"
    title: Turning for service vehicles
    measure: street
    where: {cul_de_sac: true}
    test: checklist
    note: Confirm that the council's refuse truck turns on the pavement, that a heavy rigid vehicle turns within the reserve, and that parking will not block either.
