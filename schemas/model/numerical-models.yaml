# What `normcheck solve` needs beyond the other rules, what the design says of the same things, and what it finds.
inputs:
  soils[].at_rest_coefficient:
    symbol: K_0
    min: 0.1
    max: 3
    title: {ru: Коэффициент бокового давления покоя, en: Coefficient of earth pressure at rest}
  soils[].dilatancy:
    symbol: ψ
    unit: deg
    min: 0
    max: 60
    at_most: soils[].friction_angle
    title: {ru: Угол дилатансии, en: Angle of dilatancy}
  soils[].tensile_strength:
    symbol: R_t
    unit: kPa
    min: 0
    max: 20000
    title: {ru: Прочность на растяжение, en: Tensile strength}

  groutings[].cohesion:
    symbol: {ru: c_зак, en: c_g}
    unit: kPa
    min: 0
    max: 10000
    title: {ru: Удельное сцепление закреплённого массива, en: Cohesion of the grouted mass}
  groutings[].friction_angle:
    symbol: {ru: φ_зак, en: φ_g}
    unit: deg
    min: 0
    max: 60
    title: {ru: Угол внутреннего трения закреплённого массива, en: Friction angle of the grouted mass}
  groutings[].modulus:
    symbol: {ru: E_зак, en: E_g}
    unit: MPa
    min: 1
    max: 50000
    title: {ru: Модуль деформации закреплённого массива, en: Deformation modulus of the grouted mass}

  foundations[].thickness:
    symbol: t
    unit: m
    min: 0.05
    max: 15
    title: {ru: Толщина плиты или ростверка, en: Thickness of the raft or cap}
  foundations[].modulus:
    symbol: E_b
    unit: MPa
    min: 1000
    max: 250000
    title: {ru: Модуль упругости бетона плиты, en: Elastic modulus of the raft's concrete}
  foundations[].subgrade_modulus:
    symbol: {ru: k_пост, en: k_s}
    unit: kN/m3
    min: 200
    max: 2000000
    title: {ru: Коэффициент постели под плитой, en: Modulus of subgrade reaction under the raft}
  foundations[].piles.stiffness:
    symbol: {ru: K_св, en: K_p}
    unit: kN/m
    min: 500
    max: 100000000
    title: {ru: Вертикальная жёсткость одной сваи, en: Vertical stiffness of one pile}
  foundations[].columns[]:
    type: object
    title: {ru: Колонны на плите, en: Columns on the raft}
    each: {ru: колонна, en: column}
    over: {ru: по колоннам, en: over the columns}
  foundations[].columns[].x:
    symbol: x
    unit: m
    min: 0
    max: 2000
    at_most: foundations[].length
    title: {ru: Расстояние от угла плиты до колонны вдоль длины, en: Distance from the raft's corner along its length}
  foundations[].columns[].y:
    symbol: y
    unit: m
    min: 0
    max: 500
    at_most: foundations[].width
    title: {ru: Расстояние от угла плиты до колонны вдоль ширины, en: Distance from the raft's corner across its width}
  foundations[].columns[].load:
    symbol: {ru: N_кол, en: N_c}
    unit: kN
    above: 0
    max: 200000
    title: {ru: Нагрузка от колонны, en: Load from the column}
  foundations[].sagging_moment:
    symbol: {ru: 'M_н,пр', en: 'M_s,d'}
    unit: kN*m/m
    min: 0
    max: 1000000
    title:
      ru: 'Наибольший момент в плите при провале по расчёту проектировщика, растянут низ'
      en: Greatest sagging moment in the raft over a sinkhole by the designer's calculation
  foundations[].hogging_moment:
    symbol: {ru: 'M_в,пр', en: 'M_h,d'}
    unit: kN*m/m
    min: 0
    max: 1000000
    title:
      ru: 'Наибольший момент в плите при провале по расчёту проектировщика, растянут верх'
      en: Greatest hogging moment in the raft over a sinkhole by the designer's calculation

  boreholes[].solved_arch_height:
    solved: true
    symbol: {ru: 'H_св,р', en: 'H_a,s'}
    unit: m
    title: {ru: Высота свода обрушения по поверочному расчёту, en: Height of the collapse arch by our model}
  boreholes[].solved_stability:
    solved: true
    symbol: k_st,max
    title:
      ru: Верхняя оценка коэффициента устойчивости по поверочному расчёту
      en: Upper bound of the stability factor by our model
  boreholes[].solved_critical_cavity:
    solved: true
    symbol: {ru: 'B_кр,max', en: 'B_cr,max'}
    unit: m
    title:
      ru: Верхняя оценка критической полости по поверочному расчёту
      en: Upper bound of the critical cavity by our model
  foundations[].solved_supported:
    solved: true
    type: boolean
    title:
      ru: По поверочному расчёту плита устойчива при любом положении провала
      en: By our model the raft is supported wherever the sinkhole is
    if_false:
      ru: По поверочному расчёту при одном из положений провала плита теряет опору
      en: By our model the raft loses its support at some place of the sinkhole
  foundations[].solved_sagging_moment:
    solved: true
    symbol: {ru: M_н, en: M_s}
    unit: kN*m/m
    title: {ru: 'Наибольший момент по поверочному расчёту, растянут низ', en: Greatest sagging moment by our model}
  foundations[].solved_hogging_moment:
    solved: true
    symbol: {ru: M_в, en: M_h}
    unit: kN*m/m
    title: {ru: 'Наибольший момент по поверочному расчёту, растянут верх', en: Greatest hogging moment by our model}
  foundations[].solved_pile_load:
    solved: true
    symbol: N_max
    unit: kN
    title: {ru: Наибольшая нагрузка на сваю по поверочному расчёту, en: Greatest load on a pile by our model}
