# What the survey did, the hazards that it found, and the protection from them.
inputs:
  survey.works[]:
    title: {ru: Состав выполненных изысканий, en: Work done in the survey}
    choices:
      archive_review: {ru: анализ изысканий прошлых лет, en: review of earlier surveys}
      cone: {ru: статическое зондирование, en: cone tests}
      dynamic_probing: динамическое зондирование
      plate: {ru: испытания штампом, en: plate load tests}
      pressuremeter: {ru: испытания прессиометром, en: pressuremeter tests}
      shear: {ru: одноплоскостной срез, en: direct shear tests}
      triaxial: {ru: трёхосное сжатие, en: triaxial tests}
      uniaxial: {ru: одноосное сжатие, en: uniaxial tests}
      oedometer: {ru: компрессионные испытания, en: oedometer tests}
      soil_composition: определение состава грунтов
      water_composition: определение состава воды
      statistics: {ru: статистическая обработка с расчётом нормативных и расчётных значений, en: statistics giving characteristic and design values}
      overconsolidation: {ru: оценка переуплотнения, en: assessment of overconsolidation}
      specific_soils: {ru: изучение состава и свойств специфических грунтов, en: study of the problem soils}
      hazard_study: {ru: исследование опасных геологических процессов, en: study of the geological hazards}
      pumping_tests: {ru: опытно-фильтрационные работы, en: field permeability tests}
      stationary_observations: {ru: стационарные наблюдения, en: long-term observations}
      vibrocreep: {ru: исследование виброползучести, en: study of creep under vibration}
      quicksand: {ru: исследование плывунных свойств, en: study of running sand}
      radioactivity: {ru: оценка радиоактивного загрязнения, en: radioactive contamination tests}
      toxic_chemicals: {ru: оценка токсико-химического загрязнения, en: chemical contamination tests}
      bacteria: {ru: оценка бактериологического загрязнения, en: bacterial contamination tests}
      radon: {ru: оценка радоноопасности, en: radon survey}
      ground_changes: {ru: оценка изменения условий за время эксплуатации, en: study of changes in the ground during service}
      deformation_causes: {ru: установление характера и причин деформаций, en: study of existing deformation and its causes}
      foundation_inspection: {ru: обследование фундаментов и их основания, en: inspection of the foundations and their base}
      trial_pit_protection: {ru: защита основания при проходке шурфов, en: protection of the base in trial pits}

  trial_pits[]: {type: object, title: {ru: Шурфы у существующих фундаментов, en: Trial pits at existing foundations}, each: {ru: шурф, en: trial pit}, over: {ru: по шурфам, en: over the trial pits}}
  trial_pits[].depth:
    symbol: {ru: H_ш, en: H_tp}
    adjust: both
    unit: m
    above: 0
    max: 30
    title: {ru: Глубина шурфа, en: Depth of the trial pit}
  trial_pits[].footing_depth:
    symbol: {ru: d_ф, en: d_f}
    unit: m
    min: 0
    max: 30
    title: {ru: Глубина подошвы вскрытого фундамента, en: Depth of the exposed footing's base}
  trial_pits[].samples[]:
    title: {ru: Места отбора монолитов, en: Where undisturbed samples were taken}
    choices: {under_base: из-под подошвы, wall: из стенки шурфа}

  site.hazards[]:
    title: {ru: 'Опасные процессы и загрязнения, кроме карста', en: Hazards and contamination other than karst}
    choices:
      landslide: оползни
      waterlogging: подтопление
      erosion: эрозия
      crustal_movement: современные движения земной коры
      man_made_changes: {ru: образование техногенных и слабых грунтов или техногенных полей, en: growth of man-made or weak soils or man-made fields}
      radon: радоноопасность
      contaminated_soil: загрязнённые грунты
      polluted_runoff: приток загрязнённых поверхностных вод
  site.protection[]:
    title: {ru: Мероприятия инженерной и экологической защиты, en: Engineering and environmental protection}
    choices:
      landslide: противооползневые
      water: водозащитные
      radon: противорадоновая защита
      soil_pollution: защита грунтов от загрязнения
      contaminated_spoil: размещение отвалов загрязнённого грунта
      topsoil: сохранение растительного слоя
      polluted_runoff: защита от загрязнённых поверхностных вод

  documents[]:
    choices:
      survey_brief: {ru: техническое задание заказчика на изыскания, en: client's brief for the survey}
      survey_brief_approval: {ru: согласование задания на изыскания проектировщиком, en: designer's approval of the survey brief}
      table_strength_justification: {ru: обоснование табличных прочностных характеристик, en: justification of strength taken from tables}
      environmental_forecast: {ru: прогноз изменения экологической обстановки, en: forecast of environmental change}
      environmental_monitoring: {ru: раздел по геоэкологическому мониторингу, en: section on environmental monitoring}
