# Foundations and their piles.
inputs:
  foundations[]: {type: object, title: {ru: Фундаменты, en: Foundations}, each: {ru: фундамент, en: foundation}, over: {ru: по фундаментам, en: over the foundations}}
  foundations[].type:
    title: {ru: Тип фундамента, en: Type of foundation}
    choices: {isolated: отдельно стоящий, strip: ленточный, raft: плитный, piles: свайный, piled_raft: свайно-плитный}
  foundations[].construction:
    title: {ru: Конструкция фундамента, en: Construction of the foundation}
    choices: {cast_in_place: монолитный железобетон, precast: сборный, masonry: каменная кладка}
  foundations[].width: {symbol: b, unit: m, above: 0, max: 500, title: {ru: Ширина подошвы, en: Width of the base}}
  foundations[].length: {symbol: l, unit: m, above: 0, max: 2000, title: {ru: Длина подошвы, en: Length of the base}}
  foundations[].depth:
    symbol: d
    unit: m
    min: 0
    max: 150
    title: {ru: Глубина заложения подошвы, en: Depth of the base}
  foundations[].soil: {refers: soils, title: {ru: ИГЭ под подошвой, en: Soil under the base}}
  foundations[].pressure:
    symbol: p
    adjust: down
    unit: kPa
    min: 5
    max: 20000
    title: {ru: Среднее давление под подошвой, en: Mean pressure under the base}
  foundations[].load:
    symbol: N
    adjust: down
    unit: kN
    above: 0
    max: 1e8
    title: {ru: Вертикальная нагрузка на фундамент, en: Vertical load on the foundation}
  foundations[].settlement:
    symbol: {ru: s_пр, en: s_d}
    unit: mm
    min: 0
    max: 2000
    title: {ru: Осадка по расчёту проектировщика, en: Settlement by the designer's calculation}
  foundations[].settlement_limit:
    symbol: s_u
    unit: mm
    min: 1
    max: 1000
    title: {ru: Предельная осадка, en: Limit settlement}
  foundations[].rigid_cap:
    type: boolean
    title: {ru: Жёсткий ростверк, en: Rigid cap}
    if_true: {ru: Ростверк является жёстким, en: The cap is rigid}
    if_false: {ru: Ростверк не является жёстким, en: The cap is not rigid}
  foundations[].weaker_soil_below:
    type: boolean
    title: {ru: Ниже залегает более слабый грунт, en: Weaker soil lies below}
    if_false: {ru: Более слабого грунта ниже нет, en: No weaker soil lies below}

  foundations[].existing: {type: object, title: {ru: Фундамент до реконструкции, en: The foundation before reconstruction}}
  foundations[].existing.pressure:
    symbol: {ru: p_сущ, en: p_ex}
    unit: kPa
    min: 5
    max: 20000
    title: {ru: Давление под подошвой до реконструкции, en: Pressure before reconstruction}
  foundations[].existing.resistance:
    symbol: {ru: R_нов, en: R_n}
    unit: kPa
    min: 5
    max: 20000
    title: {ru: Расчётное сопротивление грунта как для нового строительства, en: Design resistance as for new construction}
  foundations[].existing.settlement_at_resistance:
    symbol: s_R
    unit: mm
    min: 0
    max: 2000
    title: {ru: 'Осадка при давлении, равном расчётному сопротивлению', en: Settlement at the design resistance}

  foundations[].piles: {type: object, title: {ru: Сваи, en: Piles}}
  foundations[].piles.type:
    title: {ru: Вид свай, en: Type of pile}
    choices:
      driven: забивные
      shell: {ru: 'сваи-оболочки, погружаемые вибрацией', en: vibrated shell}
      jacked: вдавливаемые
      bored: буронабивные
      injected: буроинъекционные
      screw: {ru: винтовые с лопастью, en: screw pile with a blade}
      spiral: {ru: бурозавинчивающиеся, en: tube with a spiral winding}
  foundations[].piles.bearing:
    title: {ru: Характер работы свай, en: How the piles bear}
    choices: {friction: висячие, end: {ru: сваи-стойки, en: end-bearing}}
  foundations[].piles.shape:
    title: {ru: Форма сечения сваи, en: Shape of the pile's section}
    choices: {round: круглое, square: квадратное}
  foundations[].piles.diameter:
    symbol: {ru: d_св, en: d_p}
    adjust: both
    unit: m
    min: 0.05
    max: 6
    title: {ru: Диаметр или сторона сечения сваи, en: Diameter or side of a pile}
  foundations[].piles.length:
    symbol: {ru: l_св, en: l_p}
    adjust: both
    unit: m
    above: 0
    max: 150
    title: {ru: Длина сваи, en: Length of a pile}
  foundations[].piles.tip_depth:
    symbol: {ru: z_св, en: z_p}
    unit: m
    above: 0
    max: 200
    title: {ru: Глубина нижних концов свай, en: Depth of the pile tips}
  foundations[].piles.tip_soil: {refers: soils, title: {ru: ИГЭ под нижними концами свай, en: Soil at the pile tips}}
  foundations[].piles.embedment:
    symbol: {ru: l_з, en: l_e}
    adjust: up
    unit: m
    min: 0
    max: 100
    title: {ru: Заделка сваи в опорный слой, en: Embedment in the bearing layer}
  foundations[].piles.count:
    symbol: n
    adjust: up
    type: integer
    min: 1
    max: 100000
    title: {ru: Число свай, en: Number of piles}
  foundations[].piles.short_side_count:
    symbol: n_b
    type: integer
    min: 1
    max: 1000
    title: {ru: Число свай по короткой стороне, en: Piles along the short side}
  foundations[].piles.spacing:
    symbol: a
    adjust: both
    unit: m
    above: 0
    max: 30
    title: {ru: Шаг свай, en: Spacing of the piles}
  foundations[].piles.spliced:
    type: boolean
    title: {ru: Составные сваи, en: Spliced piles}
    if_true: {ru: Сваи являются составными, en: The piles are spliced}
    if_false: {ru: Сваи являются цельными, en: The piles are in one piece}
  foundations[].piles.splice_depths[]:
    symbol: {ru: z_ст, en: z_j}
    adjust: both
    unit: m
    min: 0
    max: 200
    title: {ru: Глубины стыков составных свай, en: Depths of the splices}
  foundations[].piles.column:
    type: boolean
    title: {ru: Сваи-колонны, en: The piles continue upwards as columns}
    if_true: {ru: Применены сваи-колонны, en: The piles continue upwards as columns}
    if_false: {ru: Сваи-колонны не применяются, en: The piles do not continue upwards as columns}
  foundations[].piles.open_ended:
    type: boolean
    title: {ru: Полые сваи с открытым нижним концом, en: Hollow piles with an open lower end}
    if_true: {ru: Применены полые сваи с открытым нижним концом, en: 'The piles are hollow, with an open lower end'}
    if_false: {ru: Нижний конец свай закрыт, en: The lower ends of the piles are closed}
  foundations[].piles.base_diameter:
    symbol: {ru: d_у, en: d_b}
    adjust: both
    unit: m
    min: 0.1
    max: 8
    title: {ru: Диаметр уширения сваи, en: Diameter of the enlarged base}
  foundations[].piles.blade_diameter:
    symbol: {ru: d_л, en: d_h}
    adjust: both
    unit: m
    min: 0.1
    max: 4
    title: {ru: Диаметр лопасти винтовой сваи, en: Diameter of the screw blade}
  foundations[].piles.winding_width:
    symbol: {ru: b_н, en: b_w}
    adjust: both
    unit: m
    above: 0
    max: 0.3
    title: {ru: Ширина стержня спиральной навивки, en: Width of the spiral winding's bar}
  foundations[].piles.winding_pitch:
    symbol: {ru: a_н, en: a_w}
    adjust: both
    unit: m
    above: 0
    max: 3
    title: {ru: Шаг спиральной навивки, en: Pitch of the spiral winding}
  foundations[].piles.screwing:
    title: {ru: Способ погружения бурозавинчивающихся свай, en: How the spiral piles are installed}
    choices:
      undisturbed: {ru: с поверхности в ненарушенный грунт, en: from the surface into undisturbed ground}
      loosened: {ru: 'в грунт, разрыхлённый бурением', en: into ground loosened by drilling}
      pilot_hole: {ru: в лидерную скважину, en: into a pilot hole}
  foundations[].piles.concreting:
    title: {ru: Способ устройства буронабивных свай, en: How the bored piles are made}
    choices:
      dry: {ru: 'насухо, без крепления стенок', en: in a dry unsupported hole}
      underwater: {ru: 'под водой, без крепления стенок', en: under water in an unsupported hole}
      slurry: {ru: под глинистым раствором, en: under slurry}
      temporary_casing: {ru: в извлекаемых обсадных трубах, en: in a casing that is withdrawn}
      permanent_casing: {ru: в оставляемых обсадных трубах, en: in a casing that is left in place}
      hollow_auger: {ru: через полый шнек, en: through a hollow auger}
  foundations[].piles.concrete_kind:
    title: {ru: Вид бетона свай, en: Kind of concrete in the piles}
    choices: {heavy: {ru: тяжёлый, en: normal-weight}, fine_grained: мелкозернистый, lightweight: лёгкий}
  foundations[].piles.concrete_class:
    title: {ru: Класс бетона свай, en: Concrete class of the piles}
    choices: [B3.5, B5, B7.5, B10, B12.5, B15, B20, B22.5, B25, B27.5, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90, B100]
  foundations[].piles.modulus:
    symbol: E_p
    unit: MPa
    min: 100
    max: 250000
    title: {ru: Модуль упругости материала сваи, en: Elastic modulus of the pile}
  foundations[].piles.load:
    symbol: {ru: N_св, en: N_p}
    adjust: down
    unit: kN
    above: 0
    max: 200000
    title: {ru: Расчётная нагрузка на сваю, en: Design load on one pile}
  foundations[].piles.capacity:
    symbol: {ru: 'F_d,пр', en: 'F_d,d'}
    adjust: down
    unit: kN
    above: 0
    max: 200000
    title: {ru: 'Несущая способность сваи, принятая в проекте', en: Capacity of one pile adopted in the design}
  foundations[].piles.capacity_calculated:
    symbol: {ru: 'F_d,р', en: 'F_d,c'}
    unit: kN
    above: 0
    max: 200000
    title: {ru: Несущая способность сваи по расчёту, en: Pile capacity by calculation}
  foundations[].piles.capacity_from_cpt:
    symbol: {ru: 'F_d,з', en: 'F_d,s'}
    unit: kN
    above: 0
    max: 200000
    title: {ru: Несущая способность сваи по зондированию, en: Pile capacity from cone tests}
  foundations[].piles.load_tests[]:
    symbol: F_u
    unit: kN
    above: 0
    max: 200000
    title: {ru: Предельные сопротивления свай по статическим испытаниям, en: Ultimate loads in static pile tests}
