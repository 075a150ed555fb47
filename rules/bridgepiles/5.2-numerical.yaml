formulas:
  piles_modelled:
    title:
      ru: Дополнительные нагрузки на сваи определяются численно
      en: The added pile loads come from a numerical model
    value: any(given(p.shaft_shear) or p.bearing == 'end' for p in piers)

  modelled:
    title: {ru: В проекте используется численная модель, en: The design uses a numerical model}
    value: given(karst_design.model) or piles_modelled() or karst_design.method == 'numerical'

  stand_alike:
    title:
      ru: Опоры стоят в одних грунтовых условиях
      en: The piers stand on the same ground
    parameters:
      p: {item: piers}
      q: {item: piers}
    let:
      linked:
        title: {ru: грунтовые условия опор заданы скважинами, en: the piers' ground is given by boreholes}
        value: given(p.borehole) or given(q.borehole) or given(boreholes) and count(boreholes) == 1
    value: >-
      p == q or (pier_borehole(p) == pier_borehole(q) if linked else p.tip_to_karst == q.tip_to_karst and
      p.clay_thickness == q.clay_thickness)

volume: calculations
clauses:
  - clause: '5.2'
    reference: разд. 5.2
    title: {ru: Численные расчёты, en: Numerical analysis}
    checks:
      - id: soil_model
        title: {ru: Грунты описаны нелинейной моделью, en: The soil model is non-linear}
        basis: declared
        when: modelled()
        require: karst_design.model.soil_model != 'linear_elastic'
        action: {ru: повторить расчёт с нелинейной моделью грунта, en: repeat the analysis with a non-linear soil model}

      - id: geometry
        title:
          ru: >-
            Задача решена в пространственной постановке, а для свай-стоек или одного лишь свода — хотя бы в
            осесимметричной
          en: 'The model is three-dimensional, or at least axisymmetric for end-bearing piles or for the arch alone'
        level: should
        basis: declared
        when: modelled()
        require: >-
          karst_design.model.geometry == 'three_dimensional' or karst_design.model.geometry == 'axisymmetric' and not
          any(given(p.shaft_shear) and p.bearing == 'friction' for p in piers)
        action: {ru: повторить расчёт в пространственной постановке, en: repeat the analysis in three dimensions}

      - id: boundaries
        title:
          ru: 'Боковые границы закреплены по горизонтали, нижняя — полностью, верхняя свободна'
          en: 'The sides are fixed horizontally, the base is fully fixed, and the surface is free'
        basis: declared
        when: modelled()
        require: >-
          karst_design.model.sides == 'horizontal' and karst_design.model.base == 'fixed' and karst_design.model.surface
          == 'free'
        action:
          ru: исправить граничные условия модели и повторить расчёт
          en: correct the boundary conditions of the model, and repeat the analysis

      - id: extent
        title:
          ru: Грунт на боковых границах модели смещается не более чем на 1 мм
          en: The soil at the model's sides moves by no more than 1 mm
        basis: declared
        when: modelled()
        require: karst_design.model.edge_displacement <= 1 mm
        action:
          ru: отнести боковые границы модели дальше и повторить расчёт
          en: move the sides of the model further out, and repeat the analysis

      - id: depth
        title:
          ru: 'Модель доведена до границы разведанной зоны, а при упрощённом способе — до кровли карстующихся пород'
          en: 'The model goes down to the limit of the explored ground, or in the simplified way to the karstic rock'
        let:
          levels:
            title:
              ru: требуемые глубины нижней границы модели по скважинам
              en: depths required of the model's lower boundary, by borehole
            symbol: {ru: H_тр, en: H_req}
            value: >-
              [sp499.cover_thickness(b) if karst_design.model.ends_at_rock else sp499.drilled_to(b) for b in boreholes
              if sp499.reaches_karst(b)]
        when: modelled()
        valid:
          - holds: any(sp499.reaches_karst(b) for b in boreholes)
            otherwise: {ru: Ни одна скважина не вскрыла карстующиеся породы, en: No borehole reaches the karstic rock}
          - holds: karst_design.model.depth <= max(levels)
            otherwise:
              ru: Низ модели глубже этой границы во всех скважинах; оцените, обоснован ли разрез
              en: The model's base is below that level in every borehole; judge whether its section is justified
        require: karst_design.model.depth >= min(levels)
        action:
          ru: увеличить этот размер в модели и повторить расчёт
          en: enlarge this dimension of the model, and repeat the analysis
        note:
          ru: Границу может задавать любая скважина, вскрывшая карстующиеся породы.
          en: Any borehole that reaches the karstic rock may set the level.

      - id: simplified
        when: modelled() and karst_design.model.ends_at_rock
        manual:
          ru: >-
            Обоснована ли модель без карстующихся пород, и сняты ли вертикальные связи по всей площади полости?
            Сваи-стойки, прорезающие эти породы, она описать не может.
          en: >-
            Is a model without the karstic rock justified, and are the vertical supports released over the whole cavity?
            It cannot represent end-bearing piles through that rock.

      - id: cavity
        title: {ru: Полость в модели не меньше расчётной, en: The modelled cavity is at least as wide as the design one}
        when: modelled()
        require: karst_design.model.cavity_width >= design_cavity()
        action:
          ru: увеличить этот размер в модели и повторить расчёт
          en: enlarge this dimension of the model, and repeat the analysis

      - id: pile_elements
        title: {ru: Сваи заданы объёмными элементами, en: The piles are solid elements}
        basis: declared
        when: piles_modelled()
        require: karst_design.model.pile_elements == 'solid'
        action:
          ru: задать сваи объёмными элементами и повторить расчёт
          en: model the piles with solid elements, and repeat the analysis
        note:
          ru: >-
            Требование дано для буронабивных свай; другие в диссертации не рассмотрены. К модели для одной лишь высоты
            свода оно не относится.
          en: >-
            This is said of bored piles; the thesis treats no others. It does not concern a model made only for the
            arch's height.

      - id: interfaces
        title:
          ru: 'Контактные элементы заданы по таблице 7.6 СП 24.13330, а после испытаний свай уточнены по ним'
          en: 'Interface elements follow table 7.6 of SP 24.13330, and are fitted to the pile tests once those are made'
        basis: declared
        when: piles_modelled()
        require: >-
          karst_design.model.interfaces == 'tested'
          or karst_design.model.interfaces == 'tabulated' and not any(p.piles.load_tested for p in piers)
        action:
          ru: задать контактные элементы с требуемыми характеристиками и повторить расчёт
          en: put in interface elements with the required properties, and repeat the analysis

      - id: stages
        title:
          ru: >-
            Смоделированы начальное состояние и полость, для нагрузок на сваи — и сооружение, для свай-стоек — и зоны
            разуплотнения
          en: >-
            The initial stresses and the cavity are modelled; for pile loads also the structure, and for end-bearing
            piles the loosened zones
        basis: declared
        let:
          stages:
            title: {ru: этапы численного расчёта, en: stages of the numerical analysis}
            value: karst_design.model.stages
        when: modelled()
        require: >-
          'initial_stress' in stages and 'cavity' in stages and ('structure' in stages or not piles_modelled())
          and ('loosened_zones' in stages or all(p.bearing == 'friction' for p in piers))
        action:
          ru: дополнить численный расчёт недостающими этапами
          en: add the lacking stages to the numerical analysis

      - id: arch
        title:
          ru: 'Свод или провал, полученный в модели, принят в расчёте опор'
          en: The arch or sinkhole that the model gives is carried into the piers' analysis
        let:
          floating:
            title: {ru: опоры на висячих сваях, en: piers on friction piles}
            value: '[p for p in piers if p.bearing == ''friction'']'
        when: modelled() and count(floating) > 0
        valid:
          - holds: karst_design.model.outcome != 'undetermined'
            otherwise:
              ru: 'Модель не установила, провал это или оседание'
              en: The model does not tell a sinkhole from subsidence
        require: >-
          any(collapses(p) and all(collapses(q) for q in floating if stand_alike(p, q)) for p in floating)
          if karst_design.model.outcome == 'sinkhole'
          else max(min(q.arch_height for q in floating if stand_alike(p, q)) for p in floating)
          >= karst_design.model.arch_height
        finding:
          ru: В расчёте опор принята меньшая карстовая деформация, чем получена в модели
          en: The piers are designed for a smaller karst deformation than the model gives
        action:
          ru: принять в расчёте опор свод или провал, полученный в модели
          en: design the piers for the arch or the sinkhole that the model gives
        note:
          ru: >-
            В проекте описана одна модель, поэтому её результат должен быть принят хотя бы для одной опоры и для всех
            опор на той же скважине (а без скважин — с теми же глинами и расстоянием до пород).
          en: >-
            The project describes one model, so at least one pier must take its result, and with it every pier on the
            same borehole (or, with no boreholes, on the same clay and as far from the rock).

      - id: capacity
        title:
          ru: Висячая свая несёт свою нагрузку вместе с дополнительной по численной модели
          en: A friction pile carries its load and the added load from the numerical model
        for: p in piers
        when: given(p.shaft_shear) and subsides(p)
        require: design_load(p.pile_load, modelled_extra_load(p)) <= allowed_pile_load(edge_capacity(p))
        action:
          ru: увеличить число, длину или сечение свай либо снизить нагрузку и повторить расчёт
          en: use more, longer or larger piles, or lessen the load, and repeat the calculation
        show:
          modelled:
            title: {ru: Дополнительная нагрузка по модели, en: Added load by the model}
            symbol: {ru: 'P_1,м', en: 'P_1,m'}
            value: modelled_extra_load(p)
          analytical:
            title: {ru: Дополнительная нагрузка по формуле, en: Added load by the formula}
            symbol: P_1
            value: 'extra_load(p, p.pile_load)'

      - id: judgement
        when: modelled()
        manual:
          ru: >-
            Верифицирована ли программа, отвечают ли модель и нагрузки проекту, и учтены ли в ней все найденные полости
            и зоны разуплотнения?
          en: >-
            Is the software verified, do the model and its loads match the design, and does it allow for every cavity
            and loosened zone that the survey found?
