examples_of:
  4.8/places:
    base:
      structure: {kind: building}
      foundations: [{id: A, type: isolated, width: 2, x: 0, y: 0}, {id: B, type: isolated, width: 3, x: 0, y: 1.8}]
    examples:
      - {expect: pass, why: '0.9 × 2'}
      - {set: {'foundations[1].y': 1.7}, expect: manual}
      - {set: {'foundations[1].x': 150}, expect: pass}
      - {set: {'foundations[1].x': 151}, expect: manual}
      - {set: {'foundations[1].y': 1000, structure.kind: facility}, expect: pass}
      - {set: {'foundations[1].y': 1001, structure.kind: facility}, expect: manual}
      - {set: {'foundations[1].y': 56, structure.width: 12, structure.length: 18}, expect: pass}
      - {set: {'foundations[1].y': 57, structure.width: 12, structure.length: 18}, expect: manual}
      - {set: {'foundations[1].type': strip, 'foundations[1].y': 0}, expect: pass}
      - {set: {'foundations[1].type': strip, 'foundations[1].y': 6000}, expect: manual}
      - {set: {'foundations[1].type': raft}, expect: not_applicable}
      - {set: {'foundations[1].x': null}, expect: not_applicable}

  4.8/uneven:
    base:
      structure: {works: new, frame: rc_frame}
      foundations: [{id: A, type: isolated, x: 0, y: 0, settlement: 10},
        {id: B, type: piles, cap_support: column, x: 6, y: 8, settlement: 40}]
    examples:
      - {expect: pass, why: '30 mm / 10 m = 1.5 × 0.002'}
      - {set: {'foundations[1].settlement': 41}, expect: manual}
      - {set: {'foundations[1].x': 1, 'foundations[1].y': 0}, expect: manual, actual: 0.005, why: '30 mm / 6 m'}
      - {set: {structure.frame: null}, expect: pass, limit: 0.009}
      - {set: {structure.frame: other}, expect: pass, limit: 0.009}
      - {set: {'foundations[1].cap_support': shared}, expect: not_applicable}
      - {set: {structure.works: reconstruction}, expect: not_applicable}

  4.8/own_weight:
    base:
      structure: {floor_depth: 0}
      foundations: [{id: F, type: isolated, depth: 2, pressure: 36}]
    examples:
      - {expect: pass, why: '18 × 2'}
      - {set: {'foundations[0].pressure': 35}, expect: manual}
      - {set: {'foundations[0].pressure': 35, 'foundations[0].type': strip}, expect: manual}
      - {set: {structure.floor_depth: 1.5}, expect: pass, limit: 9 kPa}
      - {set: {site.aquifers: [{confined: false, highest_level_depth: 1}]}, expect: pass, limit: 26 kPa}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {structure.floor_depth: 2}, expect: not_applicable}

  4.8/pile_thrust:
    base:
      foundations: [{id: F, type: piles, horizontal_load: 2400, displacement: 1.5,
        piles: {bearing: friction, count: 10, diameter: 0.4}}]
    examples:
      - {expect: pass, why: '1500 × 0.4² = 240 kN; 240 / (400 000 × 0.4) = 1.5 mm'}
      - {set: {'foundations[0].displacement': 1.4}, expect: manual}
      - {set: {'foundations[0].displacement': 1.4, 'foundations[0].piles.bearing': end}, expect: pass}
      - {set: {'foundations[0].horizontal_load': 2410, 'foundations[0].displacement': null}, expect: manual}
      - {set: {'foundations[0].horizontal_load': 3000, 'foundations[0].displacement': null,
         'foundations[0].piles.capacity': 1200}, expect: pass}
      - {set: {'foundations[0].horizontal_load': 3010, 'foundations[0].displacement': null,
         'foundations[0].piles.capacity': 1200}, expect: manual}
      - {set: {'foundations[0].horizontal_load': 0}, expect: not_applicable}

  4.8/ultimate:
    base:
      foundations: [{id: F, type: raft, width: 10, length: 20, pressure: 300, ultimate_resistance: 60000}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].ultimate_resistance': 59900}, expect: manual}
      - {set: {'foundations[0].ultimate_resistance': null}, expect: not_applicable}

  4.8/thickness:
    base:
      karst_design: {analysis: {diameter: 6}}
      foundations: [{id: F, type: raft, pressure: 480, thickness: 0.3}]
    examples:
      - {expect: pass, why: '480 × 6² / 24 = 720 = 8000 × 0.3²'}
      - {set: {'foundations[0].thickness': 0.29}, expect: manual}
      - {set: {karst_design.analysis.diameter: 20}, expect: manual, limit: 0.45 m}
      - {set: {foundations: [{type: piles, thickness: 0.39, piles: {diameter: 1.2}}]}, expect: manual, limit: 0.4 m}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}
      - {set: {karst_design.analysis.diameter: 0}, expect: not_applicable}
      - {set: {foundations: [{type: raft, width: 10, length: 10, load: 48000, thickness: 0.29}]}, expect: manual}
      - {set: {karst_design.analysis.diameter: 9, foundations: [{type: piles, width: 2, length: 2, load: 4000,
         thickness: 0.6}]}, expect: pass, why: 'A small cap spans no more than its width'}
      - {set: {'foundations[0].sagging_moment': 899, 'foundations[0].hogging_moment': 899}, expect: pass,
         why: '10000 × 0.3² = 900'}
      - {set: {'foundations[0].sagging_moment': 901}, expect: manual}
      - {set: {'foundations[0].hogging_moment': 901}, expect: manual}
