# Clauses 5.13 to 5.23: the choice of foundation and frame for an industrial building.
formulas:
  on_piles:
    title: {ru: Фундамент свайный или свайно-плитный, en: The foundation has piles}
    parameters:
      f: {item: foundations}
    value: f.type in ['piles', 'piled_raft']

  end_bearing:
    title:
      ru: Фундамент на сваях-стойках или глубоких опорах
      en: The foundation is on end-bearing piles or deep supports
    parameters:
      f: {item: foundations}
    value: on_piles(f) and f.piles.bearing == 'end'

  floating:
    title: {ru: Фундамент на висячих сваях, en: The foundation is on friction piles}
    parameters:
      f: {item: foundations}
    value: on_piles(f) and f.piles.bearing == 'friction'

  piles_over_sinkhole:
    title: {ru: Наименьшее число свай в расчётном провале, en: Fewest piles within the design sinkhole}
    symbol: {ru: n_пров, en: n_s}
    parameters:
      f: {item: foundations}
    let:
      planned:
        title: {ru: задан план свай, en: a layout of the piles is given}
        value: given(f.piles.layout) and count(f.piles.layout) > 1
      xs:
        title: {ru: абсциссы свай, en: abscissas of the piles}
        symbol: x_i
        value: '[p.x for p in f.piles.layout]'
      ys:
        title: {ru: ординаты свай, en: ordinates of the piles}
        symbol: y_i
        value: '[p.y for p in f.piles.layout]'
      n:
        title: {ru: число свай фундамента, en: number of piles in the foundation}
        symbol: {ru: n_св, en: n_p}
        value: count(xs) if planned else f.piles.count
      s:
        title: {ru: шаг свай, en: spacing of the piles}
        symbol: {ru: a_св, en: a_p}
        value: f.piles.spacing if given(f.piles.spacing) else max(nearest_distances(xs, ys))
      rows:
        title: {ru: число рядов свай, en: number of rows of piles}
        symbol: {ru: n_р, en: n_r}
        value: >-
          min(n, f.piles.short_side_count if given(f.piles.short_side_count) else floor(min(max(xs) - min(xs), max(ys) -
          min(ys)) / s) + 1 if planned else 1)
    value: >-
      sp499.piles_in_sinkhole(karst_design.sinkhole_diameter, s, rows, floor(n / rows))
      if given(karst_design.sinkhole_diameter) and (planned or given(f.piles.spacing) and given(f.piles.count)) else 1

  strip_or_raft:
    title: {ru: Фундамент ленточный или плитный, en: The foundation is a strip or a raft}
    parameters:
      f: {item: foundations}
    value: f.type in ['strip', 'raft']

  stayed:
    title:
      ru: Отдельный фундамент промышленного здания с подпругами
      en: The foundation is an industrial footing with cable stays
    parameters:
      f: {item: foundations}
    value: >-
      industrial() and f.type == 'isolated'
      and (given(f.stay.span) or protected_industrial() and 'cable_stays' in karst_design.frame_measures)

  sound_rock_near:
    title: {ru: Прочные незакарстованные породы залегают не глубже 20 м, en: Sound rock free of karst lies within 20 m}
    value: site.karst.sound_rock_depth <= 20 m

  heavily_loaded:
    title: {ru: Нагрузка от колонны больше 400 тс, en: A column brings over 400 tf}
    parameters:
      f: {item: foundations}
    value: f.column_load > 400 tf

  light_column_load:
    title: {ru: Предел небольшой нагрузки от колонны, en: Limit of a light column load}
    symbol: 'N_k,u'
    readings:
      lower: {title: {ru: нижняя граница 100 тс, en: the lower figure of 100 tf}, value: 100 tf}
      upper: {title: {ru: верхняя граница 150 тс, en: the upper figure of 150 tf}, value: 150 tf}
    unit: kN
    note:
      ru: Источник даёт предел «100–150 т». Нагрузку между этими значениями оценивает инженер.
      en: The source gives the limit as 100 to 150 t. A load between the two is left to an engineer.

  stay_tension:
    source: п. 5.17
    title: {ru: Натяжение гибкой нити с силой посредине, en: Tension in a cable with a force at mid-span}
    symbol: T
    parameters:
      P:
        unit: kN
        min: 0
        title: {ru: нагрузка от колонны и вес фундамента, en: column load and weight of the footing}
      L: {unit: m, above: 0, title: {ru: пролёт, en: span}}
      sag: {symbol: f, unit: m, above: 0, title: {ru: стрела провеса под нагрузкой, en: sag under the load}}
    value: P / 2 * sqrt(1 + (L / (2 * sag))^2)
    unit: kN
    note:
      ru: Источник задаёт только схему; формула следует из равновесия. Вся сила отнесена к одной подпруге.
      en: The source gives only the scheme; the formula follows from equilibrium. One stay takes the whole force.

