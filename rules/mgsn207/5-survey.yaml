formulas:
  soil_is_sand:
    title: {ru: Грунт — песок, en: The soil is a sand}
    parameters:
      s: {item: soils}
    value: s.type in ['sand_gravelly', 'sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty']

  soil_is_clayey:
    title: {ru: Грунт глинистый, en: The soil is clayey}
    parameters:
      s: {item: soils}
    value: s.type in ['sandy_loam', 'loam', 'clay']

  soil_is_organic:
    title: {ru: Грунт органический или органо-минеральный, en: The soil is organic or organo-mineral}
    parameters:
      s: {item: soils}
    value: s.type in ['peat', 'mud'] or ((soil_is_sand(s) or soil_is_clayey(s)) and 'organic' in s.special)

  soil_is_specific:
    source: п. 5.14
    title: {ru: Грунт относится к специфическим, en: The soil is a problem soil}
    parameters:
      s: {item: soils}
    value: >-
      s.type == 'fill' or soil_is_organic(s) or (soil_is_sand(s) and s.density == 'loose')
      or (soil_is_clayey(s) and (s.consistency in ['very_soft', 'liquid'] or 'swelling' in s.special or 'frost_heaving' in s.special))

  soil_is_above_foundations:
    title: {ru: Грунт целиком залегает выше подошвы фундаментов, en: The soil lies wholly above the foundations}
    parameters:
      s: {item: soils}
    let:
      bottoms: '[l.bottom for b in boreholes for l in b.layers if l.soil == s]'
    value: count(foundations) > 0 and count(bottoms) > 0 and max(bottoms) <= min(f.depth for f in foundations)

  soil_carries_foundation:
    title: {ru: На грунт опирается фундамент, en: A foundation bears on the soil}
    parameters:
      s: {item: soils}
    value: >-
      any(f.soil == s for f in foundations if f.type != 'piles')
      or any(f.piles.tip_soil == s for f in foundations if foundation_is_piled(f))

  foundation_is_piled:
    title: {ru: Фундамент свайный или свайно-плитный, en: The foundation has piles}
    parameters:
      f: {item: foundations}
    value: f.type in ['piles', 'piled_raft']

  soil_can_bear_piles:
    source: п. 5.10
    title: {ru: Грунт пригоден как несущий слой для свай, en: The soil is a fit bearing layer for piles}
    parameters:
      s: {item: soils}
    valid:
      - holds: s.type != 'gravel'
        otherwise: {ru: Крупнообломочные грунты в п. 5.10 не названы; их пригодность оценивает инженер., en: Clause 5.10 does not name gravels; an engineer must judge them.}
      - holds: not soil_is_clayey(s) or s.consistency != 'plastic'
        otherwise: {ru: Пластичная супесь может быть и прочнее и слабее тугопластичного грунта; её пригодность оценивает инженер., en: A plastic sandy loam may be stiffer or softer than a stiff soil; an engineer must judge it.}
    value: >-
      s.density != 'loose' if soil_is_sand(s)
      else s.consistency in ['hard', 'semi_hard', 'stiff'] if soil_is_clayey(s)
      else s.type not in ['fill', 'topsoil', 'peat', 'mud']

  site_has_geological_hazard:
    source: п. 5.15
    title: {ru: На площадке есть опасные геологические процессы, en: The site has geological hazards}
    value: >-
      site.karst.hazard != 'none'
      or any(h in ['landslide', 'waterlogging', 'erosion', 'crustal_movement', 'man_made_changes'] for h in site.hazards)

