editions: ["2026"]
cases:
  - {rule: driveway_location, name: A driveway is 6 m from the kerb tangent, plus: {site: {access: {distance_from_kerb_tangent: X}}}, expect: {6: complies, 5.99: fails, 0: fails, null: needs_information}}
  # 1.94 + 1.87 + 4 × 0.3 = 5.01, and 1.94 + 2 × 0.3 = 2.54.
  - {rule: driveway_width, name: Two cars pass, plus: {site: {access: {width: X}}}, expect: {5.01: complies, 5: fails, null: needs_information}}
  - {rule: driveway_width, name: A one-way driveway takes the wider car, plus: {site: {access: {width: X, one_way: true}}}, expect: {2.54: complies, 2.53: fails}}
  - {rule: driveway_turns, name: A restriction goes to the engineer, plus: {site: {access: {turns: X}}}, expect: {all: absent, no_right_out: needs_judgement, left_only: needs_judgement, null: needs_information}}

  - {rule: entry_grade, name: The first 6 m are at 5% at most, plus: {site: {access: {grades: [{length: 6, grade: X}]}}}, expect: {5: complies, 5.01: fails, -5: complies, -5.01: fails}}
  - {rule: entry_grade, name: A steeper length starts no sooner, plus: {site: {access: {grades: [{length: X, grade: 2}, {length: 10, grade: 10}]}}}, expect: {6: complies, 5.99: fails}}
  - {rule: entry_grade, name: The grades are asked for, plus: {site: {access: {grades: X}}}, expect: {null: needs_information}}
  - {rule: driveway_grade, name: No length is over 25%, plus: {site: {access: {grades: [{length: 6, grade: 0}, {length: 10, grade: X}]}}}, expect: {25: complies, 25.01: fails, -25: complies, -25.01: fails}}
  - {rule: driveway_grade_change, name: A sag may change by 15% and a crest by 12.5%, plus: {site: {access: {grades: [{length: 6, grade: 2}, {length: 10, grade: X}]}}}, expect: {17: complies, 17.01: fails, -10.5: complies, -10.51: fails, 2: absent}}
  - {rule: driveway_grade_change, name: A transition is 2 m long, plus: {site: {access: {grades: [{length: 6, grade: 0}, {length: X, grade: 10}, {length: 10, grade: 20}]}}}, expect: {2: complies, 1.99: fails}}

  - {rule: driveway_sight_distance, name: No distance passes while the table is empty, plus: {site: {roads: [{name: R, frontage: true, speed_limit: 60}], access: {sight_distance: X}}}, expect: {500: needs_judgement, null: needs_information}}
  - {rule: unchanged_sight, name: An unchanged sight distance goes to the engineer, plus: {site: {access: {sight_unchanged: X}}}, expect: {true: needs_judgement, false: absent}}
  - {rule: pedestrian_access, name: Pedestrians should have their own way in, plus: {site: {access: {pedestrians: X}}}, expect: {separate: complies, shared: departure, null: needs_information}}

  # The worked example: 1.678 vehicles, or 10.07 m. At the 98th percentile it is 2.497 vehicles, or 14.98 m.
  - {rule: queue_space, name: The worked example needs two vehicles, plus: {site: {access: {peak_trips: 100, inbound_share: 80, queue_space: X}}}, expect: {12: complies, 11.99: departure, 10.07: departure, 10.06: fails, null: needs_information}}
  - {rule: queue_space, name: Mechanical parking needs three, plus: {site: {access: {peak_trips: 100, inbound_share: 80, mechanical: true, service_time: 14.7, queue_space: X}}}, expect: {18: complies, 17.99: departure, 14.98: departure, 14.97: fails}}
  - {rule: queue_space, name: The shop needs 0.83 m at least, plus: {site: {uses: {shop: 330}, access: {queue_space: X}}}, expect: {6: complies, 5.99: departure, 0.83: departure, 0.82: fails}}
  - {rule: queue_space, name: No space holds a queue with no bound, plus: {site: {access: {peak_trips: X, inbound_share: 100, service_time: 15, queue_space: 9000}}}, expect: {239: complies, 240: fails, 400: fails}}
  - {rule: queue_space, name: Trips that are given need their split, plus: {site: {access: {peak_trips: 100, inbound_share: X, queue_space: 60}}}, expect: {null: needs_information}}
  - rule: queue_space
    name: Figures kinder than the council's earn no pass that its own would not
    plus: {site: {uses: {shop: 330}, access: {queue_space: X, peak_trips: Y, inbound_share: Z}}}
    rows:
      - [5, 50, {0: needs_judgement, 5.99: needs_judgement, 6: complies, null: needs_information}]
      - [null, 0, {0: needs_judgement, 6: complies}]
  - {rule: queue_space, name: Nor does a short service time, plus: {site: {uses: {shop: 330}, access: {queue_space: X, service_time: 1}}}, expect: {0: needs_judgement, 6: complies}}
  - {rule: queue_space, name: Trips given for a use with no rate are never a plain pass, plus: {site: {uses: {gym: 5000}, access: {peak_trips: 100, inbound_share: 80, queue_space: X}}}, expect: {12: needs_judgement, 10: fails}}
