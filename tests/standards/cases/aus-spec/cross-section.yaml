editions: [coffs-harbour-0041@2009, swan-d1@2008]
street: {class: level_1}
cases:
  - {rule: direct_frontage, name: What fronts the highest class is asked for, street: {class: X}, expect: {level_4: needs_information, level_3: absent}}
  - {rule: direct_frontage, name: Units may front it but houses may not, street: {class: level_4, uses: {house: X, unit: 10}}, expect: {0: complies, 1: fails}}
  - rule: min_crossfall
    name: Crossfall suits the pavement
    street: {pavement: Y, crossfall: X}
    rows:
      - [sprayed_seal, {3: complies, 2.99: departure}]
      - [asphalt, {2.5: complies, 2.49: departure}]
      - [concrete, {2: complies, 1.99: departure}]
      - [null, {3: complies, 2.5: needs_information, 1.99: departure}]
  - {rule: max_crossfall, name: "Crossfall is 4% at most, and 6% at worst", street: {crossfall: X}, expect: {4: complies, 4.01: departure, 6: departure, 6.01: fails}}
  - {rule: crossfall_type, name: A road is best crowned, street: {crossfall_type: X}, expect: {crown: complies, one_way: departure, centre_channel: departure}}
  - {rule: crossfall_change, name: Crossfall changes by 6% in 30 m at most, street: {crossfall_change: X}, expect: {6: complies, 6.01: fails}}
  - {rule: turning_crossfall_change, name: "In a turn by 8%, or 12% where all must stop", meeting: {turns_stop: Y, crossfall_change: X}, rows: [[false, {8: complies, 8.01: fails}], [true, {12: complies, 12.01: fails}]]}
  # The edge of a 6 m road is 3 m out, so a change of 5% in 30 m tilts it by 0.5%.
  - {rule: edge_grade, name: A rural edge tilts by 0.5% at most, setting: rural, street: {class: rural_road, carriageway_width: 6, crossfall_change: X}, expect: {5: complies, 5.1: fails}}
  - {rule: footpath_crossfall, name: A footpath falls by 2.5% at most, street: {footpaths: 1, footpath_crossfall: X}, expect: {2.5: complies, 2.51: fails}}
  - {rule: rural_kerb, name: A rural residential street is kerbed, setting: rural_residential, street: {class: rural_residential, kerb: X}, expect: {driveover: complies, barrier: complies, flush: fails}}
