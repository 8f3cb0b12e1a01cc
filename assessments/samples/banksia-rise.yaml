# What the LandXML file does not say about Banksia Rise. The design has a few deliberate faults.
format: 1
title: Banksia Rise
standards: [queensland-streets]
design: banksia-rise.xml
streets:
  - {name: Ridge Road, existing: true, class: sub_arterial, carriageway_width: 9, bus_route: true}
  - name: Banksia Drive
    class: collector
    carriageway_width: 7.5
    verge_width: 4.25
    reserve_width: 16
    crossfall: 3
    crossfall_type: crown
    kerb: driveover
    footpaths: 1
    footpath_width: 1.2
    parking_spaces: 60
    curves: [{chainage: 200, sight_clearance: 12}, {chainage: 500, sight_clearance: 12}]
    devices:
      - {chainage: 105, speed: 20}
      - {chainage: 305, speed: 20}
      - {chainage: 405, speed: 20}
      - {chainage: 590, speed: 20}
  - &access
    name: Grevillea Street
    class: access_street
    carriageway_width: 5.5
    verge_width: 4.25
    reserve_width: 14
    crossfall: 3
    kerb: driveover
    footpaths: 0
    parking_spaces: 12
    turning_area: circle
    turning_radius: 9
    turning_entry_radius: 15
    devices: [{chainage: 45, speed: 20}, {chainage: 118, speed: 20}]
  - &close {<<: *access, name: Acacia Close, parking_spaces: 8, devices: []}
  - {<<: *close, name: Boronia Close}
  - {<<: *close, name: Wattle Close, parking_spaces: 10}
  - {<<: *close, name: Casuarina Close}
  - {<<: *close, name: Kurrajong Close}
  - {<<: *close, name: Correa Close}
  - {<<: *close, name: Hakea Place, class: access_place}
  - {<<: *close, name: Lomandra Place, class: access_place, verge_width: 2.8}
  - {<<: *close, name: Myrtle Place, class: access_place}
intersections:
  - {major: Ridge Road, minor: Banksia Drive, kerb_radius: 12, truncation: 6}
  - {major: Ridge Road, minor: Banksia Drive, minor_end: end, kerb_radius: 12, truncation: 6}
  - &corner {major: Banksia Drive, minor: Grevillea Street, kerb_radius: 6, truncation: 3.5}
  - {<<: *corner, minor: Acacia Close}
  - {<<: *corner, minor: Boronia Close}
  - {<<: *corner, minor: Wattle Close}
  - {<<: *corner, minor: Casuarina Close}
  - {<<: *corner, minor: Kurrajong Close}
  - {<<: *corner, minor: Correa Close}
  - {<<: *corner, major: Grevillea Street, minor: Hakea Place}
  - {<<: *corner, major: Grevillea Street, minor: Lomandra Place}
  - {<<: *corner, major: Grevillea Street, minor: Myrtle Place}
