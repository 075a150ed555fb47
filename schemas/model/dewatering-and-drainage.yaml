# Dewatering, waterproofing and drainage.
inputs:
  dewaterings[]: {type: object, title: {ru: Системы водопонижения, en: Dewatering systems}, each: {ru: система, en: system}, over: {ru: по системам водопонижения, en: over the dewatering systems}}
  dewaterings[].method:
    title: {ru: Способ водопонижения, en: Method of dewatering}
    choices:
      sump: {ru: открытый водоотлив, en: pumping from sumps}
      drains: строительный дренаж
      wellpoints: {ru: иглофильтры без вакуумирования грунта, en: wellpoints with no vacuum in the soil}
      vacuum_wellpoints: {ru: 'вакуумные иглофильтры, в том числе эжекторные', en: 'vacuum wellpoints, including ejectors'}
      open_wells: {ru: открытые водопонизительные скважины, en: wells open to the air}
      vacuum_wells: вакуумные скважины
      electro_osmosis: {ru: электроосмос, en: electro-osmosis}
  dewaterings[].permeability:
    symbol: {ru: 'k_ф,ос', en: 'k_f,d'}
    unit: m/day
    min: 0
    max: 2000
    title: {ru: Коэффициент фильтрации осушаемых грунтов, en: Permeability of the drained soil}
  dewaterings[].drawdown:
    symbol: S_w
    unit: m
    min: 0
    max: 150
    title: {ru: Понижение уровня подземных вод, en: Drawdown}
  dewaterings[].influence_radius:
    symbol: {ru: R_деп, en: R_w}
    unit: m
    min: 0
    max: 10000
    title: {ru: Радиус депрессионной воронки от края котлована, en: Reach of the drawdown from the pit's edge}
  dewaterings[].start_date: {type: date, title: {ru: Дата начала водопонижения, en: Date on which pumping starts}}

  site.complex_groundwater:
    type: boolean
    title: {ru: Сложные гидрогеологические условия, en: Complex groundwater conditions}
    if_true: {ru: Гидрогеологические условия являются сложными, en: The groundwater conditions are complex}
    if_false:
      ru: Гидрогеологические условия не отнесены к сложным
      en: The groundwater conditions are not classed as complex
  site.aquifers[].seasonal_level_depth:
    symbol: {ru: 'z_w,сез', en: 'z_w,s'}
    unit: m
    min: -50
    max: 300
    title: {ru: Глубина естественного уровня при сезонном подъёме, en: Depth of the natural level at its seasonal high}
  site.aquifers[].roof_depth:
    symbol: {ru: z_кр, en: z_aq}
    unit: m
    min: 0
    max: 500
    title: {ru: Глубина кровли напорного горизонта, en: Depth of the roof of a confined aquifer}
  site.barrage: {type: object, title: {ru: Барражный эффект, en: Damming of the groundwater flow}}
  site.barrage.rise:
    symbol: {ru: Δh_б, en: Δh_b}
    unit: m
    min: 0
    max: 50
    title: {ru: Прогнозный подъём уровня с верховой стороны без мероприятий, en: Forecast rise upstream with no measures}
  site.barrage.allowable_rise:
    symbol: Δh_u
    unit: m
    min: 0
    max: 50
    title: {ru: 'Подъём уровня, безопасный для окружающей застройки', en: Rise that does the surroundings no harm}
  site.barrage.measures[]:
    title: {ru: Мероприятия против барражного эффекта, en: Measures against damming}
    choices: {drainage: дренаж, cutoff: {ru: противофильтрационная завеса, en: cut-off wall}, bypass: перепуск подземных вод, other: иные}

  structure.base_depth:
    symbol: {ru: z_дн, en: z_bs}
    unit: m
    min: 0
    max: 150
    title: {ru: Глубина низа днища подземной части, en: Depth of the underside of the base slab}
  structure.base_area:
    symbol: {ru: A_дн, en: A_bs}
    unit: m2
    above: 0
    max: 1e6
    title: {ru: Площадь днища подземной части, en: Area of the base slab}
  structure.holding_weight:
    symbol: 'G_stb,c'
    adjust: up
    unit: kN
    above: 0
    max: 1e9
    title: {ru: 'Вес сооружения, удерживающий его от всплытия', en: Weight of the structure that resists uplift}
  structure.dry_basement:
    type: boolean
    title: {ru: По техническим условиям сырость в подземной части недопустима, en: The specification allows no damp below ground}
    if_false:
      ru: Технические условия допускают сырость в подземной части
      en: The specification allows damp below ground
  structure.drained_level_depth:
    symbol: {ru: 'z_w,др', en: 'z_w,dr'}
    adjust: up
    unit: m
    min: 0
    max: 300
    title: {ru: 'Глубина уровня воды под сооружением, пониженного дренажом', en: Depth of the drained water level under the structure}

  drains[]: {type: object, title: {ru: Постоянные дренажи, en: Permanent drains}, each: {ru: дренаж, en: drain}, over: {ru: по дренажам, en: over the drains}}
  drains[].type:
    title: {ru: Тип дренажа, en: Type of drain}
    choices:
      gravity_pipe: трубчатый самотечный
      pumped_pipe: трубчатый с принудительной откачкой
      vacuum: вакуумный горизонтальный
      gallery: {ru: 'галерейный, выполняемый закрытым способом', en: mined gallery}
      blanket: {ru: пластовый в основании, en: blanket under the structure}
      slope: {ru: пластовый на откосе выемки, en: blanket on a cut slope}
      wall: пристенный
      vertical: {ru: вертикальный из открытых скважин, en: open wells}
      radial: лучевой
  drains[].depth:
    symbol: {ru: z_др, en: z_dr}
    adjust: both
    unit: m
    min: 0
    max: 150
    title: {ru: Наибольшая глубина заложения дренажа, en: Greatest depth of the drain}
  drains[].outfall_depth:
    symbol: {ru: z_сб, en: z_o}
    unit: m
    min: -50
    max: 200
    title: {ru: Глубина места сброса (от той же отметки), en: Depth of the outfall (from the same level)}
  drains[].soil: {refers: soils, title: {ru: Дренируемый ИГЭ, en: Drained soil}}
  drains[].sand_thickness:
    symbol: {ru: t_п, en: t_s}
    adjust: up
    unit: mm
    min: 0
    max: 3000
    title: {ru: 'Толщина песчаного слоя (0, если его нет)', en: Thickness of the sand layer (0 if none)}
  drains[].gravel_thickness:
    symbol: {ru: t_гр, en: t_g}
    adjust: up
    unit: mm
    min: 0
    max: 3000
    title: {ru: 'Толщина слоя гравия или щебня (0, если его нет)', en: Thickness of the gravel layer (0 if none)}

  cutoffs[]: {type: object, title: {ru: Противофильтрационные завесы и экраны, en: Cut-off walls and liners}, each: {ru: завеса, en: cut-off}, over: {ru: по завесам и экранам, en: over the cut-offs}}
  cutoffs[].seepage_method:
    title: {ru: Метод окончательного фильтрационного расчёта, en: Method of the final seepage calculation}
    choices: {approximate: приближённые решения, numerical: численное моделирование, experimental: экспериментальное моделирование}
  cutoffs[].documents[]:
    title: {ru: Документы по завесе или экрану, en: Documents for the cut-off}
    choices:
      technology: {ru: основные данные по технологии работ, en: main data on the method of work}
      quality_control: система контроля качества
      work_procedure: регламент на технологию устройства
      quality_procedure: регламент на контроль качества
      operation_procedure: регламент на эксплуатацию

  documents[]:
    choices:
      groundwater_forecast: прогноз изменения гидрогеологического режима
      seepage_model: {ru: численная геофильтрационная модель, en: numerical seepage model}
      discharge_approval: согласование мест сброса воды
      dewatering_steady_flow: расчёт водопонижения при установившемся режиме
      dewatering_transient_flow: расчёт водопонижения при неустановившемся режиме
      utilities_inspection: обследование существующих подземных коммуникаций
      drain_seepage: фильтрационный расчёт дренажа
      drain_hydraulics: гидравлический расчёт дренажа
      drain_filter: подбор дренажных обсыпок
