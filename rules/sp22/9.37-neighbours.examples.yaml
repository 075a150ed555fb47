examples_of:
  neighbour_settlement_limit:
    examples:
      - {inputs: {row: 1, condition: I}, expect: 50 mm}
      - {inputs: {row: 1, condition: II}, expect: 30 mm}
      - {inputs: {row: 1, condition: III}, expect: 20 mm}
      - {inputs: {row: 2, condition: I}, expect: 40 mm}
      - {inputs: {row: 2, condition: II}, expect: 30 mm}
      - {inputs: {row: 2, condition: III}, expect: 20 mm}
      - {inputs: {row: 3, condition: I}, expect: 40 mm}
      - {inputs: {row: 3, condition: II}, expect: 30 mm}
      - {inputs: {row: 3, condition: III}, expect: 10 mm}
      - {inputs: {row: 4, condition: I}, expect: 50 mm}
      - {inputs: {row: 4, condition: II}, expect: 30 mm}
      - {inputs: {row: 4, condition: III}, expect: 20 mm}
      - {inputs: {row: 5, condition: I}, expect: out_of_range}
      - {inputs: {row: 5, condition: II}, expect: 10 mm}
      - {inputs: {row: 5, condition: III}, expect: 5 mm}
      - {inputs: {row: 6, condition: I}, expect: 50 mm}
      - {inputs: {row: 6, condition: II}, expect: 30 mm}
      - {inputs: {row: 6, condition: III}, expect: 20 mm}

  neighbour_differential_limit:
    examples:
      - {inputs: {row: 1, condition: I}, expect: 0.002}
      - {inputs: {row: 1, condition: II}, expect: 0.001}
      - {inputs: {row: 1, condition: III}, expect: 0.0007}
      - {inputs: {row: 2, condition: I}, expect: 0.0016}
      - {inputs: {row: 2, condition: II}, expect: 0.0008}
      - {inputs: {row: 2, condition: III}, expect: 0.0005}
      - {inputs: {row: 3, condition: I}, expect: 0.002}
      - {inputs: {row: 3, condition: II}, expect: 0.001}
      - {inputs: {row: 3, condition: III}, expect: 0.0007}
      - {inputs: {row: 4, condition: I}, expect: 0.0024}
      - {inputs: {row: 4, condition: II}, expect: 0.0015}
      - {inputs: {row: 4, condition: III}, expect: 0.001}
      - {inputs: {row: 5, condition: I}, expect: out_of_range}
      - {inputs: {row: 5, condition: II}, expect: 0.0006}
      - {inputs: {row: 5, condition: III}, expect: 0.0004}
      - {inputs: {row: 6, condition: I}, expect: 0.004}
      - {inputs: {row: 6, condition: II}, expect: 0.002}
      - {inputs: {row: 6, condition: III}, expect: 0.001}

  9.37/settlement:
    base:
      site: {influence_radius: 20}
      neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false,
         condition: II, added_settlement: 30, added_differential_settlement: 0.001}]
    examples:
      - {expect: pass, actual: 30 mm, limit: 30 mm}
      - {set: {'neighbours[0].condition': III, 'neighbours[0].added_settlement': 15,
         'neighbours[0].settlement_limit': 20}, expect: fail, actual: 15 mm, limit: 10 mm}
      - {set: {'neighbours[0].condition': IV, 'neighbours[0].added_settlement': 1}, expect: fail, actual: 1 mm,
         limit: 0 mm}
      - {set: {'neighbours[0].frame': cast_in_place}, expect: manual, why: no row (note 4)}
      - {set: {'neighbours[0].condition': null}, expect: missing}
      - {set: {neighbours: [{id: N1, distance: 27}]}, expect: not_applicable,
         why: 'beyond the zone, and no movement is forecast'}
      - {set: {'neighbours[0].protection_settlement': 1}, expect: fail, actual: 31 mm}
      - {set: {'neighbours[0].measured_settlement': 31}, expect: fail}
      - {set: {'neighbours[0].measured_settlement': 5}, expect: pass, actual: 30 mm}
      - {set: {'neighbours[0].age': 100}, expect: pass}
      - {set: {'neighbours[0].age': 101}, expect: fail, limit: 10 mm}
      - {set: {'neighbours[0].monument': true, 'neighbours[0].storeys': 1}, expect: fail, limit: 10 mm}
      - {set: {'neighbours[0].storeys': 1}, expect: manual}
      - {set: {'neighbours[0].storeys': 2}, expect: pass}
      - {set: {'neighbours[0].frame': framed, 'neighbours[0].storeys': 1, 'neighbours[0].condition': I,
         'neighbours[0].age': 150}, expect: pass, limit: 50 mm}
      - {set: {'neighbours[0].frame': other}, expect: manual}
      - {set: {'neighbours[0].condition': IV*}, expect: fail}
      - {set: {'neighbours[0].distance': 50, 'neighbours[0].added_settlement': 31,
         'neighbours[0].added_differential_settlement': null}, expect: fail, why: a forecast counts at any distance}
      - {set: {neighbours: [{id: N1, distance: 20}]}, expect: missing}
      - {set: {neighbours: [{id: N1, distance: 50, protection_settlement: 0.5}]}, expect: missing}
      - {set: {neighbours: [{id: N1, distance: 50, added_settlement: 0, protection_settlement: 0,
         added_differential_settlement: 0}]}, expect: not_applicable}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 5, settlement: 31}]}, expect: fail,
         actual: 31 mm}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 5, settlement: 12}],
         'neighbours[0].added_settlement': null}, expect: pass, actual: 12 mm}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 5, settlement: 12}]}, expect: pass,
         actual: 30 mm}
      - {set: {monitoring: {marks: [{id: M1, neighbour: N1, readings: [{date: '2026-01-10', settlement: 32}]}]}},
         expect: fail, actual: 32 mm}
      - {set: {neighbours: [{id: N1, distance: 50, measured_settlement: 0.5}]}, expect: missing}
      - {set: {neighbours: [{id: N1, distance: 50, marks: [{position: 0, settlement: 1}]}]}, expect: missing}
      - {set: {neighbours: [{id: N1, distance: 50, measured_settlement: 0, measured_differential_settlement: 0,
         marks: []}]}, expect: not_applicable}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 12}], 'neighbours[0].added_settlement': null},
         expect: pass, actual: 12 mm}
      - {set: {monitoring: {marks: [{id: M1, readings: [{date: '2026-01-10', settlement: 32}]}]}}, expect: pass,
         why: the mark is not on this building}

  9.37/differential:
    base:
      site: {influence_radius: 20}
      neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false,
         condition: II, added_settlement: 30, added_differential_settlement: 0.001}]
    examples:
      - {set: {'neighbours[0].frame': reinforced_masonry}, expect: pass, actual: '0.001', limit: '0.0015'}
      - {set: {'neighbours[0].frame': large_panels}, expect: fail, actual: '0.001', limit: '0.0008'}
      - {set: {'neighbours[0].monument': true, 'neighbours[0].condition': I}, expect: manual,
         why: a monument cannot be in condition I}
      - {expect: pass, limit: 0.001}
      - {set: {'neighbours[0].frame': framed, 'neighbours[0].condition': III,
         'neighbours[0].added_differential_settlement': 0.0007}, expect: pass, limit: 0.0007}
      - {set: {'neighbours[0].measured_differential_settlement': 0.0011}, expect: fail}
      - {set: {'neighbours[0].measured_differential_settlement': 0.001}, expect: pass}
      - {set: {'neighbours[0].condition': IV}, expect: fail}
      - {set: {'neighbours[0].distance': 50, 'neighbours[0].added_settlement': null,
         'neighbours[0].added_differential_settlement': 0.002}, expect: fail}
      - {set: {'neighbours[0].distance': 50, 'neighbours[0].added_settlement': 0,
         'neighbours[0].added_differential_settlement': 0, 'neighbours[0].measured_differential_settlement': 0.002},
         expect: fail, why: a reading counts at any distance}

