clauses:
  - key: neighbourhood
    clause: "3.2"
    title: The neighbourhood
    measure: layout
    test: checklist
    note: Confirm that the layout fits a neighbourhood of 1,200 to 1,800 lots, whose school and shops can be reached without a major road.

  - key: major_road_intersections
    clause: "3.3"
    title: Intersections with existing roads
    measure: intersection
    where: {on_existing: true}
    test: checklist
    note: Confirm that the road's authority accepts each new intersection, with any turn lanes and channelisation that it needs.

  - key: through_traffic
    clause: "3.4"
    title: Through traffic and later extensions
    measure: layout
    test: checklist
    note: Volumes count only the lots in the proposal. Confirm that no through traffic, later stage or unplanned use will add to them, and that the layout is easy to read.

  - key: trunk_collector_detail
    clause: "3.7"
    title: Trunk collector details
    measure: street
    where: {class: trunk_collector}
    test: checklist
    note: Confirm that it is no longer than it need be, has 3.0 m auxiliary lanes and room for bus bays, discourages parking, and is buffered from the lots beside it.

  - key: collector_system
    clause: "3.8"
    title: The collector system
    measure: street
    where: {class: [collector, trunk_collector]}
    test: checklist
    note: Confirm that the collectors suit the terrain, the neighbourhood's facilities and the places outside it that draw traffic.

  - key: verge_section
    clause: "2.8"
    title: Verge cross-section
    measure: layout
    test: checklist
    note: Confirm that verges drain, hold overland flow, and let a car enter each lot without scraping.

  - key: walking_and_cycling
    clause: "4.2"
    title: Walking and cycling routes
    measure: layout
    test: checklist
    note: Confirm that paths link each precinct to its destinations directly, with safe crossings, lighting and signs.

  - key: major_road_paths
    clause: "4.4"
    title: Paths along and across major roads
    measure: intersection
    where: {higher_class: [sub_arterial, arterial]}
    test: checklist
    note: Confirm that routes along a major road are off its carriageway, and that crossings have a refuge or signals.

  - key: footpath_timing
    clause: "4.6"
    title: When footpaths are built
    measure: street
    where: {footpaths: {at_least: 1}}
    test: checklist
    note: Decide whether footpaths should be bonded, and built once most of the houses are.

  - key: services
    clause: "5.2"
    title: Services and stormwater
    measure: layout
    test: checklist
    note: Confirm that each service has its place in the verge, that conduits cross the streets, and that overland flow has a way out.

  - key: signs
    clause: "5.3"
    title: Signs and markings
    measure: layout
    test: checklist
    note: Confirm that signs and markings follow the state's manual, and are no more than safety needs.

  - key: streetscape
    clause: "5.4"
    title: Streetscape
    measure: layout
    test: checklist
    note: Confirm that streets follow the land, keep its worthwhile trees and features, and leave room for planting.

  - key: arterial_design
    clause: "6.3"
    title: A new arterial road
    measure: street
    where: {classed: true, class: arterial}
    test: checklist
    note: The standard leaves an arterial's design to its road authority. Confirm that the authority accepts it.

  - key: sub_arterial_design
    clause: "6.4"
    title: A new sub-arterial road
    measure: street
    where: {classed: true, class: sub_arterial}
    test: checklist
    note: Confirm that its geometry meets the Austroads guides, with auxiliary lanes, paths, bus bays and buffers.
