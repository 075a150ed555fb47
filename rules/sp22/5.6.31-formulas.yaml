# Stresses below the base, the compressible depth, and settlement by layer summation.
formulas:
  stress_factor:
    source: {ru: таблица 5.8, en: table 5.8}
    title: {ru: Коэффициент α под центром прямоугольной подошвы, en: Factor α under the centre of a rectangular base}
    symbol: α
    parameters:
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
      l: {unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
      z: {unit: m, min: 0, title: {ru: глубина от подошвы, en: depth below the base}}
    let:
      x:
        title: {ru: половина меньшей стороны подошвы, en: half the shorter side of the base}
        value: min(b, l) / 2
      y:
        title: {ru: половина большей стороны подошвы, en: half the longer side of the base}
        value: max(b, l) / 2
      r:
        title: {ru: расстояние от точки до угла подошвы, en: distance from the point to a corner of the base}
        value: sqrt(x^2 + y^2 + z^2)
    value: >-
      1 if z == 0 else 2 / pi * (atan(x / z) / 1 rad + x * z / (x^2 + z^2)) if y >= 10 * x else 2 / pi * (atan(x * y /
      (z * r)) / 1 rad + x * y * z / r * (1 / (x^2 + z^2) + 1 / (y^2 + z^2)))
    note:
      ru: вместо таблицы взято решение теории упругости, по которому она составлена; при l ≥ 10 b подошва ленточная.
      en: the elastic solution that the table lists is used in its place; from l = 10 b the base is a strip.

  centre_stress:
    source: (5.17), (5.18)
    title:
      ru: Вертикальное напряжение под центром подошвы или котлована
      en: Vertical stress under the centre of a base or a pit
    symbol: σ_zp
    parameters:
      p:
        unit: kPa
        min: 0
        title: {ru: давление или вес вынутого грунта, en: 'pressure, or weight of the soil removed'}
      b: {unit: m, above: 0, title: {ru: ширина, en: width}}
      l: {unit: m, above: 0, title: {ru: длина, en: length}}
      z: {unit: m, min: 0, title: {ru: глубина от подошвы, en: depth below the base}}
    value: stress_factor(b, l, z) * p
    unit: kPa
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  corner_stress:
    source: (5.20)
    title: {ru: Вертикальное напряжение под угловой точкой, en: Vertical stress under a corner}
    symbol: 'σ_zp,c'
    parameters:
      p: {unit: kPa, min: 0, title: {ru: среднее давление, en: mean pressure}}
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
      l: {unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
      z: {unit: m, min: 0, title: {ru: глубина от подошвы, en: depth below the base}}
    value: stress_factor(2 * b, 2 * l, z) * p / 4
    unit: kPa
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  point_stress:
    source: (5.21)
    title: {ru: Вертикальное напряжение под произвольной точкой, en: Vertical stress under any point}
    symbol: 'σ_zp,a'
    parameters:
      p: {unit: kPa, min: 0, title: {ru: среднее давление, en: mean pressure}}
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
      l: {unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
      x: {unit: m, title: {ru: расстояние от центра вдоль длины, en: distance from the centre along the length}}
      y: {unit: m, title: {ru: расстояние от центра вдоль ширины, en: distance from the centre along the width}}
      z: {unit: m, min: 0, title: {ru: глубина от подошвы, en: depth below the base}}
    value: >-
      sum((1 if u * v > 0 else -1) * corner_stress(p, abs(u), abs(v), z) for u in [l / 2 + x, l / 2 - x] for v in [b / 2
      + y, b / 2 - y] if u * v != 0)
    unit: kPa

  stress_with_adjacent:
    source: (5.22)
    title:
      ru: Вертикальное напряжение с учётом соседних фундаментов
      en: Vertical stress with that from adjacent foundations
    symbol: 'σ_zp,nf'
    parameters:
      sigma_zp: {unit: kPa, min: 0, title: {ru: напряжение от самого фундамента, en: stress from the foundation itself}}
      sigma_zpa:
        symbol: 'σ_zp,ai'
        unit: kPa
        min: 0
        list: true
        title: {ru: напряжения от соседних фундаментов, en: stresses from the adjacent foundations}
    value: sigma_zp + sum(sigma_zpa)
    unit: kPa

  least_compressible_depth:
    source: {ru: п. 5.6.41, en: 5.6.41}
    title: {ru: Наименьшая глубина сжимаемой толщи, en: Least compressible depth}
    symbol: H_min
    parameters:
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
    value: min(b / 2, 4 m + 0.1 * b, 10 m)
    unit: m

  primary_settlement:
    source: {ru: '(5.16), п. 5.6.34', en: '(5.16), 5.6.34'}
    title: {ru: Осадка по ветви первичного нагружения, en: Settlement on first loading}
    symbol: s_1
    parameters:
      h: {unit: m, min: 0, list: true, title: {ru: толщины слоёв, en: thicknesses of the sublayers}}
      sigma_zp:
        unit: kPa
        list: true
        title: {ru: средние напряжения от внешней нагрузки, en: mean stresses from the load}
      sigma_zgamma:
        symbol: σ_zγ
        unit: kPa
        list: true
        title: {ru: средние напряжения от веса вынутого грунта, en: mean stresses from the weight of the excavated soil}
      E: {unit: MPa, above: 0, list: true, title: {ru: модули деформации, en: deformation moduli}}
    value: 0.8 * sum((p_i - g_i) * h_i / E_i for h_i, p_i, g_i, E_i in zip(h, sigma_zp, sigma_zgamma, E))
    unit: mm

  reloading_settlement:
    source: (5.19)
    title: {ru: Осадка по ветви вторичного нагружения, en: Settlement on reloading}
    symbol: s_2
    parameters:
      h: {unit: m, min: 0, list: true, title: {ru: толщины слоёв, en: thicknesses of the sublayers}}
      sigma_zp: {unit: kPa, list: true, title: {ru: средние напряжения, en: mean stresses}}
      Ee:
        symbol: E_e
        unit: MPa
        above: 0
        list: true
        title: {ru: модули вторичного нагружения, en: moduli on reloading}
    value: 0.8 * sum(p_i * h_i / E_i for h_i, p_i, E_i in zip(h, sigma_zp, Ee))
    unit: mm

  layer_settlement:
    source: (5.16)
    title: {ru: Осадка методом послойного суммирования, en: Settlement by layer summation}
    symbol: s
    parameters:
      h: {unit: m, min: 0, list: true, title: {ru: толщины слоёв, en: thicknesses of the sublayers}}
      sigma_zp:
        unit: kPa
        list: true
        title: {ru: средние напряжения от внешней нагрузки, en: mean stresses from the load}
      sigma_zgamma:
        symbol: σ_zγ
        unit: kPa
        list: true
        title: {ru: средние напряжения от веса вынутого грунта, en: mean stresses from the weight of the excavated soil}
      E: {unit: MPa, above: 0, list: true, title: {ru: модули деформации, en: deformation moduli}}
      Ee:
        symbol: E_e
        unit: MPa
        above: 0
        list: true
        title: {ru: модули вторичного нагружения, en: moduli on reloading}
    value: primary_settlement(h, sigma_zp, sigma_zgamma, E) + reloading_settlement(h, sigma_zgamma, Ee)
    unit: mm

  area_load:
    title:
      ru: Нагрузка по прямоугольнику с центром в центре подошвы
      en: Load on a rectangle that is centred on the base
    parameters:
      f: {item: foundations}
      width:
        symbol: {ru: b_н, en: b_a}
        unit: m
        title: {ru: ширина нагруженного прямоугольника, en: width of the loaded rectangle}
      length:
        symbol: {ru: l_н, en: l_a}
        unit: m
        title: {ru: длина нагруженного прямоугольника, en: length of the loaded rectangle}
      p: {unit: kPa, title: {ru: давление по нагруженной площади, en: pressure on the loaded area}}
      midway:
        type: boolean
        title:
          ru: вертикаль проходит посередине между центром и углом
          en: the vertical is midway between the centre and a corner
    let:
      share:
        title:
          ru: смещение расчётной вертикали от центра в долях сторон подошвы
          en: offset of the vertical from the centre as a share of the base's sides
        symbol: δ
        value: 0.25 if midway else 0
      endless:  # a strip, from the length of 10 widths
        title: {ru: 'длина, принимаемая для ленты', en: length taken for a strip}
        symbol: l_∞
        value: 1000 * width
    value: >-
      rectangles(share * base_length(f), share * base_width(f), length if length < 10 * width else endless, width, p)

  own_load:
    source: (5.17)
    title: {ru: Нагрузка от фундамента, en: Load of the foundation}
    parameters:
      f: {item: foundations}
      p: {unit: kPa, title: {ru: давление по нагруженной площади, en: pressure on the loaded area}}
      midway:
        type: boolean
        title: {ru: вертикаль проходит посередине между центром и углом, en: the vertical is midway between the centre and a corner}
    value: disc(base_width(f), p) if is_round(f) else area_load(f, base_width(f), base_length(f), p, midway)
    note:
      ru: формула взята из редакции 2016 года; вместо таблицы 5.8 взято решение теории упругости.
      en: the formula is taken from the 2016 edition, and the elastic solution stands for table 5.8.

  has_pit:
    title: {ru: Указаны размеры котлована, en: The pit's plan is given}
    parameters:
      f: {item: foundations}
    value: given(f.pit_width) or given(f.pit_length)

  removed_load:
    title: {ru: 'Вес грунта, вынутого из котлована', en: Weight of the soil removed from the pit}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      midway:
        type: boolean
        title: {ru: вертикаль проходит посередине между центром и углом, en: the vertical is midway between the centre and a corner}
    let:
      sigma_zg0:
        title:
          ru: напряжение от собственного веса грунта на уровне подошвы
          en: stress from the soil's own weight at the base
        symbol: 'σ_zg,0'
        value: own_stress(b, f.depth)
    value: >-
      area_load(f, min(f.pit_width, f.pit_length), max(f.pit_width, f.pit_length), sigma_zg0, midway) if has_pit(f) else
      own_load(f, sigma_zg0, midway)

  takes_mean:
    title: {ru: Осадка определяется как средняя, en: The mean settlement is taken}
    parameters:
      f: {item: foundations}
    value: f.type == 'raft' and not is_round(f)

  whole_load:
    title: {ru: Нагрузка от фундамента и соседних с ним, en: Load of the foundation and of those next to it}
    parameters:
      f: {item: foundations}
      p: {unit: kPa, title: {ru: среднее давление под подошвой, en: mean pressure under the base}}
      before:
        type: boolean
        title: {ru: рассматривается состояние до реконструкции, en: the state before the reconstruction is meant}
    let:
      own:
        title: {ru: нагрузка от самого фундамента, en: load of the foundation itself}
        value: own_load(f, p, takes_mean(f))
    value: together(own, adjacent_load(f, before)) if is_placed(f) else own

  highly_compressible:
    title: {ru: Модуль деформации грунта не более 7 МПа, en: The soil's modulus is at most 7 MPa}
    parameters:
      soil: {item: soils}
    value: soil.modulus <= 7 MPa if given(soil.modulus) or not is_rock(soil) else false

  compressible_depth:
    source: {ru: п. 5.6.41, en: 5.6.41}
    title: {ru: Глубина сжимаемой толщи, en: Compressible depth}
    symbol: H_c
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      p: {unit: kPa, title: {ru: среднее давление под подошвой, en: mean pressure under the base}}
      before:
        type: boolean
        title: {ru: рассматривается состояние до реконструкции, en: the state before the reconstruction is meant}
    let:
      below:
        title: {ru: слои скважины ниже подошвы, en: layers of the borehole below the base}
        value: ground_below(f, b)
      base:
        title: {ru: глубина подошвы от устья скважины, en: depth of the base from the borehole's mouth}
        symbol: {ru: d_скв, en: d_bh}
        value: sp499.depth_in_borehole(b, f.depth)
      load:
        title: {ru: нагрузка от фундамента и соседних с ним, en: load of the foundation and those adjacent}
        value: whole_load(f, p, before)
      sigma_zg0:
        title:
          ru: напряжение от собственного веса грунта на уровне подошвы
          en: stress from the soil's own weight at the base
        symbol: 'σ_zg,0'
        value: own_stress(b, f.depth)
      h:
        title: {ru: толщины слоёв, en: thicknesses of the layers}
        value: '[s.thickness for s in below]'
      # The stand-in only lets the search pass deep soils with no weight: `valid` asks for each one that matters.
      gamma:
        title: {ru: удельные веса слоёв, en: unit weights of the layers}
        symbol: γ_i
        value: '[s.soil.unit_weight if given(s.soil.unit_weight) else 20 kN/m3 for s in below]'
      water:
        title: {ru: глубина уровня подземных вод от подошвы, en: depth of the water level below the base}
        symbol: d_w
        value: water_level(b) - f.depth
      H_half:
        title:
          ru: глубина, на которой напряжение от нагрузки падает до половины природного, но не менее наименьшей толщи
          en: depth at which the load's stress falls to half the overburden, and at least the least zone
        symbol: {ru: 'H_0,5', en: H_0.5}
        value: >-
          max(fading_depth(load, 0.5, sigma_zg0, h, gamma, water, 10 kN/m3), least_compressible_depth(base_width(f)))
      H_fifth:
        title:
          ru: глубина, на которой напряжение от нагрузки падает до 0,2 природного
          en: depth at which the load's stress falls to 0.2 of the overburden
        symbol: {ru: 'H_0,2', en: H_0.2}
        value: fading_depth(load, 0.2, sigma_zg0, h, gamma, water, 10 kN/m3)
      last_roof:
        title:
          ru: глубина кровли нижнего вскрытого слоя от подошвы
          en: depth of the top of the lowest drilled layer below the base
        symbol: {ru: H_кр, en: H_rf}
        value: last(below).top - base
      next:
        title:
          ru: слои между глубинами, где напряжение от нагрузки равно 0,5 и 0,2 природного
          en: layers between the depths where the load's stress is 0.5 and 0.2 of the overburden
        value: '[s for s in below if s.bottom - base > H_half and s.top - base < H_fifth]'
      H_c:
        title: {ru: глубина сжимаемой толщи, en: depth of the compressible zone}
        value: >-
          last_roof if last_roof < H_half and last(below).soil.modulus > 100 MPa else H_half if H_fifth <= H_half or not
          any(highly_compressible(s.soil) for s in next if s.top <= first(next).bottom) else min([H_fifth] + [s.top -
          base for s in next if s.top - base > H_half and not highly_compressible(s.soil)])
    valid:
      - holds: all(s.soil.unit_weight > 0 for s in below if s.top - base < H_c)
        otherwise:
          ru: Не указан удельный вес грунта в сжимаемой толще
          en: A soil in the compressible depth has no unit weight
    value: H_c
    unit: m
    note:
      ru: >-
        формула (5.23а) утрачена, поэтому толща кончается на грунте с E > 100 МПа, только если это последний слой
        скважины; принято, что он продолжается ниже.
      en: >-
        (5.23а) is lost, so the depth ends at soil with E > 100 MPa only if that is the borehole's last layer, which is
        taken to continue.

  design_compressible_depth:
    title: {ru: Глубина сжимаемой толщи, en: Compressible depth}
    symbol: H_c
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: compressible_depth(f, b, f.pressure, false)
    unit: m

  shows_compressible_depth:
    title: {ru: Скважина проходит сжимаемую толщу, en: The borehole goes through the compressible depth}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: passes_base(f, b) and f.depth + design_compressible_depth(f, b) < sp499.drilled_to(b)

  settlement_is_known:
    title: {ru: Хотя бы одна скважина проходит сжимаемую толщу, en: Some borehole goes through the compressible depth}
    parameters:
      f: {item: foundations}
    value: deep_enough(any(shows_compressible_depth(f, b) for b in boreholes))

  compressed_layers:
    title: {ru: 'Слои сжимаемой толщи, вскрытые скважиной', en: The logged layers of the compressible depth}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      H_c: {unit: m, title: {ru: глубина сжимаемой толщи, en: depth of the compressible zone}}
    let:
      bottom:
        title:
          ru: глубина низа вскрытой части сжимаемой толщи
          en: depth of the foot of the drilled part of the compressible zone
        symbol: z_c
        value: min(f.depth + H_c, sp499.drilled_to(b))
    # Mean stresses are exact, so layers need cutting only where the stress of a wider pit overtakes the foundation's.
    value: >-
      sp499.slices_between(b, f.depth, bottom, 0.2 * base_width(f)) if has_pit(f) else sp499.layers_between(b, f.depth,
      bottom)

  reloading_modulus:
    title: {ru: Модуль деформации по ветви вторичного нагружения, en: Deformation modulus on reloading}
    symbol: E′_e
    parameters:
      soil: {item: soils}
    value: >-
      soil.reloading_modulus if given(soil.reloading_modulus) or structure.geotechnical_category == 3 else
      default(soil.reloading_modulus, 5 * soil.modulus)
    unit: MPa

  settlement_under:
    title: {ru: Осадка основания при заданном давлении, en: Settlement of the base under a pressure}
    symbol: s_p
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      p: {unit: kPa, title: {ru: среднее давление под подошвой, en: mean pressure under the base}}
      before:
        type: boolean
        title: {ru: рассматривается состояние до реконструкции, en: the state before the reconstruction is meant}
    let:
      H_c:
        title: {ru: глубина сжимаемой толщи, en: depth of the compressible zone}
        value: compressible_depth(f, b, p, before)
      layers:
        title: {ru: слои сжимаемой толщи, en: layers of the compressible zone}
        value: compressed_layers(f, b, H_c)
      base:
        title: {ru: глубина подошвы от устья скважины, en: depth of the base from the borehole's mouth}
        symbol: {ru: d_скв, en: d_bh}
        value: sp499.depth_in_borehole(b, f.depth)
      load:
        title: {ru: нагрузка от фундамента и соседних с ним, en: load of the foundation and those adjacent}
        value: whole_load(f, p, before)
      removed:
        title: {ru: 'вес грунта, вынутого из котлована', en: weight of the soil taken from the pit}
        value: removed_load(f, b, takes_mean(f))
      h:
        title: {ru: толщины слоёв, en: thicknesses of the layers}
        value: '[s.thickness for s in layers]'
      sigma_zp:
        title:
          ru: средние напряжения в слоях от внешней нагрузки
          en: mean stresses in the layers from the external load
        value: '[mean_stress(load, s.top - base, s.bottom - base) for s in layers]'
      sigma_zgamma:
        title: {ru: средние напряжения от веса вынутого грунта, en: mean stresses from the weight of the excavated soil}
        symbol: σ_zγ
        value: '[min(mean_stress(removed, s.top - base, s.bottom - base), most) for s, most in zip(layers, sigma_zp)]'
      E:
        title: {ru: модули деформации слоёв, en: deformation moduli of the layers}
        value: '[s.soil.modulus for s in layers]'
      Ee:
        title: {ru: модули деформации слоёв по ветви вторичного нагружения, en: reloading moduli of the layers}
        symbol: E_e
        value: '[reloading_modulus(s.soil) for s in layers]'
    value: >-
      reloading_settlement(h, sigma_zp, Ee) if p <= own_stress(b, f.depth) else primary_settlement(h, sigma_zp,
      sigma_zgamma, E) if f.depth < 5 m else layer_settlement(h, sigma_zp, sigma_zgamma, E, Ee)
    unit: mm

  settlement:
    title: {ru: Осадка основания, en: Settlement of the base}
    symbol: s
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: settlement_under(f, b, f.pressure, false)
    unit: mm

  added_settlement:
    title: {ru: Дополнительная осадка при реконструкции, en: Settlement that the reconstruction adds}
    symbol: s_ad
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: settlement(f, b) - settlement_under(f, b, f.existing.pressure, true)
    unit: mm

  keeps_its_base:
    title: {ru: Существующий фундамент сохраняет размеры и тип, en: The existing foundation keeps its size and type}
    parameters:
      f: {item: foundations}
    value: >-
      not (given(f.newly_built) and f.newly_built) and not (given(f.strengthening) and any(way != 'repair' for way in
      f.strengthening))

  adds_by_summation:
    title:
      ru: Дополнительная осадка определяется послойным суммированием
      en: The added settlement is found by layer summation
    parameters:
      f: {item: foundations}
    value: keeps_its_base(f) and given(f.existing.pressure)
