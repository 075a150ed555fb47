# What is being built.
inputs:
  structure: {type: object, title: {ru: Сооружение, en: Structure}}
  structure.kind:
    title: {ru: Вид сооружения, en: Kind of structure}
    choices:
      building: здание
      underground: {ru: 'подземное сооружение, возводимое открытым способом', en: underground structure built from the surface}
      mined: {ru: 'подземное сооружение, возводимое закрытым способом', en: mined underground structure}
      tunnel: {ru: транспортный тоннель, en: transport tunnel}
      facility: {ru: иное площадное сооружение, en: other non-linear structure}
      bridge: мост
      road: автомобильная дорога
      railway: железная дорога
      airfield: аэродром
      utility_line: инженерные сети
      trunk_pipeline: магистральный трубопровод
      hydraulic: {ru: гидротехническое или мелиоративное сооружение, en: hydraulic structure}
      machine_foundation: фундамент машины с динамическими нагрузками
  structure.works:
    title: {ru: Вид работ, en: Kind of works}
    choices: {new: {ru: новое строительство, en: new construction}, reconstruction: реконструкция}
  structure.use:
    title: {ru: Назначение, en: Use}
    choices: {residential: жилое, civil: общественное, industrial: производственное}
  structure.consequence_class:
    title: {ru: Класс сооружения, en: Consequence class}
    choices: {KS-1: КС-1, KS-2: КС-2, KS-3: КС-3}
  structure.responsibility:
    title: {ru: Уровень ответственности, en: Responsibility level}
    choices: {high: повышенный, normal: нормальный, low: пониженный}
  structure.geotechnical_category:
    symbol: {ru: ГК, en: GC}
    adjust: up
    type: integer
    min: 1
    max: 3
    title: {ru: Геотехническая категория, en: Geotechnical category}
  structure.importance_factor:
    symbol: γ_n
    adjust: up
    min: 0.5
    max: 2
    title: {ru: Коэффициент надёжности по ответственности, en: Importance factor}
  structure.industrial_importance:
    title: {ru: Значимость промышленного объекта, en: Importance of the industrial facility}
    choices: {critical: особо ответственный, important: ответственный, minor: малоответственный}
  structure.unique:
    type: boolean
    title: {ru: Уникальное сооружение, en: Unique structure}
    if_true: {ru: Сооружение является уникальным, en: The structure is unique}
    if_false: {ru: Сооружение не отнесено к уникальным, en: The structure is not classed as unique}
  structure.high_rise:
    type: boolean
    title: {ru: Высотное здание, en: High-rise building}
    if_true: {ru: Здание является высотным, en: The building is high-rise}
    if_false: {ru: Здание не отнесено к высотным, en: The building is not classed as high-rise}
  structure.temporary:
    type: boolean
    title: {ru: Временное сооружение, en: Temporary structure}
    if_true: {ru: Сооружение является временным, en: The structure is temporary}
    if_false: {ru: Сооружение является постоянным, en: The structure is permanent}
  structure.historic:
    type: boolean
    title: {ru: Памятник или здание исторической застройки, en: Monument or historic building}
    if_true:
      ru: Здание является памятником или относится к исторической застройке
      en: The building is a monument or is historic
    if_false:
      ru: Здание не является памятником и не относится к исторической застройке
      en: The building is neither a monument nor historic
  structure.service_life:
    symbol: T
    unit: year
    above: 0
    max: 500
    title: {ru: Расчётный срок службы, en: Design service life}
  structure.scientific_support:
    type: boolean
    title: {ru: Научно-техническое сопровождение, en: Scientific and technical support}
    if_true: {ru: Научно-техническое сопровождение предусмотрено, en: Scientific and technical support is provided}
    if_false:
      ru: Научно-техническое сопровождение не предусмотрено
      en: No scientific and technical support is provided
  structure.storeys:
    symbol: {ru: n_эт, en: n_st}
    type: integer
    min: 0
    max: 200
    title: {ru: Число надземных этажей, en: Storeys above ground}
  structure.added_storeys:
    symbol: {ru: n_надстр, en: n_ad}
    type: integer
    min: 0
    max: 50
    title: {ru: Число надстраиваемых этажей, en: Added storeys}
  structure.height:
    symbol: {ru: H_с, en: H_s}
    unit: m
    min: 0
    max: 1000
    title: {ru: Высота сооружения, en: Height of the structure}
  structure.width:
    symbol: {ru: B_с, en: B_s}
    unit: m
    above: 0
    max: 1000
    title: {ru: Ширина сооружения, en: Width of the structure}
  structure.length:
    symbol: {ru: L_с, en: L_s}
    unit: m
    above: 0
    max: 5000
    title: {ru: Длина сооружения, en: Length of the structure}
  structure.floor_depth:
    symbol: {ru: d_п, en: d_fl}
    unit: m
    min: 0
    max: 150
    title: {ru: Глубина пола нижнего этажа, en: Depth of the lowest floor}
  structure.waterproofing_top_depth:
    symbol: {ru: z_ги, en: z_wp}
    adjust: down
    unit: m
    min: -20
    max: 150
    title: {ru: Глубина верха гидроизоляции стен, en: Depth of the top of the wall waterproofing}
  structure.supports[]:
    title: {ru: Вертикальные несущие конструкции, en: Vertical load-bearing members}
    choices: {columns: колонны, walls: стены}
