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
          P1: extra_load(p, p.pile_load)
          N: design_load(p.pile_load, P1)
          allowed: allowed_pile_load(edge_capacity(p))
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
        show:
          cavity: {title: {ru: Диаметр полости, en: Diameter of the cavity}, value: design_cavity()}
          case:
            title:
              ru: 'Случай (1 — свод ниже концов свай, 2 — выше)'
              en: 'Case (1 for an arch below the tips, 2 above them)'
            value: arch_case(p)
          added: {title: {ru: Дополнительная нагрузка, en: Added load}, value: P1}
        note:
          ru: >-
            Условие (5.7) для оседания. Наиболее нагруженная свая считается крайней, без обжатия.
            Несущая способность по разрезу принята не выше заданной для сваи без полости. Размеры b и B не округляются.
          en: >-
            Condition (5.7) for subsidence. The most loaded pile is taken as an edge pile, with no confinement.
            A capacity from the layers is capped at that given for a pile with no cavity. Neither b nor B is rounded.
        base: &pier
          soils:
            - {id: sand, type: sand_fine, density: medium, side_friction: 40, side_friction_factor: 0.7,
               unit_weight: 18, cohesion: 0, friction_angle: 30, lateral_coefficient: 0.5}
            - {id: clay, type: clay, saturation: 0.85, side_friction: 60, side_friction_factor: 0.6, unit_weight: 20,
               cohesion: 50, friction_angle: 20, lateral_coefficient: 0.6}
            - {id: lime, type: limestone}
          boreholes:
            - {id: B1, depth: 35,
               layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 28}, {soil: lime, bottom: 35}]}
          karst_design: {sinkhole_diameter: 3}
          piers:
            - id: P1
              bearing: friction
              borehole: B1
              area: 80
              cap_area: 50
              tip_to_karst: 6
              clay_thickness: 18
              arch_height: 6
              pile_load: 1000
              settlement: 40
              settlement_limit: 60
              rigid_cap: true
              load: 9000
              moment_x: 0
              moment_y: 0
              piles:
                shape: round
                diameter: 1
                length: 20
                tip_depth: 22
                spacing: 4
                weight: 400
                capacity: 3000
                layout:
                  - {x: 0, y: 0}
                  - {x: 0, y: 4}
                  - {x: 0, y: 8}
                  - {x: 4, y: 0}
                  - {x: 4, y: 4}
                  - {x: 4, y: 8}
                  - {x: 8, y: 0}
                  - {x: 8, y: 4}
                  - {x: 8, y: 8}
        examples:
          - {expect: pass, actual: 1015.892 kN, limit: 1148.9253 kN,
             why: 'P1 = 1000 / (2.1 e^3.4); Fd = π × (0.7 × 40 × 8 + 0.6 × 60 × 8)'}
          - {set: {'piers[0].arch_height': 6.1}, expect: fail, actual: 1304.3637 kN, limit: 825.79007 kN,
             why: 'Aп / A = 0.14137; Fd = π × (224 + 144)'}
          - {set: {'soils[1].saturation': 0.84}, expect: fail, limit: 919.14025 kN, why: γc = 0.8}
          - {set: {'soils[1].saturation': 0.84, 'soils[1].type': loam}, expect: fail}
          - {set: {'soils[1].saturation': 0.84, 'soils[1].type': sandy_loam}, expect: fail}
          - {set: {'soils[1].saturation': 0.84, 'boreholes[0].layers[1].bottom': 22}, expect: pass,
             why: the tip stands on the next layer}
          - {set: {'piers[0].piles.shape': square}, expect: pass, limit: 1462.8571 kN, why: 4 × 512 / 1.4}
          - {set: {'soils[0].side_friction': null}, expect: pass, limit: 1158.3501 kN,
             why: 'the table gives 35, 40, 43 and 45 kPa at 3, 5, 7 and 9 m'}
          - {set: {'soils[0].side_friction': null, 'boreholes[0].layers[0].bottom': 4.1}, expect: pass,
             limit: 1237.2764 kN,
             why: 'two parts at 2.525 and 3.575 m: 0.7 × 1.05 × (32.625 + 36.725) + 0.6 × 60 × 13.9'}
          - {set: {karst_design.cavity_width: 6}, expect: pass, actual: 1086.9922 kN, why: P1 = 1000 / (2.1 e^1.7)}
          - {set: {karst_design.cavity_width: 2, structure.importance_factor: 1.2}, expect: fail, actual: 1219.0704 kN}
          - {set: {'piers[0].pile_capacity_over_cavity': 1422.24884664}, expect: pass, why: 1.4 × 1015.8920333}
          - {set: {'piers[0].pile_capacity_over_cavity': 1422}, expect: fail}
          - set:
              {'piers[0].pile_capacity_over_cavity': 1422.24884664,
               'piers[0].shaft_shear': [{thickness: 1, before: 50, after: 50}]}
            expect: pass
          - set:
              {'piers[0].pile_capacity_over_cavity': 1400,
               'piers[0].shaft_shear': [{thickness: 1, before: 50, after: 50}]}
            expect: manual
          - set:
              {'piers[0].pile_capacity_over_cavity': 1400,
               'piers[0].shaft_shear': [{thickness: 1, before: 50, after: 49}]}
            expect: fail
          - {set: {'piers[0].piles.capacity': 1400}, expect: fail, limit: 1000 kN, why: no more than with no cavity}
          - {set: {'piers[0].piles.capacity': null}, expect: pass, limit: 1148.9253 kN}
          - {set: {'piers[0].borehole': null}, expect: missing}
          - {set: {'piers[0].arch_height': 25.9, 'piers[0].clay_thickness': 28}, expect: fail}
          - {set: {'piers[0].arch_height': 26, 'piers[0].clay_thickness': 28}, expect: not_applicable,
             why: the arch reaches the pile heads}
          - &sinkhole {set: {'piers[0].arch_height': 18}, expect: not_applicable}
          - &end {set: {'piers[0].bearing': end}, expect: not_applicable}
          - {set: {structure.kind: building}, expect: not_applicable}
          - {set: {site.karst.hazard: none}, expect: not_applicable}
          - {set: {site.karst.hazard: dangerous}, expect: pass}

      - id: inner_capacity
        title:
          ru: Обжатая центральная свая над полостью несёт свою нагрузку вместе с дополнительной
          en: A confined inner pile over the cavity carries its load and the added load
        for: p in piers
        when: given(p.inner_pile_load) and subsides(p)
        require: >-
          design_load(p.inner_pile_load, extra_load(p, p.inner_pile_load)) <= allowed_pile_load(inner_capacity(p))
        note:
          ru: Если нагрузка на центральные сваи не задана отдельно, их покрывает проверка крайней сваи.
          en: Where inner piles have no load of their own, the check of the edge pile covers them.
        base: *pier
        examples:
          - {set: {'piers[0].inner_pile_load': 1400}, expect: pass, limit: 1463.4853 kN,
             why: 'γ = 19.2, c = 30, φ = 24°, K0 = 0.56, k = 1.273786'}
          - {set: {'piers[0].inner_pile_load': 1400, 'piers[0].piles.spacing': 2}, expect: pass, limit: 1463.4853 kN,
             why: the plan has 4 m}
          - {set: {'piers[0].inner_pile_load': 1400, 'piers[0].piles.layout': null}, expect: pass, limit: 1463.4853 kN}
          - {set: {'piers[0].inner_pile_load': 1400, 'piers[0].piles.layout[1].y': 3}, expect: pass,
             limit: 1463.4853 kN}
          - {set: {'piers[0].inner_pile_load': 1000, 'piers[0].arch_height': 7}, expect: fail, limit: 1024.7433 kN,
             why: k = 1.240925}
          - {set: {'piers[0].inner_pile_load': 1000, 'piers[0].piles.capacity': 1422.24884664}, expect: pass,
             limit: 1015.892 kN}
          - {set: {'piers[0].inner_pile_load': 1001, 'piers[0].piles.capacity': 1422.24884664}, expect: fail}
          - {expect: not_applicable}

      - id: declared_capacity
        title:
          ru: Принятая несущая способность над полостью не выше рассчитанной по разрезу
          en: The adopted capacity over the cavity does not exceed that from the layers
        for: p in piers
        when: given(p.pile_capacity_over_cavity) and given(p.borehole) and subsides(p)
        require: p.pile_capacity_over_cavity <= computed_capacity(p)
        base: *pier
        examples:
          - {set: {'piers[0].pile_capacity_over_cavity': 2048, 'piers[0].piles.shape': square}, expect: pass,
             limit: 2048 kN, why: 4 × 512}
          - {set: {'piers[0].pile_capacity_over_cavity': 2049, 'piers[0].piles.shape': square}, expect: fail}
          - {set: {'piers[0].pile_capacity_over_cavity': 2049, 'piers[0].borehole': null}, expect: not_applicable}
          - {expect: not_applicable}

      - id: reduced_capacity
        title:
          ru: Принятая несущая способность сваи над полостью меньше, чем вне её
          en: The adopted capacity of a pile over the cavity is less than that clear of it
        for: p in piers
        when: given(p.pile_capacity_over_cavity) and given(p.piles.capacity) and subsides(p)
        require: p.pile_capacity_over_cavity < p.piles.capacity
        note:
          ru: Над полостью не работают пята и нижняя часть ствола (разд. 4.2).
          en: Over the cavity the tip and the lower part of the shaft carry nothing (4.2).
        base: *pier
        examples:
          - {set: {'piers[0].pile_capacity_over_cavity': 2999}, expect: pass}
          - {set: {'piers[0].pile_capacity_over_cavity': 3000}, expect: fail}
          - {set: {'piers[0].pile_capacity_over_cavity': 3000, 'piers[0].piles.capacity': null}, expect: not_applicable}
          - {expect: not_applicable}

      - id: section
        title:
          ru: Расстояние до карстующихся пород и мощность глин не больше вскрытых скважиной
          en: The distance to the karstic rock and the clay's thickness do not exceed those in the borehole
        for: p in piers
        let:
          roof: sp499.cover_thickness(p.borehole)
          cover: sp499.cover_layers(p.borehole)
          clay: sum(l.thickness for l in cover if l.soil.type in ['loam', 'clay'])
          unbroken: roof - max([0 m] + [l.bottom for l in cover if l.soil.type not in ['loam', 'clay']])
          fits: p.tip_to_karst <= roof - p.piles.tip_depth and p.clay_thickness <= clay
        when: given(p.borehole) and subsides(p)
        valid:
          - holds: sp499.reaches_karst(p.borehole)
            otherwise:
              ru: Скважина у опоры не вскрыла карстующиеся породы
              en: The borehole at the pier does not reach the karstic rock
          - holds: not fits or p.arch_height < unbroken
            otherwise:
              ru: Свод выходит за сплошной слой глин, лежащий на карстующихся породах. Оцените, не образуется ли провал
              en: The arch rises out of the unbroken clay on the karstic rock. Judge whether a sinkhole forms
        require: p.tip_to_karst <= roof - p.piles.tip_depth and p.clay_thickness <= clay
        note:
          ru: Верхней границей мощности служит сумма всех глин и суглинков над карстующимися породами.
          en: All the clay and loam above the karstic rock together bound the thickness from above.
        base: *pier
        examples:
          - {expect: pass}
          - {set: {'soils[1].type': loam}, expect: pass}
          - {set: {'piers[0].tip_to_karst': 6.1}, expect: fail, limit: 6 m}
          - {set: {'piers[0].clay_thickness': 18.1}, expect: fail, limit: 18 m}
          - {set: {'soils[2].type': rock}, expect: manual}
          - {set: {'soils[0].type': loam, 'piers[0].clay_thickness': 28, 'piers[0].arch_height': 20}, expect: pass}
          - set: &parted
              'boreholes[0].layers':
                - {soil: clay, bottom: 20}
                - {soil: sand, bottom: 22}
                - {soil: clay, bottom: 28}
                - {soil: lime, bottom: 35}
            expect: manual
            why: the arch of 6 m reaches the sand
          - {set: {<<: *parted, 'piers[0].arch_height': 5.9}, expect: pass}
          - {set: {<<: *parted, 'piers[0].tip_to_karst': 6.1}, expect: fail}
          - {set: {<<: *parted, 'piers[0].clay_thickness': 26}, expect: manual}
          - {set: {<<: *parted, 'piers[0].clay_thickness': 26.1}, expect: fail}
          - {set: {'piers[0].borehole': null}, expect: not_applicable}

      - id: settlement
        title:
          ru: Полная осадка опоры при оседании меньше предельной
          en: The pier's whole settlement over a subsidence is below the limit
        for: p in piers
        when: subsides(p)
        require: settlement_over_cavity(p) < p.settlement_limit
        show:
          intact:
            title: {ru: Жёсткость каждой сваи вне зоны оседания, en: Stiffness of each pile outside the subsidence}
            value: intact_stiffness(p)
          reduced:
            title:
              ru: Сниженная жёсткость каждой сваи в зоне оседания
              en: Reduced stiffness of each pile within the subsidence
            value: reduced_stiffness(p)
        note: {ru: Условие (5.8) строгое., en: Condition (5.8) is strict.}
        base: *pier
        examples:
          - {set: {'piers[0].settlement_limit': 52.1}, expect: pass, actual: 52 mm, why: 40 × (0.6 × 3 / 6 + 1)}
          - {expect: pass, shown: {intact: 25000 kN/m, reduced: 19536.385 kN/m}, why: 1000 / 0.04 and 1015.892 / 0.052}
          - {set: {'piers[0].settlement_limit': 52}, expect: fail}
          - {set: {'piers[0].area': 250}, expect: pass, actual: 48 mm}
          - {set: {'piers[0].arch_height': 7}, expect: pass, actual: 57.613274 mm, why: 40 × (1.7 × 0.14137 + 1.2)}
          - *sinkhole
          - *end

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
        note:
          ru: Условие (5.8). Для провала формулы осадки нет, и она берётся из расчёта проектировщика.
          en: >-
            Condition (5.8). There is no formula for the settlement over a sinkhole, so it comes from the designer's
            analysis.
        base: *pier
        examples:
          - {set: {'piers[0].settlement_after': 59.9}, expect: pass}
          - {set: {'piers[0].settlement_after': 60}, expect: fail}
          - {set: {'piers[0].settlement_after': 40}, expect: pass}
          - {set: {'piers[0].settlement_after': 39.9}, expect: manual}
          - {set: {'piers[0].settlement_after': 39.9, 'piers[0].settlement': null}, expect: pass}
          - {set: {'piers[0].arch_height': 18}, expect: missing}
          - {set: {'piers[0].arch_height': 18, 'piers[0].bearing': end}, expect: not_applicable}
          - {expect: not_applicable}

      - id: pile_load
        title:
          ru: Принятая нагрузка на сваю не меньше наибольшей под жёстким ростверком
          en: The adopted pile load is at least the greatest under a rigid cap
        for: p in piers
        let:
          intact: >-
            worst_circle([a.x for a in p.piles.layout], [a.y for a in p.piles.layout], 0 m, p.load, p.moment_x,
            p.moment_y, p.load, 0, 0, 0)
        when: given(p.piles.layout) and p.rigid_cap
        require: intact.supported and p.pile_load >= intact.load
        base: *pier
        examples:
          - {expect: pass, limit: 1000 kN}
          - {set: {'piers[0].moment_x': 24, 'piers[0].moment_y': -48}, expect: fail, limit: 1003 kN,
             why: 1000 + (24 + 48) × 4 / 96}
          - {set: {'piers[0].piles.layout': [{x: 0, y: 0}, {x: 4, y: 0}], 'piers[0].moment_x': 1}, expect: fail}
          - &flexible {set: {'piers[0].rigid_cap': false}, expect: not_applicable}

      - id: beside_sinkhole
        title:
          ru: Свая рядом с провалом несёт хотя бы нагрузку, действовавшую до него
          en: A pile beside the sinkhole carries at least the load that it had before
        for: p in piers
        when: p.bearing == 'friction' and collapses(p)
        require: factored_load(p.pile_load) <= allowed_pile_load(p.piles.capacity)
        note:
          ru: Это необходимая, но не достаточная часть условия (5.7); нагрузка от выключенных свай сюда не входит.
          en: This part of (5.7) is necessary but not sufficient; it leaves out the load from the lost piles.
        base: *pier
        examples:
          - {set: {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 1400}, expect: pass, limit: 1000 kN}
          - {set: {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 1399}, expect: fail}
          - {set: {'piers[0].arch_height': 18, 'piers[0].bearing': end}, expect: not_applicable}
          - {expect: not_applicable}

      - id: every_position
        title:
          ru: >-
            При любом положении провала или оседания сваи удерживают ростверк и не перегружены (ростверк принят жёстким)
          en: >-
            Wherever the sinkhole or subsidence lies, the piles hold the cap and none is overloaded (the cap is taken as
            rigid)
        for: p in piers
        let:
          w: worst_place(p)
        when: p.bearing == 'friction' and p.rigid_cap
        require: w.supported and factored_load(w.load) <= allowed_pile_load(w.capacity)
        show:
          diameter:
            title: {ru: Диаметр провала или зоны оседания, en: Diameter of the sinkhole or subsidence}
            value: deformation_diameter(p)
          x: {title: {ru: Координата x центра, en: x of the centre}, value: w.x}
          y: {title: {ru: Координата y центра, en: y of the centre}, value: w.y}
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
            value: drag_on_cap(p)
          springs:
            title: {ru: Жёсткости свай в порядке плана, en: Stiffness of each pile in the order of the plan}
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
        base: *pier
        examples:
          - {expect: pass, actual: 871.63793 kN, limit: 1148.9253 kN,
             why: a corner pile keeps 0.78146 of its stiffness; three equations of equilibrium}
          - {set: {'piers[0].piles.spacing': null, 'soils[0].cohesion': null}, expect: pass, actual: 871.63793 kN}
          - {set: {'soils[0].cohesion': null}, expect: missing, why: the middle pile is confined}
          - {set: {'soils[0].cohesion': null, 'piers[0].piles.spacing': 2.66}, expect: pass,
             why: no neighbour is within 1.5 spacings}
          - set:
              {'soils[0].cohesion': null, 'piers[0].piles.spacing': 2,
               'piers[0].piles.layout': [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 3}, {x: -3, y: 0}, {x: 0, y: -3}]}
            expect: missing
          - {set: {'piers[0].piles.capacity': 1400}, expect: fail, actual: 1072.1271 kN, limit: 1000 kN,
             why: the pile next to the softened corner}
          - {set: {'piers[0].moment_x': 2400, 'piers[0].moment_y': 4800, 'piers[0].pile_capacity_over_cavity': 1500},
             expect: fail, actual: 1131.2953 kN}
          - {set: {'piers[0].arch_height': 7}, expect: fail, actual: 1073.1263 kN, limit: 825.79007 kN}
          - {set: {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 3900, karst_design.sinkhole_diameter: 1},
             expect: pass, actual: 2730.4424 kN, why: 1500 + (π × 656 + 400) / 2}
          - set:
              {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 4214, 'piers[0].piles.shape': square,
               'piers[0].piles.weight': 396}
            expect: pass
            actual: 3010 kN
            why: 1500 + (4 × 656 + 396) / 2
          - {set: {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 3900, structure.importance_factor: 1.1},
             expect: fail, actual: 3003.4866 kN}
          - {set: {'piers[0].arch_height': 18, karst_design.sinkhole_diameter: 4}, expect: fail, actual: 4955.2969 kN,
             why: a corner pile and its neighbour are lost}
          - {set: {'piers[0].arch_height': 18, karst_design.sinkhole_diameter: 12, 'piers[0].piles.capacity': 200000},
             expect: fail, why: every pile is lost}
          - {set: {'piers[0].piles.layout[1].y': 0}, expect: manual, why: a pile is listed twice}
          - {set: {'piers[0].piles.layout': null}, expect: missing}
          - {set: {'piers[0].piles.layout': []}, expect: missing}
          - *flexible
          - *end

      - id: uplift
        title:
          ru: >-
            Выдёргивание свай при любом положении провала или оседания не больше допускаемого (ростверк принят жёстким)
          en: >-
            Wherever the sinkhole or subsidence lies, no pile is pulled beyond what is allowed (the cap is taken as
            rigid)
        for: p in piers
        let:
          w: worst_place(p)
        when: p.bearing == 'friction' and p.rigid_cap and w.supported and w.least_load < 0
        require: -w.least_load <= p.piles.allowed_uplift
        note:
          ru: Выдёргивание в диссертации не рассмотрено, но без него найденное распределение нагрузок невозможно.
          en: The thesis does not treat uplift, but the loads found here depend on the pulled piles holding.
        base: *pier
        examples:
          - {set: {'piers[0].arch_height': 18}, expect: missing}
          - {set: {'piers[0].arch_height': 18, 'piers[0].piles.allowed_uplift': 384}, expect: fail,
             actual: 384.35391 kN, why: 0.4 × 2460.885 − 600}
          - set:
              {'piers[0].arch_height': 18, 'piers[0].piles.shape': square, 'piers[0].piles.weight': 376,
               'piers[0].piles.allowed_uplift': 600}
            expect: pass
            why: 0.4 × 3000 − 600
          - set:
              {'piers[0].arch_height': 18, 'piers[0].piles.shape': square, 'piers[0].piles.weight': 376,
               'piers[0].load': 18000}
            expect: not_applicable
            why: 0.4 × 3000 − 1200 = 0
          - {expect: not_applicable}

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
            value: deformation_diameter(p)
          drag:
            title: {ru: Дополнительная нагрузка от каждой сваи в круге, en: Added load from each pile in the circle}
            value: drag_on_cap(p)
          reduced:
            title: {ru: Жёсткость каждой сваи в круге, en: Stiffness of each pile in the circle}
            value: reduced_stiffness(p)
        base: *pier
        examples:
          - set: {'piers[0].rigid_cap': false, 'piers[0].arch_height': 18}
            expect: manual
            shown: {diameter: 3 m, drag: 2460.8848 kN, reduced: 0 kN/m}
            why: π × 656 + 400
          - {expect: not_applicable}

      - id: end_bearing
        title:
          ru: Свая-стойка несёт свою нагрузку вместе с отрицательным трением
          en: An end-bearing pile carries its load and the negative friction
        for: p in piers
        when: p.bearing == 'end'
        require: design_load(p.pile_load, modelled_extra_load(p)) <= allowed_pile_load(p.piles.capacity)
        note:
          ru: >-
            Дополнительная нагрузка берётся только из численной модели. Расчёт по СП 24.13330 представлен условием (5.7)
            с коэффициентом 1,4.
          en: >-
            The added load comes only from a numerical model. Condition (5.7), with its factor of 1.4, stands for the
            check to SP 24.13330.
        base:
          piers:
            - {id: P1, bearing: end, pile_load: 1000, piles: {shape: square, diameter: 0.5, capacity: 1680},
               shaft_shear: [{thickness: 4, before: 5, after: -20}]}
        examples:
          - {expect: pass, actual: 1200 kN, limit: 1200 kN, why: 1000 + 2 × 25 × 4}
          - {set: {'piers[0].pile_load': 1001}, expect: fail}
          - {set: {'piers[0].shaft_shear': []}, expect: missing}
          - {set: {'piers[0].bearing': friction}, expect: not_applicable}

      - id: end_bearing_socket
        when: any(p.bearing == 'end' for p in piers)
        manual:
          ru: >-
            Проходят ли сваи-стойки карстующиеся породы насквозь с заделкой в монолитную скалу, и проверена ли прочность
            их ствола с отрицательным трением?
          en: >-
            Do the end-bearing piles pass right through the karstic rock into sound rock, and is the strength of their
            shafts checked with the negative friction?
        examples:
          - {set: {piers: [{bearing: end}, {bearing: friction}]}, expect: manual}
          - {set: {piers: [{bearing: friction}]}, expect: not_applicable}

      - id: fitted_range
        for: p in piers
        let:
          B: design_cavity()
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
        base:
          piers: [{bearing: friction, tip_to_karst: 6, clay_thickness: 30, arch_height: 2}]
        examples:
          - {expect: not_applicable}
          - {set: {structure.service_life: 74}, expect: manual}
          - {set: {'piers[0].tip_to_karst': 5.9}, expect: manual}
          - {set: {'piers[0].tip_to_karst': 1}, expect: not_applicable}
          - {set: {karst_design.cavity_width: 6}, expect: manual}
          - {set: {'piers[0].tip_to_karst': 22, karst_design.cavity_width: 10}, expect: not_applicable}
          - {set: {'piers[0].tip_to_karst': 22, karst_design.cavity_width: 10.1}, expect: manual}
          - {set: {'piers[0].tip_to_karst': 22.1}, expect: manual}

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
        examples:
          - {set: {piers: [{bearing: end}, {bearing: friction}]}, expect: manual}
          - {set: {piers: [{bearing: end}]}, expect: not_applicable}
