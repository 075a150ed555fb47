examples_of:
  improvement_kind:
    examples:
      - {inputs: {method: compaction}, expect: compaction}
      - {inputs: {method: cushion}, expect: compaction}
      - {inputs: {method: cementation}, expect: cement}
      - {inputs: {method: silicate_two_shot}, expect: chemical}
      - {inputs: {method: silicate_fluosilicic}, expect: chemical}
      - {inputs: {method: silicate_gas}, expect: chemical}
      - {inputs: {method: silicate_aluminate}, expect: chemical}
      - {inputs: {method: resin}, expect: chemical}
      - {inputs: {method: other_chemical}, expect: chemical}
      - {inputs: {method: mixing}, expect: mixing}
      - {inputs: {method: geocomposite}, expect: mixing}
      - {inputs: {method: sand_piles}, expect: other}

  7.6/weak_soil:
    base:
      soils:
        - {id: '1', type: sand_fine, density: loose, special: [], dry_density: 1.65, permeability: 0.51}
        - {id: '2', type: peat}
      foundations: [{id: F1, type: strip, soil: '1'}]
      improvements: [{id: G1, method: cushion, soil: '1', foundations: [F1]}]
    examples:
      - {expect: pass}
      - {set: {improvements: []}, expect: fail}
      - {set: {improvements: null}, expect: missing}
      - {set: {'improvements[0].foundations': []}, expect: fail}
      - {set: {'improvements[0].soil': '2'}, expect: fail}
      - {set: {'foundations[0].soil': '2'}, expect: fail}
      - {set: {'improvements[0].method': sand_piles}, expect: pass}
      - {set: {'improvements[0].method': compaction}, expect: pass}
      - {set: {'improvements[0].method': compaction, 'soils[0].type': sand_silty}, expect: pass}
      - {set: {'improvements[0].method': compaction, 'soils[0].dry_density': 1.66}, expect: manual}
      - {set: {'improvements[0].method': compaction, 'soils[0].type': sand_coarse}, expect: manual}
      - {set: {'improvements[0].method': resin}, expect: pass}
      - {set: {'improvements[0].method': cementation}, expect: pass}
      - {set: {'improvements[0].method': mixing}, expect: pass}
      - {set: {'improvements[0].method': mixing, 'soils[0].permeability': 0.5}, expect: manual}
      - {set: {'improvements[0].method': mixing, 'soils[0].type': loam, 'soils[0].consistency': very_soft},
         expect: manual}
      - {set: {'soils[0].type': sandy_loam, 'soils[0].consistency': liquid}, expect: pass}
      - {set: {'soils[0].density': medium, 'soils[0].special': [organic]}, expect: pass}
      - {set: {'soils[0].type': clay, 'soils[0].consistency': stiff, 'soils[0].special': [organic]}, expect: pass}
      - set:
          {'soils[0].type': clay, 'soils[0].consistency': hard, 'soils[0].special': [swelling],
           'soils[0].highly_swelling': true}
        expect: pass
      - set:
          {'soils[0].type': clay, 'soils[0].consistency': hard, 'soils[0].special': [swelling],
           'soils[0].highly_swelling': false}
        expect: not_applicable
      - {set: {'soils[0].type': clay, 'soils[0].consistency': soft}, expect: not_applicable}
      - {set: {'soils[0].type': clay, 'soils[0].consistency': soft, 'soils[0].liquidity_index': 0.9},
         expect: manual}
      - {set: {'soils[0].type': clay}, expect: missing}
      - {set: {'soils[0].density': medium}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {'foundations[0].depth': 2.5}, expect: pass, given: &peat {boreholes: [{layers: [{soil: 1, bottom: 9}]},
         {layers: [{soil: 1, bottom: 3}, {soil: 2, bottom: 7}, {soil: 1, bottom: 9}]}]}}
      - {given: *peat, set: {'foundations[0].depth': 2.6}, expect: manual, why: the cushion does not replace the peat}
      - {given: *peat, set: {'foundations[0].depth': 2.6, improvements: []}, expect: fail}
      - {given: *peat, set: {'foundations[0].depth': 4, 'soils[0].density': medium, improvements: []}, expect: manual}
      - {given: *peat, set: {'foundations[0].depth': 4, 'soils[0].density': medium, 'improvements[0].soil': 2},
         expect: not_applicable}
      - {given: *peat, set: {'foundations[0].depth': 7, 'soils[0].density': medium, improvements: []},
         expect: not_applicable}

  7.6/weak_soil_below:
    base:
      soils: [{id: '1', type: gravel}, {id: '2', type: peat}]
      boreholes: [{id: B1, layers: [{soil: '1', bottom: 3}, {soil: '2', bottom: 4}, {soil: '1', bottom: 20}]}]
      foundations: [{id: F1, type: raft, soil: '1', depth: 2, weaker_soil_below: false}]
    examples:
      - {expect: manual, why: the borehole shows peat whatever the design says}
      - {set: {'foundations[0].depth': 4}, expect: not_applicable}
      - {set: {'foundations[0].soil': '2'}, expect: not_applicable}
      - {set: {'soils[1].type': limestone}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  7.6/permeability:
    base:
      soils: [{id: '1', type: sand_fine, permeability: 0.51}]
      improvements: [{id: G1, method: resin, soil: '1'}]
    examples:
      - {expect: pass, limit: 0.5 m/day}
      - {set: {'soils[0].permeability': 0.5}, expect: fail}
      - {set: {'improvements[0].method': cementation, 'soils[0].type': gravel}, expect: pass}
      - {set: {'improvements[0].method': silicate_aluminate}, expect: pass}
      - {set: {'improvements[0].method': silicate_aluminate, 'soils[0].permeability': 0.5}, expect: manual}
      - {set: {'improvements[0].method': silicate_aluminate, 'soils[0].permeability': 0.1}, expect: manual}
      - {set: {'improvements[0].method': silicate_aluminate, 'soils[0].permeability': 0.099}, expect: fail}
      - {set: {'improvements[0].method': mixing}, expect: not_applicable}
      - {set: {'soils[0].type': loam}, expect: not_applicable}

  7.6/rock:
    base:
      soils: [{id: '1', type: limestone}]
      improvements: [{id: G1, method: cementation, soil: '1'}]
    examples:
      - {expect: pass}
      - {set: {'improvements[0].method': resin}, expect: fail}
      - {set: {'improvements[0].method': cushion}, expect: not_applicable}
      - {set: {'soils[0].type': sand_fine}, expect: not_applicable}

  7.6/other_method:
    base:
      soils: [{id: '1', type: fill}]
      improvements: [{id: G1, method: compaction, soil: '1', use: foundations}]
    examples:
      - {expect: manual}
      - {set: {'improvements[0].use': backfill}, expect: not_applicable}
      - {set: {'improvements[0].use': unbuilt}, expect: not_applicable}
      - {set: {'improvements[0].method': cementation, 'soils[0].type': limestone}, expect: not_applicable}
      - {set: {'improvements[0].method': cementation, 'soils[0].type': gravel, 'soils[0].permeability': 90},
         expect: not_applicable}

  7.7/trial:
    base:
      structure: {geotechnical_category: 3}
      improvements: [{id: G1, tests: [trial]}]
    examples:
      - {expect: pass}
      - {set: {'improvements[0].tests': [laboratory]}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  7.7/grouting_trial:
    base:
      structure: {geotechnical_category: 3}
      groutings: [{id: G1, trial_sites: 1}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].trial_sites': 0}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  7.8/category:
    base:
      improvements: [{id: G1, method: compaction, tests: []}]
    examples:
      - {expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: pass}
      - {set: {'improvements[0].tests': [laboratory]}, expect: not_applicable}
      - {set: {'improvements[0].tests': [field]}, expect: not_applicable}
      - {set: {'improvements[0].method': resin}, expect: not_applicable}

  7.8/degree:
    examples:
      - {set: {improvements: [{method: cushion}, {method: resin}]}, expect: manual}
      - {set: {improvements: [{method: resin}]}, expect: not_applicable}

  7.9/flexible:
    base:
      improvements: [{id: G1, method: resin, use: rigid_member}]
    examples:
      - {expect: pass}
      - {set: {'improvements[0].use': flexible_member}, expect: fail}
      - {set: {'improvements[0].use': flexible_member, 'improvements[0].method': mixing}, expect: not_applicable}

  7.9/properties:
    examples:
      - {set: {improvements: [{method: cushion}, {method: resin}]}, expect: manual}
      - {set: {improvements: [{method: cementation}]}, expect: manual}
      - {set: {improvements: [{method: mixing}]}, expect: manual}
      - {set: {improvements: [{method: cushion}]}, expect: not_applicable}
