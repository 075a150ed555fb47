topics:
  pier:
    title: {ru: Расчёт свайного фундамента опоры моста при карстовых деформациях, en: A bridge pier's piles over karst}
    purpose:
      ru: >-
        Определяются дополнительная нагрузка на сваю, её несущая способность и осадка опоры после образования карстовой
        полости. Высота свода обрушения и осадка до образования полости берутся из проекта.
      en: >-
        The added load on a pile, its capacity and the pier's settlement are found for a cavity that has formed. The
        height of the collapsed arch and the settlement before the cavity come from the design.
    for: p in piers
    calculations:
      cavity:
        title: {ru: Расчётный диаметр карстовой полости, en: Design diameter of the cavity}
        symbol: B
        reference: разд. 5.1
        when: p.bearing == 'friction'
        value: design_cavity()
        drawn: cavity
      added_load:
        title: {ru: Дополнительная нагрузка на сваю, en: Added load on a pile}
        symbol: P_1
        reference: разд. 5.1
        about:
          ru: >-
            Свод обрушения остаётся в слое глин, и грунт над ним оседает. Формула зависит от того, лежит ли вершина
            свода ниже или выше концов свай.
          en: >-
            The arch stays within the clay, and the soil above it subsides. The formula depends on whether its crown is
            below or above the tips of the piles.
        limits:
          ru: Формулы получены для полостей от 3 до 10 м; при своде ниже свай — для расстояния до пород от 6 до 22 м.
          en: The formulas were fitted to cavities of 3 to 10 m, and for an arch below the piles to 6 to 22 m of soil under them.
        when: subsides(p)
        value: extra_load(p, p.pile_load)
      capacity:
        title: {ru: Несущая способность крайней сваи над полостью, en: Capacity of an edge pile over the cavity}
        symbol: F_d
        reference: разд. 5.1
        about:
          ru: Учитывается только трение по верхней части ствола. Значение, указанное в проекте, имеет приоритет и сверяется с разрезом.
          en: Only the friction on the upper shaft counts. A value that the design states is used, and held against the section.
        when: subsides(p)
        value: edge_capacity(p)
      by_section:
        title: {ru: Несущая способность той же сваи по разрезу, en: Capacity of that pile from the section}
        symbol: {ru: "F_d,р", en: "F_d,s"}
        reference: разд. 5.1
        optional: true
        when: subsides(p) and given(p.pile_capacity_over_cavity) and ground_is_logged(p)
        value: computed_capacity(p)
      design_load:
        title: {ru: Расчётная нагрузка на сваю над полостью, en: Design load on a pile over the cavity}
        symbol: N
        reference: разд. 5.1
        when: subsides(p)
        value: design_load(p.pile_load, extra_load(p, p.pile_load))
      allowed_load:
        title: {ru: Допускаемая нагрузка на сваю, en: Allowed load on a pile}
        symbol: {ru: N_доп, en: N_allow}
        reference: разд. 5.1
        when: subsides(p)
        value: allowed_pile_load(edge_capacity(p))
      settlement:
        title: {ru: Полная осадка опоры, en: Full settlement of the pier}
        symbol: S_1
        reference: разд. 5.1
        when: subsides(p)
        value: settlement_over_cavity(p)
      stiffness:
        title: {ru: Жёсткость сваи в зоне оседания, en: Stiffness of a pile where the soil subsides}
        symbol: K_1
        reference: разд. 5.1
        when: subsides(p)
        columns:
          - title: {ru: Жёсткость до образования полости, en: Stiffness before the cavity}
            symbol: K
            value: intact_stiffness(p)
        value: reduced_stiffness(p)
      sinkhole:
        title: {ru: Диаметр провала, en: Diameter of the sinkhole}
        symbol: D
        reference: разд. 5.1
        when: &collapses p.bearing == 'friction' and collapses(p)
        value: deformation_diameter(p)
        drawn: sinkhole
      drag:
        title: {ru: Нагрузка на ростверк от сваи в провале, en: Load on the cap from a pile in the sinkhole}
        symbol: P_1
        reference: разд. 5.1
        about:
          ru: Свод обрушения выходит из слоя глин. Сваи в провале выключаются и тянут ростверк своим весом и трением.
          en: The arch breaks out of the clay. The piles in the sinkhole drop out, and pull the cap by weight and friction.
        when: *collapses
        value: drag_on_cap(p)
      downdrag:
        title: {ru: Отрицательное трение по свае-стойке, en: Downdrag on an end-bearing pile}
        symbol: P_1
        reference: разд. 5.1
        limits:
          ru: Касательные напряжения по стволу берутся из численной модели проекта.
          en: The shear stresses along the shaft come from the design's numerical model.
        when: p.bearing == 'end'
        value: modelled_extra_load(p)
    checks:
      - {check: 5.1/capacity}
      - {check: 5.1/inner_capacity, working: true}
      - {check: 5.1/declared_capacity}
      - {check: 5.1/reduced_capacity}
      - {check: 5.1/section, when: given(p.piles.tip_depth)}
      - {check: 5.1/settlement, when: given(p.settlement_limit)}
      - {check: 5.1/analysed_settlement, when: given(p.settlement_after)}
      - {check: 5.1/beside_sinkhole, working: true}
      - {check: 5.1/end_bearing, working: true}
      - {check: 5.1/pile_load, when: given(p.piles.layout)}
      - {check: 5.1/every_position, when: given(p.piles.layout)}
      - {check: 5.1/uplift, when: given(p.piles.layout)}
      - {check: 5.1/fitted_range}
    optional:
      - site.karst.initial_cavity
      - karst_design.cavity_width
      - piers[].borehole
      - piers[].pile_capacity_over_cavity
      - piers[].settlement_limit
      - piers[].piles.layout
      - soils[].side_friction
      - site.elevation
      - boreholes[].elevation
