# The labels of a pit wall against its own data, the boreholes and the water.
formulas:
  borehole_is_at_pit:
    title: {ru: Скважина относится к котловану, en: The borehole belongs to the pit}
    parameters:
      b: {item: boreholes}
      e: {item: excavations}
    value: >-
      not (given(e.outline) and given(b.x) and given(b.y)) or min(k.x for k in e.outline) - 30 m <= b.x <= max(k.x for k
      in e.outline) + 30 m and min(k.y for k in e.outline) - 30 m <= b.y <= max(k.y for k in e.outline) + 30 m

  layers_met:
    title:
      ru: Слои скважины, задетые интервалом глубин
      en: Layers of the borehole that a range of depths touches
    parameters:
      b: {item: boreholes}
      top:
        symbol: {ru: z_в, en: z_t}
        unit: m
        title: {ru: глубина верха интервала, en: depth of the top of the interval}
      bottom:
        symbol: {ru: z_н, en: z_b}
        unit: m
        title: {ru: глубина низа интервала, en: depth of the bottom of the interval}
    let:
      shift:
        title:
          ru: глубина устья скважины от уровня планировки
          en: depth of the borehole's mouth below the finished grade
        symbol: Δz
        value: sp499.mouth_depth(b)
    value: >-
      [l for l in b.layers if l.bottom + shift > top and l.top + shift < bottom] if given(b.layers) else []

  soil_may_be_aquiclude:
    title: {ru: Грунт может служить водоупором, en: The soil may serve as an aquiclude}
    parameters:
      s: {item: soils}
    value: >-
      s.permeability <= 0.1 m/day if given(s.permeability) else s.type in ['loam', 'clay', 'marl', 'rock', 'anhydrite',
      'rock_salt']

  aquiclude_depth:
    title:
      ru: Глубина водоупора под дном котлована или забоя скважины
      en: Depth of the aquiclude under the pit or else of the foot of the log
    symbol: {ru: z_ву, en: z_s}
    parameters:
      b: {item: boreholes}
      e: {item: excavations}
    value: >-
      sp499.design_depth(b, min([last(b.layers).bottom] + [l.top for l in layers_met(b, e.depth, 500 m) if
      soil_may_be_aquiclude(l.soil)]))
    unit: m

  cutoff_is_listed:
    title: {ru: В проекте есть противофильтрационная завеса, en: The project lists a cut-off}
    value: given(cutoffs) and count(cutoffs) > 0

  pit_may_have_plug:
    title: {ru: Под дном котлована может быть закреплённый грунт, en: There may be a grouted plug under the pit}
    parameters:
      e: {item: excavations}
    value: >-
      cutoff_is_listed() or given(improvements) and any(i.method not in ['compaction', 'cushion', 'sand_piles'] and
      i.bottom_depth > e.depth for i in improvements) or given(groutings) and any(g.bottom_depth > e.depth and
      g.bottom_depth - g.zone_height <= e.wall_depth for g in groutings)

  pit_is_closed_to_water:
    title: {ru: Котлован заявлен отсечённым от подземных вод, en: The pit is said to be cut off from groundwater}
    parameters:
      e: {item: excavations}
    value: >-
      given(e.wall_in_aquiclude) and e.wall_in_aquiclude or cutoff_is_listed() or given(structure.ground_freezing) and
      structure.ground_freezing

  water_table_depths:
    title: {ru: Глубины установившихся уровней безнапорных вод, en: Depths of the standing levels of unconfined water}
    symbol: 'z_w,i'
    value: >-
      ([a.level_depth for a in site.aquifers if lies_open(a)] if given(site.aquifers) else []) +
      sp499.unlisted_water_depths()

  contact_bottom:
    title:
      ru: Глубина, до которой грунт прилегает к стене
      en: Depth down to which the soil touches the wall
    symbol: {ru: z_конт, en: z_ct}
    parameters:
      e: {item: excavations}
      s: {item: soils}
    value: >-
      min(e.wall_depth, max(sp499.design_depth(b, l.bottom) for b in boreholes for l in layers_met(b, 0 m, e.wall_depth)
      if l.soil == s))
    unit: m

  wedge_factor:
    title:
      ru: Коэффициент устойчивости плоского клина в самом прочном грунте борта
      en: Stability factor of a plane wedge in the strongest soil of the side
    symbol: {ru: k_кл, en: k_w}
    parameters:
      e: {item: excavations}
    let:
      sides:
        title: {ru: грунты борта котлована, en: soils in the side of the pit}
        value: distinct(l.soil for b in boreholes for l in layers_met(b, 0 m, e.depth))
      beta:
        title: {ru: угол откоса, en: angle of the slope}
        symbol: α
        value: e.slope.angle
      friction:
        title:
          ru: тангенс наибольшего угла внутреннего трения грунтов борта
          en: tangent of the greatest friction angle in the side
        symbol: f
        value: tan(max(s.friction_angle for s in sides))
      bond:
        title:
          ru: безразмерный вклад сцепления в устойчивость клина
          en: dimensionless part of cohesion in the stability of the wedge
        symbol: η_c
        value: 2 * max(s.cohesion / s.unit_weight for s in sides) * sin(beta) / e.depth
    value: >-
      min(friction / tan(k * beta) + bond / (sin(beta - k * beta) * sin(k * beta)) for k in [0.5, 0.6, 0.7, 0.8, 0.9])

  lies_open:
    title:
      ru: Горизонт безнапорный либо ничто не указывает на его напор
      en: The aquifer is unconfined, or nothing shows that it is confined
    parameters:
      a: {item: site.aquifers}
    value: >-
      given(a.level_depth) and (not a.confined if given(a.confined) else not given(a.roof_depth) and not
      (given(a.in_karst) and a.in_karst))