clauses:
  - clause: 5.1
    title: {ru: Нормы на изыскания, en: Survey codes}
    checks:
      - id: codes
        title: {ru: Изыскания отвечают федеральным нормам, en: The survey meets the federal codes}
        manual:
          ru: Отвечают ли изыскания, в том числе число и расположение выработок, СНиП 11-02 и СП 11-105, а наименования грунтов — ГОСТ 25100?
          en: Does the survey, including the number and layout of boreholes, meet СНиП 11-02 and СП 11-105, and are the soils classified by ГОСТ 25100?

  - clause: 5.2
    title: {ru: Инженерно-экологические изыскания, en: Environmental survey}
    checks:
      - id: environmental
        title:
          ru: Определены радиоактивное, химическое и бактериологическое загрязнение и радоноопасность
          en: Radioactive, chemical and bacterial contamination and radon are surveyed
        basis: declared
        require: >-
          'radioactivity' in survey.works and 'toxic_chemicals' in survey.works and 'bacteria' in survey.works and 'radon' in survey.works
        examples:
          - {given: {survey: {works: [radioactivity, toxic_chemicals, bacteria, radon]}}, expect: pass}
          - {given: {survey: {works: [radioactivity, toxic_chemicals, bacteria]}}, expect: fail}
          - {given: {survey: {works: [toxic_chemicals, bacteria, radon]}}, expect: fail}

  - clause: 5.3
    title: {ru: Техническое задание, en: Survey brief}
    checks:
      - id: brief
        title: {ru: Изыскания выполнены по техническому заданию заказчика, en: The survey follows a brief from the client}
        basis: declared
        require: "'survey_brief' in documents"
        examples:
          - {given: {documents: [survey_brief]}, expect: pass}
          - {given: {documents: []}, expect: fail}

  - clause: 5.4
    title: {ru: Архивные материалы и согласование задания, en: Earlier surveys and approval of the brief}
    checks:
      - id: archive
        title: {ru: Использованы изыскания прошлых лет, en: Earlier surveys are used}
        basis: declared
        require: "'archive_review' in survey.works"
        examples:
          - {given: {survey: {works: [archive_review]}}, expect: pass}
          - {given: {survey: {works: []}}, expect: fail}
      - id: archive_age
        title: {ru: Учтена давность архивных данных, en: The age of earlier data is allowed for}
        when: "'archive_review' in survey.works"
        manual:
          ru: Учтено ли, что со времени прежних изысканий подземные воды и свойства грунтов могли измениться?
          en: Is it allowed for that groundwater and soils may have changed since the earlier surveys?
        examples:
          - {given: {survey: {works: [archive_review]}}, expect: manual}
          - {given: {survey: {works: []}}, expect: not_applicable}
      - id: approval
        title: {ru: Задание согласовано проектировщиком фундаментов, en: The foundation designer has approved the brief}
        basis: declared
        require: "'survey_brief_approval' in documents"
        examples:
          - {given: {documents: [survey_brief_approval]}, expect: pass}
          - {given: {documents: [survey_brief]}, expect: fail}

  - clause: 5.5
    title: {ru: Программа изысканий, en: Survey programme}
    checks:
      - id: programme
        title: {ru: Программа изысканий учитывает геотехническую категорию, en: The survey programme reflects the geotechnical category}
        manual:
          ru: Составлена ли программа изысканий, включая методы испытаний, для окончательно принятой геотехнической категории?
          en: Was the survey programme, with its test methods, drawn up for the geotechnical category finally adopted?

  - clause: 5.6
    title: {ru: Характеристики грунтов при категории 1, en: Soil properties in category 1}
    informative:
      ru: Разрешает при категории 1 обойтись архивными данными, таблицами и зондированием. Это учтено в п. 5.7, а значения по зондированию проверяются по приложению Б.
      en: Lets category 1 rely on earlier surveys, tables and cone tests. Clause 5.7 exempts it, and values from cone tests are checked under appendix Б.

  - clause: 5.7
    title: {ru: Испытания грунтов при категориях 2 и 3, en: Soil tests in categories 2 and 3}
    checks:
      - id: field_tests
        title: {ru: 'Выполнены полевые испытания: штампом, прессиометром или зондированием', en: 'There are field tests by plate, pressuremeter or sounding'}
        basis: declared
        when: structure.geotechnical_category >= 2
        require: any(w in ['plate', 'pressuremeter', 'cone', 'dynamic_probing'] for w in survey.works)
        note: &menu
          ru: Перечни методов прочитаны как выбор. Нужен хотя бы один полевой и один лабораторный метод испытаний, а также состав грунтов и воды.
          en: The lists of methods are read as a choice. One field and one laboratory method at least are needed, with the composition of the soils and water.
        examples:
          - {given: {survey: {works: [plate, shear]}}, expect: pass}
          - {given: {survey: {works: [pressuremeter]}}, expect: pass}
          - {given: {survey: {works: [cone]}}, expect: pass}
          - {given: {survey: {works: [dynamic_probing]}}, expect: pass}
          - {given: {survey: {works: [shear]}}, expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: laboratory_tests
        title: {ru: Выполнены лабораторные испытания на срез или сжатие, en: There are laboratory shear or compression tests}
        basis: declared
        when: structure.geotechnical_category >= 2
        require: any(w in ['shear', 'triaxial', 'uniaxial', 'oedometer'] for w in survey.works)
        note: *menu
        examples:
          - {given: {survey: {works: [plate, shear]}}, expect: pass}
          - {given: {survey: {works: [triaxial]}}, expect: pass}
          - {given: {survey: {works: [uniaxial]}}, expect: pass}
          - {given: {survey: {works: [oedometer]}}, expect: pass}
          - {given: {survey: {works: [cone]}}, expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: composition
        title: {ru: Определён состав грунтов и подземных вод, en: The composition of the soils and groundwater is determined}
        basis: declared
        when: structure.geotechnical_category >= 2
        require: "'soil_composition' in survey.works and ('water_composition' in survey.works or count(site.aquifers) == 0)"
        base: {survey: {works: [soil_composition]}, site: {aquifers: [{id: W1}]}}
        examples:
          - {expect: fail}
          - {set: {survey.works: [soil_composition, water_composition]}, expect: pass}
          - {set: {survey.works: [water_composition]}, expect: fail}
          - {set: {site.aquifers: []}, expect: pass}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: statistics
        title: {ru: Нормативные и расчётные значения получены статистической обработкой, en: Characteristic and design values come from statistics}
        basis: declared
        when: structure.geotechnical_category >= 2
        require: "'statistics' in survey.works"
        examples:
          - {given: {survey: {works: [statistics]}}, expect: pass}
          - {given: {survey: {works: []}}, expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: modulus
        title: {ru: Модуль деформации получен из испытаний, en: The deformation modulus comes from tests}
        basis: declared
        for: s in soils
        when: >-
          structure.geotechnical_category >= 2 and s.type != 'topsoil'
          and (s.modulus_source != 'none' or given(s.modulus) or soil_carries_foundation(s))
        require: s.modulus_source in ['tests', 'cone_moscow', 'cone_other']
        note: &unassigned
          ru: Зондирование считается непосредственным испытанием. Характеристика может не назначаться только грунту, на который не опирается фундамент.
          en: A cone test counts as a direct test. A property may be left unassigned only for a soil on which no foundation bears.
        base:
          soils: [{id: a, type: loam, modulus_source: tests}, {id: b, type: topsoil}]
          foundations: [{id: F1, type: raft, soil: b}, {id: F2, type: piles, piles: {tip_soil: b}}, {id: F3, type: piled_raft, soil: b, piles: {tip_soil: b}}]
        examples:
          - {expect: pass}
          - {set: {'soils[0].modulus_source': cone_moscow}, expect: pass}
          - {set: {'soils[0].modulus_source': cone_other}, expect: pass}
          - {set: {'soils[0].modulus_source': tables}, expect: fail}
          - {set: {'soils[0].modulus_source': none}, expect: not_applicable}
          - {set: {'soils[0].modulus_source': none, 'soils[0].modulus': 20}, expect: fail}
          - {set: {'soils[0].modulus_source': none, 'foundations[0].soil': a}, expect: fail}
          - {set: {'soils[0].modulus_source': none, 'foundations[1].piles.tip_soil': a}, expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: strength
        title:
          ru: Прочность получена из испытаний, а для песков и глинистых грунтов — также из таблиц с обоснованием
          en: Strength comes from tests or, for sands and clayey soils, from tables with a justification
        basis: declared
        for: s in soils
        when: >-
          structure.geotechnical_category >= 2 and s.type != 'topsoil'
          and (s.strength_source != 'none' or given(s.friction_angle) or given(s.cohesion) or soil_carries_foundation(s))
        require: >-
          s.strength_source in ['tests', 'cone_moscow', 'cone_other']
          or (s.strength_source == 'tables' and (soil_is_sand(s) or soil_is_clayey(s)) and 'table_strength_justification' in documents)
        note: *unassigned
        base: {soils: [{id: a, type: loam, strength_source: tables}], foundations: [], documents: [table_strength_justification]}
        examples:
          - {expect: pass}
          - {set: {documents: []}, expect: fail}
          - {set: {'soils[0].type': sand_gravelly}, expect: pass}
          - {set: {'soils[0].type': gravel}, expect: fail}
          - {set: {'soils[0].type': topsoil}, expect: not_applicable}
          - {set: {'soils[0].strength_source': tests}, expect: pass}
          - {set: {'soils[0].strength_source': cone_moscow}, expect: pass}
          - {set: {'soils[0].strength_source': cone_other}, expect: pass}
          - {set: {'soils[0].strength_source': archive}, expect: fail}
          - {set: {'soils[0].strength_source': none}, expect: not_applicable}
          - {set: {'soils[0].strength_source': none, 'soils[0].cohesion': 20}, expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: pile_sounding
        title: {ru: Для висячих забивных свай выполнено статическое зондирование, en: Driven friction piles have cone tests}
        basis: declared
        for: f in foundations
        when: structure.geotechnical_category >= 2 and foundation_is_piled(f) and f.piles.type == 'driven' and f.piles.bearing == 'friction'
        require: "'cone' in survey.works"
        base: {survey: {works: [cone]}, foundations: [{id: F1, type: piles, piles: {type: driven, bearing: friction}}]}
        examples:
          - {expect: pass}
          - {set: {survey.works: [plate]}, expect: fail}
          - {set: {'foundations[0].piles.type': bored}, expect: not_applicable}
          - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - id: pile_capacity
        title: {ru: Несущая способность висячей забивной сваи не выше полученной по зондированию, en: A driven friction pile's capacity is no more than cone tests give}
        for: f in foundations
        when: >-
          structure.geotechnical_category >= 2 and foundation_is_piled(f) and f.piles.type == 'driven' and f.piles.bearing == 'friction'
          and count(f.piles.load_tests) == 0
        require: f.piles.capacity <= f.piles.capacity_from_cpt
        note:
          ru: Статические испытания свай уточняют результат зондирования, поэтому при их наличии проверка не действует.
          en: Static load tests refine the result of cone tests, so the check does not apply where there are any.
        base: {foundations: [{id: F1, type: piles, piles: {type: driven, bearing: friction, load_tests: [], capacity: 900, capacity_from_cpt: 900}}]}
        examples:
          - {expect: pass}
          - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
          - {set: {'foundations[0].piles.load_tests': [1000]}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  - clause: 5.8
    title: {ru: Дополнительные исследования при категории 3, en: Further studies in category 3}
    checks:
      - id: specific_soils
        title: {ru: Изучены состав и свойства специфических грунтов, en: The composition and properties of problem soils are studied}
        basis: declared
        when: structure.geotechnical_category == 3 and any(soil_is_specific(s) for s in soils)
        require: "'specific_soils' in survey.works"
        base: {structure: {geotechnical_category: 3}, survey: {works: []}, soils: [{id: a, type: fill}, {id: b, type: gravel}]}
        examples:
          - {expect: fail}
          - {set: {survey.works: [specific_soils]}, expect: pass}
          - {set: {'soils[0].type': rock}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - id: hazards
        title: {ru: Исследованы опасные геологические процессы, en: The geological hazards are studied}
        basis: declared
        when: structure.geotechnical_category == 3 and site_has_geological_hazard()
        require: "'hazard_study' in survey.works"
        base: {structure: {geotechnical_category: 3}, survey: {works: []}, site: {hazards: [], karst: {hazard: potential}}}
        examples:
          - {expect: fail}
          - {set: {survey.works: [hazard_study]}, expect: pass}
          - {set: {site.karst.hazard: none}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - id: special_works
        title: {ru: Выполнены опытно-фильтрационные работы и стационарные наблюдения, en: There are field permeability tests and long-term observations}
        basis: declared
        when: structure.geotechnical_category == 3
        require: "'pumping_tests' in survey.works and 'stationary_observations' in survey.works"
        note:
          ru: Оба вида работ считаются обязательными; к заданию и программе отнесены их объём и прочие специальные работы.
          en: Both are read as binding; the brief and the programme set their extent and any other special work.
        base: {structure: {geotechnical_category: 3}, survey: {works: [pumping_tests, stationary_observations]}}
        examples:
          - {expect: pass}
          - {set: {survey.works: [pumping_tests]}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - id: specialists
        title: {ru: К изысканиям привлечена специализированная научная организация, en: A specialist research body takes part in the survey}
        basis: declared
        when: structure.geotechnical_category == 3
        require: structure.scientific_support
        note:
          ru: По разделу 3 научное сопровождение включает участие в изысканиях.
          en: By section 3, scientific support includes a part in the survey.
        base: {structure: {geotechnical_category: 3, scientific_support: true}}
        examples:
          - {expect: pass}
          - {set: {structure.scientific_support: false}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - id: load_tests
        title: {ru: Забивные и буронабивные сваи испытаны статической нагрузкой, en: Driven and bored piles have static load tests}
        for: f in foundations
        when: structure.geotechnical_category == 3 and foundation_is_piled(f) and f.piles.type in ['driven', 'bored']
        require: count(f.piles.load_tests) >= 1
        base: {structure: {geotechnical_category: 3}, foundations: [{id: F1, type: piles, piles: {type: driven, load_tests: [900]}}]}
        examples:
          - {expect: pass}
          - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.load_tests': []}, expect: fail}
          - {set: {'foundations[0].piles.type': jacked}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  - clause: 5.9
    title: {ru: Глубина выработок для свайных фундаментов, en: Depth of boreholes for piled foundations}
    checks:
      - id: depth
        title: {ru: Скважина пройдена не менее чем на 10 м ниже висячих свай, en: The borehole goes at least 10 m below friction piles}
        for: f in foundations for b in boreholes
        when: foundation_is_piled(f) and f.piles.bearing == 'friction'
        require: b.depth >= f.piles.tip_depth + 10 m
        note: &every_borehole
          ru: Каждая скважина проекта сверяется с каждым свайным фундаментом. Глубина зондирования не проверяется.
          en: Every borehole of the project is compared with every piled foundation. The depth of soundings is not checked.
        base:
          foundations: [{id: F1, type: piles, piles: {bearing: friction, tip_depth: 14}}]
          boreholes: [{id: B1, depth: 24}, {id: B2, depth: 25}, {id: B3, depth: 30}]
        examples:
          - {expect: pass, limit: 24 m, why: 14 + 10}
          - {set: {'boreholes[1].depth': 23.5}, expect: fail}
          - {set: {boreholes: []}, expect: missing}
          - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
          - {set: {foundations: [{id: F1, type: raft}]}, expect: not_applicable}
      - id: deep_half
        title:
          ru: При высоте более 12 этажей не менее половины скважин имеют глубину не меньше ширины объекта
          en: Above 12 storeys, at least half the boreholes are as deep as the structure is wide
        when: structure.storeys > 12 and any(foundation_is_piled(f) and f.piles.bearing == 'friction' for f in foundations)
        require: count(b for b in boreholes if b.depth >= structure.width) >= count(boreholes) / 2
        note:
          ru: Требование относится только к висячим сваям, о которых говорит это предложение.
          en: The demand covers only friction piles, which its sentence is about.
        base:
          structure: {storeys: 13, width: 28}
          foundations: [{id: F1, type: piles, piles: {bearing: friction}}, {id: F2, type: raft}]
          boreholes: [{id: B1, depth: 28}, {id: B2, depth: 30}, {id: B3, depth: 25}, {id: B4, depth: 25}]
        examples:
          - {expect: pass, actual: 2, limit: 2}
          - {set: {'boreholes[0].depth': 27}, expect: fail}
          - {set: {boreholes: [{id: B1, depth: 28}, {id: B2, depth: 25}, {id: B3, depth: 25}]}, expect: fail}
          - {set: {boreholes: []}, expect: missing}
          - {set: {structure.storeys: 12}, expect: not_applicable}
          - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - id: piled_raft
        title:
          ru: Под свайно-плитным фундаментом скважина уходит ниже свай на ширину плиты и не менее чем на 15 м
          en: Under a piled raft the borehole goes below the tips by the raft's width, and by 15 m at least
        for: f in foundations for b in boreholes
        when: f.type == 'piled_raft'
        require: b.depth >= f.piles.tip_depth + max(f.width, 15 m)
        note: *every_borehole
        base:
          foundations: [{id: F1, type: piled_raft, width: 20, piles: {tip_depth: 18}}]
          boreholes: [{id: B1, depth: 38}, {id: B2, depth: 40}]
        examples:
          - {expect: pass, limit: 38 m, why: 18 + 20}
          - {set: {'foundations[0].width': 21}, expect: fail}
          - {set: {'foundations[0].width': 10, 'boreholes[0].depth': 32.9}, expect: fail, limit: 33 m, why: 18 + 15}
          - {set: {'foundations[0].type': piles}, expect: not_applicable}

  - clause: 5.10
    title: {ru: Несущий слой для свай, en: Bearing layer for piles}
    checks:
      - id: bearing_soil
        title:
          ru: Сваи опираются на скальный грунт, нерыхлый песок или глинистый грунт не слабее тугопластичного
          en: Piles bear on rock, on sand that is not loose, or on clayey soil that is stiff or harder
        for: f in foundations
        when: foundation_is_piled(f)
        require: soil_can_bear_piles(f.piles.tip_soil)
        note:
          ru: Перечень пригодных грунтов прочитан как исчерпывающий. Плотность и консистенция берутся из отчёта об изысканиях.
          en: The list of fit soils is read as complete. Density and consistency are taken from the survey report.
        base: {soils: [{id: a, type: loam, consistency: stiff}], foundations: [{id: F1, type: piles, piles: {tip_soil: a}}]}
        examples:
          - {expect: pass}
          - {set: {'soils[0].consistency': soft}, expect: fail}
          - {set: {'soils[0].consistency': null}, expect: missing}
          - {set: {'soils[0].type': clay, 'soils[0].consistency': semi_hard}, expect: pass}
          - {set: {'soils[0].type': sandy_loam, 'soils[0].consistency': hard}, expect: pass}
          - {set: {'soils[0].type': sandy_loam, 'soils[0].consistency': plastic}, expect: manual}
          - {set: {soils: [{id: a, type: sand_fine, density: medium}]}, expect: pass}
          - {set: {soils: [{id: a, type: sand_coarse, density: loose}]}, expect: fail}
          - {set: {soils: [{id: a, type: sand_medium, density: loose}]}, expect: fail}
          - {set: {soils: [{id: a, type: sand_silty, density: loose}], 'foundations[0].type': piled_raft}, expect: fail}
          - {set: {soils: [{id: a, type: limestone}]}, expect: pass}
          - {set: {soils: [{id: a, type: gravel}]}, expect: manual}
          - {set: {soils: [{id: a, type: fill}]}, expect: fail}
          - {set: {soils: [{id: a, type: topsoil}]}, expect: fail}
          - {set: {soils: [{id: a, type: peat}]}, expect: fail}
          - {set: {soils: [{id: a, type: mud}]}, expect: fail}
          - {set: {foundations: [{id: F1, type: raft}]}, expect: not_applicable}
      - id: bearing_soil_in_borehole
        title: {ru: На глубине концов свай скважина вскрыла пригодный грунт, en: The borehole shows a fit soil at the depth of the pile tips}
        level: should
        for: f in foundations for b in boreholes
        when: foundation_is_piled(f) and b.depth > f.piles.tip_depth
        require: soil_can_bear_piles(first(l.soil for l in b.layers if l.bottom > f.piles.tip_depth))
        note:
          ru: Скважина может лежать в стороне от фундамента, поэтому расхождение даёт только предупреждение. На границе слоёв берётся нижний.
          en: The borehole may lie away from the foundation, so a mismatch only warns. At a boundary the lower layer counts.
        base:
          soils: [{id: a, type: peat}, {id: b, type: limestone}]
          foundations: [{id: F1, type: piles, piles: {tip_depth: 12}}]
          boreholes: [{id: B1, depth: 25, layers: [{soil: a, bottom: 12}, {soil: b, bottom: 25}]}]
        examples:
          - {expect: pass}
          - {set: {'foundations[0].piles.tip_depth': 11.9}, expect: warn}
          - {set: {'foundations[0].piles.tip_depth': 25}, expect: not_applicable}

  - clause: 5.11
    title: {ru: Дополнительные исследования для подземных сооружений, en: Further tests for underground structures}
    informative:
      ru: Лишь допускает дополнительные испытания и геофизику по специальному заданию.
      en: Only permits further tests and geophysics under a special brief.

  - clause: 5.12
    title: {ru: Задачи экологических изысканий, en: Aims of the environmental survey}
    checks:
      - id: aims
        title: {ru: Экологические изыскания дают данные для проекта, en: The environmental survey gives the data for design}
        manual:
          ru: Достаточно ли экологических изысканий, чтобы привести участок к санитарным нормам, запроектировать защиту от радона и оценить воздействие объекта на среду?
          en: Is the environmental survey enough to bring the site up to sanitary standards, to design radon protection, and to assess the project's effect on the environment?

  - clause: 5.13
    title: {ru: Изыскания при реконструкции, en: Survey for reconstruction}
    checks:
      - id: works
        title:
          ru: Установлены изменения грунтовых условий и причины деформаций, обследованы фундаменты
          en: Changes in the ground and causes of deformation are established, and the foundations inspected
        basis: declared
        when: structure.works == 'reconstruction'
        require: "'ground_changes' in survey.works and 'deformation_causes' in survey.works and 'foundation_inspection' in survey.works"
        base: {structure: {works: reconstruction}, survey: {works: [ground_changes, deformation_causes, foundation_inspection]}}
        examples:
          - {expect: pass}
          - {set: {survey.works: [ground_changes, deformation_causes]}, expect: fail}
          - {set: {structure.works: new}, expect: not_applicable}
      - id: actual_properties
        title: {ru: Фактические характеристики грунтов установлены испытаниями, en: The soils' present properties are found by tests}
        basis: declared
        when: structure.works == 'reconstruction'
        require: any(w in ['cone', 'dynamic_probing', 'plate', 'pressuremeter', 'shear', 'triaxial', 'uniaxial', 'oedometer'] for w in survey.works)
        base: {structure: {works: reconstruction}, survey: {works: [archive_review]}}
        examples:
          - {expect: fail}
          - {set: {survey.works: [archive_review, cone]}, expect: pass}
          - {set: {survey.works: [dynamic_probing]}, expect: pass}
          - {set: {survey.works: [plate]}, expect: pass}
          - {set: {survey.works: [pressuremeter]}, expect: pass}
          - {set: {survey.works: [shear]}, expect: pass}
          - {set: {survey.works: [triaxial]}, expect: pass}
          - {set: {survey.works: [uniaxial]}, expect: pass}
          - {set: {survey.works: [oedometer]}, expect: pass}
          - {set: {structure.works: new}, expect: not_applicable}
      - id: trial_pits
        title: {ru: Фундаменты вскрыты шурфами, en: The foundations are exposed in trial pits}
        when: structure.works == 'reconstruction'
        require: count(trial_pits) >= 1
        base: {structure: {works: reconstruction}, trial_pits: [{id: T1}]}
        examples:
          - {expect: pass}
          - {set: {trial_pits: []}, expect: fail}
          - {set: {structure.works: new}, expect: not_applicable}
      - id: pit_depth
        title: {ru: 'Дно шурфа на 0,5–1 м ниже подошвы фундамента', en: The trial pit ends 0.5 to 1 m below the footing}
        for: p in trial_pits
        when: structure.works == 'reconstruction'
        require: p.footing_depth + 0.5 m <= p.depth <= p.footing_depth + 1 m
        note:
          ru: Обязательны обе границы, так как лишняя глубина ослабляет основание.
          en: Both bounds bind, since extra depth weakens the footing's base.
        base: {structure: {works: reconstruction}, trial_pits: [{id: T1, depth: 2.5, footing_depth: 2}]}
        examples:
          - {expect: pass}
          - {set: {'trial_pits[0].depth': 2.49}, expect: fail}
          - {set: {'trial_pits[0].depth': 3}, expect: pass}
          - {set: {'trial_pits[0].depth': 3.01}, expect: fail}
          - {set: {structure.works: new, trial_pits: null}, expect: not_applicable}
      - id: pit_samples
        title: {ru: Монолиты отобраны из-под подошвы и из стенок шурфа, en: Samples are taken from under the footing and from the pit's walls}
        basis: declared
        for: p in trial_pits
        when: structure.works == 'reconstruction'
        require: "'under_base' in p.samples and 'wall' in p.samples"
        base: {structure: {works: reconstruction}, trial_pits: [{id: T1, samples: [under_base, wall]}]}
        examples:
          - {expect: pass}
          - {set: {'trial_pits[0].samples': [wall]}, expect: fail}
          - {set: {structure.works: new}, expect: not_applicable}
      - id: pit_protection
        title: {ru: 'В шурфах основание защищено от разрыхления, замачивания и промерзания', en: 'In trial pits the base is kept from loosening, soaking and frost'}
        basis: declared
        when: structure.works == 'reconstruction'
        require: "'trial_pit_protection' in survey.works"
        base: {structure: {works: reconstruction}, survey: {works: [trial_pit_protection]}}
        examples:
          - {expect: pass}
          - {set: {survey.works: []}, expect: fail}
          - {set: {structure.works: new}, expect: not_applicable}

  - clause: 5.14
    title: {ru: Специфические грунты, en: Problem soils}
    checks:
      - id: direct_tests
        title: {ru: Характеристики специфического грунта получены из испытаний, en: A problem soil's properties come from tests}
        basis: declared
        for: s in soils
        when: soil_is_specific(s)
        let:
          tested: "['tests', 'cone_moscow', 'cone_other']"
        require: >-
          (s.modulus_source in tested or (s.modulus_source == 'none' and not (given(s.modulus) or soil_carries_foundation(s))))
          and (s.strength_source in tested
          or (s.strength_source == 'none' and not (given(s.friction_angle) or given(s.cohesion) or soil_carries_foundation(s))))
        note: *unassigned
        base: {soils: [{id: a, type: fill, special: [], modulus_source: tests, strength_source: tables}], foundations: []}
        examples:
          - {expect: fail}
          - {set: {'soils[0].strength_source': cone_other}, expect: pass}
          - {set: {'soils[0].strength_source': cone_moscow}, expect: pass}
          - {set: {'soils[0].strength_source': tests, 'soils[0].modulus_source': archive}, expect: fail}
          - {set: {'soils[0].strength_source': none, 'soils[0].modulus_source': none}, expect: pass}
          - {set: {'soils[0].strength_source': none, 'soils[0].cohesion': 5}, expect: fail}
          - {set: {'soils[0].strength_source': none, 'soils[0].modulus_source': none, 'soils[0].modulus': 5}, expect: fail}
          - {set: {'soils[0].type': mud}, expect: fail}
          - {set: {'soils[0].type': sand_fine, 'soils[0].density': loose}, expect: fail}
          - {set: {'soils[0].type': sand_fine, 'soils[0].density': medium}, expect: not_applicable}
          - {set: {'soils[0].type': sand_fine, 'soils[0].special': [organic]}, expect: fail}
          - {set: {'soils[0].type': loam, 'soils[0].consistency': soft}, expect: not_applicable}
          - {set: {'soils[0].type': loam, 'soils[0].consistency': very_soft}, expect: fail}
          - {set: {'soils[0].type': sandy_loam, 'soils[0].consistency': liquid}, expect: fail}
          - {set: {'soils[0].type': clay, 'soils[0].special': [swelling]}, expect: fail}
          - {set: {'soils[0].type': clay, 'soils[0].special': [frost_heaving]}, expect: fail}
      - id: vibrocreep
        title:
          ru: Исследована виброползучесть водонасыщенных мелких и пылеватых песков и грунтов с органикой
          en: Saturated fine and silty sands and organic soils are studied for creep under vibration
        basis: declared
        when: >-
          any(((s.type in ['sand_fine', 'sand_silty'] and s.moisture == 'saturated') or soil_is_organic(s))
          and not soil_is_above_foundations(s) for s in soils)
        require: "'vibrocreep' in survey.works"
        note: &in_base
          ru: К основанию отнесён каждый грунт, кроме тех, что по скважинам целиком лежат выше подошвы всех фундаментов.
          en: Every soil counts as part of the base, unless the boreholes show it wholly above all the foundations.
        base: &wet_sand
          survey: {works: []}
          soils: [{id: a, type: sand_silty, moisture: saturated, special: []}, {id: b, type: limestone}]
          boreholes: [{id: B1, layers: [{soil: a, bottom: 2}, {soil: b, bottom: 20}]}, {id: B2, layers: [{soil: a, bottom: 4}, {soil: b, bottom: 20}]}]
          foundations: [{id: F1, depth: 3.9}, {id: F2, depth: 6}]
        examples:
          - {expect: fail}
          - {set: {survey.works: [vibrocreep]}, expect: pass}
          - {set: {'soils[0].type': sand_fine}, expect: fail}
          - {set: {'soils[0].type': peat}, expect: fail}
          - {set: {'soils[0].type': sand_medium}, expect: not_applicable}
          - {set: {'soils[0].moisture': moist}, expect: not_applicable}
          - {set: {'foundations[0].depth': 4}, expect: not_applicable}
          - {set: {foundations: [{id: F1, depth: 4}], boreholes: [{id: B1, layers: [{soil: a, bottom: 2}]}]}, expect: not_applicable}
          - {set: {foundations: []}, expect: fail}
          - {set: {boreholes: [{id: B1, layers: [{soil: b, bottom: 2}]}]}, expect: fail}
      - id: quicksand
        title: {ru: Исследованы плывунные свойства водонасыщенных пылеватых песков, en: Saturated silty sands are studied for running}
        basis: declared
        when: any(s.type == 'sand_silty' and s.moisture == 'saturated' and not soil_is_above_foundations(s) for s in soils)
        require: "'quicksand' in survey.works"
        note: *in_base
        base: *wet_sand
        examples:
          - {expect: fail}
          - {set: {survey.works: [quicksand]}, expect: pass}
          - {set: {'soils[0].type': sand_fine}, expect: not_applicable}
          - {set: {'foundations[0].depth': 4}, expect: not_applicable}

  - clause: 5.15
    title: {ru: Опасные геологические процессы, en: Geological hazards}
    informative:
      ru: Перечисляет опасные процессы. Перечень используется в пп. 4.5 и 5.8.
      en: Lists the hazards. Clauses 4.5 and 5.8 use the list.
