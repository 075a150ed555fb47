# The zone of influence, the neighbours and the pipelines against one another and the pit.
clauses:
  - clause: '9.1'
    title: {ru: Зона влияния и соседние здания, en: The zone of influence and the neighbours}
    checks:
      - id: listed
        title:
          ru: Соседние здания, о которых говорит проект, перечислены
          en: The neighbours that the project speaks of are listed
        when: count(neighbours) == 0
        contests: [neighbours]
        require: >-
          not site.dense_development and 'neighbour_inspection' not in documents and monitoring.levelling == 'none'
        note:
          ru: Список пуст, хотя застройка плотная либо соседние здания обследуются или нивелируются.
          en: The list is empty, yet the development is dense, or neighbours are inspected or levelled.

      - id: zone_by_movement
        title:
          ru: Зона влияния охватывает всё, что по прогнозу смещается
          en: The zone of influence takes in all that is forecast to move
        let:
          reached:
            title:
              ru: расстояния до зданий и коммуникаций, смещающихся больше чем на 1 мм
              en: distances to the buildings and utilities that move more than 1 mm
            symbol: L_i
            value: >-
              ([n.distance for n in neighbours if given(n.distance) and (given(n.added_settlement) and
              n.added_settlement > 1 mm or given(n.marks) and any(k.settlement > 1 mm for k in n.marks))] if
              given(neighbours) else []) + ([p.distance for p in pipelines if given(p.distance) and
              given(p.added_movement) and p.added_movement > 1 mm] if given(pipelines) else [])
        when: given(site.influence_radius) and count(reached) > 0
        contests: [site.influence_radius]
        require: site.influence_radius >= max(reached) - 0.5 m
        note:
          ru: Учитываются здания и коммуникации с перемещением более 1 мм. Этот порог и допуск 0,5 м наши.
          en: Buildings and utilities that move over 1 mm count. That threshold and the allowance of 0.5 m are ours.

      - id: zone_by_works
        title:
          ru: Зона влияния соразмерна глубине котлована и водопонижению
          en: The zone of influence is in keeping with the pit and the dewatering
        when: given(site.influence_radius)
        contests: [site.influence_radius]
        require: >-
          all(site.influence_radius >= (2.5 if given(e.support) and e.support == 'anchors' else 1.5) * e.depth for e in
          excavations) and all(site.influence_radius >= d.influence_radius / 2 for d in dewaterings)
        note:
          ru: >-
            МГСН 2.07-01, п. 14.3, ожидает от 2 до 5 глубин котлована. Наши границы ниже: 1,5 глубины, при анкерах 2,5,
            и половина радиуса водопонижения.
          en: >-
            MGSN 2.07-01, 14.3, expects 2 to 5 pit depths. Our bounds are lower: 1.5 depths, 2.5 with anchors, and half
            the reach of the dewatering.

      - id: settlement
        title:
          ru: Осадка здания у бровки соразмерна перемещению стены
          en: The settlement of a building at the edge is in keeping with the movement of the wall
        for: n in neighbours
        let:
          depth:
            title:
              ru: глубина котлована
              en: depth of the pit
            symbol: H
            value: min(e.depth for e in excavations)
          below:
            title:
              ru: заглубление котлована ниже подвала здания
              en: depth of the pit below the basement of the building
            symbol: ΔH
            value: depth - (n.basement_depth if given(n.basement_depth) else 0 m)
          share:
            title:
              ru: коэффициент удалённости от котлована
              en: factor for the distance from the pit
            symbol: k
            value: min(3 - 2 * n.distance / depth, 1)
          movement:
            title:
              ru: перемещение борта котлована
              en: movement of the side of the pit
            symbol: u
            value: >-
              max(0.1 % * below, min(abs(e.wall_displacement) if given(e.wall_displacement) else 0 mm for e in
              excavations))
          least:
            title:
              ru: наименьшая правдоподобная осадка
              en: least plausible settlement
            symbol: s_min
            value: share * movement / 4
        when: >-
          share > 0 and below > 1 m and (n.distance <= depth / 2 or any(given(e.wall_displacement) for e in
          excavations)) and not is_underpinned(n)
        contests: [n.added_settlement]
        require: n.added_settlement >= least
        note:
          ru: >-
            Граница наша: четверть перемещения стены, которое принято не менее 0,1 % заглубления котлована ниже подвала
            здания. Она действует до одной глубины котлована от бровки и к полутора глубинам убывает до нуля; если
            перемещение стены не указано — лишь до половины глубины. Сверку снимают меры, которые уводят нагрузку
            вглубь, отсекают или возмещают осадку, но не ремонт и уширение фундаментов. Если здание стоит на сваях,
            примите противоречие.
          en: >-
            Our bound is a quarter of the movement of the wall, taken as at least 0.1 % of the depth of the pit below
            the basement of the building. It holds within one pit depth, and falls to nothing at one and a half; if the
            movement of the wall is not given, only within half a depth. Measures that take the load deeper, screen the
            building or make up its settlement lift the check; repair and widening do not. If the building stands on
            piles, accept the contradiction.

      - id: unevenness
        title:
          ru: Заметная осадка здания у котлована неравномерна
          en: A marked settlement of a building beside a pit is uneven
        for: n in neighbours
        let:
          reach:
            title: {ru: 'длина, на которой затухает осадка', en: length over which the settlement dies out}
            symbol: L
            value: max(site.influence_radius - n.distance if given(site.influence_radius) else 0 m, 50 m)
        when: n.added_settlement > 10 mm and n.distance <= min(e.depth for e in excavations)
        contests: [n.added_differential_settlement, n.added_tilt]
        require: >-
          max(mgsn207.neighbour_added_differential(n), n.added_tilt) >= n.added_settlement / reach / 4
        note:
          ru: >-
            Осадка от котлована затухает к границе зоны влияния, поэтому здание кренится или оседает неравномерно.
            Граница наша: четверть среднего уклона на этой длине, принятой не менее 50 м. Сверяются осадки более 10 мм в
            одной глубине котлована от бровки.
          en: >-
            The settlement from a pit dies out at the edge of the zone of influence, so a building tilts or settles
            unevenly. Our bound is a quarter of the mean slope over that length, taken as at least 50 m. Settlements
            over 10 mm within one pit depth of the edge are checked.

      - id: limits
        title:
          ru: Предельные деформации правдоподобны при состоянии здания
          en: The limits of deformation are plausible for the condition of the building
        for: n in neighbours
        contests: [n.settlement_limit, n.differential_settlement_limit, n.tilt_limit]
        require: >-
          n.settlement_limit <= utmost_neighbour_settlement(n) and n.differential_settlement_limit <=
          utmost_neighbour_slope(n) and n.tilt_limit <= utmost_neighbour_slope(n)
        note:
          ru: >-
            Границы наши, вдвое выше наибольших значений таблицы К.1 СП 22.13330: 100, 60 и 40 мм и 0,008, 0,004 и 0,002
            для состояний I, II и III. Для памятника в состоянии II или III — 20 мм. В состоянии IV эта таблица
            деформаций не допускает, и мы берём 4 мм и 0,0004 из таблицы 14.1 МГСН 2.07-01; для IV* — 1 мм на
            округление.
          en: >-
            The bounds are ours, twice the greatest values of table К.1 of SP 22.13330: 100, 60 and 40 mm, and 0.008,
            0.004 and 0.002, for conditions I, II and III. A monument in II or III takes 20 mm. That table allows no
            deformation in condition IV, so we take the 4 mm and 0.0004 of table 14.1 of MGSN 2.07-01, and for IV* 1 mm
            for rounding.

      - id: protection
        title:
          ru: Защита здания, о которой говорят его данные, указана
          en: The protection that the data on a building speak of is listed
        for: n in neighbours
        when: given(n.protection) and count(n.protection) == 0
        contests: [n.protection]
        require: >-
          not (given(n.protection_settlement) and n.protection_settlement > 0) and not (given(n.stabilised_zones) and
          count(n.stabilised_zones) > 0)
        note:
          ru: Список мер пуст, хотя задана осадка от их устройства или закреплённый грунт под зданием.
          en: >-
            No measure is listed, yet a settlement from installing them, or stabilised ground under the building, is
            given.

      - id: standing
        title:
          ru: Многоэтажный дом или памятник не отнесён к низшему уровню
          en: A block of several storeys or a monument is not put in the lowest class
        for: n in neighbours
        let:
          low:
            title:
              ru: здание отнесено к пониженному уровню ответственности
              en: the building is given the low level of responsibility
            value: given(n.responsibility) and n.responsibility == 'low'
        when: low or n.geotechnical_category == 1
        contests: [n.responsibility, n.geotechnical_category]
        require: n.storeys <= (2 if low else 5) and not n.monument
        note:
          ru: >-
            Границы наши: пониженный уровень ответственности — до двух этажей, геотехническая категория 1 — до пяти.
          en: >-
            The bounds are ours: up to two storeys for low responsibility, and five for geotechnical category 1.

      - id: monitored
        title:
          ru: Наблюдаемое здание лежит в зоне мониторинга
          en: A monitored building lies within the monitored zone
        for: n in neighbours
        when: n.monitored and not (given(site.influence_radius) and n.distance > site.influence_radius)
        contests: [n.monitored]
        require: n.distance <= monitoring.radius + 0.5 m
        note:
          ru: Наш допуск 0,5 м — на округление. Здание вне зоны влияния могут наблюдать и сверх программы.
          en: Our 0.5 m is for rounding. A building beyond the zone of influence may be monitored as an extra.

      - id: drawdown
        title:
          ru: Осадка соседнего здания отвечает понижению уровня под ним
          en: The settlement of a neighbour agrees with the drawdown under it
        for: d in dewaterings for n in neighbours
        let:
          fall:
            title: {ru: понижение уровня под зданием, en: drawdown under the building}
            symbol: Δh
            value: d.drawdown * (1 - n.distance / d.influence_radius)^2
          level:
            title: {ru: глубина сниженного уровня, en: depth of the lowered level}
            symbol: z_w
            value: min(water_table_depths()) + fall
          compliance:
            title: {ru: податливость грунта под этим уровнем, en: compliance of the soil below that level}
            symbol: Σ(h/E)
            value: >-
              min(sum(s.thickness / s.soil.modulus for s in sp499.layers_between(b, level, min(level + 10 m,
              logged_to(b))) if given(s.soil.modulus)) for b in boreholes_logged_below(level))
        when: >-
          n.distance < d.influence_radius and not any(pit_is_closed_to_water(e) for e in excavations) and not
          any(given(a.relieved_level_depth) for a in site.aquifers) and not (given(n.protection) and count(n.protection)
          > 0)
        contests: [n.added_settlement]
        require: n.added_settlement >= 10 kN/m3 * fall * compliance / 10 - 1 mm
        note:
          ru: >-
            Оценка наша: понижение убывает по квадрату до границы влияния и пригружает 10 м грунта под сниженным уровнем
            в лучшей скважине. Мы требуем десятую часть, так как грунт мог быть переуплотнён, и отводим 1 мм на
            округление.
          en: >-
            The estimate is ours: the drawdown fades as a square to the edge of its reach, and loads 10 m of soil below
            the lowered level in the best borehole. We ask for a tenth, as the soil may be overconsolidated, and allow
            1 mm for rounding.

  - clause: '9.2'
    title: {ru: Трубопроводы, en: Pipelines}
    checks:
      - id: listed
        title:
          ru: Трубопроводы, о которых говорит проект, перечислены
          en: The pipelines that the project speaks of are listed
        when: count(pipelines) == 0
        contests: [pipelines]
        require: >-
          'pipe_reliability' not in documents and not (structure.kind == 'building' and structure.use in ['residential',
          'civil'] and structure.storeys >= 3)
        note:
          ru: >-
            Список пуст, хотя надёжность труб обоснована или это жилое либо общественное здание от трёх этажей, которому
            нужны вода и канализация. Порог наш.
          en: >-
            The list is empty, yet the reliability of pipes is justified, or this is a residential or civil building of
            three storeys or more, which needs water and sewers. The threshold is ours.

      - id: existing
        title:
          ru: Новую трубу не перекладывают и не защищают от работ
          en: A new pipe is neither relaid nor protected from the works
        for: p in pipelines
        when: given(p.existing) and not p.existing
        contests: [p.existing]
        require: >-
          not (given(p.relaid) and p.relaid) and not given(p.measured_movement) and not (given(p.safeguards) and
          count(p.safeguards) > 0)
        note:
          ru: Перекладка, защита и замеры перемещений бывают только у существующей коммуникации.
          en: Only an existing utility is relaid, safeguarded or measured for movement.

      - id: relaid
        title:
          ru: Труба, защищаемая перекладкой, указана как перекладываемая
          en: A pipe that is safeguarded by relaying is marked as relaid
        for: p in pipelines
        when: given(p.safeguards) and not p.relaid
        contests: [p.relaid]
        require: >-
          'relaying' not in p.safeguards
        note: {ru: Оба поля говорят об одном и том же., en: The two fields say the same thing.}

      - id: laying
        title: {ru: У надземной трубы нет глубины заложения, en: A pipe above ground has no depth of cover}
        for: p in pipelines
        when: p.laying == 'above_ground'
        contests: [p.laying]
        require: >-
          not (given(p.top_depth) and p.top_depth > 0) and not (given(p.leak_control) and ('casing_to_wells' in
          p.leak_control or 'control_well' in p.leak_control))
        note:
          ru: Глубина и контрольные колодцы бывают только у подземной трубы.
          en: Only a buried pipe has a depth or control wells.

      - id: flow
        title:
          ru: Самотёчная труба — не теплосеть и не под давлением
          en: A gravity pipe is no heating main and is under no pressure
        for: p in pipelines
        when: p.flow != 'pressure'
        contests: [p.flow]
        require: >-
          p.medium not in ['heat', 'gas'] and not (given(p.leak_control) and 'pressure_monitoring' in p.leak_control)
        note:
          ru: Теплосеть и газопровод всегда напорные, а давление контролируют только в напорной трубе.
          en: Heating and gas mains are always under pressure, and only such a pipe has its pressure monitored.

      - id: medium
        title:
          ru: Труба с отводом утечек в колодцы указана как водонесущая
          en: A pipe whose leaks run to wells is marked as carrying water
        for: p in pipelines
        when: p.medium in ['gas', 'other']
        contests: [p.medium]
        require: >-
          'casing_to_wells' not in p.leak_control and 'control_well' not in p.leak_control
        note:
          ru: Колодцы для утечек устраивают только на водонесущих трубах.
          en: Only pipes that carry water have wells for leaks.

      - id: movement
        title:
          ru: Перемещение коммуникации у котлована отвечает перемещению ограждения
          en: The movement of a utility beside a pit agrees with that of the wall
        for: p in pipelines
        when: >-
          given(p.added_movement) and (not given(p.existing) or p.existing) and p.distance <= min(e.depth for e in
          excavations) / 2 and not (given(p.safeguards) and count(p.safeguards) > 0)
        contests: [p.added_movement]
        require: p.added_movement >= min(abs(e.wall_displacement) for e in excavations) / 10
        note:
          ru: >-
            В половине глубины от котлована грунт идёт за стеной. Граница наша: десятая часть её перемещения, если
            коммуникация ничем не защищена.
          en: >-
            Within half its depth of a pit the soil follows the wall. The bound is ours: a tenth of its movement, where
            nothing guards the utility.
