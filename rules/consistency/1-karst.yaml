# The labels and depths of the karst, held against the boreholes, the record of sinkholes and the design.
formulas:
  ground_is_logged:
    title: {ru: В проекте есть колонки скважин, en: The project has borehole logs}
    value: given(boreholes) and count(boreholes) > 0 and any(given(b.layers) and count(b.layers) > 0 for b in boreholes)

  logged_karst_tops:
    title:
      ru: Глубины первой встречи карстующихся пород в скважинах
      en: Depths at which the boreholes first meet karstic rock
    symbol: {ru: 'z_к,i', en: 'z_k,i'}
    value: >-
      [sp499.cover_thickness(b) for b in boreholes if given(b.layers) and count(b.layers) > 0 and
      sp499.reaches_karst(b)] if ground_is_logged() else []

  karst_mass_top:
    title:
      ru: Глубина кровли карстующихся пород без тонких прослоев
      en: Depth of the karstic rock, passing over thin slabs
    symbol: {ru: z_м, en: z_m}
    parameters:
      b: {item: boreholes}
    let:
      thick:
        title:
          ru: глубины кровли карстующихся слоёв толщиной от 2 м или не пройденных до подошвы
          en: depths of the tops of karst layers at least 2 m thick or not drilled through
        symbol: z_i
        value: >-
          [l.top for l in sp499.remaining_layers(b) if sp499.karstic(l.soil) and (l.thickness >= 2 m or l.bottom ==
          last(b.layers).bottom)]
    value: max(sp499.design_depth(b, min(thick)), 0 m) if count(thick) > 0 else sp499.cover_thickness(b)
    unit: m

  deepest_karst_roof:
    title:
      ru: Наибольшая глубина кровли, согласная со скважинами
      en: Deepest top of the karstic rock that the boreholes allow
    symbol: {ru: 'z_к,max', en: 'z_k,max'}
    let:
      tops:
        title:
          ru: глубины кровли карстующихся пород без тонких прослоев по скважинам
          en: depths of the karst rock in the boreholes, thin beds aside
        symbol: {ru: 'z_м,i', en: 'z_m,i'}
        value: >-
          [karst_mass_top(b) for b in boreholes if given(b.layers) and count(b.layers) > 0 and sp499.reaches_karst(b)]
    value: min(max(tops) + 1 m, min(tops) + max(2 m, 25 % * min(tops)))
    unit: m

  shallowest_karst_roof:
    title:
      ru: Наименьшая глубина кровли, согласная со скважинами
      en: Shallowest top of the karstic rock that the boreholes allow
    symbol: {ru: 'z_к,min', en: 'z_k,min'}
    let:
      tops:
        title:
          ru: глубины первой встречи карстующихся пород в скважинах
          en: depths at which the boreholes first meet karst rock
        symbol: {ru: 'z_к,i', en: 'z_k,i'}
        value: logged_karst_tops()
      top:
        title:
          ru: наименьшая по скважинам мощность покрывающей толщи
          en: least thickness of the cover in the boreholes
        symbol: z_1
        value: min(tops) if count(tops) > 0 else min(sp499.cover_thickness(b) for b in boreholes if given(b.layers))
    value: top - max(2 m, 10 % * top)
    unit: m

  most_soluble_rock:
    title: {ru: Наиболее растворимая порода в скважинах, en: Most soluble rock in the boreholes}
    let:
      types:
        title: {ru: 'виды грунтов, вскрытых скважинами', en: kinds of soil in the boreholes}
        value: '[l.soil.type for b in boreholes if given(b.layers) for l in sp499.remaining_layers(b)]'
    value: >-
      'salt' if 'rock_salt' in types else 'sulfate' if 'gypsum' in types or 'anhydrite' in types else 'carbonate'
    result: {like: site.karst.rock}

  karst_forms_on_site:
    title:
      ru: Число воронок ближе 100 м и полостей в покрывающей толще
      en: Old sinkholes within 100 m and cavities in the cover
    symbol: {ru: n_кф, en: n_kf}
    value: >-
      (count(v for v in site.karst.old_forms if given(v.distance) and v.distance <= 100 m) if
      given(site.karst.old_forms) else 0) + (count(b for b in boreholes if given(b.cover_cavity_depth)) if
      given(boreholes) and count(boreholes) > 0 else 0)

  sinkholes_recorded:
    title: {ru: В районе отмечены провалы, en: Sinkholes are recorded in the district}
    value: >-
      given(site.karst.record.count) and site.karst.record.count > 0 or given(site.karst.record.diameters) and
      count(site.karst.record.diameters) > 0 or given(site.karst.sinkhole_rate) and site.karst.sinkhole_rate > 0 or
      given(site.karst.affected_share) and site.karst.affected_share > 0

  stated_sinkhole_rate:
    title:
      ru: Интенсивность провалов, указанная или по их учёту
      en: Sinkhole rate, as stated or by the record
    symbol: {ru: P_пл, en: P_site}
    value: >-
      site.karst.sinkhole_rate if not given(site.karst.record) else max(site.karst.sinkhole_rate,
      pniiis.recorded_rate()) if given(site.karst.sinkhole_rate) else pniiis.recorded_rate()
    unit: 1/km2/year

  thickest_cover:
    title:
      ru: Наибольшая мощность грунтов над карстующимися породами
      en: Greatest thickness of soil over the karstic rock
    symbol: h_max
    value: max(karst_mass_top(b) for b in boreholes if given(b.layers)) if ground_is_logged() else site.karst.roof_depth
    unit: m

  seal_under_sand:
    title:
      ru: Мощность водоупора между песками и карстующейся породой
      en: Thickness of the aquiclude between the sand and the karstic rock
    symbol: m
    parameters:
      b: {item: boreholes}
    value: sp499.cover_thickness(b) - sp499.suffosion_sand_base(b)
    unit: m

  adopted_initial_cavity:
    title:
      ru: Начальная ширина полости, указанная или равная 1,5 м
      en: Initial width of the cavity, as stated or else 1.5 m
    symbol: {ru: 'B_0,прин', en: 'B_0,ad'}
    value: site.karst.initial_cavity if given(site.karst.initial_cavity) and site.karst.initial_cavity > 0 else 1.5 m

