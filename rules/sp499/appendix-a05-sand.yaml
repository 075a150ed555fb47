# А.5: a cylinder in a cover of sand.
formulas:
  sand_shear_limit:
    source: (А.12)
    title: {ru: Предельное сдвигающее напряжение в песках, en: Limit shear stress in sand}
    symbol: τ_П
    parameters:
      sigma: &sigma {symbol: σ_П, unit: kPa, min: 0, title: {ru: нормальное напряжение, en: normal stress}}
      phi: {symbol: φ_П, unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    value: sigma * tan(phi)
    unit: kPa

  clay_shear_limit:
    source: (А.13)
    title: {ru: Предельное сдвигающее напряжение в глинах, en: Limit shear stress in clay}
    symbol: τ_Г
    parameters:
      sigma: {symbol: σ_Г, unit: kPa, min: 0, title: {ru: нормальное напряжение, en: normal stress}}
      phi: {symbol: φ_Г, unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
    value: sigma * tan(phi) + c
    unit: kPa

  sand_stability_factor:
    source: (А.14)
    title: {ru: Коэффициент устойчивости, en: Stability factor}
    symbol: K
    parameters:
      N: {unit: kN, min: 0, title: {ru: удерживающие силы, en: resisting forces}}
      T: {unit: kN, above: 0, title: {ru: сдвигающие силы, en: driving forces}}
    value: N / T

  sand_resisting_force:
    source: (А.15)
    title: {ru: Удерживающая сила в песчаной толще, en: Resisting force in a cover of sand}
    symbol: N
    parameters:
      R:
        symbol: R_П
        unit: m
        above: 0
        title:
          ru: расстояние от оси до центра тяжести эпюры
          en: distance from the axis to the centroid of the diagram
      L:
        symbol: L_П
        unit: kPa
        min: 0
        title:
          ru: ордината эпюры трения на кровле карстующихся пород
          en: ordinate of the friction diagram at the karstic rock
      M: {symbol: M_П, unit: m, above: 0, title: {ru: мощность песков, en: thickness of the sand}}
    value: pi * R * L * M
    unit: kN

  sand_driving_force:
    source: (А.16)
    title: {ru: Сдвигающая сила в песчаной толще, en: Driving force in a cover of sand}
    symbol: T
    parameters:
      D: {unit: m, above: 0, title: {ru: диаметр цилиндра, en: diameter of the cylinder}}
      sigma: *sigma
    value: pi * D^2 / 4 * sigma
    unit: kN

  sand_diagram_scale:
    source: (А.15), (А.17)
    title:
      ru: 'Масштаб, в котором напряжение откладывается как длина'
      en: Scale at which a stress is drawn as a length
    symbol: γ_0
    readings:
      tonnes: {title: {ru: γ в тс/м³, en: γ in tf/m3}, value: 1 tf/m3}
      kilonewtons: {title: {ru: γ в кН/м³, en: γ in kN/m3}, value: 1 kN/m3}
    unit: kN/m3
    note:
      ru: >-
        В выражении 1 + 4γ/3 удельный вес складывается с числом, и результат зависит от единиц. Указанные в тексте кг/м³
        дают абсурд, поэтому расчёт ведётся и в тс/м³, и в кН/м³; между двумя результатами решает специалист.
      en: >-
        1 + 4γ/3 adds a unit weight to a number, so the result depends on the unit. The printed kg/m3 gives an absurd
        value, so both tf/m3 and kN/m3 are worked out, and between the two results an engineer decides.

  sinkhole_sand:
    source: (А.17)
    title: {ru: Критический диаметр провала в песчаной толще, en: Critical sinkhole diameter in a cover of sand}
    symbol: D
    parameters:
      M: {symbol: M_П, unit: m, above: 0, title: {ru: мощность песков, en: thickness of the sand}}
      gamma: {symbol: γ_П, unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      phi: {symbol: φ_П, unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      xi: {symbol: ξ_П, above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
    let:
      beta:
        title:
          ru: безразмерный коэффициент бокового трения песков
          en: dimensionless factor of the sand's side friction
        symbol: β_П
        value: xi * tan(phi)
    value: M * beta * (1 + sqrt(1 + 4 * gamma / sand_diagram_scale() / 3))
    unit: m

  sand_cover_stability:
    source: (А.14)–(А.16)
    title: {ru: Коэффициент устойчивости песчаной толщи над полостью, en: Stability factor of the sand over a cavity}
    symbol: K
    parameters:
      D: {unit: m, above: 0, title: {ru: диаметр цилиндра, en: diameter of the cylinder}}
      M: {symbol: M_П, unit: m, above: 0, title: {ru: мощность песков, en: thickness of the sand}}
      gamma: {symbol: γ_П, unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      phi: {symbol: φ_П, unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      xi: {symbol: ξ_П, above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
    let:
      sigma:
        title:
          ru: вертикальное напряжение на кровле карстующихся пород
          en: vertical stress on the roof of the karstic rock
        symbol: σ_П
        value: gamma * M
      L:
        title:
          ru: ордината эпюры трения на кровле карстующихся пород
          en: ordinate of the friction diagram at the roof of the karstic rock
        symbol: L_П
        value: sand_shear_limit(xi * sigma, phi)
      R:
        title:
          ru: расстояние от оси цилиндра до центра тяжести эпюры
          en: distance from the cylinder's axis to the centroid of the diagram
        symbol: R_П
        value: D / 2 + L / sand_diagram_scale() / 3
    value: sand_stability_factor(sand_resisting_force(R, L, M), sand_driving_force(D, sigma))
    note:
      ru: Центр тяжести эпюры отстоит от грани цилиндра на треть её ординаты; тогда K = 1 даёт в точности (А.17).
      en: The diagram's centroid lies a third of its ordinate from the cylinder's face; K = 1 then gives exactly (А.17).

  sand_water_depth:
    title: {ru: Глубина уровня воды в песчаной толще, en: Depth of the water level in the sand}
    symbol: 'z_w,П'
    parameters:
      b: {item: boreholes}
    value: >-
      min(max(water_depth_in(b), 0 m), cover_thickness(b)) if water_as_logged(b)
      else min(max([0 m] + [a.level_depth for a in site.aquifers]), cover_thickness(b)) if count(site.aquifers) > 0
      else cover_thickness(b)
    unit: m

  sand_cover_slices:
    title: {ru: Слои песчаной толщи выше и ниже уровня воды, en: Layers of the sand above and below the water}
    parameters:
      b: {item: boreholes}
    let:
      kinds:
        title: {ru: классы грунтов покрывающей толщи сверху вниз, en: classes of the cover's soils from the top down}
        value: '[cover_soil_kind(l.soil.type) for l in cover_layers(b)]'
      level:
        title:
          ru: глубина уровня воды в пределах описанного разреза
          en: depth of the water level within the logged ground
        symbol: z′_w
        value: max(sand_water_depth(b), log_top(b))
    valid:
      - holds: "'granular' in kinds and all(kind in ['granular', 'surface'] for kind in kinds)"
        otherwise:
          ru: Формулы метода А.5 даны только для песчаной покрывающей толщи
          en: The formulas of method А.5 are given only for a cover of sand
    value: layers_between(b, log_top(b), level) + layers_between(b, level, cover_thickness(b))

  sand_cover_stress:
    source: {ru: п. А.5.6, en: clause А.5.6}
    title: {ru: Вертикальное напряжение в песках с учётом взвешивания, en: 'Vertical stress in the sand, with buoyancy'}
    symbol: σ_П
    parameters:
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина от проектной поверхности, en: depth from the design surface}}
    value: cover_weight(b, z) - water_weight() * max(z - sand_water_depth(b), 0 m)
    unit: kPa

  sand_friction_ordinates:
    title:
      ru: Ординаты эпюры трения на кровле и подошве слоя
      en: Ordinates of the friction diagram at the top and base of a layer
    symbol: τ
    parameters:
      b: {item: boreholes}
      s: {item: 'boreholes[].layers', sliced: true}
    value: >-
      [sand_shear_limit(cover_soil_thrust(s.soil) * sand_cover_stress(b, design_depth(b, z)), s.soil.friction_angle)
      for z in [s.top, s.bottom]]

  sand_diagram_area:
    source: {ru: п. А.5.1, en: clause А.5.1}
    title: {ru: Площадь эпюры трения, en: Area of the friction diagram}
    symbol: A_τ
    parameters:
      b: {item: boreholes}
    value: >-
      sum(s.thickness * mean(sand_friction_ordinates(b, s)) for s in sand_cover_slices(b))
      + log_top(b) * unlogged_friction(b) / 2
    unit: kN/m
    note:
      ru: >-
        Эпюра строится по слоям, без осреднения; для одного сухого слоя это даёт (А.17). Формул для учёта воды в тексте
        нет: из напряжений вычтено давление воды по самому низкому уровню.
      en: >-
        The diagram is drawn layer by layer, with no averaging; one dry layer gives (А.17). The text has no formulas for
        water: its pressure, by the lowest level, is taken off the stresses.

  sand_diagram_offset:
    source: {ru: п. А.5.4, en: clause А.5.4}
    title:
      ru: Расстояние от грани цилиндра до центра тяжести эпюры
      en: Distance from the cylinder's face to the diagram's centroid
    symbol: Δr
    parameters:
      b: {item: boreholes}
    let:
      slices:
        title: {ru: слои песчаной толщи выше и ниже уровня воды, en: layers of the sand above and below the water level}
        value: sand_cover_slices(b)
      tops:
        title:
          ru: ординаты эпюры трения на кровле слоёв
          en: ordinates of the friction diagram at the tops of the layers
        symbol: {ru: τ_в, en: τ_t}
        value: '[sand_friction_ordinates(b, s)[0] for s in slices]'
      feet:
        title:
          ru: ординаты эпюры трения на подошве слоёв
          en: ordinates of the friction diagram at the feet of the layers
        symbol: {ru: τ_н, en: τ_b}
        value: '[sand_friction_ordinates(b, s)[1] for s in slices]'
      moment:
        title:
          ru: статический момент эпюры трения относительно грани цилиндра
          en: first moment of the friction diagram about the cylinder's face
        symbol: S_τ
        value: >-
          sum(s.thickness * (t^2 + t * f + f^2) / 6 for s, t, f in zip(slices, tops, feet)) + log_top(b) *
          unlogged_friction(b)^2 / 6
    value: moment / sand_diagram_area(b) / sand_diagram_scale()
    unit: m

  diameter_by_sand:
    source: {ru: 'пп. А.5.1, А.5.5', en: 'clauses А.5.1, А.5.5'}
    title: {ru: Диаметр провала по методу А.5, en: Sinkhole diameter by method А.5}
    symbol: {ru: D_А.5, en: D_A.5}
    parameters:
      b: {item: boreholes}
    let:
      M:
        title: {ru: мощность песчаной толщи, en: thickness of the sand cover}
        symbol: M_П
        value: cover_thickness(b)
      sigma:
        title:
          ru: вертикальное напряжение на кровле карстующихся пород
          en: vertical stress on the roof of the karstic rock
        symbol: σ_П
        value: sand_cover_stress(b, M)
      area:
        title: {ru: площадь эпюры трения, en: area of the friction diagram}
        symbol: A_τ
        value: sand_diagram_area(b)
      offset:
        title:
          ru: расстояние от грани цилиндра до центра тяжести эпюры
          en: distance from the cylinder's face to the centroid of the diagram
        symbol: Δr
        value: sand_diagram_offset(b)
      sand:
        title: {ru: грунт верхнего слоя песчаной толщи, en: soil of the top layer of the sand cover}
        value: first(sand_cover_slices(b)).soil
    value: >-
      sinkhole_sand(M, sigma / M, sand.friction_angle, cover_soil_thrust(sand))
      if count(sand_cover_slices(b)) == 1 and mouth_depth(b) <= 0
      else 2 * area / sigma * (1 + sqrt(1 + 2 * offset * sigma / area))
    unit: m

volume: calculations
clauses:
  - clause: А.5.1
    title: {ru: Сдвигающие и удерживающие силы, en: Driving and resisting forces}
    informative: {ru: Описывает расчётную схему., en: Describes the scheme.}
  - clause: А.5.2
    title: {ru: Условие предельной устойчивости, en: The condition of limit stability}
    informative:
      ru: Задаёт сопротивление сдвигу, на котором построен коэффициент устойчивости п. А.5.3.
      en: Gives the shear strength on which the stability factor of А.5.3 rests.

  - clause: А.5.3
    title: {ru: Коэффициент устойчивости, en: Stability factor}
    checks:
      - id: stability
        title:
          ru: Песчаная толща устойчива над прогнозной полостью, либо расчётный провал не уже этой полости
          en: The sand stands over the forecast cavity, or else the design sinkhole is as wide as that cavity
        level: should
        for: b in boreholes
        let:
          B:
            title:
              ru: ширина карстовой полости к концу срока службы
              en: width of the cavity at the end of the service life
            value: site_cavity_width()
          M:
            title: {ru: мощность песчаной толщи, en: thickness of the sand cover}
            symbol: M_П
            value: cover_thickness(b)
          N:
            title: {ru: удерживающая сила, en: resisting force}
            value: sand_resisting_force(B / 2 + sand_diagram_offset(b), 2 * sand_diagram_area(b) / M, M)
          T:
            title: {ru: сдвигающая сила, en: driving force}
            symbol: {ru: T_сдв, en: T_dr}
            value: sand_driving_force(B, sand_cover_stress(b, M))
          K:
            title: {ru: коэффициент устойчивости толщи над полостью, en: stability factor of the cover over the cavity}
            value: sand_stability_factor(N, T)
        when: karst_design.method == 'sand' and founded_on_cover() and reaches_karst(b)
        require: K > 1 or karst_design.sinkhole_diameter >= B
        action:
          ru: принять расчётный диаметр провала не меньше ширины прогнозной полости
          en: adopt a design sinkhole no narrower than the predicted cavity
        show:
          stability:
            title:
              ru: Коэффициент устойчивости K над прогнозной полостью
              en: Stability factor K over the forecast cavity
            symbol: K
            value: K
        note:
          ru: >-
            Требуемое значение K не задано; K = 1 — предельное равновесие. При K ≤ 1 в полость сдвигается столб её
            ширины (п. А.5.7). Это вывод из метода, а не прямое требование, поэтому он даёт лишь предупреждение.
          en: >-
            No required K is stated; K = 1 is limit equilibrium. At K ≤ 1 a column as wide as the cavity drops into it
            (А.5.7). This follows from the method and is not demanded outright, so it only warns.

  - clause: А.5.4
    title: {ru: Силы в однослойной песчаной толще, en: Forces in a single layer of sand}
    informative:
      ru: Задаёт силы, по которым вычисляется коэффициент устойчивости в проверке п. А.5.3.
      en: Gives the forces from which the check of А.5.3 works out the stability factor.
  - clause: А.5.5
    title: {ru: Критический диаметр в песках, en: Critical diameter in sand}
    informative:
      ru: Задаёт формулу, по которой диаметр провала пересчитывается в проверке п. 5.3.4.
      en: Gives the formula by which the check of 5.3.4 recomputes the diameter.

  - clause: А.5.6
    title: {ru: Учёт подземных вод, en: Allowance for groundwater}
    checks:
      - id: groundwater
        title:
          ru: В расчёте по методу А.5 учтены подземные воды
          en: The calculation by method А.5 allows for groundwater
        when: karst_design.method == 'sand' and founded_on_cover() and has_groundwater()
        manual:
          ru: >-
            Приняты ли вес и прочность грунтов для водонасыщенного состояния и учтены ли давление воды на водоупоры и
            вертикальная фильтрация?
          en: >-
            Are the weights and strengths those of saturated soil, and are water pressure on aquicludes and vertical
            seepage counted?

  - clause: А.5.7
    title: {ru: Предельный случай, en: The limiting case}
    informative:
      ru: 'Поясняет, какому случаю обрушения отвечает схема.'
      en: Explains which case of collapse the scheme stands for.
