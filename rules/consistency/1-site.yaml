# The labels that describe the site, held against its hazards, its neighbours and the design.
formulas:
  stated_mouths:
    title: {ru: Отметки устьев скважин, en: Elevations of the boreholes' mouths}
    symbol: {ru: 'Z_скв,i', en: 'Z_bh,i'}
    value: '[b.elevation for b in boreholes if given(b.elevation)]'

  buildings_close_to_pit:
    title: {ru: Число капитальных зданий у котлована, en: Substantial buildings close to the pit}
    symbol: {ru: n_зд, en: n_n}
    parameters:
      depths:
        symbol: k
        type: integer
        title: {ru: 'расстояние от котлована, выраженное в его глубинах', en: distance from the pit in pit depths}
    let:
      reach:
        title:
          ru: расстояние, в пределах которого здание считается близким
          en: distance within which a building counts as close
        symbol: L_max
        value: >-
          depths * max(([e.depth for e in excavations if given(e.depth)] if given(excavations) else []) +
          ([structure.base_depth] if given(structure.base_depth) else []))
    value: >-
      count(n for n in neighbours if given(n.distance) and n.distance <= reach and not (given(n.responsibility) and
      n.responsibility == 'low'))

  mean_cone_reading:
    title: {ru: Среднее сопротивление под конусом в слое, en: Mean cone reading in the layer}
    symbol: {ru: 'q_c,ср', en: 'q_c,m'}
    parameters:
      t: {item: soundings}
      l: {item: 'boreholes[].layers'}
    let:
      shift:
        title:
          ru: превышение устья скважины над точкой зондирования
          en: height of the borehole's mouth above the sounding's
        symbol: Δz
        value: sp499.sounding_mouth_depth(t) - sp499.mouth_depth(t.borehole)
      readings:
        title: {ru: отсчёты сопротивления под конусом в слое, en: cone readings in the layer}
        symbol: 'q_c,i'
        value: '[p.qc for p in t.points if l.top < p.depth + shift <= l.bottom]'
    value: mean(readings) if count(readings) > 0 else 0 MPa
    unit: MPa

clauses:
  - clause: '1.3'
    title: {ru: Условия площадки, en: Conditions of the site}
    checks:
      - id: complexity
        title:
          ru: Категория сложности условий отвечает опасным процессам на площадке
          en: The complexity of the ground agrees with the hazards of the site
        let:
          dangerous:
            title:
              ru: площадка карстоопасна или на ней не менее 0,1 провала на 1 км² в год
              en: the karst is dangerous, or there is at least 0.1 sinkhole per km² a year
            value: >-
              given(site.karst.hazard) and site.karst.hazard == 'dangerous' or given(site.karst.sinkhole_rate) and
              site.karst.sinkhole_rate >= 0.1 / (1 km2 * 1 year)
          hazardous:
            title:
              ru: на площадке возможны карст или иные опасные процессы
              en: karst or another hazard is possible on the site
            value: >-
              given(site.karst.hazard) and site.karst.hazard != 'none' or given(site.hazards) and any(h in ['landslide',
              'waterlogging', 'erosion', 'crustal_movement'] for h in site.hazards)
        when: given(site.complexity)
        contests: [site.complexity]
        require: site.complexity == 'complex' or not dangerous and (site.complexity == 'medium' or not hazardous)
        note:
          ru: >-
            Опасные процессы — по п. 5.15 МГСН 2.07-01. Прочтение наше: при любом из них условия не простые, а при
            опасном карсте — сложные.
          en: >-
            The hazards are those of 5.15 of MGSN 2.07-01. The reading is ours: with any of them the ground is not
            simple, and with dangerous karst it is complex.

      - id: landslide
        title:
          ru: Оползень, от которого предусмотрена защита, указан среди опасных процессов
          en: A landslide that the design guards against is listed among the hazards
        when: >-
          'landslide' in site.protection or 'landslide' in site.eliminated_hazards
        contests: [site.hazards]
        require: >-
          'landslide' in site.hazards
        note:
          ru: Без этой записи не проверяются категория объекта и требования к оползневым склонам.
          en: Without that entry neither the category nor the rules for landslide slopes are checked.

      - id: permafrost
        title: {ru: В Москве нет многолетнемёрзлых грунтов, en: Moscow has no permafrost}
        when: site.region == 'moscow'
        contests: [site.permafrost]
        require: not site.permafrost
        note:
          ru: Эта метка выводит проект из области применения СП 499 и норм на подземные сооружения.
          en: This flag takes the project out of the scope of SP 499 and of the code for underground structures.

      - id: built_up
        title:
          ru: Плотная или историческая застройка указана как застроенная территория
          en: Dense or historic development is marked as built up
        when: site.dense_development or site.historic_district
        contests: [site.built_up]
        require: site.built_up
        note:
          ru: Плотная и историческая застройка бывают только на застроенной территории.
          en: Only built-up land has dense or historic development.

      - id: dense
        title:
          ru: Если застройка не плотная, котлован не окружён зданиями
          en: Outside dense development buildings do not crowd the pit
        when: not site.dense_development and count(neighbours) > 1
        contests: [site.dense_development]
        require: buildings_close_to_pit(2) <= 1 and buildings_close_to_pit(3) <= 2
        note:
          ru: >-
            Числового признака плотной застройки в нормах нет. Наш признак — два здания в пределах двух глубин
            котлована или три в пределах трёх. Постройки пониженного уровня ответственности не в счёт.
          en: >-
            The codes give no number for dense development. Ours is two buildings within two depths of the pit, or three
            within three. Those of low responsibility do not count.

      - id: historic
        title:
          ru: Площадка рядом с памятником отнесена к исторической застройке
          en: A site beside a monument is marked as a historic district
        when: >-
          any(n.monument and (site.protected_zone or site.dense_development and n.age > 100 year) and (n.distance <= 50
          m or n.added_settlement > 0 mm) for n in neighbours)
        contests: [site.historic_district]
        require: site.historic_district
        note:
          ru: >-
            От этой метки зависят пределы таблицы 14.1 МГСН 2.07-01. Признак наш: памятник стоит не дальше 50 м или
            оседает от работ, а площадка лежит в охранной зоне либо он старше 100 лет и застройка плотная.
          en: >-
            The limits of table 14.1 of MGSN 2.07-01 depend on this flag. The sign is ours: a monument is within 50 m or
            settles from the works, and either the site is in a protection zone, or it is over 100 years old and the
            development is dense.

      - id: protected
        title:
          ru: Площадка, от работ на которой оседает памятник, отнесена к охранной зоне
          en: A site whose works make a monument settle is marked as a protection zone
        when: any(n.monument and n.distance <= 50 m and n.added_settlement > 0 mm for n in neighbours)
        contests: [site.protected_zone]
        require: site.protected_zone
        note:
          ru: >-
            От этой метки зависит контроль качества по п. 13.3 МГСН 2.07-01. Признак наш: памятник стоит не дальше 50 м
            и получает осадку от работ.
          en: >-
            Quality control under 13.3 of MGSN 2.07-01 depends on this flag. The sign is ours: a monument stands within
            50 m and settles from the works.

  - clause: '1.4'
    title:
      ru: Скважины, зондирование и шурфы
      en: Boreholes, soundings and trial pits
    checks:
      - id: log
        title: {ru: Глубина скважины подтверждена её колонкой, en: The log bears out the depth of the borehole}
        for: b in boreholes
        contests: [b.depth]
        require: b.depth <= last(b.layers).bottom + 1 m
        note:
          ru: Ниже последнего слоя грунт не описан, и такая глубина изысканий не доказана. Допуск 1 м — наш.
          en: >-
            No ground is described below the last layer, so the survey is not shown to go that deep. The 1 m is our
            allowance.

      - id: mouth
        title:
          ru: Отметки устья скважины и площадки даны в одной системе высот
          en: The borehole and the site have elevations in one height system
        for: b in boreholes
        when: given(site.elevation) and given(b.elevation)
        contests: [b.elevation, site.elevation]
        require: site.elevation - 40 m <= b.elevation <= site.elevation + 40 m
        note:
          ru: >-
            Граница наша: разница больше 40 м похожа на относительную отметку вместо абсолютной.
          en: >-
            The bound is ours: a gap of over 40 m looks like a relative level typed for an absolute one.

      - id: mouth_given
        title:
          ru: Если устья остальных скважин лежат выше или ниже площадки, отметка указана и у этой
          en: Where the other mouths all lie above or below the site, this borehole has an elevation too
        for: b in boreholes
        when: given(site.elevation) and not given(b.elevation) and count(stated_mouths()) >= 2
        contests: [b.depth, b.layers]
        require: min(stated_mouths()) - 1 m <= site.elevation <= max(stated_mouths()) + 1 m
        note:
          ru: >-
            Устье скважины без отметки принимается на отметке площадки. Это сомнительно, если все остальные устья (не
            менее двух) выше или все ниже неё более чем на 1 м; граница наша. Укажите отметку устья.
          en: >-
            A mouth with no elevation is taken at the site's. That is in doubt if the others, two or more, are all over
            1 m higher or all over 1 m lower; the bound is ours. State the elevation of the mouth.

      - id: water
        title: {ru: Уровень воды в скважине не ниже её забоя, en: The logged water level is within the borehole}
        for: b in boreholes
        when: given(b.water_depth)
        contests: [b.water_depth]
        require: b.water_depth <= b.depth
        note:
          ru: >-
            Уровень ниже забоя замерить нельзя: вероятно, вместо глубины введена отметка.
          en: >-
            No level below the foot can be measured: an elevation is likely typed for the depth.

      - id: sounding
        title:
          ru: Сопротивление под конусом правдоподобно для грунтов скважины
          en: The cone readings are plausible for the soils of the borehole
        for: t in soundings
        when: given(t.borehole)
        contests: ['soundings[].points[].qc']
        require: >-
          all(mean_cone_reading(t, l) <= greatest_cone_resistance(l.soil.type) for l in t.borehole.layers if l.thickness
          >= 2 m)
        note:
          ru: >-
            Границы наши и ловят кгс/см² вместо МПа. Сравнивается среднее по слою; слои тоньше 2 м пропущены, так как у
            точки зондирования их границы могут лежать иначе.
          en: >-
            The bounds are ours, and catch kgf/cm2 typed for MPa. The mean over a layer is compared. Layers under 2 m
            are passed over, as they may lie otherwise at the sounding.

      - id: sounding_level
        title:
          ru: Отметка точки зондирования близка к отметке её скважины
          en: A sounding starts near the level of its borehole
        for: t in soundings
        let:
          pit:
            title: {ru: глубина самого глубокого котлована, en: depth of the deepest pit}
            symbol: 'H_k,max'
            value: max([0 m] + [e.depth for e in excavations if given(e.depth)]) if given(excavations) else 0 m
        when: given(t.elevation)
        contests: [t.elevation]
        require: t.borehole.elevation - 10 m - pit <= t.elevation <= t.borehole.elevation + 10 m
        note:
          ru: >-
            Граница наша: 10 м в обе стороны, а вниз — ещё на глубину котлована, со дна которого могли зондировать.
          en: >-
            The bound is ours: 10 m either way, and lower by the depth of a pit from whose floor the test may have been
            made.

      - id: trial_pit
        title:
          ru: Подошва в шурфе не выше подошвы реконструируемых фундаментов
          en: The footing in the trial pit is no shallower than the foundations under reconstruction
        for: p in trial_pits
        let:
          kept:
            title: {ru: глубины заложения сохраняемых фундаментов, en: depths of the foundations that are kept}
            symbol: d_i
            value: >-
              [f.depth for f in foundations if given(f.depth) and not (given(f.newly_built) and f.newly_built) and not
              (given(f.strengthening) and any(w in ['deepening', 'replacement', 'raft'] for w in f.strengthening))]
        when: structure.works == 'reconstruction'
        contests: [p.footing_depth]
        require: p.footing_depth >= min(kept) - 0.5 m
        note:
          ru: >-
            Заниженная глубина подошвы позволяет зачесть мелкий шурф. Допуск 0,5 м на уступы и рельеф — наш. Новые,
            заглубляемые и подводимые фундаменты не в счёт: шурф вскрывает прежнюю подошву.
          en: >-
            Too shallow a footing lets a shallow pit count. The 0.5 m for steps and relief is ours. New, deepened and
            underbuilt foundations do not count, as the pit exposes the old base.
