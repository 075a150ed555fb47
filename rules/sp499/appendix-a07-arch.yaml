# А.7: a block of clay drops into the cavity, and the saturated sand above it forms an arch.
formulas:
  submerged_weight:
    source: (А.27), (А.31)
    title: {ru: Удельный вес грунта во взвешенном состоянии, en: Buoyant unit weight}
    symbol: γ′
    parameters:
      gamma_s: {unit: kN/m3, above: 0, title: {ru: удельный вес частиц, en: unit weight of the solids}}
      n: {unit: '%', min: 0, below: 100, title: {ru: пористость, en: porosity}}
      gamma_w: {unit: kN/m3, above: 0, title: {ru: удельный вес воды, en: unit weight of water}}
    value: (gamma_s - gamma_w) * (1 - n)
    unit: kN/m3
    note: {ru: Пористость подставляется в долях единицы., en: Porosity enters as a fraction.}

  weight_under_seepage:
    source: (А.26)
    title: {ru: Вес связных грунтов с учётом фильтрации, en: Weight of the clay with seepage}
    symbol: γ_1^*
    parameters:
      gamma_b:
        symbol: γ′_1
        unit: kN/m3
        above: 0
        title: {ru: удельный вес связных грунтов во взвешенном состоянии, en: buoyant unit weight of the clay}
      I: {title: {ru: градиент нисходящей фильтрации, en: downward hydraulic gradient}}
      gamma_w: {unit: kN/m3, above: 0, title: {ru: удельный вес воды, en: unit weight of water}}
    value: gamma_b + gamma_w * I
    unit: kN/m3

  seepage_weight:
    source: (А.26), (А.27)
    title: {ru: Вес связных грунтов с учётом взвешивания и фильтрации, en: Weight of the clay with buoyancy and seepage}
    symbol: γ_1^*
    parameters:
      gamma_s: {symbol: γ_s1, unit: kN/m3, above: 0, title: {ru: удельный вес частиц, en: unit weight of the solids}}
      n: {symbol: n_1, unit: '%', min: 0, below: 100, title: {ru: пористость, en: porosity}}
      I: {title: {ru: градиент нисходящей фильтрации, en: downward hydraulic gradient}}
      gamma_w: {unit: kN/m3, above: 0, title: {ru: удельный вес воды, en: unit weight of water}}
    value: weight_under_seepage(submerged_weight(gamma_s, n, gamma_w), I, gamma_w)
    unit: kN/m3

  clay_block_stress:
    source: (А.25)
    title: {ru: Напряжение от фиктивного веса связных грунтов, en: Stress from the notional weight of the clay}
    symbol: σ^*
    parameters:
      gamma1:
        symbol: γ_1^*
        unit: kN/m3
        above: 0
        title:
          ru: вес связных грунтов с учётом взвешивания и фильтрации
          en: weight of the clay with buoyancy and seepage
      m: {unit: m, above: 0, title: {ru: мощность связных грунтов, en: thickness of the clay}}
    value: gamma1 * m
    unit: kPa

  thrust_coefficient:
    source: (А.28)
    title: {ru: Коэффициент распора, en: Lateral pressure coefficient}
    symbol: ξ_φ
    parameters:
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    value: tan(45 deg - phi / 2)^2

  sinkhole_seepage:
    source: (А.24)
    title: {ru: Диаметр провала при заданном давлении песков, en: Sinkhole diameter at a given pressure of the sand}
    symbol: D
    parameters:
      m: {unit: m, above: 0, title: {ru: мощность связных грунтов, en: thickness of the clay}}
      sigma_arch:
        symbol: {ru: σ_св, en: σ_a}
        unit: kPa
        min: 0
        title: {ru: давление песков на блок связных грунтов, en: pressure of the sand on the clay block}
      gamma1:
        symbol: γ_1^*
        unit: kN/m3
        above: 0
        title:
          ru: вес связных грунтов с учётом взвешивания и фильтрации
          en: weight of the clay with buoyancy and seepage
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi1:
        unit: deg
        min: 0
        below: 90
        title: {ru: угол внутреннего трения связных грунтов, en: friction angle of the clay}
    let:
      sigma_clay:
        title:
          ru: напряжение от фиктивного веса связных грунтов
          en: stress from the apparent weight of the cohesive soil
        symbol: σ^*
        value: clay_block_stress(gamma1, m)
      xi1:
        title: {ru: коэффициент распора связных грунтов, en: lateral pressure coefficient of the cohesive soil}
        value: thrust_coefficient(phi1)
    value: 2 * m * ((2 * sigma_arch + sigma_clay) * xi1 * tan(phi1) + 2 * c) / (sigma_arch + sigma_clay)
    unit: m

  sand_arch_factor:
    source: (А.30)
    title: {ru: Коэффициент G, en: Factor G}
    symbol: G
    parameters:
      gamma1:
        symbol: γ_1^*
        unit: kN/m3
        above: 0
        title:
          ru: вес связных грунтов с учётом взвешивания и фильтрации
          en: weight of the clay with buoyancy and seepage
      gamma2:
        symbol: γ′_2
        unit: kN/m3
        above: 0
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
      phi1:
        unit: deg
        min: 0
        below: 90
        title: {ru: угол внутреннего трения связных грунтов, en: friction angle of the clay}
      phi2:
        unit: deg
        above: 0
        below: 90
        title: {ru: угол внутреннего трения песков, en: friction angle of the sand}
    value: (gamma1 * tan(phi2) - 2 * gamma2 * tan(phi1) * thrust_coefficient(phi1)) / gamma2
    note:
      ru: >-
        Формула взята как напечатана. Вывод из (А.24) не даёт множителя 2 и уменьшает диаметр примерно на 10 %:
        большее значение идёт в запас как расчётный диаметр, но не как критический размер полости.
      en: >-
        Taken as printed. Deriving it from (А.24) gives no factor 2 and a diameter about 10 % smaller:
        the larger value is safe as a design diameter, but not as a critical cavity.

  sinkhole_arch:
    source: (А.29)
    title: {ru: Диаметр провала при параболическом своде, en: Sinkhole diameter under a parabolic arch}
    symbol: D
    parameters:
      m: {unit: m, above: 0, title: {ru: мощность связных грунтов, en: thickness of the clay}}
      gamma1:
        symbol: γ_1^*
        unit: kN/m3
        above: 0
        title:
          ru: вес связных грунтов с учётом взвешивания и фильтрации
          en: weight of the clay with buoyancy and seepage
      gamma2:
        symbol: γ′_2
        unit: kN/m3
        above: 0
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi1:
        unit: deg
        min: 0
        below: 90
        title: {ru: угол внутреннего трения связных грунтов, en: friction angle of the clay}
      phi2:
        unit: deg
        above: 0
        below: 90
        title: {ru: угол внутреннего трения песков, en: friction angle of the sand}
    let:
      G:
        title: {ru: вспомогательный коэффициент свода, en: auxiliary factor of the arch}
        value: sand_arch_factor(gamma1, gamma2, phi1, phi2)
      xi1:
        title: {ru: коэффициент распора связных грунтов, en: lateral pressure coefficient of the cohesive soil}
        value: thrust_coefficient(phi1)
    valid:
      - holds: G > 0
        otherwise: {ru: Формула (А.29) не имеет смысла при G ≤ 0, en: Formula (А.29) has no meaning for G ≤ 0}
    value: 2 * G * m * (sqrt(1 + 2 * (gamma1 * m * tan(phi1) * xi1 + 2 * c) * tan(phi2) / (gamma2 * G^2 * m)) - 1)
    unit: m
    note:
      ru: Делителем под корнем принято всё произведение γ2′·G²·m.
      en: The divisor under the root is the whole of γ2′ G² m.

  sand_arch_height:
    source: {ru: п. А.7.3, en: clause А.7.3}
    title: {ru: Высота параболического свода в песках, en: Height of the parabolic arch in the sand}
    symbol: {ru: b_св, en: b_a}
    parameters:
      D: {unit: m, above: 0, title: {ru: диаметр цилиндра, en: diameter of the cylinder}}
      phi2:
        unit: deg
        above: 0
        below: 90
        title: {ru: угол внутреннего трения песков, en: friction angle of the sand}
    value: D / (2 * tan(phi2))
    unit: m
    note:
      ru: >-
        В п. А.7.3 стоит угол φ1, а на рисунке А.6 высота вдвое больше; по п. А.7.1 принято D / (2 tgφ2) с углом трения
        песков.
      en: А.7.3 prints φ1, and figure А.6 doubles the height; following А.7.1 it is D / (2 tgφ2), with the sand's angle.

  sinkhole_arch_layered:
    title:
      ru: Диаметр провала при сложении сил по слоям связных грунтов
      en: Sinkhole diameter with the forces summed over the layers of clay
    symbol: {ru: D_сл, en: D_l}
    parameters:
      clay: {item: 'boreholes[].layers', sliced: true, list: true}
      gamma1:
        symbol: γ_1^*
        unit: kN/m3
        title: {ru: вес связных грунтов с учётом взвешивания и фильтрации, en: weight of the cohesive soil with buoyancy and seepage}
      gamma2:
        symbol: γ′_2
        unit: kN/m3
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
      phi2: {unit: deg, title: {ru: угол внутреннего трения песков, en: friction angle of the sand}}
    let:
      m:
        title: {ru: мощность связных грунтов, en: thickness of the cohesive soil}
        value: sum(s.thickness for s in clay)
      c:
        title: {ru: средневзвешенное сцепление связных грунтов, en: weighted mean cohesion of the cohesive soil}
        symbol: {ru: c_ср, en: c_m}
        value: cover_mean_cohesion(clay)
      shares:
        title: {ru: вклады слоёв в коэффициент бокового трения, en: shares of the layers in the side friction factor}
        symbol: k_i
        value: >-
          [s.thickness / m * tan(s.soil.friction_angle) * thrust_coefficient(s.soil.friction_angle) for s in clay]
      k:
        title:
          ru: коэффициент бокового трения от давления песков
          en: side friction factor for the pressure of the sand
        value: sum(shares)
      k_self:
        title:
          ru: коэффициент бокового трения от собственного веса связных грунтов
          en: side friction factor for the cohesive soil's own weight
        symbol: k_γ
        value: sum(2 * share * (s.middle - first(clay).top) / m for share, s in zip(shares, clay))
      G:
        title: {ru: вспомогательный коэффициент свода, en: auxiliary factor of the arch}
        value: (gamma1 * tan(phi2) - 2 * gamma2 * k) / gamma2
    value: >-
      2 * m * (2 * karst_design.arch_pressure * k + gamma1 * m * k_self + 2 * c) / (karst_design.arch_pressure + gamma1
      * m) if given(karst_design.arch_pressure) else 2 * m * (sqrt(G^2 + 2 * (gamma1 * m * k_self + 2 * c) * tan(phi2) /
      (gamma2 * m)) - G)
    unit: m
    note:
      ru: >-
        Это (А.24) и (А.29), где ξ1·tgφ1 осреднено по мощности для давления песков (k) и по эпюре собственного веса
        связных грунтов (k_self). Для одного слоя результат совпадает с формулами свода правил.
      en: >-
        These are (А.24) and (А.29) with ξ1 tgφ1 averaged by thickness for the sand's pressure (k), and by the stress
        from the clay's own weight (k_self). For one layer the result is that of the code's formulas.

  diameter_by_arch:
    source: {ru: 'пп. А.7.2, А.7.3', en: 'clauses А.7.2, А.7.3'}
    title: {ru: Диаметр провала по методу А.7, en: Sinkhole diameter by method А.7}
    symbol: {ru: D_А.7, en: D_A.7}
    parameters:
      b: {item: boreholes}
    let:
      top:
        title: {ru: глубина кровли связных грунтов, en: depth of the top of the cohesive soil}
        symbol: {ru: z_э, en: z_sc}
        value: screen_top(b)
      clay:
        title: {ru: слои связных грунтов на карстующихся породах, en: layers of cohesive soil on the karstic rock}
        value: layers_between(b, top, cover_thickness(b))
      m:
        title: {ru: мощность связных грунтов, en: thickness of the cohesive soil}
        value: cover_thickness(b) - top
      c:
        title: {ru: средневзвешенное сцепление связных грунтов, en: weighted mean cohesion of the cohesive soil}
        symbol: {ru: c_ср, en: c_m}
        value: cover_mean_cohesion(clay)
      phi1:
        title:
          ru: осреднённый угол внутреннего трения связных грунтов
          en: averaged friction angle of the cohesive soil
        value: cover_mean_friction(clay)
      gamma1:
        title:
          ru: вес связных грунтов с учётом взвешивания и фильтрации
          en: weight of the cohesive soil with buoyancy and seepage
        symbol: γ_1^*
        value: screen_seepage_weight(b)
      wet_top:
        title: {ru: глубина верха водонасыщенных песков, en: depth of the top of the saturated sand}
        symbol: z_s
        value: max(sand_bed_top(b, top), screen_water_in(b))
      sand:
        title: {ru: слои водонасыщенных песков, en: layers of saturated sand}
        value: layers_between(b, wet_top, top)
      gamma2:
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
        symbol: γ′_2
        value: cover_mean_buoyant_weight(sand)
      phi2:
        title: {ru: угол внутреннего трения песков, en: friction angle of the sand}
        value: cover_mean_friction(sand)
      arch_height:
        title: {ru: высота параболического свода в песках, en: height of the parabolic arch in the sand}
        symbol: {ru: b_св, en: b_a}
        value: sand_arch_height(sinkhole_arch(m, gamma1, gamma2, c, phi1, phi2), phi2)
      averaged:
        title: {ru: диаметр провала по осреднённым характеристикам, en: sinkhole diameter from the averaged properties}
        symbol: {ru: D_ср, en: D_av}
        value: >-
          sinkhole_seepage(m, karst_design.arch_pressure, gamma1, c, phi1) if given(karst_design.arch_pressure) else
          sinkhole_arch(m, gamma1, gamma2, c, phi1, phi2)
    valid:
      - holds: sand_lies_on_screen(b) and screen_is_submerged(b)
        otherwise:
          ru: Для метода А.7 на карстующихся породах должны лежать связные грунты, а на них — водонасыщенные пески
          en: Method А.7 needs cohesive soil on the karstic rock, and saturated sand on that
      - holds: given(karst_design.arch_pressure) or arch_height <= top - wet_top
        otherwise:
          ru: Параболический свод не умещается в водонасыщенных песках; задайте давление песков для формулы (А.24)
          en: The parabolic arch does not fit in the saturated sand; give the sand's pressure for formula (А.24)
      - holds: not given(karst_design.arch_pressure) or karst_design.arch_pressure <= screen_overburden(b)
        otherwise:
          ru: Заданное давление песков больше веса всех грунтов над связным слоем
          en: The given pressure of the sand exceeds the weight of all the soil above the clay
    readings:
      averaged: {title: {ru: свойства слоёв осреднены, en: layers averaged}, value: averaged}
      layered:
        title: {ru: силы сложены по слоям, en: forces summed by layer}
        value: max(averaged, sinkhole_arch_layered(clay, gamma1, gamma2, phi2)) if count(clay) > 1 else averaged
    unit: m
    note:
      ru: >-
        Свод принят параболическим (А.29), если в проекте не задано давление песков для (А.24). Свойства связных грунтов
        и водонасыщенных песков над ними осреднены по мощности. Осреднение может занизить диаметр, поэтому силы
        складываются и по слоям; если так он выходит больше, между двумя результатами решает специалист.
      en: >-
        The arch is parabolic (А.29) unless the project gives the sand's pressure for (А.24).
        The clay, and the saturated sand above it, are each averaged by thickness. That can understate the diameter,
        so the forces are also summed by layer; where that gives more, an engineer decides between the two results.

