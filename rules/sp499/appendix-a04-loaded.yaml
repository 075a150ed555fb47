# А.4: a cylinder of soil under a foundation.
formulas:
  loaded_rest_coefficient:
    source: (А.10)
    title: {ru: Коэффициент бокового давления, en: Coefficient of lateral pressure}
    symbol: k_j
    parameters:
      phi: {symbol: φ_j, unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
    value: 1 - sin(phi)

  loaded_layer_friction:
    source: (А.9)
    title: {ru: Трение в слое на единицу периметра цилиндра, en: Friction in one layer per unit of perimeter}
    symbol: Δf_j
    parameters:
      dh: {symbol: Δh_j, unit: m, min: 0, title: {ru: толщина слоя, en: thickness of the layer}}
      gamma: {symbol: γ_j, unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      phi: {symbol: φ_j, unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      alpha: &alpha
        symbol: α_j
        min: 0
        max: 1
        title: {ru: коэффициент распределения напряжений, en: stress distribution factor}
      p0: &p0 {unit: kPa, min: 0, title: {ru: среднее давление под подошвой, en: mean pressure under the base}}
      above: &above
        symbol: 'σ_γ,j'
        unit: kPa
        min: 0
        title: {ru: вес вышележащих слоёв от подошвы фундамента, en: 'weight of the layers above, from the base down'}
    value: (alpha * p0 + above + gamma * dh / 2) * loaded_rest_coefficient(phi) * tan(phi) * dh
    unit: kN/m

  loaded_foot_pressure:
    source: (А.11)
    title: {ru: Вертикальное давление у подошвы слоя, en: Vertical pressure at the foot of a layer}
    symbol: q_j
    parameters:
      dh: {symbol: Δh_j, unit: m, min: 0, title: {ru: толщина слоя, en: thickness of the layer}}
      gamma: {symbol: γ_j, unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      alpha: *alpha
      p0: *p0
      above: *above
    value: alpha * p0 + gamma * dh + above
    unit: kPa

  sinkhole_loaded:
    source: (А.8)–(А.11)
    title: {ru: Диаметр провала под фундаментом, en: Sinkhole diameter under a foundation}
    symbol: D
    parameters:
      dh: {symbol: Δh, unit: m, list: true, min: 0, title: {ru: толщина слоя, en: thickness of the layer}}
      gamma: {unit: kN/m3, list: true, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      c: {unit: kPa, list: true, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, list: true, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      alpha:
        list: true
        min: 0
        max: 1
        title: {ru: коэффициент распределения напряжений, en: stress distribution factor}
      p0: *p0
    let:
      weights:
        title: {ru: давления от веса каждого слоя, en: pressures from the weight of each layer}
        symbol: Δσ_γ
        value: '[h * g for h, g in zip(dh, gamma)]'
      above:
        title:
          ru: давления от веса вышележащих слоёв, считая от подошвы фундамента
          en: pressures from the layers above, counted from the foundation's base
        symbol: σ_γ
        value: '[below - own for below, own in zip(running_sum(weights), weights)]'
      cohesion:
        title: {ru: сила сцепления на единицу периметра цилиндра, en: cohesion per unit of the cylinder's perimeter}
        symbol: N_c
        value: sum(cj * h for cj, h in zip(c, dh))
      friction:
        title: {ru: сила трения на единицу периметра цилиндра, en: friction per unit of the cylinder's perimeter}
        symbol: N_φ
        value: sum(loaded_layer_friction(h, g, p, a, p0, s) for h, g, p, a, s in zip(dh, gamma, phi, alpha, above))
      q:
        title: {ru: вертикальное давление у подошвы нижнего слоя, en: vertical pressure at the foot of the lowest layer}
        symbol: q_j
        value: loaded_foot_pressure(last(dh), last(gamma), last(alpha), p0, last(above))
    value: 4 * (cohesion + friction) / q
    unit: m
    note:
      ru: >-
        Индексы сумм в тексте неточны. Слои идут вниз от подошвы фундамента, внутренние суммы берутся по слоям выше
        j-го, q — у подошвы последнего слоя, p0 — полное среднее давление под подошвой.
      en: >-
        The text's indices are loose. Layers run down from the foundation's base, inner sums cover the layers above j,
        q is taken at the foot of the last layer, and p0 is the full mean pressure under the base.

  loaded_alpha_rectangle:
    source: {ru: п. А.4.2, en: clause А.4.2}
    title: {ru: Коэффициент α под центром прямоугольной подошвы, en: Factor α under the centre of a rectangular base}
    symbol: α
    parameters:
      width: &width {symbol: b, unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
      length: {symbol: l, unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
      z: &z {unit: m, above: 0, title: {ru: глубина от подошвы, en: depth under the base}}
    let:
      eta:
        title: {ru: отношение длины подошвы к ширине, en: ratio of the base's length to its width}
        value: length / width
      zeta:
        title: {ru: относительная глубина, en: relative depth}
        value: 2 * z / width
      r:
        title:
          ru: относительное расстояние от точки до угла подошвы
          en: relative distance from the point to a corner of the base
        value: sqrt(1 + eta^2 + zeta^2)
    value: 2 / pi * (atan(eta / (zeta * r)) / 1 rad + eta * zeta / r * (1 / (1 + zeta^2) + 1 / (eta^2 + zeta^2)))

  loaded_alpha_strip:
    source: {ru: п. А.4.2, en: clause А.4.2}
    title: {ru: Коэффициент α под осью ленточного фундамента, en: Factor α under the axis of a strip}
    symbol: α
    parameters:
      width: *width
      z: *z
    let:
      angle:
        title: {ru: 'угол, под которым подошва видна из точки', en: angle that the base subtends at the point}
        symbol: θ
        value: 2 * atan(width / (2 * z))
    value: (angle / 1 rad + sin(angle)) / pi

  diameter_under_foundation:
    source: {ru: 'пп. А.4.2, А.4.3', en: 'clauses А.4.2, А.4.3'}
    title: {ru: Диаметр провала под данным фундаментом, en: Sinkhole diameter under one foundation}
    symbol: {ru: D_ф, en: D_f}
    parameters:
      b: {item: boreholes}
      f: {item: foundations}
    let:
      foot:
        title:
          ru: глубина низа цилиндра — кровли карстующихся пород или вскрытой полости
          en: depth of the cylinder's foot, at the karstic rock or a drilled cavity
        symbol: {ru: z_ц, en: z_cy}
        value: >-
          min(cover_thickness(b), design_depth(b, default(b.cover_cavity_depth, depth_in_borehole(b,
          cover_thickness(b)))))
      thin:
        title:
          ru: расчётные слои от подошвы фундамента до низа цилиндра
          en: slices from the foundation's base to the cylinder's foot
        value: slices_between(b, f.depth, foot, min(0.4 * f.width, 1 m))
      # A last entry of no thickness carries α at the foot, for q.
      soil:
        title:
          ru: грунты расчётных слоёв и грунт у низа цилиндра
          en: soils of the slices and the soil at the cylinder's foot
        value: '[s.soil for s in thin] + [last(thin).soil]'
      dh:
        title: {ru: толщины расчётных слоёв, en: thicknesses of the slices}
        symbol: Δh
        value: '[s.thickness for s in thin] + [0 m]'
      depths:
        title:
          ru: глубины середин слоёв и низа цилиндра от подошвы фундамента
          en: depths of the slices' middles and the cylinder's foot below the base
        symbol: z
        value: '[design_depth(b, s.middle) - f.depth for s in thin] + [foot - f.depth]'
      alpha:
        title: {ru: коэффициенты распределения напряжений по глубине, en: factors of the spread of stress with depth}
        value: >-
          [loaded_alpha_strip(f.width, z) if f.type == 'strip' else loaded_alpha_rectangle(f.width, f.length, z) for z
          in depths]
      gamma:
        title: {ru: удельные веса слоёв, en: unit weights of the layers}
        value: '[s.unit_weight for s in soil]'
      c:
        title: {ru: удельные сцепления слоёв, en: cohesions of the layers}
        value: '[s.cohesion for s in soil]'
      phi:
        title: {ru: углы внутреннего трения слоёв, en: friction angles of the layers}
        value: '[s.friction_angle for s in soil]'
    valid:
      - holds: f.type not in ['piles', 'piled_raft']
        otherwise:
          ru: Метод А.4 не говорит, как учесть нагрузку от свайного фундамента
          en: Method А.4 does not say how to take the load of a piled foundation
      - holds: f.depth < foot
        otherwise:
          ru: >-
            Подошва фундамента не выше кровли карстующихся пород или полости, столба грунта под ней нет (см. п. 6.2.16)
          en: The base is not above the karstic rock or the cavity, so no soil column lies under it (see 6.2.16)
    value: sinkhole_loaded(dh, gamma, c, phi, alpha, f.pressure)
    unit: m
    note:
      ru: >-
        α взят по решению теории упругости под центром подошвы, которое сведено в таблицу 5.8 СП 22.13330: для трения —
        в середине подслоёв не толще 0,4b и 1 м, для q — у низа столба. Столб кончается на полости в покрывающей толще,
        если она указана. Взвешивание водой не учитывается.
      en: >-
        α is the elastic solution under the centre of the base, which table 5.8 of SP 22.13330 tabulates: for friction
        at the middle of sublayers no thicker than 0.4b and 1 m, and for q at the foot. The column ends at a cavity in
        the cover, if one is given. Buoyancy is not counted.

  diameter_by_loaded:
    source: {ru: п. А.4, en: clause А.4}
    title: {ru: Диаметр провала по методу А.4, en: Sinkhole diameter by method А.4}
    symbol: {ru: D_А.4, en: D_A.4}
    parameters:
      b: {item: boreholes}
    let:
      on_cover:
        title: {ru: 'фундаменты, стоящие на покрывающей толще', en: foundations that stand on the cover}
        value: '[f for f in foundations if not (given(f.soil) and karstic(f.soil))]'
    valid:
      - holds: not cover_alternates(b)
        otherwise:
          ru: Метод А.4 неприменим при чередовании слоёв (п. А.4.4)
          en: Method А.4 does not apply to alternating layers (А.4.4)
      - holds: count(foundations) > 0
        otherwise: {ru: Для метода А.4 нужен хотя бы один фундамент, en: Method А.4 needs at least one foundation}
    value: max(diameter_under_foundation(b, f) for f in on_cover)
    unit: m
    note:
      ru: Из нескольких фундаментов определяющим принят тот, что даёт наибольший диаметр.
      en: Of several foundations, the one that gives the largest diameter governs.

clauses:
  - clause: А.4.1
    title: {ru: Равновесие цилиндра под фундаментом, en: Equilibrium of a cylinder under a foundation}
    informative: {ru: Описывает расчётную схему., en: Describes the scheme.}
  - clause: А.4.2
    title: {ru: Диаметр провала под фундаментом, en: Diameter under a foundation}
    informative: &applied
      ru: Задаёт ход расчёта; по нему диаметр провала пересчитывается в проверке п. 5.3.4.
      en: Gives a step of the calculation, which the check of 5.3.4 follows to recompute the diameter.
  - clause: А.4.3
    title: {ru: Глубина суммирования, en: Depth of the sums}
    informative: *applied

  - clause: А.4.4
    title: {ru: Условия применения метода А.4, en: Where method А.4 applies}
    checks:
      - id: applicability
        title:
          ru: Метод А.4 применён на площадке без чередования слоёв
          en: Method А.4 is used only on a site with no alternating layers
        when: karst_design.method == 'loaded' and founded_on_cover()
        require: all(not cover_alternates(b) for b in boreholes)
        action:
          ru: определить диаметр провала другим методом, применимым к условиям площадки
          en: find the sinkhole diameter by another method, one that suits the site

  - clause: А.4.5
    title: {ru: Предельный случай, en: The limiting case}
    informative:
      ru: 'Поясняет, какому случаю обрушения отвечает схема.'
      en: Explains which case of collapse the scheme stands for.
