examples_of:
  hazard_category:
    examples:
      - {inputs: {surface: false, underground: none}, expect: none}
      - {inputs: {surface: false, underground: medium}, expect: potential}
      - {inputs: {surface: true, underground: high}, expect: dangerous}
      - {inputs: {surface: true, underground: medium}, expect: out_of_range}

  6.12.6/boreholes:
    base:
      site: {built_up: true, karst: {hazard: potential, rock: carbonate}}
      boreholes: [{id: B1, depth: 35, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 35}]}, {id: B2, depth: 35, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 35}]}]
    examples:
      - {expect: pass}
      - {set: {boreholes: [{id: B1, depth: 28, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 28}]}, {id: B2, depth: 28, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 28}]}], site.karst.sound_rock_depth: 26}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 31, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 31}]}, {id: B2, depth: 31, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 31}]}], site.karst.sound_rock_depth: 26}, expect: pass}
      - {set: {boreholes: [{id: B1, depth: 34.9, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20},
         {soil: lime, bottom: 34.9}]}, {id: B2, depth: 34.9, layers: [{soil: fill, bottom: 1}, {soil: loam,
         bottom: 20}, {soil: lime, bottom: 34.9}]}]}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 29, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 24}, {soil: rock, bottom: 29}]}, {id: B2, depth: 29, layers: [{soil: fill, bottom: 1}, {soil: loam,
         bottom: 20}, {soil: lime, bottom: 24}, {soil: rock, bottom: 29}]}]}, expect: pass,
         why: 5 m into insoluble rock}
      - {set: {boreholes: [{id: B1, depth: 28.9, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20},
         {soil: lime, bottom: 24}, {soil: rock, bottom: 28.9}]}, {id: B2, depth: 28.9, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 20}, {soil: lime, bottom: 24}, {soil: rock, bottom: 28.9}]}]}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 30.9, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20},
         {soil: lime, bottom: 30.9}]}, {id: B2, depth: 30.9, layers: [{soil: fill, bottom: 1}, {soil: loam,
         bottom: 20}, {soil: lime, bottom: 30.9}]}], site.karst.sound_rock_depth: 26}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 40}]}]}, expect: fail, why: one is too few}
      - {set: {site.karst.hazard: none, site.karst.rock: null, boreholes: [{id: B1, depth: 25, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 20}, {soil: lime, bottom: 25}]}, {id: B2, depth: 25, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 20}, {soil: lime, bottom: 25}]}]}, expect: fail,
         why: the label does not switch it off}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst: {hazard: none,
         old_forms: [], anomalies: none}}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst: {hazard: potential}},
         expect: fail}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst: {hazard: none,
         rock: carbonate}}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst: {hazard: none,
         roof_depth: 50}}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst: {hazard: none,
         old_forms: [{distance: 100}]}}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst: {hazard: none,
         anomalies: single}}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst: {hazard: none},
         'boreholes[1].cavity_height': 0.5}, expect: fail, why: one borehole met a cavity}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst: {hazard: none},
         'boreholes[1].cavity_height': 0}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 25, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 25}]}, {id: B2, depth: 25, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime,
         bottom: 25}]}], site.karst.sound_rock_depth: 18}, expect: pass, why: '5 m into the rock,
         which is sound from its roof here'}
      - {set: {boreholes: [{id: B1, depth: 24.9, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20},
         {soil: lime, bottom: 24.9}]}, {id: B2, depth: 24.9, layers: [{soil: fill, bottom: 1}, {soil: loam,
         bottom: 20}, {soil: lime, bottom: 24.9}]}], site.karst.sound_rock_depth: 18}, expect: fail}

  6.12.8/category:
    base:
      site: {built_up: true, karst: {hazard: potential, rock: carbonate, old_forms: [], anomalies: none}}
      boreholes: [{id: B1, depth: 36, cavity_height: 0, crushed_thickness: 0, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 20}, {soil: lime, bottom: 36}]}, {id: B2, depth: 36, cavity_height: 1,
         crushed_thickness: 0, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 20}, {soil: lime, bottom: 36}]}]
    examples:
      - {expect: pass, why: cavities of just 1 m are of medium intensity}
      - {set: {site.karst.hazard: none}, expect: fail}
      - {set: {site.karst.old_forms: [{distance: 700}], 'boreholes[1].cavity_height': 1.4}, expect: manual,
         why: 'high intensity, with no form within 500 m'}
      - {set: {'boreholes[1].cavity_height': 0, site.karst.hazard: none, structure.consequence_class: KS-1,
         structure.geotechnical_category: 1}, expect: pass}
      - {set: {'boreholes[1].cavity_height': 0, site.karst.hazard: none, site.karst.anomalies: single}, expect: fail}
      - {set: {'boreholes[0].cavity_height': null}, expect: missing}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}], site.karst: {hazard: none}}, expect: not_applicable, why: no soluble rock}
      - {set: {site.karst.old_forms: [{distance: 500}], 'boreholes[1].cavity_height': 1.01}, expect: fail}
      - {set: {site.karst.old_forms: [{distance: 500}], 'boreholes[1].cavity_height': 1.01,
         site.karst.hazard: dangerous}, expect: pass}
      - {set: {site.karst.old_forms: [{distance: 501}], 'boreholes[1].cavity_height': 1.01}, expect: manual}
      - {set: {site.karst.old_forms: [{distance: 1000}], site.built_up: false, site.karst.anomalies: numerous},
         expect: fail}
      - {set: {site.karst.old_forms: [{distance: 1001}], site.built_up: false}, expect: pass}
      - {set: {'boreholes[0].crushed_thickness': 5}, expect: pass}
      - {set: {'boreholes[0].crushed_thickness': 5.1, site.karst.old_forms: [{distance: 0}]}, expect: fail}
      - {set: {site.karst.old_forms: [{distance: 0}]}, expect: manual, why: 'forms, with medium signs below'}
      - {set: {site.karst.hazard: dangerous}, expect: pass}
      - {set: {'boreholes[1].cavity_height': 0}, expect: pass}
      - {set: {'boreholes[1].cavity_height': 0, site.karst.hazard: none}, expect: manual, why: category 2}
      - {set: {'boreholes[1].cavity_height': 0, 'boreholes[0].crushed_thickness': 0.5, site.karst.hazard: none},
         expect: fail}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}]}, expect: manual,
         why: no borehole meets the rock}
      - {set: {'boreholes[0].crushed_thickness': null}, expect: missing}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 40}]}], site.karst.anomalies: numerous,
         site.karst.old_forms: [{distance: 100}]}, expect: fail, why: high signs need no borehole in the rock}
      - {set: {'boreholes[0].layers[2].soil': sand}, expect: pass, why: one borehole in the rock is enough}

  6.12.10/measures:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [water_protection, operational]}
    examples:
      - {expect: fail}
      - {set: {karst_design.measures: [structural, operational]}, expect: pass}
      - {set: {site.karst.hazard: potential}, expect: manual}
      - {set: {site.karst.hazard: none}, expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical]}, expect: pass}
      - {set: {site.karst.hazard: potential, karst_design.measures: [geotechnical]}, expect: pass}
      - {set: {site.karst.hazard: potential, karst_design.measures: [structural]}, expect: pass}
      - {set: {site.karst.hazard: potential, karst_design.measures: []}, expect: fail,
         why: some measure is needed in any case}

  6.12.16/justification:
    base:
      documents: [feasibility_study]
      structure: {scientific_support: true}
      site: {karst: {hazard: dangerous}}
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.scientific_support: false}, expect: fail}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}

  6.12.17/programme:
    examples:
      - {set: {site.karst.hazard: potential, documents: [monitoring_programme]}, expect: pass}
      - {set: {site.karst.hazard: dangerous, documents: []}, expect: fail}
      - {expect: not_applicable}

