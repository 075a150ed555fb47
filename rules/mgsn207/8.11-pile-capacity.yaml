tables:
  spiral_pile_tip_factor:
    source: таблица 8.1
    title: {ru: Коэффициенты α1 и α2 для бурозавинчивающихся свай, en: Factors α1 and α2 for spiral piles}
    arguments:
      phi: {unit: deg, interpolate: true, title: {ru: расчётный угол внутреннего трения, en: design friction angle}}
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
    examples:
      - {inputs: {phi: 13 deg, factor: alpha1}, expect: 7.8}
      - {inputs: {phi: 33 deg, factor: alpha2}, expect: 37.7, why: (31 + 44.4) / 2}
      - {inputs: {phi: 35 deg, factor: alpha1}, expect: out_of_range}

  spiral_pile_side_factor:
    source: п. 8.12
    title:
      ru: Коэффициент условий работы грунта по стволу бурозавинчивающейся сваи
      en: Working factor of the soil along a spiral pile
    arguments:
      screwing: {like: 'foundations[].piles.screwing', title: {ru: способ погружения, en: how the pile is installed}}
    result: {}
    rows:
      - [undisturbed, 1.1]
      - [loosened, 0.8]
      - [pilot_hole, 0.6]
    examples:
      - {inputs: {screwing: undisturbed}, expect: 1.1}
      - {inputs: {screwing: loosened}, expect: 0.8}
      - {inputs: {screwing: pilot_hole}, expect: 0.6}

  side_friction:
    source: СНиП 2.02.03, таблица 2 (СП 24.13330, таблица 7.3)
    title: {ru: Табличное сопротивление грунта на боковой поверхности сваи, en: Tabulated side friction on a pile}
    arguments:
      depth: {unit: m, interpolate: true, title: {ru: средняя глубина слоя, en: mean depth of the layer}}
      IL:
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
    examples:
      - {inputs: {depth: 1 m, IL: 0.2}, expect: 35 kPa}
      - {inputs: {depth: 40 m, IL: 1}, expect: 7 kPa}
      - {inputs: {depth: 7 m, IL: 0.45}, expect: 28.75 kPa, why: (31 + 25 + 33 + 26) / 4}
      - {inputs: {depth: 0.5 m, IL: 0.3}, expect: out_of_range}
      - {inputs: {depth: 5 m, IL: 1.1}, expect: out_of_range}

