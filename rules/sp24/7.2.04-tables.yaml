# Tables 7.2 to 7.4 with their notes.
tables:
  driven_tip_resistance_sand:
    source: {ru: таблица 7.2, en: table 7.2}
    title:
      ru: Сопротивление песка средней плотности под нижним концом забивной сваи
      en: Resistance of sand of medium density under a driven pile
    symbol: {ru: 'R_п,табл', en: 'R_s,t'}
    arguments:
      depth: &tip
        symbol: h
        unit: m
        interpolate: true
        title: {ru: глубина нижнего конца сваи, en: depth of the pile's tip}
      soil: &type {like: 'soils[].type', title: {ru: вид грунта, en: soil type}}
    result: {unit: kPa}
    columns: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]
    rows:
      - [3, 7500, 6600, 3100, 2000, 1100]
      - [4, 8300, 6800, 3200, 2100, 1250]
      - [5, 8800, 7000, 3400, 2200, 1300]
      - [7, 9700, 7300, 3700, 2400, 1400]
      - [10, 10500, 7700, 4000, 2600, 1500]
      - [15, 11700, 8200, 4400, 2900, 1650]
      - [20, 12600, 8500, 4800, 3200, 1800]
      - [25, 13400, 9000, 5200, 3500, 1950]
      - [30, 14200, 9500, 5600, 3800, 2100]
      - [35, 15000, 10000, 6000, 4100, 2250]
      - [40, 15800, 10500, 6400, 4400, 2400]

  driven_tip_table_clayey:
    source: {ru: таблица 7.2, en: table 7.2}
    title: {ru: Табличное сопротивление глинистого грунта под забивной сваей, en: Tabulated resistance of clayey soil under a driven pile}
    symbol: {ru: R_табл, en: R_t}
    arguments:
      depth: *tip
      IL: &IL {symbol: I_L, interpolate: true, title: {ru: показатель текучести, en: liquidity index}}
    result: {unit: kPa}
    columns: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
    rows:
      - [3, 7500, 4000, 3000, 2000, 1200, 1100, 600]
      - [4, 8300, 5100, 3800, 2500, 1600, 1250, 700]
      - [5, 8800, 6200, 4000, 2800, 2000, 1300, 800]
      - [7, 9700, 6900, 4300, 3300, 2200, 1400, 850]
      - [10, 10500, 7300, 5000, 3500, 2400, 1500, 900]
      - [15, 11700, 7500, 5600, 4000, 2900, 1650, 1000]
      - [20, 12600, 8500, 6200, 4500, 3200, 1800, 1100]
      - [25, 13400, 9000, 6800, 5200, 3500, 1950, 1200]
      - [30, 14200, 9500, 7400, 5600, 3800, 2100, 1300]
      - [35, 15000, 10000, 8000, 6000, 4100, 2250, 1400]
      - [40, 15800, 10500, 8600, 6400, 4400, 2400, 1500]

  dense_sand_gain:
    source: {ru: примечание 4 к таблице 7.2, en: note 4 to table 7.2}
    title: {ru: Повышение сопротивления под концом сваи в плотном песке, en: Gain in tip resistance in dense sand}
    symbol: {ru: k_пл, en: k_ds}
    arguments:
      soil: *type
      survey:
        title: {ru: как определена плотность, en: how the density was found}
        choices:
          cone: {ru: статическим зондированием, en: by cone tests}
          other: {ru: иным способом, en: otherwise}
    result: {}
    columns: [cone, other]
    rows:
      - [sand_gravelly, 1, 1]
      - [[sand_coarse, sand_medium], 2, 1.6]
      - [[sand_fine, sand_silty], 2.3, 1.75]

  side_table:
    source: {ru: таблица 7.3, en: table 7.3}
    title: {ru: Табличное сопротивление грунта на боковой поверхности сваи, en: Tabulated side resistance of a pile}
    symbol: {ru: f_табл, en: f_t}
    arguments:
      depth: {symbol: z, unit: m, interpolate: true, title: {ru: средняя глубина слоя, en: mean depth of the layer}}
      IL: *IL
    result: {unit: kPa}
    columns: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]
    rows:
      - [1, 35, 23, 15, 12, 8, 4, 4, 3, 2]
      - [2, 42, 30, 21, 17, 12, 7, 5, 4, 4]
      - [3, 48, 35, 25, 20, 14, 8, 7, 6, 5]
      - [4, 53, 38, 27, 22, 16, 9, 8, 7, 5]
      - [5, 56, 40, 29, 24, 17, 10, 8, 7, 6]
      - [6, 58, 42, 31, 25, 18, 10, 8, 7, 6]
      - [8, 62, 44, 33, 26, 19, 10, 8, 7, 6]
      - [10, 65, 46, 34, 27, 19, 10, 8, 7, 6]
      - [15, 72, 51, 38, 28, 20, 11, 8, 7, 6]
      - [20, 79, 56, 41, 30, 20, 12, 8, 7, 6]
      - [25, 86, 61, 44, 32, 20, 12, 8, 7, 6]
      - [30, 93, 66, 47, 34, 21, 12, 9, 8, 7]
      - [35, 100, 70, 50, 36, 22, 13, 9, 8, 7]
      - [40, 107, 74, 53, 38, 23, 14, 9, 8, 7]

  sand_column:
    source: {ru: таблица 7.3, en: table 7.3}
    title:
      ru: Показатель текучести столбца, в котором стоит песок
      en: Liquidity index of the column that a sand shares
    symbol: {ru: 'I_L,усл', en: 'I_L,eq'}
    arguments:
      soil: *type
    result: {}
    rows:
      - [[sand_coarse, sand_medium], 0.2]
      - [sand_fine, 0.3]
      - [sand_silty, 0.4]

  driving_side_factor:
    source: {ru: 'таблица 7.4, пп. 1–3', en: 'table 7.4, rows 1 to 3'}
    title:
      ru: Коэффициент условий работы грунта на боковой поверхности забивной сваи
      en: Working factor of the soil along a driven pile
    symbol: {ru: 'γ_R,f,заб', en: 'γ_R,f,dr'}
    arguments:
      driving: {like: 'foundations[].piles.driving', title: {ru: способ погружения, en: how the pile is installed}}
    result: {}
    rows:
      - [plain, 1]
      - [pilot_full, 0.5]
      - [pilot_5cm, 0.6]
      - [pilot_15cm, 1]
      - [jetted, 0.9]

