tables:
  spiral_pile_tip_factor:
    source: таблица 8.1
    title: {ru: Коэффициенты α1 и α2 для бурозавинчивающихся свай, en: Factors α1 and α2 for spiral piles}
    symbol: α
    arguments:
      phi:
        symbol: φ_I
        unit: deg
        interpolate: true
        title: {ru: расчётный угол внутреннего трения, en: design friction angle}
      factor:
        choices: {alpha1: {ru: α1, en: alpha 1}, alpha2: {ru: α2, en: alpha 2}}
        title: {ru: коэффициент, en: which factor}
    result: {}
    columns: [alpha1, alpha2]
    rows:
      - [13, 7.8, 2.8]
      - [15, 8.4, 3.3]
      - [16, 9.4, 3.8]
      - [18, 10.1, 4.5]
      - [20, 12.1, 5.5]
      - [22, 15.0, 7.0]
      - [24, 18.0, 9.2]
      - [26, 23.1, 12.3]
      - [28, 29.5, 16.5]
      - [30, 38.0, 22.5]
      - [32, 48.4, 31.0]
      - [34, 64.9, 44.4]

  spiral_pile_side_factor:
    source: п. 8.12
    title:
      ru: Коэффициент условий работы грунта по стволу бурозавинчивающейся сваи
      en: Working factor of the soil along a spiral pile
    symbol: γ_cf
    arguments:
      screwing: {like: 'foundations[].piles.screwing', title: {ru: способ погружения, en: how the pile is installed}}
    result: {}
    rows:
      - [undisturbed, 1.1]
      - [loosened, 0.8]
      - [pilot_hole, 0.6]

  side_friction:
    source: СНиП 2.02.03, таблица 2 (СП 24.13330, таблица 7.3)
    title: {ru: Табличное сопротивление грунта на боковой поверхности сваи, en: Tabulated side friction on a pile}
    symbol: f_i
    arguments:
      depth: {symbol: z, unit: m, interpolate: true, title: {ru: средняя глубина слоя, en: mean depth of the layer}}
      IL:
        symbol: I_L
        interpolate: true
        title:
          ru: показатель текучести; для песков крупных и средней крупности 0,2, мелких 0,3, пылеватых 0,4
          en: liquidity index; 0.2 for coarse and medium sand, 0.3 for fine, 0.4 for silty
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
    note:
      ru: >-
        Сопротивление по боковой поверхности, не заданное в проекте, взято из таблицы 7.3 СП 24.13330 (таблицы 2 СНиП
        2.02.03). Она приведена по двум совпадающим открытым копиям, без примечаний, и с официальным изданием не
        сверена.
      en: >-
        Side friction that the project does not give is taken from table 7.3 of SP 24.13330 (table 2 of SNiP 2.02.03).
        It follows two public transcriptions that agree, without its notes, and was not compared with an official
        printing.

