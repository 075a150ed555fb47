# Existing buildings around the site.
inputs:
  neighbours[]: {type: object, title: {ru: Здания окружающей застройки, en: Neighbouring buildings}, each: {ru: здание, en: building}, over: {ru: по зданиям окружающей застройки, en: over the neighbouring buildings}}
  neighbours[].distance:
    symbol: {ru: L_зд, en: L_n}
    unit: m
    min: 0
    max: 5000
    title: {ru: Наименьшее расстояние от котлована или фундаментов до здания, en: Least distance from the pit or foundations to the building}
  neighbours[].frame:
    title: {ru: Конструктивная схема здания, en: Structural system of the building}
    choices:
      unreinforced_masonry: {ru: несущие стены из кирпича или крупных блоков без армирования, en: unreinforced bearing walls of brick or large blocks}
      reinforced_masonry: {ru: несущие стены из кладки с армированием или железобетонными поясами, en: masonry walls with reinforcement or ring beams}
      large_panels: {ru: несущие стены из крупных панелей, en: large-panel walls}
      cast_in_place: {ru: монолитные несущие стены, en: cast-in-place walls}
      framed: {ru: каркас, en: frame}
      other: иная
  neighbours[].storeys:
    symbol: {ru: 'n_эт,зд', en: 'n_st,n'}
    type: integer
    min: 0
    max: 200
    title: {ru: Число этажей здания, en: Storeys of the building}
  neighbours[].age:
    symbol: {ru: T_зд, en: T_n}
    unit: year
    min: 0
    max: 1200
    title: {ru: Возраст здания, en: Age of the building}
  neighbours[].monument:
    type: boolean
    title: {ru: Памятник истории или архитектуры, en: Listed monument}
    if_true: {ru: Здание является памятником истории или архитектуры, en: The building is a listed monument}
    if_false: {ru: Здание не является памятником истории или архитектуры, en: The building is not a listed monument}
  neighbours[].condition:
    title: {ru: Категория технического состояния, en: Condition category}
    choices: [I, II, III, IV, IV*]
  neighbours[].inspection_date: {type: date, title: {ru: Дата обследования, en: Date of the inspection}}
  neighbours[].added_settlement:
    symbol: s_ad
    unit: mm
    min: 0
    max: 1000
    title: {ru: Дополнительная осадка, en: Added settlement}
  neighbours[].added_tilt: {symbol: i_ad, min: 0, max: 0.1, title: {ru: Дополнительный крен, en: Added tilt}}
  neighbours[].added_differential_settlement:
    symbol: (Δs/L)_ad
    min: 0
    max: 0.1
    title: {ru: Дополнительная относительная разность осадок, en: Added relative differential settlement}
  neighbours[].added_curvature:
    symbol: ρ_ad
    unit: 1/m
    min: -0.1
    max: 0.1
    title: {ru: Дополнительная кривизна подошвы фундаментов, en: Added curvature of the foundations}
  neighbours[].monitored:
    type: boolean
    title: {ru: За осадками здания ведутся наблюдения, en: The building's settlement is monitored}
    if_false: {ru: Наблюдения за осадками здания не предусмотрены, en: The building's settlement is not monitored}

  neighbours[].marks[]: {type: object, title: {ru: Ряд осадочных марок вдоль наиболее деформируемой стены, en: Row of settlement marks along the wall that deforms most}, each: {ru: марка, en: mark}, over: {ru: по осадочным маркам, en: over the settlement marks}}
  neighbours[].marks[].position:
    symbol: x
    unit: m
    min: -2000
    max: 2000
    increasing: true
    title: {ru: Координата марки вдоль ряда, en: Position of the mark along the row}
  neighbours[].marks[].settlement:
    symbol: {ru: s_м, en: s_m}
    unit: mm
    min: -1000
    max: 1000
    title: {ru: Дополнительная осадка марки (подъём — со знаком минус), en: Added settlement of the mark (heave is negative)}

  site.protected_zone:
    type: boolean
    title: {ru: 'Охранная зона застройки, памятника или культового сооружения', en: 'Protection zone of a built-up area, monument or place of worship'}
    if_true:
      ru: 'Площадка находится в охранной зоне застройки, памятника или культового сооружения'
      en: 'The site is in the protection zone of a built-up area, monument or place of worship'
    if_false: {ru: Площадка находится вне охранных зон, en: The site is in no protection zone}
  foundations[].piles.slurry_level_depth:
    symbol: {ru: z_р, en: z_sl}
    adjust: down
    unit: m
    min: -20
    max: 100
    title: {ru: Глубина уровня глинистого раствора в скважине (выше земли — минус), en: Depth of the slurry level in the bore (negative above ground)}
