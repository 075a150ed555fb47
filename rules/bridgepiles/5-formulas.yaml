# The numbered formulas of chapter 5. None reads the project.
tables:
  working_share:
    source: разд. 4.2
    title: {ru: Доля длины сваи с сохранившимся трением, en: Share of the pile's length that keeps its friction}
    symbol: η
    arguments:
      case: &case
        symbol: {ru: №_сл, en: №_c}
        type: integer
        min: 1
        max: 2
        title: {ru: 'расчётный случай: 1 — свод ниже концов свай, 2 — выше', en: 'the case: 1 for an arch below the tips, 2 above them'}
    result: {}
    rows:
      - [1, 0.8]
      - [2, 0.6]

formulas:
  shaft_friction:
    source: (5.1), (5.2), (5.16)
    title: {ru: Сила трения по боковой поверхности сваи, en: Friction on a pile's shaft}
    symbol: F_f
    parameters:
      gamma_c: {above: 0, max: 1, title: {ru: коэффициент условий работы сваи, en: working factor of the pile}}
      u: &u {unit: m, above: 0, title: {ru: периметр сваи, en: perimeter of the pile}}
      gamma_Rf:
        symbol: 'γ_R,f'
        above: 0
        list: true
        title: {ru: коэффициенты условий работы слоёв, en: working factor of each layer}
      f:
        unit: kPa
        min: 0
        list: true
        title: {ru: сопротивления слоёв на боковой поверхности, en: side friction of each layer}
      h: &h {unit: m, above: 0, list: true, title: {ru: толщины слоёв, en: thickness of each layer}}
    value: gamma_c * u * sum(g * fi * hi for g, fi, hi in zip(gamma_Rf, f, h))
    unit: kN
    note:
      ru: >-
        По верхним 0,8 или 0,6 длины сваи это её несущая способность над полостью (пята не работает), а по всей длине —
        нагрузка от сваи в провале. Формулы (5.1) и (5.2) восстановлены по описанию.
      en: >-
        Over the upper 0.8 or 0.6 of the pile this is its capacity over the cavity (the tip carries nothing); over its
        whole length, the drag of a pile in a sinkhole. Formulas (5.1) and (5.2) are rebuilt from the prose.

  confinement_factor:
    source: (5.5), (5.6)
    title: {ru: Коэффициент обжатия центральной сваи, en: Confinement factor of an inner pile}
    symbol: k_Fd
    parameters:
      H: {unit: m, above: 0, title: {ru: длина сваи в грунте, en: length of the pile in the ground}}
      u: *u
      A: {unit: m2, above: 0, title: {ru: площадь ячейки на одну сваю, en: plan area for one pile}}
      gamma: {unit: kN/m3, above: 0, title: {ru: удельный вес грунта, en: unit weight}}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, above: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      K0: {above: 0, title: {ru: коэффициент бокового давления, en: lateral pressure coefficient}}
      case: *case
    let:
      B:
        title: {ru: параметр бокового трения в ячейке, en: parameter of side friction in the cell}
        symbol: B_k
        value: u / A * K0 * tan(phi)
      D:
        title: {ru: параметр сцепления в ячейке, en: parameter of cohesion in the cell}
        symbol: D_k
        value: u / A * c
      x:
        title: {ru: показатель степени в формуле обжатия, en: exponent in the formula of confinement}
        value: working_share(case) / 2 * H * B
    value: 0.5 + (D + gamma) * (exp(x) * (x / 2 + 1) - 1.5 * x - 1) / (2 * gamma * x^2)
    note:
      ru: Формулы (5.5), (5.6), они же (4.27), (4.28), восстановлены по (4.25), (4.26) и уцелевшим обрывкам.
      en: >-
        Formulas (5.5) and (5.6), which repeat (4.27) and (4.28), are rebuilt from (4.25), (4.26) and the surviving
        fragments.

  allowed_pile_load:
    source: (5.7)
    title: {ru: Допускаемая нагрузка на сваю, en: Load allowed on a pile}
    symbol: {ru: N_доп, en: N_al}
    parameters:
      Fd: {symbol: F_d, unit: kN, min: 0, title: {ru: несущая способность сваи, en: capacity of the pile}}
    value: Fd / 1.4
    unit: kN

  extra_load_arch_below:
    source: (5.9)
    title:
      ru: Дополнительная нагрузка на сваю при своде ниже концов свай
      en: Added load on a pile with the arch below the tips
    symbol: P_1
    parameters:
      P: &P {unit: kN, above: 0, title: {ru: нагрузка на сваю до образования полости, en: load on the pile before the cavity forms}}
      b: &b {unit: m, above: 0, title: {ru: расстояние от низа свай до карстующихся пород, en: distance from the tips to the karstic rock}}
      B: &B {unit: m, above: 0, title: {ru: диаметр полости, en: diameter of the cavity}}
    value: P / (2.1 * exp(1.7 * b / B))
    unit: kN
    note:
      ru: >-
        Зависимости получены для твёрдых глин при b от 6 до 22 м, B от 3 до 10 м и b/B > 1. Пример самой диссертации
        выходит за эти пределы, поэтому расчёт ими не ограничен.
      en: >-
        The fits come from hard clay, b of 6 to 22 m, B of 3 to 10 m and b/B > 1. The thesis's own example lies outside
        that, so they are not refused there.

  extra_load_arch_above:
    source: (5.10)
    title:
      ru: Дополнительная нагрузка на сваю при своде выше концов свай
      en: Added load on a pile with the arch above the tips
    symbol: P_1
    parameters:
      P: *P
      A_cavity: &A_cavity
        symbol: {ru: A_п, en: A_s}
        unit: m2
        above: 0
        title: {ru: площадь полости, en: area of the cavity}
      A: &cap {symbol: {ru: A_р, en: A_c}, unit: m2, above: 0, title: {ru: площадь ростверка, en: area of the cap}}
    let:
      share:
        title: {ru: отношение дополнительной нагрузки к исходной, en: ratio of the extra load to the original one}
        symbol: η_P
        value: 0.1 * ln(A_cavity / A) + 0.5
    valid:
      - holds: share >= 0
        otherwise:
          ru: 'Полость так мала по сравнению с ростверком, что формула (5.10) даёт отрицательную нагрузку'
          en: The cavity is so small beside the cap that (5.10) gives a negative load
    value: P * share
    unit: kN
    note: &cap_area
      ru: >-
        В разд. 5.1 A названа площадью условного фундамента, но зависимость получена для площади ростверка (разд.
        4.1.2). Принята площадь ростверка, что идёт в запас.
      en: >-
        Section 5.1 calls A the block foundation's area, but the fit was made with the cap's (4.1.2). The cap's is used,
        which is the safer.

  settlement_arch_below:
    source: (5.11), (5.12)
    title: {ru: Осадка при своде ниже концов свай, en: Settlement with the arch below the tips}
    symbol: S_1
    parameters:
      S: &S {unit: mm, min: 0, title: {ru: осадка до образования полости, en: settlement before the cavity forms}}
      b: *b
      B: *B
      A: &block {unit: m2, above: 0, title: {ru: площадь условного фундамента, en: area of the block foundation}}
    value: S * ((0.6 if A <= 150 m2 else 0.4) * B / b + 1)
    unit: mm
    note:
      ru: 'При площади ровно 150 м² принят больший коэффициент 0,6.'
      en: 'Exactly 150 m2 takes the larger factor, 0.6.'

  settlement_arch_above:
    source: (5.13)
    title: {ru: Осадка при своде выше концов свай, en: Settlement with the arch above the tips}
    symbol: S_1
    parameters: {S: *S, A_cavity: *A_cavity, A: *cap}
    value: S * (1.7 * A_cavity / A + 1.2)
    unit: mm
    note: *cap_area

  stiffness_arch_below:
    source: (5.14)
    title:
      ru: Сниженная жёсткость сваи при своде ниже концов свай
      en: Reduced stiffness of a pile with the arch below the tips
    symbol: k_s
    parameters: {P: *P, S: *S, b: *b, B: *B, A: *block}
    value: (P + extra_load_arch_below(P, b, B)) / settlement_arch_below(S, b, B, A)
    unit: kN/m
    note:
      ru: В (5.14) напечатан только коэффициент 0,6. При площади более 150 м² принят 0,4, как в (4.9).
      en: (5.14) prints only the factor 0.6. Above 150 m2 it is 0.4, as in (4.9).

  stiffness_arch_above:
    source: (5.15)
    title:
      ru: Сниженная жёсткость сваи при своде выше концов свай
      en: Reduced stiffness of a pile with the arch above the tips
    symbol: k_s
    parameters: {P: *P, S: *S, A_cavity: *A_cavity, A: *cap}
    value: (P + extra_load_arch_above(P, A_cavity, A)) / settlement_arch_above(S, A_cavity, A)
    unit: kN/m

  extra_load_from_shear:
    source: (5.18)
    title: {ru: Дополнительная нагрузка на сваю по численной модели, en: Added load on a pile by a numerical model}
    symbol: P_1
    parameters:
      u: *u
      before:
        symbol: τ_0
        unit: kPa
        min: 0
        list: true
        title: {ru: касательные напряжения до образования полости, en: shear before the cavity forms}
      after:
        symbol: τ_1
        unit: kPa
        list: true
        title: {ru: касательные напряжения после образования полости, en: shear stresses after the cavity forms}
      h: *h
    value: u * sum(max(t0 - t1, 0 kPa) * hi for t0, t1, hi in zip(before, after, h))
    unit: kN
    note:
      ru: Положительным считается напряжение, удерживающее сваю. Участки, где оно выросло, не учитываются.
      en: Shear that holds the pile up is positive. Parts where it grows are left out.

  surrounded:
    title: {ru: Свая окружена соседними со всех сторон, en: The pile has neighbours on every side}
    parameters:
      dx: {symbol: Δx, unit: m, list: true, title: {ru: смещения соседних свай по x, en: x offsets of the neighbours}}
      dy: {symbol: Δy, unit: m, list: true, title: {ru: смещения соседних свай по y, en: y offsets of the neighbours}}
    value: >-
      all(any(x * cos(a) + y * sin(a) > sqrt(x^2 + y^2) / 2 for x, y in zip(dx, dy))
      for a in [n * 45 deg for n in range(0, 8)])
    note:
      ru: >-
        Центральной считается свая, у которой по каждому из восьми румбов, в пределах 60°, есть соседняя не дальше
        полутора шагов.
      en: >-
        A pile is inner if, within 60° of each of eight compass points, it has a neighbour no more than one and a half
        spacings away.
