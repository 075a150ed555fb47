formulas:
  soil_carries_foundation:
    title: {ru: На грунт опирается фундамент, en: A foundation bears on the soil}
    parameters:
      s: {item: soils}
    value: >-
      any(f.soil == s for f in foundations if f.type != 'piles')
      or any(f.piles.tip_soil == s for f in foundations if foundation_is_piled(f))

  cone_tests_are_made:
    title:
      ru: Статическое зондирование есть в составе работ или приведены его результаты
      en: Cone tests are among the works, or their readings are given
    value: >-
      'cone' in survey.works or (given(soundings) and any(given(s.points) and count(s.points) > 0 for s in soundings))

volume: survey
clauses:
  - clause: 5.1
    title: {ru: Нормы на изыскания, en: Survey codes}
    checks:
      - id: codes
        title: {ru: Изыскания отвечают федеральным нормам, en: The survey meets the federal codes}
        manual:
          ru: >-
            Отвечают ли изыскания, в том числе число и расположение выработок, СНиП 11-02 и СП 11-105, а наименования
            грунтов — ГОСТ 25100?
          en: >-
            Does the survey, including the number and layout of boreholes, meet СНиП 11-02 and СП 11-105, and are the
            soils classified by ГОСТ 25100?

  - clause: 5.2
    title: {ru: Инженерно-экологические изыскания, en: Environmental survey}
    checks:
      - id: environmental
        title:
          ru: Определены радиоактивное, химическое и бактериологическое загрязнение и радоноопасность
          en: Radioactive, chemical and bacterial contamination and radon are surveyed
        basis: declared
        require: >-
          'radioactivity' in survey.works and 'toxic_chemicals' in survey.works and 'bacteria' in survey.works and
          'radon' in survey.works

  - clause: 5.3
    title: {ru: Техническое задание, en: Survey brief}
    checks:
      - id: brief
        title:
          ru: Изыскания выполнены по техническому заданию заказчика
          en: The survey follows a brief from the client
        basis: declared
        require: "'survey_brief' in documents"

  - clause: 5.4
    title: {ru: Архивные материалы и согласование задания, en: Earlier surveys and approval of the brief}
    checks:
      - id: archive
        title: {ru: Использованы изыскания прошлых лет, en: Earlier surveys are used}
        basis: declared
        require: "'archive_review' in survey.works"
      - id: archive_age
        title: {ru: Учтена давность архивных данных, en: The age of earlier data is allowed for}
        when: "'archive_review' in survey.works"
        manual:
          ru: Учтено ли, что со времени прежних изысканий подземные воды и свойства грунтов могли измениться?
          en: Is it allowed for that groundwater and soils may have changed since the earlier surveys?
        same_as: sp499:4.3/judgement
        adds:
          ru: Учтено ли, что подземные воды и свойства грунтов могли измениться и со времени архивных изысканий?
          en: Is it allowed for that groundwater and soils may also have changed since the archived surveys?
      - id: approval
        title: {ru: Задание согласовано проектировщиком фундаментов, en: The foundation designer has approved the brief}
        basis: declared
        require: "'survey_brief_approval' in documents"

  - clause: 5.5
    title: {ru: Программа изысканий, en: Survey programme}
    checks:
      - id: programme
        title:
          ru: Программа изысканий учитывает геотехническую категорию
          en: The survey programme reflects the geotechnical category
        manual:
          ru: >-
            Составлена ли программа изысканий, включая методы испытаний, для окончательно принятой геотехнической
            категории?
          en: Was the survey programme, with its test methods, drawn up for the geotechnical category finally adopted?
        same_as: sp499:4.5/judgement
        adds:
          ru: Отвечают ли окончательно принятой категории программа изысканий и методы испытаний?
          en: Do the survey programme and its test methods suit the category finally adopted?

  - clause: 5.6
    title: {ru: Характеристики грунтов при категории 1, en: Soil properties in category 1}
    informative:
      ru: >-
        Разрешает при категории 1 обойтись архивными данными, таблицами и зондированием. Это учтено в п. 5.7, а значения
        по зондированию проверяются по приложению Б.
      en: >-
        Lets category 1 rely on earlier surveys, tables and cone tests. Clause 5.7 exempts it, and values from cone
        tests are checked under appendix Б.

  - clause: 5.7
    title: {ru: Испытания грунтов при категориях 2 и 3, en: Soil tests in categories 2 and 3}
    checks:
      - id: field_tests
        title:
          ru: 'Выполнены полевые испытания: штампом, прессиометром или зондированием'
          en: 'There are field tests by plate, pressuremeter or sounding'
        basis: declared
        when: structure.geotechnical_category >= 2
        require: >-
          'plate' in survey.works or 'pressuremeter' in survey.works or 'dynamic_probing' in survey.works or
          cone_tests_are_made()
        action:
          ru: выполнить хотя бы один из этих видов испытаний и представить результаты
          en: carry out at least one of these kinds of test, and submit the results
        note: &menu
          ru: >-
            Перечни методов прочитаны как выбор. Нужен хотя бы один полевой и один лабораторный метод испытаний, а также
            состав грунтов и воды.
          en: >-
            The lists of methods are read as a choice. One field and one laboratory method at least are needed, with the
            composition of the soils and water.
      - id: laboratory_tests
        title:
          ru: Выполнены лабораторные испытания на срез или сжатие
          en: There are laboratory shear or compression tests
        basis: declared
        when: structure.geotechnical_category >= 2
        require: >-
          'shear' in survey.works or 'triaxial' in survey.works or 'uniaxial' in survey.works
          or 'oedometer' in survey.works
        action:
          ru: выполнить хотя бы один из этих видов испытаний и представить результаты
          en: carry out at least one of these kinds of test, and submit the results
        note: *menu
      - id: composition
        title:
          ru: Определён состав грунтов и подземных вод
          en: The composition of the soils and groundwater is determined
        basis: declared
        when: structure.geotechnical_category >= 2
        require: >-
          'soil_composition' in survey.works and ('water_composition' in survey.works or not sp499.has_groundwater())
      - id: statistics
        title:
          ru: Нормативные и расчётные значения получены статистической обработкой
          en: Characteristic and design values come from statistics
        basis: declared
        when: structure.geotechnical_category >= 2
        require: "'statistics' in survey.works"
      - id: modulus
        title: {ru: Модуль деформации получен из испытаний, en: The deformation modulus comes from tests}
        basis: declared
        for: s in soils
        when: >-
          structure.geotechnical_category >= 2 and s.type != 'topsoil'
          and (s.modulus_source != 'none' or given(s.modulus) or soil_carries_foundation(s))
        require: s.modulus_source in ['tests', 'cone_moscow', 'cone_other']
        action:
          ru: определить характеристики этого грунта испытаниями и уточнить основанные на них расчёты
          en: find the properties of this soil by tests, and revise the calculations that rest on them
        note: &unassigned
          ru: >-
            Зондирование считается непосредственным испытанием. Характеристика может не назначаться только грунту, на
            который не опирается фундамент.
          en: >-
            A cone test counts as a direct test. A property may be left unassigned only for a soil on which no
            foundation bears.
      - id: strength
        title:
          ru: Прочность получена из испытаний, а для песков и глинистых грунтов — также из таблиц с обоснованием
          en: Strength comes from tests or, for sands and clayey soils, from tables with a justification
        basis: declared
        for: s in soils
        when: >-
          structure.geotechnical_category >= 2 and s.type != 'topsoil' and (s.strength_source != 'none' or
          given(s.friction_angle) or given(s.cohesion) or soil_carries_foundation(s))
        require: >-
          s.strength_source in ['tests', 'cone_moscow', 'cone_other'] or (s.strength_source == 'tables' and
          (soil_is_sand(s) or soil_is_clayey(s)) and 'table_strength_justification' in documents)
        action:
          ru: >-
            определить прочностные характеристики испытаниями либо, для песков и глинистых грунтов, обосновать табличные
            значения
          en: find the strength by tests or, for sands and clayey soils, justify the tabulated values
        note: *unassigned
      - id: pile_sounding
        title:
          ru: Для висячих забивных свай выполнено статическое зондирование
          en: Driven friction piles have cone tests
        basis: declared
        for: f in foundations
        when: >-
          structure.geotechnical_category >= 2 and foundation_is_piled(f) and f.piles.type == 'driven' and
          f.piles.bearing == 'friction'
        require: cone_tests_are_made()
        finding: {ru: Результаты статического зондирования не представлены, en: No results of cone tests are submitted}
        action:
          ru: выполнить статическое зондирование и представить его результаты
          en: carry out cone tests, and submit their results
      - id: pile_capacity
        title:
          ru: Несущая способность висячей забивной сваи не выше полученной по зондированию
          en: A driven friction pile's capacity is no more than cone tests give
        basis: declared
        for: f in foundations
        when: >-
          structure.geotechnical_category >= 2 and foundation_is_piled(f) and f.piles.type == 'driven' and
          f.piles.bearing == 'friction' and count(f.piles.load_tests) == 0
        require: f.piles.capacity <= f.piles.capacity_from_cpt
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
        note:
          ru: Статические испытания свай уточняют результат зондирования, поэтому при их наличии проверка не действует.
          en: Static load tests refine the result of cone tests, so the check does not apply where there are any.

  - clause: 5.8
    title: {ru: Дополнительные исследования при категории 3, en: Further studies in category 3}
    checks:
      - id: specific_soils
        title:
          ru: Изучены состав и свойства специфических грунтов
          en: The composition and properties of problem soils are studied
        basis: declared
        when: structure.geotechnical_category == 3 and any(soil_is_specific(s) for s in soils)
        require: "'specific_soils' in survey.works"
      - id: hazards
        title: {ru: Исследованы опасные геологические процессы, en: The geological hazards are studied}
        basis: declared
        when: structure.geotechnical_category == 3 and site_has_geological_hazard()
        require: "'hazard_study' in survey.works"
      - id: special_works
        title:
          ru: Выполнены опытно-фильтрационные работы и стационарные наблюдения
          en: There are field permeability tests and long-term observations
        basis: declared
        when: structure.geotechnical_category == 3
        require: "'pumping_tests' in survey.works and 'stationary_observations' in survey.works"
        note:
          ru: >-
            Оба вида работ считаются обязательными; к заданию и программе отнесены их объём и прочие специальные работы.
          en: Both are read as binding; the brief and the programme set their extent and any other special work.
      - id: specialists
        title:
          ru: К изысканиям привлечена специализированная научная организация
          en: A specialist research body takes part in the survey
        basis: declared
        when: structure.geotechnical_category == 3
        require: structure.scientific_support
        action:
          ru: привлечь к изысканиям специализированную научную организацию
          en: engage a specialist research body in the survey
        note:
          ru: По разделу 3 научное сопровождение включает участие в изысканиях.
          en: By section 3, scientific support includes a part in the survey.
      - id: load_tests
        title:
          ru: Забивные и буронабивные сваи испытаны статической нагрузкой
          en: Driven and bored piles have static load tests
        basis: declared
        for: f in foundations
        when: structure.geotechnical_category == 3 and foundation_is_piled(f) and f.piles.type in ['driven', 'bored']
        require: count(f.piles.load_tests) >= 1
        finding:
          ru: Результаты статических испытаний свай не представлены
          en: No results of static load tests of the piles are submitted
        action:
          ru: провести статические испытания свай и представить их результаты
          en: carry out static load tests of the piles, and submit their results
