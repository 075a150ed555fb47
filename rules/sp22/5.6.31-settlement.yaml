volume: calculations
clauses:
  - clause: '5.6.31'
    title: {ru: Осадка методом послойного суммирования, en: Settlement by layer summation}
    checks:
      - id: stated_settlement
        title:
          ru: Указанная осадка не меньше 0,7 вычисленной по формуле (5.16)
          en: The stated settlement is at least 0.7 of what (5.16) gives
        for: f in foundations
        # Where the data fall short of the settlement, the wider bound of 10.2 is left to decide.
        when: >-
          given(f.settlement) and shallow(f) and is_new(f) and known(all(f.settlement >= 0.7 * settlement(f, b) for b in
          boreholes if passes_base(f, b)) and settlement_is_known(f))
        replaces: consistency:10.2/settlement
        contests: [f.settlement]
        require: all(f.settlement >= 0.7 * settlement(f, b) for b in boreholes if passes_base(f, b))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: Допуск 30 % на различие расчётных моделей — наш.
          en: The 30 % allowed for the difference between models is ours.

  - clause: '5.6.32'
    title: {ru: Напряжения от внешней нагрузки, en: Stress from the load}
    informative: {ru: Применяется при вычислении осадки в п. 5.6.5., en: It is used for the settlement under 5.6.5.}

  - clause: '5.6.33'
    title: {ru: Напряжения от веса вынутого грунта, en: Stress from the soil removed}
    informative: {ru: Применяется при вычислении осадки в п. 5.6.5., en: It is used for the settlement under 5.6.5.}

  - clause: '5.6.34'
    title: {ru: Котлованы глубиной менее 5 м, en: Pits under 5 m deep}
    informative: {ru: Применяется при вычислении осадки в п. 5.6.5., en: It is used for the settlement under 5.6.5.}

  - clause: '5.6.35'
    title: {ru: Давление меньше природного, en: A pressure below the natural one}
    informative: {ru: Применяется при вычислении осадки в п. 5.6.5., en: It is used for the settlement under 5.6.5.}

  - clause: '5.6.36'
    title: {ru: Напряжения под угловой точкой, en: Stress under a corner}
    informative: {ru: Применяется при вычислении осадки в п. 5.6.5., en: It is used for the settlement under 5.6.5.}

  - clause: '5.6.37'
    title: {ru: Метод угловых точек, en: The method of corner points}
    informative: {ru: Применяется при вычислении осадки в п. 5.6.5., en: It is used for the settlement under 5.6.5.}

  - clause: '5.6.38'
    title: {ru: Влияние соседних фундаментов, en: Effect of adjacent foundations}
    checks:
      - id: judgement
        when: any(shallow(f) and adjacent_left_out(f) for f in foundations)
        manual:
          ru: >-
            Учтено ли влияние соседних фундаментов? Фундаменты без координат x и y в вычисленные напряжения и осадки не
            вошли.
          en: >-
            Is the effect of adjacent foundations allowed for? Those with no x and y were left out of the stresses and
            settlements here.

  - clause: '5.6.39'
    title: {ru: Сплошная нагрузка на поверхности, en: A uniform load on the surface}
    checks:
      - id: judgement
        when: has_shallow()
        manual:
          ru: >-
            Учтена ли в осадке планировочная насыпь или иная сплошная нагрузка, если она есть? В вычисленную осадку она
            не вошла.
          en: >-
            Does the settlement allow for any grading fill or other uniform load? It is left out of the settlement here.

  - clause: '5.6.40'
    title: {ru: Напряжения от собственного веса грунта, en: Stress from the soil's own weight}
    informative: {ru: Применяется при вычислении осадки в п. 5.6.5., en: It is used for the settlement under 5.6.5.}

  - clause: '5.6.41'
    title: {ru: Глубина сжимаемой толщи, en: The compressible depth}
    informative: {ru: Применяется при вычислении осадки в п. 5.6.5., en: It is used for the settlement under 5.6.5.}

  - clause: '5.6.42'
    title: {ru: Деформации окружающей застройки, en: Deformation of the neighbours}
    informative:
      ru: Отсылает к разделу 9; пределы проверяются в п. 9.37.
      en: It refers to section 9, whose limits are checked under 9.37.

  - clause: '5.6.43'
    title: {ru: Причины крена, en: Causes of tilt}
    checks:
      - id: judgement
        when: has_shallow()
        manual:
          ru: >-
            Учтены ли в крене соседние фундаменты, нагрузки рядом и неравномерная сжимаемость основания? Программа
            вычисляет крен только от моментов.
          en: >-
            Does the tilt allow for adjacent foundations, loads nearby and uneven compressibility? Only the tilt from
            moments is computed here.

  - clause: '5.6.44'
    title: {ru: Крен фундамента, en: Tilt of a foundation}
    checks:
      - id: tilt
        title: {ru: Крен не превышает предельного, en: The tilt is within its limit}
        for: f in foundations
        when: >-
          shallow(f) and (given(f.tilt_limit) or is_new(f) and (is_tower() or structure.frame == 'other')) and
          (given(f.tilt) or has_moment(f))
        let:
          limit:
            title: {ru: принятый предельный крен, en: limit of tilt taken}
            symbol: i′_u
            value: f.tilt_limit if given(f.tilt_limit) else limit_tilt(structure.frame, structure.height)
        require: >-
          (f.tilt <= least_limit_share(f) * limit if given(f.tilt) else true) and (all(moment_tilt(f, b) <=
          limit_share(f, b) * limit for b in boreholes if shows_compressible_depth(f, b)) and settlement_is_known(f) if
          has_moment(f) else true)
        action:
          ru: увеличить размеры подошвы или уменьшить эксцентриситет нагрузки и повторить расчёт
          en: enlarge the base or lessen the eccentricity of the load, and repeat the calculation
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: Моменты делятся на коэффициент надёжности по нагрузке; крены в двух плоскостях складываются как векторы.
          en: The moments are divided by the load factor, and the tilts in the two planes add as vectors.

  - clause: '5.6.45'
    title: {ru: Осреднение податливости, en: Averaging the compliance}
    informative: {ru: Применяется в п. 5.6.44., en: It is used under 5.6.44.}

  - clause: '5.6.46'
    title: {ru: Виды предельных деформаций, en: Kinds of limit}
    informative: {ru: Называет два вида пределов., en: It names the two kinds of limit.}

  - clause: '5.6.47'
    title: {ru: Технологические и архитектурные пределы, en: Limits set by equipment and architecture}
    checks:
      - id: judgement
        when: has_shallow()
        manual:
          ru: Соблюдены ли пределы деформаций, которых требуют оборудование, лифты или задание на проектирование?
          en: Are the limits of deformation that equipment, lifts or the brief demand kept?

  - clause: '5.6.48'
    title: {ru: Пределы по прочности конструкций, en: Limits set by the structure's strength}
    informative:
      ru: Предел мягче табличного направляется эксперту в п. 5.6.50.
      en: A limit laxer than the table's goes to a reviewer under 5.6.50.

  - clause: '5.6.49'
    title: {ru: Критерии для типовых проектов, en: Criteria for standard designs}
    informative:
      ru: Относится к разработке типовых проектов, а не к их привязке.
      en: It is about making standard designs, not about using one on a site.

  - clause: '5.6.50'
    title: {ru: Предельные деформации по приложению Г, en: The limits of appendix Г}
    checks:
      - id: limit
        title:
          ru: Указанные пределы осадки и крена не мягче, чем в таблице Г.1
          en: The stated limits of settlement and tilt are no laxer than table Г.1
        for: f in foundations
        let:
          tilt_is_stated:
            title:
              ru: указан предельный крен, подлежащий сравнению с таблицей Г.1
              en: a limit of tilt is stated that is to be compared with Table Г.1
            value: given(f.tilt_limit) and (is_tower() or structure.frame == 'other')
          within:
            title: {ru: указанные пределы не мягче табличных, en: the stated limits are no looser than the table's}
            value: >-
              (f.settlement_limit <= limit_settlement(structure.frame, structure.height) if given(f.settlement_limit)
              else true) and (f.tilt_limit <= limit_tilt(structure.frame, structure.height) if tilt_is_stated else true)
        when: shallow(f) and is_new(f) and (given(f.settlement_limit) or tilt_is_stated)
        require: within or limit_has_grounds(within)
        show:
          table_limit:
            title: {ru: Предельная осадка по таблице Г.1, en: Limit settlement by table Г.1}
            symbol: {ru: 's_u,табл', en: 's_u,t'}
            value: limit_settlement(structure.frame, structure.height)

  - clause: '5.6.51'
    volume: structures
    title: {ru: Осадка более 10 см, en: Settlement over 10 cm}
    checks:
      - id: camber
        title:
          ru: При осадке более 10 см предусмотрены строительный подъём и защита вводов
          en: Over 10 cm of settlement, the structure is set higher and its services are protected
        for: f in foundations
        when: >-
          shallow(f) and is_new(f) and (given(f.settlement) and f.settlement > 100 mm or
          any(settlement(f, b) > 100 mm for b in boreholes if passes_base(f, b)))
        manual:
          ru: Предусмотрены ли строительный подъём и меры, сохраняющие уклоны и целость вводов коммуникаций?
          en: >-
            Is the structure set higher to allow for it, and are the slopes and the soundness of the services that enter
            it secured?

  - clause: '5.6.52'
    title: {ru: Когда осадку можно не вычислять, en: When settlement need not be computed}
    informative: {ru: 'Разрешение, которым программа не пользуется.', en: A permission that is not used here.}
