# Slopes and the toes of walls, held by plain statics against the layers of the boreholes.
formulas:
  is_cut_back:
    title:
      ru: Над ограждением или перед ним есть откос не круче 1:1 либо положе 80° и способный стоять
      en: The wall comes with a slope of 1:1 or flatter, or one under 80° that can stand
    parameters:
      e: {item: excavations}
    value: >-
      given(e.slope) and (not given(e.slope.angle) or e.slope.angle <= 45 deg or e.slope.angle < 80 deg and
      best_side_factor(e) >= 1)

  best_side_factor:
    title:
      ru: Коэффициент устойчивости слабейшего слоя в лучшей скважине
      en: Stability factor of the weakest layer in the best borehole
    symbol: k_max
    parameters:
      e: {item: excavations}
    value: >-
      max(weakest_layer_factor(e, b) for b in boreholes if given(b.layers) and borehole_is_at_pit(b, e) and
      count(thick_side_layers(e, b)) > 0)

  slope_may_be_anchored:
    title:
      ru: Числа анкеров с шагом 6 м и их усилия хватает хотя бы на восьмую часть периметра откоса
      en: The anchors, at 6 m centres, are enough in number and force for at least an eighth of the slope's perimeter
    parameters:
      e: {item: excavations}
    value: >-
      count(wall_tiers()) > 0 and (sum(t.count for t in wall_tiers()) >= pit_perimeter(e) / 48 m if all(given(t.count)
      for t in wall_tiers()) and known(pit_perimeter(e)) else true) and (force_in_wall_anchors() >= least_slope_force(e)
      if known(force_in_wall_anchors()) and known(least_slope_force(e)) else true)

  is_underpinned:
    title:
      ru: Меры защиты уводят нагрузку здания вглубь, отсекают или возмещают его осадку
      en: The protection takes the load of the building deeper, screens it or makes up its settlement
    parameters:
      n: {item: neighbours}
    value: >-
      given(n.protection) and any(k not in ['foundation_repair', 'widening', 'superstructure', 'basement_waterproofing',
      'drainage', 'other'] for k in n.protection)

  least_slope_force:
    title:
      ru: Наименьшее усилие, удерживающее плоский клин слабейшего слоя на восьмой части периметра
      en: Least force that holds a plane wedge of the weakest layer along an eighth of the perimeter
    symbol: {ru: P_отк, en: P_sl}
    parameters:
      e: {item: excavations}
    let:
      beta:
        title: {ru: угол откоса, en: angle of the slope}
        symbol: α
        value: e.slope.angle if given(e.slope.angle) else 90 deg
    value: >-
      pit_perimeter(e) / 8 * min(max(16 kN/m3 * s.thickness^2 / 2 * sin(beta - k * beta) / (sin(beta) * sin(k * beta)) *
      sin(k * beta - s.soil.friction_angle) - s.soil.cohesion * s.thickness * cos(s.soil.friction_angle) / sin(k * beta)
      for s in thick_side_layers(e, b) for k in [0.5, 0.7, 0.9]) for b in boreholes if given(b.layers) and
      borehole_is_at_pit(b, e) and count(thick_side_layers(e, b)) > 0)
    unit: kN

  least_wedge_factor:
    title:
      ru: Наименьший коэффициент устойчивости клина, при котором откос ещё может стоять
      en: Least stability factor of a wedge at which the slope may still stand
    symbol: k_min
    parameters:
      e: {item: excavations}
    value: 0.55 if e.slope.angle <= 45 deg and e.depth <= 5 m else 1 / 1.5

  weakest_layer_factor:
    title:
      ru: Наименьший коэффициент устойчивости плоского клина в пределах одного слоя
      en: Least stability factor of a plane wedge within one layer
    symbol: {ru: k_сл, en: k_l}
    parameters:
      e: {item: excavations}
      b: {item: boreholes}
    let:
      beta:
        title: {ru: угол откоса, en: angle of the slope}
        symbol: α
        value: e.slope.angle
    value: >-
      min(tan(s.soil.friction_angle) / tan(k * beta) + 2 * s.soil.cohesion * sin(beta) / ((s.soil.unit_weight if
      given(s.soil.unit_weight) else 16 kN/m3) * s.thickness * sin(beta - k * beta) * sin(k * beta)) for s in
      thick_side_layers(e, b) for k in [0.5, 0.6, 0.7, 0.8, 0.9])

  thick_side_layers:
    title:
      ru: Слои борта с известной прочностью толщиной от 2 м, а при 3 м песков — от 1 м
      en: Layers of the side with a known strength, from 2 m thick, or from 1 m where it has 3 m of sand
    parameters:
      e: {item: excavations}
      b: {item: boreholes}
    let:
      side:
        title: {ru: слои борта, en: layers of the side}
        value: sp499.layers_down_to(b, min(e.depth, logged_to(b)))
      sand:
        title: {ru: мощность несвязных грунтов в борту, en: thickness of granular soil in the side}
        symbol: {ru: h_п, en: h_s}
        value: sum(s.thickness for s in side if sp499.cover_soil_kind(s.soil.type) == 'granular')
    value: >-
      [s for s in side if (s.thickness >= 2 m or s.thickness >= 1 m and sand >= 3 m) and given(s.soil.friction_angle)
      and given(s.soil.cohesion)]

  wall_stands_in_soil:
    title:
      ru: Скважины не встречают скалы до дна котлована и низа стены
      en: The boreholes meet no rock down to the floor of the pit and the toe of the wall
    parameters:
      e: {item: excavations}
    value: >-
      ground_is_logged() and not any(sp499.cover_soil_kind(l.soil.type) == 'rock' for b in boreholes for l in
      layers_met(b, 0 m, max(e.depth, e.wall_depth) + 0.5 m))

  greatest_friction:
    title:
      ru: Угол внутреннего трения, указанный или наибольший правдоподобный
      en: Friction angle, as stated or the greatest plausible
    symbol: φ
    parameters:
      s: {item: soils}
    value: s.friction_angle if given(s.friction_angle) else plausible_friction_angle(s.type, 'greatest')
    unit: deg

  greatest_cohesion:
    title:
      ru: Сцепление, указанное или наибольшее правдоподобное
      en: Cohesion, as stated or the greatest plausible
    symbol: c
    parameters:
      s: {item: soils}
    value: >-
      max(s.cohesion, s.undrained_strength if given(s.undrained_strength) else 0 kPa) if given(s.cohesion) else
      plausible_cohesion(s.type, 'greatest')
    unit: kPa

  overturning_moment:
    title:
      ru: Наименьший момент активного давления на метр стены относительно её низа
      en: Least moment of the active pressure on a metre of wall about its toe
    symbol: M_a
    parameters:
      e: {item: excavations}
      b: {item: boreholes}
    value: >-
      sum(max(0.8 * 18 kN/m3 * z * root^2 - 3 * greatest_cohesion(s.soil) * root, 0 kPa) * s.thickness * (e.wall_depth -
      z) for s in sp499.slices_between(b, sp499.log_top(b), e.wall_depth, 0.5 m) for z in [sp499.design_depth(b,
      s.middle)] for root in [tan(45 deg - greatest_friction(s.soil) / 2)]) * 1 m
    unit: kN*m

  restoring_moment:
    title:
      ru: Наибольший момент пассивного давления на метр стены относительно её низа
      en: Greatest moment of the passive pressure on a metre of wall about its toe
    symbol: M_p
    parameters:
      e: {item: excavations}
      b: {item: boreholes}
    value: >-
      sum((2 * 22 kN/m3 * (z - e.depth) * root^2 + 3 * greatest_cohesion(s.soil) * root) * s.thickness * (e.wall_depth -
      z) for s in sp499.slices_between(b, e.depth, e.wall_depth, 0.5 m) for z in [sp499.design_depth(b, s.middle)] for
      root in [tan(45 deg + greatest_friction(s.soil) / 2)]) * 1 m
    unit: kN*m

