# Measures that protect existing buildings and utilities from the works.
inputs:
  neighbours[].protection[]:
    title: {ru: Защитные мероприятия для здания, en: Measures that protect the building}
    choices:
      foundation_repair: {ru: укрепление тела фундаментов инъекцией, en: injection of the foundations' body}
      widening: {ru: уширение подошвы, en: a wider base}
      deepening: {ru: заглубление фундаментов, en: deeper foundations}
      new_foundations: подведение новых фундаментов
      injected_piles: буроинъекционные сваи усиления
      jacked_piles: вдавливаемые сваи усиления
      jet_piles: {ru: грунтоцементные сваи усиления, en: jet-grouted piles}
      other_piles: иные сваи усиления
      stabilisation: {ru: закрепление грунта основания, en: stabilisation of the ground}
      soil_reinforcement: {ru: армирование грунта, en: reinforcement of the ground}
      screen: {ru: разделительный экран или стенка, en: a separating screen or wall}
      superstructure: {ru: 'усиление надземных конструкций: обоймы, тяжи, пояса, связи', en: 'strengthening above ground: jackets, ties, ring beams, bracing'}
      compensation_grouting: {ru: компенсационное нагнетание или геотехнический барьер, en: compensation grouting or a grouted barrier}
      jacking: {ru: выравнивание домкратами, en: levelling with jacks}
      soil_extraction: {ru: дозированное выбуривание грунта, en: controlled soil extraction}
      other: {ru: иная защита от деформаций, en: other protection from movement}
      basement_waterproofing: гидроизоляция подвала
      drainage: дренаж
  neighbours[].protection_settlement:
    symbol: {ru: s_т, en: s_t}
    unit: mm
    min: 0
    max: 500
    title: {ru: 'Технологическая осадка от защитных мероприятий сверх дополнительной осадки (0, если уже учтена в ней)', en: Settlement from installing the protection on top of the added settlement (0 if that includes it)}
  neighbours[].force_utilisation:
    symbol: {ru: k_исп, en: k_u}
    above: 0
    max: 20
    title: {ru: Наибольшее отношение усилия к предельному в конструкциях здания с учётом защиты, en: Greatest ratio of force to capacity in the members of the protected building}
  neighbours[].access_needed[]:
    evidence: true
    title: {ru: Откуда выполняются защитные мероприятия, en: Where the protective works are done from}
    choices:
      site: {ru: своя строительная площадка, en: the project's own site}
      outside: {ru: территория у здания, en: the land around the building}
      basement: {ru: подвал здания, en: the building's basement}
      rooms: {ru: надземные помещения здания, en: the building's rooms above ground}
  neighbours[].access_available[]: {like: 'neighbours[].access_needed[]', title: {ru: Куда есть доступ для защитных работ, en: Where there is access for the protective works}}

  neighbours[].stabilised_zones[]: {refers: improvements, evidence: true, title: {ru: Участки закрепления грунта под зданием, en: Zones of stabilised ground under the building}}
  neighbours[].deformation_depth:
    symbol: {ru: H_деф, en: H_d}
    unit: m
    above: 0
    max: 200
    title: {ru: Глубина зоны деформаций от подземного строительства под зданием, en: Depth to which the underground works deform the ground under the building}
  improvements[].bottom_depth:
    symbol: {ru: z_з, en: z_g}
    unit: m
    above: 0
    max: 200
    adjust: up
    title: {ru: Глубина низа зоны закрепления, en: Depth of the bottom of the stabilised zone}
  improvements[].trial_done:
    type: boolean
    title: {ru: Работы на опытном участке уже выполнены, en: The trial works have been done}
    if_false: {ru: Работы на опытном участке ещё не выполнены, en: The trial works have not been done yet}
  improvements[].trial_strength:
    symbol: {ru: R_оп, en: R_t}
    unit: MPa
    min: 0
    max: 100
    title: {ru: Прочность закреплённого грунта на опытном участке, en: Strength of the stabilised soil at the trial site}
  improvements[].trial_modulus:
    symbol: {ru: E_оп, en: E_t}
    unit: MPa
    min: 1
    max: 100000
    title: {ru: Модуль деформации закреплённого грунта на опытном участке, en: Modulus of the stabilised soil at the trial site}

  neighbours[].basement_depth:
    symbol: {ru: 'd_b,зд', en: 'd_b,n'}
    unit: m
    min: 0
    max: 100
    title: {ru: 'Глубина пола подвала здания (0, если подвала нет)', en: Depth of the building's basement floor (0 if it has none)}
  neighbours[].barrage_rise:
    symbol: {ru: Δh_зд, en: Δh_n}
    unit: m
    min: 0
    max: 50
    title: {ru: Подъём уровня от барражного эффекта у здания без мероприятий, en: Rise of the water at the building from damming with no measures}

  pipelines[].safeguards[]:
    title: {ru: Защита существующей коммуникации от влияния строительства, en: Measures that protect an existing utility from the works}
    choices:
      relaying: {ru: перекладка, en: relaying}
      strengthening: {ru: 'усиление, футляр или подвеска', en: 'strengthening, a casing or hangers'}
      screen: {ru: разделительный экран или стенка, en: a separating screen or wall}
      compensation_grouting: {ru: компенсационное нагнетание или геотехнический барьер, en: compensation grouting or a grouted barrier}
      other: иная защита

  documents[]:
    choices:
      underpinning_procedure: {ru: регламент работ по усилению фундаментов соседних зданий, en: procedure for underpinning the neighbouring buildings}
      stabilised_zone_analysis: {ru: расчёт размеров зоны закрепления грунта, en: calculation of the size of the stabilised zone}
      compensation_trial: {ru: опытные работы по компенсационному нагнетанию, en: trial of the compensation grouting}
