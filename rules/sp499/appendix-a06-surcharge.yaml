# А.6: a cylinder of soil with a load on the surface.
formulas:
  surcharge_imbalance:
    source: (А.18)
    title:
      ru: 'Избыток сдвигающих сил, равный нулю при предельном равновесии'
      en: 'Excess of the driving forces, zero at limit equilibrium'
    symbol: ΔF
    parameters:
      Gn: {symbol: G_n, unit: kN, min: 0, title: {ru: нагрузка с поверхности, en: load from the surface}}
      G: {unit: kN, min: 0, title: {ru: вес цилиндра, en: weight of the cylinder}}
      Fc: {symbol: F_c, unit: kN, min: 0, title: {ru: сила сцепления, en: force of cohesion}}
      Ff: {symbol: F_f, unit: kN, min: 0, title: {ru: сила трения, en: force of friction}}
    value: (Gn + G) - (Fc + Ff)
    unit: kN

  surcharge_force:
    source: (А.19)
    title: {ru: Нагрузка с поверхности на цилиндр, en: Load from the surface on the cylinder}
    symbol: G_n
    parameters:
      D: {unit: m, above: 0, title: {ru: диаметр цилиндра, en: diameter of the cylinder}}
      g: &g {symbol: g_e, unit: kPa, min: 0, title: {ru: нагрузка на поверхность, en: load on the surface}}
    value: pi * D^2 / 4 * g
    unit: kN

  surcharge_slip_tangent:
    source: (А.23)
    title: {ru: Тангенс угла β, en: Tangent of the angle β}
    symbol: {ru: tgβ, en: tanβ}
    parameters:
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    value: tan(phi) + sqrt((1 + tan(phi)^2) / 2)

  surcharge_weight_factor:
    source: (А.21)
    title: {ru: Коэффициент M1, en: Factor M1}
    symbol: M_1
    parameters:
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    let:
      tan_beta:
        title: {ru: тангенс угла β, en: tangent of the angle β}
        symbol: {ru: tgβ, en: tanβ}
        value: surcharge_slip_tangent(phi)
    value: (1 - tan(phi) / tan_beta) / (1 - tan(phi)^2 + 2 * tan_beta * tan(phi))
    note:
      ru: Запись «c tgβ» здесь и в (А.22) прочитана как ctgβ; тогда угол по (А.23) даёт наибольшее M1.
      en: Here and in (А.22), "c tgβ" is read as ctg β; the angle of (А.23) then maximises M1.

  surcharge_cohesion_factor:
    source: (А.22)
    title: {ru: Коэффициент M2, en: Factor M2}
    symbol: M_2
    parameters:
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    let:
      tan_beta:
        title: {ru: тангенс угла β, en: tangent of the angle β}
        symbol: {ru: tgβ, en: tanβ}
        value: surcharge_slip_tangent(phi)
    value: (2 * tan_beta + 1 / tan_beta - tan(phi)) / (1 - tan(phi)^2 + 2 * tan_beta * tan(phi))

  sinkhole_surcharge:
    source: (А.20)
    title: {ru: Диаметр провала при нагрузке на поверхность, en: Sinkhole diameter with a load on the surface}
    symbol: D
    parameters:
      h0: {unit: m, above: 0, title: {ru: высота цилиндра, en: height of the cylinder}}
      gamma: {unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      g: *g
    let:
      M1:
        title: {ru: коэффициент при весе грунта, en: factor on the soil's weight}
        value: surcharge_weight_factor(phi)
      M2:
        title: {ru: коэффициент при сцеплении, en: factor on the cohesion}
        value: surcharge_cohesion_factor(phi)
    value: 2 * (2 * c * h0 + gamma * h0^2 * M1 * tan(phi) - 2 * c * h0 * M2 * tan(phi)) / (g + gamma * h0)
    unit: m

  surcharge_layer_shear:
    source: (А.20)
    title: {ru: Сопротивление сдвигу по боковой поверхности цилиндра, en: Shear resistance on the side of the cylinder}
    symbol: τ
    parameters:
      sigma:
        unit: kPa
        min: 0
        title: {ru: давление от веса грунта в середине слоя, en: overburden at the middle of the layer}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    value: c + (sigma * surcharge_weight_factor(phi) - c * surcharge_cohesion_factor(phi)) * tan(phi)
    unit: kPa

  diameter_by_surcharge:
    source: {ru: п. А.6.2, en: clause А.6.2}
    title: {ru: Диаметр провала по методу А.6, en: Sinkhole diameter by method А.6}
    symbol: {ru: D_А.6, en: D_A.6}
    parameters:
      b: {item: boreholes}
    let:
      cover:
        title: {ru: слои покрывающей толщи, en: layers of the cover}
        value: cover_layers(b)
      h0:
        title:
          ru: высота цилиндра, равная мощности покрывающей толщи
          en: height of the cylinder, which is the thickness of the cover
        value: cover_thickness(b)
      gamma:
        title: {ru: средний удельный вес покрывающей толщи, en: mean unit weight of the cover}
        symbol: {ru: γ_ср, en: γ_m}
        value: cover_weight(b, h0) / h0
      c:
        title: {ru: средневзвешенное сцепление покрывающей толщи, en: weighted mean cohesion of the cover}
        symbol: {ru: c_ср, en: c_m}
        value: cover_mean_cohesion(cover)
      phi:
        title: {ru: осреднённый угол внутреннего трения покрывающей толщи, en: averaged friction angle of the cover}
        symbol: {ru: φ_ср, en: φ_m}
        value: cover_mean_friction(cover)
      on_cover:
        title: {ru: 'фундаменты, стоящие на покрывающей толще', en: foundations that stand on the cover}
        value: '[f for f in foundations if not (given(f.soil) and karstic(f.soil))]'
      g:
        title:
          ru: нагрузка на поверхность — наименьшее из давлений под фундаментами
          en: load on the surface, the least of the pressures under the foundations
        symbol: g_e
        value: min(f.pressure for f in on_cover)
      resistance:
        title:
          ru: сопротивление сдвигу на единицу периметра при сложении по слоям
          en: shear resistance per unit of perimeter, summed by layer
        symbol: {ru: N_сл, en: N_l}
        value: >-
          sum(s.thickness * surcharge_layer_shear(cover_weight(b, design_depth(b, s.middle)), s.soil.cohesion,
          s.soil.friction_angle) for s in cover) + unlogged_shear(b)
      # Ground above the mouth is a layer of its own, and only the logged ones are averaged.
      mean_stress:
        title:
          ru: среднее давление от веса грунта в описанной части толщи
          en: mean pressure from the soil's weight in the logged part of the cover
        symbol: {ru: σ_ср, en: σ_m}
        value: (gamma * h0 + unlogged_weight(b, 0 m, h0)) / 2
      mean_resistance:
        title:
          ru: сопротивление сдвигу на единицу периметра по осреднённым характеристикам
          en: shear resistance per unit of perimeter from the averaged properties
        symbol: {ru: N_ср, en: N_m}
        value: (h0 - log_top(b)) * surcharge_layer_shear(mean_stress, c, phi) + unlogged_shear(b)
    valid:
      - holds: count(foundations) > 0
        otherwise:
          ru: Для метода А.6 нужно давление хотя бы одного фундамента
          en: Method А.6 needs the pressure of at least one foundation
      - holds: not any(piled(f) for f in on_cover)
        otherwise:
          ru: Сваи передают нагрузку на глубине, а метод А.6 дан для нагрузки на поверхности
          en: Piles carry the load to depth, and method А.6 is given for a load on the surface
    readings:
      averaged:
        title: {ru: свойства слоёв осреднены, en: layers averaged}
        value: >-
          4 * mean_resistance / (g + gamma * h0) if mouth_depth(b) > 0 else sinkhole_surcharge(h0, gamma, c, phi, g)
      layered:
        title: {ru: силы сложены по слоям, en: forces summed by layer}
        value: 4 * resistance / (g + gamma * h0)
    unit: m
    note:
      ru: >-
        Формула (А.20) дана для одного слоя. Осреднение γ, c и tgφ по мощности может занизить диаметр, поэтому силы
        (А.18) складываются и по слоям; между двумя результатами решает специалист. Цилиндр идёт от поверхности земли,
        взвешивание не учтено. Пригрузкой служит наименьшее из давлений под фундаментами: оно даёт наибольший диаметр.
      en: >-
        (А.20) is given for one layer. Averaging γ, c and tgφ by thickness can understate the diameter, so the forces of
        (А.18) are also summed by layer, and between the two results an engineer decides. The cylinder starts at the
        ground surface, without buoyancy. The surcharge is the least of the foundations' pressures, which gives the
        largest diameter.

clauses:
  - clause: А.6.1
    title: {ru: Равновесие цилиндра с пригрузкой, en: Equilibrium of a cylinder with a surcharge}
    informative: {ru: Описывает расчётную схему., en: Describes the scheme.}
  - clause: А.6.2
    title: {ru: Диаметр провала с пригрузкой, en: Diameter with a surcharge}
    informative:
      ru: Задаёт формулы, по которым диаметр провала пересчитывается в проверке п. 5.3.4.
      en: Gives the formulas by which the check of 5.3.4 recomputes the diameter.
