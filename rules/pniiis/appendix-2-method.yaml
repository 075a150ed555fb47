# Appendix 2: the printed method for a strip over a sinkhole. The strip is held level at a distance `a` beyond each rim,
# and the soil's reaction grows from there to the rim as a parabola. The scan's formulas are restored from its example.
formulas:
  strip_reaction_length:
    source: приложение 2, (1)
    title: {ru: Длина участка отпора грунта, en: Length over which the soil pushes back}
    symbol: a
    parameters:
      EI: {symbol: EI, unit: kN*m2, above: 0, title: {ru: изгибная жёсткость, en: bending stiffness}}
      k0: {unit: kN/m3, above: 0, title: {ru: коэффициент постели, en: modulus of subgrade reaction}}
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
      q: {unit: kN/m, min: 0, title: {ru: погонная нагрузка, en: load per metre}}
      N:
        symbol: N_k
        unit: kN
        min: 0
        title: {ru: сила от колонны в середине провала, en: column load at the middle of the sinkhole}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
    value: cbrt(72 * EI * (q * l + N) / (k0 * b * l * (2 * q * l + 3 * N)))
    unit: m

  strip_bent_length:
    source: приложение 2, (2)
    title: {ru: Длина изогнутого участка, en: Bent length of the strip}
    symbol: L
    parameters:
      a: {unit: m, above: 0, title: {ru: длина участка отпора, en: reaction length}}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
    value: l + 2 * a
    unit: m

  strip_end_moment:
    source: приложение 2, (3)–(6)
    title: {ru: Момент на конце изогнутого участка, en: Moment at the end of the bent length}
    symbol: M_A
    parameters:
      M0:
        symbol: M^0
        unit: kN*m
        min: 0
        title:
          ru: 'момент в этом сечении без провала, по модулю'
          en: size of the moment at this section with no sinkhole
      a: {unit: m, above: 0, title: {ru: длина участка отпора, en: reaction length}}
      q: {unit: kN/m, min: 0, title: {ru: погонная нагрузка, en: load per metre}}
      N:
        symbol: N_k
        unit: kN
        min: 0
        title: {ru: сила от колонны в середине провала, en: column load at the middle of the sinkhole}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
    let:
      eps:
        title: {ru: отношение длины участка отпора к ширине провала, en: reaction length over the width of the sinkhole}
        symbol: ε
        value: a / l
      psi_q:
        title: {ru: коэффициент момента от погонной нагрузки, en: factor of the moment from the line load}
        symbol: ψ_Aq
        value: (10 + 15 * eps + 6 * eps^2) / (10 * (1 + 2 * eps))
      psi_N:
        title: {ru: коэффициент момента от силы колонны, en: factor of the moment from the column load}
        symbol: ψ_AN
        value: (5 + 5 * eps + 2 * eps^2) / (40 * (1 + 2 * eps))
    value: M0 + psi_q * q * l^2 / 12 + psi_N * N * l
    unit: kN*m

  strip_added_moment:
    source: приложение 2, (7), (8)
    title:
      ru: Момент от провала в любом сечении, положительный при растянутом низе
      en: Moment that the sinkhole adds at any section, sagging positive
    symbol: M_x
    parameters:
      a: {unit: m, above: 0, title: {ru: длина участка отпора, en: reaction length}}
      q: {unit: kN/m, min: 0, title: {ru: погонная нагрузка, en: load per metre}}
      N:
        symbol: N_k
        unit: kN
        min: 0
        title: {ru: сила от колонны в середине провала, en: column load at the middle of the sinkhole}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
      x:
        unit: m
        min: 0
        title: {ru: расстояние от конца изогнутого участка, en: distance from the end of the bent length}
    let:
      V:
        title: {ru: поперечная сила у края провала, en: shear force at the rim of the sinkhole}
        value: (q * l + N) / 2
      reaction:
        title:
          ru: момент от отпора грунта, нарастающий до края провала
          en: moment of the soil reaction, which grows up to the rim
        symbol: {ru: M_отп, en: M_r}
        value: V * min(x, a)^4 / (4 * a^3)
      past_rim:
        title:
          ru: расстояние от края провала до сечения над ним
          en: distance from the rim to a section over the sinkhole
        symbol: u
        value: max(x - a, 0 m)
    valid:
      - holds: x <= a + l / 2
        otherwise: {ru: Сечение лежит за серединой пролёта., en: The section lies beyond mid-span.}
    value: reaction + V * past_rim - q * past_rim^2 / 2 - strip_end_moment(0, a, q, N, l)
    unit: kN*m
    note:
      ru: >-
        Формулы (7) и (8) нечитаемы и выведены из равновесия при параболическом отпоре, из которого следуют (4), (5),
        (10) и (11).
      en: >-
        Formulas (7) and (8) are illegible. They are derived by statics from the parabolic reaction that gives (4), (5),
        (10) and (11).

  strip_midspan_moment:
    source: приложение 2, (9)–(11)
    title: {ru: Момент в середине пролёта, en: Moment at mid-span}
    symbol: M_C
    parameters:
      M0:
        symbol: M^0
        unit: kN*m
        min: 0
        title:
          ru: 'момент в этом сечении без провала, по модулю'
          en: size of the moment at this section with no sinkhole
      a: {unit: m, above: 0, title: {ru: длина участка отпора, en: reaction length}}
      q: {unit: kN/m, min: 0, title: {ru: погонная нагрузка, en: load per metre}}
      N:
        symbol: N_k
        unit: kN
        min: 0
        title: {ru: сила от колонны в середине провала, en: column load at the middle of the sinkhole}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
    let:
      eps:
        title: {ru: отношение длины участка отпора к ширине провала, en: reaction length over the width of the sinkhole}
        symbol: ε
        value: a / l
      psi_q:
        title: {ru: коэффициент момента от погонной нагрузки, en: factor of the moment from the line load}
        symbol: ψ_Cq
        value: (5 + 30 * eps + 24 * eps^2) / (10 * (1 + 2 * eps))
      psi_N:
        title: {ru: коэффициент момента от силы колонны, en: factor of the moment from the column load}
        symbol: ψ_CN
        value: (5 + 20 * eps + 8 * eps^2) / (40 * (1 + 2 * eps))
    value: M0 + psi_q * q * l^2 / 12 + psi_N * N * l
    unit: kN*m
    note:
      ru: Последнее значение в примере, 1092 тс·м, получено с множителями прошлого шага; верно 1124 тс·м.
      en: The example's last value, 1092 tf·m, keeps the factors of the step before; 1124 tf·m is right.

  strip_supported_deflection:
    source: приложение 2, (12)
    title: {ru: Прогиб на участке отпора, en: Deflection within the reaction length}
    symbol: y_x
    parameters:
      EI: {symbol: EI, unit: kN*m2, above: 0, title: {ru: изгибная жёсткость, en: bending stiffness}}
      a: {unit: m, above: 0, title: {ru: длина участка отпора, en: reaction length}}
      q: {unit: kN/m, min: 0, title: {ru: погонная нагрузка, en: load per metre}}
      N:
        symbol: N_k
        unit: kN
        min: 0
        title: {ru: сила от колонны в середине провала, en: column load at the middle of the sinkhole}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
      x:
        unit: m
        min: 0
        title: {ru: расстояние от конца изогнутого участка, en: distance from the end of the bent length}
      MA:
        symbol: M_A
        unit: kN*m
        min: 0
        title: {ru: момент на конце изогнутого участка, en: moment at the end of the bent length}
    valid:
      - holds: x <= a
        otherwise: {ru: Сечение лежит над провалом., en: The section lies over the sinkhole.}
    value: x^2 / EI * (MA / 2 - (q * l + N) * x^3 / (240 * a^2))
    unit: mm
    note:
      ru: >-
        Прогиб от провала получается, если в MA не входит момент без провала, как в (13) и (15). Пример источника его
        включает и тем занижает разность осадок колонн.
      en: >-
        This is the deflection that the sinkhole adds when MA leaves out the moment with no sinkhole, as (13) and
        (15) do. The source's example puts it in, and so understates the tilt between columns.

  strip_rim_deflection:
    source: приложение 2, (13)
    title: {ru: Прогиб у края провала, en: Deflection at the rim of the sinkhole}
    symbol: y_B
    parameters:
      EI: {symbol: EI, unit: kN*m2, above: 0, title: {ru: изгибная жёсткость, en: bending stiffness}}
      a: {unit: m, above: 0, title: {ru: длина участка отпора, en: reaction length}}
      q: {unit: kN/m, min: 0, title: {ru: погонная нагрузка, en: load per metre}}
      N:
        symbol: N_k
        unit: kN
        min: 0
        title: {ru: сила от колонны в середине провала, en: column load at the middle of the sinkhole}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
    value: strip_supported_deflection(EI, a, q, N, l, a, strip_end_moment(0, a, q, N, l))
    unit: mm
    note:
      ru: 'Формула (13) — это (12) при x = a. В примере потерян множитель l: напечатано 0,684 см вместо 1,24 см.'
      en: Formula (13) is (12) at x = a. The example drops a factor l, and prints 0.684 cm for 1.24 cm.

  strip_span_deflection:
    source: приложение 2, (14)
    title: {ru: Прогиб в любом сечении над провалом, en: Deflection at any section over the sinkhole}
    symbol: y_x
    parameters:
      EI: {symbol: EI, unit: kN*m2, above: 0, title: {ru: изгибная жёсткость, en: bending stiffness}}
      a: {unit: m, above: 0, title: {ru: длина участка отпора, en: reaction length}}
      q: {unit: kN/m, min: 0, title: {ru: погонная нагрузка, en: load per metre}}
      N:
        symbol: N_k
        unit: kN
        min: 0
        title: {ru: сила от колонны в середине провала, en: column load at the middle of the sinkhole}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
      x:
        unit: m
        min: 0
        title: {ru: расстояние от конца изогнутого участка, en: distance from the end of the bent length}
    let:
      V:
        title: {ru: поперечная сила у края провала, en: shear force at the rim of the sinkhole}
        value: (q * l + N) / 2
      u:
        title:
          ru: расстояние от края провала до сечения над ним
          en: distance from the rim to a section over the sinkhole
        value: x - a
      reaction:
        title:
          ru: прогиб от отпора грунта, умноженный на изгибную жёсткость
          en: deflection from the soil reaction times the bending stiffness
        symbol: {ru: Y_отп, en: Y_r}
        value: V * (a^3 / 120 + a^2 * u / 20 + a * u^2 / 8 + u^3 / 6)
    valid:
      - holds: a <= x <= a + l / 2
        otherwise:
          ru: Сечение лежит не между краем и серединой провала.
          en: The section is not between the rim and mid-span.
    value: (strip_end_moment(0, a, q, N, l) * x^2 / 2 - reaction + q * u^4 / 24) / EI
    unit: mm
    note:
      ru: >-
        Формула (14) нечитаема и получена интегрированием моментов. В середине пролёта она не совпадает с (15): в
        примере 3,44 см против 3,36 см. Проверки её не используют.
      en: >-
        Formula (14) is illegible, and is found by integrating the moments. At mid-span it differs from (15): 3.44 cm
        against 3.36 cm in the example. No check uses it.

  strip_midspan_deflection:
    source: приложение 2, (15)–(17)
    title: {ru: Прогиб в середине пролёта, en: Deflection at mid-span}
    symbol: y_C
    parameters:
      EI: {symbol: EI, unit: kN*m2, above: 0, title: {ru: изгибная жёсткость, en: bending stiffness}}
      a: {unit: m, above: 0, title: {ru: длина участка отпора, en: reaction length}}
      q: {unit: kN/m, min: 0, title: {ru: погонная нагрузка, en: load per metre}}
      N:
        symbol: N_k
        unit: kN
        min: 0
        title: {ru: сила от колонны в середине провала, en: column load at the middle of the sinkhole}
      l: {unit: m, above: 0, title: {ru: ширина провала, en: width of the sinkhole}}
    let:
      eps:
        title: {ru: отношение длины участка отпора к ширине провала, en: reaction length over the width of the sinkhole}
        symbol: ε
        value: a / l
    value: (1 + 6 * eps + 16 * eps^2) * q * l^4 / (384 * EI) + (1 + 3 * eps + 12 * eps^2) * N * l^3 / (192 * EI)
    unit: mm