clauses:
  - clause: '1.1'
    title: {ru: Карстовая опасность, en: Karst hazard}
    checks:
      - id: signs
        title:
          ru: На площадке, названной неопасной, карст не проявлялся и проектом не ожидается
          en: A site labelled not hazardous shows no signs of karst, and its design expects none
        when: >-
          karst_forms_on_site() > 0 or sinkholes_recorded() or site.karst.stability_category != 'VI' or
          site.karst.planning_class == 'unfit' or
          karst_design.sinkhole_diameter > 0 m or karst_design.cavity_width > 0 m or karst_design.model.cavity_width > 0
          m or karst_design.analysis.diameter > 0 m or any(p.arch_height > 0 m for p in piers) or any(g.type == 1 for g
          in groutings) or site.karst.dissolution_rate > 0 and site.karst.initial_cavity > 0 m
        contests: [site.karst.hazard]
        require: site.karst.hazard != 'none'
        note:
          ru: >-
            Территория, где карст проявлялся или может проявиться, закарстована (СП 499, пп. 3.5, 5.1.7), а провалы
            исключены только при категории VI (Рекомендации ПНИИИС, п. 2.09). Воронки дальше 100 м не учитываются; это
            расстояние наше. Расчётный провал, полость, свод обрушения, тампонаж породы или растущая полость означают,
            что проект сам считает карст возможным.
          en: >-
            Land where karst has shown or may show is karst land (SP 499, 3.5 and 5.1.7), and only category VI rules
            sinkholes out (PNIIIS, 2.09). Old sinkholes beyond 100 m do not count; that distance is ours. A design
            sinkhole, cavity or collapse arch, grouting of the rock, or a growing cavity means that the project itself
            expects karst.

      - id: potential
        title:
          ru: На потенциально опасной площадке нет ни воронки под сооружением, ни ежегодных провалов
          en: A potentially dangerous site has no old sinkhole under the building and no yearly collapses
        when: >-
          any(v.distance == 0 m for v in site.karst.old_forms) or site.karst.sinkhole_rate >= 1 / (1 km2 * 1 year) or
          site.karst.stability_category == 'I'
        contests: [site.karst.hazard]
        require: site.karst.hazard != 'potential'
        note:
          ru: >-
            Воронка под самим сооружением или провал в год на квадратный километр (категория I) — уже проявившаяся
            опасность, а от категории зависят требования к мониторингу. Это наше прочтение.
          en: >-
            A sinkhole under the building itself, or one a year on a square kilometre (category I), is a danger that has
            shown, and the monitoring depends on the category. This reading is ours.

      - id: rate
        title:
          ru: Интенсивность провалов не ниже той, что следует из категории, класса и поражённости территории
          en: The sinkhole rate is no less than the category, planning class and affected share imply
        let:
          yearly:
            title: {ru: один провал на 1 км² в год, en: one sinkhole per km² a year}
            symbol: P_1
            value: 1 / (1 km2 * 1 year)
          category:
            title: {ru: категория устойчивости территории, en: stability category of the land}
            value: site.karst.stability_category
          by_category:
            title:
              ru: наименьшая интенсивность провалов для указанной категории
              en: least sinkhole rate for the stated category
            symbol: {ru: P_кат, en: P_cat}
            value: >-
              yearly * (0 if not given(site.karst.stability_category) else 1 if category == 'I' else 0.1 if category ==
              'II' else 0.05 if category == 'III' else 0.01 if category == 'IV' else 0)
          by_class:
            title:
              ru: наименьшая интенсивность провалов для указанного класса пригодности
              en: least sinkhole rate for the stated class of fitness
            symbol: {ru: P_кл, en: P_cl}
            value: >-
              yearly * (0 if not given(site.karst.planning_class) or site.karst.planning_class != 'unfit' else 0.05 if
              given(structure.use) and structure.use == 'industrial' else 0.1)
          by_share:
            title:
              ru: интенсивность провалов диаметром 100 м, дающая указанную поражённость
              en: rate of 100 m sinkholes that gives the stated affected share
            symbol: {ru: P_пор, en: P_a}
            value: site.karst.affected_share / (pi * (100 m)^2 / 4) if given(site.karst.affected_share) else 0 * yearly
        when: >-
          given(site.karst.stability_category) or given(site.karst.planning_class) or given(site.karst.affected_share)
        contests: [site.karst.sinkhole_rate, site.karst.record.area]
        require: stated_sinkhole_rate() >= 0.9 * max(by_category, by_class, by_share)
        note:
          ru: >-
            Границы категорий и классов — по пп. 2.09, 3.05 и 3.12 Рекомендаций ПНИИИС. Допуск 10 % на округление и
            наибольший средний диаметр провала 100 м — наши.
          en: >-
            The bounds of the categories and classes follow 2.09, 3.05 and 3.12 of PNIIIS. The 10 % for rounding and the
            largest mean sinkhole of 100 m are ours.

      - id: stable
        title: {ru: На территории категории VI провалы исключены, en: Land of category VI has no sinkholes}
        when: >-
          given(site.karst.stability_category) and (site.karst.hazard == 'dangerous' or karst_forms_on_site() > 0 or
          sinkholes_recorded())
        contests: [site.karst.stability_category]
        require: site.karst.stability_category != 'VI'
        note:
          ru: >-
            Категория VI означает, что провалы исключены (Рекомендации ПНИИИС, п. 2.09). Воронки дальше 100 м не
            учитываются; это расстояние наше.
          en: >-
            Category VI means that sinkholes are ruled out (PNIIIS, 2.09). Old sinkholes beyond 100 m do not count; that
            distance is ours.

      - id: open_to_sand
        title:
          ru: На неопасной площадке пески отделены от растворимых пород глинами
          en: On a site that is not hazardous, clay parts the sands from the soluble rock
        when: >-
          site.karst.hazard == 'none' and count(logged_karst_tops()) > 0 and (structure.geotechnical_category >= 2 if
          given(structure.geotechnical_category) else structure.consequence_class != 'KS-1')
        contests: [site.karst.hazard]
        require: >-
          all(sp499.suffosion_sand_base(b) < 2 m or seal_under_sand(b) >= 2 m for b in boreholes if given(b.layers) and
          sp499.reaches_karst(b))
        actual:
          ru: Мощность водоупора между песками и карстующимися породами
          en: Thickness of the seal between the sands and the karstic rock
        note:
          ru: >-
            Для геотехнических категорий 2 и 3 неопасность обосновывают дополнительными признаками, среди которых
            мощность водоупора (СП 22.13330, п. 6.12.8). Граница 2 м наша и заведомо низкая. Если категория не указана,
            сверяются сооружения классов КС-2 и КС-3.
          en: >-
            In geotechnical categories 2 and 3 a site is shown not to be hazardous by further signs, among them the
            thickness of the aquiclude (SP 22.13330, 6.12.8). The bound of 2 m is ours, and low on purpose. Where the
            category is not given, structures of classes KS-2 and KS-3 are checked.

  - clause: '1.2'
    title: {ru: Карстующиеся породы и их залегание, en: The karstic rock and where it lies}
    checks:
      - id: open
        title: {ru: При открытом карсте над породой нет покрывающей толщи, en: Open karst has no cover over the rock}
        let:
          bases:
            title:
              ru: глубины заложения фундаментов, кроме свайных
              en: depths of the foundations other than piled ones
            symbol: d_i
            value: >-
              [f.depth for f in foundations if given(f.depth) and not (given(f.type) and f.type == 'piles')] if
              given(foundations) else []
        when: site.karst.cover == 'open'
        contests: [site.karst.cover]
        require: thickest_cover() <= max([0 m] + bases) + 2 m
        note:
          ru: >-
            Карст открытый, если порода лежит под почвой или на неё опираются фундаменты (СП 499, п. 5.1.2). Метка
            отключает расчёт провала на всей площадке, поэтому ей должна отвечать каждая скважина. Допуск 2 м на почву и
            неровную кровлю — наш.
          en: >-
            Karst is open if the rock lies under topsoil or carries the foundations (SP 499, 5.1.2). The label stops the
            sinkhole from being worked out anywhere, so every borehole must agree. The 2 m for topsoil and an uneven top
            is ours.

      - id: rock
        title:
          ru: Тип карста отвечает наиболее растворимой породе в скважинах
          en: The kind of karst is that of the most soluble rock in the boreholes
        let:
          logged:
            title: {ru: наиболее растворимая порода в скважинах, en: most soluble rock in the boreholes}
            value: most_soluble_rock()
        when: given(site.karst.rock) and ground_is_logged()
        contests: [site.karst.rock]
        require: site.karst.rock == logged or site.karst.rock == 'salt' or logged == 'carbonate'
        note:
          ru: >-
            Типы карста — по п. 5.1.1 СП 499. Более растворимая порода, чем вскрытая, может лежать глубже скважин, и это
            не противоречие.
          en: >-
            The kinds follow 5.1.1 of SP 499. A more soluble rock than any logged may lie below the boreholes, and is no
            contradiction.

      - id: roof
        title:
          ru: Глубина кровли карстующихся пород отвечает скважинам
          en: The depth of the karstic rock agrees with the boreholes
        when: given(site.karst.roof_depth) and ground_is_logged()
        contests: [site.karst.roof_depth]
        require: >-
          shallowest_karst_roof() <= site.karst.roof_depth <= deepest_karst_roof() if count(logged_karst_tops()) > 0
          else site.karst.roof_depth >= shallowest_karst_roof()
        note:
          ru: >-
            Допуски наши. Кровля может быть выше самой высокой вскрытой на 2 м или 10 %, ниже неё на 2 м или 25 % (как
            средняя), но не ниже самой глубокой более чем на 1 м. Прослои тоньше 2 м можно кровлей не считать.
          en: >-
            The allowances are ours. The top may be 2 m or 10 % above the highest one logged, or 2 m or 25 % below it
            (as a mean), but no more than 1 m below the deepest. Slabs thinner than 2 m need not count as the top.

      - id: sound_rock
        title:
          ru: Монолитная толща лежит не выше кровли карстующихся пород
          en: The sound rock is not above the top of the karstic rock
        let:
          met:
            title:
              ru: глубины первой встречи карстующихся пород в скважинах
              en: depths at which the boreholes first meet karst rock
            symbol: {ru: 'z_к,i', en: 'z_k,i'}
            value: logged_karst_tops()
          tops:
            title:
              ru: глубины кровли карстующихся пород, указанная и по скважинам
              en: depths of the karst rock, as stated and as logged
            symbol: {ru: 'z_к,j', en: 'z_k,j'}
            value: >-
              ([site.karst.roof_depth] if given(site.karst.roof_depth) else []) + (met if count(met) > 0 or not
              ground_is_logged() else [min(sp499.cover_thickness(b) for b in boreholes if given(b.layers))])
        when: given(site.karst.sound_rock_depth)
        contests: [site.karst.sound_rock_depth]
        require: site.karst.sound_rock_depth >= max(tops) - 0.5 m
        note:
          ru: Сравнивается с указанной кровлей и с каждой скважиной. Допуск 0,5 м на округление — наш.
          en: It is held against the stated top and every borehole. The 0.5 m for rounding is ours.

      - id: dissolution
        title:
          ru: Скорость растворения правдоподобна для породы
          en: The rate of dissolution is plausible for the rock
        let:
          rock:
            title: {ru: тип карстующихся пород, en: type of the karst rock}
            value: >-
              site.karst.rock if given(site.karst.rock) else most_soluble_rock() if ground_is_logged() else 'carbonate'
        when: site.karst.hazard != 'none' and (site.karst.dissolution_rate > 0 or rock != 'carbonate')
        contests: [site.karst.dissolution_rate]
        require: >-
          site.karst.dissolution_rate >= (0.5 cm/year if rock == 'salt' else 0.1 cm/year if rock == 'sulfate' else 0.01
          cm/year)
        note:
          ru: >-
            Меньшая скорость похожа на метры в год, введённые как сантиметры. Для карбонатов 0,01 см/год — нижняя
            граница таблицы 6.15а СП 22.13330, а нуль допускается. Границы для гипса и соли наши, много ниже табличных.
          en: >-
            A lower rate looks like metres a year typed as centimetres. For carbonates 0.01 cm/year is the least of
            table 6.15а of SP 22.13330, and zero is allowed. The bounds for gypsum and salt are ours, and far below
            those of the table.

      - id: cavity
        title:
          ru: Начальная полость не меньше вскрытой бурением
          en: The initial cavity is no smaller than one met in drilling
        when: any(given(b.cavity_height) for b in boreholes)
        contests: [site.karst.initial_cavity]
        require: adopted_initial_cavity() >= max(b.cavity_height for b in boreholes if given(b.cavity_height)) / 1.1
        note:
          ru: >-
            Начальный размер определяют по вскрытым полостям и провалам инструмента, а без него принимают 1,5 м (СП 499,
            п. 5.3.3). Допуск 10 % — наш.
          en: >-
            The initial size comes from the cavities met and the drops of the tool, and is 1.5 m where it is not given
            (SP 499, 5.3.3). The 10 % is ours.
