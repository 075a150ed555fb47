# А.3: a cylinder of soil over the cavity. The source labels unit weights kg/m3; they are kN/m3 throughout the appendix.
formulas:
  cylinder_driving_force:
    source: (А.1)
    title: {ru: Сдвигающая сила — вес цилиндра грунта, en: 'Driving force, the weight of the cylinder'}
    symbol: F
    parameters:
      R: {unit: m, above: 0, title: {ru: радиус цилиндра, en: radius of the cylinder}}
      h: {unit: m, above: 0, title: {ru: высота цилиндра, en: height of the cylinder}}
      gamma: {unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
    value: gamma * h * pi * R^2
    unit: kN

  cylinder_clay_resistance:
    source: (А.2)
    title: {ru: Удерживающая сила в связных грунтах, en: Resisting force in cohesive soil}
    symbol: N_Г
    parameters:
      R: {unit: m, above: 0, title: {ru: радиус цилиндра, en: radius of the cylinder}}
      h: {unit: m, above: 0, title: {ru: высота цилиндра, en: height of the cylinder}}
      gamma: {unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    value: pi * R * h * (gamma * h * tan(phi) * thrust_coefficient(phi) + 2 * c)
    unit: kN

  cylinder_sand_resistance:
    source: (А.3)
    title: {ru: Удерживающая сила в несвязных грунтах, en: Resisting force in granular soil}
    symbol: N_П
    parameters:
      R: {unit: m, above: 0, title: {ru: радиус цилиндра, en: radius of the cylinder}}
      h: {unit: m, above: 0, title: {ru: высота цилиндра, en: height of the cylinder}}
      gamma: {unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      xi: {above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
    value: pi * R * h^2 * gamma * xi * tan(phi)
    unit: kN

  cylinder_lateral_stress:
    source: (А.4)
    title: {ru: Горизонтальное напряжение, en: Horizontal stress}
    symbol: σ_x
    parameters:
      xi: {above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
      sigma_y: {unit: kPa, min: 0, title: {ru: вертикальное давление, en: vertical pressure}}
    value: xi * sigma_y
    unit: kPa

  sinkhole_cylinder:
    source: (А.5)
    title: {ru: Диаметр провала в однородной толще, en: Sinkhole diameter in a uniform cover}
    symbol: D
    parameters:
      h: {unit: m, above: 0, title: {ru: высота цилиндра, en: height of the cylinder}}
      gamma: {unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      xi: {above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
    value: 2 * (h * xi * tan(phi) + 2 * c / gamma)
    unit: m

  sinkhole_layered_cylinder:
    source: {ru: '(А.1)–(А.5), п. А.3.5', en: '(А.1)–(А.5), clause А.3.5'}
    title: {ru: Диаметр провала в слоистой толще, en: Sinkhole diameter in a layered cover}
    symbol: D
    parameters:
      dh: {symbol: Δh, unit: m, list: true, min: 0, title: {ru: толщина слоя, en: thickness of the layer}}
      gamma: {unit: kN/m3, list: true, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      c: {unit: kPa, list: true, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, list: true, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      xi: {list: true, above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
    let:
      weights:
        title: {ru: давления от веса каждого слоя, en: pressures from the weight of each layer}
        symbol: Δσ_y
        value: '[h * g for h, g in zip(dh, gamma)]'
      stresses:
        title: {ru: вертикальные давления в серединах слоёв, en: vertical pressures at the middles of the layers}
        symbol: σ_y
        value: '[below - own / 2 for below, own in zip(running_sum(weights), weights)]'
      friction:
        title: {ru: сила трения на единицу периметра цилиндра, en: friction per unit of the cylinder's perimeter}
        symbol: N_φ
        value: sum(h * cylinder_lateral_stress(x, s) * tan(p) for h, x, s, p in zip(dh, xi, stresses, phi))
      cohesion:
        title: {ru: сила сцепления на единицу периметра цилиндра, en: cohesion per unit of the cylinder's perimeter}
        symbol: N_c
        value: sum(h * cj for h, cj in zip(dh, c))
    value: 4 * (friction + cohesion) / sum(weights)
    unit: m

  cylinder_valid_thickness:
    source: (А.6)
    title: {ru: 'Наибольшая мощность, при которой модель корректна', en: Greatest thickness at which the model is sound}
    symbol: {ru: h_кр2, en: h_cr2}
    parameters:
      R: {unit: m, above: 0, title: {ru: радиус цилиндра, en: radius of the cylinder}}
      gamma: {unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      xi: {above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
    valid: &beyond_cohesion
      - holds: R > 2 * c / gamma
        otherwise:
          ru: Цилиндр такого радиуса удерживается одним сцеплением
          en: Cohesion alone holds a cylinder of this radius
    value: (R - 2 * c / gamma) / (2 * xi * tan(phi))
    unit: m
    note:
      ru: В тексте потеряны скобки; делитель — всё произведение 2ξ·tgφ, как следует из равновесия.
      en: The text has lost its brackets; the divisor is the whole of 2ξ tgφ, as equilibrium gives.

  cylinder_limit_thickness:
    source: (А.7)
    title: {ru: 'Мощность, при которой модель теряет смысл', en: Thickness at which the model loses its meaning}
    symbol: {ru: h_кр1, en: h_cr1}
    parameters:
      R: {unit: m, above: 0, title: {ru: радиус цилиндра, en: radius of the cylinder}}
      gamma: {unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      xi: {above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
    valid: *beyond_cohesion
    value: (R - 2 * c / gamma) / (xi * tan(phi))
    unit: m
    note:
      ru: В тексте потеряны скобки; делитель — всё произведение ξ·tgφ, как следует из равновесия.
      en: The text has lost its brackets; the divisor is the whole of ξ tgφ, as equilibrium gives.

  cylinder_cohesions:
    title: {ru: Сцепление слоёв в расчёте цилиндра, en: Cohesion of each layer of the cylinder}
    symbol: c_j
    parameters:
      layers: {item: 'boreholes[].layers', sliced: true, list: true}
    value: >-
      [default(s.soil.cohesion, 0 kPa) if cover_soil_kind(s.soil.type) == 'granular' else s.soil.cohesion for s in
      layers]

  diameter_by_cylinder:
    source: {ru: 'пп. А.3.4, А.3.5', en: 'clauses А.3.4, А.3.5'}
    title: {ru: Диаметр провала по методу А.3, en: Sinkhole diameter by method А.3}
    symbol: {ru: D_А.3, en: D_A.3}
    parameters:
      b: {item: boreholes}
    let:
      cover:
        title: {ru: слои покрывающей толщи, en: layers of the cover}
        value: cover_layers(b)
      dh:
        title: {ru: толщины слоёв, en: thicknesses of the layers}
        symbol: Δh
        value: '[s.thickness for s in cover]'
      gamma:
        title: {ru: удельные веса слоёв, en: unit weights of the layers}
        value: '[s.soil.unit_weight for s in cover]'
      c:
        title: {ru: удельные сцепления слоёв, en: cohesions of the layers}
        value: cylinder_cohesions(cover)
      phi:
        title: {ru: углы внутреннего трения слоёв, en: friction angles of the layers}
        value: '[s.soil.friction_angle for s in cover]'
      xi:
        title: {ru: коэффициенты распора слоёв, en: lateral pressure coefficients of the layers}
        value: '[cover_soil_thrust(s.soil) for s in cover]'
      logged:
        title: {ru: 'диаметр провала по слоям, описанным в скважине', en: sinkhole diameter from the logged layers}
        symbol: D
        value: sinkhole_layered_cylinder(dh, gamma, c, phi, xi)
      # Ground above the mouth adds its own weight and shear, and presses on the layers below.
      W:
        title: {ru: давление от веса описанных слоёв, en: pressure from the weight of the logged layers}
        symbol: σ_y
        value: sum(h * g for h, g in zip(dh, gamma))
      w:
        title:
          ru: давление от веса грунта выше устья скважины
          en: pressure from the weight of the ground above the borehole's mouth
        symbol: σ_0
        value: unlogged_weight(b, 0 m, cover_thickness(b))
      added:
        title:
          ru: добавка к удерживающей силе на единицу периметра от грунта выше устья
          en: resistance per unit of perimeter that the ground above the mouth adds
        symbol: ΔN
        value: unlogged_shear(b) + w * sum(h * x * tan(p) for h, x, p in zip(dh, xi, phi))
    valid:
      - holds: not has_groundwater() and not cover_alternates(b)
        otherwise:
          ru: Метод А.3 неприменим при подземных водах или чередовании слоёв (п. А.3.7)
          en: Method А.3 does not apply with groundwater or alternating layers (А.3.7)
    value: (logged * W + 4 * added) / (W + w) if mouth_depth(b) > 0 else logged
    unit: m
    note:
      ru: >-
        Силы суммируются по слоям от поверхности; для одного слоя это формула (А.5). Если коэффициент распора не задан,
        он равен tg²(45° − φ/2), как в (А.2). Сцепление песка учитывается, если оно указано; иначе действует (А.3).
        Удельные веса приложения, подписанные в кг/м³, взяты в кН/м³.
      en: >-
        Forces are summed over the layers from the surface; one layer gives (А.5). Unless the soil gives its own, ξ is
        tg²(45° − φ/2) as in (А.2). A sand's cohesion counts where it is given; otherwise (А.3) holds.
        The appendix's unit weights, labelled kg/m3, are taken in kN/m3.

  cylinder_site_limit_thickness:
    source: {ru: п. А.3.6, en: clause А.3.6}
    title: {ru: Предельная мощность по грунтам скважины, en: Limit thickness for the soils of a borehole}
    symbol: {ru: h_кр1, en: h_cr1}
    parameters:
      b: {item: boreholes}
      R: {unit: m, title: {ru: радиус цилиндра, en: radius of the cylinder}}
    let:
      cover:
        title: {ru: слои покрывающей толщи от проектной поверхности, en: layers of the cover from the design surface}
        value: whole_cover(b)
      h:
        title: {ru: мощность покрывающей толщи, en: thickness of the cover}
        symbol: {ru: h_п, en: h_c}
        value: cover_thickness(b)
      c:
        title: {ru: средневзвешенное сцепление покрывающей толщи, en: weighted mean cohesion of the cover}
        symbol: {ru: c_ср, en: c_m}
        value: sum(s.thickness * cj for s, cj in zip(cover, cylinder_cohesions(cover))) / h
    value: cylinder_limit_thickness(R, cover_weight(b, h) / h, c, cover_mean_friction(cover), cover_mean_thrust(cover))
    unit: m

volume: calculations
clauses:
  - clause: А.3.1
    title: {ru: Равновесие цилиндра грунта, en: Equilibrium of a soil cylinder}
    informative: {ru: Описывает расчётную схему., en: Describes the scheme.}
  - clause: А.3.2
    title: {ru: Сдвигающая сила, en: Driving force}
    informative: &applied
      ru: Задаёт ход расчёта; по нему диаметр провала пересчитывается в проверке п. 5.3.4.
      en: Gives a step of the calculation, which the check of 5.3.4 follows to recompute the diameter.
  - clause: А.3.3
    title: {ru: Удерживающие силы, en: Resisting forces}
    informative: *applied
  - clause: А.3.4
    title: {ru: Диаметр критического провала, en: Critical diameter}
    informative: *applied
  - clause: А.3.5
    title: {ru: Слоистая толща, en: Layered cover}
    informative: *applied

  - clause: А.3.6
    title: {ru: Предельная мощность покрывающей толщи, en: Limits on the cover's thickness}
    checks:
      - id: thickness
        title:
          ru: Модель среза цилиндра пригодна при данной мощности толщи
          en: The cylinder model is fit for a cover this thick
        let:
          h:
            title: {ru: наибольшая мощность покрывающей толщи, en: greatest thickness of the cover}
            symbol: {ru: 'h_п,max', en: 'h_c,max'}
            value: max(cover_thickness(b) for b in boreholes if reaches_karst(b))
          thickest:
            title: {ru: скважина с наибольшей мощностью покрывающей толщи, en: borehole with the thickest cover}
            value: first(b for b in boreholes if reaches_karst(b) and cover_thickness(b) == h)
        when: karst_design.method == 'cylinder' and founded_on_cover()
        manual:
          ru: >-
            Допустима ли модель среза цилиндра при такой мощности толщи? Сопоставьте её с критическими мощностями по
            (А.6) и (А.7).
          en: >-
            Is the cylinder model acceptable for a cover this thick? Compare it with the critical thicknesses of (А.6)
            and (А.7).
        show:
          cover:
            title: {ru: Наибольшая мощность покрывающей толщи, en: Greatest thickness of the cover}
            symbol: {ru: 'h_п,max', en: 'h_c,max'}
            value: h
          valid_thickness:
            title:
              ru: Критическая мощность по (А.6) при проектном диаметре
              en: Critical thickness by (А.6) at the design diameter
            symbol: {ru: h_кр2, en: h_cr2}
            value: cylinder_site_limit_thickness(thickest, karst_design.sinkhole_diameter / 2) / 2
          limit_thickness:
            title:
              ru: Критическая мощность по (А.7) при проектном диаметре
              en: Critical thickness by (А.7) at the design diameter
            symbol: {ru: h_кр1, en: h_cr1}
            value: cylinder_site_limit_thickness(thickest, karst_design.sinkhole_diameter / 2)
        note:
          ru: >-
            При диаметре по (А.5) мощность толщи всегда равна значению (А.7), то есть вдвое больше (А.6).
            Это тождество, поэтому нарушением оно не считается.
          en: >-
            With the diameter of (А.5) the cover is always as thick as (А.7), which is twice (А.6).
            That is an identity, so no project fails on it.

  - clause: А.3.7
    title: {ru: Условия применения метода цилиндра, en: Where the cylinder method applies}
    checks:
      - id: applicability
        title:
          ru: Метод А.3 применён на площадке без подземных вод и без чередования слоёв
          en: Method А.3 is used only on a site with no groundwater and no alternating layers
        when: karst_design.method == 'cylinder' and founded_on_cover()
        require: >-
          count(site.aquifers) == 0
          and (all(not given(b.water_depth) for b in boreholes) if water_is_logged() else true)
          and all(not cover_alternates(b) for b in boreholes)
        action:
          ru: определить диаметр провала другим методом, применимым к условиям площадки
          en: find the sinkhole diameter by another method, one that suits the site
        note:
          ru: Метод исключает любое из двух условий; подземные воды учитываются на любой глубине.
          en: Either condition rules the method out, and groundwater counts at any depth.

  - clause: А.3.8
    title: {ru: Предельный случай, en: The limiting case}
    informative:
      ru: 'Поясняет, какому случаю обрушения отвечает схема.'
      en: Explains which case of collapse the scheme stands for.
