examples_of:
  11.2.13/allowance:
    base:
      excavations: [{id: E1, depth: 10, wall: sheet_piles, overdig: 0.5}]
    examples:
      - {set: {'excavations[0].overdig': 0.01}, expect: pass}
      - {set: {'excavations[0].overdig': 0}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.13/overdig:
    base:
      excavations: [{id: E1, depth: 10, wall: sheet_piles, overdig: 0.5}]
    examples:
      - {expect: pass, limit: 0.5 m}
      - {set: {'excavations[0].overdig': 0.49}, expect: warn}
      - {set: {'excavations[0].overdig': 0.3}, expect: warn}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.14/frost:
    base:
      excavations: [{id: E1, wall: diaphragm, depth: 5.1, calculations: [frost_heave]}]
      soils: [{id: S1, special: []}, {id: S2, special: [frost_heaving]}, {id: S3, special: []}]
      boreholes:
        - {id: B1, layers: [{soil: S1, bottom: 5}, {soil: S2, bottom: 8}]}
        - {id: B2, layers: [{soil: S1, bottom: 3}]}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].depth': 5}, expect: not_applicable}
      - set: {'excavations[0].depth': 5, 'soils[1].special': [], 'soils[2].special': [frost_heaving]}
        expect: not_applicable
      - set: {'excavations[0].depth': 8, 'soils[1].special': [], 'soils[2].special': [frost_heaving]}
        expect: not_applicable
      - set: {'excavations[0].depth': 8.1, 'soils[1].special': [], 'soils[2].special': [frost_heaving]}
        expect: pass
      - {set: {'excavations[0].depth': 8.1, 'soils[1].special': []}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149.9}, expect: not_applicable,
         why: the heaving soil starts at 5.1 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'excavations[0].depth': 4.1}, expect: pass}

  11.2.14/clayey:
    base:
      excavations: [{id: E1, wall: diaphragm, depth: 5.1, calculations: []}]
      soils: [{id: S1, type: sand_coarse, special: []}, {id: S2, type: loam, special: []}]
      boreholes: [{id: B1, layers: [{soil: S1, bottom: 5}, {soil: S2, bottom: 8}]}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].depth': 5}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].calculations': [frost_heave]}, expect: not_applicable}
      - {set: {'soils[1].special': [frost_heaving]}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'excavations[0].depth': 4.1}, expect: manual}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'excavations[0].depth': 4}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149}, expect: manual, why: the top metre is not logged}

  11.2.15/calculated:
    base:
      excavations: [{id: E1, wall: diaphragm, nearby_pipelines: [P1, P2], calculations: [accidental_water_rise]}]
      pipelines:
        - {id: P1, medium: sewage, laying: buried, flow: gravity_constant, top_depth: 2}
        - {id: P2, medium: gas, laying: buried, flow: pressure}
        - {id: P3, medium: water, laying: buried, flow: gravity_periodic, top_depth: 3}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'pipelines[0].medium': heat}, expect: pass}
      - {set: {'pipelines[0].medium': water}, expect: pass}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'excavations[0].nearby_pipelines': []}, expect: not_applicable}

  11.2.15/level:
    base:
      excavations: [{id: E1, wall: diaphragm, nearby_pipelines: [P1, P2, P3], accident_water_depth: 2}]
      pipelines:
        - {id: P1, medium: sewage, laying: buried, flow: gravity_constant, top_depth: 2}
        - {id: P2, medium: gas, laying: buried, flow: pressure}
        - {id: P3, medium: water, laying: buried, flow: gravity_periodic, top_depth: 3}
    examples:
      - {expect: pass, limit: 2 m}
      - {set: {'excavations[0].accident_water_depth': 2.1}, expect: fail}
      - {set: {'pipelines[0].flow': pressure, 'excavations[0].accident_water_depth': 0.1}, expect: fail}
      - {set: {'pipelines[0].flow': pressure, 'excavations[0].accident_water_depth': 0}, expect: pass}
      - {set: {'excavations[0].nearby_pipelines': [P1]}, expect: pass}
      - {set: {'excavations[0].nearby_pipelines': [P2]}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.16/trench:
    base:
      excavations:
        - id: E1
          wall: diaphragm
          wall_depth: 20
          calculations: [trench_stability]
          trench_loads: [plant, buildings]
      documents: []
      neighbours: [{id: N1, distance: 20}, {id: N2, distance: 50}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].calculations': [], documents: [trench_experience]}, expect: pass}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.2.16/plant:
    base:
      excavations:
        - id: E1
          wall: diaphragm
          wall_depth: 20
          calculations: [trench_stability]
          trench_loads: [plant, buildings]
      documents: []
      neighbours: [{id: N1, distance: 20}, {id: N2, distance: 50}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}
      - {set: {'excavations[0].calculations': []}, expect: not_applicable}
      - {set: {'excavations[0].trench_loads': [buildings]}, expect: fail}

  11.2.16/buildings:
    base:
      excavations:
        - id: E1
          wall: diaphragm
          wall_depth: 20
          calculations: [trench_stability]
          trench_loads: [plant, buildings]
      documents: []
      neighbours: [{id: N1, distance: 20}, {id: N2, distance: 50}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}
      - {set: {'excavations[0].calculations': []}, expect: not_applicable}
      - {set: {'excavations[0].trench_loads': [plant]}, expect: fail}
      - {set: {'neighbours[0].distance': 20.1}, expect: not_applicable}

  11.2.17/limits:
    base:
      excavations: [{id: E1, wall: diaphragm}]
      neighbours: [{id: N1}]
      pipelines: []
    examples:
      - {expect: manual}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {neighbours: [], pipelines: [{id: P1}]}, expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
