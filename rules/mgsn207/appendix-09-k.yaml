# Appendix К: a group of long piles, fixed in their cap, under horizontal load.
tables:
  shaft_strength_factor_clay:
    source: приложение К, табл. 1
    title: {ru: Коэффициент прочности ствола сваи в связном грунте, en: Shaft strength factor in cohesive soil}
    symbol: β_c
    arguments:
      head: &head
        choices: {fixed: заделанная, free: свободная}
        title: {ru: голова сваи, en: the pile's head}
      m: {symbol: m_c, interpolate: true, title: {ru: показатель по формуле (4), en: the index of formula (4)}}
    result: {}
    columns: [2, 4, 10, 20, 40, 100, 200]
    rows:
      - [fixed, 5.1, 7.9, 12.7, 20.7, 32.4, 51.3, 77.1]
      - [free, 4.1, 5.9, 8.9, 13.9, 21.2, 34.7, 55.6]
    note: &linear
      ru: О промежуточных значениях нормы молчат. Принята линейная интерполяция.
      en: The code is silent on values in between. They are interpolated linearly.

  pile_interaction_factor:
    source: приложение К, табл. 2
    title: {ru: Коэффициент взаимодействия свай, en: Interaction factor of the piles}
    symbol: {ru: K_вв, en: K_int}
    arguments:
      n: {interpolate: true, title: {ru: число свай, en: number of piles}}
      a_d: {symbol: a/d, interpolate: true, title: {ru: отношение шага свай к диаметру, en: spacing over diameter}}
    result: {}
    columns: [3, 4, 5, 6]
    rows:
      - [4, 0.68, 0.71, 0.80, 0.86]
      - [9, 0.59, 0.62, 0.71, 0.78]
      - [16, 0.47, 0.57, 0.65, 0.74]
      - [20, 0.45, 0.55, 0.64, 0.73]
    note: *linear

  shaft_strength_factor_sand:
    source: приложение К, табл. 3
    title: {ru: Коэффициент прочности ствола сваи в несвязном грунте, en: Shaft strength factor in cohesionless soil}
    symbol: β_n
    arguments:
      head: *head
      m: {symbol: m_n, interpolate: true, title: {ru: показатель по формуле (8), en: the index of formula (8)}}
    result: {}
    columns: [2, 4, 10, 20, 40, 100, 200, 400]
    rows:
      - [fixed, 3.3, 4.2, 6.5, 9.1, 13.5, 23.6, 36.5, 56.9]
      - [free, 1.6, 2.5, 4.8, 7.4, 11.8, 21.9, 34.8, 55.2]
    note: *linear

  undrained_strength_factor:
    source: приложение К, табл. 4
    title: {ru: Поправочный коэффициент к недренированной прочности, en: Correction to the undrained strength}
    symbol: k_c
    arguments:
      c: {symbol: c_I, unit: kPa, interpolate: true, title: {ru: удельное сцепление, en: cohesion}}
    result: {}
    rows:
      - [20, 1.2]
      - [25, 1.4]
      - [30, 1.9]
      - [35, 2.2]
      - [40, 2.5]
    note: *linear

  head_displacement_factor:
    source: приложение К, пп. 3 и 5
    title: {ru: Коэффициент перемещения головы сваи, en: Displacement factor of a pile's head}
    symbol: I_u
    arguments:
      head: *head
      stiffness_ratio:
        symbol: E_p/E_s
        interpolate: true
        title: {ru: отношение модулей сваи и грунта, en: modulus of the pile over that of the soil}
    result: {}
    columns: [100, 1000, 10000]
    rows:
      - [fixed, 0.35, 0.23, 0.14]
      - [free, 0.50, 0.35, 0.24]
    note: *linear

formulas:
  lateral_capacity_clay:
    source: приложение К, (3), (4)
    title:
      ru: Несущая способность сваи на горизонтальную нагрузку в связном грунте
      en: Horizontal capacity of a pile in cohesive soil
    symbol: H
    parameters:
      cu:
        symbol: c_u
        unit: kPa
        above: 0
        title: {ru: сопротивление недренированному сдвигу, en: undrained shear strength}
      d: &d {unit: m, above: 0, title: {ru: диаметр или сторона сваи, en: diameter or side of the pile}}
      M: &M
        symbol: M_p
        unit: kN*m
        above: 0
        title: {ru: 'момент, воспринимаемый стволом', en: bending strength of the shaft}
      head: *head
    let:
      mc:
        title: {ru: безразмерный показатель прочности ствола, en: dimensionless index of the shaft's strength}
        symbol: m_c
        value: M / (cu * d^3)
    value: cu * d^2 * shaft_strength_factor_clay(head, mc)
    unit: kN

  fixed_head_displacement:
    source: приложение К, (5)
    title: {ru: Перемещение головы одиночной заделанной сваи, en: Displacement of a single pile with a fixed head}
    symbol: u_k
    parameters:
      H: &H {unit: kN, min: 0, title: {ru: горизонтальная нагрузка на сваю, en: horizontal load on a pile}}
      Ep: &Ep {symbol: E_p, unit: MPa, above: 0, title: {ru: модуль упругости сваи, en: modulus of the pile}}
      Es: &Es
        symbol: E_s
        unit: MPa
        above: 0
        title: {ru: средний модуль деформации грунта до глубины 10d, en: mean modulus of the soil to a depth of 10 d}
      d: *d
    value: head_displacement_factor('fixed', Ep / Es) * H / (Es * d)
    unit: mm

  lateral_group_resistance:
    source: приложение К, (6)
    title: {ru: Расчётное сопротивление куста горизонтальной нагрузке, en: Horizontal resistance of the group}
    symbol: H_k
    parameters:
      H: {unit: kN, above: 0, title: {ru: несущая способность одной сваи, en: horizontal capacity of one pile}}
      n: &n {type: integer, title: {ru: число свай, en: number of piles}}
      a_d: &a_d {symbol: a/d, title: {ru: отношение шага свай к диаметру, en: spacing over diameter}}
    value: H * n * pile_interaction_factor(n, a_d)
    unit: kN

  lateral_capacity_sand:
    source: приложение К, (7), (8)
    title:
      ru: Несущая способность сваи на горизонтальную нагрузку в несвязном грунте
      en: Horizontal capacity of a pile in cohesionless soil
    symbol: H
    parameters:
      gamma:
        unit: kN/m3
        above: 0
        title: {ru: удельный вес грунта с учётом взвешивания, en: 'unit weight, buoyant below water'}
      phi: &phi {unit: deg, above: 0, title: {ru: угол внутреннего трения, en: friction angle}}
      d: *d
      M: *M
      head: *head
    let:
      kp:
        title: {ru: коэффициент пассивного давления грунта, en: coefficient of passive earth pressure}
        symbol: k_p
        value: (1 + sin(phi)) / (1 - sin(phi))
      mn:
        title: {ru: безразмерный показатель прочности ствола, en: dimensionless index of the shaft's strength}
        symbol: m_n
        value: M / (kp^2 * gamma * d^4)
    value: kp^2 * gamma * d^3 * shaft_strength_factor_sand(head, mn)
    unit: kN

  lateral_group_displacement:
    source: приложение К, (9)
    title:
      ru: Горизонтальное перемещение группы заделанных свай
      en: Horizontal displacement of a group of fixed piles
    symbol: Δ_x
    parameters: {H: *H, n: *n, a_d: *a_d, Ep: *Ep, Es: *Es, d: *d}
    value: lateral_group_factor(n, a_d) * H * free_head_compliance(Ep, Es, d)
    unit: mm

  lateral_group_factor:
    source: приложение К, (10)
    title: {ru: Коэффициент перемещения группы свай, en: Displacement ratio of a pile group}
    symbol: R_F
    parameters: {n: *n, a_d: *a_d}
    value: 1 / pile_interaction_factor(n, a_d)

  free_head_compliance:
    source: приложение К, (11)
    title:
      ru: Перемещение сваи со свободной головой от единичной силы
      en: Displacement of a free-headed pile under a unit force
    symbol: ρ_h1
    parameters: {Ep: *Ep, Es: *Es, d: *d}
    value: head_displacement_factor('free', Ep / Es) / (Es * d)
    unit: m/kN

  undrained_strength:
    source: приложение К, (12), табл. 4
    title:
      ru: Недренированная прочность по характеристикам дренированного сдвига
      en: Undrained strength from the drained shear parameters
    symbol: c_u
    parameters:
      c: {symbol: c_I, unit: kPa, title: {ru: удельное сцепление, en: cohesion}}
      phi: {symbol: φ_I, unit: deg, above: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    value: c * cot(phi) / (cot(phi) + phi / 1 rad - pi / 2) * undrained_strength_factor(c)
    unit: kPa
    note:
      ru: Отдельно стоящий в знаменателе угол взят в радианах.
      en: The angle that stands alone in the divisor is in radians.

  undrained_strength_for_piles_from_cone:
    source: приложение К, (13)
    title:
      ru: Недренированная прочность по зондированию для расчёта свай
      en: Undrained strength from cone resistance for piles
    symbol: c_u
    parameters:
      qc: {symbol: q_c, unit: MPa, above: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
    value: qc / 20
    unit: kPa
    note:
      ru: В приложении Б делитель равен 15. Каждое приложение применяется со своим значением.
      en: Appendix Б divides by 15. Each appendix uses its own value.

  soil_strength_against_piles:
    source: приложение К, п. 6
    title: {ru: Недренированная прочность грунта, en: Undrained strength of the soil}
    symbol: 'c_u,i'
    parameters:
      soil: {item: soils}
    let:
      from_shear:
        title:
          ru: недренированная прочность по характеристикам сдвига
          en: undrained strength from the shear parameters
        symbol: {ru: 'c_u,с', en: 'c_u,s'}
        value: undrained_strength(soil.cohesion, soil.friction_angle)
      from_cone:
        title: {ru: недренированная прочность по зондированию, en: undrained strength from the sounding}
        symbol: {ru: 'c_u,з', en: 'c_u,cpt'}
        value: undrained_strength_for_piles_from_cone(soil.cone_resistance)
      below_table:
        title:
          ru: недренированная прочность не указана, а сцепление меньше 20 кПа
          en: no undrained strength is stated and the cohesion is under 20 kPa
        value: not given(soil.undrained_strength) and given(soil.cohesion) and soil.cohesion < 20 kPa
    valid:
      - holds: >-
          not below_table or given(soil.cone_resistance) and from_cone <= undrained_strength(20 kPa,
          soil.friction_angle)
        otherwise:
          ru: >-
            Сцепление меньше 20 кПа, с которых начинается табл. 4, а зондирования нет или оно даёт больше, чем (12) при
            20 кПа. Нужна измеренная недренированная прочность
          en: >-
            The cohesion is under the 20 kPa at which table 4 starts, and the cone is absent or gives more than (12)
            does at 20 kPa. A measured undrained strength is needed
    value: >-
      soil.undrained_strength if given(soil.undrained_strength)
      else from_shear if not given(soil.cone_resistance)
      else from_cone if given(soil.cohesion) and soil.cohesion > 40 kPa
      else min(from_shear, from_cone) if given(soil.cohesion) and soil.cohesion >= 20 kPa
      else from_cone
    unit: kPa
    note:
      ru: Принимается измеренное значение, а без него — меньшее из тех, что можно получить по формулам (12) и (13).
      en: A measured value is used, or else the lesser of those that formulas (12) and (13) can give.

  buoyant_mean_unit_weight:
    source: приложение К, п. 4
    title: {ru: Средний удельный вес с учётом взвешивания, en: 'Mean unit weight, buoyant below water'}
    symbol: {ru: γ_ср, en: γ_m}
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
      zone:
        title: {ru: слои грунта в расчётной толще, en: soil layers in the design zone}
        value: sp499.layers_between(b, top, bottom)
      water:
        title: {ru: глубина наивысшего уровня воды, en: depth of the highest water level}
        symbol: {ru: 'z_w,расч', en: 'z_w,d'}
        value: >-
          sp499.highest_water_in(b, min([bottom] + [a.highest_level_depth if given(a.highest_level_depth) else
          a.level_depth for a in site.aquifers]))
      submerged:
        title: {ru: суммарная толщина взвешенных водой грунтов, en: total thickness of the submerged soils}
        symbol: {ru: h_взв, en: h_sb}
        value: >-
          sum(s.thickness if given(s.soil.moisture) and s.soil.moisture == 'saturated' else max(0 m, s.bottom -
          max(s.top, sp499.depth_in_borehole(b, water))) for s in zone)
    value: (sum(s.thickness * s.soil.unit_weight for s in zone) - submerged * 10 kN/m3) / (bottom - top)
    unit: kN/m3
    note:
      ru: Вес воды, 10 кН/м³, вычитается в водонасыщенных песках и ниже наивысшего уровня подземных вод.
      en: The weight of water, 10 kN/m3, is taken off in saturated sands and below the highest groundwater level.

  lateral_zone_bottom:
    source: приложение К, пп. 1 и 3
    title: {ru: Низ расчётной толщи при горизонтальной нагрузке, en: Bottom of the zone that resists a horizontal load}
    symbol: {ru: z_н, en: z_b}
    parameters:
      f: {item: foundations}
    valid:
      - holds: f.piles.cap_joint == 'rigid' and f.piles.length > 10 * f.piles.diameter
        otherwise:
          ru: Метод разработан для свай длиннее 10d, жёстко заделанных в ростверк
          en: The method is made for piles over 10 d long and fixed in the cap
      - holds: f.cap_support != 'none'
        otherwise:
          ru: Метод не учитывает свободной длины свай под высоким ростверком или в слабом грунте
          en: The method makes no allowance for the free length of piles under a raised cap or in weak soil
    value: f.depth + 10 * f.piles.diameter
    unit: m
    note:
      ru: Толща 10d отсчитывается от подошвы ростверка.
      en: The zone of 10 d is measured from the base of the cap.

  lateral_capacity_at_borehole:
    source: приложение К, пп. 3 и 4
    title:
      ru: Несущая способность сваи на горизонтальную нагрузку по скважине
      en: Horizontal capacity of a pile at this borehole
    symbol: H
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      bottom:
        title: {ru: глубина низа расчётной толщи, en: depth of the bottom of the design zone}
        symbol: {ru: z_н, en: z_b}
        value: lateral_zone_bottom(f)
      zone:
        title: {ru: слои грунта в расчётной толще, en: soil layers in the design zone}
        value: sp499.layers_between(b, f.depth, bottom)
      cohesive:
        title: {ru: все грунты расчётной толщи связные, en: every soil of the design zone is cohesive}
        value: all(s.soil.type in ['sandy_loam', 'loam', 'clay'] for s in zone)
      cu:
        title: {ru: средняя недренированная прочность толщи, en: mean undrained strength of the zone}
        symbol: c_u
        value: sum(s.thickness * soil_strength_against_piles(s.soil) for s in zone) / (bottom - f.depth)
      phi:
        title: {ru: средний угол внутреннего трения толщи, en: mean friction angle of the zone}
        symbol: {ru: φ_ср, en: φ_m}
        value: sum(s.thickness * s.soil.friction_angle for s in zone) / (bottom - f.depth)
    valid:
      - holds: >-
          cohesive or all(s.soil.type in ['gravel', 'sand_gravelly', 'sand_coarse', 'sand_medium', 'sand_fine',
          'sand_silty'] for s in zone)
        otherwise:
          ru: Метод дан для толщи, сложенной до глубины 10d либо только связными, либо только несвязными грунтами
          en: The method is given for ground that is either all cohesive or all cohesionless to a depth of 10 d
    value: >-
      lateral_capacity_clay(cu, f.piles.diameter, f.piles.moment_capacity, 'fixed') if cohesive else
      lateral_capacity_sand(buoyant_mean_unit_weight(b, f.depth, bottom), phi, f.piles.diameter,
      f.piles.moment_capacity, 'fixed')
    unit: kN

  foundation_lateral_displacement:
    source: приложение К, (9)
    title: {ru: Горизонтальное перемещение фундамента, en: Horizontal displacement of the foundation}
    symbol: Δ_x
    parameters:
      f: {item: foundations}
      Es: *Es
    let:
      H:
        title: {ru: средняя горизонтальная нагрузка на сваю, en: mean horizontal load on a pile}
        symbol: H_av
        value: f.horizontal_load / f.piles.count
    value: >-
      lateral_group_displacement(H, f.piles.count, f.piles.spacing / f.piles.diameter, f.piles.modulus, Es,
      f.piles.diameter)
    unit: mm

  piles_by_group_factors:
    title:
      ru: Сваи рассчитаны на горизонтальную нагрузку по приложению К
      en: The piles are designed for horizontal load by appendix К
    parameters:
      f: {item: foundations}
    value: piles_under_horizontal_load(f) and f.horizontal_method == 'group_factors'

clauses:
  - clause: К
    title: {ru: Расчёт куста свай на горизонтальную нагрузку, en: A pile group under horizontal load}
    checks:
      - id: slenderness
        title: {ru: Метод применён к сваям длиннее 10d, en: The method is applied to piles over 10 d long}
        level: should
        for: f in foundations
        when: piles_by_group_factors(f)
        require: f.piles.length > 10 * f.piles.diameter
        action:
          ru: рассчитать сваи на горизонтальную нагрузку другим методом, применимым в этих условиях
          en: analyse the piles for horizontal load by another method, one that holds in these conditions

      - id: resistance
        title:
          ru: Горизонтальная нагрузка не больше расчётного сопротивления куста
          en: The horizontal load is within the group's resistance
        for: f in foundations
        let:
          H:
            title:
              ru: несущая способность сваи на горизонтальную нагрузку по худшей скважине
              en: lateral capacity of a pile at the worst borehole
            symbol: H_min
            value: min(lateral_capacity_at_borehole(f, b) for b in boreholes_down_to(lateral_zone_bottom(f)))
        when: piles_by_group_factors(f)
        require: f.horizontal_load <= lateral_group_resistance(H, f.piles.count, f.piles.spacing / f.piles.diameter)
        action:
          ru: увеличить число или сечение свай и повторить расчёт на горизонтальную нагрузку
          en: use more or larger piles, and repeat the analysis for horizontal load
        note:
          ru: >-
            Условие (1); из него следует и то, что средняя нагрузка на сваю меньше её несущей способности. Приложение
            обязательно лишь для проекта, рассчитанного по нему. Свойства грунтов считаются расчётными и осредняются по
            толщине. Решает худшая из скважин, прошедших всю толщу.
          en: >-
            Condition (1), which also keeps the mean load on a pile below its capacity. The appendix binds only a design
            that uses it. The soils' properties are taken as design values and averaged by thickness. The worst of the
            boreholes that pass through the whole zone governs.

      - id: displacement
        title:
          ru: Горизонтальное перемещение куста не больше предельного
          en: The group's horizontal displacement is within the limit
        for: f in foundations
        let:
          Es:
            title:
              ru: средний модуль деформации расчётной толщи по худшей скважине
              en: mean modulus of the design zone at the worst borehole
            symbol: E_s
            value: min(mean_moduli(f.depth, lateral_zone_bottom(f)))
        when: piles_by_group_factors(f)
        require: foundation_lateral_displacement(f, Es) <= f.displacement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        show:
          declared:
            title: {ru: Перемещение по проекту, en: The designer's displacement}
            symbol: {ru: u_пр, en: u_d}
            when: given(f.displacement)
            value: f.displacement
        note:
          ru: Условие (2). Перемещение одиночной сваи по формуле (5) всегда меньше и отдельно не проверяется.
          en: >-
            Condition (2). A single pile's displacement by formula (5) is always smaller, and is not checked separately.

      - id: declared
        title:
          ru: 'Перемещение в проекте не меньше, чем по приложению К'
          en: The designer's displacement is no less than appendix К gives
        level: should
        for: f in foundations
        let:
          Es:
            title:
              ru: средний модуль деформации расчётной толщи по худшей скважине
              en: mean modulus of the design zone at the worst borehole
            symbol: E_s
            value: min(moduli_by_thickness(f.depth, lateral_zone_bottom(f)))
        when: given(f.displacement) and piles_by_group_factors(f)
        require: f.displacement >= foundation_lateral_displacement(f, Es)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference
