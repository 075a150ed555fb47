# Pipelines on the site.
inputs:
  pipelines[]: {type: object, title: {ru: Трубопроводы, en: Pipelines}, each: {ru: трубопровод, en: pipeline}, over: {ru: по трубопроводам, en: over the pipelines}}
  pipelines[].medium:
    title: {ru: Транспортируемая среда, en: What the pipe carries}
    choices:
      water: {ru: вода или водный раствор, en: water or a solution in water}
      sewage: сточные воды
      heat: теплоноситель
      gas: газ
      other: {ru: иная неводная среда, en: something else that is not water}
  pipelines[].flow:
    title: {ru: Режим работы трубопровода, en: Kind of flow}
    choices: {pressure: напорный, gravity_constant: самотёчный постоянного действия, gravity_periodic: самотёчный периодического действия}
  pipelines[].laying:
    title: {ru: Способ прокладки, en: How the pipe is laid}
    choices: {buried: подземная, above_ground: наземная}
  pipelines[].protection:
    title: {ru: Защита трубопровода, en: Protection of the pipe}
    choices: {none: нет, high_strength: трубы повышенной прочности, casing: футляр, tray: лоток}
  pipelines[].relaid:
    type: boolean
    title: {ru: Существующая коммуникация перекладывается по проекту, en: The design relays this existing utility}
    if_true: {ru: Существующая коммуникация перекладывается, en: This existing utility is relaid}
    if_false: {ru: Коммуникация не перекладывается, en: The utility is not relaid}
  pipelines[].inspections_per_year:
    symbol: {ru: n_осм, en: n_i}
    adjust: up
    min: 0
    max: 366
    title: {ru: Число осмотров труб в год, en: Inspections of the pipe a year}
  pipelines[].sinkhole_diameter:
    symbol: {ru: D_тр, en: D_p}
    adjust: up
    unit: m
    min: 0
    max: 300
    title: {ru: 'Диаметр провала, на который рассчитана труба', en: Diameter of the sinkhole that the pipe is designed for}
  pipelines[].leak_control[]:
    title: {ru: Средства контроля утечек, en: Means of finding leaks}
    choices:
      gallery: {ru: проходной или полупроходной коллектор, en: walk-through or crawl-through gallery}
      casing_to_wells: {ru: 'футляры, заведённые в колодцы', en: casings led into wells}
      active_system: {ru: активная система защиты от протечек, en: active leak protection system}
      pressure_monitoring: {ru: непрерывный контроль давления, en: continuous pressure monitoring}
      control_well: {ru: контрольный колодец с уровнемером для утечек из лотков, en: control well with a level gauge for leaks from the trays}

  documents[]:
    choices:
      pipe_reliability: {ru: обоснование надёжности конструкции труб, en: justification of the reliability of the pipes}
