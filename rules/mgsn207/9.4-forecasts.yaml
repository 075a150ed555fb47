formulas:
  built_in_pit:
    title: {ru: Сооружение подземное или возводится в котловане, en: The structure is underground or is built in a pit}
    value: >-
      structure.kind == 'underground' or count(excavations) > 0
      or (given(structure.underground_storeys) and structure.underground_storeys > 1)
    note:
      ru: >-
        Заглублённым норма называет сооружение более чем с одним подземным этажом. Здесь учитывается также любой
        котлован проекта.
      en: >-
        The code calls a structure buried if it has over one storey underground. Here any listed excavation counts too.

  pit_lowest_depth:
    title: {ru: Глубина низа котлована или его ограждения, en: Depth of the bottom of the pit or of its wall}
    symbol: H_max
    parameters: {e: {item: excavations}}
    value: e.depth if e.wall == 'none' else max(e.depth, e.wall_depth)

  # A confined aquifer counts up to its piezometric level, unless the project shows that its roof lies deeper.
  groundwater_above:
    title: {ru: Подземные воды поднимаются выше этой глубины, en: Groundwater rises above this depth}
    parameters:
      z: {unit: m, title: {ru: заданная глубина, en: given depth}}
    value: >-
      any(a.highest_level_depth < z and not (given(a.roof_depth) and a.confined and a.roof_depth > z)
      for a in site.aquifers) or sp499.unlisted_water_above(z)

  pit_enters_groundwater:
    title: {ru: Котлован или ограждение входит в водоносный слой, en: A pit or its wall enters an aquifer}
    value: any(groundwater_above(pit_lowest_depth(e)) for e in excavations)

  seepage_is_altered:
    title: {ru: Строительство меняет фильтрацию подземных вод, en: The works alter the flow of groundwater}
    value: pit_enters_groundwater() or count(drains) > 0 or count(cutoffs) > 0 or count(dewaterings) > 0

  seepage_is_modelled:
    title: {ru: В проекте есть численная геофильтрационная модель, en: The design has a numerical seepage model}
    value: "'seepage_model' in documents or 'seepage_model_3d' in documents"

  pit_needs_stress_model:
    source: п. 9.7
    title: {ru: Нужен численный прогноз деформаций массива, en: Ground movement has to be modelled}
    parameters: {e: {item: excavations}}
    value: >-
      structure.geotechnical_category >= 2
      and any(n.distance <= (3 if structure.geotechnical_category == 3 else 2) * e.depth for n in neighbours)

  pit_borehole_depth:
    source: п. 9.4
    title: {ru: Наименьшая глубина скважин для котлована, en: Least depth of boreholes for a pit}
    symbol: {ru: H_тр, en: H_req}
    parameters:
      Hk: {symbol: H_k, unit: m, above: 0, title: {ru: глубина котлована, en: depth of the pit}}
    value: 1.5 * Hk + 5 m
    unit: m

  distance_to_pit:
    title:
      ru: Расстояние от скважины до прямоугольника, охватывающего котлован
      en: Distance from the borehole to the rectangle around the pit
    symbol: r
    parameters: {b: {item: boreholes}, e: {item: excavations}}
    let:
      xs:
        title: {ru: абсциссы углов котлована, en: abscissas of the corners of the pit}
        symbol: x_i
        value: '[p.x for p in e.outline]'
      ys:
        title: {ru: ординаты углов котлована, en: ordinates of the corners of the pit}
        symbol: y_i
        value: '[p.y for p in e.outline]'
    value: sqrt(max(min(xs) - b.x, b.x - max(xs), 0 m)^2 + max(min(ys) - b.y, b.y - max(ys), 0 m)^2)
    unit: m

  pits_are_surveyed_apart:
    title:
      ru: Котлованов несколько, и у каждого на плане есть своя скважина
      en: There are several pits, and the plan shows a borehole at each
    value: >-
      count(excavations) > 1 and all(given(e.outline) and count(e.outline) >= 3 for e in excavations) and
      all(any(given(b.x) and given(b.y) and distance_to_pit(b, e) <= 20 m for b in boreholes) for e in excavations)

  deepest_pit_at:
    title:
      ru: Глубина самого глубокого котлована у скважины
      en: Depth of the deepest pit at the borehole
    symbol: 'H_k,max'
    parameters: {b: {item: boreholes}}
    let:
      reach:
        title:
          ru: расстояние до ближайшего котлована, но не менее 20 м
          en: distance to the nearest pit, but at least 20 m
        symbol: r_0
        value: max(20 m, min(distance_to_pit(b, e) for e in excavations))
    value: >-
      max(e.depth for e in excavations if distance_to_pit(b, e) <= reach) if given(b.x) and given(b.y) and
      pits_are_surveyed_apart() else max(e.depth for e in excavations)
    unit: m

