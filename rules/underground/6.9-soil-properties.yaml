formulas:
  survey_has_field_tests:
    title: {ru: Выполнены полевые испытания грунтов, en: The soils are tested in the field}
    value: any(w in ['plate', 'pressuremeter', 'cone', 'dynamic_probing'] for w in survey.works)

  laboratory_method_count:
    title:
      ru: Число лабораторных методов механических испытаний
      en: Number of laboratory methods of mechanical testing
    symbol: {ru: n_лаб, en: n_lab}
    value: count(distinct(w for w in survey.works if w in ['shear', 'triaxial', 'uniaxial', 'oedometer']))

  regional_tables_are_used:
    source: п. 6.13
    title: {ru: При категории 2 использованы региональные таблицы, en: A design in category 2 uses regional tables}
    value: >-
      structure.geotechnical_category == 2 and any(o in ['cone_moscow', 'regional_tables']
      for s in soils if s.type != 'topsoil' for o in [s.strength_source, s.modulus_source])

  clay_strength_is_surveyed:
    title:
      ru: Прочность глинистого грунта определяется при изысканиях
      en: The survey must find the strength of this clayey soil
    parameters:
      s: {item: soils}
    value: mgsn207.soil_is_clayey(s) and (structure.geotechnical_category >= 2 or s.strength_source == 'tests')
    note:
      ru: >-
        При категории 1 п. 6.9 позволяет обойтись без испытаний, поэтому п. 6.14 применяется лишь к испытанным грунтам.
      en: In category 1 clause 6.9 allows a design without tests, so 6.14 is applied only to the soils that are tested.

  property_source_is_allowed:
    source: {ru: пп. 6.10 и 6.13, en: 6.10 and 6.13}
    title:
      ru: Источник характеристики допустим при категории 2 или 3
      en: The source of the property is allowed in category 2 or 3
    parameters:
      origin: {like: 'soils[].strength_source'}
      category:
        symbol: {ru: ГК, en: GC}
        type: integer
        min: 2
        max: 3
        title: {ru: геотехническая категория, en: geotechnical category}
    let:
      regional:
        title:
          ru: при категории 2 характеристика принята по региональным таблицам или зависимостям
          en: in category 2 the property comes from regional tables or correlations
        value: category == 2 and origin in ['cone_moscow', 'regional_tables']
    valid:
      - holds: regional or origin not in ['cone_moscow', 'cone_other']
        otherwise:
          ru: >-
            Характеристика получена только по зондированию, а п. 6.9 прямо разрешает это лишь при категории 1.
            Достаточно ли этого, решает инженер.
          en: >-
            The property comes from cone tests alone, which 6.9 expressly allows only in category 1. An engineer must
            judge whether that is enough.
    value: origin == 'tests' or regional
    note:
      ru: Московские таблицы для зондирования считаются региональными и допускаются при категории 2 по п. 6.13.
      en: The Moscow tables for cone tests count as regional, which 6.13 allows in category 2.

