examples_of:
  1.1/signs:
    base:
      site: {karst: {hazard: none, stability_category: VI, planning_class: fit, dissolution_rate: 0,
         initial_cavity: 1.5}}
      karst_design: {sinkhole_diameter: 0}
    examples:
      - {expect: not_applicable}
      - {set: {site.karst.old_forms: [{distance: 100}]}, expect: manual}
      - {set: {site.karst.old_forms: [{distance: 101}]}, expect: not_applicable}
      - {set: {boreholes: [{depth: 30, cover_cavity_depth: 12}]}, expect: manual}
      - {set: {site.karst.record.count: 1}, expect: manual}
      - {set: {site.karst.record.count: 0}, expect: not_applicable}
      - {set: {site.karst.record.diameters: [4]}, expect: manual}
      - {set: {site.karst.sinkhole_rate: 0.02, site.karst.stability_category: null}, expect: manual}
      - {set: {site.karst.sinkhole_rate: 0, site.karst.affected_share: 0}, expect: not_applicable}
      - {set: {site.karst.affected_share: 0.001}, expect: manual}
      - {set: {site.karst.stability_category: IV}, expect: manual}
      - {set: {site.karst.planning_class: unfit}, expect: manual}
      - {set: {site.karst.hazard: potential, site.karst.sinkhole_rate: 0.02}, expect: pass}
      - {set: {karst_design.sinkhole_diameter: 6}, expect: manual}
      - {set: {karst_design.cavity_width: 1.8}, expect: manual}
      - {set: {karst_design.model.cavity_width: 1.8}, expect: manual}
      - {set: {karst_design.analysis.diameter: 6}, expect: manual}
      - {set: {piers: [{arch_height: 1.7}]}, expect: manual}
      - {set: {groutings: [{type: 1}]}, expect: manual}
      - {set: {site.karst.dissolution_rate: 0.3}, expect: manual}
      - {set: {karst_design: {sinkhole_diameter: 0, cavity_width: 0}, groutings: [{type: 2}]}, expect: not_applicable}
      - {set: {site.karst.hazard: potential, karst_design.sinkhole_diameter: 6}, expect: pass}
      - {set: {piers: [{arch_height: 0}, {arch_height: 0.5}]}, expect: manual}
      - {set: {groutings: [{type: 2}, {type: 1}]}, expect: manual}

  1.1/potential:
    base:
      site: {karst: {hazard: potential, old_forms: [{distance: 40}, {distance: 1}]}}
    examples:
      - {expect: not_applicable}
      - {set: {'site.karst.old_forms[1].distance': 0}, expect: manual}
      - {set: {'site.karst.old_forms[1].distance': 0, site.karst.hazard: dangerous}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 1}, expect: manual}
      - {set: {site.karst.sinkhole_rate: 0.99}, expect: not_applicable}
      - {set: {site.karst.stability_category: I}, expect: manual}
      - {set: {site.karst.stability_category: II}, expect: not_applicable}

  1.1/rate:
    base:
      structure: {use: residential}
      site: {karst: {sinkhole_rate: 0.09, stability_category: II}}
    examples:
      - {expect: pass, why: '0.9 × 0.1'}
      - {set: {site.karst.sinkhole_rate: 0.089}, expect: manual}
      - {set: {site.karst.stability_category: I, site.karst.sinkhole_rate: 0.89}, expect: manual}
      - {set: {site.karst.stability_category: I, site.karst.sinkhole_rate: 0.9}, expect: pass}
      - {set: {site.karst.stability_category: III, site.karst.sinkhole_rate: 0.044}, expect: manual}
      - {set: {site.karst.stability_category: III, site.karst.sinkhole_rate: 0.045}, expect: pass}
      - {set: {site.karst.stability_category: IV, site.karst.sinkhole_rate: 0.0089}, expect: manual}
      - {set: {site.karst.stability_category: IV, site.karst.sinkhole_rate: 0.009}, expect: pass}
      - {set: {site.karst.stability_category: null, site.karst.planning_class: unfit, site.karst.sinkhole_rate: 0.05},
         expect: manual}
      - {set: {site.karst.stability_category: null, site.karst.planning_class: unfit, site.karst.sinkhole_rate: 0.045,
         structure.use: industrial}, expect: pass}
      - {set: {site.karst.stability_category: V, site.karst.affected_share: 0.2}, expect: manual, why: '0.002 / 0.00785
         km2 = 0.25'}
      - {set: {site.karst.stability_category: V, site.karst.affected_share: 0.07}, expect: pass, why: '0.0007 / 0.00785
         km2 = 0.089'}
      - {set: {site.karst.sinkhole_rate: null, site.karst.record: {area: 4, period: 50, count: 6}}, expect: manual, why:
         '6 / 200 = 0.03'}
      - {set: {site.karst.sinkhole_rate: 0.01, site.karst.record: {area: 4, period: 50, count: 20}}, expect: pass}
      - {set: {site.karst: {planning_class: unfit, sinkhole_rate: 0.09}}, expect: pass}
      - {set: {site.karst: {planning_class: unfit, sinkhole_rate: 0.089}}, expect: manual}
      - {set: {structure.use: industrial, site.karst: {planning_class: unfit, sinkhole_rate: 0.044}}, expect: manual}
      - {set: {site.karst: {affected_share: 0.1, sinkhole_rate: 0.114}}, expect: manual,
         why: '0.9 × 0.001 / 0.007854 km2 = 0.1146'}
      - {set: {site.karst: {affected_share: 0.1, sinkhole_rate: 0.115}}, expect: pass}

  1.1/stable:
    base:
      site: {karst: {stability_category: VI, sinkhole_rate: 0}}
    examples:
      - {expect: not_applicable}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {site.karst.hazard: dangerous}, expect: manual}
      - {set: {site.karst.old_forms: [{distance: 0}]}, expect: manual}
      - {set: {site.karst.affected_share: 0.001}, expect: manual}
      - {set: {site.karst.stability_category: V, site.karst.hazard: dangerous}, expect: pass}

  1.2/open:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      site: {karst: {cover: open}}
    examples:
      - {expect: manual}
      - {set: {foundations: [{type: raft, depth: 20}]}, expect: pass, why: '22 m of cover, less 2 m'}
      - {set: {foundations: [{type: raft, depth: 19.9}]}, expect: manual}
      - {set: {foundations: [{type: piles, depth: 20}]}, expect: manual}
      - {set: {boreholes: null, site.karst.roof_depth: 2}, expect: pass}
      - {set: {boreholes: null, site.karst.roof_depth: 2.1}, expect: manual}
      - {set: {site.karst.cover: covered}, expect: not_applicable}

  1.2/rock:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      site: {karst: {rock: carbonate}}
    examples:
      - {expect: pass}
      - {set: {site.karst.rock: sulfate}, expect: pass}
      - {set: {'soils[3].type': gypsum}, expect: manual}
      - {set: {'soils[3].type': anhydrite}, expect: manual}
      - {set: {'soils[3].type': gypsum, site.karst.rock: sulfate}, expect: pass}
      - {set: {'soils[3].type': gypsum, site.karst.rock: salt}, expect: pass}
      - {set: {'soils[3].type': rock_salt, site.karst.rock: sulfate}, expect: manual}
      - {set: {boreholes: null}, expect: not_applicable}
      - {set: {'soils[3].type': rock_salt, site.karst.rock: sulfate}, expect: manual}

  1.2/roof:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      site: {karst: {roof_depth: 18}}
    examples:
      - {expect: pass, why: '20 − 2'}
      - {set: {site.karst.roof_depth: 17.9}, expect: manual}
      - {set: {site.karst.roof_depth: 23}, expect: pass, why: '22 + 1'}
      - {set: {site.karst.roof_depth: 23.1}, expect: manual}
      - {set: {'boreholes[1].layers[1].bottom': 35, site.karst.roof_depth: 25}, expect: pass, why: '1.25 × 20'}
      - {set: {'boreholes[1].layers[1].bottom': 35, site.karst.roof_depth: 25.1}, expect: manual}
      - {set: {'soils[3].type': clay, site.karst.roof_depth: 35.9}, expect: manual, why: 'no rock down to 40 m'}
      - {set: {'soils[3].type': clay, site.karst.roof_depth: 36}, expect: pass}
      - {set: {site.karst.roof_depth: 22, 'boreholes[0].layers': [{soil: sand, bottom: 6}, {soil: rock, bottom: 7.9},
         {soil: sand, bottom: 20}, {soil: rock, bottom: 40}]}, expect: pass}
      - {set: {site.karst.roof_depth: 22, 'boreholes[0].layers': [{soil: sand, bottom: 6}, {soil: rock, bottom: 8},
         {soil: sand, bottom: 20}, {soil: rock, bottom: 40}]}, expect: manual}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 140, 'boreholes[1].elevation': 140, site.karst.roof_depth:
         30}, expect: pass}
      - {set: {boreholes: null}, expect: not_applicable}
      - {set: {boreholes: [{depth: 40, layers: [{soil: clay, bottom: 5}, {soil: rock, bottom: 40}]}, {depth: 40,
         layers: [{soil: clay, bottom: 9}, {soil: rock, bottom: 40}]}], site.karst.roof_depth: 7}, expect: pass}
      - {set: {boreholes: [{depth: 40, layers: [{soil: clay, bottom: 5}, {soil: rock, bottom: 40}]}, {depth: 40,
         layers: [{soil: clay, bottom: 9}, {soil: rock, bottom: 40}]}], site.karst.roof_depth: 7.1}, expect: manual}
      - {set: {boreholes: [{depth: 40, layers: [{soil: clay, bottom: 5}, {soil: rock, bottom: 40}]}, {depth: 40,
         layers: [{soil: clay, bottom: 9}, {soil: rock, bottom: 40}]}], site.karst.roof_depth: 3}, expect: pass}
      - {set: {boreholes: [{depth: 15, layers: [{soil: clay, bottom: 15}]}, {depth: 30, layers: [{soil: clay,
         bottom: 30}]}], site.karst.roof_depth: 13}, expect: pass}
      - {set: {boreholes: [{depth: 9}, {depth: 40, layers: [{soil: clay, bottom: 30}, {soil: rock, bottom: 40}]}]},
         expect: manual, why: 'one borehole has no log'}

  1.2/sound_rock:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      site: {karst: {sound_rock_depth: 21.5}}
    examples:
      - {expect: pass}
      - {set: {site.karst.sound_rock_depth: 21.4}, expect: manual}
      - {set: {boreholes: null, site.karst.roof_depth: 25}, expect: manual}
      - {set: {'soils[3].type': clay}, expect: manual, why: 'the boreholes log clay down to 40 m'}
      - {set: {boreholes: null}, expect: not_applicable}
      - {set: {site.karst.sound_rock_depth: 21.49}, expect: manual}
      - {set: {boreholes: [{depth: 15, layers: [{soil: clay, bottom: 15}]}, {depth: 30, layers: [{soil: clay,
         bottom: 30}]}]}, expect: pass}

  1.2/dissolution:
    base:
      site: {karst: {hazard: dangerous, rock: sulfate, dissolution_rate: 0.1}}
    examples:
      - {expect: pass}
      - {set: {site.karst.dissolution_rate: 0.099}, expect: manual}
      - {set: {site.karst.hazard: potential, site.karst.dissolution_rate: 0.099}, expect: manual}
      - {set: {site.karst.hazard: none}, expect: not_applicable}
      - {set: {site.karst.rock: salt, site.karst.dissolution_rate: 0.49}, expect: manual}
      - {set: {site.karst.rock: salt, site.karst.dissolution_rate: 0.5}, expect: pass}
      - {set: {site.karst.rock: carbonate, site.karst.dissolution_rate: 0.01}, expect: pass}
      - {set: {site.karst.rock: carbonate, site.karst.dissolution_rate: 0.009}, expect: manual}
      - {set: {site.karst.rock: carbonate, site.karst.dissolution_rate: 0}, expect: not_applicable}
      - {set: {site.karst.dissolution_rate: 0}, expect: manual}
      - {set: {site.karst.rock: null, soils: [{id: S, type: rock_salt}], boreholes: [{id: B, depth: 9, layers: [{soil:
         S, bottom: 9}]}]}, expect: manual}

  1.1/open_to_sand:
    base:
      site: {karst: {hazard: none}}
      structure: {geotechnical_category: 2}
      soils: [{id: sand, type: sand_fine}, {id: clay, type: clay}, {id: rock, type: limestone}]
      boreholes: [{id: B, depth: 40, layers: [{soil: sand, bottom: 20}, {soil: clay, bottom: 21.9}, {soil: rock, bottom:
         40}]}]
    examples:
      - {expect: manual}
      - {set: {'boreholes[0].layers[1].bottom': 22}, expect: pass}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {'boreholes[0].layers[0].bottom': 1.9, 'boreholes[0].layers[1].bottom': 2}, expect: pass}
      - {set: {'boreholes[0].layers[0].bottom': 2, 'boreholes[0].layers[1].bottom': 2.1}, expect: manual}
      - {set: {boreholes: [{depth: 9, layers: [{soil: clay, bottom: 5}, {soil: rock, bottom: 9}]}, {depth: 9,
         layers: [{soil: sand, bottom: 5}, {soil: rock, bottom: 9}]}]}, expect: manual}
      - {set: {boreholes: [{depth: 9, layers: [{soil: clay, bottom: 5}, {soil: rock, bottom: 9}]}, {depth: 4,
         layers: [{soil: sand, bottom: 4}]}]}, expect: pass}
      - {set: {'boreholes[0].layers[2].soil': clay}, expect: not_applicable}
      - {set: {structure: {consequence_class: KS-2}}, expect: manual}
      - {set: {structure: {consequence_class: KS-1}}, expect: not_applicable}

  1.2/cavity:
    base:
      site: {karst: {initial_cavity: 2}}
      boreholes: [{id: B1, cavity_height: 2.2}, {id: B2}]
    examples:
      - {expect: pass}
      - {set: {'boreholes[1].cavity_height': 2.3}, expect: manual}
      - {set: {site.karst.initial_cavity: null}, expect: manual}
      - {set: {site.karst.initial_cavity: 0, 'boreholes[0].cavity_height': 1.65}, expect: pass}
      - {set: {'boreholes[0].cavity_height': null}, expect: not_applicable}
      - {set: {site.karst.initial_cavity: 0.5, 'boreholes[0].cavity_height': 1}, expect: manual}
      - {set: {site.karst.initial_cavity: 0, 'boreholes[0].cavity_height': 1.7}, expect: manual}
