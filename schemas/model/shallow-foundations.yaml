# How shallow foundations are sized, and their settlement on clay.
inputs:
  foundations[].resistance_method:
    title: {ru: Как определено расчётное сопротивление в окончательном расчёте, en: How the final design resistance was found}
    choices:
      calculation: {ru: расчётом по прочностным характеристикам, en: calculated from the soil's strength}
      table: {ru: по таблицам для природных грунтов, en: from the tables for natural soil}
      cone: {ru: по статическому зондированию, en: from cone tests}
      compacted_table: {ru: по таблице для уплотнённых грунтов, en: from the table for compacted soil}

  foundations[].consolidation: {type: object, title: {ru: Мгновенная осадка и осадка консолидации, en: Immediate and consolidation settlement}}
  foundations[].consolidation.separate:
    type: boolean
    title: {ru: Осадка разделена на мгновенную и консолидационную, en: Settlement is split into immediate and consolidation parts}
    if_false:
      ru: Осадка не разделена на мгновенную и консолидационную
      en: Settlement is not split into immediate and consolidation parts
  foundations[].consolidation.thickness:
    symbol: H_0
    unit: m
    above: 0
    max: 100
    title: {ru: Толщина сжимаемого глинистого слоя, en: Thickness of the compressible clay}
  foundations[].consolidation.overburden:
    symbol: σ′_zg
    unit: kPa
    min: 1
    max: 3000
    title: {ru: Эффективное бытовое давление на уровне подошвы, en: Effective overburden at the base}
  foundations[].consolidation.added_stress:
    symbol: σ_zp
    unit: kPa
    min: 0
    max: 20000
    title: {ru: Дополнительное напряжение в слое от нагрузки, en: Stress that the load adds in the layer}
  foundations[].consolidation.ultimate_pressure:
    symbol: p_u
    unit: kPa
    min: 5
    max: 60000
    title: {ru: Предельное сопротивление основания на единицу площади подошвы, en: Ultimate resistance per unit area of the base}

  soils[].compression_index:
    symbol: C_c
    above: 0
    max: 15
    title: {ru: Коэффициент консолидации (индекс компрессии) Cc, en: Compression index}
  soils[].liquid_limit:
    symbol: w_L
    unit: '%'
    min: 5
    max: 500
    title: {ru: Влажность на границе текучести, en: Liquid limit}
