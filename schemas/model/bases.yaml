# What the resistance, settlement and karst category of a base are recomputed from.
inputs:
  structure.frame:
    title: {ru: Конструктивная схема сооружения, en: Structural system}
    choices:
      rc_frame: {ru: железобетонный каркас, en: reinforced concrete frame}
      rc_frame_tied: {ru: 'железобетонный каркас с поясами или монолитными перекрытиями, монолитный каркас', en: 'concrete frame with ring beams or cast floors, or a cast-in-place frame'}
      steel_frame: {ru: стальной каркас, en: steel frame}
      steel_frame_tied: {ru: стальной каркас с поясами или монолитными перекрытиями, en: steel frame with ring beams or cast floors}
      hinged: {ru: 'схема, в которой неравномерные осадки не вызывают усилий', en: a system that uneven settlement does not stress}
      large_panels: {ru: несущие стены из крупных панелей, en: large-panel walls}
      unreinforced_masonry: {ru: несущие стены из кирпича или крупных блоков без армирования, en: unreinforced bearing walls of brick or large blocks}
      reinforced_masonry: {ru: несущие стены из кладки с армированием или железобетонными поясами, en: masonry walls with reinforcement or ring beams}
      cast_in_place: {ru: монолитные несущие стены, en: cast-in-place walls}
      chimney: дымовая труба
      rigid_tower: {ru: жёсткое сооружение башенного типа, en: rigid tower}
      other: иная
  structure.rigid:
    type: boolean
    title: {ru: Жёсткая конструктивная схема, en: Rigid structural scheme}
    if_true: {ru: Конструктивная схема является жёсткой, en: The structural scheme is rigid}
    if_false: {ru: Конструктивная схема является гибкой, en: The structural scheme is flexible}

  foundations[].pit_width:
    symbol: {ru: b_к, en: b_e}
    unit: m
    above: 0
    max: 1000
    title: {ru: 'Ширина котлована, в середине которого стоит фундамент', en: Width of the pit that is centred on the foundation}
  foundations[].pit_length:
    symbol: {ru: l_к, en: l_e}
    unit: m
    above: 0
    max: 5000
    title: {ru: 'Длина котлована, в середине которого стоит фундамент', en: Length of the pit that is centred on the foundation}
  foundations[].resistance_raised:
    type: boolean
    title: {ru: Расчётное сопротивление повышено с учётом малых осадок, en: The design resistance is raised for small settlements}
    if_false:
      ru: Расчётное сопротивление не повышалось с учётом малых осадок
      en: The design resistance is not raised for small settlements
  foundations[].ultimate_resistance:
    symbol: {ru: 'N_u,пр', en: 'N_u,d'}
    unit: kN
    above: 0
    max: 1e10
    title: {ru: Сила предельного сопротивления основания по расчёту проектировщика, en: Ultimate resistance of the base by the designer's calculation}
  foundations[].x:
    symbol: {ru: X_ф, en: X_f}
    unit: m
    min: -1e5
    max: 1e5
    title: {ru: Координата X центра подошвы в осях здания, en: X of the centre of the base on the building's grid}
  foundations[].y:
    symbol: {ru: Y_ф, en: Y_f}
    unit: m
    min: -1e5
    max: 1e5
    title: {ru: Координата Y центра подошвы в осях здания, en: Y of the centre of the base on the building's grid}
  foundations[].length_along:
    title: {ru: 'Ось здания, вдоль которой направлена длина подошвы', en: Axis of the building along which the length of the base runs}
    choices: {x: {ru: ось X, en: the X axis}, y: {ru: ось Y, en: the Y axis}}
  foundations[].existing.added_settlement_limit:
    symbol: 's_ad,u'
    unit: mm
    min: 0
    max: 200
    title: {ru: Предельная дополнительная осадка при реконструкции, en: Limit of the settlement that reconstruction adds}

  soils[].reloading_modulus:
    symbol: E_e
    unit: MPa
    min: 0.1
    max: 500000
    title: {ru: Модуль деформации по ветви вторичного нагружения, en: Deformation modulus on reloading}
  soils[].uls_cohesion:
    symbol: c_I
    unit: kPa
    min: 0
    max: 50000
    title: {ru: Удельное сцепление для расчёта по несущей способности, en: Cohesion for bearing capacity}
  soils[].uls_friction_angle:
    symbol: φ_I
    unit: deg
    min: 0
    max: 60
    title: {ru: Угол внутреннего трения для расчёта по несущей способности, en: Friction angle for bearing capacity}

  boreholes[].cavity_height:
    symbol: {ru: h_пол, en: h_cav}
    unit: m
    min: 0
    max: 200
    title: {ru: 'Суммарная высота полостей в скважине, заполненных и открытых', en: 'Total height of the cavities in the borehole, filled or open'}
  boreholes[].crushed_thickness:
    symbol: {ru: h_др, en: h_fr}
    unit: m
    min: 0
    max: 300
    title: {ru: Мощность зон дробления и разуплотнения в скважине, en: Thickness of the crushed and loosened zones in the borehole}
  site.karst.anomalies:
    title: {ru: Геофизические аномалии на глубине растворимых пород, en: Geophysical anomalies at the depth of the soluble rock}
    choices: {none: нет, single: единичные, numerous: многочисленные}
