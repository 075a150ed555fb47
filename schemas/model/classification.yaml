# What sets a structure's responsibility level and geotechnical category.
inputs:
  structure.purpose:
    title: {ru: Тип объекта для выбора уровня ответственности, en: Type of facility that sets the responsibility level}
    choices:
      ordinary: {ru: 'жилое, общественное или производственное, не названное ниже', en: 'residential, civil or industrial, not named below'}
      education: {ru: учебное или дошкольное учреждение, en: school or nursery}
      hospital: больница или родильный дом
      entertainment: зрелищное или культурно-массовое учреждение
      indoor_stadium: крытое спортивное сооружение с трибунами
      shopping_centre: {ru: крупный торговый центр или крытый рынок, en: large shopping centre or covered market}
      central_complex: {ru: крупный комплекс в центре города или округа, en: large complex in the centre of the city or a district}
      highway_complex: {ru: комплекс или гараж в красных линиях магистрали, en: complex or garage within a main road's building lines}
      courtyard_underground: {ru: отдельное подземное сооружение в жилом квартале, en: detached underground structure in a residential block}
      civil_defence: сооружение гражданской обороны
      oil_tank: резервуар для нефти или нефтепродуктов
      communications: {ru: сооружение связи или телебашня, en: communications structure or television tower}
      utility_headworks: {ru: головное сооружение инженерных систем и его трубопроводы, en: utility headworks and their pipelines}
      urban_main: {ru: коллектор или магистраль под дорогой либо у жилой застройки, en: utility main under a main road or near housing}
      remote_main: {ru: коллектор или магистраль вне дорог и жилой застройки, en: utility main away from main roads and housing}
      street_network: уличная или внутриквартальная сеть
      street_lighting: опора освещения улицы или дороги
      house_connection: {ru: подводящая сеть к дому до трёх этажей, en: service line to a house of up to three storeys}
      minor_support: {ru: 'ограда, опора связи или внутриквартального освещения', en: 'fence, telephone pole or courtyard lamp post'}
      auxiliary: {ru: сезонное или вспомогательное сооружение, en: seasonal or auxiliary structure}
      temporary_pit_wall: временное ограждение котлована или траншеи
  structure.underground_storeys:
    symbol: {ru: n_подз, en: n_u}
    type: integer
    min: 0
    max: 30
    title: {ru: Число подземных этажей, en: Storeys below ground}
  structure.span:
    symbol: {ru: L_пр, en: L_sp}
    unit: m
    above: 0
    max: 500
    title: {ru: Наибольший пролёт, en: Longest span}
  structure.tank_volume:
    symbol: {ru: V_р, en: V_t}
    unit: m3
    above: 0
    max: 1e6
    title: {ru: Вместимость резервуара, en: Capacity of the tank}

  site.influence_radius:
    symbol: {ru: r_зв, en: r_i}
    unit: m
    above: 0
    max: 2000
    title: {ru: Радиус зоны влияния строительства, en: Radius of the zone that the works affect}
  neighbours[].geotechnical_category:
    symbol: {ru: ГК_зд, en: GC_b}
    type: integer
    min: 1
    max: 3
    title: {ru: Геотехническая категория здания, en: Geotechnical category of the building}

  documents[]:
    choices:
      neighbour_impact: {ru: расчёт влияния на окружающую застройку, en: calculation of the effect on neighbouring buildings}
