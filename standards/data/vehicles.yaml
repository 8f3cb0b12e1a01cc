tables:
  - key: vehicles
    title: Design vehicles
    source: public summaries of AS/NZS 2890 and the Austroads templates
    provenance: second-hand
    note: The turning radius is the outer front wheel's. A rigid vehicle has a trailer wheelbase of 0.
    keys: [{name: vehicle}]
    columns:
      - {name: length, unit: m}
      - {name: width, unit: m}
      - {name: wheelbase, unit: m}
      - {name: front_overhang, unit: m}
      - {name: turning_radius, unit: m}
      - {name: trailer_wheelbase, unit: m}
    rows:
      - [B85, 4.91, 1.87, 2.8, 0.92, 5.8, 0]
      - [B99, 5.2, 1.94, 3.05, 0.95, 6.3, 0]
      - [SRV, 6.4, 2.3, 3.8, 1.05, 7.1, 0]
      - [MRV, 8.8, 2.5, 5.0, 1.5, 10, 0]
      - [HRV, 12.5, 2.5, 6.6, 2.4, 12.5, 0]
      - [single_unit_truck, 12.5, 2.5, 6.85, 2.2, 12.5, 0]
      - [semi_trailer, 19, 2.5, 5.3, 1.6, 12.5, 9.5]