clauses:
  - clause: '7.3'
    title: {ru: Ограждение котлована, en: The wall of the pit}
    checks:
      - id: wall
        title:
          ru: У котлована без ограждения нет крепления, низа и материала стены
          en: A pit with no wall has no support, toe or wall material
        for: e in excavations
        when: e.wall == 'none' and not given(e.slope.angle)
        contests: [e.wall]
        require: >-
          not (given(e.support) and e.support != 'none') and not given(e.wall_depth) and not given(e.wall_construction)
        note:
          ru: >-
            Допуска нет: эти данные бывают только у стены. Котлован с заданным откосом не сверяется.
          en: >-
            There is no allowance: only a wall has these data. A pit with a stated slope is not checked.

      - id: anchored
        title:
          ru: Анкерам ограждения отвечает котлован с креплёной стеной
          en: Wall anchors belong to a pit with a supported wall
        when: given(anchor_tiers) and any(t.purpose == 'wall' for t in anchor_tiers) and count(excavations) > 0
        contests: ['excavations[].support', 'excavations[].wall']
        require: any(e.support != 'none' and e.wall != 'none' for e in excavations)
        note:
          ru: Распорки могут сочетаться с анкерами, поэтому противоречие — только консольная стена или её отсутствие.
          en: Struts may be combined with anchors, so only a cantilever or no wall at all contradicts them.

      - id: support
        title:
          ru: Вид крепления отвечает остальным данным о нём
          en: The kind of support agrees with the other data on it
        for: e in excavations
        let:
          slabs:
            title:
              ru: указаны смещения временных опор или промежуточные опоры перекрытий
              en: movement of temporary supports or intermediate supports of the floors are stated
            value: >-
              given(e.support_movement) and e.support_movement > 0 or given(e.intermediate_supports) and
              e.intermediate_supports
          tested:
            title: {ru: указаны пробные испытания анкеров, en: trial tests of anchors are stated}
            value: given(e.anchor_trial_tests) and e.anchor_trial_tests > 0
          struts:
            title: {ru: указаны ответственные распорки, en: critical struts are stated}
            value: given(e.critical_struts) and e.critical_struts
        when: e.wall != 'none' and (slabs or tested or struts)
        contests: [e.support]
        require: (not slabs or e.support == 'top_down') and (not (tested or struts) or e.support != 'none')
        note:
          ru: >-
            Опоры перекрытий бывают только при разработке «сверху вниз», а испытания анкеров и особо ответственные
            распорки — не у консольной стены.
          en: Only a top-down dig has slab supports, and a cantilever has no anchor tests or critical struts.

      - id: construction
        title:
          ru: Материал и способ устройства отвечают виду ограждения
          en: The material and method suit the kind of wall
        for: e in excavations
        let:
          wet:
            title:
              ru: стена заходит ниже уровня воды или в водонасыщенный грунт
              en: the wall reaches below the water or into saturated soil
            value: >-
              e.wall_depth > min([500 m] + water_table_depths()) or given(e.contacts) and any(c.saturated for c in
              e.contacts)
        when: given(e.wall_construction) and e.wall not in ['none', 'soldier_piles', 'caisson']
        contests: [e.wall_construction, e.wall]
        require: >-
          e.wall_construction not in (['precast_gravity', 'steel', 'timber'] if e.wall in ['diaphragm', 'bored_piles']
          else ['cast_dry', 'cast_under_slurry', 'precast_gravity', 'precast_under_slurry'] if e.wall in ['sheet_piles',
          'spiral_piles'] else ['cast_under_slurry', 'precast_under_slurry']) and not (e.wall == 'diaphragm' and
          e.wall_construction == 'cast_dry' and wet)
        note:
          ru: Сочетания наши. Траншею «стены в грунте» ниже уровня воды насухо не бетонируют.
          en: The pairings are ours. A diaphragm wall is not cast in the dry below the water table.

      - id: aquiclude
        title:
          ru: Стена, заведённая в водоупор, достигает его в каждой скважине
          en: A wall said to be keyed into an aquiclude reaches it in every borehole
        for: e in excavations
        when: given(e.wall_in_aquiclude) and e.wall_in_aquiclude and not pit_may_have_plug(e)
        contests: [e.wall_in_aquiclude]
        require: >-
          e.wall_depth >= max(aquiclude_depth(b, e) for b in boreholes if given(b.layers) and borehole_is_at_pit(b, e))
        note:
          ru: >-
            Водоупором считаем грунт с коэффициентом фильтрации до 0,1 м/сут, а без него — суглинок, глину или плотную
            скалу. Берутся скважины в 30 м от котлована. При завесе или закреплении грунта под дном сверки нет.
          en: >-
            We take as an aquiclude a soil of up to 0.1 m/day, or with no permeability given a loam, a clay or a tight
            rock. Boreholes within 30 m of the pit count. A cut-off or grouted ground under the floor lifts the check.

      - id: watertight
        title:
          ru: Стена, отсекающая воду, сплошная
          en: A wall that cuts off water is continuous
        for: e in excavations
        when: given(e.wall_in_aquiclude) and e.wall_in_aquiclude and not cutoff_is_listed()
        contests: [e.wall_in_aquiclude]
        require: e.wall not in ['none', 'soldier_piles'] and not (given(e.spaced_piles) and e.spaced_piles)
        note:
          ru: Вода проходит между разреженными сваями и через забирку.
          en: Water passes between spaced piles and through lagging.

      - id: contact_soil
        title:
          ru: Грунт на контакте со стеной встречен скважинами выше её низа
          en: The boreholes meet the soil of a contact above the toe of the wall
        for: e in excavations for c in e.contacts
        when: not (given(e.backfills) and any(k.soil == c.soil for k in e.backfills))
        contests: [c.soil]
        require: >-
          any(e.wall_depth > sp499.design_depth(b, l.top) for b in boreholes for l in b.layers if l.soil == c.soil)
        note:
          ru: Достаточно одной скважины. Грунт обратной засыпки не сверяется.
          en: One borehole is enough. A soil used as backfill is not checked.

      - id: contact_water
        title:
          ru: Грунт, принятый у стены неводонасыщенным, лежит выше уровня воды
          en: A soil taken as unsaturated at the wall lies above the water table
        for: e in excavations for c in e.contacts
        when: >-
          not c.saturated and min(water_table_depths()) + 1 m < e.wall_depth and not any(k.saturated and k.soil ==
          c.soil for k in e.contacts)
        contests: [c.saturated]
        require: contact_bottom(e, c.soil) <= min(water_table_depths()) + 1 m
        note:
          ru: >-
            Берётся установившийся уровень с нашим допуском 1 м. Грунт может быть указан дважды: выше и ниже уровня.
          en: The standing level counts, with our allowance of 1 m. A soil may be listed twice, above and below it.

      - id: contact_strength
        title:
          ru: Испытанный контакт со стеной не прочнее самого грунта
          en: A tested contact with the wall is no stronger than the soil itself
        for: e in excavations for c in e.contacts
        when: e.contact_tested
        contests: [c.friction_angle, c.adhesion]
        require: c.friction_angle <= 1.15 * c.soil.friction_angle and c.adhesion <= 1.5 * c.soil.cohesion
        note:
          ru: >-
            Иначе сдвиг пройдёт по грунту. Наш допуск на разницу нормативных и расчётных значений: 1,15 для угла и 1,5
            для сцепления.
          en: >-
            Otherwise the soil would shear first. For characteristic against design values we allow 1.15 on the angle
            and 1.5 on cohesion.

      - id: backfill
        title:
          ru: Испытанная засыпка немногим прочнее исходного грунта
          en: A tested backfill is little stronger than the soil that it is made of
        for: e in excavations for k in e.backfills
        when: k.tested
        contests: [k.friction_angle, k.cohesion]
        require: k.friction_angle <= k.soil.friction_angle + 8 deg and k.cohesion <= 1.5 * k.soil.cohesion + 5 kPa
        note:
          ru: >-
            Наш запас на уплотнение: 8° для угла, в 1,5 раза и ещё 5 кПа для сцепления.
          en: For compaction we allow 8° on the angle, and 1.5 times and 5 kPa more on cohesion.

      - id: slope
        title:
          ru: Коэффициент устойчивости откоса возможен при его грунтах
          en: The stability factor of the slope is possible in its soils
        for: e in excavations
        when: e.wall == 'none' and given(e.stability.factor) and not slope_may_be_anchored(e)
        contests: [e.stability.factor]
        require: e.stability.factor <= 1.5 * wedge_factor(e)
        note:
          ru: >-
            Сравнение с плоским клином в самом прочном грунте борта, что даёт оценку сверху. Наш запас в 1,5 раза — на
            бермы и нормативные характеристики.
          en: >-
            It is held against a plane wedge in the strongest soil of the side, which is an upper bound. Our factor of
            1.5 allows for berms and characteristic properties.

      - id: pipelines
        title:
          ru: Водонесущая труба в зоне активных деформаций отнесена к котловану
          en: A water pipe in the zone of active deformation is listed at a pit
        for: p in pipelines
        when: >-
          given(p.distance) and p.medium in ['water', 'sewage', 'heat'] and p.laying == 'buried' and count(excavations)
          > 0 and (p.added_movement > 10 mm or (not given(p.existing) or p.existing) and (site.intense_zone_radius > 0
          and p.distance <= site.intense_zone_radius or p.distance < min(e.depth for e in excavations) / 2))
        contests: ['excavations[].nearby_pipelines']
        require: any(p in e.nearby_pipelines for e in excavations)
        note:
          ru: >-
            Такой считаем трубу в зоне интенсивных деформаций, с перемещением более 10 мм или ближе половины глубины
            котлована. Новую трубу, например ввод в здание, относим к ней только по перемещению.
          en: >-
            We count a pipe that is in the zone of intense movement, moves over 10 mm, or is nearer than half the depth
            of the pit. A new pipe, such as the building's own inlet, counts only by its movement.

      - id: steepness
        title:
          ru: Откос без расчёта устойчивости может стоять в своих грунтах
          en: A slope with no stated stability factor can stand in its soils
        for: e in excavations
        when: e.wall == 'none' and not given(e.stability.factor) and not slope_may_be_anchored(e)
        contests: [e.slope.angle]
        covered_by: [underground]
        require: wedge_factor(e) >= least_wedge_factor(e)
        note:
          ru: >-
            Оценка сверху по плоскому клину в самом прочном грунте борта, с нашим запасом в 1,5 раза в пользу проекта.
            Откос не круче 1:1 и глубиной до 5 м держит и влажный песок, поэтому ему достаточно 0,55.
          en: >-
            An upper bound from a plane wedge in the strongest soil of the side, with our factor of 1.5 in the design's
            favour. Damp sand holds a slope of 1:1 down to 5 m, so 0.55 is enough for that.

      - id: embedment
        title:
          ru: Консольное ограждение заделано ниже дна котлована
          en: A cantilever wall is embedded below the base of the pit
        for: e in excavations
        let:
          kinds:
            title: {ru: группы грунтов в пределах глубины стены, en: groups of soil within the depth of the wall}
            value: '[sp499.cover_soil_kind(l.soil.type) for b in boreholes for l in layers_met(b, 0 m, e.wall_depth)]'
        when: >-
          e.support == 'none' and e.wall not in ['none', 'gravity', 'caisson', 'soil_cement'] and not is_cut_back(e) and
          count(kinds) > 0 and 'rock' not in kinds
        contests: [e.wall_depth, e.support]
        require: e.wall_depth >= (1.25 if 'granular' in kinds else 1.1) * e.depth
        note:
          ru: >-
            Границы наши: четверть глубины котлована, если стена держит песок, и десятая часть в других грунтах, пока
            она не доходит до скалы. Равновесие консоли требует в несколько раз больше. Для кольцевой стены примите
            противоречие.
          en: >-
            The bounds are ours: a quarter of the depth of the pit where the wall holds sand, and a tenth in other
            soils, unless it reaches rock. A cantilever needs several times more. For a ring wall, accept the
            contradiction.

      - id: displacement
        title:
          ru: Перемещение ограждения не ничтожно и не означает его разрушения
          en: The movement of a wall is not negligible, nor does it amount to failure
        for: e in excavations
        let:
          most:
            title:
              ru: наибольшее правдоподобное перемещение стены
              en: greatest plausible movement of the wall
            symbol: u_max
            value: 5 % * e.depth
        when: e.wall != 'none'
        contests: [e.wall_displacement]
        require: >-
          -most / (1 if given(e.earth_pressure) and e.earth_pressure in ['passive', 'diagram'] else 10) <=
          e.wall_displacement <= most and (abs(e.wall_displacement) >= 0.01 % * e.depth or e.wall in ['gravity',
          'caisson'] or given(e.earth_pressure) and e.earth_pressure == 'at_rest' or not wall_stands_in_soil(e))
        note:
          ru: >-
            Граница наша и заведомо высокая: 5 % глубины котлована. В сторону грунта стена без отпора в расчёте
            смещается вдесятеро меньше: большее значение выдаёт ошибку в знаке. Гибкая стена в грунте смещается хотя бы
            на 0,01 % глубины, если не рассчитана на давление покоя: меньшее значение выдаёт метры вместо миллиметров.
          en: >-
            The bound is ours, and high on purpose: 5 % of the depth of the pit. Towards the soil, a wall that is not
            designed for passive pressure moves a tenth of that: more gives away a wrong sign. A flexible wall in soil
            moves by at least 0.01 % of the depth, unless it is designed for pressure at rest: less gives away metres
            typed for millimetres.
