examples_of:
  11.25/gravity_depth:
    base:
      drains: [{id: R1, type: gravity_pipe, depth: 6}]
    examples:
      - {expect: pass, limit: 6 m}
      - {set: {'drains[0].depth': 6.01}, expect: fail}
      - {set: {'drains[0].type': pumped_pipe}, expect: not_applicable}

  11.25/outfall:
    base:
      drains: [{id: R1, type: gravity_pipe, depth: 4, outfall_depth: 4}]
    examples:
      - {expect: pass}
      - {set: {'drains[0].outfall_depth': 3.9}, expect: fail}
      - {set: {'drains[0].type': pumped_pipe}, expect: not_applicable}

  11.25/gallery:
    base:
      drains: [{id: R1, type: gallery, depth: 6.01}]
    examples:
      - {expect: pass}
      - {set: {'drains[0].depth': 6}, expect: fail}
      - {set: {'drains[0].type': pumped_pipe}, expect: not_applicable}

  11.25/vacuum:
    base:
      soils: [{id: S1, permeability: 2}]
      drains: [{id: R1, type: vacuum, soil: S1}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].permeability': 2.01}, expect: fail}
      - {set: {'drains[0].type': blanket}, expect: not_applicable}

  11.25/wells:
    base:
      soils: [{id: S1, permeability: 2.01}]
      drains: [{id: R1, type: vertical, soil: S1}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].permeability': 2}, expect: fail}
      - {set: {'drains[0].type': blanket}, expect: not_applicable}

  11.25/wall_drain:
    base:
      drains: [{id: R1, type: blanket}, {id: R2, type: wall}]
    examples:
      - {expect: pass}
      - {set: {'drains[0].type': gravity_pipe}, expect: pass}
      - {set: {'drains[0].type': pumped_pipe}, expect: pass}
      - {set: {'drains[0].type': radial}, expect: fail}
      - {set: {drains: [{type: blanket}]}, expect: not_applicable}

  11.25/scheme:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}

  11.27/leakage:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm}, {id: E2, depth: 2, wall: none}]
      site: {aquifers: [{highest_level_depth: 5}]}
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}
      - {set: {site.aquifers: []}, expect: not_applicable}

  11.28/calculations:
    base:
      drains: [{id: R1}]
      documents: [drain_seepage, drain_hydraulics, drain_filter]
    examples:
      - {expect: pass}
      - {set: {documents: [drain_hydraulics, drain_filter]}, expect: fail}
      - {set: {documents: [drain_seepage, drain_filter]}, expect: fail}
      - {set: {documents: [drain_seepage, drain_hydraulics]}, expect: fail}
      - {set: {drains: []}, expect: not_applicable}

  11.29/method:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}

  11.30/capacity:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}

  11.31/silting:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}

  11.32/two_layers:
    base:
      soils: [{id: S1, type: loam}]
      drains: [{id: R1, type: blanket, soil: S1, sand_thickness: 100, gravel_thickness: 150}]
    examples:
      - {expect: pass}
      - {set: {'drains[0].sand_thickness': 0}, expect: fail}
      - {set: {'drains[0].gravel_thickness': 0}, expect: fail}
      - {set: {'soils[0].type': clay}, expect: pass}
      - {set: {'soils[0].type': sandy_loam}, expect: pass}
      - {set: {'soils[0].type': sand_silty, 'soils[0].permeability': 2}, expect: pass}
      - {set: {'soils[0].type': sand_fine, 'soils[0].permeability': 2.01}, expect: not_applicable}
      - {set: {'drains[0].type': slope}, expect: not_applicable}
      - {set: {'soils[0].type': limestone}, expect: not_applicable}
      - {set: {'soils[0].type': dolomite}, expect: not_applicable}
      - {set: {'soils[0].type': chalk}, expect: not_applicable}
      - {set: {'soils[0].type': marl}, expect: not_applicable}
      - {set: {'soils[0].type': gypsum}, expect: not_applicable}
      - {set: {'soils[0].type': anhydrite}, expect: not_applicable}
      - {set: {'soils[0].type': rock_salt}, expect: not_applicable}
      - {set: {'soils[0].type': rock}, expect: not_applicable}

  11.32/sand:
    base:
      soils: [{id: S1, type: loam}]
      drains: [{id: R1, type: blanket, soil: S1, sand_thickness: 100, gravel_thickness: 150}]
    examples:
      - {expect: pass, limit: 100 mm}
      - {set: {'drains[0].sand_thickness': 99}, expect: fail}
      - {set: {'drains[0].type': slope, 'drains[0].gravel_thickness': 0}, expect: pass}
      - {set: {'drains[0].sand_thickness': 0, 'drains[0].gravel_thickness': 0}, expect: fail}
      - {set: {'drains[0].sand_thickness': 0}, expect: not_applicable}
      - {set: {'drains[0].type': wall}, expect: not_applicable}

  11.32/gravel:
    base:
      soils: [{id: S1, type: loam}]
      drains: [{id: R1, type: blanket, soil: S1, sand_thickness: 100, gravel_thickness: 150}]
    examples:
      - {expect: pass, limit: 150 mm}
      - {set: {'drains[0].gravel_thickness': 149}, expect: fail}
      - {set: {'drains[0].type': slope}, expect: pass}
      - {set: {'drains[0].gravel_thickness': 0, 'soils[0].type': limestone}, expect: fail}
      - {set: {'drains[0].gravel_thickness': 0}, expect: not_applicable}
      - {set: {'drains[0].type': wall}, expect: not_applicable}

  11.33/one_layer:
    base:
      drains: [{id: R1, type: slope, sand_thickness: 0, gravel_thickness: 150}]
    examples:
      - {expect: pass}
      - {set: {'drains[0].sand_thickness': 100}, expect: fail}
      - {set: {'drains[0].gravel_thickness': 0}, expect: fail}
      - {set: {'drains[0].type': blanket}, expect: not_applicable}
