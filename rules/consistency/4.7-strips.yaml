# A strip or a stay that spans a sinkhole, held against plain statics and its own section.
clauses:
  - clause: '4.7'
    title: {ru: Лента или ванта над провалом, en: A strip or a stay over a sinkhole}
    checks:
      - id: hinges
        title:
          ru: Предельных моментов ленты хватает, чтобы перекрыть провал
          en: The moment capacities of the strip are enough to span the sinkhole
        for: f in foundations
        when: given(f.beam.sagging_capacity)
        contests: [f.beam.sagging_capacity, f.beam.hogging_capacity]
        covered_by: [pniiis]
        require: >-
          f.beam.hogging_capacity + f.beam.sagging_capacity >= f.beam.service_line_load *
          karst_design.sinkhole_diameter^2 / 8 + (f.beam.service_column_load if given(f.beam.service_column_load) else 0
          kN) * karst_design.sinkhole_diameter / 4
        actual: {ru: Сумма предельных моментов ленты, en: Sum of the moment capacities of the strip}
        note:
          ru: >-
            Предельное равновесие с шарнирами на краях провала и посередине, под нормативными нагрузками, то есть в
            пользу проекта. Если провал перекрывают стены, примите противоречие.
          en: >-
            Limit equilibrium with hinges at the rims and the middle, under the characteristic loads, which favours the
            design. If the walls span the sinkhole, accept the contradiction.

      - id: section
        title:
          ru: Предельные моменты ленты возможны при её жёсткости
          en: The moment capacities of the strip are possible with its stiffness
        for: f in foundations
        let:
          most:
            title: {ru: наибольший правдоподобный предельный момент, en: greatest plausible moment capacity}
            symbol: M_max
            value: 1 % * f.beam.stiffness / cbrt(12 * f.beam.stiffness / (45000 MPa * f.width))
        when: given(f.beam.stiffness)
        contests: [f.beam.sagging_capacity, f.beam.hogging_capacity, f.beam.stiffness]
        require: f.beam.hogging_capacity <= most and f.beam.sagging_capacity <= most
        note:
          ru: >-
            Границы наши: высота сечения не меньше, чем у сплошного прямоугольника с модулем 45 ГПа, а разность
            деформаций его граней не больше 1 %.
          en: >-
            The bounds are ours: the section is no lower than a solid rectangle with a modulus of 45 GPa, and the
            strains of its faces differ by at most 1 %.

      - id: bed
        title:
          ru: Коэффициент постели отвечает модулю деформации грунта
          en: The modulus of subgrade reaction agrees with the modulus of the soil
        for: f in foundations
        when: given(f.beam.subgrade_modulus)
        contests: [f.beam.subgrade_modulus]
        require: f.beam.subgrade_modulus <= 10 * f.soil.modulus / f.width
        note:
          ru: >-
            Для ленты коэффициент постели близок к E/b или ниже. Десятикратный запас — наш, на тонкий сжимаемый слой и
            кратковременную нагрузку.
          en: >-
            Under a strip it is near E/b or lower. The factor of ten is ours, for a thin compressible layer and a brief
            load.

      - id: initial_moment
        title: {ru: Лента под колоннами изгибается и без провала, en: A strip under columns bends even with no sinkhole}
        for: f in foundations
        when: f.beam.service_column_load > 0
        contests: [f.beam.initial_midspan_moment]
        require: >-
          f.beam.initial_midspan_moment >= f.beam.service_column_load * min(f.beam.column_spacing / 12,
          pniiis.winkler_length(f.beam.stiffness, f.beam.subgrade_modulus, f.width) / 4) / 3
        note:
          ru: Момент под колонной равен N·l/12 в жёсткой ленте и N·c/4 в гибкой. Мы требуем треть меньшего.
          en: >-
            The moment under a column is N·l/12 in a stiff strip and N·c/4 in a flexible one. We ask for a third of the
            lesser.

      - id: stay
        title:
          ru: Пролёт и провис ванты отвечают расчётному провалу
          en: The span and sag of a stay suit the design sinkhole
        for: f in foundations
        when: given(f.stay)
        contests: [f.stay.span, f.stay.sag]
        require: f.stay.span >= 0.9 * karst_design.sinkhole_diameter and f.stay.sag <= f.stay.span / 4
        note:
          ru: >-
            Опоры ванты стоят за пределами провала. Допуск 10 % и предел провиса в четверть пролёта — наши. Короткий
            пролёт или глубокий провис занижают натяжение.
          en: >-
            A stay is held outside the sinkhole. The allowance of 10 % and the limit on the sag of a quarter of the span
            are ours. A short span or a deep sag understates the tension.
