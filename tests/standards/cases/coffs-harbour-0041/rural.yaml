editions: ["2009"]
setting: rural
cases:
  - {rule: max_grade, name: "A rural road climbs at 16%, and 20% at worst", street: {class: Y, profile: &climb [[0, 0], [100, X]]}, rows: [[local_minor, &steep {16: complies, 16.01: departure, 20: departure, 20.01: fails}], [collector, *steep]]}
  - {rule: table_drain_lining, name: Below 0.8% a table drain is lined, street: {class: local_minor, profile: *climb}, expect: {0.8: absent, 0.79: needs_judgement}}
  - rule: design_speed
    name: Each rural class has its speed
    street: {class: Y, design_speed: X}
    rows:
      - [local_minor, {60: complies, 59: departure}]
      - [local_major, {80: complies, 79: departure}]
      - [collector, {80: complies, 79: departure}]
      - [arterial, {100: complies, 99: departure}]
  - rule: rural_volume
    name: A minor road carries under 200 vehicles a day, and a major one up to 2,000
    street: {class: Y, uses: {house: X}}
    rows: [[local_minor, {19: complies, 20: fails}], [local_major, {200: complies, 201: fails}], [collector, {900: absent}]]
  - rule: rural_carriageway
    name: Local roads are 6 m wide, and the rest 7 m
    street: {class: Y, carriageway_width: X}
    rows: [[local_minor, &six {6: complies, 5.99: fails}], [local_major, *six], [collector, &seven {7: complies, 6.99: fails}], [arterial, *seven]]
  - {rule: rural_shoulder, name: Shoulders are 1 m wide, street: {class: Y, shoulder_width: X}, rows: [[local_minor, &one {1: complies, 0.99: fails}], [local_major, *one], [collector, *one], [arterial, *one]]}
  - rule: rural_reserve
    name: A reserve is 20 m wide, and an arterial's 30 m
    street: {class: Y, reserve_width: X}
    rows: [[local_minor, &twenty {20: complies, 19.99: fails}], [local_major, *twenty], [collector, *twenty], [arterial, {30: complies, 29.99: fails}]]

  - {rule: rural_volume, name: A rural residential road carries 400, setting: rural_residential, street: {class: rural_residential, uses: {house: X}}, expect: {40: complies, 41: fails}}
  - {rule: rural_carriageway, name: It is 6 m wide, setting: rural_residential, street: {class: rural_residential, carriageway_width: X}, expect: *six}
  - {rule: rural_reserve, name: Its reserve is 20 m wide, setting: rural_residential, street: {class: rural_residential, reserve_width: X}, expect: *twenty}
  - {rule: rural_shoulder, name: It has kerbs in place of shoulders, setting: rural_residential, street: {class: X}, expect: {rural_residential: absent}}
  - {rule: rural_kerb, name: A collector among rural homes is kerbed too, setting: rural_residential, street: {class: collector, kerb: X}, expect: {driveover: complies, flush: fails}}

  # From 1.15 m to 1.15 m, L = A S² / 920. Here A is 10.
  - rule: vehicle_sight_distance
    name: An oncoming vehicle is seen at 180 m, 220 m or 260 m
    street: {class: local_major, design_speed: Y, length: 1000, profile: [[0, 0], [500, 25, X], [1000, 0]]}
    rows:
      - [50, {100: absent}]
      - [60, {352.3: complies, 352: departure}]
      - [70, {526.2: complies, 526: departure}]
      - [80, {734.9: complies, 734.6: departure}]
      - [100, {900: needs_judgement}]
