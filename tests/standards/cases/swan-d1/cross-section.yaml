editions: ["2008"]
street: {class: access_place}
cases:
  - rule: traffic_volume
    name: Each class has its greatest volume, at 10 trips a house
    street: {class: Y, uses: {house: X}}
    rows:
      - [access_place, {20: complies, 21: fails}]
      - [access_way, {80: complies, 81: fails}]
      - [local_distributor, {300: complies, 301: fails}]
      - [district_distributor, {800: complies, 801: fails}]
  - rule: traffic_volume
    name: A local distributor that no home fronts carries 6,000
    subject: A
    street: {class: local_distributor, uses: {house: 0}}
    plus: {streets: [{name: B, uses: {house: X}}], intersections: [[A, B, 50, left]]}
    expect: {600: complies, 601: fails}
  - rule: min_carriageway_width
    name: Each class has its least width
    street: &width {class: Y, carriageway_width: X}
    rows:
      - [access_place, {4: complies, 3.99: fails}]
      - [access_way, {5.5: complies, 5.49: fails}]
      - [local_distributor, {6: complies, 5.99: fails}]
      - [district_distributor, {7.4: complies, 7.39: fails}]
  - rule: max_carriageway_width
    name: Each class has its greatest width
    street: *width
    rows:
      - [access_place, {5.5: complies, 5.51: fails}]
      - [access_way, {6: complies, 6.01: fails}]
      - [local_distributor, {8: complies, 8.01: fails}]
      - [district_distributor, {10: complies, 10.01: fails}]
  - rule: barrier_kerb_width
    name: Barrier kerb takes the greatest width
    street: {<<: *width, kerb: barrier}
    rows:
      - [access_place, {5.5: complies, 5.49: fails}]
      - [access_way, {6: complies, 5.99: fails}]
      - [local_distributor, {8: complies, 7.99: fails}]
      - [district_distributor, {10: complies, 9.99: fails}]
  - rule: distributor_moving_width
    name: A distributor's least width leaves out its parking lanes
    street: {<<: *width, parking_lanes: Z, parking_lane_width: 2}
    rows:
      - [local_distributor, 1, {8: complies, 7.99: fails}]
      - [district_distributor, 1, {9.4: complies, 9.39: fails}]
      - [local_distributor, 0, {6: absent}]
  - {rule: narrow_access_place, name: Under 5 m an access place needs room to widen, street: {carriageway_width: X}, expect: {4.99: needs_judgement, 5: absent}}
  - rule: verge_width
    name: Each class has its least verge
    street: {class: Y, verge_width: X}
    rows:
      - [access_place, {4: complies, 3.99: fails}]
      - [access_way, {4: complies, 3.99: fails}]
      - [local_distributor, {4.2: complies, 4.19: fails}]
      - [district_distributor, {5: complies, 7: complies, 4.99: fails}]
  - rule: kerb
    name: Each class has its kerb
    street: {class: Y, kerb: X}
    rows:
      - [access_place, &low {semi_mountable: complies, driveover: complies, flush: complies, barrier: departure}]
      - [access_way, *low]
      - [local_distributor, {semi_mountable: complies, driveover: complies, barrier: departure, flush: fails}]
      - [district_distributor, {semi_mountable: complies, barrier: complies, driveover: fails}]
  - rule: footpaths
    name: Each class but the lowest has a footpath
    street: {class: Y, footpaths: X}
    rows: [[access_place, {0: complies}], [access_way, &one {1: complies, 0: fails}], [local_distributor, *one], [district_distributor, *one]]
  - {rule: footpath_width, name: An access way's footpath is 1.5 m wide, street: {class: access_way, footpaths: 1, footpath_width: X}, expect: {1.5: complies, 1.49: fails}}
  - {rule: cycling, name: A district distributor provides for cyclists, street: {class: district_distributor, dual_use_path_width: X}, expect: {2.5: complies, null: fails}}
  - {rule: likely_cycling, name: A local distributor most likely does, street: {class: local_distributor, bicycle_lane_width: X}, expect: {1.5: complies, null: departure}}

  - rule: device_width
    name: A narrowing is 4 m for one lane, or 3.5 m with approval, and 5.5 m for two
    street: {devices: [{chainage: 50, lanes: Y, width: X}]}
    rows: [[1, {4: complies, 3.99: departure, 3.5: departure, 3.49: fails}], [2, {5.5: complies, 5.49: fails}]]
  - {rule: device_clear_width, name: One lane is 4 m between obstructions, street: {devices: [{chainage: 50, lanes: 1, clear_width: X}]}, expect: {4: complies, 3.99: departure}}
