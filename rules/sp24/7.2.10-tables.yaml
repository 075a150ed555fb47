# Tables 7.6 to 7.8.
tables:
  bored_side_factor:
    source: {ru: 'таблица 7.6, п. 3', en: 'table 7.6, row 3'}
    title:
      ru: Коэффициент условий работы грунта на боковой поверхности буровой сваи
      en: Working factor of the soil along a bored pile
    symbol: 'γ_R,f'
    arguments:
      concreting: {like: 'foundations[].piles.concreting', title: {ru: способ устройства, en: how the pile is made}}
      soil: {like: 'soils[].type', title: {ru: вид грунта, en: soil type}}
    result: {}
    rows:
      - [&held [dry, temporary_casing, hollow_auger], [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty, sandy_loam, loam], 0.7]
      - [*held, any, 0.6]
      - [[underwater, slurry], any, 0.6]
    note:
      ru: Грунтам, которых нет в таблице 7.6, назначен наименьший коэффициент строки, как глинам.
      en: Soils that table 7.6 lacks take the least factor of the row, as clay does.

  bearing_factor:
    source: {ru: таблица 7.7, en: table 7.7}
    title: {ru: Коэффициенты α1 и α2, en: Factors α1 and α2}
    symbol: α
    arguments:
      factor:
        choices: {alpha1: {ru: α1, en: alpha 1}, alpha2: {ru: α2, en: alpha 2}}
        title: {ru: коэффициент, en: which factor}
      phi: &phi
        symbol: φ_I
        unit: deg
        interpolate: true
        title: {ru: расчётный угол внутреннего трения, en: design friction angle}
    result: {}
    columns: &angles [23, 25, 27, 29, 31, 33, 35, 37, 39]
    rows:
      - [alpha1, 9.5, 12.6, 17.3, 24.4, 34.6, 48.6, 71.3, 108.0, 163.0]
      - [alpha2, 18.6, 24.8, 32.8, 45.5, 64.0, 87.6, 127.0, 185.0, 260.0]

  depth_factor:
    source: {ru: таблица 7.7, en: table 7.7}
    title: {ru: Коэффициент α3, en: Factor α3}
    symbol: α_3
    arguments:
      slenderness: {symbol: (h/d), interpolate: true, title: {ru: отношение h/d, en: the ratio h/d}}
      phi: *phi
    result: {}
    columns: *angles
    rows:
      - [4.0, 0.78, 0.79, 0.80, 0.82, 0.84, 0.85, 0.85, 0.85, 0.87]
      - [5.0, 0.75, 0.76, 0.77, 0.79, 0.81, 0.82, 0.83, 0.84, 0.85]
      - [7.5, 0.68, 0.70, 0.71, 0.74, 0.76, 0.78, 0.80, 0.82, 0.84]
      - [10.0, 0.62, 0.65, 0.67, 0.70, 0.73, 0.75, 0.77, 0.79, 0.81]
      - [12.5, 0.58, 0.61, 0.63, 0.67, 0.70, 0.73, 0.75, 0.78, 0.80]
      - [15.0, 0.55, 0.58, 0.61, 0.65, 0.68, 0.71, 0.73, 0.76, 0.79]
      - [17.5, 0.51, 0.55, 0.58, 0.62, 0.66, 0.69, 0.72, 0.75, 0.78]
      - [20.0, 0.49, 0.53, 0.57, 0.61, 0.65, 0.68, 0.72, 0.75, 0.78]
      - [22.5, 0.46, 0.51, 0.55, 0.60, 0.64, 0.67, 0.71, 0.74, 0.77]
      - [25.0, 0.44, 0.49, 0.54, 0.59, 0.63, 0.67, 0.70, 0.74, 0.77]

  size_factor:
    source: {ru: таблица 7.7, en: table 7.7}
    title: {ru: Коэффициент α4, en: Factor α4}
    symbol: α_4
    arguments:
      d: {unit: m, interpolate: true, title: {ru: диаметр сваи, en: diameter of the pile}}
      phi: *phi
    result: {}
    columns: *angles
    rows:
      - [0.8, 0.34, 0.31, 0.29, 0.27, 0.26, 0.25, 0.24, 0.23, 0.22]
      - [4.0, 0.25, 0.24, 0.23, 0.22, 0.21, 0.20, 0.19, 0.18, 0.17]

  bored_tip_table_clayey:
    source: {ru: таблица 7.8, en: table 7.8}
    title: {ru: Табличное сопротивление глинистого грунта под буровой сваей, en: Tabulated resistance of clayey soil under a bored pile}
    symbol: {ru: R_табл, en: R_t}
    arguments:
      depth:
        symbol: h
        unit: m
        interpolate: true
        title: {ru: глубина нижнего конца сваи, en: depth of the pile's tip}
      IL: {symbol: I_L, interpolate: true, title: {ru: показатель текучести, en: liquidity index}}
    result: {unit: kPa}
    columns: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
    rows:
      - [3, 850, 750, 650, 500, 400, 300, 250]
      - [5, 1000, 850, 750, 650, 500, 400, 350]
      - [7, 1150, 1000, 850, 750, 600, 500, 450]
      - [10, 1350, 1200, 1050, 950, 800, 700, 600]
      - [12, 1550, 1400, 1250, 1100, 950, 800, 700]
      - [15, 1800, 1650, 1500, 1300, 1100, 1000, 800]
      - [18, 2100, 1900, 1700, 1500, 1300, 1150, 950]
      - [20, 2300, 2100, 1900, 1650, 1450, 1250, 1050]
      - [30, 3300, 3000, 2600, 2300, 2000, null, null]
      - [40, 4500, 4000, 3500, 3000, 2500, null, null]

  bridge_reduction:
    source: {ru: примечание 4 к таблице 7.8, en: note 4 to table 7.8}
    title: {ru: Понижение сопротивления пористого грунта под опорой моста, en: Reduction for porous soil under a bridge pier}
    symbol: m
    arguments:
      e: {interpolate: true, title: {ru: коэффициент пористости, en: void ratio}}
    result: {}
    rows:
      - [0, 1]
      - [0.6, 1]
      - [1.1, 0.6]
