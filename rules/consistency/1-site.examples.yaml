examples_of:
  1.3/complexity:
    base:
      site: {complexity: medium, hazards: [], karst: {hazard: potential}}
    examples:
      - {expect: pass}
      - {set: {site.karst.hazard: dangerous}, expect: manual}
      - {set: {site.karst.hazard: dangerous, site.complexity: complex}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.1}, expect: manual}
      - {set: {site.karst.sinkhole_rate: 0.099}, expect: pass}
      - {set: {site.complexity: simple}, expect: manual}
      - {set: {site.complexity: simple, site.karst.hazard: none, site.hazards: [radon]}, expect: pass}
      - {set: {site.complexity: simple, site.karst: null, site.hazards: [landslide]}, expect: manual}
      - {set: {site.complexity: simple, site.karst: null, site.hazards: [waterlogging]}, expect: manual}
      - {set: {site.complexity: simple, site.karst: null, site.hazards: [radon, erosion]}, expect: manual}
      - {set: {site.complexity: simple, site.karst: null, site.hazards: [radon, crustal_movement]}, expect: manual}

  1.3/landslide:
    base:
      site: {hazards: [landslide], protection: [landslide]}
    examples:
      - {expect: pass}
      - {set: {site.hazards: []}, expect: manual}
      - {set: {site.hazards: [], site.protection: null, site.eliminated_hazards: [landslide]}, expect: manual}
      - {set: {site.hazards: [], site.protection: [water]}, expect: not_applicable}

  1.3/permafrost:
    base:
      site: {region: moscow, permafrost: false}
    examples:
      - {expect: pass}
      - {set: {site.permafrost: true}, expect: manual}
      - {set: {site.permafrost: true, site.region: other}, expect: not_applicable}

  1.3/built_up:
    base:
      site: {built_up: true, dense_development: true}
    examples:
      - {expect: pass}
      - {set: {site.built_up: false}, expect: manual}
      - {set: {site.built_up: false, site.dense_development: false, site.historic_district: true}, expect: manual}
      - {set: {site.built_up: false, site.dense_development: false}, expect: not_applicable}

  1.3/dense:
    base:
      site: {dense_development: false}
      excavations: [{depth: 4}, {depth: 10}]
      neighbours: [{distance: 5}, {distance: 30.1}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[1].distance': 20}, expect: manual}
      - {set: {'neighbours[1].distance': 20.1}, expect: pass}
      - {set: {'neighbours[1].distance': 20, 'neighbours[1].responsibility': low}, expect: pass, why: a shed}
      - {set: {'neighbours[1].distance': 20, 'neighbours[1].responsibility': normal}, expect: manual}
      - {set: {'neighbours[1].distance': 20, excavations: null, structure.base_depth: 10}, expect: manual}
      - {set: {neighbours: [{distance: 5}, {distance: 25}, {distance: 30}]}, expect: manual}
      - {set: {neighbours: [{distance: 5}, {distance: 25}, {distance: 30.1}]}, expect: pass}
      - {set: {neighbours: [{distance: 5}]}, expect: not_applicable}
      - {set: {'neighbours[1].distance': 20, site.dense_development: true}, expect: not_applicable}

  1.3/historic:
    base:
      site: {historic_district: false, protected_zone: false, dense_development: true}
      neighbours: [{monument: true, age: 101, distance: 50, added_settlement: 0}, {monument: false}]
    examples:
      - {expect: manual}
      - {set: {site.historic_district: true}, expect: pass}
      - {set: {'neighbours[0].age': 100}, expect: not_applicable}
      - {set: {'neighbours[0].age': 60, site.protected_zone: true}, expect: manual}
      - {set: {'neighbours[0].monument': false}, expect: not_applicable}
      - {set: {site.dense_development: false}, expect: not_applicable, why: a lone manor among new housing}
      - {set: {'neighbours[0].distance': 51}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 51, 'neighbours[0].added_settlement': 1}, expect: manual}

  1.3/protected:
    base:
      site: {protected_zone: false}
      neighbours: [{monument: true, distance: 50, added_settlement: 1}]
    examples:
      - {expect: manual}
      - {set: {site.protected_zone: true}, expect: pass}
      - {set: {'neighbours[0].distance': 51}, expect: not_applicable}
      - {set: {'neighbours[0].added_settlement': 0}, expect: not_applicable}
      - {set: {'neighbours[0].monument': false}, expect: not_applicable}
      - {set: {neighbours: [{monument: false}, {monument: true, distance: 20, added_settlement: 0.5}]}, expect: manual}

  1.4/log:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{depth: 21, layers: [{soil: sand, bottom: 20}]}]
    examples:
      - {expect: pass}
      - {set: {'boreholes[0].depth': 21.1}, expect: manual}
      - {set: {'boreholes[0].layers': null}, expect: not_applicable}

  1.4/mouth:
    base:
      site: {elevation: 150}
      boreholes: [{elevation: 110}]
    examples:
      - {expect: pass}
      - {set: {'boreholes[0].elevation': 109}, expect: manual}
      - {set: {site.elevation: 0}, expect: manual}
      - {set: {'boreholes[0].elevation': 190}, expect: pass}
      - {set: {'boreholes[0].elevation': 191}, expect: manual}
      - {set: {site.elevation: null}, expect: not_applicable}

  1.4/mouth_given:
    base:
      site: {elevation: 150}
      boreholes: [{elevation: 151}, {elevation: 153}, {depth: 20}]
    examples:
      - {expect: pass}
      - {set: {'boreholes[0].elevation': 151.1}, expect: manual}
      - {set: {site.elevation: 154}, expect: pass}
      - {set: {site.elevation: 154.1}, expect: manual}
      - {set: {'boreholes[0].elevation': null}, expect: not_applicable}
      - {set: {site.elevation: null}, expect: not_applicable}

  1.4/water:
    base:
      boreholes: [{depth: 20, water_depth: 20}]
    examples:
      - {expect: pass}
      - {set: {'boreholes[0].water_depth': 20.1}, expect: manual}
      - {set: {'boreholes[0].water_depth': null}, expect: not_applicable}

  1.4/sounding:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      soundings: [{borehole: B1, points: [{depth: 5, qc: 25}, {depth: 12, qc: 10}, {depth: 14, qc: 20}]}]
    examples:
      - {expect: pass, why: 'the clay has a mean of 15 MPa'}
      - {set: {'soundings[0].points[2].qc': 21}, expect: manual}
      - {set: {'soundings[0].points[0].qc': 61}, expect: manual}
      - {set: {'soundings[0].borehole': null}, expect: not_applicable}

  1.4/sounding_level:
    base:
      boreholes: [{id: B, elevation: 150}]
      soundings: [{borehole: B, elevation: 160}]
    examples:
      - {expect: pass}
      - {set: {'soundings[0].elevation': 160.1}, expect: manual}
      - {set: {'soundings[0].elevation': 140}, expect: pass}
      - {set: {'soundings[0].elevation': 139.9}, expect: manual}
      - {set: {'soundings[0].elevation': 128, excavations: [{depth: 12}]}, expect: pass}

  1.4/trial_pit:
    base:
      structure: {works: reconstruction}
      foundations: [{depth: 2.5}, {depth: 4}]
      trial_pits: [{footing_depth: 2}]
    examples:
      - {expect: pass}
      - {set: {'trial_pits[0].footing_depth': 1.9}, expect: manual}
      - {set: {'trial_pits[0].footing_depth': 1, structure.works: new}, expect: not_applicable}
      - {set: {foundations: [{depth: 4, strengthening: [repair, deepening]}]}, expect: not_applicable}
      - {set: {foundations: [{depth: 4, strengthening: [replacement]}]}, expect: not_applicable}
      - {set: {foundations: [{depth: 4, strengthening: [raft]}]}, expect: not_applicable}
      - {set: {foundations: [{depth: 4, newly_built: true}]}, expect: not_applicable}
      - {set: {foundations: [{depth: 4, newly_built: false, strengthening: [repair]}]}, expect: manual}
      - {set: {'trial_pits[0].footing_depth': 1.99}, expect: manual}
