# Appendix И: settlement of a piled raft from the stiffness of its piles and of its slab.
tables:
  raft_area_factor:
    source: приложение И, п. 2
    title: {ru: Коэффициент площади плиты, en: Area factor of a raft}
    symbol: m_0
    arguments:
      L_B:
        symbol: L/B
        interpolate: true
        title: {ru: отношение длины плиты к ширине, en: length of the raft over its width}
    result: {}
    rows:
      - [1, 0.88]
      - [2, 0.86]
      - [3, 0.83]
      - [5, 0.77]
      - [10, 0.67]
    note:
      ru: Между табличными значениями принята линейная интерполяция.
      en: Values between those given are interpolated linearly.

formulas:
  piles_stiffness:
    source: приложение И, (1)
    title: {ru: Жёсткость всех свай, en: Stiffness of all the piles}
    symbol: K_p
    parameters:
      n: &n {type: integer, above: 0, title: {ru: число свай, en: number of piles}}
      d: &d {unit: m, above: 0, title: {ru: диаметр или сторона сваи, en: diameter or side of a pile}}
      Is: &Is {symbol: I_s, above: 0, title: {ru: коэффициент осадки сваи, en: settlement factor of a pile}}
      Rs: &Rs {symbol: R_s, above: 0, title: {ru: коэффициент увеличения осадки, en: settlement ratio of the group}}
      E_tip: &E_tip
        symbol: E_SL
        unit: MPa
        above: 0
        title: {ru: модуль деформации у нижних концов свай, en: modulus at the tips}
    value: E_tip * d / Is * n / Rs
    unit: kN/m

  raft_stiffness:
    source: приложение И, (2)
    title: {ru: Жёсткость плиты, en: Stiffness of the raft}
    symbol: K_c
    parameters:
      E: &E
        symbol: E_s
        unit: MPa
        above: 0
        title: {ru: средний модуль деформации до глубины B под плитой, en: mean modulus to a depth B under the raft}
      nu: &nu {min: 0, max: 0.5, title: {ru: коэффициент Пуассона, en: Poisson's ratio}}
      B: &B {unit: m, above: 0, title: {ru: ширина плиты, en: width of the raft}}
      L: &L {unit: m, above: 0, title: {ru: длина плиты, en: length of the raft}}
    value: E * sqrt(B * L) / ((1 - nu^2) * raft_area_factor(L / B))
    unit: kN/m

  piled_raft_stiffness:
    source: приложение И, (3)
    title: {ru: Общая жёсткость свайно-плитного фундамента, en: Whole stiffness of a piled raft}
    symbol: K_f
    parameters:
      Kp: &Kp {symbol: K_p, unit: kN/m, above: 0, title: {ru: жёсткость всех свай, en: stiffness of all the piles}}
      Kc: &Kc {symbol: K_c, unit: kN/m, above: 0, title: {ru: жёсткость плиты, en: stiffness of the raft}}
    value: Kp + Kc
    unit: kN/m
    note:
      ru: Как и в нормах, жёсткости складываются без учёта взаимодействия плиты и свай, что занижает осадку.
      en: As printed, the two are added with no allowance for their interaction, which understates the settlement.

  piled_raft_settlement:
    source: приложение И, (1)–(4)
    title: {ru: Осадка свайно-плитного фундамента, en: Settlement of a piled raft}
    symbol: s_f
    parameters:
      P: &P {symbol: ΣP, unit: kN, min: 0, title: {ru: вся нагрузка на фундамент, en: whole load on the foundation}}
      n: *n
      d: *d
      Is: *Is
      Rs: *Rs
      E_tip: *E_tip
      E: *E
      nu: {title: {ru: коэффициент Пуассона, en: Poisson's ratio}}
      B: *B
      L: *L
    value: piled_raft_settlement_from_stiffness(P, piles_stiffness(n, d, Is, Rs, E_tip), raft_stiffness(E, nu, B, L))
    unit: mm

  piled_raft_settlement_from_stiffness:
    source: приложение И, (4)
    title: {ru: Осадка по жёсткости свай и плиты, en: Settlement from the stiffness of piles and raft}
    symbol: s_f
    parameters: {P: *P, Kp: *Kp, Kc: *Kc}
    value: P / piled_raft_stiffness(Kp, Kc)
    unit: mm

  load_on_piles:
    source: приложение И, (5)
    title: {ru: 'Нагрузка, воспринимаемая сваями', en: Load that the piles carry}
    symbol: P_p
    parameters: {P: *P, Kp: *Kp, Kc: *Kc}
    value: P * Kp / piled_raft_stiffness(Kp, Kc)
    unit: kN

  load_on_raft:
    source: приложение И, (6)
    title: {ru: 'Нагрузка, воспринимаемая плитой', en: Load that the raft carries}
    symbol: P_c
    parameters: {P: *P, Kp: *Kp, Kc: *Kc}
    value: P * Kc / piled_raft_stiffness(Kp, Kc)
    unit: kN

  trial_pile_count:
    source: приложение И, (7)
    title: {ru: Число свай в первом приближении, en: First estimate of the number of piles}
    symbol: n
    parameters:
      A: {unit: m2, above: 0, title: {ru: площадь плиты, en: area of the raft}}
      a: {unit: m, above: 0, title: {ru: шаг свай, en: spacing of the piles}}
    value: A / a^2

  trial_pile_settlement:
    source: приложение И, (8)
    title: {ru: Допустимая осадка одиночной сваи, en: Settlement allowed to a single pile}
    symbol: s_1
    parameters:
      s:
        symbol: {ru: s_ф, en: s_f}
        unit: mm
        above: 0
        title: {ru: предельная осадка фундамента, en: limit settlement of the foundation}
      Rs: *Rs
    value: s / Rs
    unit: mm

  trial_pile_load:
    source: приложение И, (9)
    title: {ru: Нагрузка на сваю при заданной осадке, en: Load on a pile at a given settlement}
    symbol: P_1
    parameters:
      E_tip: *E_tip
      d: *d
      s1: {unit: mm, above: 0, title: {ru: осадка одиночной сваи, en: settlement of a single pile}}
      Is: *Is
    value: E_tip * d * s1 / Is
    unit: kN

  trial_applied_pile_load:
    source: приложение И, (10)
    title: {ru: Внешняя нагрузка на сваю в первом приближении, en: First estimate of the applied load on a pile}
    symbol: {ru: P_1^наг, en: P_1^ext}
    parameters: {P: *P, n: *n, Rs: *Rs}
    readings:
      printed: {title: {ru: как напечатано, en: as printed}, value: 0.85 * P / (n * Rs)}
      statics: {title: {ru: без делителя Rs, en: without the divisor Rs}, value: 0.85 * P / n}
    unit: kN
    note:
      ru: >-
        Смысл второго делителя неясен: с ним сваи не несут 85 % нагрузки. Формула лишь направляет подбор,
        и ни одна проверка на ней не основана.
      en: >-
        The second divisor is of doubtful meaning: with it the piles do not carry 85 % of the load. The formula
        only steers the iteration, and no check rests on it.

  piled_raft_by_stiffness:
    title: {ru: Свайно-плитный фундамент рассчитан по приложению И, en: The piled raft is designed by appendix И}
    parameters:
      f: {item: foundations}
    value: f.type == 'piled_raft' and f.piled_raft_method == 'stiffness'

  foundation_piles_stiffness:
    source: приложение И, (1)
    title: {ru: Жёсткость свай этого фундамента, en: Stiffness of this foundation's piles}
    symbol: K_p
    parameters:
      f: {item: foundations}
    let:
      E:
        title: {ru: модуль деформации грунта под концами свай, en: modulus of the soil under the pile tips}
        symbol: E_SL
        value: pile_tip_modulus(f)
      Is:
        title: {ru: коэффициент осадки сваи, en: settlement factor of the pile}
        symbol: I_s
        value: pile_settlement_factor(f.piles.length / f.piles.diameter, f.piles.modulus / E)
    valid:
      - holds: f.piles.bearing == 'friction'
        otherwise:
          ru: Жёсткость сваи по формуле (8.9) определяется только для висячих свай
          en: Formula (8.9) gives the stiffness of friction piles only
    value: piles_stiffness(f.piles.count, f.piles.diameter, Is, foundation_group_factor(f), E)
    unit: kN/m

  foundation_raft_stiffness:
    source: приложение И, (2)
    title: {ru: Жёсткость плиты этого фундамента, en: Stiffness of this foundation's raft}
    symbol: K_c
    parameters:
      f: {item: foundations}
      E: *E
    valid:
      - holds: f.shape == 'rectangular'
        otherwise:
          ru: Коэффициент площади дан только для прямоугольной плиты
          en: The area factor is given only for a rectangular raft
    value: raft_stiffness(E, f.soil.poisson_ratio, f.width, f.length)
    unit: kN/m
    note:
      ru: Коэффициент Пуассона принят по грунту под подошвой плиты.
      en: Poisson's ratio is that of the soil just under the raft.

  piled_raft_pile_load:
    source: приложение И, (5)
    title: {ru: Средняя нагрузка на сваю свайно-плитного фундамента, en: Mean load on a pile of the piled raft}
    symbol: {ru: P_ср, en: P_av}
    parameters:
      f: {item: foundations}
    let:
      E:
        title:
          ru: средний модуль деформации под плитой по худшей скважине
          en: mean modulus under the raft at the worst borehole
        symbol: E_s
        value: min(mean_moduli(f.depth, f.depth + f.width))
    value: load_on_piles(f.load, foundation_piles_stiffness(f), foundation_raft_stiffness(f, E)) / f.piles.count
    unit: kN

clauses:
  - clause: И
    title: {ru: Осадка свайно-плитного фундамента, en: Settlement of a piled raft}
    checks:
      - id: settlement
        title:
          ru: Осадка по суммарной жёсткости свай и плиты не больше предельной
          en: The settlement from the summed stiffness of piles and raft is within the limit
        for: f in foundations
        let:
          E:
            title:
              ru: средний модуль деформации под плитой по худшей скважине
              en: mean modulus under the raft at the worst borehole
            symbol: E_s
            value: min(mean_moduli(f.depth, f.depth + f.width))
        when: piled_raft_by_stiffness(f)
        require: >-
          piled_raft_settlement_from_stiffness(f.load, foundation_piles_stiffness(f), foundation_raft_stiffness(f, E))
          <= f.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        show:
          declared:
            title: {ru: Осадка по проекту, en: The designer's settlement}
            symbol: {ru: s_пр, en: s_d}
            when: given(f.settlement)
            value: f.settlement
        note:
          ru: >-
            Приложение рекомендуемое и обязательно лишь для проекта, рассчитанного по нему. Сопоставление с условным
            фундаментом проверено в п. 8.31.
          en: >-
            The appendix is recommended, and binds only a design that uses it. The comparison with an equivalent block
            is checked under 8.31.

      - id: declared
        title:
          ru: 'Осадка в проекте не меньше, чем по приложению И'
          en: The designer's settlement is no less than appendix И gives
        level: should
        for: f in foundations
        let:
          E:
            title:
              ru: средний модуль деформации под плитой по худшей скважине
              en: mean modulus under the raft at the worst borehole
            symbol: E_s
            value: min(moduli_by_thickness(f.depth, f.depth + f.width))
        when: given(f.settlement) and piled_raft_by_stiffness(f)
        require: >-
          f.settlement >= piled_raft_settlement_from_stiffness(f.load, foundation_piles_stiffness(f),
          foundation_raft_stiffness(f, E))
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference

      - id: distribution
        title:
          ru: >-
            Жёсткая плита рассчитана на повышенную нагрузку крайних и угловых свай, причём в категории 3 — по
            совместному расчёту
          en: A rigid raft is designed for greater loads on its edge and corner piles, found in category 3 by analysis
        basis: declared
        for: f in foundations
        when: piled_raft_by_stiffness(f) and f.rigid_cap
        require: >-
          f.piles.load_distribution == 'analysis' or f.piles.load_distribution == 'factors' and
          structure.geotechnical_category <= 2
        action:
          ru: >-
            повторить расчёт плиты с учётом неравномерного распределения нагрузки между сваями, а при категории 3 —
            совместно со сваями
          en: >-
            analyse the raft again with the load shared unevenly among the piles and, in category 3, together with them

      - id: edge_load
        title:
          ru: Нагрузка на сваи крайних рядов принята не меньше удвоенной средней
          en: Edge piles are taken to carry at least twice the mean load
        for: f in foundations
        when: piled_raft_by_stiffness(f) and f.piles.load_distribution == 'factors'
        require: f.piles.edge_load >= 2 * piled_raft_pile_load(f)
        action:
          ru: принять значение не ниже этого предела и повторить основанные на нём расчёты
          en: adopt a value no lower than this limit, and repeat the calculations that rest on it

      - id: corner_load
        title:
          ru: Нагрузка на угловые сваи принята не меньше утроенной средней
          en: Corner piles are taken to carry at least three times the mean load
        for: f in foundations
        when: piled_raft_by_stiffness(f) and f.piles.load_distribution == 'factors'
        require: f.piles.corner_load >= 3 * piled_raft_pile_load(f)
        action:
          ru: принять значение не ниже этого предела и повторить основанные на нём расчёты
          en: adopt a value no lower than this limit, and repeat the calculations that rest on it
