examples_of:
  12.1/arch:
    base: &solved
      soils: [{id: s, type: sand_medium}, {id: c, type: clay}, {id: r, type: limestone}]
      boreholes:
        - {id: B1, depth: 30, layers: [{soil: s, bottom: 15}, {soil: c, bottom: 18.5}, {soil: r, bottom: 30}],
           solved_arch_height: 1, solved_stability: 2, solved_critical_cavity: 8}
        - {id: B2, depth: 30, layers: [{soil: s, bottom: 15}, {soil: c, bottom: 18.5}, {soil: r, bottom: 30}],
           solved_arch_height: 2, solved_stability: 1, solved_critical_cavity: 5}
        - {id: B3, depth: 10, layers: [{soil: s, bottom: 10}]}
    examples:
      - {set: {karst_design.model.arch_height: 1.4}, expect: pass, why: 0.7 × 2 m in the worse borehole}
      - {set: {karst_design.model.arch_height: 1.39}, expect: manual}
      - {set: {karst_design.model.arch_height: 9}, expect: pass, why: a higher arch is on the safe side}
      - {set: {karst_design.model.arch_height: 0.1, boreholes: [{depth: 30}]}, expect: not_applicable}
      - {expect: not_applicable}

  12.1/grouted_arch:
    base: *solved
    examples:
      - {set: {groutings: [{type: 2, arch_height: 1.4}]}, expect: pass, why: 0.7 × 2 m}
      - {set: {groutings: [{type: 2, arch_height: 1.39}]}, expect: manual}
      - {set: {groutings: [{type: 2, arch_height: 1, cohesion: 300, layout: areal}]}, expect: manual}
      - {set: {groutings: [{type: 2, arch_height: 1, cohesion: 300}]}, expect: manual}
      - {set: {groutings: [{type: 2, arch_height: 1, layout: local}]}, expect: manual}
      - {set: {groutings: [{type: 1, arch_height: 1, cohesion: 300}]}, expect: manual,
         why: the strength of grouted rock does not lower an arch in the cover}
      - {set: {groutings: [{type: 2, arch_height: 1, cohesion: 300, layout: local}]}, expect: not_applicable}
      - {set: {groutings: [{type: 2, arch_height: 0.1}], boreholes: [{depth: 30}]}, expect: not_applicable}

  12.1/grouted_stability:
    base:
      <<: *solved
      groutings: [{type: 2, arch_height: 1, cohesion: 300}]
    examples:
      - {expect: pass}
      - {set: {'boreholes[1].solved_stability': 0.99}, expect: manual}
      - {set: {'boreholes[1].solved_stability': 0.5, 'groutings[0].continuous': true}, expect: manual}
      - {set: {'boreholes[1].solved_stability': 0.5, 'groutings[0].continuous': false}, expect: not_applicable}
      - {set: {'boreholes[1].solved_stability': 0.5, 'groutings[0].layout': local}, expect: not_applicable}
      - {set: {'boreholes[1].solved_stability': 0.5, 'groutings[0].cohesion': null}, expect: not_applicable,
         why: that the natural ground falls is why it is grouted}
      - {set: {'boreholes[1].solved_stability': 0.5, 'groutings[0].arch_height': null}, expect: not_applicable}

  12.1/critical_cavity:
    base: *solved
    examples:
      - {set: {karst_design.model.critical_cavity: 6}, expect: pass, why: 1.2 × 5 m in the worse borehole}
      - {set: {karst_design.model.critical_cavity: 6.1}, expect: manual}
      - {set: {karst_design.model.critical_cavity: 50, boreholes: [{depth: 30}]}, expect: not_applicable}

  12.1/stability:
    base: *solved
    examples:
      - {set: {karst_design.model.outcome: subsidence}, expect: pass}
      - {set: {karst_design.model.outcome: subsidence, 'boreholes[1].solved_stability': 0.99}, expect: manual}
      - {set: {karst_design.model.outcome: sinkhole, 'boreholes[1].solved_stability': 0.5}, expect: not_applicable}
      - {set: {karst_design.model.outcome: subsidence, boreholes: [{depth: 30}]}, expect: not_applicable}

  12.1/no_sinkhole:
    base:
      <<: *solved
      karst_design: {sinkhole_diameter: 0}
    examples:
      - {expect: pass}
      - {set: &falls {'boreholes[1].solved_stability': 0.99}, expect: manual}
      - {set: {<<: *falls, karst_design.model.outcome: sinkhole}, expect: manual}
      - {set: {<<: *falls, groutings: [{type: 2, cohesion: 300}]}, expect: manual, why: it falls with the grouting}
      - {set: {<<: *falls, groutings: [{type: 2, cohesion: 300}, {type: 1}]}, expect: not_applicable,
         why: the cavities are filled}
      - {set: {<<: *falls, karst_design.model.outcome: subsidence}, expect: not_applicable, why: 12.1/stability says it}
      - {set: {<<: *falls, karst_design.sinkhole_diameter: 1}, expect: not_applicable}
      - {set: {boreholes: [{depth: 30}]}, expect: not_applicable}

  12.1/seal:
    base: *solved
    examples:
      - {set: {karst_design.model.outcome: subsidence, 'boreholes[1].solved_arch_height': 5}, expect: pass,
         why: 0.7 × 5 m is the 3.5 m of clay}
      - {set: {karst_design.model.outcome: subsidence, 'boreholes[1].solved_arch_height': 5.1}, expect: manual}
      - {set: {karst_design.model.outcome: subsidence, 'boreholes[1].solved_arch_height': 9,
               'boreholes[1].layers[1].soil': s}, expect: pass, why: with no clay the criterion does not apply}
      - {set: {karst_design.model.outcome: subsidence, 'boreholes[1].layers[1].bottom': 15.5}, expect: manual,
         why: 0.7 × 2 m against 0.5 m of clay}
      - {set: {karst_design.model.outcome: sinkhole, 'boreholes[1].solved_arch_height': 9}, expect: not_applicable}

  12.2/sagging:
    examples:
      - {set: {foundations: [{sagging_moment: 700, solved_sagging_moment: 1000}]}, expect: pass}
      - {set: {foundations: [{sagging_moment: 690, solved_sagging_moment: 1000}]}, expect: manual}
      - {set: {foundations: [{sagging_moment: 1}]}, expect: not_applicable}
      - {set: {foundations: [{solved_sagging_moment: 1}]}, expect: not_applicable}

  12.2/hogging:
    examples:
      - {set: {foundations: [{hogging_moment: 700, solved_hogging_moment: 1000}]}, expect: pass}
      - {set: {foundations: [{hogging_moment: 690, solved_hogging_moment: 1000}]}, expect: manual}
      - {set: {foundations: [{hogging_moment: 1}]}, expect: not_applicable}
      - {set: {foundations: [{solved_hogging_moment: 1}]}, expect: not_applicable}

  12.2/pile_load:
    examples:
      - {set: {foundations: [{solved_pile_load: 1000}]}, expect: not_applicable}
      - {set: {foundations: [{piles: {load_beside_sinkhole: 4000}, solved_pile_load: 5000}]}, expect: pass}
      - {set: {foundations: [{piles: {load_beside_sinkhole: 3990}, solved_pile_load: 5000}]}, expect: manual}
      - {set: {foundations: [{piles: {load_beside_sinkhole: 1}}]}, expect: not_applicable}

  12.2/supported:
    examples:
      - {set: {foundations: [{width: 8, length: 8, solved_supported: true}]}, expect: pass}
      - {set: {foundations: [{width: 8, length: 8, solved_supported: false}]}, expect: manual}
      - {set: {foundations: [{width: 8, length: 8}]}, expect: not_applicable}
      - {set: {foundations: [&cap {type: piles, cap_support: shared, width: 8, length: 8, solved_supported: false}]},
         expect: manual}
      - {set: {foundations: [*cap, *cap]}, expect: not_applicable, why: the other group may hold the shared cap up}
      - {set: {foundations: [*cap, *cap], 'foundations[0].type': piled_raft}, expect: manual}
