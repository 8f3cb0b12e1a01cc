editions: ["2008"]
setting: rural
cases:
  - {rule: max_grade, name: "A rural road climbs at 10%, and 12% at worst", street: {class: minor_road, profile: [[0, 0], [100, X]]}, expect: {10: complies, 10.01: departure, 12: departure, 12.01: fails}}
  - {rule: crest_sight_distance, name: A rural road's design speed is asked for, street: {class: minor_road, design_speed: X, length: 600, profile: [[0, 0], [300, 3, 200], [600, 0]]}, expect: {null: needs_information, 80: complies}}
  - rule: rural_volume
    name: A no-through road carries 150 vehicles a day, and a minor road 1,000
    street: {class: Y, uses: {house: X}}
    rows: [[no_through_road, {15: complies, 16: fails}], [minor_road, {100: complies, 101: fails}], [major_road, {900: absent}]]
  - rule: rural_carriageway
    name: Two lanes are 2.8 m, 3 m or 3.7 m each
    street: {class: Y, carriageway_width: X}
    rows: [[no_through_road, {5.6: complies, 5.59: fails}], [minor_road, {6: complies, 5.99: fails}], [major_road, {7.4: complies, 7.39: fails}]]
  - {rule: rural_shoulder, name: Shoulders are 1.2 m wide, street: {class: Y, shoulder_width: X}, rows: [[no_through_road, &shoulder {1.2: complies, 1.19: fails}], [minor_road, *shoulder], [major_road, *shoulder]]}
  - rule: rural_reserve
    name: A reserve is 20 m wide
    setting: rural_residential
    street: {class: Y, reserve_width: X}
    rows: [[no_through_road, &twenty {20: complies, 19.99: fails}], [minor_road, *twenty], [major_road, *twenty], [rural_residential, *twenty]]
  - rule: kerbed_rural_carriageway
    name: A kerbed street is 6 m wide up to 250 vehicles a day, and then 7.4 m
    setting: rural_residential
    street: {class: rural_residential, uses: {house: Y}, carriageway_width: X}
    rows: [[25, {6: complies, 5.99: fails}], [26, {7.4: complies, 7.39: fails}]]
  - {rule: no_through_road, name: A no-through road that joins at both ends is for the engineer, street: {class: X}, plus: {intersections: [[Main Road, A, 1080, left, {minor_end: end}]]}, expect: {no_through_road: needs_judgement, minor_road: absent}}
  - {rule: no_through_road, name: One with a dead end is not, street: {class: X}, expect: {no_through_road: absent}}
