examples_of:
  А.10.4/soil_model:
    base: &model
      soils:
        - {id: clay, type: clay, unit_weight: 19, cohesion: 30, friction_angle: 18, particle_unit_weight: 27,
           void_ratio: 0.7}
        - {id: lime, type: limestone}
        - {id: sand, type: sand_medium, unit_weight: 18, friction_angle: 30, particle_unit_weight: 26.5,
           void_ratio: 0.65}
        - {id: loam, type: loam, unit_weight: 20, cohesion: 20, friction_angle: 22, particle_unit_weight: 27,
           void_ratio: 0.6}
      boreholes:
        - id: B1
          depth: 40
          layers:
            - {soil: sand, bottom: 10}
            - {soil: loam, bottom: 14}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 40}
        - {id: B2, depth: 45,
           layers: [{soil: sand, bottom: 14}, {soil: clay, bottom: 22}, {soil: lime, bottom: 45}]}
        - {id: B3, depth: 16, layers: [{soil: sand, bottom: 14}, {soil: clay, bottom: 16}]}
      site: {karst: {initial_cavity: 2, dissolution_rate: 2, linear_cavities: false, broken_roof: true}}
      karst_design:
        method: numerical
        model:
          geometry: axisymmetric
          soil_model: mohr_coulomb
          depth: 40
          sides: horizontal
          base: fixed
          surface: free
          cavity_width: 3
          cavity_positions: [under_cover, under_broken_zone]
          stages: [initial_stress, structure, cavity, strength_reduction]
          arch_height: 6
          runaway: false
          critical_cavity: 3.1
          critical_stability: 1
          outcome: subsidence
    examples:
      - {expect: pass}
      - {set: {karst_design.model.soil_model: linear_elastic}, expect: fail}
      - &analytical {set: {karst_design.method: cylinder}, expect: not_applicable}
      - {set: {site.karst.cover: open}, expect: not_applicable}

  А.10.5/geometry:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.geometry: three_dimensional}, expect: pass}
      - {set: {karst_design.model.geometry: plane}, expect: warn}
      - {set: {karst_design.model.geometry: plane, site.karst.linear_cavities: true}, expect: pass}
      - *analytical

  А.10.6/boundaries:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.sides: free}, expect: fail}
      - {set: {karst_design.model.base: vertical}, expect: fail}
      - {set: {karst_design.model.surface: fixed}, expect: fail}
      - *analytical

  А.10.6/depth:
    base: *model
    examples:
      - {expect: pass, limit: 40 m}
      - {set: {karst_design.model.depth: 39.9}, expect: fail}
      - {set: {karst_design.model.depth: 45}, expect: pass}
      - {set: {'boreholes[1].layers[1].bottom': 40}, expect: fail, why: the model ends on top of the rock in B2}
      - {set: {'boreholes[1].layers[1].bottom': 39.9}, expect: pass}
      - {set: {karst_design.model.depth: 45.1}, expect: manual}
      - {set: {'soils[1].type': rock}, expect: manual}
      - *analytical
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 152}, expect: pass, limit: 38 m, why: 40 − 2}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148, karst_design.model.depth: 41}, expect: fail,
         limit: 42 m}

  А.10.6/extent:
    examples: &asked
      - {set: {karst_design.method: numerical}, expect: manual}
      - *analytical

  А.10.7/loads:
    examples: *asked

  А.10.8/cavity_width:
    base: *model
    examples:
      - {expect: pass, limit: 3 m, why: 2 + 0.02 × 50}
      - {set: {karst_design.model.cavity_width: 2.9}, expect: fail}
      - *analytical

  А.10.8/position:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.cavity_positions: [within_rock]}, expect: fail}
      - *analytical

  А.10.8/broken_zone:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.cavity_positions: [under_cover]}, expect: fail}
      - {set: {site.karst.broken_roof: false}, expect: not_applicable}
      - *analytical

  А.10.8/worst_section:
    examples: *asked

  А.10.9/stages:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.stages: [initial_stress, cavity]}, expect: fail}
      - *analytical

  А.10.10/reading:
    examples: *asked

  А.10.11/arch:
    base: *model
    examples:
      - {expect: pass, limit: 6 m}
      - {set: {karst_design.model.arch_height: 6.1}, expect: fail}
      - {set: {karst_design.model.arch_height: 6.1, karst_design.model.outcome: sinkhole}, expect: pass}
      - {set: {'boreholes[0].layers': [{soil: sand, bottom: 20}, {soil: lime, bottom: 40}]}, expect: fail,
         why: a window in the clay}
      - set:
          {'boreholes[0].layers': [{soil: sand, bottom: 19.5}, {soil: clay, bottom: 20}, {soil: lime, bottom: 40}],
           'boreholes[1].layers': [{soil: sand, bottom: 20}, {soil: lime, bottom: 45}]}
        expect: fail
        limit: 0 m
      - {set: {'soils[0].type': loam}, expect: not_applicable}
      - *analytical
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 165, karst_design.model.arch_height: 5.5}, expect: fail,
         limit: 5 m, why: 1 m of the 6 m of clay is cut}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148}, expect: pass, limit: 6 m}
      - {set: {'soils[0].type': loam, karst_design.model.arch_height: 20}, expect: fail, limit: 20 m}
      - {set: {'soils[0].type': loam, karst_design.model.arch_height: 19.9}, expect: not_applicable}
      - {set: {'soils[0].type': loam, karst_design.model.arch_height: 16, foundations: [{depth: 4}]}, expect: fail,
         limit: 16 m}
      - {set: {'soils[0].type': loam, karst_design.model.arch_height: 20, karst_design.model.outcome: sinkhole},
         expect: pass}
      - {set: {'soils[0].type': loam, karst_design.model.arch_height: 10, foundations: [{depth: 2}, {depth: 10}]},
         expect: manual, why: the rock is 10 m under the deeper base}
      - {set: {'soils[0].type': loam, karst_design.model.arch_height: 9.9, foundations: [{depth: 2}, {depth: 10}]},
         expect: not_applicable}
      - {set: {karst_design.model.arch_height: 10, foundations: [{depth: 2}, {depth: 10}]}, expect: fail, limit: 6 m}
      - {set: {karst_design.model.arch_height: 6, foundations: [{depth: 2}, {depth: 14}]}, expect: manual}
      - {set: {'soils[0].type': loam, karst_design.model.arch_height: null}, expect: missing}
      - {set: {'soils[0].type': loam, karst_design.model.arch_height: 10, foundations: [{depth: 2}, {depth: 10}],
         karst_design.model.outcome: sinkhole}, expect: pass}
      - {set: {karst_design.model.arch_height: 7, foundations: [{depth: 2}, {depth: 14}]}, expect: fail, limit: 6 m,
         why: the arch passes the 6 m of clay though not the 8 m}
      - set:
          {'boreholes[0].layers': [{soil: sand, bottom: 19.5}, {soil: clay, bottom: 20}, {soil: lime, bottom: 40}],
           'boreholes[1].layers': [{soil: sand, bottom: 20}, {soil: lime, bottom: 45}],
           foundations: [{depth: 2}, {depth: 14}]}
        expect: fail
        limit: 0 m
        why: a window in thin clay is a breach under any base

  А.10.11/runaway:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.runaway: true}, expect: fail}
      - {set: {karst_design.model.runaway: true, karst_design.model.outcome: sinkhole}, expect: pass}
      - *analytical

  А.10.12/strength_reduction:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.stages: [initial_stress, structure, cavity]}, expect: warn}
      - *analytical

  А.10.13/critical_cavity:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.critical_stability: 0.99}, expect: fail}
      - *analytical

  А.10.13/comparison:
    base: *model
    examples:
      - {expect: pass, limit: 3 m}
      - {set: {karst_design.model.critical_cavity: 3}, expect: fail}
      - {set: {karst_design.model.critical_cavity: 3, karst_design.model.outcome: sinkhole}, expect: pass}
      - *analytical
      - {set: {karst_design.cavity_width: 3.1}, expect: fail, limit: 3.1 m}
      - {set: {karst_design.model.cavity_width: 4}, expect: fail, limit: 4 m}

  А.10.14/outcome:
    base: *model
    examples:
      - {expect: pass}
      - {set: {karst_design.model.outcome: undetermined}, expect: fail}
      - *analytical

