standard: made-up-shire
edition: "2026"
name: Made-up Shire Street Code
tables:
  - key: classes
    title: Classes
    source: Table 1
    keys: [{name: setting}, {name: class}]
    columns: [{name: name}, {name: level}]
    rows:
      - [residential, lane, Lane, 1]
      - [residential, avenue, Avenue, 2]
  - key: streets
    title: Widths and grades
    source: Table 2
    keys: [{name: class}]
    columns: [{name: width, unit: m}, {name: grade, unit: "%"}, {name: steepest, unit: "%"}]
    rows:
      - [lane, 5.0, 14, 18]
      - [avenue, 8.2, 9, 11]
clauses:
  - {key: width, clause: "3.1", measure: carriageway_width, check: min_carriageway_width, test: min, limit: streets.width}
  - {key: grade, clause: "3.2", measure: grade, check: max_grade, test: max, limit: streets.grade, absolute: streets.steepest}
  - {key: trees, clause: "4", title: Street trees, measure: street, where: {class: avenue}, test: checklist, note: Confirm a tree to each lot.}
