# А.9: water that seeps down into the cavity breaks up the saturated sand.
formulas:
  suffosion_pressure:
    source: (А.36)
    title: {ru: Разрушающее давление нисходящего потока, en: Disrupting pressure of the downward flow}
    symbol: {ru: p_ф, en: p_f}
    parameters:
      m_s: {unit: m, min: 0, title: {ru: мощность водонасыщенных песков, en: thickness of the saturated sand}}
      h: {unit: m, title: {ru: напор в песках над их подошвой, en: head in the sand above its base}}
      H: {unit: m, title: {ru: напор в полости над подошвой песков, en: head in the cavity above the base of the sand}}
      gamma_w: {unit: kN/m3, above: 0, title: {ru: удельный вес воды, en: unit weight of water}}
    value: gamma_w * (m_s + h - H)
    unit: kPa

  suffosion_onset:
    source: (А.36)
    title:
      ru: Фильтрационное разрушение доходит до верха зоны насыщения
      en: Seepage failure reaches the top of the saturated zone
    parameters:
      m_s: {unit: m, min: 0, title: {ru: мощность водонасыщенных песков, en: thickness of the saturated sand}}
      h: {unit: m, title: {ru: напор в песках над их подошвой, en: head in the sand above its base}}
      H: {unit: m, title: {ru: напор в полости над подошвой песков, en: head in the cavity above the base of the sand}}
      gamma_w: {unit: kN/m3, above: 0, title: {ru: удельный вес воды, en: unit weight of water}}
      sigma_y:
        unit: kPa
        min: 0
        title:
          ru: горизонтальное напряжение на кровле водонасыщенных песков
          en: horizontal stress at the top of the saturated sand
    value: suffosion_pressure(m_s, h, H, gamma_w) >= sigma_y

  sinkhole_suffosion:
    source: (А.37)
    title:
      ru: Наибольший диаметр провала при фильтрационном разрушении
      en: Greatest sinkhole diameter in seepage failure
    symbol: D
    parameters:
      m_s: {unit: m, min: 0, title: {ru: мощность водонасыщенных песков, en: thickness of the saturated sand}}
      h: {unit: m, title: {ru: напор в песках над их подошвой, en: head in the sand above its base}}
      H: {unit: m, title: {ru: напор в полости над подошвой песков, en: head in the cavity above the base of the sand}}
      gamma_w: {unit: kN/m3, above: 0, title: {ru: удельный вес воды, en: unit weight of water}}
      sigma_y:
        unit: kPa
        min: 0
        title:
          ru: горизонтальное напряжение на кровле водонасыщенных песков
          en: horizontal stress at the top of the saturated sand
      sigma_z:
        unit: kPa
        min: 0
        title:
          ru: вертикальное напряжение на кровле водонасыщенных песков
          en: vertical stress at the top of the saturated sand
      gamma_b:
        symbol: γ′_s
        unit: kN/m3
        above: 0
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
      phi_s:
        unit: deg
        above: 0
        below: 90
        title: {ru: угол внутреннего трения водонасыщенных песков, en: friction angle of the saturated sand}
    let:
      flow:
        title: {ru: разрушающее давление нисходящего потока, en: pressure of the downward flow}
        symbol: {ru: p_ф, en: p_f}
        value: suffosion_pressure(m_s, h, H, gamma_w)
    valid:
      - holds: suffosion_onset(m_s, h, H, gamma_w, sigma_y)
        otherwise:
          ru: 'Условие (А.36) не выполнено, и схема А.9 провала не даёт'
          en: 'Condition (А.36) is not met, so scheme А.9 gives no sinkhole'
    readings:
      multiplied:
        title: {ru: tgφ — множитель, en: tgφ multiplies}
        value: m_s * (flow + 2 * sigma_y) / (2 * gamma_b * m_s + 3 * sigma_z) * tan(phi_s)
      divided:
        title: {ru: tgφ — делитель, en: tgφ divides}
        value: m_s * (flow + 2 * sigma_y) / (2 * gamma_b * m_s + 3 * sigma_z) / tan(phi_s)
      doubled:
        title: {ru: 'tgφ — делитель, с множителем 2 из (А.38)', en: tgφ divides and the 2 of (А.38) is added}
        value: 2 * m_s * (flow + 2 * sigma_y) / (2 * gamma_b * m_s + 3 * sigma_z) / tan(phi_s)
    unit: m
    note:
      ru: >-
        Из записи не ясно, умножают на tgφ или делят, и нет множителя 2, стоящего в (А.38). Вывод делается, только если
        он одинаков при всех прочтениях. Напор H взят в метрах.
      en: >-
        The print leaves open whether tgφ multiplies or divides, and lacks the 2 that (А.38) has. A verdict is given
        only where all readings agree. The head H is in metres.

  sinkhole_water_rise:
    source: (А.38)
    title: {ru: Диаметр суффозионного провала при подъёме уровня, en: Sinkhole diameter when the water level rises}
    symbol: D
    parameters:
      m_s: {unit: m, min: 0, title: {ru: мощность водонасыщенных песков, en: thickness of the saturated sand}}
      dh: {symbol: Δh, unit: m, min: 0, title: {ru: подъём уровня, en: rise of the level}}
      h: {unit: m, title: {ru: напор в песках над их подошвой, en: head in the sand above its base}}
      H: {unit: m, title: {ru: напор в полости над подошвой песков, en: head in the cavity above the base of the sand}}
      gamma_w: {unit: kN/m3, above: 0, title: {ru: удельный вес воды, en: unit weight of water}}
      m_a:
        unit: m
        min: 0
        title: {ru: мощность зоны аэрации до подъёма, en: thickness of the unsaturated zone before the rise}
      gamma_a:
        unit: kN/m3
        above: 0
        title: {ru: удельный вес грунтов зоны аэрации, en: unit weight in the unsaturated zone}
      xi_a: {above: 0, title: {ru: коэффициент распора, en: lateral pressure coefficient}}
      gamma_b:
        symbol: γ′_s
        unit: kN/m3
        above: 0
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
      phi_s:
        unit: deg
        above: 0
        below: 90
        title: {ru: угол внутреннего трения водонасыщенных песков, en: friction angle of the saturated sand}
    let:
      sigma_z:
        title: {ru: вертикальное напряжение на поднявшемся уровне воды, en: vertical stress at the risen water level}
        value: gamma_a * (m_a - dh)
      push:
        title:
          ru: числитель формулы — действие потока и бокового давления
          en: numerator of the formula, from the flow and the lateral pressure
        symbol: F
        value: (m_s + dh) * (suffosion_pressure(m_s, h, H, gamma_w) + 2 * xi_a * sigma_z)
      wet:
        title:
          ru: слагаемое знаменателя от веса водонасыщенных песков
          en: term of the divisor from the weight of the saturated sand
        symbol: q_s
        value: 2 * gamma_b * (m_s + dh)
      dry:
        title:
          ru: слагаемое знаменателя от веса грунтов зоны аэрации
          en: term of the divisor from the weight of the unsaturated soil
        symbol: q_a
        value: 3 * sigma_z
    valid:
      - holds: dh <= m_a
        otherwise: {ru: Уровень не может подняться выше поверхности, en: The level cannot rise above the ground}
      - holds: push > 0
        otherwise: {ru: Формула (А.38) не даёт положительного диаметра, en: Formula (А.38) gives no positive diameter}
    readings:
      printed: {title: {ru: как напечатано, en: as printed}, value: 2 * push / (wet + dry * tan(phi_s))}
      divided:
        title: {ru: tgφ — общий делитель, en: tgφ divides the whole}
        value: 2 * push / (wet + dry) / tan(phi_s)
      multiplied:
        title: {ru: tgφ — общий множитель, en: tgφ multiplies the whole}
        value: 2 * push / (wet + dry) * tan(phi_s)
      divided_single:
        title: {ru: tgφ — делитель и без множителя 2, en: tgφ divides and the 2 is dropped}
        value: push / (wet + dry) / tan(phi_s)
      multiplied_single:
        title: {ru: tgφ — множитель и без множителя 2, en: tgφ multiplies and the 2 is dropped}
        value: push / (wet + dry) * tan(phi_s)
    unit: m
    note:
      ru: >-
        При Δh = 0 формула не переходит в (А.37): tgφ стоит при одном слагаемом делителя, а впереди есть множитель 2.
        Вывод делается, только если он одинаков при всех прочтениях.
      en: >-
        At Δh = 0 the formula does not become (А.37): tgφ stands on one term of the divisor, and there is a leading 2.
        A verdict is given only where all readings agree.

  suffosion_sand_base:
    title: {ru: Глубина подошвы нижней несвязной толщи, en: Depth to the base of the lowest granular bed}
    symbol: {ru: 'z_п,н', en: 'z_sd,b'}
    parameters:
      b: {item: boreholes}
    value: >-
      max([0 m] + [design_depth(b, l.bottom) for l in cover_layers(b) if cover_soil_kind(l.soil.type) == 'granular'])
    unit: m

  suffosion_level:
    title: {ru: Глубина установившегося уровня в песках, en: Depth of the standing level in the sand}
    symbol: {ru: 'z_w,п', en: 'z_w,c'}
    valid:
      - holds: any(a.in_karst for a in site.aquifers) and any(not a.in_karst for a in site.aquifers)
        otherwise:
          ru: Для метода А.9 нужны горизонт в покрывающей толще и трещинно-карстовый горизонт
          en: Method А.9 needs an aquifer in the cover and one in the karstic rock
    value: min(a.level_depth for a in site.aquifers if not a.in_karst)
    unit: m

  suffosion_highest_level:
    title: {ru: Глубина наивысшего прогнозного уровня в песках, en: Depth of the highest forecast level in the sand}
    symbol: {ru: 'z_w,п,в', en: 'z_w,c,h'}
    value: max(min(a.highest_level_depth for a in site.aquifers if not a.in_karst), 0 m)
    unit: m

  suffosion_level_in:
    title: {ru: Глубина уровня вод покрывающей толщи у скважины, en: Depth of the water in the cover at the borehole}
    symbol: z′_w
    parameters:
      b: {item: boreholes}
    value: water_depth_in(b) if water_as_logged(b) and any(a.in_karst for a in site.aquifers) else suffosion_level()
    unit: m

  suffosion_highest_level_in:
    title: {ru: Глубина наивысшего уровня у скважины, en: Depth of the highest level at the borehole}
    symbol: {ru: 'z′_w,в', en: 'z′_w,h'}
    parameters:
      b: {item: boreholes}
    value: >-
      max(min([water_depth_in(b)] + [a.highest_level_depth for a in site.aquifers if not a.in_karst]), 0 m)
      if water_as_logged(b) else suffosion_highest_level()
    unit: m

  suffosion_cavity_head:
    source: {ru: п. А.9.1, en: clause А.9.1}
    title: {ru: Напор в полости над подошвой песков, en: Head in the cavity above the base of the sand}
    symbol: H
    parameters:
      b: {item: boreholes}
    value: suffosion_sand_base(b) - max(a.level_depth for a in site.aquifers if a.in_karst)
    unit: m
    note:
      ru: >-
        Рассмотрена нижняя несвязная толща; напоры отсчитаны от её подошвы. Взяты самый высокий уровень в покрывающей
        толще и самый низкий трещинно-карстовый. Горизонтальное напряжение равно ξσz по грунту над зоной насыщения.
        Откуда отсчитывать h, в тексте не сказано; отсчёт от подошвы даёт больший диаметр, чем от кровли.
      en: >-
        The lowest granular bed is taken, with heads measured from its base. The highest level in the cover and the
        lowest in the karst are used. The horizontal stress is ξσz for the soil just above the saturated zone. The text
        gives no datum for h; the bed's base gives a larger diameter than its top.

  suffosion_thrust:
    title: {ru: Коэффициент распора грунта над заданной глубиной, en: Lateral pressure coefficient just above a depth}
    symbol: ξ_z
    parameters:
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина от проектной поверхности, en: depth from the design surface}}
    valid:
      - holds: mouth_depth(b) <= 0 or z > mouth_depth(b)
        otherwise:
          ru: Водонасыщенный песок доходит до устья скважины, а грунт над ним не описан
          en: The saturated sand reaches the borehole's mouth, and the ground above it is not logged
    value: cover_soil_thrust(first(l for l in remaining_layers(b) if l.bottom >= depth_in_borehole(b, z)).soil)

  suffosion_possible:
    source: (А.36)
    title:
      ru: Выполнено условие фильтрационного разрушения (А.36)
      en: The condition (А.36) for seepage failure is met
    parameters:
      b: {item: boreholes}
      level:
        symbol: z′_w
        unit: m
        title: {ru: глубина уровня вод покрывающей толщи, en: depth of the water level in the cover}
    let:
      base:
        title: {ru: глубина подошвы несвязной толщи, en: depth of the base of the granular bed}
        symbol: {ru: 'z_п,н', en: 'z_sd,b'}
        value: suffosion_sand_base(b)
      top:
        title: {ru: глубина верха водонасыщенных песков, en: depth of the top of the saturated sand}
        symbol: z_s
        value: max(sand_bed_top(b, base), level)
      sigma_y:
        title:
          ru: горизонтальное напряжение на кровле водонасыщенных песков
          en: horizontal stress at the top of the saturated sand
        value: suffosion_thrust(b, top) * cover_weight(b, top)
    value: top < base and suffosion_onset(base - top, base - level, suffosion_cavity_head(b), water_weight(), sigma_y)

  suffosion_by_rise:
    source: {ru: п. А.9.4, en: clause А.9.4}
    title:
      ru: Подъём уровня в первом от поверхности слое песков может вызвать провал
      en: A rise of the water in the uppermost sand can cause a sinkhole
    parameters:
      b: {item: boreholes}
    value: >-
      all(cover_soil_kind(l.soil.type) in ['granular', 'surface'] for l in layers_down_to(b, suffosion_sand_base(b)))
      and suffosion_highest_level_in(b) < suffosion_level_in(b) and suffosion_possible(b, suffosion_highest_level_in(b))

  diameter_by_suffosion:
    source: {ru: п. А.9.3, en: clause А.9.3}
    title:
      ru: Диаметр провала по методу А.9 при установившемся уровне
      en: Sinkhole diameter by method А.9 at the standing level
    symbol: {ru: D_А.9, en: D_A.9}
    parameters:
      b: {item: boreholes}
    let:
      base:
        title: {ru: глубина подошвы несвязной толщи, en: depth of the base of the granular bed}
        symbol: {ru: 'z_п,н', en: 'z_sd,b'}
        value: suffosion_sand_base(b)
      level:
        title: {ru: глубина уровня вод покрывающей толщи, en: depth of the water level in the cover}
        symbol: z′_w
        value: suffosion_level_in(b)
      top:
        title: {ru: глубина верха водонасыщенных песков, en: depth of the top of the saturated sand}
        symbol: z_s
        value: max(sand_bed_top(b, base), level)
      sand:
        title: {ru: слои водонасыщенных песков, en: layers of saturated sand}
        value: layers_between(b, top, base)
      H:
        title: {ru: напор в полости над подошвой песков, en: head in the cavity above the base of the sand}
        value: suffosion_cavity_head(b)
      sigma_z:
        title:
          ru: вертикальное напряжение на кровле водонасыщенных песков
          en: vertical stress at the top of the saturated sand
        value: cover_weight(b, top)
      sigma_y:
        title:
          ru: горизонтальное напряжение на кровле водонасыщенных песков
          en: horizontal stress at the top of the saturated sand
        value: suffosion_thrust(b, top) * sigma_z
      gamma_b:
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
        symbol: γ′_s
        value: cover_mean_buoyant_weight(sand)
      phi_s:
        title: {ru: угол внутреннего трения водонасыщенных песков, en: friction angle of the saturated sand}
        value: cover_mean_friction(sand)
    valid:
      - holds: suffosion_possible(b, level)
        otherwise:
          ru: >-
            Водонасыщенных песков нет или условие (А.36) не выполнено; схема А.9 провала не даёт, и диаметр нужно
            обосновать иначе
          en: >-
            There is no saturated sand, or (А.36) is not met; scheme А.9 gives no sinkhole, so the diameter needs other
            grounds
    value: sinkhole_suffosion(base - top, base - level, H, water_weight(), sigma_y, sigma_z, gamma_b, phi_s)
    unit: m
    note:
      ru: Расчёт сделан при установившемся уровне; его прогнозный подъём проверяется по п. А.9.4.
      en: This is at the standing level; its forecast rise is checked under А.9.4.

  diameter_by_water_rise:
    source: {ru: п. А.9.4, en: clause А.9.4}
    title:
      ru: Диаметр провала по методу А.9 при подъёме уровня
      en: Sinkhole diameter by method А.9 when the water rises
    symbol: {ru: 'D_А.9,Δh', en: 'D_A.9,Δh'}
    parameters:
      b: {item: boreholes}
    let:
      base:
        title: {ru: глубина подошвы несвязной толщи, en: depth of the base of the granular bed}
        symbol: {ru: 'z_п,н', en: 'z_sd,b'}
        value: suffosion_sand_base(b)
      highest:
        title: {ru: глубина наивысшего уровня воды, en: depth of the highest water level}
        symbol: {ru: 'z′_w,в', en: 'z′_w,h'}
        value: suffosion_highest_level_in(b)
      m_a:
        title: {ru: мощность зоны аэрации до подъёма уровня, en: thickness of the unsaturated zone before the rise}
        value: min(suffosion_level_in(b), base)
      sand:
        title:
          ru: слои песков, водонасыщенных после подъёма уровня
          en: layers of sand that are saturated after the rise
        value: layers_between(b, max(sand_bed_top(b, base), highest), base)
      H:
        title: {ru: напор в полости над подошвой песков, en: head in the cavity above the base of the sand}
        value: suffosion_cavity_head(b)
      gamma_a:
        title: {ru: средний удельный вес грунтов зоны аэрации, en: mean unit weight of the unsaturated soil}
        value: cover_weight(b, m_a) / m_a
      xi_a:
        title:
          ru: коэффициент распора грунта над наивысшим уровнем
          en: lateral pressure coefficient of the soil above the highest level
        value: suffosion_thrust(b, highest)
      gamma_b:
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
        symbol: γ′_s
        value: cover_mean_buoyant_weight(sand)
      phi_s:
        title: {ru: угол внутреннего трения водонасыщенных песков, en: friction angle of the saturated sand}
        value: cover_mean_friction(sand)
    value: >-
      sinkhole_water_rise(base - m_a, m_a - highest, base - highest, H, water_weight(), m_a, gamma_a, xi_a, gamma_b,
      phi_s)
    unit: m
    note:
      ru: >-
        Δh — подъём от установившегося до наивысшего прогнозного уровня. Напор h взят после подъёма, что увеличивает
        диаметр.
      en: >-
        Δh is the rise from the standing to the highest forecast level. The head h is taken after the rise, which gives
        the larger diameter.

