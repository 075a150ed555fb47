# А.10: the set-up and the results of a numerical model, as the project declares them.
formulas:
  modelled_numerically:
    title:
      ru: Провал в покрывающей толще рассчитан численно
      en: The sinkhole in the cover is found by a numerical model
    value: karst_design.method == 'numerical' and founded_on_cover()

  screen_clay_thickness:
    source: {ru: п. А.10.11, en: clause А.10.11}
    title:
      ru: Мощность водоупорных глин над карстующимися породами
      en: Thickness of the sealing clay over the karstic rock
    symbol: {ru: m_гл, en: m_c}
    parameters:
      b: {item: boreholes}
    value: sum(s.thickness for s in layers_between(b, screen_top(b), cover_thickness(b)) if s.soil.type == 'clay')
    unit: m

volume: calculations
clauses:
  - clause: А.10.1
    title: {ru: Суть численного расчёта, en: What the numerical analysis does}
    informative: {ru: Описывает метод., en: Describes the method.}
  - clause: А.10.2
    title: {ru: Метод конечных элементов, en: Finite elements}
    informative: {ru: Разрешает применять программы МКЭ., en: Permits finite element software.}
  - clause: А.10.3
    title: {ru: Возможности МКЭ, en: What finite elements offer}
    informative: {ru: Перечисляет возможности метода., en: Lists what the method can do.}

  - clause: А.10.4
    title: {ru: Модель грунта, en: Soil model}
    checks:
      - id: soil_model
        title: {ru: Грунты описаны нелинейной моделью, en: The soil model is non-linear}
        basis: declared
        when: modelled_numerically()
        require: karst_design.model.soil_model != 'linear_elastic'
        action: {ru: повторить расчёт с нелинейной моделью грунта, en: repeat the analysis with a non-linear soil model}

  - clause: А.10.5
    title: {ru: Постановка задачи, en: Geometry of the model}
    checks:
      - id: geometry
        title:
          ru: Плоская постановка принята только для линейных полостей или трещин
          en: A plane model is used only for linear cavities or fissures
        level: should
        basis: declared
        when: modelled_numerically()
        require: karst_design.model.geometry != 'plane' or site.karst.linear_cavities
        action:
          ru: повторить расчёт в пространственной или осесимметричной постановке
          en: repeat the analysis in three dimensions or with axial symmetry
        note:
          ru: Рекомендована осесимметричная постановка; трёхмерную наравне с ней называет п. А.2.
          en: An axisymmetric model is advised; А.2 names a three-dimensional one on a par with it.

  - clause: А.10.6
    title: {ru: Расчётная область и граничные условия, en: Extent and boundaries of the model}
    checks:
      - id: boundaries
        title:
          ru: Боковые границы закреплены по горизонтали, нижняя — полностью, верхняя свободна
          en: The sides are fixed horizontally, the base is fully fixed, and the surface is free
        basis: declared
        when: modelled_numerically()
        require: >-
          karst_design.model.sides == 'horizontal' and karst_design.model.base == 'fixed' and karst_design.model.surface
          == 'free'
        action:
          ru: исправить граничные условия модели и повторить расчёт
          en: correct the boundary conditions of the model, and repeat the analysis
      - id: depth
        title:
          ru: Модель доведена до границы разведанной зоны
          en: The model goes down to the limit of the explored ground
        when: modelled_numerically()
        valid:
          - holds: any(reaches_karst(b) for b in boreholes)
            otherwise: {ru: Ни одна скважина не вскрыла карстующиеся породы, en: No borehole reaches the karstic rock}
          - holds: karst_design.model.depth <= max(drilled_to(b) for b in boreholes)
            otherwise:
              ru: Модель глубже всех скважин; оцените, обоснован ли разрез ниже разведанной зоны
              en: >-
                The model is deeper than every borehole; judge whether the section below the explored ground is
                justified
        require: >-
          karst_design.model.depth >= min(drilled_to(b) for b in boreholes if reaches_karst(b))
          and all(karst_design.model.depth > cover_thickness(b) for b in boreholes if reaches_karst(b))
        action:
          ru: увеличить этот размер в модели и повторить расчёт
          en: enlarge this dimension of the model, and repeat the analysis
        note:
          ru: >-
            Границей разведанной зоны может служить забой любой скважины, вскрывшей карстующиеся породы, если он ниже их
            кровли во всех скважинах.
          en: >-
            The foot of any borehole that reaches the karstic rock may mark the limit of the explored ground, if it is
            below the top of that rock in every borehole.
      - id: extent
        title: {ru: Границы модели не влияют на результат, en: The model's boundaries do not affect the result}
        when: modelled_numerically()
        manual:
          ru: Достаточно ли удалены границы расчётной области, чтобы не влиять на деформации над полостью?
          en: Are the boundaries far enough away not to affect the deformations over the cavity?

  - clause: А.10.7
    title: {ru: Нагрузки в модели, en: Loads in the model}
    checks:
      - id: loads
        title: {ru: Модель отражает проектные решения и нагрузки, en: The model reflects the design and its loads}
        when: modelled_numerically()
        manual:
          ru: Соответствуют ли модель и нагрузки в ней проекту, включая нагрузки от существующих сооружений?
          en: Do the model and its loads match the design, including the loads from existing structures?

  - clause: А.10.8
    title: {ru: Размер и положение полости в модели, en: Size and position of the modelled cavity}
    checks:
      - id: cavity_width
        title:
          ru: Полость в модели не меньше прогнозной по п. 5.3.3
          en: The modelled cavity is at least as wide as 5.3.3 forecasts
        when: modelled_numerically()
        require: karst_design.model.cavity_width >= site_cavity_width()
        action:
          ru: увеличить этот размер в модели и повторить расчёт
          en: enlarge this dimension of the model, and repeat the analysis
      - id: position
        title: {ru: Полость задана сразу под покрывающей толщей, en: The cavity is placed right under the cover}
        basis: declared
        when: modelled_numerically()
        require: "'under_cover' in karst_design.model.cavity_positions"
        action: {ru: выполнить расчёт и при этом положении полости, en: analyse the cavity in this position as well}
      - id: broken_zone
        title:
          ru: При разрушенной кровле пород рассчитана и полость в основании разрушенной зоны
          en: Where the top of the rock is broken, a cavity at the base of the broken zone is analysed too
        basis: declared
        when: modelled_numerically() and site.karst.broken_roof
        require: "'under_broken_zone' in karst_design.model.cavity_positions"
        action: {ru: выполнить расчёт и при этом положении полости, en: analyse the cavity in this position as well}
      - id: worst_section
        title:
          ru: Полость задана на самом неблагоприятном участке разреза
          en: The cavity is placed at the worst part of the section
        when: modelled_numerically()
        manual:
          ru: >-
            Выбран ли для полости самый неблагоприятный участок разреза и учтены ли в её размере все выявленные полости,
            в том числе заполненные?
          en: >-
            Is the cavity at the worst part of the section, and does its size allow for every cavity found, filled ones
            included?

  - clause: А.10.9
    title: {ru: Этапы расчёта, en: Stages of the analysis}
    checks:
      - id: stages
        title:
          ru: Смоделированы начальное напряжённое состояние, сооружение и полость
          en: The initial stresses, the structure and the cavity are all modelled
        basis: declared
        when: modelled_numerically()
        require: all(stage in karst_design.model.stages for stage in ['initial_stress', 'structure', 'cavity'])
        action:
          ru: дополнить численный расчёт недостающими этапами
          en: add the lacking stages to the numerical analysis
        note:
          ru: 'Последний этап, определение диаметра, проверяется по п. 5.3.4.'
          en: 'The last stage, finding the diameter, is checked under 5.3.4.'

  - clause: А.10.10
    title: {ru: Диаметр по результатам расчёта, en: Reading the diameter from the results}
    checks:
      - id: reading
        title:
          ru: Диаметр снят с зоны наибольших сдвигов или с мульды оседания
          en: The diameter is read from the zone of greatest shear or from the trough
        when: modelled_numerically()
        manual:
          ru: >-
            Снят ли диаметр провала с зоны наибольших сдвиговых деформаций среди пластических точек, а если провала нет
            — с области понижения под фундаментами?
          en: >-
            Is the diameter read from the zone of greatest shear strain among the plastic points or, with no sinkhole,
            from the trough under the foundations?

  - clause: А.10.11
    title: {ru: Критерии начала разрушения, en: Criteria for the onset of failure}
    checks:
      - id: arch
        title:
          ru: 'Если свод обрушения выше слоя водоупорных глин или проходит всю толщу, результатом принят провал'
          en: A collapse arch higher than the sealing clay, or through the whole cover, is taken as a sinkhole
        let:
          clays:
            title: {ru: мощности водоупорных глин по скважинам, en: thicknesses of the confining clay by borehole}
            symbol: {ru: m_гл, en: m_c}
            value: '[screen_clay_thickness(b) for b in boreholes if reaches_karst(b)]'
          cover:
            title:
              ru: наименьшая мощность покрывающей толщи ниже подошвы самого мелкого фундамента
              en: least thickness of the cover under the shallowest foundation
            symbol: {ru: 'h_п,ф', en: 'h_c,f'}
            value: min(karst_roofs_drilled()) - shallowest_base()
          through_cover:
            title:
              ru: свод обрушения проходит всю толщу под фундаментами
              en: the collapse arch passes through all the cover under the foundations
            value: >-
              given(karst_design.model.arch_height) and karst_is_drilled() and karst_design.model.arch_height >= cover
          reaches_base:
            title: {ru: свод обрушения достигает подошвы фундамента, en: the collapse arch reaches a foundation's base}
            value: >-
              given(karst_design.model.arch_height) and karst_is_drilled() and any(z < roof <= z +
              karst_design.model.arch_height for roof in karst_roofs_drilled() for z in known_base_depths())
          untold:
            title:
              ru: по модели получено оседание, но высота свода не указана
              en: the model gives subsidence but no height of the arch is stated
            value: >-
              given(karst_design.model.outcome) and karst_design.model.outcome == 'subsidence' and not
              given(karst_design.model.arch_height)
        when: modelled_numerically() and (through_cover or reaches_base or untold or any(m > 0 for m in clays))
        valid:
          - holds: >-
              karst_design.model.outcome == 'sinkhole' or not reaches_base or through_cover
              or max(clays) > 0 and karst_design.model.arch_height > min(clays)
            otherwise:
              ru: >-
                Свод обрушения доходит до подошвы более глубокого из фундаментов. Проверьте, не провал ли это под ним
              en: The collapse arch reaches the base of a deeper foundation. Check whether that is a sinkhole under it
        require: >-
          karst_design.model.outcome == 'sinkhole'
          or (karst_design.model.arch_height < cover if through_cover else karst_design.model.arch_height <= min(clays))
        action:
          ru: принять результатом расчёта провал, определить его диаметр и учесть его в проекте
          en: take a sinkhole for the outcome of the analysis, find its diameter, and design for it
        note:
          ru: >-
            Взята наименьшая по скважинам мощность глин в связной толще на карстующихся породах; суглинки и супеси не
            учтены. Свод, дошедший до подошвы фундамента или до поверхности, — провал при любых грунтах (п. А.10.14).
          en: >-
            The clay is the least, over the boreholes, within the cohesive bed on the karstic rock; loams do not count.
            An arch that reaches a foundation's base or the surface is a sinkhole whatever the soils (А.10.14).
      - id: runaway
        title:
          ru: 'Если перемещения растут при неизменном ΣMstage, результатом принят провал'
          en: Displacements that grow at a constant ΣMstage are taken as a sinkhole
        basis: declared
        when: modelled_numerically()
        require: karst_design.model.outcome == 'sinkhole' or not karst_design.model.runaway
        action:
          ru: принять результатом расчёта провал, определить его диаметр и учесть его в проекте
          en: take a sinkhole for the outcome of the analysis, find its diameter, and design for it

  - clause: А.10.12
    title: {ru: Коэффициент запаса устойчивости, en: Safety factor of the cover}
    checks:
      - id: strength_reduction
        title:
          ru: Устойчивость покрывающей толщи оценена методом снижения прочности
          en: The cover's stability is found by strength reduction
        level: should
        basis: declared
        when: modelled_numerically()
        require: "'strength_reduction' in karst_design.model.stages"
        action:
          ru: оценить устойчивость покрывающей толщи методом снижения прочности
          en: assess the stability of the cover by strength reduction

  - clause: А.10.13
    title: {ru: Критический размер полости, en: Critical size of the cavity}
    checks:
      - id: critical_cavity
        title:
          ru: При критической полости коэффициент запаса не ниже единицы
          en: The safety factor at the critical cavity is not below one
        when: modelled_numerically()
        require: karst_design.model.critical_stability >= 1
        action: {ru: уточнить расчётом критическую ширину полости, en: work out the critical width of the cavity again}
        note:
          ru: Коэффициент больше единицы занижает критический размер и идёт в запас; меньше единицы — завышает его.
          en: A factor above one understates the critical size, which is safe; one below it overstates that size.
      - id: comparison
        title:
          ru: Полость за срок службы не достигает критического размера, либо результатом принят провал
          en: The cavity stays below its critical size over the service life, or else a sinkhole is taken as the result
        let:
          modelled:
            title:
              ru: наибольшая ширина полости в модели (0, если не указана)
              en: greatest width of the cavity in the model (0 if not stated)
            symbol: {ru: B′_м, en: B′_m}
            value: karst_design.model.cavity_width if given(karst_design.model.cavity_width) else 0 m
        when: modelled_numerically()
        require: >-
          karst_design.model.outcome == 'sinkhole'
          or karst_design.model.critical_cavity > max(site_cavity_width(), widest_known_cavity(), modelled)
        action:
          ru: принять результатом расчёта провал, определить его диаметр и учесть его в проекте
          en: take a sinkhole for the outcome of the analysis, find its diameter, and design for it
        note:
          ru: Сравнивается наибольшая из полостей — по формуле (5.1), принятой в проекте и заданной в модели.
          en: The widest cavity is compared, of that by (5.1), the design's and the model's.

  - clause: А.10.14
    title: {ru: Характер разрушения покрывающей толщи, en: How the cover fails}
    checks:
      - id: outcome
        title:
          ru: 'Расчёт устанавливает, образуется провал или оседание'
          en: The analysis settles whether a sinkhole or subsidence forms
        basis: declared
        when: modelled_numerically()
        require: karst_design.model.outcome != 'undetermined'
        action:
          ru: установить расчётом, образуется провал или оседание
          en: establish by the analysis whether a sinkhole or a subsidence forms
