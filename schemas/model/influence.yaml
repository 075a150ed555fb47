# The forecast of the effect of the works on existing buildings and utilities.
inputs:
  site.intense_zone_radius:
    symbol: {ru: r_инт, en: r_int}
    unit: m
    min: 0
    max: 2000
    title: {ru: 'Радиус зоны интенсивных деформаций, где перемещения грунта больше 10 мм (0, если её нет)', en: 'Radius of the zone of intense movement, where the ground moves over 10 mm (0 if there is none)'}

  neighbours[].differential_settlement_limit:
    symbol: '(Δs/L)_ad,u'
    min: 0
    max: 0.02
    title: {ru: Предельная дополнительная относительная разность осадок, en: Limit of the added relative differential settlement}
  neighbours[].tilt_limit:
    symbol: 'i_ad,u'
    min: 0
    max: 0.02
    title: {ru: Предельный дополнительный крен, en: Limit of the added tilt}
  neighbours[].archives_collected:
    type: boolean
    title: {ru: Собраны архивные материалы по зданию, en: The building's archive records are collected}
    if_false: {ru: Архивные материалы по зданию не собраны, en: The building's archive records are not collected}
  neighbours[].test_pits:
    symbol: {ru: n_ш, en: n_tp}
    type: integer
    min: 0
    max: 500
    title: {ru: 'Число шурфов, вскрывших фундаменты здания', en: Number of test pits that expose the building's foundations}
  neighbours[].defects_recorded:
    type: boolean
    title: {ru: Составлена ведомость дефектов и повреждений здания, en: The building's defects and damage are listed}
    if_false:
      ru: Ведомость дефектов и повреждений здания не составлена
      en: The building's defects and damage are not listed
  neighbours[].repaired_before_works:
    type: boolean
    title: {ru: Ремонт и усиление здания предусмотрены до начала строительства, en: The building is to be repaired and strengthened before the works}
    if_false:
      ru: Ремонт и усиление здания до начала строительства не предусмотрены
      en: The building is not to be repaired and strengthened before the works
  neighbours[].modelled[]:
    title: {ru: Что учтено для здания в численной модели, en: What the numerical model includes of the building}
    choices:
      stiffness: {ru: жёсткость надземной части, en: stiffness of the superstructure}
      foundation_depth: {ru: глубина заложения фундаментов, en: depth of the foundations}
      loads: {ru: нагрузки на фундаменты, en: loads on the foundations}
      defects: {ru: дефекты и повреждения, en: defects and damage}

  pipelines[].existing:
    type: boolean
    title: {ru: Существующая коммуникация, en: The utility already exists}
    if_true: {ru: Коммуникация является существующей, en: The utility already exists}
    if_false: {ru: Коммуникация прокладывается вновь, en: The utility is new}
  pipelines[].distance:
    symbol: {ru: L_тр, en: L_p}
    unit: m
    min: 0
    max: 5000
    title: {ru: Наименьшее расстояние от котлована или выработки до коммуникации, en: Least distance from the pit or tunnel to the utility}
  pipelines[].responsibility: {like: structure.responsibility, title: {ru: Уровень ответственности коммуникации, en: Responsibility level of the utility}}
  pipelines[].added_movement:
    symbol: u_ad
    unit: mm
    min: 0
    max: 1000
    title: {ru: Дополнительное перемещение коммуникации по прогнозу, en: Forecast added movement of the utility}
  pipelines[].movement_limit:
    symbol: 'u_ad,u'
    unit: mm
    min: 0
    max: 500
    title: {ru: Предельное дополнительное перемещение коммуникации, en: Limit of the utility's added movement}
  pipelines[].modelled[]:
    title: {ru: Что учтено для коммуникации в численной модели, en: What the numerical model includes of the utility}
    choices:
      size: {ru: фактические размеры, en: actual size}
      position: {ru: фактическое положение, en: actual position}

  documents[]:
    choices:
      protection_design: {ru: проект защиты окружающей застройки и коммуникаций, en: design of the protection of neighbours and utilities}
      repeated_impact: {ru: повторный прогноз влияния с учётом защитных мероприятий, en: forecast of the effect repeated with the protective measures}
