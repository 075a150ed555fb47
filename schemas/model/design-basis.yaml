# What a geotechnical design rests on: its source data, experience and methods of verification.
inputs:
  structure.design_methods[]:
    title: {ru: Способы проверки предельных состояний, en: How the limit states are verified}
    choices:
      calculation: расчёт
      prescription:
        ru: предписания вместо расчёта несущей способности и деформаций
        en: prescriptive rules in place of calculating strength and deformation
      experiment: {ru: модельные или натурные испытания, en: model or full-scale tests}
      observation: {ru: наблюдательный метод, en: the observational method}
  structure.comparable_experience:
    type: boolean
    title: {ru: Есть сопоставимый опыт строительства, en: There is comparable experience of such works}
    if_false: {ru: Сопоставимого опыта строительства нет, en: There is no comparable experience of such works}
  structure.accidental_by_brief:
    type: boolean
    title:
      ru: Задание требует расчёта на аварийные воздействия
      en: The brief asks for an analysis of accidental actions
    if_false:
      ru: Задание не требует расчёта на аварийные воздействия
      en: The brief asks for no analysis of accidental actions
  neighbours[].responsibility:
    like: structure.responsibility
    title: {ru: Уровень ответственности здания, en: Responsibility level of the building}

  survey.terrain_model_date:
    type: date
    title: {ru: Дата цифровой модели местности или её актуализации, en: Date of the terrain model or its latest update}
  survey.site_plan_date:
    type: date
    title:
      ru: Дата отдельной актуализации цифровой модели ситуации
      en: Date of a separate update of the terrain model's site features
  soils[].strength_tests[]:
    title: {ru: 'Виды прочности, определённые при изысканиях', en: Strengths that the survey determined}
    choices:
      drained: {ru: дренированная (φ′ и c′), en: drained (φ′ and c′)}
      undrained: {ru: недренированная (cu), en: undrained (cu)}
  survey.waived_strengths[]:
    like: 'soils[].strength_tests[]'
    title:
      ru: 'Виды прочности глинистых грунтов, исключённые заданием'
      en: Strengths of clayey soils that the brief leaves out
  soils[].strength_source:
    choices:
      regional_tables: {ru: региональные таблицы для типичных грунтов, en: regional tables for typical soils}
  soils[].modulus_source:
    choices:
      regional_tables: {ru: региональные таблицы для типичных грунтов, en: regional tables for typical soils}

  documents[]:
    choices:
      design_brief: техническое задание на проектирование
      geotechnical_survey: инженерно-геотехнические изыскания
      survey_programme: программа изысканий
      survey_programme_approval:
        ru: согласование программы изысканий проектировщиком
        en: designer's approval of the survey programme
      accidental_analysis: {ru: расчёт аварийных предельных состояний, en: analysis of accidental limit states}
      experiment_brief: {ru: задание на модельные или натурные испытания, en: brief for model or full-scale tests}
      experiment_programme: {ru: программа модельных или натурных испытаний, en: programme of model or full-scale tests}
      contingency_plan: {ru: план действий при превышении допустимых значений, en: plan of action for exceeded limits}
