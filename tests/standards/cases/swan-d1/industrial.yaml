editions: ["2008"]
setting: industrial
cases:
  - {rule: industrial_carriageway, name: "A local road is 9 m wide, and a collector 10 m", street: {class: Y, carriageway_width: X}, rows: [[local, {9: complies, 8.99: fails}], [collector, {10: complies, 9.99: fails}]]}
  - {rule: industrial_reserve, name: Their reserves are 20 m and 25 m, street: {class: Y, reserve_width: X}, rows: [[local, {20: complies, 19.99: fails}], [collector, {25: complies, 24.99: fails}]]}
  - {rule: industrial_verge, name: Their verges are 5 m, street: {class: Y, verge_width: X}, rows: [[local, &five {5: complies, 4.99: fails}], [collector, *five]]}
  - {rule: industrial_kerb, name: Their kerbs are semi-mountable, street: {class: Y, kerb: X}, rows: [[local, &kerb {semi_mountable: complies, barrier: fails}], [collector, *kerb]]}
