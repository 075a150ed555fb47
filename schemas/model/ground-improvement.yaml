# Compaction, cushions and stabilisation of the ground.
inputs:
  improvements[]: {type: object, title: {ru: 'Участки преобразования грунтов (уплотнение, подушки, закрепление)', en: 'Improved ground (compaction, cushions, stabilisation)'}, each: {ru: участок, en: area}, over: {ru: по участкам преобразования грунтов, en: over the areas of improved ground}}
  improvements[].method:
    title: {ru: Способ преобразования грунта, en: Method of improvement}
    choices:
      compaction: уплотнение
      cushion: {ru: грунтовая подушка, en: soil cushion}
      sand_piles: песчаные сваи
      cementation: {ru: цементация, en: cement injection}
      mixing: {ru: буросмесительное или струйное закрепление, en: deep mixing or jet grouting}
      geocomposite: геокомпозит
      silicate_two_shot: {ru: двухрастворная силикатизация, en: two-shot silicate grouting}
      silicate_fluosilicic: {ru: однорастворная силикатизация с кремнефтористоводородной кислотой, en: one-shot silicate grouting with fluosilicic acid}
      silicate_gas: {ru: газовая силикатизация, en: silicate grouting with gas}
      silicate_aluminate: {ru: однорастворная силикатизация с алюминатом натрия или ортофосфорной кислотой, en: one-shot silicate grouting with sodium aluminate or phosphoric acid}
      resin: {ru: однорастворная двухкомпонентная смолизация, en: one-shot two-part resin grouting}
      other_chemical: {ru: иное химическое закрепление, en: other chemical stabilisation}
      other: иной способ
  improvements[].soil: {refers: soils, title: {ru: Преобразуемый или заменяемый ИГЭ, en: Soil that is improved or replaced}}
  improvements[].material: {like: 'soils[].type', title: {ru: Грунт подушки, en: Soil of the cushion}}
  improvements[].use:
    title: {ru: Назначение преобразованного грунта, en: Use of the improved ground}
    choices:
      foundations: {ru: основание фундаментов, en: under foundations}
      heavy_equipment: {ru: основание тяжёлого оборудования, en: under heavy equipment}
      medium_equipment: {ru: основание среднего оборудования, en: under medium equipment}
      floor: {ru: основание полов, en: under floors}
      backfill: обратная засыпка
      unbuilt: {ru: незастраиваемый участок, en: land left unbuilt}
      rigid_member: {ru: жёсткий фундамент или конструкция из закреплённого грунта, en: rigid foundation or member of stabilised soil}
      flexible_member: {ru: гибкий фундамент или конструкция из закреплённого грунта, en: flexible foundation or member of stabilised soil}
      other: иное
  improvements[].foundations[]: {refers: foundations, title: {ru: Фундаменты на этом участке, en: Foundations on this ground}}
  improvements[].floor_load:
    symbol: {ru: q_п, en: q_f}
    unit: kPa
    min: 1
    max: 2000
    title: {ru: Нагрузка на пол, en: Load on the floor}
  improvements[].tests[]:
    title: {ru: Испытания преобразованного грунта, en: Tests of the improved ground}
    choices:
      trial: {ru: опытные работы выбранным методом, en: trial works by the chosen method}
      laboratory: {ru: лабораторные испытания, en: laboratory tests}
      field: {ru: полевые испытания, en: field tests}
  improvements[].compaction:
    symbol: K_com
    adjust: up
    min: 0.7
    max: 1.1
    title: {ru: Коэффициент уплотнения, en: Degree of compaction}
  improvements[].may_saturate:
    type: boolean
    title: {ru: Возможно водонасыщение уплотнённого грунта, en: The compacted soil may become saturated}
    if_false: {ru: Водонасыщение уплотнённого грунта исключено, en: The compacted soil cannot become saturated}
  improvements[].modulus:
    symbol: {ru: E_пр, en: E_d}
    adjust: down
    unit: MPa
    min: 1
    max: 100000
    title: {ru: Принятый модуль деформации преобразованного грунта, en: Modulus adopted for the improved soil}
  improvements[].radius:
    symbol: {ru: r_з, en: r_g}
    adjust: down
    unit: m
    above: 0
    max: 30
    title: {ru: Принятый радиус закрепления, en: Radius of grouting adopted}
  improvements[].strength:
    symbol: {ru: R_з, en: R_g}
    adjust: down
    unit: MPa
    above: 0
    max: 100
    title: {ru: Принятая прочность закреплённого грунта, en: Strength adopted for the stabilised soil}

  soils[].dry_density:
    symbol: ρ_d
    unit: t/m3
    min: 0.05
    max: 3.2
    title: {ru: Плотность сухого грунта, en: Dry density}
  soils[].highly_swelling:
    type: boolean
    title: {ru: Набухающий грунт относится к сильнонабухающим, en: The swelling soil swells strongly}
    if_false: {ru: Набухающий грунт не относится к сильнонабухающим, en: The swelling soil does not swell strongly}
