# The inputs of uplift, heave and seepage against the water levels, the boreholes and the structure.
formulas:
  tension_capacity:
    title:
      ru: Несущая способность всех свай и анкеров против всплытия
      en: Capacity of all the piles and anchors against uplift
    symbol: {ru: F_выд, en: F_t}
    value: >-
      (sum(t.count * t.pullout_resistance for t in anchor_tiers if t.purpose == 'uplift') if given(anchor_tiers) else 0
      kN) + sum(f.piles.count * f.piles.capacity for f in foundations if f.type in ['piles', 'piled_raft'])
    unit: kN

  stated_resistance:
    title: {ru: Наибольшее указанное сопротивление всплытию, en: Greatest stated resistance to uplift}
    symbol: 'R_stb,max'
    value: >-
      max([uplift.resistance] + ([t.resistance for t in uplift.stages if given(t.resistance)] if given(uplift.stages)
      else []))
    unit: kN

  stated_gradient:
    title: {ru: Восходящий градиент по данным расчёта, en: Upward gradient by the data of the check}
    symbol: {ru: i_расч, en: i_c}
    parameters:
      e: {item: excavations}
    value: e.heave.gradient if e.heave.method == 'forces' else 2.3 * e.heave.pore_pressure / e.heave.total_stress - 1

  steepest_path_gradient:
    title:
      ru: Наибольший градиент напора на указанных путях фильтрации
      en: Greatest gradient on the stated seepage paths
    symbol: i_max
    value: max(p.head_loss / p.length for p in seepage_paths)

