# A stated result against the limit that the project itself states. Where a pack that compares the two runs, the excess
# is a breach of its clause, and these stand down.
formulas:
  stated_allowed_load:
    title:
      ru: Допускаемая нагрузка на сваю
      en: Load allowed on a pile
    symbol: {ru: 'N_u,св', en: 'N_u,p'}
    parameters:
      f: {item: foundations}
    value: f.piles.capacity / (f.piles.reliability_factor if given(f.piles.reliability_factor) else 1)

  force_against_uplift:
    title:
      ru: Сила, удерживающая от всплытия
      en: Force that holds against uplift
    symbol: {ru: F_уд, en: F_h}
    value: >-
      (holding_load() if given(structure.holding_weight) else greatest_holding_load()) + (uplift.resistance if
      given(uplift.resistance) else 0 kN if given(structure.holding_weight) else tension_capacity())

  path_gradient:
    title:
      ru: Градиент напора
      en: Hydraulic gradient
    symbol: i
    parameters:
      p: {item: seepage_paths}
    value: p.head_loss / p.length

  summed_resistance:
    title:
      ru: Сумма сопротивлений
      en: Sum of the resistances
    symbol: {ru: R_общ, en: R_tot}
    parameters:
      s: {item: limit_states}
    value: >-
      underground.limit_state_resistance(s) if given(s.combination) and s.combination != 'accidental' and
      known(underground.limit_state_resistance(s)) else sum(r.value for r in s.resistances)

  pressure_at_roof:
    title:
      ru: Давление воды на кровлю напорного горизонта
      en: Water pressure on the roof of the confined aquifer
    symbol: u
    parameters:
      roof:
        symbol: {ru: z_кр, en: z_r}
        unit: m
        title: {ru: глубина кровли горизонта, en: depth of the roof of the aquifer}
      level:
        symbol: {ru: 'z_w,расч', en: 'z_w,d'}
        unit: m
        title: {ru: глубина пьезометрического уровня, en: depth of the piezometric level}
    value: 10 kN/m3 * (roof - level)

  greatest_reading:
    title:
      ru: Наибольшая измеренная осадка или подъём марки
      en: Greatest measured settlement or heave of the mark
    symbol: s
    parameters:
      k: {item: monitoring.marks}
    value: max(abs(r.settlement) for r in k.readings if given(r.settlement))
    unit: mm

  stands_from_before:
    title: {ru: Фундамент сохраняется при реконструкции, en: The foundation is kept in a reconstruction}
    parameters:
      f: {item: foundations}
    value: given(structure.works) and sp499.kept_in_reconstruction(f)

  greatest_holding_load:
    title:
      ru: Наибольший вес сооружения по нагрузкам на фундаменты и по его стенам
      en: Greatest weight of the structure, from the loads on its foundations and its walls
    symbol: G_max
    value: >-
      1.1 * sum(greatest_base_load(f) for f in foundations) + 12 kPa * (basement_perimeter() * permanent_wall_depth() if
      permanent_wall_depth() > 0 else 0 m2)
    unit: kN

