topics:
  strip:
    title: {ru: Расчёт ленточного фундамента над карстовым провалом, en: A strip foundation over a sinkhole}
    purpose:
      ru: >-
        Определяются моменты и прогиб ленты, когда провал образуется под колонной вдали от её концов. Другие положения
        провала, давление у его края и армирование в этот расчёт не входят.
      en: >-
        The moments and the deflection are found for a sinkhole under a column far from the strip's ends. Other
        positions, the pressure at the rim and the reinforcement are no part of this calculation.
    for: f in foundations
    applies:
      - holds: f.type == 'strip'
        otherwise: {ru: Фундамент не ленточный, en: This is not a strip foundation}
      - holds: karst_design.sinkhole_diameter > 0 m
        otherwise: {ru: Расчётный диаметр провала равен нулю, en: The design sinkhole has no diameter}
    calculations:
      reaction:
        title: {ru: Длина участка отпора грунта, en: Length over which the soil reacts}
        symbol: a
        reference: приложение 2
        about:
          ru: >-
            Лента рассматривается как балка на упругом основании, защемлённая в грунте по обе стороны провала. Рядом с
            приближёнными значениями приведено точное решение для такой балки; в источнике его нет.
          en: >-
            The strip is a beam on an elastic bed, fixed in the soil on both sides of the sinkhole. Beside the
            approximate values stands the exact solution for such a beam, which is not in the source.
        limits:
          ru: Лента монолитная, неразрезная и достаточно длинная; пролёт не больше двух шагов колонн.
          en: The strip is cast in place, continuous and long enough; the span is at most two column spacings.
        columns:
          - title: {ru: Пролёт над провалом, en: Span over the sinkhole}
            symbol: l
            value: span(f)
            drawn: sinkhole
          - title: {ru: Длина изогнутого участка, en: Bent length}
            symbol: L
            value: strip_bent_length(design_reaction_length(f), span(f))
        value: design_reaction_length(f)
      end_moment:
        title: {ru: Момент на конце изогнутого участка, en: Moment at the end of the bent length}
        symbol: M_A
        reference: приложение 2
        columns:
          - {title: &exact {ru: По точному решению, en: By the exact solution}, value: exact_end_moment(f)}
        value: end_moment(f)
      midspan_moment:
        title: {ru: Момент в середине пролёта, en: Moment at midspan}
        symbol: M_C
        reference: приложение 2
        columns:
          - {title: *exact, value: exact_midspan_moment(f)}
        value: midspan_moment(f)
      deflection:
        title: {ru: Прогиб в середине пролёта, en: Deflection at midspan}
        symbol: y_C
        reference: приложение 2
        columns:
          - {title: *exact, value: exact_deflection(f)}
        value: deflection(f)
      tilt:
        title: {ru: Относительная разность осадок смежных колонн, en: Differential settlement of adjacent columns}
        symbol: i
        reference: приложение 2
        when: f.column_load > 0
        columns:
          - {title: *exact, value: exact_tilt(f)}
        value: tilt(f)
    checks:
      - {check: П2/load, when: known(design_reaction_length(f))}
      - {check: П2/end_moment, when: given(f.beam.hogging_capacity)}
      - {check: П2/midspan_moment, when: given(f.beam.sagging_capacity)}
      - {check: П2/midspan_moment_exact, when: given(f.beam.sagging_capacity)}
      - {check: П2/deflection, when: given(f.beam.deflection_limit)}
      - {check: П2/deflection_exact, when: given(f.beam.deflection_limit)}
      - {check: П2/tilt, when: given(f.beam.tilt_limit)}
      - {check: П2/tilt_exact, when: given(f.beam.tilt_limit)}
    optional:
      - foundations[].beam.hogging_capacity
      - foundations[].beam.sagging_capacity
      - foundations[].beam.deflection_limit
      - foundations[].beam.tilt_limit
