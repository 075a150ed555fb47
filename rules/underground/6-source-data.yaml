formulas:
  survey_has_field_tests:
    title: {ru: Выполнены полевые испытания грунтов, en: The soils are tested in the field}
    value: any(w in ['plate', 'pressuremeter', 'cone', 'dynamic_probing'] for w in survey.works)

  laboratory_method_count:
    title: {ru: Число лабораторных методов механических испытаний, en: Number of laboratory methods of mechanical testing}
    value: count(distinct(w for w in survey.works if w in ['shear', 'triaxial', 'uniaxial', 'oedometer']))

  property_source_is_allowed:
    source: {ru: пп. 6.10 и 6.13, en: 6.10 and 6.13}
    title: {ru: Источник характеристики допустим при категории 2 или 3, en: The source of the property is allowed in category 2 or 3}
    parameters:
      origin: {like: 'soils[].strength_source'}
      category: {type: integer, min: 2, max: 3}
    let:
      regional: category == 2 and origin in ['cone_moscow', 'regional_tables']
    valid:
      - holds: regional or origin not in ['cone_moscow', 'cone_other']
        otherwise:
          ru: Характеристика получена только по зондированию, а п. 6.9 прямо разрешает это лишь при категории 1. Достаточно ли этого, решает инженер.
          en: The property comes from cone tests alone, which 6.9 expressly allows only in category 1. An engineer must judge whether that is enough.
    value: origin == 'tests' or regional
    note:
      ru: Московские таблицы для зондирования считаются региональными и допускаются при категории 2 по п. 6.13.
      en: The Moscow tables for cone tests count as regional, which 6.13 allows in category 2.
    examples:
      - {inputs: {origin: tests, category: 3}, expect: true}
      - {inputs: {origin: regional_tables, category: 2}, expect: true}
      - {inputs: {origin: regional_tables, category: 3}, expect: false}
      - {inputs: {origin: cone_moscow, category: 2}, expect: true}
      - {inputs: {origin: cone_moscow, category: 3}, expect: out_of_range}
      - {inputs: {origin: cone_other, category: 2}, expect: out_of_range}
      - {inputs: {origin: tables, category: 2}, expect: false}
      - {inputs: {origin: tests, category: 1}, expect: out_of_range}

