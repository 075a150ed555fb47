# The buried part of the structure against its foundations, and the pit against both.
formulas:
  largest_raft_area:
    title: {ru: Площадь наибольшей плиты, en: Area of the largest raft}
    symbol: A_max
    value: >-
      max([0 m2] + [f.width * f.length for f in foundations if given(f.type) and f.type in ['raft', 'piled_raft'] and
      given(f.width) and given(f.length)])
    unit: m2

  # A raft under a twentieth of the largest is that of a lift pit or a sump.
  base_slabs:
    title: {ru: Фундаментные плиты и ростверки под всем зданием, en: Rafts and caps under the whole building}
    value: >-
      [f for f in foundations if given(f.type) and given(f.depth) and (f.type in ['raft', 'piled_raft'] and not
      (given(f.width) and given(f.length) and f.width * f.length < largest_raft_area() / 20) or f.type == 'piles' and
      given(f.width) and given(f.length) and given(structure.width) and given(structure.length) and f.width * f.length
      >= structure.width * structure.length / 2)] if given(foundations) else []

  least_slab_area:
    title: {ru: Наименьшая площадь плиты при её габаритах, en: Least area of a slab of these overall sizes}
    symbol: A_min
    parameters:
      f: {item: foundations}
    value: >-
      f.width * f.length if not given(f.shape) or f.shape == 'rectangular' else pi * f.width^2 / 4 if f.shape == 'round'
      else f.width * f.length / 2
    unit: m2

  greatest_base_load:
    title: {ru: Большая из указанных нагрузок на фундамент, en: The greater of the loads stated for a foundation}
    symbol: N_max
    parameters:
      f: {item: foundations}
    let:
      area:
        title: {ru: площадь подошвы по её габаритам, en: area of the base by its overall size}
        symbol: A
        value: f.width * (f.length if given(f.length) or not given(f.shape) or f.shape != 'round' else f.width)
    value: >-
      f.pressure * area if not given(f.load) else max(f.load, f.pressure * area) if given(f.pressure) and given(f.width)
      and given(f.length) else f.load
    unit: kN

  outline_area:
    title: {ru: Площадь котлована по контуру, en: Area within the outline of the pit}
    symbol: {ru: A_к, en: A_e}
    parameters:
      e: {item: excavations}
    let:
      ps:
        title: {ru: вершины контура котлована, en: corners of the outline of the pit}
        value: e.outline
    value: >-
      abs(sum((ps[i - 1].x - ps[0].x) * (ps[i].y - ps[0].y) - (ps[i].x - ps[0].x) * (ps[i - 1].y - ps[0].y) for i in
      range(1, count(ps)))) / 2
    unit: m2

  basement_perimeter:
    title: {ru: Периметр подземной части, en: Perimeter of the buried part}
    symbol: U
    value: >-
      2 * (structure.width + structure.length) if given(structure.width) and given(structure.length) else 6 *
      sqrt(structure.base_area)
    unit: m

  permanent_wall_depth:
    title: {ru: Глубина постоянного ограждения, en: Depth of the permanent pit wall}
    symbol: {ru: H_пост, en: H_pw}
    value: >-
      max([0 m] + [e.wall_depth for e in excavations if given(e.wall_depth) and (not given(e.permanent_wall) or
      e.permanent_wall)]) if given(excavations) else 0 m
    unit: m

  least_floor_depth:
    title:
      ru: Наименьшая глубина пола при таком числе подземных этажей
      en: Least floor depth for the storeys below ground
    symbol: {ru: 'd_п,min', en: 'd_fl,min'}
    value: >-
      2.5 m * (structure.underground_storeys - 1) + 0.9 m if given(structure.underground_storeys) and
      structure.underground_storeys > 0 else 0 m
    unit: m

  depth_to_dig:
    title:
      ru: Глубина, до которой нужно отрыть грунт
      en: Depth to which the ground must be dug
    symbol: {ru: H_тр, en: H_req}
    value: >-
      max([least_floor_depth()] + [f.depth for f in base_slabs()] + ([f.depth - 2 m for f in foundations if
      given(f.depth)] if given(foundations) else []) + ([structure.base_depth] if given(structure.base_depth) else []) +
      ([structure.floor_depth] if given(structure.floor_depth) else []))
    unit: m

  is_built_from_a_pit:
    title: {ru: Новое сооружение возводится открытым способом, en: A new structure is built from the surface}
    value: >-
      structure.kind in ['building', 'underground'] and not (given(structure.works) and structure.works ==
      'reconstruction') and not given(tunnel.method)

  holding_load:
    title: {ru: Удерживающий вес с длительной нагрузкой, en: Holding weight with the long-term load}
    symbol: G_stb
    value: structure.holding_weight + (uplift.long_term_load if given(uplift.long_term_load) else 0 kN)
    unit: kN

  deepest_pit:
    title: {ru: Глубина самого глубокого котлована, en: Depth of the deepest pit}
    symbol: 'H_k,max'
    value: max(e.depth for e in excavations)
    unit: m

  area_of_pits:
    title: {ru: Площадь котлованов по контурам, en: Area within the outlines of the pits}
    symbol: {ru: 'A_к,общ', en: 'A_e,tot'}
    value: sum(outline_area(e) for e in excavations)
    unit: m2

  deepest_foundation:
    title:
      ru: Глубина заложения самого глубокого фундамента
      en: Depth of the deepest foundation
    symbol: d_max
    value: max(f.depth for f in foundations)
    unit: m

