formulas:
  bored_tip_resistance_clayey:
    source: {ru: таблица 7.8, en: table 7.8}
    title: {ru: Сопротивление глинистого грунта под нижним концом буровой сваи, en: Resistance of clayey soil under a bored pile}
    symbol: {ru: R_гл, en: R_cl}
    parameters:
      depth: {symbol: h, unit: m, title: {ru: глубина нижнего конца сваи, en: depth of the pile's tip}}
      IL: {symbol: I_L, title: {ru: показатель текучести, en: liquidity index}}
    value: bored_tip_table_clayey(min(depth, 40 m), max(IL, 0))
    unit: kPa
    note: {ru: Для твёрдых грунтов взят столбец с показателем текучести 0., en: Hard soil takes the column for an index of 0.}

  bored_tip_resistance_sand:
    source: (7.14)
    title: {ru: Сопротивление песка под нижним концом буровой сваи, en: Resistance of sand under a bored pile}
    symbol: {ru: 'R_п,б', en: 'R_s,b'}
    parameters:
      phi:
        symbol: φ_I
        unit: deg
        min: 23
        max: 39
        title: {ru: расчётный угол внутреннего трения, en: design friction angle}
      gamma_base:
        symbol: γ′_I
        unit: kN/m3
        above: 0
        title: {ru: удельный вес грунта в основании с учётом взвешивания, en: 'unit weight under the tip, buoyant under water'}
      gamma_above:
        symbol: γ_I
        unit: kN/m3
        above: 0
        title:
          ru: средний удельный вес грунтов выше конца сваи с учётом взвешивания
          en: 'mean unit weight above the tip, buoyant under water'
      d: {unit: m, above: 0, title: {ru: диаметр сваи, en: diameter of the pile}}
      h: {unit: m, above: 0, title: {ru: глубина нижнего конца сваи, en: depth of the pile's tip}}
    let:
      alpha1:
        title: {ru: коэффициент при диаметре сваи, en: factor on the pile's diameter}
        value: bearing_factor('alpha1', phi)
      alpha2:
        title: {ru: коэффициент при глубине нижнего конца, en: factor on the depth of the tip}
        value: bearing_factor('alpha2', phi)
      alpha3:
        title: {ru: коэффициент относительного заглубления сваи, en: factor of the pile's relative depth}
        value: depth_factor(min(h / d, 25), phi)
      alpha4:
        title: {ru: коэффициент размера сечения сваи, en: factor of the size of the pile's section}
        value: size_factor(max(d, 0.8 m), phi)
    value: 0.75 * alpha4 * (alpha1 * gamma_base * d + alpha2 * alpha3 * gamma_above * h)
    unit: kPa
    note:
      ru: Формула (7.14) и названия строк таблицы 7.7 в нашей копии утрачены и восстановлены по открытым расчётам.
      en: Formula (7.14) and the names of the rows of table 7.7 are lost from our copy, and are restored from public calculations.

  bearing_angle:
    source: {ru: 'п. 7.1.1, таблица 7.7', en: '7.1.1, table 7.7'}
    title: {ru: Расчётный угол внутреннего трения под концом сваи, en: Design friction angle under the tip}
    symbol: φ′_I
    parameters:
      soil: {item: soils}
    value: soil.uls_friction_angle if given(soil.uls_friction_angle) else soil.friction_angle
    unit: deg

  water_depth:
    title: {ru: Глубина наивысшего уровня воды у скважины, en: Depth of the highest water level at the borehole}
    symbol: z′_w
    parameters:
      b: {item: boreholes}
    value: sp499.highest_water_in(b, min([sp499.drilled_to(b)] + [a.highest_level_depth for a in site.aquifers]))
    unit: m

  weight_under_tip:
    title: {ru: Удельный вес грунта под концом сваи с учётом взвешивания, en: 'Unit weight under the tip, buoyant under water'}
    symbol: γ′_I
    parameters: &at_borehole
      f: {item: foundations}
      b: {item: boreholes}
    value: tip_soil(f, b).unit_weight - (10 kN/m3 if water_depth(b) <= f.piles.tip_depth else 0 kN/m3)
    unit: kN/m3

  mean_unit_weight:
    title: {ru: Средний удельный вес грунтов с учётом взвешивания, en: 'Mean unit weight of the soils, buoyant under water'}
    symbol: γ_I
    parameters:
      b: {item: boreholes}
      top: {symbol: z_1, unit: m, title: {ru: верхняя глубина осреднения, en: upper depth of the averaging}}
      bottom: {symbol: z_2, unit: m, title: {ru: нижняя глубина осреднения, en: lower depth of the averaging}}
      water: {symbol: z′_w, unit: m, title: {ru: глубина уровня подземных вод, en: depth of the water level}}
    let:
      weight:
        title:
          ru: давление от веса слоёв без учёта взвешивания
          en: pressure from the weight of the layers without buoyancy
        symbol: σ_γ
        value: sum(l.thickness * l.soil.unit_weight for l in sp499.layers_between(b, top, bottom))
      submerged:
        title: {ru: толщина грунта ниже уровня воды, en: thickness of the soil below the water level}
        symbol: h_w
        value: max(bottom - max(water, top), 0 m)
    value: (weight - 10 kN/m3 * submerged) / (bottom - top)
    unit: kN/m3
    note:
      ru: Ниже наивысшего прогнозного или замеренного уровня воды удельный вес всех грунтов уменьшен на 10 кН/м3.
      en: Below the highest forecast or logged water level, every soil weighs 10 kN/m3 less.

  bored_tip_resistance_at:
    source: п. 7.2.11
    title: {ru: Сопротивление грунта под нижним концом буровой сваи, en: Resistance of the soil under a bored pile}
    symbol: R
    parameters: *at_borehole
    let:
      soil:
        title: {ru: грунт под нижним концом сваи, en: soil under the pile's tip}
        value: tip_soil(f, b)
      tip:
        title: {ru: глубина нижних концов свай, en: depth of the pile tips}
        symbol: {ru: z_св, en: z_p}
        value: f.piles.tip_depth
      top:
        title: {ru: глубина верха несрезаемого природного грунта, en: depth of the top of the natural ground that stays}
        symbol: {ru: z_пр, en: z_n}
        value: natural_ground_top(f, b)
      depth:
        title: {ru: глубина нижнего конца сваи от уровня отсчёта, en: depth of the pile's tip below the tables' origin}
        symbol: h
        value: tip - origin_at(f, b)
      in_sand:
        title: {ru: сопротивление песка по формуле (7.14), en: resistance of the sand by formula (7.14)}
        symbol: {ru: 'R_п,б', en: 'R_s,b'}
        value: >-
          bored_tip_resistance_sand(bearing_angle(soil), weight_under_tip(f, b), mean_unit_weight(b, top, tip,
          water_depth(b)), f.piles.diameter, tip - top)
      reduction:
        title:
          ru: коэффициент понижения сопротивления для опоры моста
          en: factor that lowers the resistance under a bridge pier
        symbol: m
        value: bridge_reduction(soil.void_ratio) if structure.kind == 'bridge' else 1
    valid:
      - holds: sandy(soil) or clayey(soil)
        otherwise:
          ru: Сопротивление под концом буровой сваи пересчитывается только для песков и глинистых грунтов
          en: The resistance under a bored pile is recomputed only for sand and clayey soil
      - holds: embedment(f, b) >= 2 m
        otherwise:
          ru: Свая заглублена в опорный слой менее чем на 2 м, поэтому п. 7.2.11 неприменим
          en: The pile enters its bearing layer by less than 2 m, so 7.2.11 does not apply
    value: >-
      reduction * bored_tip_resistance_clayey(depth, soil.liquidity_index) if clayey(soil)
      else min(in_sand, sand_tip_resistance(soil, depth, true)) if sandy(soil) else 0 kPa
    unit: kPa

  bored_working_factor:
    source: (7.13)
    title: {ru: Коэффициент условий работы буровой сваи, en: Working factor of a bored pile}
    symbol: γ_c
    parameters:
      soil: {item: soils}
    value: 0.8 if clayey(soil) and soil.saturation < 0.85 else 1
    note:
      ru: Значения γc (0,8 и 1) и γR,R (1) в нашей копии утрачены и взяты из открытых расчётов.
      en: The values of γc (0.8 and 1) and γR,R (1) are lost from our copy, and come from public calculations.

  bored_capacity_at:
    title: {ru: Несущая способность буровой сваи по разрезу скважины, en: Capacity of a bored pile at a borehole}
    symbol: {ru: 'F_d,бур', en: 'F_d,b'}
    parameters: *at_borehole
    let:
      gamma_c:
        title: {ru: коэффициент условий работы сваи, en: working factor of the pile}
        value: bored_working_factor(tip_soil(f, b))
      R:
        title:
          ru: расчётное сопротивление грунта под нижним концом сваи
          en: design resistance of the ground under the pile's tip
        value: bored_tip_resistance_at(f, b)
      gamma_f:
        title:
          ru: коэффициенты условий работы слоёв на боковой поверхности
          en: working factors of the layers along the shaft
        symbol: 'γ_R,f'
        value: '[bored_side_factor(f.piles.concreting, l.soil.type) for l in shaft(f, b)]'
    valid:
      - holds: f.piles.concreting != 'permanent_casing'
        otherwise:
          ru: Для свай в оставляемых обсадных трубах в таблице 7.6 нет строки
          en: Table 7.6 has no row for piles in permanent casings
    value: >-
      friction_pile_capacity(gamma_c, 1, tip_share(f, b) * R, section_area(f), perimeter(f), gamma_f, shaft_friction(f, b),
      [l.thickness for l in shaft(f, b)])
    unit: kN

  excavated:
    title: {ru: Сваи буровые или сваи-оболочки, en: The piles are bored or are shells}
    parameters:
      f: {item: foundations}
    value: f.piles.type in ['bored', 'injected', 'shell']

volume: calculations
clauses:
  - clause: 7.2.10
    title: {ru: Несущая способность висячих буровых свай, en: Capacity of bored friction piles}
    checks:
      - id: capacity
        title:
          ru: Принятая несущая способность буровой сваи не выше полученной по (7.13)
          en: The adopted capacity of a bored pile does not exceed that by (7.13)
        for: f in foundations
        when: piled(f) and calculated(f) and excavated(f) and not end_bearing_throughout(f)
        require: all(f.piles.capacity <= capacity_at(f, b) for b in boreholes if not ends_in_rock(f, b))
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: Бетонирование насухо, в извлекаемых трубах и через шнек отнесено к п. 3а таблицы 7.6, под водой и раствором — к 3б.
          en: Dry, cased and hollow-auger piles take row 3а of table 7.6, and those cast under water or slurry row 3б.

  - clause: 7.2.11
    title: {ru: Сопротивление грунта под концом буровой сваи, en: Resistance of the soil under a bored pile}
    informative:
      ru: Задаёт R для формулы (7.13) и применяется в проверке п. 7.2.10.
      en: Gives R for formula (7.13), and acts in the check of 7.2.10.

  - clause: 7.2.12
    title: {ru: Сваи-оболочки с грунтовым ядром, en: Shell piles with a soil core}
    checks:
      - id: core
        title: {ru: Сопротивление под оболочкой отнесено к сечению нетто, en: The resistance under a shell acts on its net area}
        for: f in foundations
        when: piled(f) and f.piles.type == 'shell' and calculated(f)
        manual:
          ru: >-
            Если в оболочке оставлено грунтовое ядро высотой от трёх диаметров, взято ли R по таблице 7.2 с коэффициентом
            п. 4 таблицы 7.4 и отнесено ли оно к площади нетто?
          en: >-
            If the shell keeps a soil core of three diameters or more, is R taken from table 7.2 with the factor of row 4
            of table 7.4, and applied to the net area?

  - clause: 7.2.13
    title: {ru: Буровые сваи при выдёргивании, en: Bored piles in tension}
    checks:
      - id: uplift
        title: {ru: Выдёргиваемые сваи рассчитаны по (7.16), en: Piles in tension are calculated by (7.16)}
        for: f in foundations
        when: piled(f) and excavated(f) and may_be_pulled(f)
        manual:
          ru: >-
            Если сваи выдёргиваются, обеспечена ли их несущая способность по (7.16)? Формула и её коэффициенты в нашей
            копии утрачены.
          en: If piles are pulled, do they hold by (7.16)? The formula and its factors are lost from our copy.

  - clause: 7.2.14
    title: {ru: Буровые сваи в мягких глинистых грунтах, en: Bored piles in soft clayey soil}
    checks:
      - id: tests
        title:
          ru: Несущая способность буровых свай, опёртых на мягкий глинистый грунт, принята по статическим испытаниям
          en: The capacity of bored piles that end in soft clayey soil comes from static tests
        for: f in foundations
        when: >-
          piled(f) and excavated(f)
          and any(soft_clayey(tip_soil(f, b)) for b in boreholes if reaches_tips(f, b) or not tested(f))
        require: f.piles.capacity_method == 'load_tests' and tested(f)
        finding:
          ru: Несущая способность свай принята не по статическим испытаниям, либо результаты испытаний не представлены
          en: The pile capacity is not taken from static load tests, or their results are not submitted
        action:
          ru: провести статические испытания свай и принять несущую способность по их результатам
          en: carry out static load tests, and take the capacity from their results

  - clause: 7.2.15
    title: {ru: Несущая способность свай длиннее 40 м, en: Capacity of piles over 40 m long}
    checks:
      - id: settlement
        title: {ru: Несущая способность принята при осадке 4 см, en: The capacity is the load at a settlement of 4 cm}
        for: f in foundations
        when: piled(f) and f.piles.length > 40 m
        manual:
          ru: Принята ли за несущую способность нагрузка, при которой расчётный график «осадка — нагрузка» даёт 4 см?
          en: Is the capacity taken as the load at which the computed curve of settlement reaches 4 cm?
