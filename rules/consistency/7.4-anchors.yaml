# Anchors against the boreholes and the things above them.
formulas:
  logs_with_root_soil:
    title:
      ru: Число скважин с указанным грунтом на глубине корня
      en: Number of boreholes with a stated soil at the depth of the root
    symbol: {ru: n_кор, en: n_r}
    parameters:
      t: {item: anchor_tiers}
    value: >-
      count(b for b in boreholes if any(l.soil in t.root_soils for l in layers_met(b, t.root_depth - 1 m, t.root_depth +
      3 m)))

  sand_above_root:
    title: {ru: Средняя толщина песка и супеси над корнем, en: Mean thickness of sand and sandy loam above the root}
    symbol: {ru: h_пес, en: h_sa}
    parameters:
      t: {item: anchor_tiers}
      gap:
        symbol: h
        unit: m
        title: {ru: толщина рассматриваемой зоны над корнем, en: thickness of the zone considered above the root}
    value: >-
      mean(sum(s.thickness for s in sp499.layers_between(b, max(t.root_depth - gap, sp499.log_top(b)), t.root_depth) if
      mgsn207.soil_is_sand(s.soil) or s.soil.type in ['sandy_loam', 'gravel']) for b in boreholes if given(b.layers) and
      sp499.drilled_to(b) >= t.root_depth)
    unit: m

  nearest_neighbour:
    title: {ru: Расстояние до ближайшего здания, en: Distance to the nearest building}
    symbol: L_min
    value: min(n.distance for n in neighbours if given(n.distance))
    unit: m

  pit_perimeter:
    title:
      ru: Периметр котлована
      en: Perimeter of the pit
    symbol: u
    parameters:
      e: {item: excavations}
    let:
      corners:
        title:
          ru: углы котлована
          en: corners of the pit
        value: e.outline
    value: >-
      sum(sqrt((corners[i].x - corners[i - 1].x)^2 + (corners[i].y - corners[i - 1].y)^2) for i in range(0,
      count(corners))) if given(e.outline) else basement_perimeter()
    unit: m

  least_wall_thrust:
    title:
      ru: Наименьшее давление грунта и воды на метр стены
      en: Least thrust of soil and water on a metre of wall
    symbol: E_min
    parameters:
      e: {item: excavations}
    let:
      rock_tops:
        title:
          ru: глубины кровли скальных слоёв в борту котлована
          en: depths of the tops of rock layers in the side of the pit
        symbol: z_r
        value: >-
          [max(sp499.design_depth(b, l.top), 0 m) for b in boreholes for l in layers_met(b, 0 m, e.depth) if
          sp499.cover_soil_kind(l.soil.type) == 'rock'] if ground_is_logged() else []
      height:
        title:
          ru: высота удерживаемого грунта
          en: height of the retained soil
        symbol: H
        value: min([e.depth] + rock_tops)
      head:
        title:
          ru: высота воды за стеной
          en: height of the water behind the wall
        symbol: H_w
        value: >-
          height - min([height] + water_table_depths()) if given(e.wall_in_aquiclude) and e.wall_in_aquiclude else 0 m
    value: 0.2 * 18 kN/m3 * height^2 / 2 + 8 kN/m3 * head^2 / 2
    unit: kN/m

  force_in_wall_anchors:
    title:
      ru: Сумма расчётных нагрузок на анкеры ограждения
      en: Sum of the design loads on the anchors of the wall
    symbol: ΣP
    value: >-
      sum(t.count * min(t.design_load if given(t.design_load) else t.pullout_resistance if given(t.pullout_resistance)
      else t.tendon_strength, 3000 kN) for t in wall_tiers())
    unit: kN

  held_by_anchors_alone:
    title:
      ru: Ограждение названо анкерным либо его распорки не рассчитаны
      en: The wall is called anchored, or its struts are not calculated
    parameters:
      e: {item: excavations}
    value: >-
      e.support == 'anchors' or e.support == 'struts' and all(k.support != 'anchors' for k in excavations) and
      count(wall_tiers()) > 0 and given(e.calculations) and 'strut_strength' not in e.calculations and 'strut_buckling'
      not in e.calculations

  wall_tiers:
    title:
      ru: Ярусы анкеров, кроме удерживающих от всплытия
      en: The tiers of anchors, but for those against uplift
    value: >-
      [t for t in anchor_tiers if not given(t.purpose) or t.purpose != 'uplift'] if given(anchor_tiers) else []

