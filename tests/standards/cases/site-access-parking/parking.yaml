editions: ["2026"]
cases:
  - rule: parking_spaces
    name: A shop needs a space for each 20 m² or part
    plus: {site: {uses: {shop: Y}, parking: {spaces: X}}}
    rows:
      - [330, {17: complies, 16: fails, null: needs_information}]
      - [280, {14: complies, 13: fails}]
      - [280.1, {15: complies, 14: fails}]
  - {rule: parking_spaces, name: A use with no rate stops a pass but not a failure, plus: {site: {uses: {shop: 330, gym: 50}, parking: {spaces: X}}}, expect: {500: needs_information, 16: fails}}
  - {rule: parking_spaces, name: The uses are asked for, plus: {site: {uses: {}, parking: {spaces: X}}}, expect: {500: needs_information}}
  - {rule: parking_spaces, name: The applicant's rate is never a plain pass, plus: {site: {uses: {gym: 200}, rates: &gym [{use: gym, per: 100, parking: 3, source: A survey}], parking: {spaces: X}}}, expect: {6: needs_judgement, 5: fails}}
  - {rule: proposed_rate, name: Each proposed rate goes to the engineer, plus: {site: {uses: {gym: X}, rates: *gym}}, expect: {200: needs_judgement}}

  - rule: accessible_spaces
    name: Accessible spaces go by building class and spaces
    plus: {site: {building_class: Y, parking: {spaces: Z, accessible_spaces: X}}}
    rows:
      - ["6", 50, {1: complies, 0: fails, null: needs_information}]
      - ["6", 51, {2: complies, 1: fails}]
      - ["6", 1000, {20: complies, 19: fails}]
      - ["6", 1001, {21: complies, 20: fails}]
      - ["6", 1100, {21: complies}]
      - ["6", 1101, {22: complies, 21: fails}]
      - ["5", 100, {1: complies, 0: fails}]
      - ["7", 101, {2: complies, 1: fails}]
      - ["8", 101, {2: complies, 1: fails}]
      - [9c, 101, {2: complies, 1: fails}]
      - [5 & 6, 100, {2: complies, 1: fails}]
      - [6 and 9b, 10, {5: needs_judgement}]
      - [null, 10, {5: needs_information}]

  - rule: bay_width
    name: Bay width goes by user class
    plus: {site: {parking: {user_class: Y, bay_width: X}}}
    rows:
      - ["1", {2.4: complies, 2.39: fails}]
      - [1A, {2.4: complies, 2.39: fails}]
      - ["2", {2.5: complies, 2.49: fails}]
      - ["3", {2.6: complies, 2.59: fails, null: needs_information}]
      - [3A, {3: needs_judgement}]
      - [null, {3: needs_information}]
  - rule: bay_length
    name: Every bay is 5.4 m long
    plus: {site: {parking: {user_class: Y, bay_length: X}}}
    rows: [["1", &long {5.4: complies, 5.39: fails}], [1A, *long], ["2", *long], ["3", *long]]
  - rule: aisle_width
    name: Aisle width goes by user class
    plus: {site: {parking: {user_class: Y, aisle_width: X}}}
    rows: [["1", {6.2: complies, 6.19: fails}], [1A, &aisle {5.8: complies, 5.79: fails}], ["2", *aisle], ["3", *aisle]]
  - {rule: accessible_bay_width, name: An accessible bay is 2.4 m wide, plus: {site: {parking: {accessible_spaces: 1, accessible_bay_width: X}}}, expect: {2.4: complies, 2.39: fails, null: needs_information}}
  - {rule: accessible_bay_width, name: With none there is nothing to measure, plus: {site: {parking: {accessible_spaces: X}}}, expect: {0: absent, null: needs_information}}
  - {rule: accessible_bay_length, name: An accessible bay is 5.4 m long, plus: {site: {parking: {accessible_spaces: 1, accessible_bay_length: X}}}, expect: *long}
  - {rule: shared_area_width, name: A shared area is 2.4 m wide, plus: {site: {parking: {accessible_spaces: 1, shared_area_width: X}}}, expect: {2.4: complies, 2.39: fails, 0: fails}}
  - {rule: shared_area_length, name: A shared area is 5.4 m long, plus: {site: {parking: {accessible_spaces: 1, shared_area_length: X}}}, expect: *long}
  - {rule: blind_aisle_extension, name: A blind aisle runs 1 m further, plus: {site: {parking: {blind_aisle_extension: X}}}, expect: {1: complies, 0.99: fails, null: needs_information}}
  - {rule: blind_aisle_extension, name: One that is given is checked whatever is ticked, plus: {site: {parking: {through_aisles: true, blind_aisle_extension: X}}}, expect: {null: absent, 0.5: fails}}

  - {rule: service_vehicle, name: A small shop needs an HRV, plus: {site: {uses: {shop: 330}, service_vehicle: X}}, expect: {HRV: complies, semi_trailer: complies, MRV: fails, SRV: fails, none: fails, null: needs_information}}
  - {rule: service_vehicle, name: The rate stops below 500 m², plus: {site: {uses: {shop: X}, service_vehicle: HRV}}, expect: {499.99: complies, 500: needs_information}}
  - {rule: service_vehicle, name: The applicant's vehicle is never a plain pass, plus: {site: {uses: {gym: 200}, rates: [{use: gym, service_vehicle: SRV, source: A survey}], service_vehicle: X}}, expect: {SRV: needs_judgement, B99: fails}}
  - {rule: bin_frontage, name: No frontage passes while the table is empty, plus: {site: {refuse: {collection: X, bins: 4, frontage: 50}}}, expect: {kerbside: needs_judgement, on_site: absent, null: needs_information}}
  - {rule: on_site_collection, name: Collection on the site goes to the engineer, plus: {site: {refuse: {collection: X}}}, expect: {on_site: needs_judgement, kerbside: absent}}
