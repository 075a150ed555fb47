examples_of:
  6.1/documents:
    examples:
      - {set: {documents: [design_brief, terrain_model, technical_conditions]}, expect: pass}
      - {set: {documents: [terrain_model, technical_conditions]}, expect: fail}
      - {set: {documents: [design_brief, technical_conditions]}, expect: fail}
      - {set: {documents: [design_brief, terrain_model]}, expect: fail}

  6.1/surveys:
    examples:
      - set: {documents: [geodetic_survey, geological_survey, geotechnical_survey, environmental_survey]}
        expect: pass
      - {set: {documents: [geological_survey, geotechnical_survey, environmental_survey]}, expect: fail}
      - {set: {documents: [geodetic_survey, geotechnical_survey, environmental_survey]}, expect: fail}
      - {set: {documents: [geodetic_survey, geological_survey, environmental_survey]}, expect: fail}
      - {set: {documents: [geodetic_survey, geological_survey, geotechnical_survey]}, expect: fail}

  6.1/inspection:
    base: {site: {influence_radius: 30}, neighbours: [{id: N1, distance: 30}, {id: N2, distance: 60}]}
    examples:
      - {set: {documents: [neighbour_inspection]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {site.influence_radius: 29}, expect: not_applicable}

  6.1/observations:
    base: {site: {hazards: [landslide], karst: {hazard: none}}}
    examples:
      - {set: {survey.works: [stationary_observations]}, expect: pass}
      - {set: {survey.works: []}, expect: fail}
      - {set: {site.hazards: []}, expect: not_applicable}

  6.2/survey_age:
    base: {date: '2026-03-01'}
    examples:
      - {set: {survey.date: '2023-03-01'}, expect: pass}
      - {set: {survey.date: '2023-02-28'}, expect: fail}
      - {set: {survey.date: '2026-03-01'}, expect: pass}
      - {set: {survey.date: '2026-03-02'}, expect: manual}
      - {expect: missing}

  6.2/terrain_model_age:
    base: {date: '2026-03-01'}
    examples:
      - {set: {survey.terrain_model_date: '2023-03-01'}, expect: pass}
      - {set: {survey.terrain_model_date: '2023-02-28'}, expect: fail}
      - {set: {survey.terrain_model_date: '2026-03-01'}, expect: pass}
      - {set: {survey.terrain_model_date: '2026-03-02'}, expect: manual}

  6.2/site_plan_age:
    base: {date: '2026-03-01'}
    examples:
      - {set: {survey.site_plan_date: '2025-03-01'}, expect: pass}
      - {set: {survey.site_plan_date: '2025-02-28'}, expect: warn}
      - {set: {survey.site_plan_date: '2026-03-01'}, expect: pass}
      - {set: {survey.site_plan_date: '2026-03-02'}, expect: manual}
      - {set: {survey.terrain_model_date: '2024-03-01'}, expect: warn}
      - {set: {structure.kind: mined, tunnel.shallow: false}, expect: not_applicable}
      - {set: {structure.kind: mined, tunnel.shallow: true, survey.site_plan_date: '2025-02-28'}, expect: warn}

  6.2/inspection_age:
    base: {date: '2026-03-01', neighbours: [{id: N1, condition: II, inspection_date: '2023-09-01'}]}
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].condition': I}, expect: pass}
      - {set: {'neighbours[0].condition': III}, expect: fail}
      - {set: {'neighbours[0].condition': IV}, expect: fail}
      - {set: {'neighbours[0].condition': IV*}, expect: fail}
      - {set: {'neighbours[0].inspection_date': '2023-03-01'}, expect: pass}
      - {set: {'neighbours[0].inspection_date': '2023-02-28'}, expect: fail}
      - {set: {'neighbours[0].inspection_date': '2026-03-01'}, expect: pass}
      - {set: {'neighbours[0].inspection_date': '2026-03-02'}, expect: manual}
      - {set: {'neighbours[0].inspection_date': '2024-03-01', 'neighbours[0].condition': III}, expect: pass}
      - {set: {'neighbours[0].inspection_date': '2024-02-28', 'neighbours[0].condition': III}, expect: fail}
      - {set: {neighbours: [{id: N1, distance: 30}], site.influence_radius: 30}, expect: missing}
      - {set: {neighbours: [{id: N1, distance: 31}], site.influence_radius: 30}, expect: not_applicable}

  6.6/programme:
    examples:
      - {set: {documents: [survey_brief, survey_programme]}, expect: pass}
      - {set: {documents: [survey_programme]}, expect: fail}
      - {set: {documents: [survey_brief]}, expect: fail}

  6.8/category_3:
    base: {structure: {geotechnical_category: 3}}
    examples:
      - {set: {documents: [survey_brief_approval, survey_programme_approval]}, expect: pass}
      - {set: {documents: [survey_programme_approval]}, expect: fail}
      - {set: {documents: [survey_brief_approval]}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  6.8/category_2:
    base: {structure: {geotechnical_category: 2}}
    examples:
      - {set: {documents: [survey_brief_approval, survey_programme_approval]}, expect: pass}
      - {set: {documents: [survey_programme_approval]}, expect: warn}
      - {set: {documents: [survey_brief_approval]}, expect: warn}
      - {set: {structure.geotechnical_category: 3}, expect: not_applicable}