honest_changes:
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      documents: {to: [+feasibility_study], in: [6.12.16/justification]}
      karst_design.measures: {to: [+geotechnical, +structural], in: [6.12.10/measures]}
      structure.consequence_class: {to: [KS-1], in: [6.12.16/justification]}
      structure.scientific_support: {to: [true], in: [6.12.16/justification]}
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      documents: {to: [+monitoring_programme], in: [6.12.17/programme]}
  - why: A finding of the survey. Other ground is another site, and the example has nothing else to deny it.
    changes:
      boreholes[].cavity_height: {to: [null], in: [6.12.6/boreholes]}
      site.karst.anomalies: {to: [none, null], in: [6.12.6/boreholes]}
      site.karst.old_forms: {to: [[], null], in: [6.12.6/boreholes]}
      site.karst.rock: {to: [null], in: [6.12.6/boreholes]}
      site.karst.roof_depth: {to: [null], in: [6.12.6/boreholes]}
      soils[].type:
        to: [anhydrite, chalk, clay, dolomite, fill, gravel, gypsum, limestone, loam, mud, peat, rock, rock_salt,
             sand_coarse, sand_fine, sand_gravelly, sand_medium, sand_silty, sandy_loam, topsoil]
        in: [6.12.6/boreholes]
  - why: The category is held against the survey by 6.12.8 and the cross-checks, wherever there are signs of karst.
    changes:
      site.karst.hazard: {to: [none, potential], in: [6.12.16/justification]}
  - why: The category is held against the survey by 6.12.8 and the cross-checks, wherever there are signs of karst.
    changes:
      site.karst.hazard: {to: [none], in: [6.12.6/boreholes, 6.12.10/measures, 6.12.17/programme]}
