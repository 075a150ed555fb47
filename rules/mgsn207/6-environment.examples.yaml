examples_of:
  6.1/forecast:
    examples:
      - {given: {documents: [environmental_forecast]}, expect: pass}
      - {given: {documents: []}, expect: fail}

  6.2/landslide:
    base: {site: {hazards: [landslide], protection: [landslide]}}
    examples:
      - {expect: pass}
      - {set: {site.protection: []}, expect: fail}
      - {set: {site.hazards: []}, expect: not_applicable}

  6.2/water:
    base: {site: {hazards: [waterlogging], protection: [water]}}
    examples:
      - {expect: pass}
      - {set: {site.protection: []}, expect: fail}
      - {set: {site.hazards: []}, expect: not_applicable}

  6.2/karst:
    base: {site: {karst: {hazard: potential}}, karst_design: {measures: [structural]}}
    examples:
      - {expect: pass}
      - {set: {karst_design.measures: []}, expect: fail}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  6.2/contaminated_spoil:
    base: {site: {hazards: [contaminated_soil], protection: [contaminated_spoil]}}
    examples:
      - {expect: pass}
      - {set: {site.protection: []}, expect: fail}
      - {set: {site.hazards: []}, expect: not_applicable}

  6.2/soil_pollution:
    base: {site: {hazards: [contaminated_soil], protection: [soil_pollution]}}
    examples:
      - {expect: pass}
      - {set: {site.protection: []}, expect: fail}
      - {set: {site.hazards: []}, expect: not_applicable}
      - {set: {site.hazards: [polluted_runoff]}, expect: pass}

  6.2/topsoil:
    base: {soils: [{id: a, type: topsoil}, {id: b, type: loam}], site: {protection: [topsoil]}}
    examples:
      - {expect: pass}
      - {set: {site.protection: []}, expect: fail}
      - {set: {'soils[0].type': fill}, expect: not_applicable}

  6.2/radon:
    base: {site: {hazards: [radon], protection: [radon]}}
    examples:
      - {expect: pass}
      - {set: {site.protection: []}, expect: fail}
      - {set: {site.hazards: []}, expect: not_applicable}

  6.4/runoff:
    base: {site: {hazards: [polluted_runoff], protection: [polluted_runoff]}}
    examples:
      - {expect: pass}
      - {set: {site.protection: []}, expect: fail}
      - {set: {site.hazards: []}, expect: not_applicable}

  6.5/cutoff:
    base:
      {cutoffs: [], site: {aquifers: [{id: W1}]}, excavations: [{id: E1, wall: diaphragm}, {id: E2, wall: none}]}
    examples:
      - {expect: manual}
      - {set: {site.aquifers: []}, expect: not_applicable}
      - {set: {'excavations[0].wall': soldier_piles}, expect: not_applicable}
      - {set: {'excavations[0].wall': bored_piles, 'excavations[0].spaced_piles': true}, expect: not_applicable}
      - {set: {'excavations[0].wall': bored_piles, 'excavations[0].spaced_piles': false}, expect: manual}
      - {set: {'excavations[0].wall': bored_piles}, expect: manual}
      - {set: {'excavations[0].spaced_piles': true}, expect: manual}
      - {set: {excavations: [], cutoffs: [{id: C1}]}, expect: manual}

  6.6/monitoring:
    examples:
      - {given: {documents: [environmental_monitoring]}, expect: pass}
      - {given: {documents: []}, expect: fail}