clauses:
  - clause: '9.4'
    title: {ru: Результаты расчётов и пределы самого проекта, en: Results against the project's own limits}
    checks:
      - id: settlement
        title:
          ru: Осадка и крен фундамента не больше указанных предельных
          en: The settlement and tilt of a foundation are within its stated limits
        for: f in foundations
        when: f.type in ['isolated', 'strip', 'raft']
        contests: [f.settlement, f.tilt]
        covered_by: [mgsn207, sp22]
        require: (stands_from_before(f) or f.settlement <= f.settlement_limit) and f.tilt <= f.tilt_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: pressure
        title:
          ru: Давление под подошвой не больше указанного расчётного сопротивления
          en: The pressure under the base is within the stated design resistance
        for: f in foundations
        when: f.type in ['isolated', 'strip', 'raft'] or f.type == 'piled_raft' and given(f.raft_load_share)
        contests: [f.pressure, f.load]
        covered_by: [mgsn207]
        require: >-
          footing_pressure(f) * (f.raft_load_share if f.type == 'piled_raft' else 1) <= (f.resistance if
          given(f.resistance) else 2 * f.existing.resistance) * (1 if given(f.pressure) else 1.3)
        note:
          ru: >-
            Если указано лишь сопротивление до реконструкции, мы допускаем вдвое большее давление: грунт под старым
            зданием уплотнён. Если давление найдено по нагрузке, наш допуск на коэффициенты надёжности в ней — 30 %. У
            плитно-свайного фундамента взята доля плиты.
          en: >-
            Where only the resistance before reconstruction is given we allow twice as much, since the soil under an old
            building is compacted. Where the pressure is found from the load, we allow 30 % for its load factors. Of a
            piled raft we take the share of the raft.

      - id: pile_load
        title:
          ru: Нагрузка на сваю не больше допускаемой по указанной несущей способности
          en: The load on a pile is within what its stated capacity allows
        for: f in foundations
        let:
          N:
            title: {ru: 'нагрузка на сваю, указанная или средняя', en: 'load on a pile, as stated or the mean'}
            symbol: {ru: N_расч, en: N_d}
            value: f.piles.load if given(f.piles.load) else load_on_mean_pile(f)
        contests: [f.piles.capacity, f.piles.load]
        covered_by: [mgsn207, sp24]
        require: stated_allowed_load(f) >= N
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: pile_by_sinkhole
        title:
          ru: Нагрузка на сваю у провала не больше указанной допускаемой
          en: The load on a pile beside a sinkhole is within its stated limit
        for: f in foundations
        when: given(f.piles.load_beside_sinkhole)
        contests: [f.piles.load_beside_sinkhole]
        covered_by: [sp499]
        require: f.piles.load_beside_sinkhole <= f.piles.special_allowed_load
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: pile_movement
        title:
          ru: Перемещения свайного фундамента не больше указанных предельных
          en: The movements of a piled foundation are within its stated limits
        for: f in foundations
        when: sp499.piled(f)
        contests: [f.settlement, f.block_settlement, f.displacement]
        covered_by: [mgsn207, sp24]
        require: >-
          f.settlement <= f.settlement_limit and f.block_settlement <= f.settlement_limit and f.displacement <=
          f.displacement_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: pier
        title:
          ru: Нагрузка на сваю и осадка опоры не больше указанных пределов
          en: The pile load and the settlement of a pier are within their stated limits
        for: p in piers
        contests: [p.pile_load, p.settlement, p.settlement_after]
        covered_by: [bridgepiles]
        require: >-
          p.pile_load <= p.piles.capacity and (given(p.bearing) and p.bearing == 'end' or p.settlement <=
          p.settlement_limit) and p.settlement_after <= p.settlement_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: neighbour
        title:
          ru: Неравномерные деформации соседнего здания не больше указанных предельных
          en: The uneven movements of a neighbour are within its stated limits
        for: n in neighbours
        contests: [n.added_differential_settlement, n.added_tilt]
        covered_by: [mgsn207, underground]
        require: >-
          mgsn207.neighbour_added_differential(n) <= n.differential_settlement_limit and n.added_tilt <= n.tilt_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: neighbour_settlement
        title:
          ru: Осадка соседнего здания не больше указанной предельной
          en: The settlement of a neighbour is within its stated limit
        for: n in neighbours
        when: given(n.settlement_limit)
        contests: [n.added_settlement]
        covered_by: [sp499, mgsn207, underground]
        require: n.added_settlement <= n.settlement_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: neighbour_forces
        title:
          ru: Усилия в конструкциях соседнего здания не больше их несущей способности
          en: The forces in the members of a neighbour are within their capacity
        for: n in neighbours
        contests: [n.force_utilisation]
        require: n.force_utilisation <= 1
        note:
          ru: Коэффициент использования больше единицы означает разрушение по расчёту самого проекта.
          en: A utilisation over one means failure by the project's own calculation.

      - id: pipeline
        title:
          ru: Перемещение трубопровода не больше указанного предельного
          en: The movement of a pipeline is within its stated limit
        for: p in pipelines
        contests: [p.added_movement]
        covered_by: [underground]
        require: p.added_movement <= p.movement_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: pit
        title:
          ru: Борта и дно котлована устойчивы по расчётам самого проекта
          en: The sides and base of a pit are stable by the project's own results
        for: e in excavations
        contests: [e.stability.factor, e.slope.angle, e.heave.pore_pressure]
        covered_by: [underground]
        require: >-
          e.stability.factor >= (e.stability.required_factor if given(e.stability.required_factor) else 1) and
          e.slope.angle <= e.slope.allowed_angle and e.heave.pore_pressure <= e.heave.total_stress
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: pit_base
        title:
          ru: Вес грунта под дном котлована удерживает напорные воды
          en: The soil under the base of a pit outweighs the confined water
        for: e in excavations for a in site.aquifers
        let:
          level:
            title:
              ru: глубина пьезометрического уровня с учётом водопонижения
              en: depth of the piezometric level, allowing for relief
            symbol: {ru: 'z_w,расч', en: 'z_w,d'}
            value: a.relieved_level_depth if given(a.relieved_level_depth) else aquifer_high_level(a)
          roof:
            title: {ru: глубина кровли горизонта, en: depth of the roof of the aquifer}
            symbol: {ru: z_кр, en: z_r}
            value: site.karst.roof_depth if not given(a.roof_depth) and a.in_karst else a.roof_depth
        when: a.confined and roof > e.depth
        contests: [e.depth]
        covered_by: [underground]
        require: >-
          pressure_at_roof(roof, level) <= 22 kN/m3 * (roof - e.depth) + (e.base_resistance if given(e.base_resistance)
          else 0 kPa)
        note:
          ru: >-
            Оценка наша и заведомо в пользу проекта: грунт весит 22 кН/м³, коэффициентов надёжности нет. Уровень взят
            наивысший, если он указан. Если напор снижают, укажите сниженный уровень.
          en: >-
            The estimate is ours and favours the design: soil of 22 kN/m3 and no safety factors. The level is the
            highest, where one is stated. If the head is relieved, give the relieved level.

      - id: anchors
        title:
          ru: Нагрузка на анкер не больше указанных сопротивлений корня и тяги
          en: The load on an anchor is within the stated resistances of its root and tendon
        for: t in anchor_tiers
        contests: [t.design_load]
        covered_by: [underground]
        require: t.design_load <= t.pullout_resistance and t.design_load <= t.tendon_strength
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: limit_state
        title:
          ru: Воздействия не больше указанных сопротивлений
          en: The actions are within the stated resistances
        for: s in limit_states
        let:
          effect:
            title:
              ru: сумма воздействий
              en: sum of the actions
            symbol: E
            value: >-
              underground.accidental_effect(s) if given(s.combination) and s.combination == 'accidental' else
              underground.limit_state_effect(s) if known(underground.limit_state_effect(s)) else sum(a.effect *
              (a.combination_factor if given(a.combination_factor) else 1) for a in s.actions)
        contests: ['limit_states[].resistances[].value']
        covered_by: [underground]
        require: summed_resistance(s) >= effect
        note:
          ru: >-
            Коэффициенты надёжности учтены, только если их все указывает сам проект. В аварийное сочетание не входят
            кратковременные нагрузки.
          en: >-
            Safety factors count only where the project itself states them all. An accidental combination leaves out
            short-term loads.

      - id: serviceability
        title:
          ru: Результаты расчётов по второй группе не больше указанных предельных
          en: The serviceability results are within their stated limits
        for: r in serviceability.results
        contests: [r.value]
        covered_by: [underground]
        require: r.value <= r.limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: seepage
        title:
          ru: Градиент напора не больше указанного критического
          en: The hydraulic gradient is within the stated critical one
        for: p in seepage_paths
        contests: [p.head_loss, p.length]
        covered_by: [underground]
        require: path_gradient(p) <= p.critical_gradient
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: uplift
        title:
          ru: Сооружение тяжелее вытесняемой воды
          en: The structure outweighs the water that it displaces
        let:
          drained:
            title: {ru: у сооружения есть дренаж, en: the structure has drains}
            value: given(drains) and count(drains) > 0
          table:
            title: {ru: глубина наивысшего уровня безнапорных вод, en: depth of the highest level of unconfined water}
            symbol: z_w
            value: >-
              min(water_table_depths() + ([aquifer_high_level(a) for a in site.aquifers if lies_open(a)] if
              given(site.aquifers) else []))
          level:
            title: {ru: глубина уровня воды, en: depth of the water level}
            symbol: d_w
            value: >-
              table if not drained else max(table, structure.drained_level_depth if given(structure.drained_level_depth)
              else max(d.depth + (3 m if d.type == 'vacuum' else 0 m) for d in drains))
          area:
            title: {ru: площадь подошвы, en: area of the base}
            symbol: A
            value: >-
              structure.base_area if given(structure.base_area) and given(structure.holding_weight) else
              sum(least_slab_area(f) for f in base_slabs())
          lift:
            title: {ru: вес вытесняемой воды, en: weight of the displaced water}
            symbol: F_w
            value: >-
              10 kN/m3 * ((structure.base_depth if given(structure.base_depth) else min(f.depth for f in base_slabs()))
              - level) * area
        when: given(structure.holding_weight) or count(foundations) > 0 and all(f.type == 'raft' for f in foundations)
        contests: [structure.holding_weight, 'foundations[].pressure']
        covered_by: [mgsn207, underground]
        require: force_against_uplift() >= lift
        note:
          ru: >-
            Взят наивысший уровень, а при дренаже — пониженный или глубина дрен, без коэффициентов надёжности. Если вес
            не указан, для сооружения на плитах он принят по нагрузке на них с нашим запасом в 10 % и с постоянной
            стеной в 12 кПа. К нему тогда добавлено сопротивление анкеров против всплытия.
          en: >-
            The highest level is taken, or with drains the drained one or their depth, with no safety factors. Where no
            weight is stated, that of a structure on rafts is their load, with our 10 % more and a permanent wall of 12
            kPa. The resistance of anchors against uplift is then added to it.

      - id: barrage
        title:
          ru: Подъём уровня без защитных мер не больше указанного допустимого
          en: With no measures against it, the rise of the water is within its stated limit
        when: count(site.barrage.measures) == 0
        contests: [site.barrage.rise]
        covered_by: [mgsn207]
        require: site.barrage.rise <= site.barrage.allowable_rise
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: marks
        title:
          ru: Измеренная осадка сооружения не больше указанной предельной
          en: The measured settlement of the structure is within its stated limit
        for: k in monitoring.marks
        when: not given(k.neighbour)
        contests: ['foundations[].settlement', 'monitoring.marks[].readings[].settlement']
        require: greatest_reading(k) <= max(allowed_settlement(f) for f in foundations)
        actual: {ru: Наибольшая измеренная осадка, en: Greatest measured settlement}
        note:
          ru: >-
            Марку, не привязанную к соседнему зданию, мы относим к самому сооружению и сравниваем с наибольшим из
            пределов. Знак не учитывается: в ведомостях осадку часто пишут с минусом.
          en: >-
            We take a mark that is tied to no neighbour as one of the structure itself, and hold it against the greatest
            of the limits. The sign is ignored, as levelling sheets often give a settlement a minus.

      - id: stage_uplift
        title:
          ru: На каждом этапе работ сооружение тяжелее вытесняемой воды
          en: At each stage of the works the structure outweighs the water that it displaces
        for: t in uplift.stages
        contests: [t.weight, t.water_depth]
        covered_by: [underground]
        require: >-
          t.weight >= 10 kN/m3 * (structure.base_depth - t.water_depth) * structure.base_area - (t.resistance if
          given(t.resistance) else 0 kN)
        note:
          ru: Сравниваются значения без коэффициентов надёжности, то есть в пользу проекта.
          en: The values are compared without safety factors, which favours the design.

      - id: kept_settlement
        title:
          ru: Осадка сохраняемого фундамента не больше указанной предельной
          en: The settlement of a kept foundation is within its stated limit
        for: f in foundations
        when: stands_from_before(f) and f.type in ['isolated', 'strip', 'raft']
        contests: [f.settlement]
        covered_by: [mgsn207, underground]
        require: f.settlement <= f.settlement_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: pile_tilt
        title:
          ru: Крен свайного фундамента не больше указанного предельного
          en: The tilt of a piled foundation is within its stated limit
        for: f in foundations
        when: given(f.tilt) and sp499.piled(f)
        contests: [f.tilt]
        covered_by: [mgsn207, underground]
        require: f.tilt <= f.tilt_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: capacity_source
        title:
          ru: Принятая несущая способность сваи не больше результата, по которому она назначена
          en: The adopted capacity of a pile is within the result that it is taken from
        for: f in foundations
        when: f.piles.capacity_method in ['calculation', 'cpt', 'cpt_sleeve']
        contests: [f.piles.capacity]
        covered_by: [mgsn207, sp24]
        require: >-
          f.piles.capacity <= 1.02 * (f.piles.capacity_calculated if f.piles.capacity_method == 'calculation' else
          f.piles.capacity_from_cpt)
        note:
          ru: Допуск 2 % на округление — наш.
          en: The 2 % for rounding is ours.

      - id: standing_pier
        title:
          ru: Осадка опоры на сваях-стойках не больше указанной предельной
          en: The settlement of a pier on end-bearing piles is within its stated limit
        for: p in piers
        when: p.bearing == 'end'
        contests: [p.settlement]
        require: p.settlement <= p.settlement_limit
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: collapse
        title:
          ru: Указанный коэффициент устойчивости борта не меньше единицы
          en: The stated stability factor of a side is at least one
        for: e in excavations
        when: given(e.stability.factor) and (e.stability.required_factor < 1 or underground.slope_is_simplified(e))
        contests: [e.stability.factor]
        require: e.stability.factor >= 1
        note:
          ru: >-
            Приведённый результат не может показывать обрушение, даже если требуемый коэффициент меньше единицы или
            откос категории 1 можно не рассчитывать.
          en: >-
            A result that is given cannot show a collapse, even where the required factor is under one, or a category 1
            slope needs no calculation.

      - id: heave_forces
        title:
          ru: Фильтрационная сила под дном котлована не больше веса грунта
          en: The seepage force under the base of a pit is within the weight of the soil
        for: e in excavations
        when: given(e.heave.gradient)
        contests: [e.heave.gradient]
        covered_by: [underground]
        require: e.heave.gradient <= e.heave.buoyant_unit_weight / (10 kN/m3)
        note:
          ru: Сравниваются значения без коэффициентов надёжности, то есть в пользу проекта.
          en: The values are compared without safety factors, which favours the design.

      - id: slab_supports
        title:
          ru: Перекрытия рассчитаны на указанную разность перемещений их опор
          en: The slabs are designed for the stated movement of their supports
        for: e in excavations
        when: given(e.support_movement)
        contests: [e.slab_design_movement]
        covered_by: [underground]
        require: e.slab_design_movement >= e.support_movement
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: neighbour_works
        title:
          ru: Осадка соседнего здания вместе с осадкой от его усиления не больше предельной
          en: The settlement of a neighbour, with that from its protection, is within its limit
        for: n in neighbours
        when: >-
          given(n.protection_settlement) and n.protection_settlement > 0 and n.added_settlement <= n.settlement_limit
        contests: [n.added_settlement, n.protection_settlement]
        covered_by: [mgsn207, underground]
        require: n.added_settlement + n.protection_settlement <= n.settlement_limit
        actual: {ru: Дополнительная осадка вместе с технологической, en: Added settlement with that from the protection}
        note:
          ru: Все значения указаны в самом проекте, поэтому допуска нет.
          en: The project states all the values, so there is no allowance.
