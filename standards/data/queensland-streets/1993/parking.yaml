tables:
  - key: street_parking
    title: On-street parking
    source: "2.4"
    note: Spaces for each one of a use. The size is how many of it a lot has.
    keys: [{name: setting}, {name: use}, {name: size, between: interpolate, below: nearest, above: nearest}]
    columns: [{name: rate}]
    rows:
      - [any, house, 1, 0.5]

  - key: lanes_by_catchment
    title: Average lanes for the catchment
    source: Figure 2.6.G
    provenance: derived
    keys: [{name: catchment, between: interpolate, below: nearest}]
    columns: [{name: lanes, unit: lanes}]
    rows: [[25, 1.75], [75, 2], [190, 2.5], [300, 3]]

  - key: passing
    title: Passing
    source: "2.5"
    columns: [{name: place_length, unit: m}, {name: three_lane_length, unit: m}]
    rows:
      - [10, 35]

  - key: passing_spacing
    title: Distance between passing places
    source: Figure 2.5.D
    provenance: derived
    keys: [{name: catchment, between: interpolate, below: nearest}]
    columns: [{name: spacing, unit: m}]
    rows: [[46, 80], [72, 30], [75, 30]]

  - key: small_frontage_parking
    title: Extra parking for small frontages
    source: Table 2.5.E
    keys: [{name: lot_frontage, unit: m, between: interpolate}]
    columns: [{name: rate}]
    rows: [[10, 0.30], [12, 0.25], [13, 0.20], [15, 0.10], [17, 0]]

clauses:
  - key: street_parking
    clause: "2.4"
    measure: street_parking
    where: {class: &local [access_place, access_street, collector]}
    test: min
    limit: {of: parking_demand, round_up: true}

  - key: average_lanes
    clause: "2.6"
    title: Lanes for the catchment
    measure: average_lanes
    where: {class: *local, lanes: {at_least: 2}}
    test: min
    limit: lanes_by_catchment.lanes

  - key: small_frontage_lanes
    clause: "2.6"
    title: Two full lanes past small frontages
    measure: average_lanes
    where: &small_lots {class: *local, lanes: 2, houses: {above: 0}, lot_frontage: {below: 17}}
    test: min
    limit: lanes

  - key: three_lane_length
    clause: "2.5"
    measure: widened_length
    where: {class: *local, average_lanes: {above: 2}}
    test: min
    limit: passing.three_lane_length

  - {key: passing_place_spacing, clause: "2.5", measure: passing_place_spacing, where: {lanes: 1}, test: max, limit: passing_spacing.spacing}
  - {key: passing_place_length, clause: "2.5", measure: passing_place_length, test: min, limit: passing.place_length}

  - key: small_frontage_parking
    clause: "2.5"
    measure: indented_parking
    check: small_frontage_parking
    where: {<<: *small_lots, has_passing_places: false}
    test: min
    limit: {of: small_frontage_parking.rate, times: houses, round_up: true}
    note: Designed passing places would do instead.

  - key: small_frontage_passing
    clause: "2.5"
    measure: passing_place_spacing
    where: {<<: *small_lots, has_passing_places: true}
    test: max
    limit: passing_spacing.spacing

  - key: very_small_frontages
    clause: "2.4"
    title: Frontages under 12 m
    measure: lot_frontage
    where: {class: *local, value: {below: 12}}
    test: judgement
    note: Lots this narrow need parking, passing and access designed for them. Confirm that they have been.

  - key: parking_convenience
    clause: "2.4"
    title: Parking near each lot
    measure: street
    where: {class: *local}
    test: checklist
    note: Confirm that each lot has a space within 25 m, that bays meet AS 2890.1, and that nearby schools or shops will not fill them.