clauses:
  - clause: '7.1'
    title: {ru: Подземная часть сооружения, en: The buried part of the structure}
    checks:
      - id: base_depth
        title:
          ru: Низ днища не выше подошвы плиты и пола нижнего этажа
          en: The underside of the base is no higher than the raft or the lowest floor
        let:
          depths:
            title: {ru: глубины подошвы плит и пола нижнего этажа, en: depths of the rafts and of the lowest floor}
            symbol: z_i
            value: >-
              [least_floor_depth()] + [f.depth for f in base_slabs()] + ([structure.floor_depth] if
              given(structure.floor_depth) else [])
        when: given(structure.base_depth)
        contests: [structure.base_depth]
        require: structure.base_depth >= max(depths) - 0.3 m
        note:
          ru: >-
            Наш допуск 0,3 м — на подготовку и округление. Из нескольких плит берётся самая глубокая; плиту меньше
            двадцатой части наибольшей считаем приямком.
          en: >-
            Our allowance of 0.3 m is for blinding and rounding. Of several rafts the deepest counts, but we take one
            under a twentieth of the largest for a lift pit or a sump.

      - id: base_in_pit
        title: {ru: Днище лежит у дна котлована, en: The base lies near the floor of the pit}
        when: count(base_slabs()) == 0 and is_built_from_a_pit()
        contests: [structure.base_depth]
        require: structure.base_depth >= min(e.depth for e in excavations) - 3 m
        note:
          ru: Сверяется, если плита не описана. Наш запас 3 м — на фундаменты, приямки и подсыпку под днищем.
          en: Used where no raft is described. Our 3 m leave room for footings, sumps and fill under the base.

      - id: floor_depth
        title:
          ru: Глубина пола отвечает числу подземных этажей и глубине днища
          en: The floor depth agrees with the storeys below ground and the depth of the base
        let:
          bases:
            title:
              ru: глубины подошвы плит и низа днища
              en: depths of the rafts and of the underside of the base slab
            symbol: z_i
            value: '[f.depth for f in base_slabs()] + ([structure.base_depth] if given(structure.base_depth) else [])'
        when: given(structure.floor_depth)
        contests: [structure.floor_depth]
        require: structure.floor_depth >= max([least_floor_depth()] + [z - 4 m for z in bases])
        note:
          ru: >-
            Границы наши: первый подземный этаж заглублён не менее чем на 0,9 м, каждый следующий — на 2,5 м; от пола до
            низа плиты не более 4 м.
          en: >-
            The bounds are ours: the first storey is sunk at least 0.9 m and each further one 2.5 m, and the floor is at
            most 4 m above the underside of the slab.

      - id: base_area
        title: {ru: Площадь днища не меньше площади плиты, en: The area of the base is no less than that of the raft}
        let:
          slabs:
            title: {ru: 'плиты, образующие днище', en: rafts that form the base slab}
            value: base_slabs()
          deepest:
            title: {ru: глубина самой глубокой плиты, en: depth of the deepest raft}
            symbol: d_max
            value: max([0 m] + [f.depth for f in slabs])
          lowest:
            title: {ru: плиты нижнего уровня, en: rafts at the lowest level}
            value: '[f for f in slabs if f.depth >= deepest - 0.3 m and given(f.width)]'
        when: given(structure.base_area) and (count(lowest) > 0 or structure.kind == 'underground')
        contests: [structure.base_area]
        require: >-
          structure.base_area >= (0.95 * sum(least_slab_area(f) for f in lowest) if count(lowest) > 0 else
          structure.width * structure.length / 2)
        note:
          ru: >-
            Берутся плиты нижнего уровня с нашим допуском 5 %; без них — половина габарита сооружения, так как план
            может быть сложным.
          en: >-
            The rafts of the lowest level count, less our 5 %. With none, half the overall plan counts, since its shape
            may be irregular.

      - id: holding_weight
        title:
          ru: Удерживающий вес не больше нагрузки на фундаменты
          en: The weight that resists uplift is no more than the foundations carry
        let:
          wall:
            title: {ru: площадь постоянного ограждения, en: area of the permanent wall}
            symbol: {ru: A_огр, en: A_w}
            value: basement_perimeter() * permanent_wall_depth() if permanent_wall_depth() > 0 else 0 m2
        when: given(structure.holding_weight) and count(base_slabs()) > 0
        contests: [structure.holding_weight, uplift.long_term_load]
        require: holding_load() <= 1.1 * sum(greatest_base_load(f) for f in foundations) + 12 kPa * wall
        note:
          ru: >-
            Наш допуск: 10 % на грунт на уступах и округление и 12 кПа на квадратный метр постоянного ограждения.
            Сверяется только сооружение на плитах.
          en: >-
            We allow 10 % for soil on ledges and rounding, and 12 kPa on each square metre of a permanent pit wall. Only
            a structure on rafts is checked.

      - id: weight_by_size
        title:
          ru: Удерживающий вес возможен при размерах сооружения
          en: The weight that resists uplift is possible for a structure of this size
        when: given(structure.holding_weight)
        contests: [structure.holding_weight, structure.base_area]
        require: >-
          structure.holding_weight <= structure.base_area * (25 kN/m3 * structure.base_depth + 30 kPa *
          (structure.storeys + 2))
        note:
          ru: >-
            Граница наша и заведомо широкая: сплошной бетон до низа днища и по 30 кПа на каждый этаж и ещё на два.
          en: >-
            Our bound is wide on purpose: solid concrete down to the base, and 30 kPa for each storey and two more.

      - id: foundation_depth
        title:
          ru: Хотя бы один фундамент заложен не выше пола подвала
          en: At least one foundation lies no higher than the basement floor
        when: structure.floor_depth > 0 and all(f.type in ['isolated', 'strip', 'raft'] for f in foundations)
        contests: ['foundations[].depth']
        require: deepest_foundation() >= structure.floor_depth - 0.3 m
        note:
          ru: Иначе подвал отрыт ниже подошвы всех фундаментов. Допуск 0,3 м — наш.
          en: Otherwise the basement is dug below the base of every foundation. The 0.3 m is ours.

  - clause: '7.2'
    title: {ru: Размеры котлована, en: Size of the pit}
    checks:
      - id: listed
        title: {ru: Для заглублённой части указан котлован, en: A pit is listed for the buried part}
        when: count(excavations) == 0 and is_built_from_a_pit()
        contests: [excavations]
        require: depth_to_dig() <= 3 m
        note:
          ru: Список котлованов пуст, а подземная часть глубже 3 м. Порог наш.
          en: No pit is listed, yet the buried part is over 3 m deep. The threshold is ours.

      - id: depth
        title: {ru: Котлован не мельче подземной части сооружения, en: The pit is no shallower than the buried part}
        when: count(excavations) > 0 and is_built_from_a_pit()
        contests: ['excavations[].depth']
        require: deepest_pit() >= depth_to_dig() - 0.3 m
        note:
          ru: Наш допуск 0,3 м. Ленты, столбы и отдельные ростверки могут быть ещё на 2 м ниже дна, в приямках.
          en: Our allowance is 0.3 m. Strips, pads and separate caps may lie 2 m lower still, in local holes.

      - id: outline
        title: {ru: Плита помещается в контуре котлована, en: The raft fits within the outline of the pit}
        let:
          sunk:
            title:
              ru: глубина, начиная с которой плита считается лежащей в котловане
              en: depth from which a raft counts as lying in the pit
            symbol: d_0
            value: min(3 m, max([0 m] + [f.depth for f in base_slabs()]))
          areas:
            title: {ru: площади заглублённых плит и днища, en: areas of the sunken rafts and of the base slab}
            symbol: A_i
            value: >-
              [least_slab_area(f) for f in base_slabs() if given(f.width) and given(f.length) and f.depth >= sunk] +
              ([structure.base_area] if given(structure.base_area) else [])
        when: count(excavations) > 0 and all(given(e.outline) for e in excavations) and is_built_from_a_pit()
        contests: ['excavations[].outline']
        require: area_of_pits() >= 0.8 * max(areas)
        note:
          ru: >-
            Наш допуск 20 %: размеры плиты — габаритные. Плита мельче 3 м рядом с более глубокой может лежать вне
            котлована, если подвал есть лишь под частью здания.
          en: >-
            We allow 20 %, since the sizes of a raft are overall ones. One less than 3 m deep beside a deeper one may
            lie outside the pit, where only a part of the building has a basement.
