examples_of:
  3.3/area:
    base:
      groutings: [{holes: 100, spacing: 2, area: 400}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].area': 194.4}, expect: pass, why: '0.6 × 81 × 4'}
      - {set: {'groutings[0].area': 194}, expect: manual}
      - {set: {'groutings[0].area': 556.6}, expect: pass, why: '1.15 × 121 × 4'}
      - {set: {'groutings[0].area': 557}, expect: manual}
      - {set: {'groutings[0].area': null}, expect: not_applicable}

  3.3/extent:
    base:
      groutings: [{type: 1, layout: areal, holes: 81, spacing: 2}]
      foundations: [{width: 20, length: 25}]
    examples:
      - {expect: pass, why: '10² × 4 = 0.8 × 500'}
      - {set: {'groutings[0].holes': 80}, expect: manual}
      - {set: {'groutings[0].area': 399}, expect: manual}
      - {set: {groutings: [{type: 1, layout: areal, area: 200}, {type: 1, layout: areal, area: 200}]}, expect: pass}
      - {set: {groutings: [{type: 1, layout: areal, area: 200}, {type: 2, layout: areal, area: 400}]}, expect: manual}
      - {set: {'groutings[0].holes': 9, 'groutings[0].layout': local}, expect: not_applicable}
      - {set: {foundations: [{width: 2, length: 2}, {width: 20, length: 26}]}, expect: manual}
      - {set: {structure: {width: 30, length: 90}, foundations: [{id: F, width: 2, length: 90}], groutings: [{id: G,
         type: 1, layout: areal, area: 899}]}, expect: manual, limit: 900 m2}
      - {set: {foundations: [{id: F, width: 20, length: 40}], groutings: [{id: G, type: 1, layout: areal, holes: 4}]},
         expect: manual, actual: 576 m2}

  3.3/depth:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      groutings: [{type: 1, bottom_depth: 20.1, zone_height: 5}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].bottom_depth': 20}, expect: manual}
      - {set: {'groutings[0].type': 2, 'groutings[0].bottom_depth': 26.9}, expect: pass}
      - {set: {'groutings[0].type': 2, 'groutings[0].bottom_depth': 27}, expect: manual}
      - {set: {boreholes: null, site.karst.roof_depth: 25}, expect: manual}
      - {set: {boreholes: null}, expect: not_applicable}

  3.3/height:
    base:
      groutings: [{zone_height: 7, bottom_depth: 7}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].zone_height': 7.1}, expect: manual}

  3.3/arch:
    base:
      groutings: [{arch_height: 0.3}]
      karst_design: {cavity_width: 3}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].arch_height': 0.29}, expect: manual}

  3.3/radius:
    base:
      groutings: [{type: 2, method: jet, radius: 2.5}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].radius': 2.6}, expect: manual}
      - {set: {'groutings[0].method': fracturing, 'groutings[0].radius': 5}, expect: pass}
      - {set: {'groutings[0].method': null, 'groutings[0].radius': 5.1}, expect: manual}
      - {set: {'groutings[0].type': 1, 'groutings[0].radius': 15}, expect: pass}
      - {set: {'groutings[0].type': 1, 'groutings[0].radius': 15.1}, expect: manual}
      - {set: {'groutings[0].trial_result': pending}, expect: pass}
      - {set: {'groutings[0].trial_result': not_confirmed}, expect: manual}
      - {set: {'groutings[0].trial_result': not_confirmed, 'groutings[0].radius': null}, expect: manual}

  3.3/through_piles:
    base:
      groutings: [{through_piles: true, tubes: 3}]
      foundations: [{type: piles}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].type': raft}, expect: manual}
      - {set: {'groutings[0].through_piles': false}, expect: manual}
      - {set: {'groutings[0].through_piles': false, 'groutings[0].tubes': null}, expect: pass}
      - {set: {'groutings[0].through_piles': false, 'groutings[0].tubes': null, 'groutings[0].trial_tubes': 3}, expect:
         manual}
      - {set: {foundations: [{type: piles}, {type: raft}]}, expect: pass}

  3.3/pile_spacing:
    base:
      groutings: [{through_piles: true, tubes: 3, holes: 192, spacing: 3.8}]
      foundations: [{type: piles, piles: {count: 64, spacing: 4}}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].spacing': 3.7}, expect: manual}
      - {set: {'groutings[0].spacing': 2, 'groutings[0].holes': null}, expect: manual}
      - {set: {'groutings[0].spacing': 2, 'groutings[0].holes': 193}, expect: not_applicable}
      - {set: {'groutings[0].spacing': 2, 'groutings[0].holes': 65, 'groutings[0].tubes': null}, expect: not_applicable}
      - {set: {'groutings[0].spacing': 2, 'groutings[0].through_piles': false}, expect: not_applicable}
      - {set: {foundations: [{piles: {count: 32, spacing: 4}}, {piles: {count: 32, spacing: 6}}]}, expect: pass}
      - {set: {groutings: [{through_piles: true, holes: 64, spacing: 4}]}, expect: pass}

  3.3/sole_protection:
    base:
      karst_design: {measures: [geotechnical]}
      structure: {works: new}
      foundations: [{id: F, type: raft, width: 20, length: 25}]
      groutings: [{id: G, type: 1, layout: local, area: 250}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].area': 249}, expect: manual}
      - {set: {karst_design.measures: [geotechnical, structural]}, expect: not_applicable}
      - {set: {'foundations[0].type': isolated}, expect: not_applicable}
      - {set: {'foundations[0].type': piled_raft, 'groutings[0].area': 249}, expect: manual}
      - {set: {'foundations[0].type': strip, 'groutings[0].area': 249}, expect: manual}
      - {set: {groutings: [{type: 1, area: 250}, {type: 2, area: 10}]}, expect: pass}
      - {set: {foundations: [{type: raft, width: 2, length: 2}, {type: raft, width: 20, length: 26}]}, expect: manual}
      - {set: {foundations: [{id: A, type: strip, width: 2, length: 50}, {id: B, type: strip, width: 2, length: 50}],
         groutings: [{id: G, type: 2, layout: local, area: 99}]}, expect: manual, limit: 100 m2}
      - {given: {soils: [{id: S, type: clay}], boreholes: [{id: B, cover_cavity_depth: 6, layers: [{soil: S,
         bottom: 20}]}]}, expect: manual}
      - {given: {soils: [{id: S, type: clay}], boreholes: [{id: B, cover_cavity_depth: 6, layers: [{soil: S,
         bottom: 20}]}]}, set: {'groutings[0].type': 2}, expect: pass}
      - {given: {soils: [{id: S, type: clay}], boreholes: [{id: B, cover_cavity_depth: 6, layers: [{soil: S,
         bottom: 20}]}], groutings: [{type: 2, area: 250, bottom_depth: 20, zone_height: 13}]}, expect: pass}
      - {given: {soils: [{id: S, type: clay}], boreholes: [{id: B, cover_cavity_depth: 6, layers: [{soil: S,
         bottom: 20}]}], groutings: [{type: 2, area: 250, bottom_depth: 20, zone_height: 12}]}, expect: manual}
      - {given: {soils: [{id: S, type: clay}], boreholes: [{id: B, cover_cavity_depth: 6, layers: [{soil: S,
         bottom: 20}]}], groutings: [{type: 2, area: 250, bottom_depth: 20, zone_height: 12, method: filling}]},
         expect: pass}

  3.3/gaps:
    base:
      groutings: [{id: G, type: 1, layout: areal, continuous: false, radius: 1, spacing: 4}]
      karst_design: {measures: [structural, geotechnical]}
      structure: {works: new}
    examples:
      - {expect: pass, why: 'π × 1² / 4² = 0.196'}
      - {set: {'groutings[0].spacing': 4.1}, expect: manual}
      - {set: {'groutings[0].type': 2, 'groutings[0].spacing': 8}, expect: pass, why: 'π × 1² / 8² = 0.049'}
      - {set: {'groutings[0].type': 2, 'groutings[0].spacing': 8.1}, expect: manual}
      - {set: {'groutings[0].continuous': true}, expect: not_applicable}
      - {set: {'groutings[0].layout': local}, expect: not_applicable}
      - {set: {'groutings[0].layout': local, 'groutings[0].radius': 0.3, karst_design.measures: [geotechnical]},
         expect: manual}
      - {set: {groutings: [{id: G, type: 1, layout: areal, continuous: false, spacing: 12}]}, expect: pass}
      - {set: {groutings: [{id: G, type: 1, layout: areal, continuous: false, spacing: 12.1}]}, expect: manual}
      - {set: {groutings: [{id: G, type: 1, layout: areal, continuous: false, spacing: 21, radius: 10}]},
         expect: manual, limit: 20 m}
      - {set: {groutings: [{id: G, type: 1, layout: areal, continuous: false, area: 900, holes: 4}]}, expect: manual,
         actual: 15 m}
      - {set: {karst_design: {measures: [geotechnical], sinkhole_diameter: 5}, 'groutings[0].radius': null,
         'groutings[0].spacing': 7}, expect: pass, why: '2 × 1 + 5'}
      - {set: {karst_design: {measures: [geotechnical], sinkhole_diameter: 5}, 'groutings[0].radius': null,
         'groutings[0].spacing': 7.1}, expect: manual}
      - {set: {karst_design: {measures: [geotechnical], sinkhole_diameter: 5}, 'groutings[0].radius': 3,
         'groutings[0].spacing': 11}, expect: pass}
      - {set: {karst_design: {measures: [geotechnical], sinkhole_diameter: 5}, 'groutings[0].radius': 3,
         'groutings[0].spacing': 11.1}, expect: manual}

  3.3/thickness:
    base:
      groutings: [{id: G, type: 2, zone_height: 0.5}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].zone_height': 0.49}, expect: manual}
      - {set: {karst_design.cavity_width: 5}, expect: manual, limit: 0.7 m}
      - {set: {'groutings[0].type': 1}, expect: not_applicable}
