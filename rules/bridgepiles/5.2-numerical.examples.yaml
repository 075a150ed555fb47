examples_of:
  5.2/soil_model:
    base: &model
      soils: [{id: clay, type: clay}, {id: lime, type: limestone}]
      boreholes:
        - {depth: 40, layers: [{soil: clay, bottom: 28}, {soil: lime, bottom: 40}]}
        - {depth: 45, layers: [{soil: clay, bottom: 30}, {soil: lime, bottom: 45}]}
        - {depth: 20, layers: [{soil: clay, bottom: 20}]}
      piers:
        - id: P1
          bearing: friction
          tip_to_karst: 6
          clay_thickness: 18
          arch_height: 4
          pile_load: 1000
          pile_capacity_over_cavity: 1680
          piles: {shape: square, diameter: 0.5, load_tested: false}
          shaft_shear: [{thickness: 4, before: 45, after: 20}]
        - {id: P2, bearing: friction, tip_to_karst: 7, clay_thickness: 18, arch_height: 3,
           piles: {load_tested: false}}
      karst_design:
        model:
          geometry: three_dimensional
          soil_model: mohr_coulomb
          sides: horizontal
          base: fixed
          surface: free
          edge_displacement: 1
          ends_at_rock: false
          depth: 40
          cavity_width: 3
          pile_elements: solid
          interfaces: tabulated
          stages: [initial_stress, structure, cavity]
          arch_height: 4
          outcome: subsidence
    examples:
      - {expect: pass}
      - {set: {karst_design.model.soil_model: linear_elastic, 'piers[0].shaft_shear': null}, expect: fail}
      - {set: {karst_design: {method: other}}, expect: missing}
      - {set: {karst_design: {method: other}, piers: [{bearing: end}]}, expect: missing}
      - {set: {karst_design: {method: numerical}, 'piers[0].shaft_shear': null}, expect: missing}
      - &none {set: {karst_design: {method: other}, 'piers[0].shaft_shear': null}, expect: not_applicable}

  5.2/geometry:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.geometry: axisymmetric}, expect: warn}
      - {set: {karst_design.model.geometry: axisymmetric, 'piers[0].bearing': end}, expect: pass}
      - {set: {karst_design.model.geometry: plane, 'piers[0].bearing': end}, expect: warn}
      - *none

  5.2/boundaries:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.sides: fixed}, expect: fail}
      - {set: {karst_design.model.base: vertical}, expect: fail}
      - {set: {karst_design.model.surface: fixed}, expect: fail}
      - *none

  5.2/extent:
    base: *model
    examples:
      - {expect: pass, limit: 1 mm}
      - {set: {karst_design.model.edge_displacement: 1.01}, expect: fail}
      - *none

  5.2/depth:
    base: *model
    examples:
      - {expect: pass, limit: 40 m}
      - {set: {karst_design.model.depth: 39.9}, expect: fail}
      - {set: {karst_design.model.depth: 45}, expect: pass}
      - {set: {karst_design.model.depth: 45.1}, expect: manual}
      - set:
          {karst_design.model.depth: 28, karst_design.model.ends_at_rock: true, 'boreholes[1].layers[1].soil': clay}
        expect: pass
        limit: 28 m
      - {set: {'soils[1].type': rock}, expect: manual}
      - *none
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 152}, expect: pass, limit: 38 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148}, expect: fail, limit: 42 m}

  5.2/simplified:
    base: *model
    examples:
      - {set: {karst_design.model.ends_at_rock: true}, expect: manual}
      - {expect: not_applicable}

  5.2/cavity:
    base: *model
    examples:
      - {expect: pass, limit: 3 m}
      - {set: {karst_design.model.cavity_width: 2.99}, expect: fail}
      - {set: {site.karst.initial_cavity: 2}, expect: fail, limit: 3.5 m}
      - *none

  5.2/pile_elements:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.pile_elements: beam}, expect: fail}
      - &arch_only {set: {'piers[0].shaft_shear': null}, expect: not_applicable}

  5.2/interfaces:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.interfaces: none}, expect: fail}
      - {set: {'piers[0].piles.load_tested': true}, expect: fail}
      - {set: {'piers[0].piles.load_tested': true, karst_design.model.interfaces: tested}, expect: pass}
      - *arch_only

  5.2/stages:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.stages: [structure, cavity]}, expect: fail}
      - {set: {karst_design.model.stages: [initial_stress, structure]}, expect: fail}
      - {set: {karst_design.model.stages: [initial_stress, cavity]}, expect: fail}
      - {set: {karst_design.model.stages: [initial_stress, cavity], 'piers[0].shaft_shear': null}, expect: pass}
      - {set: {'piers[0].bearing': end}, expect: fail}
      - set:
          {'piers[0].bearing': end, karst_design.model.stages: [initial_stress, structure, cavity, loosened_zones]}
        expect: pass
      - *none

  5.2/arch:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.arch_height: 4.1}, expect: fail}
      - {set: {'piers[1].tip_to_karst': 6}, expect: fail, actual: 3 m, why: a like pier keeps a lower arch}
      - {set: {'piers[1].tip_to_karst': 6, 'piers[1].clay_thickness': 17}, expect: pass}
      - {set: {'boreholes[0].id': B, 'piers[0].borehole': B, 'piers[1].borehole': B}, expect: fail}
      - {set: {karst_design.model.outcome: sinkhole, 'piers[0].arch_height': 18, 'piers[1].tip_to_karst': 6},
         expect: fail}
      - {set: {karst_design.model.outcome: sinkhole}, expect: fail}
      - {set: {karst_design.model.outcome: sinkhole, 'piers[0].arch_height': 18}, expect: pass}
      - {set: {karst_design.model.outcome: undetermined}, expect: manual}
      - {set: {'piers[0].bearing': end}, expect: fail}
      - {set: {piers: [{bearing: end}]}, expect: not_applicable}
      - *none
      - {set: {boreholes: [{depth: 40, layers: [{soil: clay, bottom: 28}, {soil: lime, bottom: 40}]}]}, expect: fail,
         actual: 3 m, why: both piers stand on the only borehole}

  5.2/capacity:
    base: *model
    examples:
      - {expect: pass, actual: 1200 kN, limit: 1200 kN, why: 1000 + 2 × 25 × 4}
      - {set: {'piers[0].shaft_shear[0].after': 19.9}, expect: fail}
      - {set: {'piers[0].bearing': end}, expect: not_applicable}
      - *arch_only

  5.2/judgement:
    base: *model
    examples:
      - {expect: manual}
      - *none
