tables:
  driven_pile_side_friction:
    source: таблица 8.2
    title: {ru: Сопротивление на боковой поверхности забивной сваи, en: Side friction on a driven pile}
    symbol: f_i
    arguments:
      qc: &qc {symbol: q_c, unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: kPa}
    rows: [[1, 20], [2.5, 30], [5, 45], [7.5, 60], [10, 70], [12, 80]]

  driven_pile_tip_factor:
    source: таблица 8.2
    title: {ru: Коэффициент β1 под концом забивной сваи, en: Factor β1 under a driven pile}
    symbol: β_1
    arguments:
      qc: *qc
    result: {}
    rows: [[1, 0.35], [2.5, 0.30], [5, 0.25], [7.5, 0.20], [10, 0.20], [12, 0.20]]

  bored_pile_tip_resistance:
    source: таблица 8.3
    title: {ru: Сопротивление грунта под концом буронабивной сваи, en: Soil resistance under a bored pile}
    symbol: R
    arguments: &bored_arguments
      qc: {symbol: q_c, unit: kPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
      soil: {choices: {sand: песок, clay: {ru: глинистый грунт, en: any clayey soil}}, title: {ru: грунт, en: soil}}
    result: {unit: kPa}
    columns: [sand, clay]
    rows:
      - [1000, null, 200]
      - [2500, null, 580]
      - [5000, 900, 900]
      - [7500, 1100, 1200]
      - [10000, 1300, 1400]
      - [12000, 1400, null]
      - [15000, 1500, null]
      - [20000, 2000, null]

  bored_pile_side_friction:
    source: таблица 8.3
    title: {ru: Сопротивление на боковой поверхности буронабивной сваи, en: Side friction on a bored pile}
    symbol: f_i
    arguments: *bored_arguments
    result: {unit: kPa}
    columns: [sand, clay]
    rows:
      - [1000, null, 15]
      - [2500, null, 25]
      - [5000, 30, 35]
      - [7500, 40, 45]
      - [10000, 50, 60]
      - [12000, 60, null]
      - [15000, 70, null]
      - [20000, 70, null]

  bored_pile_side_factor:
    source: п. 8.14
    title:
      ru: 'Коэффициент, учитывающий технологию устройства буронабивной сваи'
      en: Factor for how a bored pile is made
    symbol: γ_cf
    arguments:
      concreting: {like: 'foundations[].piles.concreting', title: {ru: способ устройства, en: how the pile is made}}
    result: {}
    rows:
      - [dry, 1]
      - [[underwater, slurry, temporary_casing], 0.7]

  bored_pile_soil_group:
    source: таблица 8.3
    title: {ru: Столбец таблицы 8.3 для грунта, en: Column of table 8.3 for a soil}
    arguments:
      soil: {like: 'soils[].type', title: {ru: вид грунта, en: soil type}}
    result: {choices: {sand: песок, clay: {ru: глинистый грунт, en: any clayey soil}}}
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], sand]
      - [[sandy_loam, loam, clay], clay]

