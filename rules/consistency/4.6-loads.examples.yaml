examples_of:
  4.6/heaviest:
    base:
      structure: {kind: building, storeys: 10, width: 20, length: 40}
      foundations: [{id: F, type: isolated, width: 2, length: 2, pressure: 125}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].pressure': 124}, expect: manual}
      - {set: {structure.storeys: 3}, expect: not_applicable}
      - {set: {foundations: [{id: F, type: piles, cap_support: column, piles: {count: 4, load: 124}}]}, expect: manual}
      - {set: {foundations: [{id: F, type: isolated, load: 100}, {id: R, type: raft, width: 8, length: 10,
         pressure: 100}]}, expect: pass}
      - {set: {foundations: [{id: F, type: isolated, load: 100}, {id: R, type: raft, width: 8, length: 10,
         pressure: 99}]}, expect: manual}
      - {set: {foundations: [{id: F, type: isolated, load: 100}, {id: S, type: strip, width: 1, length: 40,
         pressure: 100}]}, expect: pass}
      - {set: {structure: {kind: building, use: residential, height: 52}, structure.storeys: null}, expect: manual,
         why: '(52 − 8) / 4 = 11 storeys need 550 kN'}
      - {set: {structure.storeys: 2, structure.frame: rc_frame, 'foundations[0].pressure': 25}, expect: pass}
      - {set: {structure.storeys: 2, structure.frame: rc_frame, 'foundations[0].pressure': 24}, expect: manual}
      - {set: {structure.storeys: 1, structure.frame: rc_frame}, expect: not_applicable}

  4.6/improved:
    base:
      soils: [{id: S, type: sand_fine}]
      foundations: [{id: F, type: isolated, soil: S, pressure: 1200}]
      improvements: [{id: I, method: cushion, soil: S, foundations: [F]}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].pressure': 1201}, expect: manual}
      - {set: {'foundations[0].pressure': 3000, 'improvements[0].method': mixing}, expect: pass}
      - {set: {'foundations[0].pressure': 2001, 'improvements[0].method': mixing, 'improvements[0].strength': 2},
         expect: manual}
      - {set: {improvements: []}, expect: not_applicable}

  4.6/ultimate:
    base:
      soils: [{id: S, type: sand_fine, friction_angle: 30, cohesion: 0}]
      boreholes: [{id: B, depth: 20, layers: [{soil: S, bottom: 20}]}]
      foundations: [{id: F, type: isolated, width: 2, length: 2, depth: 1, ultimate_resistance: 7510}]
    examples:
      - {expect: pass, why: 'Nq = 18.4; 1.25 × 4 × 22 × (19.4 × 0.577 × 2 + 46) = 7525 kN'}
      - {set: {'foundations[0].ultimate_resistance': 7540}, expect: manual}
      - {set: {'soils[0].type': rock}, expect: not_applicable}
      - {set: {'foundations[0].piles.length': 10}, expect: not_applicable}
      - {set: {'soils[0].cohesion': 10, 'foundations[0].ultimate_resistance': 9470}, expect: pass,
         why: '7525 + 1.25 × 4 × 1.3 × 10 × 30.14 = 9484 kN'}
      - {set: {'soils[0].cohesion': 10, 'foundations[0].ultimate_resistance': 9500}, expect: manual}

  4.6/sliding:
    base:
      soils: [{id: S, type: loam, cohesion: 20}]
      foundations: [{id: F, type: isolated, soil: S, width: 2, length: 3, depth: 1, load: 500, horizontal_load: 920}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].horizontal_load': 921}, expect: manual}
      - {set: {'soils[0].type': rock}, expect: not_applicable}
      - {set: {'foundations[0].depth': 2, 'foundations[0].type': raft}, expect: pass, limit: 1820 kN,
         why: '500 + 20 × 6 + 100 × 4 × 3'}

  4.6/eccentric:
    base:
      soils: [{id: S, type: sand_medium}]
      foundations: [{id: F, type: isolated, soil: S, width: 2, length: 2, load: 1200, load_factor: 1.2,
        moment_x: 1080}]
    examples:
      - {expect: pass, why: 'e = 0.75 m, and 1200 kPa × 0.5 × 2 = 1200 kN'}
      - {set: {'foundations[0].moment_x': 1081}, expect: manual}
      - {set: {'foundations[0].moment_y': -10}, expect: manual}
      - {set: {'foundations[0].moment_x': 0}, expect: not_applicable}
      - {set: {'foundations[0].load_factor': null}, expect: pass, limit: 1920 kN, why: 'e = 1080 / 1.5 / 1200 = 0.6 m'}
      - {set: {'foundations[0].moment_x': null, 'foundations[0].moment_y': 720}, expect: pass, limit: 2400 kN}
      - {set: {'foundations[0].type': raft, 'foundations[0].moment_x': 959}, expect: pass,
         why: '1.2 × 1200 × 2 / 3 = 960'}
      - {set: {'foundations[0].type': raft, 'foundations[0].moment_x': 961}, expect: manual}
      - {set: {'foundations[0].type': raft, 'foundations[0].moment_x': 0, 'foundations[0].moment_y': 961},
         expect: manual}
