tables:
  method_factor:
    source: п. 7.1.11
    title: {ru: Коэффициент надёжности по грунту по способу определения несущей способности, en: Reliability factor by how the capacity was found}
    symbol: {ru: 'γ_c,g,сп', en: 'γ_c,g,m'}
    arguments:
      method: &method {like: 'foundations[].piles.capacity_method', title: {ru: способ, en: method}}
    result: {}
    rows:
      - [load_tests, 1.2]
      - [[cpt, cpt_sleeve], 1.25]
      - [calculation, 1.4]

  group_factor:
    source: п. 7.1.11
    title: {ru: Коэффициент надёжности по грунту по числу свай, en: Reliability factor by the number of piles}
    symbol: 'γ_c,g,n'
    arguments:
      n: {type: integer, title: {ru: число свай, en: number of piles}}
      method: *method
    result: {}
    columns: [[calculation, other_tests], [load_tests, cpt, cpt_sleeve]]
    rows:
      - [1 <= x <= 5, 1.75, 1.6]
      - [6 <= x <= 10, 1.65, 1.5]
      - [11 <= x <= 20, 1.55, 1.4]
      - [x >= 21, 1.4, 1.25]

formulas:
  allowed_pile_load:
    source: (7.2)
    title: {ru: Допускаемая нагрузка на сваю, en: Load allowed on a pile}
    symbol: {ru: N_доп, en: N_al}
    parameters:
      Fd: {symbol: F_d, unit: kN, min: 0, title: {ru: несущая способность сваи, en: capacity of the pile}}
      gamma_cg:
        symbol: 'γ_c,g'
        min: 1
        title: {ru: коэффициент надёжности по грунту, en: reliability factor of the ground}
    value: Fd / gamma_cg
    unit: kN

  moment_pile_load:
    source: (7.3)
    title: {ru: Наибольшая добавка к нагрузке на сваю от моментов, en: The most that the moments add to a pile's load}
    symbol: ΔN_M
    parameters:
      Mx: &Mx {symbol: M_x, unit: kN*m, title: {ru: момент относительно оси x, en: moment about the x axis}}
      My: &My {symbol: M_y, unit: kN*m, title: {ru: момент относительно оси y, en: moment about the y axis}}
      x: &x {unit: m, list: true, title: {ru: координаты x свай, en: x of each pile}}
      y: &y {unit: m, list: true, title: {ru: координаты y свай, en: y of each pile}}
    let:
      xs:
        title: {ru: координаты x свай от центра их тяжести, en: x coordinates of the piles from their centroid}
        symbol: x′
        value: '[xi - mean(x) for xi in x]'
      ys:
        title: {ru: координаты y свай от центра их тяжести, en: y coordinates of the piles from their centroid}
        symbol: y′
        value: '[yi - mean(y) for yi in y]'
      Sxx:
        title: {ru: сумма квадратов координат x, en: sum of the squares of the x coordinates}
        symbol: S_xx
        value: sum(xi^2 for xi in xs)
      Syy:
        title: {ru: сумма квадратов координат y, en: sum of the squares of the y coordinates}
        symbol: S_yy
        value: sum(yi^2 for yi in ys)
      Sxy:
        title: {ru: сумма произведений координат x и y, en: sum of the products of the x and y coordinates}
        symbol: S_xy
        value: sum(xi * yi for xi, yi in zip(xs, ys))
      D:
        title:
          ru: определитель плана свай, равный нулю для одного ряда
          en: determinant of the pile plan, zero for a single row
        value: Sxx * Syy - Sxy^2
    valid:
      - holds: D > 0 or (Mx == 0 or Sxx == 0 and Syy > 0) and (My == 0 or Syy == 0 and Sxx > 0)
        otherwise:
          ru: Сваи стоят в один ряд, и момент поперёк него изгибает их; формула (7.3) этого не учитывает
          en: The piles stand in one row, and a moment across it bends them, which (7.3) does not cover
    value: >-
      max((abs(Mx * (Sxx * yi - Sxy * xi)) + abs(My * (Syy * xi - Sxy * yi))) / D for xi, yi in zip(xs, ys)) if D > 0
      else 0 kN if Mx == 0 and My == 0
      else max(abs(Mx * yi) + abs(My * xi) for xi, yi in zip(xs, ys)) / (Sxx + Syy)
    unit: kN

  worst_pile_load:
    source: (7.3)
    title: {ru: Нагрузка на наиболее нагруженную сваю, en: Load on the worst pile}
    symbol: N_max
    parameters:
      N: {symbol: N_d, unit: kN, min: 0, title: {ru: сжимающая сила на ростверк, en: compression on the cap}}
      Mx: *Mx
      My: *My
      x: *x
      y: *y
    value: N / count(x) + moment_pile_load(Mx, My, x, y)
    unit: kN
    note:
      ru: >-
        Ростверк жёсткий, сваи вертикальные, сила приложена в центре тяжести свай. Каждый момент взят с невыгодным
        знаком; если главные оси плана повёрнуты, это учтено.
      en: >-
        The cap is rigid, the piles are vertical, and the force acts at their centroid. Each moment takes its worse
        sign, and skew principal axes of the plan are allowed for.

  planned:
    title: {ru: Задан план свай, en: The plan of the piles is given}
    parameters: &foundation
      f: {item: foundations}
    value: given(f.piles.layout) and count(f.piles.layout) > 1

  bent:
    title: {ru: На фундамент действуют моменты, en: Moments act on the foundation}
    parameters: *foundation
    value: f.moment_x != 0 or f.moment_y != 0

  mean_load:
    title: {ru: Средняя нагрузка на сваю, en: Mean load on a pile}
    symbol: {ru: N_ср, en: N_m}
    parameters: *foundation
    value: f.load / f.piles.count
    unit: kN

  load_by_plan:
    title: {ru: Нагрузка на наиболее нагруженную сваю по плану, en: Load on the worst pile of the plan}
    symbol: N_max
    parameters: *foundation
    valid:
      - holds: count(f.piles.layout) == f.piles.count
        otherwise:
          ru: Число свай в плане не совпадает с числом свай фундамента
          en: The plan does not hold as many piles as the foundation has
    value: worst_pile_load(f.load, f.moment_x, f.moment_y, [p.x for p in f.piles.layout], [p.y for p in f.piles.layout])
    unit: kN

  rigid_cap_load:
    title: {ru: Нагрузка на наиболее нагруженную сваю по (7.3), en: Load on the worst pile by (7.3)}
    symbol: {ru: N_ж, en: N_r}
    parameters: *foundation
    value: load_by_plan(f) if bent(f) and f.piles.count > 1 else mean_load(f)
    unit: kN

  pulled:
    title: {ru: По формуле (7.3) есть выдёргиваемая свая, en: Formula (7.3) pulls a pile}
    parameters: *foundation
    value: f.type == 'piles' and planned(f) and load_by_plan(f) > 2 * mean_load(f)

  may_be_pulled:
    title: {ru: Сваи могут работать на выдёргивание, en: Piles may be in tension}
    parameters: *foundation
    value: pulled(f) or given(f.piles.allowed_uplift) and f.piles.allowed_uplift > 0

  design_load:
    title: {ru: Расчётная нагрузка на сваю без её веса, en: Design load on a pile without its weight}
    symbol: {ru: N_расч, en: N_des}
    parameters: *foundation
    value: >-
      f.piles.load if f.type == 'piled_raft' else max(f.piles.load, load_by_plan(f) if planned(f) else mean_load(f))
    unit: kN

  factored_load:
    source: (7.2)
    title: {ru: Нагрузка на сваю с её весом и коэффициентом ответственности, en: Load on a pile with its weight and the importance factor}
    symbol: N_γ
    parameters:
      N: {unit: kN, min: 0, title: {ru: расчётная нагрузка на сваю, en: design load on the pile}}
      G: {symbol: {ru: G_св, en: G_p}, unit: kN, min: 0, title: {ru: расчётный вес сваи, en: design weight of the pile}}
      gamma_n: {above: 0, title: {ru: коэффициент надёжности по ответственности, en: importance factor}}
    value: max(gamma_n, 1) * (N + G)
    unit: kN

  checked_load:
    title:
      ru: Нагрузка на сваю с её весом и коэффициентом ответственности
      en: Load on a pile with its weight and the importance factor
    symbol: N_γ
    parameters: *foundation
    value: factored_load(design_load(f), f.piles.weight, structure.importance_factor)
    unit: kN

  other_tests_factor:
    source: п. 7.1.11
    title: {ru: Коэффициент надёжности при динамических и иных испытаниях, en: Reliability factor for dynamic and other tests}
    symbol: {ru: 'γ_c,g,д', en: 'γ_c,g,d'}
    readings:
      plain: {title: {ru: без учёта упругих деформаций грунта, en: without the soil's elastic movement}, value: 1.4}
      elastic: {title: {ru: с их учётом или эталонной сваей, en: 'with it, or by a model pile'}, value: 1.25}
    undecided:
      ru: >-
        Вывод зависит от вида испытаний: 1,25 для эталонной сваи, сваи-зонда и динамических с учётом упругих деформаций
        грунта, иначе 1,4
      en: >-
        The verdict depends on the kind of test: 1.25 for a model or probe pile and for dynamic tests that allow for the
        soil's elastic movement, and otherwise 1.4

  heavy_single_pile:
    title: {ru: Одиночная свая под большой нагрузкой, en: A single pile under a heavy load}
    parameters: *foundation
    value: >-
      f.piles.count == 1
      and (f.piles.type == 'driven' and f.piles.shape == 'square' and design_load(f) > 600 kN
      or f.piles.type in ['bored', 'injected'] and design_load(f) > 2500 kN)

  cap_unsupported:
    source: пп. 7.1.8, 7.1.11
    title:
      ru: Ростверк высокий или лежит на очень сильно деформируемом грунте
      en: The cap is raised or lies on very compressible soil
    parameters: *foundation
    value: >-
      f.cap_support == 'none' or given(boreholes) and count(boreholes) > 0
      and any(l.soil.modulus <= 5 MPa if given(l.soil.modulus) else l.soil.type in ['peat', 'mud']
      for b in boreholes for l in b.layers if l.top <= sp499.depth_in_borehole(b, f.depth) < l.bottom)

  reliability_factor:
    source: п. 7.1.11
    title: {ru: Коэффициент надёжности по грунту, en: Reliability factor of the ground}
    symbol: 'γ_c,g'
    parameters: *foundation
    let:
      method:
        title: {ru: способ определения несущей способности, en: method by which the capacity is found}
        value: f.piles.capacity_method
      usual:
        title:
          ru: коэффициент надёжности по грунту без повышения для одиночной сваи
          en: reliability factor before it is raised for a single pile
        symbol: 'γ_c,g,0'
        value: >-
          group_factor(f.piles.count, method) if structure.kind in ['bridge', 'hydraulic'] and cap_unsupported(f) and
          not end_bearing_throughout(f) else (1.4 if method in ['calculation', 'other_tests'] else 1.25) if
          structure.kind == 'bridge' else other_tests_factor() if method == 'other_tests' else method_factor(method)
    value: max(usual, 1.4 if method == 'load_tests' else 1.6) if heavy_single_pile(f) else usual
    note:
      ru: >-
        Расчёт считается выполненным по таблицам; при численном моделировании нужен коэффициент 1,5. Коэффициенты для
        выдёргиваемых свай не проверяются.
      en: >-
        A calculation is taken to be by the tables; a numerical one needs a factor of 1.5. The factors for piles in
        tension are not checked.

  adopted_capacity:
    title:
      ru: 'Принятая несущая способность, но не выше полученной в поле'
      en: 'The adopted capacity, but no more than the field results allow'
    symbol: {ru: 'F_d,прин', en: 'F_d,a'}
    parameters: *foundation
    value: >-
      min(f.piles.capacity, tested_capacity(f.piles.load_tests)) if tested(f)
      else min(f.piles.capacity, f.piles.capacity_from_cpt)
      if f.piles.capacity_method in ['cpt', 'cpt_sleeve'] and given(f.piles.capacity_from_cpt) else f.piles.capacity
    unit: kN

  carries:
    title: {ru: Свая выдерживает нагрузку по условию (7.2), en: The pile carries the load by (7.2)}
    parameters:
      f: {item: foundations}
      N:
        symbol: N_γ
        unit: kN
        title: {ru: нагрузка с коэффициентом ответственности, en: load with the importance factor}
    let:
      gamma_cg:
        title: {ru: коэффициент надёжности по грунту, en: reliability factor of the ground}
        symbol: 'γ_c,g'
        value: reliability_factor(f)
    value: >-
      N <= allowed_pile_load(adopted_capacity(f), gamma_cg)
      and (all(N <= allowed_pile_load(capacity_at(f, b), gamma_cg) for b in boreholes) if calculated(f) else true)

  lacks_field_results:
    title: {ru: 'В проекте нет результатов, на которые он ссылается', en: The project lacks the results that it relies on}
    parameters: *foundation
    value: >-
      not calculated(f) and not tested(f)
      and not (f.piles.capacity_method in ['cpt', 'cpt_sleeve'] and given(f.piles.capacity_from_cpt))

  tables_carry:
    title: {ru: Нагрузка допустима и по таблицам, en: The tables allow the load too}
    parameters:
      f: {item: foundations}
      N:
        symbol: N_γ
        unit: kN
        title: {ru: нагрузка на сваю с её весом и коэффициентом ответственности, en: pile load with its weight and the importance factor}
    let:
      Fd:
        title:
          ru: наименьшая по скважинам несущая способность сваи по таблицам
          en: least capacity by the tables over the boreholes
        symbol: 'F_d,min'
        value: min(capacity_at(f, b) for b in boreholes)
    value: N <= allowed_pile_load(Fd, reliability_factor(f)) if known(Fd) else false

clauses:
  - clause: 7.1.11
    title: {ru: Допускаемая нагрузка на сваю, en: Load allowed on a pile}
    checks:
      - id: factor
        title:
          ru: Коэффициент надёжности по грунту не меньше требуемого
          en: The reliability factor of the ground is no less than required
        for: f in foundations
        when: piled(f)
        require: f.piles.reliability_factor >= reliability_factor(f)
      - id: load
        title:
          ru: Нагрузка на сваю с её весом и коэффициентом ответственности не выше допускаемой по (7.2)
          en: The load on a pile, with its weight and the importance factor, is within that allowed by (7.2)
        for: f in foundations
        let:
          N:
            title:
              ru: нагрузка на сваю с её весом и коэффициентом ответственности
              en: pile load with its weight and the importance factor
            symbol: N_γ
            value: checked_load(f)
          N_mean:
            title:
              ru: средняя нагрузка на сваю с её весом и коэффициентом ответственности
              en: mean pile load with its weight and the importance factor
            symbol: {ru: 'N_γ,ср', en: 'N_γ,m'}
            value: factored_load(mean_load(f), f.piles.weight, structure.importance_factor)
        when: piled(f)
        valid:
          - holds: f.type == 'piles' or carries(f, N)
            otherwise:
              ru: Условие (7.2) не выполнено, но сваи под плитой подбирают по осадке, поэтому превышение оценивает инженер
              en: (7.2) is not met, but piles under a raft are chosen by settlement, so an engineer judges the excess
          - holds: carries(f, N) or not (f.piles.count > 1 and bent(f) and carries(f, max(N_mean, N / 1.2)))
            otherwise:
              ru: >-
                Крайняя свая перегружена не более чем на 20 %. Это допустимо, только если учтены ветровые или крановые
                нагрузки (примечание 3; для опор мостов см. примечание 4)
              en: >-
                An edge pile is overloaded by no more than 20 %. That is allowed only if wind or crane loads are included
                (note 3; see note 4 for bridge piers)
          - holds: not (dragged_down(f) and carries(f, N))
            otherwise:
              ru: Условие (7.2) выполнено без отрицательного трения, которое здесь не рассчитывается
              en: (7.2) is met without the negative friction, which is not calculated here
          - holds: not (may_be_dragged_down(f) and carries(f, N))
            otherwise:
              ru: >-
                Вдоль свай лежит торф под насыпью или слабый грунт под подсыпкой толще 1 м. Условие (7.2) выполнено без
                отрицательного трения, а это допустимо, только если осадка грунта мала или закончилась (пп. 7.2.30–7.2.32)
              en: >-
                The piles pass through peat under fill, or weak soil under over 1 m of new fill. (7.2) is met without
                negative friction, which is allowed only if the ground settles little or has settled (7.2.30 to 7.2.32)
          - holds: not (pulled(f) and carries(f, N))
            otherwise:
              ru: По (7.3) есть выдёргиваемая свая, а формулы (7.11) и (7.16) для неё в нашей копии утрачены
              en: Formula (7.3) pulls a pile, and formulas (7.11) and (7.16) for it are lost from our copy
          - holds: >-
              not (lacks_field_results(f) and carries(f, N))
              or f.piles.capacity_method in ['cpt', 'cpt_sleeve'] and tables_carry(f, N)
            otherwise:
              ru: Условие (7.2) выполнено по испытаниям или зондированию, результатов которых в проекте нет; сверьте с отчётом
              en: (7.2) is met by tests or soundings whose results the project does not hold; compare it with their report
          - holds: >-
              count(f.piles.load_tests) < 6 or not carries(f, N)
              or N <= allowed_pile_load(min(f.piles.load_tests), reliability_factor(f))
            otherwise:
              ru: >-
                По наименьшему из испытаний условие (7.2) не выполнено, а их статистической обработки (подраздел 7.3) в
                пакете нет
              en: (7.2) is not met by the least of the tests, and the pack lacks their statistics (subsection 7.3)
        # The same as carries(f, N), written out so that the message names the load.
        require: >-
          N <= allowed_pile_load(adopted_capacity(f), reliability_factor(f))
          and (all(N <= allowed_pile_load(capacity_at(f, b), reliability_factor(f)) for b in boreholes)
          if calculated(f) else true)
        action:
          ru: увеличить число, длину или сечение свай либо снизить нагрузку и повторить расчёт
          en: use more, longer or larger piles, or lessen the load, and repeat the calculation
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Нагрузка — большая из указанной и найденной по (7.3), а без плана свай — из указанной и средней. Несущая
            способность — принятая в проекте, но не выше результата испытаний или зондирования и, если она получена
            расчётом, нашего расчёта по худшей скважине.
          en: >-
            The load is the greater of the typed one and (7.3), or of the typed one and the mean where there is no plan.
            The capacity is the adopted one, but no more than the tests or soundings allow nor, if it was
            calculated, than we calculate at the worst borehole.

  - clause: 7.1.12
    title: {ru: Нагрузка на сваю, en: Load on a pile}
    checks:
      - id: pile_load
        title:
          ru: Нагрузка на наиболее нагруженную сваю по (7.3) не выше принятой в проекте
          en: The load on the worst pile by (7.3) does not exceed the design's
        for: f in foundations
        let:
          N:
            title:
              ru: нагрузка на наиболее нагруженную сваю под жёстким ростверком
              en: load on the most loaded pile under a rigid cap
            symbol: {ru: N_ж, en: N_r}
            value: rigid_cap_load(f)
        when: f.type == 'piles'
        valid:
          - holds: >-
              not (given(f.piles.load_distribution) and f.piles.load_distribution == 'analysis'
              and mean_load(f) <= f.piles.load < N)
            otherwise:
              ru: Принятая нагрузка меньше, чем по (7.3), но не меньше средней; проверьте совместный расчёт ростверка и свай
              en: The adopted load is below (7.3) but not below the mean; check the joint analysis of cap and piles
          - holds: f.piles.count > 1 or not bent(f) or N > f.piles.load
            otherwise:
              ru: Момент изгибает одиночную сваю; формула (7.3) этого не учитывает
              en: A moment bends the single pile, which (7.3) does not cover
        require: rigid_cap_load(f) <= f.piles.load
        action:
          ru: принять в проекте нагрузку на сваю не ниже вычисленной и повторить проверку свай
          en: adopt a pile load no lower than the calculated one, and check the piles again
