volume: survey
clauses:
  - clause: 6.1
    volume: general
    title: {ru: Исходная документация, en: Source documents}
    checks:
      - id: documents
        title:
          ru: Есть задание на проектирование, цифровая модель местности и технические условия
          en: There is a design brief, a terrain model and technical conditions
        basis: declared
        require: "'design_brief' in documents and 'terrain_model' in documents and 'technical_conditions' in documents"
      - id: surveys
        title:
          ru: Есть отчёты о геодезических, геологических, геотехнических и экологических изысканиях
          en: There are geodetic, geological, geotechnical and environmental survey reports
        basis: declared
        require: >-
          'geodetic_survey' in documents and 'geological_survey' in documents and 'geotechnical_survey' in documents
          and 'environmental_survey' in documents
      - id: inspection
        title: {ru: Обследована застройка в зоне влияния, en: The buildings in the zone of influence are inspected}
        basis: declared
        when: any(mgsn207.neighbour_is_affected(n) for n in neighbours)
        require: "'neighbour_inspection' in documents"
      - id: observations
        title:
          ru: При опасных процессах есть результаты стационарных наблюдений
          en: A site with geological hazards has long-term observations
        basis: declared
        when: adverse_processes_develop()
        require: "'stationary_observations' in survey.works"
      - id: other_data
        title:
          ru: Получены проекты соседних строек и все технические условия
          en: The designs of works nearby and all technical conditions are obtained
        manual:
          ru: >-
            Получены ли проекты объектов, строящихся в зоне влияния, технические условия всех заинтересованных
            организаций, а при признаках карста — данные наблюдений?
          en: >-
            Have the designs of anything being built in the zone of influence, the conditions of every authority
            concerned and, where karst shows, observations been obtained?

  - clause: 6.2
    volume: general
    title: {ru: Давность исходных данных, en: Age of the source data}
    checks:
      - id: survey_age
        title:
          ru: Изысканиям или их актуализации не более трёх лет
          en: The survey or its update is at most three years old
        valid:
          - holds: survey.date <= date
            otherwise:
              ru: Документ датирован позже проекта. Проверьте обе даты.
              en: The document is dated after the design. Check both dates.
        require: date - survey.date <= 3 year
        actual: {ru: Давность изысканий, en: Age of the survey}
        action: {ru: актуализировать результаты изысканий, en: bring the survey up to date}
        note:
          ru: Давность считается по календарю на дату проектной документации.
          en: 'Age goes by the calendar, on the date of the design.'
      - id: terrain_model_age
        title: {ru: Цифровой модели местности не более трёх лет, en: The terrain model is at most three years old}
        valid:
          - holds: survey.terrain_model_date <= date
            otherwise:
              ru: Документ датирован позже проекта. Проверьте обе даты.
              en: The document is dated after the design. Check both dates.
        require: date - survey.terrain_model_date <= 3 year
        actual: {ru: Давность цифровой модели местности, en: Age of the terrain model}
        action: {ru: актуализировать цифровую модель местности, en: bring the terrain model up to date}
      - id: site_plan_age
        title:
          ru: При мелком заложении цифровой модели ситуации не более года
          en: For shallow works the model of site features is at most a year old
        level: should
        when: not wholly_mined() or tunnel.shallow
        valid:
          - holds: default(survey.site_plan_date, survey.terrain_model_date) <= date
            otherwise:
              ru: Документ датирован позже проекта. Проверьте обе даты.
              en: The document is dated after the design. Check both dates.
        require: date - default(survey.site_plan_date, survey.terrain_model_date) <= 1 year
        actual: {ru: Давность цифровой модели ситуации, en: Age of the site plan}
        action: {ru: актуализировать цифровую модель ситуации, en: bring the site plan up to date}
        note:
          ru: >-
            Мелкое заложение в тексте не определено; к нему отнесено всё, что строится с поверхности, а для закрытого
            способа его указывает проект. Без отдельной даты берётся дата модели местности.
          en: >-
            The text does not define shallow; all that is built from the surface counts, and for mined works the project
            says. With no date of its own, the terrain model's is used.
      - id: inspection_age
        title:
          ru: Обследованию здания не более трёх лет при состоянии I или II и двух лет при III или IV
          en: A building's inspection is at most three years old in condition I or II, and two in III or IV
        for: n in neighbours
        when: given(n.inspection_date) or mgsn207.neighbour_is_affected(n)
        valid:
          - holds: n.inspection_date <= date
            otherwise:
              ru: Документ датирован позже проекта. Проверьте обе даты.
              en: The document is dated after the design. Check both dates.
        require: date - n.inspection_date <= (3 year if n.condition in ['I', 'II'] else 2 year)
        actual: {ru: Давность обследования здания, en: Age of the building's inspection}
        action: {ru: повторить обследование здания, en: inspect the building again}
        note:
          ru: >-
            Категория IV включает IV*. Проверяются здания, на которые влияет строительство, и все прочие с указанной
            датой обследования.
          en: >-
            Condition IV includes IV*. The check covers the buildings that the works affect, and any other with an
            inspection date.
      - id: current
        title: {ru: Исходные данные актуальны, en: The source data are current}
        manual:
          ru: >-
            Проверено ли до начала проектирования, что данные не устарели, и определялась ли заново категория состояния
            зданий при актуализации обследований?
          en: >-
            Were the data checked to be current before design began, and was each building's condition found afresh when
            an inspection was updated?

  - clause: 6.3
    title: {ru: Нормы на изыскания, en: Survey codes}
    checks:
      - id: codes
        title: {ru: Изыскания отвечают нормам, en: The survey meets the codes}
        manual:
          ru: >-
            Отвечают ли изыскания СП 47.13330 и стандартам на испытания, названия грунтов — ГОСТ 25100, а задание и
            программа — сводам правил для этого вида сооружений?
          en: >-
            Does the survey meet СП 47.13330 and the test standards, do soil names follow ГОСТ 25100, and do the brief
            and programme follow the codes for this kind of structure?

  - clause: 6.4
    title: {ru: Планирование изысканий, en: Planning the survey}
    informative:
      ru: Общий принцип планирования изысканий; о нём спрашивает п. 6.6.
      en: A general principle of planning the survey; 6.6 asks about it.

  - clause: 6.5
    title: {ru: История площадки, en: History of the site}
    checks:
      - id: history
        title: {ru: До изысканий изучена история площадки, en: The site's history is studied before the survey}
        manual:
          ru: >-
            Выявлены ли по истории участка и его окрестностей погребённый рельеф, загрязнения, старые и действующие
            подземные сооружения и сети?
          en: >-
            Was the history of the site and its surroundings searched for buried relief, contamination, and old or
            working underground structures and utilities?

  - clause: 6.6
    title: {ru: Задание и программа изысканий, en: Survey brief and programme}
    checks:
      - id: programme
        title: {ru: Есть задание на изыскания и их программа, en: The survey has a brief and a programme}
        basis: declared
        require: "'survey_brief' in documents and 'survey_programme' in documents"
      - id: extent
        title:
          ru: Объём и методы изысканий отвечают категории
          en: The extent and methods of the survey suit the category
        manual:
          ru: >-
            Назначены ли объём и методы исследований для окончательно принятой геотехнической категории, с учётом нужд и
            строительства, и эксплуатации?
          en: >-
            Were the extent and methods of the survey set for the geotechnical category finally adopted, and for the
            needs of both construction and service?

  - clause: 6.7
    title: {ru: Изыскания за границами площадки, en: Survey beyond the site}
    checks:
      - id: beyond_site
        title:
          ru: Изыскания при необходимости выходят за границы площадки
          en: The survey goes beyond the site where needed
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
        note:
          ru: Участием в составлении задания считается его согласование.
          en: Approval of the brief counts as helping to write it.
      - id: category_2
        title:
          ru: При категории 2 геотехник проекта участвует в составлении задания и согласует программу изысканий
          en: In category 2 the geotechnical designer helps with the survey brief and approves the programme
        level: should
        basis: declared
        when: structure.geotechnical_category == 2
        require: "'survey_brief_approval' in documents and 'survey_programme_approval' in documents"
        note:
          ru: Участием в составлении задания считается его согласование.
          en: Approval of the brief counts as helping to write it.
