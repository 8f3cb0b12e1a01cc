editions: ["2009"]
cases:
  - rule: traffic_volume
    name: Each class has its greatest volume, at 10 trips a house
    street: {class: Y, uses: {house: X}}
    rows:
      - [access_street, {30: complies, 31: fails}]
      - [local_street, {200: complies, 201: fails}]
      - [collector, {600: complies, 601: fails}]
      - [local_sub_arterial, {1000: complies, 1001: fails}]
  - rule: min_carriageway_width
    name: Each class has its least width
    street: &width {class: Y, lanes: Z, carriageway_width: X}
    rows:
      - [access_street, 1, {3.5: complies, 3.49: fails}]
      - [access_street, 2, {5.5: complies, 5.49: fails}]
      - [access_street, null, {5.5: complies, 3.5: fails}]
      - [local_street, 2, {7: complies, 6.99: fails}]
      - [collector, 2, {9: complies, 8.99: fails}]
      - [local_sub_arterial, 2, {13: complies, 12.99: fails}]
  - rule: max_carriageway_width
    name: Each class has its greatest width
    street: *width
    rows:
      - [access_street, 1, {6: complies, 6.01: fails}]
      - [access_street, 2, {7: complies, 7.01: fails}]
      - [local_street, 2, {8: complies, 8.01: fails}]
      - [collector, 2, {11: complies, 11.01: fails}]
      - [local_sub_arterial, 2, {13: complies, 13.01: fails}]
  - rule: barrier_kerb_width
    name: Barrier kerb takes the greatest width
    street: {<<: *width, kerb: barrier}
    rows:
      - [access_street, 1, {6: complies, 5.99: fails}]
      - [access_street, 2, {7: complies, 6.99: fails}]
      - [local_street, 2, {8: complies, 7.99: fails}]
      - [collector, 2, {11: complies, 10.99: fails}]
  - {rule: min_carriageway_width, name: An industrial road is 13 m wide, setting: industrial, street: {class: local_sub_arterial, carriageway_width: X}, expect: {13: complies, 12.99: fails}}
  - rule: verge_width
    name: Each class but the lowest has its least verge
    street: {class: Y, verge_width: X}
    rows:
      - [access_street, {1: absent}]
      - [local_street, {4: complies, 3.99: fails}]
      - [collector, {4: complies, 3.99: fails}]
      - [local_sub_arterial, {4.5: complies, 4.49: fails}]
  - rule: kerb
    name: Each class has its kerb
    street: {class: Y, kerb: X}
    rows:
      - [access_street, &low {driveover: complies, flush: complies, barrier: departure, semi_mountable: fails}]
      - [local_street, *low]
      - [collector, {driveover: complies, barrier: departure, flush: fails}]
      - [local_sub_arterial, {barrier: complies, driveover: fails}]
  - rule: footpaths
    name: Each class has its footpaths
    street: {class: Y, lanes: Z, footpaths: X}
    rows:
      - [access_street, 1, {0: complies}]
      - [access_street, 2, {1: complies, 0: fails}]
      - [local_street, 2, {1: complies, 0: fails}]
      - [collector, 2, {2: complies, 1: fails}]
      - [local_sub_arterial, 2, {0: complies}]
  - {rule: footpath_width, name: A footpath is 1.2 m wide, street: {footpaths: 1, footpath_width: X}, expect: {1.2: complies, 1.19: fails}}
  - {rule: dual_use_path_width, name: A bicycle path is 2 m wide, street: {class: local_sub_arterial, dual_use_path_width: X}, expect: {2: complies, 1.99: fails}}
  - {rule: sub_arterial_bicycle_lane, name: A sub-arterial's bicycle lanes are 1.5 m wide, street: {class: local_sub_arterial, bicycle_lane_width: X}, expect: {1.5: complies, 1.49: fails}}
  - {rule: sub_arterial_parking, name: No one parks on a sub-arterial, street: {class: local_sub_arterial, parking_lanes: X}, expect: {0: complies, 1: fails}}
