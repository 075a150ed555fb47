# Dewatering, drains and damming against the water levels, the soils and the pits.
formulas:
  least_permeability:
    title: {ru: Наименьший правдоподобный коэффициент фильтрации, en: Least plausible permeability}
    symbol: {ru: 'k_ф,min', en: 'k_f,min'}
    parameters:
      s: {item: soils}
    value: >-
      s.permeability / 3 if given(s.permeability) else 2.5 m/day if s.type in ['gravel', 'sand_gravelly', 'sand_coarse']
      else 0.2 m/day if s.type in ['sand_medium', 'sand_fine'] else 0 m/day
    unit: m/day

  greatest_permeability:
    title: {ru: Наибольший правдоподобный коэффициент фильтрации, en: Greatest plausible permeability}
    symbol: {ru: 'k_ф,max', en: 'k_f,max'}
    parameters:
      s: {item: soils}
    value: 3 * s.permeability if given(s.permeability) else 1 m/day if s.type in ['loam', 'clay'] else 2000 m/day
    unit: m/day

  water_in_open_pits:
    title:
      ru: Высота воды над дном котлованов, не отсечённых от неё
      en: Height of water over the floors of pits that are open to it
    symbol: h_w
    value: max([0 m] + [e.depth - min(water_table_depths()) for e in excavations if not pit_is_closed_to_water(e)])
    unit: m

  water_in_pervious_sides:
    title:
      ru: Высота воды над дном открытых котлованов или над водоупором в их бортах, по лучшей скважине
      en: Height of water over the floors of open pits, or over an aquiclude in their sides, in the best borehole
    symbol: {ru: h_пр, en: h_p}
    let:
      level:
        title: {ru: глубина верхнего уровня безнапорных вод, en: depth of the highest unconfined water level}
        symbol: 'z_w,min'
        value: min(water_table_depths())
    value: >-
      max([0 m] + [min([e.depth] + [sp499.design_depth(b, l.top) for b in boreholes for l in layers_met(b, level,
      e.depth) if soil_may_be_aquiclude(l.soil) or sp499.cover_soil_kind(l.soil.type) == 'rock']) - level for e in
      excavations if not pit_is_closed_to_water(e)]) if ground_is_logged() else 0 m
    unit: m

  total_drawdown:
    title: {ru: Суммарное понижение уровня, en: Total drawdown}
    symbol: {ru: 'S_w,общ', en: 'S_w,tot'}
    value: sum(d.drawdown for d in dewaterings)
    unit: m

