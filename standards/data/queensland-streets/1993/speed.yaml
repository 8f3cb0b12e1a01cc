tables:
  - key: speed_control
    title: Speed control
    source: "2.3 and 2.13"
    columns:
      - {name: least_deflection, unit: °}
      - {name: intersection_speed, unit: km/h}
      - {name: dead_end_speed, unit: km/h, provenance: derived}
      - {name: device_speed, unit: km/h}
    rows:
      - [60, 20, 20, 20]

  - key: bend_speeds
    title: Speed through bends
    source: Table 2.3.C
    note: A radius between two rows takes the faster. A bend wider than the last row holds no speed.
    keys: [{name: form}, {name: radius, unit: m, between: higher, below: nearest}]
    columns: [{name: speed, unit: km/h}]
    rows:
      - [series, 15, 20]
      - [series, 20, 25]
      - [series, 30, 30]
      - [series, 50, 35]
      - [series, 90, 40]
      - [series, 105, 45]
      - [series, 120, 50]
      - [series, 140, 55]
      - [series, 160, 60]
      - [isolated, 10, 20]
      - [isolated, 15, 25]
      - [isolated, 20, 30]
      - [isolated, 30, 35]
      - [isolated, 40, 40]
      - [isolated, 50, 45]
      - [isolated, 60, 50]
      - [isolated, 70, 55]
      - [isolated, 80, 60]

  - key: leg_lengths
    title: Length between speed restrictions
    source: Tables 2.3.B and 2.3.D
    note: A 0 is a dash in the source. There the restrictions are already as fast as the design speed, so no straight is allowed.
    keys:
      - {name: end_speed, unit: km/h, between: interpolate, below: nearest}
      - {name: target_speed, unit: km/h, between: interpolate}
    columns: [{name: length, unit: m}]
    across: [25, 30, 35, 40, 45, 50, 60]
    rows:
      - [20, 40, 75, 100, 120, 140, 155, 180]
      - [25, 0, 45, 75, 100, 120, 140, 165]
      - [30, 0, 0, 45, 80, 100, 120, 150]
      - [35, 0, 0, 0, 50, 80, 100, 135]
      - [40, 0, 0, 0, 0, 55, 80, 120]
      - [45, 0, 0, 0, 0, 0, 60, 105]

  - key: grade_speeds
    title: Speed added by grade
    source: Figure 2.3.B
    note: The last row starts just above 10%.
    keys: [{name: grade, unit: "%", between: lower, above: nearest}]
    columns: [{name: extra_speed, unit: km/h}]
    rows: [[0, 0], [5, 5], [10.01, 10]]

clauses:
  - key: design_speed
    clause: "2.10"
    title: Highest design speed
    measure: design_speed
    where: &held {class: [access_place, access_street, collector, trunk_collector]}
    test: max
    limit: classes.design_speed

  - {key: leg_length, clause: "2.3", measure: leg_length, where: *held, test: max, limit: leg_lengths.length}
  - {key: street_speed, clause: "2.3", measure: street_speed, where: *held, test: information}
  - {key: device_speed, clause: "2.13", measure: device_speed, test: max, limit: speed_control.device_speed, desirable: true}

  - key: bus_route_devices
    clause: "2.13"
    title: Slow points on a bus route
    measure: device_count
    where: {bus_route: true}
    test: max
    limit: none_allowed.devices
    desirable: true

  - key: device_design
    clause: "2.13"
    title: Design of slow points
    measure: street
    where: {has_devices: true}
    test: checklist
    note: Confirm that each slow point deflects cars enough to hold its stated speed, lets a truck through, and is lit and drained.
