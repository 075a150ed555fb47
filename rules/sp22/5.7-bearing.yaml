volume: calculations
clauses:
  - clause: '5.7.1'
    title: {ru: Цель расчёта по несущей способности, en: Purpose of the bearing check}
    informative: {ru: Называет цель расчёта., en: It states the aim.}

  - clause: '5.7.2'
    title: {ru: Условие несущей способности, en: The condition on bearing capacity}
    checks:
      - id: bearing
        title:
          ru: Нагрузка не превышает несущей способности основания
          en: The load is within the bearing capacity of the base
        for: f in foundations
        when: >-
          shallow(f) and needs_bearing_check(f) and not (given(f.ultimate_resistance) and any(passes_base(f, b) for b in
          boreholes) and all(left_to_designer(f, b) for b in boreholes if passes_base(f, b)))
        require: >-
          all(design_load(f) <= bearing_limit(f, b) for b in boreholes if passes_base(f, b) and (gives_bearing(f, b) or
          not suits_formula(f, b)) and not left_to_designer(f, b)) and deep_enough(any(gives_bearing(f, b) and not
          left_to_designer(f, b) for b in boreholes))
        action:
          ru: >-
            увеличить размеры или глубину заложения фундамента, снизить нагрузку или улучшить основание и повторить
            расчёт по несущей способности
          en: >-
            make the foundation larger or deeper, lessen the load or improve the ground, and repeat the bearing capacity
            calculation
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Выпор принят поперёк меньшей приведённой стороны. У подвала d отсчитано от его пола, а горизонтальная
            нагрузка должна включать активное давление грунта.
          en: >-
            Failure is taken across the shorter reduced side. Beside a basement d runs from its floor, and the
            horizontal load must include the active earth pressure.

  - clause: '5.7.3'
    title: {ru: Скальное основание, en: A base on rock}
    informative:
      ru: На скальном грунте п. 5.7.2 оставляет вывод эксперту; формулы доступны в `calc`.
      en: On rock 5.7.2 leaves the verdict to a reviewer; the formulas are in `calc`.

  - clause: '5.7.4'
    title: {ru: Прочность стабилизированного грунта, en: Strength of consolidated soil}
    informative: {ru: На этом условии построена формула (5.32)., en: Formula (5.32) is built on it.}

  - clause: '5.7.5'
    title: {ru: Нестабилизированное состояние, en: The unconsolidated state}
    informative:
      ru: На таких грунтах п. 5.7.2 оставляет вывод эксперту.
      en: On such soil 5.7.2 leaves the verdict to a reviewer.

  - clause: '5.7.6'
    title: {ru: Формы потери устойчивости, en: Modes of failure}
    checks:
      - id: judgement
        when: any(shallow(f) and needs_bearing_check(f) for f in foundations)
        manual:
          ru: Рассмотрены ли плоский, глубинный и смешанный сдвиг с учётом работы основания всего сооружения?
          en: Are sliding, deep and mixed failure all considered, with the base of the whole structure in view?

  - clause: '5.7.7'
    title: {ru: Общий метод расчёта, en: The general method}
    checks:
      - id: stated
        title:
          ru: Нагрузка не превышает несущей способности по расчёту проектировщика
          en: The load is within the bearing capacity that the designer found
        basis: declared
        for: f in foundations
        when: given(f.ultimate_resistance) and shallow(f)
        let:
          gamma_c:
            title: {ru: наименьший по скважинам коэффициент условий работы, en: least working factor over the boreholes}
            symbol: 'γ_c,min'
            value: min(working_factor(f, b) for b in boreholes if passes_base(f, b))
        require: >-
          design_load(f) <= allowed_load(gamma_c, f.ultimate_resistance,
          importance_factor(structure.geotechnical_category))
        action:
          ru: >-
            увеличить размеры или глубину заложения фундамента, снизить нагрузку или улучшить основание и повторить
            расчёт по несущей способности
          en: >-
            make the foundation larger or deeper, lessen the load or improve the ground, and repeat the bearing capacity
            calculation
        note:
          ru: >-
            Это значение заменяет формулу (5.32) только там, где она неприменима. Для скального грунта принят наименьший
            γc = 0,8.
          en: The value stands in for (5.32) only where that does not hold. Rock takes the least γc, 0.8.

      - id: method
        title:
          ru: Сила предельного сопротивления найдена по самой опасной поверхности скольжения
          en: The ultimate resistance is that of the worst slip surface
        for: f in foundations
        when: given(f.ultimate_resistance) and shallow(f)
        manual:
          ru: >-
            Верна ли указанная сила предельного сопротивления (пункты 5.7.3–5.7.10, 5.7.14)? Программа её не
            пересчитывает.
          en: Is the stated ultimate resistance right (5.7.3 to 5.7.10, 5.7.14)? It is not recomputed here.

  - clause: '5.7.8'
    title: {ru: Выбор поверхностей скольжения, en: Choice of slip surfaces}
    informative: {ru: Входит в вопрос к п. 5.7.7., en: It is part of the question under 5.7.7.}

  - clause: '5.7.9'
    title: {ru: Предельная нагрузка, en: The ultimate load}
    informative: {ru: Входит в вопрос к п. 5.7.7., en: It is part of the question under 5.7.7.}

  - clause: '5.7.10'
    title: {ru: Силы в условии равновесия, en: Forces in the equilibrium}
    informative: {ru: Входит в вопрос к п. 5.7.7., en: It is part of the question under 5.7.7.}

  - clause: '5.7.11'
    title: {ru: Формула несущей способности, en: The formula for bearing capacity}
    informative: {ru: Применяется в п. 5.7.2., en: It is used under 5.7.2.}

  - clause: '5.7.12'
    title: {ru: Сдвиг по подошве, en: Sliding on the base}
    checks:
      - id: judgement
        when: any(shallow(f) and given(f.horizontal_load) and f.horizontal_load != 0 for f in foundations)
        manual:
          ru: >-
            Проверен ли сдвиг по подошве, если не выполнено условие (5.35) либо под подошвой слабый или
            нестабилизированный грунт?
          en: Is sliding on the base checked, if (5.35) is not met or the soil under the base is weak or unconsolidated?

  - clause: '5.7.13'
    title: {ru: Когда проверяют сдвиг, en: When sliding is checked}
    informative: {ru: Входит в вопрос к п. 5.7.12., en: It is part of the question under 5.7.12.}

  - clause: '5.7.14'
    title: {ru: Медленно уплотняющиеся грунты, en: Slowly consolidating soils}
    informative:
      ru: Формула (5.37) в источнике утрачена, поэтому п. 5.7.2 оставляет вывод эксперту.
      en: Formula (5.37) is lost from the source, so 5.7.2 leaves the verdict to a reviewer.
