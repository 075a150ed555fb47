# The piers of a bridge, against their own pile plans and boreholes.
formulas:
  moment_over_arm:
    title:
      ru: Момент, делённый на плечо самой дальней сваи
      en: A moment over the arm of the farthest pile
    symbol: N_M
    parameters:
      M: {unit: kN*m, title: {ru: момент, en: moment}}
      xs: {symbol: x_i, unit: m, list: true, title: {ru: координаты свай, en: coordinates of the piles}}
    value: abs(M) / max(max(xs) - mean(xs), mean(xs) - min(xs)) if plan_spread(xs) > 0.1 m else 0 kN
    unit: kN

clauses:
  - clause: '5.5'
    title:
      ru: Опоры моста и разрез
      en: Bridge piers and the ground
    checks:
      - id: listed
        title:
          ru: У моста на сваях перечислены опоры
          en: A bridge on piles lists its piers
        when: >-
          structure.kind == 'bridge' and (given(karst_design.model.pile_elements) or not given(foundations) or
          count(foundations) == 0 or any(f.type in ['piles', 'piled_raft'] for f in foundations))
        contests: [piers]
        require: count(piers) >= 1
        note:
          ru: Пустой список допустим, только если описаны фундаменты моста и свай в проекте нет.
          en: The list may be empty only if the bridge's foundations are described and the project has no piles.

      - id: bearing
        title:
          ru: Сваи опоры, названные стойками, доходят до скалы
          en: A pier's piles that are called end-bearing reach the rock
        for: p in piers
        let:
          tip:
            title: {ru: глубина нижних концов свай, en: depth of the pile tips}
            symbol: {ru: z_св, en: z_p}
            value: p.piles.tip_depth
          b:
            title: {ru: скважина у опоры, en: borehole at the pier}
            value: bridgepiles.pier_borehole(p)
        when: p.bearing == 'end' and b in boreholes_logged_below(tip)
        contests: [p.bearing]
        require: any(stops_a_pile(s, false) for s in logged_soils_between(b, tip - 0.1 m, tip + 0.5 m))
        note:
          ru: Скала должна быть в скважине опоры не глубже 0,5 м под концами свай; допуск наш.
          en: The pier's borehole must have rock within 0.5 m under the tips; the allowance is ours.

      - id: tip_to_karst
        title:
          ru: Расстояние от концов свай до карстующихся пород не больше, чем в скважине
          en: The distance from the tips to the karstic rock is no more than in the borehole
        for: p in piers
        let:
          b:
            title: {ru: скважина у опоры, en: borehole at the pier}
            value: bridgepiles.pier_borehole(p)
        when: p.bearing == 'friction' and sp499.reaches_karst(b)
        contests: [p.tip_to_karst]
        require: p.tip_to_karst <= sp499.cover_thickness(b) - p.piles.tip_depth + 0.5 m
        note:
          ru: Наш допуск на округление — 0,5 м.
          en: We allow 0.5 m for rounding.

      - id: clay
        title:
          ru: Глины, удерживающие свод, лежат на карстующихся породах сплошным слоем
          en: The clay that holds the arch lies on the karstic rock in one unbroken bed
        for: p in piers
        let:
          b:
            title: {ru: скважина у опоры, en: borehole at the pier}
            value: bridgepiles.pier_borehole(p)
          unbroken:
            title:
              ru: толщина сплошного слоя глин над карстующимися породами
              en: thickness of the unbroken clay on the karst rock
            symbol: {ru: m_спл, en: m_u}
            value: bridgepiles.unbroken_clay(b)
        when: p.bearing == 'friction' and sp499.reaches_karst(b) and p.arch_height < p.clay_thickness
        contests: [p.clay_thickness]
        require: true if p.arch_height < unbroken else p.clay_thickness <= unbroken
        note:
          ru: >-
            Расхождение учитывается, только если свод выходит из сплошного слоя глин и суглинков: тогда от этой мощности
            зависит, оседание это или провал. Поэтому допуска нет.
          en: >-
            A difference counts only where the arch rises out of the unbroken clay and loam. The thickness then decides
            between subsidence and a sinkhole, so there is no allowance.

      - id: arch
        title:
          ru: Свод обрушения доходит до полости, вскрытой в покровной толще
          en: The collapse arch reaches the cavity that was met in the cover
        for: p in piers
        let:
          b:
            title: {ru: скважина у опоры, en: borehole at the pier}
            value: bridgepiles.pier_borehole(p)
          roof:
            title: {ru: глубина кровли карстующихся пород у опоры, en: depth of the karst rock at the pier}
            symbol: {ru: 'z_к,оп', en: 'z_k,p'}
            value: sp499.cover_thickness(b) if sp499.reaches_karst(b) else p.piles.tip_depth + p.tip_to_karst
        when: given(b.cover_cavity_depth)
        contests: [p.arch_height]
        require: p.arch_height >= roof - sp499.design_depth(b, b.cover_cavity_depth) - 0.5 m
        note:
          ru: Полость над карстующимися породами показывает, докуда обрушение уже дошло. Наш допуск — 0,5 м.
          en: A cavity above the karstic rock shows how far the collapse has already climbed. We allow 0.5 m.

  - clause: '5.6'
    title:
      ru: Нагрузки и размеры опоры
      en: A pier's loads and sizes
    checks:
      - id: pile_load
        title:
          ru: Наибольшая нагрузка на сваю опоры уравновешивает её нагрузку и моменты
          en: The greatest load on a pier's pile balances the pier's load and moments
        for: p in piers
        let:
          n:
            title:
              ru: число свай по плану, а без него наибольшее, какое умещается под ростверком
              en: number of piles on the plan, or else the most that fit under the cap
            value: >-
              count(p.piles.layout) if given(p.piles.layout) else floor(p.cap_area / (p.piles.spacing *
              p.piles.diameter)) + 1
          arm:
            title:
              ru: плечо дальней сваи, если все они стоят в один ряд
              en: arm of the farthest pile if they all stand in one row
            symbol: r_max
            value: max(n - 1, 1) * p.piles.spacing / 2
          about_x:
            title:
              ru: момент относительно оси x, делённый на плечо дальней сваи
              en: moment about the x axis over the arm of the farthest pile
            symbol: N_Mx
            value: >-
              0 kN if not given(p.moment_x) else moment_over_arm(p.moment_x, [a.y for a in p.piles.layout]) if
              given(p.piles.layout) else abs(p.moment_x) / arm
          about_y:
            title:
              ru: момент относительно оси y, делённый на плечо дальней сваи
              en: moment about the y axis over the arm of the farthest pile
            symbol: N_My
            value: >-
              0 kN if not given(p.moment_y) else moment_over_arm(p.moment_y, [a.x for a in p.piles.layout]) if
              given(p.piles.layout) else abs(p.moment_y) / arm
        contests: [p.pile_load]
        require: >-
          p.pile_load >= (p.load + max(about_x, about_y)) / n / 1.02 and (not given(p.inner_pile_load) or p.pile_load >=
          p.inner_pile_load)
        note:
          ru: >-
            Меньшей нагрузки не допускает никакой ростверк, даже гибкий. Все усилия взяты из одного сочетания, поэтому
            наш допуск — лишь 2 %. Без плана свае отведена площадь в шаг на диаметр, и добавлена ещё одна свая. Для
            момента они тогда выстроены в один ряд.
          en: >-
            No cap allows less, even a flexible one. All the forces are of one combination, so we allow only 2 %. With
            no plan, a pile takes an area of its spacing by its diameter, and one pile is added. For a moment they then
            stand in one row.

      - id: load
        title:
          ru: Нагрузка на опору соразмерна нагрузке на её сваи
          en: The pier's load is in proportion to that on its piles
        for: p in piers
        let:
          surplus:
            title: {ru: добавка на крайнюю сваю от моментов, en: extra load on an outer pile from the moments}
            symbol: ΔN_M
            value: >-
              load_from_moment(p.moment_x, [a.y for a in p.piles.layout]) + load_from_moment(p.moment_y, [a.x for a in
              p.piles.layout])
          even:
            title:
              ru: половина нагрузки на сваю без её веса, если ростверк жёсткий и свай не больше 25
              en: half the load on a pile less its weight, under a rigid cap on at most 25 piles
            symbol: N_r
            value: >-
              (p.pile_load - 25 kN/m3 * p.piles.length * p.piles.diameter^2 * (pi / 4 if given(p.piles.shape) and
              p.piles.shape == 'round' else 1)) / 2 if given(p.rigid_cap) and p.rigid_cap and count(p.piles.layout) <=
              25 and given(p.piles.length) and given(p.piles.diameter) else 0 kN
        contests: [p.load]
        require: p.load >= (max(p.pile_load / 4, even) - surplus) * count(p.piles.layout)
        note:
          ru: >-
            Граница наша: самая нагруженная свая несёт не больше четырёх долей, положенных ей по статике. Под жёстким
            ростверком на 25 сваях и менее она несёт не больше двух долей и своего веса.
          en: >-
            The bound is ours: the most loaded pile carries at most four times its share by statics. Under a rigid cap
            on 25 piles or fewer, it carries at most two shares and its own weight.

      - id: cap_area
        title:
          ru: Площадь ростверка отвечает плану свай и площади условного фундамента
          en: The cap's area agrees with the pile plan and the block foundation's area
        for: p in piers
        let:
          rim:
            title:
              ru: добавка к размерам свайного поля на диаметр сваи и свесы ростверка
              en: addition to the size of the pile field for a diameter and the cap's overhangs
            symbol: Δb
            value: p.piles.diameter + 2 m
          plan:
            title: {ru: площадь свайного поля со свесами, en: area of the pile field with the overhangs}
            symbol: {ru: A_пл, en: A_pl}
            value: >-
              (plan_spread([a.x for a in p.piles.layout]) + rim) * (plan_spread([a.y for a in p.piles.layout]) + rim)
        contests: [p.cap_area]
        require: p.cap_area <= 1.5 * plan and p.cap_area <= 1.5 * p.area
        note:
          ru: >-
            Допуски наши: свес в 1 м за грани крайних свай и ещё 50 % площади. Завышенная площадь занижает
            дополнительную нагрузку и осадку.
          en: >-
            The allowances are ours: an overhang of 1 m beyond the outer piles, and 50 % of the area on top. Too large
            an area understates the added load and the settlement.

      - id: weight
        title:
          ru: Вес сваи опоры отвечает её размерам
          en: The weight of a pier's pile agrees with its size
        for: p in piers
        contests: [p.piles.weight]
        require: p.piles.weight >= least_pile_weight(p.piles.diameter, p.piles.length) / 2
        note:
          ru: >-
            Граница наша: половина веса сплошной круглой сваи в воде (13 кН/м³), так как свая может быть полой.
          en: >-
            The bound is ours: half the weight of a solid round pile under water (13 kN/m3), as it may be hollow.

      - id: piles
        title:
          ru: Диаметр свай опоры отвечает их шагу и несущей способности
          en: The diameter of a pier's piles agrees with their spacing and capacity
        for: p in piers
        contests: [p.piles.diameter, p.piles.capacity, p.piles.layout]
        require: >-
          p.piles.capacity <= 40 MPa * p.piles.diameter^2 and p.piles.diameter <= min(nearest_distances([a.x for a in
          p.piles.layout], [a.y for a in p.piles.layout])) and max(plan_spread([a.x for a in p.piles.layout]),
          plan_spread([a.y for a in p.piles.layout])) <= 30 m * (count(p.piles.layout) - 1) and piles_form_a_group([a.x
          for a in p.piles.layout], [a.y for a in p.piles.layout], p.piles.diameter)
        note:
          ru: >-
            Границы наши: 40 МПа на квадрат диаметра больше, чем даёт скала под пятой, а сваи опоры не пересекаются. Шаг
            больше 30 м выдаёт план в сантиметрах или миллиметрах. Из четырёх и более свай две ближайшие стоят не дальше
            15 диаметров или 6 м.
          en: >-
            The bounds are ours: 40 MPa on the square of the diameter is more than rock under the toe gives, and the
            piles of a pier do not overlap. A spacing over 30 m gives away a plan in centimetres or millimetres. Of four
            piles or more, the closest two are within 15 diameters or 6 m.

      - id: side_factor
        title:
          ru: Коэффициент условий работы грунта возможен для свай большого диаметра
          en: The working factor of a soil is possible for piles of large diameter
        for: s in soils
        when: given(s.side_friction_factor) and count(piers) > 0 and all(p.piles.diameter >= 0.8 m for p in piers)
        contests: [s.side_friction_factor]
        require: s.side_friction_factor <= 1
        note:
          ru: >-
            В таблице 7.6 СП 24.13330 коэффициент больше единицы есть лишь у буроинъекционных свай с разрядно-импульсной
            обработкой. Диаметр 0,8 м, с которого мы их исключаем, — наша граница.
          en: >-
            In table 7.6 of SP 24.13330 only injected piles treated by electric discharge have a factor over one. The
            diameter of 0.8 m from which we rule them out is our bound.

      - id: ground
        title:
          ru: Несущая способность сваи опоры возможна в грунтах её скважины
          en: The capacity of a pile of a pier is possible in the soils of its borehole
        for: p in piers
        let:
          b:
            title: {ru: скважина опоры, en: borehole of the pier}
            value: bridgepiles.pier_borehole(p)
          tip:
            title: {ru: глубина нижних концов свай, en: depth of the tips}
            symbol: {ru: z_св, en: z_p}
            value: p.piles.tip_depth
          under:
            title: {ru: грунты в пределах метра под нижними концами, en: soils within a metre under the tips}
            value: logged_soils_between(b, tip, tip + 1 m)
          R:
            title: {ru: наибольшее сопротивление под нижним концом, en: greatest resistance under the tip}
            symbol: R_max
            value: max(most_driven_resistance(s, tip, true) for s in under)
          friction:
            title: {ru: наибольшее трение на метр периметра, en: greatest friction on a metre of perimeter}
            symbol: Σfh
            value: >-
              sum(most_side_resistance(l.soil, sp499.design_depth(b, l.middle)) * l.thickness for l in
              sp499.slices_between(b, max(tip - p.piles.length, sp499.log_top(b)), tip, 2 m))
        when: >-
          given(p.piles.capacity) and b in boreholes_logged_below(tip) and all(sp24.sandy(s) or sp24.clayey(s) for s in
          under)
        contests: [p.piles.capacity]
        require: >-
          p.piles.capacity <= (3 if given(p.piles.load_tested) and p.piles.load_tested else 1.5) * (R *
          p.piles.diameter^2 + 4 * p.piles.diameter * friction) * (pi / 4 if given(p.piles.shape) and p.piles.shape ==
          'round' else 1)
        note:
          ru: >-
            Верхняя оценка по таблицам СП 24.13330 для забивной сваи тех же размеров на лучшем грунте в пределах метра
            под её концом. Запас наш: 1,5, а после испытаний — 3.
          en: >-
            An upper estimate from the tables of SP 24.13330 for a driven pile of that size, on the best soil within a
            metre under its tip. The factor is ours: 1.5, and 3 after load tests.

      - id: settlement
        title:
          ru: Осадка опоры отвечает грунтам под её сваями
          en: The settlement of a pier agrees with the soils under its piles
        for: p in piers
        let:
          b:
            title: {ru: скважина опоры, en: borehole of the pier}
            value: bridgepiles.pier_borehole(p)
          B:
            title: {ru: сторона условного фундамента, en: side of the equivalent block}
            symbol: {ru: b_усл, en: b_blk}
            value: sqrt(p.cap_area) + p.piles.length / 3
        when: given(p.settlement) and p.bearing == 'friction' and b in boreholes_logged_below(p.piles.tip_depth)
        contests: [p.settlement]
        require: p.settlement >= 0.3 * block_compression(b, p.load, B, B, p.piles.tip_depth, true)
        note:
          ru: >-
            Оценка наша, как в сверке 11.4/settlement. Взято 30 % результата, так как ростверк принят квадратным, а в
            нагрузку входит временная.
          en: >-
            The estimate is ours, as in 11.4/settlement. We take 30 % of the result, as the cap counts as a square and
            the load includes traffic.
