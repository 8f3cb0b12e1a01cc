editions: ["1993", 1993-commentary]
cases:
  - {rule: design_speed, name: An access street is designed for 30 km/h at most, street: {design_speed: X}, expect: {30: complies, 31: fails, null: absent}}
  - {rule: design_speed, name: A collector for 40 km/h, street: {class: collector, design_speed: X}, expect: {40: complies, 41: fails}}
  - rule: leg_length
    name: Between two intersections at 30 km/h a leg is 75 m
    street: {plan: &straight {elements: [{straight: X}]}, profile: &level [[0, 0], [300, 3]]}
    plus: &loop {intersections: [[Main Road, A, 1200, left, {minor_end: end}]]}
    expect: {75: complies, 75.01: fails, 290: fails}
  - {rule: leg_length, name: At 40 km/h it is 120 m, street: {class: collector, plan: *straight, profile: *level}, expect: {120: complies, 120.01: fails}}
  - {rule: leg_length, name: At 60 km/h it is 180 m, street: {class: trunk_collector, plan: *straight, profile: *level}, expect: {180: complies, 180.01: fails}}
  - {rule: leg_length, name: "A grade of 5% adds 5 km/h, leaving 100 m", street: {class: collector, plan: {elements: [{straight: 110}]}, profile: [[0, 0], [200, X]]}, expect: {9.98: complies, 10: fails}}
  - {rule: leg_length, name: "Over 10% adds 10 km/h, leaving 75 m", street: {class: collector, plan: {elements: [{straight: 90}]}, profile: [[0, 0], [100, X]]}, plus: *loop, expect: {10: complies, 10.01: fails}}
  - {rule: leg_length, name: Over 10% at 30 km/h is below the table, street: {plan: *straight, profile: [[0, 0], [100, 11]]}, expect: {40: needs_judgement, 90: needs_judgement}}
  - {rule: leg_length, name: "With no profile, a long leg fails and a short one waits", street: {class: collector, plan: *straight}, expect: {120: needs_information, 121: fails}}
  - rule: leg_length
    name: "The example of Table 2.3.D: 100 m between 30 m bends at 50 km/h"
    street:
      class: trunk_collector
      design_speed: 50
      plan: {elements: [{straight: 20}, {arc: 47.2, radius: 30, turn: left}, {straight: X}, {arc: 47.2, radius: 30, turn: right}, {straight: 20}]}
      profile: *level
    expect: {100: complies, 100.01: fails}
  - {rule: leg_length, name: "Ends of 20 and 30 km/h are read at 25, for 100 m", street: {class: collector, plan: {elements: [{straight: 150}]}, profile: *level, devices: [{chainage: X, speed: 30}]}, expect: {100: complies, 100.1: fails}}
  - rule: leg_length
    name: A bend of 60 degrees slows traffic
    editions: ["1993"]
    street: &bent {class: collector, plan: {elements: [{straight: 90}, {arc: X, radius: 15, turn: left}, {straight: 90}]}, profile: *level}
    expect: {15.71: complies, 15.4: fails}
  - {rule: leg_length, name: The commentary asks for 90 degrees, editions: [1993-commentary], street: *bent, expect: {23.56: complies, 23.3: fails}}
  - {rule: leg_length, name: A cul-de-sac gets no more at first, editions: ["1993"], street: &close {plan: *straight, profile: *level}, expect: {75: complies, 76: fails}}
  - {rule: last_leg_length, name: The last leg of a cul-de-sac may be 100 m, editions: [1993-commentary], street: *close, expect: {100: complies, 100.01: fails, 240: fails}}
  - rule: leg_length
    name: A roundabout slows the through street, and a T-junction does not
    subject: A
    street: {class: collector, plan: {elements: [{straight: 200}]}, profile: *level}
    plus: {streets: [{name: B}], intersections: [[A, B, 100, left, {control: X}]]}
    expect: {roundabout: complies, give_way: fails}
  - {rule: device_speed, name: A slow point holds 20 km/h, street: {devices: [{chainage: 50, speed: X}]}, expect: {20: complies, 21: departure, null: needs_information}}
  - {rule: bus_route_devices, name: A bus route has no slow points, street: {class: collector, bus_route: true, devices: [{chainage: X, speed: 20}]}, expect: {50: departure}}
  - {rule: bus_route_devices, name: One without any complies, street: {class: collector, bus_route: X}, expect: {true: complies, false: absent}}
