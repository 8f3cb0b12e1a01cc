editions: ["2026"]
cases:
  # At full lock the middle of the rear axle is on √(R² − wheelbase²) − width / 2.
  - rule: steering_radius
    name: No vehicle turns inside its lock
    plus: {site: {manoeuvres: [{name: M, vehicle: Y, start: [0, 0], bearing: 90, moves: [{reverse: true, length: 2, radius: X, turn: left}]}]}}
    rows:
      - [B85, {4.15: complies, 4.13: fails}]
      - [B99, {4.55: complies, 4.53: fails}]
      - [SRV, {4.85: complies, 4.83: fails}]
      - [MRV, {7.42: complies, 7.4: fails}]
      - [HRV, {9.37: complies, 9.35: fails}]
      - [single_unit_truck, {9.21: complies, 9.19: fails}]
      - [semi_trailer, {10.08: complies, 10.06: fails}]
      - [null, {20: needs_information}]
  # Reversing on 12 m, the angle obeys φ' = 1 / 12 + sin φ / 9.5, and reaches 90° after 10.9 m.
  - rule: articulation
    name: A trailer folds past a right angle
    plus: {site: {manoeuvres: [{name: M, vehicle: Y, start: [0, 0], bearing: 90, moves: [{reverse: true, length: X, radius: 12, turn: left}]}]}}
    rows: [[semi_trailer, {10.8: complies, 11.1: fails}], [HRV, {11.1: absent}]]
  # A B99 is 0.97 m each side of its path and 5.2 m long. A B85 is 0.935 m each side.
  - rule: swept_clearance
    name: The body keeps 0.3 m from a kerb, which must be near it
    plus: {site: {kerbs: [[[-10, X], [30, X]]], manoeuvres: [&car {name: M, vehicle: B99, start: [0, 0], bearing: 90, moves: [{length: 20}]}]}}
    expect: {1.27: complies, 1.26: fails, -1.27: complies, -1.26: fails, 0: fails, 6.1: complies, 6.2: needs_judgement, 6950000: needs_judgement}
  - rule: swept_clearance
    name: A path wholly inside a building strikes it
    plus: {site: {obstacles: [[[-50, -50], [X, -50], [X, 50], [-50, 50]]], manoeuvres: [*car]}}
    expect: {50: fails, -4.55: complies, -4.54: fails}
  - rule: swept_clearance
    name: A turn that loops for kilometres is not checked
    plus: {site: {kerbs: [[[-5, -2], [5, -2]]], manoeuvres: [{name: M, vehicle: B99, start: [0, 0], bearing: 90, moves: [{to: [-30, 0], radius: X}]}]}}
    expect: {100000: needs_judgement}
  - rule: passing_clearance
    name: Passing cars each keep 0.3 m
    plus: {site: {manoeuvres: [*car, {name: N, vehicle: B85, start: [20, X], bearing: 270, moves: [{length: 20}], passes: M}]}}
    expect: {2.51: complies, 2.49: fails, 0: fails, 100: needs_judgement}