honest_changes:
  - why: >-
      Without both elevations the ground is taken as level. Nothing else in a project gives them.
    changes:
      boreholes[].elevation: {to: [null], in: [А.10.6/depth, А.10.11/arch]}
      site.elevation: {to: [null], in: [А.10.6/depth, А.10.11/arch]}
  - why: &survey >-
      The logs, the kinds of soil and the water levels are the survey's own facts, from which the rest is derived. Other
      ground is another site.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [А.10.6/depth, А.10.11/arch]}
      soils[].type: {to: [anhydrite, chalk, dolomite, gypsum, limestone, rock_salt], in: [А.10.6/depth]}
  - why: >-
      The value is optional, and nothing else in these examples gives it. Without it the check goes by what is left.
    changes:
      foundations[].depth: {to: [null], in: [А.10.11/arch]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      foundations[].soil: {to: [another], in: [А.10.11/arch]}
  - why: >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      karst_design.model.base: {to: [fixed], in: [А.10.6/boundaries]}
      karst_design.model.geometry: {to: [axisymmetric, three_dimensional], in: [А.10.5/geometry]}
      karst_design.model.outcome: {to: [sinkhole, subsidence], in: [А.10.14/outcome]}
      karst_design.model.runaway: {to: [false], in: [А.10.11/runaway]}
      karst_design.model.sides: {to: [horizontal], in: [А.10.6/boundaries]}
      karst_design.model.soil_model: {to: [hardening_soil, mohr_coulomb, other_nonlinear], in: [А.10.4/soil_model]}
      karst_design.model.surface: {to: [free], in: [А.10.6/boundaries]}
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      karst_design.model.cavity_positions: {to: [+under_broken_zone], in: [А.10.8/broken_zone]}
      karst_design.model.stages: {to: [+structure], in: [А.10.9/stages]}
  - why: *declared
    changes:
      karst_design.model.cavity_positions: {to: [+under_cover], in: [А.10.8/position]}
      karst_design.model.stages: {to: [+strength_reduction], in: [А.10.12/strength_reduction]}
  - why: >-
      Taking a sinkhole as the result is what the clause asks for.
    changes:
      karst_design.model.outcome: {to: [sinkhole], in: [А.10.11/arch, А.10.11/runaway, А.10.13/comparison]}
  - why: >-
      A fact of the brief or the site that nothing else in the project gives. The clause does not apply without it.
    changes:
      site.karst.broken_roof: {to: [false], in: [А.10.8/broken_zone]}
      site.karst.linear_cavities: {to: [true], in: [А.10.5/geometry]}
  - why: >-
      With no measured cavity the code itself takes 1.5 m, and the result lists that as assumed.
    changes:
      site.karst.initial_cavity: {to: [null], in: [А.10.8/cavity_width]}
  - why: *survey
    changes:
      soils[].type:
        to: [anhydrite, chalk, clay, dolomite, fill, gravel, gypsum, limestone, loam, mud, rock, rock_salt, sandy_loam,
             topsoil]
        in: [А.10.11/arch]
