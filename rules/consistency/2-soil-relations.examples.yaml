examples_of:
  2.2/phases:
    base:
      soils: [{id: a, type: clay, particle_unit_weight: 28, void_ratio: 1, unit_weight: 20.9}]
    examples:
      - {expect: pass, why: '1.1 × (14 + 5)'}
      - {set: {'soils[0].unit_weight': 21}, expect: manual}
      - {set: {'soils[0].void_ratio': 0.4, 'soils[0].unit_weight': 18}, expect: pass, why: '0.9 × 20'}
      - {set: {'soils[0].void_ratio': 0.4, 'soils[0].unit_weight': 17.9}, expect: manual}
      - {set: {'soils[0].particle_unit_weight': null, 'soils[0].unit_weight': 20.1}, expect: manual, why: '1.1 × 18.25 =
         20.075'}
      - {set: {'soils[0].particle_unit_weight': null, 'soils[0].unit_weight': 20}, expect: pass}
      - {set: {'soils[0].particle_unit_weight': null, 'soils[0].type': peat}, expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: sandy_loam, void_ratio: 0.65, unit_weight: 19}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, void_ratio: 0.65, unit_weight: 19}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_fine, void_ratio: 0.65, unit_weight: 19}}, expect: pass}

  2.2/dry_density:
    base:
      soils: [{id: a, type: loam, dry_density: 1.9, unit_weight: 18}]
    examples:
      - {expect: pass, why: '18.6 against 18.9'}
      - {set: {'soils[0].unit_weight': 17.7}, expect: manual}
      - {set: {'soils[0].void_ratio': 0.59}, expect: pass, why: '29.7 / 1.59 = 18.68'}
      - {set: {'soils[0].void_ratio': 0.6}, expect: manual}
      - {set: {'soils[0].unit_weight': null}, expect: not_applicable}

  2.2/density:
    base:
      soils: [{id: a, type: sand_medium, density: dense, void_ratio: 0.65}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].void_ratio': 0.66}, expect: manual}
      - {set: {'soils[0].density': loose}, expect: pass}
      - {set: {'soils[0].density': loose, 'soils[0].void_ratio': 0.64}, expect: manual}
      - {set: {'soils[0].density': medium, 'soils[0].void_ratio': 0.5}, expect: pass}
      - {set: {'soils[0].density': medium, 'soils[0].void_ratio': 0.49}, expect: manual}
      - {set: {'soils[0].density': medium, 'soils[0].void_ratio': 0.75}, expect: pass}
      - {set: {'soils[0].density': medium, 'soils[0].void_ratio': 0.76}, expect: manual}
      - {set: {'soils[0].density': medium, 'soils[0].void_ratio': 0.8, 'soils[0].type': sand_fine}, expect: pass}
      - {set: {'soils[0].density': medium, 'soils[0].void_ratio': 0.81, 'soils[0].type': sand_fine}, expect: manual}
      - {set: {'soils[0].density': medium, 'soils[0].void_ratio': 0.85, 'soils[0].type': sand_silty}, expect: pass}
      - {set: {'soils[0].density': medium, 'soils[0].void_ratio': 0.86, 'soils[0].type': sand_silty}, expect: manual}
      - {set: {'soils[0].type': gravel, 'soils[0].density': medium, 'soils[0].void_ratio': 0.4}, expect: not_applicable}
      - {set: {'soils[0].density': loose, 'soils[0].void_ratio': 1}, expect: pass}

  liquidity_of_consistency:
    examples:
      - {inputs: {consistency: stiff, bound: greatest}, expect: 0.55}

  2.2/consistency:
    base:
      soils: [{id: a, type: loam}]
    examples:
      - {set: {'soils[0].consistency': hard, 'soils[0].liquidity_index': -2}, expect: pass}
      - {set: {'soils[0].consistency': hard, 'soils[0].liquidity_index': 0.05}, expect: pass}
      - {set: {'soils[0].consistency': hard, 'soils[0].liquidity_index': 0.052}, expect: manual}
      - {set: {'soils[0].consistency': semi_hard, 'soils[0].liquidity_index': -0.05}, expect: pass}
      - {set: {'soils[0].consistency': semi_hard, 'soils[0].liquidity_index': 0.3}, expect: pass}
      - {set: {'soils[0].consistency': semi_hard, 'soils[0].liquidity_index': -0.052}, expect: manual}
      - {set: {'soils[0].consistency': semi_hard, 'soils[0].liquidity_index': 0.302}, expect: manual}
      - {set: {'soils[0].consistency': stiff, 'soils[0].liquidity_index': 0.2}, expect: pass}
      - {set: {'soils[0].consistency': stiff, 'soils[0].liquidity_index': 0.55}, expect: pass}
      - {set: {'soils[0].consistency': stiff, 'soils[0].liquidity_index': 0.198}, expect: manual}
      - {set: {'soils[0].consistency': stiff, 'soils[0].liquidity_index': 0.552}, expect: manual}
      - {set: {'soils[0].consistency': plastic, 'soils[0].liquidity_index': -0.05}, expect: pass}
      - {set: {'soils[0].consistency': plastic, 'soils[0].liquidity_index': 1.05}, expect: pass}
      - {set: {'soils[0].consistency': plastic, 'soils[0].liquidity_index': -0.052}, expect: manual}
      - {set: {'soils[0].consistency': plastic, 'soils[0].liquidity_index': 1.052}, expect: manual}
      - {set: {'soils[0].consistency': soft, 'soils[0].liquidity_index': 0.45}, expect: pass}
      - {set: {'soils[0].consistency': soft, 'soils[0].liquidity_index': 0.8}, expect: pass}
      - {set: {'soils[0].consistency': soft, 'soils[0].liquidity_index': 0.448}, expect: manual}
      - {set: {'soils[0].consistency': soft, 'soils[0].liquidity_index': 0.802}, expect: manual}
      - {set: {'soils[0].consistency': very_soft, 'soils[0].liquidity_index': 0.7}, expect: pass}
      - {set: {'soils[0].consistency': very_soft, 'soils[0].liquidity_index': 1.05}, expect: pass}
      - {set: {'soils[0].consistency': very_soft, 'soils[0].liquidity_index': 0.698}, expect: manual}
      - {set: {'soils[0].consistency': very_soft, 'soils[0].liquidity_index': 1.052}, expect: manual}
      - {set: {'soils[0].consistency': liquid, 'soils[0].liquidity_index': 0.95}, expect: pass}
      - {set: {'soils[0].consistency': liquid, 'soils[0].liquidity_index': 3}, expect: pass}
      - {set: {'soils[0].consistency': liquid, 'soils[0].liquidity_index': 0.948}, expect: manual}

  2.2/saturation:
    base:
      soils: [{id: a, type: sand_fine, moisture: dry, saturation: 0.55}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].saturation': 0.56}, expect: manual}
      - {set: {'soils[0].moisture': moist, 'soils[0].saturation': 0.85}, expect: pass}
      - {set: {'soils[0].moisture': moist, 'soils[0].saturation': 0.86}, expect: manual}
      - {set: {'soils[0].moisture': saturated, 'soils[0].saturation': 0.75}, expect: pass}
      - {set: {'soils[0].moisture': saturated, 'soils[0].saturation': 1}, expect: pass}
      - {set: {'soils[0].moisture': saturated, 'soils[0].saturation': 0.74}, expect: manual}

  2.2/lateral:
    base:
      soils: [{id: a, type: loam, friction_angle: 20, lateral_coefficient: 0.25}]
    examples:
      - {expect: pass, why: 'tan² 35° = 0.490'}
      - {set: {'soils[0].lateral_coefficient': 0.24}, expect: manual}
      - {set: {'soils[0].lateral_coefficient': 2.24}, expect: pass}
      - {set: {'soils[0].lateral_coefficient': 2.25}, expect: manual}

  2.2/undrained:
    base:
      soils: [{id: a, type: clay, undrained_strength: 2}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].undrained_strength': 1.9}, expect: manual}
      - {set: {'soils[0].consistency': hard, 'soils[0].undrained_strength': 15}, expect: pass}
      - {set: {'soils[0].liquidity_index': 0.25, 'soils[0].undrained_strength': 14.9}, expect: manual}
      - {set: {'soils[0].consistency': soft, 'soils[0].undrained_strength': 150}, expect: pass}
      - {set: {'soils[0].consistency': soft, 'soils[0].undrained_strength': 151}, expect: manual}
      - {set: {'soils[0].cone_resistance': 1, 'soils[0].undrained_strength': 200}, expect: pass}
      - {set: {'soils[0].cone_resistance': 1, 'soils[0].undrained_strength': 201}, expect: manual}
      - {set: {'soils[0].liquidity_index': 0.26}, expect: pass}
      - {set: {'soils[0].liquidity_index': 0.51, 'soils[0].undrained_strength': 151}, expect: manual}
      - {set: {'soils[0].liquidity_index': 0.5, 'soils[0].undrained_strength': 2000}, expect: pass}

  2.2/cone:
    base:
      soils: [{id: a, type: clay, cone_resistance: 4.5}, {id: b, type: sand_fine}]
      boreholes: [{id: B, depth: 20, layers: [{soil: b, bottom: 10}, {soil: a, bottom: 20}]}]
      soundings: [{borehole: B, points: [{depth: 5, qc: 20}, {depth: 12, qc: 2}, {depth: 18, qc: 4}]}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].cone_resistance': 4.6}, expect: manual}
      - {set: {'soils[0].cone_resistance': 15, soundings: null}, expect: pass}
      - {set: {'soils[0].cone_resistance': 15.1, soundings: null}, expect: manual}

  2.2/overburden:
    base:
      soils: [{id: a, type: clay, overburden: 60}, {id: b, type: sand_fine}]
      boreholes: [{id: B, depth: 20, layers: [{soil: b, bottom: 10}, {soil: a, bottom: 20}]}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].overburden': 59}, expect: manual}
      - {set: {'soils[0].overburden': 500}, expect: pass}
      - {set: {'soils[0].overburden': 501}, expect: manual}
      - {set: {boreholes: null}, expect: not_applicable}

  2.2/side_friction:
    base:
      soils: [{id: a, type: clay, liquidity_index: 0.2, side_friction: 102.7}, {id: b, type: sand_fine}]
      boreholes: [{id: B, depth: 20, layers: [{soil: b, bottom: 10}, {soil: a, bottom: 20}]}]
    examples:
      - {expect: pass, why: '1.3 × 79'}
      - {set: {'soils[0].side_friction': 103}, expect: manual}
      - {set: {'soils[0].liquidity_index': 0.5, 'soils[0].side_friction': 39.1}, expect: manual, why: '1.3 × 30'}
      - {set: {'soils[0].liquidity_index': -0.1, 'soils[0].side_friction': 126.4}, expect: pass}
      - {set: {'soils[0].liquidity_index': -0.1, 'soils[0].side_friction': 127}, expect: manual}
      - {set: {'soils[0].side_friction': 237, piers: [{piles: {load_tested: true}}]}, expect: pass}
      - {set: {'soils[0].side_friction': 238, piers: [{piles: {load_tested: true}}]}, expect: manual}
      - {set: {'soils[1].side_friction': 60}, expect: manual, why: '1.3 × 46 = 59.8'}
      - {set: {boreholes: null, 'soils[0].side_friction': 139}, expect: pass, why: '1.3 × 107'}
      - {set: {'soils[0].type': gravel}, expect: not_applicable}
      - {set: {'soils[0].type': limestone}, expect: not_applicable}
      - {set: {'soils[0].side_friction': 237, foundations: [{id: F}, {piles: {load_tests: [900]}}]}, expect: pass,
         why: '3 × 79'}
      - {set: {'soils[0].side_friction': 237, piers: [{id: P}, {piles: {load_tested: true}}]}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_medium, density: dense, side_friction: 126}}, expect: pass,
         why: '1.6 × 79 = 126.4'}
      - {set: {'soils[0]': {id: a, type: sand_medium, density: medium, side_friction: 103}}, expect: manual}

  2.2/compression:
    base:
      soils: [{id: a, type: clay, void_ratio: 1, compression_index: 0.02}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].compression_index': 0.019}, expect: manual}
      - {set: {'soils[0].compression_index': 1.5}, expect: pass}
      - {set: {'soils[0].compression_index': 1.51}, expect: manual}

  2.2/liquid_limit:
    base:
      soils: [{id: a, type: clay, plasticity_index: 25, liquid_limit: 30}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].liquid_limit': 29.9}, expect: manual}

  2.2/swelling:
    base:
      soils: [{id: a, type: clay, highly_swelling: true, special: [swelling]}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].special': []}, expect: manual}
      - {set: {'soils[0].special': [], 'soils[0].highly_swelling': false}, expect: not_applicable}
