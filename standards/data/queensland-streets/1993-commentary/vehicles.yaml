tables:
  - key: vehicles
    note: The turning radius is the outer front wheel's. The commentary prints the refuse truck's wheelbase and radius; the rest of it is an MRV's.
    add_rows: [[refuse_truck, 8.8, 2.5, 4.85, 1.5, 8.5, 0]]

  - key: design_vehicles
    title: The design vehicle at industrial intersections
    source: "9.11"
    columns: [{name: vehicle}, {name: turning_radius, unit: m}, {name: kerb_clearance, unit: m, provenance: derived}]
    rows: [[semi_trailer, 15, 0]]

  - key: turning_vehicles
    title: The vehicle that must turn at a dead end
    source: commentary 2.12 and 9.12
    keys: [{name: setting}]
    columns: [{name: vehicle}]
    rows: [[industrial, semi_trailer], [any, refuse_truck]]

clauses:
  - {key: kerb_return_path, clause: "9.11", measure: kerb_return_path, where: {setting: industrial, control: [give_way, signals]}, test: min, limit: design_vehicles.kerb_clearance}
  - {key: turning_moves, clause: "2.12", measure: turning_moves, where: {cul_de_sac: true, turning_area: circle}, test: information}
