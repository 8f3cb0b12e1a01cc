editions: [coffs-harbour-0041@2009, swan-d1@2008]
street: {class: level_1}
cases:
  - {rule: slow_curve_radius, name: A slow street turns on 10 m, street: {class: level_2, plan: &curve {elements: [{arc: 12, radius: X, turn: left}]}}, expect: {10: complies, 9.99: departure}}
  - rule: curve_radius
    name: An isolated curve suits the design speed, and between rows the faster
    street: {class: level_3, design_speed: Y, plan: *curve}
    rows:
      - [45, {50: complies, 49.99: departure}]
      - [50, {60: complies, 59.99: departure}]
      - [52, {70: complies, 69.99: departure}]
      - [55, {70: complies, 69.99: departure}]
      - [60, {80: complies, 79.99: departure}]
  - rule: major_curve_radius
    name: A major road's radius follows its speed and superelevation
    street: {class: level_4, design_speed: Y, plan: &banked {elements: [{arc: 50, radius: X, turn: left, superelevation: Z}]}}
    rows:
      - [60, 5, {145: complies, 144.9: fails}]
      - [60, 4, {150: complies, 149.9: fails}]
      - [60, 3, {160: complies, 159.9: fails}]
      - [60, 2, {170: complies, 169.9: fails}]
      - [60, 1, {180: complies, 179.9: fails}]
      - [60, 0, {190: complies, 189.9: fails}]
      - [60, -1, {260: complies, 259.9: fails}]
      - [60, -2, {285: complies, 284.9: fails}]
      - [60, -3, {315: complies, 314.9: fails}]
      - [70, 5, {195: complies, 194.9: fails}]
      - [70, 4, {205: complies, 204.9: fails}]
      - [70, 3, {215: complies, 214.9: fails}]
      - [70, 2, {230: complies, 229.9: fails}]
      - [70, 1, {245: complies, 244.9: fails}]
      - [70, 0, {260: complies, 259.9: fails}]
      - [70, -1, {355: complies, 354.9: fails}]
      - [70, -2, {390: complies, 389.9: fails}]
      - [70, -3, {430: complies, 429.9: fails}]
      - [80, 5, {255: complies, 254.9: fails}]
      - [80, 4, {265: complies, 264.9: fails}]
      - [80, 3, {280: complies, 279.9: fails}]
      - [80, 2, {300: complies, 299.9: fails}]
      - [80, 1, {315: complies, 314.9: fails}]
      - [80, 0, {340: complies, 339.9: fails}]
      - [80, -1, {460: complies, 459.9: fails}]
      - [80, -2, {505: complies, 504.9: fails}]
      - [80, -3, {560: complies, 559.9: fails}]
  - rule: major_curve_radius
    name: Between rows the stricter is taken, and 6% is at least 5%
    street: &major {class: level_4, design_speed: Y, plan: *banked}
    rows: [[65, 2.5, {230: complies, 229.9: fails}], [60, -2.5, {315: complies, 314.9: fails}], [60, 6, {145: complies, 144.9: fails}]]
  - {rule: major_curve_radius, name: Outside the table the engineer decides, street: *major, rows: [[90, 3, {900: needs_judgement}], [50, 3, {900: needs_judgement}], [60, -4, {900: needs_judgement}]]}
  - {rule: major_curve_radius, name: The superelevation is asked for, street: {class: level_4, plan: *curve}, expect: {900: needs_information}}
  - {rule: fast_curve_radius, name: A lesser road above 60 km/h takes the same radii, street: {<<: *major, class: level_3}, rows: [[70, -3, {430: complies, 429.9: fails}], [60, -3, {100: absent}]]}
  - {rule: rural_curve_radius, name: Rural curves are for the engineer at any speed, setting: rural, street: {class: rural_road, design_speed: Y, plan: *curve}, rows: [[60, {80: needs_judgement}], [80, {900: needs_judgement}]]}
  - {rule: alignment_kink, name: A kink is for the engineer, street: {plan: {bearing: 0, elements: [{straight: 50}, {straight: 50, bearing: X}]}}, expect: {0: absent, 5: needs_judgement}}

  - {rule: max_superelevation, name: A major road is banked by 6% at most, street: {class: level_4, plan: &tilted {elements: [{arc: 50, radius: 400, turn: left, superelevation: X}]}}, expect: {6: complies, 6.01: fails}}
  - {rule: max_superelevation, name: No greatest is given for a rural road, setting: rural, street: {class: rural_road, plan: *tilted}, expect: {7: needs_judgement}}
  - {rule: adverse_crossfall, name: Adverse crossfall is 3% at most, street: {class: level_4, plan: *tilted}, expect: {-3: complies, -3.01: fails}}
  - {rule: crowned_curve, name: A crown steeper than 3% may be adverse on a curve, street: {class: level_3, crossfall: X, plan: {elements: [{arc: 50, radius: 400, turn: left}]}}, expect: {3: absent, 3.01: needs_information}}
  - rule: rural_superelevation
    name: Below 80 km/h a rural curve is banked by its normal crossfall
    setting: rural
    street: {class: rural_road, design_speed: Y, crossfall: 3, plan: *tilted}
    rows: [[70, {3: complies, 2.99: departure, null: needs_information}], [80, {2: absent}]]

  - rule: leg_length
    name: Held to 50 km/h, a leg runs the length for the mean of a slow point and a 20 km/h dead end
    street: &leg {class: level_3, uses: {house: 5}, plan: {elements: [{straight: 10}, {straight: X}]}, devices: [{chainage: 10, speed: Y}]}
    rows:
      - [20, {155: complies, 155.1: departure}]
      - [30, {140: complies, 140.1: departure}]
      - [40, {120: complies, 120.1: departure}]
  - {rule: leg_length, name: Between rows the length is interpolated, street: *leg, rows: [[35, {130: complies, 130.1: departure}]]}