clauses:
  - clause: А.9.1
    title: {ru: Условие фильтрационного разрушения, en: Condition for seepage failure}
    checks:
      - id: onset
        title:
          ru: 'Где выполнено условие (А.36), в проекте учтён провал'
          en: 'Where condition (А.36) is met, the design allows for a sinkhole'
        basis: declared
        for: b in boreholes
        when: &standing >-
          karst_design.method == 'suffosion' and founded_on_cover() and reaches_karst(b)
          and suffosion_possible(b, suffosion_level_in(b))
        require: karst_design.sinkhole_diameter > 0
        finding:
          ru: >-
            Провал в проекте не учтён: его расчётный диаметр принят равным нулю
          en: >-
            The design allows for no sinkhole: its design diameter is zero
        action:
          ru: определить расчётный диаметр провала и учесть провал в проекте
          en: find the design sinkhole diameter, and design for that sinkhole
        note:
          ru: >-
            Условие (А.36) само ничего не запрещает, а показывает, что провал возможен. Его размер проверяется по п.
            А.9.3.
          en: Condition (А.36) forbids nothing; it shows that a sinkhole can form. Its size is checked under А.9.3.

  - clause: А.9.2
    title: {ru: Когда образуется провал, en: When a sinkhole forms}
    informative:
      ru: >-
        Описывает механизм; критический диаметр не задан, и провал считается возможным всюду, где выполнено условие
        (А.36).
      en: >-
        Describes the mechanism; it gives no critical diameter, so a sinkhole counts as possible wherever (А.36) is met.

  - clause: А.9.3
    title: {ru: Диаметр провала при фильтрационном разрушении, en: Diameter in seepage failure}
    checks:
      - id: diameter
        title:
          ru: Расчётный диаметр провала не меньше значения по (А.37)
          en: The design diameter is at least that of (А.37)
        for: b in boreholes
        when: *standing
        require: karst_design.sinkhole_diameter >= diameter_by_suffosion(b)
        action:
          ru: увеличить расчётный диаметр провала до требуемого значения и повторить на него расчёт конструкций
          en: raise the design sinkhole diameter to the required value, and analyse the structure for it again

  - clause: А.9.4
    title: {ru: Суффозионный провал при подъёме уровня вод, en: A sinkhole when the water level rises}
    checks:
      - id: diameter
        title:
          ru: Расчётный диаметр провала не меньше значения по (А.38)
          en: The design diameter is at least that of (А.38)
        for: b in boreholes
        when: karst_design.method == 'suffosion' and founded_on_cover() and reaches_karst(b) and suffosion_by_rise(b)
        require: karst_design.sinkhole_diameter >= diameter_by_water_rise(b)
        action:
          ru: увеличить расчётный диаметр провала до требуемого значения и повторить на него расчёт конструкций
          en: raise the design sinkhole diameter to the required value, and analyse the structure for it again
        note:
          ru: >-
            Номер А.9.4 стоит в тексте дважды; это один пункт. Подъём считается критическим, если после него выполнено
            условие (А.36).
          en: The number А.9.4 is printed twice; it is one clause. A rise counts as critical if (А.36) is met after it.
