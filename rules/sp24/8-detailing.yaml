formulas:
  least_spacing:
    title: {ru: Наименьшее расстояние между осями свай, en: Least distance between the axes of the piles}
    symbol: a_min
    parameters: &foundation
      f: {item: foundations}
    value: >-
      min(nearest_distances([p.x for p in f.piles.layout], [p.y for p in f.piles.layout])) if planned(f)
      else f.piles.spacing
    unit: m

  base_clearance:
    source: п. 8.13
    title: {ru: Наименьшее расстояние в свету между уширениями или лопастями, en: Least clear gap between enlarged bases or blades}
    symbol: {ru: a_св, en: a_c}
    parameters: *foundation
    value: >-
      0.5 m if all(clayey(tip_soil(f, b)) and tip_soil(f, b).consistency in ['hard', 'semi_hard'] for b in boreholes)
      else 1 m
    unit: m

  required_spacing:
    source: п. 8.13
    title: {ru: Требуемое расстояние между осями свай, en: Required distance between the axes of the piles}
    symbol: {ru: a_тр, en: a_req}
    parameters: *foundation
    let:
      d:
        title: {ru: диаметр или сторона сечения сваи, en: diameter or side of the pile}
        symbol: {ru: d_св, en: d_p}
        value: f.piles.diameter
      by_bearing:
        title: {ru: 'расстояние, требуемое по характеру работы свай', en: spacing required by how the piles bear}
        symbol: a_1
        value: 1.5 * d if end_bearing_throughout(f) else 3 * d if displacing(f) else d
      by_type:
        title: {ru: 'расстояние, требуемое по виду свай', en: spacing required by the type of pile}
        symbol: a_2
        value: >-
          d + 1 m if f.piles.type in ['bored', 'shell'] else 3 * d if f.piles.type == 'injected' else
          f.piles.blade_diameter + base_clearance(f) if f.piles.type == 'screw' else d
      by_base:
        title: {ru: 'расстояние, требуемое по размеру уширения', en: spacing required by the enlarged base}
        symbol: a_3
        value: f.piles.base_diameter + base_clearance(f) if enlarged(f) else d
    valid:
      - holds: f.piles.type != 'spiral'
        otherwise:
          ru: Для бурозавинчивающихся свай расстояние в п. 8.13 не установлено
          en: Clause 8.13 sets no spacing for spiral piles
    value: max(by_bearing, by_type, by_base)
    unit: m

  required_embedment:
    source: п. 8.14
    title: {ru: Наименьшее заглубление забивной сваи в опорный слой, en: Least embedment of a driven pile}
    symbol: {ru: 'l_з,min', en: 'l_e,min'}
    parameters:
      soil: {item: soils}
    value: >-
      0.5 m if soil.type in ['gravel', 'sand_gravelly', 'sand_coarse'] or clayey(soil) and soil.liquidity_index <= 0.1
      else 1 m
    unit: m

