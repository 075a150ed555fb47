# Properties of one soil that follow from, or bound, one another.
formulas:
  soil_depths:
    title:
      ru: Глубины кровли и подошвы элемента в скважинах
      en: Depths of the tops and feet of the soil in the boreholes
    symbol: z_i
    parameters:
      s: {item: soils}
    value: >-
      [z for b in boreholes if given(b.layers) for l in b.layers if l.soil == s for z in [l.top, l.bottom]] if
      ground_is_logged() else []

  cone_readings_in:
    title: {ru: Показания зондов в пределах этого грунта, en: Readings of the cones within this soil}
    symbol: 'q_c,i'
    parameters:
      s: {item: soils}
    value: >-
      [p.qc for t in soundings if given(t.borehole) and given(t.borehole.layers) and given(t.points) for l in
      t.borehole.layers if l.soil == s for p in t.points if l.top < p.depth + sp499.sounding_mouth_depth(t) -
      sp499.mouth_depth(t.borehole) <= l.bottom] if given(soundings) else []

tables:
  liquidity_of_consistency:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Показатель текучести при данной консистенции, en: Liquidity index of a consistency}
    symbol: {ru: 'I_L,гр', en: 'I_L,lim'}
    arguments:
      consistency: {like: 'soils[].consistency'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {type: number}
    columns: [least, greatest]
    rows:
      - [hard, -2, 0.05]
      - [semi_hard, -0.05, 0.3]
      - [stiff, 0.2, 0.55]
      - [plastic, -0.05, 1.05]
      - [soft, 0.45, 0.8]
      - [very_soft, 0.7, 1.05]
      - [liquid, 0.95, 3]

clauses:
  - clause: '2.2'
    title: {ru: Характеристики грунта согласуются между собой, en: The properties of a soil agree with one another}
    checks:
      - id: phases
        title:
          ru: Удельный вес лежит между весом сухого и водонасыщенного грунта при указанной пористости
          en: The unit weight lies between the dry and saturated weights at the stated void ratio
        for: s in soils
        let:
          dry:
            title: {ru: удельный вес сухого грунта, en: dry unit weight}
            symbol: γ_d
            value: (s.particle_unit_weight if given(s.particle_unit_weight) else 26.5 kN/m3) / (1 + s.void_ratio)
          saturated:
            title: {ru: удельный вес водонасыщенного грунта, en: saturated unit weight}
            symbol: {ru: γ_нас, en: γ_sat}
            value: dry + 10 kN/m3 * s.void_ratio / (1 + s.void_ratio)
        when: >-
          given(s.void_ratio) and (given(s.particle_unit_weight) or s.type in ['sandy_loam', 'loam', 'clay'] or
          sp499.cover_soil_kind(s.type) == 'granular')
        contests: [s.void_ratio, s.unit_weight]
        require: 0.9 * dry <= s.unit_weight <= 1.1 * saturated
        note:
          ru: >-
            Вес сухого грунта равен γs / (1 + e), а вода добавляет не больше объёма пор. Без γs для минеральных грунтов
            принято 26,5 кН/м³. Допуск 10 % на осреднение и расчётные значения — наш.
          en: >-
            The dry weight is γs / (1 + e), and water adds no more than the pores hold. With no γs, mineral soils take
            26.5 kN/m3. The 10 % for averaging and design values is ours.

      - id: dry_density
        title:
          ru: Плотность сухого грунта отвечает его удельному весу и пористости
          en: The dry density agrees with the unit weight and the void ratio
        for: s in soils
        let:
          solids:
            title:
              ru: удельный вес частиц, указанный или типичный
              en: unit weight of the particles, stated or typical
            symbol: {ru: 'γ_s,прин', en: 'γ_s,ad'}
            value: s.particle_unit_weight if given(s.particle_unit_weight) else 27 kN/m3
          weights:
            title: {ru: верхние оценки удельного веса сухого грунта, en: upper estimates of the dry unit weight}
            symbol: 'γ_d,i'
            value: >-
              ([1.05 * s.unit_weight] if given(s.unit_weight) else []) + ([1.1 * solids / (1 + s.void_ratio)] if
              given(s.void_ratio) else [])
        when: given(s.dry_density) and (given(s.unit_weight) or given(s.void_ratio))
        contests: [s.dry_density]
        require: s.dry_density <= min(weights) / 9.80665 kN/t
        note:
          ru: >-
            Сухой грунт не тяжелее влажного и весит γs / (1 + e); без γs принято 27 кН/м³. Допуски 5 и 10 % на
            осреднение — наши.
          en: >-
            Dry soil is no heavier than moist, and weighs γs / (1 + e); with no γs, 27 kN/m3 is taken. The 5 and 10 %
            for averaging are ours.

      - id: density
        title:
          ru: Плотность сложения песка отвечает коэффициенту пористости
          en: The density of the sand agrees with its void ratio
        for: s in soils
        let:
          least:
            title:
              ru: наименьший коэффициент пористости при указанной плотности сложения
              en: least void ratio for the stated density
            symbol: e_min
            value: 0.65 if s.density == 'loose' else 0.5 if s.density == 'medium' else 0
          greatest:
            title:
              ru: наибольший коэффициент пористости при указанной плотности сложения
              en: greatest void ratio for the stated density
            symbol: e_max
            value: >-
              15 if s.density == 'loose' else 0.65 if s.density == 'dense' else 0.85 if s.type == 'sand_silty' else 0.8
              if s.type == 'sand_fine' else 0.75
        when: given(s.density) and given(s.void_ratio) and mgsn207.soil_is_sand(s)
        contests: [s.density, s.void_ratio]
        require: least <= s.void_ratio <= greatest
        note:
          ru: >-
            Границы наши, с запасом около 0,05: у плотного песка e не больше 0,65, у песка средней плотности от 0,5 до
            0,75 (у мелкого до 0,8, у пылеватого до 0,85), у рыхлого не меньше 0,65.
          en: >-
            The bounds are ours, with about 0.05 to spare: e is at most 0.65 in dense sand, from 0.5 to 0.75 in medium
            sand (to 0.8 if fine, 0.85 if silty), and at least 0.65 in loose sand.

      - id: consistency
        title: {ru: Консистенция отвечает показателю текучести, en: The consistency agrees with the liquidity index}
        for: s in soils
        when: given(s.consistency) and given(s.liquidity_index)
        contests: [s.consistency, s.liquidity_index]
        require: >-
          liquidity_of_consistency(s.consistency, 'least') <= s.liquidity_index <=
          liquidity_of_consistency(s.consistency, 'greatest')
        note:
          ru: >-
            Консистенция — название интервала показателя текучести. Интервалы расширены на 0,05 в обе стороны; допуск
            наш.
          en: >-
            A consistency names a band of the liquidity index. Each band is widened by 0.05 both ways; the allowance is
            ours.

      - id: saturation
        title:
          ru: Влажность песка отвечает степени водонасыщения
          en: The moisture of the sand agrees with its degree of saturation
        for: s in soils
        when: given(s.saturation) and given(s.moisture)
        contests: [s.moisture, s.saturation]
        require: >-
          (0.75 if s.moisture == 'saturated' else 0) <= s.saturation <= (0.55 if s.moisture == 'dry' else 0.85 if
          s.moisture == 'moist' else 1)
        note:
          ru: >-
            Границы наши: 0,5 и 0,8 с допуском 0,05.
          en: >-
            The bounds are ours: 0.5 and 0.8, give or take 0.05.

      - id: lateral
        title:
          ru: Коэффициент бокового давления лежит между активным и пассивным
          en: The lateral coefficient lies between the active and passive ones
        for: s in soils
        let:
          active:
            title: {ru: коэффициент активного давления грунта, en: coefficient of active earth pressure}
            symbol: λ_a
            value: tan(45 deg - s.friction_angle / 2)^2
        when: given(s.lateral_coefficient)
        contests: [s.lateral_coefficient]
        require: 0.5 * active <= s.lateral_coefficient <= 1.1 / active
        note:
          ru: >-
            Пределы равны tg²(45° ∓ φ/2). Нижний уменьшен вдвое, так как связный грунт давит меньше, верхний увеличен на
            10 %; допуски наши.
          en: >-
            The limits are tan²(45° ∓ φ/2). The lower is halved, as a cohesive soil presses less, and the upper raised
            by 10 %; the allowances are ours.

      - id: undrained
        title:
          ru: Недренированная прочность отвечает консистенции и зондированию
          en: The undrained strength agrees with the consistency and the cone resistance
        for: s in soils
        let:
          IL:
            title:
              ru: показатель текучести, указанный или принятый по консистенции
              en: liquidity index, stated or taken from the consistency
            symbol: {ru: 'I_L,прин', en: 'I_L,ad'}
            value: soil_firmness(s)
          least:
            title: {ru: наименьшая правдоподобная недренированная прочность, en: least plausible undrained strength}
            symbol: 'c_u,min'
            value: 15 kPa if IL <= 0.25 else 2 kPa
          greatest:
            title: {ru: наибольшая правдоподобная недренированная прочность, en: greatest plausible undrained strength}
            symbol: 'c_u,max'
            value: >-
              min(150 kPa if IL > 0.5 else 2000 kPa, s.cone_resistance / 5 if given(s.cone_resistance) else 2000 kPa)
        when: given(s.undrained_strength)
        contests: [s.undrained_strength]
        require: least <= s.undrained_strength <= greatest
        note:
          ru: >-
            Границы наши: не меньше 2 кПа (15 кПа у твёрдых и полутвёрдых грунтов), не больше 150 кПа у мягкопластичных
            и более слабых, и не больше пятой части сопротивления под конусом.
          en: >-
            The bounds are ours: at least 2 kPa (15 kPa if hard or semi-hard), at most 150 kPa if soft or weaker, and at
            most a fifth of the cone resistance.

      - id: cone
        title:
          ru: Сопротивление под конусом отвечает виду грунта и графикам зондирования
          en: The cone resistance agrees with the kind of soil and the soundings
        for: s in soils
        let:
          readings:
            title: {ru: отсчёты сопротивления под конусом в этом грунте, en: cone readings in this soil}
            symbol: 'q_c,i'
            value: cone_readings_in(s)
        when: given(s.cone_resistance)
        contests: [s.cone_resistance]
        require: >-
          s.cone_resistance <= min([greatest_cone_resistance(s.type)] + ([1.5 * mean(readings)] if count(readings) > 0
          else []))
        note:
          ru: >-
            Значение элемента может превышать среднее по его слоям в 1,5 раза: в проект могут войти не все точки
            зондирования. Допуск и границы наши.
          en: >-
            The value of the soil may be 1.5 times the mean over its layers, as the project may not hold every sounding.
            The allowance and the bounds are ours.

      - id: overburden
        title:
          ru: Бытовое давление отвечает глубине залегания грунта
          en: The overburden agrees with the depth of the soil
        for: s in soils
        let:
          depths:
            title:
              ru: глубины кровли и подошвы грунта в скважинах
              en: depths of the top and bottom of the soil in the boreholes
            symbol: z_i
            value: soil_depths(s)
        when: given(s.overburden)
        contests: [s.overburden]
        require: 6 kN/m3 * min(depths) <= s.overburden <= 25 kN/m3 * max(depths)
        note:
          ru: >-
            Границы наши: от 6 кН/м³ на глубину самой высокой кровли до 25 кН/м³ на глубину самой низкой подошвы.
          en: >-
            The bounds are ours: from 6 kN/m3 times the highest top to 25 kN/m3 times the deepest foot.

      - id: side_friction
        title:
          ru: Сопротивление на боковой поверхности не намного выше табличного
          en: The side friction is not far above the tabulated one
        for: s in soils
        let:
          depth:
            title:
              ru: наибольшая глубина залегания грунта в пределах таблицы
              en: greatest depth of the soil within the range of the table
            symbol: {ru: z_т, en: z_t}
            value: min(max(soil_depths(s) + [1 m]), 40 m) if count(soil_depths(s)) > 0 else 40 m
          IL:
            title:
              ru: показатель текучести, по которому выбрана графа таблицы
              en: liquidity index that selects the column of the table
            symbol: {ru: 'I_L,т', en: 'I_L,t'}
            value: >-
              min(max(s.liquidity_index, 0.2), 1) if given(s.liquidity_index) else 0.4 if s.type == 'sand_silty' else
              0.3 if s.type == 'sand_fine' else 0.5 if soil_firmness(s) > 0.5 else 0.2
          tested:
            title: {ru: сваи испытаны статической нагрузкой, en: piles were load-tested}
            value: >-
              given(piers) and any(given(p.piles.load_tested) and p.piles.load_tested for p in piers) or
              given(foundations) and any(given(f.piles.load_tests) and count(f.piles.load_tests) > 0 for f in
              foundations)
          margin:
            title: {ru: допускаемое превышение над табличным значением, en: allowed factor over the tabulated value}
            symbol: k
            value: 3 if tested else 1.6 if soil_firmness(s) < 0 or given(s.density) and s.density == 'dense' else 1.3
        when: given(s.side_friction) and sp499.cover_soil_kind(s.type) != 'rock' and s.type != 'gravel'
        contests: [s.side_friction]
        require: s.side_friction <= margin * mgsn207.side_friction(depth, IL)
        note:
          ru: >-
            Сравнивается с таблицей 7.3 СП 24.13330 на наибольшей глубине элемента. Допуски наши: 1,3 раза; 1,6 раза для
            плотных песков и твёрдых грунтов; 3 раза, если сваи испытаны нагрузкой.
          en: >-
            It is held against table 7.3 of SP 24.13330 at the greatest depth of the soil. The allowances are ours: 1.3
            times; 1.6 times for dense sands and hard soils; 3 times if piles were load-tested.

      - id: compression
        title: {ru: Индекс компрессии отвечает пористости грунта, en: The compression index agrees with the void ratio}
        for: s in soils
        when: given(s.compression_index)
        contests: [s.compression_index]
        require: 0.02 * s.void_ratio <= s.compression_index <= 1.5 * s.void_ratio
        note:
          ru: Границы наши. Меньшее значение похоже на индекс рекомпрессии или коэффициент сжимаемости.
          en: The bounds are ours. A lower value looks like the recompression index or the compressibility.

      - id: liquid_limit
        title:
          ru: Влажность на границе текучести больше числа пластичности
          en: The liquid limit exceeds the plasticity index
        for: s in soils
        when: given(s.liquid_limit)
        contests: [s.liquid_limit]
        require: s.liquid_limit >= s.plasticity_index + 5 %
        note:
          ru: Их разность — влажность на границе раскатывания; наша нижняя граница для неё 5 %.
          en: Their difference is the plastic limit, for which our lower bound is 5 %.

      - id: swelling
        title: {ru: Сильнонабухающий грунт указан как набухающий, en: A strongly swelling soil is listed as swelling}
        for: s in soils
        when: s.highly_swelling
        contests: [s.special]
        require: >-
          'swelling' in s.special
        note:
          ru: Без этой записи требования к набухающим грунтам не проверяются.
          en: Without that entry the rules for swelling soils are not checked.
