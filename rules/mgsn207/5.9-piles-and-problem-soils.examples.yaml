examples_of:
  consistency_by_liquidity_index:
    examples:
      - {inputs: {soil: sandy_loam, IL: -0.01}, expect: hard}
      - {inputs: {soil: sandy_loam, IL: 0}, expect: plastic}
      - {inputs: {soil: sandy_loam, IL: 1}, expect: plastic}
      - {inputs: {soil: sandy_loam, IL: 1.01}, expect: liquid}
      - {inputs: {soil: loam, IL: -0.01}, expect: hard}
      - {inputs: {soil: clay, IL: 0}, expect: semi_hard}
      - {inputs: {soil: loam, IL: 0.25}, expect: semi_hard}
      - {inputs: {soil: clay, IL: 0.26}, expect: stiff}
      - {inputs: {soil: loam, IL: 0.5}, expect: stiff}
      - {inputs: {soil: clay, IL: 0.51}, expect: soft}
      - {inputs: {soil: loam, IL: 0.75}, expect: soft}
      - {inputs: {soil: clay, IL: 0.76}, expect: very_soft}
      - {inputs: {soil: loam, IL: 1}, expect: very_soft}
      - {inputs: {soil: clay, IL: 1.01}, expect: liquid}

  5.9/depth:
    base:
      foundations: [{id: F1, type: piles, piles: {bearing: friction, tip_depth: 14}}]
      boreholes: [{id: B1, depth: 24}, {id: B2, depth: 25}, {id: B3, depth: 30}]
    examples:
      - {expect: pass, limit: 24 m, why: 14 + 10}
      - {set: {'boreholes[1].depth': 23.5}, expect: fail}
      - {set: {'foundations[0].piles.length': 14}, expect: pass}
      - {set: {'foundations[0].piles.length': 14.1, boreholes: [{id: B1, depth: 24}]}, expect: manual}
      - {set: {boreholes: []}, expect: missing}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {foundations: [{id: F1, type: raft}]}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151}, expect: fail, actual: 24 m, limit: 25 m,
         why: 14 + 1 + 10}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148, 'boreholes[0].depth': 22}, expect: pass, limit: 22 m,
         why: 14 − 2 + 10}

  5.9/deep_half:
    base:
      structure: {storeys: 13, width: 28}
      foundations: [{id: F1, type: piles, piles: {bearing: friction}}, {id: F2, type: raft}]
      boreholes: [{id: B1, depth: 28}, {id: B2, depth: 30}, {id: B3, depth: 25}, {id: B4, depth: 25}]
    examples:
      - {expect: pass, actual: 2, limit: 2}
      - {set: {'boreholes[0].depth': 27}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 28}, {id: B2, depth: 25}, {id: B3, depth: 25}]}, expect: fail}
      - {set: {boreholes: []}, expect: missing}
      - {set: {structure.storeys: 12}, expect: not_applicable}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 150.1}, expect: fail, actual: 1}
      - {set: {site.elevation: 150, 'boreholes[2].elevation': 147}, expect: pass, actual: 3, why: 25 + 3 = 28 m}

  5.9/piled_raft:
    base:
      foundations: [{id: F1, type: piled_raft, width: 20, piles: {tip_depth: 18}}]
      boreholes: [{id: B1, depth: 38}, {id: B2, depth: 40}]
    examples:
      - {expect: pass, limit: 38 m, why: 18 + 20}
      - {set: {'foundations[0].width': 21}, expect: fail}
      - {set: {'foundations[0].piles.length': 18.1}, expect: manual}
      - {set: {'foundations[0].width': 10, 'foundations[0].piles.length': 23}, expect: pass, why: 23 + 15 = 38}
      - {set: {'foundations[0].width': 10, 'foundations[0].piles.length': 23.1}, expect: manual}
      - {set: {'foundations[0].width': 10, 'boreholes[0].depth': 32.9}, expect: fail, limit: 33 m, why: 18 + 15}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151}, expect: fail, limit: 39 m, why: 18 + 1 + 20}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149}, expect: pass, limit: 37 m}

  5.9/tested_depth:
    base: {foundations: [{id: F1, type: piles, piles: {bearing: friction}}, {id: F2, type: raft}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {'foundations[0].piles.bearing': end, 'foundations[0].type': piled_raft}, expect: manual}

  5.10/bearing_soil:
    base:
      {soils: [{id: a, type: loam, consistency: stiff}], foundations: [{id: F1, type: piles, piles: {tip_soil: a}}]}
    examples:
      - {expect: pass}
      - {set: {'soils[0].consistency': soft}, expect: fail}
      - {set: {'soils[0].consistency': null}, expect: missing}
      - {set: {'soils[0].liquidity_index': 0.5}, expect: pass}
      - {set: {'soils[0].liquidity_index': 0.51}, expect: manual, why: the index is that of a soft soil}
      - {set: {'soils[0].type': clay, 'soils[0].consistency': semi_hard}, expect: pass}
      - {set: {'soils[0].type': sandy_loam, 'soils[0].consistency': hard}, expect: pass}
      - {set: {'soils[0].type': sandy_loam, 'soils[0].consistency': plastic}, expect: manual}
      - {set: {soils: [{id: a, type: sand_fine, density: medium}]}, expect: pass}
      - {set: {soils: [{id: a, type: sand_coarse, density: loose}]}, expect: fail}
      - {set: {soils: [{id: a, type: sand_medium, density: loose}]}, expect: fail}
      - {set: {soils: [{id: a, type: sand_silty, density: loose}], 'foundations[0].type': piled_raft}, expect: fail}
      - {set: {soils: [{id: a, type: limestone}]}, expect: pass}
      - {set: {soils: [{id: a, type: gravel}]}, expect: manual}
      - {set: {soils: [{id: a, type: fill}]}, expect: fail}
      - {set: {soils: [{id: a, type: topsoil}]}, expect: fail}
      - {set: {soils: [{id: a, type: peat}]}, expect: fail}
      - {set: {soils: [{id: a, type: mud}]}, expect: fail}
      - {set: {foundations: [{id: F1, type: raft}]}, expect: not_applicable}

  5.10/bearing_soil_in_borehole:
    base:
      soils: [{id: a, type: peat}, {id: b, type: limestone}]
      foundations: [{id: F1, type: piles, piles: {tip_depth: 12}}]
      boreholes: [{id: B1, depth: 25, layers: [{soil: a, bottom: 12}, {soil: b, bottom: 25}]}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 11.9}, expect: warn}
      - {set: {'foundations[0].piles.tip_depth': 25}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149}, expect: warn, why: the tips are 11 m down the log}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'foundations[0].piles.tip_depth': 11}, expect: pass}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 137}, expect: manual, why: the tips are above the mouth}

  5.13/works:
    base:
      {structure: {works: reconstruction},
       survey: {works: [ground_changes, deformation_causes, foundation_inspection]}}
    examples:
      - {expect: pass}
      - {set: {survey.works: [ground_changes, deformation_causes]}, expect: fail}
      - {set: {structure.works: new}, expect: not_applicable}

  5.13/actual_properties:
    base: {structure: {works: reconstruction}, survey: {works: [archive_review]}}
    examples:
      - {expect: fail}
      - {set: {survey.works: [archive_review, cone]}, expect: pass}
      - {set: {survey.works: [dynamic_probing]}, expect: pass}
      - {set: {survey.works: [plate]}, expect: pass}
      - {set: {survey.works: [pressuremeter]}, expect: pass}
      - {set: {survey.works: [shear]}, expect: pass}
      - {set: {survey.works: [triaxial]}, expect: pass}
      - {set: {survey.works: [uniaxial]}, expect: pass}
      - {set: {survey.works: [oedometer]}, expect: pass}
      - {set: {structure.works: new}, expect: not_applicable}
      - {set: {survey.works: [], soundings: [{points: [{depth: 1, qc: 2}]}]}, expect: pass}

  5.13/trial_pits:
    base: {structure: {works: reconstruction}, trial_pits: [{id: T1}]}
    examples:
      - {expect: pass}
      - {set: {trial_pits: []}, expect: fail}
      - {set: {structure.works: new}, expect: not_applicable}

  5.13/pit_depth:
    base: {structure: {works: reconstruction}, trial_pits: [{id: T1, depth: 2.5, footing_depth: 2}]}
    examples:
      - {expect: pass}
      - {set: {'trial_pits[0].depth': 2.49}, expect: fail}
      - {set: {'trial_pits[0].depth': 3}, expect: pass}
      - {set: {'trial_pits[0].depth': 3.01}, expect: fail}
      - {set: {structure.works: new, trial_pits: null}, expect: not_applicable}

  5.13/pit_samples:
    base: {structure: {works: reconstruction}, trial_pits: [{id: T1, samples: [under_base, wall]}]}
    examples:
      - {expect: pass}
      - {set: {'trial_pits[0].samples': [wall]}, expect: fail}
      - {set: {structure.works: new}, expect: not_applicable}

  5.13/pit_protection:
    base: {structure: {works: reconstruction}, survey: {works: [trial_pit_protection]}}
    examples:
      - {expect: pass}
      - {set: {survey.works: []}, expect: fail}
      - {set: {structure.works: new}, expect: not_applicable}

  5.14/direct_tests:
    base:
      {soils: [{id: a, type: fill, special: [], modulus_source: tests, strength_source: tables}], foundations: []}
    examples:
      - {expect: fail}
      - {set: {'soils[0].strength_source': cone_other}, expect: pass}
      - {set: {'soils[0].strength_source': cone_moscow}, expect: pass}
      - {set: {'soils[0].strength_source': tests, 'soils[0].modulus_source': archive}, expect: fail}
      - {set: {'soils[0].strength_source': none, 'soils[0].modulus_source': none}, expect: pass}
      - {set: {'soils[0].strength_source': none, 'soils[0].cohesion': 5}, expect: fail}
      - {set: {'soils[0].strength_source': none, 'soils[0].modulus_source': none, 'soils[0].modulus': 5},
         expect: fail}
      - {set: {'soils[0].type': mud}, expect: fail}
      - {set: {'soils[0].type': sand_fine, 'soils[0].density': loose}, expect: fail}
      - {set: {'soils[0].type': sand_fine, 'soils[0].density': medium}, expect: not_applicable}
      - {set: {'soils[0].type': sand_fine, 'soils[0].special': [organic]}, expect: fail}
      - {set: {'soils[0].type': loam, 'soils[0].consistency': soft}, expect: not_applicable}
      - {set: {'soils[0].type': loam, 'soils[0].consistency': soft, 'soils[0].liquidity_index': 0.9},
         expect: manual}
      - {set: {'soils[0].type': loam, 'soils[0].consistency': very_soft}, expect: fail}
      - {set: {'soils[0].type': sandy_loam, 'soils[0].consistency': liquid}, expect: fail}
      - {set: {'soils[0].type': clay, 'soils[0].special': [swelling]}, expect: fail}
      - {set: {'soils[0].type': clay, 'soils[0].special': [frost_heaving]}, expect: fail}

  5.14/vibrocreep:
    base: &wet_sand
      survey: {works: []}
      soils: [{id: a, type: sand_silty, moisture: saturated, special: []}, {id: b, type: limestone}]
      boreholes:
        - {id: B1, layers: [{soil: a, bottom: 2}, {soil: b, bottom: 20}]}
        - {id: B2, layers: [{soil: a, bottom: 4}, {soil: b, bottom: 20}]}
      foundations: [{id: F1, depth: 3.9}, {id: F2, depth: 6}]
    examples:
      - {expect: fail}
      - {set: {survey.works: [vibrocreep]}, expect: pass}
      - {set: {'soils[0].type': sand_fine}, expect: fail}
      - {set: {'soils[0].type': peat}, expect: fail}
      - {set: {'soils[0].type': sand_medium}, expect: not_applicable}
      - {set: {'soils[0].moisture': moist}, expect: not_applicable}
      - {set: {'foundations[0].depth': 4}, expect: not_applicable}
      - {set: {foundations: [{id: F1, depth: 4}], boreholes: [{id: B1, layers: [{soil: a, bottom: 2}]}]},
         expect: not_applicable}
      - {set: {foundations: []}, expect: fail}
      - {set: {boreholes: [{id: B1, layers: [{soil: b, bottom: 2}]}]}, expect: fail}
      - {set: {'soils[0].moisture': moist, site.aquifers: [{level_depth: 3, confined: false}]}, expect: fail,
         why: in B2 the sand reaches 1 m below the water}
      - {set: {'soils[0].moisture': moist, site.aquifers: [{level_depth: 3}]}, expect: missing}
      - {set: {'soils[0].moisture': moist, site.aquifers: [{highest_level_depth: 3.4, confined: false}]},
         expect: missing}
      - {set: {'soils[0].moisture': moist, site.aquifers: [{highest_level_depth: 3.5}]}, expect: not_applicable}

  5.14/quicksand:
    base: *wet_sand
    examples:
      - {expect: fail}
      - {set: {survey.works: [quicksand]}, expect: pass}
      - {set: {'soils[0].type': sand_fine}, expect: not_applicable}
      - {set: {'foundations[0].depth': 4}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[1].elevation': 150.1}, expect: not_applicable,
         why: the sand ends at 4 − 0.1 = 3.9 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148, 'boreholes[1].layers[0].bottom': 3}, expect: fail,
         why: it ends at 2 + 2 = 4 m}
      - given: &called_moist
          soils: [{id: a, type: sand_silty, moisture: moist}, {id: b, type: clay}]
          boreholes: [{layers: [{soil: b, bottom: 2}, {soil: a, bottom: 8}]}]
        set: {site.aquifers: [{level_depth: 7.4, confined: false}]}
        expect: fail
        why: the sand reaches 0.6 m below the water
      - {given: *called_moist, set: {site.aquifers: [{level_depth: 7.5, confined: false}]}, expect: not_applicable}
      - {given: *called_moist, set: {site.aquifers: [{level_depth: 1, confined: false}]}, expect: not_applicable,
         why: the water is perched on the clay}
      - {given: *called_moist, set: {site.aquifers: [{level_depth: 1, confined: true, roof_depth: 2}]}, expect: fail}
      - {given: *called_moist, set: {site.aquifers: [{level_depth: 1, confined: true, roof_depth: 20}]},
         expect: not_applicable, why: this is the head of a deeper aquifer}
      - {given: *called_moist, set: {site.aquifers: [], 'boreholes[0].water_depth': 7.4}, expect: fail}
      - {given: *called_moist, expect: not_applicable, why: the foot is at 8 − 1 = 7 m,
         set: {site.aquifers: [{level_depth: 7.4, confined: false}], site.elevation: 150,
               'boreholes[0].elevation': 151}}

  5.12/studies:
    base:
      documents: [environmental_survey, environmental_forecast]
      survey: {works: [radioactivity, toxic_chemicals, bacteria, radon]}
    examples:
      - {expect: pass}
      - {set: {documents: [], survey.works: [cone]}, expect: fail}
      - {set: {survey.works: [cone]}, expect: not_applicable}
      - {set: {survey.works: [radioactivity, toxic_chemicals, bacteria]}, expect: not_applicable}
      - {set: {documents: [environmental_survey]}, expect: not_applicable}
      - {set: {documents: null}, expect: not_applicable}