volume: structures
clauses:
  - clause: 8.8
    title: {ru: Сопряжение свай с ростверком, en: The joint between piles and cap}
    checks:
      - id: rigid
        title:
          ru: Составные и выдёргиваемые сваи сопряжены с ростверком жёстко
          en: Spliced piles and piles in tension are fixed rigidly in the cap
        for: f in foundations
        when: piled(f) and (given(f.piles.spliced) and f.piles.spliced or pulled(f))
        require: f.piles.cap_joint == 'rigid'
        action: {ru: принять жёсткое сопряжение свай с ростверком, en: fix the piles rigidly in the cap}
      - id: hinged
        title: {ru: Шарнирное сопряжение допустимо, en: A hinged joint is allowed}
        for: f in foundations
        when: piled(f) and not (given(f.piles.cap_joint) and f.piles.cap_joint == 'rigid')
        manual:
          ru: >-
            Если сопряжение не жёсткое: нет ли составных, наклонных или выдёргиваемых свай, слабых грунтов вдоль ствола,
            эксцентриситета за ядром сечения и чрезмерных горизонтальных перемещений? Заделана ли голова в монолитный
            ростверк на 5–10 см?
          en: >-
            If the joint is not rigid: are there no spliced, raking or pulled piles, weak soils along the shaft,
            eccentricity beyond the kern or excessive horizontal movement? Does the head enter a cast cap by 5 to 10 cm?

  - clause: 8.9
    title: {ru: Жёсткое сопряжение, en: A rigid joint}
    checks:
      - id: anchorage
        title: {ru: Свая или её арматура заанкерена в ростверке, en: The pile or its bars are anchored in the cap}
        for: f in foundations
        when: piled(f) and (not given(f.piles.cap_joint) or f.piles.cap_joint == 'rigid')
        manual:
          ru: >-
            Если сопряжение жёсткое, заведены ли голова сваи или выпуски на длину анкеровки по СП 63.13330 (либо сварены
            закладные), с расчётом на выдёргивание и продавливание, где он нужен?
          en: >-
            If the joint is rigid, do the head or its bars enter the cap by the anchorage length of SP 63.13330 (or are
            inserts welded), with pull-out and punching verified where needed?

  - clause: 8.13
    title: {ru: Расстояние между сваями, en: Spacing of piles}
    checks:
      - id: spacing
        title: {ru: Сваи стоят не теснее допустимого, en: The piles stand far enough apart}
        for: f in foundations
        when: piled(f) and (planned(f) or f.piles.count > 1)
        valid:
          - holds: not planned(f) or count(f.piles.layout) >= f.piles.count or least_spacing(f) < required_spacing(f)
            otherwise: {ru: В плане показаны не все сваи фундамента, en: The plan does not hold all the foundation's piles}
        require: least_spacing(f) >= required_spacing(f)
        action: {ru: увеличить расстояние между осями свай, en: space the piles further apart}
        note:
          ru: >-
            Расстояние взято по плану свай, если он есть. Сваи считаются вертикальными. Из нескольких правил действует
            самое строгое. На буросекущиеся и бурокасательные сваи требование не распространяется.
          en: >-
            The distance comes from the pile plan, if there is one. Piles are taken as vertical. Of several rules the
            strictest holds. Secant and contiguous piles are exempt.

  - clause: 8.14
    title: {ru: Длина свай и опорный слой, en: Length of piles and the bearing layer}
    checks:
      - id: embedment
        title: {ru: Забивные сваи достаточно заглублены в опорный слой, en: Driven piles enter the bearing layer far enough}
        level: should
        for: f in foundations
        when: piled(f) and displacing(f) and any(not ends_in_rock(f, b) for b in boreholes)
        require: all(embedment(f, b) >= required_embedment(tip_soil(f, b)) for b in boreholes if not ends_in_rock(f, b))
        action:
          ru: увеличить длину свай так, чтобы обеспечить их заглубление в опорный слой
          en: lengthen the piles so that they enter the bearing layer far enough
        governing: &borehole {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: Предложение начато словами «как правило», поэтому это рекомендация. Заглубление и грунт взяты по скважинам.
          en: The sentence opens with «как правило», so it advises. The embedment and the soil come from the boreholes.
      - id: tip_soil
        title: {ru: Нижние концы свай не опираются на слабый грунт, en: The pile tips do not rest on weak soil}
        level: should
        for: f in foundations
        when: piled(f)
        require: >-
          all(not weak(tip_soil(f, b)) and tip_soil(f, b).type not in ['peat', 'mud', 'topsoil', 'fill']
          for b in boreholes)
        action: {ru: довести нижние концы свай до более прочного грунта, en: take the pile tips down to a stronger soil}
        governing: *borehole
        note:
          ru: Слабыми считаются рыхлые пески и глинистые грунты с IL > 0,6 (пп. 7.2.5, 8.14), а также торф, ил, почва и насыпь.
          en: Weak soils are loose sand and clayey soil with IL over 0.6 (7.2.5, 8.14), and also peat, mud, topsoil and fill.
      - id: weak_soil_tests
        title: {ru: 'Буровые сваи, опёртые на слабый грунт, испытаны', en: Bored piles that end in weak soil are tested}
        for: f in foundations
        when: >-
          piled(f) and f.piles.type in ['bored', 'injected']
          and any(weak(tip_soil(f, b)) for b in boreholes if reaches_tips(f, b) or not tested(f))
        require: count(f.piles.load_tests) >= 1
        finding:
          ru: Результаты статических испытаний свай не представлены
          en: No results of static load tests of the piles are submitted
        action:
          ru: провести статические испытания свай и представить их результаты
          en: carry out static load tests of the piles, and submit their results
        note:
          ru: Такое опирание допускается, только если иной фундамент технически невозможен; это оценивает инженер.
          en: Such bearing is allowed only if no other foundation can be built, which an engineer judges.
      - id: control_tests
        title: {ru: Предусмотрены статические испытания буровых свай, en: Static tests of bored piles are provided for}
        for: f in foundations
        when: piled(f) and f.piles.type in ['bored', 'injected']
        manual:
          ru: Предусмотрены ли в проекте статические испытания, подтверждающие выбранную длину буровых свай?
          en: Does the design provide for static tests that confirm the chosen length of the bored piles?

  - clause: 8.15
    title: {ru: Вдавливание у существующих фундаментов, en: Jacking beside existing foundations}
    checks:
      - id: distance
        title:
          ru: Вдавливаемые сваи отнесены от существующих фундаментов
          en: Jacked piles keep clear of existing foundations
        for: f in foundations
        when: piled(f) and f.piles.type == 'jacked'
        manual:
          ru: >-
            Хватает ли от ближайшей сваи до существующего фундамента места для установки, и не меньше ли оно в свету
            трёх диаметров сваи?
          en: >-
            Is the clear gap from the nearest pile to an existing foundation enough for the rig, and at least three pile
            diameters?
