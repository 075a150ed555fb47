formulas:
  built_in_pit:
    title: {ru: Сооружение подземное или возводится в котловане, en: The structure is underground or is built in a pit}
    value: structure.kind == 'underground' or count(excavations) > 0
    note:
      ru: Заглублённым норма называет сооружение более чем с одним подземным этажом. Здесь учитывается любой котлован проекта.
      en: The code calls a structure buried if it has over one storey underground. Here any listed excavation counts.

  pit_wall_is_permanent:
    title: {ru: Ограждение котлована постоянное, en: The pit has a permanent wall}
    parameters: {e: {item: excavations}}
    value: e.wall != 'none' and e.permanent_wall

  pit_lowest_depth:
    title: {ru: Глубина низа котлована или его ограждения, en: Depth of the bottom of the pit or of its wall}
    parameters: {e: {item: excavations}}
    value: e.depth if e.wall == 'none' else max(e.depth, e.wall_depth)

  # A confined aquifer counts up to its piezometric level, unless the project shows that its roof lies deeper.
  groundwater_above:
    title: {ru: Подземные воды поднимаются выше этой глубины, en: Groundwater rises above this depth}
    parameters: {z: {unit: m}}
    value: >-
      any(a.highest_level_depth < z and not (given(a.roof_depth) and a.confined and a.roof_depth > z) for a in site.aquifers)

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

  wall_boreholes_reaching:
    title: {ru: Число скважин требуемой глубины, en: Boreholes that reach the depth needed}
    parameters: {z: {unit: m}}
    value: count(b for b in boreholes if b.depth >= z)

  pit_borehole_depth:
    source: п. 9.4
    title: {ru: Наименьшая глубина скважин для котлована, en: Least depth of boreholes for a pit}
    parameters:
      Hk: {unit: m, above: 0, title: {ru: глубина котлована, en: depth of the pit}}
    value: 1.5 * Hk + 5 m
    unit: m
    examples:
      - {inputs: {Hk: 10}, expect: 20 m, why: 1.5 × 10 + 5}
      - {inputs: {Hk: 0}, expect: out_of_range}

  wall_borehole_depth:
    source: п. 9.3
    title: {ru: Глубина изучения грунтов для постоянного ограждения, en: Depth of the survey for a permanent wall}
    parameters:
      Hc: {unit: m, above: 0, title: {ru: глубина подошвы стены, en: depth of the wall's toe}}
    value: max(Hc + 10 m, 1.5 * Hc + 5 m)
    unit: m
    examples:
      - {inputs: {Hc: 18}, expect: 32 m, why: 1.5 × 18 + 5 exceeds 18 + 10}
      - {inputs: {Hc: 8}, expect: 18 m, why: 8 + 10 exceeds 1.5 × 8 + 5}
      - {inputs: {Hc: 0}, expect: out_of_range}

clauses:
  - clause: 9.1
    title: {ru: Способы возведения, en: Ways of building underground}
    informative:
      ru: Пункт лишь делит сооружения на возводимые открытым и закрытым способом.
      en: It only divides structures into those built from the surface and those mined.

  - clause: 9.2
    title: {ru: Выбор конструктивного решения, en: Choice of the design}
    checks:
      - id: choice
        title:
          ru: Решение подземной части выбрано по условиям объекта и сравнению вариантов
          en: The underground part is chosen to suit the project, by comparing options
        when: built_in_pit()
        manual:
          ru: >-
            Обоснованы ли конструкция и способ возведения подземной части её назначением, планировкой, глубиной,
            нагрузками, грунтами и подземными водами, влиянием на застройку и соседние подземные сооружения,
            экологическими требованиями и сравнением вариантов по стоимости?
          en: >-
            Are the design and method of the underground part justified by its use, layout, depth and loads, the
            ground and groundwater, the effect on buildings and underground structures nearby, the environment, and a
            cost comparison of options?
        base:
          excavations: [{id: E1}]
        examples:
          - {expect: manual}
          - {set: {excavations: []}, expect: not_applicable}
          - {set: {excavations: [], structure.kind: underground}, expect: manual}

  - clause: 9.3
    title: {ru: Скважины для постоянного ограждения, en: Boreholes for a permanent wall}
    checks:
      - id: count
        title:
          ru: При постоянном ограждении пробурено не менее пяти скважин
          en: A pit with a permanent wall has at least five boreholes
        when: any(pit_wall_is_permanent(e) for e in excavations)
        require: count(boreholes) >= 5
        note:
          ru: Заглублённым считается любое сооружение, для которого в проекте указан котлован.
          en: Any structure with a listed excavation counts as buried.
        base:
          excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
          boreholes: [{depth: 32}, {depth: 32}, {depth: 33}, {depth: 20}, {depth: 20}]
        examples:
          - {expect: pass, limit: 5}
          - {set: {boreholes: [{depth: 32}, {depth: 32}, {depth: 33}, {depth: 20}]}, expect: fail}
          - {set: {'excavations[0].permanent_wall': false}, expect: not_applicable}
          - {set: {'excavations[0].wall': none, 'excavations[0].permanent_wall': null}, expect: not_applicable}
          - {set: {excavations: []}, expect: not_applicable}
      - id: depth
        title:
          ru: Не менее 30 % скважин, и не менее трёх, пройдены на 10 м ниже стены и на 1,5 её глубины плюс 5 м
          en: At least 30 % of the boreholes, and three, reach 10 m below the wall and 1.5 times its depth plus 5 m
        for: e in excavations
        let:
          needed: wall_borehole_depth(e.wall_depth)
        when: pit_wall_is_permanent(e)
        require: wall_boreholes_reaching(needed) >= max(3, ceil(30 % * count(boreholes)))
        show:
          survey_depth:
            title: {ru: Требуемая глубина, en: Depth needed}
            value: needed
        base:
          excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
          boreholes: [{depth: 32}, {depth: 32}, {depth: 33}, {depth: 20}, {depth: 20}]
        examples:
          - {expect: pass, limit: 3, why: three reach 1.5 × 18 + 5 = 32 m}
          - {set: {'boreholes[0].depth': 31.9}, expect: fail, actual: 2}
          - {set: {boreholes: [{depth: 32}, {depth: 32}, {depth: 32}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}]}, expect: pass, limit: 3}
          - {set: {boreholes: [{depth: 32}, {depth: 32}, {depth: 32}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}]}, expect: fail, limit: 4, why: 30 % of 11 is 3.3}
          - {set: {boreholes: [{depth: 32}, {depth: 32}, {depth: 32}, {depth: 32}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}]}, expect: pass, limit: 4, why: 30 % of 13 is 3.9}
          - {set: {boreholes: [{depth: 32}, {depth: 32}, {depth: 32}, {depth: 32}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}, {depth: 20}]}, expect: fail, limit: 5, why: 30 % of 14 is 4.2}
          - {set: {boreholes: []}, expect: missing}
          - {set: {'excavations[0].permanent_wall': false}, expect: not_applicable}
      - id: spacing
        title:
          ru: Скважины стоят по сетке не реже 20 × 20 м или по трассе ограждения не реже чем через 20 м
          en: Boreholes stand on a grid of at most 20 × 20 m, or at most 20 m apart along the wall
        for: e in excavations
        let:
          limit: 20 m
          along_wall: pit_wall_borehole_step(e, 5 m, false)
          grid_breaks: pit_grid_breaks(e, limit)
        when: pit_wall_is_permanent(e)
        valid:
          - holds: count(pit_sides(e)) >= 3
            otherwise:
              ru: В контуре котлована меньше трёх разных углов.
              en: The outline of the pit has fewer than three distinct corners.
          - holds: along_wall <= limit or grid_breaks == 0 or pit_wall_borehole_step(e, limit / 2, true) > limit
            otherwise:
              ru: >-
                Шаг 20 м выдержан, только если мерить его по проекциям скважин на стену, зачитывая скважины до 10 м от
                неё и относя угловые к обеим сторонам. Оцените расстановку по плану.
              en: >-
                The 20 m step holds only between the boreholes’ projections on the wall, counting those up to 10 m off
                it, and those near a corner on both sides. Judge the layout on the plan.
          - holds: along_wall <= limit or grid_breaks == 0 or pit_grid_has_gap(e, limit)
            otherwise:
              ru: >-
                Шаг по трассе больше 20 м. Пустых мест в котловане не найдено, но и сетку 20 × 20 м скважины не
                образуют. Оцените расстановку по плану.
              en: >-
                The step along the wall is over 20 m. No empty area was found in the pit, but the boreholes do not
                form a 20 × 20 m grid. Judge the layout on the plan.
        require: along_wall <= limit or grid_breaks == 0
        note:
          ru: >-
            Допуск на смещение скважины с трассы норма не даёт; здесь принято 5 м, а шаг измеряется по замкнутому
            контуру и по прямой. Сетка зачтена, если у каждой скважины есть соседняя не далее 20 м в каждом из четырёх
            направлений, где котлован продолжается, а его углы не дальше 14,1 м от скважин. Она нарушена, если найдена
            точка котлована дальше 14,1 м (полудиагональ ячейки) от всех скважин.
          en: >-
            The code does not say how far off the wall a borehole may be; 5 m is taken, and the step is measured both
            round the closed outline and in a straight line. A grid counts if each borehole has another within 20 m in
            each of four directions in which the pit goes on, and the corners are within 14.1 m of a borehole. It is
            broken if a point of the pit is found over 14.1 m (half a cell’s diagonal) from every borehole.
        base:
          excavations: [{id: E1, wall: diaphragm, permanent_wall: true, outline: [{x: 0, y: 0}, {x: 40, y: 0}, {x: 40, y: 40}, {x: 0, y: 40}]}]
          boreholes: [{x: 0, y: 0}, {x: 20, y: 0}, {x: 40, y: 0}, {x: 40, y: 20}, {x: 40, y: 40}, {x: 20, y: 40}, {x: 0, y: 40}, {x: 0, y: 20}]
        examples:
          - {expect: pass, actual: 20 m, limit: 20 m, why: a ring of eight round 160 m}
          - {set: {'boreholes[1].x': 20.1}, expect: fail, why: one step is 20.1 m and the centre is 20 m from any borehole}
          - {set: {boreholes: [{x: 0, y: 0}, {x: 20, y: 0}, {x: 40, y: 0}, {x: 40, y: 20}, {x: 40, y: 40}, {x: 20, y: 40}, {x: 0, y: 20}]}, expect: fail, why: the step that closes the ring is 40 m}
          - {set: {'boreholes[7].y': 19.9}, expect: fail, why: the first step is 20.1 m}
          - {set: {boreholes: [{x: 5, y: 0}, {x: 35, y: 0}, {x: 20, y: -5}, {x: 0, y: 0}, {x: 40, y: 0}, {x: 40, y: 20}, {x: 40, y: 40}, {x: 20, y: 40}, {x: 0, y: 40}, {x: 0, y: 20}]}, expect: pass, actual: 20 m}
          - {set: {boreholes: [{x: 5, y: 0}, {x: 35, y: 0}, {x: 20, y: -5.1}, {x: 0, y: 0}, {x: 40, y: 0}, {x: 40, y: 20}, {x: 40, y: 40}, {x: 20, y: 40}, {x: 0, y: 40}, {x: 0, y: 20}]}, expect: manual}
          - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 17, y: 0}, {x: 17, y: 17}, {x: 0, y: 17}], boreholes: [{x: -2, y: -2}, {x: 19, y: -2}, {x: 19, y: 19}, {x: -2, y: 19}]}, expect: manual, why: 17 m along the wall but 21 m apart}
          - {set: {'boreholes[1].y': -10}, expect: manual}
          - {set: {'boreholes[1].y': -10.1}, expect: fail}
          - {set: {boreholes: [{x: 4, y: 0}, {x: 20, y: 0}, {x: 40, y: 0}, {x: 40, y: 20}, {x: 40, y: 40}, {x: 20, y: 40}, {x: 0, y: 40}, {x: 0, y: 20}]}, expect: manual, why: 24 m round the corner from the next borehole}
          - {set: {boreholes: [{x: 10, y: 10}, {x: 30, y: 10}, {x: 30, y: 30}, {x: 10, y: 30}]}, expect: pass, why: a 20 m grid whose cells cover the pit}
          - {set: {boreholes: [{x: 10.1, y: 10.1}, {x: 29.9, y: 10.1}, {x: 29.9, y: 29.9}, {x: 10.1, y: 29.9}]}, expect: fail, why: the corners are 14.3 m from a borehole}
          - {set: {boreholes: [{x: 8, y: 9.5}, {x: 8, y: 30.5}, {x: 20, y: 9.5}, {x: 20, y: 30.5}, {x: 32, y: 9.5}, {x: 32, y: 30.5}]}, expect: manual, why: every point is within 13 m but the rows are 21 m apart}
          - {set: {boreholes: [{x: 9.5, y: 9.5}, {x: 9.5, y: 30.5}, {x: 30.5, y: 9.5}, {x: 30.5, y: 30.5}]}, expect: fail, why: the centre of a 21 m cell is 14.8 m from its corners}
          - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 44, y: 0}, {x: 44, y: 12}, {x: 0, y: 12}], boreholes: [{x: 10, y: -1}, {x: 10, y: 13}, {x: 34, y: -1}, {x: 34, y: 13}]}, expect: manual, why: rows 1 m outside a narrow pit with a step of 24 m}
          - {set: {'excavations[0].outline': [{x: 500.0, y: -300.0}, {x: 532.0, y: -276.0}, {x: 508.0, y: -244.0}, {x: 476.0, y: -268.0}], boreholes: [{x: 502.0, y: -286.0}, {x: 518.0, y: -274.0}, {x: 506.0, y: -258.0}, {x: 490.0, y: -270.0}]}, expect: pass, why: a 20 m grid turned with the pit}
          - {set: {'excavations[0].outline': [{x: 500.0, y: -300.0}, {x: 532.0, y: -276.0}, {x: 508.0, y: -244.0}, {x: 476.0, y: -268.0}], boreholes: [{x: 501.9, y: -286.7}, {x: 489.3, y: -269.9}, {x: 518.7, y: -274.1}, {x: 506.1, y: -257.3}]}, expect: fail, why: a 21 m grid turned with the pit}
          - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 61, y: 0}, {x: 61, y: 58}, {x: 0, y: 58}], boreholes: [{x: 10.5, y: 9}, {x: 10.5, y: 29}, {x: 10.5, y: 49}, {x: 30.5, y: 9}, {x: 30.5, y: 49}, {x: 50.5, y: 9}, {x: 50.5, y: 29}, {x: 50.5, y: 49}]}, expect: fail, why: a 20 m grid with no middle node}
          - {set: {boreholes: [{x: 7, y: 10}, {x: 7, y: 30}, {x: 20, y: 10}, {x: 20, y: 30}, {x: 33, y: 10}, {x: 33, y: 30}, {x: 200, y: 20}]}, expect: pass, why: the same rows 20 m apart and a remote borehole}
          - {set: {'excavations[0].outline': [{x: 100, y: 200}, {x: 154, y: 200}, {x: 154, y: 254}, {x: 100, y: 254}], boreholes: [{x: 107, y: 207}, {x: 107, y: 227}, {x: 107, y: 247}, {x: 127, y: 207}, {x: 127, y: 247}, {x: 147, y: 207}, {x: 147, y: 227}, {x: 147, y: 247}]}, expect: manual, why: a grid set 7 m in with no borehole in the middle}
          - {set: {'excavations[0].outline': [{x: 100, y: 200}, {x: 154, y: 200}, {x: 154, y: 254}, {x: 100, y: 254}], boreholes: [{x: 107, y: 207}, {x: 107, y: 227}, {x: 107, y: 247}, {x: 127, y: 207}, {x: 127, y: 227}, {x: 127, y: 247}, {x: 147, y: 207}, {x: 147, y: 227}, {x: 147, y: 247}]}, expect: pass, why: the same grid complete}
          - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 40, y: 0}, {x: 40, y: 20}, {x: 20, y: 20}, {x: 20, y: 40}, {x: 0, y: 40}], boreholes: [{x: 10, y: 10}, {x: 30, y: 10}, {x: 10, y: 30}]}, expect: pass, why: the notch of an L needs no borehole}
          - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 12, y: 0}, {x: 0, y: 16}, {x: 0, y: 0}], boreholes: [{x: 0, y: 0}, {x: 12, y: 0}, {x: 0, y: 16}]}, expect: pass, why: sides of 12 and 16 and 20 m with the first corner repeated}
          - {set: {boreholes: [{x: 100, y: 100}]}, expect: fail, why: no borehole is near the pit}
          - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 100, y: 0}, {x: 100, y: 4}, {x: 0, y: 4}], boreholes: [{x: -12, y: 2}, {x: 112, y: 2}]}, expect: fail, why: boreholes 12 m beyond the ends are no grid}
          - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 40, y: 0}]}, expect: manual}
          - {set: {'excavations[0].outline': null}, expect: missing}
          - {set: {'boreholes[0].x': null}, expect: missing}
          - {set: {boreholes: []}, expect: missing}
          - {set: {'excavations[0].permanent_wall': false}, expect: not_applicable}

  - clause: 9.4
    title: {ru: Глубина скважин для котлована, en: Depth of boreholes for a pit}
    checks:
      - id: depth
        title:
          ru: Каждая скважина не мельче полутора глубин котлована плюс 5 м
          en: Every borehole is at least 1.5 times as deep as the pit, plus 5 m
        for: b in boreholes
        when: built_in_pit()
        require: b.depth >= pit_borehole_depth(max(e.depth for e in excavations))
        note:
          ru: >-
            Заглублённым считается любое сооружение, для которого в проекте указан котлован. Из нескольких котлованов
            берётся самый глубокий.
          en: Any structure with a listed excavation counts as buried. Of several pits the deepest governs.
        base:
          excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
          boreholes: [{depth: 32}, {depth: 20}]
        examples:
          - {expect: pass, limit: 20 m}
          - {set: {'excavations[0].depth': 10.2}, expect: fail, limit: 20.3 m}
          - {set: {excavations: [{depth: 4}, {depth: 11}]}, expect: fail}
          - {set: {boreholes: []}, expect: missing}
          - {set: {excavations: []}, expect: not_applicable}

  - clause: 9.5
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
        base:
          excavations: [{id: E1}]
          structure: {geotechnical_category: 3}
          documents: [research_survey_programme]
        examples:
          - {expect: pass}
          - {set: {documents: []}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
          - {set: {excavations: []}, expect: not_applicable}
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
        base:
          excavations: [{id: E1}]
          structure: {geotechnical_category: 3}
        examples:
          - {expect: manual}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
          - {set: {excavations: []}, expect: not_applicable}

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
        base:
          excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
          site: {aquifers: [{id: W1, highest_level_depth: 17.9}]}
          drains: []
          cutoffs: []
          dewaterings: []
          documents: []
        examples:
          - {expect: fail}
          - {set: {documents: [groundwater_forecast]}, expect: pass}
          - {set: {documents: [stress_model, seepage_model]}, expect: pass}
          - {set: {documents: [seepage_model_3d]}, expect: pass}
          - {set: {'site.aquifers[0].highest_level_depth': 18}, expect: not_applicable}
          - {set: {'excavations[0].wall': none}, expect: not_applicable}
          - {set: {'excavations[0].wall': none, 'excavations[0].depth': 18}, expect: fail}
          - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 18.1}, expect: not_applicable}
          - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 18}, expect: fail}
          - {set: {'site.aquifers[0].confined': false, 'site.aquifers[0].roof_depth': 25}, expect: fail}
          - {set: {site.aquifers: [{highest_level_depth: 40}, {highest_level_depth: 3}]}, expect: fail}
          - {set: {excavations: [{depth: 3, wall: none}, {depth: 20, wall: none}]}, expect: fail}
          - {set: {site.aquifers: [], drains: [{id: R1}]}, expect: fail}
          - {set: {site.aquifers: [], cutoffs: [{id: C1}]}, expect: fail}
          - {set: {site.aquifers: [], dewaterings: [{id: D1}]}, expect: fail}
          - {set: {site.aquifers: null}, expect: missing}
          - {set: {excavations: [], drains: [{id: R1}]}, expect: not_applicable}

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
        base:
          excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
          neighbours: [{id: N1, distance: 20}, {id: N2, distance: 90}]
          documents: []
        examples:
          - {expect: fail}
          - {set: {documents: [stress_model]}, expect: pass}
          - {set: {'neighbours[0].distance': 20.1}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 3, 'neighbours[0].distance': 30}, expect: fail}
          - {set: {structure.geotechnical_category: 3, 'neighbours[0].distance': 30.1}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
          - {set: {excavations: [{depth: 3}, {depth: 10}]}, expect: fail}
          - {set: {neighbours: null}, expect: missing}
          - {set: {excavations: []}, expect: not_applicable}
      - id: nonlinear
        title:
          ru: Грунт в численной модели описан как нелинейная сплошная среда
          en: The numerical model treats the soil as a non-linear continuum
        basis: declared
        for: e in excavations
        when: pit_needs_stress_model(e) and 'stress_model' in documents
        require: e.ground_model == 'nonlinear'
        base:
          excavations: [{id: E1, depth: 10, ground_model: nonlinear}]
          neighbours: [{id: N1, distance: 20}]
          documents: [stress_model]
        examples:
          - {expect: pass}
          - {set: {'excavations[0].ground_model': linear}, expect: fail}
          - {set: {'neighbours[0].distance': 21}, expect: not_applicable}
          - {set: {documents: []}, expect: not_applicable}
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
        base:
          excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
          site: {aquifers: [{id: W1, highest_level_depth: 17.9}]}
          drains: []
          cutoffs: []
          dewaterings: []
          documents: [groundwater_forecast]
        examples:
          - {expect: fail}
          - {set: {documents: [seepage_model]}, expect: pass}
          - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
          - {set: {site.aquifers: []}, expect: not_applicable}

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
        base:
          excavations: [{id: E1}]
        examples:
          - {expect: manual}
          - {set: {excavations: []}, expect: not_applicable}

  - clause: 9.9
    title: {ru: Расчёт на заданное давление, en: Design for a prescribed pressure}
    checks:
      - id: justified
        title:
          ru: Расчёт на заданное давление грунта обоснован
          en: The use of a prescribed earth pressure is justified
        when: any(e.earth_pressure != 'model' for e in excavations)
        manual:
          ru: Обосновано ли в проекте, что давление грунта можно представить заданной нагрузкой и отпором основания?
          en: Does the design justify treating earth pressure as a prescribed load plus the reaction of the ground?
        base:
          excavations: [{id: E1, earth_pressure: active}, {id: E2, earth_pressure: model}]
        examples:
          - {expect: manual}
          - {set: {'excavations[0].earth_pressure': model}, expect: not_applicable}

  - clause: 9.10
    title: {ru: Активное и вертикальное давление, en: Active and vertical pressure}
    checks:
      - id: pressure
        title:
          ru: Заданное давление отвечает грунтам, сооружению и способу работ
          en: The prescribed pressure suits the ground, the structure and the method of work
        when: any(e.earth_pressure != 'model' for e in excavations)
        manual:
          ru: >-
            Отвечает ли активное давление разрезу, способу возведения, глубине, размерам и конструкции сооружения?
            Найдено ли вертикальное давление по СНиП 2.05.03, и учтено ли, что в насыпи или широком засыпанном
            котловане оно может превысить бытовое?
          en: >-
            Does the active pressure reflect the strata and the method, depth, size and design of the structure? Is
            vertical pressure found by SNiP 2.05.03, allowing that in an embankment or a wide backfilled pit it may
            exceed the overburden?
        base:
          excavations: [{id: E1, earth_pressure: active}, {id: E2, earth_pressure: model}]
        examples:
          - {expect: manual}
          - {set: {'excavations[0].earth_pressure': model}, expect: not_applicable}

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
        base:
          excavations: [{id: E1}]
        examples:
          - {expect: manual}
          - {set: {excavations: []}, expect: not_applicable}