clauses:
  - clause: '7.4'
    title: {ru: Анкеры, en: Anchors}
    checks:
      - id: listed
        title:
          ru: Анкеры, о которых говорит проект, перечислены
          en: The anchors that the project speaks of are listed
        when: given(anchor_tiers) and count(anchor_tiers) == 0
        contests: [anchor_tiers]
        require: all(e.support != 'anchors' for e in excavations) and 'anchor_layout' not in documents
        note:
          ru: Список ярусов пуст, хотя стена закреплена анкерами или в проекте есть их схема.
          en: No tier is listed, yet a wall is anchored or the design has a layout of anchors.

      - id: root_soils
        title:
          ru: Грунты корней анкеров есть в скважинах на глубине корней
          en: The boreholes show the soils of the roots at the depth of the roots
        for: t in anchor_tiers
        let:
          logs:
            title: {ru: 'скважины, пройденные глубже корней анкеров', en: boreholes drilled below the anchor roots}
            value: '[b for b in boreholes if given(b.layers) and sp499.drilled_to(b) > t.root_depth]'
        when: given(anchor_tiers) and count(logs) > 0
        contests: [t.root_soils, t.root_depth]
        require: >-
          logs_with_root_soil(t) >= count(logs) / 2 and not any(l.soil not in t.root_soils and (l.soil.type in ['peat',
          'mud'] or given(l.soil.consistency) and l.soil.consistency in ['very_soft', 'liquid']) for b in logs for l in
          layers_met(b, t.root_depth, t.root_depth + 1 m))
        note:
          ru: >-
            Допуск наш: указанный грунт встречен от 1 м выше до 3 м ниже начала корня хотя бы в половине скважин, и ни в
            одной на первом метре корня нет неуказанного торфа, ила или текучего грунта.
          en: >-
            Our allowance: half the boreholes meet a stated soil between 1 m above and 3 m below the start of the root,
            and none has unstated peat, mud or flowing soil in its first metre.

      - id: clearance
        title:
          ru: Расстояние от корня до здания возможно при их глубинах
          en: The gap between a root and a building is possible at their depths
        for: t in anchor_tiers for x in t.passes_under
        let:
          down:
            title:
              ru: расстояние по вертикали от подвала здания до корня
              en: vertical distance from the building's basement to the root
            symbol: Δz
            value: t.root_depth - (x.neighbour.basement_depth if given(x.neighbour.basement_depth) else 0 m)
          across:
            title:
              ru: расстояние по горизонтали от корня до здания
              en: horizontal distance from the root to the building
            symbol: Δx
            value: max(x.neighbour.distance - (max(t.root_setback, 0 m) if given(t.root_setback) else 0 m), 0 m)
        when: given(anchor_tiers) and given(x.neighbour)
        contests: [x.clearance]
        require: x.clearance <= sqrt(down^2 + across^2) + 0.5 m
        note:
          ru: >-
            Корень начинается не ближе к котловану, чем на запас свободной длины, а фундамент — не выше пола подвала.
            Наш допуск 0,5 м.
          en: >-
            The root starts no nearer to the pit than its setback, and the footing is no higher than the basement floor.
            Our allowance is 0.5 m.

      - id: gap_soils
        title:
          ru: Над корнем, где указаны только глинистые грунты, скважины не показывают песка
          en: Where only clays are stated above a root the boreholes show no sand
        for: t in anchor_tiers for x in t.passes_under
        when: given(anchor_tiers) and all(s.type in ['loam', 'clay'] for s in x.soils)
        contests: [x.soils]
        require: sand_above_root(t, x.clearance) <= 0.5 m
        note:
          ru: Мы допускаем прослои песка и супеси до 0,5 м в среднем по скважинам.
          en: We allow seams of sand and sandy loam of up to 0.5 m on average over the boreholes.

      - id: things_above
        title:
          ru: Здание у самой стены указано над анкерами
          en: A building close to the wall is listed above the anchors
        let:
          tiers:
            title: {ru: ярусы анкеров ограждения, en: tiers of wall anchors}
            value: '[t for t in anchor_tiers if t.purpose == ''wall'']'
        when: >-
          given(anchor_tiers) and count(tiers) > 0 and not any(x.kind == 'structure' for t in tiers for x in
          t.passes_under)
        contests: ['anchor_tiers[].passes_under']
        require: nearest_neighbour() > max(t.root_setback for t in tiers) + 4 m
        note:
          ru: >-
            Ни один ярус не проходит под сооружением, хотя здание ближе конца корня. Длину корня в плане принимаем не
            меньше 4 м. Если с этой стороны анкеров нет, примите противоречие.
          en: >-
            No tier passes under a structure, though a building is nearer than the end of a root, which we take to be at
            least 4 m long in plan. If that side has no anchors, accept the contradiction.

      - id: danger
        title:
          ru: Отказ анкеров у существующих зданий признан опасным
          en: The failure of anchors beside existing buildings is taken as dangerous
        for: t in anchor_tiers
        when: given(anchor_tiers) and not t.failure_endangers and t.purpose != 'uplift'
        contests: [t.failure_endangers]
        require: >-
          not any(x.kind == 'structure' for x in t.passes_under) and all(n.distance > min(e.depth for e in excavations)
          / 2 for n in neighbours)
        note:
          ru: Считаем опасным отказ анкеров под сооружением или там, где здание ближе половины глубины котлована.
          en: >-
            We take a failure as dangerous under a structure, or where a building is nearer than half the depth of the
            pit.

      - id: purpose
        title:
          ru: Корни анкеров против всплытия лежат ниже днища
          en: The roots of anchors against uplift lie below the base
        for: t in anchor_tiers
        when: given(anchor_tiers) and t.purpose == 'uplift'
        contests: [t.purpose, t.root_depth]
        require: t.root_depth >= structure.base_depth
        note:
          ru: >-
            Допуска нет: такой анкер уходит вниз от днища.
          en: >-
            There is no allowance: such an anchor runs down from the base.

      - id: load
        title:
          ru: Расчётная нагрузка на анкер одного порядка с испытательной
          en: The design load on an anchor is of the order of its test load
        for: t in anchor_tiers
        contests: [t.design_load]
        require: t.design_load >= t.acceptance_load / 4
        note:
          ru: >-
            Приёмочная нагрузка обычно немногим больше расчётной. Наша граница в 4 раза ловит тонны вместо килоньютонов.
          en: >-
            An acceptance load is usually little above the design load. Our factor of 4 catches tonnes typed for
            kilonewtons.

      - id: earth_pressure
        title:
          ru: Анкеры вместе способны удержать давление грунта на ограждение
          en: The anchors together can hold the earth pressure on the wall
        let:
          around:
            title: {ru: периметр котлованов с анкерным креплением, en: perimeter of the anchored pits}
            symbol: Σu
            value: sum(pit_perimeter(e) for e in excavations if held_by_anchors_alone(e))
          closed:
            title:
              ru: ограждение замкнуто, а откосов и расчётов распорок нет
              en: the wall is closed, with no slopes or calculations of struts
            value: >-
              all(given(e.wall_in_aquiclude) and e.wall_in_aquiclude and not given(e.slope) and given(e.calculations)
              and 'strut_strength' not in e.calculations and 'strut_buckling' not in e.calculations for e in excavations
              if held_by_anchors_alone(e))
          share:
            title: {ru: 'доля периметра, занятая анкерами', en: share of the perimeter that is anchored}
            symbol: {ru: k_анк, en: k_a}
            value: >-
              1 if closed else min(max([0.5] + [t.count * t.root_spacing / around for t in wall_tiers() if
              given(t.root_spacing)]), 1)
          needed:
            title:
              ru: наименьшее усилие в анкерах от давления грунта и воды
              en: least force in the anchors from soil and water
            symbol: P_min
            value: >-
              share * sum(least_wall_thrust(e) * pit_perimeter(e) for e in excavations if held_by_anchors_alone(e)) / 2
        when: given(anchor_tiers) and count(anchor_tiers) > 0 and any(held_by_anchors_alone(e) for e in excavations)
        contests: ['anchor_tiers[].count', 'anchor_tiers[].design_load']
        require: force_in_wall_anchors() >= needed
        note:
          ru: >-
            Оценка наша и заведомо низкая: активное давление выше дна котлована и кровли скалы при коэффициенте 0,2 (φ
            около 42°) и весе грунта 18 кН/м³, а если стена заделана в водоупор, то и давление воды за вычетом
            взвешивания. Половина отдана заделке стены. Анкеры приняты на длине, которую занимают корни самого длинного
            яруса, но не менее чем на половине периметра. Если их ещё меньше, а остальное держат распорки, укажите
            распорное крепление и расчёты распорок. Без расчётной нагрузки взято сопротивление анкера; на один анкер
            учтено не больше 3000 кН. Замкнутое ограждение без откосов и расчётов распорок заанкерено по всему
            периметру.
          en: >-
            The estimate is ours, and low on purpose: active pressure above the floor and the top of rock, with a
            coefficient of 0.2 (φ of about 42°) and soil of 18 kN/m3, and where the wall enters an aquiclude the water
            too, less buoyancy. Half goes to the embedment. The length taken as anchored is that of the roots of the
            longest tier, and at least half of the perimeter. If still less is, and struts hold the rest, give struts as
            the support, with their calculations. With no design load, the resistance of the anchor is taken. One anchor
            counts for at most 3000 kN. A closed wall with no slopes or calculations of struts is anchored all round.

      - id: count
        title:
          ru: Число анкеров отвечает длине ограждения
          en: The number of anchors suits the length of the wall
        when: count(wall_tiers()) > 0 and any(held_by_anchors_alone(e) for e in excavations)
        contests: ['anchor_tiers[].count', 'anchor_tiers[].root_spacing']
        require: >-
          sum(t.count for t in wall_tiers()) >= sum(pit_perimeter(e) for e in excavations if held_by_anchors_alone(e)) /
          12 m and all(t.count * t.root_spacing <= 3 * sum(pit_perimeter(e) for e in excavations) for t in wall_tiers()
          if given(t.root_spacing))
        note:
          ru: >-
            Границы наши. Анкеров не меньше, чем в одном ярусе с шагом 6 м на половине периметра. Корни яруса при
            указанном шаге занимают не больше трёх периметров: они могут расходиться веером и чередоваться по глубине.
          en: >-
            The bounds are ours. There are no fewer anchors than in one tier at 6 m centres along half of the perimeter.
            At their stated spacing the roots of a tier take up at most three perimeters, as they may fan out and
            alternate in depth.
