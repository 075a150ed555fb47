volume: calculations
clauses:
  - clause: '5.1'
    reference: разд. 5.1
    title: {ru: Расчёт свайного фундамента опоры, en: Analysis of a pier's pile foundation}
    checks:
      - id: capacity
        title:
          ru: Свая над полостью несёт свою нагрузку вместе с дополнительной
          en: A pile over the cavity carries its load and the added load
        for: p in piers
        let:
          P1:
            title: {ru: дополнительная нагрузка на сваю, en: extra load on the pile}
            value: extra_load(p, p.pile_load)
          N:
            title:
              ru: нагрузка на сваю с дополнительной и с коэффициентом по ответственности
              en: pile load with the extra load and the importance factor
            symbol: N_γ
            value: design_load(p.pile_load, P1)
          allowed:
            title: {ru: допускаемая нагрузка на крайнюю сваю, en: allowed load on an edge pile}
            symbol: {ru: N_доп, en: N_al}
            value: allowed_pile_load(edge_capacity(p))
        when: subsides(p)
        valid:
          - holds: >-
              N <= allowed or not given(p.shaft_shear) or design_load(p.pile_load, modelled_extra_load(p)) > allowed
            otherwise:
              ru: >-
                Условие (5.7) выполнено с дополнительной нагрузкой по численной модели, но не по формуле. Допустимы оба
                способа; оцените, верифицирована ли модель
              en: >-
                Condition (5.7) holds with the added load from the numerical model, but not from the formula. Either is
                allowed; judge whether the model is verified
        require: N <= allowed
        action:
          ru: увеличить число, длину или сечение свай либо снизить нагрузку и повторить расчёт
          en: use more, longer or larger piles, or lessen the load, and repeat the calculation
        show:
          cavity: {symbol: B, title: {ru: Диаметр полости, en: Diameter of the cavity}, value: design_cavity()}
          case:
            title:
              ru: 'Случай (1 — свод ниже концов свай, 2 — выше)'
              en: 'Case (1 for an arch below the tips, 2 above them)'
            symbol: {ru: №_сл, en: №_c}
            value: arch_case(p)
          added: {symbol: P_1, title: {ru: Дополнительная нагрузка, en: Added load}, value: P1}
        note:
          ru: >-
            Условие (5.7) для оседания. Наиболее нагруженная свая считается крайней, без обжатия.
            Несущая способность по разрезу принята не выше заданной для сваи без полости. Размеры b и B не округляются.
          en: >-
            Condition (5.7) for subsidence. The most loaded pile is taken as an edge pile, with no confinement.
            A capacity from the layers is capped at that given for a pile with no cavity. Neither b nor B is rounded.

      - id: inner_capacity
        title:
          ru: Обжатая центральная свая над полостью несёт свою нагрузку вместе с дополнительной
          en: A confined inner pile over the cavity carries its load and the added load
        for: p in piers
        when: given(p.inner_pile_load) and subsides(p)
        require: >-
          design_load(p.inner_pile_load, extra_load(p, p.inner_pile_load)) <= allowed_pile_load(inner_capacity(p))
        action:
          ru: увеличить число, длину или сечение свай либо снизить нагрузку и повторить расчёт
          en: use more, longer or larger piles, or lessen the load, and repeat the calculation
        note:
          ru: Если нагрузка на центральные сваи не задана отдельно, их покрывает проверка крайней сваи.
          en: Where inner piles have no load of their own, the check of the edge pile covers them.

      - id: declared_capacity
        title:
          ru: Принятая несущая способность над полостью не выше рассчитанной по разрезу
          en: The adopted capacity over the cavity does not exceed that from the layers
        for: p in piers
        let:
          upper_part_will_do:
            title:
              ru: заявленную несущую способность обеспечивает часть ствола выше глубины 40 м
              en: the part of the shaft above a depth of 40 m gives the declared capacity
            value: works_below_table(p) and p.pile_capacity_over_cavity <= capacity_within_table(p)
        when: given(p.pile_capacity_over_cavity) and ground_is_logged(p) and subsides(p)
        require: >-
          p.pile_capacity_over_cavity <= (capacity_within_table(p) if upper_part_will_do else computed_capacity(p))
        action:
          ru: снизить принятую несущую способность сваи над полостью и повторить проверку свай
          en: lower the adopted capacity of a pile over the cavity, and check the piles again

      - id: reduced_capacity
        title:
          ru: Принятая несущая способность сваи над полостью меньше, чем вне её
          en: The adopted capacity of a pile over the cavity is less than that clear of it
        for: p in piers
        when: given(p.pile_capacity_over_cavity) and given(p.piles.capacity) and subsides(p)
        require: p.pile_capacity_over_cavity < p.piles.capacity
        action:
          ru: снизить принятую несущую способность сваи над полостью и повторить проверку свай
          en: lower the adopted capacity of a pile over the cavity, and check the piles again
        note:
          ru: Над полостью не работают пята и нижняя часть ствола (разд. 4.2).
          en: Over the cavity the tip and the lower part of the shaft carry nothing (4.2).

      - id: section
        title:
          ru: Расстояние до карстующихся пород и мощность глин не больше вскрытых скважиной
          en: The distance to the karstic rock and the clay's thickness do not exceed those in the borehole
        for: p in piers
        let:
          b:
            title: {ru: скважина у опоры, en: borehole at the pier}
            value: pier_borehole(p)
          roof:
            title:
              ru: глубина кровли карстующихся пород по скважине
              en: depth of the roof of the karstic rock in the borehole
            symbol: {ru: h_п, en: h_c}
            value: sp499.cover_thickness(b)
          cover:
            title: {ru: слои покрывающей толщи, en: layers of the cover}
            value: sp499.cover_layers(b)
          clay:
            title:
              ru: суммарная мощность глин и суглинков в покрывающей толще
              en: total thickness of clay and loam in the cover
            symbol: m_Σ
            value: sum(l.thickness for l in cover if l.soil.type in ['loam', 'clay'])
          unbroken:
            title:
              ru: мощность сплошного слоя глин на карстующихся породах
              en: thickness of the unbroken clay on the karstic rock
            symbol: {ru: m_спл, en: m_u}
            value: unbroken_clay(b)
          fits:
            title:
              ru: расстояние до карстующихся пород и мощность глин не больше, чем по скважине
              en: the distance to the karstic rock and the clay's thickness are no greater than the borehole shows
            value: p.tip_to_karst <= roof - p.piles.tip_depth and p.clay_thickness <= clay
        when: ground_is_logged(p) and subsides(p)
        valid:
          - holds: sp499.reaches_karst(b)
            otherwise:
              ru: Скважина у опоры не вскрыла карстующиеся породы
              en: The borehole at the pier does not reach the karstic rock
          - holds: not fits or p.arch_height < unbroken
            otherwise:
              ru: Свод выходит за сплошной слой глин, лежащий на карстующихся породах. Оцените, не образуется ли провал
              en: The arch rises out of the unbroken clay on the karstic rock. Judge whether a sinkhole forms
        require: p.tip_to_karst <= roof - p.piles.tip_depth and p.clay_thickness <= clay
        action:
          ru: привести принятые в расчёте значения в соответствие с разрезом скважины и повторить расчёт
          en: bring the values in the calculation into line with the borehole log, and repeat the calculation
        note:
          ru: Верхней границей мощности служит сумма всех глин и суглинков над карстующимися породами.
          en: All the clay and loam above the karstic rock together bound the thickness from above.

      - id: settlement
        title:
          ru: Полная осадка опоры при оседании меньше предельной
          en: The pier's whole settlement over a subsidence is below the limit
        for: p in piers
        when: subsides(p)
        require: settlement_over_cavity(p) < p.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        show:
          intact:
            title: {ru: Жёсткость каждой сваи вне зоны оседания, en: Stiffness of each pile outside the subsidence}
            symbol: 'k_s,0'
            value: intact_stiffness(p)
          reduced:
            title:
              ru: Сниженная жёсткость каждой сваи в зоне оседания
              en: Reduced stiffness of each pile within the subsidence
            symbol: k_s
            value: reduced_stiffness(p)
        note: {ru: Условие (5.8) строгое., en: Condition (5.8) is strict.}

      - id: analysed_settlement
        title:
          ru: Осадка опоры по совместному расчёту меньше предельной
          en: The pier's settlement by the joint analysis is below the limit
        basis: declared
        for: p in piers
        when: given(p.settlement_after) or p.bearing == 'friction' and collapses(p)
        valid:
          - holds: not given(p.settlement) or p.settlement_after >= min(p.settlement, p.settlement_limit)
            otherwise:
              ru: Осадка после деформации меньше, чем до неё. Нужна полная осадка, а не дополнительная
              en: >-
                The settlement after the deformation is less than before it. Give the whole settlement, not the added
                one
        require: p.settlement_after < p.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        note:
          ru: Условие (5.8). Для провала формулы осадки нет, и она берётся из расчёта проектировщика.
          en: >-
            Condition (5.8). There is no formula for the settlement over a sinkhole, so it comes from the designer's
            analysis.

      - id: pile_load
        title:
          ru: Принятая нагрузка на сваю не меньше наибольшей под жёстким ростверком
          en: The adopted pile load is at least the greatest under a rigid cap
        for: p in piers
        let:
          intact:
            title:
              ru: распределение нагрузки между сваями до образования полости
              en: sharing of the load among the piles before the cavity forms
            value: >-
              worst_circle([a.x for a in p.piles.layout], [a.y for a in p.piles.layout], 0 m, p.load, p.moment_x,
              p.moment_y, p.load, 0, 0, 0)
        when: given(p.piles.layout) and p.rigid_cap
        require: intact.supported and p.pile_load >= intact.load
        action:
          ru: уточнить наибольшую нагрузку на сваю и повторить проверку свай
          en: work out the greatest pile load again, and check the piles again

      - id: beside_sinkhole
        title:
          ru: Свая рядом с провалом несёт хотя бы нагрузку, действовавшую до него
          en: A pile beside the sinkhole carries at least the load that it had before
        for: p in piers
        when: p.bearing == 'friction' and collapses(p)
        require: factored_load(p.pile_load) <= allowed_pile_load(p.piles.capacity)
        action:
          ru: увеличить число, длину или сечение свай либо снизить нагрузку и повторить расчёт
          en: use more, longer or larger piles, or lessen the load, and repeat the calculation
        note:
          ru: Это необходимая, но не достаточная часть условия (5.7); нагрузка от выключенных свай сюда не входит.
          en: This part of (5.7) is necessary but not sufficient; it leaves out the load from the lost piles.

      - id: every_position
        title:
          ru: >-
            При любом положении провала или оседания сваи удерживают ростверк и не перегружены (ростверк принят жёстким)
          en: >-
            Wherever the sinkhole or subsidence lies, the piles hold the cap and none is overloaded (the cap is taken as
            rigid)
        for: p in piers
        let:
          w:
            title: {ru: невыгоднейшее положение карстовой деформации, en: worst position of the karst deformation}
            value: worst_place(p)
        when: p.bearing == 'friction' and p.rigid_cap
        require: w.supported and factored_load(w.load) <= allowed_pile_load(w.capacity)
        action:
          ru: >-
            добавить резервные сваи, изменить их расстановку или повысить их несущую способность и повторить расчёт на
            провал
          en: add reserve piles, rearrange them or raise their capacity, and repeat the analysis for a sinkhole
        show:
          diameter:
            title: {ru: Диаметр провала или зоны оседания, en: Diameter of the sinkhole or subsidence}
            symbol: D
            value: deformation_diameter(p)
          x: {symbol: x_0, title: {ru: Координата x центра, en: x of the centre}, value: w.x}
          y: {symbol: y_0, title: {ru: Координата y центра, en: y of the centre}, value: w.y}
          lost:
            title: {ru: Выключенные сваи, en: Piles lost}
            when: collapses(p)
            value: '[p.piles.layout[i] for i in w.inside]'
          softened:
            title: {ru: Сваи в зоне оседания, en: Piles within the subsidence}
            when: not collapses(p)
            value: '[p.piles.layout[i] for i in w.inside]'
          governing:
            title: {ru: Свая с наибольшим коэффициентом использования, en: The most utilised pile}
            when: w.supported
            value: 'p.piles.layout[w.pile]'
          drag:
            title: {ru: Дополнительная нагрузка от каждой сваи в круге, en: Added load from each pile in the circle}
            symbol: {ru: 'P_1,р', en: 'P_1,c'}
            value: drag_on_cap(p)
          springs:
            title: {ru: Жёсткости свай в порядке плана, en: Stiffness of each pile in the order of the plan}
            symbol: 'k_s,i'
            value: >-
              [reduced_stiffness(p) if i in w.inside else intact_stiffness(p) for i in range(0, count(p.piles.layout))]
        note:
          ru: >-
            Условие (5.7) для всех свай; в шаге 8 вместо него ошибочно названа формула (5.2). Жёсткий ростверк заменяет
            здесь совместный расчёт с пролётным строением. Ростверк, способный опрокинуться на оставшихся сваях,
            проверку не проходит.
          en: >-
            Condition (5.7) for every pile; step 8 cites (5.2) for it by mistake. A rigid cap stands in here
            for the joint analysis with the deck. A cap that is free to rock on the remaining piles fails.

      - id: uplift
        title:
          ru: >-
            Выдёргивание свай при любом положении провала или оседания не больше допускаемого (ростверк принят жёстким)
          en: >-
            Wherever the sinkhole or subsidence lies, no pile is pulled beyond what is allowed (the cap is taken as
            rigid)
        for: p in piers
        let:
          w:
            title: {ru: невыгоднейшее положение карстовой деформации, en: worst position of the karst deformation}
            value: worst_place(p)
        when: p.bearing == 'friction' and p.rigid_cap and w.supported and w.least_load < 0
        require: -w.least_load <= p.piles.allowed_uplift
        actual: {ru: Наибольшая выдёргивающая нагрузка на сваю, en: Greatest uplift on a pile}
        action:
          ru: изменить расстановку свай или повысить их сопротивление выдёргиванию и повторить расчёт
          en: rearrange the piles or raise their resistance to uplift, and repeat the calculation
        note:
          ru: Выдёргивание в диссертации не рассмотрено, но без него найденное распределение нагрузок невозможно.
          en: The thesis does not treat uplift, but the loads found here depend on the pulled piles holding.

      - id: flexible_cap
        for: p in piers
        when: p.bearing == 'friction' and not p.rigid_cap
        manual:
          ru: >-
            Ростверк гибкий, и нагрузки на сваи здесь не найдены. Выполнено ли условие (5.7) для всех свай при
            деформации под центральными и под крайними сваями?
          en: >-
            The cap is flexible, so the pile loads are not found here. Does (5.7) hold for every pile with the
            deformation under the inner piles, and under the edge piles?
        show:
          diameter:
            title: {ru: Диаметр провала или зоны оседания, en: Diameter of the sinkhole or subsidence}
            symbol: D
            value: deformation_diameter(p)
          drag:
            title: {ru: Дополнительная нагрузка от каждой сваи в круге, en: Added load from each pile in the circle}
            symbol: {ru: 'P_1,р', en: 'P_1,c'}
            value: drag_on_cap(p)
          reduced:
            title: {ru: Жёсткость каждой сваи в круге, en: Stiffness of each pile in the circle}
            symbol: k_s
            value: reduced_stiffness(p)

      - id: end_bearing
        title:
          ru: Свая-стойка несёт свою нагрузку вместе с отрицательным трением
          en: An end-bearing pile carries its load and the negative friction
        for: p in piers
        when: p.bearing == 'end'
        require: design_load(p.pile_load, modelled_extra_load(p)) <= allowed_pile_load(p.piles.capacity)
        action:
          ru: увеличить число, длину или сечение свай либо снизить нагрузку и повторить расчёт
          en: use more, longer or larger piles, or lessen the load, and repeat the calculation
        note:
          ru: >-
            Дополнительная нагрузка берётся только из численной модели. Расчёт по СП 24.13330 представлен условием (5.7)
            с коэффициентом 1,4.
          en: >-
            The added load comes only from a numerical model. Condition (5.7), with its factor of 1.4, stands for the
            check to SP 24.13330.

      - id: end_bearing_socket
        when: any(p.bearing == 'end' for p in piers)
        manual:
          ru: >-
            Проходят ли сваи-стойки карстующиеся породы насквозь с заделкой в монолитную скалу, и проверена ли прочность
            их ствола с отрицательным трением?
          en: >-
            Do the end-bearing piles pass right through the karstic rock into sound rock, and is the strength of their
            shafts checked with the negative friction?

      - id: fitted_range
        for: p in piers
        let:
          B:
            title: {ru: расчётный диаметр карстовой полости, en: design diameter of the cavity}
            value: design_cavity()
        when: >-
          subsides(p) and not (3 m <= B <= 10 m and (arch_case(p) == 2 or 6 m <= p.tip_to_karst <= 22 m and
          p.tip_to_karst > B))
        manual:
          ru: >-
            Опора вне области, для которой получены формулы: полость от 3 до 10 м, а при своде ниже свай ещё и b от 6 до
            22 м и b > B (при b < B свод в расчётах автора поднимался выше концов свай). Подтверждён ли результат
            численным расчётом?
          en: >-
            The pier lies outside the range of the fits: a cavity of 3 to 10 m and, for an arch below the tips, b of 6
            to 22 m and b > B (with b < B the arch rose above the tips in the author's runs). Does a numerical analysis
            confirm the result?

      - id: judgement
        when: any(p.bearing == 'friction' for p in piers)
        manual:
          ru: >-
            Согласуются ли вид деформации и высота свода с изысканиями и расчётом? Рассчитаны ли пролётное строение,
            опора и ростверк совместно на особое сочетание, со сниженной жёсткостью свай и дополнительными нагрузками,
            при деформации под центральными и под крайними сваями?
          en: >-
            Do the kind of deformation and the arch's height agree with the survey and an analysis? Are the deck, pier
            and cap analysed together for the special combination, with the reduced pile stiffness and the added loads,
            and the deformation under the inner and under the edge piles?