volume: survey
clauses:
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
        let:
          tested:
            title:
              ru: выполнены полевые и лабораторные испытания грунтов
              en: the soils were tested in the field and in the laboratory
            value: survey_has_field_tests() and laboratory_method_count() >= 1
        valid:
          - holds: tested or not regional_tables_are_used()
            otherwise: &tables_in_place_of_tests
              ru: >-
                Испытаний недостаточно, но п. 6.13 допускает при категории 2 региональные таблицы. Восполняют ли они
                пробел, решает инженер.
              en: >-
                The tests fall short, but 6.13 allows regional tables in category 2. An engineer must judge whether they
                fill the gap.
        require: tested
        finding:
          ru: В составе изысканий нет полевых или лабораторных механических испытаний грунтов
          en: The survey lacks either field or laboratory tests of the mechanical properties of the soils
        action:
          ru: дополнить изыскания недостающими полевыми или лабораторными испытаниями грунтов
          en: add the lacking field or laboratory tests to the survey
        note: {ru: На категорию 3 пункт распространён по п. 6.11., en: Clause 6.11 extends this to category 3.}
      - id: modulus
        title: {ru: Модуль деформации получен из испытаний, en: The deformation modulus comes from tests}
        basis: declared
        for: s in soils
        when: >-
          structure.geotechnical_category >= 2 and s.type != 'topsoil' and (s.modulus_source != 'none' or
          given(s.modulus)
          or mgsn207.soil_carries_foundation(s))
        valid:
          - holds: >-
              s.modulus_source != 'tests'
              or any(w in ['plate', 'pressuremeter', 'triaxial', 'uniaxial', 'oedometer'] for w in survey.works)
            otherwise: &no_such_test
              ru: Источником названы испытания, но в составе изысканий нет метода, который даёт эту характеристику.
              en: Tests are named as the source, but the survey lists no method that gives this property.
        require: property_source_is_allowed(s.modulus_source, structure.geotechnical_category)
        action:
          ru: определить характеристики этого грунта испытаниями и уточнить основанные на них расчёты
          en: find the properties of this soil by tests, and revise the calculations that rest on them
        note:
          ru: Характеристика может не назначаться только грунту, на который не опирается фундамент.
          en: A property may be left unassigned only for a soil on which no foundation bears.
      - id: strength
        title: {ru: Прочностные характеристики получены из испытаний, en: The strength properties come from tests}
        basis: declared
        for: s in soils
        when: >-
          structure.geotechnical_category >= 2 and s.type != 'topsoil' and (s.strength_source != 'none'
          or given(s.friction_angle) or given(s.cohesion) or given(s.undrained_strength)
          or mgsn207.soil_carries_foundation(s))
        valid:
          - holds: s.strength_source != 'tests' or any(w in ['shear', 'triaxial', 'uniaxial'] for w in survey.works)
            otherwise: *no_such_test
        require: property_source_is_allowed(s.strength_source, structure.geotechnical_category)
        action:
          ru: определить характеристики этого грунта испытаниями и уточнить основанные на них расчёты
          en: find the properties of this soil by tests, and revise the calculations that rest on them
        note:
          ru: Характеристика может не назначаться только грунту, на который не опирается фундамент.
          en: A property may be left unassigned only for a soil on which no foundation bears.
      - id: unassigned
        title:
          ru: Грунты без характеристик не влияют на сооружение
          en: Soils with no properties do not affect the structure
        when: >-
          structure.geotechnical_category >= 2
          and any(s.strength_source == 'none' or s.modulus_source == 'none' for s in soils if s.type != 'topsoil')
        manual:
          ru: >-
            Некоторым грунтам не назначены прочность или модуль деформации. Действительно ли они не нужны для расчёта
            стен, ограждения котлована, обделки и осадок?
          en: >-
            Some soils have no strength or modulus assigned. Are these really not needed to analyse the walls, the pit's
            support, the lining and settlement?

  - clause: 6.11
    title: {ru: Дополнительные исследования при категории 3, en: Further studies in category 3}
    checks:
      - id: specific_soils
        title:
          ru: Изучены состав и свойства специфических грунтов
          en: The composition and properties of problem soils are studied
        basis: declared
        when: structure.geotechnical_category == 3 and any(mgsn207.soil_is_specific(s) for s in soils)
        require: "'specific_soils' in survey.works"
        note:
          ru: Своего перечня специфических грунтов в тексте нет; взят перечень п. 5.14 МГСН 2.07-01.
          en: The text has no list of problem soils; that of МГСН 2.07-01, 5.14 is used.
      - id: hazards
        title: {ru: Исследованы опасные геологические процессы, en: The geological hazards are studied}
        basis: declared
        when: structure.geotechnical_category == 3 and mgsn207.site_has_geological_hazard()
        require: "'hazard_study' in survey.works"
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
      - id: programme
        title: {ru: Выполнены прочие специальные исследования, en: The other special studies are done}
        when: structure.geotechnical_category == 3
        manual:
          ru: >-
            Выполнены ли все специальные работы по заданию и программе, и изучены ли просадочные, засолённые и
            элювиальные грунты, если они есть?
          en: >-
            Is all the special work of the brief and programme done, and are any collapsible, saline or residual soils
            studied?

  - clause: 6.12
    title: {ru: Сочетание методов испытаний, en: Combining test methods}
    checks:
      - id: combined
        title:
          ru: Полевые испытания сочетаются не менее чем с двумя лабораторными методами
          en: Field tests are combined with at least two laboratory methods
        basis: declared
        when: structure.geotechnical_category >= 2
        let:
          combined:
            title:
              ru: выполнены полевые испытания и не менее двух видов лабораторных
              en: field tests and at least two kinds of laboratory test were made
            value: survey_has_field_tests() and laboratory_method_count() >= 2
        valid:
          - holds: combined or not regional_tables_are_used()
            otherwise: *tables_in_place_of_tests
        require: combined
        finding:
          ru: В составе изысканий нет полевых испытаний, либо лабораторные выполнены менее чем двумя методами
          en: The survey has no field tests, or fewer than two methods of laboratory test
        action:
          ru: дополнить изыскания недостающими полевыми или лабораторными испытаниями грунтов
          en: add the lacking field or laboratory tests to the survey
        note:
          ru: >-
            Методы считаются по изысканиям в целом. Об их сочетании для каждой характеристики задаётся отдельный вопрос.
          en: Methods are counted over the whole survey. A separate question covers their combination for each property.
      - id: statistics
        title: {ru: Результаты испытаний обработаны статистически, en: The test results are processed statistically}
        basis: declared
        when: structure.geotechnical_category >= 2
        require: "'statistics' in survey.works"
      - id: by_method
        title:
          ru: 'Методы дополняют друг друга, а их результаты не смешаны'
          en: The methods complement one another and their results are kept apart
        when: structure.geotechnical_category >= 2
        manual:
          ru: >-
            Определены ли и прочность, и деформируемость несколькими методами, обработан ли каждый метод по ГОСТ 20522
            отдельно, назван ли в отчёте метод для каждого значения и выбрал ли проектировщик значения под свои модели?
          en: >-
            Are strength and stiffness each found by several methods, is each method processed separately by ГОСТ 20522,
            does the report name the method behind each value, and did the designer choose values to suit the models?

  - clause: 6.13
    title: {ru: Региональные таблицы, en: Regional tables}
    checks:
      - id: experience
        title:
          ru: Региональные таблицы подкреплены опытом изысканий
          en: Regional tables are backed by survey experience
        when: regional_tables_are_used()
        manual:
          ru: >-
            Типичны ли для региона грунты, свойства которых взяты по региональным таблицам, и есть ли сопоставимый опыт
            изысканий?
          en: >-
            Are the soils that take properties from regional tables typical of the region, and is there comparable
            survey experience?
        note:
          ru: При категории 1 таблицы разрешены п. 6.9, при категории 3 их отклоняет п. 6.10.
          en: In category 1 tables are allowed by 6.9, and in category 3 refused by 6.10.

  - clause: 6.14
    title: {ru: Прочность глинистых грунтов, en: Strength of clayey soils}
    checks:
      - id: drained
        title:
          ru: Для глинистого грунта определена дренированная прочность
          en: The drained strength of a clayey soil is determined
        basis: declared
        for: s in soils
        when: >-
          clay_strength_is_surveyed(s) and not (given(survey.waived_strengths) and 'drained' in survey.waived_strengths)
        require: "'drained' in s.strength_tests"
        action: {ru: определить дренированную прочность грунта, en: find the drained strength of the soil}
      - id: undrained
        title:
          ru: Для глинистого грунта определена недренированная прочность
          en: The undrained strength of a clayey soil is determined
        basis: declared
        for: s in soils
        when: >-
          clay_strength_is_surveyed(s) and not (given(survey.waived_strengths) and 'undrained' in
          survey.waived_strengths)
        require: "'undrained' in s.strength_tests"
        action: {ru: определить недренированную прочность грунта, en: find the undrained strength of the soil}

  - clause: 6.15
    title: {ru: Трещиноватые скальные грунты, en: Fissured rock}
    checks:
      - id: rock_mass
        title: {ru: 'Определены свойства и образца, и массива', en: Both the intact rock and the mass are characterised}
        when: >-
          any(s.type in ['limestone', 'dolomite', 'chalk', 'marl', 'gypsum', 'anhydrite', 'rock_salt', 'rock'] for s in
          soils)
        manual:
          ru: Если скальные грунты трещиноваты, получены ли по программе изысканий их свойства и в образце, и в массиве?
          en: If the rock is fissured, did the survey programme give its properties both in the sample and in the mass?

  - clause: 6.16
    title: {ru: Чувствительность грунтов, en: Sensitivity of the soils}
    checks:
      - id: sensitivity
        title: {ru: Учтена чувствительность грунтов, en: The sensitivity of the soils is allowed for}
        manual:
          ru: >-
            Учтено ли, как на свойства грунтов влияют климат, изменение напряжений, замачивание и химические
            воздействия?
          en: Do the soil properties allow for climate, changes of stress, wetting and chemical action?
