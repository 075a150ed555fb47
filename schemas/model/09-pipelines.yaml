# Pipelines on the site.
inputs:
  pipelines[]: {type: object, title: {ru: Трубопроводы, en: Pipelines}}
  pipelines[].medium:
    title: {ru: Транспортируемая среда, en: What the pipe carries}
    choices: {water: вода, sewage: сточные воды, heat: теплоноситель, gas: газ, other: иная}
  pipelines[].flow:
    title: {ru: Режим работы трубопровода, en: Kind of flow}
    choices: {pressure: напорный, gravity_constant: самотёчный постоянного действия, gravity_periodic: самотёчный периодического действия}
  pipelines[].laying:
    title: {ru: Способ прокладки, en: How the pipe is laid}
    choices: {buried: подземная, above_ground: наземная}
  pipelines[].protection:
    title: {ru: Защита трубопровода, en: Protection of the pipe}
    choices: {none: нет, high_strength: трубы повышенной прочности, casing: футляр, tray: лоток}
  pipelines[].inspections_per_year: {min: 0, max: 366, title: {ru: Число осмотров труб в год, en: Inspections of the pipe a year}}
