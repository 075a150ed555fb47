# The project as a whole.
inputs:
  format:
    symbol: {ru: №_ф, en: №_f}
    type: integer
    min: 1
    max: 1
    title: {ru: Версия формата файла, en: File format version}
  name: {type: text, title: {ru: Наименование объекта, en: Project name}}
  date: {type: date, title: {ru: Дата проектной документации, en: Date of the design}}
  norms[]: {type: text, title: {ru: Пакеты правил для проверки, en: Packs to check against}}
  rules[]: {type: text, title: {ru: Пути к собственным пакетам правил, en: Paths of the project's own packs}}
  documents[]:
    title: {ru: Документы и расчёты проекта, en: Documents and calculations of the design}
    choices:
      calculations: расчётное обоснование
      dewatering_settlement: прогноз осадок от водопонижения
      feasibility_study: технико-экономическое обоснование
      monitoring_programme: программа геотехнического мониторинга
      quality_control: требования к контролю качества работ
      seepage_model_3d: {ru: объёмная геофильтрационная модель, en: three-dimensional seepage model}
      special_justification: специальное обоснование строительства
      stress_model: модель напряжённо-деформированного состояния массива
      trial_driving: пробная забивка свай с измерением колебаний
      trial_works: указания по опытно-производственным работам
      work_procedure: технологический регламент работ