formulas:
  pile_head_depth:
    title: {ru: 'Глубина, с которой свая работает в грунте', en: Depth from which the pile is in the ground}
    symbol: z_0
    parameters:
      f: {item: foundations}
    let:
      head:
        title:
          ru: большая из глубин подошвы ростверка и головы сваи
          en: the greater of the depths of the cap's base and the pile head
        symbol: {ru: z_г, en: z_h}
        value: max(f.depth, f.piles.tip_depth - f.piles.length)
    valid:
      - holds: head < f.piles.tip_depth
        otherwise:
          ru: Нижние концы свай указаны не ниже подошвы ростверка
          en: The pile tips are not below the base of the cap
    value: head
    unit: m

  pile_base_diameter:
    title: {ru: Диаметр опирания сваи, en: Diameter of the pile's base}
    symbol: D
    parameters:
      f: {item: foundations}
    value: default(f.piles.base_diameter, f.piles.diameter)
    unit: m

  tabulated_side_friction:
    title:
      ru: Сопротивление грунта на боковой поверхности по таблице СП 24.13330
      en: Side friction of the soil by the table of SP 24.13330
    symbol: f_i
    parameters:
      soil: {item: soils}
      depth: {symbol: z, unit: m, title: {ru: средняя глубина слоя, en: mean depth of the layer}}
    let:
      clayey:
        title: {ru: грунт глинистый, en: the soil is clayey}
        value: soil.type in ['sandy_loam', 'loam', 'clay']
      IL:
        title:
          ru: показатель текучести, по которому выбрана графа таблицы
          en: liquidity index that selects the column of the table
        symbol: {ru: 'I_L,т', en: 'I_L,t'}
        value: >-
          max(soil.liquidity_index, 0.2) if clayey else 0.4 if soil.type == 'sand_silty' else 0.3 if soil.type ==
          'sand_fine' else 0.2
    valid:
      - holds: >-
          clayey or (soil.type in ['sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty'] and soil.density != 'loose')
        otherwise:
          ru: Для этого грунта табличного сопротивления на боковой поверхности нет; укажите его в характеристиках грунта
          en: The table has no side friction for this soil; give it among the properties of the soil
    value: side_friction(depth, IL)
    unit: kPa

  spiral_pile_tip_resistance:
    source: (8.2)
    title: {ru: Сопротивление грунта под концом бурозавинчивающейся сваи, en: Soil resistance under a spiral pile}
    symbol: R
    parameters:
      c: {symbol: c_I, unit: kPa, min: 0, title: {ru: расчётное удельное сцепление, en: design cohesion}}
      gamma:
        symbol: γ_I
        unit: kN/m3
        above: 0
        title:
          ru: средний удельный вес грунтов выше конца сваи с учётом взвешивания
          en: 'mean unit weight above the tip, buoyant under water'
      h: {unit: m, above: 0, title: {ru: глубина погружения сваи, en: depth of the pile}}
      phi:
        symbol: φ_I
        unit: deg
        min: 13
        max: 34
        title: {ru: расчётный угол внутреннего трения, en: design friction angle}
    value: spiral_pile_tip_factor(phi, 'alpha1') * c + spiral_pile_tip_factor(phi, 'alpha2') * gamma * h
    unit: kPa
    note: {ru: Между строками таблицы 8.1 принята линейная интерполяция., en: Table 8.1 is interpolated linearly.}

  spiral_pile_capacity:
    source: (8.1)
    title: {ru: Несущая способность бурозавинчивающейся сваи, en: Capacity of a spiral pile}
    symbol: F_d
    parameters:
      R: {unit: kPa, min: 0, title: {ru: сопротивление грунта под концом по (8.2), en: tip resistance by (8.2)}}
      A: {unit: m2, above: 0, title: {ru: площадь сечения ствола брутто, en: gross area of the shaft}}
      u: {unit: m, above: 0, title: {ru: периметр ствола, en: perimeter of the shaft}}
      gamma_cf:
        min: 0.6
        max: 1.1
        title: {ru: коэффициент условий работы по стволу, en: working factor along the shaft}
      f:
        symbol: f_i
        unit: kPa
        min: 0
        list: true
        title: {ru: сопротивления слоёв на боковой поверхности, en: side friction of each layer}
      h: {symbol: h_i, unit: m, above: 0, list: true, title: {ru: толщины слоёв, en: thickness of each layer}}
    value: 0.8 * R * A + u * sum(gamma_cf * fi * hi for fi, hi in zip(f, h))
    unit: kN

  spiral_pile_datum:
    title:
      ru: Уровень отсчёта глубин для бурозавинчивающейся сваи
      en: Level from which a spiral pile's depths are measured
    symbol: {ru: z_отс, en: z_ref}
    parameters:
      f: {item: foundations}
    readings:
      floor:
        title: {ru: глубины от пола подвала, en: depths from the basement floor}
        value: 'min(structure.floor_depth, pile_head_depth(f))'
      ground: {title: {ru: глубины от поверхности земли, en: depths from ground level}, value: 0 m}
    unit: m

  side_friction_depth:
    title: {ru: Глубина слоя для таблицы бокового трения, en: Depth of a layer for the table of side friction}
    symbol: z_f
    parameters:
      b: {item: boreholes}
      z:
        symbol: {ru: z_скв, en: z_bh}
        unit: m
        title: {ru: глубина от устья скважины, en: depth below the borehole's mouth}
    value: side_friction_depth_under_fill(b, z) if sp499.mouth_depth(b) > 0 else sp499.design_depth(b, z)
    unit: m

  side_friction_depth_under_fill:
    source: {ru: 'СП 24.13330, примечание 2 к таблице 7.2', en: 'SP 24.13330, note 2 to table 7.2'}
    title: {ru: Глубина слоя под подсыпкой, en: Depth of a layer under fill}
    symbol: z_f
    parameters:
      b: {item: boreholes}
      z:
        symbol: {ru: z_скв, en: z_bh}
        unit: m
        title: {ru: глубина от устья скважины, en: depth below the borehole's mouth}
    let:
      depth:
        title: {ru: глубина слоя от уровня планировки, en: depth of the layer below the finished grade}
        symbol: z
        value: sp499.design_depth(b, z)
    readings:
      relief:
        title: {ru: от природного рельефа, en: from the natural relief}
        value: max(depth - min(sp499.mouth_depth(b), 3 m), min(depth, 1 m))
      ground: {title: {ru: от проектной поверхности, en: from the design ground}, value: depth}
    unit: m
    undecided:
      ru: >-
        Устье скважины ниже проектной поверхности. Вывод зависит от того, подсыпка ли это: тогда глубины для таблицы
        трения отсчитывают от природного рельефа
      en: >-
        The borehole's mouth is below the design ground. The verdict depends on whether that is fill, under which the
        friction table's depths run from the natural relief
    note:
      ru: >-
        Под подсыпкой глубины отсчитывают от природного рельефа, но не ниже 3 м от её верха. Неизвестно, подсыпана ли
        площадка у свай, поэтому проверены оба отсчёта. Надбавка глубины при срезке не учитывается.
      en: >-
        Under fill, depths run from the natural relief, but from no lower than 3 m below the top of the fill. Whether
        the ground at the piles is filled is not known, so both are tried. No depth is added for a cut.

  spiral_pile_soil_weight:
    title:
      ru: Средний удельный вес грунтов с учётом взвешивания
      en: 'Mean unit weight of the soils, buoyant under water'
    symbol: γ_I
    parameters:
      b: {item: boreholes}
      top:
        symbol: {ru: z_в, en: z_t}
        unit: m
        title: {ru: глубина верха участка, en: depth of the top of the interval}
      bottom:
        symbol: {ru: z_н, en: z_b}
        unit: m
        title: {ru: глубина низа участка, en: depth of the bottom of the interval}
    let:
      start:
        title: {ru: 'глубина, с которой участок описан скважиной', en: depth from which the borehole logs the interval}
        symbol: z_1
        value: max(top, sp499.mouth_depth(b)) if sp499.mouth_depth(b) > 0 else top
      water:
        title: {ru: глубина начала взвешивания грунта водой, en: depth from which the soil is submerged}
        symbol: {ru: 'z_w,расч', en: 'z_w,d'}
        value: max(start, sp499.highest_water_in(b, min([bottom] + [a.highest_level_depth for a in site.aquifers])))
      above:
        title: {ru: давление от веса грунтов выше уровня воды, en: pressure from the soils above the water}
        symbol: σ_1
        value: sum(l.thickness * l.soil.unit_weight for l in sp499.layers_between(b, start, water))
      below:
        title: {ru: давление от веса взвешенных грунтов ниже уровня воды, en: pressure from the submerged soils}
        symbol: σ_2
        value: >-
          sum(l.thickness * ((l.soil.particle_unit_weight - 10 kN/m3) / (1 + l.soil.void_ratio) if
          given(l.soil.particle_unit_weight) and given(l.soil.void_ratio) else l.soil.unit_weight - 10 kN/m3) for l in
          sp499.layers_between(b, water, bottom))
    value: (sp499.unlogged_weight(b, top, bottom) + above + below) / (bottom - top)
    unit: kN/m3

  spiral_pile_capacity_at:
    title:
      ru: Несущая способность бурозавинчивающейся сваи по разрезу скважины
      en: Capacity of a spiral pile at a borehole
    source: п. 8.12
    symbol: F_d
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      d:
        title: {ru: диаметр ствола сваи, en: diameter of the shaft}
        symbol: {ru: d_св, en: d_p}
        value: f.piles.diameter
      tip:
        title: {ru: глубина нижних концов свай, en: depth of the pile tips}
        symbol: {ru: z_св, en: z_p}
        value: f.piles.tip_depth
      datum:
        title: {ru: уровень отсчёта глубин, en: level from which depths are counted}
        symbol: {ru: z_отс, en: z_ref}
        value: spiral_pile_datum(f)
      gamma:
        title:
          ru: средний удельный вес грунтов выше конца сваи с учётом взвешивания
          en: mean effective unit weight of the soils above the tip
        symbol: γ_I
        value: spiral_pile_soil_weight(b, datum, tip)
      R:
        title:
          ru: наименьшее сопротивление грунта в пределах одного диаметра под концом сваи
          en: least soil resistance within one diameter below the tip
        value: >-
          min(spiral_pile_tip_resistance(l.soil.cohesion, gamma, tip - datum, l.soil.friction_angle) for l in
          sp499.layers_between(b, tip, tip + d))
      shaft:
        title: {ru: слои грунта вдоль ствола сваи, en: soil layers along the shaft}
        value: sp499.slices_between(b, pile_head_depth(f), tip, 2 m)
      friction:
        title: {ru: сопротивления слоёв на боковой поверхности сваи, en: side resistances of the layers}
        symbol: f_i
        value: >-
          [default(l.soil.side_friction, tabulated_side_friction(l.soil, max(min(sp499.design_depth(b, l.middle) -
          datum, side_friction_depth(b, l.middle)), min(sp499.design_depth(b, l.middle), 1 m)))) for l in shaft]
    valid:
      - holds: no_downdrag_declared(f)
        otherwise:
          ru: Формула (8.1) не учитывает отрицательного трения
          en: Formula (8.1) does not cover negative friction
    value: >-
      spiral_pile_capacity(R, pi * d^2 / 4, pi * d, spiral_pile_side_factor(f.piles.screwing), friction, [l.thickness
      for l in shaft])
    unit: kN
    note:
      ru: >-
        Свойства грунтов считаются расчётными. Под концом взят худший грунт на глубину одного диаметра; ствол разбит на
        слои до 2 м. Ниже наивысшего уровня вод все грунты взвешены (γw = 10 кН/м3). Откуда отсчитывать глубины при
        подвале, не сказано: вывод делается, только если он одинаков для отсчёта от поверхности и от пола (у пола
        берётся строка таблицы для 1 м).
      en: >-
        Soil properties are taken as design values. The tip takes the worst soil within one diameter below it; the shaft
        is cut into layers of up to 2 m. All soil below the highest water level is buoyant (γw = 10 kN/m3). The code
        does not say where depths start under a basement: there is a verdict only if it is the same from ground level
        and from the floor (just below the floor, the table's row for 1 m is used).

  governing_pile_load:
    title: {ru: Расчётная нагрузка на сваю, en: Design load on one pile}
    symbol: {ru: N_расч, en: N_d}
    parameters:
      f: {item: foundations}
    value: max(f.piles.load, mean_pile_load(f)) if f.type == 'piles' else f.piles.load
    unit: kN

  no_downdrag_declared:
    title: {ru: Отрицательное трение в проекте не указано, en: The design states no negative friction}
    parameters:
      f: {item: foundations}
    value: not given(f.piles.downdrag_depth) or f.piles.downdrag_depth <= pile_head_depth(f)

  recomputed_pile_capacity:
    source: СП 24.13330.2021, 7.2
    title:
      ru: Несущая способность сваи по нашему расчёту (СП 24.13330, худшая скважина)
      en: Pile capacity by our calculation (SP 24.13330, the worst borehole)
    symbol: {ru: 'F_d,выч', en: 'F_d,calc'}
    parameters:
      f: {item: foundations}
    valid:
      - holds: not sp24.may_be_dragged_down(f)
        otherwise:
          ru: Слабый грунт вдоль свай пригружен насыпью, а отрицательное трение мы не рассчитываем
          en: Fill loads weak soil along the piles, and we do not calculate negative friction
    value: min(sp24.capacity_at(f, b) for b in boreholes)
    unit: kN
    note:
      ru: >-
        Несущая способность, не указанная в проекте, рассчитана нами по таблицам СП 24.13330.2021, заменившего СНиП
        2.02.03, по худшей скважине. Копия свода правил неофициальная; изменение № 2 мы не видели.
      en: >-
        A capacity that the project does not give is calculated by us from the tables of SP 24.13330.2021, the successor
        of SNiP 2.02.03, at the worst borehole. The copy is unofficial, and amendment 2 was not seen.

  recomputed_capacity_factor:
    source: СП 24.13330.2021, 7.1.11
    title: {ru: Коэффициент надёжности к несущей способности по таблицам, en: Reliability factor on a capacity from the tables}
    symbol: {ru: 'γ_k,выч', en: 'γ_k,calc'}
    parameters:
      f: {item: foundations}
    value: >-
      1.6 if given(f.piles.count) and sp24.heavy_single_pile(f) else sp24.method_factor('calculation')

  recomputed_capacity_serves:
    title: {ru: Несущая способность не указана и взята по нашему расчёту, en: No capacity is given and ours serves}
    parameters:
      f: {item: foundations}
    let:
      from_field:
        title: {ru: несущая способность определялась полевыми испытаниями, en: the capacity was found by field tests}
        value: >-
          given(f.piles.capacity_method) and f.piles.capacity_method != 'calculation' or given(f.piles.load_tests) and
          count(f.piles.load_tests) > 0
    value: false if given(f.piles.capacity) or from_field else known(recomputed_pile_capacity(f))

volume: calculations
clauses:
  - clause: 8.11
    title: {ru: Несущая способность свай по расчёту, en: Pile capacity by calculation}
    checks:
      - id: method
        title: {ru: Расчёт несущей способности выполнен по СНиП 2.02.03, en: The capacity is calculated by SNiP 2.02.03}
        when: >-
          any(stands_on_piles(f) and f.piles.type != 'spiral'
          and (given(f.piles.capacity_calculated) or f.piles.capacity_method == 'calculation') for f in foundations)
        manual:
          ru: Соответствует ли расчёт несущей способности свай разделу 4 СНиП 2.02.03? Здесь он не повторяется.
          en: Does the calculation of pile capacity follow section 4 of SNiP 2.02.03? It is not repeated here.
      - id: capacity
        title:
          ru: Принятая несущая способность не выше полученной расчётом
          en: The adopted capacity does not exceed the calculated one
        basis: declared
        for: f in foundations
        let:
          unlisted:
            title:
              ru: несущая способность принята по иным испытаниям, а статических испытаний нет
              en: the capacity comes from other tests, and no load test is listed
            value: f.piles.capacity_method == 'other_tests' and count(f.piles.load_tests) == 0
          ours_serves:
            title:
              ru: расчётная несущая способность не указана и взята по нашему расчёту
              en: no calculated capacity is stated, and ours is used
            value: false if given(f.piles.capacity_calculated) else known(recomputed_pile_capacity(f))
        when: >-
          stands_on_piles(f) and ((f.piles.type != 'spiral' and f.piles.capacity_method == 'calculation') or unlisted)
          and not recomputed_capacity_serves(f)
        valid:
          - holds: >-
              f.piles.capacity_method == 'calculation' or (given(f.piles.capacity_calculated) and f.piles.capacity <=
              f.piles.capacity_calculated)
            otherwise:
              ru: >-
                Несущая способность принята по испытаниям, результатов которых в проекте нет, и расчётом не
                подтверждена. Сверьте её с отчётом об испытаниях
              en: >-
                The capacity comes from tests whose results the project does not hold, and no calculation bears it out.
                Compare it with the test report
        require: >-
          f.piles.capacity
          <= (default(f.piles.capacity_calculated, recomputed_pile_capacity(f)) if ours_serves
          else f.piles.capacity_calculated)
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
      - id: load
        title:
          ru: Нагрузка на сваю не выше несущей способности, делённой на коэффициент надёжности
          en: The load on a pile is within its capacity divided by the reliability factor
        for: f in foundations
        let:
          allowed:
            title: {ru: допускаемая нагрузка на сваю, en: allowed load on a pile}
            symbol: {ru: 'N_u,св', en: 'N_u,p'}
            value: >-
              default(f.piles.capacity, recomputed_pile_capacity(f)) / max(f.piles.reliability_factor,
              recomputed_capacity_factor(f)) if recomputed_capacity_serves(f) else f.piles.capacity /
              f.piles.reliability_factor
        when: stands_on_piles(f)
        valid:
          - holds: f.type == 'piles' or governing_pile_load(f) <= allowed
            otherwise:
              ru: >-
                Нагрузка на сваю выше допускаемой для свайного фундамента. Сваи под плитой подбираются по осадке,
                поэтому превышение требует обоснования
              en: >-
                The pile's load is over what a pile foundation allows. Piles under a raft are chosen by settlement, so
                the excess needs a justification
        require: governing_pile_load(f) <= allowed
        action:
          ru: увеличить число, длину или сечение свай либо снизить нагрузку и повторить расчёт
          en: use more, longer or larger piles, or lessen the load, and repeat the calculation
        note:
          ru: >-
            Условие и коэффициент надёжности относятся к СНиП 2.02.03, который эти нормы развивают (п. 1.1); коэффициент
            задаёт проект. Проверка выполняется при любом способе определения несущей способности. В свайном фундаменте
            нагрузка на сваю принята не меньше средней.
          en: >-
            The condition and its factor belong to SNiP 2.02.03, which this code extends (clause 1.1); the project gives
            the factor. It is checked however the capacity was found. In a pile foundation the load on a pile is taken
            as no less than the mean.

  - clause: 8.12
    title: {ru: Несущая способность бурозавинчивающихся свай, en: Capacity of spiral piles}
    checks:
      - id: capacity
        title:
          ru: Принятая несущая способность не выше полученной по (8.1)
          en: The adopted capacity does not exceed that by (8.1)
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'spiral' and f.piles.capacity_method == 'calculation'
        require: f.piles.capacity <= min(spiral_pile_capacity_at(f, b) for b in boreholes)
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
        note: &worst {ru: Решает худшая из скважин., en: The worst borehole governs.}
      - id: declared
        title:
          ru: Результат расчёта проектировщика не выше полученного по (8.1)
          en: The designer's calculated capacity does not exceed that by (8.1)
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'spiral' and given(f.piles.capacity_calculated)
        require: f.piles.capacity_calculated <= min(spiral_pile_capacity_at(f, b) for b in boreholes)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference
        note: *worst

  - clause: 8.13
    title: {ru: Несущая способность свай по полевым испытаниям, en: Pile capacity from field tests}
    checks:
      - id: method
        title: {ru: Полевые испытания обработаны по СНиП 2.02.03, en: Field tests are evaluated by SNiP 2.02.03}
        when: >-
          any(stands_on_piles(f) and (f.piles.capacity_method in ['cpt_sleeve', 'load_tests', 'other_tests']
          or count(f.piles.load_tests) > 0) for f in foundations)
        manual:
          ru: >-
            Обработаны ли полевые испытания по разделу 5 СНиП 2.02.03, согласуется ли с ними принятая несущая
            способность, и одинаковы ли грунтовые условия у совместно обработанных испытаний?
          en: >-
            Were the field tests evaluated by section 5 of SNiP 2.02.03, does the adopted capacity agree with them,
            and were tests that are evaluated together made in the same ground?
      - id: soundings
        title:
          ru: Принятая несущая способность не выше полученной по зондированию
          en: The adopted capacity does not exceed that from the soundings
        basis: declared
        for: f in foundations
        when: stands_on_piles(f) and f.piles.capacity_method == 'cpt_sleeve'
        require: f.piles.capacity <= f.piles.capacity_from_cpt
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
      - id: load_tests
        title:
          ru: 'Статические испытания, по которым принята несущая способность, приведены'
          en: The load tests that give the capacity are listed
        basis: declared
        for: f in foundations
        when: stands_on_piles(f) and f.piles.capacity_method == 'load_tests'
        require: count(f.piles.load_tests) >= 1
        finding:
          ru: Результаты статических испытаний свай не представлены
          en: No results of static load tests of the piles are submitted
        action:
          ru: провести статические испытания свай и представить их результаты
          en: carry out static load tests of the piles, and submit their results
      - id: best_test
        title:
          ru: Принятая несущая способность не выше среднего результата статических испытаний
          en: The adopted capacity does not exceed the mean result of the static load tests
        for: f in foundations
        when: stands_on_piles(f) and (count(f.piles.load_tests) == 1 or count(f.piles.load_tests) > 5)
        require: f.piles.capacity <= mean(f.piles.load_tests)
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
        note:
          ru: >-
            Это лишь верхняя граница: при статистической обработке среднее делят на коэффициент не меньше единицы, как в
            (8.5). От двух до пяти испытаний проверяются по п. 8.17.
          en: >-
            This is only an upper bound, since statistics divide the mean by a factor of 1 or more, as (8.5) does. Two
            to five tests are checked under 8.17.
