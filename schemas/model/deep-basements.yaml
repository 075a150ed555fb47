# Foundations at the bottom of a deep pit.
inputs:
  site.near_metro:
    type: boolean
    title:
      ru: Площадка в охранной зоне метрополитена или рядом с ней
      en: The site is in or next to a metro protection zone
    if_true:
      ru: Площадка находится в охранной зоне метрополитена или рядом с ней
      en: The site is in or next to a metro protection zone
    if_false: {ru: Площадка удалена от охранной зоны метрополитена, en: The site is away from any metro protection zone}
  soils[].creeps:
    type: boolean
    title: {ru: Глинистый грунт склонен к длительным деформациям, en: The clayey soil is prone to long-term deformation}
    if_false:
      ru: Глинистый грунт не склонен к длительным деформациям
      en: The clayey soil is not prone to long-term deformation
  excavations[].intermediate_supports:
    type: boolean
    title:
      ru: Перекрытия при разработке котлована стоят на промежуточных опорах
      en: The slabs rest on intermediate supports during the dig
    if_false:
      ru: Промежуточные опоры перекрытий при разработке котлована не применяются
      en: The slabs rest on no intermediate supports during the dig
  foundations[].piles.installed_from:
    title: {ru: Откуда устраиваются сваи, en: Where the piles are installed from}
    choices:
      surface: {ru: с поверхности, en: ground level}
      pit: {ru: из котлована, en: within the pit}
  foundations[].piles.heads_in_cap:
    type: boolean
    title: {ru: Головы свай заведены в ростверк или плиту, en: The pile heads enter the cap or raft}
    if_false: {ru: Головы свай не заведены в ростверк или плиту, en: The pile heads do not enter the cap or raft}
  foundations[].blinding_thickness:
    symbol: {ru: t_п, en: t_b}
    unit: mm
    min: 0
    max: 2000
    adjust: up
    title: {ru: Толщина бетонной подготовки, en: Thickness of the concrete blinding}
  foundations[].underlay[]:
    title: {ru: Слои между бетонной подготовкой и фундаментом, en: Layers between the blinding and the foundation}
    choices:
      waterproofing: гидроизоляция
      protective_screed: защитная стяжка

  documents[]:
    choices:
      base_rebound: {ru: расчёт поднятия дна котлована от разгрузки, en: calculation of the rebound of the pit's base}
