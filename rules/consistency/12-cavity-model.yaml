# What `normcheck solve cavity` is given. The program reads the steps of these formulas by their
# names, and a formula's value says whether the model takes its item. A step named `assumes_…` is listed when it is true.
formulas:
  cavity_model_wanted:
    title: {ru: Над карстующимися породами есть покрывающая толща, en: There is a cover over karstic rock}
    feeds_model: true
    value: site.karst.hazard != 'none' and site.karst.cover == 'covered' and count(boreholes) > 0

  cavity_model:
    title: {ru: Расчётная схема покрывающей толщи по скважине, en: The cover at a borehole as the model takes it}
    feeds_model: true
    parameters:
      b: {item: boreholes}
    let:
      roof:
        title: {ru: глубина кровли карстующихся пород, en: depth of the karstic rock}
        symbol: {ru: z_к, en: z_k}
        value: sp499.cover_thickness(b)
      layers:
        title: {ru: слои покрывающей толщи, en: layers of the cover}
        value: sp499.cover_layers(b)
      assumes_ground_above:
        title:
          ru: выше устья скважины до проектной поверхности принят грунт верхнего слоя
          en: the top layer is taken to go up from the mouth to the design ground
        value: sp499.mouth_depth(b) > 0
      cavity:
        title:
          ru: 'расчётная ширина полости: большая из проектной и прогнозной'
          en: 'design width of the cavity: the wider of the stated and the forecast one'
        symbol: B
        value: >-
          sp499.widest_known_cavity() if given(karst_design.cavity_width) and karst_design.cavity_width > 0 else
          sp499.site_cavity_width()
      plane:
        title: {ru: 'полость линейная, задача плоская', en: 'the cavity is linear, so the problem is plane'}
        value: default(site.karst.linear_cavities, false)
      tables:
        title: {ru: наивысшие уровни безнапорных вод, en: highest levels of the unconfined water}
        symbol: z_w,i
        value: >-
          [a.highest_level_depth if given(a.highest_level_depth) else a.level_depth for a in site.aquifers if not
          a.confined and not a.in_karst]
      levels:
        title: {ru: уровни вод в покрывающей толще, en: water levels in the cover}
        symbol: z_w,j
        value: '[z for z in tables + ([sp499.water_depth_in(b)] if given(b.water_depth) else []) if z < roof]'
      has_water:
        title: {ru: в покрывающей толще есть вода, en: there is water in the cover}
        value: count(levels) > 0
      water_depth:
        title: {ru: глубина уровня подземных вод, en: depth of the water table}
        symbol: z_w
        value: max(min(levels), 0 m)
      heads:
        title: {ru: глубины уровней трещинно-карстовых вод, en: depths of the heads of the karst water}
        symbol: {ru: 'z_н,i', en: 'z_h,i'}
        value: '[a.level_depth for a in site.aquifers if a.in_karst]'
      has_head:
        title: {ru: в карстующихся породах есть вода, en: there is water in the karstic rock}
        value: count(heads) > 0
      cavity_head_depth:
        title: {ru: глубина пьезометрического уровня в полости, en: depth of the head in the cavity}
        symbol: {ru: z_н, en: z_h}
        value: max(heads)
      seal_depth:
        title: {ru: глубина кровли водоупора над карстующимися породами, en: depth of the top of the seal over the karst}
        symbol: {ru: z_в, en: z_s}
        value: sp499.screen_top(b)
      has_seal:
        title: {ru: на карстующихся породах лежит связный грунт, en: cohesive soil lies on the karstic rock}
        value: seal_depth < roof
      assumes_same_head:
        title:
          ru: напор в полости принят по уровню вод в покрывающей толще
          en: the head in the cavity is taken as that of the water in the cover
        value: has_water and not has_head
      assumes_one_table:
        title:
          ru: напорные горизонты внутри покрывающей толщи не учтены
          en: confined aquifers within the cover are left out
        value: any(a.confined and not a.in_karst for a in site.aquifers)
      loaded:
        title: {ru: 'фундаменты, нагружающие покрывающую толщу', en: foundations that load the cover}
        value: >-
          [f for f in foundations if loads_the_cover(f, b)] if given(foundations) and count(foundations) > 0 else []
      assumes_no_structure:
        title:
          ru: 'нагрузка от сооружения не учтена: фундаментов на покрывающей толще с известной нагрузкой нет'
          en: 'the structure is left out: no foundation with a known load stands on the cover'
        value: count(loaded) == 0
      assumes_surcharge:
        title:
          ru: >-
            грунт выше подошвы фундамента или концов свай учтён только как пригрузка, без прочности; если они близки к
            карстующимся породам, устойчивость занижена
          en: >-
            the soil above the foundation's base or the piles' tips is only a surcharge with no strength, which
            understates the stability where they are close to the karstic rock
        value: any(loaded_depth(f) > 0 m for f in loaded)
      assumes_some_left_out:
        title:
          ru: не учтены фундаменты, у которых не указаны нагрузка, глубина или ширина
          en: foundations whose load, depth or width is not given are left out
        value: count(loaded) > 0 and not all(load_is_known(f) for f in foundations)
      zones:
        title: {ru: закреплённые зоны, en: grouted zones}
        value: '[g for g in groutings if zone_is_modelled(g)] if given(groutings) else []'
      assumes_no_grouting:
        title:
          ru: не учтено закрепление грунта, если оно локальное, несплошное или его сцепление не указано
          en: grouting is left out where it is local or not continuous, or its cohesion is not given
        value: >-
          given(groutings) and any(given(g.type) and sp499.grouted_cover(g) and not zone_is_modelled(g) for g in
          groutings)
    value: sp499.reaches_karst(b)
    note:
      ru: Наивысший уровень в покрывающей толще и наинизший в полости дают наибольшую нагрузку от воды.
      en: The highest level in the cover and the lowest in the cavity give the greatest load from the water.

  soil_model:
    title: {ru: Грунт в модели Мора — Кулона, en: A soil as the Mohr-Coulomb model takes it}
    feeds_model: true
    parameters:
      soil: {item: soils}
    let:
      unit_weight:
        title: {ru: удельный вес, en: unit weight}
        symbol: γ
        value: soil.unit_weight
      cohesion:
        title: {ru: удельное сцепление, en: cohesion}
        symbol: c
        value: default(soil.cohesion, 0 kPa) if sp499.cover_soil_kind(soil.type) == 'granular' else soil.cohesion
      friction_angle:
        title: {ru: угол внутреннего трения, en: friction angle}
        symbol: φ
        value: soil.friction_angle
      modulus:
        title: {ru: модуль деформации, en: deformation modulus}
        symbol: E
        value: default(soil.modulus, 10 MPa) if soil.type in ['fill', 'topsoil'] else soil.modulus
      poisson_ratio:
        title: {ru: коэффициент Пуассона, en: Poisson's ratio}
        symbol: ν
        value: default(soil.poisson_ratio, 0.35 if soil.type in ['loam', 'clay', 'mud', 'peat'] else 0.3)
      at_rest:
        title: {ru: коэффициент бокового давления покоя, en: coefficient of earth pressure at rest}
        symbol: K_0
        value: default(soil.at_rest_coefficient, 1 - sin(friction_angle))
      dilatancy:
        title: {ru: угол дилатансии, en: angle of dilatancy}
        symbol: ψ
        value: default(soil.dilatancy, max(friction_angle - 30 deg, 0 deg))
      has_cut_off:
        title: {ru: прочность на растяжение указана, en: the tensile strength is given}
        value: given(soil.tensile_strength)
      tensile_strength:
        title: {ru: прочность на растяжение, en: tensile strength}
        symbol: R_t
        value: soil.tensile_strength
      assumes_no_cut_off:
        title:
          ru: >-
            где прочность на растяжение не указана, её ограничивает только условие Мора — Кулона; это наименее
            осторожное допущение
          en: >-
            where no tensile strength is given, only the Mohr-Coulomb condition limits it, which is the least cautious
            choice
        value: not has_cut_off and cohesion > 0
    value: true
    note:
      ru: Значения по умолчанию наши; угол дилатансии φ − 30° взят из диссертации А. Г. Евдокимова.
      en: The fallbacks are ours; the dilatancy of φ − 30° is from the thesis of A. G. Evdokimov.

  loads_the_cover:
    title:
      ru: Фундамент передаёт известную нагрузку на покрывающую толщу
      en: The foundation puts a known load on the cover
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: load_is_known(f) and loaded_depth(f) < sp499.cover_thickness(b)

  load_is_known:
    title:
      ru: Известны нагрузка от фундамента, её глубина и ширина
      en: The load of the foundation is known, with its depth and width
    parameters:
      f: {item: foundations}
    value: known(modelled_pressure(f)) and known(loaded_depth(f)) and given(f.width)

  loaded_depth:
    title: {ru: 'Глубина, на которой нагрузка передаётся грунту', en: Depth at which the load reaches the ground}
    symbol: z_N
    parameters:
      f: {item: foundations}
    value: (f.piles.tip_depth if given(f.piles.tip_depth) else f.depth + f.piles.length) if sp499.piled(f) else f.depth

  modelled_pressure:
    title: {ru: Среднее давление по площади фундамента, en: Mean pressure over the plan of the foundation}
    symbol: p
    parameters:
      f: {item: foundations}
    value: >-
      f.pressure if given(f.pressure) else (f.load if given(f.load) or not sp499.piled(f) else f.piles.load *
      f.piles.count) / (pi * f.width^2 / 4 if sp22.is_round(f) else f.width * f.length)

  footing_model:
    title: {ru: Нагрузка от фундамента над полостью, en: The load of a foundation over the cavity}
    feeds_model: true
    parameters:
      f: {item: foundations}
    let:
      pressure:
        title: {ru: давление от фундамента, en: pressure of the foundation}
        symbol: p
        value: modelled_pressure(f)
      depth:
        title: {ru: глубина приложения давления, en: depth at which it acts}
        symbol: z_N
        value: loaded_depth(f)
      cap_depth:
        title: {ru: глубина подошвы ростверка, en: depth of the cap's base}
        symbol: d
        value: default(f.depth, 0 m)
      on_piles:
        title: {ru: нагрузка передаётся сваями, en: piles carry the load down}
        value: sp499.piled(f)
      runs_on:
        title: {ru: лента задана без длины или на погонный метр, en: 'the strip has no length, or is given per metre'}
        value: f.type == 'strip' and not given(f.length) or sp22.per_metre(f)
      width:
        title: {ru: ширина нагрузки в плоской задаче, en: width of the load in the plane problem}
        symbol: b
        value: f.width if runs_on or sp22.is_round(f) else min(f.width, default(f.length, f.width))
      length:
        title: {ru: учитываемая длина фундамента, en: length of the foundation that counts}
        symbol: l
        value: 2 * width if runs_on else min(max(f.width, default(f.length, f.width)), 2 * width)
      diameter:
        title: {ru: диаметр равновеликого круга, en: diameter of the circle of equal area}
        symbol: D_N
        value: f.width if sp22.is_round(f) else sqrt(4 * width * length / pi)
    value: true
    note:
      ru: >-
        Прямоугольник заменён кругом той же площади; длина засчитывается не более двух ширин. Сваи передают нагрузку на
        уровне своих концов.
      en: >-
        A rectangle becomes a circle of the same area, with no more than two widths of its length. Piles hand their load
        over at their tips.

  zone_is_modelled:
    title:
      ru: Закреплённая зона сплошная в плане, и её прочность указана
      en: The grouted zone covers the plan, and its strength is given
    parameters:
      g: {item: groutings}
    value: >-
      given(g.type) and sp499.grouted_cover(g) and given(g.cohesion) and not zone_is_local(g) and not
      (given(g.continuous) and not g.continuous)

  zone_is_local:
    title: {ru: Закрепление локальное, en: The grouting is local}
    parameters:
      g: {item: groutings}
    value: given(g.layout) and g.layout == 'local'

  zone_model:
    title: {ru: Закреплённая зона как слой, en: A grouted zone as a layer}
    feeds_model: true
    parameters:
      g: {item: groutings}
      b: {item: boreholes}
    let:
      bottom:
        title: {ru: глубина низа зоны закрепления, en: depth of the bottom of the grouted zone}
        symbol: {ru: z_з, en: z_g}
        value: default(g.bottom_depth, sp499.cover_thickness(b))
      height:
        title: {ru: высота зоны закрепления, en: height of the grouted zone}
        symbol: H
        value: g.zone_height
      cohesion:
        title: {ru: удельное сцепление закреплённого массива, en: cohesion of the grouted mass}
        symbol: {ru: c_зак, en: c_g}
        value: g.cohesion
      friction_angle:
        title: {ru: угол внутреннего трения закреплённого массива, en: friction angle of the grouted mass}
        symbol: {ru: φ_зак, en: φ_g}
        value: g.friction_angle
      modulus:
        title: {ru: модуль деформации закреплённого массива, en: deformation modulus of the grouted mass}
        symbol: {ru: E_зак, en: E_g}
        value: g.modulus
      assumes_whole_plan:
        title:
          ru: закреплённая зона принята сплошным слоем по всей площади
          en: the grouted zone is taken as an unbroken layer over the whole plan
        value: not given(g.layout) or not given(g.continuous)
      assumes_no_cut_off:
        title:
          ru: прочность закреплённого массива на растяжение ограничена только условием Мора — Кулона
          en: only the Mohr-Coulomb condition limits the tensile strength of the grouted mass
        value: cohesion > 0
    value: true
