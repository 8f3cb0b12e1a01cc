tables:
  - key: parking_rates
    title: Parking rates
    source: Table 3.1, from the council's code
    provenance: second-hand
    keys: [{name: use}]
    columns: [{name: spaces, unit: spaces}, {name: per}, {name: counted_in}]
    rows: [[shop, 1, 20, m² of gross floor area]]

  - key: parking_rounding
    title: Rounding of parking demand
    source: Table 3.1
    provenance: derived
    note: The direction is up, down or to_nearest. It applies to each use, or else to their total.
    columns: [{name: direction}, {name: each_use}]
    rows: [[up, false]]

  - key: accessible_rates
    title: Accessible spaces
    source: public summaries of the National Construction Code
    provenance: second-hand
    keys: [{name: building_class}]
    columns: [{name: one_in, unit: spaces}, {name: up_to, unit: spaces}, {name: then_one_in, unit: spaces}]
    rows:
      - ["6", 50, 1000, 100]
      - [["5", "7", 7a, 7b, "8", 9c], 100, null, null]

  - key: bays
    title: Bays at 90 degrees
    source: public summaries of AS/NZS 2890.1
    provenance: second-hand
    keys: [{name: user_class}]
    columns: [{name: width, unit: m}, {name: length, unit: m}, {name: aisle, unit: m}]
    rows:
      - ["1", 2.4, 5.4, 6.2]
      - [[1A, 1a], 2.4, 5.4, 5.8]
      - ["2", 2.5, 5.4, 5.8]
      - ["3", 2.6, 5.4, 5.8]

  - key: accessible_bays
    title: Accessible bays
    source: 3.3.4, from AS/NZS 2890
    provenance: second-hand
    columns: [{name: width, unit: m}, {name: length, unit: m}, {name: shared_width, unit: m}, {name: shared_length, unit: m}]
    rows: [[2.4, 5.4, 2.4, 5.4]]

  - {key: blind_aisles, title: Blind aisles, source: "3.3.4, from AS/NZS 2890.1", provenance: second-hand, columns: [{name: extension, unit: m}], rows: [[1.0]]}
  - {key: driveways, title: Driveway location, source: "3.2.1, from AS/NZS 2890.1", provenance: second-hand, columns: [{name: from_kerb_tangent, unit: m}], rows: [[6]]}

  - key: driveway_grades
    title: Driveway grades
    source: public summaries of AS/NZS 2890.1
    provenance: second-hand
    note: The entry grade is for the first 6 m.
    columns: [{name: entry, unit: "%"}, {name: steepest, unit: "%"}, {name: transition, unit: m}]
    rows: [[5, 25, 2]]

  - key: grade_changes
    title: Change of grade with no transition
    source: public summaries of AS/NZS 2890.1
    provenance: second-hand
    keys: [{name: shape}]
    columns: [{name: change, unit: "%"}]
    rows: [[crest, 12.5], [sag, 15]]

  - key: driveway_sight_distances
    title: Sight distance at a driveway
    source: AS/NZS 2890.1
    provenance: second-hand
    keys: [{name: frontage_speed, unit: km/h, between: higher, below: nearest}]
    columns: [{name: distance, unit: m}]

  - {key: pedestrians, title: The way in for pedestrians, source: "3.5", provenance: derived, columns: [{name: way_in}], rows: [[separate]]}
  - {key: bin_frontages, title: Frontage for each bin, source: the council's collection service, provenance: second-hand, columns: [{name: each, unit: m}]}

  - key: service_vehicles
    title: Service vehicles
    source: 3.4.2, from the council's code
    provenance: second-hand
    note: The amount is the most of the use that a row covers.
    keys: [{name: use}, &amount {name: amount, between: higher, below: nearest}]
    columns: [{name: vehicle}]
    rows: [[shop, 499.99, HRV]]

  - key: larger_vehicles
    title: Vehicles that stand in for a smaller one
    source: the table of design vehicles
    provenance: derived
    keys: [{name: required_vehicle}]
    columns: [{name: allowed}]
    rows:
      - [B85, [B85, B99, SRV, MRV, HRV, single_unit_truck, semi_trailer]]
      - [B99, [B99, SRV, MRV, HRV, single_unit_truck, semi_trailer]]
      - [SRV, [SRV, MRV, HRV, single_unit_truck, semi_trailer]]
      - [MRV, [MRV, HRV, single_unit_truck, semi_trailer]]
      - [HRV, [HRV, single_unit_truck, semi_trailer]]
      - [single_unit_truck, [single_unit_truck, semi_trailer]]
      - [semi_trailer, semi_trailer]

  - key: trip_rates
    title: Trip rates
    source: 4.1, from the RTA's guide of 2002
    provenance: second-hand
    note: Two-way trips in the peak hour, for each so much of a use. The amount is the most of the use that a row covers.
    keys: [{name: use}, {name: period}, *amount]
    columns: [{name: trips, unit: trips}, {name: per}, {name: inbound_share, unit: "%"}]
    rows:
      - [shop, weekday_morning, 499.99, 2.8, 100, 50]
      - [shop, weekday_evening, 499.99, 5.6, 100, 50]
      - [shop, Saturday, 499.99, 10.7, 100, 50]

  - key: queuing
    title: Queuing
    source: Appendix C
    note: The service time is the mean time to unpark, in a car park with no gate.
    columns: [{name: service_time, unit: s}, {name: vehicle_length, unit: m}]
    rows: [[14.7, 6]]

  - key: queue_percentiles
    title: Percentile of the design queue
    source: Appendix C
    keys: [{name: mechanical}]
    columns: [{name: percentile}]
    rows: [[false, 95], [true, 98]]

  - key: swept_paths
    title: Swept paths
    source: Appendix B
    note: Past a right angle a trailer folds against its prime mover.
    columns: [{name: clearance, unit: m}, {name: passing_cars, provenance: derived}, {name: articulation, unit: °, provenance: derived}]
    rows: [[0.3, [B99, B85], 90]]
