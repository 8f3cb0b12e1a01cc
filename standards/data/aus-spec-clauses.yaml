# The clauses that Coffs Harbour and Swan have from their common ancestor. It holds no limit: each edition has its own
# tables, and its `numbers` turn the topics cited here into its own clause numbers.
clauses:
  - {key: street_connection, clause: network, measure: street_connection, test: information}
  - {key: lot_access, clause: network, measure: lot_access, test: information}
  - {key: existing_road_class, clause: network, measure: existing_road_class, test: information}
  - {key: alignment_gap, clause: curves, measure: alignment_gap, test: information}
  - {key: profile_extent, clause: grades, measure: profile_extent, test: information}
  - {key: cross_section_fit, clause: reserve, measure: cross_section_fit, test: information}

  - {key: hierarchy_link, clause: network, measure: hierarchy_link, test: max, limit: limits.levels, desirable: true, note: More is for exceptional cases only.}

  - {key: joined_levels, clause: network, title: Change of class at a join, measure: joined_levels, where: {value: {above: 2}}, test: judgement, note: Decide whether one street may run straight into another so far from it in the hierarchy.}

  - key: arterial_access
    clause: network
    title: Access to an access-controlled arterial
    measure: minor_class
    check: arterial_access
    where: {setting: &urban [residential, multi_unit], major_classed: true, major_class: arterial, access_controlled: true}
    test: one_of
    limit: limits.arterial_classes

  - {key: short_cut, clause: network, title: Short cut for through traffic, measure: short_cut, test: judgement, note: No way through the development should be handier than the roads outside it.}
  - {key: design_speed, clause: speed, title: Least design speed, measure: design_speed, where: {setting: *urban}, test: min, limit: classes.design_speed, desirable: true, note: It may be lower in difficult country.}

  - {key: max_grade, clause: grades, title: Steepest grade, measure: grade, check: max_grade, test: max, limit: grades.desirable, absolute: grades.absolute}
  - {key: steep_length, clause: grades, measure: steep_length, test: max, limit: steep_lengths.length}
  - {key: approach_grade, clause: grades, measure: approach_grade, test: max, limit: limits.approach_grade}
  - {key: turning_grade, clause: grades, measure: turning_grade, unless: [{turning_area: [three_point, none]}], test: max, limit: limits.turning_grade}

  - {key: leg_length, clause: curves, measure: leg_length, where: {setting: *urban, level: {at_most: 3}}, test: max, limit: leg_lengths.length, desirable: true}

  - key: slow_curve_radius
    clause: curves
    measure: curve_radius
    where: {design_speed: {at_most: 40}}
    unless: &major_urban [{setting: [residential, multi_unit, industrial], level: {at_least: 4}}]
    test: min
    limit: {of: speed_radii.radius, fixed: {design_speed: 20}}
    desirable: true
    note: At this speed a sharp curve is there to slow traffic, so only the tightest in the table is a limit.

  - key: curve_radius
    clause: curves
    measure: curve_radius
    where: {design_speed: {above: 40, at_most: 60}}
    unless: *major_urban
    test: min
    limit: speed_radii.radius
    desirable: true

  - key: major_curve_radius
    clause: superelevation
    measure: curve_radius
    where: {setting: [residential, multi_unit, industrial], level: {at_least: 4}}
    test: min
    limit: superelevated_radii.radius

  - key: fast_curve_radius
    clause: superelevation
    measure: curve_radius
    where: {setting: [residential, multi_unit, industrial], level: {below: 4}, design_speed: {above: 60}}
    test: min
    limit: superelevated_radii.radius

  - key: rural_curve_radius
    clause: rural_alignment
    title: Curve radius
    measure: curve_radius
    where: {setting: &rural [rural, rural_residential]}
    test: judgement
    note: The standard leaves rural curves to the Austroads guide.

  - {key: alignment_kink, clause: curves, title: Change of direction with no curve, measure: alignment_kink, test: judgement, note: Decide whether this kink needs a curve.}
  - {key: max_superelevation, clause: superelevation, title: Greatest superelevation, measure: superelevation, check: max_superelevation, where: &given {superelevation_given: true}, test: max, limit: superelevations.most}
  - {key: adverse_crossfall, clause: superelevation, title: Adverse crossfall, measure: superelevation, check: adverse_crossfall, where: *given, test: min, limit: limits.adverse}

  - key: crowned_curve
    clause: superelevation
    title: Adverse crossfall
    measure: superelevation
    check: adverse_crossfall
    where: {superelevation_given: false, design_speed: {at_least: 60}, crossfall: {above: 3}}
    test: information

  - key: rural_superelevation
    clause: rural_superelevation
    title: Superelevation of rural curves
    measure: superelevation
    check: min_superelevation
    where: {setting: *rural, design_speed: {below: 80}}
    test: min
    limit: crossfall
    desirable: true

  - {key: vertical_curve_needed, clause: vertical, measure: vertical_curve_needed, test: max, limit: limits.grade_change}
  - {key: vertical_curve_overlap, clause: vertical, measure: vertical_curve_overlap, test: max, limit: ruled_out.overlap}
  - {key: min_sag_length, clause: vertical, title: Least sag length, measure: vertical_curve_length, check: min_sag_length, where: {shape: sag, giving_way: false}, test: min, limit: vertical_curve_lengths.length}

  - key: junction_sag_length
    clause: vertical
    title: Least sag length at a junction
    measure: vertical_curve_length
    check: min_sag_length
    where: {shape: sag, giving_way: true}
    test: min
    limit: vertical_curve_lengths.length
    absolute: vertical_curve_lengths.at_junction

  - key: max_sag_length
    clause: vertical
    title: Greatest sag length for drainage
    measure: vertical_curve_length
    check: max_sag_length
    where: {shape: sag}
    test: max
    limit: {of: limits.sag_length, times: change}
    desirable: true

  - {key: sag_comfort, clause: vertical, measure: sag_comfort, test: max, limit: comfort.desirable, absolute: comfort.absolute}
  - {key: crest_coordination, clause: vertical, measure: crest_coordination, test: min, limit: ruled_out.overlap, desirable: true}

  - key: junction_at_crest
    clause: vertical
    title: Junction at a crest
    measure: vertical_curve_length
    check: junction_at_crest
    where: {shape: crest, near_intersection: true, giving_way: false}
    test: judgement
    note: A side street belongs here only if there is nowhere better. Confirm what can be seen from it.

  - key: slow_crest
    clause: vertical
    measure: crest_sight_distance
    where: &slow {setting: [residential, multi_unit, industrial], design_speed: {below: 60}}
    test: min
    limit: &at_60 {of: sight_distances.sight, fixed: {design_speed: 60}}
    absolute: &at_own_speed {of: sight_distances.sight, keys: {design_speed: tabled_speed}}
    note: Vertical curves are desirably designed for 60 km/h.

  - {key: slow_combined_crests, clause: vertical, measure: combined_sight_distance, check: crest_sight_distance, where: *slow, test: min, limit: *at_60, absolute: *at_own_speed}
  - {key: crest_sight_distance, clause: sight, measure: crest_sight_distance, unless: [*slow], test: min, limit: sight_distances.sight, note: The figure is for a straight on an easy grade.}
  - {key: combined_sight_distance, clause: sight, measure: combined_sight_distance, check: crest_sight_distance, unless: [*slow], test: min, limit: sight_distances.sight}
  - {key: horizontal_sight_distance, clause: sight, measure: horizontal_sight_distance, test: min, limit: {of: sight_distances.sight, keys: {design_speed: tabled_speed}}}

  - {key: traffic_volume, clause: reserve, measure: traffic_volume, where: &streets {setting: *urban, level: {at_most: 4}}, test: max, limit: volumes.volume}
  - {key: min_carriageway_width, clause: reserve, title: Least carriageway width, measure: carriageway_width, check: min_carriageway_width, where: *streets, test: min, limit: streets.least_width}
  - {key: max_carriageway_width, clause: reserve, title: Greatest carriageway width, measure: carriageway_width, check: max_carriageway_width, where: *streets, test: max, limit: streets.most_width}
  - {key: verge_width, clause: reserve, measure: verge_width, where: *streets, test: min, limit: streets.verge}
  - {key: footpaths, clause: reserve, measure: footpaths, where: *streets, test: min, limit: streets.footpaths}
  - {key: kerb, clause: reserve, measure: kerb, where: *streets, test: one_of, limit: streets.kerb, absolute: streets.kerb_at_worst}

  - key: barrier_kerb_width
    clause: reserve
    title: Carriageway width with barrier kerb
    measure: carriageway_width
    check: barrier_kerb_width
    where: {setting: *urban, level: {at_most: 4}, kerb: barrier}
    test: min
    limit: streets.most_width

  - {key: direct_frontage, clause: hierarchy, measure: direct_frontage, where: {setting: *urban, classed: true, level: {at_least: 4}}, test: max, limit: ruled_out.houses}
  - {key: min_crossfall, clause: crossfall, title: Least crossfall, measure: pavement_crossfall, check: min_crossfall, test: min, limit: pavement_crossfalls.crossfall, desirable: true}
  - {key: max_crossfall, clause: crossfall, title: Steepest crossfall, measure: crossfall, check: max_crossfall, test: max, limit: limits.crossfall, absolute: limits.steepest_crossfall}
  - {key: crossfall_type, clause: crossfall, measure: crossfall_type, test: one_of, limit: limits.cross_section, desirable: true}
  - {key: crossfall_change, clause: crossfall, measure: crossfall_change, test: max, limit: limits.crossfall_change}
  - {key: turning_crossfall_change, clause: crossfall, measure: turning_crossfall_change, test: max, limit: turning_crossfalls.change}
  - {key: edge_grade, clause: transitions, measure: edge_grade, where: {setting: *rural}, test: max, limit: limits.edge_grade}
  - {key: footpath_crossfall, clause: verges, measure: footpath_crossfall, where: {footpaths: {at_least: 1}}, test: max, limit: limits.footpath_crossfall}

  - {key: intersection_angle, clause: intersections, measure: intersection_angle, where: &junction {control: [give_way, signals]}, test: min, limit: limits.angle}
  - {key: intersection_control, clause: network, title: Intersection control, measure: control, check: intersection_control, test: one_of, limit: controls.allowed}
  - {key: curve_side, clause: intersections, measure: curve_side, where: *junction, test: one_of, limit: limits.curve_side, desirable: true}
  - {key: stagger, clause: intersections, title: Left-right stagger, measure: intersection_spacing, where: {stagger: left_right}, test: min, limit: limits.stagger}

  - key: close_intersections
    clause: intersections
    title: Close intersections
    measure: intersection_spacing
    check: close_intersections
    where: {stagger: [none, right_left]}
    test: judgement
    note: The standard sets a distance only for a left-right stagger. Decide whether these are too close.

  - {key: design_vehicle, clause: intersections, measure: design_vehicle, test: information}
  - {key: kerb_return_path, clause: intersections, measure: kerb_return_path, where: *junction, test: min, limit: turning_vehicles.kerb_clearance}
  - {key: turning_moves, clause: intersections, measure: turning_moves, where: {setting: *urban, cul_de_sac: true, turning_area: circle}, test: max, limit: turning_vehicles.moves, desirable: true}
  - {key: bus_kerb_radius, clause: intersections, title: Kerb return on a bus route, measure: kerb_radius, where: {<<: *junction, bus_turn: true}, test: min, limit: limits.bus_kerb_radius, note: "The return is a three-centred curve of 7, 10 and 7 m."}
  - {key: roundabout_speed, clause: roundabouts, measure: approach_speed, where: {control: roundabout}, test: max, limit: limits.roundabout_speed}

  - {key: device_width, clause: calming, measure: device_width, test: min, limit: narrowings.between_kerbs, desirable: true}
  - {key: device_clear_width, clause: calming, measure: device_clear_width, where: {device_lanes: 1}, test: min, limit: narrowings.between_obstructions, desirable: true}
  - {key: min_device_height, clause: calming, measure: device_height, check: min_device_height, test: min, limit: calming.lowest, desirable: true}
  - {key: max_device_height, clause: calming, measure: device_height, check: max_device_height, test: max, limit: calming.highest}
  - {key: device_ramp, clause: calming, measure: device_ramp, test: max, limit: calming.ramp, desirable: true}
  - {key: device_sight_path, clause: calming, measure: device_sight_path, test: max, limit: calming.sight_path}
  - {key: device_spacing, clause: calming, measure: device_spacing, test: max, limit: calming.spacing, desirable: true}
  - {key: bicycle_lane_width, clause: calming, measure: bicycle_lane_width, test: min, limit: calming.bicycle_lane, absolute: calming.narrowest_bicycle_lane}

  - {key: lot_parking, clause: on_site_parking, measure: lot_parking, check: on_site_parking, test: min, limit: {of: parking_demand, round_up: true}}
  - {key: street_parking, clause: verge_parking, title: Verge parking, measure: street_parking, where: &single {lanes: 1}, test: min, limit: {of: parking_demand, round_up: true}}
  - {key: parking_space_length, clause: parking_spaces, measure: parking_space_length, where: *single, test: min, limit: parking.length}
  - {key: parking_space_width, clause: parking_spaces, measure: parking_space_width, where: *single, test: min, limit: parking.width}
  - {key: angle_parking, clause: angle_parking, title: Class of a street with right-angled parking, measure: street_class, check: angle_parking, where: &angled {angle_parking: true}, test: one_of, limit: parking.angle_classes}
  - {key: angle_parking_speed, clause: angle_parking, title: Speed past right-angled parking, measure: design_speed, check: angle_parking_speed, where: *angled, test: max, limit: parking.angle_speed}

  - {key: rural_volume, clause: rural_carriageways, measure: traffic_volume, where: {setting: *rural}, test: max, limit: rural_roads.volume}
  - {key: rural_carriageway, clause: rural_carriageways, title: Least carriageway width, measure: carriageway_width, check: min_carriageway_width, where: {setting: *rural}, test: min, limit: rural_roads.carriageway}
  - {key: rural_shoulder, clause: rural_carriageways, measure: shoulder_width, where: {setting: *rural, class: {none_of: [rural_residential]}}, test: min, limit: rural_roads.shoulder}
  - {key: rural_reserve, clause: rural_carriageways, measure: reserve_width, where: {setting: *rural}, test: min, limit: rural_roads.reserve}
  - {key: rural_kerb, clause: rural_carriageways, measure: kerb, where: {class: rural_residential, setting: rural_residential}, test: one_of, limit: limits.rural_kerb}

  - {key: consultation, clause: consultation, title: Consultation and service plans, measure: layout, test: lodgement, note: "Consult the council and other authorities, and plot every existing service on the plans and cross-sections."}
  - {key: drawing_scales, clause: drawings, title: Drawing scales, measure: layout, test: lodgement, note: "Plans at 1:500, or 1:1000 if rural; long sections at 1:500 by 1:100; cross-sections at 1:100 natural."}
  - {key: drawing_sheets, clause: drawings, title: Drawing sheets, measure: layout, test: lodgement, note: "Separate, legible A1 sheets for the cover, plans, long sections, cross-sections, structural details and standard drawings, in the council's order."}
  - {key: drawing_certification, clause: drawings, title: Signature and certificate, measure: layout, test: lodgement, note: "The designer signs the drawings, and certifies them where the council asks."}
  - {key: planning, clause: planning, title: Layout and salinity, measure: layout, test: checklist, note: "Confirm that the layout follows any approved plan, is easy to read with few turns, and keeps clear of salt-affected land."}
  - {key: network_fit, clause: network, title: Fit with the wider network, measure: layout, test: checklist, note: "Confirm that major roads are no more than 1.5 km apart, that travel on slow streets is short, and that walking and cycling links connect."}
  - {key: barriers, clause: speed, title: Hazards and safety barriers, measure: layout, test: checklist, note: "Confirm that no slow curve comes as a surprise, and that barriers have been assessed to AS/NZS 3845."}
  - {key: bend_widening, clause: reserve, title: Widening and access, measure: layout, test: checklist, note: "Confirm that bends are widened for the design vehicle, that each lot can be entered past a parked car, and that there is room for any later widening or second footpath."}
  - {key: sag_drainage, clause: vertical, title: Drainage at sags, measure: layout, test: checklist, note: "Confirm that the gutter keeps a grade of 0.5% through each sag."}
  - {key: crest_conditions, clause: sight, title: Crests on bends and steep grades, measure: layout, test: checklist, note: "The tabled sight distances are for straights on easy grades. Confirm sight in three dimensions where a crest is on or near a bend, and allow more where it is steep."}
  - {key: verge_design, clause: verges, title: Verges and driveways, measure: layout, test: checklist, note: "Confirm that the formation runs 0.5 m past the boundary, and that driveway profiles clear the council's car template."}
  - {key: intersection_design, clause: intersections, title: Intersection sight and drainage, measure: intersection, test: checklist, note: "Confirm that each approach has clear sight, that the surface drains, that the major road keeps its crossfall, that the side street's kerb warps by no more than about 2% against its centreline, and that any state road authority agrees."}
  - {key: turning_head, clause: intersections, title: Turning at a dead end, measure: street, where: {setting: *urban, cul_de_sac: true}, test: checklist, note: "Confirm that a single unit truck can turn at the head, and that any driveway it uses will bear it."}
  - {key: roundabout_approval, clause: roundabouts, title: Roundabout approval, measure: intersection, where: {control: roundabout}, test: checklist, note: "A roundabout needs the approval of the council and the state road authority. Confirm its entry, circulation and deflection."}
  - {key: calming_approval, clause: calming, title: Slow point approval, measure: street, where: {has_devices: true}, test: checklist, note: "Slow points need the council's approval. Confirm any dimensions not given, and that each is lit and lets emergency vehicles and buses through."}
  - {key: on_site_spaces, clause: on_site_parking, title: On-site parking, measure: layout, test: checklist, note: "Confirm that each house has two spaces and each two units three, one for each dwelling being 5.0 m by 3.0 m within the building area."}
  - {key: verge_spaces, clause: verge_parking, title: Verge parking near each lot, measure: street, where: *single, test: checklist, note: "Confirm that each lot has a paved verge space within 25 m, a 20 m truck space within 40 m, and room for more."}
  - {key: rural_access, clause: rural_general, title: Rural access, measure: layout, where: {setting: *rural}, test: checklist, note: "Confirm that the design speeds suit the speed environment, and that there is only one access to the major road."}
  - {key: rural_intersections, clause: rural_intersections, title: Rural intersections, measure: intersection, where: {setting: *rural}, test: checklist, note: "Confirm approach, entering and safe intersection sight distances against the Austroads guide, and that any stagger runs right then left."}
  - {key: scour, clause: scour, title: Scour protection, measure: layout, where: {setting: *rural}, test: checklist, note: "Confirm that table drains are protected against scour, as the soil, grade and runoff require."}