clauses:
  - clause: '8.1'
    title: {ru: Водопонижение и дренаж, en: Dewatering and drainage}
    checks:
      - id: listed
        title:
          ru: Для котлована ниже уровня воды указано водопонижение
          en: Dewatering is listed for a pit below the water table
        when: count(dewaterings) == 0 and count(excavations) > 0 and not (given(drains) and count(drains) > 0)
        contests: [dewaterings]
        require: water_in_open_pits() <= 1 m
        note:
          ru: >-
            Список водопонижения пуст, а завесы, замораживания и дренажа нет. Наш допуск — 1 м ниже установившегося
            уровня.
          en: No dewatering is listed, nor a cut-off, freezing or a drain. We allow 1 m below the standing level.

      - id: drawdown
        title:
          ru: Понижение уровня соразмерно глубине котлована под водой
          en: The drawdown is in keeping with the depth of the pit below water
        let:
          pervious:
            title: {ru: высота воды в проницаемых грунтах борта, en: height of water in the pervious soils of the side}
            symbol: h
            value: water_in_pervious_sides() if known(water_in_pervious_sides()) else 0 m
        when: count(dewaterings) > 0
        contests: ['dewaterings[].drawdown']
        require: total_drawdown() >= max(water_in_open_pits() / 2, min(0.8 * pervious, pervious - 0.5 m))
        note:
          ru: >-
            Граница наша — половина: водоносный слой может кончаться выше дна. Проницаемые грунты, которые показывают
            скважины, осушаются до дна или водоупора с нашим допуском 20 %, но не менее 0,5 м.
          en: >-
            Our bound is a half, since the aquifer may end above the floor. The pervious soils that the boreholes show
            are drained down to the floor or an aquiclude, within our 20 %, and at least 0.5 m.

      - id: permeability
        title:
          ru: Коэффициент фильтрации отвечает осушаемым грунтам
          en: The permeability agrees with the soils that are drained
        for: d in dewaterings
        let:
          level:
            title: {ru: глубина верхнего уровня безнапорных вод, en: depth of the highest unconfined water level}
            symbol: 'z_w,min'
            value: min(water_table_depths())
          drained:
            title: {ru: грунты в зоне понижения уровня, en: soils within the drawdown}
            value: distinct(l.soil for b in boreholes for l in layers_met(b, level, level + d.drawdown))
        when: not any(given(a.relieved_level_depth) for a in site.aquifers)
        contests: [d.permeability]
        require: >-
          min(least_permeability(s) for s in drained) <= d.permeability <= max(greatest_permeability(s) for s in
          drained)
        note:
          ru: >-
            Берутся грунты от уровня воды до пониженного уровня с нашим допуском в 3 раза. Если их коэффициент не дан,
            границы наши: от 2,5 м/сут для крупных песков, от 0,2 для средних и мелких, до 1 для глин и суглинков.
          en: >-
            The soils between the standing and the lowered level count, within our factor of 3. Where they give no value
            the bounds are ours: from 2.5 m/day for coarse sands, from 0.2 for medium and fine ones, and up to 1 for
            clays and loams.

      - id: reach
        title:
          ru: Водопонижение без завесы сказывается за пределами котлована
          en: Dewatering with no cut-off reaches beyond the pit
        for: d in dewaterings
        when: d.permeability >= 1 m/day and not any(pit_is_closed_to_water(e) for e in excavations)
        contests: [d.influence_radius]
        require: d.influence_radius >= 2 * d.drawdown
        note:
          ru: >-
            Граница наша и заведомо низкая: два понижения в грунтах с коэффициентом фильтрации от 1 м/сут.
          en: >-
            Our bound is low on purpose: twice the drawdown, in soils of 1 m/day and more.

      - id: drained_level
        title:
          ru: Пониженный уровень не ниже самой глубокой дрены
          en: The drained level is no lower than the deepest drain
        when: >-
          given(structure.drained_level_depth) and (not given(site.aquifers) or
          mgsn207.groundwater_above(structure.drained_level_depth))
        contests: [structure.drained_level_depth]
        require: structure.drained_level_depth <= max(d.depth + (3 m if d.type == 'vacuum' else 0.1 m) for d in drains)
        note:
          ru: Наш допуск 0,1 м, а для вакуумного дренажа 3 м. Если вода и без дренажа стоит ниже, сверки нет.
          en: We allow 0.1 m, and 3 m for a vacuum drain. Nothing is checked where the water stands lower by nature.

      - id: drained_reach
        title:
          ru: Пониженный уровень лежит там, куда достаёт дренаж сооружения
          en: The drained level is within reach of the drains of the structure
        let:
          bottom:
            title:
              ru: глубина низа сооружения
              en: depth of the underside of the structure
            symbol: d
            value: structure.base_depth if given(structure.base_depth) else structure.floor_depth
          shallow:
            title:
              ru: все дрены уложены у самого сооружения
              en: all the drains are laid at the structure itself
            value: >-
              all(not given(d.type) or d.type in ['blanket', 'wall', 'gravity_pipe', 'pumped_pipe'] for d in drains)
          deepest:
            title:
              ru: наибольшая правдоподобная глубина понижения
              en: greatest plausible depth of the drained level
            symbol: d_max
            value: bottom + (5 m if shallow else 20 m)
        when: >-
          given(structure.drained_level_depth) and (not given(site.aquifers) or
          mgsn207.groundwater_above(structure.drained_level_depth))
        contests: [structure.drained_level_depth]
        require: structure.drained_level_depth <= deepest
        note:
          ru: >-
            Границы наши и не зависят от указанной глубины дрен: 5 м ниже днища для пластовых, пристенных и трубчатых
            дрен и 20 м для остальных. Они выявляют отметку, записанную вместо глубины, и пропущенную запятую.
          en: >-
            The bounds are ours, and do not depend on the stated depth of the drains: 5 m below the base for blanket,
            wall and pipe drains, and 20 m for the rest. They catch an elevation typed for a depth, and a lost decimal
            point.

      - id: drained_soil
        title:
          ru: Дренируемый грунт встречен скважинами у дрены
          en: The boreholes meet the drained soil at the drain
        for: d in drains
        when: given(d.depth) and any(given(b.layers) for b in boreholes)
        contests: [d.soil]
        require: any(l.soil == d.soil for b in boreholes for l in layers_met(b, 0 m, d.depth + 1 m))
        note:
          ru: Достаточно одной скважины, не глубже 1 м под дреной; допуск наш.
          en: One borehole is enough, down to our 1 m below the drain.

  - clause: '8.2'
    title: {ru: Барражный эффект, en: Damming of groundwater}
    checks:
      - id: rise
        title:
          ru: Наибольший подъём уровня не меньше подъёма у соседних зданий
          en: The greatest rise is no less than that at any neighbour
        when: given(site.barrage.rise)
        contests: [site.barrage.rise]
        require: site.barrage.rise >= max(n.barrage_rise for n in neighbours if given(n.barrage_rise)) - 0.05 m
        note:
          ru: Наш допуск 0,05 м — на округление.
          en: Our 0.05 m is for rounding.

      - id: allowable_rise
        title:
          ru: Подъём, признанный безвредным, не затапливает соседний подвал
          en: A rise said to be harmless floods no basement nearby
        for: n in neighbours
        let:
          room:
            title:
              ru: расстояние от пола соседнего подвала до наивысшего уровня воды
              en: distance from the neighbour's basement floor down to the highest water level
            symbol: {ru: Δh_п, en: Δh_fl}
            value: min(a.highest_level_depth for a in site.aquifers if not a.confined) - n.basement_depth
          rise:
            title: {ru: подъём уровня воды у здания, en: rise of the water at the building}
            symbol: Δh
            value: n.barrage_rise if given(n.barrage_rise) else site.barrage.rise
        when: >-
          given(n.basement_depth) and n.basement_depth > 0 and 0 < room < rise and not (given(n.protection) and
          ('basement_waterproofing' in n.protection or 'drainage' in n.protection))
        contests: [site.barrage.allowable_rise]
        require: site.barrage.allowable_rise <= room
        note:
          ru: Берутся сухие сейчас подвалы без гидроизоляции и дренажа и наивысший уровень безнапорных вод. Допуска нет.
          en: >-
            Basements that are now dry and have no waterproofing or drain count, with the highest unconfined level.
            There is no allowance.

      - id: harmless_rise
        title:
          ru: Подъём, признанный безвредным, не выводит воду к подвалам и сетям
          en: A rise said to be harmless does not bring the water up to basements and utilities
        let:
          level:
            title:
              ru: глубина наивысшего уровня безнапорных вод
              en: depth of the highest unconfined level
            symbol: d_w
            value: min(aquifer_high_level(a) for a in site.aquifers if not a.confined)
          harmless:
            title:
              ru: наибольший безвредный подъём
              en: greatest harmless rise
            symbol: Δh_max
            value: max(level - 3 m, min(level / 2, 1 m))
        when: given(site.barrage.allowable_rise) and site.barrage.rise > harmless
        contests: [site.barrage.allowable_rise]
        require: site.barrage.allowable_rise <= harmless
        note:
          ru: >-
            Нормы не называют допустимого подъёма. Граница наша: вода остаётся глубже 3 м, где лежат подвалы и сети,
            либо поднимается не более чем на 1 м и на половину своей глубины. Сверка нужна, только если прогнозный
            подъём выше этой границы.
          en: >-
            The codes name no allowable rise. The bound is ours: the water stays below 3 m, where basements and
            utilities lie, or else rises by no more than 1 m and half its depth. It is checked only if the forecast rise
            is over that bound.

      - id: measures
        title: {ru: Мероприятия против барража есть в проекте, en: The measures against damming are in the project}
        let:
          measures:
            title: {ru: мероприятия против барражного эффекта, en: measures against the barrage effect}
            value: site.barrage.measures
        when: given(site.barrage.measures) and count(site.barrage.measures) > 0
        contests: [site.barrage.measures]
        require: >-
          'drainage' in measures and count(drains) > 0 or 'cutoff' in measures and count(cutoffs) > 0 or 'bypass' in
          measures or 'other' in measures
        note:
          ru: Названный дренаж или завеса должны быть в своём списке.
          en: A drain or cut-off that is named must be in its own list.
