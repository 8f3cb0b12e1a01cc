standard: tmr-part-4a
edition: 2025-09
sequence: 1
name: TMR Supplement to Austroads Part 4A
publisher: State of Queensland (Department of Transport and Main Roads)
summary: Intersections on state roads. The figures are © The State of Queensland (Department of Transport and Main Roads) 2025, used under CC BY 4.0.
domains: {complies: normal, departure: normal, fails: design_exception}
errata:
  - The supplement amends an Austroads guide that is not held. What it accepts unamended is not checked, apart from three sight distances, whose figures are second-hand.
  - The warrant curves are lost or in Austroads. Their two tables are empty, and each warrant is left to the engineer until they are filled.
  - Warrants and least turn treatments concern unsignalised intersections; median widths, signalised ones.
  - SR, AUR, SL and CHL have no term in the safety benefit formula, so no benefit is given for them.
  - The extended sight distances are in Austroads, so one short of the normal figure is shown as a design exception. It may lie in the extended domain.
  - The major road's grade should be under 3%. Exactly 3% is left to the engineer.
  - A value between a desirable and an absolute figure is in the normal design domain, unless Appendix A is what allows it.

clauses:
  - key: tangent_point_time
    clause: 2.2.1
    measure: tangent_point_time
    where: &state {state_road: true}
    test: min
    limit: alignment.tangent_time
    desirable: true

  - {key: major_road_grade, clause: 2.2.2, measure: major_road_grade, where: *state, test: max, limit: alignment.grade, absolute: alignment.steepest_grade}
  - {key: kerb_offset, clause: "2.3", measure: kerb_offset, where: *state, test: min, limit: {of: widths.kerb_offset, at_least: rural_shoulder}}

  - {key: approach_sight_distance, clause: "3.2", measure: approach_sight_distance, where: *state, test: min, limit: &sight {of: required_sight, round_up: true}}
  - {key: safe_intersection_sight_distance, clause: 3.2.2, measure: safe_intersection_sight_distance, where: {<<: *state, control: [give_way, signals]}, test: min, limit: *sight, note: "The shorter distances of the extended domain are in Austroads, and are not checked."}
  - {key: crossing_sight_distance, clause: "3.3", measure: crossing_sight_distance, where: *state, test: min, limit: *sight}

  - {key: major_road_flow_right, clause: A.11, measure: major_road_flow_right, where: &unsignalised {<<: *state, control: give_way}, test: information}
  - {key: major_road_flow_left, clause: A.11, measure: major_road_flow_left, where: *unsignalised, test: information}

  - key: right_turn_treatment
    clause: "4.3"
    measure: right_turn
    check: right_turn_treatment
    where: *unsignalised
    test: one_of
    ranked: true
    limit: least_treatments.right
    remarks:
      - {where: {value: AUR}, text: "An AUR that is already built must become a CHR(S) or a CHR, not a BAR."}
      - &simple {where: {value: [SR, SL], major_lanes: 2}, text: "At a constrained existing site, curve 3 of Figure A.11(a) may allow it. That curve is not checked."}

  - {key: left_turn_treatment, clause: "4.3", measure: left_turn, check: left_turn_treatment, where: *unsignalised, test: one_of, ranked: true, limit: least_treatments.left, remarks: [*simple]}

  - key: preferred_right_turn
    clause: "4.3"
    title: Preferred right-turn treatment
    measure: right_turn
    check: preferred_right_turn
    where: {<<: *unsignalised, major_lanes: 2, right_turn: [BAR, CHR(S), CHR]}
    test: one_of
    ranked: true
    limit: preferred_treatments.right
    desirable: true

  - key: preferred_left_turn
    clause: "4.3"
    title: Preferred left-turn treatment
    measure: left_turn
    check: preferred_left_turn
    where: {<<: *unsignalised, left_turn: {none_of: [SL]}}
    test: one_of
    ranked: true
    limit: preferred_treatments.left
    desirable: true

  - key: auxiliary_right_turn
    clause: 7.2.2
    title: The ban on AUR
    measure: right_turn
    check: auxiliary_right_turn
    where: {<<: *state, control: signals, right_turn: [AUR, CHR(S), CHR]}
    test: one_of
    ranked: true
    limit: preferred_treatments.in_place_of_auxiliary

  - &warrant
    key: right_turn_warrant
    clause: "4.3"
    measure: right_turn_warrant
    where: *unsignalised
    test: one_of
    ranked: true
    limit: warranted_treatments.allowed
    absolute: {of: warranted_treatments.allowed, keys: {curves_passed: extended_curves_passed}}
    domains: {departure: extended}
    remarks:
      - where: {value: CHR(S), curves_passed: 2, has_right_turn_lane: true, right_turn_lane_width: {below: 3.5}}
        text: &combined An extended warrant is not to be combined with an extended layout.
        domain: design_exception

  - <<: *warrant
    key: left_turn_warrant
    measure: left_turn_warrant
    remarks:
      - {where: {value: BAL, curves_passed: {at_least: 1}, has_constrained_left_turn: true}, text: *combined, domain: design_exception}

  - key: turning_share
    clause: A.11
    title: Most of an approach turns
    measure: turning_share
    where: {<<: *unsignalised, value: {above: 50}}
    test: judgement
    note: Decide whether the intersection should be realigned to suit the larger movement.

  - {key: safety_benefit_right, clause: Commentary 10, measure: safety_benefit_right, where: *unsignalised, test: information}
  - {key: safety_benefit_left, clause: Commentary 10, measure: safety_benefit_left, where: *unsignalised, test: information}
  - {key: benefit_cost_ratio, clause: Commentary 10, measure: benefit_cost_ratio, where: *unsignalised, test: information}

  - {key: two_way_lane_speed, clause: "4.4", title: Speed past a two-way right-turn lane, measure: major_road_speed, check: two_way_lane_speed, where: &two_way {<<: *state, has_two_way_lane: true}, test: max, limit: two_way_lanes.speed}
  - {key: two_way_lane_lanes, clause: "4.4", title: Lanes beside a two-way right-turn lane, measure: major_lanes, check: two_way_lane_lanes, where: *two_way, test: max, limit: two_way_lanes.lanes}
  - {key: two_way_lane_area, clause: "4.4", title: Area of a two-way right-turn lane, measure: area, check: two_way_lane_area, where: *two_way, test: one_of, limit: two_way_lanes.area}
  - {key: two_way_lane_clearance, clause: "4.4", measure: two_way_lane_clearance, where: *state, test: min, limit: two_way_lanes.clearance}
  - {key: min_two_way_lane_width, clause: "4.4", measure: two_way_lane_width, check: min_two_way_lane_width, where: *state, test: min, limit: two_way_lanes.narrowest, desirable: true}
  - {key: max_two_way_lane_width, clause: "4.4", measure: two_way_lane_width, check: max_two_way_lane_width, where: *state, test: max, limit: two_way_lanes.widest, desirable: true}

  - key: acceleration_lane_length
    clause: 5.3.2
    measure: acceleration_lane_length
    where: *state
    unless: [&unreachable {acceleration_lane_road_speed: {above: 100, at_most: 110}, acceleration_lane_grade: {above: 3}}]
    test: min
    limit: required_length

  - key: added_lane
    clause: 5.3.2
    title: Acceleration lane on a steep rise
    measure: acceleration_lane_form
    check: acceleration_lane_length
    where: {<<: [*state, *unreachable], has_acceleration_lane: true}
    test: one_of
    limit: acceleration_grades.unreachable
    note: On this grade a car never reaches the road's speed, so no length will do.

  - {key: width_between_kerbs, clause: "6.4", measure: width_between_kerbs, where: *state, test: min, limit: widths.between_kerbs, desirable: true, note: Less will do where a broken-down vehicle can be passed over a mountable kerb.}
  - {key: left_turn_width, clause: 8.2.1, measure: left_turn_width, where: {<<: *state, area: rural, left_turn: BAL}, test: min, limit: widths.rural_left_turn}

  - {key: median_width, clause: "10.4", measure: median_width, where: &signals {<<: *state, control: signals}, test: min, limit: medians.desirable, absolute: medians.absolute}
  - {key: service_road_distance, clause: 10.4.2, measure: service_road_distance, where: *signals, test: min, limit: signals.service_road, never_passes: true, note: Confirm that it is also longer than the expected queue.}
  - {key: bicycle_storage_length, clause: 10.6.1, measure: bicycle_storage_length, where: *signals, test: min, limit: signals.head_start, absolute: signals.least_head_start}
  - {key: max_bicycle_storage_length, clause: 10.6.1, measure: bicycle_storage_length, check: max_bicycle_storage_length, where: *signals, test: max, limit: signals.longest_head_start, desirable: true}
  - {key: crossed_legs, clause: "10.7", measure: pedestrians_crossed_legs, where: *signals, test: min, limit: legs, desirable: true, note: The department's default is a crossing on every leg.}
  - {key: delayed_start, clause: "10.7", measure: pedestrians_delayed_start, where: *signals, test: min, limit: signals.delayed_start}
  - {key: corner_offset, clause: "10.7", measure: pedestrians_corner_offset, where: *signals, test: max, limit: signals.corner_offset}
  - {key: median_extension, clause: "10.7", measure: pedestrians_median_extension, where: *signals, test: min, limit: signals.median_extension, desirable: true}

  - key: right_turn_lane_width
    clause: A.5.8
    measure: right_turn_lane_width
    where: *state
    test: min
    limit: widths.right_turn
    absolute: widths.narrowest_right_turn
    domains: {departure: extended}
    remarks:
      - {where: {value: {at_least: 2.5, below: 3}}, text: Under 3 m it takes only a car., domain: design_exception}

  - key: adjacent_lane_width
    clause: A.5.8
    measure: adjacent_lane_width
    where: {<<: *state, has_right_turn_lane: true, right_turn_lane_width: {below: 3}}
    test: min
    limit: widths.adjacent_lane
    domains: {complies: design_exception}

  - {key: constrained_major_aadt, clause: A.6, measure: constrained_left_turn_major_aadt, where: &rural {<<: *state, area: rural}, test: max, limit: constrained_left_turns.major_aadt, domains: &extended {complies: extended}}
  - {key: constrained_minor_aadt, clause: A.6, measure: constrained_left_turn_minor_aadt, where: *rural, test: max, limit: constrained_left_turns.minor_aadt, domains: *extended}
  - {key: constrained_articulated, clause: A.6, measure: constrained_left_turn_articulated_vehicles, where: *rural, test: max, limit: constrained_left_turns.articulated, domains: *extended}
  - {key: constrained_clearance, clause: A.6, measure: constrained_left_turn_clearance, where: *rural, test: min, limit: constrained_left_turns.clearance, domains: *extended, note: The layout is not to be combined with any other minimum.}
  - {key: urban_constrained_left_turn, clause: A.6, title: Constrained left turn on an urban road, measure: any_constrained_left_turn, check: urban_constrained_left_turn, where: {<<: *state, area: urban}, test: judgement, note: "The limits on traffic and clearance are for rural roads. Check the layout against Figure A.6(a), which is lost from the text held."}

  - key: island_width
    clause: A.12
    measure: island_width
    where: *state
    test: min
    limit: {of: sign_clearances.clearance, times: 2, plus: sign_width}
    never_passes: true
    note: &small_island This is the least for a design exception. Check the island against the normal sizes in Austroads, which is not held.

  - key: island_length
    clause: A.12
    measure: island_length
    where: *state
    test: min
    limit: {of: islands.length_by_width, times: functional_width, at_least: islands.length}
    never_passes: true
    note: *small_island

  - {key: crossroads_turns, clause: "4.3", title: Turns into the other side road, measure: any_intersection, where: {<<: *unsignalised, side: both}, test: judgement, note: "One set of flows and treatments is checked. At a crossroads, confirm the other side road's too, or enter each side as its own intersection."}
  - {key: safe_system, clause: "1.4", title: People walking and riding, measure: any_intersection, where: *state, test: checklist, note: "Confirm that turning speeds stay under 30 km/h where people cross, and that protected layouts, cycle tracks and grade separation have been considered."}
  - {key: crest_location, clause: 2.2.2, title: Place on the vertical alignment, measure: any_intersection, where: *state, test: checklist, note: "Confirm that the intersection is in a sag, on an easy grade, or at the top of any sharp crest."}
  - {key: cyclists, clause: "2.3", title: Cyclists through the intersection, measure: any_intersection, where: *state, test: checklist, note: "Confirm that bicycle lanes carry through, with no squeeze point, and that cyclists can turn right and pass left-turn lanes safely."}
  - {key: heavy_vehicle_sight, clause: 3.2.2, title: Sight distance for heavy vehicles, measure: any_intersection, where: *state, test: checklist, note: "Seek the department's advice if vehicles are longer than 19 m, or the major road is steep or has more than two lanes."}
  - {key: two_way_lane_setting, clause: "4.4", title: Setting of a two-way right-turn lane, measure: any_intersection, where: *two_way, test: checklist, note: "Confirm that it is not among high-density housing, that it is flush, and that a raised island parts it from any right-turn lane."}
  - {key: deceleration_lanes, clause: 5.2.2, title: Deceleration lanes, measure: any_intersection, where: *state, test: checklist, note: "Their lengths are in Austroads, which is not held. Confirm them, and that none cuts across a bicycle lane at speed."}
  - {key: run_off, clause: 5.3.1, title: Run-off at a merge, measure: any_intersection, where: {<<: *state, has_acceleration_lane: true}, test: checklist, note: "Confirm that the merge can be seen, and has a run-off area."}
  - {key: island_design, clause: 6.1.1, title: Islands and medians, measure: any_intersection, where: *state, test: checklist, note: "Confirm that any island suits the design vehicle, is lit and easy to see, and cannot be taken for a roundabout."}
  - {key: left_turn_paths, clause: 8.3.1, title: Left-turn paths, measure: any_intersection, where: *state, test: checklist, note: "Confirm that kerb returns take the design vehicle at under 50 km/h, and that none is sharper than 0.5 m."}
  - {key: signal_operation, clause: 10.3.1, title: Signal operation, measure: any_intersection, where: *signals, test: checklist, note: "Confirm room for the hardware, short clearance distances, and that drivers see more than one signal face."}