volume: calculations
clauses:
  - clause: А.7.1
    title: {ru: Свод обрушения в несвязных грунтах, en: The collapse arch in granular soil}
    informative: {ru: Описывает расчётную схему., en: Describes the scheme.}

  - clause: А.7.2
    title: {ru: Диаметр провала при перетекании вод, en: Diameter with seepage through the clay}
    checks:
      - id: arch_pressure
        title:
          ru: Давление песков на блок связных грунтов обосновано
          en: The sand's pressure on the clay block is justified
        when: karst_design.method == 'arch' and founded_on_cover() and given(karst_design.arch_pressure)
        manual:
          ru: >-
            Обосновано ли давление песков, принятое в формуле (А.24) вместо параболического свода? От него зависит
            диаметр провала.
          en: >-
            Is the sand's pressure, used in (А.24) in place of a parabolic arch, justified? The diameter depends on it.

  - clause: А.7.3
    title: {ru: Диаметр провала при параболическом своде, en: Diameter under a parabolic arch}
    informative:
      ru: Задаёт формулы, по которым диаметр провала пересчитывается в проверке п. 5.3.4.
      en: Gives the formulas by which the check of 5.3.4 recomputes the diameter.
  - clause: А.7.4
    title: {ru: Форма обрушения связных грунтов, en: Shape of the collapse in the clay}
    informative:
      ru: 'Называет допущение, уже заложенное в формулы (А.24) и (А.29).'
      en: States an assumption that (А.24) and (А.29) already hold.
