formulas:
  design_water_pressure:
    source: {ru: '(8.1), таблица Ж.1', en: '(8.1), table Ж.1'}
    title: {ru: Расчётное давление воды снизу, en: Design water pressure from below}
    symbol: u_d
    parameters:
      head: {symbol: h_w, unit: m, title: {ru: напор над рассматриваемой плоскостью, en: head above the plane}}
    value: 1.1 * 10 kN/m3 * max(head, 0 m)
    unit: kPa
    note:
      ru: В (8.9) входит расчётное воздействие, поэтому к давлению воды (10 кН/м³) введён γf = 1,1 по таблице Ж.1.
      en: (8.9) takes the design action, so the pressure of water (10 kN/m3) has γf = 1.1 from table Ж.1.

  design_uplift_force:
    source: (8.9)
    title: {ru: Расчётная сила всплытия с γn, en: Design uplift with γn}
    symbol: 'V_dst,d'
    parameters:
      head: {symbol: h_w, unit: m, title: {ru: напор над низом днища, en: head above the underside of the base}}
      A: {unit: m2, above: 0, title: {ru: площадь днища, en: area of the base}}
      V:
        symbol: {ru: V_доп, en: V_ad}
        unit: kN
        min: 0
        title: {ru: прочие расчётные силы вверх, en: other design upward forces}
      gamma_n: {above: 0, title: {ru: коэффициент по ответственности, en: importance factor}}
    value: gamma_n * (design_water_pressure(head) * A + V)
    unit: kN

  design_holding_force:
    source: (8.9)
    title: {ru: Расчётная удерживающая сила, en: Design holding force}
    symbol: 'G_stb,d'
    parameters:
      Gc: {symbol: 'G_stb,c', unit: kN, min: 0, title: {ru: постоянная нагрузка, en: permanent load}}
      gamma_f1: {above: 0, title: {ru: коэффициент надёжности к постоянной нагрузке, en: factor on the permanent load}}
      Gt: {symbol: 'G_stb,t', unit: kN, min: 0, title: {ru: длительная нагрузка, en: long-term load}}
      gamma_f2: {above: 0, title: {ru: коэффициент надёжности к длительной нагрузке, en: factor on the long-term load}}
      R: {symbol: R_stb, unit: kN, min: 0, title: {ru: сопротивление всплытию, en: resistance to uplift}}
      gamma_R:
        above: 0
        title: {ru: коэффициент надёжности к сопротивлению всплытию, en: factor on the resistance to uplift}
    value: gamma_f1 * Gc + (gamma_f2 * Gt if Gt > 0 else 0 kN) + (R / gamma_R if R > 0 else 0 kN)
    unit: kN

  water_presses_on_base:
    title: {ru: Уровень подземных вод выше низа днища, en: Groundwater stands above the underside of the base}
    value: >-
      any(a.highest_level_depth < structure.base_depth and not mgsn207.aquifer_is_sealed_off(a) for a in site.aquifers)
      or sp499.unlisted_water_above(structure.base_depth)

  uplift_water_depth:
    title: {ru: Глубина уровня воды в расчёте на всплытие, en: Depth of the water level for uplift}
    symbol: {ru: 'z_w,расч', en: 'z_w,d'}
    let:
      drained:
        title: {ru: уровень воды понижен дренажом до указанной глубины, en: drains lower the water to a stated depth}
        value: given(structure.drained_level_depth) and count(drains) > 0
    valid:
      - holds: not drained or any(d.depth >= structure.drained_level_depth for d in drains)
        otherwise:
          ru: Пониженный уровень задан глубже всех дренажей. Проверьте, достижим ли он.
          en: The drained level is deeper than every drain. Check that it can be reached.
    value: structure.drained_level_depth if drained else min(mgsn207.basement_water_depths())
    unit: m

  heave_pore_pressure:
    source: (8.10а)
    title: {ru: Расчётное поровое давление, en: Design pore pressure}
    symbol: 'u_dst,d'
    parameters:
      u: {unit: kPa, min: 0, title: {ru: нормативное поровое давление, en: characteristic pore pressure}}
      permanent: {type: boolean, title: {ru: воздействие постоянное, en: the action is permanent}}
    value: heave_load_factor('permanent' if permanent else 'short') * u
    unit: kPa

  heave_seepage_force:
    source: (8.10б)
    title: {ru: Расчётная фильтрационная сила на 1 м³ грунта, en: Design seepage force on 1 m3 of soil}
    symbol: 'S_dst,d'
    parameters:
      i: {min: 0, title: {ru: градиент напора, en: hydraulic gradient}}
      permanent: {type: boolean, title: {ru: воздействие постоянное, en: the action is permanent}}
    value: heave_load_factor('permanent' if permanent else 'short') * 10 kN/m3 * i
    unit: kN/m3

tables:
  heave_load_factor:
    source: {ru: таблица 8.2, en: table 8.2}
    title: {ru: Коэффициент γf в расчёте на гидравлическое разрушение, en: Factor γf against hydraulic heave}
    symbol: γ_f
    arguments:
      action:
        title: {ru: воздействие, en: action}
        choices:
          permanent: {ru: постоянное дестабилизирующее, en: permanent and destabilising}
          holding: {ru: постоянное удерживающее, en: permanent and stabilising}
          short: {ru: кратковременное дестабилизирующее, en: short-term and destabilising}
    result: {}
    rows:
      - [permanent, 1.35]
      - [holding, 0.9]
      - [short, 1.5]

clauses:
  - clause: 8.6.5
    title: {ru: Всплытие (UPL), en: Uplift (UPL)}
    checks:
      - id: uplift
        title:
          ru: В эксплуатации сила всплытия не выше удерживающей
          en: 'In service, uplift does not exceed the holding force'
        let:
          V:
            title: {ru: расчётная сила всплытия, en: design uplift force}
            symbol: 'V_dst,d'
            value: >-
              design_uplift_force(structure.base_depth - uplift_water_depth(), structure.base_area, uplift.other_force,
              structure.importance_factor)
          G:
            title: {ru: расчётная удерживающая сила, en: design holding force}
            symbol: 'G_stb,d'
            value: >-
              design_holding_force(structure.holding_weight, uplift.weight_factor, uplift.long_term_load,
              uplift.long_term_factor, uplift.resistance, uplift.resistance_factor)
        when: water_presses_on_base()
        valid:
          - holds: >-
              V > G or structure.importance_factor >= 1.1 or V / structure.importance_factor * least_importance_factor()
              <= G
            otherwise:
              ru: >-
                Условие выполняется только из-за того, что коэффициент γn ниже обычного для этого уровня ответственности
                (1,1 для повышенного, 1,0 для нормального, 0,8 для пониженного). Сверьте его с ГОСТ Р 54257.
              en: >-
                The condition holds only because γn is lower than usual for this level of responsibility (1.1 for high,
                1.0 for normal, 0.8 for low). Check it against GOST R 54257.
        require: V <= G
        action:
          ru: увеличить удерживающий вес, заанкерить сооружение или понизить уровень воды и повторить расчёт на всплытие
          en: add holding weight, anchor the structure or lower the water, and repeat the uplift calculation
        note:
          ru: >-
            Взят наивысший прогнозный уровень, а при постоянном дренаже — заданный пониженный. Давление воды умножено на
            1,1 по таблице Ж.1. Вес сооружения нормативный, с грунтом и водой над ним, без вычета взвешивания. Напорный
            горизонт не в счёт, только если его кровля задана и лежит ниже всех работ.
          en: >-
            The highest forecast level is used, or with permanent drains the drained level if given. Water pressure is
            multiplied by 1.1 from table Ж.1. The structure’s weight is characteristic, includes soil and water above
            it, and is not buoyant. A confined aquifer is left out only if its roof is given and lies below all the
            works.
      - id: construction
        title:
          ru: На стадиях строительства сила всплытия не выше удерживающей
          en: At each stage of construction, uplift does not exceed the holding force
        for: t in uplift.stages
        let:
          V:
            title: {ru: расчётная сила всплытия на стадии строительства, en: design uplift force at the stage}
            symbol: 'V_dst,d'
            value: design_uplift_force(structure.base_depth - t.water_depth, structure.base_area, 0 kN, 1)
          G:
            title: {ru: расчётная удерживающая сила на стадии строительства, en: design holding force at the stage}
            symbol: 'G_stb,d'
            value: >-
              uplift.weight_factor * t.weight + (t.resistance / uplift.resistance_factor if t.resistance > 0 else 0 kN)
        when: water_presses_on_base()
        valid:
          - holds: >-
              V > G or t.water_depth <= min(mgsn207.basement_water_depths()) or count(dewaterings) > 0 or count(drains)
              > 0
            otherwise:
              ru: Уровень на стадии принят ниже наивысшего прогнозного, а водопонижения и дренажа нет. Чем он обоснован?
              en: The stage’s level is below the highest forecast one, with no dewatering or drains. What justifies it?
        require: V <= G
        action:
          ru: увеличить удерживающий вес, заанкерить сооружение или понизить уровень воды и повторить расчёт на всплытие
          en: add holding weight, anchor the structure or lower the water, and repeat the uplift calculation
        note:
          ru: >-
            Ситуация кратковременная, γn = 1. Давление воды умножено на 1,1 по таблице Ж.1. Прочие силы, направленные
            вверх, на стадиях не учитываются; если они есть, вычтите их из веса.
          en: >-
            The situation is short-term, so γn = 1. Water pressure is multiplied by 1.1 from table Ж.1. Other upward
            forces are not counted at the stages; take any off the weight.
      - id: pit_base
        title:
          ru: Напорные воды не поднимают слой грунта под дном котлована
          en: Confined water does not lift the soil under the pit
        for: e in excavations for a in site.aquifers
        let:
          level:
            title:
              ru: глубина пьезометрического уровня с учётом водопонижения
              en: depth of the piezometric level, allowing for relief
            symbol: {ru: 'z_w,расч', en: 'z_w,d'}
            value: >-
              a.relieved_level_depth if given(a.relieved_level_depth) and count(dewaterings) > 0 else
              sp499.highest_level_of(a)
          u:
            title:
              ru: расчётное давление воды на кровлю напорного горизонта
              en: design water pressure at the roof of the confined aquifer
            symbol: u_d
            value: design_water_pressure(a.roof_depth - level)
          G:
            title:
              ru: расчётное давление от веса грунта между дном котлована и кровлей горизонта
              en: design pressure of the soil between the pit's bottom and the aquifer's roof
            symbol: 'σ_stb,d'
            value: >-
              min(uplift.weight_factor, 0.9) * min(sum(s.thickness * s.soil.unit_weight for s in sp499.layers_between(b,
              e.depth, a.roof_depth)) for b in boreholes if sp499.drilled_to(b) >= a.roof_depth)
        when: sp499.highest_level_of(a) < e.depth and (a.confined or given(a.roof_depth)) and a.roof_depth > e.depth
        require: u <= G or u <= G + e.base_resistance / uplift.resistance_factor
        action:
          ru: снизить напор подземных вод или пригрузить дно котлована и повторить расчёт
          en: relieve the water pressure or surcharge the floor of the pit, and repeat the calculation
        note:
          ru: >-
            Вес грунта от дна до кровли горизонта взят по худшей из скважин, дошедших до кровли; γf1 не выше 0,9,
            давление воды умножено на 1,1 (таблица Ж.1), γn = 1. Трение и анкеры запрашиваются, только если веса мало.
          en: >-
            The soil from the pit’s base to the aquifer’s roof is weighed in the worst borehole that reaches the roof.
            γf1 is at most 0.9, water pressure is multiplied by 1.1 (table Ж.1), and γn = 1. Friction and anchors are
            asked for only if weight is not enough.

  - clause: 8.6.6
    title: {ru: Гидравлическое разрушение (HYD), en: Hydraulic heave (HYD)}
    checks:
      - id: heave
        title:
          ru: Расчётное поровое давление не выше удерживающего напряжения
          en: Design pore pressure does not exceed the holding stress
        for: e in excavations
        when: (given(e.heave) or water_rises_into_pit(e)) and e.heave.method == 'stresses'
        require: >-
          heave_pore_pressure(e.heave.pore_pressure, e.heave.permanent) <= heave_load_factor('holding') *
          e.heave.total_stress
        action:
          ru: снизить напор подземных вод или пригрузить дно котлована и повторить расчёт
          en: relieve the water pressure or surcharge the floor of the pit, and repeat the calculation
        note:
          ru: >-
            Достаточно одного из двух критериев; его выбирает проект. Длительных воздействий в таблице 8.2 нет, для них
            взят больший коэффициент.
          en: >-
            Either criterion suffices, and the project chooses. Table 8.2 has no row for long-term actions, so they take
            the larger factor.
      - id: heave_forces
        title:
          ru: Расчётная фильтрационная сила не выше веса взвешенного грунта
          en: The design seepage force does not exceed the soil’s buoyant weight
        for: e in excavations
        when: (given(e.heave) or water_rises_into_pit(e)) and e.heave.method == 'forces'
        require: >-
          heave_seepage_force(e.heave.gradient, e.heave.permanent) <= heave_load_factor('holding') *
          e.heave.buoyant_unit_weight
        action:
          ru: снизить напор подземных вод или пригрузить дно котлована и повторить расчёт
          en: relieve the water pressure or surcharge the floor of the pit, and repeat the calculation
        note:
          ru: >-
            Достаточно одного из двух критериев; его выбирает проект. Длительных воздействий в таблице 8.2 нет, для них
            взят больший коэффициент. Обе силы отнесены к объёму столба.
          en: >-
            Either criterion suffices, and the project chooses. Table 8.2 has no row for long-term actions, so they take
            the larger factor. Both forces are per unit volume of the column.
