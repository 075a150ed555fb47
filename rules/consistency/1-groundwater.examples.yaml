examples_of:
  1.5/listed:
    base:
      site: {aquifers: []}
      soils: [{id: a, type: sand_fine, moisture: moist}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0].moisture': saturated}, expect: manual}
      - {set: {'soils[0].moisture': saturated, site.aquifers: [{level_depth: 3}]}, expect: pass}
      - {set: {'soils[0].moisture': saturated, site.aquifers: null}, expect: not_applicable}
      - {set: {'soils[0].moisture': saturated, boreholes: [{depth: 10, water_depth: 3}]}, expect: not_applicable}
      - {set: {dewaterings: [{method: sump, drawdown: 2}]}, expect: manual}
      - {set: {dewaterings: [{method: wellpoints}]}, expect: manual}
      - {set: {dewaterings: [{method: sump, drawdown: 0}]}, expect: not_applicable}
      - {set: {uplift.stages: [{water_depth: 4}]}, expect: manual}
      - {set: {site.barrage.rise: 0.3}, expect: manual}
      - {set: {site.hazards: [waterlogging]}, expect: manual}
      - {set: {soils: [{id: a, moisture: moist}, {id: b, moisture: saturated}]}, expect: manual}
      - {set: {dewaterings: [{method: sump, drawdown: 0}, {method: vacuum_wellpoints}]}, expect: manual}
      - {set: {dewaterings: [{method: sump, drawdown: 0}, {method: open_wells}]}, expect: manual}
      - {set: {dewaterings: [{method: sump, drawdown: 0}, {method: vacuum_wells}]}, expect: manual}
      - {set: {uplift.stages: [{weight: 100}, {water_depth: 3}]}, expect: manual}

  1.5/water_table:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium, moisture: saturated}, {id: clay, type: clay}, {id:
       rock, type: limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      site: {aquifers: [{level_depth: 12, highest_level_depth: 10.5, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].highest_level_depth': 10.6}, expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12, 'boreholes[0].water_depth': 6}, expect: pass}
      - {set: {'site.aquifers[0].highest_level_depth': 3, 'site.aquifers[0].confined': true,
         'site.aquifers[0].roof_depth': 20}, expect: manual}
      - {set: {'soils[1].moisture': moist}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 10.51}, expect: manual}
      - {set: {boreholes: [{layers: [{soil: sand, bottom: 5}]}, {layers: [{soil: sand, bottom: 10}]}]}, expect: pass}
      - {set: {boreholes: [{layers: [{soil: sand, bottom: 5}, {soil: clay, bottom: 8}, {soil: sand, bottom: 20}]}]},
         expect: manual}
      - {set: {site.aquifers: []}, expect: not_applicable}

  1.5/seasonal:
    base:
      site: {aquifers: [{highest_level_depth: 3.05, seasonal_level_depth: 3}]}
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].highest_level_depth': 3.052}, expect: manual}
      - {set: {'site.aquifers[0].seasonal_level_depth': null}, expect: not_applicable}

  1.5/stages:
    base:
      site: {aquifers: [{highest_level_depth: 3.05}, {highest_level_depth: 10}]}
      uplift: {stages: [{water_depth: 12}, {water_depth: 3}]}
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].highest_level_depth': 3.052}, expect: manual}
      - {set: {uplift: null}, expect: not_applicable}

  1.5/head:
    base:
      site: {aquifers: [{confined: true, in_karst: true, level_depth: 25.5, roof_depth: 25}]}
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].level_depth': 25.6}, expect: manual}
      - {set: {'site.aquifers[0].roof_depth': null, site.karst.roof_depth: 20}, expect: manual}
      - {set: {'site.aquifers[0].level_depth': 30, 'site.aquifers[0].confined': false}, expect: not_applicable}
      - {set: {'site.aquifers[0].level_depth': 25.51}, expect: manual}

  1.5/unconfined:
    base:
      site: {aquifers: [{confined: false, in_karst: true, level_depth: 24, roof_depth: 25}, {confined: true}]}
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].level_depth': 23.9}, expect: manual}
      - {set: {'site.aquifers[0].roof_depth': null, site.karst.roof_depth: 30}, expect: manual}
      - {set: {'site.aquifers[0].level_depth': 10, 'site.aquifers[0].confined': true}, expect: not_applicable}
      - {set: {site: {karst: {roof_depth: 25}, aquifers: [{confined: false, in_karst: true, level_depth: 5}]}},
         expect: not_applicable}

  1.5/roof:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      site: {aquifers: [{confined: true, in_karst: true, roof_depth: 23}]}
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].roof_depth': 23.1}, expect: manual}
      - {set: {'site.aquifers[0].in_karst': null}, expect: pass}
      - {set: {'site.aquifers[0].in_karst': null, 'site.aquifers[0].roof_depth': 23.1}, expect: manual}
      - {set: {'site.aquifers[0].in_karst': false, 'site.aquifers[0].roof_depth': 45}, expect: not_applicable}
      - {set: {boreholes: null}, expect: not_applicable}
      - {set: {'site.aquifers[0].in_karst': false, 'soils[2].type': loam}, expect: pass}
      - {set: {'site.aquifers[0].in_karst': false, 'soils[2].type': sandy_loam}, expect: pass}
      - {set: {'site.aquifers[0].in_karst': false, 'soils[2].type': mud}, expect: pass}
      - {set: {'site.aquifers[0].in_karst': false, 'soils[2].type': marl}, expect: pass}
      - {set: {'site.aquifers[0].in_karst': false, 'soils[2].type': rock}, expect: pass}

  1.5/in_karst:
    base:
      site: {karst: {roof_depth: 25}, aquifers: [{in_karst: true, roof_depth: 20}]}
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].roof_depth': 19.9}, expect: manual}
      - {set: {'site.aquifers[0].in_karst': false, 'site.aquifers[0].roof_depth': 24.9}, expect: pass}
      - {set: {'site.aquifers[0].in_karst': false, 'site.aquifers[0].roof_depth': 25}, expect: manual}
      - {set: {'site.aquifers[0].in_karst': false, 'site.aquifers[0].roof_depth': 40, site.karst.sound_rock_depth: 33},
         expect: not_applicable}

  1.5/complex:
    base:
      site: {complex_groundwater: false, aquifers: [{level_depth: 4, confined: false}, {level_depth: 9.9, confined:
       true}]}
      excavations: [{depth: 10}]
    examples:
      - {expect: manual}
      - {set: {site.complex_groundwater: true}, expect: pass}
      - {set: {'site.aquifers[1].level_depth': 10}, expect: not_applicable}
      - {set: {'site.aquifers[0].level_depth': 10}, expect: not_applicable}
      - {set: {'site.aquifers[1].confined': false}, expect: not_applicable}
      - {set: {'site.aquifers[1].level_depth': 5, 'site.aquifers[1].roof_depth': 15}, expect: not_applicable,
         why: '10 m of head under 5 m of soil'}
      - {set: {'site.aquifers[1].level_depth': 5, 'site.aquifers[1].roof_depth': 14.9}, expect: manual}
      - {set: {excavations: [{depth: 3}, {depth: 10}]}, expect: manual}

  1.5/relief:
    base:
      site: {aquifers: [{level_depth: 6, relieved_level_depth: 11.5}]}
      dewaterings: [{drawdown: 2}, {drawdown: 5}]
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].relieved_level_depth': 11.6}, expect: manual}
      - {set: {dewaterings: []}, expect: manual}
      - {set: {dewaterings: null}, expect: not_applicable}
      - {set: {'site.aquifers[0].relieved_level_depth': 11.51}, expect: manual}

  1.5/moisture:
    base:
      soils: [{id: a, type: sand_medium}, {id: b, type: sand_fine, moisture: moist}]
      boreholes: [{depth: 20, layers: [{soil: a, bottom: 5}, {soil: b, bottom: 20}]}]
      site: {aquifers: [{level_depth: 4.5, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {'site.aquifers[0].level_depth': 4.4}, expect: manual}
      - {set: {'site.aquifers[0].level_depth': 2, 'soils[0].type': loam}, expect: not_applicable}
      - {set: {'site.aquifers[0].level_depth': 2, 'soils[1].moisture': saturated}, expect: not_applicable}
      - {set: {'site.aquifers[0].level_depth': 2, 'soils[0].type': sandy_loam}, expect: not_applicable,
         why: perched water}
      - {set: {'site.aquifers[0].level_depth': 2, 'soils[0].type': clay}, expect: not_applicable}
      - {set: {site.aquifers: [{level_depth: 4.49, confined: false}, {level_depth: 15, confined: false}]},
         expect: manual}
      - {set: {boreholes: [{layers: [{soil: a, bottom: 5}, {soil: b, bottom: 20}]}, {layers: [{soil: a, bottom: 9},
         {soil: b, bottom: 20}]}]}, expect: pass}

  1.5/sealed:
    base:
      soils: [{id: S, type: sand_fine}, {id: C, type: clay}, {id: L, type: limestone}]
      boreholes: [{id: B, depth: 30, layers: [{soil: C, bottom: 10}, {soil: S, bottom: 20}, {soil: L, bottom: 30}]}]
      site: {aquifers: [{id: A, confined: true, in_karst: false, level_depth: 4}]}
    examples:
      - {expect: pass}
      - {set: {'boreholes[0].layers[0].soil': S, 'boreholes[0].layers[1].soil': C}, expect: manual}
      - {set: {'site.aquifers[0].in_karst': true}, expect: not_applicable}
