# Pits and their walls.
inputs:
  excavations[]: {type: object, title: {ru: Котлованы и выемки, en: Excavations}, each: {ru: котлован, en: excavation}, over: {ru: по котлованам, en: over the excavations}}
  excavations[].depth: {symbol: H_k, unit: m, above: 0, max: 150, title: {ru: Глубина котлована, en: Depth of the pit}}
  excavations[].outline[]: {type: object, evidence: true, title: {ru: Углы контура котлована в порядке обхода, en: Corners of the pit in order around it}, each: {ru: угол контура, en: corner}, over: {ru: по углам контура котлована, en: over the corners of the pit}}
  excavations[].outline[].x:
    symbol: {ru: X_к, en: X_e}
    unit: m
    min: -1e8
    max: 1e8
    title: {ru: Координата X угла котлована, en: X of the corner}
  excavations[].outline[].y:
    symbol: {ru: Y_к, en: Y_e}
    unit: m
    min: -1e8
    max: 1e8
    title: {ru: Координата Y угла котлована, en: Y of the corner}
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
      gravity: {ru: гравитационная подпорная стена, en: gravity retaining wall}
  excavations[].support:
    title: {ru: Крепление ограждения, en: Support of the wall}
    choices: {none: {ru: консольное, en: cantilever}, anchors: анкеры, struts: распорки, top_down: перекрытия (сверху вниз)}
  excavations[].wall_depth:
    symbol: {ru: H_огр, en: H_w}
    adjust: up
    unit: m
    above: 0
    max: 200
    title: {ru: Глубина низа ограждения, en: Depth of the wall's toe}
  excavations[].permanent_wall:
    type: boolean
    title: {ru: Ограждение входит в постоянную конструкцию, en: The wall is permanent}
    if_false: {ru: Ограждение является временным, en: The wall is temporary}
  excavations[].overdig:
    symbol: Δa
    adjust: up
    unit: m
    min: 0
    max: 5
    title: {ru: Учтённый в расчёте перекоп, en: Overdig allowed for}
  excavations[].heave: {type: object, title: {ru: Расчёт дна на гидравлическое разрушение, en: Check of the base against heave}}
  excavations[].heave.method:
    title: {ru: Критерий гидравлического разрушения, en: Criterion of heave}
    choices:
      stresses: {ru: по поровому давлению и полному напряжению, en: pore pressure against total stress}
      forces: {ru: по фильтрационной силе и весу во взвешенном состоянии, en: seepage force against buoyant weight}
  excavations[].heave.permanent:
    type: boolean
    title: {ru: Воздействие воды постоянное (фильтрация установилась), en: The water's action is permanent (steady seepage)}
    if_true: {ru: Воздействие воды является постоянным, en: The water's action is permanent}
    if_false: {ru: Воздействие воды является временным, en: The water's action is temporary}
  excavations[].heave.pore_pressure:
    symbol: u
    unit: kPa
    min: 0
    max: 5000
    title: {ru: Нормативное поровое давление по низу столба грунта, en: Characteristic pore pressure at the foot of the soil column}
  excavations[].heave.total_stress:
    symbol: σ
    unit: kPa
    min: 0
    max: 10000
    title: {ru: Нормативное полное вертикальное напряжение по низу столба грунта, en: Characteristic total vertical stress at the foot of the soil column}

  excavations[].wall_construction:
    title: {ru: Материал и технология устройства стены, en: Material of the wall and how it is built}
    choices:
      cast_dry: {ru: 'монолитная, бетонируемая насухо', en: concrete cast in the dry}
      cast_under_slurry: {ru: 'монолитная, бетонируемая под глинистым раствором', en: concrete cast under slurry}
      precast_gravity: {ru: сборная гравитационная, en: precast gravity wall}
      precast_under_slurry: {ru: 'сборная, устанавливаемая под глинистым раствором', en: precast panels placed under slurry}
      other_concrete: {ru: иная бетонная или железобетонная, en: other concrete}
      steel: металлическая
      timber: деревянная
      other: иная
  excavations[].spaced_piles:
    type: boolean
    title: {ru: Сваи ограждения стоят с зазорами, en: The wall's piles stand apart}
    if_false: {ru: Сваи ограждения стоят без зазоров, en: The wall's piles do not stand apart}
  excavations[].vibration:
    type: boolean
    title: {ru: На основание стены действуют вибрационные нагрузки, en: The ground at the wall bears vibration}
    if_false: {ru: На основание стены не действуют вибрационные нагрузки, en: The ground at the wall bears no vibration}
  excavations[].anchor_trial_tests:
    symbol: {ru: n_оп, en: n_t}
    adjust: up
    type: integer
    min: 0
    max: 10000
    title: {ru: Число опытных (пробных) натурных испытаний анкеров, en: Number of full-scale trial tests of anchors}
  excavations[].calculations[]:
    title: {ru: Выполненные расчёты ограждения, en: Calculations made for the wall}
    choices:
      sliding: устойчивость против сдвига
      overturning: устойчивость против опрокидывания
      rotation: устойчивость против поворота
      overall_stability: {ru: общая устойчивость основания, en: overall stability of the ground}
      bearing_capacity: несущая способность основания
      local_strength: {ru: местная прочность основания, en: local strength of the ground}
      member_strength: прочность элементов
      joint_strength: прочность узлов
      anchor_capacity: несущая способность анкеров по грунту
      anchor_strength: прочность анкеров
      strut_buckling: устойчивость распорных элементов
      strut_strength: прочность распорных элементов
      seepage_stability: фильтрационная устойчивость основания
      deformations: деформации основания и стены
      crack_width: раскрытие трещин
      trench_stability: {ru: устойчивость стенок траншеи под раствором, en: stability of the slurry trench}
      soil_between_piles: {ru: продавливание грунта между элементами стены, en: soil squeezing between the piles}
  excavations[].ground_model:
    title: {ru: Модель грунта в численном прогнозе деформаций массива, en: Soil model in the numerical forecast of ground movement}
    choices:
      nonlinear: {ru: нелинейная модель сплошной среды, en: non-linear continuum}
      linear: {ru: линейно деформируемая среда, en: linear continuum}
      springs: {ru: контактная модель, en: contact (spring) model}
  excavations[].earth_pressure:
    title: {ru: Давление удерживаемого грунта в расчёте стены, en: Pressure of the retained soil in the wall's design}
    choices:
      active: активное
      at_rest: давление покоя
      passive: пассивное
      diagram: {ru: по диаграмме «давление — перемещение», en: from a pressure-displacement diagram}
      model: {ru: из совместного расчёта стены и грунта, en: from a model of wall and ground together}
  excavations[].wall_displacement:
    symbol: {ru: u_ст, en: u_w}
    unit: mm
    min: -2000
    max: 2000
    title: {ru: Горизонтальное перемещение стены (плюс — в сторону котлована), en: Horizontal movement of the wall (positive into the pit)}

  excavations[].contact_tested:
    type: boolean
    title: {ru: Прочность контакта стены с грунтом определена опытным путём, en: The strength of the wall's contact with the soil was tested}
    if_false:
      ru: Прочность контакта стены с грунтом опытным путём не определялась
      en: The strength of the wall's contact with the soil was not tested
  excavations[].contacts[]: {type: object, evidence: true, title: {ru: Контакт стены с грунтами в расчёте, en: Contact of the wall with each soil in the design}, each: {ru: контакт, en: contact}, over: {ru: по контактам стены с грунтами, en: over the contacts of the wall with the soils}}
  excavations[].contacts[].soil: {refers: soils, title: {ru: ИГЭ на контакте, en: Soil at the contact}}
  excavations[].contacts[].saturated:
    type: boolean
    title: {ru: Грунт на контакте водонасыщен, en: The soil at the contact is saturated}
    if_false: {ru: Грунт на контакте не водонасыщен, en: The soil at the contact is not saturated}
  excavations[].contacts[].friction_angle:
    symbol: φ_k
    adjust: down
    unit: deg
    min: 0
    max: 60
    title: {ru: Угол трения грунта по стене, en: Angle of wall friction}
  excavations[].contacts[].adhesion:
    symbol: c_k
    adjust: down
    unit: kPa
    min: 0
    max: 5000
    title: {ru: Сцепление на контакте со стеной, en: Adhesion to the wall}

  excavations[].backfills[]: {type: object, title: {ru: Обратные засыпки за подпорной стеной, en: Backfills behind the retaining wall}, each: {ru: засыпка, en: backfill}, over: {ru: по обратным засыпкам, en: over the backfills}}
  excavations[].backfills[].soil: {refers: soils, title: {ru: 'ИГЭ, из которого выполнена засыпка', en: Soil that the backfill is made of}}
  excavations[].backfills[].tested:
    type: boolean
    title: {ru: Характеристики засыпки определены испытаниями, en: The backfill's properties come from tests}
    if_false: {ru: Характеристики засыпки приняты без испытаний, en: The backfill's properties do not come from tests}
  excavations[].backfills[].compaction:
    symbol: {ru: k_з, en: k_b}
    adjust: up
    min: 0.5
    max: 1.5
    title: {ru: Отношение плотности засыпки к природной, en: Density of the backfill over the natural density}
  excavations[].backfills[].unit_weight:
    symbol: γ′
    adjust: up
    unit: kN/m3
    min: 8
    max: 32
    title: {ru: Расчётный удельный вес засыпки, en: Design unit weight of the backfill}
  excavations[].backfills[].friction_angle:
    symbol: φ′
    adjust: down
    unit: deg
    min: 0
    max: 60
    title: {ru: Расчётный угол внутреннего трения засыпки, en: Design friction angle of the backfill}
  excavations[].backfills[].cohesion:
    symbol: c′
    adjust: down
    unit: kPa
    min: 0
    max: 500
    title: {ru: Расчётное сцепление засыпки, en: Design cohesion of the backfill}

  documents[]:
    choices:
      research_survey_programme: {ru: 'программа изысканий, составленная с научной организацией', en: survey programme drawn up with a research body}
