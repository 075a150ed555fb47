# Not in the source: the exact solution of the scheme that appendix 2 approximates. A span over the gap, with the load q
# and one column at its middle, joins two semi-infinite beams on a Winkler bed. The examples come from solving the beam's
# differential equation for its four constants, and agree with finite differences to four digits.
formulas:
  winkler_length:
    title:
      ru: Характеристическая длина балки на упругом основании
      en: Characteristic length of a beam on an elastic bed
    symbol: c
    parameters:
      EI: {symbol: EI, unit: kN*m2, above: 0, title: {ru: изгибная жёсткость, en: bending stiffness}}
      k0: {unit: kN/m3, above: 0, title: {ru: коэффициент постели, en: modulus of subgrade reaction}}
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
    value: sqrt(sqrt(4 * EI / (k0 * b)))
    unit: m

  winkler_rim_moment:
    title:
      ru: 'Точный момент у края провала, положительный при растянутом низе'
      en: 'Exact moment at the rim, sagging positive'
    symbol: M_B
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
    let:
      c:
        title: {ru: характеристическая длина балки, en: characteristic length of the beam}
        value: winkler_length(EI, k0, b)
      V:
        title: {ru: поперечная сила у края провала, en: shear force at the rim of the sinkhole}
        value: (q * l + N) / 2
    value: (V * c^2 / 2 - q * l^3 / 24 - N * l^2 / 16) / (l / 2 + c)
    unit: kN*m
    note:
      ru: Найден из равенства углов поворота пролёта и балки на основании.
      en: Found by equating the slopes of the span and of the beam on the bed.

  winkler_midspan_moment:
    title: {ru: Точный момент от провала в середине пролёта, en: Exact moment that the sinkhole adds at mid-span}
    symbol: {ru: 'ΔM_C,т', en: 'ΔM_C,ex'}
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
    value: winkler_rim_moment(EI, k0, b, q, N, l) + q * l^2 / 8 + N * l / 4
    unit: kN*m

  winkler_hogging_moment:
    title:
      ru: Точный наибольший момент от провала при растянутом верхе
      en: Exact greatest hogging moment that the sinkhole adds
    symbol: {ru: 'ΔM_A,т', en: 'ΔM_A,ex'}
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
    let:
      c:
        title: {ru: характеристическая длина балки, en: characteristic length of the beam}
        value: winkler_length(EI, k0, b)
      V:
        title: {ru: поперечная сила у края провала, en: shear force at the rim of the sinkhole}
        value: (q * l + N) / 2
      M:
        title: {ru: точный момент у края провала, en: exact moment at the rim of the sinkhole}
        symbol: M_B
        value: winkler_rim_moment(EI, k0, b, q, N, l)
      t:   # where the shear is zero
        title:
          ru: приведённое расстояние от края провала до сечения с наибольшим моментом
          en: reduced distance from the rim to the section of greatest moment
        symbol: θ
        value: atan(V / (V - 2 * M / c))
    value: exp(-t / 1 rad) * (V * c * sin(t) - M * (cos(t) + sin(t)))
    unit: kN*m

  winkler_bed_deflection:
    title: {ru: Точный прогиб от провала за его краем, en: Exact deflection that the sinkhole adds beyond its rim}
    symbol: {ru: 'y_s,т', en: 'y_s,ex'}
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
      s: {unit: m, min: 0, title: {ru: расстояние от края провала наружу, en: distance outwards from the rim}}
    let:
      c:
        title: {ru: характеристическая длина балки, en: characteristic length of the beam}
        value: winkler_length(EI, k0, b)
      V:
        title: {ru: поперечная сила у края провала, en: shear force at the rim of the sinkhole}
        value: (q * l + N) / 2
      M:
        title: {ru: точный момент у края провала, en: exact moment at the rim of the sinkhole}
        symbol: M_B
        value: winkler_rim_moment(EI, k0, b, q, N, l)
      t:
        title: {ru: приведённое расстояние от края провала, en: reduced distance from the rim}
        symbol: θ
        value: s / c * 1 rad
    value: 2 * exp(-s / c) / (k0 * b * c) * (V * cos(t) - M / c * (cos(t) - sin(t)))
    unit: mm

  winkler_midspan_deflection:
    title: {ru: Точный прогиб от провала в середине пролёта, en: Exact deflection that the sinkhole adds at mid-span}
    symbol: {ru: 'y_C,т', en: 'y_C,ex'}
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
    let:
      M:
        title: {ru: точный момент у края провала, en: exact moment at the rim of the sinkhole}
        symbol: M_B
        value: winkler_rim_moment(EI, k0, b, q, N, l)
      rim:
        title: {ru: точный прогиб у края провала, en: exact deflection at the rim}
        symbol: {ru: 'y_B,т', en: 'y_B,ex'}
        value: winkler_bed_deflection(EI, k0, b, q, N, l, 0 m)
    value: rim + (5 * q * l^4 / 384 + N * l^3 / 48 + M * l^2 / 8) / EI
    unit: mm
