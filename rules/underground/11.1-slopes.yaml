formulas:
  vertical_cut_height:
    source: {ru: п. 11.1.14, en: 11.1.14}
    title: {ru: Допустимая высота вертикального откоса, en: Allowed height of a vertical cut}
    symbol: H_u
    parameters:
      c: {symbol: c′_I, unit: kPa, min: 0, title: {ru: расчётное сцепление, en: design cohesion}}
      phi:
        symbol: φ′_I
        unit: deg
        min: 0
        below: 90
        title: {ru: расчётный угол внутреннего трения, en: design friction angle}
      gamma: {symbol: γ_I, unit: kN/m3, above: 0, title: {ru: расчётный удельный вес, en: design unit weight}}
    value: 2 * c * cos(phi) / (gamma * (1 - sin(phi)))
    unit: m
    note:
      ru: Только для связных грунтов и геотехнической категории 1.
      en: Only for cohesive soils and geotechnical category 1.

  undrained_cut_height:
    source: {ru: п. 11.1.14, en: 11.1.14}
    title:
      ru: Допустимая высота вертикального откоса без дренирования
      en: Allowed height of an undrained vertical cut
    symbol: {ru: 'H_u,н', en: 'H_u,un'}
    parameters:
      cu:
        symbol: c_uI
        unit: kPa
        min: 0
        title: {ru: расчётная недренированная прочность, en: design undrained strength}
      gamma: {symbol: γ_I, unit: kN/m3, above: 0, title: {ru: расчётный удельный вес, en: design unit weight}}
    value: 2 * cu / gamma
    unit: m

  soil_cut_height:
    title: {ru: Допустимая высота вертикального откоса в этом грунте, en: Allowed height of a vertical cut in this soil}
    symbol: {ru: 'H_u,гр', en: 'H_u,s'}
    parameters: {s: {item: soils}}
    let:
      drained:
        title: {ru: допустимая высота по дренированной прочности, en: allowed height by the drained strength}
        symbol: H_u
        value: vertical_cut_height(s.cohesion, s.friction_angle, s.unit_weight)
      undrained:
        title: {ru: допустимая высота по недренированной прочности, en: allowed height by the undrained strength}
        symbol: {ru: 'H_u,н', en: 'H_u,un'}
        value: undrained_cut_height(s.undrained_strength, s.unit_weight)
      heights:
        title:
          ru: допустимые высоты по указанным характеристикам прочности
          en: allowed heights by the strengths that are stated
        symbol: 'H_u,i'
        value: >-
          [drained] if not given(s.undrained_strength) else [undrained] if not given(s.cohesion) else [drained,
          undrained]
    readings:
      both: {title: {ru: соблюдаются обе формулы, en: both formulas must hold}, value: min(heights)}
      either: {title: {ru: достаточно одной формулы, en: either formula suffices}, value: max(heights)}
    unit: m

  pit_has_slope:
    title: {ru: У котлована есть откос, en: The pit has a slope}
    parameters: {e: {item: excavations}}
    value: e.wall == 'none' or given(e.slope)

  slope_is_simplified:
    title:
      ru: Откос категории 1 назначен без расчёта устойчивости
      en: A category 1 slope is sized with no stability analysis
    parameters: {e: {item: excavations}}
    value: e.wall == 'none' and structure.geotechnical_category == 1 and 'overall_stability' not in e.calculations

  slope_is_calculated:
    title: {ru: Откос требует расчёта устойчивости или имеет его, en: The slope needs or has a stability analysis}
    parameters: {e: {item: excavations}}
    value: pit_has_slope(e) and not slope_is_simplified(e)

  soil_is_granular:
    title: {ru: Грунт песчаный или крупнообломочный, en: The soil is a sand or a gravel}
    parameters: {s: {item: soils}}
    value: mgsn207.soil_is_sand(s) or s.type == 'gravel'

  pit_side_soils:
    title: {ru: Грунты в пределах глубины котлована, en: Soils within the depth of the pit}
    parameters: {e: {item: excavations}}
    value: distinct([part.soil for b in boreholes for part in sp499.layers_down_to(b, e.depth)])

