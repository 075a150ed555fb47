examples_of:
  11.1/aims:
    base:
      dewaterings: [{id: D1}]
    examples:
      - {expect: manual}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.1/needed:
    base:
      dewaterings: []
      excavations: [{id: E1, depth: 10}]
      site: {aquifers: [{highest_level_depth: 9.9}, {highest_level_depth: 40}]}
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 10}, expect: not_applicable}
      - {set: {dewaterings: [{id: D1}]}, expect: not_applicable}

  11.2/approval:
    base:
      dewaterings: [{id: D1}]
      documents: [discharge_approval]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.3/pumping_tests:
    base:
      dewaterings: [{id: D1}]
      site: {complex_groundwater: true}
    examples:
      - {expect: manual}
      - {set: {site.complex_groundwater: false}, expect: not_applicable}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.4/margin:
    base:
      dewaterings: [{id: D1}]
    examples:
      - {expect: manual}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.5/choice:
    base:
      dewaterings: [{id: D1}]
    examples:
      - {expect: manual}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.6/combination:
    base:
      dewaterings: [{id: D1}]
    examples:
      - {expect: manual}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.7/permeability:
    base:
      dewaterings: [{id: D1, method: vacuum_wellpoints, permeability: 1}]
    examples:
      - {expect: pass}
      - {set: {'dewaterings[0].permeability': 0.1}, expect: pass}
      - {set: {'dewaterings[0].permeability': 0.099}, expect: fail}
      - {set: {'dewaterings[0].permeability': 2}, expect: pass}
      - {set: {'dewaterings[0].permeability': 2.01}, expect: fail}
      - {set: {'dewaterings[0].permeability': 5 м/сут}, expect: fail}
      - {set: {'dewaterings[0].method': sump}, expect: not_applicable}

  11.8/permeability:
    base:
      dewaterings: [{id: D1, method: electro_osmosis, permeability: 0.099}]
    examples:
      - {expect: pass}
      - {set: {'dewaterings[0].permeability': 0.1}, expect: fail}
      - {set: {'dewaterings[0].method': sump}, expect: not_applicable}

  11.9/permeability:
    base:
      dewaterings: [{id: D1, method: open_wells, permeability: 2.01}]
    examples:
      - {expect: pass}
      - {set: {'dewaterings[0].permeability': 2}, expect: fail}
      - {set: {'dewaterings[0].method': sump}, expect: not_applicable}

  11.10/regimes:
    base:
      dewaterings: [{id: D1}]
      documents: [dewatering_steady_flow, dewatering_transient_flow]
    examples:
      - {expect: pass}
      - {set: {documents: [dewatering_transient_flow]}, expect: fail}
      - {set: {documents: [dewatering_steady_flow]}, expect: fail}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.11/modelling:
    base:
      dewaterings: [{id: D1}]
      documents: []
    examples:
      - {expect: manual}
      - {set: {documents: [seepage_model]}, expect: not_applicable}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.12/buildings:
    base:
      dewaterings: [{id: D1, influence_radius: 60, start_date: 2026-05-01}]
      neighbours: [{id: N1, distance: 60, inspection_date: 2026-05-01}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].inspection_date': 2026-05-02}, expect: fail}
      - {set: {'neighbours[0].inspection_date': null}, expect: missing}
      - {set: {'neighbours[0].distance': 60.1}, expect: not_applicable}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.12/utilities:
    base:
      dewaterings: [{id: D1}]
      documents: [utilities_inspection]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {dewaterings: []}, expect: not_applicable}

  11.13/settlement:
    base:
      dewaterings: [{id: D1, drawdown: 2.01}]
      documents: []
    examples:
      - {expect: fail}
      - {set: {documents: [dewatering_settlement]}, expect: pass}
      - {set: {'dewaterings[0].drawdown': 2}, expect: not_applicable}

  11.14/barrage:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      cutoffs: []
      site: {aquifers: [{highest_level_depth: 5}], barrage: {rise: 0.5, allowable_rise: 0.5, measures: []}}
    examples:
      - {expect: pass}
      - {set: {site.barrage.rise: 0.6}, expect: fail}
      - {set: {site.barrage.rise: 0.6, site.barrage.measures: [drainage]}, expect: pass}
      - {set: {site.aquifers: []}, expect: not_applicable}
      - {set: {site.aquifers: [], cutoffs: [{id: C1}]}, expect: pass}
      - {set: {site.barrage: null}, expect: missing}

  11.14/consequences:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      cutoffs: []
      site: {aquifers: [{highest_level_depth: 5}], barrage: {rise: 0.5, allowable_rise: 0.5, measures: []}}
    examples:
      - {expect: manual}
      - {set: {site.barrage.rise: 0}, expect: not_applicable}
      - {set: {site.aquifers: []}, expect: not_applicable}
      - {set: {site.aquifers: [], cutoffs: [{id: C1}]}, expect: manual}