formulas:
  driven_tip_resistance_clayey:
    source: {ru: таблица 7.2, en: table 7.2}
    title: {ru: Сопротивление глинистого грунта под нижним концом забивной сваи, en: Resistance of clayey soil under a driven pile}
    symbol: {ru: R_гл, en: R_cl}
    parameters:
      depth: {symbol: h, unit: m, title: {ru: глубина нижнего конца сваи, en: depth of the pile's tip}}
      IL: &index {symbol: I_L, title: {ru: показатель текучести, en: liquidity index}}
    value: driven_tip_table_clayey(depth, max(IL, 0))
    unit: kPa
    note: {ru: Для твёрдых грунтов взят столбец с показателем текучести 0., en: Hard soil takes the column for an index of 0.}

  side_resistance:
    source: {ru: таблица 7.3, en: table 7.3}
    title: {ru: Сопротивление грунта на боковой поверхности сваи, en: Side resistance of a pile}
    symbol: {ru: f_табл, en: f_t}
    parameters:
      depth: {symbol: z, unit: m, title: {ru: средняя глубина слоя, en: mean depth of the layer}}
      IL:
        symbol: I_L
        title:
          ru: показатель текучести; для песков крупных и средней крупности 0,2, мелких 0,3, пылеватых 0,4
          en: liquidity index; 0.2 for coarse and medium sand, 0.3 for fine, 0.4 for silty
    value: side_table(depth, max(IL, 0.2))
    unit: kPa

  lean_sandy_loam:
    source: {ru: примечание 7 к таблице 7.2, en: note 7 to table 7.2}
    title: {ru: Супесь рассчитывается как пылеватый песок, en: The sandy loam counts as silty sand}
    parameters:
      soil: {item: soils}
    value: soil.type == 'sandy_loam' and soil.plasticity_index <= 4 % and soil.void_ratio < 0.8

  sand_tip_resistance:
    source: {ru: таблица 7.2 с примечанием 4, en: table 7.2 with note 4}
    title: {ru: Сопротивление песка под нижним концом сваи, en: Resistance of sand under the pile's tip}
    symbol: {ru: R_п, en: R_s}
    parameters:
      soil: {item: soils}
      depth: {symbol: h, unit: m, title: {ru: глубина нижнего конца сваи, en: depth of the pile's tip}}
      undisturbed:
        type: boolean
        title: {ru: свая погружена без подмыва и лидерных скважин, en: the pile is driven with no jetting or pilot hole}
    let:
      gain:
        title:
          ru: коэффициент повышения сопротивления в плотном песке
          en: factor that raises the resistance in dense sand
        symbol: {ru: k_пл, en: k_ds}
        value: >-
          dense_sand_gain(soil.type, 'cone' if given(soil.cone_resistance) else 'other') if soil.density == 'dense' and
          undisturbed else 1
    valid:
      - holds: soil.density != 'loose'
        otherwise:
          ru: Для рыхлого песка под концом сваи таблица 7.2 значений не даёт
          en: Table 7.2 has no values for loose sand under the tip
    value: min(gain * driven_tip_resistance_sand(depth, soil.type), 20000 kPa)
    unit: kPa

  tabulated_friction:
    title: {ru: Для грунта есть столбец в таблице 7.3, en: Table 7.3 has a column for the soil}
    parameters:
      soil: {item: soils}
    value: >-
      lean_sandy_loam(soil) or soil.liquidity_index <= 1 if clayey(soil)
      else sandy(soil) and soil.type != 'sand_gravelly' and soil.density != 'loose'

  compact_clayey:
    source: {ru: примечание 4 к таблице 7.3, en: note 4 to table 7.3}
    title: {ru: Глинистый грунт с малой пористостью, en: Clayey soil with a low void ratio}
    parameters:
      soil: {item: soils}
    value: soil.void_ratio < (0.6 if soil.type == 'clay' else 0.5)

  typed_friction:
    source: {ru: 'таблица 7.3, п. 7.2.32', en: 'table 7.3, 7.2.32'}
    title: {ru: 'Сопротивление грунта, которого нет в таблице 7.3', en: Side resistance of a soil that table 7.3 lacks}
    symbol: {ru: f_зад, en: f_g}
    parameters:
      soil: {item: soils}
      z: {unit: m, title: {ru: средняя глубина слоя, en: mean depth of the layer}}
    value: >-
      min(soil.side_friction, 5 kPa) if soil.type in ['peat', 'mud']
      else min(soil.side_friction, side_resistance(z, 1)) if clayey(soil)
      else min(soil.side_friction, side_resistance(z, sand_column(soil.type)))
      if sandy(soil) and soil.type != 'sand_gravelly' else soil.side_friction
    unit: kPa
    note:
      ru: >-
        Заданное сопротивление торфа принято не выше 5 кПа (п. 7.2.32). Так же мы ограничиваем ил, а рыхлый песок и
        текучий грунт — ближайшим столбцом таблицы 7.3.
      en: >-
        The typed friction of peat counts up to 5 kPa (7.2.32). We hold mud to the same, and loose sand and fluid soil
        to the nearest column of table 7.3.

  soil_friction:
    source: {ru: таблица 7.3 с примечаниями, en: table 7.3 with its notes}
    title: {ru: Сопротивление слоя на боковой поверхности сваи, en: Side resistance of a layer}
    symbol: f_i
    parameters:
      soil: {item: soils}
      depth: {symbol: {ru: z_сл, en: z_l}, unit: m, title: {ru: средняя глубина слоя, en: mean depth of the layer}}
    let:
      z:
        title: {ru: 'средняя глубина слоя, не менее 1 м', en: 'mean depth of the layer, at least 1 m'}
        value: max(depth, 1 m)
    valid:
      - holds: tabulated_friction(soil) or given(soil.side_friction)
        otherwise:
          ru: >-
            Для одного из грунтов вдоль сваи в таблице 7.3 нет столбца. Задайте его сопротивление на боковой поверхности
            в таблице грунтов, хотя бы нулевое
          en: Table 7.3 has no column for a soil along the pile. Give its side friction, if only as 0
    value: >-
      typed_friction(soil, z) if not tabulated_friction(soil)
      else side_resistance(z, sand_column('sand_silty')) if lean_sandy_loam(soil)
      else side_resistance(z, soil.liquidity_index) * (1.15 if compact_clayey(soil) else 1) if clayey(soil)
      else side_resistance(z, sand_column(soil.type)) * (1.3 if soil.density == 'dense' else 1)
    unit: kPa
    note:
      ru: >-
        Заданное в проекте сопротивление на боковой поверхности учитывается только для грунтов, которых нет в таблице
        7.3. Выше глубины 1 м взята первая строка таблицы.
      en: >-
        A side friction that the project gives counts only for soils that table 7.3 lacks. Above a depth of 1 m the
        table's first row is used.