volume: excavation
clauses:
  - clause: 11.1.1
    title: {ru: Где устраивают откосы, en: Where slopes are used}
    informative:
      ru: Пункт лишь указывает, когда котлован можно копать в откосах.
      en: It only says when a pit can have open slopes.

  - clause: 11.1.2
    title: {ru: Размеры откоса, en: Size of a slope}
    checks:
      - id: calculated
        title: {ru: Размеры откоса обоснованы расчётом устойчивости, en: A stability analysis justifies the slope}
        basis: declared
        for: e in excavations
        when: slope_is_calculated(e)
        require: >-
          'overall_stability' in e.calculations
        note:
          ru: Для категории 1 котлован без ограждения можно вместо этого проверить по п. 11.1.14.
          en: In category 1 a pit with no wall may be checked by 11.1.14 instead.

  - clause: 11.1.3
    title: {ru: Предельные состояния откоса, en: Limit states of a slope}
    checks:
      - id: design_values
        title:
          ru: Откос рассчитан по обеим группам предельных состояний
          en: The slope is checked for both groups of limit states
        when: any(slope_is_calculated(e) for e in excavations)
        manual:
          ru: Рассчитан ли откос по обеим группам предельных состояний с частными коэффициентами раздела 8?
          en: Is the slope checked for ultimate and serviceability limit states with the partial factors of section 8?

  - clause: 11.1.4
    title: {ru: Первая группа предельных состояний, en: Ultimate limit states}
    checks:
      - id: stability
        title:
          ru: Проверена общая и местная устойчивость откоса
          en: The slope is checked for overall and local stability
        basis: declared
        for: e in excavations
        when: slope_is_calculated(e)
        require: >-
          'overall_stability' in e.calculations and 'local_stability' in e.calculations
      - id: seepage
        title:
          ru: Обводнённый откос проверен на гидравлическое разрушение и суффозию
          en: A wet slope is checked against failure by seepage
        basis: declared
        for: e in excavations
        when: pit_has_slope(e) and mgsn207.groundwater_above(e.depth)
        require: >-
          'seepage_stability' in e.calculations
        note:
          ru: Расчёт требуется, если подземные воды поднимаются выше дна котлована.
          en: It is asked for where groundwater rises above the bottom of the pit.
      - id: undrained
        title:
          ru: Откос в водонасыщенных глинистых грунтах проверен с дренированием и без него
          en: A slope in saturated clayey soil is checked drained and undrained
        when: any(slope_is_calculated(e) for e in excavations) and any(mgsn207.soil_is_clayey(s) for s in soils)
        manual:
          ru: >-
            Если в откосе есть водонасыщенные глинистые грунты, проверен ли он и по дренированной, и по недренированной
            прочности?
          en: If the slope has saturated clayey soil, is it checked with both drained and undrained strength?

  - clause: 11.1.5
    title: {ru: Вторая группа предельных состояний, en: Serviceability limit states}
    checks:
      - id: movement
        title:
          ru: Рассчитаны перемещения откоса у ограждения, зданий или коммуникаций
          en: The movement of a slope near a wall, buildings or utilities is calculated
        basis: declared
        for: e in excavations
        when: pit_has_slope(e) and (e.wall != 'none' or count(neighbours) > 0 or count(pipelines) > 0)
        require: >-
          'deformations' in e.calculations
        note:
          ru: Дороги в проекте не описываются, о них спрашивает п. 11.1.15.
          en: Projects do not describe roads; 11.1.15 asks about them.

  - clause: 11.1.6
    title: {ru: Проектный подход, en: Design approach}
    checks:
      - id: approach
        title: {ru: Устойчивость рассчитана по проектному подходу 2А, en: Stability is calculated by design approach 2A}
        basis: declared
        for: e in excavations
        when: slope_is_calculated(e)
        valid:
          - holds: e.stability.approach != 'soil_and_resistance_factors' or count(anchor_tiers) == 0
            otherwise:
              ru: >-
                Пункт 11.1.6 требует подхода 2А, но приложение З относит склоны с анкерами к 2Б. Оцените выбор подхода.
              en: Clause 11.1.6 asks for approach 2A, but appendix З puts anchored slopes under 2B. Judge the choice.
        require: e.stability.approach == 'soil_factors'
        finding:
          ru: Устойчивость рассчитана не по проектному подходу 2А
          en: The stability is not calculated by design approach 2A
        action:
          ru: повторить расчёт устойчивости по проектному подходу 2А
          en: repeat the stability calculation by design approach 2A
      - id: strength
        title:
          ru: Прочность грунта в расчёте устойчивости снижена коэффициентом надёжности
          en: Soil strength is reduced by a partial factor for stability
        basis: declared
        for: e in excavations
        when: slope_is_calculated(e)
        require: e.stability.strength_factor > 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: В тексте коэффициент «не равен 1». Значение меньше единицы завысило бы прочность и не принимается.
          en: The text says that the factor is not 1. One below 1 would overstate the strength and is not accepted.
      - id: weight
        title:
          ru: Коэффициент надёжности для удельного веса грунта равен 1
          en: The partial factor on unit weight is 1
        basis: declared
        for: e in excavations
        when: slope_is_calculated(e)
        require: e.stability.weight_factor == 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation

  - clause: 11.1.7
    title: {ru: Метод предельного равновесия, en: Limit equilibrium}
    informative:
      ru: Пункт описывает метод и вводит коэффициент устойчивости.
      en: It describes the method and defines the stability factor.

  - clause: 11.1.8
    title: {ru: Снижение прочности, en: Strength reduction}
    informative:
      ru: Пункт разрешает другое определение коэффициента устойчивости.
      en: It allows another definition of the stability factor.

  - clause: 11.1.9
    title: {ru: Коэффициент устойчивости, en: Stability factor}
    checks:
      - id: factor
        title:
          ru: Коэффициент устойчивости не ниже нормированного
          en: The stability factor is at least the required one
        basis: declared
        for: e in excavations
        when: slope_is_calculated(e)
        require: e.stability.factor >= e.stability.required_factor and e.stability.factor >= 1
        action:
          ru: уположить или укрепить откос и повторить расчёт устойчивости
          en: flatten or reinforce the slope, and repeat the stability calculation
        note:
          ru: >-
            Оба коэффициента берутся из проекта, устойчивость не пересчитывается. Значение ниже 1 означает обрушение и
            не принимается.
          en: >-
            Both factors come from the project; stability is not recalculated. A factor below 1 means collapse and is
            never accepted.
      - id: surfaces
        title:
          ru: Коэффициент устойчивости — наименьший по всем поверхностям скольжения
          en: The stability factor is the least over all slip surfaces
        when: any(slope_is_calculated(e) for e in excavations)
        manual:
          ru: >-
            Найден ли минимум по всем возможным поверхностям скольжения, и отвечает ли нормированное значение СП
            116.13330 и ответственности проектной ситуации?
          en: >-
            Was the minimum found over all possible slip surfaces, and does the required value follow SP 116.13330 for
            this design situation?

  - clause: 11.1.10
    title: {ru: Выбор метода расчёта, en: Choice of method}
    checks:
      - id: method
        title: {ru: Метод расчёта отвечает условиям работы откоса, en: The method suits the slope}
        when: any(slope_is_calculated(e) for e in excavations)
        manual:
          ru: >-
            Учтены ли слоистость, фильтрация и поровое давление, внешние нагрузки, срок работы откоса, изменение свойств
            грунта, механизм разрушения и заколы?
          en: >-
            Does the method allow for layering, seepage and pore pressure, surcharges, the slope’s life, changes in the
            soil, the mode of failure and tension cracks?

  - clause: 11.1.11
    title: {ru: Сооружения у откоса, en: Structures near a slope}
    checks:
      - id: structures
        title:
          ru: Устойчивость откоса проверена с нагрузкой от близких сооружений
          en: The slope is checked with the load of nearby structures
        when: any(pit_has_slope(e) for e in excavations)
        manual:
          ru: >-
            Если у откоса есть сооружения или инфраструктура, учтена ли их расчётная нагрузка и принят ли нормированный
            коэффициент по их уровню ответственности?
          en: >-
            If structures or infrastructure stand near the slope, is their design load included, and is the required
            factor set by their responsibility level?

  - clause: 11.1.12
    title: {ru: Форма поверхностей скольжения, en: Shape of slip surfaces}
    checks:
      - id: shape
        title: {ru: Поверхности скольжения отвечают строению массива, en: The slip surfaces suit the ground}
        when: any(slope_is_calculated(e) for e in excavations)
        manual:
          ru: >-
            Достаточно ли однороден массив для плоских или круглых поверхностей? Если нет, найдена ли итерациями
            поверхность произвольной формы по слабым слоям?
          en: >-
            Is the ground uniform enough for plane or circular surfaces? If not, was a surface of free shape through the
            weak layers found by iteration?

  - clause: 11.1.13
    title: {ru: Плоская и пространственная задача, en: Two or three dimensions}
    checks:
      - id: dimensions
        title:
          ru: Существенная пространственная работа откоса учтена
          en: Three-dimensional effects are included where they matter
        when: any(slope_is_calculated(e) for e in excavations)
        manual:
          ru: >-
            Допустима ли плоская задача, а если нет (например, в малом котловане), рассмотрены ли трёхмерные поверхности
            скольжения?
          en: Is plane strain adequate, and if not, as in a small pit, were three-dimensional slip surfaces used?

  - clause: 11.1.14
    title: {ru: Крутизна и высота откоса, en: Steepness and height of a slope}
    checks:
      - id: steepness
        title:
          ru: Откос не круче, чем допускает СНиП 12-04-2002
          en: The slope is no steeper than SNiP 12-04-2002 allows
        for: e in excavations
        when: pit_has_slope(e)
        valid:
          - holds: e.slope.angle <= e.slope.allowed_angle or not slope_is_simplified(e)
            otherwise:
              ru: >-
                Откос круче, чем допускают правила безопасности. Из текста неясно, отменяют ли их допущения для
                категории 1.
              en: >-
                The slope is steeper than the safety rules allow. The text does not say whether the allowances for
                category 1 override them.
        require: e.slope.angle <= e.slope.allowed_angle
        note: {ru: Предельный угол по СНиП задаётся в проекте., en: The project gives the limit from the SNiP.}
      - id: granular
        title:
          ru: Без расчёта устойчивости угол откоса в сыпучих грунтах не больше угла трения
          en: With no stability analysis, a slope in granular soil is no steeper than its friction angle
        for: e in excavations
        let:
          angles:
            title:
              ru: углы внутреннего трения сыпучих грунтов борта
              en: friction angles of the granular soils in the side
            symbol: φ_i
            value: '[s.friction_angle for s in pit_side_soils(e) if soil_is_granular(s)]'
        when: slope_is_simplified(e) and count(angles) > 0
        require: e.slope.angle <= min(angles)
        action:
          ru: изменить размеры откоса либо обосновать их расчётом устойчивости
          en: change the size of the slope, or justify it by a stability calculation
        note:
          ru: >-
            В тексте угол приравнен к tgφ; это прочитано как предел тангенса угла. Берётся худший грунт всех скважин,
            значения ИГЭ считаются расчётными.
          en: >-
            The text equates the angle with tgφ, which is read as a limit on its tangent. The worst soil in any borehole
            governs, and its values are taken as design values.
      - id: vertical_cut
        title:
          ru: Без расчёта устойчивости высота откоса в связных грунтах не больше допустимой
          en: With no stability analysis, a cut in cohesive soil is no higher than allowed
        for: e in excavations
        let:
          cohesive:
            title: {ru: связные грунты борта котлована, en: cohesive soils in the side of the pit}
            value: '[s for s in pit_side_soils(e) if mgsn207.soil_is_clayey(s)]'
          height:
            title: {ru: допустимая высота откоса по худшему грунту, en: allowed height of the cut in the worst soil}
            symbol: 'H_u,min'
            value: min(soil_cut_height(s) for s in cohesive)
        when: slope_is_simplified(e) and count(cohesive) > 0
        valid:
          - holds: e.depth <= height or e.slope.angle == 90 deg
            otherwise:
              ru: >-
                Наклонный откос выше допустимого вертикального. Упрощённого правила для него нет, нужен расчёт
                устойчивости.
              en: >-
                The inclined slope is higher than a vertical cut may be. No simple rule covers it; it needs a stability
                analysis.
        require: e.depth <= height
        action:
          ru: изменить размеры откоса либо обосновать их расчётом устойчивости
          en: change the size of the slope, or justify it by a stability calculation
        note:
          ru: >-
            Вся глубина котлована сравнивается с высотой для худшего связного грунта всех скважин. Значения ИГЭ
            считаются расчётными.
          en: >-
            The pit’s whole depth is compared with the height for the worst cohesive soil in any borehole. The soils’
            values are taken as design values.
      - id: other_soils
        title: {ru: Откос в прочих грунтах обоснован отдельно, en: A slope in other soils is justified separately}
        for: e in excavations
        when: >-
          slope_is_simplified(e) and (any(not (soil_is_granular(s) or mgsn207.soil_is_clayey(s))
          for s in pit_side_soils(e)) or sp499.has_unlogged_ground())
        manual:
          ru: >-
            Упрощённые правила даны для сыпучих и связных грунтов. Чем обоснован откос в насыпных, органических или
            скальных?
          en: >-
            The simple rules cover granular and cohesive soils. What justifies the slope in fill, organic soil or rock?

  - clause: 11.1.15
    title: {ru: Влияние откоса на окружение, en: Effect of a slope on its surroundings}
    checks:
      - id: surroundings
        title:
          ru: Деформации откоса не мешают эксплуатации соседних объектов
          en: The slope’s movement does not impair its surroundings
        when: any(pit_has_slope(e) for e in excavations)
        manual:
          ru: >-
            Показано ли по разделу 9, что деформации откоса безопасны для соседних сооружений, дорог и коммуникаций,
            если они есть?
          en: >-
            Is it shown by section 9 that the slope’s movement is harmless to any nearby structures, roads and
            utilities?

  - clause: 11.1.16
    title: {ru: Организация земляных работ, en: Planning of earthworks}
    checks:
      - id: works
        title: {ru: Организация работ не угрожает откосу, en: The works do not endanger the slope}
        when: any(pit_has_slope(e) for e in excavations)
        manual:
          ru: >-
            Учитывает ли ПОС влияние работ на площадке и рядом с ней на откос, и предписаны ли земляные работы по СП
            45.13330?
          en: >-
            Does the construction plan allow for the effect of works on and near the site on the slope, and require
            earthworks to SP 45.13330?

  - clause: 11.1.17
    title: {ru: Стабилизация откоса, en: Stabilising a slope}
    informative:
      ru: Пункт предлагает меры на случай, когда откос не проходит расчёт.
      en: It suggests measures for a slope that fails its checks.

  - clause: 11.1.18
    title: {ru: Защита поверхности откоса, en: Protecting the face}
    checks:
      - id: face
        title: {ru: Долговременный или размываемый откос укреплён, en: A long-lived or erodible slope is protected}
        when: any(pit_has_slope(e) for e in excavations)
        manual:
          ru: >-
            Защищена ли поверхность откоса, если он служит долго или может размываться? Для террас рекомендуется дренаж.
          en: Is the face protected if the slope stands for long or can erode? Drainage is recommended for terraces.

  - clause: 11.1.19
    title: {ru: Оползнеопасные склоны, en: Slopes prone to landslides}
    checks:
      - id: landslide
        title:
          ru: На оползнеопасном склоне соблюдён СП 116.13330
          en: SP 116.13330 is followed on a slope prone to landslides
        when: >-
          'landslide' in site.hazards
        manual:
          ru: Выполнены ли проектирование и расчёты устойчивости склона по СП 116.13330?
          en: Do the design and the slope’s stability analysis follow SP 116.13330?
