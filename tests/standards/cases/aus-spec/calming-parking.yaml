editions: [coffs-harbour-0041@2009, swan-d1@2008]
street: {class: level_1}
cases:
  - {rule: min_device_height, name: A platform is 75 mm high at least, street: &platform {devices: [{chainage: 50, height: X}]}, expect: {75: complies, 74: departure}}
  - {rule: max_device_height, name: A platform is 150 mm high at most, street: *platform, expect: {150: complies, 151: fails}}
  - {rule: device_ramp, name: Its ramp is 1 in 15, street: {devices: [{chainage: 50, ramp: X}]}, expect: {6.67: complies, 6.68: departure}}
  - {rule: device_sight_path, name: No more than 1 m can be seen through a slow point, street: {devices: [{chainage: 50, sight_path: X}]}, expect: {1: complies, 1.01: fails}}
  - {rule: device_spacing, name: Slow points are 150 m apart at most, street: {length: 300, devices: [{chainage: 50}, {chainage: X}]}, expect: {200: complies, 200.1: departure}}
  - {rule: bicycle_lane_width, name: "A bicycle lane is 1.2 m wide, and 1 m at worst", street: {class: level_3, bicycle_lane_width: X}, expect: {1.2: complies, 1.19: departure, 1: departure, 0.99: fails}}

  - rule: lot_parking
    name: A house has two spaces, and two units three
    plus: {lots: [{name: "1", street: A, chainage: 50, uses: Y, parking_spaces: X}]}
    rows:
      - [{house: 1}, {2: complies, 1: fails}]
      - [{unit: 4}, {6: complies, 5: fails}]
      - [{unit: 3}, {5: complies, 4: fails}]
      - [{shop: 100}, {50: needs_judgement}]
  - {rule: street_parking, name: A single lane has a verge space for each two lots, street: {lanes: 1, uses: {house: Y}, parking_spaces: X}, rows: [[10, {5: complies, 4: fails}], [11, {6: complies, 5: fails}]]}
  - {rule: parking_space_length, name: A verge space is 6.5 m long, street: {lanes: 1, parking_space_length: X}, expect: {6.5: complies, 6.49: fails}}
  - {rule: parking_space_width, name: A verge space is 2.5 m wide, street: {lanes: 1, parking_space_width: X}, expect: {2.5: complies, 2.49: fails}}
  - {rule: angle_parking, name: Right-angled parking is for the two lowest classes, street: {class: X, parking_layout: angle}, expect: {level_1: complies, level_2: complies, level_3: fails, level_4: fails}}
  - {rule: angle_parking_speed, name: Traffic passes it at 40 km/h at most, street: {class: level_2, parking_layout: angle, design_speed: X}, expect: {40: complies, 41: fails}}
