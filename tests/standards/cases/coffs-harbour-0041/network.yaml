editions: ["2009"]
cases:
  - {rule: intersection_legs, name: New streets should meet at a T, plus: {streets: [{name: B}], intersections: [[A, B, 50, X]]}, expect: {left: complies, both: departure}}
  - {rule: stagger, name: A left-right stagger is 40 m, street: {length: 400}, plus: &stagger {streets: [{name: B}, {name: C}], intersections: [[A, B, 100, left], [A, C, X, right]]}, expect: {140: complies, 139.9: fails, 80: absent}}
  - {rule: close_intersections, name: A shorter right-left stagger is for the engineer, street: {length: 400}, plus: *stagger, expect: {60: absent, 60.1: needs_judgement}}

  - {rule: device_width, name: "A narrowing is 3.5 m for one lane, and 5.5 m for two", street: {devices: [{chainage: 50, lanes: Y, width: X}]}, rows: [[1, {3.5: complies, 3.49: departure}], [2, {5.5: complies, 5.49: departure}]]}
  - {rule: device_clear_width, name: One lane is 3.75 m between obstructions, street: {devices: [{chainage: 50, lanes: 1, clear_width: X}]}, expect: {3.75: complies, 3.74: departure}}
  - {rule: device_cycle_gap, name: A collector's slow point leaves 1 m for cyclists, street: {class: collector, devices: [{chainage: 50, cycle_gap: X}]}, expect: {1: complies, 0.99: fails, null: needs_information}}

  - {rule: bus_route_class, name: Buses keep to collectors and above, street: {bus_route: true, class: X}, expect: {collector: complies, local_sub_arterial: complies, local_street: departure}}
  - {rule: bus_stop_spacing, name: Stops are 400 m apart at most, street: {class: collector, bus_route: true, bus_stop_spacing: X}, expect: {400: complies, 401: fails}}
  - {rule: bus_route_parking, name: Parking on a bus route is 2 m wide, street: {class: collector, bus_route: true, parking_lane_width: X}, expect: {2: complies, 1.99: fails}}
  - rule: bus_route_width
    name: A bus route has 9 m clear of parking
    street: {class: collector, bus_route: true, parking_lanes: Y, parking_lane_width: 2, carriageway_width: X}
    rows: [[0, {9: complies, 8.99: fails}], [1, {11: complies, 10.99: fails}]]
  - rule: bus_route_share
    name: No more than one home in twenty is over 400 m from a bus
    main: {bus_route: true, plan: {start: [0, 0], bearing: 90, elements: [{straight: 2000}]}}
    street: {plan: {start: [1000, 0], bearing: 0, elements: [{straight: 500}]}}
    plus: {lots: [{name: Near, street: A, chainage: 399, uses: {house: X}}, {name: Far, street: A, chainage: 401, uses: {house: 1}}]}
    expect: {19: needs_judgement, 18: fails}
