# The piles of a foundation: where their tips are, how they stand in plan, and what they carry.
formulas:
  shaft_stress:
    title:
      ru: Напряжение в стволе сваи
      en: Stress in the shaft of a pile
    symbol: σ
    parameters:
      N: {unit: kN, title: {ru: нагрузка на сваю, en: load on the pile}}
      area: {symbol: A, unit: m2, title: {ru: площадь сечения ствола, en: area of the shaft's section}}
    value: N / area

  tip_reached:
    title:
      ru: Глубина, которой достигают сваи
      en: Depth that the piles reach
    symbol: {ru: 'z_св,ф', en: 'z_p,r'}
    parameters: &footing
      f: {item: foundations}
    let:
      by_length:
        title:
          ru: глубина концов свай по глубине ростверка и длине свай
          en: depth of the tips from the cap's depth and the piles' length
        symbol: z_l
        value: f.depth + f.piles.length
      too_short:
        title:
          ru: длины свай не хватает до указанной глубины концов
          en: the piles are too short to reach the stated tip depth
        value: given(f.depth) and given(f.piles.length) and by_length + 0.5 m < f.piles.tip_depth
    value: by_length if not given(f.piles.tip_depth) or too_short else f.piles.tip_depth
    unit: m

  stops_a_pile:
    title:
      ru: На такой грунт может опираться свая-стойка
      en: An end-bearing pile can stand on this soil
    parameters:
      s: {item: soils}
      displacing: {type: boolean, title: {ru: сваи погружаются с вытеснением грунта, en: the piles displace the soil}}
    value: >-
      true if displacing and (s.modulus >= 50 MPa if given(s.modulus) else s.type == 'gravel' or given(s.consistency)
      and s.consistency == 'hard') else s.type in ['limestone', 'dolomite', 'chalk', 'marl', 'gypsum', 'anhydrite',
      'rock_salt', 'rock']

  boreholes_with_no_footing_for_tips:
    title:
      ru: Число скважин, в которых свае-стойке не на что опереться
      en: Number of boreholes with nothing for an end-bearing pile to stand on
    symbol: {ru: n_без, en: n_no}
    parameters:
      tip: {symbol: {ru: z_св, en: z_p}, unit: m, title: {ru: глубина нижних концов свай, en: depth of the pile tips}}
      displacing: {type: boolean, title: {ru: сваи погружаются с вытеснением грунта, en: the piles displace the soil}}
    value: >-
      count(b for b in boreholes_logged_below(tip) if not any(stops_a_pile(s, displacing) for s in
      logged_soils_between(b, tip, tip + 0.5 m)) or any(bearing_grade(s) <= 1 for s in logged_soils_between(b, tip +
      0.5 m, tip + 1.5 m)))

  karst_foot_in:
    title:
      ru: Глубина подошвы карстующихся пород в скважине
      en: Depth of the foot of the karstic rock in the borehole
    symbol: {ru: z_под, en: z_f}
    parameters:
      b: {item: boreholes}
    let:
      logged:
        title:
          ru: глубина подошвы нижнего карстующегося слоя в скважине
          en: depth of the bottom of the lowest karst layer in the borehole
        symbol: {ru: z_н, en: z_b}
        value: sp499.design_depth(b, max(l.bottom for l in b.layers if sp499.karstic(l.soil)))
    value: min(logged, site.karst.sound_rock_depth) if given(site.karst.sound_rock_depth) else logged
    unit: m

  karst_feet:
    title:
      ru: Глубины подошвы карстующихся пород
      en: Depths of the foot of the karstic rock
    symbol: {ru: 'z_под,i', en: 'z_f,i'}
    value: >-
      ([site.karst.sound_rock_depth] if given(site.karst.sound_rock_depth) else []) + ([karst_foot_in(b) for b in
      boreholes if given(b.layers) and sp499.reaches_karst(b)] if given(boreholes) and count(boreholes) > 0 else [])

  plan_spread:
    title:
      ru: Размах координат свай
      en: Spread of the piles' coordinates
    symbol: Δx
    parameters:
      xs: {symbol: x_i, unit: m, list: true, title: {ru: координаты свай, en: coordinates of the piles}}
    value: max(xs) - min(xs)
    unit: m

  piles_form_a_group:
    title:
      ru: Сваи стоят достаточно близко для одного куста
      en: The piles stand close enough for one group
    parameters:
      xs: {symbol: x_i, unit: m, list: true, title: {ru: координаты свай по оси x, en: x of the piles}}
      ys: {symbol: y_i, unit: m, list: true, title: {ru: координаты свай по оси y, en: y of the piles}}
      d: {unit: m, title: {ru: диаметр или сторона сваи, en: diameter or side of the pile}}
    value: count(xs) < 4 or min(nearest_distances(xs, ys)) <= max(15 * d, 6 m)

  load_from_moment:
    title:
      ru: Наименьшая добавка на крайнюю сваю, уравновешивающая момент
      en: Least added load on an outer pile that balances a moment
    symbol: ΔN
    parameters:
      M: {unit: kN*m, title: {ru: момент, en: moment}}
      xs: {symbol: x_i, unit: m, list: true, title: {ru: координаты свай, en: coordinates of the piles}}
    let:
      centre:
        title: {ru: координата центра тяжести свай, en: coordinate of the centroid of the piles}
        symbol: x_0
        value: mean(xs)
      arms:
        title: {ru: плечи свай относительно центра тяжести, en: arms of the piles about the centroid}
        symbol: r_i
        value: '[x - centre for x in xs]'
    value: abs(M) * min(max(arms), -min(arms)) / sum(a^2 for a in arms) if plan_spread(xs) > 0.1 m else 0 kN
    unit: kN

  pile_count_of:
    title:
      ru: Число свай
      en: Number of piles
    symbol: {ru: n_св, en: n_p}
    parameters: *footing
    value: f.piles.count if given(f.piles.count) else count([a.x for a in f.piles.layout])

  load_on_mean_pile:
    title:
      ru: Средняя нагрузка на сваю
      en: Mean load on a pile
    symbol: {ru: N_ср, en: N_m}
    parameters: *footing
    value: footing_load(f) * share_on_piles(f) / pile_count_of(f)
    unit: kN

  outer_pile_surplus:
    title:
      ru: Добавка на крайнюю сваю от моментов
      en: Added load on an outer pile from the moments
    symbol: ΔN_M
    parameters: *footing
    let:
      Mx:
        title: {ru: момент относительно оси x, en: moment about the x axis}
        symbol: M_x
        value: f.moment_x if given(f.moment_x) else 0 kN*m
      My:
        title: {ru: момент относительно оси y, en: moment about the y axis}
        symbol: M_y
        value: f.moment_y if given(f.moment_y) else 0 kN*m
      about_x:
        title:
          ru: добавка на крайнюю сваю от момента относительно оси x
          en: extra load on an outer pile from the moment about the x axis
        symbol: ΔN_x
        value: load_from_moment(Mx, [a.y for a in f.piles.layout])
      about_y:
        title:
          ru: добавка на крайнюю сваю от момента относительно оси y
          en: extra load on an outer pile from the moment about the y axis
        symbol: ΔN_y
        value: load_from_moment(My, [a.x for a in f.piles.layout])
    value: >-
      0 kN if not sp499.piled(f) or pile_count_of(f) < 3 else about_x + about_y if given(f.piles.layout) and
      count(f.piles.layout) > 0 else 2 * max(abs(Mx) / f.width, abs(My) / f.length) / pile_count_of(f) if given(f.width)
      and given(f.length) else 0 kN
    unit: kN

  least_pile_weight:
    title:
      ru: Наименьший вес сплошной сваи
      en: Least weight of a solid pile
    symbol: G_min
    parameters:
      d: {unit: m, title: {ru: диаметр или сторона сваи, en: diameter or side of the pile}}
      length: {symbol: l, unit: m, title: {ru: длина сваи, en: length of the pile}}
    value: pi * d^2 / 4 * length * 13 kN/m3
    unit: kN

  tip_soil_is_met:
    title:
      ru: Указанный грунт вскрыт на глубине концов свай
      en: The stated soil is met at the depth of the tips
    parameters: *footing
    let:
      tip:
        title: {ru: 'глубина, которой достигают сваи', en: depth that the piles reach}
        symbol: {ru: 'z_св,ф', en: 'z_p,r'}
        value: tip_reached(f)
      logs:
        title: {ru: 'скважины, описанные глубже концов свай', en: boreholes logged below the pile tips}
        value: boreholes_logged_below(tip)
    value: >-
      true if count(logs) == 0 else any(f.piles.tip_soil in logged_soils_between(b, tip - 0.5 m, tip + 0.5 m) for b in
      logs)

  plan_side:
    title:
      ru: Расстояние между крайними сваями плана
      en: Distance between the outer piles of the plan
    symbol: {ru: L_пл, en: L_pl}
    parameters:
      f: {item: foundations}
      longer: {type: boolean, title: {ru: берётся большая сторона плана, en: the longer side of the layout is taken}}
    let:
      sides:
        title: {ru: размеры плана свай по двум осям, en: sizes of the layout along the two axes}
        symbol: L_i
        value: '[plan_spread([a.x for a in f.piles.layout]), plan_spread([a.y for a in f.piles.layout])]'
    value: max(sides) if longer else min(sides)
    unit: m

  greatest_raft_share:
    title:
      ru: Наибольшая доля нагрузки, которую может нести плита
      en: Greatest share of the load that the raft can carry
    symbol: η_max
    parameters:
      f: {item: foundations}
    value: >-
      0 % if given(f.cap_support) and f.cap_support == 'none' else 20 % if given(f.piles.bearing) and f.piles.bearing ==
      'end' else 50 % if given(f.piles.spacing) and given(f.piles.diameter) and f.piles.spacing < 4 * f.piles.diameter
      else 80 %

  share_on_piles:
    title:
      ru: Доля нагрузки, которую несут сваи
      en: Share of the load that the piles carry
    symbol: η_p
    parameters:
      f: {item: foundations}
    value: >-
      1 - (f.raft_load_share if given(f.raft_load_share) else greatest_raft_share(f)) if f.type == 'piled_raft' else 1

  weakest_load_test:
    title:
      ru: Наименьшее сопротивление сваи по испытаниям
      en: Least resistance in the pile tests
    symbol: F_u,min
    parameters:
      f: {item: foundations}
    value: min(f.piles.load_tests)
    unit: kN

tables:
  class_strength:
    title: {ru: Прочность бетона по его классу, en: Strength of concrete by its class}
    symbol: {ru: R_кл, en: R_cl}
    arguments:
      grade: {like: 'foundations[].piles.concrete_class'}
    result: {unit: MPa}
    rows:
      - [B3.5, 3.5]
      - [B5, 5]
      - [B7.5, 7.5]
      - [B10, 10]
      - [B12.5, 12.5]
      - [B15, 15]
      - [B20, 20]
      - [B22.5, 22.5]
      - [B25, 25]
      - [B27.5, 27.5]
      - [B30, 30]
      - [B35, 35]
      - [B40, 40]
      - [B45, 45]
      - [B50, 50]
      - [B55, 55]
      - [B60, 60]
      - [B70, 70]
      - [B80, 80]
      - [B90, 90]
      - [B100, 100]

clauses:
  - clause: '5.1'
    title:
      ru: Нижние концы свай
      en: The pile tips
    checks:
      - id: tip_depth
        title:
          ru: Глубина концов свай отвечает глубине ростверка и длине свай
          en: The depth of the tips agrees with the cap's depth and the piles' length
        for: f in foundations
        let:
          stands_out:
            title: {ru: сваи могут выступать над грунтом, en: the piles may stand above the ground}
            value: given(f.piles.column) and f.piles.column or given(f.cap_support) and f.cap_support == 'none'
          from_surface:
            title: {ru: сваи устраивают с поверхности, en: the piles are installed from the surface}
            value: given(f.piles.installed_from) and f.piles.installed_from == 'surface'
          head:
            title: {ru: 'глубина, от которой отсчитана длина свай', en: depth from which the piles' length is counted}
            symbol: {ru: z_г, en: z_h}
            value: f.depth if given(f.depth) and not from_surface else 0 m
        when: given(f.piles.tip_depth)
        contests: [f.piles.tip_depth, f.piles.length]
        require: >-
          f.piles.tip_depth <= f.depth + f.piles.length + 0.5 m and f.piles.tip_depth >= (0 m if stands_out and head < 1
          m else head + f.piles.length - 1.5 m)
        note:
          ru: >-
            Допуски наши: 0,5 м на округление и 1,5 м на заделку и срубку головы. Длина свай, погружаемых с поверхности,
            может считаться от неё, а сваи-колонны и сваи высокого ростверка могут выступать над землёй.
          en: >-
            The allowances are ours: 0.5 m for rounding, and 1.5 m for the head that is cast in or cut off. Piles
            installed from the surface may be measured from it, and column piles or those of a raised cap may stand
            above ground.

      - id: tip_soil
        title:
          ru: >-
            Грунт, указанный под концами свай, вскрыт на их глубине, и ни в одной скважине там нет намного более слабого
          en: The soil stated at the tips is met at their depth, and no borehole has a much weaker one there
        for: f in foundations
        let:
          tip:
            title: {ru: 'глубина, которой достигают сваи', en: depth that the piles reach}
            symbol: {ru: 'z_св,ф', en: 'z_p,r'}
            value: tip_reached(f)
          logs:
            title: {ru: 'скважины, описанные глубже концов свай', en: boreholes logged below the pile tips}
            value: boreholes_logged_below(tip)
          weak:
            title: {ru: 'грунты, намного более слабые, чем опорный', en: soils much weaker than the bearing one}
            value: much_weaker_soils(f.piles.tip_soil)
          weak_boreholes:
            title: {ru: 'скважины, вскрывшие намного более слабый грунт', en: boreholes that meet a much weaker soil}
            value: '[b for b in logs if any(s in weak for s in logged_soils_between(b, tip + 0.1 m, tip + 1 m))]'
        when: given(f.piles.tip_soil)
        contests: [f.piles.tip_soil]
        require: >-
          tip_soil_is_met(f) and boreholes_with_soils(weak, tip, 1 m) == 0 and (not given(site.karst.roof_depth) or not
          sp499.karstic(f.piles.tip_soil) or tip >= site.karst.roof_depth - 2 m)
        show:
          where:
            title:
              ru: Скважины со слабым грунтом
              en: Boreholes with the weak soil
            when: count(weak_boreholes) > 0
            value: weak_boreholes
        note:
          ru: >-
            Допуски наши: 0,5 м на границы слоёв и 2 м на указанную кровлю карстующихся пород. Слабый грунт ищется от
            0,1 до 1 м под концами и понимается, как в сверке 4.2/weak_soil.
          en: >-
            The allowances are ours: 0.5 m on the boundaries of layers, and 2 m on the stated top of the karstic rock.
            Weak soil is sought from 0.1 to 1 m under the tips, and is as in 4.2/weak_soil.

      - id: bearing
        title:
          ru: Сваи, названные стойками, опираются на скальный или малосжимаемый грунт
          en: Piles called end-bearing stand on rock or on barely compressible soil
        for: f in foundations
        let:
          tip:
            title: {ru: 'глубина, которой достигают сваи', en: depth that the piles reach}
            symbol: {ru: 'z_св,ф', en: 'z_p,r'}
            value: tip_reached(f)
          displacing:
            title: {ru: сваи погружаются с вытеснением грунта, en: the piles displace the soil}
            value: not given(f.piles.type) or f.piles.type in ['driven', 'jacked', 'shell']
        when: f.piles.bearing == 'end'
        contests: [f.piles.bearing]
        require: stops_a_pile(f.piles.tip_soil, displacing) and boreholes_with_no_footing_for_tips(tip, displacing) == 0
        note:
          ru: >-
            Условия наши. В каждой скважине не глубже 0,5 м под концами должна быть скала. Забивным, вдавливаемым сваям
            и оболочкам достаточно грунта с модулем от 50 МПа, а если модуль не указан — крупнообломочного или твёрдого
            глинистого. Ниже, до 1,5 м под концами, не должно быть слабого грунта: тонкий прослой сваю не удержит.
          en: >-
            The terms are ours. Every borehole must have rock within 0.5 m under the tips. For driven, jacked and shell
            piles a soil with a modulus of 50 MPa will do, or gravel or a hard clayey soil where no modulus is given.
            Below that, down to 1.5 m under the tips, there must be no weak soil: a thin crust holds no pile.

      - id: through_karst
        title:
          ru: Отметка о прорезке карстующихся пород отвечает глубине концов свай
          en: The flag for passing through the karstic rock agrees with the depth of the tips
        for: f in foundations
        let:
          tip:
            title: {ru: 'глубина, которой достигают сваи', en: depth that the piles reach}
            symbol: {ru: 'z_св,ф', en: 'z_p,r'}
            value: tip_reached(f)
        when: given(f.piles.through_karst)
        contests: [f.piles.through_karst]
        require: >-
          tip >= max(karst_feet()) - 0.2 m and tip > site.karst.roof_depth if f.piles.through_karst else tip <=
          max(karst_feet()) + 0.2 m or sp499.karstic(f.piles.tip_soil)
        note:
          ru: >-
            Подошва карстующихся пород взята по самой глубокой из скважин, а если указана глубина монолитных пород — по
            ней. Наш допуск — 0,2 м.
          en: >-
            The foot of the karstic rock is the deepest in the boreholes, or the depth of sound rock where that is
            stated. We allow 0.2 m.

      - id: embedment
        title:
          ru: Заделка свай в опорный слой не больше, чем по скважинам
          en: The embedment in the bearing layer is no more than the boreholes give
        for: f in foundations
        let:
          tip:
            title: {ru: 'глубина, которой достигают сваи', en: depth that the piles reach}
            symbol: {ru: 'z_св,ф', en: 'z_p,r'}
            value: tip_reached(f)
          tops:
            title:
              ru: глубины подошвы слоёв другого вида выше концов свай
              en: depths of the bottoms of layers of another kind above the tips
            symbol: z_i
            value: >-
              [sp499.design_depth(b, l.bottom) for b in boreholes_logged_below(tip) for l in b.layers if
              sp499.design_depth(b, l.bottom) <= tip and l.soil.type != f.piles.tip_soil.type and not
              (bearing_grade(l.soil) == 3 and bearing_grade(f.piles.tip_soil) == 3)]
          top:
            title: {ru: наибольшая глубина кровли опорного слоя, en: greatest depth of the top of the bearing layer}
            symbol: {ru: z_оп, en: z_bl}
            value: max(karst_feet()) if given(f.piles.through_karst) and f.piles.through_karst else max(tops)
        when: given(f.piles.embedment)
        contests: [f.piles.embedment]
        require: f.piles.embedment <= tip - top + 0.2 m
        note:
          ru: >-
            Взята худшая скважина; переслаивание скальных пород считается одним слоем. У свай, прорезающих карстующиеся
            породы, заделка считается от их подошвы. Наш допуск — 0,2 м.
          en: >-
            The worst borehole is taken, and interbedded rocks count as one layer. For piles through the karstic rock
            the embedment runs from its foot. We allow 0.2 m.

  - clause: '5.2'
    title:
      ru: План свай
      en: The pile plan
    checks:
      - id: count
        title:
          ru: Число свай то же, что на плане
          en: The number of piles is that of the plan
        for: f in foundations
        when: given(f.piles.layout) and count(f.piles.layout) > 0
        contests: [f.piles.count, f.piles.layout]
        require: f.piles.count == count(f.piles.layout)
        note:
          ru: Допуска нет.
          en: There is no allowance.

      - id: spacing
        title:
          ru: Шаг свай тот же, что на плане
          en: The spacing of the piles is that of the plan
        for: f in foundations
        let:
          gaps:
            title: {ru: расстояния от каждой сваи до ближайшей, en: distances from each pile to the nearest}
            symbol: a_i
            value: nearest_distances([a.x for a in f.piles.layout], [a.y for a in f.piles.layout])
        when: given(f.piles.spacing) and count(f.piles.layout) > 1
        contests: [f.piles.spacing, f.piles.layout]
        require: 0.9 * min(gaps) <= f.piles.spacing <= 1.3 * mean(gaps)
        note:
          ru: >-
            Допуски наши, на неравномерную сетку: от 0,9 наименьшего до 1,3 среднего расстояния до ближайшей сваи.
          en: >-
            The allowances are ours, for an uneven grid: from 0.9 of the least to 1.3 of the mean distance to the
            nearest pile.

      - id: plan
        title:
          ru: План свай умещается под ростверком
          en: The pile plan fits under the cap
        for: f in foundations
        let:
          cap:
            title: {ru: стороны ростверка, en: sides of the cap}
            symbol: b_i
            value: '[f.width, f.width if given(f.shape) and f.shape == ''round'' else f.length]'
          beam:
            title: {ru: ростверк ленточный, en: the cap is a strip}
            value: min(cap) <= 2 m and max(cap) >= 10 * min(cap)
        when: given(f.piles.layout) and count(f.piles.layout) > 1
        contests: [f.piles.layout, f.width, f.length]
        require: >-
          (plan_side(f, true) <= max(cap) and plan_side(f, false) <= (max(cap) / 2 if beam else min(cap)) if
          known(max(cap)) else plan_side(f, true) <= 30 m * (count(f.piles.layout) - 1)) and (plan_side(f, true) <= 30 m
          and piles_form_a_group([a.x for a in f.piles.layout], [a.y for a in f.piles.layout], f.piles.diameter) if
          given(f.cap_support) and f.cap_support == 'column' else true)
        note:
          ru: >-
            Сравниваются оси крайних свай, так что свес ростверка служит допуском. Оси плана идут вдоль сторон
            ростверка. Ростверк не шире 2 м и длиной от десяти ширин считаем лентой, которая может поворачивать. Наши
            границы — 30 м на весь куст под колонной, а без размеров ростверка 30 м на каждый промежуток между сваями:
            координаты в сантиметрах или миллиметрах скрывают момент и тесный шаг. В кусте от четырёх свай под колонной
            две ближайшие стоят не дальше 15 диаметров или 6 м.
          en: >-
            The axes of the outer piles are compared, so the cap's overhang is the allowance. The plan's axes run along
            its sides. We take a cap up to 2 m wide and ten widths long or more as a beam, which may turn corners. Our
            bounds are 30 m for the whole group under one column, and 30 m for each gap between piles where the cap has
            no stated size: coordinates in centimetres or millimetres hide a moment and a tight spacing. In a group of
            four or more under a column, the closest two are within 15 diameters or 6 m.

      - id: grid
        title:
          ru: Столько свай с таким шагом и числом рядов умещается под ростверком
          en: So many piles at this spacing and in so many rows fit under the cap
        for: f in foundations
        let:
          s:
            title: {ru: шаг свай, en: spacing of the piles}
            symbol: a
            value: f.piles.spacing
          rows:
            title: {ru: число свай по короткой стороне, en: number of piles along the short side}
            symbol: n_b
            value: f.piles.short_side_count
        when: given(f.piles.spacing) and f.piles.count > 1
        contests: [f.piles.spacing, f.piles.count, f.piles.short_side_count]
        require: >-
          f.piles.count <= 1.3 * (f.width / s + 1) * (f.length / s + 1) and f.piles.count <= 1.3 * rows * (max(f.width,
          f.length) / s + 1) and rows <= 1.3 * (min(f.width, f.length) / s + 1) and s >= 0.7 * f.piles.diameter
        note:
          ru: Наш допуск в 30 % покрывает шахматную и неравномерную расстановку и секущиеся сваи.
          en: Our allowance of 30 % covers staggered and uneven grids, and secant piles.

  - clause: '5.3'
    title:
      ru: Нагрузки на сваи
      en: Loads on the piles
    checks:
      - id: pile_load
        title:
          ru: Нагрузка на сваю не меньше, чем следует из нагрузки и моментов на фундамент
          en: The load on a pile is at least what the foundation's load and moments give
        for: f in foundations
        when: given(f.piles.load)
        contests: [f.piles.load]
        require: f.piles.load >= (load_on_mean_pile(f) + share_on_piles(f) * outer_pile_surplus(f)) / 1.15
        note:
          ru: >-
            Нагрузка поделена поровну, а моменты распределены линейно по плану свай; без плана они отнесены к краям
            ростверка. Доля плиты вычтена, а если она не указана, взята наибольшая правдоподобная. Наш допуск в 15 % —
            на то, что наибольшие усилия взяты из разных сочетаний.
          en: >-
            The load is divided equally, and the moments are spread linearly over the plan; with no plan they act at the
            cap's edges. The raft's share is taken off, or the greatest plausible one if none is given. We allow 15 %,
            as the greatest forces may come from different combinations.

      - id: raft_share
        title:
          ru: Плита свайно-плитного фундамента может нести указанную долю нагрузки
          en: The raft of a piled raft can carry its stated share of the load
        for: f in foundations
        when: f.type == 'piled_raft'
        contests: [f.raft_load_share, f.type]
        require: >-
          5 % <= f.raft_load_share <= greatest_raft_share(f) if given(f.raft_load_share) else greatest_raft_share(f) >=
          5 %
        note:
          ru: >-
            Границы наши. Плита над грунтом не несёт ничего, на сваях-стойках — до 20 %, при шаге свай менее четырёх
            диаметров — до 50 %, в остальных случаях — до 80 %. При доле менее 5 % фундамент свайный, и к нему относятся
            все проверки свай.
          en: >-
            The bounds are ours. A raft clear of the ground carries nothing, one on end-bearing piles up to 20 %, one on
            piles under four diameters apart up to 50 %, and any other up to 80 %. With a share under 5 % it is a pile
            foundation, and all the checks of piles apply.

      - id: storeys
        title:
          ru: Сваи несут не меньше веса этажей здания
          en: The piles carry no less than the weight of the storeys
        for: f in foundations
        when: >-
          count(foundations) == 1 and f.type == 'piles' and not given(f.load) and not given(f.pressure) and
          least_storeys() >= 4 and footing_area(f) >= structure.width * structure.length / 2
        contests: [f.piles.load]
        require: >-
          f.piles.load >= least_storeys() * 6 kPa * min(footing_area(f), structure.width * structure.length) /
          pile_count_of(f)
        note:
          ru: >-
            Сверяется ростверк под всем зданием, когда общая нагрузка не указана. Граница наша, как и для плит: не менее
            6 кПа на этаж.
          en: >-
            This covers a cap under the whole building that states no total load. The bound is ours, as for rafts: at
            least 6 kPa a storey.

      - id: total_load
        title:
          ru: Нагрузка на фундамент соразмерна нагрузке на его сваи
          en: The foundation's load is in proportion to that on its piles
        for: f in foundations
        when: f.type == 'piles' and given(f.load)
        contests: [f.load]
        require: f.load >= (f.piles.load / 4 - outer_pile_surplus(f)) * pile_count_of(f)
        note:
          ru: >-
            Граница наша: самая нагруженная свая несёт не больше четырёх долей, положенных ей по статике. Так видна
            нагрузка, записанная в тонна-силах.
          en: >-
            The bound is ours: the most loaded pile carries at most four times its share by statics. It shows a load
            typed in tonnes-force.

      - id: special_load
        title:
          ru: Средняя нагрузка на сваю в особом сочетании отвечает нагрузке на фундамент
          en: The mean pile load of the special combination agrees with the foundation's load
        for: f in foundations
        when: given(f.piles.special_load)
        contests: [f.piles.special_load, f.piles.load_beside_sinkhole]
        require: f.piles.special_load >= load_on_mean_pile(f) / 1.5 and f.piles.special_load >= f.piles.load / 4
        note:
          ru: >-
            Допуски наши. В особом сочетании нет коэффициентов надёжности и части временных нагрузок, поэтому оно может
            быть легче в 1,5 раза. Средняя свая несёт не меньше четверти нагрузки на самую нагруженную.
          en: >-
            The allowances are ours. The special combination has no load factors and less live load, so it may be 1.5
            times lighter. The mean pile carries at least a quarter of what the most loaded does.

      - id: raft_over_sinkhole
        title:
          ru: Сваи свайно-плитного фундамента у провала принимают свою долю его нагрузки
          en: The piles of a piled raft beside a sinkhole take their share of its load
        for: f in foundations
        let:
          lost:
            title:
              ru: число исключённых свай
              en: number of piles removed
            symbol: n_0
            value: f.piles.removed_by_sinkhole
          by_count:
            title:
              ru: средняя нагрузка на оставшиеся сваи
              en: mean load on the remaining piles
            symbol: N_m
            value: f.piles.special_load * (1 + share_on_piles(f) * lost / max(pile_count_of(f) - lost, 1))
          w:
            title:
              ru: худшее положение провала
              en: worst place of the sinkhole
            value: sp499.worst_sinkhole(f)
          searched:
            title:
              ru: худшее положение провала найдено по плану свай
              en: the worst place of the sinkhole is found from the plan of the piles
            value: given(f.piles.layout) and known(w.supported)
          by_plan:
            title:
              ru: доля свай в нагрузке на худшую сваю под жёстким ростверком
              en: the piles' share of the load on the worst pile under a rigid cap
            symbol: N_max
            value: share_on_piles(f) * w.load
        when: f.type == 'piled_raft' and given(f.piles.load_beside_sinkhole)
        contests: [f.piles.load_beside_sinkhole, f.type]
        require: >-
          w.supported and f.piles.load_beside_sinkhole >= max(by_count, by_plan) if searched else
          f.piles.load_beside_sinkhole >= by_count
        note:
          ru: >-
            Это условия равновесия пп. 6.2.4 и 6.2.11 СП 499 для свайного фундамента, из которых вычтена доля плиты;
            такой перенос — наш. Если доля не указана, взята наибольшая правдоподобная. Если оставшиеся сваи не
            уравновешивают нагрузку, работу плиты над провалом оценивает инженер.
          en: >-
            These are the conditions of equilibrium that 6.2.4 and 6.2.11 of SP 499 set a pile foundation, less the
            raft's share; carrying them over is ours. If no share is given, the greatest plausible one is taken. Where
            the remaining piles cannot balance the load, an engineer judges the raft over the sinkhole.

      - id: hanging_load
        title:
          ru: Нагрузка от зависшей сваи не меньше её собственного веса
          en: The load from a hanging pile is at least its own weight
        for: f in foundations
        when: >-
          given(f.piles.hanging_load) and f.piles.type in ['bored', 'injected', 'driven'] and not
          (given(f.piles.open_ended) and f.piles.open_ended)
        contests: [f.piles.hanging_load]
        require: >-
          f.piles.hanging_load >= max(least_pile_weight(f.piles.diameter, f.piles.length), f.piles.weight / 2 if
          given(f.piles.weight) else 0 kN)
        note:
          ru: >-
            Граница наша: сплошная круглая свая, взвешенная в воде (13 кН/м³), без налипшего грунта. Нагрузка не меньше
            и половины указанного веса сваи: столько остаётся в воде и без коэффициента надёжности.
          en: >-
            The bound is ours: a solid round pile under water (13 kN/m3), with no soil on it. It is also at least half
            of the stated weight of a pile, which is what is left under water and without the load factor.

      - id: concrete
        title:
          ru: Бетон ствола выдерживает нагрузку на сваю
          en: The concrete of the shaft bears the load on a pile
        for: f in foundations
        let:
          area:
            title: {ru: площадь сечения ствола, en: area of the shaft's section}
            symbol: A
            value: f.piles.diameter^2 * (pi / 4 if given(f.piles.shape) and f.piles.shape == 'round' else 1)
          N:
            title: {ru: наибольшая нагрузка на сваю, en: greatest load on a pile}
            symbol: N_max
            value: >-
              max(f.piles.load, f.piles.load_beside_sinkhole) if given(f.piles.load_beside_sinkhole) else f.piles.load
          plain:
            title:
              ru: свая железобетонная, без стальной трубы
              en: the pile is of reinforced concrete, with no steel tube
            value: >-
              given(f.piles.type) and (f.piles.type == 'driven' and given(f.piles.shape) and f.piles.shape == 'square'
              or f.piles.type == 'bored' and given(f.piles.concreting) and f.piles.concreting != 'permanent_casing' and
              f.piles.diameter >= 0.4 m)
          B:
            title: {ru: прочность бетона по классу, en: strength of the concrete by its class}
            symbol: {ru: R_кл, en: R_cl}
            value: >-
              class_strength(f.piles.concrete_class) if given(f.piles.concrete_class) else 60 MPa if plain else 100 MPa
        when: given(f.piles.concrete_class) or given(f.piles.load) and f.piles.type not in ['screw', 'spiral']
        contests: [f.piles.load, f.piles.diameter]
        require: shaft_stress(N, area) <= B and (not plain or shaft_stress(f.piles.load, area) <= 0.6 * B + 12 MPa)
        note:
          ru: >-
            Граница наша: напряжение не выше числа в классе бетона. Расчётное сопротивление много ниже, и разница
            оставлена на арматуру. Если класс не указан, граница — 100 МПа. У квадратных забивных свай и у буровых от
            0,4 м без оставляемой трубы неуказанный класс принят за B60, а напряжение в основном сочетании не выше 0,6
            класса и ещё 12 МПа на 3 % арматуры.
          en: >-
            The bound is ours: the stress is no higher than the number of the concrete class. The design strength is far
            lower, and the difference is left for the steel. Where no class is stated, the bound is 100 MPa. For square
            driven piles, and bored ones from 0.4 m with no permanent casing, a class that is not stated counts as B60,
            and the stress of the main combination is at most 0.6 of the class and 12 MPa more for 3 % of steel.

      - id: concrete_class
        title:
          ru: Буровые сваи многоэтажного здания выполнены из конструкционного бетона
          en: The bored piles of a multi-storey building are of structural concrete
        for: f in foundations
        when: given(f.piles.concrete_class) and f.piles.type == 'bored' and least_storeys() > 5
        contests: [f.piles.concrete_class]
        covered_by: [mgsn207]
        require: class_strength(f.piles.concrete_class) >= 15 MPa
        note:
          ru: Класс B15 взят из п. 8.8 МГСН 2.07-01. Мы распространяем его на любое здание выше пяти этажей.
          en: Class B15 comes from 8.8 of MGSN 2.07-01. We extend it to any building of over five storeys.

      - id: block_settlement
        title:
          ru: Осадка условного фундамента отвечает грунтам под сваями
          en: The settlement of the block agrees with the soils under the piles
        for: f in foundations
        let:
          tip:
            title: {ru: глубина нижних концов свай, en: depth of the pile tips}
            symbol: {ru: z_св, en: z_p}
            value: f.piles.tip_depth
          spread:
            title: {ru: уширение условного фундамента, en: widening of the equivalent block}
            symbol: Δb
            value: f.piles.length / 3
          p:
            title: {ru: давление под условным фундаментом, en: pressure under the equivalent block}
            symbol: {ru: p_усл, en: p_b}
            value: footing_load(f) / ((f.width + spread) * (f.length + spread))
          bottom:
            title: {ru: глубина низа учитываемой толщи, en: depth of the bottom of the zone counted}
            symbol: {ru: z_н, en: z_b}
            value: tip + min(f.width / 2, 10 m)
          compliance:
            title:
              ru: наименьшая по скважинам податливость толщи под сваями
              en: least compliance of the ground under the piles among the boreholes
            symbol: δ
            value: >-
              min(sum(s.thickness / s.soil.modulus for s in sp499.layers_between(b, tip, min(bottom, logged_to(b))) if
              given(s.soil.modulus)) for b in boreholes_logged_below(tip))
        when: given(f.block_settlement) and f.piles.bearing == 'friction'
        contests: [f.block_settlement]
        require: f.block_settlement >= 0.2 * p * compliance
        note:
          ru: >-
            Граница наша: пятая часть сжатия слоя в половину ширины ростверка, не более 10 м, под остриями, по лучшей
            скважине. Она учитывает разгрузку котлованом и ловит сантиметры, введённые как миллиметры.
          en: >-
            The bound is ours: a fifth of the compression of a layer under the tips, half as thick as the cap is wide
            and at most 10 m, in the best borehole. It allows for unloading by the pit, and catches centimetres typed as
            millimetres.

  - clause: '5.4'
    title:
      ru: Несущая способность и вид свай
      en: Capacity and kind of the piles
    checks:
      - id: allowed_load
        title:
          ru: Допускаемые нагрузки на сваю не выше её несущей способности
          en: The loads allowed on a pile do not exceed its capacity
        for: f in foundations
        when: given(f.piles.special_allowed_load)
        contests: [f.piles.special_allowed_load]
        require: >-
          f.piles.special_allowed_load <= f.piles.capacity and f.piles.special_allowed_load <= mean(f.piles.load_tests)
        note:
          ru: Границей служат сама несущая способность и средний результат испытаний, без коэффициента надёжности.
          en: The bounds are the capacity itself and the mean of the load tests, with no reliability factor.

      - id: allowed_uplift
        title:
          ru: Допускаемое выдёргивание сваи не выше её несущей способности на сжатие
          en: The pull allowed on a pile does not exceed its capacity in compression
        for: f in foundations
        contests: [f.piles.allowed_uplift]
        require: f.piles.allowed_uplift <= f.piles.capacity
        note:
          ru: При выдёргивании пята не работает; её доля и служит допуском.
          en: The tip carries nothing in tension, and its share is the allowance.

      - id: reliability_factor
        title:
          ru: Коэффициент надёжности сваи отвечает способу определения несущей способности
          en: The pile's reliability factor suits the way its capacity was found
        for: f in foundations
        let:
          method:
            title:
              ru: способ определения несущей способности, указанный или наиболее выгодный
              en: way of finding the capacity, as stated or the most favourable
            value: f.piles.capacity_method if given(f.piles.capacity_method) else 'load_tests'
        contests: [f.piles.reliability_factor]
        require: >-
          f.piles.reliability_factor >= (1.2 if method == 'load_tests' else 1.4 if method == 'calculation' else 1.25)
        note:
          ru: >-
            Наименьшие значения по п. 7.1.11 СП 24.13330.2021: 1,2 при статических испытаниях (и если способ не указан),
            1,25 при зондировании и прочих испытаниях, 1,4 при расчёте. Допуска нет.
          en: >-
            The least values of 7.1.11 of SP 24.13330.2021: 1.2 for static load tests (and where no method is given),
            1.25 for soundings and other tests, and 1.4 for calculation. There is no allowance.

      - id: cone_capacity
        title:
          ru: Несущая способность по зондированию отвечает точкам зондирования проекта
          en: The capacity from cone tests agrees with the project's soundings
        for: f in foundations
        when: given(f.piles.capacity_from_cpt) and f.piles.type in ['driven', 'bored'] and count(soundings) > 0
        contests: [f.piles.capacity_from_cpt]
        require: f.piles.capacity_from_cpt <= 1.4 * mean(mgsn207.pile_capacities_at_soundings(f))
        note:
          ru: Пересчёт по п. 8.14 МГСН 2.07-01. Наш допуск в 40 % — на расхождение между методиками.
          en: It is recomputed by 8.14 of MGSN 2.07-01. We allow 40 % for the gap between methods.

      - id: splices
        title:
          ru: Сваи со стыками названы составными, и стыки лежат выше их концов
          en: Piles with splices are called spliced, and the splices lie above the tips
        for: f in foundations
        when: count(f.piles.splice_depths) > 0
        contests: [f.piles.spliced, f.piles.splice_depths]
        require: f.piles.spliced and f.piles.tip_depth > max(f.piles.splice_depths)
        note:
          ru: Допуска нет.
          en: There is no allowance.

      - id: type
        title:
          ru: >-
            Вид свай отвечает их описанию: лопасть у винтовых, навивка у бурозавинчивающихся, бетонирование у буровых
          en: >-
            The type of pile agrees with its description: a blade for screw piles, a winding for spiral ones, concreting
            for bored ones
        for: f in foundations
        when: given(f.piles.type)
        contests: [f.piles.type]
        require: >-
          (f.piles.type in ['screw', 'spiral'] or not (given(f.piles.blade_diameter) or given(f.piles.winding_width) or
          given(f.piles.winding_pitch))) and (f.piles.type not in ['driven', 'jacked'] or not
          given(f.piles.slurry_level_depth) and (not given(f.piles.concreting) or f.piles.concreting not in ['slurry',
          'temporary_casing', 'hollow_auger']))
        note:
          ru: >-
            Полость забивной сваи могут бетонировать, поэтому ей противоречат только раствор, извлекаемая обсадка и
            шнек.
          en: A hollow driven pile may be filled, so only slurry, a temporary casing and an auger speak against it.

      - id: weakest_test
        title:
          ru: Среднее по испытаниям свай не скрывает резко выпадающего результата
          en: The mean of the pile tests hides no result that lies far from the rest
        for: f in foundations
        when: count(f.piles.load_tests) >= 3
        contests: [f.piles.load_tests]
        require: weakest_load_test(f) >= mean(f.piles.load_tests) / 2
        actual:
          ru: Наименьшее предельное сопротивление сваи по испытаниям
          en: Least ultimate resistance of a pile in the tests
        note:
          ru: >-
            Граница наша: половина среднего. Больший разброс означает опечатку или сваи в разных грунтах, и осреднять
            такие результаты нельзя.
          en: >-
            The bound is ours: half of the mean. A wider scatter means a slip, or piles in different ground, and such
            results cannot be averaged.
