# The site, its groundwater and its karst.
inputs:
  site: {type: object, title: {ru: Площадка, en: Site}}
  site.region:
    title: {ru: Регион, en: Region}
    choices: {moscow: {ru: Москва, en: Moscow}, other: другой}
  site.elevation:
    symbol: Z_0
    unit: m
    min: -500
    max: 6000
    title: {ru: 'Абсолютная отметка поверхности, от которой заданы проектные глубины', en: Elevation of the ground from which the design's depths run}
  site.permafrost:
    type: boolean
    title: {ru: Многолетнемёрзлые грунты, en: Permafrost}
    if_true: {ru: На площадке есть многолетнемёрзлые грунты, en: The site has permafrost}
    if_false: {ru: На площадке нет многолетнемёрзлых грунтов, en: The site has no permafrost}
  site.complexity:
    title: {ru: Сложность инженерно-геологических условий, en: Complexity of the ground conditions}
    choices: {simple: простые, medium: средней сложности, complex: сложные}
  site.dense_development:
    type: boolean
    title: {ru: Плотная застройка, en: Dense development}
    if_true: {ru: Площадка находится в плотной застройке, en: The site is in dense development}
    if_false: {ru: Площадка находится вне плотной застройки, en: The site is not in dense development}
  site.historic_district:
    type: boolean
    title: {ru: Район исторической застройки, en: Historic district}
    if_true: {ru: Площадка находится в районе исторической застройки, en: The site is in a historic district}
    if_false: {ru: Площадка находится вне района исторической застройки, en: The site is not in a historic district}
  site.building_density:
    symbol: {ru: k_з, en: k_b}
    unit: '%'
    min: 0
    max: 100
    title: {ru: Плотность застройки, en: Share of the land built on}

  site.aquifers[]: {type: object, title: {ru: Водоносные горизонты, en: Aquifers}, each: {ru: горизонт, en: aquifer}, over: {ru: по водоносным горизонтам, en: over the aquifers}}
  site.aquifers[].level_depth:
    symbol: z_w
    unit: m
    min: -50
    max: 300
    title: {ru: Глубина установившегося (пьезометрического) уровня, en: Depth of the standing (piezometric) level}
  site.aquifers[].highest_level_depth:
    symbol: {ru: 'z_w,в', en: 'z_w,h'}
    unit: m
    min: -50
    max: 300
    at_most: 'site.aquifers[].level_depth'
    title: {ru: Глубина наивысшего прогнозного уровня, en: Depth of the highest forecast level}
  site.aquifers[].confined:
    type: boolean
    title: {ru: Напорный горизонт, en: Confined aquifer}
    if_true: {ru: Горизонт является напорным, en: The aquifer is confined}
    if_false: {ru: Горизонт является безнапорным, en: The aquifer is unconfined}

  site.karst: {type: object, title: {ru: Карст, en: Karst}}
  site.karst.hazard:
    title: {ru: Категория карстово-суффозионной опасности, en: Karst and suffosion hazard}
    choices: {none: неопасная, potential: потенциально опасная, dangerous: опасная}
  site.karst.cover:
    title: {ru: Тип карста по наличию покрывающей толщи, en: Karst cover}
    choices: {covered: покрытый, open: открытый}
  site.karst.rock:
    title: {ru: Тип карста по составу пород, en: Kind of karstic rock}
    choices: {carbonate: карбонатный, sulfate: сульфатный, salt: соляной}
  site.karst.roof_depth:
    symbol: {ru: z_к, en: z_k}
    unit: m
    min: 0
    max: 500
    title: {ru: Глубина кровли карстующихся пород, en: Depth of the karstic rock}
  site.karst.initial_cavity:
    symbol: B_0
    unit: m
    min: 0
    max: 100
    title: {ru: Начальный размер карстовой полости, en: Initial size of the cavity}
  site.karst.dissolution_rate:
    symbol: V
    unit: cm/year
    min: 0
    max: 100
    title: {ru: Наибольшая среднегодовая скорость роста полости, en: Greatest yearly growth of a cavity}
  site.karst.sinkhole_rate:
    symbol: P
    unit: 1/km2/year
    min: 0
    max: 100
    title: {ru: Среднегодовое число провалов на 1 км², en: Sinkholes per km2 a year}