formulas:
  pile_head_depth:
    title: {ru: 'Глубина, с которой свая работает в грунте', en: Depth from which the pile is in the ground}
    parameters:
      f: {item: foundations}
    let:
      head: max(f.depth, f.piles.tip_depth - f.piles.length)
    valid:
      - holds: head < f.piles.tip_depth
        otherwise:
          ru: Нижние концы свай указаны не ниже подошвы ростверка
          en: The pile tips are not below the base of the cap
    value: head
    unit: m

  pile_base_diameter:
    title: {ru: Диаметр опирания сваи, en: Diameter of the pile's base}
    parameters:
      f: {item: foundations}
    value: default(f.piles.base_diameter, f.piles.diameter)
    unit: m

  tabulated_side_friction:
    title:
      ru: Сопротивление грунта на боковой поверхности по таблице СП 24.13330
      en: Side friction of the soil by the table of SP 24.13330
    parameters:
      soil: {item: soils}
      depth: {unit: m}
    let:
      clayey: soil.type in ['sandy_loam', 'loam', 'clay']
      IL: >-
        max(soil.liquidity_index, 0.2) if clayey
        else 0.4 if soil.type == 'sand_silty' else 0.3 if soil.type == 'sand_fine' else 0.2
    valid:
      - holds: >-
          clayey or (soil.type in ['sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty'] and soil.density != 'loose')
        otherwise:
          ru: Для этого грунта табличного сопротивления на боковой поверхности нет; задайте его в side_friction
          en: The table has no side friction for this soil; give it as side_friction
    value: side_friction(depth, IL)
    unit: kPa

  spiral_pile_tip_resistance:
    source: (8.2)
    title: {ru: Сопротивление грунта под концом бурозавинчивающейся сваи, en: Soil resistance under a spiral pile}
    parameters:
      c: {unit: kPa, min: 0, title: {ru: расчётное удельное сцепление, en: design cohesion}}
      gamma:
        unit: kN/m3
        above: 0
        title:
          ru: средний удельный вес грунтов выше конца сваи с учётом взвешивания
          en: 'mean unit weight above the tip, buoyant under water'
      h: {unit: m, above: 0, title: {ru: глубина погружения сваи, en: depth of the pile}}
      phi: {unit: deg, min: 13, max: 34, title: {ru: расчётный угол внутреннего трения, en: design friction angle}}
    value: spiral_pile_tip_factor(phi, 'alpha1') * c + spiral_pile_tip_factor(phi, 'alpha2') * gamma * h
    unit: kPa
    note: {ru: Между строками таблицы 8.1 принята линейная интерполяция., en: Table 8.1 is interpolated linearly.}
    examples:
      - {inputs: {c: 10 kPa, gamma: 18 kN/m3, h: 6 m, phi: 20 deg}, expect: 715 kPa, why: 12.1 × 10 + 5.5 × 108}
      - {inputs: {c: 16.5 kPa, gamma: 17.4 kN/m3, h: 7.1 m, phi: 23.1 deg}, expect: 1288.9884 kPa}
      - {inputs: {c: 16 kPa, gamma: 18.7 kN/m3, h: 11.6 m, phi: 19.4 deg}, expect: 1311.984 kPa}
      - {inputs: {c: 10 kPa, gamma: 18 kN/m3, h: 6 m, phi: 36 deg}, expect: out_of_range}

  spiral_pile_capacity:
    source: (8.1)
    title: {ru: Несущая способность бурозавинчивающейся сваи, en: Capacity of a spiral pile}
    parameters:
      R: {unit: kPa, min: 0, title: {ru: сопротивление грунта под концом по (8.2), en: tip resistance by (8.2)}}
      A: {unit: m2, above: 0, title: {ru: площадь сечения ствола брутто, en: gross area of the shaft}}
      u: {unit: m, above: 0, title: {ru: периметр ствола, en: perimeter of the shaft}}
      gamma_cf:
        min: 0.6
        max: 1.1
        title: {ru: коэффициент условий работы по стволу, en: working factor along the shaft}
      f:
        unit: kPa
        min: 0
        list: true
        title: {ru: сопротивления слоёв на боковой поверхности, en: side friction of each layer}
      h: {unit: m, above: 0, list: true, title: {ru: толщины слоёв, en: thickness of each layer}}
    value: 0.8 * R * A + u * sum(gamma_cf * fi * hi for fi, hi in zip(f, h))
    unit: kN
    examples:
      - {inputs: {R: 1000 kPa, A: 0.07 m2, u: 0.9 m, gamma_cf: 1.1, f: [20 kPa, 40 kPa], h: [2 m, 1.5 m]},
         expect: 155 kN, why: 56 + 0.9 × 1.1 × 100}

  spiral_pile_datum:
    title:
      ru: Уровень отсчёта глубин для бурозавинчивающейся сваи
      en: Level from which a spiral pile's depths are measured
    parameters:
      f: {item: foundations}
    readings:
      floor:
        title: {ru: глубины от пола подвала, en: depths from the basement floor}
        value: 'min(structure.floor_depth, pile_head_depth(f))'
      ground: {title: {ru: глубины от поверхности земли, en: depths from ground level}, value: 0 m}
    unit: m

  spiral_pile_soil_weight:
    title:
      ru: Средний удельный вес грунтов с учётом взвешивания
      en: 'Mean unit weight of the soils, buoyant under water'
    parameters:
      b: {item: boreholes}
      top: {unit: m}
      bottom: {unit: m}
    let:
      water: max(top, min([bottom] + [a.highest_level_depth for a in site.aquifers]))
      above: sum(l.thickness * l.soil.unit_weight for l in sublayers(b.layers, top, water))
      below: >-
        sum(l.thickness * ((l.soil.particle_unit_weight - 10 kN/m3) / (1 + l.soil.void_ratio)
        if given(l.soil.particle_unit_weight) and given(l.soil.void_ratio) else l.soil.unit_weight - 10 kN/m3)
        for l in sublayers(b.layers, water, bottom))
    value: (above + below) / (bottom - top)
    unit: kN/m3

  spiral_pile_capacity_at:
    title:
      ru: Несущая способность бурозавинчивающейся сваи по разрезу скважины
      en: Capacity of a spiral pile at a borehole
    source: п. 8.12
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      d: f.piles.diameter
      tip: f.piles.tip_depth
      datum: spiral_pile_datum(f)
      gamma: spiral_pile_soil_weight(b, datum, tip)
      R: >-
        min(spiral_pile_tip_resistance(l.soil.cohesion, gamma, tip - datum, l.soil.friction_angle) for l in
        sublayers(b.layers, tip, tip + d))
      shaft: sublayers(b.layers, pile_head_depth(f), tip, 2 m)
      friction: >-
        [default(l.soil.side_friction, tabulated_side_friction(l.soil, max(l.middle - datum, min(l.middle, 1 m)))) for l
        in shaft]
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
    parameters:
      f: {item: foundations}
    value: max(f.piles.load, mean_pile_load(f)) if f.type == 'piles' else f.piles.load
    unit: kN

  no_downdrag_declared:
    title: {ru: Отрицательное трение в проекте не указано, en: The design states no negative friction}
    parameters:
      f: {item: foundations}
    value: not given(f.piles.downdrag_depth) or f.piles.downdrag_depth <= pile_head_depth(f)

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
        base: {foundations: [{type: piles, piles: {type: driven, capacity_method: calculation}}, {type: raft}]}
        examples:
          - {expect: manual}
          - {set: {'foundations[0].piles.capacity_method': cpt, 'foundations[0].piles.capacity_calculated': 900},
             expect: manual}
          - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: not_applicable}
          - {set: {'foundations[0].piles.type': spiral}, expect: not_applicable}
      - id: capacity
        title:
          ru: Принятая несущая способность не выше полученной расчётом
          en: The adopted capacity does not exceed the calculated one
        basis: declared
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type != 'spiral' and f.piles.capacity_method == 'calculation'
        require: f.piles.capacity <= f.piles.capacity_calculated
        base:
          foundations:
            - {type: piles,
               piles: {type: driven, capacity_method: calculation, capacity: 900, capacity_calculated: 900}}
        examples:
          - {expect: pass}
          - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
          - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: not_applicable}
          - {set: {'foundations[0].piles.type': spiral}, expect: not_applicable}
      - id: load
        title:
          ru: Нагрузка на сваю не выше несущей способности, делённой на коэффициент надёжности
          en: The load on a pile is within its capacity divided by the reliability factor
        for: f in foundations
        let:
          allowed: f.piles.capacity / f.piles.reliability_factor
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
        note:
          ru: >-
            Условие и коэффициент надёжности относятся к СНиП 2.02.03, который эти нормы развивают (п. 1.1); коэффициент
            задаёт проект. Проверка выполняется при любом способе определения несущей способности. В свайном фундаменте
            нагрузка на сваю принята не меньше средней.
          en: >-
            The condition and its factor belong to SNiP 2.02.03, which this code extends (clause 1.1); the project gives
            the factor. It is checked however the capacity was found. In a pile foundation the load on a pile is taken
            as no less than the mean.
        base: {foundations: [{type: piles, piles: {load: 500, capacity: 700, reliability_factor: 1.4}}]}
        examples:
          - {expect: pass, limit: 500 kN, why: 700 / 1.4}
          - {set: {'foundations[0].piles.load': 501}, expect: fail}
          - {set: {'foundations[0].load': 2400, 'foundations[0].piles.count': 4}, expect: fail, actual: 600 kN,
             why: 2400 / 4}
          - {set: {'foundations[0].load': 1600, 'foundations[0].piles.count': 4}, expect: pass, actual: 500 kN}
          - {set: {'foundations[0].type': piled_raft, 'foundations[0].load': 2400, 'foundations[0].piles.count': 4},
             expect: pass}
          - {set: {'foundations[0].type': piled_raft, 'foundations[0].piles.load': 501}, expect: manual}
          - {set: {'foundations[0].piles.reliability_factor': null}, expect: missing}
          - {set: {'foundations[0].type': raft}, expect: not_applicable}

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
        note: &worst {ru: Решает худшая из скважин., en: The worst borehole governs.}
        base: &spiral
          structure: {floor_depth: 0}
          site: {aquifers: []}
          soils:
            - {id: loam, type: loam, unit_weight: 19, liquidity_index: 0.4, cohesion: 20, friction_angle: 20}
            - {id: sand, type: sand_fine, density: medium, unit_weight: 18, cohesion: 2, friction_angle: 30}
          boreholes: [{layers: [{soil: loam, bottom: 3}, {soil: sand, bottom: 12}]}]
          foundations:
            - type: piles
              depth: 1
              piles:
                {type: spiral, screwing: undisturbed, diameter: 0.3, length: 7, tip_depth: 7,
                 capacity_method: calculation, capacity: 100}
        examples:
          - {expect: pass, limit: 377.848773225 kN, why: 'R = 38 × 2 + 22.5 × 129; Σfh = 2 × (21 + 38 + 42)'}
          - {set: {'foundations[0].piles.capacity': 377.848773225}, expect: pass}
          - {set: {'foundations[0].piles.capacity': 378}, expect: fail}
          - {set: {'foundations[0].piles.screwing': pilot_hole}, expect: pass, limit: 282.658515821 kN}
          - {set: {'foundations[0].piles.length': 4}, expect: pass, limit: 334.306299046 kN,
             why: the shaft starts at 3 m}
          - {set: {'soils[0].side_friction': 10, 'soils[0].type': fill}, expect: pass, limit: 355.04081056 kN,
             why: Σfh = 2 × (10 + 38 + 42)}
          - {set: {'soils[0].type': fill}, expect: manual}
          - {set: {'soils[0].type': clay, 'soils[0].liquidity_index': 0, 'soils[1].type': sand_silty}, expect: pass,
             limit: 375.775322074 kN, why: Σfh = 2 × (42 + 27 + 31)}
          - {set: {'soils[0].type': sandy_loam, 'soils[1].type': sand_medium}, expect: pass, limit: 442.125758918 kN,
             why: Σfh = 2 × (21 + 53 + 58)}
          - {set: {'soils[1].type': sand_coarse}, expect: pass, limit: 442.125758918 kN}
          - {set: {'soils[1].density': loose}, expect: manual}
          - {set: {'soils[1].friction_angle': 35}, expect: manual}
          - {set: {site.aquifers: [{highest_level_depth: 5}], 'soils[1].void_ratio': 0.6}, expect: pass,
             limit: 352.401872731 kN, why: γh = 57 + 36 + 2 × 8}
          - set:
              {site.aquifers: [{highest_level_depth: 5}], 'soils[1].void_ratio': 0.6,
               'soils[1].particle_unit_weight': 26}
            expect: pass
            limit: 357.49125283 kN
            why: γh = 57 + 36 + 2 × 16 / 1.6
          - {set: {site.aquifers: [{highest_level_depth: -1}]}, expect: pass, limit: 288.784621496 kN,
             why: γh = 3 × 9 + 4 × 8}
          - {set: {site.aquifers: null}, expect: missing}
          - set: {'boreholes[0].layers': [{soil: loam, bottom: 3}, {soil: sand, bottom: 7.2}, {soil: loam, bottom: 12}]}
            expect: pass
            limit: 263.224623666 kN
            why: R = 12.1 × 20 + 5.5 × 129
          - {set: {'boreholes[0].layers[1].bottom': 7.2}, expect: manual}
          - {set: {'foundations[0].piles.tip_depth': 7.2}, expect: pass, limit: 390.432736758 kN,
             why: 'three sand layers of 1.4 m, with f = 37.1, 40.2, 42.5'}
          - set:
              boreholes: &two [{layers: [{soil: loam, bottom: 3}, {soil: sand, bottom: 12}]}, {layers: [{soil: loam, bottom: 12}]}]
            expect: pass
            limit: 218.852769027 kN
            why: 'all loam: R = 242 + 5.5 × 133; Σfh = 2 × (21 + 27 + 31)'
          - {set: {structure.floor_depth: 2.5, 'foundations[0].depth': 3, 'foundations[0].piles.capacity': 238},
             expect: pass, why: 'from the floor R = 76 + 22.5 × 81.5, Σfh = 2 × (26.5 + 36.5): 238.6 kN'}
          - {set: {structure.floor_depth: 2.5, 'foundations[0].depth': 3, 'foundations[0].piles.capacity': 239},
             expect: manual}
          - set:
              {structure.floor_depth: 3, 'foundations[0].depth': 3, 'foundations[0].piles.tip_depth': 4,
               'foundations[0].piles.capacity': 51}
            expect: pass
            why: 'from the floor R = 76 + 22.5 × 18, Σfh = 23: 51.04 kN'
          - set:
              {structure.floor_depth: 3, 'foundations[0].depth': 3, 'foundations[0].piles.tip_depth': 4,
               'foundations[0].piles.capacity': 51.1}
            expect: manual
          - {set: {'foundations[0].depth': 0, 'boreholes[0].layers[0].bottom': 1.9}, expect: manual,
             why: the table starts at 1 m}
          - {set: {'foundations[0].depth': 7}, expect: manual}
          - {set: {'foundations[0].piles.downdrag_depth': 1}, expect: pass}
          - {set: {'foundations[0].piles.downdrag_depth': 1.1}, expect: manual}
          - {set: {boreholes: []}, expect: missing}
          - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: not_applicable}
          - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}
      - id: declared
        title:
          ru: Результат расчёта проектировщика не выше полученного по (8.1)
          en: The designer's calculated capacity does not exceed that by (8.1)
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'spiral' and given(f.piles.capacity_calculated)
        require: f.piles.capacity_calculated <= min(spiral_pile_capacity_at(f, b) for b in boreholes)
        note: *worst
        base: *spiral
        examples:
          - {set: {'foundations[0].piles.capacity_calculated': 377.848773225}, expect: pass}
          - {set: {'foundations[0].piles.capacity_calculated': 378}, expect: fail}
          - {set: {'foundations[0].piles.capacity_calculated': 300, boreholes: *two}, expect: fail}
          - {expect: not_applicable}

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
        base: {foundations: [{type: piles, piles: {capacity_method: cpt, load_tests: []}}, {type: raft}]}
        examples:
          - {expect: not_applicable}
          - {set: {'foundations[0].piles.capacity_method': cpt_sleeve}, expect: manual}
          - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: manual}
          - {set: {'foundations[0].piles.capacity_method': other_tests}, expect: manual}
          - {set: {'foundations[0].piles.load_tests': [900]}, expect: manual}
      - id: soundings
        title:
          ru: Принятая несущая способность не выше полученной по зондированию
          en: The adopted capacity does not exceed that from the soundings
        basis: declared
        for: f in foundations
        when: stands_on_piles(f) and f.piles.capacity_method == 'cpt_sleeve'
        require: f.piles.capacity <= f.piles.capacity_from_cpt
        base:
          {foundations: [{type: piles, piles: {capacity_method: cpt_sleeve, capacity: 900, capacity_from_cpt: 900}}]}
        examples:
          - {expect: pass}
          - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
          - {set: {'foundations[0].piles.capacity_method': cpt}, expect: not_applicable}
      - id: load_tests
        title:
          ru: 'Статические испытания, по которым принята несущая способность, приведены'
          en: The load tests that give the capacity are listed
        for: f in foundations
        when: stands_on_piles(f) and f.piles.capacity_method == 'load_tests'
        require: count(f.piles.load_tests) >= 1
        base: {foundations: [{type: piles, piles: {capacity_method: load_tests, load_tests: [900]}}]}
        examples:
          - {expect: pass}
          - {set: {'foundations[0].piles.load_tests': []}, expect: fail}
          - {set: {'foundations[0].piles.capacity_method': cpt}, expect: not_applicable}
      - id: best_test
        title:
          ru: Принятая несущая способность не выше наибольшего результата статических испытаний
          en: The adopted capacity does not exceed the best result of the static load tests
        for: f in foundations
        when: stands_on_piles(f) and (count(f.piles.load_tests) == 1 or count(f.piles.load_tests) > 5)
        require: f.piles.capacity <= max(f.piles.load_tests)
        note:
          ru: Это лишь верхняя граница при любой обработке испытаний. От двух до пяти испытаний проверяются по п. 8.17.
          en: This is only an upper bound, however the tests are evaluated. Two to five tests are checked under 8.17.
        base: {foundations: [{type: piles, piles: {capacity: 900, load_tests: [900]}}]}
        examples:
          - {expect: pass, limit: 900 kN}
          - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
          - {set: {'foundations[0].piles.load_tests': [800, 810, 820, 830, 840, 899]}, expect: fail, limit: 899 kN}
          - {set: {'foundations[0].piles.load_tests': [800, 810, 820, 830, 840]}, expect: not_applicable}
          - {set: {'foundations[0].piles.load_tests': []}, expect: not_applicable}
          - {set: {'foundations[0].type': raft}, expect: not_applicable}