clauses:
  - clause: '8.3'
    title: {ru: Всплытие, en: Uplift}
    checks:
      - id: stages
        title: {ru: Стадии строительства под водой указаны, en: The stages of construction under water are listed}
        when: >-
          given(uplift.stages) and count(uplift.stages) == 0 and count(dewaterings) == 0 and not (given(drains) and
          count(drains) > 0)
        contests: [uplift.stages]
        require: structure.base_depth <= min(water_table_depths())
        note:
          ru: >-
            Список стадий пуст, а водопонижения и дренажа нет, так что вода давит на днище с самого начала. Берётся
            установившийся уровень.
          en: >-
            No stage is listed, and there is no dewatering or drain, so the water presses on the base from the start.
            The standing level counts.

      - id: stage_water
        title:
          ru: Уровень воды на стадии достижим при заданном водопонижении
          en: The dewatering can reach the water level of the stage
        for: t in uplift.stages
        let:
          level:
            title:
              ru: глубина верхнего природного уровня воды у днища
              en: depth of the highest natural water level at the base slab
            symbol: 'z_w,min'
            value: >-
              min(water_table_depths() + [a.level_depth for a in site.aquifers if given(a.roof_depth) and a.roof_depth
              <= structure.base_depth])
          reach:
            title:
              ru: наибольшая глубина уровня, достижимая водопонижением и дренажом
              en: greatest depth to which dewatering and drains can lower the water
            symbol: 'z_w,max'
            value: max([level + total_drawdown()] + ([d.depth for d in drains] if given(drains) else [])) + 0.5 m
        when: given(uplift.stages) and reach < structure.base_depth
        contests: [t.water_depth]
        require: t.water_depth <= reach
        note:
          ru: Понижения всех систем складываются и отсчитываются от установившегося уровня. Наш допуск 0,5 м.
          en: The drawdowns of all systems are added and counted from the standing level. Our allowance is 0.5 m.

      - id: stage_weight
        title:
          ru: Вес на стадии не больше веса готового сооружения
          en: The weight at a stage is no more than that of the finished structure
        for: t in uplift.stages
        contests: [t.weight]
        require: t.weight <= 1.05 * holding_load()
        note:
          ru: Наш допуск 5 %. Если есть временный пригруз, примите противоречие.
          en: We allow 5 %. If there is temporary ballast, accept the contradiction.

      - id: resistance
        title:
          ru: Сопротивление всплытию обеспечено трением, сваями и анкерами
          en: Friction, piles and anchors can give the resistance to uplift
        let:
          z:
            title:
              ru: глубина подземной части или постоянного ограждения
              en: depth of the underground part or of the permanent wall
            value: max(structure.base_depth, permanent_wall_depth())
        when: given(uplift.resistance) and stated_resistance() > 0
        contests: [uplift.resistance, 'uplift.stages[].resistance']
        require: stated_resistance() <= tension_capacity() + basement_perimeter() * z * (10 kPa + 2.5 kN/m3 * z)
        note:
          ru: >-
            Граница наша: полная несущая способность свай и анкеров и трение по стенам глубиной z, в среднем 10 кПа и
            ещё 2,5 кПа на каждый её метр.
          en: >-
            The bound is ours: the whole capacity of the piles and anchors, and a mean friction on walls of depth z of
            10 kPa and 2.5 kPa more for each metre of it.

      - id: base_resistance
        title:
          ru: Сопротивление дна подъёму обеспечено трением, сваями и анкерами
          en: Friction, piles and anchors can give the resistance of the floor to lifting
        for: e in excavations
        let:
          lifting:
            title:
              ru: глубины кровли горизонтов, напор которых больше веса грунта над ними
              en: depths of the roofs of the aquifers whose head outweighs the soil above them
            symbol: {ru: z_кр, en: z_r}
            value: >-
              [a.roof_depth for a in site.aquifers if a.confined and a.roof_depth > e.depth and
              known(aquifer_high_level(a)) and pressure_at_roof(a.roof_depth, a.relieved_level_depth if
              given(a.relieved_level_depth) else aquifer_high_level(a)) > 18 kN/m3 * (a.roof_depth - e.depth)]
          plug:
            title:
              ru: толщина грунтовой пробки под дном котлована
              en: thickness of the plug of soil under the pit's bottom
            symbol: h
            value: min(lifting + [max(a.roof_depth for a in site.aquifers if a.confined)]) - e.depth
        when: given(e.base_resistance) and e.base_resistance > 0 and plug > 0
        contests: [e.base_resistance]
        require: e.base_resistance <= (tension_capacity() + 150 kPa * basement_perimeter() * plug) / outline_area(e)
        note:
          ru: >-
            Граница наша: 150 кПа по периметру грунтовой пробки и полная несущая способность свай и анкеров. Пробка
            взята до первого напорного горизонта, способного поднять грунт весом 18 кН/м³, а если такого нет — до самого
            глубокого.
          en: >-
            The bound is ours: 150 kPa round the plug of soil, and the whole capacity of the piles and anchors. The plug
            ends at the first confined aquifer that can lift soil of 18 kN/m3, or else at the deepest.

  - clause: '8.4'
    title: {ru: Взвешивание грунта и фильтрация, en: Heave and seepage}
    checks:
      - id: confined_head
        title:
          ru: Отношение порового давления к весу грунта не меньше, чем дают напор и скважины
          en: Pore pressure over total stress is no less than the confined head and the boreholes give
        for: e in excavations for a in site.aquifers
        let:
          level:
            title:
              ru: глубина пьезометрического уровня с учётом водопонижения
              en: depth of the piezometric level, allowing for relief
            symbol: {ru: 'z_w,расч', en: 'z_w,d'}
            value: >-
              a.relieved_level_depth if given(a.relieved_level_depth) and count(dewaterings) > 0 else
              a.highest_level_depth
          u:
            title:
              ru: давление воды на кровлю напорного горизонта
              en: water pressure at the roof of the confined aquifer
            symbol: {ru: u_выч, en: u_calc}
            value: 10 kN/m3 * (a.roof_depth - level)
          sigma:
            title:
              ru: наименьшее по скважинам давление от веса грунта между дном и кровлей горизонта
              en: least pressure, among the boreholes, of the soil between the bottom and the aquifer's roof
            symbol: {ru: σ_выч, en: σ_calc}
            value: >-
              min(sum(s.thickness * s.soil.unit_weight for s in sp499.layers_between(b, e.depth, a.roof_depth)) for b in
              boreholes if given(b.layers) and sp499.drilled_to(b) >= a.roof_depth)
        when: given(e.heave.pore_pressure) and a.confined and a.roof_depth > e.depth and u > 0.6 * sigma
        contests: [e.heave.pore_pressure, e.heave.total_stress]
        require: e.heave.pore_pressure >= e.heave.total_stress * u / sigma / 1.05
        note:
          ru: >-
            Столб грунта берётся от дна до кровли напорного горизонта, по самой лёгкой колонке. Наш допуск 5 %. Горизонт
            с отношением до 0,6 безопасен при любых коэффициентах и не сверяется.
          en: >-
            The column runs from the floor to the roof of the confined aquifer, by the lightest log. We allow 5 %. An
            aquifer with a ratio of up to 0.6 is safe under any of the factors and is not checked.

      - id: gradient
        title:
          ru: Восходящий градиент отвечает перепаду уровней и заделке стены
          en: The upward gradient agrees with the difference of levels and the embedment
        for: e in excavations
        let:
          head:
            title: {ru: высота уровня воды над дном котлована, en: height of the water level above the pit's bottom}
            symbol: h_w
            value: e.depth - min(water_table_depths())
        when: >-
          given(e.heave.method) and head > 0 and not pit_is_closed_to_water(e) and all(d.method in ['sump', 'drains']
          for d in dewaterings)
        contests: [e.heave.gradient, e.heave.pore_pressure]
        require: stated_gradient(e) >= head / (head + 2 * (e.wall_depth - e.depth)) / 2
        note:
          ru: >-
            Граница наша: половина среднего градиента на пути вокруг стены при открытом водоотливе. По напряжениям
            градиент найден для самого тяжёлого грунта, 23 кН/м³.
          en: >-
            Our bound is half the mean gradient on the path round the wall of a pit pumped from sumps. From stresses the
            gradient is found for the heaviest soil, 23 kN/m3.

      - id: buoyant_weight
        title:
          ru: Удельный вес во взвешенном состоянии отвечает грунтам под дном
          en: The buoyant unit weight agrees with the soils under the floor
        for: e in excavations
        when: given(e.heave.buoyant_unit_weight)
        contests: [e.heave.buoyant_unit_weight]
        require: >-
          e.heave.buoyant_unit_weight <= max(l.soil.unit_weight for b in boreholes for l in layers_met(b, e.depth,
          mgsn207.pit_lowest_depth(e) + 1 m)) - 8 kN/m3
        note:
          ru: >-
            Из веса самого тяжёлого грунта вычитается вес воды; наш допуск 2 кН/м³ — на неполное водонасыщение образцов.
          en: >-
            The weight of water is taken from that of the heaviest soil. Our 2 kN/m3 allow for samples that were not
            saturated.

      - id: critical_gradient
        title:
          ru: Критический градиент возможен в несвязных грунтах площадки
          en: The critical gradient is possible in the cohesionless soils of the site
        for: p in seepage_paths
        when: >-
          given(seepage_paths) and all(mgsn207.soil_is_sand(s) or s.type in ['gravel', 'fill', 'topsoil'] for s in
          soils) and not cutoff_is_listed()
        contests: [p.critical_gradient]
        require: p.critical_gradient <= 1.5
        note:
          ru: >-
            Песок взвешивается при градиенте около единицы; граница 1,5 наша. Сверяется, только если связных грунтов и
            завес нет.
          en: >-
            Sand is lifted at a gradient of about one, and the bound of 1.5 is ours. Only a site with no cohesive soil
            or cut-off is checked.

      - id: seepage_path
        title:
          ru: Среди путей фильтрации есть путь под ограждением котлована
          en: One of the seepage paths is that under the wall of the pit
        when: given(seepage_paths) and all(e.wall_in_aquiclude for e in excavations)
        contests: ['seepage_paths[].head_loss', 'seepage_paths[].length']
        require: >-
          steepest_path_gradient() >= max(d.drawdown for d in dewaterings) / (2 * max(e.wall_depth for e in
          excavations)) / 4
        note:
          ru: >-
            В закрытом котловане весь напор теряется на пути не длиннее двух глубин стены. Граница наша: четверть такого
            среднего градиента.
          en: >-
            In a closed pit the whole head is lost along a path no longer than twice the depth of the wall. The bound is
            ours: a quarter of that mean gradient.
