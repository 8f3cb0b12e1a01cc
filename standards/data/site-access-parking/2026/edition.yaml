standard: site-access-parking
edition: "2026"
sequence: 1
name: Site Access and Parking
summary: A starting point for single sites. Its rates are those quoted in a traffic report lodged with Toowoomba Regional Council in 2026, and a council should put its own in their place.
includes: vehicles.yaml
errata:
  - The source is a consultant's report, and no standard. Sections are numbered as its own are, and whatever it quotes from another document is second-hand.
  - It has rates for shops only, and its trip rates and service vehicle only below 500 m². For anything else the applicant proposes a rate.
  - Its text asks for 16 spaces and its table for 17. Demand is rounded up, as in the table.
  - Its queue of 0.07 vehicles comes from the time to park. Its own method takes the time to unpark, which is used here.
  - It gives no sight distance at a driveway and no frontage for a bin. Those tables are empty, and the checks go to the engineer until they are filled.
  - It gives no driveway width, so the least is what two cars need to pass.

clauses:
  - {key: surroundings, clause: "2.4", title: The frontage road, measure: site, test: checklist, note: "Confirm that the frontage road suits a new access, allowing for crossings, school zones and street parking."}
  - {key: stop_distance, clause: "2.5", measure: stop_distance, test: information}

  - {key: driveway_location, clause: 3.2.1, title: Driveway location, measure: driveway_location, test: min, limit: driveways.from_kerb_tangent}
  - {key: driveway_width, clause: 3.2.2, measure: driveway_width, test: min, limit: passing_width, note: This is on the straight. A swept path shows whether they also pass while turning.}
  - {key: driveway_turns, clause: 3.2.2, title: Turn restriction, measure: driveway_turns, where: {access_turns: {none_of: [all]}}, test: judgement, note: A sign or an island must enforce this. Consider making it a condition.}
  - {key: entry_grade, clause: 3.2.2, title: Driveway grade at the boundary, measure: driveway_grade, check: driveway_entry_grade, where: {from_boundary: {below: 6}}, test: max, limit: driveway_grades.entry}
  - {key: driveway_grade, clause: 3.2.2, measure: driveway_grade, test: max, limit: driveway_grades.steepest}
  - {key: driveway_grade_change, clause: 3.2.2, measure: driveway_grade_change, test: max, limit: grade_changes.change}
  - {key: driveway_sight_distance, clause: 3.2.3, measure: driveway_sight_distance, where: {sight_unchanged: false}, test: min, limit: driveway_sight_distances.distance}
  - {key: unchanged_sight, clause: 3.2.3, title: Sight distance at the driveway, measure: site, check: driveway_sight_distance, where: {sight_unchanged: true}, test: judgement, note: The existing sight distance is said to be unchanged. Decide whether it is enough for the added traffic.}
  - {key: queue_vehicles, clause: 3.2.4, measure: queue_vehicles, test: information}
  - {key: queue_space, clause: 3.2.4, measure: queue_space, test: min, limit: whole_queue, absolute: least_queue}

  - {key: parking_spaces, clause: 3.3.1, measure: parking_spaces, test: min, limit: parking_demand}
  - {key: proposed_rate, clause: 3.3.1, title: The applicant's own rate, measure: proposed_rate, test: judgement, note: It is used only where the council has no rate. Decide whether to accept it.}
  - {key: accessible_spaces, clause: 3.3.3, measure: accessible_spaces, test: min, limit: accessible_demand}
  - {key: bay_width, clause: 3.3.4, measure: bay_width, test: min, limit: &bays {of: bays.width, keys: &user {user_class: parking_user_class}}}
  - {key: bay_length, clause: 3.3.4, measure: bay_length, test: min, limit: {of: bays.length, keys: *user}}
  - {key: aisle_width, clause: 3.3.4, measure: aisle_width, test: min, limit: {of: bays.aisle, keys: *user}}
  - {key: accessible_bay_width, clause: 3.3.4, measure: accessible_bay_width, where: &accessible {parking_accessible_spaces: {at_least: 1}}, test: min, limit: accessible_bays.width}
  - {key: accessible_bay_length, clause: 3.3.4, measure: accessible_bay_length, where: *accessible, test: min, limit: accessible_bays.length}
  - {key: shared_area_width, clause: 3.3.4, measure: shared_area_width, where: *accessible, test: min, limit: accessible_bays.shared_width}
  - {key: shared_area_length, clause: 3.3.4, measure: shared_area_length, where: *accessible, test: min, limit: accessible_bays.shared_length}
  - {key: blind_aisle_extension, clause: 3.3.4, measure: blind_aisle_extension, where: {through_aisles: false}, test: min, limit: blind_aisles.extension}

  - {key: bin_frontage, clause: 3.4.1, measure: bin_frontage, where: {refuse_collection: kerbside}, test: min, limit: {of: bin_frontages.each, times: refuse_bins}}
  - {key: on_site_collection, clause: 3.4.1, title: Refuse collection on the site, measure: site, check: on_site_collection, where: {refuse_collection: on_site}, test: judgement, note: "Confirm that the council's truck can reach the bins, and leave going forward."}
  - {key: service_vehicle, clause: 3.4.2, measure: service_vehicle, test: one_of, ranked: true, limit: larger_vehicles.allowed}
  - {key: pedestrian_access, clause: "3.5", measure: pedestrian_access, test: one_of, limit: pedestrians.way_in, desirable: true}

  - {key: period_trips, clause: "4.1", measure: period_trips, test: information}
  - {key: peak_trips, clause: "4.1", measure: peak_trips, test: information}
  - {key: traffic_impact, clause: "4.2", title: Effect on the roads nearby, measure: site, test: checklist, note: Decide whether the peak trips call for an analysis of the nearby intersections.}

  - {key: steering_radius, clause: B, measure: steering_radius, test: min, limit: vehicles.turning_radius}
  - {key: articulation, clause: B, measure: articulation, where: {articulated: true}, test: max, limit: swept_paths.articulation}
  - {key: swept_clearance, clause: B, measure: swept_clearance, test: min, limit: swept_paths.clearance}
  - {key: passing_clearance, clause: B, measure: passing_clearance, test: min, limit: {of: swept_paths.clearance, times: 2}}
  - {key: manoeuvres, clause: B, title: Manoeuvres shown, measure: site, test: checklist, note: "Confirm that swept paths show the service vehicle in and out, and two cars passing at the driveway, against every kerb and obstacle."}

sections:
  - {section: "1.0", title: Introduction, treatment: background}
  - {section: "2.1", title: The site and its neighbours, treatment: background, note: "Described in the report, with 2.2 and 2.3."}
  - {section: "2.4", title: Roads nearby, treatment: judgement}
  - {section: "2.5", title: Public transport, treatment: automatic}
  - {section: "3.1", title: The proposal, treatment: background}
  - {section: 3.2.1, title: Access location, treatment: automatic}
  - {section: 3.2.2, title: Access design, treatment: automatic}
  - {section: 3.2.3, title: Sight distance, treatment: automatic}
  - {section: 3.2.4, title: Queuing, treatment: automatic}
  - {section: 3.3.1, title: Parking supply, treatment: automatic, note: With 3.3.2.}
  - {section: 3.3.3, title: Accessible parking, treatment: automatic}
  - {section: 3.3.4, title: Car park design, treatment: automatic}
  - {section: 3.4.1, title: Refuse collection, treatment: automatic}
  - {section: 3.4.2, title: Deliveries, treatment: automatic}
  - {section: "3.5", title: Pedestrians, treatment: automatic}
  - {section: "4.1", title: Traffic generation, treatment: automatic}
  - {section: "4.2", title: Traffic impact, treatment: judgement}
  - {section: "5.0", title: Conclusions, treatment: background}
  - {section: A, title: Plans, treatment: background}
  - {section: B, title: Swept paths, treatment: automatic}
  - {section: C, title: The queuing method, treatment: background, note: Used by 3.2.4.}
