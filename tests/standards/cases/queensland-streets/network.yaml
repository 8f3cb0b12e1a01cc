editions: ["1993", 1993-commentary]
cases:
  - {rule: access_catchment, name: An access street serves 75, street: {uses: &houses {house: X}}, expect: {75: complies, 76: fails}}
  - {rule: access_catchment, name: A unit is 0.6 of a dwelling, street: {uses: {unit: X}}, expect: {125: complies, 126: fails}}
  - {rule: access_catchment, name: 100 m² of shop is 6, street: {uses: {shop: X}}, expect: {1250: complies, 1251: fails}}
  - {rule: access_catchment, name: A school is 50 and a sports ground 10, street: {uses: {primary_school: 1, sports_facility: 1, luxury_unit: X}}, expect: {15: complies, 16: fails}}
  - {rule: collector_catchment, name: "A collector serves 200, and 300 at worst", street: {class: collector, uses: *houses}, expect: {200: complies, 201: departure, 300: departure, 301: fails}}
  - {rule: trunk_catchment, name: A trunk collector serves 1000, street: &trunk {class: trunk_collector, uses: *houses}, expect: {1000: complies, 1001: fails}}
  - {rule: traffic_volume, name: "Frontage streets carry 2,000, and 3,000 at worst", street: {class: collector, uses: *houses}, expect: {200: complies, 200.1: departure, 300: departure, 300.1: fails}}
  - {rule: trunk_volume, name: "A trunk collector carries 10,000", street: *trunk, expect: {1000: complies, 1000.1: fails}}
  - {rule: sub_arterial_volume, name: "A sub-arterial carries 15,000", street: &road {class: sub_arterial, uses: *houses}, expect: {1500: complies, 1500.1: fails}}
  - {rule: trunk_frontage, name: No house fronts a trunk collector, street: *trunk, expect: {0: complies, 1: fails}}
  - {rule: trunk_frontage, name: Units and schools may, street: {class: trunk_collector, uses: {unit: X, primary_school: 1}}, expect: {40: complies}}
  - {rule: major_road_frontage, name: Nor a sub-arterial, street: *road, expect: {0: complies, 1: fails}}
  - {rule: major_road_frontage, name: Nor may a new lot front an existing arterial, main: {class: arterial}, plus: {lots: [{name: "1", street: X, chainage: 20}]}, expect: {Main Road: fails, A: absent}}
  - {rule: travel_time, name: 90 s is 625 m at an average of 25 km/h, street: {length: X}, expect: {625: complies, 626: fails}}
  - {rule: travel_time, name: And 750 m at 30 km/h, street: {class: collector, length: X}, expect: {750: complies, 751: fails}}
  - {rule: travel_time, name: Time on a trunk collector does not count, street: {class: trunk_collector, length: 3000}, plus: {streets: [{name: B, length: X}], intersections: [[A, B, 2900, left]]}, expect: {625: complies, 626: fails}}
  - {rule: travel_time, name: The farthest point of a loop is its middle, street: {length: X}, plus: &loop {intersections: [[Main Road, A, 1200, left, {minor_end: end}]]}, expect: {1250: complies, 1252: fails}}
  - rule: layout_order
    name: A lot is three streets from the collectors at most
    street: {class: X}
    plus: {streets: [{name: B}, {name: C}, {name: D}], intersections: [[A, B, 50, left], [B, C, 50, left], [C, D, 50, left]]}
    expect: {collector: complies, access_street: fails}
  - {rule: sole_access, name: Over 100 lots need a second way out, street: {class: collector, uses: *houses}, expect: {100: complies, 101: fails}}
  - {rule: sole_access, name: A loop has one, street: {class: collector, uses: *houses}, plus: *loop, expect: {250: absent}}
  # Of n houses along one cul-de-sac, the last 100 see under 1,000 vehicles and the last 200 a catchment under 200.
  - {rule: quiet_share, name: "Nine lots in ten see under 1,000 vehicles", street: {class: collector, uses: *houses}, expect: {110: complies, 113: departure}}
  - {rule: small_catchment_share, name: Most lots front a catchment under 200, street: {class: collector, uses: *houses}, expect: {390: complies, 410: fails}}
  - rule: bus_route_share
    name: Nine lots in ten are within 400 m of a bus
    main: {bus_route: true, plan: {start: [0, 0], bearing: 90, elements: [{straight: 2000}]}}
    street: {uses: {house: 100}, plan: {start: [1000, 0], bearing: 0, elements: [{straight: X}]}}
    expect: {444: complies, 450: departure}
  - {rule: bus_route_share, name: With no route marked one is asked for, street: {uses: *houses}, expect: {10: needs_information}}
  - {rule: bus_route_class, name: Buses keep to collectors, street: {bus_route: true, class: X}, expect: {collector: complies, access_street: fails}}
  - {rule: short_cut, name: A loop shorter than the road it leaves is a short cut, street: {length: X}, plus: *loop, expect: {199: needs_judgement, 200: absent}}
  - {rule: trunk_noise, name: "At 5,000 vehicles houses stand 19 m back", editions: [1993-commentary], street: {class: trunk_collector, uses: {house: 500}, house_distance: X}, expect: {19: complies, 18.9: departure}}
