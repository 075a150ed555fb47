# The survey: soils and boreholes.
inputs:
  survey: {type: object, title: {ru: Инженерные изыскания, en: Site survey}}
  survey.date: {type: date, title: {ru: Дата изысканий или их актуализации, en: Date of the survey or its latest update}}

  soils[]: {type: object, evidence: true, title: {ru: Инженерно-геологические элементы (ИГЭ), en: Soils}, each: {ru: ИГЭ, en: soil}, over: {ru: по ИГЭ, en: over the soils}}
  soils[].name: {type: text, title: {ru: Наименование грунта, en: Description of the soil}}
  soils[].type:
    title: {ru: Вид грунта, en: Soil type}
    choices:
      fill: насыпной грунт
      topsoil: почвенно-растительный слой
      peat: торф
      mud: ил
      gravel: крупнообломочный грунт
      sand_gravelly: {ru: песок гравелистый, en: gravelly sand}
      sand_coarse: {ru: песок крупный, en: coarse sand}
      sand_medium: {ru: песок средней крупности, en: medium sand}
      sand_fine: {ru: песок мелкий, en: fine sand}
      sand_silty: {ru: песок пылеватый, en: silty sand}
      sandy_loam: супесь
      loam: суглинок
      clay: глина
      limestone: известняк
      dolomite: доломит
      chalk: мел
      marl: мергель
      gypsum: гипс
      anhydrite: ангидрит
      rock_salt: каменная или калийная соль
      rock: {ru: нерастворимый скальный грунт, en: insoluble rock}
  soils[].karstic:
    type: boolean
    title: {ru: Мергель относится к карстующимся породам, en: The marl is karstic}
    if_false: {ru: Мергель не относится к карстующимся породам, en: The marl is not karstic}
  soils[].density:
    title: {ru: Плотность сложения песка, en: Density of the sand}
    choices: {dense: плотный, medium: средней плотности, loose: рыхлый}
  soils[].moisture:
    title: {ru: Степень водонасыщения песка, en: Moisture of the sand}
    choices: {dry: маловлажный, moist: влажный, saturated: водонасыщенный}
  soils[].consistency:
    title: {ru: Консистенция глинистого грунта, en: Consistency of the clayey soil}
    choices:
      hard: твёрдая
      semi_hard: полутвёрдая
      stiff: тугопластичная
      plastic: {ru: пластичная (супесь), en: plastic (sandy loam)}
      soft: мягкопластичная
      very_soft: текучепластичная
      liquid: текучая
  soils[].special[]:
    title: {ru: Особые свойства грунта, en: Special properties of the soil}
    choices: {swelling: набухающий, frost_heaving: пучинистый, organic: {ru: органо-минеральный, en: organo-mineral}}
  soils[].origin:
    title: {ru: Генезис и возраст грунта, en: Origin and age of the soil}
    choices:
      alluvial_recent: {ru: современный аллювиальный (aQ4), en: recent alluvial (aQ4)}
      lacustrine_recent: {ru: современный озёрно-болотный (lhQ4), en: recent lake and bog (lhQ4)}
      alluvial_ancient: {ru: древнеаллювиальный (aQ3), en: ancient alluvial (aQ3)}
      lacustrine_ancient: {ru: древний озёрно-болотный (lhQ3), en: ancient lake and bog (lhQ3)}
      cover: покровный
      glaciolacustrine: озёрно-ледниковый
      moraine: моренный
      intramoraine: внутриморенный
      fluvioglacial: флювиогляциальный
      other_quaternary: {ru: иной четвертичный неледниковый, en: other non-glacial Quaternary}
      pre_quaternary: дочетвертичный
  soils[].strength_source:
    title: {ru: Источник прочностных характеристик, en: Source of the strength properties}
    choices:
      tests: {ru: полевые или лабораторные испытания, en: field or laboratory tests}
      cone_moscow: {ru: зондирование по московским таблицам, en: cone tests with the Moscow tables}
      cone_other: {ru: зондирование по иным зависимостям, en: cone tests with other correlations}
      tables: {ru: таблицы норм по физическим характеристикам, en: code tables by index properties}
      archive: {ru: изыскания прошлых лет, en: earlier surveys}
      none: {ru: не назначались, en: not assigned}
  soils[].modulus_source: {like: 'soils[].strength_source', title: {ru: Источник модуля деформации, en: Source of the deformation modulus}}
  soils[].unit_weight: {symbol: γ, unit: kN/m3, min: 8, max: 32, title: {ru: Удельный вес грунта, en: Unit weight}}
  soils[].particle_unit_weight:
    symbol: γ_s
    unit: kN/m3
    min: 12
    max: 35
    title: {ru: Удельный вес частиц грунта, en: Unit weight of the solids}
  soils[].void_ratio: {symbol: e, above: 0, max: 15, title: {ru: Коэффициент пористости, en: Void ratio}}
  soils[].liquidity_index: {symbol: I_L, min: -2, max: 3, title: {ru: Показатель текучести, en: Liquidity index}}
  soils[].plasticity_index:
    symbol: I_p
    unit: '%'
    min: 0
    max: 100
    title: {ru: Число пластичности, en: Plasticity index}
  soils[].cohesion: {symbol: c, unit: kPa, min: 0, max: 50000, title: {ru: Удельное сцепление, en: Cohesion}}
  soils[].friction_angle:
    symbol: φ
    unit: deg
    min: 0
    max: 60
    title: {ru: Угол внутреннего трения, en: Friction angle}
  soils[].lateral_coefficient:
    symbol: ξ
    above: 0
    max: 3
    title: {ru: Коэффициент бокового распора, en: Lateral pressure coefficient}
  soils[].modulus:
    symbol: E
    unit: MPa
    min: 0.1
    max: 100000
    title: {ru: Модуль деформации, en: Deformation modulus}
  soils[].poisson_ratio: {symbol: ν, min: 0, max: 0.5, title: {ru: Коэффициент Пуассона, en: Poisson's ratio}}
  soils[].undrained_strength:
    symbol: c_u
    unit: kPa
    min: 0
    max: 2000
    title: {ru: Сопротивление недренированному сдвигу, en: Undrained shear strength}
  soils[].cone_resistance:
    symbol: q_c
    unit: MPa
    min: 0
    max: 100
    title: {ru: Сопротивление грунта под конусом зонда, en: Cone resistance}
  soils[].overburden:
    symbol: σ_zg
    unit: kPa
    above: 0
    max: 5000
    title: {ru: Бытовое давление на глубине испытания, en: Overburden at the depth of the test}
  soils[].overconsolidation_ratio:
    symbol: {ru: КПУ, en: OCR}
    above: 0
    max: 100
    title: {ru: Коэффициент переуплотнения, en: Overconsolidation ratio}
  soils[].permeability:
    symbol: {ru: k_ф, en: k_f}
    unit: m/day
    min: 0
    max: 2000
    title: {ru: Коэффициент фильтрации, en: Permeability}

  boreholes[]: {type: object, evidence: true, title: {ru: Скважины, en: Boreholes}, each: {ru: скважина, en: borehole}, over: {ru: по скважинам, en: over the boreholes}}
  boreholes[].depth:
    symbol: {ru: H_скв, en: H_bh}
    adjust: up
    unit: m
    above: 0
    max: 500
    title: {ru: Глубина скважины, en: Depth of the borehole}
  boreholes[].elevation:
    symbol: {ru: Z_скв, en: Z_bh}
    unit: m
    min: -500
    max: 6000
    title: {ru: Абсолютная отметка устья скважины, en: Elevation of the borehole's mouth}
  boreholes[].water_depth:
    symbol: {ru: 'z_w,скв', en: 'z_w,bh'}
    unit: m
    min: -50
    max: 500
    title: {ru: Глубина установившегося уровня подземных вод в скважине, en: Depth of the standing water level in the borehole}
  boreholes[].x:
    symbol: {ru: X_скв, en: X_bh}
    unit: m
    min: -1e8
    max: 1e8
    title: {ru: Координата X скважины, en: X of the borehole}
  boreholes[].y:
    symbol: {ru: Y_скв, en: Y_bh}
    unit: m
    min: -1e8
    max: 1e8
    title: {ru: Координата Y скважины, en: Y of the borehole}
  boreholes[].layers[]: {type: object, layers: true, evidence: true, bottom_at_most: 'boreholes[].depth', title: {ru: Слои сверху вниз, en: Layers from the top down}, each: {ru: слой, en: layer}, over: {ru: по слоям, en: over the layers}}
  boreholes[].layers[].soil: {refers: soils, title: {ru: ИГЭ слоя, en: Soil of the layer}}

  soundings[]: {type: object, title: {ru: Точки статического зондирования, en: Cone soundings}, each: {ru: точка зондирования, en: sounding}, over: {ru: по точкам зондирования, en: over the soundings}}
  soundings[].borehole: {refers: boreholes, title: {ru: 'Скважина, по которой принят разрез', en: Borehole that gives its layers}}
  soundings[].elevation:
    symbol: {ru: Z_з, en: Z_s}
    unit: m
    min: -500
    max: 6000
    title: {ru: Абсолютная отметка точки зондирования, en: Elevation of the ground at the sounding}
  soundings[].points[]: {type: object, evidence: true, title: {ru: Отсчёты зондирования, en: Readings of the sounding}, each: {ru: отсчёт, en: reading}, over: {ru: по отсчётам зондирования, en: over the readings}}
  soundings[].points[].depth:
    symbol: z
    unit: m
    min: 0
    max: 150
    increasing: true
    title: {ru: Глубина отсчёта, en: Depth of the reading}
  soundings[].points[].qc:
    symbol: 'q_c,i'
    unit: MPa
    min: 0
    max: 100
    title: {ru: Сопротивление под конусом, en: Resistance under the cone}