formulas:
  sounding_depths:
    title:
      ru: 'Глубины отсчётов зондирования, охватывающего расчётный участок'
      en: Depths of the readings in a sounding that covers the zone
    symbol: z_i
    parameters:
      s: {item: soundings}
      top:
        symbol: {ru: z_в, en: z_t}
        unit: m
        title: {ru: глубина верха участка, en: depth of the top of the interval}
      bottom:
        symbol: {ru: z_н, en: z_b}
        unit: m
        title: {ru: глубина низа участка, en: depth of the bottom of the interval}
    let:
      z:
        title: {ru: глубины отсчётов от уровня планировки, en: depths of the readings below the finished grade}
        symbol: z_i
        value: '[p.depth + sp499.sounding_mouth_depth(s) for p in s.points]'
    valid:
      - holds: first(z) <= top and bottom <= last(z)
        otherwise:
          ru: Зондирование не охватывает ствол сваи и участок осреднения под ней
          en: The sounding does not cover the shaft and the averaging window below it
      - holds: all(b <= top or a >= bottom for a, b in zip([first(z)] + z, z + [last(z)]) if b - a > 2 m)
        otherwise:
          ru: На расчётном участке есть пропуск отсчётов длиннее 2 м
          en: The readings have a gap of over 2 m in the zone
    value: z
    note:
      ru: >-
        Сопротивление осредняется по глубине, с линейным изменением между отсчётами. Пропуск длиннее 2 м не заполняется.
      en: Cone resistance is averaged over depth, varying linearly between readings. A gap of over 2 m is not bridged.

  driven_pile_capacity_cpt:
    source: (8.3)
    title: {ru: Несущая способность забивной сваи в точке зондирования, en: Capacity of a driven pile at a sounding}
    symbol: F_d^0
    parameters:
      qc_tip:
        symbol: q_c
        unit: MPa
        min: 1
        max: 12
        title:
          ru: среднее сопротивление конуса от d выше до 4d ниже конца сваи
          en: mean cone resistance from d above the tip to 4d below
      A: {unit: m2, above: 0, title: {ru: площадь подошвы сваи, en: area of the tip}}
      u: {unit: m, above: 0, title: {ru: периметр сечения, en: perimeter of the shaft}}
      qc:
        symbol: 'q_c,i'
        unit: MPa
        min: 1
        max: 12
        list: true
        title: {ru: средние сопротивления конуса в слоях, en: mean cone resistance in each layer}
      h: {symbol: h_i, unit: m, above: 0, list: true, title: {ru: толщины слоёв, en: thickness of each layer}}
    value: >-
      driven_pile_tip_factor(qc_tip) * qc_tip * A + u * sum(driven_pile_side_friction(q) * hi for q, hi in zip(qc, h))
    unit: kN
    note:
      ru: Напечатанное в (8.3) q_e прочитано как q_c. Таблица 8.2 дана в МПа и интерполируется линейно.
      en: The q_e printed in (8.3) is read as q_c. Table 8.2 is in MPa and is interpolated linearly.

  bored_pile_capacity_cpt:
    source: (8.4)
    title: {ru: Несущая способность буронабивной сваи в точке зондирования, en: Capacity of a bored pile at a sounding}
    symbol: F_d^0
    parameters:
      R: {unit: kPa, min: 0, title: {ru: сопротивление под концом по таблице 8.3, en: tip resistance by table 8.3}}
      A: {unit: m2, above: 0, title: {ru: площадь опирания, en: bearing area}}
      u: {unit: m, above: 0, title: {ru: периметр сечения, en: perimeter of the shaft}}
      gamma_cf: {min: 0.7, max: 1, title: {ru: коэффициент технологии устройства, en: factor for how the pile is made}}
      f:
        symbol: f_i
        unit: kPa
        list: true
        title:
          ru: 'сопротивления слоёв по таблице 8.3, для оседающих со знаком минус'
          en: 'side friction of each layer by table 8.3, negative if it settles'
      h: {symbol: h_i, unit: m, above: 0, max: 2, list: true, title: {ru: толщины слоёв, en: thickness of each layer}}
    value: R * A + u * sum(gamma_cf * fi * hi for fi, hi in zip(f, h))
    unit: kN

  driven_pile_capacity_at:
    source: п. 8.14 а
    title:
      ru: Несущая способность забивной сваи по данным зондирования
      en: Capacity of a driven pile from a sounding's readings
    symbol: F_d^0
    parameters:
      f: {item: foundations}
      s: {item: soundings}
    let:
      d:
        title: {ru: диаметр или сторона сваи, en: diameter or side of the pile}
        symbol: {ru: d_св, en: d_p}
        value: f.piles.diameter
      tip:
        title: {ru: глубина нижних концов свай, en: depth of the pile tips}
        symbol: {ru: z_св, en: z_p}
        value: f.piles.tip_depth
      u:
        title: {ru: периметр сечения сваи, en: perimeter of the pile}
        value: 4 * d if f.piles.shape == 'square' else pi * d
      bottom:
        title:
          ru: глубина низа участка осреднения под концом сваи
          en: depth of the bottom of the averaging zone under the tip
        symbol: {ru: z_н, en: z_b}
        value: tip + 4 * d
      z:
        title: {ru: глубины отсчётов зондирования, en: depths of the readings of the sounding}
        symbol: z_i
        value: sounding_depths(s, pile_head_depth(f), bottom)
      cone:
        title:
          ru: сопротивления под конусом по отсчётам зондирования
          en: cone resistances at the readings of the sounding
        symbol: 'q_c,i'
        value: '[p.qc for p in s.points]'
      qc_tip:
        title:
          ru: среднее сопротивление конуса от одного диаметра выше до четырёх ниже конца сваи
          en: mean cone resistance from one diameter above the tip to four below
        symbol: q_c
        value: average(z, cone, tip - d, bottom)
      shaft:
        title: {ru: слои грунта вдоль ствола сваи, en: soil layers along the shaft}
        value: sp499.layers_between(s.borehole, pile_head_depth(f), tip)
      qc:
        title: {ru: средние сопротивления конуса в слоях, en: mean cone resistances in the layers}
        symbol: {ru: 'q_c,сл', en: 'q_c,l'}
        value: >-
          [average(z, cone, sp499.design_depth(s.borehole, l.top), sp499.design_depth(s.borehole, l.bottom)) for l in
          shaft]
    valid:
      - holds: f.piles.shape == 'square' or not f.piles.open_ended
        otherwise:
          ru: Площадь подошвы сваи с открытым концом в п. 8.14 не определена
          en: Clause 8.14 does not define the tip area of an open-ended pile
      - holds: no_downdrag_declared(f)
        otherwise:
          ru: Формула (8.3) не учитывает отрицательного трения
          en: Formula (8.3) does not cover negative friction
    value: driven_pile_capacity_cpt(qc_tip, u * d / 4, u, qc, [l.thickness for l in shaft])
    unit: kN

  bored_pile_capacity_at:
    source: п. 8.14 б
    title:
      ru: Несущая способность буронабивной сваи по данным зондирования
      en: Capacity of a bored pile from a sounding's readings
    symbol: F_d^0
    parameters:
      f: {item: foundations}
      s: {item: soundings}
    let:
      D:
        title: {ru: диаметр опирания сваи, en: diameter of the pile's base}
        value: pile_base_diameter(f)
      head:
        title: {ru: 'глубина, с которой свая работает в грунте', en: depth from which the pile works in the ground}
        symbol: z_0
        value: pile_head_depth(f)
      tip:
        title: {ru: глубина нижних концов свай, en: depth of the pile tips}
        symbol: {ru: z_св, en: z_p}
        value: f.piles.tip_depth
      bottom:
        title:
          ru: глубина низа участка осреднения под концом сваи
          en: depth of the bottom of the averaging zone under the tip
        symbol: {ru: z_н, en: z_b}
        value: tip + 2 * D
      z:
        title: {ru: глубины отсчётов зондирования, en: depths of the readings of the sounding}
        symbol: z_i
        value: sounding_depths(s, head, bottom)
      cone:
        title:
          ru: сопротивления под конусом по отсчётам зондирования
          en: cone resistances at the readings of the sounding
        symbol: 'q_c,i'
        value: '[p.qc for p in s.points]'
      qc_tip:
        title:
          ru: среднее сопротивление конуса от одного диаметра выше до двух ниже конца сваи
          en: mean cone resistance from one diameter above the tip to two below
        symbol: q_c
        value: average(z, cone, tip - D, bottom)
      R:
        title:
          ru: сопротивление под концом сваи по таблице 8.3 для худшего слоя
          en: tip resistance from table 8.3 for the worst layer
        value: >-
          min(bored_pile_tip_resistance(qc_tip, bored_pile_soil_group(l.soil.type)) for l in
          sp499.layers_between(s.borehole, tip, bottom))
      neutral:
        title:
          ru: глубина, до которой учитывается отрицательное трение
          en: depth to which negative friction is counted
        symbol: {ru: z_отр, en: z_n}
        value: max(f.piles.downdrag_depth, head)
      shaft:
        title: {ru: слои грунта вдоль ствола сваи, en: soil layers along the shaft}
        value: >-
          sp499.slices_between(s.borehole, head, neutral, 2 m) + sp499.slices_between(s.borehole, neutral, tip, 2 m)
      friction:
        title:
          ru: сопротивления слоёв на боковой поверхности, для оседающих со знаком минус
          en: side resistances of the layers, negative for those that settle
        symbol: f_i
        value: >-
          [(-1 if sp499.design_depth(s.borehole, l.top) < neutral else 1) * bored_pile_side_friction(average(z, cone,
          sp499.design_depth(s.borehole, l.top), sp499.design_depth(s.borehole, l.bottom)),
          bored_pile_soil_group(l.soil.type)) for l in shaft]
    valid:
      - holds: 0.6 m <= f.piles.diameter <= D <= 1.2 m and tip - head >= 5 m
        otherwise:
          ru: Таблица 8.3 дана для свай диаметром 600–1200 мм (включая уширение), заглублённых в грунт на 5 м и более
          en: Table 8.3 is for piles 600 to 1200 mm across (the base included) that go 5 m or more into the ground
    value: >-
      bored_pile_capacity_cpt(R, pi * D^2 / 4, pi * f.piles.diameter, bored_pile_side_factor(f.piles.concreting),
      friction, [l.thickness for l in shaft])
    unit: kN
    note:
      ru: >-
        Каждый слой разбит на равные части до 2 м. Если в пределах двух диаметров под концом есть и пески, и глинистые
        грунты, взято меньшее R.
      en: >-
        Each layer is cut into equal parts of up to 2 m. With both sand and clayey soil within two diameters below the
        tip, the smaller R is taken.

  pile_capacities_at_soundings:
    source: п. 8.14
    title: {ru: Несущая способность сваи в точках зондирования, en: Capacity of the pile at each sounding}
    symbol: 'F_s,i'
    parameters:
      f: {item: foundations}
    valid:
      - holds: f.piles.type in ['driven', 'bored']
        otherwise:
          ru: В п. 8.14 есть формулы только для забивных и буронабивных свай
          en: Clause 8.14 has formulas only for driven and bored piles
    value: >-
      [driven_pile_capacity_at(f, s) if f.piles.type == 'driven' else bored_pile_capacity_at(f, s) for s in soundings]
    note:
      ru: Все точки зондирования проекта относятся к каждому фундаменту. Трение учитывается ниже подошвы ростверка.
      en: All the project's soundings count for each foundation. Friction acts below the base of the cap.

  pile_capacity_from_soundings:
    source: п. 8.15
    title: {ru: Средняя несущая способность сваи по точкам зондирования, en: Mean pile capacity over the soundings}
    symbol: F_s
    parameters:
      F:
        symbol: 'F_s,i'
        unit: kN
        list: true
        title: {ru: несущая способность в каждой точке, en: capacity at each sounding}
    valid:
      - holds: count(F) >= 6
        otherwise: {ru: Нужно не менее шести точек зондирования, en: At least six soundings are needed}
    value: mean(F)
    unit: kN

  pile_capacities_disagree:
    source: п. 8.16
    title: {ru: Значения несущей способности расходятся более чем на 25 %, en: The two capacities differ by over 25 %}
    parameters:
      F_cpt: {symbol: {ru: 'F_d,з', en: 'F_d,s'}, unit: kN, title: {ru: по зондированию, en: from soundings}}
      F_calculated: {symbol: {ru: 'F_d,р', en: 'F_d,c'}, unit: kN, title: {ru: по расчёту, en: by calculation}}
    value: abs(F_cpt - F_calculated) > 25 % * min(F_cpt, F_calculated)
    note:
      ru: Расхождение отнесено к меньшему из двух значений.
      en: The difference is taken as a share of the smaller value.

  sounding_capacity_variation:
    source: (8.7)
    title: {ru: Коэффициент вариации результатов зондирования, en: Coefficient of variation of the soundings}
    symbol: V_s
    parameters:
      Fs: &Fs
        symbol: 'F_s,i'
        unit: kN
        above: 0
        list: true
        title: {ru: несущая способность в каждой точке зондирования, en: capacity at each sounding}
    let:
      F_mean:
        title: {ru: средняя несущая способность по точкам зондирования, en: mean capacity over the soundings}
        symbol: F_s
        value: pile_capacity_from_soundings(Fs)
    value: sqrt(mean((F - F_mean)^2 for F in Fs)) / F_mean
    note:
      ru: 'Сумма квадратов делится на n, как напечатано, а не на n − 1.'
      en: 'The sum of squares is divided by n, as printed, not by n − 1.'

  pile_test_soil_factor:
    source: (8.6)
    title: {ru: Коэффициент надёжности по грунту по данным зондирования, en: Soil reliability factor from the soundings}
    symbol: γ_gs
    parameters:
      Fs: *Fs
    value: 1 + sounding_capacity_variation(Fs)

  pile_capacity_from_tests:
    source: (8.5)
    title:
      ru: Несущая способность сваи по двум–пяти статическим испытаниям
      en: Pile capacity from two to five load tests
    symbol: F_d
    parameters:
      Fu:
        symbol: 'F_u,i'
        unit: kN
        above: 0
        list: true
        title: {ru: предельные сопротивления испытанных свай, en: ultimate loads of the tested piles}
      Fs: *Fs
    valid:
      - holds: 2 <= count(Fu) <= 5
        otherwise: {ru: Пункт 8.17 относится к двум–пяти испытаниям, en: Clause 8.17 covers two to five tests}
    value: min(Fu) if count(Fu) == 2 else mean(Fu) / pile_test_soil_factor(Fs)
    unit: kN
    note: {ru: Формула (8.5) прочитана как ΣFu / (n γgs)., en: Formula (8.5) is read as ΣFu / (n γgs).}