clauses:
  - clause: '7.5'
    title: {ru: Равновесие откосов и ограждений, en: Equilibrium of slopes and walls}
    checks:
      - id: layer
        title:
          ru: Каждый мощный слой борта может стоять под углом откоса
          en: Each thick layer of the side can stand at the angle of the slope
        for: e in excavations
        when: e.wall == 'none' and given(e.slope.angle) and not slope_may_be_anchored(e)
        contests: [e.slope.angle, e.stability.factor, e.slope.allowed_angle]
        require: best_side_factor(e) >= (least_wedge_factor(e) if e.slope.angle <= 45 deg else 1)
        note:
          ru: >-
            Плоский клин внутри одного слоя даёт оценку сверху; взята лучшая скважина. Откос не круче 1:1 держит и
            влажный песок, поэтому мы требуем от него лишь две трети, а при глубине до 5 м — 0,55. Анкеры снимают
            сверку, если могут удержать такой клин из грунта весом 16 кН/м³ на восьмой части периметра.
          en: >-
            A plane wedge within one layer is an upper bound, and the best borehole is taken. Damp sand holds a slope of
            1:1 or flatter, so of that we ask only two thirds, or 0.55 down to a depth of 5 m. Anchors lift the check if
            they can hold such a wedge, in soil of 16 kN/m3, along an eighth of the perimeter.

      - id: toe
        title:
          ru: Низ ограждения в грунте лежит достаточно глубоко для этого котлована
          en: The toe of a wall in soil lies deep enough for its pit
        for: e in excavations
        when: e.wall_depth < e.depth + 3 m and e.wall != 'none' and not is_cut_back(e) and wall_stands_in_soil(e)
        contests: [e.wall_depth]
        require: >-
          e.wall_depth >= (e.depth - 0.5 m if e.wall in ['gravity', 'caisson'] else e.depth + (e.overdig if
          given(e.overdig) else 0 m) + 0.5 m)
        note:
          ru: >-
            Граница наша: 0,5 м ниже перебора. С меньшей заделкой грунт уходит из-под стены при любом креплении. Стена с
            откосом или бермой не сверяется. Массивная стена или опускной колодец доходят до дна с допуском 0,5 м.
          en: >-
            The bound is ours: 0.5 m below the overdig. With less, the soil runs out under the wall whatever holds it. A
            wall with a slope or a berm is not compared. A gravity wall or a caisson reaches the floor, to within 0.5 m.

      - id: cantilever
        title:
          ru: Отпор грунта может удержать консольное ограждение от поворота
          en: The passive soil can hold a cantilever wall against rotation
        for: e in excavations
        let:
          logs:
            title: {ru: 'скважины, пройденные ниже стены', en: boreholes that pass the toe of the wall}
            value: boreholes_logged_below(e.wall_depth)
        when: >-
          e.support == 'none' and e.wall not in ['none', 'gravity', 'caisson', 'soil_cement'] and not is_cut_back(e) and
          count(logs) > 0 and wall_stands_in_soil(e)
        contests: [e.wall_depth, e.support]
        require: any(restoring_moment(e, b) >= overturning_moment(e, b) for b in logs)
        note:
          ru: >-
            Давления по Ренкину в лучшей скважине, без воды и пригрузки. Допуски наши: на трение о стену активное
            давление снижено на 20 %, а пассивное удвоено; сцепление взято в 1,5 раза больше; грунт весит 18 кН/м³ за
            стеной и 22 перед ней. Для кольцевой стены примите противоречие.
          en: >-
            Rankine’s pressures in the best borehole, with no water or surcharge. The allowances are ours: for wall
            friction the active pressure is cut by 20 % and the passive doubled; cohesion counts 1.5 times; the soil
            weighs 18 kN/m3 behind the wall and 22 in front. For a ring wall, accept the contradiction.

      - id: open_side
        title:
          ru: У котлована без ограждения и откоса здания стоят вне призмы обрушения
          en: Beside a pit with neither wall nor slope, buildings stand clear of the sliding wedge
        for: n in neighbours
        when: >-
          count(excavations) > 0 and all(e.wall == 'none' and not given(e.slope.angle) and not given(e.stability.factor)
          and is_deep_cut_in_soil(e) for e in excavations) and not is_underpinned(n)
        contests: ['excavations[].wall', n.distance]
        require: >-
          n.distance >= (min(e.depth for e in excavations) - (n.basement_depth if given(n.basement_depth) else 0 m)) / 2
        note:
          ru: >-
            Борт в грунте выше 3 м без ограждения, угла откоса и коэффициента устойчивости мы считаем вертикальным.
            Призма обрушения принята шириной в половину его высоты ниже подвала здания (φ около 37°). Если откос есть,
            укажите его угол.
          en: >-
            We take a side in soil over 3 m high as upright if it has no wall, slope angle or stability factor. Its
            sliding wedge is taken as half as wide as its height below the basement of the building (φ of about 37°). If
            there is a slope, give its angle.
