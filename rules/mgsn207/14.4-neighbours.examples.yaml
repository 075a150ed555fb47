examples_of:
  14.4/settlement:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
           added_settlement: 30}
    examples:
      - {expect: pass, limit: 3 cm}
      - {set: {'neighbours[0].added_settlement': 30.1}, expect: fail}
      - {set: {'neighbours[0].age': 100, 'neighbours[0].storeys': 2}, expect: pass}
      - {set: {'neighbours[0].age': 101, 'neighbours[0].storeys': 1}, expect: fail, limit: 1 cm}
      - {set: {'neighbours[0].monument': true}, expect: fail, limit: 1 cm}
      - {set: {'neighbours[0].condition': IV*, 'neighbours[0].added_settlement': 0}, expect: pass}
      - {set: {'neighbours[0].condition': IV*, 'neighbours[0].added_settlement': 0.1}, expect: fail}
      - {set: {'neighbours[0].condition': I}, expect: pass, limit: 4 cm}
      - {set: {'neighbours[0].monument': true, 'neighbours[0].condition': I}, expect: manual}
      - {set: {'neighbours[0].storeys': 1}, expect: manual}
      - {set: {'neighbours[0].frame': framed}, expect: manual}
      - {set: {'neighbours[0].monument': null}, expect: missing}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 31}, {position: 6, settlement: 20}]}, expect: fail,
         actual: 31 mm}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 31}]}, expect: fail, actual: 31 mm}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 12}, {position: 6, settlement: -2}]}, expect: pass,
         actual: 30 mm}
      - set:
          {'neighbours[0].added_settlement': null,
           'neighbours[0].marks': [{position: 0, settlement: 12}, {position: 6, settlement: -2}]}
        expect: pass
        actual: 12 mm
      - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].marks': [{position: 0, settlement: 12}]},
         expect: missing}
      - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].marks': []}, expect: missing}
      - {set: {'neighbours[0].added_settlement': null, site.influence_radius: 8}, expect: missing}
      - {set: {'neighbours[0].added_settlement': null, site.influence_radius: 7}, expect: not_applicable}
      - {set: {site.influence_radius: 7}, expect: pass}
      - {set: {site.historic_district: false}, expect: not_applicable}
      - {set: {site.dense_development: false}, expect: not_applicable}
      - {set: {excavations: []}, expect: not_applicable}
      - {set: {'neighbours[0].measured_settlement': 30}, expect: pass}
      - {set: {'neighbours[0].measured_settlement': 31}, expect: fail, actual: 31 mm}
      - {set: {'neighbours[0].measured_settlement': 31, 'neighbours[0].added_settlement': null,
         site.influence_radius: 7}, expect: missing}
      - {set: {monitoring.marks: [{neighbour: N1, readings: [{date: 2026-01-01, settlement: 31}, {date: 2026-02-01}]}]},
         expect: fail, actual: 31 mm}
      - {set: {monitoring.marks: [{readings: [{date: 2026-01-01, settlement: 31}]}, {neighbour: N1}]}, expect: pass}
      - {set: {'neighbours[0].added_settlement': 25, 'neighbours[0].protection_settlement': 5}, expect: pass, actual: 30
         mm}
      - {set: {'neighbours[0].added_settlement': 25, 'neighbours[0].protection_settlement': 6}, expect: fail, actual: 31
         mm}
      - {set: {'neighbours[0].protection': [injected_piles]}, expect: missing}
      - {set: {'neighbours[0].protection': [superstructure]}, expect: pass}
      - {set: {'neighbours[0].protection': [jet_piles], 'neighbours[0].added_settlement': 31}, expect: fail,
         why: the forecast alone is over 30 mm}
      - {set: {monitoring.stage: under_way, 'neighbours[0].monitored': true}, expect: missing}
      - {set: {monitoring.stage: planned, 'neighbours[0].monitored': true}, expect: pass}
      - {set: {monitoring.stage: under_way, 'neighbours[0].monitored': false}, expect: pass}
      - {set: {monitoring.stage: ended, 'neighbours[0].monitored': true, 'neighbours[0].measured_settlement': 30},
         expect: pass}
      - {set: {monitoring: {stage: under_way, marks: [{id: M1}]}, 'neighbours[0].monitored': true}, expect: pass,
         why: the readings may not have reached this building yet}

  14.4/differential_settlement:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}
    examples:
      - set:
          'neighbours[0].marks':
            - {position: 2, settlement: 14}
            - {position: 8, settlement: 12}
            - {position: 16, settlement: 4}
        expect: pass
        actual: 0.001
        why: 8 mm over 8 m
      - set:
          'neighbours[0].marks':
            - {position: 2, settlement: 4.1}
            - {position: 8, settlement: -2}
            - {position: 16, settlement: 0}
        expect: fail
        why: 6.1 mm over 6 m
      - {set: {'neighbours[0].added_differential_settlement': 0.001}, expect: pass}
      - set:
          {'neighbours[0].added_differential_settlement': 0.0011,
           'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 6, settlement: 0}]}
        expect: fail
      - set:
          {'neighbours[0].added_differential_settlement': 0.0005,
           'neighbours[0].marks': [{position: 0, settlement: 9}, {position: 6, settlement: 0}]}
        expect: fail
        actual: 0.0015
      - {expect: missing}
      - {set: {site.historic_district: false}, expect: not_applicable}
      - {set: {'neighbours[0].measured_differential_settlement': 0.001,
               'neighbours[0].added_differential_settlement': 0.0005}, expect: pass}
      - {set: {'neighbours[0].measured_differential_settlement': 0.0011}, expect: fail}

  14.4/tilt:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
           added_tilt: 0.001}
    examples:
      - {expect: pass, limit: 0.001}
      - {set: {'neighbours[0].added_tilt': 0.00101}, expect: fail}
      - {set: {'neighbours[0].condition': III}, expect: fail, limit: 0.0007}
      - set:
          'neighbours[0].marks':
            - {position: 2, settlement: 15}
            - {position: 8, settlement: 9}
            - {position: 12, settlement: 3}
        expect: fail
        actual: 0.0012
        why: 12 mm over 10 m
      - set:
          {'neighbours[0].added_tilt': null,
           'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 6, settlement: 0}]}
        expect: missing
      - {set: {site.historic_district: false}, expect: not_applicable}
      - {set: {'neighbours[0].measured_tilt': 0.001}, expect: pass}
      - {set: {'neighbours[0].measured_tilt': 0.0011}, expect: fail}

  14.4/curvature:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}
    examples:
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10, settlement: 5}
            - {position: 20, settlement: 0}
        expect: pass
        actual: 0.0001
        why: 0.01 / 100
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10, settlement: 5.1}
            - {position: 20, settlement: 0}
        expect: fail
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 5, settlement: 0}
            - {position: 10, settlement: 0}
            - {position: 20, settlement: 15}
        expect: fail
        actual: 0.0002
        why: 2 × 0.0015 / 15
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 2.5, settlement: 0}
            - {position: 5, settlement: 1}
            - {position: 7.5, settlement: 0}
            - {position: 10, settlement: 0}
        expect: pass
        actual: 0.00008
        why: 'marks at 0, 5 and 10 m: 0.002 / 25'
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10, settlement: 5}
            - {position: 20, settlement: 0}
            - {position: 32, settlement: 0}
        expect: manual
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 5, settlement: 5}
            - {position: 10, settlement: 0}
            - {position: 20, settlement: 0}
            - {position: 32, settlement: 0}
        expect: fail
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 1}, {position: 12, settlement: 0}]},
         expect: manual}
      - set:
          {'neighbours[0].added_curvature': 0.00005,
           'neighbours[0].marks': [{position: 0, settlement: 1}, {position: 12, settlement: 0}]}
        expect: pass
      - set:
          'neighbours[0].added_curvature': 0.00005
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10, settlement: 6}
            - {position: 20, settlement: 0}
        expect: fail
        actual: 0.00012
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 1}
            - {position: 4.6, settlement: 1}
            - {position: 10, settlement: 1}
            - {position: 15, settlement: 1}
        expect: pass
        why: a step of 4.6 m is skipped
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 1}
            - {position: 5, settlement: 1}
            - {position: 10.4, settlement: 1}
            - {position: 15, settlement: 1}
        expect: pass
        why: a step of 4.6 m is skipped
      - {set: {'neighbours[0].added_curvature': -0.00011}, expect: fail}
      - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.0001}, expect: pass}
      - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.0002}, expect: manual}
      - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.00021}, expect: fail}
      - {set: {'neighbours[0].age': 120, 'neighbours[0].condition': III, 'neighbours[0].added_curvature': 0.00005},
         expect: fail}
      - {expect: missing}
      - {set: {site.historic_district: false}, expect: not_applicable}

  14.4/declared_settlement:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
           marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}
    examples:
      - {set: {'neighbours[0].added_settlement': 9}, expect: pass}
      - {set: {'neighbours[0].added_settlement': 8.9}, expect: warn}
      - {expect: not_applicable}

  14.4/declared_differential_settlement:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
           marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}
    examples:
      - {set: {'neighbours[0].added_differential_settlement': 0.001}, expect: pass}
      - {set: {'neighbours[0].added_differential_settlement': 0.00099}, expect: warn}
      - {expect: not_applicable}

  14.4/declared_tilt:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
           marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}
    examples:
      - {set: {'neighbours[0].added_tilt': 0.001}, expect: pass}
      - {set: {'neighbours[0].added_tilt': 0.00099}, expect: warn}
      - {expect: not_applicable}

  14.4/heave:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}
    examples:
      - {set: {'neighbours[0].marks': [{position: 0, settlement: -0.1}, {position: 6, settlement: 3}]},
         expect: manual}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 3}]},
         expect: not_applicable}
      - {expect: not_applicable}

  14.4/basis:
    base:
      {site: {dense_development: true, historic_district: true, influence_radius: 30}, excavations: [{id: E1}],
       neighbours: [{distance: 8}, {distance: 40}]}
    examples:
      - {expect: manual}
      - {set: {site.historic_district: false}, expect: not_applicable}

  14.5/spacing:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}
    examples:
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 5, settlement: 0}
            - {position: 10, settlement: 0}
        expect: pass
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10, settlement: 0}
            - {position: 20, settlement: 0}
        expect: pass
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 4.9, settlement: 0}
            - {position: 10, settlement: 0}
        expect: warn
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10.1, settlement: 0}
            - {position: 20, settlement: 0}
        expect: warn
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10, settlement: 0}
            - {position: 20.1, settlement: 0}
        expect: warn
        actual: 10.1 m
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 0}]}, expect: manual}
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 4.9, settlement: 0}
            - {position: 14, settlement: 0}
            - {position: 22, settlement: 0}
        expect: pass
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 8, settlement: 0}
            - {position: 17.1, settlement: 0}
            - {position: 22, settlement: 0}
        expect: pass
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 6, settlement: 0}
            - {position: 12, settlement: 0}
            - {position: 24, settlement: 0}
            - {position: 30, settlement: 0}
            - {position: 36, settlement: 0}
        expect: warn
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 5, settlement: 0}
            - {position: 16, settlement: 0}
            - {position: 22, settlement: 0}
        expect: warn
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 9, settlement: 0}
            - {position: 13.9, settlement: 0}
        expect: warn
        actual: 4.9 m
      - set:
          {'neighbours[0].added_curvature': 0,
           'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]}
        expect: not_applicable
      - {expect: not_applicable}

  14.5/declared_curvature:
    base:
      site: {dense_development: true, historic_district: true}
      excavations: [{id: E1}]
      neighbours:
        - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
           added_curvature: -0.0001,
           marks: [{position: 0, settlement: 0}, {position: 10, settlement: 5}, {position: 20, settlement: 0}]}
    examples:
      - {expect: pass, why: 0.01 / 100}
      - set:
          'neighbours[0].added_curvature': 0.00009
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10, settlement: 5}
            - {position: 20, settlement: 0}
            - {position: 30, settlement: -5}
        expect: warn
      - {set: {'neighbours[0].added_curvature': null}, expect: not_applicable}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]},
         expect: not_applicable}

  14.5/method:
    base:
      {site: {dense_development: true, historic_district: true}, excavations: [{id: E1}],
       neighbours: [{added_curvature: 0.0001}, {id: N2}]}
    examples:
      - {expect: manual}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]},
         expect: manual}
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 6, settlement: 0}
            - {position: 12, settlement: 0}
        expect: not_applicable
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 0}]}, expect: manual}
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 4.9, settlement: 0}
            - {position: 9.8, settlement: 0}
        expect: manual
      - set:
          'neighbours[0].marks':
            - {position: 0, settlement: 0}
            - {position: 10.1, settlement: 0}
            - {position: 20, settlement: 0}
        expect: manual
      - {set: {site.historic_district: false}, expect: not_applicable}
