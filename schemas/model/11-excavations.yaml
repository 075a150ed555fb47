# Pits and their walls.
inputs:
  excavations[]: {type: object, title: {ru: Котлованы, en: Excavations}}
  excavations[].depth: {unit: m, above: 0, max: 150, title: {ru: Глубина котлована, en: Depth of the pit}}
  excavations[].wall:
    title: {ru: Ограждение котлована, en: Wall of the pit}
    choices:
      none: {ru: откосы без ограждения, en: open slopes}
      diaphragm: {ru: стена в грунте, en: diaphragm wall}
      bored_piles: буровые сваи
      spiral_piles: бурозавинчивающиеся сваи
      sheet_piles: шпунт
      soldier_piles: трубы или балки с забиркой
      soil_cement: грунтоцементное ограждение
      caisson: опускной колодец
  excavations[].support:
    title: {ru: Крепление ограждения, en: Support of the wall}
    choices: {none: {ru: консольное, en: cantilever}, anchors: анкеры, struts: распорки, top_down: перекрытия (сверху вниз)}
  excavations[].wall_depth: {unit: m, above: 0, max: 200, title: {ru: Глубина низа ограждения, en: Depth of the wall's toe}}
  excavations[].permanent_wall: {type: boolean, title: {ru: Ограждение входит в постоянную конструкцию, en: The wall is permanent}}
  excavations[].overdig: {unit: m, min: 0, max: 5, title: {ru: Учтённый в расчёте перекоп, en: Overdig allowed for}}
  excavations[].heave: {type: object, title: {ru: Расчёт дна на гидравлическое разрушение, en: Check of the base against heave}}
  excavations[].heave.method:
    title: {ru: Критерий гидравлического разрушения, en: Criterion of heave}
    choices: {stresses: по напряжениям, forces: по силам}
  excavations[].heave.permanent: {type: boolean, title: {ru: Воздействие воды постоянное или длительное, en: The water's action is permanent or long-term}}
  excavations[].heave.pore_pressure: {unit: kPa, min: 0, max: 5000, title: {ru: Поровое давление, en: Pore pressure}}
  excavations[].heave.total_stress: {unit: kPa, min: 0, max: 10000, title: {ru: Полное вертикальное напряжение, en: Total vertical stress}}
