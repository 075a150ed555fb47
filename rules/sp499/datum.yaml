# Brings the logs and the design to one datum, for every pack. A depth is the design's unless it is read from a log.
formulas:
  mouth_depth:
    title:
      ru: Глубина устья скважины от проектной поверхности
      en: Depth of the borehole's mouth below the design ground
    symbol: {ru: z_уст, en: z_mo}
    parameters:
      b: {item: boreholes}
    value: site.elevation - b.elevation if given(site.elevation) and given(b.elevation) else 0 m
    unit: m

  sounding_mouth_depth:
    title:
      ru: Глубина точки зондирования от проектной поверхности
      en: Depth of the sounding's start below the design ground
    symbol: {ru: 'z_уст,з', en: 'z_mo,s'}
    parameters:
      s: {item: soundings}
    value: >-
      0 m if not given(site.elevation) else site.elevation - s.elevation if given(s.elevation)
      else mouth_depth(s.borehole) if given(s.borehole) else 0 m
    unit: m

  design_depth:
    title: {ru: Глубина от проектной поверхности, en: Depth below the design ground}
    symbol: z
    parameters:
      b: {item: boreholes}
      z:
        symbol: {ru: z_скв, en: z_bh}
        unit: m
        title: {ru: глубина от устья скважины, en: depth below the borehole's mouth}
    value: z + mouth_depth(b)
    unit: m

  depth_in_borehole:
    title: {ru: Глубина от устья скважины, en: Depth below the borehole's mouth}
    symbol: {ru: z_скв, en: z_bh}
    parameters:
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина от проектной поверхности, en: depth below the design ground}}
    value: z - mouth_depth(b)
    unit: m

  drilled_to:
    title:
      ru: Глубина забоя скважины от проектной поверхности
      en: Depth of the borehole's foot below the design ground
    symbol: {ru: z_заб, en: z_end}
    parameters:
      b: {item: boreholes}
    value: b.depth + mouth_depth(b)
    unit: m

  log_top:
    title: {ru: 'Глубина, с которой известен разрез', en: Depth from which the ground is logged}
    symbol: z_0
    parameters:
      b: {item: boreholes}
    value: max(mouth_depth(b), 0 m)
    unit: m

  logged_depth:
    title: {ru: Глубина от устья скважины, en: Depth below the borehole's mouth}
    symbol: {ru: z_скв, en: z_bh}
    parameters:
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина от проектной поверхности, en: depth below the design ground}}
    valid:
      - holds: mouth_depth(b) <= 0 or z >= mouth_depth(b)
        otherwise:
          ru: >-
            Расчёту нужен грунт выше устья скважины, а он не описан. Проверьте отметки; если там подсыпка, внесите её в
            колонку верхним слоем и поднимите устье
          en: >-
            The calculation needs the ground above the borehole's mouth, which is not logged. Check the elevations; if
            it is fill, add it to the log as the top layer and raise the mouth
    value: z - mouth_depth(b)
    unit: m

  layers_between:
    title: {ru: Слои скважины между двумя проектными глубинами, en: The borehole's layers between two design depths}
    parameters:
      b: {item: boreholes}
      top:
        symbol: z_1
        unit: m
        title: {ru: верхняя глубина от проектной поверхности, en: upper depth from the design surface}
      bottom:
        symbol: z_2
        unit: m
        title: {ru: нижняя глубина от проектной поверхности, en: lower depth from the design surface}
    value: sublayers(b.layers, logged_depth(b, top), bottom - mouth_depth(b))

  slices_between:
    title:
      ru: Подслои скважины между двумя проектными глубинами
      en: The borehole's layers between two design depths, cut into thin parts
    parameters:
      b: {item: boreholes}
      top:
        symbol: z_1
        unit: m
        title: {ru: верхняя глубина от проектной поверхности, en: upper depth from the design surface}
      bottom:
        symbol: z_2
        unit: m
        title: {ru: нижняя глубина от проектной поверхности, en: lower depth from the design surface}
      step: {symbol: Δh_max, unit: m, title: {ru: наибольшая толщина подслоя, en: greatest thickness of a slice}}
    value: sublayers(b.layers, logged_depth(b, top), bottom - mouth_depth(b), step)

  layers_down_to:
    title:
      ru: Описанные слои от проектной поверхности до заданной глубины
      en: The logged layers from the design ground down to a depth
    parameters:
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина от проектной поверхности, en: depth from the design surface}}
    let:
      mouth:
        title:
          ru: глубина устья скважины от проектной поверхности
          en: depth of the borehole's mouth from the design surface
        symbol: {ru: z_уст, en: z_mo}
        value: mouth_depth(b)
    value: sublayers(b.layers, 0 m, max(z - mouth, 0 m)) if mouth > 0 else sublayers(b.layers, 0 m - mouth, z - mouth)

  remaining_layers:
    title: {ru: 'Слои скважины, кроме срезанных целиком', en: 'The layers of the borehole, less those wholly cut away'}
    parameters:
      b: {item: boreholes}
    value: b.layers if mouth_depth(b) >= 0 else [l for l in b.layers if l.bottom > -mouth_depth(b)]

  has_unlogged_ground:
    title: {ru: Устье скважины ниже проектной поверхности, en: A borehole's mouth is below the design ground}
    value: any(mouth_depth(b) > 0 for b in boreholes) if given(site.elevation) else false

  unlogged_unit_weight:
    source: {ru: Грунт выше устья скважины, en: Ground above the borehole's mouth}
    title: {ru: Удельный вес грунта выше устья скважины, en: Unit weight of the ground above a borehole's mouth}
    symbol: {ru: γ_уст, en: γ_mo}
    readings:
      absent: {title: {ru: без подсыпки, en: with no fill}, value: 0 kN/m3}
      heavy: {title: {ru: с самой тяжёлой подсыпкой, en: with the heaviest fill}, value: 25 kN/m3}
    unit: kN/m3
    undecided:
      ru: >-
        Вывод зависит от веса грунта выше устья скважины, а он не описан. Проверьте отметки; если там подсыпка, внесите
        её в колонку верхним слоем и поднимите устье
      en: >-
        The verdict depends on the weight of the ground above the borehole's mouth, which is not logged. Check the
        elevations; if it is fill, add it to the log as the top layer and raise the mouth
    note:
      ru: он не описан, поэтому вывод даётся, только если он один и тот же без подсыпки и при её удельном весе 25 кН/м³.
      en: it is not logged, so there is a verdict only if it is the same with no fill and with fill of 25 kN/m3.

  unlogged_weight:
    title: {ru: Вес грунта выше устья скважины, en: Weight of the ground above the borehole's mouth}
    symbol: σ_0
    parameters:
      b: {item: boreholes}
      top:
        symbol: z_1
        unit: m
        title: {ru: верхняя глубина от проектной поверхности, en: upper depth from the design surface}
      bottom:
        symbol: z_2
        unit: m
        title: {ru: нижняя глубина от проектной поверхности, en: lower depth from the design surface}
    let:
      h:
        title:
          ru: толщина грунта выше устья между заданными глубинами
          en: thickness of the ground above the mouth between the two depths
        symbol: {ru: h_уст, en: h_mo}
        value: min(bottom, mouth_depth(b)) - top
    value: unlogged_unit_weight() * h if mouth_depth(b) > 0 and h > 0 else 0 kPa
    unit: kPa

  unlogged_strength:
    source: {ru: Прочность грунта выше устья скважины, en: Strength of the ground above the borehole's mouth}
    title:
      ru: Доля наибольшей прочности у грунта выше устья скважины
      en: Share of the greatest strength that the ground above a borehole's mouth has
    symbol: {ru: η_уст, en: η_mo}
    readings:
      weak: {title: {ru: без прочности, en: with no strength}, value: '0'}
      strong: {title: {ru: с наибольшей прочностью, en: with the greatest strength}, value: '1'}
    undecided:
      ru: >-
        Вывод зависит от прочности грунта выше устья скважины, а он не описан. Проверьте отметки; если там подсыпка,
        внесите её в колонку верхним слоем и поднимите устье
      en: >-
        The verdict depends on the strength of the ground above the borehole's mouth, which is not logged. Check the
        elevations; if it is fill, add it to the log as the top layer and raise the mouth
    note:
      ru: >-
        он не описан, поэтому вывод даётся, только если он один и тот же при нулевой прочности и при c = 100 кПа,
        ξ·tgφ = 1. Эти границы приняты нами с запасом.
      en: >-
        it is not logged, so there is a verdict only if it is the same with no strength and with c = 100 kPa and
        ξ tgφ = 1. These wide bounds are ours.

  unlogged_friction:
    title: {ru: Трение по вертикали на уровне устья скважины, en: Friction on a vertical face at the borehole's mouth}
    symbol: {ru: τ_уст, en: τ_mo}
    parameters:
      b: {item: boreholes}
    value: unlogged_strength() * unlogged_weight(b, 0 m, mouth_depth(b)) if mouth_depth(b) > 0 else 0 kPa
    unit: kPa

  unlogged_shear:
    title:
      ru: Сопротивление срезу грунта выше устья скважины на единицу периметра
      en: Shear resistance of the ground above the borehole's mouth, per unit of perimeter
    symbol: {ru: N_уст, en: N_mo}
    parameters:
      b: {item: boreholes}
    value: (unlogged_strength() * 100 kPa + unlogged_friction(b) / 2) * mouth_depth(b) if mouth_depth(b) > 0 else 0 kN/m
    unit: kN/m

  logs_water:
    title: {ru: В скважине замерен уровень подземных вод, en: The borehole has a logged water level}
    parameters:
      b: {item: boreholes}
    value: given(boreholes) and count(boreholes) > 0 and given(b.water_depth)

  water_depth_in:
    title: {ru: Глубина уровня воды в скважине от проектной поверхности, en: Logged water level below the design ground}
    symbol: {ru: 'z_w,с', en: 'z_w,b'}
    parameters:
      b: {item: boreholes}
    value: design_depth(b, b.water_depth)
    unit: m

  highest_water_in:
    title: {ru: Глубина наивысшего уровня воды у скважины, en: Depth of the highest water level at the borehole}
    symbol: {ru: 'z′_w,в', en: 'z′_w,h'}
    parameters:
      b: {item: boreholes}
      level:
        symbol: {ru: 'z_w,г', en: 'z_w,aq'}
        unit: m
        title: {ru: уровень по водоносным горизонтам, en: level by the site's aquifers}
    value: min(level, water_depth_in(b)) if logs_water(b) else level
    unit: m

  water_case:
    source: {ru: Уровень подземных вод, en: Water level}
    title: {ru: Уровень воды принят по скважине, en: The water level is taken from the log}
    readings:
      aquifers: {title: {ru: по водоносным горизонтам, en: by the aquifers}, value: 'false'}
      log: {title: {ru: по замеру в скважине, en: by the log}, value: 'true'}
    worst_governs: true
    note:
      ru: расчёт выполнен и по горизонтам площадки, и по замеру в скважине; принят худший результат.
      en: the site's aquifers and the logged level are both tried, and the worse result stands.

  water_as_logged:
    title: {ru: Уровень воды принят по скважине, en: The water level is taken from the log}
    parameters:
      b: {item: boreholes}
    value: water_case() if logs_water(b) else false

  water_is_logged:
    title: {ru: Уровень подземных вод замерен хотя бы в одной скважине, en: Some borehole has a logged water level}
    value: given(boreholes) and count(boreholes) > 0 and any(given(b.water_depth) for b in boreholes)

  logged_water_depths:
    title: {ru: Глубины уровней воды в скважинах, en: Depths of the logged water levels}
    symbol: {ru: 'z_w,с', en: 'z_w,b'}
    value: '[water_depth_in(b) for b in boreholes if given(b.water_depth)] if water_is_logged() else []'

  has_groundwater:
    title: {ru: На площадке есть подземные воды, en: The site has groundwater}
    value: count(site.aquifers) > 0 or (any(given(b.water_depth) for b in boreholes) if water_is_logged() else false)

  # The 2 m are ours: an aquifer has one roof in the project, and an uneven one in the ground.
  ends_above_aquifer:
    title: {ru: Скважина не дошла до кровли горизонта, en: The borehole ends above the aquifer's roof}
    parameters:
      b: {item: boreholes}
      a: {item: site.aquifers}
    value: given(a.roof_depth) and given(b.depth) and drilled_to(b) + 2 m < a.roof_depth

  # A level that an aquifer reaches may be its own, such as the head of a deep confined one, and counts as it does.
  # But a borehole cannot show the head of an aquifer that it does not enter.
  unlisted_water_depths:
    title:
      ru: Глубины уровней в скважинах выше всех вскрытых ими водоносных горизонтов
      en: Depths of the logged levels that are higher than every aquifer which their borehole enters
    symbol: {ru: 'z_w,верх', en: 'z_w,up'}
    value: >-
      [water_depth_in(b) for b in boreholes if given(b.water_depth) and (not given(site.aquifers)
      or all(ends_above_aquifer(b, a)
      or water_depth_in(b) < (a.highest_level_depth if given(a.highest_level_depth) else a.level_depth)
      for a in site.aquifers))] if water_is_logged() else []

  unlisted_water_above:
    title:
      ru: Вода в скважине стоит выше этой глубины и выше всех горизонтов
      en: Water in a borehole stands above this depth and above every aquifer
    parameters:
      z: {unit: m, title: {ru: глубина от проектной поверхности, en: depth from the design surface}}
    value: any(logged_level < z for logged_level in unlisted_water_depths()) if water_is_logged() else false

  # A logged level above all the aquifers is taken for that of the highest one, if the borehole enters it.
  highest_level_of:
    title: {ru: Глубина наивысшего уровня горизонта, en: Depth of the aquifer's highest level}
    symbol: {ru: 'z_w,гор', en: 'z_w,ha'}
    parameters:
      a: {item: site.aquifers}
    value: >-
      min([a.highest_level_depth]
      + [water_depth_in(b) for b in boreholes if given(b.water_depth) and not ends_above_aquifer(b, a)])
      if water_is_logged() and all(a.highest_level_depth <= other.highest_level_depth for other in site.aquifers)
      else a.highest_level_depth
    unit: m
