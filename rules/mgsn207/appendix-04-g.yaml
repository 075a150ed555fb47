tables:
  base_resistance_clayey:
    source: приложение Г, глинистые грунты
    title: {ru: Расчётное сопротивление R0 глинистого грунта, en: Design resistance R0 of clayey soil}
    symbol: R_0
    arguments:
      soil: {choices: {sandy_loam: супесь, loam: суглинок, clay: глина}, title: {ru: вид грунта, en: soil type}}
      e: {interpolate: true, title: {ru: коэффициент пористости, en: void ratio}}
      IL: {symbol: I_L, interpolate: true, title: {ru: показатель текучести, en: liquidity index}}
    result: {unit: kPa}
    columns: [0, 1]
    rows:
      - [sandy_loam, 0.5, 350, 200]
      - [sandy_loam, 0.7, 250, 150]
      - [loam, 0.5, 400, 250]
      - [loam, 0.7, 250, 180]
      - [loam, 1.0, 200, 100]
      - [clay, 0.5, 600, 400]
      - [clay, 0.6, 500, 350]
      - [clay, 0.8, 300, 200]
      - [clay, 1.1, 250, 100]

  base_resistance_sand:
    source: приложение Г, пески
    title: {ru: Расчётное сопротивление R0 песка, en: Design resistance R0 of sand}
    symbol: R_0
    arguments:
      soil:
        title: {ru: вид песка, en: kind of sand}
        choices:
          sand_coarse: {ru: крупный, en: coarse}
          sand_medium: {ru: средней крупности, en: medium}
          sand_fine: {ru: мелкий, en: fine}
          sand_silty: {ru: пылеватый, en: silty}
      moisture: {like: 'soils[].moisture'}
      density: {like: 'soils[].density'}
    result: {unit: kPa}
    columns: [dense, medium]
    rows:
      - [sand_coarse, [dry, moist, saturated], 600, 500]
      - [sand_medium, [dry, moist, saturated], 550, 450]
      - [sand_fine, dry, 450, 350]
      - [sand_fine, [moist, saturated], 350, 250]
      - [sand_silty, dry, 300, 250]
      - [sand_silty, moist, 200, 150]
      - [sand_silty, saturated, 150, 100]
    note:
      ru: >-
        В нашем тексте строки мелких и пылеватых песков слиты, они прочитаны по столбцам. Для пылеватого песка
        это 300, 200, 150 кПа при плотном сложении и 250, 150, 100 кПа при средней плотности.
      en: >-
        Our text runs the rows of fine and silty sand together, and they are read by column. Silty sand has
        300, 200 and 150 kPa when dense, and 250, 150 and 100 kPa at medium density.

formulas:
  tabulated_base_resistance:
    source: приложение Г
    title:
      ru: Табличное расчётное сопротивление R0 грунта под подошвой
      en: Tabulated resistance R0 of the soil under the base
    symbol: R_0
    parameters:
      soil: {item: soils}
    valid:
      - holds: base_soil_group(soil.type) in ['sand', 'clayey'] and soil.type != 'sand_gravelly'
        otherwise: {ru: В приложении Г нет R0 для такого грунта, en: Appendix Г has no R0 for this soil}
    value: >-
      base_resistance_clayey(soil.type, soil.void_ratio, soil.liquidity_index) if base_soil_group(soil.type) == 'clayey'
      else base_resistance_sand(soil.type, soil.moisture if soil.type in ['sand_fine', 'sand_silty'] else 'saturated',
      soil.density)
    unit: kPa

clauses:
  - clause: Г
    title: {ru: Расчётные сопротивления грунтов R0, en: Design resistances R0 of soils}
    informative:
      ru: Приложение содержит только таблицы R0. Давление сравнивается с ними в проверках пп. 7.1 и 7.3.
      en: The appendix holds only the tables of R0. The checks of 7.1 and 7.3 compare the pressure with them.