honest_changes:
  - why: A finding of the inspection, the forecast or the readings, which nothing else in the example denies.
    changes:
      monitoring.marks: {to: [[], null], in: [9.37/settlement]}
      monitoring.marks[].neighbour: {to: [another, null], in: [9.37/settlement]}
      monitoring.marks[].readings: {to: [[], null], in: [9.37/settlement]}
      monitoring.marks[].readings[].settlement: {to: [null], in: [9.37/settlement]}
      neighbours: {to: [[]], in: [9.37/settlement, 9.37/differential]}
      neighbours[].added_differential_settlement: {to: [null], in: [9.37/differential]}
      neighbours[].added_settlement: {to: [null], in: [9.37/settlement]}
      neighbours[].condition: {to: [I, II, III], in: [9.37/settlement]}
      neighbours[].frame: {to: [framed, large_panels, reinforced_masonry], in: [9.37/settlement]}
      neighbours[].marks: {to: [[], null], in: [9.37/settlement]}
      neighbours[].measured_differential_settlement: {to: [null], in: [9.37/differential]}
      neighbours[].measured_settlement: {to: [null], in: [9.37/settlement]}
  - why: A finding of the inspection, the forecast or the readings, which nothing else in the example denies.
    changes:
      neighbours[].condition: {to: [I, II], in: [9.37/differential]}
      neighbours[].frame: {to: [framed, reinforced_masonry, unreinforced_masonry], in: [9.37/differential]}
  - why: >-
      The field is what the protective works add beyond the forecast, so without it the forecast is taken to include
      them. Nothing here denies that; MGSN 2.07 asks for the figure where the building is underpinned.
    changes:
      neighbours[].protection_settlement: {to: [null], in: [9.37/settlement]}
