# A 330 m² shop. Its figures are those of a real report, and its address and layout are made up.
format: 1
title: Station Street shop
standards: [site-access-parking]
site:
  uses: {shop: 330}
  building_class: "6"
  area: 1005
  title_reference: Lot 1 on RP000000
  zone: Low to medium density residential
  existing_use: One house, with a crossover that will be closed
  surroundings: Shops to the west, child care to the east and houses to the south
  roads:
    - {name: Station Street, frontage: true, hierarchy: Distributor, speed_limit: 60, lanes: 2, jurisdiction: council, footpaths: 2, street_parking: true, bicycle_lanes: false, bus_route: false}
    - {name: Mill Lane, hierarchy: Local, speed_limit: 50, lanes: 2, jurisdiction: council, footpaths: 1, street_parking: true, bicycle_lanes: false, bus_route: false}
  public_transport: {stop_distance: 200, headway: 60, services: "Bus 12, from 7:15 am to 6 pm"}
  parking:
    spaces: 15
    accessible_spaces: 1
    user_class: "3"
    bay_width: 2.6
    bay_length: 5.4
    aisle_width: 5.8
    accessible_bay_width: 2.4
    accessible_bay_length: 5.4
    shared_area_width: 2.4
    shared_area_length: 5.4
    blind_aisle_extension: 1.0
  access:
    width: 6.0
    distance_from_kerb_tangent: 30
    sight_unchanged: true
    turns: no_right_out
    grades: [{length: 6, grade: 2.5}, {length: 20, grade: 4}]
    pedestrians: separate
    queue_space: 3.9
    inbound_share: 50
  service_vehicle: SRV
  refuse: {collection: kerbside, bins: 4, frontage: 6}
  # Station Street runs along the top. The driveway leaves it between eastings 0 and 6.
  kerbs:
    - [[-16, 4], [-4, 4], [0, 0], [0, -3.9], [-5.3, -3.9], [-5.3, -26.7], [11.3, -26.7], [11.3, -3.9], [6, -3.9], [6, 0], [10, 4], [28, 4]]
    - [[-16, 16], [28, 16]]
  obstacles:
    - [[13, -3], [27, -3], [27, -26.5], [13, -26.5]]
  manoeuvres:
    - name: Car in
      vehicle: B99
      start: [20, 8]
      bearing: 270
      moves: [{length: 9.6}, {length: 9.42, radius: 6, turn: left}, {length: 16}]
      passes: Car out
    - name: Car out
      vehicle: B85
      start: [1.5, -14]
      bearing: 0
      moves: [{length: 16.5}, {length: 9.42, radius: 6, turn: left}, {length: 9}]
    - name: Delivery
      vehicle: SRV
      start: [20, 9]
      bearing: 270
      moves: [{length: 10.6}, {length: 10.7, radius: 6.8, turn: left}, {length: 24}]
claims:
  parking_spaces: 16
  queue_vehicles: {value: 0.07, working: The 95th percentile queue in the busiest hour}
  peak_trips: 35