clauses:
  - clause: 6.1
    title: {ru: Исходная документация, en: Source documents}
    checks:
      - id: documents
        title:
          ru: Есть задание на проектирование, цифровая модель местности и технические условия
          en: There is a design brief, a terrain model and technical conditions
        basis: declared
        require: "'design_brief' in documents and 'terrain_model' in documents and 'technical_conditions' in documents"
        examples:
          - {set: {documents: [design_brief, terrain_model, technical_conditions]}, expect: pass}
          - {set: {documents: [terrain_model, technical_conditions]}, expect: fail}
          - {set: {documents: [design_brief, technical_conditions]}, expect: fail}
          - {set: {documents: [design_brief, terrain_model]}, expect: fail}
      - id: surveys
        title:
          ru: Есть отчёты о геодезических, геологических, геотехнических и экологических изысканиях
          en: There are geodetic, geological, geotechnical and environmental survey reports
        basis: declared
        require: >-
          'geodetic_survey' in documents and 'geological_survey' in documents and 'geotechnical_survey' in documents
          and 'environmental_survey' in documents
        examples:
          - {set: {documents: [geodetic_survey, geological_survey, geotechnical_survey, environmental_survey]}, expect: pass}
          - {set: {documents: [geological_survey, geotechnical_survey, environmental_survey]}, expect: fail}
          - {set: {documents: [geodetic_survey, geotechnical_survey, environmental_survey]}, expect: fail}
          - {set: {documents: [geodetic_survey, geological_survey, environmental_survey]}, expect: fail}
          - {set: {documents: [geodetic_survey, geological_survey, geotechnical_survey]}, expect: fail}
      - id: inspection
        title: {ru: Обследована застройка в зоне влияния, en: The buildings in the zone of influence are inspected}
        basis: declared
        when: any(mgsn207.neighbour_is_affected(n) for n in neighbours)
        require: "'neighbour_inspection' in documents"
        base: {site: {influence_radius: 30}, neighbours: [{id: N1, distance: 30}, {id: N2, distance: 60}]}
        examples:
          - {set: {documents: [neighbour_inspection]}, expect: pass}
          - {set: {documents: []}, expect: fail}
          - {set: {site.influence_radius: 29}, expect: not_applicable}
      - id: observations
        title: {ru: При опасных процессах есть результаты стационарных наблюдений, en: A site with geological hazards has long-term observations}
        basis: declared
        when: adverse_processes_develop()
        require: "'stationary_observations' in survey.works"
        base: {site: {hazards: [landslide], karst: {hazard: none}}}
        examples:
          - {set: {survey.works: [stationary_observations]}, expect: pass}
          - {set: {survey.works: []}, expect: fail}
          - {set: {site.hazards: []}, expect: not_applicable}
      - id: other_data
        title:
          ru: Получены проекты соседних строек и все технические условия
          en: The designs of works nearby and all technical conditions are obtained
        manual:
          ru: Получены ли проекты объектов, строящихся в зоне влияния, технические условия всех заинтересованных организаций, а при признаках карста — данные наблюдений?
          en: Have the designs of anything being built in the zone of influence, the conditions of every authority concerned and, where karst shows, observations been obtained?

  - clause: 6.2
    title: {ru: Давность исходных данных, en: Age of the source data}
    checks:
      - id: survey_age
        title: {ru: Изысканиям или их актуализации не более трёх лет, en: The survey or its update is at most three years old}
        valid:
          - holds: survey.date <= date
            otherwise: {ru: Документ датирован позже проекта. Проверьте обе даты., en: The document is dated after the design. Check both dates.}
        require: date - survey.date <= 3 year
        note: {ru: Давность считается по календарю на дату проектной документации., en: 'Age goes by the calendar, on the date of the design.'}
        base: {date: '2026-03-01'}
        examples:
          - {set: {survey.date: '2023-03-01'}, expect: pass}
          - {set: {survey.date: '2023-02-28'}, expect: fail}
          - {set: {survey.date: '2026-03-01'}, expect: pass}
          - {set: {survey.date: '2026-03-02'}, expect: manual}
          - {expect: missing}
      - id: terrain_model_age
        title: {ru: Цифровой модели местности не более трёх лет, en: The terrain model is at most three years old}
        valid:
          - holds: survey.terrain_model_date <= date
            otherwise: {ru: Документ датирован позже проекта. Проверьте обе даты., en: The document is dated after the design. Check both dates.}
        require: date - survey.terrain_model_date <= 3 year
        base: {date: '2026-03-01'}
        examples:
          - {set: {survey.terrain_model_date: '2023-03-01'}, expect: pass}
          - {set: {survey.terrain_model_date: '2023-02-28'}, expect: fail}
          - {set: {survey.terrain_model_date: '2026-03-01'}, expect: pass}
          - {set: {survey.terrain_model_date: '2026-03-02'}, expect: manual}
      - id: site_plan_age
        title:
          ru: При мелком заложении цифровой модели ситуации не более года
          en: For shallow works the model of site features is at most a year old
        level: should
        when: not built_by_mining()
        valid:
          - holds: default(survey.site_plan_date, survey.terrain_model_date) <= date
            otherwise: {ru: Документ датирован позже проекта. Проверьте обе даты., en: The document is dated after the design. Check both dates.}
        require: date - default(survey.site_plan_date, survey.terrain_model_date) <= 1 year
        note:
          ru: Мелкое заложение в тексте не определено; к нему отнесено всё, что строится с поверхности. Без отдельной даты берётся дата модели местности.
          en: The text does not define shallow; all that is built from the surface counts. With no date of its own, the terrain model's is used.
        base: {date: '2026-03-01'}
        examples:
          - {set: {survey.site_plan_date: '2025-03-01'}, expect: pass}
          - {set: {survey.site_plan_date: '2025-02-28'}, expect: warn}
          - {set: {survey.site_plan_date: '2026-03-01'}, expect: pass}
          - {set: {survey.site_plan_date: '2026-03-02'}, expect: manual}
          - {set: {survey.terrain_model_date: '2024-03-01'}, expect: warn}
          - {set: {structure.kind: mined}, expect: not_applicable}
      - id: inspection_age
        title:
          ru: Обследованию здания не более трёх лет при состоянии I или II и двух лет при III или IV
          en: A building's inspection is at most three years old in condition I or II, and two in III or IV
        for: n in neighbours
        valid:
          - holds: n.inspection_date <= date
            otherwise: {ru: Документ датирован позже проекта. Проверьте обе даты., en: The document is dated after the design. Check both dates.}
        require: date - n.inspection_date <= (3 year if n.condition in ['I', 'II'] else 2 year)
        note:
          ru: Категория IV включает IV*. Проверяется каждое указанное в проекте здание.
          en: Condition IV includes IV*. Every listed building is checked.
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
      - id: current
        title: {ru: Исходные данные актуальны, en: The source data are current}
        manual:
          ru: Проверено ли до начала проектирования, что данные не устарели, и определялась ли заново категория состояния зданий при актуализации обследований?
          en: Were the data checked to be current before design began, and was each building's condition found afresh when an inspection was updated?

  - clause: 6.3
    title: {ru: Нормы на изыскания, en: Survey codes}
    checks:
      - id: codes
        title: {ru: Изыскания отвечают нормам, en: The survey meets the codes}
        manual:
          ru: Отвечают ли изыскания СП 47.13330 и стандартам на испытания, названия грунтов — ГОСТ 25100, а задание и программа — сводам правил для этого вида сооружений?
          en: Does the survey meet СП 47.13330 and the test standards, do soil names follow ГОСТ 25100, and do the brief and programme follow the codes for this kind of structure?

  - clause: 6.4
    title: {ru: Планирование изысканий, en: Planning the survey}
    checks:
      - id: planning
        title: {ru: Изыскания учитывают строительство и эксплуатацию, en: The survey serves both construction and service}
        manual:
          ru: Спланированы ли изыскания под нужды и строительства, и эксплуатации?
          en: Was the survey planned for the needs of both construction and service?

  - clause: 6.5
    title: {ru: История площадки, en: History of the site}
    checks:
      - id: history
        title: {ru: До изысканий изучена история площадки, en: The site's history is studied before the survey}
        manual:
          ru: Выявлены ли по истории участка и его окрестностей погребённый рельеф, загрязнения, старые и действующие подземные сооружения и сети?
          en: Was the history of the site and its surroundings searched for buried relief, contamination, and old or working underground structures and utilities?

  - clause: 6.6
    title: {ru: Задание и программа изысканий, en: Survey brief and programme}
    checks:
      - id: programme
        title: {ru: Есть задание на изыскания и их программа, en: The survey has a brief and a programme}
        basis: declared
        require: "'survey_brief' in documents and 'survey_programme' in documents"
        examples:
          - {set: {documents: [survey_brief, survey_programme]}, expect: pass}
          - {set: {documents: [survey_programme]}, expect: fail}
          - {set: {documents: [survey_brief]}, expect: fail}
      - id: extent
        title: {ru: Объём и методы изысканий отвечают категории, en: The extent and methods of the survey suit the category}
        manual:
          ru: Назначены ли объём и методы исследований для окончательно принятой геотехнической категории?
          en: Were the extent and methods of the survey set for the geotechnical category finally adopted?

  - clause: 6.7
    title: {ru: Изыскания за границами площадки, en: Survey beyond the site}
    checks:
      - id: beyond_site
        title: {ru: Изыскания при необходимости выходят за границы площадки, en: The survey goes beyond the site where needed}
        manual:
          ru: Выполнены ли изыскания за границами площадки там, где этого требует СП 22.13330?
          en: Does the survey extend beyond the site where СП 22.13330 calls for it?

  - clause: 6.8
    title: {ru: Участие проектировщика в изысканиях, en: The designer's part in the survey}
    checks:
      - id: category_3
        title:
          ru: При категории 3 геотехник проекта участвует в составлении задания и согласует программу изысканий
          en: In category 3 the geotechnical designer helps with the survey brief and approves the programme
        basis: declared
        when: structure.geotechnical_category == 3
        require: "'survey_brief_approval' in documents and 'survey_programme_approval' in documents"
        note: {ru: Участием в составлении задания считается его согласование., en: Approval of the brief counts as helping to write it.}
        base: {structure: {geotechnical_category: 3}}
        examples:
          - {set: {documents: [survey_brief_approval, survey_programme_approval]}, expect: pass}
          - {set: {documents: [survey_programme_approval]}, expect: fail}
          - {set: {documents: [survey_brief_approval]}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - id: category_2
        title:
          ru: При категории 2 геотехник проекта участвует в составлении задания и согласует программу изысканий
          en: In category 2 the geotechnical designer helps with the survey brief and approves the programme
        level: should
        basis: declared
        when: structure.geotechnical_category == 2
        require: "'survey_brief_approval' in documents and 'survey_programme_approval' in documents"
        note: {ru: Участием в составлении задания считается его согласование., en: Approval of the brief counts as helping to write it.}
        base: {structure: {geotechnical_category: 2}}
        examples:
          - {set: {documents: [survey_brief_approval, survey_programme_approval]}, expect: pass}
          - {set: {documents: [survey_programme_approval]}, expect: warn}
          - {set: {documents: [survey_brief_approval]}, expect: warn}
          - {set: {structure.geotechnical_category: 3}, expect: not_applicable}

  - clause: 6.9
    title: {ru: Характеристики грунтов при категории 1, en: Soil properties in category 1}
    informative:
      ru: Разрешает при категории 1 архивные данные, таблицы и зондирование. Поэтому п. 6.10 к ней не применяется.
      en: Lets category 1 use earlier surveys, tables and soundings, so 6.10 does not apply to it.

  - clause: 6.10
    title: {ru: Испытания грунтов при категориях 2 и 3, en: Soil tests in categories 2 and 3}
    checks:
      - id: tests
        title: {ru: Грунты испытаны в поле и в лаборатории, en: The soils are tested in the field and the laboratory}
        basis: declared
        when: structure.geotechnical_category >= 2
        require: survey_has_field_tests() and laboratory_method_count() >= 1
        note: {ru: На категорию 3 пункт распространён по п. 6.11., en: Clause 6.11 extends this to category 3.}
        examples:
          - {set: {survey.works: [plate, shear]}, expect: pass}
          - {set: {survey.works: [pressuremeter, triaxial]}, expect: pass}
          - {set: {survey.works: [cone, uniaxial]}, expect: pass}
          - {set: {survey.works: [dynamic_probing, oedometer]}, expect: pass}
          - {set: {survey.works: [cone]}, expect: fail}
          - {set: {survey.works: [shear]}, expect: fail}
          - {set: {survey.works: [], structure.geotechnical_category: 3}, expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: modulus
        title: {ru: Модуль деформации получен из испытаний, en: The deformation modulus comes from tests}
        basis: declared
        for: s in soils
        when: >-
          structure.geotechnical_category >= 2 and s.type != 'topsoil' and (s.modulus_source != 'none' or given(s.modulus)
          or mgsn207.soil_carries_foundation(s))
        require: property_source_is_allowed(s.modulus_source, structure.geotechnical_category)
        note:
          ru: Характеристика может не назначаться только грунту, на который не опирается фундамент.
          en: A property may be left unassigned only for a soil on which no foundation bears.
        base: {soils: [{id: a, type: loam, modulus_source: none}], foundations: []}
        examples:
          - {expect: not_applicable}
          - {set: {'soils[0].modulus_source': tests}, expect: pass}
          - {set: {'soils[0].modulus_source': archive}, expect: fail}
          - {set: {'soils[0].modulus_source': cone_other}, expect: manual}
          - {set: {'soils[0].modulus_source': regional_tables, structure.geotechnical_category: 3}, expect: fail}
          - {set: {'soils[0].modulus_source': tables, structure.geotechnical_category: 1}, expect: not_applicable}
          - {set: {'soils[0].modulus_source': tables, 'soils[0].type': topsoil}, expect: not_applicable}
          - {set: {foundations: [{type: raft, soil: a}]}, expect: fail}
          - {set: {'soils[0].modulus': 20}, expect: fail}
      - id: strength
        title: {ru: Прочностные характеристики получены из испытаний, en: The strength properties come from tests}
        basis: declared
        for: s in soils
        when: >-
          structure.geotechnical_category >= 2 and s.type != 'topsoil' and (s.strength_source != 'none'
          or given(s.friction_angle) or given(s.cohesion) or mgsn207.soil_carries_foundation(s))
        require: property_source_is_allowed(s.strength_source, structure.geotechnical_category)
        note:
          ru: Характеристика может не назначаться только грунту, на который не опирается фундамент.
          en: A property may be left unassigned only for a soil on which no foundation bears.
        base: {soils: [{id: a, type: loam, strength_source: none}], foundations: []}
        examples:
          - {expect: not_applicable}
          - {set: {'soils[0].strength_source': tests}, expect: pass}
          - {set: {'soils[0].strength_source': archive}, expect: fail}
          - {set: {'soils[0].strength_source': cone_other}, expect: manual}
          - {set: {'soils[0].strength_source': regional_tables, structure.geotechnical_category: 3}, expect: fail}
          - {set: {'soils[0].strength_source': tables, structure.geotechnical_category: 1}, expect: not_applicable}
          - {set: {'soils[0].strength_source': tables, 'soils[0].type': topsoil}, expect: not_applicable}
          - {set: {foundations: [{type: raft, soil: a}]}, expect: fail}
          - {set: {'soils[0].friction_angle': 20}, expect: fail}
          - {set: {'soils[0].cohesion': 20}, expect: fail}

  - clause: 6.11
    title: {ru: Дополнительные исследования при категории 3, en: Further studies in category 3}
    checks:
      - id: specific_soils
        title: {ru: Изучены состав и свойства специфических грунтов, en: The composition and properties of problem soils are studied}
        basis: declared
        when: structure.geotechnical_category == 3 and any(mgsn207.soil_is_specific(s) for s in soils)
        require: "'specific_soils' in survey.works"
        note:
          ru: Своего перечня специфических грунтов в тексте нет; взят перечень п. 5.14 МГСН 2.07-01.
          en: The text has no list of problem soils; that of МГСН 2.07-01, 5.14 is used.
        base: {structure: {geotechnical_category: 3}, soils: [{id: a, type: fill}, {id: b, type: gravel}]}
        examples:
          - {set: {survey.works: [specific_soils]}, expect: pass}
          - {set: {survey.works: []}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
          - {set: {'soils[0].type': gravel}, expect: not_applicable}
      - id: hazards
        title: {ru: Исследованы опасные геологические процессы, en: The geological hazards are studied}
        basis: declared
        when: structure.geotechnical_category == 3 and mgsn207.site_has_geological_hazard()
        require: "'hazard_study' in survey.works"
        base: {structure: {geotechnical_category: 3}, site: {hazards: [], karst: {hazard: potential}}}
        examples:
          - {set: {survey.works: [hazard_study]}, expect: pass}
          - {set: {survey.works: []}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
          - {set: {site.karst.hazard: none}, expect: not_applicable}
      - id: special_works
        title:
          ru: Выполнены опытно-фильтрационные работы и стационарные наблюдения
          en: There are field permeability tests and long-term observations
        basis: declared
        when: structure.geotechnical_category == 3
        require: "'pumping_tests' in survey.works and 'stationary_observations' in survey.works"
        note:
          ru: Оба вида работ считаются обязательными; задание и программа определяют их объём.
          en: Both are read as binding; the brief and the programme set their extent.
        base: {structure: {geotechnical_category: 3}}
        examples:
          - {set: {survey.works: [pumping_tests, stationary_observations]}, expect: pass}
          - {set: {survey.works: [stationary_observations]}, expect: fail}
          - {set: {survey.works: [pumping_tests]}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - id: programme
        title: {ru: Выполнены прочие специальные исследования, en: The other special studies are done}
        when: structure.geotechnical_category == 3
        manual:
          ru: Выполнены ли все специальные работы по заданию и программе, и изучены ли просадочные, засолённые и элювиальные грунты, если они есть?
          en: Is all the special work of the brief and programme done, and are any collapsible, saline or residual soils studied?
        examples:
          - {expect: not_applicable}
          - {set: {structure.geotechnical_category: 3}, expect: manual}

  - clause: 6.12
    title: {ru: Сочетание методов испытаний, en: Combining test methods}
    checks:
      - id: combined
        title:
          ru: Полевые испытания сочетаются не менее чем с двумя лабораторными методами
          en: Field tests are combined with at least two laboratory methods
        basis: declared
        when: structure.geotechnical_category >= 2
        require: survey_has_field_tests() and laboratory_method_count() >= 2
        note:
          ru: Методы считаются по изысканиям в целом. Поэтому послабление п. 6.13 для отдельных грунтов эту проверку не отменяет.
          en: Methods are counted over the whole survey, so the relief of 6.13 for particular soils does not lift this check.
        examples:
          - {set: {survey.works: [cone, shear, oedometer]}, expect: pass}
          - {set: {survey.works: [cone, shear]}, expect: fail}
          - {set: {survey.works: [triaxial, shear]}, expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: statistics
        title: {ru: Результаты испытаний обработаны статистически, en: The test results are processed statistically}
        basis: declared
        when: structure.geotechnical_category >= 2
        require: "'statistics' in survey.works"
        examples:
          - {set: {survey.works: [statistics]}, expect: pass}
          - {set: {survey.works: []}, expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: by_method
        title: {ru: Результаты разных методов не смешаны, en: The results of different methods are kept apart}
        when: structure.geotechnical_category >= 2
        manual:
          ru: Обработаны ли результаты по ГОСТ 20522 отдельно для каждого метода, назван ли в отчёте метод для каждого значения и выбрал ли проектировщик значения под свои модели?
          en: Is each method processed separately by ГОСТ 20522, does the report name the method behind each value, and did the designer choose values to suit the models?
        examples:
          - {expect: manual}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  - clause: 6.13
    title: {ru: Региональные таблицы, en: Regional tables}
    checks:
      - id: experience
        title: {ru: Региональные таблицы подкреплены опытом изысканий, en: Regional tables are backed by survey experience}
        when: >-
          structure.geotechnical_category == 2
          and any(o in ['cone_moscow', 'regional_tables'] for s in soils if s.type != 'topsoil' for o in [s.strength_source, s.modulus_source])
        manual:
          ru: Типичны ли для региона грунты, свойства которых взяты по региональным таблицам, и есть ли сопоставимый опыт изысканий?
          en: Are the soils that take properties from regional tables typical of the region, and is there comparable survey experience?
        note:
          ru: При категории 1 таблицы разрешены п. 6.9, при категории 3 их отклоняет п. 6.10.
          en: In category 1 tables are allowed by 6.9, and in category 3 refused by 6.10.
        base: {soils: [{id: a, type: loam, strength_source: tests, modulus_source: tests}, {id: b, type: topsoil}]}
        examples:
          - {expect: not_applicable}
          - {set: {'soils[0].strength_source': regional_tables}, expect: manual}
          - {set: {'soils[0].modulus_source': cone_moscow}, expect: manual}
          - {set: {'soils[0].modulus_source': cone_moscow, structure.geotechnical_category: 3}, expect: not_applicable}

  - clause: 6.14
    title: {ru: Прочность глинистых грунтов, en: Strength of clayey soils}
    checks:
      - id: drained
        title: {ru: Для глинистого грунта определена дренированная прочность, en: The drained strength of a clayey soil is determined}
        basis: declared
        for: s in soils
        when: mgsn207.soil_is_clayey(s) and not (given(survey.waived_strengths) and 'drained' in survey.waived_strengths)
        require: "'drained' in s.strength_tests"
        base: {soils: [{id: a, type: loam, strength_tests: [undrained]}]}
        examples:
          - {expect: fail}
          - {set: {'soils[0].strength_tests': [drained]}, expect: pass}
          - {set: {survey.waived_strengths: [drained]}, expect: not_applicable}
          - {set: {survey.waived_strengths: [undrained]}, expect: fail}
          - {set: {'soils[0].type': sand_fine}, expect: not_applicable}
          - {set: {'soils[0].strength_tests': null}, expect: missing}
      - id: undrained
        title: {ru: Для глинистого грунта определена недренированная прочность, en: The undrained strength of a clayey soil is determined}
        basis: declared
        for: s in soils
        when: mgsn207.soil_is_clayey(s) and not (given(survey.waived_strengths) and 'undrained' in survey.waived_strengths)
        require: "'undrained' in s.strength_tests"
        base: {soils: [{id: a, type: loam, strength_tests: [drained]}]}
        examples:
          - {expect: fail}
          - {set: {'soils[0].strength_tests': [undrained]}, expect: pass}
          - {set: {survey.waived_strengths: [undrained]}, expect: not_applicable}
          - {set: {survey.waived_strengths: [drained]}, expect: fail}
          - {set: {'soils[0].type': sand_fine}, expect: not_applicable}
          - {set: {'soils[0].strength_tests': null}, expect: missing}

  - clause: 6.15
    title: {ru: Трещиноватые скальные грунты, en: Fissured rock}
    checks:
      - id: rock_mass
        title: {ru: 'Определены свойства и образца, и массива', en: Both the intact rock and the mass are characterised}
        when: any(s.type in ['limestone', 'dolomite', 'chalk', 'marl', 'gypsum', 'anhydrite', 'rock_salt', 'rock'] for s in soils)
        manual:
          ru: Если скальные грунты трещиноваты, получены ли по программе изысканий их свойства и в образце, и в массиве?
          en: If the rock is fissured, did the survey programme give its properties both in the sample and in the mass?
        base: {soils: [{id: a, type: loam}, {id: b, type: clay}]}
        examples:
          - {expect: not_applicable}
          - {set: {'soils[0].type': limestone}, expect: manual}
          - {set: {'soils[0].type': dolomite}, expect: manual}
          - {set: {'soils[0].type': chalk}, expect: manual}
          - {set: {'soils[0].type': marl}, expect: manual}
          - {set: {'soils[0].type': gypsum}, expect: manual}
          - {set: {'soils[0].type': anhydrite}, expect: manual}
          - {set: {'soils[0].type': rock_salt}, expect: manual}
          - {set: {'soils[0].type': rock}, expect: manual}

  - clause: 6.16
    title: {ru: Чувствительность грунтов, en: Sensitivity of the soils}
    checks:
      - id: sensitivity
        title: {ru: Учтена чувствительность грунтов, en: The sensitivity of the soils is allowed for}
        manual:
          ru: Учтено ли, как на свойства грунтов влияют климат, изменение напряжений, замачивание и химические воздействия?
          en: Do the soil properties allow for climate, changes of stress, wetting and chemical action?
