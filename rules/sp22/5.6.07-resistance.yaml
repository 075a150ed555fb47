volume: calculations
clauses:
  - clause: '5.6.7'
    title: {ru: Расчётное сопротивление грунта, en: Design resistance of the soil}
    checks:
      - id: pressure
        title:
          ru: Среднее давление под подошвой не превышает расчётного сопротивления
          en: The mean pressure under the base is within the design resistance
        for: f in foundations
        when: shallow(f)
        require: >-
          all(f.pressure <= resistance(f, b) for b in boreholes if gives_resistance(f, b)) and resistance_is_known(f)
          and short_logs_agree(f, f.pressure) and needs_no_plate_tests(f)
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Строка таблицы 5.4 выбрана по грунту сразу под подошвой. Заложение d1 отсчитано от пола подвала без формулы
            (5.8), а у плиты — от планировки при db = 0. Подготовка под подошвой и коэффициент kd не учтены.
          en: >-
            The row of table 5.4 is that of the soil just under the base. The depth d1 runs from the basement's floor
            without (5.8), and for a raft from the ground, with db = 0. The blinding and the factor kd are not counted.

      - id: stated_resistance
        title:
          ru: Указанное расчётное сопротивление не больше вычисленного по формуле (5.7)
          en: The stated design resistance is no more than (5.7) gives
        for: f in foundations
        # Where the data fall short of R, the wider bound of 10.1 is left to decide.
        when: >-
          given(f.resistance) and shallow(f) and known(all(f.resistance <= 1.1 * shown_resistance(f, b) for b in
          boreholes if passes_base(f, b)) and resistance_is_known(f))
        replaces: consistency:10.1/resistance
        contests: [f.resistance]
        require: >-
          all(f.resistance <= 1.1 * shown_resistance(f, b) for b in boreholes if passes_base(f, b))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: Допуск 10 % на округление и осреднение — наш.
          en: The 10 % allowed for rounding and averaging is ours.

  - clause: '5.6.8'
    title: {ru: Рыхлые пески, en: Loose sands}
    informative:
      ru: 'Учтено в п. 5.6.7: на рыхлом песке вывод о соответствии оставлен эксперту.'
      en: Covered under 5.6.7, which leaves a pass on loose sand to a reviewer.

  - clause: '5.6.9'
    volume: construction
    title: {ru: 'Глубина, на которой вычисляют R', en: The depth at which R is found}
    checks:
      - id: judgement
        when: has_shallow()
        manual:
          ru: Если площадку планируют подсыпкой, требует ли проект выполнить насыпь до полного загружения фундаментов?
          en: >-
            If the site is raised with fill, does the design require the fill before the foundations take their full
            load?

  - clause: '5.6.10'
    title: {ru: Осреднение характеристик, en: Averaging the properties}
    checks:
      - id: judgement
        when: has_shallow()
        manual:
          ru: Приняты ли φ, c и γ в проекте для второй группы предельных состояний, при доверительной вероятности 0,85?
          en: Are the project's φ, c and γ those for deformation, at a confidence of 0.85?

  - clause: '5.6.11'
    volume: structures
    title: {ru: Жёсткая конструктивная схема, en: A rigid structural scheme}
    checks:
      - id: rigid
        title: {ru: Схема сооружения действительно жёсткая, en: The structure's scheme is truly rigid}
        when: has_shallow() and given(structure.rigid) and structure.rigid
        manual:
          ru: >-
            Приспособлено ли сооружение к усилиям от деформаций основания, как башня или стеновое здание с перекрытиями,
            опёртыми по контуру? От этого зависит γc2.
          en: >-
            Is the structure made to take the forces from its base's deformation, like a tower or a walled building
            whose floors bear all round? γc2 depends on it.

  - clause: '5.6.12'
    title: {ru: Табличное сопротивление R0, en: The tabulated resistance R0}
    informative:
      ru: Разрешает пользоваться R0; программа всегда вычисляет R по формуле (5.7).
      en: It permits R0; here R always comes from (5.7).

  - clause: '5.6.13'
    title: {ru: Крупнообломочные грунты, en: Coarse fragmental soils}
    informative:
      ru: 'Для таких грунтов п. 5.6.7 оставляет вывод эксперту: вид заполнителя в проекте не задаётся.'
      en: On such soil 5.6.7 leaves the verdict to a reviewer, as a project does not give the filler.

  - clause: '5.6.14'
    title: {ru: Уплотнённые грунты и подушки, en: Compacted soil and cushions}
    checks:
      - id: judgement
        when: any(shallow(f) and on_improved_ground(f) for f in foundations)
        manual:
          ru: Вычислено ли R по характеристикам, которые проект задаёт уплотнённому грунту?
          en: Is R found from the properties that the design sets for the compacted soil?

  - clause: '5.6.15'
    title: {ru: Плиты с угловыми вырезами, en: Slabs with cut corners}
    informative: {ru: Разрешение., en: A permission.}

  - clause: '5.6.16'
    title: {ru: Прерывистые фундаменты, en: Discontinuous strips}
    informative:
      ru: Разрешает повысить R коэффициентом kd; программа этим не пользуется.
      en: It permits raising R by kd, which is not done here.

  - clause: '5.6.17'
    title: {ru: Где не повышают R прерывистых фундаментов, en: Where R of discontinuous strips is not raised}
    informative:
      ru: Ограничивает повышение R, которым программа не пользуется.
      en: It limits a raise of R that is not made here.

  - clause: '5.6.18'
    title: {ru: Где недопустимы прерывистые плиты с вырезами, en: Where spaced slabs may not have cut corners}
    checks:
      - id: judgement
        when: any(given(f.continuity) and f.continuity == 'discontinuous' for f in foundations)
        manual:
          ru: >-
            Если плиты имеют угловые вырезы, исключены ли рыхлые пески, глинистые грунты с IL > 0,5, неравномерное
            напластование и сейсмичность от 7 баллов?
          en: >-
            If the slabs have cut corners, is the site free of loose sand, clayey soil with IL > 0.5, uneven strata and
            seismicity of 7 or more?

  - clause: '5.6.19'
    title: {ru: Подбор сборных плит, en: Choosing precast slabs}
    informative:
      ru: Ограничивает коэффициент kd, которым программа не пользуется.
      en: It limits the factor kd, which is not used here.

  - clause: '5.6.20'
    title: {ru: Фундаменты с промежуточной подготовкой, en: Footings on a bed of varying stiffness}
    informative:
      ru: Даёт повышенное R для особой конструкции; программа его не применяет.
      en: It gives a higher R for a special footing, which is not used here.

  - clause: '5.6.21'
    title: {ru: Осадка прерывистых фундаментов, en: Settlement of discontinuous strips}
    informative:
      ru: Такой фундамент задают как сплошной, с давлением на всю площадь.
      en: Such a strip is entered as a continuous one, with the pressure on its whole area.

  - clause: '5.6.22'
    title: {ru: Щелевые фундаменты, en: Slot foundations}
    informative:
      ru: Каждую стенку задают отдельным фундаментом; повышение R программа не применяет.
      en: Each wall is entered as a foundation of its own, and R is not raised.

  - clause: '5.6.23'
    title: {ru: Увеличение нагрузок на существующие фундаменты, en: More load on existing foundations}
    checks:
      - id: added_settlement
        title:
          ru: Дополнительная осадка при реконструкции не превышает предельной
          en: The settlement that reconstruction adds is within its limit
        for: f in foundations
        when: >-
          shallow(f) and structure.works == 'reconstruction' and adds_by_summation(f) and
          given(f.existing.added_settlement_limit)
        require: >-
          all(added_settlement(f, b) <= f.existing.added_settlement_limit for b in boreholes if passes_base(f, b)) and
          settlement_is_known(f)
        action:
          ru: снизить дополнительную нагрузку либо усилить фундамент или основание и повторить расчёт осадки
          en: lessen the added load, or strengthen the foundation or the ground, and repeat the settlement calculation
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        show:
          adjacent_left_out:
            title:
              ru: Фундаменты без координат в напряжениях не учтены
              en: Foundations with no coordinates are left out of the stresses
            when: adjacent_left_out(f)
            value: 'true'
        note:
          ru: >-
            Условие (5.40): разность осадок от нагрузок после реконструкции и до неё (п. 5.8.7), без технологических
            осадок. Приложения Е в источнике нет, поэтому предел берётся из проекта.
          en: >-
            Condition (5.40): the settlement under the loads after the works less that before them (5.8.7), without any
            from the works themselves. The source lacks appendix Е, so the limit is the project's.

      - id: left_out
        title: {ru: 'Дополнительная осадка, которая не проверена', en: Added settlement that was not checked}
        for: f in foundations
        when: >-
          shallow(f) and structure.works == 'reconstruction' and not (given(f.newly_built) and f.newly_built) and not
          (adds_by_summation(f) and given(f.existing.added_settlement_limit))
        manual:
          ru: >-
            Допустима ли дополнительная осадка? Она не проверялась: не указаны прежнее давление или её предел либо
            фундамент усилен, и п. 5.8.7 требует численного расчёта.
          en: >-
            Is the added settlement acceptable? It was left out: the former pressure or its limit is not given, or the
            foundation is altered and 5.8.7 calls for a numerical model.
        show:
          added:
            title: {ru: Дополнительная осадка по п. 5.8.7, en: Added settlement by 5.8.7}
            symbol: s_ad
            when: adds_by_summation(f)
            value: max(added_settlement(f, b) for b in boreholes if shows_compressible_depth(f, b))

      - id: judgement
        when: has_shallow() and structure.works == 'reconstruction'
        manual:
          ru: >-
            Учтены ли в R состояние и срок службы фундаментов и влияние на примыкающие здания? Принят ли предел
            дополнительной осадки по приложению Е?
          en: >-
            Does R allow for the state and age of the foundations and the effect on adjoining buildings? Does the limit
            of added settlement follow appendix Е?

  - clause: '5.6.24'
    title: {ru: Повышение R при малых осадках, en: Raising R for small settlements}
    informative:
      ru: Применяется в пунктах 5.6.5, 5.6.7, 5.6.26, 5.6.44 и 5.7.2, если в проекте указано, что R повышено.
      en: It is applied under 5.6.5, 5.6.7, 5.6.26, 5.6.44 and 5.7.2 where the project says that R is raised.

  - clause: '5.6.25'
    title: {ru: Слабый подстилающий слой, en: A weaker layer below}
    checks:
      - id: weak_layer
        title:
          ru: Напряжение на кровле каждого слоя сжимаемой толщи не превышает его сопротивления
          en: The stress at the roof of each layer in the compressible depth is within its resistance
        for: f in foundations
        when: shallow(f) and has_underlying_layers(f)
        require: >-
          all(layer_is_strong_enough(f, b, roof, s.thickness) for b in boreholes if passes_base(f, b) for s in
          underlying_layers(f, b) for roof in [sp499.design_depth(b, s.top)]) and settlement_is_known(f)
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation
        governing:
          b: {ru: Определяющая скважина, en: Governing borehole}
          roof: {ru: Глубина кровли слоя, en: Depth of the layer's roof}
        note:
          ru: >-
            Проверяется каждый нескальный слой, а не только заведомо слабый. Характеристики для Rz осредняются не глубже
            подошвы этого слоя.
          en: >-
            Every layer but rock is tried, and not only one that is known to be weak. The properties for Rz are averaged
            no deeper than that layer's foot.

  - clause: '5.6.26'
    title: {ru: Краевое и угловое давление, en: Edge and corner pressure}
    checks:
      - id: edge
        title: {ru: 'Краевое давление не превышает 1,2 R', en: The edge pressure is within 1.2 R}
        for: f in foundations
        when: shallow(f) and has_moment(f)
        require: >-
          all(greatest_edge_pressure(f) <= 1.2 * resistance(f, b) for b in boreholes if gives_resistance(f, b)) and
          resistance_is_known(f) and short_logs_agree(f, greatest_edge_pressure(f) / 1.2) and needs_no_plate_tests(f)
          and (stays_in_contact(f.pressure - bending_pressure(f)) if is_round(f) else true)
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: Моменты в проекте расчётные и делятся на коэффициент надёжности по нагрузке.
          en: The project's moments are design values, and are divided by the load factor.

      - id: corner
        title: {ru: 'Давление в угловой точке не превышает 1,5 R', en: The corner pressure is within 1.5 R}
        for: f in foundations
        when: shallow(f) and not is_round(f) and f.moment_x != 0 and f.moment_y != 0
        let:
          p_max:
            title: {ru: наибольшее давление в угловой точке, en: greatest pressure at a corner}
            symbol: 'p_max,c'
            value: >-
              corner_pressure(f.pressure, f.moment_x / f.load_factor, f.moment_y / f.load_factor, f.width, f.length)
        require: >-
          all(p_max <= 1.5 * resistance(f, b) for b in boreholes if gives_resistance(f, b)) and resistance_is_known(f)
          and short_logs_agree(f, p_max / 1.5) and needs_no_plate_tests(f) and stays_in_contact(2 * f.pressure - p_max)
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}

  - clause: '5.6.27'
    title: {ru: Форма эпюры давлений, en: Shape of the pressure diagram}
    checks:
      - id: trapezoid
        title:
          ru: Под башней и при R < 150 кПа отношение краевых давлений не менее 0,25
          en: Under a tower, and where R is under 150 kPa, the edge pressures are at least 1 to 4
        for: f in foundations
        when: >-
          shallow(f) and has_moment(f) and (is_tower() or any(plain_resistance(f, b) < 150 kPa for b in boreholes if
          gives_resistance(f, b)) or not resistance_is_known(f))
        require: edge_ratio(f) >= 0.25
        action:
          ru: увеличить размеры подошвы или уменьшить эксцентриситет нагрузки и повторить расчёт
          en: enlarge the base or lessen the eccentricity of the load, and repeat the calculation

      - id: cranes
        title:
          ru: Эксцентриситет при кранах и под опорами канатных дорог
          en: Eccentricity with cranes and under ropeways
        when: any(shallow(f) and has_moment(f) for f in foundations)
        manual:
          ru: >-
            Если есть мостовые или подвесные краны либо это опора канатной дороги, соблюдены ли ограничения
            эксцентриситета при всех основных сочетаниях?
          en: >-
            With overhead cranes or hoists, or under a ropeway, are the limits of eccentricity kept in every main
            combination?

  - clause: '5.6.28'
    title: {ru: Формулы краевых давлений, en: Formulas for edge pressure}
    informative: {ru: Применяются в п. 5.6.26., en: They are used under 5.6.26.}

  - clause: '5.6.29'
    title: {ru: Формула углового давления, en: Formula for corner pressure}
    informative: {ru: Применяется в п. 5.6.26., en: It is used under 5.6.26.}

  - clause: '5.6.30'
    title: {ru: Нагрузка на полы, en: Load on the floors}
    checks:
      - id: judgement
        when: any(f.type in ['isolated', 'strip'] for f in foundations)
        manual:
          ru: Включена ли в указанное давление под подошвой сплошная нагрузка на полы?
          en: Does the stated pressure under the base include the uniform load on the floors?
