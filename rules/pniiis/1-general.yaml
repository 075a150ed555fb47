# Section 1: general provisions.
volume: general
clauses:
  - clause: 1.01
    title: {ru: Область применения, en: Scope}
    informative:
      ru: 'Задаёт область применения пакета: жилые, общественные и промышленные объекты.'
      en: 'Sets the pack''s scope: residential, civil and industrial structures.'

  - clause: 1.02
    title: {ru: Связь с нормами, en: Relation to the codes}
    checks:
      - id: codes
        title:
          ru: Соблюдены действующие нормы, в том числе для других особых условий
          en: The codes in force are met, including those for other special conditions
        manual:
          ru: >-
            Проверен ли проект по действующим нормам, включая нормы для сейсмики, просадочных и мёрзлых грунтов,
            оползней, селей и подработки, если они есть в районе?
          en: >-
            Has the design been checked against the codes in force, including those for earthquakes, collapsible and
            frozen soils, landslides, mudflows and undermining where the district has them?

  - clause: 1.03
    title: {ru: Карстовые районы, en: Karst districts}
    informative:
      ru: Определяет карстовый район. На глинистый псевдокарст и термокарст рекомендации не распространяются.
      en: Defines a karst district. The recommendations do not cover pseudokarst in clay, or thermokarst.

  - clause: 1.04
    volume: survey
    title: {ru: Отнесение района к карстовым, en: Deciding that a district is karstic}
    checks:
      - id: sources
        title:
          ru: Район отнесён к карстовым по геологическим данным
          en: The district is classed as karstic from geological data
        when: "'geological_survey' not in documents"
        manual:
          ru: >-
            Изысканий в проекте нет. Опирается ли оценка района на фондовые геологические материалы или
            предварительное обследование и на карты карста?
          en: >-
            The project has no survey. Does the view of the district rest on geological archives or a reconnaissance,
            and on karst maps?

  - clause: 1.05
    title: {ru: Основные требования, en: Basic requirements}
    checks:
      - id: safety
        title:
          ru: Обеспечены безопасность людей и рентабельность строительства
          en: People are safe and the project pays
        manual:
          ru: >-
            Сведён ли к минимуму риск катастрофического разрушения и гибели людей? Окупается ли строительство с
            учётом ущерба от карста, изысканий и защиты?
          en: >-
            Is the risk of collapse and loss of life kept to a minimum? Does the project pay once karst damage,
            surveys and protection are counted?

  - clause: 1.06
    title: {ru: Группы мероприятий, en: Groups of measures}
    informative:
      ru: 'Перечисляет группы мероприятий, которые можно сочетать.'
      en: Lists the groups of measures that may be combined.

  - clause: 1.07
    title: {ru: Изыскания, en: Surveys}
    checks:
      - id: survey
        title: {ru: Проект опирается на инженерно-геологические изыскания, en: The design rests on a geological survey}
        basis: declared
        require: "'geological_survey' in documents"
        note:
          ru: Соответствие изысканий рекомендациям 1967 года, на которые ссылается пункт, не проверяется.
          en: The survey is not checked against the recommendations of 1967 that the clause cites.

  - clause: 1.08
    title: {ru: Экономический анализ, en: Economic analysis}
    checks:
      - id: feasibility
        title:
          ru: Целесообразность строительства на этой территории обоснована экономически
          en: Building on this land is justified by an economic study
        basis: declared
        require: "'feasibility_study' in documents"

  - clause: 1.09
    title: {ru: Состав затрат, en: Costs to be counted}
    checks:
      - id: costs
        title:
          ru: В расчёте учтены ущерб и все затраты, связанные с карстом
          en: The study counts the damage and all the costs that karst brings
        when: "'feasibility_study' in documents"
        manual:
          ru: >-
            Сопоставлены ли выгоды площадки с вероятным ущербом и с затратами на детальные изыскания, подготовку
            территории, защиту зданий, сетей и оборудования, наблюдения и защиту при эксплуатации?
          en: >-
            Are the site's advantages weighed against the likely damage and the cost of detailed surveys, preparing
            the land, protecting buildings, services and equipment, and monitoring and protection in use?

  - clause: 1.10
    title: {ru: Роль класса сооружения, en: Role of the class of structure}
    informative:
      ru: Поясняет, что объём изысканий и защиты зависит и от самого объекта.
      en: Explains that surveys and protection depend on the structure too.

  - clause: 1.11
    volume: planning
    title: {ru: Перспективы развития, en: Future development}
    checks:
      - id: growth
        title:
          ru: Учтены расширение объекта и освоение окрестностей
          en: Future extension and the development of the surroundings are allowed for
        manual:
          ru: Учтены ли будущее расширение объекта и хозяйственное освоение окружающей территории?
          en: Does the design allow for its own extension and for the development of the land around it?