volume: structures
clauses:
  - clause: 5.13
    title: {ru: Сваи-стойки, en: End-bearing piles}
    checks:
      - id: depth
        title:
          ru: Сваи-стойки применены при прочных породах не глубже 20 м
          en: End-bearing piles are used where sound rock lies within 20 m
        level: should
        for: f in foundations
        when: protected_industrial() and end_bearing(f) and not heavily_loaded(f)
        require: site.karst.sound_rock_depth <= 20 m
        action:
          ru: выбрать способ конструктивной защиты, отвечающий условиям площадки
          en: choose a kind of structural protection that suits the site
        note:
          ru: При нагрузке свыше 400 тс от колонны п. 5.15 допускает и более глубокие опоры.
          en: Over 400 tf from a column, 5.15 allows deeper supports.
      - id: tips
        title:
          ru: Сваи-стойки доведены до прочных незакарстованных пород
          en: End-bearing piles reach sound rock free of karst
        level: should
        for: f in foundations
        when: protected_industrial() and end_bearing(f) and sound_rock_near()
        require: f.piles.tip_depth >= site.karst.sound_rock_depth
      - id: bored
        title: {ru: Сваи-стойки и глубокие опоры буровые, en: End-bearing piles and deep supports are bored}
        level: should
        basis: declared
        for: f in foundations
        when: protected_industrial() and end_bearing(f)
        require: f.piles.type in ['bored', 'injected']
        action: {ru: принять буровые сваи, en: adopt bored piles}
      - id: rockfall
        title: {ru: Обрушение пород не разрушит сваи или опоры, en: Falling rock will not break the piles or supports}
        level: should
        when: protected_industrial() and any(end_bearing(f) for f in foundations)
        manual:
          ru: >-
            Исключены ли в прорезаемом массиве обрушения, способные разрушить сваи, или рассчитаны ли опоры на
            нагрузку от обрушения кровли полостей?
          en: >-
            Are rockfalls that could break the piles ruled out in the rock that they pass through, or are the
            supports designed for a falling cavity roof?

  - clause: 5.14
    title: {ru: Висячие сваи, en: Friction piles}
    checks:
      - id: load
        title:
          ru: На висячие сваи приходится не более 100–150 тс от колонны
          en: Friction piles carry at most 100 to 150 tf from a column
        level: should
        for: f in foundations
        when: protected_industrial() and floating(f)
        require: f.column_load <= light_column_load()
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note:
          ru: Таблица 3 даёт 200 тс и проверяется отдельно, в п. 5.04.
          en: Table 3 gives 200 tf and is checked by itself, under 5.04.
      - id: depth
        title:
          ru: Висячие сваи применены там, где прочные породы залегают глубоко
          en: Friction piles are used where sound rock lies deep
        level: should
        for: f in foundations
        when: protected_industrial() and floating(f)
        require: site.karst.sound_rock_depth > 20 m
        action:
          ru: выбрать способ конструктивной защиты, отвечающий условиям площадки
          en: choose a kind of structural protection that suits the site
        note:
          ru: 'Большой считается глубина свыше 20 м, как в пп. 5.13 и 5.15.'
          en: 'Deep is read as over 20 m, as in 5.13 and 5.15.'
      - id: lost_piles
        title:
          ru: Сваи в зоне провала исключены из расчёта
          en: Piles within the sinkhole are left out of the analysis
        for: f in foundations
        when: protected_industrial() and floating(f)
        valid:
          - holds: f.piles.removed_by_sinkhole == 0 or f.piles.removed_by_sinkhole >= piles_over_sinkhole(f)
            otherwise:
              ru: Исключено меньше свай, чем попадает в расчётный провал при указанном шаге. Пересчитайте их по плану.
              en: Fewer piles are left out than the design sinkhole holds at the stated spacing. Count them on the plan.
        require: f.piles.removed_by_sinkhole >= 1
        action:
          ru: повторить расчёт, исключив из работы сваи в границах провала
          en: repeat the analysis with the piles within the sinkhole taken out
        show:
          within:
            title: {ru: 'Свай в провале, не менее', en: 'Piles in the sinkhole, at least'}
            symbol: {ru: n_пров, en: n_s}
            value: piles_over_sinkhole(f)
      - id: cap
        title: {ru: Ростверк перекрывает выпавшие сваи, en: The cap spans the lost piles}
        when: protected_industrial() and any(floating(f) for f in foundations)
        manual:
          ru: >-
            Исключены ли все сваи и кусты, попадающие в провал, и хватает ли ростверку жёсткости и прочности при
            увеличенном пролёте?
          en: >-
            Are all piles and groups within the sinkhole left out, and is the cap stiff and strong enough for the longer
            span?

  - clause: 5.15
    title: {ru: Опоры глубокого заложения, en: Deep supports}
    checks:
      - id: choice
        title:
          ru: При нагрузке свыше 400 тс и глубоких прочных породах применены глубокие опоры
          en: Deep supports are used for over 400 tf where sound rock lies deep
        level: should
        for: f in foundations
        when: protected_industrial() and heavily_loaded(f) and not sound_rock_near()
        require: end_bearing(f)
        action:
          ru: применить глубокие опоры, доведённые до прочных пород
          en: use deep supports that reach sound rock
      - id: tips
        title:
          ru: Глубокие опоры проходят весь закарстованный массив
          en: Deep supports pass through all the karstic rock
        level: should
        for: f in foundations
        when: protected_industrial() and end_bearing(f) and not sound_rock_near()
        require: f.piles.tip_depth >= site.karst.sound_rock_depth

  - clause: 5.16
    title: {ru: Ленточные фундаменты и плиты, en: Strips and rafts}
    checks:
      - id: diameter
        title:
          ru: Лента или плита применена при расчётном диаметре провала до 20 м
          en: A strip or raft is used for a design sinkhole of up to 20 m
        level: should
        for: f in foundations
        when: protected_industrial() and strip_or_raft(f)
        require: karst_design.sinkhole_diameter <= 20 m
        action:
          ru: выбрать способ конструктивной защиты, отвечающий условиям площадки
          en: choose a kind of structural protection that suits the site
      - id: load
        title:
          ru: На ленту или плиту приходится не более 400 тс от колонны
          en: A strip or raft carries at most 400 tf from a column
        level: should
        for: f in foundations
        when: protected_industrial() and strip_or_raft(f)
        require: f.column_load <= 400 tf
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note:
          ru: Таблица 3 и приложение 2 дают 200 тс и проверяются отдельно.
          en: Table 3 and appendix 2 give 200 tf and are checked by themselves.

  - clause: 5.17
    title: {ru: Фундаменты с подпругами, en: Footings with cable stays}
    checks:
      - id: load
        title:
          ru: На фундамент с подпругами приходится не более 200 тс от колонны
          en: A footing with cable stays carries at most 200 tf from a column
        level: should
        for: f in foundations
        when: stayed(f)
        require: f.column_load <= 200 tf
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
      - id: ground
        title:
          ru: Подпруги применены в неагрессивной среде
          en: Cable stays are used in ground that does not attack them
        basis: declared
        when: any(stayed(f) for f in foundations)
        require: not site.aggressive_ground
        action:
          ru: выбрать способ конструктивной защиты, отвечающий условиям площадки
          en: choose a kind of structural protection that suits the site
        note:
          ru: Это условие, при котором подпруги допускаются, поэтому оно обязательно.
          en: This is a condition on which stays are allowed, so it binds.
      - id: tension
        title:
          ru: Подпруга выдерживает нагрузку от колонны и вес фундамента
          en: A stay carries the column load and the weight of the footing
        for: f in foundations
        when: stayed(f)
        require: stay_tension(f.column_load + f.stay.footing_weight, f.stay.span, f.stay.sag) <= f.stay.capacity
        action:
          ru: усилить подпругу или увеличить её провис и повторить расчёт
          en: strengthen the stay or increase its sag, and repeat the calculation

  - clause: 5.18
    title: {ru: Дополнительные связи каркаса, en: Added bracing of the frame}
    checks:
      - id: load
        title:
          ru: Связи между колоннами применены при нагрузке до 100–150 тс от колонны
          en: Bracing between columns is used for up to 100 to 150 tf from a column
        level: should
        for: f in foundations
        when: protected_industrial() and 'column_bracing' in karst_design.frame_measures
        require: f.column_load <= light_column_load()
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note:
          ru: >-
            При больших нагрузках таблица 3 допускает усиление как дополнительную меру; этот пункт судит по своим
            словам.
          en: For greater loads table 3 allows strengthening as an added measure; this clause judges by its own words.

  - clause: 5.19
    title: {ru: Опорные части, en: Bearings}
    checks:
      - id: bearings
        title: {ru: Рассмотрены податливые опорные части, en: Flexible bearings have been considered}
        level: should
        when: protected_industrial()
        manual:
          ru: Рассмотрены ли резиновые или синтетические опорные части, допускающие смещения и повороты?
          en: Have rubber or synthetic bearings that let members shift and turn been considered?

  - clause: 5.20
    title: {ru: Опирание ферм покрытия, en: Support of roof trusses}
    informative:
      ru: Указывает возможный способ повысить устойчивость ферм на опрокидывание и ничего не требует.
      en: Names one way to keep trusses from toppling, and demands nothing.

  - clause: 5.21
    title: {ru: Снижение веса здания, en: A lighter building}
    checks:
      - id: weight
        title: {ru: Вес здания по возможности снижен, en: The building is as light as it can be}
        level: should
        when: protected_industrial()
        manual:
          ru: >-
            Рассмотрены ли облегчённые здания и конструкции, открытая установка оборудования и напольные краны вместо
            мостовых?
          en: >-
            Have lighter buildings and members, open-air plant, and floor cranes in place of overhead ones been
            considered?

  - clause: 5.22
    title: {ru: Павильонные и зальные здания, en: Pavilion and hall buildings}
    checks:
      - id: halls
        title: {ru: Рассмотрено здание с малым числом опор, en: A building with few supports has been considered}
        level: should
        when: protected_industrial()
        manual:
          ru: Рассмотрено ли большепролётное здание павильонного или зального типа?
          en: Has a long-span pavilion or hall been considered?

  - clause: 5.23
    volume: monitoring
    title: {ru: Технологические и эксплуатационные мероприятия, en: Technological and operational measures}
    checks:
      - id: technological
        title: {ru: Предусмотрены технологические мероприятия, en: The design has technological measures}
        basis: declared
        when: industrial()
        require: "'technological' in karst_design.measures"
        action:
          ru: предусмотреть технологические противокарстовые мероприятия
          en: provide technological karst protection
      - id: operational
        title: {ru: Предусмотрены эксплуатационные мероприятия, en: The design has operational measures}
        basis: declared
        when: industrial()
        require: "'operational' in karst_design.measures"
        action:
          ru: предусмотреть эксплуатационные противокарстовые мероприятия
          en: provide operational karst protection
      - id: content
        title: {ru: Состав мероприятий отвечает карсту и производству, en: The measures suit the karst and the plant}
        when: industrial()
        manual:
          ru: >-
            Достаточны ли для этого объекта надёжность продуктопроводов, аварийная сигнализация, пути эвакуации и
            наблюдения за осадками?
          en: Are the process pipes, alarms, escape routes and settlement surveys adequate for this plant?
