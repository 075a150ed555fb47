examples_of:
  6.3.1/grouting:
    base: {karst_design: {measures: [geotechnical]}, groutings: [{id: G1}]}
    examples:
      - {expect: pass}
      - {set: {groutings: []}, expect: fail}
      - {set: {groutings: null}, expect: missing}
      - {set: {groutings: [], karst_design.measures: [structural]}, expect: not_applicable}

  6.3.5/grid:
    base: {groutings: [{id: G1, layout: areal, grid: regular}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].grid': irregular}, expect: warn}
      - {set: {'groutings[0].layout': local}, expect: not_applicable}

  6.3.5/extent:
    examples:
      - {set: {groutings: [{layout: areal}, {layout: local}]}, expect: manual}
      - {set: {groutings: [{layout: local}]}, expect: not_applicable}

  6.3.7/method:
    base: {groutings: [{id: G1, type: 2, method: permeation}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].method': fracturing}, expect: pass}
      - {set: {'groutings[0].method': jet}, expect: pass}
      - {set: {'groutings[0].method': other}, expect: fail}
      - {set: {'groutings[0].method': filling}, expect: manual}
      - {set: {'groutings[0].type': 1}, expect: not_applicable}

  6.3.8/design:
    examples:
      - {set: {groutings: [{type: 1}, {type: 2}]}, expect: manual}
      - {set: {groutings: [{type: 1}]}, expect: not_applicable}

  6.3.9/rock_depth:
    base:
      site: {karst: {rock: carbonate, sound_rock_depth: 40}}
      groutings: [{id: G1, type: 1, fills: cavities_and_fissures, bottom_depth: 40}]
    examples:
      - {expect: pass, limit: 40 m}
      - {set: {'groutings[0].bottom_depth': 39.9}, expect: fail}
      - {set: {'groutings[0].fills': cavities}, expect: not_applicable}
      - {set: {'groutings[0].fills': cavities, site.karst.rock: sulfate}, expect: pass}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}
      - {set: {groutings: [{type: 1, fills: cavities_and_fissures, bottom_depth: 39}, {type: 2}]}, expect: manual}
      - {set: {groutings: [{type: 1, fills: cavities_and_fissures, bottom_depth: 39}, {type: 2, method: filling}]},
         expect: fail}
      - {set: {groutings: [{type: 1, fills: cavities_and_fissures, bottom_depth: 40}, {type: 2}]}, expect: pass}
      - {set: {site.karst.roof_depth: 40}, expect: manual}
      - {set: {site.karst.roof_depth: 39}, expect: pass}
      - given: &drilled
          soils: [{id: clay, type: clay}, {id: lime, type: limestone}]
          boreholes:
            - {layers: [{soil: clay, bottom: 28}, {soil: lime, bottom: 35}]}
            - {layers: [{soil: clay, bottom: 30}, {soil: lime, bottom: 41}]}
            - {layers: [{soil: clay, bottom: 10}]}
        expect: pass
      - {given: *drilled, set: {site.karst.sound_rock_depth: 30}, expect: manual}
      - {given: *drilled, set: {'boreholes[1].layers[1].bottom': 40}, expect: manual}
      - {given: *drilled, set: {'boreholes[1].layers[1].bottom': 40, 'groutings[0].bottom_depth': 39}, expect: fail}
      - {given: *drilled, set: {boreholes: [{layers: [{soil: clay, bottom: 28}, {soil: lime, bottom: 35}]}]},
         expect: manual}
      - {given: *drilled, set: {boreholes: [{layers: [{soil: clay, bottom: 10}]}]}, expect: pass}
      - {set: {boreholes: []}, expect: pass}
      - {set: {site.elevation: 150, soils: [{id: c, type: clay}, {id: k, type: limestone}], boreholes: [{elevation: 152,
         layers: [{soil: c, bottom: 30}, {soil: k, bottom: 42}]}]}, expect: manual, why: the log ends at 42 − 2 = 40 m}
      - {set: {site.elevation: 150, soils: [{id: c, type: clay}, {id: k, type: limestone}], boreholes: [{elevation: 148,
         layers: [{soil: c, bottom: 30}, {soil: k, bottom: 39}]}]}, expect: pass, why: it ends at 41 m}
      - {given: *drilled, set: {'groutings[0].fills': cavities, 'groutings[0].bottom_depth': 28}, expect: fail,
         why: the holes end on top of the rock}
      - {given: *drilled, set: {'groutings[0].fills': cavities, 'groutings[0].bottom_depth': 31.9}, expect: manual}
      - {given: *drilled, set: {'groutings[0].fills': cavities, 'groutings[0].bottom_depth': 32},
         expect: not_applicable}
      - {set: {'groutings[0].fills': cavities, site.karst.roof_depth: 39}, expect: not_applicable,
         why: the karstified zone is only 1 m thick}
      - {set: {'groutings[0].fills': cavities, 'groutings[0].bottom_depth': 8, site.karst.roof_depth: 25}, expect: fail}
      - {set: {'groutings[0].fills': cavities, site.karst.roof_depth: 40}, expect: manual,
         why: sound rock at the very roof leaves no karstified zone}
      - {given: *drilled, set: {'groutings[0].fills': cavities, 'groutings[0].bottom_depth': 29}, expect: manual,
         why: the holes enter the rock at one borehole and not at the other}
      - {given: *drilled, set: {'groutings[0].fills': cavities, 'groutings[0].bottom_depth': 29,
         site.karst.sound_rock_depth: 29}, expect: manual, why: the stated sound rock is above the deeper roof}

  6.3.9/fissures:
    base: {site: {karst: {rock: sulfate}}, groutings: [{id: G1, type: 1, fills: cavities}]}
    examples:
      - {expect: fail}
      - {set: {site.karst.rock: carbonate}, expect: pass}
      - {set: {'groutings[0].fills': cavities_and_fissures}, expect: pass}
      - {set: {'groutings[0].type': 2}, expect: not_applicable}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}

  6.3.9/cavities:
    base: {site: {karst: {rock: carbonate}}, groutings: [{id: G1, type: 1, fills: cavities}, {id: G2, type: 2}]}
    examples:
      - {expect: manual}
      - {set: {'groutings[0].fills': cavities_and_fissures}, expect: not_applicable}
      - {set: {site.karst.rock: salt}, expect: not_applicable}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}

  6.3.9/cover_position:
    base:
      site: {karst: {roof_depth: 30}}
      foundations: [{id: F1, type: raft, depth: 4}]
      groutings: [{id: G1, type: 2, bottom_depth: 30, zone_height: 7}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].bottom_depth': 29.9}, expect: fail}
      - {given: *drilled, expect: pass}
      - {given: *drilled, set: {site.karst.roof_depth: 28}, expect: pass}
      - {given: *drilled, set: {site.karst.roof_depth: 27.9}, expect: manual}
      - {given: *drilled, set: {site.karst.roof_depth: 30.1, 'groutings[0].bottom_depth': 31}, expect: manual}
      - {set: {'groutings[0].bottom_depth': 37}, expect: fail, why: the whole zone lies in the rock}
      - {set: {'groutings[0].method': filling}, expect: not_applicable}
      - {set: {'groutings[0].bottom_depth': 11}, expect: pass, why: the top is at 11 − 7 = 4 m}
      - {set: {'groutings[0].bottom_depth': 11.1}, expect: fail}
      - {set: {'groutings[0].bottom_depth': 11, foundations: [{type: raft, depth: 4}, {type: strip, depth: 2}]},
         expect: pass}
      - {set: {'groutings[0].bottom_depth': 11, foundations: [{type: piles, depth: 4, piles: {tip_depth: 20}}]},
         expect: fail}
      - {set: {'groutings[0].bottom_depth': 4, 'groutings[0].zone_height': 3}, expect: fail}
      - set:
          {'groutings[0].bottom_depth': 20,
           foundations: [{type: piles, piles: {tip_depth: 13}}, {type: raft, depth: 4}]}
        expect: pass
      - set:
          {'groutings[0].bottom_depth': 20,
           foundations: [{type: piled_raft, depth: 4, piles: {tip_depth: 13}}, {type: raft, depth: 4}]}
        expect: pass
      - set: {'groutings[0].bottom_depth': 20, foundations: [{type: piled_raft, depth: 4, piles: {tip_depth: 20}}]}
        expect: fail
      - {set: {groutings: [{type: 1}, {type: 2}]}, expect: not_applicable}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}
      - {set: {site.elevation: 150, soils: [{id: c, type: clay}, {id: k, type: limestone}], boreholes: [{elevation: 152,
         layers: [{soil: c, bottom: 32}, {soil: k, bottom: 40}]}]}, expect: pass, why: the roof is at 32 − 2 = 30 m}
      - {set: {site.elevation: 150, soils: [{id: c, type: clay}, {id: k, type: limestone}], boreholes: [{elevation: 148,
         layers: [{soil: c, bottom: 30}, {soil: k, bottom: 40}]}]}, expect: manual, why: the roof is at 32 m}

  6.3.10/extent:
    examples:
      - {set: {groutings: [{id: G1}]}, expect: manual}
      - {set: {groutings: []}, expect: not_applicable}

  6.3.11/calculated:
    base: {groutings: [{id: G1, type: 2, analysis: analytical}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].analysis': none}, expect: fail}
      - {set: {'groutings[0].analysis': none, 'groutings[0].method': jet}, expect: fail}
      - {set: {'groutings[0].analysis': none, 'groutings[0].method': filling}, expect: not_applicable}
      - {set: {'groutings[0].type': 1}, expect: not_applicable}

  6.3.11/analysis:
    base: {structure: {consequence_class: KS-3}, groutings: [{id: G1, type: 2, analysis: analytical}]}
    examples:
      - {expect: fail}
      - {set: {'groutings[0].type': 1}, expect: fail}
      - {set: {'groutings[0].analysis': numerical}, expect: pass}
      - {set: {structure.consequence_class: KS-2}, expect: not_applicable}

  6.3.11/equilibrium:
    base: {groutings: [{id: G1, type: 2, analysis: analytical}]}
    examples:
      - {expect: manual}
      - {set: {'groutings[0].arch_height': 5}, expect: not_applicable}
      - {set: {'groutings[0].analysis': numerical}, expect: not_applicable}
      - {set: {'groutings[0].type': 1}, expect: not_applicable}

  6.3.12/height:
    base:
      groutings: [{id: G1, type: 2, analysis: numerical, zone_height: 7, arch_height: 5}]
    examples:
      - {expect: pass, limit: 7 m, why: 1.4 × 5 m}
      - {set: {'groutings[0].zone_height': 6.9}, expect: fail, limit: 7 m}
      - {set: {'groutings[0].arch_height': null}, expect: missing}
      - {set: {'groutings[0].analysis': analytical}, expect: pass}
      - {set: {'groutings[0].analysis': analytical, 'groutings[0].arch_height': null}, expect: not_applicable}
      - {set: {'groutings[0].type': 1, 'groutings[0].zone_height': 6.9}, expect: fail}
      - {set: {'groutings[0].type': 1, 'groutings[0].arch_height': null}, expect: not_applicable}
      - {set: {groutings: []}, expect: not_applicable}
      - {given: *drilled, set: {'groutings[0].bottom_depth': 28}, expect: pass, actual: 7 m}
      - {given: *drilled, set: {'groutings[0].bottom_depth': 28.1}, expect: fail, actual: 6.9 m, why: 28 − 21.1}
      - {given: *drilled, set: {'groutings[0].bottom_depth': 30, 'groutings[0].zone_height': 9}, expect: pass,
         actual: 7 m}
      - {given: *drilled, set: {'groutings[0].bottom_depth': 40}, expect: fail, actual: 0 m}
      - {given: *drilled, set: {'groutings[0].bottom_depth': 40, 'groutings[0].type': 1}, expect: pass}
      - {given: *drilled, expect: missing}
      - {set: {'groutings[0].bottom_depth': 26, site.karst.roof_depth: 25}, expect: fail, actual: 6 m}
      - {set: {'groutings[0].bottom_depth': 6}, expect: fail, actual: 6 m, why: the zone ends at the ground}
      - {set: {'groutings[0].bottom_depth': 11, foundations: [{depth: 4}]}, expect: pass}
      - {set: {'groutings[0].bottom_depth': 10, foundations: [{depth: 4}]}, expect: fail, actual: 6 m}
      - {set: {'groutings[0].bottom_depth': 11, foundations: [{depth: 4}, {depth: 4.1}]}, expect: manual}
      - {set: {'groutings[0].bottom_depth': 10, foundations: [{type: raft}]}, expect: missing}
      - {set: {site.karst.roof_depth: 25}, expect: missing, why: one known roof is enough to ask where the zone lies}

honest_changes:
  - why: &mended >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      groutings[].analysis: {to: [analytical], in: [6.3.11/calculated]}
      groutings[].fills: {to: [cavities_and_fissures], in: [6.3.9/fissures]}
      groutings[].grid: {to: [regular], in: [6.3.5/grid]}
      groutings[].method: {to: [fracturing, jet, permeation], in: [6.3.7/method]}
  - why: *mended
    changes:
      groutings[].analysis: {to: [numerical], in: [6.3.11/analysis]}
  - why: >-
      The machine has nothing left to decide by, and the question 6.3.11/equilibrium goes to the reviewer.
    changes:
      groutings[].arch_height: {to: [null], in: [6.3.12/height]}
  - why: >-
      The value is optional, and nothing else in these examples gives it. Without it the check goes by what is left.
    changes:
      groutings[].bottom_depth: {to: [null], in: [6.3.12/height]}
      site.karst.roof_depth: {to: [null], in: [6.3.9/rock_depth]}
  - why: >-
      In carbonate rock the clause allows this. The holes must still enter the rock, and the question 6.3.9/cavities
      goes to the reviewer.
    changes:
      groutings[].fills: {to: [cavities], in: [6.3.9/rock_depth]}
  - why: >-
      Another design, to which this requirement does not apply. The checks of that design apply instead.
    changes:
      groutings[].layout: {to: [local], in: [6.3.5/grid]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      structure.consequence_class: {to: [KS-1], in: [6.3.9/rock_depth, 6.3.9/fissures, 6.3.9/cover_position]}