volume: calculations
clauses:
  - clause: 9.4
    title: {ru: Глубина скважин для котлована, en: Depth of boreholes for a pit}
    checks:
      - id: depth
        title:
          ru: Каждая скважина не мельче полутора глубин котлована плюс 5 м
          en: Every borehole is at least 1.5 times as deep as the pit, plus 5 m
        for: b in boreholes
        when: built_in_pit()
        valid:
          - holds: count(excavations) > 0
            otherwise:
              ru: >-
                Сооружение подземное или заглублённое, но котлован не указан. Без него требования к котловану и
                ограждению не проверены.
              en: >-
                The structure is underground or buried, but no pit is listed. Without one, the demands on the pit and
                its wall are unchecked.
        require: b.depth >= sp499.depth_in_borehole(b, pit_borehole_depth(deepest_pit_at(b)))
        action:
          ru: углубить скважины или пройти дополнительные до требуемой глубины
          en: deepen the boreholes, or drill more, to the required depth
        note:
          ru: >-
            Заглублённым считается любое сооружение, для которого в проекте указан котлован. Из нескольких котлованов
            берётся самый глубокий. Если по координатам у каждого котлована есть скважина, то скважину сравнивают только
            с котлованами в пределах 20 м (это наш выбор, по шагу из п. 9.3), а если таких нет — с ближайшим.
          en: >-
            Any structure with a listed excavation counts as buried. Of several pits the deepest governs. If the
            coordinates show a borehole at each pit, a borehole answers only for pits within 20 m (our choice, after the
            step of 9.3), or else for the nearest.

  - clause: 9.5
    volume: survey
    title: {ru: Программа изысканий и специальные исследования, en: Survey programme and special studies}
    checks:
      - id: programme
        title:
          ru: При геотехнической категории 3 программа изысканий составлена с научной организацией
          en: In geotechnical category 3 a research body helps to draw up the survey programme
        basis: declared
        when: structure.geotechnical_category == 3 and built_in_pit()
        require: "'research_survey_programme' in documents"
        note:
          ru: Заглублённым считается любое сооружение, для которого в проекте указан котлован.
          en: Any structure with a listed excavation counts as buried.
      - id: special_studies
        title:
          ru: Нужные специальные исследования и опытные работы выполнены
          en: The special studies and trials that are needed were made
        when: structure.geotechnical_category == 3 and built_in_pit()
        manual:
          ru: >-
            Нужны ли объекту измерения напряжений в массиве, опытные водопонижение, закрепление или замораживание,
            опытные захватки свай или стены в грунте, геофизика, и вошли ли нужные работы в изыскания?
          en: >-
            Does the project need ground stress measurements, trials of dewatering, grouting or freezing, trial piles
            or wall panels, or geophysics, and does the survey include those it needs?
        note:
          ru: Второй абзац отнесён, как и первый, к категории 3.
          en: The second paragraph is read, like the first, as concerning category 3.

  - clause: 9.6
    title: {ru: Прогноз гидрогеологического режима, en: Forecast of the groundwater regime}
    checks:
      - id: forecast
        title:
          ru: Если сооружение меняет фильтрацию подземных вод, выполнен прогноз их режима
          en: Where the structure alters the flow of groundwater, the change is forecast
        basis: declared
        when: built_in_pit() and seepage_is_altered()
        require: "'groundwater_forecast' in documents or seepage_is_modelled()"
        note:
          ru: >-
            Фильтрация считается изменённой, если котлован или стена заходит ниже наивысшего уровня вод либо есть
            дренаж, завеса или водопонижение. Напорный горизонт не в счёт, если указано, что его кровля глубже.
          en: >-
            The flow counts as altered if a pit or wall goes below the highest water level, or there is a drain,
            cut-off or dewatering. A confined aquifer is left out if its roof is given and lies deeper.

  - clause: 9.7
    title: {ru: Численное моделирование, en: Numerical modelling}
    checks:
      - id: stress_model
        title:
          ru: Напряжённо-деформированное состояние массива рассчитано на численной модели
          en: Stresses and movements of the ground are modelled numerically
        basis: declared
        when: any(pit_needs_stress_model(e) for e in excavations)
        require: "'stress_model' in documents"
        note:
          ru: >-
            Модель не нужна, если вся застройка дальше двух глубин котлована (категория 2) или трёх (категория 3).
            Учитывается любой котлован проекта.
          en: >-
            No model is needed if every neighbour is farther than two pit depths (category 2) or three (category 3).
            Any listed excavation counts.
      - id: nonlinear
        title:
          ru: Грунт в численной модели описан как нелинейная сплошная среда
          en: The numerical model treats the soil as a non-linear continuum
        basis: declared
        for: e in excavations
        when: pit_needs_stress_model(e) and 'stress_model' in documents
        require: e.ground_model == 'nonlinear'
        action: {ru: повторить расчёт с нелинейной моделью грунта, en: repeat the analysis with a non-linear soil model}
      - id: seepage_model
        title:
          ru: При категориях 2 и 3 режим подземных вод спрогнозирован на численной модели
          en: In categories 2 and 3 the groundwater regime is forecast with a numerical model
        basis: declared
        when: structure.geotechnical_category >= 2 and built_in_pit() and seepage_is_altered()
        require: seepage_is_modelled()
        note:
          ru: Модель требуется там, где по п. 9.6 нужен прогноз. Удалённость застройки от неё не освобождает.
          en: The model is asked for where 9.6 needs a forecast. Distance from neighbours gives no exemption from it.

  - clause: 9.8
    title: {ru: Модели для контактных напряжений, en: Models for contact stresses}
    checks:
      - id: model
        title:
          ru: Модель контакта подходит грунтам и задаче, а машинный расчёт сверен с формулами
          en: The contact model suits the soil and the task, and computer results are checked against formulas
        when: built_in_pit()
        manual:
          ru: >-
            Подходит ли модель, по которой найдены контактные напряжения, грунтам и задаче (предпочтительна
            нелинейная, линейная допустима)? Сверены ли результаты программы с расчётом по замкнутым формулам?
          en: >-
            Does the model used for contact stresses suit the soils and the task (non-linear is preferred, linear is
            allowed)? Were the program’s results compared with closed-form ones?

  - clause: 9.9
    title: {ru: Расчёт на заданное давление, en: Design for a prescribed pressure}
    checks:
      - id: justified
        title:
          ru: Расчёт на заданное давление грунта обоснован
          en: The use of a prescribed earth pressure is justified
        when: any((given(e.earth_pressure) or e.wall != 'none') and e.earth_pressure != 'model' for e in excavations)
        manual:
          ru: Обосновано ли в проекте, что давление грунта можно представить заданной нагрузкой и отпором основания?
          en: Does the design justify treating earth pressure as a prescribed load plus the reaction of the ground?
        same_as: mgsn207:9.10/pressure
        adds:
          ru: Обоснован ли сам расчёт по заданному давлению грунта и отпору основания?
          en: Is the analysis by a prescribed earth pressure and the ground's reaction itself justified?

  - clause: 9.10
    title: {ru: Активное и вертикальное давление, en: Active and vertical pressure}
    checks:
      - id: pressure
        title:
          ru: Заданное давление отвечает грунтам, сооружению и способу работ
          en: The prescribed pressure suits the ground, the structure and the method of work
        when: any((given(e.earth_pressure) or e.wall != 'none') and e.earth_pressure != 'model' for e in excavations)
        manual:
          ru: >-
            Отвечает ли активное давление разрезу, способу возведения, глубине, размерам и конструкции сооружения?
            Найдено ли вертикальное давление по СНиП 2.05.03, и учтено ли, что в насыпи или широком засыпанном
            котловане оно может превысить бытовое?
          en: >-
            Does the active pressure reflect the strata and the method, depth, size and design of the structure? Is
            vertical pressure found by SNiP 2.05.03, allowing that in an embankment or a wide backfilled pit it may
            exceed the overburden?

  - clause: 9.11
    title: {ru: Боковое давление грунта, en: Lateral earth pressure}
    checks:
      - id: pressure
        title:
          ru: Боковое давление найдено с учётом условий площадки и хода работ
          en: Lateral pressure allows for the site and the course of the works
        when: built_in_pit()
        manual:
          ru: >-
            Учтены ли в боковом давлении на подземные конструкции разрез, подземные воды, нагрузки на массив,
            перемещения конструкций, очерёдность и технология работ?
          en: >-
            Does the lateral pressure on the underground structure allow for the strata, groundwater, loads on the
            ground, movement of the structure, and the order and method of work?
        same_as: mgsn207:10.6/actions
        adds:
          ru: >-
            Учтены ли разрез, подземные воды и технология работ, и так ли найдено боковое давление на само подземное
            сооружение?
          en: >-
            Are the strata, groundwater and method of work allowed for, and is the lateral pressure on the underground
            structure itself found likewise?
