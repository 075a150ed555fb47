# Settlement, tilt and horizontal movement of pile foundations.
inputs:
  foundations[].shape:
    title: {ru: Форма фундамента в плане (у круглого ширина — это диаметр), en: Shape in plan (the width of a round foundation is its diameter)}
    choices: {rectangular: прямоугольный, round: круглый, other: иной}
  foundations[].moment_x:
    symbol: M_x
    unit: kN*m
    min: -1e9
    max: 1e9
    title: {ru: 'Расчётный момент относительно оси x, идущей вдоль длины фундамента', en: 'Design moment about the x axis, which runs along the length'}
  foundations[].moment_y:
    symbol: M_y
    unit: kN*m
    min: -1e9
    max: 1e9
    title: {ru: 'Расчётный момент относительно оси y, идущей поперёк фундамента', en: 'Design moment about the y axis, which runs across the length'}
  foundations[].load_factor:
    symbol: γ_f
    min: 1
    max: 1.5
    title: {ru: 'Коэффициент надёжности по нагрузке, входящий в моменты', en: Load factor included in the moments}
  foundations[].live_load_share:
    symbol: {ru: η_вр, en: η_v}
    unit: '%'
    min: 0
    max: 100
    title: {ru: Доля временной нагрузки в общей, en: Live load as a share of the whole load}
  foundations[].tilt:
    symbol: {ru: i_пр, en: i_d}
    min: 0
    max: 0.1
    title: {ru: Крен по расчёту проектировщика, en: Tilt by the designer's calculation}
  foundations[].tilt_limit: {symbol: i_u, above: 0, max: 0.02, title: {ru: Предельный крен, en: Limit tilt}}

  foundations[].cap_support:
    title: {ru: Опирание ростверка на грунт, en: How the pile cap bears on the ground}
    choices:
      none: {ru: ростверк высокий или лежит на слабом грунте, en: the cap is raised or lies on weak soil}
      column: {ru: низкий отдельный ростверк под колонну, en: a separate column cap on the ground}
      shared: {ru: низкий ростверк в виде общей плиты или ленты, en: a common slab or strip on the ground}
  foundations[].block_settlement:
    symbol: {ru: s_усл, en: s_b}
    unit: mm
    min: 0
    max: 2000
    title: {ru: Осадка свайного фундамента как условного массивного, en: Settlement of the piles as an equivalent block}
  foundations[].piled_raft_method:
    title: {ru: Метод расчёта осадки свайно-плитного фундамента, en: Method for the settlement of a piled raft}
    choices:
      stiffness: {ru: по сумме жёсткостей свай и плиты, en: summed stiffness of piles and raft}
      mean_pressure: {ru: по среднему давлению и модулю грунта под сваями, en: mean pressure and the modulus below the tips}
      other: {ru: 'иной, например численный', en: 'another, such as a numerical one'}
  foundations[].raft_load_share:
    symbol: {ru: η_пл, en: η_r}
    unit: '%'
    min: 0
    max: 100
    title: {ru: 'Доля нагрузки, приходящаяся на плиту свайно-плитного фундамента', en: Share of a piled raft's load that the raft carries}
  foundations[].resistance:
    symbol: {ru: R_пр, en: R_d}
    unit: kPa
    min: 5
    max: 20000
    title: {ru: Расчётное сопротивление грунта под подошвой, en: Design resistance of the soil under the base}

  foundations[].horizontal_load:
    symbol: F_h
    adjust: down
    unit: kN
    min: 0
    max: 1e7
    title: {ru: Расчётная горизонтальная нагрузка на фундамент, en: Design horizontal load on the foundation}
  foundations[].displacement:
    symbol: {ru: u_пр, en: u_d}
    unit: mm
    min: 0
    max: 1000
    title: {ru: Горизонтальное перемещение по расчёту проектировщика, en: Horizontal displacement by the designer's calculation}
  foundations[].displacement_limit:
    symbol: u_u
    unit: mm
    min: 1
    max: 500
    title: {ru: Предельное горизонтальное перемещение, en: Limit horizontal displacement}
  foundations[].horizontal_method:
    title: {ru: Метод расчёта свай на горизонтальную нагрузку, en: Method for the horizontal load on the piles}
    choices:
      elastic_bed: {ru: 'свая в упругой среде, по нормам на свайные фундаменты', en: 'a pile on an elastic bed, by the pile code'}
      group_factors: {ru: 'по прочности ствола на изгиб, с коэффициентами взаимодействия свай', en: bending strength of the shaft with group factors}
      other: {ru: 'иной, например численный', en: 'another, such as a numerical one'}

  foundations[].piles.tip_modulus:
    symbol: E_SL
    adjust: down
    unit: MPa
    min: 0.1
    max: 100000
    title: {ru: 'Модуль деформации грунта, принятый в расчёте осадки сваи', en: Soil modulus adopted for the settlement of a pile}
  foundations[].piles.tip_modulus_source:
    title: {ru: Откуда взят модуль деформации для расчёта осадки сваи, en: Source of the soil modulus for the settlement of a pile}
    choices:
      pile_tests: {ru: полевые испытания грунтов сваями, en: field tests of piles}
      cone: {ru: статическое зондирование, en: cone soundings}
      survey: {ru: модуль деформации ИГЭ по изысканиям, en: the soil's modulus from the survey}
  foundations[].piles.moment_capacity:
    symbol: M_p
    unit: kN*m
    above: 0
    max: 200000
    title: {ru: 'Расчётный изгибающий момент, воспринимаемый стволом сваи', en: Design bending strength of a pile}
  foundations[].piles.load_distribution:
    title: {ru: Распределение нагрузки между сваями при расчёте плиты, en: How the raft's design shares the load among the piles}
    choices:
      uniform: поровну
      factors: {ru: с повышающими коэффициентами для крайних и угловых свай, en: with factors for edge and corner piles}
      analysis: {ru: по совместному расчёту плиты и свай, en: by an analysis of raft and piles together}
  foundations[].piles.edge_load:
    symbol: {ru: P_кр, en: P_e}
    adjust: up
    unit: kN
    above: 0
    max: 500000
    title: {ru: Нагрузка на сваю крайнего ряда при расчёте плиты, en: Load on an edge pile in the raft's design}
  foundations[].piles.corner_load:
    symbol: {ru: P_уг, en: P_c}
    adjust: up
    unit: kN
    above: 0
    max: 500000
    title: {ru: Нагрузка на угловую сваю при расчёте плиты, en: Load on a corner pile in the raft's design}
